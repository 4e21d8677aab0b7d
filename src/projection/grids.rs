//! Spells a theta grid out as frames: one choice for each place, in one order, with direction and case.

use std::sync::Arc;

use super::Projector;
use crate::features::Features;
use crate::lexicon::{Flags, Give, Grid, Head, Link, Place, Relation, Traits};
use crate::parameters::{Direction, Parameters, ProDrop};

/// The most phrases in a row whose order is free.
const FREE_RUN: usize = 3;

#[derive(Debug, Clone, Default)]
pub(super) struct Frame<G = Give> {
    pub subjects: Vec<G>,
    pub complements: Vec<G>,
    pub implicit: Option<Arc<str>>,
    pub rank: u8,
}

/// The frames of one grid. Whole classes of words share them.
pub(super) type Frames = Arc<[Frame<Arc<Give>>]>;

/// All that the frames of a grid depend on in its head. Gives are known by their addresses in the lexicon.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) struct Manner {
    markers: Vec<usize>,
    passive: bool,
    head_final: bool,
}

fn markers(head: &Head) -> impl Iterator<Item = &Arc<Give>> {
    head.modifiers.iter().filter(|give| give.relation == Relation::Particle)
}

impl Projector<'_> {
    pub(super) fn manner(&self, head: &Head) -> Manner {
        Manner {
            markers: markers(head).map(|give| Arc::as_ptr(give).addr()).collect(),
            passive: head.traits.contains(Traits::PASSIVISE),
            head_final: self.parameters.settings.direction(head.features) == Direction::Final,
        }
    }

    /// The frames of each grid of a head, with the rank of that grid.
    pub(super) fn frames(&self, head: &Head) -> Vec<(Frames, u8)> {
        let of = |grid: Option<&Grid>| {
            let key = (grid.map(|grid| std::ptr::from_ref(grid).addr()), self.manner(head));
            self.memos.frames.get(key, || self.spell_out(grid.unwrap_or(&Grid::default()), head))
        };
        if head.grids.is_empty() {
            return vec![(of(None), 0)];
        }
        head.grids.iter().map(|(grid, rank)| (of(Some(grid)), *rank)).collect()
    }

    fn spell_out(&self, grid: &Grid, head: &Head) -> Frames {
        let mut frames = Vec::new();
        for (subjects, subject_rank) in choices(&grid.subjects) {
            for (complements, own_rank) in choices(&grid.complements) {
                let rank = subject_rank.saturating_add(own_rank);
                let frame = Frame { subjects: subjects.clone(), complements, implicit: None, rank };
                if head.traits.contains(Traits::PASSIVISE) {
                    frames.extend(self.passives(&frame));
                } else if !frame.complements.iter().any(|give| give.is(Flags::PASSIVE_ONLY)) {
                    frames.push(frame);
                }
            }
        }
        for marker in markers(head) {
            frames.iter_mut().for_each(|frame| frame.complements.insert(0, Give::clone(marker)));
        }
        frames.iter_mut().for_each(|frame| self.apply_parameters(frame, head.features));
        frames
            .into_iter()
            .flat_map(|frame| self.orders(frame))
            .flat_map(|frame| self.subject_places(frame))
            .map(|Frame { subjects, complements, implicit, rank }| Frame {
                subjects: self.share(subjects),
                complements: self.share(complements),
                implicit,
                rank,
            })
            .collect()
    }

    fn share(&self, gives: Vec<Give>) -> Vec<Arc<Give>> {
        let shared = gives.into_iter().map(Arc::new).map(|give| self.memos.gives.get(give.clone(), || give));
        shared.collect::<Box<[_]>>().into()
    }

    fn apply_parameters(&self, frame: &mut Frame, head: Features) {
        let Parameters { settings, terms, .. } = self.parameters;
        let names_case = |give: &Give| terms.case.bits(give.value) != terms.case.bits(terms.case.mask);
        for give in &mut frame.subjects {
            match give.relation {
                Relation::Theta | Relation::Expletive => give.flags |= Flags::_SUBJECT,
                Relation::Specifier if names_case(give) => {
                    give.flags |= Flags::_CASE;
                    if settings.pro_drop >= ProDrop::Subject {
                        give.flags |= Flags::DROPPED;
                    }
                }
                _ => {}
            }
        }
        for give in &mut frame.complements {
            give.flags |= side(give, head, self.parameters);
            let argument = matches!(give.relation, Relation::Theta | Relation::Object | Relation::Expletive);
            if argument && terms.is_argument(give.value) && !give.is(Flags::CASELESS) {
                give.flags |= Flags::_CASE;
                if let Some(object) = self.derivations.object_case.as_ref().filter(|_| !names_case(give)) {
                    give.value = give.value.replace(object.value, terms.case.mask);
                }
                if settings.pro_drop == ProDrop::All && give.relation == Relation::Theta {
                    give.flags |= Flags::DROPPED;
                }
            }
            if give.link == Link::Exceptional {
                give.flags |= Flags::_CASE;
            }
            // Case adjacency, and the same for the parts of one elementary tree.
            let tight =
                give.is(Flags::_CASE) || matches!(give.relation, Relation::Select | Relation::Particle);
            if tight && !give.is(Flags::LOOSE) {
                give.flags |= Flags::ADJACENT;
            }
        }
    }

    /// The frame in each order that its rightward complements may take.
    fn orders(&self, frame: Frame) -> Vec<Frame> {
        let mut orders = vec![frame.complements.clone()];
        if let [particle, object, ..] = &frame.complements[..]
            && particle.relation == Relation::Particle
            && object.is(Flags::_CASE)
            && object.is(Flags::RIGHT)
            && object.link != Link::Exceptional
            && let Some(shifted) = &self.derivations.shifted_object
        {
            let mut swapped = frame.complements.clone();
            swapped.swap(0, 1);
            orders[0][1].value &= shifted.value;
            orders.push(swapped);
        }
        let free = |give: &Give| give.flags.contains(Flags::FREE | Flags::RIGHT);
        let start = frame.complements.iter().position(free).unwrap_or(0);
        let length = frame.complements[start..].iter().take(FREE_RUN).take_while(|give| free(give)).count();
        for last in start + 1..start + length {
            for order in orders.clone() {
                orders.extend((start..last).map(|place| {
                    let mut moved = order.clone();
                    moved[place..=last].rotate_right(1);
                    moved
                }));
            }
        }
        orders.into_iter().map(|complements| Frame { complements, ..frame.clone() }).collect()
    }

    /// Where subjects stay in place, a head may take its subject itself, or leave it to PRO or a higher head.
    fn subject_places(&self, frame: Frame) -> Vec<Frame> {
        let mut in_place = frame.clone();
        match in_place.subjects.iter_mut().find(|give| give.is(Flags::_SUBJECT)) {
            Some(subject) if self.parameters.settings.subject_in_situ && !subject.is(Flags::CASELESS) => {
                subject.flags |= Flags::LEFT;
            }
            _ => return vec![frame],
        }
        vec![in_place, frame]
    }
}

/// The side of the head on which a complement stands.
pub(super) fn side(give: &Give, head: Features, parameters: &Parameters) -> Flags {
    match parameters.settings.direction(head) {
        _ if give.is(Flags::LEFT | Flags::RIGHT) => give.flags & (Flags::LEFT | Flags::RIGHT),
        Direction::Initial => Flags::RIGHT,
        Direction::Final => Flags::LEFT,
    }
}

/// Every way to fill the places, with its rank. The rank leaves the gives, so that equal gives compare equal.
fn choices(places: &[Place]) -> Vec<(Vec<Give>, u8)> {
    places.iter().fold(vec![(Vec::new(), 0)], |earlier, place| {
        let mut longer = Vec::new();
        for (gives, rank) in earlier {
            for give in &place.gives {
                let gives = gives.iter().cloned().chain([Give { rank: 0, ..give.clone() }]).collect();
                longer.push((gives, give.rank.saturating_add(rank)));
            }
            if place.optional {
                longer.push((gives, rank));
            }
        }
        longer
    })
}
