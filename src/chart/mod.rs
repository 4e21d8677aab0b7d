//! Chart parsers for TAG and V-TAG.
//!
//! ```
//! use unadjoin::chart::{Options, Parser};
//! use unadjoin::tag::Grammar;
//!
//! let text = "start S
//!             tree sleeps [S NP↓ [VP sleeps]]
//!             tree kim [NP Kim]
//!             tree often [VP often VP*]";
//! let parser = Parser::new(Grammar::from_text("example.tag", text)?);
//! let forest = parser.parse(&["Kim", "often", "sleeps"], &Options::default())?;
//! assert_eq!(forest.count().to_u64(), Some(1));
//! for derivation in forest.derivations() {
//!     assert_eq!(derivation.derived_tree().to_string(), "[S [NP Kim] [VP often [VP sleeps]]]");
//! }
//! # Ok::<(), unadjoin::Error>(())
//! ```

// A parse goes through `select` (the trees of the sentence), one of `cky`, `earley` and `restricted` (labels and
// links, by the `rules` that they share, into a `table`), and `unify` (features), and ends as a `forest`.

mod cky;
mod derivation;
mod earley;
mod forest;
mod index;
mod layout;
mod links;
mod packed;
mod parser;
mod restricted;
mod restriction;
mod rules;
mod select;
mod table;
mod unify;

pub use derivation::Derivation;
pub(crate) use derivation::Used;
pub use forest::{Count, Forest};
pub use parser::{Algorithm, Options, Parser};
