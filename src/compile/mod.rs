//! Compilers from context-free grammars and from HPSG to lexicalised TAG.
//!
//! ```
//! let cfg = "S -> NP VP \n VP -> 'adv' VP | 'v' \n NP -> 'n'";
//! let compiled = unadjoin::compile::cfg("example.cfg", cfg, &[])?;
//! let grammar = unadjoin::tag::Grammar::from_text("example.tag", compiled.text())?;
//! assert!(grammar.trees().any(|(_, tree)| tree.to_string() == "[VP adv VP*]"));
//! # Ok::<(), unadjoin::Error>(())
//! ```

mod cfg;
mod hpsg;

use crate::tag::cursor::Source;
use crate::{Error, Result};

/// What a compiler made.
#[derive(Debug, Clone)]
pub struct Compiled {
    text: String,
    explanation: String,
    trees: usize,
    warnings: Vec<Error>,
}

impl Compiled {
    /// The grammar, as the text of a `.tag` file.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// A paragraph for each tree on where it came from, for people to read.
    pub fn explanation(&self) -> &str {
        &self.explanation
    }

    pub(crate) fn tree_count(&self) -> usize {
        self.trees
    }

    /// The parts of the source that the grammar leaves out.
    pub fn warnings(&self) -> &[Error] {
        &self.warnings
    }
}

/// Lexicalises a context-free grammar in NLTK's notation; `file` names it in messages.
///
/// A rule's head is the first of `heads` that it has, or else is guessed. The heads decide which words anchor
/// the trees, and never which trees are derived.
pub fn cfg(file: &str, text: &str, heads: &[&str]) -> Result<Compiled> {
    cfg::compile(Source { file, text }, heads)
}

/// Compiles an HPSG written in a subset of TDL; `file` names it in messages.
///
/// ```
/// let compiled = unadjoin::compile::hpsg("english.tdl", include_str!("../../examples/grammars/english.tdl"))?;
/// let grammar = unadjoin::tag::Grammar::from_text("english.tag", compiled.text())?;
/// assert!(grammar.trees().any(|(_, tree)| tree.is_auxiliary()));
/// # Ok::<(), unadjoin::Error>(())
/// ```
pub fn hpsg(file: &str, text: &str) -> Result<Compiled> {
    hpsg::compile(Source { file, text })
}
