//! Lexicalises a context-free grammar by adjunction (Schabes, Abeillé and Joshi, section 2).

mod lexicalise;
mod nltk;
mod normalise;

use super::Compiled;
use crate::Result;
use crate::tag::cursor::Source;

/// How many nodes the trees may have in all. Their number can be exponential in the size of the grammar.
const MAX_NODES: usize = 2_000_000;

pub(super) fn compile(source: Source<'_>, heads: &[&str]) -> Result<Compiled> {
    let cfg = nltk::read(source)?;
    let mut warnings = Vec::new();
    let expansions = normalise::expansions(&cfg, heads, &mut warnings)?;
    Ok(Compiled { warnings, ..lexicalise::trees(&cfg, &expansions)? })
}

fn too_large() -> crate::Error {
    crate::Error::new(format!(
        "lexicalising takes more than {MAX_NODES} nodes, or as much search; other heads may take fewer"
    ))
}
