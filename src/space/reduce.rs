//! Reduction (Frank, section 4): undo a substitution where no chain crosses, and an adjunction where one does.

use super::chains::Chain;
use super::view::OperationKind;
use super::{Key, Piece, Seam, Space};
use crate::derivation::Site;
use crate::tag::Kind;

impl<'g> Space<'g> {
    /// Cuts at every seam that can be cut, and releases the trees that are finished.
    pub(super) fn reduce(&mut self) {
        for number in std::mem::take(&mut self.closing) {
            self.open.remove(&number);
        }
        let morpheme =
            self.unreduced.take().filter(|_| self.diary.is_some()).map(|text| (text, self.picture()));
        let mut seams: Vec<Key> =
            self.cells.iter().filter(|(_, cell)| cell.seam.is_some()).map(|(key, _)| key).collect();
        seams.sort_by_key(|&key| self.cells[key].top);
        for key in seams {
            self.cut(key);
        }
        self.release(false);
        if let Some((text, attached)) = morpheme {
            self.note_morpheme(text, attached);
        }
    }

    /// Ends the sentence: nothing can come that would keep a tree open.
    pub(super) fn end(&mut self) {
        self.open.clear();
        self.reduce();
        self.release(true);
    }

    fn cut(&mut self, key: Key) -> Option<()> {
        let seam = self.cells.get(key)?.seam?;
        let crossing: Vec<&Chain<'g>> = self
            .chains
            .iter()
            .filter(|(id, chain)| self.crosses(chain, key, &seam, seam.raised == Some(*id)))
            .map(|(_, chain)| chain)
            .collect();
        if crossing.is_empty() {
            self.cells[key].seam = None;
            return if seam.is_modifier { self.unadjoin_modifier(key) } else { self.unsubstitute(key) };
        }
        let recursion = if seam.is_modifier { None } else { self.recursion(key, &crossing) };
        let settled = crossing.iter().all(|chain| !chain.is_open());
        if let Some((upper, lower)) = recursion {
            self.cells[key].seam = None;
            self.unadjoin(upper, lower, u64::MAX);
        } else if settled && (seam.is_modifier || self.chains.values().all(|chain| !chain.is_open())) {
            // No recursion lies across this seam, so both sides belong to one elementary tree.
            self.cells[key].seam = None;
        }
        Some(())
    }

    /// Whether a chain has, or may come to have, one end on each side of a seam.
    fn crosses(&self, chain: &Chain<'g>, key: Key, seam: &Seam, raised: bool) -> bool {
        // A phrase that heads a chain does so from its position, which stays with the host.
        let head_inside = chain.head.map(|head| head != key && self.is_under(head, key));
        match (head_inside, chain.tail.map(|tail| self.is_under(tail, key))) {
            (Some(head), Some(tail)) => head != tail,
            (Some(false), None) if chain.is_filler => seam.permeable && self.is_alive(key, None),
            (Some(false), None) => raised,
            (None, _) => raised && !chain.is_pro,
            (Some(true), None) => false,
        }
    }

    /// Whether some projection under `top`, and not under `except`, is still on the frontier.
    fn is_alive(&self, top: Key, except: Option<Key>) -> bool {
        let mut nodes = self.open.values().map(|open| open.inner.key);
        nodes.any(|key| self.is_under(key, top) && except.is_none_or(|except| !self.is_under(key, except)))
    }

    /// Two nodes of one label, above and below a seam, with whole chains only in the material between them.
    fn recursion(&self, seam: Key, crossing: &[&Chain<'g>]) -> Option<(Key, Key)> {
        let heads: Vec<Key> = crossing.iter().map(|chain| chain.head).collect::<Option<_>>()?;
        let spine = std::iter::successors(Some(seam), |&key| {
            let cell = &self.cells[key];
            let continues = |child: &&Key| {
                let child = &self.cells[**child];
                child.kind == Kind::Inner && (child.selected || child.owner == cell.owner)
            };
            cell.children.iter().find(continues).copied()
        });
        let is_whole = |key: &Key| {
            let cell = &self.cells[*key];
            cell.parent.is_some_and(|parent| {
                self.cells[parent].owner != cell.owner || self.cells[parent].label != cell.label
            })
        };
        let uppers = self
            .ancestors(seam)
            .skip(1)
            .take_while(|&upper| heads.iter().all(|&head| !self.is_under(head, upper)));
        let uppers: Vec<Key> = uppers.filter(is_whole).collect();
        for lower in spine {
            for &upper in uppers.iter().filter(|&&upper| self.cells[upper].label == self.cells[lower].label) {
                let between = |end: Option<Key>| {
                    end.is_some_and(|end| self.is_under(end, upper) && !self.is_under(end, lower))
                };
                let may_land = |chain: &Chain<'g>| {
                    chain.is_filler
                        && chain.is_open()
                        && !chain.head.is_some_and(|head| self.is_under(head, lower))
                };
                if self.chains.values().any(may_land) && self.is_alive(upper, Some(lower)) {
                    return None;
                }
                if self.chains.values().all(|chain| between(chain.head) == between(chain.tail)) {
                    return Some((upper, lower));
                }
            }
        }
        None
    }

    fn unsubstitute(&mut self, key: Key) -> Option<()> {
        let leaf = self.add(self.cells[key].label.clone(), Kind::Substitution, u32::MAX);
        self.supplant(key, leaf);
        let [root, cell] = self.cells.get_disjoint_mut([key, leaf])?;
        (cell.top, cell.want, cell.index) = (root.top, root.want.take(), root.index.take());
        // The node is split in two, and what it satisfied is satisfied by the half that stays.
        cell.bottom = root.bottom;
        cell.needs = std::mem::take(&mut root.needs);
        self.chains
            .values_mut()
            .filter(|chain| chain.head == Some(key))
            .for_each(|chain| chain.head = Some(leaf));
        self.open
            .values_mut()
            .filter(|open| open.object == Some(key))
            .for_each(|open| open.object = Some(leaf));
        self.pieces.push(Piece { root: key, site: Some(Site::Substituted) });
        self.note(OperationKind::Unsubstitute, |space| space.brackets(key));
        Some(())
    }

    /// Cuts out a modifier that was kept in its host's tree in case a trace turned up in it.
    fn unadjoin_modifier(&mut self, key: Key) -> Option<()> {
        let upper = self.cells[key].parent?;
        let lower = *self.cells[upper].children.iter().find(|&&child| child != key)?;
        self.swap_tops(upper, lower);
        let spot = self.spot(lower);
        self.open
            .values_mut()
            .filter(|open| open.inner.key == upper)
            .for_each(|open| open.inner = spot.clone());
        // Modifiers that adjoined to it since are further out, and go with it.
        self.unadjoin(upper, lower, self.cells[upper].bottom);
        self.cells[upper].owner = u32::MAX;
        Some(())
    }

    /// Takes out what lies between two nodes. It adjoins at the lower one: outside all else if `order` is the greatest.
    fn unadjoin(&mut self, upper: Key, lower: Key, order: u64) {
        let foot = self.add(self.cells[lower].label.clone(), Kind::Foot, u32::MAX);
        self.supplant(lower, foot);
        self.supplant(upper, lower);
        // The spine of an auxiliary tree is never cut.
        for key in self.ancestors(foot).take_while(|&key| key != upper).collect::<Vec<_>>() {
            self.cells[key].seam = None;
        }
        let at = if order == u64::MAX {
            self.cells[lower].selected = std::mem::take(&mut self.cells[upper].selected);
            self.cells[foot].want = self.cells[lower].want.take();
            self.cells[lower].want = self.cells[upper].want.take();
            self.cells[lower].seam = self.cells[upper].seam.take();
            self.cells[lower].top
        } else {
            self.cells[lower].bottom
        };
        self.pieces.push(Piece { root: upper, site: Some(Site::Adjoined { at, order }) });
        self.note(OperationKind::Unadjoin, |space| space.brackets(upper));
    }
}
