//! Compares the parser with a suite, case by case, and adds the results up.

use serde::Serialize;

use super::{Case, Judgment};
use crate::{Parse, Verdict, Violation};

/// What the parser made of one case.
#[derive(Debug, Clone)]
pub(crate) struct Outcome {
    pub verdict: Verdict,
    pub violation: Option<Violation>,
    /// The word at which it failed, as typed; none at the end of the sentence.
    pub stopped_at: Option<String>,
    /// The derived tree, if the parser built one.
    pub tree: Option<String>,
    /// How many of the expected roles it has.
    pub roles: usize,
    /// How it differs from what was expected, if it does: a cause that other cases may share, and the details.
    pub failure: Option<(String, String)>,
}

impl Outcome {
    pub fn of(case: &Case, parse: &Parse) -> Self {
        let violation = parse.violations.first().cloned();
        let found = if case.roles.is_empty() { Vec::new() } else { parse.derivation.roles() };
        let missing = case.roles.iter().filter(|expected| {
            !found.iter().any(|role| {
                role.predicate.to_lowercase() == expected.predicate
                    && role.argument.as_deref().unwrap_or("-").to_lowercase() == expected.argument
                    && expected.role.as_ref().is_none_or(|name| *name == role.role)
            })
        });
        let missing: Vec<_> = missing
            .map(|wanted| {
                let given = found.iter().filter(|role| role.predicate.to_lowercase() == wanted.predicate);
                let given: Vec<_> = given
                    .map(|role| format!("{}:{}", role.argument.as_deref().unwrap_or("-"), role.role))
                    .collect();
                let role = wanted.role.as_ref().map_or(String::new(), |role| format!(":{role}"));
                let given = if given.is_empty() { "none".to_owned() } else { given.join(" ") };
                format!("{}:{}{role} (it gives {given})", wanted.predicate, wanted.argument)
            })
            .collect();
        let tree = parse.derivation.derived_tree().map(|tree| tree.to_string());
        let failure = match (case.judgment, parse.verdict, &violation) {
            (Judgment::Marginal, ..) => None,
            (Judgment::Bad, Verdict::Accepted, _) => Some(("accepted".to_owned(), String::new())),
            (Judgment::Bad, Verdict::Undecided, _) if case.principle.is_none() => None,
            (_, Verdict::Undecided, _) => {
                let word = parse.failed_at.and_then(|at| parse.words.get(at));
                let place = word.map_or(String::new(), |word| format!("at \"{word}\", "));
                Some(("undecided".to_owned(), place + parse.reason.as_deref().unwrap_or_default()))
            }
            (Judgment::Good, _, Some(violation)) => {
                Some((format!("rejected by {}", violation.principle), violation.message.clone()))
            }
            (Judgment::Bad, _, Some(violation)) => {
                let other = case.principle.as_ref().filter(|expected| **expected != violation.principle);
                other.map(|expected| {
                    (
                        "wrong principle".to_owned(),
                        format!("{} and not {expected}: {}", violation.principle, violation.message),
                    )
                })
            }
            _ if !missing.is_empty() => Some(("missing roles".to_owned(), missing.join(" "))),
            _ => tree
                .clone()
                .filter(|tree| case.tree.as_ref().is_some_and(|expected| expected != tree))
                .map(|tree| ("wrong tree".to_owned(), tree)),
        };
        let stopped_at = parse.failed_at.and_then(|at| parse.words.get(at)).cloned();
        Self {
            verdict: parse.verdict,
            violation,
            stopped_at,
            tree,
            roles: case.roles.len() - missing.len(),
            failure,
        }
    }

    /// Why the run should fail for it, if it should. A known failure that passes is news too.
    pub fn cause(&self, case: &Case) -> Option<&str> {
        match (&self.failure, &case.known) {
            (Some((cause, _)), None) => Some(cause),
            (None, Some(_)) if case.judgment != Judgment::Marginal => {
                Some("listed as a known failure, but passes")
            }
            _ => None,
        }
    }
}

/// None if there is no whole.
pub(super) fn share(part: usize, whole: usize) -> Option<f64> {
    (whole > 0).then(|| part as f64 / whole as f64)
}

/// Counts over a set of cases. An undecided sentence counts as not accepted.
#[derive(Debug, Clone, Copy, Default, Serialize)]
pub(crate) struct Tally {
    pub sentences: usize,
    pub passed: usize,
    pub failed: usize,
    pub known: usize,
    pub marginal: usize,
    pub undecided: usize,
    pub good: usize,
    pub good_accepted: usize,
    pub bad: usize,
    pub bad_accepted: usize,
    pub pairs: usize,
    pub pairs_right: usize,
    pub pairs_tied: usize,
    /// The expected roles of accepted sentences, and those that were found.
    pub roles: usize,
    pub roles_found: usize,
}

/// Each is absent where there is nothing to measure it on.
#[derive(Debug, Clone, Copy, Serialize)]
pub(crate) struct Scores {
    pub coverage: Option<f64>,
    pub overgeneration: Option<f64>,
    pub accuracy: Option<f64>,
    pub matthews: Option<f64>,
    pub strict: Option<f64>,
    pub forced_choice: Option<f64>,
    pub role_recall: Option<f64>,
}

impl Tally {
    /// `partner` is the outcome for the good half, if this case is the bad half of a pair.
    pub fn add(&mut self, case: &Case, outcome: &Outcome, partner: Option<&Outcome>) {
        let accepted = outcome.verdict == Verdict::Accepted;
        self.sentences += 1;
        self.undecided += usize::from(outcome.verdict == Verdict::Undecided);
        let (count, count_accepted) = match case.judgment {
            Judgment::Good => (&mut self.good, &mut self.good_accepted),
            Judgment::Bad => (&mut self.bad, &mut self.bad_accepted),
            Judgment::Marginal => return self.marginal += 1,
        };
        *count += 1;
        *count_accepted += usize::from(accepted);
        *match (outcome.cause(case).is_some(), &case.known) {
            (true, _) => &mut self.failed,
            (false, Some(_)) => &mut self.known,
            (false, None) => &mut self.passed,
        } += 1;
        if accepted {
            self.roles += case.roles.len();
            self.roles_found += outcome.roles;
        }
        if let Some(partner) = partner {
            let good_accepted = partner.verdict == Verdict::Accepted;
            self.pairs += 1;
            self.pairs_right += usize::from(good_accepted && !accepted);
            self.pairs_tied += usize::from(good_accepted == accepted);
        }
    }

    pub fn scores(&self) -> Scores {
        let [hits, misses, slips, catches] = [
            self.good_accepted,
            self.good - self.good_accepted,
            self.bad_accepted,
            self.bad - self.bad_accepted,
        ]
        .map(|n| n as f64);
        let spread = ((hits + slips) * (hits + misses) * (catches + slips) * (catches + misses)).sqrt();
        let matthews = if spread > 0.0 { (hits * catches - slips * misses) / spread } else { 0.0 };
        Scores {
            coverage: share(self.good_accepted, self.good),
            overgeneration: share(self.bad_accepted, self.bad),
            accuracy: share(self.good_accepted + self.bad - self.bad_accepted, self.good + self.bad),
            matthews: (self.good > 0 && self.bad > 0).then_some(matthews),
            strict: share(self.pairs_right, self.pairs),
            forced_choice: share(2 * self.pairs_right + self.pairs_tied, 2 * self.pairs),
            role_recall: share(self.roles_found, self.roles),
        }
    }
}
