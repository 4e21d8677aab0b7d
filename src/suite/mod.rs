//! Test suites: reading judgments in several formats, and scoring the parser against them.

mod ablation;
mod baseline;
mod formula;
pub(crate) mod junit;
mod own;
mod predictions;
mod published;
mod report;
mod score;
mod syntaxgym;
mod table;

use std::collections::BTreeSet;
use std::fmt;
use std::path::Path;

pub(crate) use self::ablation::Ablation;
pub(crate) use self::baseline::{Baseline, Comparison};
pub(crate) use self::predictions::{Measured, Predictions};
pub(crate) use self::report::Report;
pub(crate) use self::score::Outcome;
pub(crate) use self::syntaxgym::Experiment;
use crate::text::{Lines, files_under};
use crate::{Error, Principle, Result};

/// What a suite says of a sentence.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Judgment {
    Good,
    Bad,
    /// Marked `?`, `??`, `#` or `%`: parsed, but not scored.
    Marginal,
}

/// A theta role that an analysis must have: `kiss:Harry`, or `kiss:Harry:agent`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct ExpectedRole {
    pub predicate: String,
    pub argument: String,
    pub role: Option<String>,
}

#[derive(Debug, Clone)]
pub(crate) struct Case {
    pub sentence: String,
    pub judgment: Judgment,
    /// Its construction or phenomenon.
    pub group: String,
    pub file: String,
    pub line: usize,
    /// Whether it is the bad half of a minimal pair with the case before it.
    pub paired: bool,
    pub principle: Option<Principle>,
    pub roles: Vec<ExpectedRole>,
    pub tree: Option<String>,
    /// Why it is known to fail.
    pub known: Option<String>,
}

impl Case {
    /// The sentence, with a star if it is bad.
    fn starred(&self) -> String {
        format!("{}{}", if self.judgment == Judgment::Bad { "*" } else { "" }, self.sentence)
    }

    /// The keys that every list of sentences in a report has.
    fn json(&self) -> serde_json::Value {
        let Self { file, line, group, sentence, judgment, .. } = self;
        serde_json::json!({ "file": file, "line": line, "group": group, "sentence": sentence, "judgment": judgment })
    }
}

impl fmt::Display for Case {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}: {}", self.file, self.line, self.starred())
    }
}

/// The cases of some files, and the lines that could not be read.
#[derive(Debug, Default)]
pub(crate) struct Suite {
    pub cases: Vec<Case>,
    pub experiments: Vec<Experiment>,
    pub errors: Vec<Error>,
}

/// One file's lines that are not blank, each with its number.
struct File {
    name: String,
    stem: String,
    lines: Vec<(usize, String)>,
}

impl File {
    fn case(&self, line: usize, sentence: &str, judgment: Judgment) -> Case {
        Case {
            sentence: sentence.trim().to_owned(),
            judgment,
            group: self.stem.clone(),
            file: self.name.clone(),
            line,
            paired: false,
            principle: None,
            roles: Vec::new(),
            tree: None,
            known: None,
        }
    }

    fn error(&self, line: usize, message: impl Into<String>) -> Error {
        Error::on_line(&self.name, line, message)
    }
}

/// The name of a file without `.gz`, as its stem and its ending.
fn name_parts(path: &Path) -> (String, String) {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let name = name.strip_suffix(".gz").unwrap_or(&name);
    let (stem, ending) = name.rsplit_once('.').unwrap_or((name, ""));
    (stem.to_owned(), ending.to_lowercase())
}

impl Suite {
    /// Adds a file, or all suites under a folder. A file that cannot be read is one more error.
    pub fn read(&mut self, path: &Path) {
        let wanted = |path: &Path| {
            let (stem, ending) = name_parts(path);
            let is_prose = ["readme", "license", "licence"].contains(&stem.to_lowercase().as_str());
            stem == "item"
                || !is_prose && ["suite", "txt", "tsv", "csv", "jsonl", "json"].contains(&ending.as_str())
        };
        match files_under(path, &wanted) {
            Ok(files) => files.iter().for_each(|file| {
                let read = self.read_file(file);
                self.errors.extend(read.err());
            }),
            Err(error) => self.errors.push(error),
        }
    }

    /// The number of its sentences and items.
    pub fn size(&self) -> usize {
        self.cases.len() + self.experiments.iter().map(|one| one.items.len()).sum::<usize>()
    }

    /// Keeps the constructions whose names contain one of these, whatever their case; all if there is none.
    pub fn select(&mut self, wanted: &[String]) -> Result<()> {
        let fits = |name: &str, part: &String| name.to_lowercase().contains(&part.to_lowercase());
        let groups = self.cases.iter().map(|case| case.group.as_str());
        let names: BTreeSet<_> = groups.chain(self.experiments.iter().map(|one| one.name.as_str())).collect();
        if let Some(part) = wanted.iter().find(|part| !names.iter().any(|name| fits(name, part))) {
            let names = Vec::from_iter(names).join(", ");
            return Err(Error::new(format!("no construction has `{part}` in its name; there are {names}")));
        }
        let is_kept = |name: &str| wanted.is_empty() || wanted.iter().any(|part| fits(name, part));
        self.cases.retain(|case| is_kept(&case.group));
        self.experiments.retain(|experiment| is_kept(&experiment.name));
        Ok(())
    }

    fn open(&mut self, path: &Path) -> Result<File> {
        let mut file = File { name: path.display().to_string(), stem: name_parts(path).0, lines: Vec::new() };
        let mut undecodable = Vec::new();
        for (at, line) in Lines::open(path)?.enumerate() {
            match line {
                Ok(line) if line.trim().is_empty() => {}
                Ok(line) => file.lines.push((at + 1, line)),
                Err(error) => undecodable.push(error),
            }
        }
        if undecodable.len() > file.lines.len() {
            return Err(undecodable.swap_remove(0));
        }
        self.errors.append(&mut undecodable);
        Ok(file)
    }

    fn read_file(&mut self, path: &Path) -> Result<()> {
        let file = self.open(path)?;
        let ending = name_parts(path).1;
        let first = file.lines.first().map_or("", |(_, line)| line.trim_start());
        let unknown = || {
            let formats = "a .suite or .txt file of sentences, a table with a sentence column, BLiMP, CoLA, \
                CLAMS, SyntaxGym or an [incr tsdb()] profile";
            Error::new(format!("{} is in no format that is known; a suite is {formats}", file.name))
        };
        let cases = match ending.as_str() {
            "" if file.stem == "item" => published::profile(self, &file, path)?,
            _ if first.starts_with('{') && first.contains("sentence_good") => published::blimp(&file),
            _ if first.starts_with('{') && syntaxgym::is_syntaxgym(&file) => {
                let experiment = syntaxgym::read(&file, &mut self.errors)?;
                self.experiments.push(experiment);
                return Ok(());
            }
            // A baseline may be kept beside its suites.
            "json" if file.lines.iter().take(2).any(|(_, line)| line.contains(baseline::MARK)) => {
                return Ok(());
            }
            _ if first.starts_with(['{', '<']) => return Err(unknown()),
            _ if published::clams_fields(first).is_some() => published::clams(&file),
            _ if published::is_cola(first) => published::cola(&file),
            "csv" | "tsv" => table::read(&file).ok_or_else(unknown)?,
            "suite" | "txt" | "" => table::in_text(&file).unwrap_or_else(|| own::read(&file)),
            _ => return Err(unknown()),
        };
        if cases.is_empty() {
            return Err(Error::new(format!("{} holds no sentences", file.name)));
        }
        for case in cases {
            match case {
                Ok(case) => self.cases.push(case),
                Err(error) => self.errors.push(error),
            }
        }
        Ok(())
    }
}
