//! The operations of an analysis, from which its trees are built.

use super::Marks;
use crate::features::Features;
use crate::grammar::Morpheme;
use crate::lexicon::Give;
use crate::projection::{Start, State};

/// How a head is present.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Voice {
    Overt,
    Silent,
    /// As the trace of the word in the projection with this number.
    TraceOf(u32),
}

impl Voice {
    #[inline]
    pub(super) fn marks(self) -> Marks {
        match self {
            Self::Overt => Marks::empty(),
            Self::Silent => Marks::SILENT,
            Self::TraceOf(_) => Marks::HEADLESS,
        }
    }
}

/// An empty category that satisfies a give.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Empty {
    /// The trace of the filler in the projection with this number.
    Trace(u32),
    Pronoun,
    Ellipsis,
    Operator,
}

/// Projections are known by their numbers. A `state` is the host's open gives afterwards.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Op<'g> {
    Project {
        number: u32,
        word: u32,
        morpheme: &'g Morpheme,
        start: &'g Start,
        voice: Voice,
    },
    Attach {
        host: u32,
        guest: u32,
        give: &'g Give,
        state: &'g State,
        want: Features,
        /// What is known of the guest's subject.
        subject: Features,
        /// Whether the guest came first.
        left: bool,
        /// Whether the guest's subject is found through this give.
        linked: bool,
        /// Whether the trace of a filler outside the guest may yet turn up inside it.
        permeable: bool,
    },
    Posit {
        host: u32,
        give: &'g Give,
        state: &'g State,
        left: bool,
        empty: Empty,
    },
    /// A head takes the place of the phrase to its left.
    Displace {
        host: u32,
        foot: u32,
        give: &'g Give,
        conjoins: bool,
    },
    /// A conjunction takes up again a filler whose trace was in the first conjunct.
    Reopen {
        host: u32,
        owner: u32,
    },
    Close {
        number: u32,
        features: Features,
    },
    /// The word at this position is over.
    Word(u32),
}
