//! An incremental Government-Binding licensing parser, with TAG chart parsers and compilers.

pub mod chart;
#[doc(hidden)]
pub mod cli;
pub mod compile;
mod error;
pub mod tag;
mod text;

pub use error::{Error, Result};
