//! Where the sentences of `parse` and `chart` come from.

use std::io::{self, IsTerminal};
use std::path::Path;

use super::complain;
use crate::text::Lines;
use crate::{Error, Result};

/// The lines of a file or of standard input that are not blank.
pub(super) struct Sentences {
    lines: Lines<'static>,
    name: String,
    /// Whether someone is typing them, and waits for each result.
    pub typed: bool,
    /// The lines that got an error in place of a result.
    failed: usize,
}

impl Sentences {
    pub fn open(file: Option<&Path>) -> Result<Self> {
        let file = file.filter(|file| *file != Path::new("-"));
        Ok(Self {
            lines: Lines::open(file.unwrap_or(Path::new("-")))?,
            name: file.map_or("standard input".to_owned(), |file| file.display().to_string()),
            typed: file.is_none() && io::stdin().is_terminal(),
            failed: 0,
        })
    }

    /// An error about the latest line.
    pub fn error(&self, message: &str) -> Error {
        Error::on_line(&self.name, self.lines.number, message)
    }

    /// Reports an error about the latest line. The run goes on.
    pub fn fail(&mut self, error: &Error) {
        complain(&self.error(error.message()));
        self.failed += 1;
    }

    /// A line that failed makes the run end in an error.
    pub fn finish(self) -> Result<bool> {
        match self.failed {
            0 => Ok(true),
            1 => Err(Error::new("one line could not be read or shown")),
            failed => Err(Error::new(format!("{failed} lines could not be read or shown"))),
        }
    }
}

/// A line that cannot be read is reported, and is still an item, so that it gets a result like any other.
impl Iterator for Sentences {
    type Item = Result<String>;

    fn next(&mut self) -> Option<Self::Item> {
        let line = self.lines.find(|line| !line.as_ref().is_ok_and(|line| line.trim().is_empty()))?;
        self.failed += usize::from(line.is_err());
        Some(line.map(|line| line.trim().to_owned()).inspect_err(complain))
    }
}
