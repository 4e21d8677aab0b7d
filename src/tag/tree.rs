//! Elementary and derived trees (Schabes, Abeillé and Joshi, section 3), in a flat arena.

use super::Symbol;
use super::features::{Store, Value};

/// What a node is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// A phrase or a category. It is the only kind that has children.
    Inner,
    /// A word of the sentence; the label is the word.
    Word,
    /// A leaf that is not pronounced, such as a trace or PRO. Its label may be empty.
    Empty,
    /// A leaf that an initial tree must replace.
    Substitution,
    /// The leaf of an auxiliary tree that takes over what the adjunction site dominated.
    Foot,
    /// The category above the word that selects the tree from its family.
    Anchor,
    /// The category above a further word, which the lexical entry names.
    Coanchor,
}

impl Kind {
    /// Whether an auxiliary tree can adjoin at such a node.
    pub(crate) fn is_site(self) -> bool {
        matches!(self, Self::Inner | Self::Anchor | Self::Coanchor)
    }
}

/// One of a node's two feature structures. Adjunction parts them; otherwise they unify.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Side {
    /// The node as seen from above.
    Top,
    /// The node as seen from below.
    Bottom,
}

/// A node's adjunction constraint. The default lets any tree adjoin, or none.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Adjunction {
    pub(crate) obligatory: bool,
    /// The names of the trees, sets or families that may adjoin, if not all may.
    pub(crate) only: Option<Vec<String>>,
}

impl Adjunction {
    pub(crate) const NULL: Self = Self { obligatory: false, only: Some(Vec::new()) };
    pub(crate) const OBLIGATORY: Self = Self { obligatory: true, only: None };
}

#[derive(Debug, Clone)]
pub(crate) struct NodeData {
    pub(crate) label: String,
    pub(crate) kind: Kind,
    /// What links and lexical entries call the node.
    pub(crate) name: Option<String>,
    pub(crate) adjunction: Adjunction,
    /// Indexed by [`Side`].
    pub(crate) features: [Option<Value>; 2],
    pub(crate) parent: Option<usize>,
    pub(crate) children: Vec<usize>,
}

/// An elementary or a derived tree.
///
/// `{}` prints labelled brackets, such as `[I' tns/agr [V' seem I'*]]`. `{:#}` prints the notation of `.tag`
/// files, with quoting, constraints and features. Two trees are equal when that notation is.
#[derive(Clone)]
pub struct Tree {
    /// The root comes first, and a parent before its children.
    pub(crate) nodes: Vec<NodeData>,
    pub(crate) store: Store,
}

/// One step of a walk round a tree, from left to right.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Visit {
    Enter(usize),
    Leave(usize),
}

impl Tree {
    /// The index of the root.
    pub(crate) const ROOT: usize = 0;

    /// A tree of one node.
    pub(crate) fn new(label: impl Into<String>, kind: Kind) -> Self {
        let mut tree = Self::bare();
        tree.add(None, label.into(), kind);
        tree
    }

    /// A tree that still awaits its root.
    pub(crate) fn bare() -> Self {
        Self { nodes: Vec::new(), store: Store::default() }
    }

    /// Adds a last child to `parent` and returns its index.
    pub(crate) fn push(&mut self, parent: usize, label: impl Into<String>, kind: Kind) -> usize {
        self.add(Some(parent), label.into(), kind)
    }

    /// Like [`Tree::push`], but the first node has no parent.
    pub(crate) fn add(&mut self, parent: Option<usize>, label: String, kind: Kind) -> usize {
        let index = self.nodes.len();
        if let Some(parent) = parent {
            self.nodes[parent].children.push(index);
        }
        let (adjunction, children) = Default::default();
        self.nodes.push(NodeData {
            label,
            kind,
            name: None,
            adjunction,
            features: [None; 2],
            parent,
            children,
        });
        index
    }

    /// Gives a node's feature a choice of atoms, in place of any earlier value.
    pub(crate) fn set_feature<S: AsRef<str>>(
        &mut self,
        node: usize,
        side: Side,
        name: &str,
        atoms: impl IntoIterator<Item = S>,
    ) {
        let name = Symbol::new(name);
        let slot = &mut self.nodes[node].features[side as usize];
        let mut arcs = slot.map_or_else(Vec::new, |old| self.store.arcs(old).to_vec());
        arcs.retain(|arc| arc.0 != name);
        arcs.push((name, self.store.atoms(atoms.into_iter().map(|atom| Symbol::new(atom.as_ref())))));
        *slot = self.store.structure(arcs);
    }

    /// Enters and leaves every node, leaves included.
    pub(crate) fn walk(&self) -> impl Iterator<Item = Visit> + '_ {
        let mut pending = vec![Visit::Enter(Self::ROOT)];
        std::iter::from_fn(move || {
            let visit = pending.pop()?;
            if let Visit::Enter(node) = visit {
                pending.push(Visit::Leave(node));
                pending.extend(self.nodes[node].children.iter().rev().map(|&child| Visit::Enter(child)));
            }
            Some(visit)
        })
    }

    /// The nodes from left to right, each before its children.
    pub(crate) fn preorder(&self) -> impl Iterator<Item = usize> + '_ {
        self.walk().filter_map(|visit| if let Visit::Enter(node) = visit { Some(node) } else { None })
    }

    /// The first node of a kind.
    pub(crate) fn find(&self, kind: Kind) -> Option<usize> {
        self.nodes.iter().position(|node| node.kind == kind)
    }

    /// The node that has this name.
    pub(crate) fn named(&self, name: &str) -> Option<usize> {
        self.nodes.iter().position(|node| node.name.as_deref() == Some(name))
    }

    /// A node and the nodes above it, from the bottom up.
    pub(crate) fn ancestors(&self, node: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(Some(node), |&node| self.nodes[node].parent)
    }

    /// A node's Gorn address: `0` for the root, `2.1` for the first child of its second child.
    pub(crate) fn address(&self, node: usize) -> String {
        let place = |node: usize| self.nodes[self.nodes[node].parent?].children.binary_search(&node).ok();
        let mut places: Vec<_> =
            self.ancestors(node).filter_map(place).map(|at| (at + 1).to_string()).collect();
        places.reverse();
        if places.is_empty() { "0".to_owned() } else { places.join(".") }
    }

    /// The topmost node.
    pub fn root(&self) -> Node<'_> {
        Node { tree: self, index: Self::ROOT }
    }

    /// Whether the tree has a foot.
    pub fn is_auxiliary(&self) -> bool {
        self.find(Kind::Foot).is_some()
    }

    /// The words, from left to right.
    pub fn words(&self) -> impl Iterator<Item = &str> {
        let nodes = self.preorder().map(|node| &self.nodes[node]);
        nodes.filter(|node| node.kind == Kind::Word).map(|node| node.label.as_str())
    }
}

impl PartialEq for Tree {
    fn eq(&self, other: &Self) -> bool {
        self.nodes.len() == other.nodes.len() && format!("{self:#}") == format!("{other:#}")
    }
}

impl Eq for Tree {}

impl std::hash::Hash for Tree {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.preorder().for_each(|node| self.nodes[node].label.hash(state));
    }
}

impl std::fmt::Debug for Tree {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{self:#}")
    }
}

/// A node of a [`Tree`].
#[derive(Clone, Copy)]
pub struct Node<'a> {
    tree: &'a Tree,
    index: usize,
}

impl<'a> Node<'a> {
    fn data(self) -> &'a NodeData {
        &self.tree.nodes[self.index]
    }

    /// The category, or the word.
    pub fn label(self) -> &'a str {
        &self.data().label
    }

    /// What the node is.
    pub fn kind(self) -> Kind {
        self.data().kind
    }

    /// The children, from left to right.
    pub fn children(self) -> impl DoubleEndedIterator<Item = Node<'a>> + ExactSizeIterator {
        self.data().children.iter().map(move |&index| Node { index, ..self })
    }

    /// The atoms that the feature at the end of `path` may be, in alphabetical order.
    ///
    /// There are none if the feature is absent, open, or itself a structure.
    pub fn feature(self, side: Side, path: &[&str]) -> Vec<&'a str> {
        let store = &self.tree.store;
        let step =
            |value, name: &&str| store.arcs(value).iter().find(|arc| arc.0.name() == *name).map(|a| a.1);
        let value = self.data().features[side as usize].and_then(|start| path.iter().try_fold(start, step));
        value.map_or_else(Vec::new, |value| store.names(value))
    }
}

impl std::fmt::Debug for Node<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Node").field("label", &self.label()).field("kind", &self.kind()).finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn seem() -> Tree {
        let mut tree = Tree::new("I'", Kind::Inner);
        tree.push(Tree::ROOT, "tns/agr", Kind::Word);
        let bar = tree.push(Tree::ROOT, "V'", Kind::Inner);
        tree.push(bar, "seem", Kind::Word);
        tree.push(bar, "I'", Kind::Foot);
        tree
    }

    #[test]
    fn brackets_leave_out_what_the_notation_keeps() {
        let mut tree = seem();
        tree.push(Tree::ROOT, "t_1", Kind::Empty);
        tree.push(Tree::ROOT, ",", Kind::Word);
        tree.nodes[2].adjunction = Adjunction::NULL;
        tree.set_feature(4, Side::Top, "form", ["to", "bare"]);
        assert_eq!(tree.to_string(), "[I' tns/agr [V' seem I'*] t_1 ,]");
        assert_eq!(format!("{tree:#}"), r#"[I' tns/agr [V'@NA seem I'*{top={form=bare|to}}] t_1∅ ","]"#);
        assert_eq!(tree.words().collect::<Vec<_>>(), ["tns/agr", "seem", ","]);
    }

    #[test]
    fn equality_sees_features_but_not_the_order_of_building() {
        let (mut a, mut b) = (seem(), seem());
        a.set_feature(0, Side::Top, "x", ["1"]);
        a.set_feature(0, Side::Top, "y", ["2"]);
        b.set_feature(0, Side::Top, "y", ["2"]);
        assert_ne!(a, b);
        b.set_feature(0, Side::Top, "x", ["1"]);
        assert_eq!(a, b);
        assert_eq!(a.root().feature(Side::Top, &["y"]), ["2"]);
    }

    #[test]
    fn a_deep_tree_needs_no_stack() {
        let mut tree = Tree::new("S", Kind::Inner);
        (0..200_000).fold(Tree::ROOT, |parent, _| tree.push(parent, "S", Kind::Inner));
        assert_eq!(tree.to_string().len(), 4 * 200_001 - 1);
        assert_eq!(tree, tree.clone());
    }
}
