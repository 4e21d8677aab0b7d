//! The working space as a caller sees it: nodes with their gives and needs, and what was done to them.

use std::fmt;

use serde::Serialize;

use super::{Key, Space};
use crate::derivation::{Brackets, indexed};
use crate::features::Features;
use crate::lexicon::{self, Flags, Link, Relation};
use crate::tag::Kind;

/// A node of the working space.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Node {
    /// What `parent` and `satisfied_by` call it. It may have left the working space by then.
    pub id: u64,
    /// None for the root of a piece.
    pub parent: Option<u64>,
    /// Its category or morpheme, with its index and any mark of substitution or foot.
    pub label: String,
    /// What it offers its sisters. Open gives of one head may be alternatives.
    pub gives: Vec<Give>,
    /// How it must be licensed.
    pub needs: Vec<Need>,
    #[serde(skip)]
    pub(crate) kind: Kind,
    #[serde(skip)]
    pub(crate) index: Option<u32>,
}

/// The side on which a give is satisfied.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Direction {
    /// Before the head.
    Left,
    /// After the head.
    Right,
}

/// Something that a node offers to a sister.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Give {
    /// The side of that sister.
    pub direction: Direction,
    /// `theta`, `case`, `subject`, `selection`, `modification`, `predication` or `f-features`.
    #[serde(rename = "type")]
    pub relation: &'static str,
    /// The role and the kind of phrase, or the case.
    pub value: String,
    /// The node that satisfies it, if one does yet.
    pub satisfied_by: Option<u64>,
}

/// A way in which a node must be licensed.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Need {
    /// `theta`, which predication or modification also meets, or `case`.
    #[serde(rename = "type")]
    pub relation: &'static str,
    /// The values that would do.
    pub value: String,
    /// The node whose give satisfies it, if one does yet.
    pub satisfied_by: Option<u64>,
}

/// The kinds of thing that the parser does.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum OperationKind {
    /// A morpheme is projected.
    Project,
    /// A give meets a need.
    Attach,
    /// A phrase with an unmet need starts a chain.
    PushTrace,
    /// A give ends a chain.
    PopTrace,
    /// A silent head, pronoun or operator is posited.
    PositEmpty,
    /// An initial tree is cut off.
    Unsubstitute,
    /// An auxiliary tree is cut out.
    Unadjoin,
    /// A finished tree goes to the checkers and leaves the working space.
    Check,
}

/// One thing that the parser did.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Operation {
    /// What it did.
    #[serde(rename = "operation")]
    pub kind: OperationKind,
    /// What it did it to.
    pub detail: String,
}

/// A morpheme, and the pieces of the working space after it, in labelled brackets.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Morpheme {
    /// As the engine sees it: *laughs* is `tns/agr` and `laugh`.
    pub text: String,
    /// Once it is attached.
    pub attached: Vec<String>,
    /// Once the working space is reduced.
    pub reduced: Vec<String>,
    /// The phrases whose traces are on the stack then, from the bottom up.
    pub traces: Vec<String>,
}

impl fmt::Display for Operation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let kind = match self.kind {
            OperationKind::Project => "project",
            OperationKind::Attach => "attach",
            OperationKind::PushTrace => "push trace",
            OperationKind::PopTrace => "pop trace",
            OperationKind::PositEmpty => "posit empty",
            OperationKind::Unsubstitute => "unsubstitute",
            OperationKind::Unadjoin => "unadjoin",
            OperationKind::Check => "check",
        };
        write!(f, "{kind} {}", self.detail)
    }
}

impl fmt::Display for Give {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let arrow = if self.direction == Direction::Left { '←' } else { '→' };
        write!(f, "{arrow} {} {}", self.relation, self.value)
    }
}

impl Give {
    /// A give of the lexicon as Frank's gives: one position may get a role and case at once.
    pub(crate) fn all_of(give: &lexicon::Give, left: bool, grammar: &crate::Grammar) -> Vec<Self> {
        let direction = if left { Direction::Left } else { Direction::Right };
        let (relation, value) = match give.relation {
            Relation::Theta => ("theta", format!("{}:{}", give.role, give.written)),
            Relation::Object => ("theta", give.written.to_string()),
            Relation::Specifier | Relation::Expletive => ("subject", give.written.to_string()),
            Relation::Select | Relation::Particle => ("selection", give.written.to_string()),
            Relation::Modify => ("modification", give.written.to_string()),
            Relation::Predicate => ("predication", give.written.to_string()),
            Relation::Filler | Relation::Operator | Relation::Foot | Relation::Head => {
                ("f-features", give.written.to_string())
            }
        };
        let mut gives = vec![Self { direction, relation, value, satisfied_by: None }];
        if give.is(Flags::_CASE) {
            let exceptional =
                grammar.lexicon.derivations.object_case.as_ref().filter(|_| give.link == Link::Exceptional);
            let case = grammar
                .parameters
                .schema
                .feature("case")
                .map(|case| case.describe(exceptional.unwrap_or(give).value));
            gives.push(Self {
                direction,
                relation: "case",
                value: case.unwrap_or_default(),
                satisfied_by: None,
            });
        }
        gives
    }
}

impl Need {
    /// The needs of a phrase with these features: the theta criterion and the case filter.
    pub(crate) fn all_of(features: Features, grammar: &crate::Grammar) -> Vec<Self> {
        let crate::parameters::Parameters { schema, terms, .. } = &grammar.parameters;
        let value = |feature| schema.feature(feature).map(|one| one.describe(features)).unwrap_or_default();
        let need = |relation, value| Self { relation, value, satisfied_by: None };
        if terms.is_argument(features) {
            vec![need("theta", value("sort")), need("case", value("case"))]
        } else {
            Vec::new()
        }
    }
}

impl Space<'_> {
    pub(super) fn note(&mut self, kind: OperationKind, detail: impl FnOnce(&Self) -> String) {
        if self.diary.is_some() {
            let operation = Operation { kind, detail: detail(self) };
            self.diary.iter_mut().for_each(|diary| diary.operations.push(operation.clone()));
        }
    }

    pub(super) fn note_morpheme(&mut self, text: String, attached: Vec<String>) {
        let morpheme = Morpheme { text, attached, reduced: self.picture(), traces: self.traces() };
        self.diary.iter_mut().for_each(|diary| diary.morphemes.push(morpheme.clone()));
    }

    pub(super) fn note_needs(&mut self, key: Key, features: Features) {
        if self.detailed {
            self.cells[key].needs = Need::all_of(features, self.grammar);
        }
    }

    /// Records that a give of `licenser` is satisfied by `node`, and meets what needs of `node` it can.
    pub(super) fn note_licence(&mut self, licenser: Key, node: Key, give: &lexicon::Give, left: bool) {
        if !self.detailed || !self.cells.contains_key(licenser) {
            return;
        }
        let satisfied_by = Some(self.cells[node].bottom);
        let gives =
            Give::all_of(give, left, self.grammar).into_iter().map(|give| Give { satisfied_by, ..give });
        self.cells[licenser].gives.extend(gives);
        match give.relation {
            Relation::Filler => {}
            Relation::Specifier if give.is(Flags::_CASE) => self.satisfy(Some(node), Some("case"), licenser),
            Relation::Specifier => {}
            _ => self.satisfy(Some(node), None, licenser),
        }
    }

    /// Meets the open needs of a node: those of one type, or all.
    pub(super) fn satisfy(&mut self, node: Option<Key>, relation: Option<&str>, licenser: Key) {
        let by = self.cells.get(licenser).map(|cell| cell.bottom);
        let needs =
            node.and_then(|node| self.cells.get_mut(node)).into_iter().flat_map(|cell| &mut cell.needs);
        for need in needs.filter(|need| relation.is_none_or(|relation| need.relation == relation)) {
            need.satisfied_by = need.satisfied_by.or(by);
        }
    }

    pub(super) fn name(&self, key: Key) -> String {
        indexed(&self.cells[key].label, self.cells[key].index)
    }

    pub(super) fn brackets(&self, top: Key) -> String {
        let mut brackets = Brackets::default();
        for (key, depth) in self.subtree(top) {
            brackets.push(&self.name(key), self.cells[key].kind, depth);
        }
        brackets.finish()
    }

    /// Each piece in labelled brackets, oldest first.
    pub fn picture(&self) -> Vec<String> {
        self.pieces.iter().map(|piece| self.brackets(piece.root)).collect()
    }

    /// The heads of the chains that still lack a trace, oldest first.
    pub fn traces(&self) -> Vec<String> {
        let mut heads: Vec<Key> =
            self.chains.values().filter(|chain| chain.is_open()).filter_map(|chain| chain.head).collect();
        heads.sort_by_key(|&head| self.cells[head].top);
        heads.into_iter().map(|head| self.name(head)).collect()
    }

    /// A node with the gives that have been satisfied.
    pub(super) fn node(&self, key: Key) -> Node {
        let cell = &self.cells[key];
        Node {
            id: cell.bottom,
            parent: cell.parent.map(|parent| self.cells[parent].bottom),
            label: self.name(key) + cell.kind.mark(),
            gives: cell.gives.clone(),
            needs: cell.needs.clone(),
            kind: cell.kind,
            index: cell.index,
        }
    }

    /// All nodes, piece by piece, each before its children, with their open gives too.
    pub fn nodes(&self) -> Vec<Node> {
        let with_open_gives = |(key, _)| {
            let mut node = self.node(key);
            let heads = self.open.values().filter(|open| open.leaf.unwrap_or(open.inner.key) == key);
            for open in heads
                .flat_map(|open| &open.state.edges)
                .flat_map(|edge| Give::all_of(&edge.give, false, self.grammar))
            {
                if !node.gives.contains(&open) {
                    node.gives.push(open);
                }
            }
            node
        };
        self.pieces.iter().flat_map(|piece| self.subtree(piece.root)).map(with_open_gives).collect()
    }
}
