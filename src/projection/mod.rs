//! Projection (Frank, section 3): an entry and the parameters in, a head's gives and needs out.
//!
//! The gives to a head's left are all met at the moment it is read, so each choice of them is a [`Start`]. The
//! gives to its right form a trie of [`State`]s, which keeps the frames of one verb together until the input
//! tells them apart.

mod corner;
mod grids;
mod memo;
mod modifiers;
mod passive;
mod slots;
mod sockets;

use std::sync::{Arc, OnceLock};

pub(crate) use corner::{Corner, Corners, corners, members};

use self::grids::Frame;
pub(crate) use self::memo::{Memo, Memos};
pub(crate) use self::modifiers::Modifiers;
pub(crate) use self::slots::{Bid, Offers, Slots};
pub(crate) use self::sockets::{Bars, Socket, Tier};
use crate::cost::RANK;
use crate::features::{Features, Schema};
use crate::lexicon::{
    Contexts, Derivations, Flags, Give, Head, Lexicon, Link, Relation, SILENT_HEADS, Stem, Traits,
};
use crate::parameters::{Direction, Parameters};

/// A bit for each silent head.
pub(crate) type Silents = u64;

/// For each silent head, the least that it costs to begin its phrase with something.
pub(crate) type Floors = [u8; SILENT_HEADS];

/// The silent heads that a word can come under.
#[derive(Debug, Clone)]
pub(crate) struct Under {
    /// With its features as they are, and with a clash waived.
    pub heads: [Silents; 2],
    /// With the trace stack empty, and with a trace on it.
    pub floors: [Floors; 2],
}

/// One choice of gives to the left of the head.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Opening {
    /// Complements, nearest first, and a subject that stays in place.
    pub inner: Vec<Give>,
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

#[derive(Debug)]
pub(crate) struct Projection {
    pub features: Features,
    pub label: Arc<str>,
    /// Whether its topmost node is an XP even without a specifier.
    pub phrasal: bool,
    pub traits: Traits,
    pub contexts: Contexts,
    /// The classes that its entries name.
    pub classes: Arc<str>,
    pub starts: Vec<Start>,
    pub states: Vec<State>,
    pub before: Arc<Modifiers>,
    pub after: Arc<Modifiers>,
    /// The rightward gives of other heads that it could satisfy: as it is, and with a clash waived.
    pub slots: [Features; 2],
    /// The leftward gives of other heads that it could satisfy, and its own leftward gives.
    pub fits: Corner,
    pub takes: Corner,
    /// Whether a later head may take its place, as a possessive does.
    pub displaceable: bool,
    /// Whether it takes the place of the phrase to its left.
    pub displaces: bool,
    /// Whether it may do without anything to its right.
    pub may_end_at_once: bool,
    /// Whether it is of a category that assigns case, and is not passive.
    pub assigns_case: bool,
    /// Its category, if it could be the antecedent of an ellipsis.
    pub antecedent: u32,
    /// Whether its complements precede it.
    pub head_final: bool,
    /// The head that moves to it.
    pub attracts: Option<Give>,
}

/// All that projection consults besides the entry.
#[derive(Clone, Copy)]
pub(crate) struct Projector<'a> {
    pub parameters: &'a Parameters,
    pub derivations: &'a Derivations,
    pub corners: &'a Corners,
    pub slots: &'a Slots,
    pub memos: &'a Memos,
}

impl Projector<'_> {
    pub fn of_stem(&self, stem: &Stem, lexicon: &Lexicon) -> Arc<Projection> {
        self.memos.stems.get(stem.clone(), || {
            let head = lexicon.realise(stem);
            self.memos.heads.get(head.clone(), || Arc::new(self.project(&head)))
        })
    }

    fn project(&self, head: &Head) -> Projection {
        let Parameters { settings, schema, terms, .. } = self.parameters;
        let category = schema.feature("cat").map(|cat| cat.describe(head.features)).unwrap_or_default();
        let (fits, slots) = self.memos.matches.get(head.features, || {
            let slots =
                [schema.any, terms.fixed].map(|mask| self.slots.matching(head.features, mask, schema));
            (self.corners.fits(head.features, schema), slots)
        });
        let mut projection = Projection {
            features: head.features,
            label: head.label.clone().unwrap_or_else(|| category.into()),
            phrasal: head.label.is_none() && settings.phrasal.meets(head.features),
            traits: head.traits,
            contexts: head.contexts,
            classes: head.written.clone(),
            starts: Vec::new(),
            states: Vec::new(),
            before: self.modifiers(head, Flags::LEFT),
            after: self.modifiers(head, Flags::RIGHT),
            fits,
            slots,
            takes: 0,
            displaceable: self.corners.displaceable(head.features, schema),
            antecedent: if head.traits.contains(Traits::CLOSED_CLASS) {
                0
            } else {
                terms.cat.bits(head.features) & self.corners.elidable & terms.cat.bits(terms.lexical)
            },
            displaces: false,
            may_end_at_once: false,
            assigns_case: settings.case_assigners.meets(head.features)
                && !head.traits.contains(Traits::PASSIVISE),
            head_final: settings.direction(head.features) == Direction::Final,
            attracts: None,
        };
        let mut frames = self.frames(head);
        frames.sort_by_key(|frame| frame.rank);
        for frame in frames {
            self.add_frame(&mut projection, frame);
        }
        self.index(&mut projection);
        projection
    }

    fn share(&self, give: Give) -> Arc<Give> {
        let give = Arc::new(give);
        self.memos.gives.get(give.clone(), || give)
    }

    fn corner<'g>(&self, gives: impl IntoIterator<Item = &'g Give>) -> [Corner; 2] {
        let corners = gives.into_iter().map(|give| {
            let tiers = self
                .memos
                .tiers
                .get(give.value, || self.corners.at_edge(give.value, &self.parameters.schema));
            corner::under(give, tiers)
        });
        corners.fold([0; 2], |all, one| [all[0] | one[0], all[1] | one[1]])
    }

    /// Threads a frame through the trie. Frames come cheapest first, so the first new edge bears the extra cost.
    fn add_frame(&self, projection: &mut Projection, frame: Frame) {
        let Frame { subjects, complements, implicit, rank } = frame;
        let raises = complements.iter().any(|give| give.link == Link::Raise);
        let (inner, right): (Vec<_>, Vec<_>) = complements.into_iter().partition(|give| give.is(Flags::LEFT));
        let mut opening = Opening { inner, predicate: raises, ..Opening::default() };
        for give in subjects {
            match give.relation {
                Relation::Head => projection.attracts = Some(give),
                Relation::Theta | Relation::Expletive if give.is(Flags::LEFT) => opening.inner.push(give),
                Relation::Theta | Relation::Expletive => opening.subject = Some(self.share(give)),
                _ => opening.specifier = Some(self.share(give)),
            }
        }
        opening.predicate |= opening.subject.is_some()
            || opening.inner.iter().any(|give| give.is(Flags::_SUBJECT))
            || opening.specifier.as_ref().is_some_and(|give| give.is(Flags::ABSTRACTED));

        let Projection { starts, states, .. } = projection;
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
                starts.push(Start { opening, state: states.len(), cost });
                states.push(State::default());
                starts.len() - 1
            });
        let (mut state, mut left) = (starts[known].state, cost - starts[known].cost);
        for give in right {
            let next = states.len();
            let known =
                states[state].edges.iter().position(|edge| edge.give.is_like(&give)).unwrap_or_else(|| {
                    states.push(State {
                        path: states[state].path.rotate_left(13)
                            ^ u64::from(self.parameters.terms.cat.bits(give.value)),
                        ..State::default()
                    });
                    states[state].edges.push(Edge { give: self.share(give), next, cost: left, subject });
                    states[state].edges.len() - 1
                });
            let edge = &mut states[state].edges[known];
            edge.subject |= subject;
            (state, left) = (edge.next, left - edge.cost);
        }
        let end = states[state].end.get_or_insert(End { cost: left, subject, roles: Vec::new(), implicit });
        end.roles.push((subject, role));
        end.subject |= subject;
    }

    /// Works out the masks that let the engine pass over a head or a state at a glance.
    fn index(&self, projection: &mut Projection) {
        let Projection { starts, states, before, after, .. } = projection;
        for state in states.iter_mut() {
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
        let openings = || starts.iter().map(|start| &start.opening);
        let leftward =
            openings().flat_map(|opening| opening.inner.iter().chain(opening.specifier.as_deref()));
        projection.takes = leftward.fold(before.takes, |all, give| all | self.corners.bit(give));
        projection.may_end_at_once =
            starts.iter().any(|start| states[start.state].end.is_some() || states[start.state].omissible);
        projection.displaces =
            openings().flat_map(|opening| &opening.specifier).any(|give| give.relation == Relation::Foot);
    }
}
