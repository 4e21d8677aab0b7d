//! The entry point: chooses an algorithm and takes a sentence through selection, parsing and unification.

use super::forest::{Forest, Report};
use super::index::Index;
use super::links::{Counter, Counters};
use super::rules::Chart;
use super::select::{Input, Scope, Token, select};
use super::table::{Lists, MAX_TOKENS, Table};
use super::unify::{self, Refined};
use super::{cky, earley, restricted, restriction};
use crate::tag::tree::Visit;
use crate::tag::{Grammar, Kind, Tree};
use crate::{Error, Result};

/// A way to fill the chart. All of them find the same derivations.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Algorithm {
    /// `Earley`, the fastest on ordinary input; then, if its chart is too large and the grammar allows it,
    /// `Restricted`, whose chart grows more slowly.
    #[default]
    Auto,
    /// Bottom-up, O(n⁶).
    Cky,
    /// From left to right with prediction, each word's trees tied to its position.
    Earley,
    /// Satta and Schuler's O(n⁵) algorithm, for the grammars that meet their restriction.
    Restricted,
}

impl std::fmt::Display for Algorithm {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(match self {
            Self::Auto => "auto",
            Self::Cky => "cky",
            Self::Earley => "earley",
            Self::Restricted => "restricted",
        })
    }
}

/// How to parse. Start from `Options::default()` and set what differs.
///
/// ```
/// use unadjoin::chart::{Algorithm, Options, Parser};
///
/// let grammar = unadjoin::tag::Grammar::from_text("sums.tag", "start E tree one [E 1] tree plus [E E↓ + E↓]")?;
/// let mut options = Options::default();
/// options.algorithm = Algorithm::Cky;
/// let count = Parser::new(grammar).parse(&["1", "+", "1", "+", "1"], &options)?.count();
/// assert_eq!(count.to_u64(), Some(2));
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The algorithm; `Auto` by default.
    pub algorithm: Algorithm,
    /// The most dominance links that may be open at once; by default as many as the words allow.
    pub max_links: Option<usize>,
    /// Whether to raise the bound on open links from 0, up to `max_links`, and stop at the first that parses.
    pub iterative: bool,
    /// The most items and rule applications that the chart may hold, together; 10 million by default.
    pub limit: usize,
    /// Whether to parse with only the trees that the sentence's words anchor; true by default.
    pub select: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            algorithm: Algorithm::Auto,
            max_links: None,
            iterative: false,
            limit: 10_000_000,
            select: true,
        }
    }
}

impl From<Algorithm> for Options {
    fn from(algorithm: Algorithm) -> Self {
        Self { algorithm, ..Self::default() }
    }
}

/// Items and edges are numbered in 32 bits.
const MAX_LIMIT: usize = 1 << 30;

/// A grammar made ready for parsing. It can be shared between threads.
#[derive(Debug)]
pub struct Parser {
    grammar: Grammar,
    index: Index,
    restriction: Result<()>,
}

impl Parser {
    /// Indexes a grammar.
    pub fn new(grammar: Grammar) -> Self {
        let index = Index::new(&grammar);
        Self { restriction: restriction::check(&grammar, &index), grammar, index }
    }

    /// The grammar.
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// Whether some tree or lexical entry has this word.
    pub(crate) fn knows(&self, word: &str) -> bool {
        self.index.entries.contains_key(word) || self.index.vocabulary.contains(word)
    }

    /// Checks that the grammar meets Satta and Schuler's restriction. The error names a tree and its nodes.
    pub fn check_restriction(&self) -> Result<()> {
        self.restriction.clone()
    }

    /// Parses a sentence. A sentence outside the language gives an empty forest.
    ///
    /// It is an error if the chart outgrows its limit, or if the algorithm does not apply to the grammar.
    pub fn parse(&self, words: &[impl AsRef<str>], options: &Options) -> Result<Forest<'_>> {
        let input = Input::new(words.iter().map(|word| Token::Word(word.as_ref())), false);
        if options.algorithm != Algorithm::Auto {
            return self.iterate(&input, options.algorithm, options);
        }
        self.iterate(&input, Algorithm::Earley, options).or_else(|error| match self.restriction {
            Ok(()) => self.iterate(&input, Algorithm::Restricted, options),
            Err(_) => Err(error),
        })
    }

    /// Whether the grammar derives a tree with just these labels, leaves and shape from its start category.
    ///
    /// The grammar's features must unify; those of `tree` are ignored. It is the tree's bracketed string that
    /// is parsed, so the cost does not depend on how many other trees the sentence has.
    pub fn derives(&self, tree: &Tree) -> Result<bool> {
        if tree.nodes.iter().any(|node| !matches!(node.kind, Kind::Inner | Kind::Word | Kind::Empty)) {
            return Ok(false);
        }
        let tokens = tree.walk().filter_map(|visit| match visit {
            Visit::Enter(node) => Some(match (tree.nodes[node].kind, tree.nodes[node].label.as_str()) {
                (Kind::Word, word) => Token::Word(word),
                (Kind::Empty, label) => Token::Empty(label),
                (_, label) => Token::Open(label),
            }),
            Visit::Leave(node) => (tree.nodes[node].kind == Kind::Inner).then_some(Token::Close),
        });
        Ok(self.run(&Input::new(tokens, true), Algorithm::Earley, &Options::default(), 0)?.is_accepted())
    }

    /// The iterative strategy of Becker and Rambow's section 3, if it is asked for.
    fn iterate(&self, input: &Input<'_>, algorithm: Algorithm, options: &Options) -> Result<Forest<'_>> {
        if !options.iterative {
            return self.run(input, algorithm, options, 0);
        }
        let (mut bound, mut spent) = (0, 0);
        loop {
            let mut forest =
                self.run(input, algorithm, &Options { max_links: Some(bound), ..*options }, spent)?;
            forest.report.links = forest.is_accepted().then_some(bound);
            if forest.is_accepted() || !forest.report.pruned || options.max_links == Some(bound) {
                return Ok(forest);
            }
            (bound, spent) = (bound + 1, forest.report.spent);
        }
    }

    fn run(
        &self,
        input: &Input<'_>,
        algorithm: Algorithm,
        options: &Options,
        spent: usize,
    ) -> Result<Forest<'_>> {
        if input.tokens.len() > MAX_TOKENS {
            return Err(Error::new(format!("the chart takes at most {MAX_TOKENS} tokens")));
        }
        let limit = options.limit.min(MAX_LIMIT);
        let too_large = || Error::new(format!("the chart outgrew its limit of {limit} items and steps"));
        let (fill, scope): (fn(&mut Chart<'_>), _) = match algorithm {
            Algorithm::Auto | Algorithm::Earley => (earley::run, Scope::Tokens),
            Algorithm::Cky => (cky::run, Scope::Words),
            Algorithm::Restricted => {
                self.check_restriction().map(|()| (restricted::run as _, Scope::Words))?
            }
        };
        let scope = if options.select { scope } else { Scope::Lexicon };
        let selection = select(&self.grammar, &self.index, input, scope, limit / 2).ok_or_else(too_large)?;
        let mut chart = Chart {
            selection: &selection,
            tokens: &input.tokens,
            table: Table::new(input.tokens.len(), limit.saturating_sub(spent)),
            lists: Lists::default(),
            counters: Counters::new(&selection.links, options.max_links),
        };
        fill(&mut chart);
        if chart.counters.overflowed {
            let most = Counter::MAX;
            return Err(Error::new(format!(
                "more than {most} combinations of links are open; bound the open links"
            )));
        }
        if chart.table.is_full() {
            return Err(too_large());
        }
        let (items, steps, pruned) = (chart.table.size(), chart.table.steps(), chart.counters.pruned);
        let spent = spent + selection.spots.len() + chart.table.spent();
        let (goal, forest) = (chart.goal(), std::mem::take(&mut chart.table.forest));
        drop(chart);
        let has_features =
            selection.instances.iter().any(|i| i.entry.is_some() || i.component.tree.store.size() > 0);
        let Refined { forest, goal } = match goal {
            Some(goal) if has_features => {
                unify::refine(&selection, &forest, goal, limit).ok_or_else(|| {
                    Error::new(format!(
                        "unification outgrew the limit of {limit} steps; do features grow without end?"
                    ))
                })?
            }
            _ => Refined { forest, goal },
        };
        Ok(Forest::new(
            selection,
            forest,
            goal,
            Report { algorithm, items, steps, spent, pruned, links: None },
        ))
    }
}
