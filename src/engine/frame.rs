//! The state of one analysis: open projections, their subjects, and the trace stack.

use std::cell::{Cell, OnceCell};
use std::ops::Deref;

use bitflags::bitflags;

use super::store::{Id, NOTHING, Store};
use crate::features::Features;
use crate::grammar::{Grammar, Reading, Sequel};
use crate::lexicon::{Give, Symbol};
use crate::projection::{Corner, Projection, State};

/// One way to read the words so far.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Analysis<'g> {
    pub top: Id,
    pub traces: Id,
    /// Its latest operation, if operations are recorded.
    pub log: Id,
    /// What was waived to keep it alive.
    pub fault: Id,
    pub cost: u32,
    /// What it has cost lately. Some drains away with each token, so unusual choices add up only if they are close.
    pub strain: u32,
    /// What a waiver at this token will add to its cost.
    pub penalty: u32,
    /// The number of the next projection.
    pub next: u32,
    /// The words that must come next, to finish a multi-word entry.
    pub rest: &'g [Symbol],
    /// A wh-phrase left in place that no question has bound yet.
    pub unbound_wh: Option<u32>,
    /// Its ancestor at the last point of commitment.
    pub lineage: u16,
    pub announced: u16,
    /// The categories of the finished open-class phrases so far, any of which could be the antecedent of an ellipsis.
    pub seen: u32,
    /// Whether the case filter has been waived for a phrase that is still waiting.
    pub caseless: bool,
    /// Whether the last token was a pause.
    pub paused: bool,
    /// The height of the trace stack.
    pub depth: u8,
    /// How far it has climbed since the last word: one for each projection closed, and more for a clause.
    pub climbed: u8,
    /// Whether an object has just been left out, for a conjunction to supply.
    pub shares_object: bool,
    /// Whether it continues the analysis that was best before this word.
    pub heir: bool,
}

/// What other heads need to know of a finished phrase, or of its trace.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Phrase {
    pub features: Features,
    /// The position of its lexical head.
    pub word: u32,
    /// Its referential index, as a bit, if the sentence gives one.
    pub index: u8,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    /// The phrase is not a predicate.
    Absent,
    /// Its subject is still to be found.
    Open,
    /// Its subject is there, and still needs case.
    Caseless,
    Filled,
}

/// A filler that has no theta role or place yet.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Trace {
    pub phrase: Phrase,
    pub lemma: Symbol,
    /// The projection whose specifier holds the filler.
    pub owner: u32,
    /// Whether the filler is a question word.
    pub asks: bool,
    pub below: Id,
    pub depth: u8,
    pub digest: u64,
}

/// What may bind an anaphor at some point in a tree.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Binders {
    /// The agreement values of the binders within the tree's own clause or possessed DP.
    pub agreement: u16,
    /// Their referential indices, and those of all c-commanding phrases.
    pub near: u8,
    pub far: u8,
}

/// Why traces further down the stack are out of reach.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Island {
    Subject,
    Adjunct,
    Complement,
    Specifier,
    Conjunct,
}

bitflags! {
    #[derive(Debug, Clone, Copy, PartialEq, Eq)]
    pub(crate) struct Marks: u16 {
        /// It waits for a later head, and takes nothing more itself.
        const FINISHED = 1;
        /// A modifier has come, on the right or on the left.
        const MODIFIED = 1 << 1;
        /// An outer modifier has come, so only those may follow.
        const SEALED = 1 << 2;
        /// Something stands to the right of its head.
        const EXTENDED = 1 << 3;
        /// Its subject stands within it.
        const OWN_SUBJECT = 1 << 4;
        /// Its specifier is a trace.
        const SUBJECT_GAP = 1 << 5;
        /// Its specifier is that of the first conjunct, or it is a conjunction that offers one.
        const SHARES_SPECIFIER = 1 << 6;
        /// Its head is the trace of a moved head.
        const HEADLESS = 1 << 7;
        /// Its head is a stem under an affix.
        const STEM = 1 << 8;
        /// Its host has left the frontier.
        const DETACHED = 1 << 9;
        /// It lies within an adjunct of its clause.
        const IN_ADJUNCT = 1 << 10;
        /// It holds the trace of a filler outside it.
        const GAPPED = 1 << 11;
        /// It still needs the polarity context that its head requires.
        const UNLICENSED = 1 << 12;
        /// Nothing may stand to the right of its head.
        const LIGHT = 1 << 13;
        /// It was followed by a pause.
        const PAUSED = 1 << 14;
        /// Its head is silent.
        const SILENT = 1 << 15;
    }
}

/// One open projection.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Frame<'g> {
    pub head: &'g Projection,
    /// Its open gives.
    pub state: &'g State,
    /// The give that licenses it; none while it waits.
    pub give: Option<&'g Give>,
    /// The moved word that its complement must have the trace of.
    pub moved: Option<&'g Reading>,
    /// A complement that it has put off until the clause is over.
    pub owed: Option<&'g Give>,
    pub phrase: Phrase,
    /// What its position demands of it.
    pub want: Features,
    pub subject: Phrase,
    /// Its latest object; for a conjunction, what the next conjunct must be like.
    pub object: Features,
    /// The gives of later heads that it is waiting for.
    pub fits: Corner,
    pub lemma: Symbol,
    pub below: Id,
    /// The trace stack before it began, and after its specifier.
    pub entry: Id,
    pub inner_entry: Id,
    pub number: u32,
    /// The position of its own head.
    pub at: u32,
    pub binders: Binders,
    pub marks: Marks,
    pub status: Status,
    /// The trace stack must be no higher than this when it closes.
    pub floor: u8,
    /// Traces at this height or lower are out of reach.
    pub barrier: u8,
    pub island: Island,
    /// The polarity contexts around it and within it.
    pub around: u16,
    pub context: u16,
    pub height: u8,
    /// The projections below it that still await something.
    pub suspended: u8,
    /// A rough digest of those.
    pub debts: u32,
    /// The phrases that wait for a licenser, here and below.
    pub waiting: u8,
}

/// A frame that phrases are offered to. Those that wait on it leave it as it is, and share one stored copy.
#[derive(Debug)]
pub(super) struct Top<'f, 'g> {
    frame: &'f Frame<'g>,
    stored: Cell<Id>,
    sequel: OnceCell<Sequel>,
}

impl<'f, 'g> Top<'f, 'g> {
    /// `stored` is where the store has the same frame, if it does.
    #[inline]
    pub fn new(frame: &'f Frame<'g>, stored: Id) -> Self {
        Self { frame, stored: Cell::new(stored), sequel: OnceCell::new() }
    }

    #[inline(always)]
    pub fn id(&self, store: &mut Store<'g>) -> Id {
        if self.stored.get() == NOTHING {
            self.stored.set(store.push_frame(self.frame));
        }
        self.stored.get()
    }

    /// What can come after it. Ask only once it is finished.
    #[inline]
    pub fn sequel(&self, grammar: &Grammar) -> &Sequel {
        self.sequel.get_or_init(|| grammar.sequel(self.fits))
    }
}

impl<'g> Deref for Top<'_, 'g> {
    type Target = Frame<'g>;

    #[inline]
    fn deref(&self) -> &Frame<'g> {
        self.frame
    }
}

impl Frame<'_> {
    #[inline]
    pub fn is(&self, marks: Marks) -> bool {
        self.marks.intersects(marks)
    }

    #[inline]
    pub fn is_root(&self) -> bool {
        self.height == 0
    }

    #[inline]
    pub fn is_waiting(&self) -> bool {
        self.give.is_none() && !self.is_root()
    }

    /// Whether it must outlive the phrases above it, since it still awaits something.
    #[inline]
    pub fn is_suspended(&self) -> bool {
        !self.is_root() && (self.give.is_none() || self.state.end.is_none())
    }

    /// The contexts that a phrase attached to it, or waiting after it, is in.
    #[inline]
    pub fn context_for_next(&self) -> u16 {
        if self.is(Marks::FINISHED) { self.around | self.head.contexts.projects } else { self.context }
    }
}
