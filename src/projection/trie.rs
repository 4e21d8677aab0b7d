//! The frames of a head, kept together until the input tells them apart.
//!
//! The gives to a head's left are all met at the moment it is read, so each choice of them is a [`Start`]. The
//! gives to its right form a trie of [`State`]s.

use std::sync::{Arc, OnceLock};

use super::grids::{Frame, Manner};
use super::{Corner, Modifiers, Offers, Projector, Silents, Socket};
use crate::cost::RANK;
use crate::features::{Features, Schema};
use crate::lexicon::{Flags, Give, Head, Link, Relation};
use crate::parameters::Parameters;

/// One choice of gives to the left of the head.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Opening {
    /// Complements, nearest first, and a subject that stays in place.
    pub inner: Vec<Arc<Give>>,
    /// The give that the subject's trace satisfies.
    pub subject: Option<Arc<Give>>,
    /// A specifier, filler, operator or foot.
    pub specifier: Option<Arc<Give>>,
    /// Whether the phrase is a predicate, with a subject from somewhere.
    pub predicate: bool,
}

impl Opening {
    /// Takes in another opening, if that differs at most in the role and the sort of its subject.
    fn absorb(&mut self, other: &Self, parameters: &Parameters) -> bool {
        let free = parameters.terms.sort.mask;
        let rest_is_same = (&self.inner, &self.specifier, self.predicate)
            == (&other.inner, &other.specifier, other.predicate);
        match (&mut self.subject, &other.subject) {
            (Some(own), Some(new)) if rest_is_same && own.relation == Relation::Theta => {
                let shape =
                    |give: &Give| (give.relation, give.is(Flags::MOVED), give.share, give.value | free);
                let is_same = shape(own) == shape(new);
                if is_same {
                    Arc::make_mut(own).value |= new.value;
                }
                is_same
            }
            (own, new) => rest_is_same && own == new,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Start {
    pub opening: Opening,
    pub state: usize,
    pub cost: u32,
    /// The categories of the phrases whose place it can take.
    pub feet: u32,
}

impl Start {
    #[inline]
    pub fn specifier(&self) -> Option<Relation> {
        self.opening.specifier.as_ref().map(|give| give.relation)
    }
}

#[derive(Debug)]
pub(crate) struct Edge {
    pub give: Arc<Give>,
    pub next: usize,
    pub cost: u32,
    /// The subjects that the frames through it allow.
    pub subject: Features,
}

/// The end of one or more frames.
#[derive(Debug)]
pub(crate) struct End {
    pub cost: u32,
    pub subject: Features,
    /// The subjects that each frame allows, and their role, commonest first.
    roles: Vec<(Features, Option<Arc<str>>)>,
    /// The role that a passive leaves unsaid.
    pub implicit: Option<Arc<str>>,
}

impl End {
    /// The role of a subject with these features.
    pub fn role(&self, subject: Features, schema: &Schema) -> Option<Arc<str>> {
        let fitting = self.roles.iter().find(|(allowed, _)| schema.holds(*allowed & subject));
        fitting.or(self.roles.first())?.1.clone()
    }
}

/// The gives that may come next to the right.
#[derive(Debug, Default)]
pub(crate) struct State {
    pub edges: Vec<Edge>,
    /// Stands for the categories of the complements that lead to it.
    pub path: u64,
    /// Whether the phrase may stop here.
    pub end: Option<End>,
    /// Whether a modifier may come here.
    pub modifiable: bool,
    /// All the gives that are open here, those to modifiers included.
    pub offers: Offers,
    pub sockets: Vec<Socket>,
    /// The silent heads that could come here, once someone has asked.
    pub silent: OnceLock<[Silents; 2]>,
    /// What may wait here for a later head: as the grammar stands, and with a waiver.
    pub corner: [Corner; 2],
    /// Whether some give here may be met by an empty category other than a trace.
    pub omissible: bool,
}

#[derive(Debug, Clone)]
pub(super) struct Trie {
    pub starts: Arc<[Start]>,
    pub states: Arc<[State]>,
    pub attracts: Option<Arc<Give>>,
}

#[derive(Default)]
struct Draft {
    starts: Vec<Start>,
    states: Vec<State>,
    attracts: Option<Arc<Give>>,
}

/// All that a trie depends on, so the forms of a word share one. Grids and gives are known by their addresses in
/// the lexicon.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Ingredients {
    grids: Vec<(usize, u8)>,
    modifiers: usize,
    manner: Manner,
}

impl Projector<'_> {
    /// `after` has the head's rightward modifiers.
    pub(super) fn trie(&self, head: &Head, after: &Arc<Modifiers>) -> Trie {
        let ingredients = Ingredients {
            grids: head.grids.iter().map(|(grid, rank)| (Arc::as_ptr(grid).addr(), *rank)).collect(),
            modifiers: Arc::as_ptr(after).addr(),
            manner: self.manner(head),
        };
        self.memos.tries.get(ingredients, || {
            let (mut draft, grids) = (Draft::default(), self.frames(head));
            let mut frames: Vec<_> = grids
                .iter()
                .flat_map(|(frames, rank)| {
                    frames.iter().map(|frame| (frame, frame.rank.saturating_add(*rank)))
                })
                .collect();
            frames.sort_by_key(|&(_, rank)| rank);
            frames.into_iter().for_each(|(frame, rank)| self.add_frame(&mut draft, frame, rank));
            draft.states.iter_mut().for_each(|state| self.index(state, after));
            Trie { starts: draft.starts.into(), states: draft.states.into(), attracts: draft.attracts }
        })
    }

    /// Threads a frame through the trie. Frames come cheapest first, so the first new edge bears the extra cost.
    fn add_frame(&self, draft: &mut Draft, frame: &Frame<Arc<Give>>, rank: u8) {
        let Frame { subjects, complements, implicit, .. } = frame;
        let raises = complements.iter().any(|give| give.link == Link::Raise);
        let inner = complements.iter().filter(|give| give.is(Flags::LEFT)).cloned().collect();
        let mut opening = Opening { inner, predicate: raises, ..Opening::default() };
        for give in subjects.iter().cloned() {
            match give.relation {
                Relation::Head => draft.attracts = Some(give),
                Relation::Theta | Relation::Expletive if give.is(Flags::LEFT) => opening.inner.push(give),
                Relation::Theta | Relation::Expletive => opening.subject = Some(give),
                _ => opening.specifier = Some(give),
            }
        }
        opening.predicate |= opening.subject.is_some()
            || opening.inner.iter().any(|give| give.is(Flags::_SUBJECT))
            || opening.specifier.as_ref().is_some_and(|give| give.is(Flags::ABSTRACTED));

        let Draft { starts, states, .. } = draft;
        let cost = u32::from(rank) * RANK;
        let subject = opening.subject.as_ref().map_or(self.parameters.schema.any, |give| give.value);
        let role = opening
            .subject
            .as_ref()
            .filter(|give| give.relation == Relation::Theta)
            .map(|give| give.role.clone());
        let known = starts
            .iter_mut()
            .position(|start| start.opening.absorb(&opening, self.parameters))
            .unwrap_or_else(|| {
                let foot = opening.specifier.as_ref().filter(|give| give.relation == Relation::Foot);
                let feet = foot.map_or(0, |give| self.parameters.terms.cat.bits(give.value));
                starts.push(Start { opening, state: states.len(), cost, feet });
                states.push(State::default());
                starts.len() - 1
            });
        let (mut state, mut left) = (starts[known].state, cost - starts[known].cost);
        for give in complements.iter().filter(|give| !give.is(Flags::LEFT)) {
            let next = states.len();
            let known =
                states[state].edges.iter().position(|edge| edge.give.is_like(give)).unwrap_or_else(|| {
                    states.push(State {
                        path: states[state].path.rotate_left(13)
                            ^ u64::from(self.parameters.terms.cat.bits(give.value)),
                        ..State::default()
                    });
                    states[state].edges.reserve_exact(1);
                    states[state].edges.push(Edge { give: give.clone(), next, cost: left, subject });
                    states[state].edges.len() - 1
                });
            let edge = &mut states[state].edges[known];
            edge.subject |= subject;
            (state, left) = (edge.next, left - edge.cost);
        }
        let end = states[state].end.get_or_insert_with(|| End {
            cost: left,
            subject,
            roles: Vec::new(),
            implicit: implicit.clone(),
        });
        if end.roles.iter().all(|(allowed, _)| *allowed != subject) {
            end.roles.reserve_exact(1);
            end.roles.push((subject, role));
        }
        end.subject |= subject;
    }

    /// Works out the masks that let the engine pass over a state at a glance.
    fn index(&self, state: &mut State, after: &Modifiers) {
        let gives = || state.edges.iter().map(|edge| &*edge.give);
        state.modifiable = state.end.is_some() || gives().any(|give| !give.is(Flags::ADJACENT));
        state.omissible = gives().any(|give| give.is(Flags::ELIDABLE | Flags::ELIDED | Flags::DROPPED));
        state.offers = self.slots.offers(gives());
        state.corner = self.corner(gives());
        state.sockets = Socket::of_complements(&state.edges, self.slots);
        let tiers = [(state.modifiable, after.inner_corner), (state.end.is_some(), after.outer_corner)];
        for (tier, (_, corner)) in tiers.into_iter().enumerate().filter(|(_, (is_open, _))| *is_open) {
            state.offers = state.offers.or(after.offers[tier]);
            state.corner = state.corner.map(|own| own | corner);
            state.sockets.extend(&after.sockets[tier]);
        }
    }
}
