//! Baselines: what the parser made of each sentence, saved so that a later run can say what has changed.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use super::report::more;
use super::{Case, Outcome};
use crate::text::read_file;
use crate::{Error, Result, Verdict};

/// The key that marks a baseline, and holds the version of its format.
pub(super) const MARK: &str = "unadjoin_baseline";
const VERSION: u64 = 1;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Record {
    verdict: Verdict,
    principle: Option<String>,
    tree: Option<String>,
}

impl Record {
    fn of(outcome: &Outcome) -> Self {
        let principle = outcome.violation.as_ref().map(|violation| violation.principle.name().to_owned());
        Self { verdict: outcome.verdict, principle, tree: outcome.tree.clone() }
    }

    fn gist(&self) -> String {
        self.principle
            .as_ref()
            .map_or(self.verdict.to_string(), |principle| format!("rejected by {principle}"))
    }
}

/// Sentences are known by their text, so they may move between lines and files.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Baseline {
    unadjoin_baseline: u64,
    sentences: BTreeMap<String, Record>,
}

impl Baseline {
    pub fn of(cases: &[Case], outcomes: &[Outcome]) -> Self {
        let records = cases.iter().zip(outcomes).map(|(case, one)| (case.sentence.clone(), Record::of(one)));
        Self { unadjoin_baseline: VERSION, sentences: records.collect() }
    }

    pub fn read(path: &Path) -> Result<Self> {
        #[derive(Deserialize)]
        struct Heading {
            unadjoin_baseline: u64,
        }
        let (name, text) = (path.display().to_string(), read_file(path)?);
        let broken = |why: serde_json::Error| {
            Error::on_line(&name, why.line().max(1), format!("not a baseline: {why}"))
        };
        match serde_json::from_str::<Heading>(&text).map_err(broken)?.unadjoin_baseline {
            VERSION => serde_json::from_str(&text).map_err(broken),
            other => Err(Error::new(format!(
                "{name} is a baseline of format {other}, and this version of unadjoin reads format {VERSION}"
            ))),
        }
    }

    /// Refuses to save over a file that is something else, such as a suite named by mistake.
    pub fn check_target(path: &Path) -> Result<()> {
        let is_free = fs::metadata(path).map_or(true, |old| old.is_file() && old.len() == 0);
        if is_free || path.is_file() && read_file(path).is_ok_and(|text| text.contains(MARK)) {
            return Ok(());
        }
        Err(Error::new(format!("{} is not a baseline, so --save will not replace it", path.display())))
    }

    /// Writes a new file and then renames it, so that a failure leaves the old one whole.
    pub fn save(&self, path: &Path) -> Result<()> {
        let target = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        let write = || {
            // Created as any other file is, and not with a temporary file's private permissions.
            let create = |path: &Path| fs::File::create_new(path);
            let file = tempfile::Builder::new().make_in(target.parent().unwrap_or(Path::new("")), create)?;
            let mut out = BufWriter::new(file.as_file());
            serde_json::to_writer_pretty(&mut out, self)?;
            writeln!(out)?;
            out.into_inner()?.sync_all()?;
            if let Ok(old) = fs::metadata(&target) {
                file.as_file().set_permissions(old.permissions())?;
            }
            file.persist(&target).map(drop).map_err(io::Error::from)
        };
        write().map_err(|why| Error::new(format!("cannot write {}: {why}", path.display())))
    }

    pub fn compare<'s>(&'s self, cases: &'s [Case], outcomes: &[Outcome]) -> Comparison<'s> {
        let (mut comparison, mut seen) = (Comparison::default(), FxHashSet::default());
        for (case, outcome) in cases.iter().zip(outcomes).filter(|(case, _)| seen.insert(&case.sentence)) {
            let after = Record::of(outcome);
            match self.sentences.get(&case.sentence) {
                None => comparison.new += 1,
                Some(before) if *before == after => comparison.unchanged += 1,
                Some(before) => comparison.changes.push(Change { case, before, after }),
            }
        }
        comparison.absent = self.sentences.len() - comparison.unchanged - comparison.changes.len();
        comparison
    }
}

#[derive(Debug)]
struct Change<'s> {
    case: &'s Case,
    before: &'s Record,
    after: Record,
}

/// The kinds of change, as JSON and as text name them.
const KINDS: [(&str, &str); 4] =
    [("gained", "gained"), ("lost", "lost"), ("tree", "changed tree"), ("principle", "changed principle")];

impl Change<'_> {
    fn kind(&self) -> &'static str {
        match [self.before, &self.after].map(|record| record.verdict == Verdict::Accepted) {
            [false, true] => "gained",
            [true, false] => "lost",
            [true, true] => "tree",
            [false, false] => "principle",
        }
    }
}

/// How a run differs from a baseline.
#[derive(Debug, Default)]
pub(crate) struct Comparison<'s> {
    changes: Vec<Change<'s>>,
    unchanged: usize,
    /// The sentences that only the run has, and those that only the baseline has.
    new: usize,
    absent: usize,
}

impl Comparison<'_> {
    pub fn write_text(&self, out: &mut dyn Write, examples: usize) -> io::Result<()> {
        let mut counts = Vec::new();
        for (kind, name) in KINDS {
            let changes: Vec<_> = self.changes.iter().filter(|change| change.kind() == kind).collect();
            counts.push(format!("{} {name}", changes.len()));
            if changes.is_empty() {
                continue;
            }
            writeln!(out, "{name}: {}", changes.len())?;
            for Change { case, before, after } in changes.iter().take(examples) {
                writeln!(out, "  {case}")?;
                match before.tree.as_ref().zip(after.tree.as_ref()) {
                    Some((before, after)) => writeln!(out, "    was {before}\n    now {after}")?,
                    None => writeln!(out, "    was {}, now {}", before.gist(), after.gist())?,
                }
            }
            more(changes.len(), examples, out)?;
        }
        write!(out, "since the baseline: {}, {} unchanged", counts.join(", "), self.unchanged)?;
        for (count, kind) in [(self.new, "new"), (self.absent, "not run")] {
            if count > 0 {
                write!(out, ", {count} {kind}")?;
            }
        }
        writeln!(out)
    }

    pub fn json(&self) -> Value {
        let changes = self.changes.iter().map(|change| {
            let mut object = change.case.json();
            object["change"] = change.kind().into();
            (object["before"], object["after"]) = (json!(change.before), json!(change.after));
            object
        });
        let changes: Value = changes.collect();
        json!({ "changes": changes, "unchanged": self.unchanged, "new": self.new, "absent": self.absent })
    }
}
