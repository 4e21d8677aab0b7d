//! Explains a failure: finds the analysis that gets furthest when one give, need or constraint is waived.
//!
//! The best analyses before each recent word are still at hand, so the search starts from each of those.

use super::beam::{Beam, Checkpoint};
use super::fault::{Cause, Fault};
use super::frame::Status;
use super::search::Token;
use crate::cost::RANK;

/// A waiver is tried at so many tokens before the failure, for so many of the best analyses there.
const SEARCHED_BACK: usize = 12;
const TRIED: usize = 3;
/// How many rival explanations are followed, and for how many tokens after the failure.
const WIDTH: usize = 8;
const FOLLOWED_FOR: u32 = 16;
/// How much dearer than the best explanation a rival may be.
const BEHIND: u32 = 3 * RANK;

impl<'g> Beam<'g> {
    pub(super) fn explain(&mut self, token: Token<'g>) {
        self.fault = Some(Cause::Unattached.at(token.position, token.position));
        self.explanations += 1;
        self.search.recording = false;
        self.search.waiving = true;
        let last = self.history.len() - 1;
        self.analyses.clear();
        let first = last.saturating_sub(SEARCHED_BACK);
        let mut suspected = [false; SEARCHED_BACK + 1];
        for at in first..=last {
            if at + 1 >= last || self.is_suspect(at) {
                suspected[at - first] = true;
                // The wrong frame may have been chosen at the predicate, well before that showed.
                self.predicate_before(at)
                    .and_then(|at| at.checked_sub(first))
                    .into_iter()
                    .for_each(|at| suspected[at] = true);
            }
        }
        for at in first..=last {
            let Checkpoint { before, token, .. } = &self.history[at];
            self.search.clear();
            self.search.read_eagerly(&self.analyses, *token);
            if suspected[at - first] {
                let close = before.iter().take(TRIED).take_while(|one| one.cost <= before[0].cost + RANK);
                self.search.read_eagerly(&before[..close.count()], *token);
            }
            self.rank_explanations();
            self.log_explanations();
        }
        self.note_explanation();
    }

    /// Whether the best analysis had to do anything but attach the token of a checkpoint by an argument's give.
    fn is_suspect(&self, at: usize) -> bool {
        let best = |at: usize| self.history.get(at).and_then(|checkpoint| checkpoint.before.first());
        match (best(at), best(at + 1)) {
            (Some(before), Some(after)) => {
                !self.history[at].continued || (at > 0 && after.cost > before.cost + 1)
            }
            _ => true,
        }
    }

    /// The checkpoint of the nearest predicate that is open in the best analysis before another checkpoint.
    fn predicate_before(&self, at: usize) -> Option<usize> {
        let Checkpoint { before, token, .. } = &self.history[at];
        let predicate =
            self.search.store.frontier(before.first()?.top).find(|frame| frame.status != Status::Absent)?;
        at.checked_sub((token.position - predicate.at) as usize)
    }

    fn rank_explanations(&mut self) {
        self.rank(WIDTH);
        let best = self.analyses.first().map_or(0, |best| best.cost);
        self.analyses.retain(|analysis| analysis.cost <= best + BEHIND);
    }

    pub(super) fn follow_explanations(&mut self, token: Token<'g>, failed_at: u32) {
        if token.position - failed_at > FOLLOWED_FOR {
            self.analyses.clear();
        }
        if !self.analyses.is_empty() {
            self.search.clear();
            self.search.read_eagerly(&self.analyses, token);
            self.rank_explanations();
            self.note_explanation();
        }
    }

    fn log_explanations(&self) {
        for analysis in self.analyses.iter().filter(|_| log::log_enabled!(log::Level::Trace)) {
            if let Some(fault) = self.search.store.faults.get(analysis.fault as usize) {
                let message = crate::principles::explain::message(fault, self.search.grammar, |at| {
                    Some(format!("#{at}"))
                });
                log::trace!("waived by {}: {} {message}", self.search.last, analysis.cost);
            }
        }
    }

    /// Takes the best explanation so far, and stops following the rivals once they all give the same one.
    fn note_explanation(&mut self) {
        let (store, grammar) = (&self.search.store, self.search.grammar);
        let mut faults = self.analyses.iter().map(|analysis| store.faults.get(analysis.fault as usize));
        let Some(best) = faults.clone().flatten().next() else { return };
        self.fault = Some(*best);
        self.explanations += 1;
        let gist = |fault: &Fault<'g>| (fault.cause.principle(grammar).0, fault.word);
        if faults.all(|rival| rival.map(gist) == Some(gist(best))) {
            self.analyses.clear();
        }
    }
}
