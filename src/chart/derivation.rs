//! A derivation tree, and the derived tree that its substitutions and adjunctions build.

use std::collections::BTreeMap;
use std::fmt;

use super::packed::Op;
use super::select::{Instance, Selection};
use crate::tag::features::Store;
use crate::tag::{Kind, Tree};

/// One use of an elementary tree.
struct Use<'f> {
    instance: &'f Instance<'f>,
    /// For a node of the tree, the use that is substituted or adjoined there.
    guests: BTreeMap<usize, usize>,
}

/// Which elementary trees were combined, and where.
///
/// It prints as `(sleeps (1 name/Kim) (2 often))`: a tree's name, with its anchor if it is from a family, and
/// then each tree attached to it, after the Gorn address of the node.
pub struct Derivation<'f> {
    /// The initial tree comes first.
    uses: Vec<Use<'f>>,
}

/// Collects the operations of one proof, from the goal downwards.
#[derive(Default)]
pub(super) struct Builder {
    /// The root spot of each use.
    roots: BTreeMap<usize, u32>,
    /// For a use and a spot, the uses attached there: each after the first at the root of the one before.
    attached: BTreeMap<(usize, u32), std::collections::VecDeque<usize>>,
    last: usize,
}

impl Builder {
    pub(super) const ROOT: usize = 0;

    /// Records an operation on a use, and returns the use that its second antecedent belongs to.
    pub(super) fn record(&mut self, owner: usize, op: Op) -> usize {
        match op {
            Op::Join | Op::Close(_) => return owner,
            Op::Finish(root) | Op::FinishBelow(root) => {
                self.roots.insert(owner, root);
                return owner;
            }
            Op::StackAbove(spot) => self.attached.entry((owner, spot)).or_default().push_front(self.last + 1),
            Op::Attach(spot) | Op::StackBelow(spot) => {
                self.attached.entry((owner, spot)).or_default().push_back(self.last + 1);
            }
        }
        self.last += 1;
        self.last
    }

    pub(super) fn finish<'f>(self, selection: &'f Selection<'f>) -> Derivation<'f> {
        let unattached = |&root| Use { instance: selection.instance_at(root), guests: BTreeMap::new() };
        let mut uses: Vec<_> = self.roots.values().map(unattached).collect();
        for ((mut host, spot), stack) in self.attached {
            let mut node = selection.spot(spot).node as usize;
            for guest in stack {
                uses[host].guests.insert(node, guest);
                (host, node) = (guest, Tree::ROOT);
            }
        }
        Derivation { uses }
    }
}

/// An elementary tree as a derivation uses it, for drawing.
pub(crate) struct Used {
    pub name: String,
    /// With the words that anchor it.
    pub tree: Tree,
    /// The use that it is attached to, and the node of that one's tree.
    pub host: Option<(usize, usize)>,
}

impl Use<'_> {
    fn name(&self) -> String {
        let Instance { component, entry, .. } = self.instance;
        entry.map_or(component.name.to_string(), |entry| format!("{}/{}", component.name, entry.word))
    }
}

impl Derivation<'_> {
    /// The initial tree comes first.
    pub(crate) fn uses(&self) -> Vec<Used> {
        let used = |one: &Use<'_>| {
            let mut tree = one.instance.component.tree.clone();
            for node in 0..tree.nodes.len() {
                one.instance
                    .word_under(node)
                    .into_iter()
                    .for_each(|word| _ = tree.push(node, word, Kind::Word));
            }
            Used { name: one.name(), tree, host: None }
        };
        let mut uses: Vec<_> = self.uses.iter().map(used).collect();
        for (host, one) in self.uses.iter().enumerate() {
            one.guests.iter().for_each(|(&node, &guest)| uses[guest].host = Some((host, node)));
        }
        uses
    }

    /// The derived tree. Each node has the features that unification gave it, as both its top and its bottom.
    pub fn derived_tree(&self) -> Tree {
        let mut store = Store::default();
        let sides: Vec<_> =
            self.uses.iter().map(|u| u.instance.load_features(&mut store).unwrap_or_default()).collect();
        let mut tree = Tree::bare();
        // For each adjoined use: the site whose children go under its foot.
        let mut sites = vec![(0, 0); self.uses.len()];
        // A use, its node, whether adjunction there is dealt with, the parent in the result, and the top so far.
        let mut pending = vec![(Builder::ROOT, Tree::ROOT, false, None, store.any())];
        while let Some((owner, index, below, parent, top)) = pending.pop() {
            let Use { instance, guests } = &self.uses[owner];
            let node = &instance.component.tree.nodes[index];
            let guest = guests.get(&index).filter(|_| !below);
            let parted = guests.contains_key(&index) && node.kind.is_site();
            for (side, &value) in sides[owner].get(index).into_iter().flatten().enumerate() {
                if !parted || below == (side == 1) {
                    store.unify(top, value);
                }
            }
            if let Some(&guest) = guest {
                sites[guest] = (owner, index);
                pending.push((guest, Tree::ROOT, false, parent, top));
            } else if node.kind == Kind::Foot {
                pending.push((sites[owner].0, sites[owner].1, true, parent, top));
            } else {
                let made = tree.add(
                    parent,
                    node.label.clone(),
                    if node.kind.is_site() { Kind::Inner } else { node.kind },
                );
                tree.nodes[made].features = [Some(top); 2];
                if let Some(word) = instance.word_under(index) {
                    tree.push(made, word, Kind::Word);
                }
                pending.extend(
                    node.children.iter().rev().map(|&child| (owner, child, false, Some(made), store.any())),
                );
            }
        }
        for node in &mut tree.nodes {
            node.features = node.features.map(|side| side.filter(|&value| !store.arcs(value).is_empty()));
        }
        tree.store = store;
        tree
    }
}

impl fmt::Display for Derivation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // `None` closes a bracket.
        let mut pending = vec![Some((Builder::ROOT, String::from("(")))];
        while let Some(next) = pending.pop() {
            let Some((index, opening)) = next else {
                f.write_str(")")?;
                continue;
            };
            let Use { instance, guests } = &self.uses[index];
            write!(f, "{opening}{}", self.uses[index].name())?;
            pending.push(None);
            let tree = &instance.component.tree;
            pending.extend(
                guests
                    .iter()
                    .rev()
                    .map(|(&node, &guest)| Some((guest, format!(" ({} ", tree.address(node))))),
            );
        }
        Ok(())
    }
}

impl fmt::Debug for Derivation<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
