//! An index of the language's rightward gives, so that one mask test tells whether a head could attach at all.

use rustc_hash::FxHashMap;

use crate::features::{Features, Schema};
use crate::lexicon::{Give, Lexicon, Symbol};
use crate::parameters::Parameters;

/// The bit of a give that is not in the index. Every head has it.
const UNKNOWN: usize = 0;

/// Some gives, as a set of their values.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Offers {
    open: Features,
    /// Those that name words, and a bit for each of the words.
    worded: Features,
    words: u64,
}

/// The values that a head could satisfy.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Bid {
    values: Features,
    word: u64,
}

impl Offers {
    #[inline]
    pub fn meets(&self, values: Features) -> bool {
        values.meets(self.open | self.worded)
    }

    pub fn or(self, other: Self) -> Self {
        Self {
            open: self.open | other.open,
            worded: self.worded | other.worded,
            words: self.words | other.words,
        }
    }

    #[inline]
    pub fn may_take(&self, bid: &Bid) -> bool {
        bid.values.meets(if self.words & bid.word == 0 { self.open } else { self.open | self.worded })
    }
}

#[derive(Debug, Default)]
pub(crate) struct Slots {
    incidental: Features,
    values: Vec<Features>,
    numbers: FxHashMap<Features, usize>,
}

fn word_bit(word: Symbol) -> u64 {
    1 << (word.0 % 61)
}

impl Slots {
    pub fn new(lexicon: &Lexicon, parameters: &Parameters) -> Self {
        let mut slots = Self {
            incidental: parameters.terms.incidental(),
            values: vec![parameters.schema.any],
            ..Self::default()
        };
        for head in &lexicon.heads {
            let complements =
                head.grids.iter().flat_map(|(grid, _)| &grid.complements).flat_map(|place| &place.gives);
            for give in complements.chain(head.modifiers.iter().map(|give| &**give)) {
                let value = give.value | slots.incidental;
                slots.numbers.entry(value).or_insert_with(|| {
                    slots.values.push(value);
                    slots.values.len() - 1
                });
            }
        }
        slots
    }

    /// The number of a give's value. Numbers past the last bit share earlier ones.
    pub fn number(&self, give: &Give) -> u8 {
        self.numbers.get(&(give.value | self.incidental)).copied().unwrap_or(UNKNOWN) as u8
    }

    pub fn offers<'g>(&self, gives: impl Iterator<Item = &'g Give>) -> Offers {
        let mut offers = Offers::default();
        for give in gives {
            let bit = Features::bit(self.number(give).into());
            *if give.words.is_empty() { &mut offers.open } else { &mut offers.worded } |= bit;
            offers.words = give.words.iter().fold(offers.words, |all, &word| all | word_bit(word));
        }
        offers
    }

    /// The values that these features match in the features of `mask`.
    pub fn matching(&self, features: Features, mask: Features, schema: &Schema) -> Features {
        let matching =
            self.values.iter().enumerate().filter(|(_, value)| schema.agree(**value, features, mask));
        matching.fold(Features::NONE, |all, (number, _)| all | Features::bit(number))
    }
}

impl Bid {
    pub fn or(self, other: Self) -> Self {
        Self { values: self.values | other.values, word: self.word | other.word }
    }

    pub fn new(values: Features, lemma: Symbol) -> Self {
        Self { values, word: word_bit(lemma) }
    }
}
