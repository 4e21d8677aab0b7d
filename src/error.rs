//! The one error type: what went wrong and, for a file, where.

use std::fmt;

/// A result whose failure is an [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A file that cannot be read or understood, or a request that cannot be met.
///
/// It prints as `file:line:column: message`, with the line and a caret below.
///
/// ```
/// let builder = unadjoin::Grammar::builder("english").text("mine.lex", "# My verbs\nrasing: blick");
/// let error = builder.build().unwrap_err();
/// assert_eq!((error.file(), error.line()), (Some("mine.lex"), Some(2)));
/// assert!(error.message().contains("rasing"));
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub struct Error {
    message: String,
    place: Option<Box<Place>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
struct Place {
    file: String,
    line: usize,
    column: usize,
    excerpt: String,
    caret: usize,
}

/// Characters shown on each side of the caret.
const EXCERPT: usize = 60;

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), place: None }
    }

    /// An error at byte `offset` of `text`, the content of `file`.
    pub(crate) fn at(file: &str, text: &str, offset: usize, message: impl Into<String>) -> Self {
        let offset = (0..=offset.min(text.len())).rfind(|&i| text.is_char_boundary(i)).unwrap_or(0);
        let (before, after) = text.split_at(offset);
        let head = before.rsplit('\n').next().unwrap_or("");
        let column = head.chars().count();
        let caret = column.min(EXCERPT);
        let tail = after.lines().next().unwrap_or("").chars().take(EXCERPT);
        let excerpt = head.chars().skip(column - caret).chain(tail);
        let place = Place {
            file: file.to_owned(),
            line: before.matches('\n').count() + 1,
            column: column + 1,
            excerpt: excerpt.map(|c| if c.is_control() { ' ' } else { c }).collect(),
            caret,
        };
        Self { message: message.into(), place: Some(Box::new(place)) }
    }

    /// An error that concerns a whole line, counted from 1.
    pub(crate) fn on_line(file: &str, line: usize, message: impl Into<String>) -> Self {
        let place = Place { file: file.to_owned(), line, column: 0, excerpt: String::new(), caret: 0 };
        Self { message: message.into(), place: Some(Box::new(place)) }
    }

    /// The cause, without its place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The file at fault, if there is one.
    pub fn file(&self) -> Option<&str> {
        self.place.as_ref().map(|place| place.file.as_str())
    }

    /// The line at fault, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.place.as_ref().map(|place| place.line)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(place) = &self.place else { return f.write_str(&self.message) };
        let Place { file, line, column, excerpt, caret } = &**place;
        if *column == 0 {
            return write!(f, "{file}:{line}: {}", self.message);
        }
        write!(f, "{file}:{line}:{column}: {}\n  {excerpt}\n  {:caret$}^", self.message, "")
    }
}
