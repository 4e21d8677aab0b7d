//! Multi-word entries, which are read once their last word has come.

use std::collections::VecDeque;

use super::beam::{Beam, Checkpoint};
use super::search::Token;
use crate::grammar::Word;
use crate::lexicon::{ENTRY_WORDS, Symbol};

impl Beam<'_> {
    pub(super) fn goes_on_with_phrase(&self, at: usize) -> bool {
        let Some(before) = at.checked_sub(1).map(|before| &self.history[before]) else { return false };
        let symbol = self.history[at].token.symbol;
        before.in_phrase && phrases(&self.history, at).any(|(from, ..)| from < at)
            || before
                .token
                .word
                .is_some_and(|word| word.longer.iter().any(|(further, _)| further.first() == Some(&symbol)))
    }

    /// Reads the multi-word entries that end with the token at a checkpoint, from the checkpoint where they begin.
    /// So they cost nothing unless they are there. If nothing else can take the token, those `under_way` may.
    pub(super) fn read_phrases(&mut self, at: usize, under_way: bool) {
        if !self.history[at].in_phrase && !under_way {
            return;
        }
        for (from, rest, word) in
            phrases(&self.history, at).filter(|(_, rest, _)| rest.is_empty() != under_way)
        {
            let Checkpoint { before, token, .. } = &self.history[from];
            self.search.read(
                before,
                Token { word: Some(word), ..*token },
                rest,
                self.history[at].token.position,
            );
        }
    }
}

/// The multi-word entries that fit the tokens up to the checkpoint `at`, earliest first: where each begins, the
/// words of it that are still to come, and its readings.
pub(super) fn phrases<'h, 'g>(
    history: &'h VecDeque<Checkpoint<'g>>,
    at: usize,
) -> impl Iterator<Item = (usize, &'g [Symbol], &'g Word)> + 'h {
    (at.saturating_sub(ENTRY_WORDS - 1)..=at).flat_map(move |from| {
        let longer = history[from].token.word.map_or(&[][..], |word| &word.longer);
        longer.iter().filter_map(move |(further, word)| {
            let (read, rest) = further.split_at_checked(at - from)?;
            let matches =
                read.iter().zip(from + 1..).all(|(symbol, later)| history[later].token.symbol == *symbol);
            matches.then_some((from, rest, word))
        })
    })
}
