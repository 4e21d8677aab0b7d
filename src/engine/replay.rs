//! Where a sentence begins as the last one did, as the halves of a minimal pair do, its analyses are already there.
//!
//! The state after each token is restored exactly, so no result depends on what was parsed before.

use super::beam::{Beam, Checkpoint};
use super::search::Token;
use super::store::Extent;

/// What reading a token came to, besides the analyses.
#[derive(Debug, Clone, Copy)]
pub(super) struct Aftereffects {
    extent: Extent,
    work: u64,
    rise: u32,
    reanalysed: bool,
    overflowed: bool,
    lost: bool,
}

impl<'g> Beam<'g> {
    pub(super) fn aftereffects(&self) -> Aftereffects {
        let Self { rise, reanalysed, lost, ref search, .. } = *self;
        let (extent, work, overflowed) = (search.store.extent(), search.work, search.overflowed);
        Aftereffects { extent, work, rise, reanalysed, overflowed, lost }
    }

    /// Goes back to the start of the sentence that has just ended, if that is still in the history.
    pub(super) fn rewind(&mut self) -> bool {
        let first = self.history.front().filter(|first| first.token.position == 0 && first.after.is_some());
        let Some(first) = first else { return false };
        self.analyses.clone_from(&first.before);
        self.replayed = self.search.root_extent;
        std::mem::swap(&mut self.history, &mut self.earlier);
        true
    }

    /// Takes the token as the last sentence did, if it had the same one here.
    pub(super) fn replay(&mut self, token: Token<'g>) -> bool {
        let is_same = |old: &&Checkpoint<'g>| {
            old.token.word.map(std::ptr::from_ref) == token.word.map(std::ptr::from_ref)
                && (old.token.symbol, old.token.index) == (token.symbol, token.index)
        };
        let after = self.earlier.front().filter(is_same).and_then(|old| old.after);
        let Some((after, next)) = after.zip(self.earlier.get(1)) else {
            self.stop_replaying();
            return false;
        };
        self.analyses.clone_from(&next.before);
        self.history.extend(self.earlier.pop_front());
        (self.rise, self.reanalysed, self.lost) = (after.rise, after.reanalysed, after.lost);
        (self.search.work, self.search.overflowed, self.replayed) =
            (after.work, after.overflowed, after.extent);
        true
    }

    pub(super) fn stop_replaying(&mut self) {
        if !self.earlier.is_empty() {
            self.spare.extend(self.earlier.drain(..).flat_map(Checkpoint::into_lists));
            self.search.store.truncate(self.replayed);
        }
    }
}
