//! Gathers the files and options that a [`Grammar`] is built from.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Grammar;
use crate::notation::Source;
use crate::principles::{Checker, Principle, Principles};
use crate::text::{files_under, read_file};
use crate::{Error, Result};

/// The files of `parameters/` and `lexicon/`, by path.
const BUILT_IN: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/built_in.rs"));
const UNIVERSAL: &str = "parameters/universal.par";

#[derive(Debug, Clone)]
enum Input {
    Path(PathBuf),
    Text(Source),
}

/// The files and options of a [`Grammar`]. Each file is laid over the ones before it.
///
/// ```
/// use unadjoin::{Grammar, Principle};
///
/// let grammar = Grammar::builder("english")
///     .text("mine.lex", "raising: blick")
///     .without(Principle::Agreement)
///     .build()?;
/// assert!(grammar.parse("There blick to be a problem.").is_accepted());
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct GrammarBuilder {
    language: String,
    inputs: Vec<Input>,
    without: Principles,
    reanalysis: bool,
    checkers: Vec<Arc<dyn Checker>>,
}

impl GrammarBuilder {
    pub(super) fn new(language: &str) -> Self {
        let (inputs, without, checkers) = Default::default();
        Self { language: language.to_owned(), inputs, without, reanalysis: true, checkers }
    }

    /// Adds a lexicon or parameter file, or all `.lex` and `.par` files under a folder.
    pub fn file(mut self, path: impl AsRef<Path>) -> Self {
        self.inputs.push(Input::Path(path.as_ref().to_owned()));
        self
    }

    /// Adds the text of a lexicon or parameter file. Errors call it `name`.
    pub fn text(mut self, name: &str, text: &str) -> Self {
        self.inputs.push(Input::Text(Source { name: name.to_owned(), text: text.to_owned().into() }));
        self
    }

    /// Changes one parameter, such as `head-direction` or `beam`.
    pub fn set(self, name: &str, value: &str) -> Self {
        self.text("setting", &format!("{name} = {value}"))
    }

    /// Switches a principle off.
    pub fn without(mut self, principle: Principle) -> Self {
        self.without.insert(&principle);
        self
    }

    /// Whether the parser goes back and searches wider when all its analyses die. It does by default.
    pub fn reanalysis(mut self, allowed: bool) -> Self {
        self.reanalysis = allowed;
        self
    }

    /// Adds a constraint that every elementary tree must meet.
    pub fn checker(mut self, checker: impl Checker + 'static) -> Self {
        self.checkers.push(Arc::new(checker));
        self
    }

    /// Reads the files and builds the grammar.
    pub fn build(&self) -> Result<Grammar> {
        let mut sources = self.built_in()?;
        for input in &self.inputs {
            match input {
                Input::Text(source) => sources.push(source.clone()),
                Input::Path(path) => sources.extend(Self::read(path)?),
            }
        }
        let grammar = Grammar::compile(&sources)?;
        Ok(Grammar {
            without: self.without,
            reanalysis: self.reanalysis,
            checkers: self.checkers.clone(),
            ..grammar
        })
    }

    /// The text of a file, or of all `.lex` and `.par` files under a folder.
    pub(crate) fn read(path: &Path) -> Result<Vec<Source>> {
        let wanted = |file: &Path| file.extension().is_some_and(|end| end == "lex" || end == "par");
        let source =
            |file: &PathBuf| Ok(Source { name: file.display().to_string(), text: read_file(file)?.into() });
        files_under(path, &wanted)?.iter().map(source).collect()
    }

    fn built_in(&self) -> Result<Vec<Source>> {
        let own = format!("parameters/{}.par", self.language);
        if self.language != "none" && (own == UNIVERSAL || BUILT_IN.iter().all(|(name, _)| *name != own)) {
            let known = BUILT_IN.iter().filter(|(name, _)| *name != UNIVERSAL);
            let known: Vec<_> = known
                .filter_map(|(name, _)| name.strip_prefix("parameters/")?.strip_suffix(".par"))
                .collect();
            let (language, known) = (&self.language, known.join(", "));
            return Err(Error::new(format!(
                "there is no built-in language `{language}`; there are {known}, none"
            )));
        }
        let folder = format!("lexicon/{}/", self.language);
        let files = [UNIVERSAL, &own, &folder]
            .into_iter()
            .flat_map(|start| BUILT_IN.iter().filter(move |(name, _)| name.starts_with(start)));
        Ok(files.map(|&(name, text)| Source { name: name.to_owned(), text: text.into() }).collect())
    }
}

impl fmt::Debug for GrammarBuilder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GrammarBuilder").field("language", &self.language).finish_non_exhaustive()
    }
}
