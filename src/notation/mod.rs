//! The notation of lexicon and parameter files, as syntax trees that borrow from the file's text.

mod read;

use std::borrow::Cow;

use crate::{Error, Result};

/// The version of the notation that this release reads.
const FORMAT: &str = "1";

/// The text of one file.
#[derive(Debug, Clone)]
pub(crate) struct Source {
    pub name: String,
    pub text: Cow<'static, str>,
}

/// Something wrong with a piece of a file's text.
#[derive(Debug)]
pub(crate) struct Mistake<'a> {
    pub at: &'a str,
    pub message: String,
}

impl<'a> Mistake<'a> {
    pub fn new(at: &'a str, message: impl Into<String>) -> Self {
        Self { at, message: message.into() }
    }

    /// Finds the file and line that the piece of text was borrowed from.
    pub fn locate(self, sources: &[Source]) -> Error {
        let address = self.at.as_ptr() as usize;
        let place = sources.iter().find_map(|source| {
            let offset = address.checked_sub(source.text.as_ptr() as usize)?;
            (offset <= source.text.len()).then_some((source, offset))
        });
        match place {
            Some((source, offset)) => Error::at(&source.name, &source.text, offset, self.message),
            None => Error::new(self.message),
        }
    }
}

impl Source {
    pub fn statements(&self) -> Result<Vec<Statement<'_>>> {
        read::file(&self.text).map_err(|mistake| mistake.locate(std::slice::from_ref(self)))
    }
}

#[derive(Debug)]
pub(crate) enum Statement<'a> {
    Setting {
        name: &'a str,
        values: Vec<&'a str>,
    },
    Feature {
        name: &'a str,
        qualities: Vec<&'a str>,
        values: Vec<&'a str>,
        default: Option<&'a str>,
    },
    Alias {
        name: &'a str,
        values: Vec<&'a str>,
    },
    Contexts(Vec<&'a str>),
    Phrase {
        name: &'a str,
        phrase: Phrase<'a>,
    },
    Class {
        name: &'a str,
        description: Description<'a>,
    },
    Silent {
        name: &'a str,
        description: Description<'a>,
    },
    Letters {
        name: char,
        letters: &'a str,
    },
    Spelling {
        name: &'a str,
        rules: Vec<&'a str>,
    },
    Form {
        of: Phrase<'a>,
        spelling: Option<&'a str>,
        morphemes: Vec<Description<'a>>,
    },
    Irregular {
        spellings: Vec<&'a str>,
        rows: Vec<Vec<&'a str>>,
    },
    Clitics(Vec<Listed<'a>>),
    Remove(Vec<Listed<'a>>),
    Fallback,
    /// A rule for unlisted words; `reported` tells a guess from a shape that is certain, such as a number.
    Guess {
        reported: bool,
        description: Description<'a>,
        patterns: Vec<Listed<'a>>,
    },
    Entry {
        morphemes: Vec<Description<'a>>,
        words: Vec<Listed<'a>>,
    },
}

/// A word in an entry: `is=be~1`.
#[derive(Debug)]
pub(crate) struct Listed<'a> {
    pub spelling: &'a str,
    pub lemma: Option<&'a str>,
    pub rank: u8,
}

#[derive(Debug)]
pub(crate) struct Description<'a> {
    pub text: &'a str,
    pub items: Vec<Item<'a>>,
}

#[derive(Debug)]
pub(crate) enum Item<'a> {
    Class { name: &'a str, rank: u8 },
    Attributes(Vec<Attribute<'a>>),
    Grid { subjects: Vec<Position<'a>>, complements: Vec<Position<'a>>, rank: u8 },
    Modifiers(Position<'a>, u8),
    Rank(u8),
}

/// One give of a grid: `(goal:PP["to"]|path)`.
#[derive(Debug)]
pub(crate) struct Position<'a> {
    pub role: &'a str,
    pub optional: bool,
    pub phrases: Vec<(Phrase<'a>, u8)>,
}

#[derive(Debug)]
pub(crate) struct Phrase<'a> {
    pub name: &'a str,
    pub attributes: Vec<Attribute<'a>>,
}

#[derive(Debug)]
pub(crate) enum Attribute<'a> {
    /// A flag, or values that name their own feature.
    Bare(Vec<&'a str>),
    Named(&'a str, Vec<&'a str>),
    Word(&'a str),
}
