//! Attachment to the left: a new head takes the finished phrases that have been waiting for it.

use super::fault::Cause;
use super::frame::{Analysis, Frame, Island, Marks, Phrase, Status, Top, Trace};
use super::log::{Empty, Op};
use super::prospects::Prospects;
use super::search::{Pending, Search};
use super::store::{Id, NOTHING};
use crate::cost::{self, RANK};
use crate::features::Features;
use crate::lexicon::{Flags, Give, Link, Relation, Symbol};
use crate::principles::{binding, ecp};
use crate::projection::{Opening, Socket, Start};

/// A projection on its way to a place. Whatever takes it mutably uses it up, so a caller that has more to try
/// passes a copy.
#[derive(Debug, Clone, Copy)]
pub(super) struct Guest<'g> {
    pub analysis: Analysis<'g>,
    pub frame: Frame<'g>,
    /// The filler in its specifier, whose trace goes on the stack once the projection has a place.
    pub filler: Option<(&'g Give, Id)>,
}

/// What stays the same while one choice of leftward gives is met.
pub(super) struct Plan<'p, 'g> {
    opening: &'g Opening,
    pub pending: &'p Pending<'g>,
    pub sockets: &'p [Socket],
}

impl<'g> Search<'g> {
    /// Projects a morpheme above `top`, in every way. The analysis has cost `cost` by then.
    pub(super) fn place(
        &mut self,
        analysis: &Analysis<'g>,
        cost: u32,
        top: &Top<'_, 'g>,
        pending: &Pending<'g>,
    ) {
        let finished = top.is(Marks::FINISHED);
        // A stem must take the subject of its affix, which rules out most frames before any is built.
        let is_stem = !pending.is_first && !finished && !self.is_lenient(analysis);
        let raised = (is_stem && top.state.edges.iter().all(|edge| edge.give.link == Link::Raise))
            .then_some(top.subject.features);
        let mut marks = pending.voice.marks();
        marks.set(Marks::STEM, !pending.is_first && !finished);
        let mut prospects = Prospects::none();
        self.survey(analysis, cost, top, pending, marks, &mut prospects);
        for start in pending.morpheme.projection.starts.iter() {
            if (cost + start.cost).saturating_add(prospects.least) > self.bound {
                return;
            }
            let opening = &start.opening;
            if let (Some(subject), Some(give)) = (raised, &opening.subject)
                && !self.schema.holds(subject & give.value)
            {
                continue;
            }
            if !self.may_open(analysis, cost, top, &pending.morpheme.projection, opening) {
                continue;
            }
            self.project(
                analysis,
                cost,
                top,
                start,
                marks,
                &Plan { opening, pending, sockets: &prospects.sockets },
            );
        }
    }

    /// Builds one projection, and finds its places.
    #[inline(never)]
    fn project(
        &mut self,
        analysis: &Analysis<'g>,
        cost: u32,
        top: &Top<'_, 'g>,
        start: &'g Start,
        marks: Marks,
        plan: &Plan<'_, 'g>,
    ) {
        let Plan { opening, pending, .. } = *plan;
        let frame = self.new_frame(analysis, pending.morpheme, start, pending.voice, marks);
        let guest = &mut Guest { analysis: *analysis, frame, filler: None };
        guest.analysis.cost = cost;
        self.open(&mut guest.analysis, pending.morpheme, start, pending.voice);
        let takes_nothing =
            opening.inner.is_empty() && opening.specifier.is_none() && !guest.frame.head.head_final;
        if takes_nothing && !top.is(Marks::FINISHED) {
            self.settle(guest, top, plan);
        } else {
            self.take_inner(guest, top, (1 << opening.inner.len()) - 1, plan);
        }
    }

    /// Meets the gives to complements and inner modifiers; `unmet` has a bit for each complement still due.
    fn take_inner(&mut self, guest: &mut Guest<'g>, top: &Top<'_, 'g>, unmet: u32, plan: &Plan<'_, 'g>) {
        let head = guest.frame.head;
        let nearest = plan.opening.inner.get(unmet.trailing_zeros() as usize);
        let scrambling = self.grammar.parameters.settings.scrambling;
        let tight = nearest.is_some_and(|give| {
            give.is(Flags::ADJACENT)
                && (!scrambling || !give.is(Flags::_CASE) || give.relation == Relation::Object)
        });
        let may_misfit = head.head_final && self.is_lenient(&guest.analysis);
        if top.is(Marks::FINISHED) && (top.fits & head.takes != 0 || may_misfit) {
            let reach = if tight || !scrambling { 1 } else { usize::MAX };
            for (skipped, bit) in crate::projection::members(unmet.into()).take(reach).enumerate() {
                self.take(guest, top, &plan.opening.inner[bit], |search, guest, below| {
                    guest.analysis.cost += skipped as u32 * cost::SCRAMBLED;
                    search.take_inner(guest, below, unmet & !(1 << bit), plan);
                });
            }
            if may_misfit && !tight && !head.before.inner.is_empty() {
                self.take_stray(*guest, top, unmet, plan);
            }
            let modified = guest.frame.is(Marks::MODIFIED);
            for give in
                head.before.inner.iter().filter(|give| !(tight || modified && give.is(Flags::ADJACENT)))
            {
                self.take(guest, top, give, |search, guest, below| {
                    search.take_inner(guest, below, unmet, plan)
                });
            }
        }
        let Some(give) = nearest else {
            if head.head_final && guest.analysis.depth > 0 {
                for give in &head.before.inner {
                    self.take_trace(guest, give, |search, guest| search.take_specifier(guest, top, plan));
                }
            }
            return self.take_specifier(guest, top, plan);
        };
        let rest = unmet & (unmet - 1);
        self.take_trace(guest, give, |search, guest| search.take_inner(guest, top, rest, plan));
        if give.is(Flags::EXTRAPOSED) && guest.frame.owed.is_none() {
            self.take_inner(
                &mut Guest { frame: Frame { owed: Some(give), ..guest.frame }, ..*guest },
                top,
                rest,
                plan,
            );
        }
        let Guest { analysis, frame, .. } = guest;
        let omitted = give.is(Flags::ELIDABLE | Flags::ELIDED | Flags::DROPPED);
        if omitted {
            self.omit(analysis, frame, give, true);
        }
        if omitted
            || (!give.is(Flags::_SUBJECT)
                && self.waive(analysis, Cause::Missing(give).at(frame.at, frame.at)).is_some())
        {
            self.take_inner(guest, top, rest, plan);
        }
    }

    /// Takes an argument too many, which only a waiver allows.
    #[cold]
    fn take_stray(
        &mut self,
        mut guest: Guest<'g>,
        top: &Top<'_, 'g>,
        unmet: u32,
        plan: &Plan<'_, 'g>,
    ) -> Option<()> {
        self.terms.is_argument(top.phrase.features).then_some(())?;
        self.waive(&mut guest.analysis, Cause::NoRole.at(top.phrase.word, guest.frame.at))?;
        self.take(&guest, top, &self.grammar.stray, |search, guest, below| {
            search.take_inner(guest, below, unmet, plan)
        });
        Some(())
    }

    fn take_specifier(&mut self, guest: &mut Guest<'g>, top: &Top<'_, 'g>, plan: &Plan<'_, 'g>) {
        let Some(give) = &plan.opening.specifier else {
            self.leave_modifiers(guest, top, plan);
            return;
        };
        if give.relation == Relation::Operator {
            let (host, state, word) = (guest.frame.number, guest.frame.state, guest.frame.at);
            self.record(&mut guest.analysis, || Op::Posit {
                host,
                give,
                state,
                left: true,
                empty: Empty::Operator,
            });
            self.hold_filler(guest, give, Phrase { features: give.value, word, index: 0 }, Symbol::default());
            return self.leave_modifiers(guest, top, plan);
        }
        if guest.frame.status == Status::Caseless {
            let subject = guest.frame.subject;
            if self.seat_subject(&mut guest.analysis, &mut guest.frame, give, subject).is_some() {
                self.leave_modifiers(guest, top, plan);
            }
            return;
        }
        let in_situ =
            give.relation == Relation::Specifier && self.grammar.parameters.settings.subject_in_situ;
        if top.is(Marks::FINISHED) && !in_situ {
            self.take(guest, top, give, |search, guest, below| search.leave_modifiers(guest, below, plan));
        }
        if give.relation == Relation::Specifier && !in_situ {
            self.take_trace(guest, give, |search, guest| search.leave_modifiers(guest, top, plan));
        }
        if top.is(Marks::SHARES_SPECIFIER) && !top.is(Marks::FINISHED) {
            let guest = &mut { *guest };
            let frame = &mut guest.frame;
            frame.marks |= Marks::SHARES_SPECIFIER;
            frame.subject.features = frame.subject.features.restrict(frame.phrase.features, give.share);
            self.leave_modifiers(guest, top, plan);
        }
        let dropped = give.is(Flags::DROPPED | Flags::ELIDED);
        if dropped
            || (give.is(Flags::_CASE)
                && self.may_waive(&guest.analysis, guest.analysis.cost, &Cause::NoSubject))
        {
            let Guest { analysis, frame, .. } = guest;
            if dropped {
                self.omit(analysis, frame, give, true);
            } else if self.waive(analysis, Cause::NoSubject.at(frame.at, frame.at)).is_none() {
                return;
            }
            let features = give.value.replace(self.terms.pronoun, self.terms.kind.mask);
            if self
                .seat_subject(analysis, frame, give, Phrase { features, word: frame.at, index: 0 })
                .is_some()
            {
                self.leave_modifiers(guest, top, plan);
            }
        }
    }

    /// Takes any number of outer modifiers, and then looks for a place.
    fn leave_modifiers(&mut self, guest: &mut Guest<'g>, top: &Top<'_, 'g>, plan: &Plan<'_, 'g>) {
        if top.is(Marks::FINISHED) && !guest.frame.is(Marks::SHARES_SPECIFIER | Marks::HEADLESS) {
            for give in &guest.frame.head.before.outer {
                self.take(guest, top, give, |search, guest, below| {
                    search.leave_modifiers(guest, below, plan)
                });
            }
        }
        self.settle(guest, top, plan);
    }

    /// What a give demands, given the features of its head.
    #[inline]
    pub(super) fn demand(&self, host: &Frame<'g>, give: &Give) -> Features {
        let want = give.value.restrict(host.phrase.features, give.share | give.like);
        if give.is(Flags::AGREES) { want.restrict(host.subject.features, self.terms.agr.mask) } else { want }
    }

    /// Attaches the finished phrase `waiting` to the left of the new head, and goes on from the frame below it.
    #[inline]
    fn take(
        &mut self,
        guest: &Guest<'g>,
        waiting: &Frame<'g>,
        give: &'g Give,
        then: impl FnOnce(&mut Self, &mut Guest<'g>, &Top<'_, 'g>),
    ) {
        let fits = self.suits(waiting, give)
            && (waiting.owed.is_none() || guest.frame.owed.is_none() && give.relation != Relation::Specifier);
        if fits {
            let mut guest = *guest;
            if self.take_fitting(&mut guest, &mut { *waiting }, give).is_some()
                && guest.analysis.cost <= self.bound
            {
                let below = *self.store.frame(waiting.below);
                then(self, &mut guest, &Top::new(&below, waiting.below));
            }
        }
    }

    fn take_fitting(&mut self, guest: &mut Guest<'g>, waiting: &mut Frame<'g>, give: &'g Give) -> Option<()> {
        let Guest { analysis, frame, .. } = guest;
        let (word, at) = (waiting.phrase.word, frame.at);
        let want = self.demand(frame, give);
        waiting.phrase.features = self.unify(analysis, &waiting.phrase, want, at)?;
        if waiting.is(Marks::GAPPED) && !self.has_left_island(analysis) {
            let island = crate::principles::bounding::island(give, true);
            self.check(analysis, island.map(Cause::Island), word, at)?;
        }
        if waiting.is(Marks::UNLICENSED) {
            // In head-final order the need passes up, as far as a head that clears the context.
            let (own, head) = (waiting.head.contexts.requires, frame.head);
            let needs = if own == 0 { self.grammar.corners.coverable } else { own };
            match needs & head.contexts.covers {
                0 if head.head_final && needs & head.contexts.clears == 0 => frame.marks |= Marks::UNLICENSED,
                0 => self.waive(analysis, Cause::Unlicensed(needs).at(word, at))?,
                _ => {}
            }
        }
        let linked = self.link(analysis, frame, waiting, give, true)?;
        let (host, number, state, features) =
            (frame.number, waiting.number, frame.state, waiting.phrase.features);
        self.record(analysis, || Op::Close { number, features });
        self.record(analysis, || Op::Attach {
            host,
            guest: number,
            give,
            state,
            want,
            subject: waiting.subject.features,
            left: true,
            linked,
            permeable: false,
        });
        frame.entry = waiting.entry;
        frame.owed = frame.owed.or(waiting.owed);
        if give.relation == Relation::Select {
            frame.marks |= waiting.marks & Marks::EXTENDED;
        }
        if give.relation == Relation::Modify {
            analysis.cost +=
                u32::from(give.rank.saturating_sub(self.grammar.corners.rank(waiting.fits))) * RANK;
            // Where complements come on this side too, they are preferred.
            analysis.cost += u32::from(frame.head.head_final);
            frame.marks.set(Marks::MODIFIED, !give.is(Flags::ADJACENT));
        }
        self.absorb(analysis, frame, waiting, give);
        self.receive(guest, give, waiting.phrase, waiting.lemma)
    }

    /// Meets a leftward give with the trace on top of the stack.
    #[inline]
    fn take_trace(
        &mut self,
        guest: &Guest<'g>,
        give: &'g Give,
        then: impl FnOnce(&mut Self, &mut Guest<'g>),
    ) -> Option<()> {
        let trace = *self.fitting_trace(&guest.analysis, give)?;
        let mut guest = *guest;
        let Guest { analysis, frame, .. } = &mut guest;
        let phrase = self.pop_trace(analysis, frame, give, &trace, true)?;
        if give.relation == Relation::Specifier {
            frame.marks |= Marks::SUBJECT_GAP;
        }
        self.receive(&mut guest, give, phrase, trace.lemma)?;
        then(self, &mut guest);
        Some(())
    }

    /// What a phrase on the left means to the head, by its relation.
    fn receive(
        &mut self,
        guest: &mut Guest<'g>,
        give: &'g Give,
        phrase: Phrase,
        lemma: Symbol,
    ) -> Option<()> {
        let Guest { analysis, frame, .. } = guest;
        if give.relation == Relation::Filler {
            self.hold_filler(guest, give, phrase, lemma);
        } else if give.relation == Relation::Specifier || give.is(Flags::_SUBJECT) {
            // A subject that has raised out of the complement leaves no place for another.
            (give.relation == Relation::Specifier || !frame.is(Marks::OWN_SUBJECT)).then_some(())?;
            let pending = self.store.trace(analysis.traces).filter(|_| !frame.is(Marks::SUBJECT_GAP));
            let cause = pending.and_then(|trace| ecp::superiority(self.terms, &phrase, trace.asks));
            self.check(analysis, cause, phrase.word, frame.at)?;
            self.seat_subject(analysis, frame, give, phrase)?;
        } else if binding::is_anaphor(self.terms, &phrase)
            && matches!(give.relation, Relation::Theta | Relation::Particle)
        {
            // The binder comes later, so the anaphor's need becomes a demand on the subject.
            frame.object = phrase.features;
            let subject = frame.subject.features.restrict(phrase.features, self.terms.agr.mask);
            match self.schema.holds(subject) {
                true => frame.subject.features = subject,
                false => self.waive(analysis, Cause::Unbound.at(phrase.word, frame.at))?,
            }
        }
        Some(())
    }

    fn hold_filler(&mut self, guest: &mut Guest<'g>, give: &'g Give, mut phrase: Phrase, lemma: Symbol) {
        let asks = self.terms.wh.within(phrase.features, self.terms.asks);
        phrase.features = phrase.features.replace(self.schema.any, give.except);
        if give.is(Flags::ABSTRACTED) {
            guest.frame.subject = phrase;
        }
        let lemma = if self.terms.is_argument(phrase.features) { Symbol::default() } else { lemma };
        let trace =
            Trace { phrase, lemma, owner: guest.frame.number, asks, below: NOTHING, depth: 0, digest: 0 };
        guest.filler = Some((give, self.store.hold_trace(trace)));
    }

    /// Puts the trace of the guest's filler on the stack. A filled specifier hides the traces below it.
    #[inline]
    pub(super) fn push_filler(
        &mut self,
        analysis: &mut Analysis<'g>,
        frame: &mut Frame<'g>,
        filler: Option<(&'g Give, Id)>,
    ) {
        frame.floor = analysis.depth;
        if let Some((give, held)) = filler
            && let Some(mut trace) = self.store.trace(held).copied()
        {
            if give.is(Flags::ABSTRACTED) {
                trace.phrase.features = frame.subject.features;
            }
            if !give.is(Flags::PERMEABLE) && frame.barrier < analysis.depth {
                (frame.barrier, frame.island) = (analysis.depth, Island::Specifier);
            }
            self.store.push_trace(analysis, trace);
        }
        frame.inner_entry = analysis.traces;
    }
}
