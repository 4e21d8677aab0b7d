//! Closing a projection: nothing it owes may be left, and its features pass to its host.

use smallvec::SmallVec;

use super::fault::Cause;
use super::frame::{Analysis, Frame, Marks};
use super::log::Op;
use super::search::Search;
use super::store::{Id, NOTHING};
use crate::cost;
use crate::features::Features;
use crate::lexicon::{Flags, Give, Link, Relation, Traits};
use crate::principles::binding;

/// So many projections at the bottom of the frontier stay on it, so that a modifier can reach the main clause.
const MAIN_CLAUSE: usize = 4;

impl<'g> Search<'g> {
    /// Checks that a projection may end here: its gives are satisfied, and its filler has a trace.
    #[inline(always)]
    pub(super) fn finish(&mut self, analysis: &mut Analysis<'g>, frame: &Frame<'g>) -> Option<()> {
        match (&frame.state.end, frame.state.edges.first()) {
            (Some(end), _) => {
                analysis.cost += end.cost;
                self.unify(analysis, &frame.subject, end.subject, frame.at)?;
            }
            // Only a head that was read can be said to lack something.
            (None, Some(edge))
                if frame.at != self.token.position
                    && edge.give.link != Link::Parallel
                    && !frame.is_root() =>
            {
                self.waive(analysis, Cause::Missing(&edge.give).at(frame.at, frame.at))?;
            }
            (None, _) => return None,
        }
        if let Some(give) = frame.owed.filter(|_| !frame.is_waiting()) {
            self.waive(analysis, Cause::Missing(give).at(frame.phrase.word, frame.phrase.word))?;
        }
        while analysis.depth > frame.floor {
            let trace = *self.store.trace(analysis.traces)?;
            let is_conjunction = frame.head.displaces && frame.inner_entry == analysis.traces;
            let cause = if is_conjunction { Cause::NoParallelGap } else { Cause::NoGap };
            self.waive(analysis, cause.at(trace.phrase.word, frame.phrase.word))?;
            (analysis.traces, analysis.depth) = (trace.below, trace.depth - 1);
        }
        Some(())
    }

    /// Closes a finished projection into the one that licenses it.
    #[inline(always)]
    pub(super) fn close(
        &mut self,
        analysis: &mut Analysis<'g>,
        frame: &Frame<'g>,
        host: &mut Frame<'g>,
    ) -> Option<()> {
        let give = frame.give?;
        if give.is(Flags::HEAVY) && !frame.is(Marks::EXTENDED) {
            return None;
        }
        let (number, features) = (frame.number, self.unify(analysis, &frame.phrase, frame.want, host.at)?);
        self.record(analysis, || Op::Close { number, features });
        if frame.is(Marks::DETACHED) {
            return Some(());
        }
        if give.relation == Relation::Select && frame.is(Marks::STEM) {
            host.marks |= frame.marks & Marks::EXTENDED;
        }
        self.absorb(analysis, host, frame, give);
        Some(())
    }

    /// What a finished dependent, on either side, passes to its host.
    #[inline(always)]
    pub(super) fn absorb(
        &mut self,
        analysis: &mut Analysis<'g>,
        host: &mut Frame<'g>,
        guest: &Frame<'g>,
        give: &Give,
    ) {
        let (terms, mut phrase) = (self.terms, guest.phrase);
        if self.schema.holds(phrase.features & guest.want) {
            phrase.features &= guest.want;
        }
        if !give.share.is_none() {
            let shared = host.phrase.features.restrict(phrase.features, give.share);
            // They clash only where that was waived, or where a conjunction is plural under a singular.
            if self.schema.holds(shared) {
                host.phrase.features = shared;
            }
        }
        host.context |= guest.head.contexts.projects;
        match give.relation {
            _ if give.is(Flags::RESOLVES) => {
                host.phrase.features = self.resolve_person(host.phrase.features, phrase.features)
            }
            _ if give.link == Link::Parallel => {}
            Relation::Select | Relation::Object => {
                (host.phrase.word, host.phrase.index) = (phrase.word, phrase.index)
            }
            Relation::Theta | Relation::Predicate if !give.is(Flags::_SUBJECT) => {
                host.object = phrase.features;
                binding::add(terms, &mut host.binders, &phrase);
            }
            _ => {}
        }
        let in_place = !matches!(give.relation, Relation::Filler) && !give.share.meets(terms.wh.mask);
        if in_place && terms.wh.within(phrase.features, terms.asks) && give.link != Link::Parallel {
            analysis.cost += cost::WH_IN_PLACE;
            if guest.around & terms.question == 0 && !host.head.traits.contains(Traits::BINDS_WH) {
                analysis.unbound_wh = Some(phrase.word);
            }
        }
    }

    /// Takes the oldest projections that owe nothing off the frontier, until it is within its bound.
    #[cold]
    pub(super) fn narrow_frontier(&mut self, analysis: &mut Analysis<'g>) {
        let below = |&id: &Id| Some(self.store.frame(id).below).filter(|&below| below != NOTHING);
        let mut ids: SmallVec<[Id; 32]> = std::iter::successors(Some(analysis.top), below).collect();
        ids.reverse();
        let (mut at, mut lowest) = (MAIN_CLAUSE, None);
        while ids.len() > self.grammar.parameters.settings.frontier + 1 && at + 1 < ids.len() {
            if let Some(joined) = self.close_between(analysis, [ids[at - 1], ids[at], ids[at + 1]]) {
                ids.remove(at);
                ids[at - 1..=at].copy_from_slice(&joined);
                lowest.get_or_insert(at - 1);
            } else {
                at += 1;
            }
        }
        let Some(lowest) = lowest else { return };
        analysis.top = ids[lowest];
        for &id in &ids[lowest + 1..] {
            analysis.top = self.store.stack(id, analysis.top);
        }
    }

    /// Closes the middle one of three frames, if it owes nothing. Returns what the other two become.
    fn close_between(&mut self, analysis: &mut Analysis<'g>, ids: [Id; 3]) -> Option<[Id; 2]> {
        let [host, frame, above] = ids.map(|id| self.store.frame(id));
        let give = above.give?;
        let share = if above.is(Marks::DETACHED) { Features::NONE } else { give.share };
        let features = frame.phrase.features.restrict(above.phrase.features, share);
        let is_done = frame.state.end.is_some()
            && frame.owed.is_none()
            && !frame.head.traits.contains(Traits::UNFINISHED)
            && self.schema.holds(features & frame.want);
        is_done.then_some(())?;
        let (mut host, mut frame, mut above, mut trial) = (*host, *frame, *above, *analysis);
        frame.phrase.features = features;
        self.close(&mut trial, &frame, &mut host)?;
        *analysis = trial;
        above.marks |= Marks::DETACHED;
        above.floor = above.floor.min(frame.floor);
        Some([self.store.push_frame(&host), self.store.push_frame(&above)])
    }
}
