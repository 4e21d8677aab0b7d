//! A run as JUnit XML, for a CI server: one test suite for each construction, and one test for each sentence.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::{Case, Judgment, Outcome, Predictions};
use crate::Error;
use crate::render::Xml;

struct Test<'s> {
    name: String,
    file: &'s str,
    line: Option<usize>,
    /// Unless it passed: the element that says how it did not, its message and its text.
    result: Option<(&'static str, String, String)>,
}

fn sentence<'s>(case: &'s Case, outcome: &Outcome) -> Test<'s> {
    let result = match (outcome.cause(case), &case.known) {
        (Some(cause), _) => {
            let detail = outcome.failure.as_ref().map(|(_, detail)| detail.clone());
            Some(("failure", cause.to_owned(), detail.unwrap_or_default()))
        }
        _ if case.judgment == Judgment::Marginal => Some(("skipped", "marginal".to_owned(), String::new())),
        (None, Some(why)) => Some(("skipped", format!("known failure: {why}"), String::new())),
        (None, None) => None,
    };
    Test { name: case.starred(), file: &case.file, line: Some(case.line), result }
}

fn counts<'t>(tests: impl Iterator<Item = &'t Test<'t>> + Clone) -> String {
    let count =
        |element| tests.clone().filter(move |test| test.result.as_ref().is_some_and(|r| r.0 == element));
    let [failures, errors, skipped] = ["failure", "error", "skipped"].map(|element| count(element).count());
    format!(r#"tests="{}" failures="{failures}" errors="{errors}" skipped="{skipped}""#, tests.count())
}

/// What could not be read is a suite of its own, so that the server does not show a partial run as green.
pub(crate) fn write(
    cases: &[Case],
    outcomes: &[Outcome],
    predictions: &Predictions<'_>,
    errors: &[Error],
    out: &mut dyn Write,
) -> io::Result<()> {
    let mut suites = BTreeMap::<&str, Vec<Test<'_>>>::new();
    for (case, outcome) in cases.iter().zip(outcomes) {
        suites.entry(&case.group).or_default().push(sentence(case, outcome));
    }
    for suite in &predictions.0 {
        let tests = suite.items().map(|(item, measurement)| {
            let costs = suite.conditions(item, measurement).join("\n");
            let result = match measurement.met.is_empty() {
                true => Some(("skipped", "no predictions".to_owned(), costs)),
                false => {
                    (!measurement.is_right()).then(|| ("failure", "prediction not met".to_owned(), costs))
                }
            };
            Test { name: format!("item {}", item.number), file: &suite.experiment.file, line: None, result }
        });
        suites.entry(&suite.experiment.name).or_default().extend(tests);
    }
    for error in errors {
        let result = Some(("error", error.message().to_owned(), String::new()));
        let test =
            Test { name: error.to_string(), file: error.file().unwrap_or(""), line: error.line(), result };
        suites.entry("unreadable input").or_default().push(test);
    }
    writeln!(out, r#"<?xml version="1.0" encoding="UTF-8"?>"#)?;
    writeln!(out, r#"<testsuites name="unadjoin" {}>"#, counts(suites.values().flatten()))?;
    for (suite, tests) in &suites {
        writeln!(out, r#"  <testsuite name="{}" {}>"#, Xml(suite), counts(tests.iter()))?;
        for Test { name, file, line, result } in tests {
            write!(
                out,
                r#"    <testcase name="{}" classname="{}" file="{}""#,
                Xml(name),
                Xml(suite),
                Xml(file)
            )?;
            line.iter().try_for_each(|line| write!(out, r#" line="{line}""#))?;
            match result {
                Some((element, message, text)) => writeln!(
                    out,
                    r#"><{element} message="{}">{}</{element}></testcase>"#,
                    Xml(message),
                    Xml(text)
                )?,
                None => writeln!(out, "/>")?,
            }
        }
        writeln!(out, "  </testsuite>")?;
    }
    writeln!(out, "</testsuites>")
}
