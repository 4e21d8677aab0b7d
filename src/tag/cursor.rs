//! Runs nom's token parsers over a grammar file and keeps the place for error messages.

use nom::Parser;
use nom::bytes::complete::tag;

use crate::{Error, Result};

/// How deep a feature structure may be nested in a file.
pub(crate) const MAX_NESTING: usize = 100;

/// The failure of a token parser.
pub(crate) type Miss<'a> = nom::error::Error<&'a str>;

/// A file's name and content.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Source<'a> {
    pub(crate) file: &'a str,
    pub(crate) text: &'a str,
}

impl Source<'_> {
    pub(crate) fn error(&self, offset: usize, message: impl Into<String>) -> Error {
        Error::at(self.file, self.text, offset, message)
    }
}

/// A place in a file.
#[derive(Clone)]
pub(crate) struct Cursor<'a> {
    pub(crate) source: Source<'a>,
    rest: &'a str,
    /// Drops the white space and comments at the start of a text.
    skip: fn(&str) -> &str,
}

/// Drops white space, and comments from `marker` to the end of a line.
pub(crate) fn skip_line_comments(mut text: &str, marker: char) -> &str {
    while let Some(comment) = text.trim_start().strip_prefix(marker) {
        text = comment.trim_start_matches(|c| c != '\n');
    }
    text.trim_start()
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(source: Source<'a>, skip: fn(&str) -> &str) -> Self {
        Self { source, rest: source.text.trim_start_matches('\u{feff}'), skip }
    }

    /// The text from the next token on.
    pub(crate) fn peek(&self) -> &'a str {
        (self.skip)(self.rest)
    }

    /// Where the next token starts.
    pub(crate) fn offset(&self) -> usize {
        self.source.text.len() - self.peek().len()
    }

    /// Takes a token that follows with no space before it.
    pub(crate) fn attached<O>(
        &mut self,
        mut token: impl Parser<&'a str, Output = O, Error = Miss<'a>>,
    ) -> Option<O> {
        let (rest, output) = token.parse(self.rest).ok()?;
        self.rest = rest;
        Some(output)
    }

    /// Takes the next token if it is of this kind.
    pub(crate) fn take<O>(
        &mut self,
        mut token: impl Parser<&'a str, Output = O, Error = Miss<'a>>,
    ) -> Option<O> {
        let (rest, output) = token.parse(self.peek()).ok()?;
        self.rest = rest;
        Some(output)
    }

    pub(crate) fn eat(&mut self, text: &str) -> bool {
        self.take(tag(text)).is_some()
    }

    pub(crate) fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) { Ok(()) } else { Err(self.expected(&format!("`{text}`"))) }
    }

    /// An error at the next token.
    pub(crate) fn error(&self, message: impl Into<String>) -> Error {
        self.source.error(self.offset(), message)
    }

    /// The error for a next token that is not `what`.
    pub(crate) fn expected(&self, what: &str) -> Error {
        let found: String = self.peek().chars().take_while(|c| !c.is_whitespace()).take(20).collect();
        match found.as_str() {
            "" if self.peek().is_empty() => self.error(format!("expected {what}, found the end of the file")),
            "" => self.error(format!("expected {what}, found the end of the line")),
            _ => self.error(format!("expected {what}, found `{}`", found.replace(char::is_control, " "))),
        }
    }

    /// Refuses a structure that is nested too deeply to read by recursion.
    pub(crate) fn check_depth(&self, depth: usize) -> Result<()> {
        if depth > MAX_NESTING {
            return Err(self.error(format!("features are nested more than {MAX_NESTING} deep")));
        }
        Ok(())
    }
}
