//! Explains a failure: finds the analysis that gets furthest when one give, need or constraint is waived.
//!
//! The best analyses before each recent word are still at hand, so the search starts from each of those.

use super::beam::{Beam, Checkpoint};
use super::fault::{Cause, Fault};
use super::search::Token;
use crate::projection::RANK;

/// A waiver is tried at so many tokens before the failure, for so many of the best analyses there.
const SEARCHED_BACK: usize = 12;
const TRIED: usize = 3;
/// How many rival explanations are followed, and for how many tokens after the failure.
const WIDTH: usize = 16;
const FOLLOWED_FOR: u32 = 16;

impl<'g> Beam<'g> {
    pub(super) fn explain(&mut self, token: Token<'g>) {
        self.fault = Some(Cause::Unattached.at(token.position, token.position));
        self.explanations += 1;
        self.search.recording = false;
        let last = self.history.len() - 1;
        self.search.waiving = true;
        self.analyses.clear();
        for at in last.saturating_sub(SEARCHED_BACK)..=last {
            let Checkpoint { before, token, .. } = &self.history[at];
            self.search.clear();
            self.search.read_eagerly(&self.analyses, *token);
            let close = before.iter().take(TRIED).take_while(|one| one.cost <= before[0].cost + RANK);
            self.search.read_eagerly(&before[..close.count()], *token);
            self.rank(WIDTH);
            self.log_explanations();
        }
        self.note_explanation();
    }

    pub(super) fn follow_explanations(&mut self, token: Token<'g>, failed_at: u32) {
        if token.position - failed_at > FOLLOWED_FOR {
            self.analyses.clear();
        }
        if !self.analyses.is_empty() {
            self.search.clear();
            self.search.read_eagerly(&self.analyses, token);
            self.rank(WIDTH);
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
