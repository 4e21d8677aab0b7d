//! The predicted difficulty of a word. docs/measures.md explains the formula.

use serde::Serialize;

use super::Reading;
use crate::cost::RANK;
use crate::engine::Beam;

/// What a word costs beyond its parts if no analysis can take it.
const FAILURE: f64 = 20.0;
/// The weight of each thing that is held in memory.
const HOLDING: f64 = 0.25;

/// The parts of a word's `cost`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Difficulty {
    /// How far the best analysis is ranked below the best one before this word, in steps of lexical rank. It is
    /// small for a modifier or a silent head, large when another analysis takes over, and 20 if none can.
    pub reranking: f64,
    /// The projections with a give that must still be satisfied, and the phrases that still need a licenser.
    pub open: usize,
    /// The projections that must outlive the one being built.
    pub suspended: usize,
    /// The words that each filler on the trace stack has waited for its trace, added up.
    pub waited: usize,
}

impl Difficulty {
    pub(super) fn of(beam: &Beam<'_>, reading: &Reading) -> Self {
        let Some(best) = beam.analyses().first() else {
            return Self { reranking: FAILURE, ..Self::default() };
        };
        let store = beam.store();
        let owes = store.frontier(best.top).filter(|frame| !frame.is_root());
        let waits =
            store.trace_stack(best.traces).map(|trace| reading.first_token.saturating_sub(trace.phrase.word));
        Self {
            reranking: f64::from(reading.rise) / f64::from(RANK),
            open: owes
                .map(|frame| usize::from(frame.state.end.is_none()) + usize::from(frame.is_waiting()))
                .sum(),
            suspended: store.frame(best.top).suspended.into(),
            waited: waits.map(|words| words as usize).sum(),
        }
    }

    pub(super) fn total(&self) -> f64 {
        self.reranking + HOLDING * ((self.open + self.suspended) as f64 + (self.waited as f64).ln_1p())
    }
}
