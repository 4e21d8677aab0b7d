//! Released elementary trees, and what they add up to: the derived tree and the theta roles.

mod recompose;
mod roles;

use std::fmt;
use std::sync::Arc;

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

pub use self::roles::Role;
pub(crate) use self::roles::{Fact, Referent};
use crate::Node;
use crate::features::{Features, Schema};
use crate::tag::{Kind, Side, Tree};

/// The top or the bottom of a node, unique within a sentence.
pub(crate) type Address = u64;

/// Where an elementary tree goes in the derived tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Site {
    Main,
    /// At the substitution node that has the top of its root.
    Substituted,
    /// Trees that adjoin at one address do so from the inside out, in this order.
    Adjoined {
        at: Address,
        order: u64,
    },
}

/// A node of an elementary tree.
#[derive(Debug, Clone)]
pub(crate) struct Point {
    pub label: String,
    pub kind: Kind,
    pub index: Option<u32>,
    pub depth: usize,
    pub top: Address,
    pub bottom: Address,
    pub want: Option<Features>,
    pub features: Option<Features>,
}

/// A tree that the parser has cut from its working space. It prints as labelled brackets.
#[derive(Debug, Clone)]
pub struct ElementaryTree {
    /// Each before its children.
    pub(crate) points: Vec<Point>,
    pub(crate) facts: Vec<Fact>,
    pub(crate) nodes: Vec<Node>,
    pub(crate) site: Site,
    pub(crate) anchor: String,
    /// The position of the anchor.
    pub(crate) word: usize,
    pub(crate) closed_at: usize,
    pub(crate) schema: Arc<Schema>,
}

impl ElementaryTree {
    /// Whether it adjoins. If not, it is an initial tree.
    pub fn is_auxiliary(&self) -> bool {
        matches!(self.site, Site::Adjoined { .. })
    }

    /// Its lexical head; empty if it has silent heads only.
    pub fn anchor(&self) -> &str {
        &self.anchor
    }

    /// The position of the word at which it left the working space.
    pub fn closed_at(&self) -> usize {
        self.closed_at
    }

    /// Its nodes. The bottom of the root has the phrase's features, and the top of a substitution node or foot
    /// has those that its position demands.
    ///
    /// ```
    /// use unadjoin::tag::Side;
    ///
    /// let parse = unadjoin::Grammar::load("english")?.parse("The dogs bark.");
    /// let dogs = parse.derivation.elementary_trees().iter().find(|tree| tree.anchor() == "dogs").unwrap();
    /// assert_eq!(dogs.tree().root().feature(Side::Bottom, &["agr"]), ["3pl"]);
    /// # Ok::<(), unadjoin::Error>(())
    /// ```
    pub fn tree(&self) -> Tree {
        self.build(true)
    }

    /// Its nodes with their gives and needs, each before its children. There are none unless the parser worked at
    /// [`Detail::Steps`](crate::Detail::Steps).
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// Without indices, so that labels match as a chart parser needs them to.
    pub(crate) fn plain_tree(&self) -> Tree {
        self.build(false)
    }

    fn build(&self, with_indices: bool) -> Tree {
        let mut builder = Builder::default();
        for point in &self.points {
            let node = builder.push(
                indexed(&point.label, point.index.filter(|_| with_indices)),
                point.kind,
                point.depth,
            );
            let want = point.want.filter(|_| matches!(point.kind, Kind::Substitution | Kind::Foot));
            for (side, features) in [(Side::Top, want), (Side::Bottom, point.features)] {
                let Some(features) = features else { continue };
                for feature in
                    self.schema.features.iter().filter(|one| features & one.slot.mask != one.slot.mask)
                {
                    builder.tree.set_feature(node, side, &feature.name, feature.atoms(features));
                }
            }
        }
        builder.tree
    }
}

impl fmt::Display for ElementaryTree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut brackets = Brackets::default();
        for point in &self.points {
            brackets.push(&indexed(&point.label, point.index), point.kind, point.depth);
        }
        f.write_str(&brackets.finish())
    }
}

impl Serialize for ElementaryTree {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut object = serializer.serialize_struct("ElementaryTree", 4)?;
        object.serialize_field("kind", if self.is_auxiliary() { "auxiliary" } else { "initial" })?;
        object.serialize_field("anchor", &self.anchor)?;
        object.serialize_field("tree", &self.to_string())?;
        object.serialize_field("closed_at", &self.closed_at)?;
        object.end()
    }
}

/// The built-in interpreter: it collects the elementary trees of one sentence as they are released.
///
/// ```
/// let grammar = unadjoin::Grammar::load("english")?;
/// let (mut parser, mut derivation) = (grammar.parser(), unadjoin::Derivation::default());
/// for word in grammar.words("Harry seemed to laugh.") {
///     derivation.extend(parser.feed(word).released);
/// }
/// derivation.extend(parser.finish().released);
///
/// let laugher = derivation.roles().into_iter().find(|role| role.predicate == "laugh").unwrap();
/// assert_eq!(laugher.argument.as_deref(), Some("Harry"));
/// assert_eq!(derivation.derived_tree().unwrap().root().label(), "IP");
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Derivation {
    trees: Vec<ElementaryTree>,
}

impl Derivation {
    /// The trees in the order of their release.
    pub fn elementary_trees(&self) -> &[ElementaryTree] {
        &self.trees
    }

    /// Puts the trees back together by substitution and adjunction. None until all of them are there.
    pub fn derived_tree(&self) -> Option<Tree> {
        recompose::recompose(&self.trees, true)
    }

    /// The derived tree without indices, as a chart parser finds it.
    pub(crate) fn plain_tree(&self) -> Option<Tree> {
        recompose::recompose(&self.trees, false)
    }

    /// The overt morphemes in the order in which the engine read them, whatever the trees say.
    pub(crate) fn morphemes(&self) -> Vec<&str> {
        let mut words: Vec<_> = self
            .trees
            .iter()
            .flat_map(|tree| &tree.points)
            .filter(|point| point.kind == Kind::Word)
            .collect();
        words.sort_by_key(|word| word.bottom);
        words.into_iter().map(|word| word.label.as_str()).collect()
    }

    /// The theta roles that the trees so far assign, in the order of their predicates.
    pub fn roles(&self) -> Vec<Role> {
        roles::roles(self.trees.iter().flat_map(|tree| &tree.facts))
    }
}

impl Extend<ElementaryTree> for Derivation {
    fn extend<I: IntoIterator<Item = ElementaryTree>>(&mut self, trees: I) {
        self.trees.extend(trees);
    }
}

/// A label with its index: `t_i`, then `t_j`, and numbers once the letters run out.
pub(crate) fn indexed(label: &str, index: Option<u32>) -> String {
    match index.map(|index| (index, ('i'..='z').nth(index as usize))) {
        None => label.to_owned(),
        Some((_, Some(letter))) => format!("{label}_{letter}"),
        Some((index, None)) => format!("{label}_{}", index + 1),
    }
}

/// Builds a tree from its nodes in order, each with its depth.
struct Builder {
    tree: Tree,
    path: Vec<usize>,
}

impl Default for Builder {
    fn default() -> Self {
        Self { tree: Tree::bare(), path: Vec::new() }
    }
}

impl Builder {
    fn push(&mut self, label: String, kind: Kind, depth: usize) -> usize {
        self.path.truncate(depth);
        let node = self.tree.add(self.path.last().copied(), label, kind);
        self.path.push(node);
        node
    }
}

/// Writes labelled brackets from nodes in order, each with its depth.
#[derive(Default)]
pub(crate) struct Brackets(Builder);

impl Brackets {
    pub fn push(&mut self, label: &str, kind: Kind, depth: usize) {
        self.0.push(label.to_owned(), kind, depth);
    }

    pub fn finish(self) -> String {
        self.0.tree.to_string()
    }
}
