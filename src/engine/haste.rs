//! The last words of a sentence, when only its verdict is wanted: the best analyses are tried alone first.
//!
//! A rival that is left out costs more than they do, and never gets cheaper. So if they reach the end for no more
//! than the margin, no rival could have left them behind, and the sentence is accepted. Otherwise the words are read
//! again as usual.

use super::beam::{Beam, EPOCH};
use crate::cost::RANK;
use crate::lexicon::ENTRY_WORDS;

/// So many words and marks are read in haste. With more, the best analyses too often fail.
const HASTY_WORDS: usize = 3;

#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Haste {
    is_on: bool,
    /// How many of the latest checkpoints were read in haste.
    tokens: usize,
    /// The most that a rival can have gained since the first of them.
    gained: u32,
    /// The search's `work` and `overflowed` before them. A failed try must leave no mark for the next sentence
    /// to take over.
    counts: (u64, bool),
}

/// What came of trying a token in haste.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Hurried {
    No,
    Done,
    /// Nothing takes the token, and the usual search would find the same.
    Stuck,
}

impl Beam<'_> {
    /// Says how many words are still to come, and that nothing but the verdict will be asked for.
    pub fn expect_words(&mut self, left: usize) {
        let window = self.search.grammar.parameters.settings.reanalysis_window;
        self.haste.is_on |= left == HASTY_WORDS && self.unmerged.is_none() && window > ENTRY_WORDS;
    }

    /// Reads the token of the latest checkpoint in haste, if that is on.
    pub(super) fn hurry(&mut self) -> Hurried {
        if !self.haste.is_on {
            return Hurried::No;
        }
        let (settings, at) = (&self.search.grammar.parameters.settings, self.history.len() - 1);
        if self.haste.tokens == 0 {
            self.haste.counts = (self.search.work, self.search.overflowed);
        }
        self.haste.tokens += 1;
        // A commitment to the best analysis must know all its rivals.
        if self.history[at].token.position % EPOCH < EPOCH - 1 {
            self.redo(at, settings.beam, 0, &mut None);
            let before = &self.history[at].before;
            match self.analyses.first() {
                None if self.haste.tokens == 1 => {
                    self.haste = Haste::default();
                    return Hurried::Stuck;
                }
                None => {}
                Some(_) if self.haste.tokens == 1 => return Hurried::Done,
                Some(best) => {
                    let waiting = before.iter().map(|one| self.store().frame(one.top).waiting).max();
                    let paid = before.iter().map(|one| one.cost).min().unwrap_or(0);
                    self.haste.gained += best.cost.saturating_sub(paid) + waiting.map_or(0, u32::from);
                    if self.haste.gained <= settings.margin * RANK {
                        return Hurried::Done;
                    }
                }
            }
        }
        (self.search.work, self.search.overflowed) = self.haste.counts;
        let first = self.history.len() - std::mem::take(&mut self.haste).tokens;
        std::mem::swap(&mut self.analyses, &mut self.history[first].before);
        for checkpoint in self.history.split_off(first) {
            self.advance(checkpoint.token, None);
            self.spare.extend(checkpoint.into_lists());
        }
        Hurried::Done
    }
}
