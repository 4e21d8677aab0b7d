//! Questions about the analyses that the parser does not report: all of them, and why one of them died.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Detail, Parser, Violation, replay};
use crate::engine::Token;
use crate::lexicon::Symbol;
use crate::{Derivation, Grammar, Parse};

/// The longest sentence whose analyses are listed. Nothing is released meanwhile, so memory grows with it.
const WORD_LIMIT: usize = 100;
/// How many analyses are kept in parallel for that.
const WIDTH: usize = 2000;

/// The analyses of one sentence whose derived trees differ, best first.
#[derive(Debug, Default)]
pub(crate) struct Analyses {
    pub derivations: Vec<Derivation>,
    /// Whether no limit cut the search short.
    pub complete: bool,
}

impl Analyses {
    /// The analysis of `parse` comes first.
    pub fn of(parse: &Parse, grammar: &Grammar) -> Self {
        if !parse.is_accepted() {
            return Self { derivations: Vec::new(), complete: parse.reason.is_none() };
        }
        let mut derivations = vec![parse.derivation.clone()];
        if parse.words.len() > WORD_LIMIT {
            return Self { derivations, complete: false };
        }
        let mut parser = Parser::new(grammar, Detail::Trees);
        parser.beam.unmerged = Some(WIDTH);
        parse.words.iter().for_each(|word| _ = parser.read(word));
        let end =
            Token { word: None, symbol: Symbol::default(), position: parser.sentence.tokens(), index: 0 };
        parser.advance(end);
        for analysis in parser.beam.analyses() {
            let mut derivation = Derivation::default();
            derivation
                .extend(replay(&parser.shared, parser.beam.store(), analysis, &parser.sentence).released);
            derivations.push(derivation);
        }
        let mut seen = FxHashSet::default();
        derivations.retain(|derivation| shape(derivation).is_some_and(|shape| seen.insert(shape)));
        Self { derivations, complete: !parser.beam.has_pruned() }
    }

    pub fn summary(&self) -> String {
        let count = self.derivations.len();
        let caveat = if self.complete { "" } else { "; the search met a limit, so there may be more" };
        format!("{count} {}{caveat}", if count == 1 { "analysis" } else { "analyses" })
    }
}

/// The derived tree with its indices numbered from the left, since their letters depend on the order of work.
fn shape(derivation: &Derivation) -> Option<(String, Vec<usize>)> {
    let (plain, full) = (derivation.plain_tree()?, derivation.derived_tree()?);
    let mut numbers = FxHashMap::default();
    let indices = plain.nodes.iter().zip(&full.nodes).map(|(plain, full)| {
        let next = numbers.len();
        *numbers.entry(full.label.strip_prefix(&plain.label)).or_insert(next)
    });
    Some((plain.to_string(), indices.collect()))
}

impl Parser<'_> {
    /// A parser that has only the rival of this rank, and cannot go back to any other.
    pub(crate) fn following(&self, rank: usize) -> Self {
        let mut parser = self.clone();
        parser.beam.keep_only(rank);
        parser
    }

    /// What is wrong so far, without waiting for the end of the sentence.
    pub(crate) fn explanation(&self) -> Option<Violation> {
        self.clone().violation()
    }
}
