//! What is tried at one point of the frontier: the word's readings, silent heads, and the trace of a moved head.
//!
//! Most of these cannot attach, and a few mask tests say so before anything is built.

use super::cost;
use super::fault::Cause;
use super::frame::{Analysis, Frame, Marks};
use super::log::Voice;
use super::search::{Pending, Search, Then};
use crate::grammar::{Glance, Reading};
use crate::lexicon::{Flags, Link, Relation};
use crate::projection::{Corner, members};

impl<'g> Search<'g> {
    /// What may wait on top of this frame.
    #[inline]
    pub(super) fn room(&self, analysis: &Analysis<'g>, top: &Frame<'g>) -> Corner {
        if top.is(Marks::FINISHED) {
            self.grammar.corners.after(top.fits)
        } else if top.owed.is_some() {
            Corner::MAX
        } else if top.is(Marks::LIGHT) {
            0
        } else if top.is(Marks::SEALED) {
            top.head.after.outer_corner
        } else {
            top.state.corner[usize::from(self.is_lenient(analysis))]
        }
    }

    /// Tries the word's readings here, and the silent heads and head traces that may come before it.
    pub(super) fn offer(&mut self, analysis: &Analysis<'g>, top: &Frame<'g>, silent: usize) {
        let room = self.room(analysis, top);
        let finished = top.is(Marks::FINISHED);
        let lenient = self.is_lenient(analysis);
        let waiting_for = if finished { top.fits } else { 0 };
        // Waivers can attach an argument or an adverb that no open give asks for.
        let unasked = if lenient && !top.head.after.inner.is_empty() && !top.is(Marks::SEALED) {
            self.grammar.strays
        } else {
            0
        };
        let anything = top.owed.is_some() && !finished;
        let has_a_chance = |glance: &Glance| {
            (room & glance.fits) | (waiting_for & glance.takes) != 0
                || match finished {
                    true => lenient && glance.head_final,
                    false => {
                        anything
                            || unasked & glance.categories != 0
                            || top.state.offers.may_take(&glance.bids[usize::from(lenient)])
                    }
                }
        };
        let mut under = 0;
        if let Some(word) = self.token.word {
            under = word.under[usize::from(lenient)];
            let readings = if has_a_chance(&word.glance) { &word.readings[..] } else { &[] };
            for reading in readings.iter().filter(|reading| has_a_chance(&reading.glance)) {
                if let Some(pending) = Pending::new(&reading.morphemes, Voice::Overt, Then::Keep(reading)) {
                    self.place(Analysis { cost: analysis.cost + reading.cost, ..*analysis }, top, &pending);
                }
            }
        }
        if lenient && !finished {
            self.offer_stems(analysis, top);
        }
        let Some(silent) = silent.checked_sub(1) else { return };
        let grammar = self.grammar;
        let candidates = match finished {
            true if lenient => grammar.every_silent,
            true if analysis.depth > 0 => grammar.silent_after(top.fits),
            true => grammar.silent_after(top.fits) & (under | grammar.silent_endings),
            false if under == 0 || anything => under,
            false => under & grammar.silent_within(top.state)[usize::from(lenient)],
        } & !grammar.silent_displacers;
        for bit in members(candidates.into()) {
            let reading = &self.grammar.silent[bit].reading;
            if analysis.cost + reading.cost + cost::SILENT > self.bound || !has_a_chance(&reading.glance) {
                continue;
            }
            let head = &*reading.morphemes[0].projection;
            // A silent head is not posited outside the context that it requires.
            if head.contexts.requires != 0
                && head.contexts.requires & (top.context | top.context_for_next() | analysis.announced) == 0
            {
                continue;
            }
            // A silent head with nothing overt to its right still needs an overt phrase to its left.
            let then = if waiting_for & head.takes != 0 && (analysis.depth > 0 || head.may_end_at_once) {
                Then::Visit(silent)
            } else if under >> bit & 1 == 1 {
                Then::Offer(silent)
            } else {
                continue;
            };
            if let Some(pending) = Pending::new(&reading.morphemes, Voice::Silent, then) {
                self.place(
                    Analysis { cost: analysis.cost + reading.cost + cost::SILENT, ..*analysis },
                    top,
                    &pending,
                );
            }
        }
        if let Some((host, reading)) = self.moved_head(top)
            && let Some(pending) = Pending::new(&reading.moved, Voice::TraceOf(host), Then::Visit(silent + 1))
        {
            self.place(*analysis, top, &pending);
        }
    }

    /// Waives the affix of a word where its bare stem is selected.
    #[cold]
    fn offer_stems(&mut self, analysis: &Analysis<'g>, top: &Frame<'g>) {
        for reading in self.token.word.into_iter().flat_map(|word| &word.readings) {
            let mut analysis = Analysis { cost: analysis.cost + reading.cost, ..*analysis };
            if let [_, stem] = &reading.morphemes[..]
                && top.state.edges.iter().any(|edge| {
                    edge.give.relation == Relation::Select
                        && self.schema.holds(edge.give.value & stem.features)
                })
                && let Some(pending) =
                    Pending::new(&reading.morphemes[1..], Voice::Overt, Then::Keep(reading))
                && self.waive(&mut analysis, Cause::Inflected.at(self.token.position, top.at)).is_some()
            {
                self.place(analysis, top, &pending);
            }
        }
    }

    /// The moved word whose trace is due above this frame, and the number of the projection that holds it.
    #[inline]
    fn moved_head(&self, top: &Frame<'g>) -> Option<(u32, &'g Reading)> {
        let mut host = top;
        while host.is(Marks::FINISHED) {
            host = self.store.frame(host.below);
        }
        let reading = host.moved?;
        let due = host
            .state
            .edges
            .iter()
            .any(|edge| edge.give.is(Flags::HEADLESS) || edge.give.link == Link::Parallel);
        due.then_some((host.number, reading))
    }

    /// Offers the readings that take over the place of the finished phrase `top`.
    #[inline]
    pub(super) fn offer_displacers(&mut self, analysis: &Analysis<'g>, top: &Frame<'g>, silent: usize) {
        let Some(word) = self.token.word else { return };
        let overt = if word.displaces { &word.readings[..] } else { &[] };
        let overt = overt.iter().map(|reading| (reading, Voice::Overt, Then::Keep(reading)));
        let (grammar, under) =
            (self.grammar, if silent > 0 { word.under[0] & self.grammar.silent_displacers } else { 0 });
        let unspoken = members(under.into())
            .map(|bit| (&grammar.silent[bit].reading, Voice::Silent, Then::Offer(silent - 1)));
        for (reading, voice, then) in overt.chain(unspoken) {
            if let Some(pending) = Pending::new(&reading.morphemes, voice, then) {
                for start in &pending.morpheme.projection.starts {
                    self.displace(
                        Analysis { cost: analysis.cost + reading.cost, ..*analysis },
                        top,
                        start,
                        &pending,
                    );
                }
            }
        }
    }
}
