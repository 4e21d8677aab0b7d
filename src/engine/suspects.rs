//! The tokens before a failure at which the fault may lie. Waivers are tried only there.

use super::beam::{Beam, Checkpoint};
use super::frame::Status;

/// How many tokens before the failure are looked at.
pub(super) const SEARCHED_BACK: usize = 12;

impl Beam<'_> {
    /// The checkpoints at which a waiver is tried, as bits that count back from the last one.
    pub(super) fn suspects(&self) -> u16 {
        let last = self.history.len() - 1;
        let suspected = (last.saturating_sub(SEARCHED_BACK)..=last)
            .filter(|&at| at + 1 >= last || self.is_suspect(at) || self.history[at + 1].in_phrase);
        // The wrong frame may have been chosen at the predicate, well before that showed.
        let suspected = suspected.flat_map(|at| [Some(at), self.predicate_before(at)]).flatten();
        let suspected = suspected.chain(self.debts());
        suspected
            .map(|at| last - at)
            .filter(|&back| back <= SEARCHED_BACK)
            .fold(0, |all, back| all | 1 << back)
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

    /// Where the best analysis before the failure took on what it still owes: the start of each phrase that waits,
    /// and the token after each head that lacks a complement.
    fn debts(&self) -> impl Iterator<Item = usize> {
        let last = self.history.len() - 1;
        let Checkpoint { before, token, .. } = &self.history[last];
        let frames = before.first().into_iter().flat_map(|best| self.search.store.frontier(best.top));
        frames.filter(|frame| frame.is_suspended()).filter_map(move |frame| {
            let position = frame.at + u32::from(!frame.is_waiting());
            last.checked_sub(token.position.checked_sub(position)? as usize)
        })
    }

    /// The checkpoint of the nearest predicate that is open in the best analysis before another checkpoint.
    fn predicate_before(&self, at: usize) -> Option<usize> {
        let Checkpoint { before, token, .. } = &self.history[at];
        let predicate =
            self.search.store.frontier(before.first()?.top).find(|frame| frame.status != Status::Absent)?;
        at.checked_sub((token.position - predicate.at) as usize)
    }
}
