//! The results of a run, by phenomenon and by cause, as text and as JSON.

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde_json::{Value, json};

use super::Case;
use super::score::{Outcome, Scores, Tally};

pub(crate) struct Report<'s> {
    pub total: Tally,
    groups: BTreeMap<&'s str, Tally>,
    /// The unexpected results by cause, the most frequent cause first.
    causes: Vec<(&'s str, Vec<(&'s Case, &'s Outcome)>)>,
}

pub(super) fn decimal(score: Option<f64>) -> String {
    score.map_or("-".to_owned(), |score| format!("{score:.3}"))
}

/// Ends a list of `count` things, of which at most `shown` were written.
pub(super) fn more(count: usize, shown: usize, out: &mut dyn Write) -> io::Result<()> {
    if count > shown {
        writeln!(out, "  and {} more; --failures N shows N under each heading", count - shown)?;
    }
    writeln!(out)
}

impl<'s> Report<'s> {
    pub fn new(cases: &'s [Case], outcomes: &'s [Outcome]) -> Self {
        let (mut total, mut groups) = (Tally::default(), BTreeMap::<_, Tally>::new());
        let mut causes = BTreeMap::<_, Vec<_>>::new();
        for (at, (case, outcome)) in cases.iter().zip(outcomes).enumerate() {
            let partner = at.checked_sub(1).filter(|_| case.paired).map(|before| &outcomes[before]);
            total.add(case, outcome, partner);
            groups.entry(case.group.as_str()).or_default().add(case, outcome, partner);
            if let Some(cause) = outcome.cause(case) {
                causes.entry(cause).or_default().push((case, outcome));
            }
        }
        let mut causes: Vec<_> = causes.into_iter().collect();
        causes.sort_by_key(|(_, failures)| std::cmp::Reverse(failures.len()));
        Self { total, groups, causes }
    }

    /// Shows at most `examples` failures of each cause.
    pub fn write_text(&self, out: &mut dyn Write, examples: usize) -> io::Result<()> {
        for (cause, failures) in &self.causes {
            writeln!(out, "{cause}: {}", failures.len())?;
            for (case, outcome) in failures.iter().take(examples) {
                writeln!(out, "  {case}")?;
                if let Some((_, detail)) = outcome.failure.as_ref().filter(|(_, detail)| !detail.is_empty()) {
                    writeln!(out, "    {detail}")?;
                }
            }
            more(failures.len(), examples, out)?;
        }
        let named = |scores: Scores| {
            [
                ("coverage", scores.coverage),
                ("overgen.", scores.overgeneration),
                ("accuracy", scores.accuracy),
                ("Matthews", scores.matthews),
                ("strict", scores.strict),
                ("forced", scores.forced_choice),
                ("roles", scores.role_recall),
            ]
        };
        let shown = named(self.total.scores()).map(|(_, score)| score.is_some());
        let columns = |tally: &Tally| {
            named(tally.scores()).into_iter().zip(shown).filter(|(_, shown)| *shown).map(|(column, _)| column)
        };
        let width = self.groups.keys().map(|name| name.chars().count()).max().unwrap_or(0).max("all".len());
        write!(out, "{:width$} sentences", "")?;
        columns(&self.total).try_for_each(|(name, _)| write!(out, " {name:>8}"))?;
        writeln!(out, " undecided")?;
        for (name, tally) in
            self.groups.iter().filter(|_| self.groups.len() > 1).chain([(&"all", &self.total)])
        {
            write!(out, "{name:width$} {:9}", tally.sentences)?;
            for (_, score) in columns(tally) {
                write!(out, " {:>8}", decimal(score))?;
            }
            writeln!(out, " {:9}", tally.undecided)?;
        }
        let Tally { passed, failed, known, marginal, .. } = self.total;
        write!(out, "\n{passed} passed, {failed} failed")?;
        let failures = if known == 1 { "known failure" } else { "known failures" };
        for (count, kind) in [(known, failures), (marginal, "marginal and not scored")] {
            if count > 0 {
                write!(out, ", {count} {kind}")?;
            }
        }
        writeln!(out)
    }

    pub fn json(&self) -> Value {
        let summary = |tally: &Tally| json!({ "counts": tally, "scores": tally.scores() });
        let failures = self.causes.iter().flat_map(|(cause, failures)| {
            failures.iter().map(move |(case, outcome)| {
                let mut object = case.json();
                object["cause"] = json!(cause);
                object["detail"] = json!(outcome.failure.as_ref().map(|(_, detail)| detail));
                object["verdict"] = json!(outcome.verdict);
                object["principle"] = json!(outcome.violation.as_ref().map(|violation| &violation.principle));
                object["stopped_at"] = json!(outcome.stopped_at);
                object
            })
        });
        let mut report = summary(&self.total);
        report["groups"] =
            self.groups.iter().map(|(name, tally)| ((*name).to_owned(), summary(tally))).collect();
        report["failures"] = failures.collect();
        report
    }
}
