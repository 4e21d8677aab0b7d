//! Waiving one give, need or constraint: how a rejection is explained, and how a principle is switched off.

use super::frame::{Analysis, Island, Phrase};
use super::search::Search;
use super::store::{Id, NOTHING};
use crate::cost;
use crate::features::Features;
use crate::lexicon::{Give, Relation};
use crate::principles::Principle;

/// What went wrong.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Cause<'g> {
    /// A phrase has `have` where its position demands `want`.
    Clash {
        have: Features,
        want: Features,
    },
    NoRole,
    /// A role is given to an expletive.
    Expletive,
    NoCase,
    NotAdjacent,
    Missing(&'g Give),
    /// A head has a complement of another kind than it selects.
    Unselected(&'g Give),
    NoSubject,
    NoDeterminer,
    /// A word has an affix where its stem is selected.
    Inflected,
    NoGap,
    /// A filler has a trace in the first conjunct, and none in the next.
    NoParallelGap,
    Island(Island),
    UngovernedTrace,
    Superiority,
    GovernedPro,
    ExpletivePro,
    Unbound,
    BoundPronoun,
    BoundName,
    /// The contexts that a word requires, or that it forbids.
    Unlicensed(u16),
    Antilicensed(u16),
    WhInPlace,
    /// A phrase is still waiting for a head when the sentence ends.
    Abandoned,
    /// Nothing gives what the word needs, whatever is waived.
    Unattached,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Fault<'g> {
    pub cause: Cause<'g>,
    /// The word at fault, and the head that it was measured against.
    pub word: u32,
    pub host: u32,
}

impl<'g> Cause<'g> {
    pub fn at(self, word: u32, host: u32) -> Fault<'g> {
        Fault { cause: self, word, host }
    }

    /// The principle that is broken, and how far-fetched that is as an explanation.
    #[inline(always)]
    pub fn principle(&self, grammar: &crate::Grammar) -> (Principle, u32) {
        let terms = &grammar.parameters.terms;
        match *self {
            Self::Clash { have, want } if terms.case.bits(have & want) == 0 => (Principle::CaseFilter, 2),
            Self::Clash { have, want } if terms.agr.bits(have & want) == 0 => (Principle::Agreement, 1),
            Self::Clash { have, want } if !grammar.parameters.schema.agree(have, want, terms.concord) => {
                (Principle::Agreement, 1)
            }
            Self::Clash { have, want } if terms.sort.bits(have & want) == 0 => (Principle::Selection, 5),
            Self::Clash { .. } => (Principle::Selection, 3),
            Self::NoRole => (Principle::ThetaCriterion, 3),
            Self::Expletive => (Principle::ThetaCriterion, 4),
            Self::Missing(give) if give.relation == Relation::Theta => {
                (Principle::ThetaCriterion, if give.words.is_empty() { 4 } else { 6 })
            }
            Self::Missing(give) if !give.words.is_empty() => (Principle::Selection, 6),
            Self::Missing(_) => (Principle::Selection, 5),
            Self::Unselected(_) => (Principle::Selection, 7),
            Self::NoDeterminer => (Principle::Selection, 4),
            Self::Inflected => (Principle::Selection, 2),
            Self::NoGap => (Principle::ThetaCriterion, 4),
            Self::NoCase | Self::NotAdjacent => (Principle::CaseFilter, 2),
            Self::NoSubject => (Principle::ExtendedProjection, 3),
            Self::NoParallelGap => (Principle::CoordinateStructure, 3),
            Self::Island(Island::Conjunct) => (Principle::CoordinateStructure, 1),
            Self::Island(_) => (Principle::Subjacency, 1),
            Self::UngovernedTrace | Self::Superiority => (Principle::Ecp, 1),
            Self::GovernedPro | Self::ExpletivePro => (Principle::Control, 2),
            Self::Unbound => (Principle::BindingA, 0),
            Self::BoundPronoun => (Principle::BindingB, 0),
            Self::BoundName => (Principle::BindingC, 0),
            Self::Unlicensed(contexts) if contexts & !grammar.corners.announced == 0 => {
                (Principle::Selection, 5)
            }
            Self::Unlicensed(_) | Self::Antilicensed(_) => (Principle::Polarity, 0),
            Self::WhInPlace => (Principle::WhCriterion, 1),
            Self::Abandoned | Self::Unattached => (Principle::FullInterpretation, 11),
        }
    }
}

fn penalty(weight: u32) -> u32 {
    cost::LEAST_WAIVER + weight * cost::WAIVER
}

impl<'g> Search<'g> {
    /// Whether anything could be waived for this analysis.
    #[inline]
    pub(super) fn is_lenient(&self, analysis: &Analysis<'g>) -> bool {
        self.switched_off | (self.waiving & (analysis.fault == NOTHING))
    }

    /// Whether this could be waived without falling too far behind, once the analysis has cost `spent`.
    #[inline(always)]
    pub(super) fn may_waive(&self, analysis: &Analysis<'g>, spent: u32, cause: &Cause<'g>) -> bool {
        self.is_lenient(analysis) && spent + penalty(cause.principle(self.grammar).1) <= self.rivalry
    }

    /// Lets the analysis go on in spite of a fault, if it may.
    #[inline]
    pub(super) fn waive(&mut self, analysis: &mut Analysis<'g>, fault: Fault<'g>) -> Option<()> {
        if self.is_lenient(analysis) { self.waive_leniently(analysis, fault) } else { None }
    }

    #[cold]
    fn waive_leniently(&mut self, analysis: &mut Analysis<'g>, fault: Fault<'g>) -> Option<()> {
        let (principle, weight) = fault.cause.principle(self.grammar);
        analysis.penalty += penalty(weight);
        (analysis.cost + analysis.penalty <= self.rivalry).then_some(())?;
        if !self.grammar.without.contains(&principle) {
            (self.waiving && analysis.fault == NOTHING).then_some(())?;
            analysis.fault = self.store.faults.len() as Id;
            self.store.faults.push(fault);
        }
        Some(())
    }

    /// Whether an island has been waived. Several heads may find the same crossing, which counts once.
    pub(super) fn has_left_island(&self, analysis: &Analysis<'g>) -> bool {
        self.store
            .faults
            .get(analysis.fault as usize)
            .is_some_and(|fault| matches!(fault.cause, Cause::Island(_)))
    }

    /// Applies the result of a constraint.
    #[inline]
    pub(super) fn check(
        &mut self,
        analysis: &mut Analysis<'g>,
        cause: Option<Cause<'g>>,
        word: u32,
        host: u32,
    ) -> Option<()> {
        cause.map_or(Some(()), |cause| self.waive(analysis, cause.at(word, host)))
    }

    /// The features of `phrase` in a position that demands `want`.
    #[inline(always)]
    pub(super) fn unify(
        &mut self,
        analysis: &mut Analysis<'g>,
        phrase: &Phrase,
        want: Features,
        host: u32,
    ) -> Option<Features> {
        let both = phrase.features & want;
        if self.schema.holds(both) {
            Some(both)
        } else if self.is_lenient(analysis) {
            self.repair(analysis, phrase, want, host)
        } else {
            None
        }
    }

    /// Whether the word has a usual reading of this category with these values, as *put* is both a passive and a participle.
    /// Then a clash in its other readings explains nothing.
    fn has_reading(&self, features: Features, mask: Features) -> bool {
        let readings =
            self.token.word.iter().flat_map(|word| &word.readings).filter(|reading| reading.cost == 0);
        let mut morphemes = readings.flat_map(|reading| &reading.morphemes);
        morphemes.any(|one| {
            one.features & mask != mask && self.schema.agree(one.features, features, mask | self.terms.fixed)
        })
    }

    /// Waives a clash, and leaves the phrase with both values, so that the clash does not come up again.
    #[cold]
    fn repair(
        &mut self,
        analysis: &mut Analysis<'g>,
        phrase: &Phrase,
        want: Features,
        host: u32,
    ) -> Option<Features> {
        let (terms, have) = (self.terms, phrase.features);
        let clashing = self.schema.clashing(have & want);
        let several =
            self.schema.clashes(have & want).filter(|one| one.slot.mask != terms.sort.mask).nth(1).is_some();
        if clashing.meets(terms.fixed) || (several && !self.switched_off) {
            return None;
        }
        if self.waiving
            && phrase.word == self.token.position
            && self.has_reading(have.replace(want, clashing), clashing)
        {
            return None;
        }
        let mut left = clashing;
        if left.meets(terms.sort.mask) && !(have.meets(terms.referential) && want.meets(terms.referential)) {
            let cause = if have.meets(terms.referential) { Cause::NoRole } else { Cause::Expletive };
            self.waive(analysis, cause.at(phrase.word, host))?;
            left = Features::NONE;
        }
        // Each of these is another principle's, and so a waiver of its own.
        for mask in [terms.agr.mask, terms.case.mask, !(terms.agr.mask | terms.case.mask)] {
            if left.meets(mask) {
                let want = self.schema.any.replace(want, mask);
                self.waive(analysis, Cause::Clash { have, want }.at(phrase.word, host))?;
            }
        }
        Some((have & want).replace(have | want, clashing))
    }
}
