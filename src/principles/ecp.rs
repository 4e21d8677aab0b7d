//! The empty category principle: that-trace and superiority effects.

use crate::engine::{Cause, Phrase};
use crate::lexicon::{Flags, Give};
use crate::parameters::Terms;

/// A trace in subject position is properly governed unless the head that selects its clause says not.
#[inline]
pub(crate) fn subject_trace<'g>(selecting: &Give) -> Option<Cause<'g>> {
    selecting.is(Flags::UNGOVERNED).then_some(Cause::UngovernedTrace)
}

/// A bare wh-word may not stay in place above the trace of another, which has `crossed` it.
#[inline]
pub(crate) fn superiority<'g>(terms: &Terms, phrase: &Phrase, crossed: bool) -> Option<Cause<'g>> {
    let bare =
        terms.wh.within(phrase.features, terms.asks) && terms.kind.within(phrase.features, terms.pronoun);
    (crossed && bare).then_some(Cause::Superiority)
}
