//! Tree-adjoining grammars as data: trees, their features, and the files that hold them.

pub(crate) mod features;
mod notation;
mod symbol;
mod tree;

pub(crate) use symbol::Symbol;
pub(crate) use tree::Adjunction;
pub use tree::{Kind, Node, Side, Tree};
