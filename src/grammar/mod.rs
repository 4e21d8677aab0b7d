//! A language's lexicon and parameters, loaded once and shared between threads.

mod builder;
mod entries;
mod silent;
mod words;

use std::fmt;
use std::sync::Arc;

use elsa::sync::FrozenMap;

pub use self::builder::GrammarBuilder;
pub(crate) use self::entries::Entry;
pub(crate) use self::silent::Sequel;
use self::silent::{Silent, SilentKinds};
pub(crate) use self::words::{Glance, Morpheme, Reading, Word};
use crate::lexicon::{Found, Give, Lexicon, Relation};
use crate::notation::{Source, Statement};
use crate::parameters::Parameters;
use crate::principles::{Checker, Principles};
use crate::projection::{Corners, Memos, Projector, Slots};
use crate::{Detail, Error, Parse, Parser, Result};

/// A language's lexicon and parameters, with the options of the search.
///
/// ```
/// let grammar = unadjoin::Grammar::load("english")?;
/// assert!(grammar.parse("Harry seemed to kiss Sally.").is_accepted());
/// # Ok::<(), unadjoin::Error>(())
/// ```
pub struct Grammar {
    pub(crate) parameters: Parameters,
    pub(crate) lexicon: Lexicon,
    pub(crate) corners: Corners,
    pub(crate) root: Vec<Morpheme>,
    pub(crate) silent: Vec<Silent>,
    pub(crate) kinds: SilentKinds,
    /// The give that an argument without one is attached by, when that is waived.
    pub(crate) stray: Give,
    /// The categories that a waiver can attach without a give: arguments and adverbs.
    pub(crate) strays: u32,
    pub(crate) without: Principles,
    pub(crate) reanalysis: bool,
    pub(crate) checkers: Vec<Arc<dyn Checker>>,
    memos: Memos,
    slots: Slots,
    attractors: Vec<Reading>,
    /// One map for each [`Casing`](crate::lexicon::Casing).
    listed: [FrozenMap<String, Box<Word>>; 4],
    unlisted: FrozenMap<Vec<Found>, Box<Word>>,
}

impl Grammar {
    /// Loads a built-in grammar, such as `english`, with its default options.
    pub fn load(language: &str) -> Result<Self> {
        Self::builder(language).build()
    }

    /// Starts from a built-in grammar, to add files, options or checkers. `none` is the universal file alone.
    pub fn builder(language: &str) -> GrammarBuilder {
        GrammarBuilder::new(language)
    }

    /// A parser at the start of a sentence.
    pub fn parser(&self) -> Parser<'_> {
        Parser::new(self, Detail::Steps)
    }

    /// Parses one sentence, with its trees and roles but without steps.
    pub fn parse(&self, sentence: &str) -> Parse {
        Parser::new(self, Detail::Trees).parse(sentence)
    }

    fn compile(sources: &[Source]) -> Result<Self> {
        let files = sources.iter().map(Source::statements).collect::<Result<Vec<_>>>()?;
        let statements: Vec<&Statement<'_>> = files.iter().flatten().collect();
        let parameters = Parameters::read(&statements).map_err(|mistake| mistake.locate(sources))?;
        let lexicon = Lexicon::load(&files, &parameters).map_err(|mistake| mistake.locate(sources))?;
        let mut grammar = Self {
            corners: Corners::new(&lexicon, &parameters),
            slots: Slots::new(&lexicon, &parameters),
            strays: parameters.terms.cat.bits(parameters.terms.determiner | parameters.terms.adverb),
            kinds: SilentKinds::default(),
            memos: Memos::default(),
            stray: Give { value: parameters.schema.any, relation: Relation::Particle, ..Give::default() },
            parameters,
            lexicon,
            root: Vec::new(),
            silent: Vec::new(),
            without: Principles::default(),
            reanalysis: true,
            checkers: Vec::new(),
            attractors: Vec::new(),
            listed: Default::default(),
            unlisted: FrozenMap::new(),
        };
        grammar.project_silent_heads();
        if grammar.root.iter().all(|root| root.projection.starts.is_empty()) {
            return Err(Error::new("the parameters lack `silent root`, which says what a sentence is"));
        }
        if grammar.root.iter().any(|root| root.projection.may_end_at_once) {
            return Err(Error::new("`silent root` needs a complement that is not optional"));
        }
        Ok(grammar)
    }

    fn projector(&self) -> Projector<'_> {
        Projector {
            parameters: &self.parameters,
            derivations: &self.lexicon.derivations,
            corners: &self.corners,
            slots: &self.slots,
            memos: &self.memos,
        }
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grammar").field("settings", &self.parameters.settings).finish_non_exhaustive()
    }
}
