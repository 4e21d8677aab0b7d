//! A language's lexicon and parameters, loaded once and shared between threads.

mod builder;
mod entries;
mod words;

use std::fmt;
use std::sync::{Arc, RwLock};

use elsa::sync::FrozenMap;
use rustc_hash::FxHashMap;

pub use self::builder::GrammarBuilder;
pub(crate) use self::entries::Entry;
pub(crate) use self::words::{Glance, Morpheme, Reading, Silent, Word};
use crate::lexicon::{Found, Give, Label, Lexicon, ROOT, Relation, Stem, Symbol};
use crate::notation::{Source, Statement};
use crate::parameters::Parameters;
use crate::principles::{Checker, Principles};
use crate::projection::{Corners, Projection, Projector, RANK, Slots};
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
    /// A bit for each silent head.
    pub(crate) every_silent: u64,
    /// The bits of those that take the place of the phrase to their left.
    pub(crate) silent_displacers: u64,
    /// The give that an argument without one is attached by, when that is waived.
    pub(crate) stray: Give,
    /// The categories that a waiver can attach without a give: arguments and adverbs.
    pub(crate) strays: u32,
    pub(crate) without: Principles,
    pub(crate) reanalysis: bool,
    pub(crate) checkers: Vec<Arc<dyn Checker>>,
    /// The bits of those that need nothing to their right.
    pub(crate) silent_endings: u64,
    silent_by_give: Vec<u64>,
    slots: Slots,
    attractors: Vec<Reading>,
    projections: RwLock<FxHashMap<Stem, Arc<Projection>>>,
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
            every_silent: 0,
            silent_endings: 0,
            silent_by_give: Vec::new(),
            silent_displacers: 0,
            stray: Give { value: parameters.schema.any, relation: Relation::Particle, ..Give::default() },
            parameters,
            lexicon,
            root: Vec::new(),
            silent: Vec::new(),
            without: Principles::default(),
            reanalysis: true,
            checkers: Vec::new(),
            attractors: Vec::new(),
            projections: RwLock::default(),
            listed: Default::default(),
            unlisted: FrozenMap::new(),
        };
        grammar.project_silent_heads();
        if grammar.root.iter().all(|root| root.projection.starts.is_empty()) {
            return Err(Error::new("the parameters lack `silent root`, which says what a sentence is"));
        }
        Ok(grammar)
    }

    fn project_silent_heads(&mut self) {
        for (name, head) in self.lexicon.silent.clone() {
            let morpheme = self.morpheme(&Stem::plain(head), Symbol::default(), Label::Silent);
            if name == ROOT {
                self.root = vec![morpheme];
                continue;
            }
            let attracts = morpheme.projection.attracts.is_some();
            let cost = u32::from(self.lexicon.head(head).rank) * RANK;
            let glance = self.glance(&morpheme);
            let morphemes = [morpheme].into_iter().collect();
            let reading = Reading { glance, morphemes, moved: Vec::new(), cost, under: [0; 2] };
            if attracts {
                self.attractors.push(reading);
            } else {
                self.silent_displacers |=
                    u64::from(reading.morphemes[0].projection.displaces) << self.silent.len();
                self.silent_endings |=
                    u64::from(reading.morphemes[0].projection.may_end_at_once) << self.silent.len();
                self.every_silent |= 1 << self.silent.len();
                self.silent.push(Silent { reading, under: [0; 2] });
            }
        }
        let after = |bit: usize| {
            self.silent_where(|glance| {
                (glance.takes & 1u128 << bit) | (glance.fits & self.corners.after(1 << bit)) != 0
            })
        };
        self.silent_by_give = (0..self.corners.count()).map(after).collect();
        for _ in 1..self.parameters.settings.silent_heads {
            let hosts = |silent: &Silent| {
                [false, true].map(|waiving| self.silent_hosts(&silent.reading.morphemes[0], waiving))
            };
            let hosts: Vec<_> = self.silent.iter().map(hosts).collect();
            self.silent.iter_mut().zip(hosts).for_each(|(silent, hosts)| silent.under = hosts);
        }
    }

    fn projector(&self) -> Projector<'_> {
        Projector {
            parameters: &self.parameters,
            derivations: &self.lexicon.derivations,
            corners: &self.corners,
            slots: &self.slots,
        }
    }
}

impl fmt::Debug for Grammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Grammar").field("settings", &self.parameters.settings).finish_non_exhaustive()
    }
}
