//! The checks on loading, so that a grammar never loads silently and then parses nothing.

use rustc_hash::{FxHashMap, FxHashSet};

use super::grammar::TreeSet;
use super::{Adjunction, Grammar, Kind, Tree};

/// What is wrong with a tree, and at which node.
pub(super) struct Fault {
    pub(super) node: usize,
    pub(super) message: String,
}

/// Checks that a tree can be an elementary tree.
pub(super) fn tree(tree: &Tree) -> Result<(), Fault> {
    let root = &tree.nodes[Tree::ROOT];
    let (mut feet, mut anchors) = (0, 0);
    for (index, node) in tree.nodes.iter().enumerate() {
        feet += usize::from(node.kind == Kind::Foot);
        anchors += usize::from(node.kind == Kind::Anchor);
        let label = &node.label;
        let constrained = ![Adjunction::default(), Adjunction::NULL].contains(&node.adjunction);
        let message = match node.kind {
            Kind::Word | Kind::Foot | Kind::Substitution if index == Tree::ROOT => {
                format!("`{label}` cannot be a whole tree; put it under a category, as in `[X {tree}]`")
            }
            Kind::Foot if feet > 1 => "a tree can have only one foot".to_owned(),
            Kind::Foot if *label != root.label => {
                format!("the foot `{label}` does not match the root `{}`", root.label)
            }
            Kind::Anchor if anchors > 1 => {
                "a tree can have only one anchor; make this a co-anchor".to_owned()
            }
            Kind::Coanchor if node.name.is_none() => format!("the co-anchor `{label}` needs a name"),
            kind if kind != Kind::Inner && !node.children.is_empty() => {
                format!("`{label}` is a leaf and cannot have children")
            }
            kind if constrained && !kind.is_site() => format!("nothing can adjoin at the leaf `{label}`"),
            _ => continue,
        };
        return Err(Fault { node: index, message });
    }
    Ok(())
}

/// A label, and whether it is the root of an auxiliary tree.
type Root<'g> = (&'g str, bool);

/// The roots of the trees that can be completed, judged by labels alone.
pub(super) struct Supply<'g>(FxHashSet<Root<'g>>);

/// The nodes that must receive a tree.
fn needs(tree: &Tree) -> impl Iterator<Item = (usize, Root<'_>)> {
    let nodes = tree.nodes.iter().enumerate();
    let open = nodes.filter(|(_, node)| node.kind == Kind::Substitution || node.adjunction.obligatory);
    open.map(|(index, node)| (index, (node.label.as_str(), node.adjunction.obligatory)))
}

/// The sets that need no word from the lexicon or can get one, with their indices.
fn usable(grammar: &Grammar) -> impl Iterator<Item = (usize, &TreeSet)> {
    let mut frames: FxHashMap<&str, Vec<_>> = FxHashMap::default();
    for entry in &grammar.entries {
        frames.entry(&entry.frame.family).or_default().push(&entry.frame);
    }
    grammar.sets.iter().enumerate().filter(move |(_, set)| {
        let anchored =
            frames.get(set.family.as_str()).is_some_and(|all| all.iter().any(|frame| frame.fits(set)));
        anchored || set.find(Kind::Anchor).is_none()
    })
}

impl<'g> Supply<'g> {
    pub(super) fn of(grammar: &'g Grammar) -> Self {
        let trees: Vec<_> =
            usable(grammar).flat_map(|(_, set)| &set.components).map(|part| &part.tree).collect();
        let mut missing: Vec<_> = trees.iter().map(|tree| needs(tree).count()).collect();
        let mut waiting: FxHashMap<Root, Vec<usize>> = FxHashMap::default();
        for (index, tree) in trees.iter().enumerate() {
            needs(tree).for_each(|(_, root)| waiting.entry(root).or_default().push(index));
        }
        let mut complete: Vec<_> = (0..trees.len()).filter(|&index| missing[index] == 0).collect();
        let mut supply = FxHashSet::default();
        while let Some(index) = complete.pop() {
            let root = (trees[index].root().label(), trees[index].is_auxiliary());
            supply.insert(root);
            for user in waiting.remove(&root).unwrap_or_default() {
                missing[user] -= 1;
                complete.extend((missing[user] == 0).then_some(user));
            }
        }
        Self(supply)
    }

    /// The first node of each label that nothing can fill, with its set and component.
    pub(super) fn gaps(&self, grammar: &'g Grammar) -> Vec<(usize, usize, Fault)> {
        let mut seen = FxHashSet::default();
        let mut gaps = Vec::new();
        for (index, set) in usable(grammar) {
            for (at, part) in set.components.iter().enumerate() {
                for (node, root) in needs(&part.tree).filter(|n| !self.0.contains(&n.1) && seen.insert(n.1)) {
                    let verb = if root.1 { "adjoined" } else { "substituted" };
                    let message = format!("no complete tree can be {verb} at `{}` in {}", root.0, part.name);
                    gaps.push((index, at, Fault { node, message }));
                }
            }
        }
        gaps
    }

    /// Says why the start category derives nothing, if that is so.
    pub(super) fn check_start(&self, grammar: &'g Grammar) -> Result<(), String> {
        let start = grammar.start.as_str();
        if self.0.contains(&(start, false)) {
            return Ok(());
        }
        let initial = || grammar.trees().filter(|(_, tree)| !tree.is_auxiliary());
        let mut roots: Vec<_> = initial().map(|(_, tree)| tree.root().label()).collect();
        roots.sort_unstable();
        roots.dedup();
        let reason = if roots.is_empty() {
            "the grammar has no initial tree".to_owned()
        } else if !roots.contains(&start) {
            format!("the roots of the initial trees are {}", roots[..roots.len().min(20)].join(", "))
        } else if let Some((_, _, gap)) = self.gaps(grammar).into_iter().next() {
            gap.message
        } else {
            "no word anchors its trees".to_owned()
        };
        Err(format!("the start category `{start}` derives nothing: {reason}"))
    }
}

/// A node whose top and bottom must be one, since nothing may adjoin there, and cannot be.
pub(super) fn clash(tree: &Tree) -> Option<Fault> {
    let mut store = tree.store.clone();
    let node = tree.nodes.iter().position(|node| {
        let closed = !node.kind.is_site() || node.adjunction == Adjunction::NULL;
        matches!(node.features, [Some(top), Some(bottom)] if closed && !store.unify(top, bottom))
    })?;
    let label = &tree.nodes[node].label;
    Some(Fault {
        node,
        message: format!("the top and bottom of `{label}` clash, and nothing may adjoin there"),
    })
}
