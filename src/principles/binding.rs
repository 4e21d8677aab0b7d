//! Binding theory. The binders that c-command a node reach it as features of the nodes above it.
//!
//! Without indices, an anaphor needs a binder that it agrees with, and a pronoun in the first or second person
//! must differ from its subject. With indices (`he_i`), all three principles apply to them.

use crate::engine::{Binders, Cause, Frame, Marks, Phrase};
use crate::lexicon::{Flags, Give, Link, Relation};
use crate::parameters::Terms;

#[inline]
pub(crate) fn is_anaphor(terms: &Terms, phrase: &Phrase) -> bool {
    terms.kind.within(phrase.features, terms.anaphor)
}

/// Counts a phrase among the binders of what follows it.
#[inline]
pub(crate) fn add(terms: &Terms, binders: &mut Binders, phrase: &Phrase) {
    binders.agreement |= terms.agr.bits(phrase.features) as u16;
    binders.near |= phrase.index;
    binders.far |= phrase.index;
}

/// Passes binders down to a new dependent. A subject of its own, or PRO, begins a new domain.
#[inline(always)]
pub(crate) fn inherit(terms: &Terms, host: &Frame<'_>, give: &Give, guest: &mut Frame<'_>, linked: bool) {
    guest.binders.far |= host.binders.far;
    if guest.is(Marks::OWN_SUBJECT) {
        return;
    }
    if linked && give.link != Link::Raise {
        add(terms, &mut guest.binders, &guest.subject);
    } else {
        guest.binders = host.binders;
        if host.is(Marks::IN_ADJUNCT)
            || give.relation == Relation::Modify
            || terms.is_argument(guest.phrase.features)
        {
            guest.marks |= Marks::IN_ADJUNCT;
        }
    }
}

/// Within a phrase that waits, an anaphor is exempt: its binder may be yet to come, or in the discourse.
#[inline]
pub(crate) fn suspend(below: &Frame<'_>, frame: &mut Frame<'_>) {
    frame.binders.far |= below.binders.far | if below.is(Marks::FINISHED) { below.phrase.index } else { 0 };
    if !frame.is(Marks::OWN_SUBJECT) {
        (frame.binders.agreement, frame.binders.near) = (u16::MAX, frame.binders.far);
        frame.marks |= Marks::IN_ADJUNCT;
    }
}

/// Checks a phrase, or its trace, as it satisfies a give of `host`.
#[inline(always)]
pub(crate) fn argument<'g>(
    terms: &Terms,
    host: &Frame<'_>,
    give: &Give,
    phrase: &Phrase,
) -> Option<Cause<'g>> {
    if !give.is_argument_position() || give.is(Flags::EXEMPT) || !terms.is_argument(phrase.features) {
        name(terms, host.binders, phrase)
    } else if give.relation == Relation::Theta {
        coargument(terms, host, phrase)
    } else {
        indexed(terms, host, phrase)
    }
}

/// Checks a phrase that takes its role or its case from `host`.
#[inline]
pub(crate) fn coargument<'g>(terms: &Terms, host: &Frame<'_>, phrase: &Phrase) -> Option<Cause<'g>> {
    let speaker_or_hearer =
        |person| terms.agr.within(phrase.features, person) && terms.agr.within(host.subject.features, person);
    let overlaps = terms.kind.within(phrase.features, terms.pronoun)
        && terms.persons[..2].iter().copied().any(speaker_or_hearer);
    if overlaps { Some(Cause::BoundPronoun) } else { indexed(terms, host, phrase) }
}

#[inline]
fn indexed<'g>(terms: &Terms, host: &Frame<'_>, phrase: &Phrase) -> Option<Cause<'g>> {
    let Binders { agreement, near, .. } = host.binders;
    if is_anaphor(terms, phrase) {
        let agrees = terms.agr.bits(phrase.features) as u16 & agreement != 0;
        (!agrees || phrase.index & !near != 0).then_some(Cause::Unbound)
    } else if terms.kind.within(phrase.features, terms.pronoun) {
        (phrase.index & near != 0 && !host.is(Marks::IN_ADJUNCT)).then_some(Cause::BoundPronoun)
    } else {
        name(terms, host.binders, phrase)
    }
}

/// Principle C, for a name or the noun of a description.
#[inline]
pub(crate) fn name<'g>(terms: &Terms, binders: Binders, phrase: &Phrase) -> Option<Cause<'g>> {
    let refers = || terms.kind.within(phrase.features, terms.name) || !terms.is_argument(phrase.features);
    (phrase.index & binders.far != 0 && refers()).then_some(Cause::BoundName)
}

/// The subject of a finite clause has nothing above it in its domain.
#[inline]
pub(crate) fn finite_subject<'g>(terms: &Terms, subject: &Phrase) -> Option<Cause<'g>> {
    is_anaphor(terms, subject).then_some(Cause::Unbound)
}
