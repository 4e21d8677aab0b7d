//! Interned feature names and atoms, so that unification compares integers.

use std::sync::{LazyLock, PoisonError, RwLock};

use rustc_hash::FxHashMap;

/// A feature name or an atom. The order of symbols is arbitrary: sort by name before printing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Symbol(u32);

/// Names live as long as the process. Only grammars add to them; sentences never do.
#[derive(Default)]
struct Names {
    symbols: FxHashMap<&'static str, Symbol>,
    names: Vec<&'static str>,
}

static NAMES: LazyLock<RwLock<Names>> = LazyLock::new(RwLock::default);

impl Symbol {
    pub(crate) fn new(name: &str) -> Self {
        if let Some(&symbol) = NAMES.read().unwrap_or_else(PoisonError::into_inner).symbols.get(name) {
            return symbol;
        }
        let mut guard = NAMES.write().unwrap_or_else(PoisonError::into_inner);
        let Names { symbols, names } = &mut *guard;
        let name: &'static str = String::leak(name.to_owned());
        *symbols.entry(name).or_insert_with(|| {
            names.push(name);
            Self(names.len() as u32 - 1)
        })
    }

    pub(crate) fn name(self) -> &'static str {
        NAMES.read().unwrap_or_else(PoisonError::into_inner).names[self.0 as usize]
    }
}
