//! Hands finished pieces of the working space on as elementary trees.

use super::view::OperationKind;
use super::{Key, Piece, Space};
use crate::derivation::{ElementaryTree, Point, Site};
use crate::tag::Kind;

impl Space<'_> {
    /// Releases each piece that has its place and nothing left open; at the end, all.
    pub(super) fn release(&mut self, all: bool) {
        // The outer of two pieces is the older, so guests leave before their hosts.
        for at in (0..self.pieces.len()).rev() {
            let Piece { root, site } = self.pieces[at];
            if let Some(site) = site.filter(|_| all || self.is_finished(root)) {
                self.pieces.remove(at);
                self.note(OperationKind::Check, |space| space.brackets(root));
                let tree = self.take_tree(root, site);
                self.released.push(tree);
            }
        }
        self.prune_chains();
    }

    fn is_finished(&self, root: Key) -> bool {
        let within = |key: Key| self.is_under(key, root);
        !self.open.values().any(|open| !open.state.edges.is_empty() && within(open.inner.key))
            && !self
                .chains
                .values()
                .any(|chain| chain.is_open() && chain.head.or(chain.tail).is_some_and(within))
            && self.subtree(root).all(|(key, _)| self.cells[key].seam.is_none())
    }

    fn take_tree(&mut self, root: Key, site: Site) -> ElementaryTree {
        let nodes: Vec<_> = self.subtree(root).collect();
        let (anchor, word) = self.anchor(&nodes);
        let viewed = nodes.iter().filter(|_| self.detailed).map(|&(key, _)| self.node(key)).collect();
        let mut facts = Vec::new();
        let cells = nodes.iter().filter_map(|&(key, depth)| Some((self.cells.remove(key)?, depth)));
        let points = cells.map(|(cell, depth)| {
            facts.extend(cell.facts);
            Point {
                label: cell.label,
                kind: cell.kind,
                index: cell.index,
                depth,
                top: cell.top,
                bottom: cell.bottom,
                want: cell.want,
                features: cell.features.filter(|_| depth == 0),
            }
        });
        let points = points.collect();
        ElementaryTree {
            points,
            facts,
            nodes: viewed,
            site,
            anchor,
            word,
            closed_at: self.position,
            schema: self.grammar.parameters.schema.clone(),
        }
    }

    /// The first word that selects no complement within its tree: the lexical head.
    fn anchor(&self, nodes: &[(Key, usize)]) -> (String, usize) {
        let words = || nodes.iter().map(|&(key, _)| &self.cells[key]).filter(|cell| cell.kind == Kind::Word);
        let selectors = nodes
            .iter()
            .map(|&(key, _)| &self.cells[key])
            .filter(|cell| cell.selected && cell.kind == Kind::Inner);
        let selectors: Vec<u32> = selectors.filter_map(|cell| Some(self.cells[cell.parent?].owner)).collect();
        let anchor = words().find(|word| !selectors.contains(&word.owner)).or_else(|| words().next_back());
        anchor.map_or((String::new(), self.position), |word| (word.label.clone(), word.position))
    }
}
