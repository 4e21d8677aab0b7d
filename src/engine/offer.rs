//! What is tried at one point of the frontier: the word's readings, silent heads, and the trace of a moved head.
//!
//! Most of these cannot attach, and a few mask tests say so before anything is built.

use super::fault::Cause;
use super::frame::{Analysis, Frame, Marks, Top};
use super::log::Voice;
use super::search::{Pending, Search, Then};
use crate::cost;
use crate::grammar::{Glance, Reading, Sequel};
use crate::lexicon::{Flags, Link, Relation};
use crate::projection::{Corner, Floors, Offers, Silents, Start, members};

/// What a point of the frontier has to offer, as masks for a [`Glance`].
#[derive(Clone, Copy)]
struct Chances<'g> {
    room: Corner,
    waiting_for: Corner,
    offers: Option<&'g Offers>,
    /// Whether any head at all, or any final head, is worth a try.
    anything: bool,
    any_final: bool,
    /// The categories that a waiver can attach though no open give asks for them.
    unasked: u32,
    lenient: bool,
}

impl Chances<'_> {
    #[inline(always)]
    fn admit(&self, glance: &Glance) -> bool {
        ((self.room & glance.fits) | (self.waiting_for & glance.takes) != 0)
            | self.offers.is_some_and(|offers| offers.may_take(&glance.bids[usize::from(self.lenient)]))
            | self.anything
            | (self.any_final & glance.head_final)
            | (self.unasked & glance.categories != 0)
    }
}

impl<'g> Search<'g> {
    /// Tries the word's readings here, and the silent heads and head traces that may come before it.
    pub(super) fn offer(&mut self, analysis: &Analysis<'g>, top: &Top<'_, 'g>, silent: usize) {
        // Each case is compiled apart, with the tests that it does not need left out.
        match (top.is(Marks::FINISHED), self.is_lenient(analysis)) {
            (false, false) => self.offer_as::<false, false>(analysis, top, silent),
            (false, true) => self.offer_as::<false, true>(analysis, top, silent),
            (true, false) => self.offer_as::<true, false>(analysis, top, silent),
            (true, true) => self.offer_as::<true, true>(analysis, top, silent),
        }
    }

    #[inline(never)]
    fn offer_as<const FINISHED: bool, const LENIENT: bool>(
        &mut self,
        analysis: &Analysis<'g>,
        top: &Top<'_, 'g>,
        silent: usize,
    ) {
        let takes_strays = LENIENT
            && !FINISHED
            && !top.head.after.inner.is_empty()
            && !top.is(Marks::SEALED)
            && self.may_waive(analysis, analysis.cost, &Cause::NoCase);
        let chances = Chances {
            room: self.room(analysis, top),
            waiting_for: if FINISHED { top.fits } else { 0 },
            offers: (!FINISHED).then_some(&top.state.offers),
            anything: !FINISHED && top.owed.is_some(),
            any_final: FINISHED && LENIENT,
            unasked: if takes_strays { self.grammar.strays } else { 0 },
            lenient: LENIENT,
        };
        if let Some(word) = self.token.word.filter(|word| chances.admit(&word.glance)) {
            for reading in &word.readings {
                let cost = analysis.cost + reading.cost;
                if cost <= self.bound
                    && chances.admit(&reading.glance)
                    && let Some(pending) = Pending::new(&reading.morphemes, Voice::Overt, Then::Keep(reading))
                {
                    self.place(analysis, cost, top, &pending);
                }
            }
        }
        if LENIENT && !FINISHED && self.may_waive(analysis, analysis.cost, &Cause::Inflected) {
            self.offer_stems(analysis, top);
        }
        let Some(silent) = silent.checked_sub(1) else { return };
        let (grammar, kinds) = (self.grammar, &self.grammar.kinds);
        let slack = self.bound.saturating_sub(analysis.cost);
        let (under, floors) = self.under::<FINISHED, LENIENT>(analysis, top, slack);
        let candidates = if FINISHED {
            let wanted = if analysis.depth > 0 { kinds.all } else { under | kinds.endings }
                & kinds.affordable.within(slack);
            match top.sequel(grammar) {
                _ if LENIENT => kinds.affordable.within(slack),
                Sequel { waiters, takers, .. } if takers & wanted == 0 => waiters & wanted,
                Sequel { waiters, takers, .. } => (waiters | takers & self.silent_below(top)) & wanted,
            }
        } else if under == 0 || chances.anything {
            under
        } else {
            let followers = if top.is(Marks::SHARES_SPECIFIER) { 0 } else { kinds.followers };
            let strays = if takes_strays && top.head.assigns_case { kinds.arguments } else { 0 };
            under & (grammar.silent_within(top.state)[usize::from(LENIENT)] | strays) & !followers
        };
        // A silent head with nothing overt to its right still needs an overt phrase to its left.
        let takers = if FINISHED { top.sequel(grammar).takers } else { 0 };
        let alone = if analysis.depth > 0 { takers } else { takers & kinds.endings };
        for bit in members(candidates & !kinds.displacers & (alone | under)) {
            let reading = &grammar.silent[bit].reading;
            // A silent head is not posited outside the context that it requires.
            let holding = || top.context | top.context_for_next() | analysis.announced;
            if kinds.demanding >> bit & 1 == 1
                && reading.morphemes[0].projection.contexts.requires & holding() == 0
            {
                continue;
            }
            let mut cost = analysis.cost + reading.cost + cost::SILENT;
            let then = if alone >> bit & 1 == 1 {
                if !LENIENT
                    && cost + u32::from(floors[bit]) > self.bound
                    && !self.may_stay_empty(analysis, reading)
                {
                    continue;
                }
                Then::Visit(silent)
            } else {
                cost += u32::from(floors[bit]);
                Then::Offer { silent, advance: floors[bit].into() }
            };
            if cost <= self.bound
                && chances.admit(&reading.glance)
                && let Some(pending) = Pending::new(&reading.morphemes, Voice::Silent, then)
            {
                self.place(analysis, cost, top, &pending);
            }
        }
        if (FINISHED || top.moved.is_some())
            && let Some((host, reading)) = self.moved_head(top)
            && let Some(pending) = Pending::new(&reading.moved, Voice::TraceOf(host), Then::Visit(silent + 1))
        {
            self.place(analysis, analysis.cost, top, &pending);
        }
    }

    /// Whether a silent head could do without the word: with nothing to its right, or with a trace there.
    fn may_stay_empty(&self, analysis: &Analysis<'g>, silent: &Reading) -> bool {
        let head = &silent.morphemes[0].projection;
        let mut edges = head.starts.iter().flat_map(|start| &head.states[start.state].edges);
        let brings_trace =
            |start: &Start| matches!(start.specifier(), Some(Relation::Filler | Relation::Operator));
        head.may_end_at_once
            || analysis.depth > 1
            || edges.clone().any(|edge| self.fitting_trace(analysis, &edge.give).is_some())
            || head.starts.iter().any(brings_trace) && edges.any(|edge| edge.give.is_movable())
    }

    /// The silent heads that the word could come under here, and the least that it would cost under each.
    #[inline(always)]
    fn under<const FINISHED: bool, const LENIENT: bool>(
        &self,
        analysis: &Analysis<'g>,
        top: &Frame<'g>,
        slack: u32,
    ) -> (Silents, &'g Floors) {
        const FREE: &Floors = &[0; _];
        let Some(word) = self.token.word else { return (0, FREE) };
        // A silent head takes over the debt of a phrase to its left, which any word might then meet.
        if LENIENT || FINISHED && self.waiting(top).any(|frame| frame.owed.is_some()) {
            return (
                word.under.heads[usize::from(LENIENT)] & self.grammar.kinds.affordable.within(slack),
                FREE,
            );
        }
        let traced = usize::from(analysis.depth > 0);
        (word.affordable[traced].within(slack), &word.under.floors[traced])
    }

    /// The finished phrases at the top of the frontier.
    #[inline]
    pub(super) fn waiting<'s>(&'s self, top: &'s Frame<'g>) -> impl Iterator<Item = &'s Frame<'g>> {
        self.landings(top).take_while(|frame| frame.is(Marks::FINISHED))
    }

    /// The silent heads that could find a place once they have taken the finished phrase `top`.
    #[inline]
    fn silent_below(&self, top: &Frame<'g>) -> Silents {
        self.landings(top).skip(1).fold(0, |all, frame| {
            all | match frame.is(Marks::FINISHED) {
                true => self.grammar.sequel(frame.fits).waiters,
                false if frame.owed.is_some() => Silents::MAX,
                false => self.grammar.silent_within(frame.state)[0],
            }
        })
    }

    /// Waives the affix of a word where its bare stem is selected.
    #[cold]
    fn offer_stems(&mut self, analysis: &Analysis<'g>, top: &Top<'_, 'g>) {
        for reading in self.token.word.into_iter().flat_map(|word| &word.readings) {
            if let [_, stem] = &reading.morphemes[..]
                && top.state.edges.iter().any(|edge| {
                    edge.give.relation == Relation::Select
                        && self.schema.holds(edge.give.value & stem.features)
                })
                && let Some(pending) =
                    Pending::new(&reading.morphemes[1..], Voice::Overt, Then::Keep(reading))
            {
                let mut analysis = Analysis { cost: analysis.cost + reading.cost, ..*analysis };
                if self.waive(&mut analysis, Cause::Inflected.at(self.token.position, top.at)).is_some() {
                    self.place(&analysis, analysis.cost, top, &pending);
                }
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
        if word.displaces {
            for reading in word.readings.iter().filter(|reading| reading.morphemes[0].projection.displaces) {
                if analysis.cost + reading.cost + cost::MODIFIER > self.rivalry {
                    continue;
                }
                self.offer_displacer(analysis, top, reading, Voice::Overt, Then::Keep(reading));
            }
        }
        let (grammar, Some(silent)) = (self.grammar, silent.checked_sub(1)) else { return };
        for bit in members(word.under.heads[0] & grammar.kinds.displacers) {
            let reading = &grammar.silent[bit].reading;
            if analysis.cost + reading.cost + cost::MODIFIER <= self.bound {
                self.offer_displacer(
                    analysis,
                    top,
                    reading,
                    Voice::Silent,
                    Then::Offer { silent, advance: 0 },
                );
            }
        }
    }

    fn offer_displacer(
        &mut self,
        analysis: &Analysis<'g>,
        top: &Frame<'g>,
        reading: &'g Reading,
        voice: Voice,
        then: Then<'g>,
    ) {
        let Some(pending) = Pending::new(&reading.morphemes, voice, then) else { return };
        let category = self.terms.cat.bits(top.phrase.features);
        for start in pending.morpheme.projection.starts.iter() {
            if start.feet & category != 0
                && let Some(give) = &start.opening.specifier
                && self.schema.holds(top.phrase.features & give.value)
            {
                let mut analysis = *analysis;
                analysis.cost += reading.cost;
                self.displace(&mut analysis, top, start, &pending);
            }
        }
    }
}
