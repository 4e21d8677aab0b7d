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
    /// The next entry in its bucket.
    next: u32,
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
    /// In the order of their files.
    entries: Vec<Entry>,
    /// The first entry of each bucket. Chains are quicker to set up than a map or a sorted list.
    buckets: Vec<u32>,
    spellings: Vec<Spelling>,
    forms: Vec<Form>,
    guesses: Vec<Guess>,
}

const BUCKET_BITS: u32 = 16;

fn bucket(word: Symbol) -> usize {
    (word.0.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (u64::BITS - BUCKET_BITS)) as usize
}

impl Lexicon {
    fn index_entries(&mut self) {
        self.buckets = vec![u32::MAX; 1 << BUCKET_BITS];
        for (at, entry) in self.entries.iter_mut().enumerate().rev() {
            entry.next = std::mem::replace(&mut self.buckets[bucket(entry.word)], at as u32);
        }
    }

    pub fn head(&self, id: HeadId) -> &Head {
        &self.heads[id as usize]
    }

    fn entries_of(&self, word: Symbol) -> impl Iterator<Item = &Entry> {
        let first = self.buckets.get(bucket(word)).and_then(|&first| self.entries.get(first as usize));
        std::iter::successors(first, |entry| self.entries.get(entry.next as usize))
            .filter(move |entry| entry.word == word)
    }

    /// Whether some entry begins with this word, given in lower case.
    pub fn lists(&self, word: &str) -> bool {
        self.entries_of(Symbol::of(word)).next().is_some()
    }

    /// Whether the word has an entry of its own with a capital, or belongs to a closed class.
    pub fn lists_capital(&self, word: &str) -> bool {
        let mut entries = self.entries_of(Symbol::of(word)).filter(|entry| entry.spelling().is_none());
        entries
            .any(|entry| entry.capital || self.head(entry.heads.start).traits.contains(Traits::CLOSED_CLASS))
    }
}
