//! Chains in the working space: where each begins and ends, and the traces, PRO and indices that show it.

use super::view::OperationKind;
use super::{ChainKey, Key, Space};
use crate::derivation::{Fact, Referent};
use crate::lexicon::{Flags, Give, Link, Relation};
use crate::parameters::Direction;
use crate::projection::Start;
use crate::tag::Kind;

#[derive(Debug, Clone, Default)]
pub(super) struct Chain<'g> {
    pub head: Option<Key>,
    pub tail: Option<Key>,
    /// A subject position that has no node yet: the lowest node of its projection, and its give.
    due: Option<(Key, &'g Give)>,
    /// Whether it starts at a filler, and not at a subject.
    pub is_filler: bool,
    /// Whether its head is PRO, which has no node yet.
    pub is_pro: bool,
    index: Option<u32>,
}

impl Chain<'_> {
    /// Whether one end is in the working space and the other is still to come.
    pub fn is_open(&self) -> bool {
        self.head.is_some() != self.tail.is_some()
    }
}

impl<'g> Space<'g> {
    fn new_index(&mut self) -> u32 {
        self.indices += 1;
        self.indices - 1
    }

    /// The index of a node, which is given one if it has none.
    fn index_of(&mut self, key: Key) -> Option<u32> {
        let index = self.cells.get(key)?.index.unwrap_or_else(|| self.new_index());
        Some(*self.cells[key].index.insert(index))
    }

    /// The chain of a new projection's subject.
    pub(super) fn subject_chain(&mut self, base: Key, start: &'g Start) -> ChainKey {
        let give = start.opening.subject.as_deref();
        self.chains.insert(Chain { due: give.map(|give| (base, give)), ..Chain::default() })
    }

    pub(super) fn head_chain(&mut self, host: u32, trace: Key) -> Option<()> {
        let open = self.open.get(&host)?;
        let (head, mut index) = (open.leaf.filter(|_| open.shared.is_none()), open.head_index);
        if let Some(head) = head {
            index = self.index_of(head);
            self.chains.insert(Chain { head: Some(head), tail: Some(trace), index, ..Chain::default() });
        }
        self.cells[trace].index = index;
        Some(())
    }

    /// Starts a chain at a specifier.
    pub(super) fn fill_specifier(&mut self, host: u32, node: Key, give: &Give) -> Option<()> {
        match give.relation {
            Relation::Filler | Relation::Operator => self.push_filler(host, node),
            Relation::Specifier => {
                let index = self.index_of(node);
                let open = self.open.get_mut(&host)?;
                open.subject_of.1 = index;
                let key = open.subject;
                let chain = self.chains.get_mut(key)?;
                (chain.head, chain.index) = (Some(node), index);
                self.note(OperationKind::PushTrace, |space| space.name(node));
                self.complete_subject(key);
            }
            _ => {}
        }
        Some(())
    }

    fn push_filler(&mut self, owner: u32, node: Key) {
        let index = self.index_of(node);
        let chain =
            self.chains.insert(Chain { head: Some(node), is_filler: true, index, ..Chain::default() });
        self.fillers.insert(owner, chain);
        self.note(OperationKind::PushTrace, |space| space.name(node));
    }

    /// A silent operator in the specifier of the conjunction binds the trace in the next conjunct (Munn).
    pub(super) fn reopen(&mut self, host: u32, owner: u32) -> Option<()> {
        let inner = self.open.get(&host)?.inner.key;
        let operator = self.add("Op".to_owned(), Kind::Empty, host);
        let above = self.layer(inner, None);
        self.adopt(above, operator, true);
        if owner == host {
            let gaps = self.bereft.take().into_iter().chain([host]);
            self.cells[operator]
                .facts
                .extend(gaps.map(|gap| Fact::Same(Referent::Filler(gap), Referent::Object(host))));
        }
        self.push_filler(owner, operator);
        Some(())
    }

    /// Ends a filler's chain at `trace`, whose sister is `licenser`.
    pub(super) fn land_trace(&mut self, owner: u32, trace: Key, licenser: Key) -> Referent {
        if let Some(chain) = self.fillers.remove(&owner).and_then(|key| self.chains.get_mut(key)) {
            chain.tail = Some(trace);
            self.cells[trace].index = chain.index;
            let head = chain.head;
            self.satisfy(head, None, licenser);
        }
        self.note(OperationKind::PopTrace, |space| space.name(trace));
        Referent::Filler(owner)
    }

    /// Relates the guest's subject to the host. Returns the chain that raises across the attachment, if one does.
    pub(super) fn link(
        &mut self,
        host: u32,
        guest: u32,
        give: &Give,
        left: bool,
        linked: bool,
    ) -> Option<ChainKey> {
        let below = self.open.get(&guest)?.clone();
        let above = self.open.get(&host).cloned();
        if !linked {
            if give.link == Link::Raise {
                self.end_subject_chain(host);
            }
            if give.link == Link::Exceptional {
                let above = above?;
                self.satisfy(
                    self.chains.get(below.subject)?.head,
                    Some("case"),
                    above.leaf.unwrap_or(above.inner.key),
                );
            }
            return None;
        }
        let abstracted =
            below.start.opening.specifier.as_ref().is_some_and(|give| give.is(Flags::ABSTRACTED));
        let own = if abstracted { Referent::Filler(guest) } else { Referent::Subject(below.subject_of.0) };
        let (antecedent, index) = match (give.link, &above) {
            (Link::Raise, Some(_)) if left => {
                let (subject, subject_of) = (below.subject, below.subject_of);
                // A complement that was put off may be controlled by the object of the verb below.
                let object = Fact::Same(Referent::Object(host), Referent::Object(guest));
                self.cells[below.outer.key].facts.extend([Fact::Same(Referent::Subject(host), own), object]);
                self.open
                    .entry(host)
                    .and_modify(|open| (open.subject, open.subject_of) = (subject, subject_of));
                return Some(subject);
            }
            (Link::Raise | Link::Control | Link::Parallel, Some(above)) => {
                (Referent::Subject(above.subject_of.0), above.subject_of.1)
            }
            (Link::ObjectControl, Some(above)) => {
                (Referent::Object(host), above.object.and_then(|key| self.index_of(key)))
            }
            (Link::Predicated, _) => (Referent::Own(host), None),
            _ => (Referent::Nothing, None),
        };
        self.cells.get_mut(below.outer.key)?.facts.push(Fact::Instead(own, antecedent));
        if abstracted {
            return None;
        }
        let due = self.chains.get_mut(below.subject)?.due.take();
        let raised =
            above.filter(|above| give.link == Link::Raise && self.chains.contains_key(above.subject));
        let key = raised.as_ref().map_or(below.subject, |above| above.subject);
        let chain = &mut self.chains[key];
        chain.due = due;
        if raised.is_none() {
            (chain.is_pro, chain.index) = (true, index);
        }
        let open = self.open.get_mut(&guest)?;
        open.subject = key;
        open.subject_of.1 = index;
        let has_room = |start: &Start| {
            start.opening.specifier.as_ref().filter(|give| give.relation == Relation::Specifier).is_some()
        };
        if chain.is_pro
            && chain.head.is_none()
            && !has_room(below.start)
            && below.head.starts.iter().any(has_room)
        {
            let pro = self.add("PRO".to_owned(), Kind::Empty, guest);
            self.cells[pro].index = self.chains[key].index;
            let above = self.layer(below.outer.key, Some(format!("{}P", below.head.label)));
            self.adopt(above, pro, true);
            let index = self.index_of(pro);
            let chain = &mut self.chains[key];
            (chain.head, chain.index, chain.is_pro) = (Some(pro), index, false);
            self.note(OperationKind::PositEmpty, |space| space.name(pro));
        }
        // A plain modifier is predicated of its host directly, and needs no node for that.
        if give.relation == Relation::Modify && due.is_some() && self.chains[key].head.is_none() {
            self.chains[key].due = None;
        }
        self.complete_subject(key);
        raised.map(|_| key)
    }

    /// Puts the trace, or PRO, in the subject's theta position, once both ends of its chain are known.
    fn complete_subject(&mut self, key: ChainKey) -> Option<()> {
        let chain = self.chains.get_mut(key).filter(|chain| chain.head.is_some() || chain.is_pro)?;
        let (base, give) = chain.due.take().filter(|(base, _)| self.cells.contains_key(*base))?;
        let (head, index) = (chain.head, chain.index);
        let mut tail = base;
        if give.relation == Relation::Theta {
            let owner = self.cells[base].owner;
            tail = self.add(if head.is_some() { "t" } else { "PRO" }.to_owned(), Kind::Empty, owner);
            self.cells[tail].index = index;
            let is_own = |key: &Key| self.cells[*key].owner == owner;
            let top = self.ancestors(base).take_while(is_own).last()?;
            let settings = &self.grammar.parameters.settings;
            let head_final =
                self.cells[top].features.is_some_and(|head| settings.direction(head) == Direction::Final);
            let moved = give.is(Flags::MOVED) && !head_final;
            let parent = if moved { base } else { self.layer(top, None) };
            self.adopt(parent, tail, !moved);
            self.note_licence(if moved { base } else { top }, tail, give, !moved);
            self.note(
                if head.is_some() { OperationKind::PopTrace } else { OperationKind::PositEmpty },
                |space| space.name(tail),
            );
        } else if let Some(cell) =
            head.and_then(|head| self.cells.get_mut(head)).filter(|cell| cell.kind != Kind::Empty)
        {
            cell.index = None;
        }
        self.satisfy(head, Some("theta"), base);
        self.chains[key].tail = head.map(|_| tail);
        Some(())
    }

    /// Ends a subject's chain at a predicate that has no position for it, or at an empty one.
    pub(super) fn end_subject_chain(&mut self, host: u32) -> Option<()> {
        let open = self.open.get(&host)?;
        let (inner, chain) =
            (open.inner.key, self.chains.get_mut(open.subject).filter(|chain| chain.is_open())?);
        chain.tail = Some(inner);
        let head = chain.head;
        self.satisfy(head, Some("theta"), inner);
        Some(())
    }

    /// Forgets the chains that nothing refers to any more.
    pub(super) fn prune_chains(&mut self) {
        let Self { chains, cells, open, .. } = self;
        chains.retain(|key, chain| {
            let ends = [chain.head, chain.tail, chain.due.map(|(base, _)| base)];
            if ends.iter().flatten().any(|&end| !cells.contains_key(end)) {
                *chain = Chain { is_pro: true, index: chain.index, ..Chain::default() };
            }
            chain.head.is_some() || chain.due.is_some() || open.values().any(|open| open.subject == key)
        });
    }
}
