//! A tree as it is to be drawn, whatever it is a tree of, and whatever it is drawn in.

use rustc_hash::FxHashMap;

use crate::derivation::indexed;
use crate::tag::{Kind, Tree};
use crate::{Derivation, Node, State};

/// The label of an empty category that movement has left.
const TRACE: &str = "t";

/// What a line below a label says.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Tone {
    Plain,
    Open,
    Met,
}

#[derive(Debug, Clone)]
pub(super) struct Label {
    pub text: String,
    /// A subscript; empty if there is none.
    pub index: String,
    pub kind: Kind,
    pub notes: Vec<(Tone, String)>,
    /// Whether the line from its parent is dashed.
    pub dashed: bool,
    pub parent: Option<usize>,
    pub children: Vec<usize>,
    pub depth: usize,
}

impl Label {
    pub fn new(text: &str, kind: Kind) -> Self {
        let text = if text.is_empty() && kind == Kind::Empty { "ε" } else { text }.to_owned();
        let (index, notes, children) = Default::default();
        Self { text, index, kind, notes, dashed: false, parent: None, children, depth: 0 }
    }

    /// `plain` is the label without the index that `full` may have.
    fn indexed(plain: &str, full: &str, kind: Kind) -> Self {
        let index = full.strip_prefix(plain).unwrap_or_default().trim_start_matches('_');
        Self { index: index.to_owned(), ..Self::new(plain, kind) }
    }

    pub fn of_node(node: &Node) -> Self {
        let full = node.label.strip_suffix(node.kind.mark()).unwrap_or(&node.label);
        Self::indexed(full.strip_suffix(&indexed("", node.index)).unwrap_or(full), full, node.kind)
    }

    /// As labelled brackets have it.
    pub fn plain(&self) -> String {
        let joint = if self.index.is_empty() { "" } else { "_" };
        format!("{}{joint}{}{}", self.text, self.index, self.kind.mark())
    }

    /// The text without the bars of a category, and their number.
    pub fn barred(&self) -> (&str, usize) {
        let bare = if self.kind == Kind::Word { &self.text } else { self.text.trim_end_matches('\'') };
        (bare, self.text.len() - bare.len())
    }
}

/// The nodes are in order from left to right, each before its children.
#[derive(Debug, Clone, Default)]
pub(super) struct Figure {
    pub title: String,
    pub nodes: Vec<Label>,
}

impl Figure {
    /// Adds a last child, or the root, and returns its position.
    pub fn push(&mut self, parent: Option<usize>, label: Label) -> usize {
        let at = self.nodes.len();
        parent.iter().for_each(|&parent| self.nodes[parent].children.push(at));
        let depth = parent.map_or(0, |parent| self.nodes[parent].depth + 1);
        self.nodes.push(Label { parent, depth, children: Vec::new(), ..label });
        at
    }

    /// `full` is the same tree as `plain`, with any indices.
    pub fn of_tree(plain: &Tree, full: &Tree) -> Self {
        let (mut figure, mut places) = (Self::default(), vec![0; plain.nodes.len()]);
        for at in plain.preorder() {
            let node = &plain.nodes[at];
            let label = Label::indexed(&node.label, &full.nodes[at].label, node.kind);
            places[at] = figure.push(node.parent.map(|parent| places[parent]), label);
        }
        figure
    }

    pub fn derived(derivation: &Derivation) -> Option<Self> {
        Some(Self::of_tree(&derivation.plain_tree()?, &derivation.derived_tree()?))
    }

    /// The pieces of a working space.
    pub fn of_state(state: &State, notes: impl Fn(&Node) -> Vec<(Tone, String)>) -> Vec<Self> {
        let (mut figures, mut places) = (Vec::<Self>::new(), FxHashMap::default());
        for node in &state.nodes {
            if node.parent.is_none() {
                figures.push(Self::default());
                places.clear();
            }
            if let Some(figure) = figures.last_mut() {
                let parent = node.parent.and_then(|parent| places.get(&parent).copied());
                places.insert(
                    node.id,
                    figure.push(parent, Label { notes: notes(node), ..Label::of_node(node) }),
                );
            }
        }
        figures
    }

    /// The positions of a node and of all that it dominates.
    pub fn span(&self, node: usize) -> std::ops::RangeInclusive<usize> {
        node..=std::iter::successors(Some(node), |&at| self.nodes[at].children.last().copied())
            .last()
            .unwrap_or(node)
    }

    /// Each trace, with the nearest node of its index that c-commands it.
    pub fn movements(&self) -> Vec<(usize, usize)> {
        let antecedent = |trace: usize| {
            let mut path = std::iter::successors(Some(trace), |&at| self.nodes[at].parent);
            path.find_map(|at| {
                let sisters = &self.nodes[self.nodes[at].parent?].children;
                let binds = |&sister: &usize| {
                    // Of two traces that are sisters, only the second has come from the first.
                    let is_later_trace = at == trace && sister > at && self.is_trace(sister);
                    sister != at && !is_later_trace && self.nodes[sister].index == self.nodes[trace].index
                };
                sisters.iter().copied().find(binds)
            })
        };
        let traces = (0..self.nodes.len()).filter(|&at| self.is_trace(at));
        traces.filter_map(|trace| Some((trace, antecedent(trace)?))).collect()
    }

    fn is_trace(&self, at: usize) -> bool {
        let node = &self.nodes[at];
        node.kind == Kind::Empty && node.text == TRACE && !node.index.is_empty()
    }
}
