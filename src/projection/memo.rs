//! What many projections have in common is worked out once, and shared between threads.

use std::hash::Hash;
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::{Corner, Modifiers};
use crate::features::Features;
use crate::lexicon::Give;

#[derive(Debug)]
pub(super) struct Memo<K, V>(Mutex<FxHashMap<K, V>>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: Hash + Eq, V: Clone> Memo<K, V> {
    pub fn get(&self, key: K, work_out: impl FnOnce() -> V) -> V {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).entry(key).or_insert_with(work_out).clone()
    }
}

#[derive(Debug, Default)]
pub(crate) struct Memos {
    /// Equal gives are stored once, which keeps those in use in the processor's cache.
    pub(super) gives: Memo<Arc<Give>, Arc<Give>>,
    /// By the addresses of their gives in the lexicon.
    pub(super) modifiers: Memo<Vec<usize>, Arc<Modifiers>>,
    /// The leftward and the rightward gives that a head with these features could satisfy.
    pub(super) matches: Memo<Features, (Corner, [Features; 2])>,
    /// What may wait at the left edge of a phrase with these features.
    pub(super) tiers: Memo<Features, [Corner; 4]>,
}
