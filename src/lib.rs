//! An incremental Government-Binding licensing parser, with TAG chart parsers and compilers.
//!
//! Load a [`Grammar`] once and share it between threads. Parse whole sentences with it, or make a [`Parser`] and
//! feed that word by word.
//!
//! ```
//! use unadjoin::{Grammar, Principle};
//!
//! let grammar = Grammar::load("english")?;
//!
//! let good = grammar.parse("Harry seemed to kiss Sally.");
//! let seem = good.derivation.elementary_trees().iter().find(|tree| tree.anchor() == "seem").unwrap();
//! assert_eq!(seem.to_string(), "[I' tns/agr [V' seem I'*]]");
//!
//! let bad = grammar.parse("Joe seems that the pigeon is dead.");
//! assert_eq!(bad.violations[0].principle, Principle::ThetaCriterion);
//! assert_eq!(bad.words[bad.violations[0].word], "Joe");
//! # Ok::<(), unadjoin::Error>(())
//! ```
//!
//! | to | use |
//! | --- | --- |
//! | add words, change a parameter, or switch a principle off | [`GrammarBuilder`] |
//! | see what is licensed and owed after a word | [`Parser::feed`], [`Step`], [`State`] |
//! | judge a corpus quickly | [`Detail::Verdict`] |
//! | get trees and theta roles | [`Derivation`] |
//! | add a constraint of your own | [`Checker`] |
//! | parse with a TAG, or compile one | [`chart`], [`tag`], [`compile`] |
//!
//! Later releases keep all that is documented here. Types marked `#[non_exhaustive]` may gain fields or variants.
//! The wording of messages is not part of that promise, and neither is a wrong verdict.

pub mod chart;
#[doc(hidden)]
pub mod cli;
pub mod compile;
mod cost;
mod crosscheck;
mod derivation;
mod engine;
mod error;
mod features;
mod grammar;
mod lexicon;
mod notation;
mod parameters;
mod parser;
mod principles;
mod projection;
#[cfg(feature = "python")]
mod python;
mod render;
mod space;
mod suite;
pub mod tag;
mod text;

pub use crosscheck::CrossCheck;
pub use derivation::{Derivation, ElementaryTree, Role};
pub use error::{Error, Result};
pub use grammar::{Grammar, GrammarBuilder};
pub use parser::{Detail, Difficulty, Ending, Parse, Parser, State, Step, Verdict, Violation};
pub use principles::{Checker, Principle};
pub use space::{Direction, Give, Morpheme, Need, Node, Operation, OperationKind};
