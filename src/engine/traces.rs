//! Empty categories: a give that no word will satisfy pops the trace stack, or takes a silent pronoun.

use super::attach::Opening;
use super::fault::Cause;
use super::frame::{Analysis, Frame, Island, Marks, Phrase, Trace};
use super::log::{Empty, Op};
use super::search::Search;
use crate::cost;
use crate::lexicon::{Flags, Give, Link, Relation};
use crate::principles::binding;
use crate::projection::Edge;

impl<'g> Search<'g> {
    /// Satisfies each open give of `top` that an empty category can, and goes on from there.
    #[inline(always)]
    pub(super) fn posit_empties(&mut self, analysis: &Analysis<'g>, top: &Frame<'g>, silent: usize) {
        if (analysis.depth > 0) | top.state.omissible | self.token.word.is_some_and(|word| word.shares_object)
        {
            self.posit_each_empty(analysis, top, silent);
        }
    }

    fn posit_each_empty(&mut self, analysis: &Analysis<'g>, top: &Frame<'g>, silent: usize) {
        if analysis.depth > 0 && (analysis.depth > top.barrier || self.is_lenient(analysis)) {
            let modifiers = if top.state.end.is_some() { top.inner_modifiers() } else { &[] };
            let modifiers = modifiers.iter().filter(|give| !give.is(Flags::ISLAND)).map(Opening::Modifier);
            for opening in top.complements().map(Opening::Complement).chain(modifiers) {
                if let Some(&trace) = self.fitting_trace(analysis, opening.give()) {
                    self.leave_gap(*analysis, top, opening, &trace, silent);
                }
            }
        }
        if analysis.climbed == 0 && self.token.word.is_some_and(|word| word.shares_object) {
            let is_last_object = |edge: &&Edge| {
                edge.give.is(Flags::_CASE)
                    && edge.give.link == Link::Closed
                    && top.head.states[edge.next].end.is_some()
            };
            if let Some(edge) = top.complements().find(is_last_object) {
                let (mut analysis, mut top) = (Analysis { shares_object: true, ..*analysis }, *top);
                if self.fill(&mut analysis, &mut top, Opening::Complement(edge)).is_some() {
                    self.omit(&mut analysis, &top, &edge.give, false);
                    self.visit(&mut analysis, &mut top, silent);
                }
            }
        }
        if top.state.omissible {
            for edge in top
                .complements()
                .filter(|edge| edge.give.is(Flags::ELIDABLE | Flags::ELIDED | Flags::DROPPED))
            {
                if analysis.cost + edge.cost + cost::DROPPED > self.bound {
                    continue;
                }
                let (mut analysis, mut top) = (*analysis, *top);
                if self.fill(&mut analysis, &mut top, Opening::Complement(edge)).is_none() {
                    continue;
                }
                self.omit(&mut analysis, &top, &edge.give, false);
                if edge.give.is(Flags::GAPPABLE) && analysis.depth > top.barrier && !top.is(Marks::HEADLESS) {
                    // The gap of a filler may lie in what is elided: *the book that Kim did*.
                    self.elide_gap(analysis, top, &edge.give, silent);
                }
                self.visit(&mut analysis, &mut top, silent);
            }
        }
    }

    fn elide_gap(
        &mut self,
        mut analysis: Analysis<'g>,
        mut top: Frame<'g>,
        elided: &Give,
        silent: usize,
    ) -> Option<()> {
        let trace =
            *self.store.trace(analysis.traces).filter(|trace| trace.asks || !elided.is(Flags::SHARED))?;
        (analysis.traces, analysis.depth) = (trace.below, trace.depth - 1);
        analysis.cost += if elided.is(Flags::SHARED) { 0 } else { cost::ELIDED_GAP };
        let (host, give, state) = (top.number, &self.grammar.stray, top.state);
        self.record(&mut analysis, || Op::Posit {
            host,
            give,
            state,
            left: false,
            empty: Empty::Trace(trace.owner),
        });
        self.visit(&mut analysis, &mut top, silent)
    }

    /// Satisfies a give with a silent pronoun or an ellipsis.
    pub(super) fn omit(&mut self, analysis: &mut Analysis<'g>, host: &Frame<'g>, give: &'g Give, left: bool) {
        let (empty, cost) = match give.is(Flags::DROPPED) {
            true => (Empty::Pronoun, cost::DROPPED),
            false if analysis.seen & self.terms.cat.bits(give.value) != 0 => {
                (Empty::Ellipsis, cost::ELLIPSIS)
            }
            false if give.relation != Relation::Select || give.is(Flags::SHARED) => {
                (Empty::Ellipsis, cost::ELLIPSIS)
            }
            false => (Empty::Ellipsis, cost::LONE_ELLIPSIS),
        };
        analysis.cost += cost;
        self.record(analysis, || Op::Posit { host: host.number, give, state: host.state, left, empty });
    }

    /// The trace on top of the stack, if it is the kind of thing that the give takes.
    #[inline(always)]
    pub(super) fn fitting_trace(&self, analysis: &Analysis<'g>, give: &Give) -> Option<&Trace> {
        let trace = self.store.trace(analysis.traces)?;
        let fits = self.schema.agree(trace.phrase.features, give.value, self.terms.fixed);
        (give.is_movable() && fits && give.takes_word(trace.lemma)).then_some(trace)
    }

    pub(super) fn pop_trace(
        &mut self,
        analysis: &mut Analysis<'g>,
        host: &Frame<'g>,
        give: &'g Give,
        trace: &Trace,
        left: bool,
    ) -> Option<Phrase> {
        let features = self.unify(analysis, &trace.phrase, self.demand(host, give), host.at)?;
        (analysis.traces, analysis.depth) = (trace.below, trace.depth - 1);
        let empty = Empty::Trace(trace.owner);
        self.record(analysis, || Op::Posit { host: host.number, give, state: host.state, left, empty });
        Some(Phrase { features, ..trace.phrase })
    }

    fn leave_gap(
        &mut self,
        mut analysis: Analysis<'g>,
        host: &Frame<'g>,
        opening: Opening<'g>,
        trace: &Trace,
        silent: usize,
    ) -> Option<()> {
        let give = opening.give();
        let island = match give.link {
            Link::Parallel => Some(Island::Conjunct),
            _ if trace.depth <= host.barrier => Some(host.island),
            _ => None,
        };
        self.check(&mut analysis, island.map(Cause::Island), trace.phrase.word, host.at)?;
        if give.link == Link::Raise
            && give.relation == Relation::Predicate
            && !host.subject.features.meets(self.terms.referential)
        {
            return None;
        }
        if give.relation == Relation::Modify {
            analysis.climbed = 0;
        }
        let host = &mut { *host };
        self.fill(&mut analysis, host, opening)?;
        analysis.climbed = 0;
        let phrase = self.pop_trace(&mut analysis, host, give, trace, false)?;
        self.check(&mut analysis, binding::argument(self.terms, host, give, &phrase), phrase.word, host.at)?;
        if give.relation == Relation::Theta {
            host.object = phrase.features;
            binding::add(self.terms, &mut host.binders, &phrase);
        }
        let shared = host.phrase.features.restrict(phrase.features, give.share & !self.terms.wh.mask);
        if self.schema.holds(shared) {
            host.phrase.features = shared;
        }
        host.marks |= Marks::EXTENDED;
        host.barrier = host.barrier.min(analysis.depth);
        self.visit(&mut analysis, host, silent)
    }
}
