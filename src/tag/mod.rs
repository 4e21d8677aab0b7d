//! Tree-adjoining grammars as data: trees, their features, and the files that hold them.

mod check;
pub(crate) mod cursor;
pub(crate) mod features;
pub(crate) mod grammar;
mod notation;
mod read;
mod read_tree;
mod symbol;
pub(crate) mod tree;
pub(crate) mod write;
mod xmg;
mod xmg_lexicon;
mod xml;

pub use grammar::Grammar;
pub(crate) use symbol::Symbol;
pub(crate) use tree::Adjunction;
pub use tree::{Kind, Node, Side, Tree};
