//! Attachment to the right: a new projection meets a give on the frontier, or waits for a later head.

use super::fault::Cause;
use super::frame::{Analysis, Frame, Island, Marks, Phrase, Status, Top};
use super::log::Op;
use super::project::{Guest, Plan};
use super::search::{Pending, Search};
use super::store::NOTHING;
use crate::cost::{self, RANK};
use crate::lexicon::{Flags, Give, Link, Relation};
use crate::principles::{binding, bounding, ecp, polarity};
use crate::projection::{Corner, Edge, Tier};

/// One of the gives that a frame has open to its right.
#[derive(Debug, Clone, Copy)]
pub(super) enum Opening<'g> {
    Complement(&'g Edge),
    Modifier(&'g Give),
    /// A complement that was put off, or one that no grid has.
    Extra(&'g Give),
}

impl<'g> Opening<'g> {
    #[inline]
    pub fn give(self) -> &'g Give {
        match self {
            Self::Complement(edge) => &edge.give,
            Self::Modifier(give) | Self::Extra(give) => give,
        }
    }
}

impl<'g> Frame<'g> {
    /// The gives to complements that are still within reach.
    #[inline]
    pub(super) fn complements(&self) -> impl Iterator<Item = &'g Edge> + use<'g> {
        let edges = if self.is(Marks::SEALED) { &[] } else { &self.state.edges[..] };
        let modified = self.is(Marks::MODIFIED);
        edges.iter().filter(move |edge| !(modified && edge.give.is(Flags::ADJACENT)))
    }

    #[inline]
    pub(super) fn inner_modifiers(&self) -> &'g [Give] {
        if self.state.modifiable && !self.is(Marks::SEALED) { &self.head.after.inner } else { &[] }
    }
}

/// What it costs to attach a complement, and a modifier, after the climb to `host`.
#[inline]
pub(super) fn reach(analysis: &Analysis<'_>, host: &Frame<'_>) -> [u32; 2] {
    // Late closure: a clause is not given up lightly, even for an argument.
    let complement = if analysis.climbed >= cost::CLAUSE { cost::CLAUSE } else { 0 };
    let height = if host.is_root() { 0 } else { analysis.climbed.min(cost::HIGHEST) };
    [complement.into(), cost::MODIFIER + u32::from(height)]
}

impl<'g> Search<'g> {
    /// Satisfies a give. A frame of a verb may demand more of the subject than its other frames do.
    #[inline(always)]
    pub(super) fn fill(
        &mut self,
        analysis: &mut Analysis<'g>,
        host: &mut Frame<'g>,
        opening: Opening<'g>,
    ) -> Option<()> {
        match opening {
            Opening::Complement(edge) => {
                analysis.cost += edge.cost + reach(analysis, host)[0];
                host.state = &host.head.states[edge.next];
                host.subject.features = self.unify(analysis, &host.subject, edge.subject, host.at)?;
            }
            Opening::Modifier(give) => {
                analysis.seen |= host.head.antecedent;
                analysis.cost += u32::from(give.rank) * RANK + reach(analysis, host)[1];
                host.marks |= if give.is(Flags::OUTER) { Marks::SEALED } else { Marks::MODIFIED };
            }
            Opening::Extra(_) => host.owed = None,
        }
        self.affords(analysis).then_some(())
    }

    /// Finds every place for a projection whose leftward gives are met. This uses the guest up.
    pub(super) fn settle(&mut self, guest: &mut Guest<'g>, top: &Top<'_, 'g>, plan: &Plan<'_, 'g>) {
        let pending = plan.pending;
        let fits = guest.frame.head.fits & self.room(&guest.analysis, top);
        if !top.is(Marks::FINISHED) && !pending.awaits_suffix() {
            let is_stem = guest.frame.is(Marks::STEM);
            let may_stray = self.may_stray(&guest.analysis, guest.analysis.cost, top);
            let must_attach = is_stem || fits == 0 && top.owed.is_none() && !may_stray;
            for (at, socket) in plan.sockets.iter().enumerate() {
                let opening = match socket.tier {
                    Tier::Complement => Opening::Complement(&top.state.edges[socket.index as usize]),
                    _ => match socket.give(top.state, &top.head.after) {
                        give if give.is(Flags::YIELDING) && self.could_select(top, &guest.frame) => continue,
                        give => Opening::Modifier(give),
                    },
                };
                if !self.may_attach(&guest.frame, top, opening.give()) {
                    continue;
                }
                // The last place to be tried needs no copy.
                if must_attach && at + 1 == plan.sockets.len() {
                    self.attach(guest, top, opening, pending);
                    return;
                }
                self.attach(&mut { *guest }, top, opening, pending);
            }
            if is_stem {
                return;
            }
            if let Some(give) = top.owed {
                self.try_attach(guest, top, Opening::Extra(give), pending);
            }
            if may_stray {
                self.attach_unlicensed(guest, top, pending);
            }
        }
        if fits != 0 && !guest.frame.is(Marks::SHARES_SPECIFIER) {
            // Only a position without case could take it, so the case filter is what is being waived.
            if self.waiving && !top.is(Marks::FINISHED | Marks::SEALED) && fits & top.state.corner[0] == 0 {
                guest.analysis.caseless = true;
                if self.waive(&mut guest.analysis, Cause::NoCase.at(guest.frame.at, top.at)).is_none() {
                    return;
                }
            }
            self.wait(guest, fits, top, pending);
        }
    }

    /// Whether some frame of the host has a complement like this phrase at this point.
    fn could_select(&self, host: &Frame<'g>, guest: &Frame<'g>) -> bool {
        let features =
            guest.phrase.features.replace(self.schema.any, self.terms.fixed & !self.terms.cat.mask);
        let alike = host.head.states.iter().filter(|state| state.path == host.state.path);
        alike.flat_map(|state| &state.edges).any(|edge| self.schema.holds(edge.give.value & features))
    }

    /// Attachments that only a waiver allows: an argument too many, or an adverb before an object.
    #[cold]
    fn attach_unlicensed(&mut self, guest: &Guest<'g>, top: &Frame<'g>, pending: &Pending<'g>) {
        let (word, host) = (guest.frame.at, top.phrase.word);
        let mut guest = *guest;
        if self.terms.is_argument(guest.frame.phrase.features) {
            // An object that an adverb has cut off from its verb.
            for edge in
                top.state.edges.iter().filter(|edge| top.is(Marks::MODIFIED) && edge.give.is(Flags::_CASE))
            {
                let mut guest = guest;
                if self.waive(&mut guest.analysis, Cause::NotAdjacent.at(word, host)).is_some() {
                    self.try_attach(&guest, top, Opening::Complement(edge), pending);
                }
            }
            let lexical = !top.head.after.inner.is_empty()
                && top.state.end.is_some()
                && !top.phrase.features.meets(self.terms.adverb);
            // A head that takes such a phrase here has case for it, so something else is wrong.
            let has_place = top.complements().any(|edge| self.terms.is_argument(edge.give.value));
            let cause = if top.head.assigns_case { Cause::NoRole } else { Cause::NoCase };
            guest.analysis.penalty += if top.status == Status::Absent { 3 * cost::WAIVER } else { 0 };
            if lexical
                && (top.head.assigns_case || !has_place)
                && self.waive(&mut guest.analysis, cause.at(word, host)).is_some()
            {
                self.try_attach(&guest, top, Opening::Extra(&self.grammar.stray), pending);
            }
        } else if let Some(edge) = top.state.edges.iter().find(|edge| edge.give.is(Flags::_CASE))
            && (!top.state.modifiable || guest.frame.phrase.features.meets(self.terms.adverb))
            && edge.give.relation == Relation::Theta
            && self.waive(&mut guest.analysis, Cause::NotAdjacent.at(word, host)).is_some()
        {
            if guest.frame.phrase.features.meets(self.terms.adverb) {
                return self.try_attach(&guest, top, Opening::Extra(&self.grammar.stray), pending);
            }
            for give in &top.head.after.inner {
                self.try_attach(&guest, top, Opening::Extra(give), pending);
            }
        }
    }

    #[cold]
    fn try_attach(
        &mut self,
        guest: &Guest<'g>,
        host: &Frame<'g>,
        opening: Opening<'g>,
        pending: &Pending<'g>,
    ) {
        if self.may_attach(&guest.frame, host, opening.give()) {
            self.attach(&mut { *guest }, host, opening, pending);
        }
    }

    /// Whether the guest is the kind of phrase that a give takes, which no waiver can change.
    #[inline(always)]
    fn may_attach(&self, guest: &Frame<'g>, host: &Frame<'g>, give: &Give) -> bool {
        let parallel = give.link == Link::Parallel;
        let headless = give.is(Flags::HEADLESS) || (parallel && host.moved.is_some());
        let shares = parallel && host.is(Marks::SHARES_SPECIFIER);
        self.schema.agree(guest.phrase.features, give.value, self.terms.fixed)
            && give.takes_word(guest.lemma)
            && (headless == guest.is(Marks::HEADLESS) || guest.is(Marks::STEM))
            && (!give.is(Flags::SUBJECT_GAP) || guest.is(Marks::SUBJECT_GAP))
            && (!parallel || shares || guest.is(Marks::SUBJECT_GAP) == host.is(Marks::SUBJECT_GAP))
            && shares == guest.is(Marks::SHARES_SPECIFIER)
            && (!parallel || host.give.is_none_or(|outer| outer.takes_word(guest.lemma)))
    }

    fn attach(
        &mut self,
        guest: &mut Guest<'g>,
        host: &Frame<'g>,
        opening: Opening<'g>,
        pending: &Pending<'g>,
    ) -> Option<()> {
        let (Guest { analysis, frame, .. }, give) = (&mut *guest, opening.give());
        let (parallel, fault) = (give.link == Link::Parallel, analysis.fault);
        let mut want = self.demand(host, give);
        if self.terms.case.bits(want) == 0 {
            // The head has one case from its position, and another in this grid.
            let own = Phrase {
                features: host.phrase.features.replace(give.value, self.terms.case.mask),
                ..host.phrase
            };
            self.unify(analysis, &own, host.phrase.features, host.at)?;
            want = want.replace(give.value, self.terms.case.mask);
        }
        if parallel {
            want &= host.object;
        }
        let mut features = frame.phrase.features;
        if frame.head.displaceable
            && (parallel || give.is_argument_position())
            && self.terms.case.bits(features & want) != 0
        {
            // A possessive may yet take this phrase's place, so its features are checked when it closes.
            if !self.schema.holds(features & (want | self.terms.late)) {
                self.schema.agree(features, want, self.terms.fixed).then_some(())?;
                if self.waiving && analysis.fault == NOTHING && !frame.is(Marks::SILENT) {
                    features = self.unify(analysis, &frame.phrase, want | self.terms.late, host.at)?;
                    want |= features & !self.terms.late;
                } else {
                    analysis.cost += cost::MISFIT;
                }
            }
        } else {
            // A silent head is posited only where it fits, so a clash with one explains nothing.
            if (frame.is(Marks::SILENT)
                || host.is(Marks::SILENT) && give.relation == Relation::Select && !host.is_root())
                && !self.schema.holds(features & (want | self.terms.late))
            {
                let lacks_determiner = !frame.is(Marks::SILENT)
                    && self.terms.is_argument(host.phrase.features)
                    && frame.status == Status::Absent;
                lacks_determiner.then_some(())?;
                self.waive(analysis, Cause::NoDeterminer.at(frame.at, frame.at))?;
                want |= features;
            }
            features = self.unify(analysis, &frame.phrase, want | self.terms.late, host.at)?;
            // What was waived is not demanded again when the phrase closes.
            want |= features & !self.terms.late;
        }

        let mut host = *host;
        if analysis.fault != fault {
            // It is not known which side was meant, so what they share may be either from here on.
            host.phrase.features |= features
                & give.share
                & !self.terms.fixed
                & self.schema.clashing(frame.phrase.features & host.phrase.features);
        }
        (frame.give, frame.want, frame.phrase.features) = (Some(give), want, features);
        let (word, at) = (frame.phrase.word, host.phrase.word);
        if frame.is(Marks::SUBJECT_GAP) {
            self.check(analysis, ecp::subject_trace(give), frame.subject.word, host.at)?;
        }
        if let Some(trace) = self.store.trace(analysis.traces)
            && give.relation == Relation::Theta
        {
            let crossed = trace.asks && self.terms.is_argument(trace.phrase.features);
            self.check(analysis, ecp::superiority(self.terms, &frame.phrase, crossed), word, at)?;
        }
        self.check(analysis, binding::argument(self.terms, &host, give, &frame.phrase), word, at)?;
        let linked = self.link(analysis, &mut host, frame, give, false)?;
        binding::inherit(self.terms, &host, give, frame, linked);
        self.fill(analysis, &mut host, opening)?;
        frame.marks.set(Marks::LIGHT, give.is(Flags::LIGHT) || (parallel && host.is(Marks::LIGHT)));
        if !frame.is(Marks::STEM) && !parallel && !give.is(Flags::LOWEST) {
            (!host.is(Marks::LIGHT)).then_some(())?;
            host.marks |= Marks::EXTENDED;
        }
        let island = if parallel { Some(Island::Conjunct) } else { bounding::island(give, false) };
        self.enter(analysis, &host, frame, island)?;
        self.check(
            analysis,
            polarity::required(&frame.head.contexts, frame.around | frame.context | analysis.announced),
            word,
            at,
        )?;
        frame.below = self.store.push_frame(&host);
        let (host, number, state) = (host.number, frame.number, host.state);
        let permeable = analysis.depth > frame.barrier;
        self.record(analysis, || Op::Attach {
            host,
            guest: number,
            give,
            state,
            want,
            subject: frame.subject.features,
            left: false,
            linked,
            permeable,
        });
        self.begin_phrase(guest, pending)
    }

    fn wait(
        &mut self,
        guest: &mut Guest<'g>,
        fits: Corner,
        top: &Top<'_, 'g>,
        pending: &Pending<'g>,
    ) -> Option<()> {
        let Guest { analysis, frame, .. } = guest;
        // A phrase that can only be a rare kind of modifier pays for that now.
        analysis.cost += self.grammar.corners.wait_cost(fits);
        self.affords(analysis).then_some(())?;
        frame.fits = fits;
        frame.marks.set(Marks::LIGHT, frame.fits & self.grammar.corners.heavy == 0);
        (!frame.is(Marks::LIGHT) || frame.state.end.is_some()).then_some(())?;
        let may_be_complement = frame.fits & self.grammar.corners.complements != 0;
        binding::suspend(top, frame);
        self.check(analysis, binding::name(self.terms, frame.binders, &frame.phrase), frame.at, frame.at)?;
        self.enter(analysis, top, frame, (!may_be_complement).then_some(Island::Subject))?;
        if let Some(cause) =
            polarity::required(&frame.head.contexts, frame.around | frame.context | analysis.announced)
        {
            match frame.head.contexts.requires & self.grammar.corners.coverable {
                0 => self.waive(analysis, cause.at(frame.at, frame.at))?,
                _ => frame.marks |= Marks::UNLICENSED,
            }
        }
        frame.below = top.id(&mut self.store);
        self.begin_phrase(guest, pending)
    }

    /// Passes from `below` to `frame` what crosses the cut: reachable traces and polarity.
    #[inline(always)]
    fn enter(
        &mut self,
        analysis: &mut Analysis<'g>,
        below: &Frame<'g>,
        frame: &mut Frame<'g>,
        island: Option<Island>,
    ) -> Option<()> {
        let before = self.store.depth(frame.entry);
        (frame.barrier, frame.island) = match island {
            Some(Island::Conjunct) if below.floor > below.barrier => (below.floor, Island::Conjunct),
            Some(island) if island != Island::Conjunct && before > below.barrier => (before, island),
            _ => (below.barrier, below.island),
        };
        if analysis.depth < before
            && analysis.depth < frame.barrier
            && !(frame.head.head_final && self.has_left_island(analysis))
        {
            let filler = self.store.trace(frame.entry).map_or(frame.at, |trace| trace.phrase.word);
            self.waive(analysis, Cause::Island(frame.island).at(filler, frame.at))?;
        }
        frame.barrier = frame.barrier.min(analysis.depth);
        frame.around = below.context_for_next();
        self.check(analysis, polarity::forbidden(&frame.head.contexts, frame.around), frame.at, below.at)?;
        frame.height = below.height.saturating_add(1);
        frame.suspended = below.suspended + u8::from(below.is_suspended());
        frame.debts = below.debts_for_next();
        frame.waiting = below.waiting + u8::from(frame.give.is_none());
        Some(())
    }

    #[inline(always)]
    fn begin_phrase(&mut self, guest: &mut Guest<'g>, pending: &Pending<'g>) -> Option<()> {
        let Guest { analysis, frame, filler } = guest;
        let contexts = &frame.head.contexts;
        frame.marks.remove(Marks::MODIFIED);
        analysis.climbed = 0;
        frame.context |= frame.around & !contexts.clears | contexts.creates;
        self.push_filler(analysis, frame, *filler);
        self.placed(analysis, frame, pending)
    }
}
