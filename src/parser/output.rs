//! What the parser says of a word and of a sentence. Each type serialises to the command's JSON.

use std::fmt;

use serde::ser::SerializeMap;
use serde::{Deserialize, Serialize, Serializer};

use super::Difficulty;
use crate::space::{Morpheme, Node, Operation, Space};
use crate::{CrossCheck, Derivation, ElementaryTree, Principle};

/// What the parser makes of a sentence.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// Some analysis satisfies every give, need and constraint.
    Accepted,
    /// No analysis does.
    Rejected,
    /// A limit of search or memory, or a word that could not be guessed, stopped the parser.
    Undecided,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Accepted => "accepted",
            Self::Rejected => "rejected",
            Self::Undecided => "undecided",
        })
    }
}

/// The give, need or constraint that the analysis that came closest did not meet.
///
/// ```
/// let parse = unadjoin::Grammar::load("english")?.parse("Carol tried Ben to swat the fly.");
/// let violation = &parse.violations[0];
/// assert_eq!(violation.principle, unadjoin::Principle::CaseFilter);
/// assert_eq!(parse.words[violation.word], "Ben");
/// assert_eq!(parse.words[parse.failed_at.unwrap()], "to");
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Violation {
    /// The principle that it belongs to.
    pub principle: Principle,
    /// The position of the word at fault, which may come before the word at which the sentence failed.
    pub word: usize,
    /// What is wrong, in a linguist's terms.
    pub message: String,
}

/// The working space of one analysis.
///
/// ```
/// let grammar = unadjoin::Grammar::load("english")?;
/// let mut parser = grammar.parser();
/// parser.feed("Harry");
///
/// let state = parser.state();
/// assert_eq!(state.pieces, ["[DP Harry]"]);
/// let owed = state.nodes.iter().flat_map(|node| &node.needs).filter(|need| need.satisfied_by.is_none());
/// assert_eq!(owed.map(|need| need.relation).collect::<Vec<_>>(), ["theta", "case"]);
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct State {
    /// Its unconnected pieces in labelled brackets, oldest first.
    pub pieces: Vec<String>,
    /// The phrases whose traces are on the stack, from the bottom up.
    pub trace_stack: Vec<String>,
    /// The nodes of all pieces, each before its children.
    pub nodes: Vec<Node>,
}

impl State {
    pub(super) fn of(space: &Space<'_>) -> Self {
        Self { pieces: space.picture(), trace_stack: space.traces(), nodes: space.nodes() }
    }
}

/// The state of the parse after one word. It depends only on the words up to that one.
///
/// ```
/// let grammar = unadjoin::Grammar::load("english")?;
/// let mut parser = grammar.parser();
/// let steps: Vec<_> = "The horse raced past the barn fell".split(' ').map(|word| parser.feed(word)).collect();
///
/// let hardest = steps.iter().max_by(|a, b| a.cost.total_cmp(&b.cost)).unwrap();
/// assert_eq!(hardest.text, "fell");
/// assert!(hardest.viable && hardest.reanalysis);
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// The position of the word, from 0.
    pub word: usize,
    /// The word as typed.
    pub text: String,
    /// Whether any analysis is left.
    pub viable: bool,
    /// How many are kept in parallel.
    pub analyses: usize,
    /// The nodes in the working space of the best one.
    pub nodes: usize,
    /// The height of its trace stack.
    pub traces: usize,
    /// Its projections that still await something after the one being built.
    pub suspended: usize,
    /// Whether the analysis that was best before this word is dead, and a lower-ranked one took over.
    pub reanalysis: bool,
    /// The predicted difficulty of the word.
    pub cost: f64,
    /// The parts of `cost`.
    pub difficulty: Difficulty,
    /// Whether the word is missing from the lexicon.
    pub guessed: bool,
    /// The word as the best analysis has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub morphemes: Option<Vec<Morpheme>>,
    /// What the best analysis did at this word.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub operations: Option<Vec<Operation>>,
    /// Its working space afterwards.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub state: Option<State>,
    /// The elementary trees that have become final. The parser keeps no copy.
    pub released: Vec<ElementaryTree>,
}

/// The end of a sentence that was fed word by word.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Ending {
    /// What the parser makes of the sentence.
    pub verdict: Verdict,
    /// The first word after which no analysis was left; the number of words if the sentence ended too soon.
    pub failed_at: Option<usize>,
    /// At least one, for a rejection.
    pub violations: Vec<Violation>,
    /// The limit that was met, if the verdict is undecided.
    pub reason: Option<String>,
    /// The remaining elementary trees.
    pub released: Vec<ElementaryTree>,
}

/// The result for a whole sentence.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Parse {
    /// The text as given.
    pub sentence: String,
    /// Its words and punctuation marks. Every position is an index into these.
    pub words: Vec<String>,
    /// What the parser makes of the sentence.
    pub verdict: Verdict,
    /// The first word after which no analysis was left; the number of words if the sentence ended too soon.
    pub failed_at: Option<usize>,
    /// At least one, for a rejection.
    pub violations: Vec<Violation>,
    /// The limit that was met, if the verdict is undecided.
    pub reason: Option<String>,
    /// The words that are not in the lexicon.
    pub guessed: Vec<String>,
    /// The trees and roles of the best analysis; empty unless the sentence is accepted.
    pub derivation: Derivation,
    /// What the chart parsers said, if the command has asked them.
    pub(crate) cross_check: Option<CrossCheck>,
    /// One for each word, at [`Detail::Steps`](super::Detail::Steps).
    pub steps: Option<Vec<Step>>,
}

impl Parse {
    /// Whether the verdict is [`Verdict::Accepted`].
    pub fn is_accepted(&self) -> bool {
        self.verdict == Verdict::Accepted
    }
}

impl Serialize for Parse {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_map(None)?;
        object.serialize_entry("sentence", &self.sentence)?;
        object.serialize_entry("words", &self.words)?;
        object.serialize_entry("verdict", &self.verdict)?;
        object.serialize_entry("failed_at", &self.failed_at)?;
        object.serialize_entry("violations", &self.violations)?;
        object.serialize_entry("reason", &self.reason)?;
        object.serialize_entry("guessed", &self.guessed)?;
        object.serialize_entry("tree", &self.derivation.derived_tree().map(|tree| tree.to_string()))?;
        object.serialize_entry("elementary_trees", self.derivation.elementary_trees())?;
        object.serialize_entry("roles", &self.derivation.roles())?;
        if let Some(result) = &self.cross_check {
            object.serialize_entry("cross_check", &result.to_string())?;
        }
        if let Some(steps) = &self.steps {
            object.serialize_entry("steps", steps)?;
        }
        object.end()
    }
}
