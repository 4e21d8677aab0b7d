//! The passive: a head loses its subject's role and one case, so something within it must move.

use super::Projector;
use super::grids::Frame;
use crate::lexicon::{Flags, Give, Link, Relation};
use crate::parameters::Parameters;

impl Projector<'_> {
    /// The passive frames of an active one; none, if it has no passive.
    pub(super) fn passives(&self, active: &Frame) -> Vec<Frame> {
        let agent = active.subjects.first();
        let stays = agent.is_some_and(|agent| agent.relation != Relation::Theta || agent.is(Flags::MOVED));
        if stays || active.complements.iter().any(|give| give.is(Flags::UNPASSIVISED)) {
            return Vec::new();
        }
        let mut frames = self.promotions(active, agent.is_some());
        let Some(agent) = agent else { return frames };
        frames.iter_mut().for_each(|frame| frame.implicit = Some(agent.role.clone()));
        let Some(demoted) = &self.derivations.demoted_subject else { return frames };
        let by_phrase = Give {
            role: agent.role.clone(),
            value: demoted.value.restrict(agent.value, self.parameters.terms.sort.mask),
            flags: demoted.flags - Flags::FREE,
            ..demoted.clone()
        }
        .with_digest();
        let tight = |give: &Give| {
            matches!(give.relation, Relation::Particle | Relation::Select)
                || give.is(Flags::ADJACENT)
                || self.parameters.terms.is_argument(give.value)
        };
        for frame in frames.clone() {
            let first = frame.complements.iter().rposition(tight).map_or(0, |last| last + 1);
            frames.extend((first..=frame.complements.len()).map(|place| {
                let mut frame = frame.clone();
                frame.complements.insert(place, by_phrase.clone());
                frame.implicit = None;
                frame
            }));
        }
        frames
    }

    /// Each way to find the verb a new subject.
    fn promotions(&self, active: &Frame, has_agent: bool) -> Vec<Frame> {
        let Parameters { terms, schema, .. } = self.parameters;
        let inherent_case = |give: &Give| terms.case.bits(give.value) != terms.case.bits(terms.case.mask);
        let mut frame = Frame { subjects: Vec::new(), ..active.clone() };
        let candidate = |give: &Give| give.relation != Relation::Particle && !inherent_case(give);
        let Some(place) = frame.complements.iter().position(candidate) else {
            // With nothing to promote, only a silent expletive will do.
            let silent = self.derivations.impersonal_subject.iter().filter(|give| give.is(Flags::CASELESS));
            let subjects = silent.map(|give| vec![Give { relation: Relation::Expletive, ..give.clone() }]);
            return subjects
                .filter(|_| has_agent)
                .map(|subjects| Frame { subjects, ..frame.clone() })
                .collect();
        };
        let first = frame.complements[place].clone();
        let moved = |give: &Give| Give { role: first.role.clone(), flags: Flags::MOVED, ..give.clone() };
        for give in &mut frame.complements {
            give.link = match give.link {
                // Visser's generalisation: a subject that controls cannot be demoted.
                Link::Control | Link::Raise => return Vec::new(),
                Link::ObjectControl => Link::Control,
                link => link,
            };
        }
        if !has_agent && first.relation != Relation::Object {
            Vec::new()
        } else if first.link == Link::Exceptional {
            frame.complements[place].link = Link::Raise;
            vec![frame]
        } else if terms.is_argument(first.value) {
            let relation =
                if first.relation == Relation::Expletive { first.relation } else { Relation::Theta };
            frame.subjects = vec![Give { relation, ..moved(&frame.complements.remove(place)) }];
            if first.is(Flags::CASELESS) { Vec::new() } else { vec![frame] }
        } else if let Some(stranded) = &self.derivations.stranded
            && terms.cat.bits(first.value) == terms.cat.bits(stranded.value)
        {
            let own = schema.features.iter().map(|feature| feature.slot.mask);
            let own = own.filter(|&mask| stranded.value & mask != mask);
            let give = &mut frame.complements[place];
            give.value = own.fold(give.value, |value, mask| value.replace(stranded.value, mask));
            (give.link, give.flags) = (Link::Raise, stranded.flags);
            if first.words.is_empty() { Vec::new() } else { vec![frame] }
        } else if first.link == Link::Closed && first.relation == Relation::Theta {
            let impersonal = self.derivations.impersonal_subject.iter().map(|subject| Frame {
                subjects: vec![Give { relation: Relation::Expletive, ..subject.clone() }],
                ..frame.clone()
            });
            let clausal = self.derivations.clausal_subject.iter().map(|subject| {
                let mut frame = Frame { subjects: vec![moved(subject)], ..frame.clone() };
                frame.complements.remove(place);
                frame
            });
            impersonal.chain(clausal).collect()
        } else {
            Vec::new()
        }
    }
}
