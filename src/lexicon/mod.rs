//! The words of a language: entries, classes, inflection and guesses.

mod classes;
mod head;
mod load;
mod morphology;
mod samples;
mod spelling;

use regex_lite::Regex;

use self::classes::{Classes, Layer};
pub(crate) use self::head::{Contexts, Flags, Give, Grid, Head, Link, Place, Relation, Symbol, Traits};
pub(crate) use self::morphology::{Casing, Found, Label, Stem};
use self::spelling::Spelling;
use crate::features::Features;

/// The most words in a multi-word entry.
pub(crate) const ENTRY_WORDS: usize = 8;

/// The most silent heads in one language.
pub(crate) const SILENT_HEADS: usize = 64;

/// The silent head that stands for the utterance, and licenses what may be a sentence.
pub(crate) const ROOT: &str = "root";

/// An index into the lexicon's heads.
pub(crate) type HeadId = u32;

#[derive(Debug)]
struct Entry {
    /// Its first word.
    word: Symbol,
    /// Its morphemes, outermost first; the last is the stem.
    heads: std::ops::Range<HeadId>,
    rank: u8,
    capital: bool,
    fallback: bool,
    /// Absent from the plain words of a fallback file, which are most of the lexicon.
    names: Option<Box<Names>>,
}

#[derive(Debug)]
struct Names {
    /// The first word, in lower case.
    word: String,
    /// The whole spelling and the lemma, where they are not that.
    spelling: Option<Box<str>>,
    lemma: Option<Box<str>>,
}

impl Entry {
    fn spelling(&self) -> Option<&str> {
        self.names.as_ref()?.spelling.as_deref()
    }

    fn lemma(&self) -> Option<&str> {
        self.names.as_ref()?.lemma.as_deref()
    }
}

/// An inflected form of a class.
#[derive(Debug)]
pub(crate) struct Form {
    class: u32,
    condition: Features,
    spelling: Option<usize>,
    /// The heads that the inflection adds, outermost first.
    affixes: std::ops::Range<HeadId>,
    /// What it does to the stem.
    layers: Vec<Layer>,
}

#[derive(Debug)]
struct Guess {
    head: HeadId,
    patterns: Vec<Regex>,
    reported: bool,
}

/// The phrases that derived grids are built from. A language without one lacks that derivation.
#[derive(Debug, Default)]
pub(crate) struct Derivations {
    /// The case of an object that names none.
    pub object_case: Option<Give>,
    /// The subject of an active verb as it appears in the passive.
    pub demoted_subject: Option<Give>,
    /// A preposition whose object has become the subject.
    pub stranded: Option<Give>,
    /// The subject of an impersonal passive.
    pub impersonal_subject: Option<Give>,
    /// A clause as the subject of a passive.
    pub clausal_subject: Option<Give>,
    /// An object that may follow a particle.
    pub shifted_object: Option<Give>,
    /// An object that conjuncts may share.
    pub shared_object: Option<Give>,
}

#[derive(Debug, Default)]
pub(crate) struct Lexicon {
    pub heads: Vec<Head>,
    /// The heads that the language allows to be silent.
    pub silent: Vec<(String, HeadId)>,
    pub derivations: Derivations,
    pub clitics: Vec<String>,
    pub proclitics: Vec<String>,
    classes: Classes,
    /// In the order of their first words, and then of their files. Sorting is quicker at start-up than hashing.
    entries: Vec<Entry>,
    /// Where the entries of each bucket begin, and where the last ones end.
    buckets: Vec<u32>,
    spellings: Vec<Spelling>,
    forms: Vec<Form>,
    guesses: Vec<Guess>,
}

/// Words are found by the top bits of their symbols first.
const BUCKET_BITS: u32 = 14;

fn bucket(word: Symbol) -> usize {
    (word.0 >> (u64::BITS - BUCKET_BITS)) as usize
}

impl Lexicon {
    fn index_entries(&mut self) {
        self.entries
            .sort_unstable_by_key(|entry| (u128::from(entry.word.0) << 32) | u128::from(entry.heads.start));
        self.buckets = vec![0; (1 << BUCKET_BITS) + 1];
        self.entries.iter().for_each(|entry| self.buckets[bucket(entry.word) + 1] += 1);
        for at in 1..self.buckets.len() {
            self.buckets[at] += self.buckets[at - 1];
        }
    }

    pub fn head(&self, id: HeadId) -> &Head {
        &self.heads[id as usize]
    }

    fn entries_of(&self, word: &str) -> &[Entry] {
        let word = Symbol::of(word);
        let Some(&[start, end]) = self.buckets.get(bucket(word)..bucket(word) + 2) else { return &[] };
        let near = &self.entries[start as usize..end as usize];
        let from = &near[near.partition_point(|entry| entry.word < word)..];
        &from[..from.iter().take_while(|entry| entry.word == word).count()]
    }

    /// Whether some entry begins with this word, given in lower case.
    pub fn lists(&self, word: &str) -> bool {
        !self.entries_of(word).is_empty()
    }

    /// Whether the word has an entry of its own with a capital, or belongs to a closed class.
    pub fn lists_capital(&self, word: &str) -> bool {
        let mut entries = self.entries_of(word).iter().filter(|entry| entry.spelling().is_none());
        entries
            .any(|entry| entry.capital || self.head(entry.heads.start).traits.contains(Traits::CLOSED_CLASS))
    }
}
