//! The words read so far, as tokens for the engine. Only the latest are remembered.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::Grammar;
use crate::engine::Token;
use crate::grammar::Word;
use crate::lexicon::{Casing, Symbol};
use crate::space::Words;
use crate::text::{WORD_LIMIT, fold, split_index};

/// The least number of tokens that are remembered. The working space is never this far behind.
const REMEMBERED: usize = 512;

/// The most words whose readings one parser keeps at hand.
const AT_HAND: usize = 1 << 14;

/// The readings of recent words, which spares the lock on the grammar's own map. A clone starts empty, so that
/// it stays cheap.
#[derive(Debug, Default)]
struct Familiar<'g>(FxHashMap<(Symbol, Casing), &'g Word>);

impl Clone for Familiar<'_> {
    fn clone(&self) -> Self {
        Self::default()
    }
}

#[derive(Debug, Clone, Default)]
pub(super) struct Sentence<'g> {
    familiar: Familiar<'g>,
    text: String,
    /// For each remembered token, where it ends in `text` and the position of its word.
    recent: Vec<(usize, usize)>,
    forgotten: usize,
    words: usize,
    /// Whether the sentence began in lower case; none before its first letter.
    careless: Option<bool>,
    /// Whether a capital is in order, as after an opening quotation mark.
    fresh: bool,
}

impl<'g> Sentence<'g> {
    pub fn clear(&mut self) {
        self.text.clear();
        self.recent.clear();
        (self.forgotten, self.words, self.careless, self.fresh) = (0, 0, None, false);
    }

    pub fn tokens(&self) -> u32 {
        (self.forgotten + self.recent.len()) as u32
    }

    /// The position of a token's word. For a forgotten token it is exact only if no clitic came before it.
    pub fn word_of(&self, token: u32) -> usize {
        match self.token(token) {
            Some((_, word)) => word,
            None => (token as usize).min(self.words),
        }
    }

    /// Adds a word, and returns its tokens: itself, or a host and its clitics.
    pub fn push(&mut self, word: &str, grammar: &'g Grammar) -> SmallVec<[Token<'g>; 2]> {
        self.forget();
        let word = &word[..word.floor_char_boundary(WORD_LIMIT + 4)];
        let (mut host, mut index) = split_index(word);
        let mut parts: SmallVec<[&str; 2]> = SmallVec::new();
        while parts.len() < 3
            && let Some((rest, clitic)) = grammar.split_clitic(host)
        {
            parts.insert(0, clitic);
            let (bare, own) = split_index(rest);
            (host, index) = (bare, index | own);
        }
        match grammar.split_proclitic(host) {
            Some((clitic, rest)) => parts.insert_from_slice(0, &[clitic, rest]),
            None => parts.insert(0, host),
        }
        let casing = self.casing(host);
        if self.familiar.0.len() >= AT_HAND {
            self.familiar.0.clear();
        }
        let mut tokens = SmallVec::new();
        for (at, part) in parts.iter().enumerate() {
            let (casing, index) = if at == 0 { (casing, index) } else { (Casing::Lower, 0) };
            let symbol = if part.is_ascii() { Symbol::of(part) } else { Symbol::of(&fold(part)) };
            let word =
                *self.familiar.0.entry((symbol, casing)).or_insert_with(|| grammar.word(&fold(part), casing));
            tokens.push(Token { word: Some(word), symbol, position: self.tokens(), index });
            self.text.push_str(part);
            self.recent.push((self.text.len(), self.words));
        }
        self.words += 1;
        tokens
    }

    fn casing(&mut self, word: &str) -> Casing {
        let mut letters = word.chars().filter(|c| c.is_alphanumeric());
        let Some(first) = letters.next() else {
            self.fresh = word != ",";
            return Casing::Lower;
        };
        let starts = self.careless.is_none() | std::mem::take(&mut self.fresh);
        let careless = *self.careless.get_or_insert(first.is_lowercase());
        match first.is_uppercase() {
            true if starts || letters.next().is_some_and(char::is_uppercase) => Casing::Initial,
            true => Casing::Capital,
            false if careless => Casing::Careless,
            false => Casing::Lower,
        }
    }

    fn forget(&mut self) {
        if self.recent.len() >= 2 * REMEMBERED {
            let cut = self.recent[REMEMBERED - 1].0;
            self.text.drain(..cut);
            self.recent.drain(..REMEMBERED);
            self.recent.iter_mut().for_each(|(end, _)| *end -= cut);
            self.forgotten += REMEMBERED;
        }
    }
}

impl Words for Sentence<'_> {
    fn token(&self, position: u32) -> Option<(&str, usize)> {
        let at = (position as usize).checked_sub(self.forgotten)?;
        let &(end, word) = self.recent.get(at)?;
        Some((&self.text[at.checked_sub(1).map_or(0, |before| self.recent[before].0)..end], word))
    }

    fn count(&self) -> usize {
        self.words
    }
}
