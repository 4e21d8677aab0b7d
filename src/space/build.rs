//! Builds X-bar nodes from the engine's operations.
//!
//! X-bar theory is relativised (Fukui and Speas): a head projects to X', and to XP only over a specifier.

use super::view::OperationKind;
use super::{Key, Open, Piece, Seam, Space, Spot, Words};
use crate::derivation::{Fact, Referent, Site};
use crate::engine::{Empty, Op, Voice};
use crate::features::Features;
use crate::grammar::Morpheme;
use crate::lexicon::{Flags, Give, Link, Relation, Traits};
use crate::projection::{Start, State};
use crate::tag::Kind;

/// The number of the projection that stands for the utterance. It has no nodes.
const ROOT: u32 = 0;

impl<'g> Space<'g> {
    pub fn apply(&mut self, op: &Op<'g>, words: &dyn Words) -> Option<()> {
        match *op {
            Op::Project { number: ROOT, .. } => {}
            Op::Project { morpheme, .. } if morpheme.projection.traits.contains(Traits::UNSHOWN) => {}
            Op::Project { number, word, morpheme, start, voice } => {
                self.reduce();
                self.position = words.token(word).map_or(words.count(), |(_, position)| position);
                self.project(
                    number,
                    word,
                    morpheme,
                    start,
                    voice,
                    words.token(word).map_or("", |(text, _)| text),
                );
            }
            Op::Attach { host: ROOT, guest, give, linked, .. } => self.attach_to_root(guest, give, linked)?,
            Op::Attach { host, guest, give, state, want, subject, left, linked, permeable } => {
                if !left && let Some(open) = self.open.get_mut(&guest) {
                    open.subject_features = subject;
                    let state = open.state;
                    self.move_on(guest, state);
                }
                self.move_on(host, state)?;
                let raised = self.link(host, guest, give, left, linked);
                let seam = Seam { is_modifier: give.relation == Relation::Modify, permeable, raised };
                self.attach(host, guest, give, want, left, seam)?;
            }
            Op::Posit { host, give, state, left, empty } => {
                self.move_on(host, state)?;
                self.posit(host, give, left, empty)?;
            }
            Op::Displace { host, foot, give, conjoins } => self.displace(host, foot, give, conjoins)?,
            Op::Reopen { host, owner } => self.reopen(host, owner)?,
            Op::Close { number: ROOT, .. } => self.end(),
            Op::Close { number, features } => {
                let open = self.open.get(&number)?;
                if let Some(cell) = self.cells.get_mut(open.outer.key).filter(|cell| cell.owner == number) {
                    cell.features = Some(features);
                }
                self.closing.push(number);
            }
            Op::Word(token) => {
                self.position = words.token(token).map_or(words.count(), |(_, position)| position);
                self.reduce();
            }
        }
        Some(())
    }

    fn project(
        &mut self,
        number: u32,
        word: u32,
        morpheme: &'g Morpheme,
        start: &'g Start,
        voice: Voice,
        typed: &str,
    ) {
        let head = &*morpheme.projection;
        let bar = if head.phrasal && start.opening.specifier.is_none() { "P" } else { "'" };
        let base = self.add(format!("{}{bar}", head.label), Kind::Inner, number);
        self.cells[base].features = Some(morpheme.features);
        self.pieces.push(Piece { root: base, site: None });
        let (mut leaf, mut word, mut typed) = (None, word, typed.to_owned());
        let mut shown = format!("silent {}", head.label);
        match voice {
            Voice::Overt => {
                shown = morpheme.label.spell(&typed);
                for part in shown.split(' ') {
                    let key = self.add(part.to_owned(), Kind::Word, number);
                    self.adopt(base, key, false);
                    leaf.get_or_insert(key);
                }
                self.unreduced = Some(shown.clone());
            }
            Voice::TraceOf(host) => {
                let key = self.add("t".to_owned(), Kind::Empty, number);
                self.adopt(base, key, false);
                leaf = Some(key);
                (word, typed) =
                    self.open.get(&host).map_or((word, typed), |host| (host.word, host.typed.clone()));
                shown = format!("the trace of {typed}");
                self.head_chain(host, key);
            }
            Voice::Silent => {}
        }
        if voice != Voice::Silent {
            self.cells[base].facts.push(Fact::Word(Referent::Phrase(number), typed.clone()));
        }
        let kind = if voice == Voice::Overt { OperationKind::Project } else { OperationKind::PositEmpty };
        self.note(kind, |space| format!("{shown} as {}", space.cells[base].label));
        let spot = self.spot(base);
        let subject = self.subject_chain(base, start);
        let open = Open {
            head,
            start,
            state: &head.states[start.state],
            word,
            typed,
            base,
            leaf,
            shared: None,
            inner: spot.clone(),
            outer: spot,
            modified: [false; 3],
            subject,
            subject_of: (number, None),
            subject_features: self.grammar.parameters.schema.any,
            object: None,
            head_index: None,
        };
        self.open.insert(number, open);
        self.move_on(number, &head.states[start.state]);
        self.note_needs(base, morpheme.features);
    }

    /// Notes a projection's open gives. Which frame it has come to decides the role of its subject.
    fn move_on(&mut self, number: u32, state: &'g State) -> Option<()> {
        let open = self.open.get_mut(&number)?;
        open.state = state;
        if let (Some(end), Some(base)) = (&state.end, self.cells.get_mut(open.base)) {
            let (phrase, subject) = (Referent::Phrase(number), Referent::Subject(number));
            base.facts.retain(|fact| !matches!(fact, Fact::Role { predicate, .. } if *predicate == number));
            let role = end.role(open.subject_features, &self.grammar.parameters.schema);
            for (role, argument) in [(role, Some(subject)), (end.implicit.clone(), None)] {
                base.facts.extend(role.map(|role| match Relation::named(&role) {
                    Relation::Object => Fact::Same(phrase, subject),
                    _ => Fact::Role { predicate: number, role, argument },
                }));
            }
        }
        Some(())
    }

    /// Puts a new node over `below`, as part of the same projection.
    pub(super) fn layer(&mut self, below: Key, label: Option<String>) -> Key {
        let old = &mut self.cells[below];
        let (label, owner) = (label.unwrap_or_else(|| old.label.clone()), old.owner);
        let above = self.add(label, Kind::Inner, owner);
        self.supplant(below, above);
        self.adopt(above, below, false);
        self.swap_tops(below, above);
        above
    }

    /// Exchanges all that two nodes are to the world above them.
    pub(super) fn swap_tops(&mut self, old: Key, new: Key) {
        if let Some([a, b]) = self.cells.get_disjoint_mut([old, new]) {
            std::mem::swap(&mut a.top, &mut b.top);
            std::mem::swap(&mut a.seam, &mut b.seam);
            std::mem::swap(&mut a.selected, &mut b.selected);
            std::mem::swap(&mut a.want, &mut b.want);
            std::mem::swap(&mut a.features, &mut b.features);
            std::mem::swap(&mut a.index, &mut b.index);
            std::mem::swap(&mut a.needs, &mut b.needs);
        }
        let (old_spot, new_spot) = (self.spot(old), self.spot(new));
        for open in self.open.values_mut() {
            if open.outer.key == old {
                open.outer = new_spot.clone();
            }
            if open.inner.key == old {
                open.inner = old_spot.clone();
            }
        }
        for chain in self.chains.values_mut().filter(|chain| chain.head == Some(old)) {
            chain.head = Some(new);
        }
    }

    /// Makes `child` a daughter in the projection of `host`. Returns the node that is its sister.
    pub(super) fn insert(&mut self, host: u32, child: Key, give: &Give, left: bool) -> Option<Key> {
        let open = self.open.get(&host)?;
        let (inner, leaf) = (open.inner.key, open.leaf);
        let outer = if open.shared.is_some() { inner } else { open.outer.key };
        self.cells.contains_key(inner).then_some(())?;
        let (parent, sister) = match give.relation {
            Relation::Specifier | Relation::Filler | Relation::Operator | Relation::Foot => {
                let label = format!("{}P", open.head.label);
                self.cells.contains_key(outer).then_some(())?;
                (self.layer(outer, Some(label)), outer)
            }
            _ if open.modified[2] => return None,
            _ if open.modified[usize::from(!left)]
                || give.relation == Relation::Modify
                || give.is(Flags::_SUBJECT) =>
            {
                let above = self.layer(inner, None);
                let spot = self.spot(above);
                let open = self.open.get_mut(&host)?;
                open.inner = spot;
                open.modified = [false; 3];
                open.modified[usize::from(!left)] = give.relation == Relation::Modify;
                (above, inner)
            }
            _ => (inner, leaf.unwrap_or(inner)),
        };
        self.adopt(parent, child, left);
        Some(sister)
    }

    /// The root of a phrase that has not been attached yet.
    fn loose_root(&self, number: u32) -> Option<Key> {
        self.ancestors(self.open.get(&number)?.outer.key).last()
    }

    fn attach(
        &mut self,
        host: u32,
        guest: u32,
        give: &'g Give,
        want: Features,
        left: bool,
        seam: Seam,
    ) -> Option<()> {
        let root = self.loose_root(guest)?;
        self.note(OperationKind::Attach, |space| {
            let to = space.open.get(&host).map_or("", |open| &open.inner.label);
            format!("{} to {to} by {}", space.cells[root].label, give.role)
        });
        self.cells[root].want = Some(want);
        self.refer(host, give, Referent::Phrase(guest), root, left);
        let inline = !seam.is_modifier || (seam.permeable && !give.is(Flags::OUTER));
        match inline.then(|| self.insert(host, root, give, left)).flatten() {
            Some(sister) => {
                self.pieces.retain(|piece| piece.root != root);
                let cell = &mut self.cells[root];
                cell.selected = give.relation == Relation::Select && give.link != Link::Parallel;
                cell.seam = (!cell.selected).then_some(seam);
                self.note_licence(sister, root, give, left);
            }
            None => {
                let open = self.open.get_mut(&host)?;
                let outer = give.is(Flags::OUTER) || !seam.is_modifier || open.shared.is_some();
                open.modified[if outer && !left { 2 } else { usize::from(!left) }] |= !(outer && left);
                let spot = if outer { open.outer.clone() } else { open.inner.clone() };
                self.adjoin(root, &spot, outer, left);
            }
        }
        self.fill_specifier(host, root, give);
        Some(())
    }

    /// Makes the loose phrase `root` an auxiliary tree that adjoins at `spot`.
    fn adjoin(&mut self, root: Key, spot: &Spot, at_top: bool, left: bool) {
        let top = self.add(spot.label.clone(), Kind::Inner, u32::MAX);
        let foot = self.add(spot.label.clone(), Kind::Foot, u32::MAX);
        self.supplant(root, top);
        self.adopt(top, foot, false);
        self.adopt(top, root, left);
        self.cells[root].needs.iter_mut().for_each(|need| need.satisfied_by = Some(spot.bottom));
        let site = Site::Adjoined { at: if at_top { spot.top } else { spot.bottom }, order: self.address() };
        self.pieces.iter_mut().filter(|piece| piece.root == top).for_each(|piece| piece.site = Some(site));
        self.note(OperationKind::Unadjoin, |space| space.brackets(top));
    }

    /// The first phrase that the utterance licenses is the sentence. The rest, punctuation mostly, adjoin to it.
    fn attach_to_root(&mut self, guest: u32, give: &'g Give, linked: bool) -> Option<()> {
        self.link(ROOT, guest, give, false, linked);
        let root = self.loose_root(guest)?;
        match self.main.clone() {
            Some(main) => self.adjoin(root, &main, true, false),
            None => {
                self.main = Some(self.spot(root));
                self.pieces
                    .iter_mut()
                    .filter(|piece| piece.root == root)
                    .for_each(|piece| piece.site = Some(Site::Main));
            }
        }
        Some(())
    }

    fn posit(&mut self, host: u32, give: &'g Give, left: bool, empty: Empty) -> Option<()> {
        let label = match empty {
            Empty::Trace(_) => "t",
            Empty::Pronoun => "pro",
            Empty::Ellipsis => "e",
            Empty::Operator => "Op",
        };
        let leaf = self.add(label.to_owned(), Kind::Empty, host);
        let Some(sister) = self.insert(host, leaf, give, left) else {
            self.cells.remove(leaf);
            return None;
        };
        self.note_licence(sister, leaf, give, left);
        let referent = match empty {
            Empty::Trace(owner) => self.land_trace(owner, leaf, sister),
            Empty::Ellipsis if give.is(Flags::_CASE) => Referent::Filler(*self.bereft.insert(host)),
            _ => {
                self.note(OperationKind::PositEmpty, |_| format!("{label} for {}", give.role));
                Referent::Nothing
            }
        };
        self.refer(host, give, referent, leaf, left);
        if give.link == Link::Raise {
            self.end_subject_chain(host);
        }
        self.fill_specifier(host, leaf, give);
        Some(())
    }

    /// Records on `node` what its attachment means for the theta roles.
    fn refer(&mut self, host: u32, give: &Give, guest: Referent, node: Key, left: bool) {
        // A final head shares the subject of the predicate that it has already taken.
        let predicate = self.open.get(&host).map_or(host, |open| open.subject_of.0);
        let facts = &mut self.cells[node].facts;
        match give.relation {
            _ if give.link == Link::Parallel => facts.push(Fact::Also(Referent::Phrase(host), guest)),
            Relation::Select | Relation::Object => facts.push(Fact::Same(Referent::Phrase(host), guest)),
            Relation::Specifier => facts.push(Fact::Same(Referent::Subject(predicate), guest)),
            Relation::Expletive if give.is(Flags::_SUBJECT) => {
                facts.push(Fact::Same(Referent::Subject(host), guest));
            }
            Relation::Filler => facts.push(Fact::Same(Referent::Filler(host), guest)),
            Relation::Theta | Relation::Predicate => {
                let position =
                    if give.is(Flags::_SUBJECT) { Referent::Subject(host) } else { Referent::Object(host) };
                if give.relation == Relation::Theta {
                    let (predicate, role) = (host, give.role.clone());
                    facts.push(match give.is(Flags::EXTRAPOSED) && !left {
                        true => Fact::PutOff { clause: host, role, argument: guest },
                        false => Fact::Role { predicate, role, argument: Some(guest) },
                    });
                }
                if !matches!(give.link, Link::ObjectControl | Link::Control) {
                    facts.push(Fact::Same(position, guest));
                    self.open.entry(host).and_modify(|open| open.object = Some(node));
                }
            }
            _ => {}
        }
    }

    fn displace(&mut self, host: u32, foot: u32, give: &'g Give, conjoins: bool) -> Option<()> {
        let first = self.open.get(&foot)?.clone();
        let root = self.loose_root(host)?;
        let waiting = self
            .loose_root(foot)
            .filter(|&top| self.pieces.iter().any(|one| one.root == top && one.site.is_none()));
        let waiting = waiting.filter(|&top| top == first.outer.key);
        let (own, other) = (Referent::Phrase(host), Referent::Phrase(foot));
        self.note(OperationKind::Attach, |space| {
            format!("{} to {} by foot", first.outer.label, space.cells[root].label)
        });
        if conjoins {
            let spot = if give.is(Flags::INNER) {
                first.shared.as_ref().unwrap_or(&first.inner)
            } else {
                &first.outer
            };
            self.adjoin(root, spot, true, false);
            self.cells[root].facts.extend([Fact::Same(own, other), Fact::Also(other, own)]);
            let open = self.open.get_mut(&host)?;
            // Whatever comes next adjoins beside this tree, at the first conjunct.
            (open.outer, open.shared) = (first.outer.clone(), Some(spot.clone()));
            (open.subject, open.subject_of, open.head_index) =
                (first.subject, first.subject_of, first.head_index);
            return Some(());
        }
        let possessor = match waiting {
            Some(top) => {
                self.pieces.retain(|piece| piece.root != top);
                self.cells[top].seam = Some(Seam { is_modifier: false, permeable: false, raised: None });
                top
            }
            None => self.add(first.outer.label.clone(), Kind::Foot, host),
        };
        let sister = self.insert(host, possessor, give, true)?;
        self.note_licence(sister, possessor, give, true);
        self.cells[root].facts.push(Fact::Same(Referent::Subject(host), Referent::Own(foot)));
        if waiting.is_none() {
            let top = self.loose_root(host)?;
            self.cells[top].label = first.outer.label.clone();
            self.satisfy(Some(top), None, possessor);
            self.cells[top].facts.push(Fact::Replaced(other, own));
            let site = Site::Adjoined { at: first.outer.top, order: self.address() };
            self.pieces
                .iter_mut()
                .filter(|piece| piece.root == top)
                .for_each(|piece| piece.site = Some(site));
        }
        let subject = self.open.get(&host)?.subject;
        self.chains.get_mut(subject)?.is_pro = true;
        Some(())
    }
}
