//! Compiles HPSG to TAG (Kasper, Kiefer, Netter and Vijay-Shanker).
//!
//! `tdl` reads the file, `types` expands its definitions, and `grammar` finds the schemata and lexical types among
//! them. `project` is the algorithm and `relation` what its later phases learn. `connect` works out which trees
//! can meet, and `emit` writes them.

mod connect;
mod emit;
mod grammar;
mod project;
mod relation;
mod tdl;
mod types;

use super::Compiled;
use crate::tag::cursor::Source;
use crate::{Error, Result};

/// How many feature values one compilation may copy, so that it ends in seconds.
const MAX_WORK: usize = 1_000_000_000;

/// How many it may keep.
const MAX_KEPT: usize = 40_000_000;

/// What a compilation has used.
#[derive(Default)]
struct Budget {
    copied: std::cell::Cell<usize>,
    kept: std::cell::Cell<usize>,
}

impl Budget {
    fn copy(&self, values: usize) -> Result<()> {
        self.copied.set(self.copied.get() + values);
        if self.copied.get() > MAX_WORK || self.kept.get() > MAX_KEPT {
            let limits = format!("{MAX_WORK} feature values copied or {MAX_KEPT} kept");
            return Err(Error::new(format!("the grammar is too large to compile: the limit is {limits}")));
        }
        Ok(())
    }

    fn keep(&self, values: usize) -> Result<()> {
        self.kept.set(self.kept.get() + values);
        self.copy(values)
    }
}

pub(super) fn compile(source: Source<'_>) -> Result<Compiled> {
    let (file, budget) = (tdl::read(source)?, Budget::default());
    let hpsg = grammar::Hpsg::new(source, &file, &budget)?;
    let trees = project::trees(&hpsg)?;
    emit::grammar(&hpsg, connect::connect(&hpsg, trees)?)
}
