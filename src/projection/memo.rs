//! What many projections have in common is worked out once, and shared between threads.

use std::hash::Hash;
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::grids::{Frames, Manner};
use super::trie::{Ingredients, Trie};
use super::{Corner, Modifiers, Projection};
use crate::features::Features;
use crate::lexicon::{Give, Head, Stem};

#[derive(Debug)]
pub(crate) struct Memo<K, V>(Mutex<FxHashMap<K, V>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: Hash + Eq, V: Clone> Memo<K, V> {
    pub fn get(&self, key: K, work_out: impl FnOnce() -> V) -> V {
        let known = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(value) = known().get(&key) {
            return value.clone();
        }
        // Other threads go on meanwhile. If one of them is quicker, its value is the one that counts.
        let value = work_out();
        known().entry(key).or_insert(value).clone()
    }
}

#[derive(Debug, Default)]
pub(crate) struct Memos {
    /// Stems that come to the same head share its projection.
    pub(super) stems: Memo<Stem, Arc<Projection>>,
    pub(super) heads: Memo<Head, Arc<Projection>>,
    pub(super) tries: Memo<Ingredients, Trie>,
    /// By the address of the grid in the lexicon.
    pub(super) frames: Memo<(Option<usize>, Manner), Frames>,
    /// Equal gives are stored once, which keeps those in use in the processor's cache.
    pub(super) gives: Memo<Arc<Give>, Arc<Give>>,
    /// By the addresses of their gives in the lexicon.
    pub(super) modifiers: Memo<Vec<usize>, Arc<Modifiers>>,
    /// The leftward and the rightward gives that a head with these features could satisfy.
    pub(super) matches: Memo<Features, (Corner, [Features; 2])>,
    /// What may wait at the left edge of a phrase with these features.
    pub(super) tiers: Memo<Features, [Corner; 4]>,
}
