//! Heads that take the place of the finished phrase to their left: conjunctions, and possessives.
//!
//! In TAG terms they adjoin, with that phrase at their foot. So no analysis has to guess beforehand that a
//! phrase will turn out to be a first conjunct or a possessor.

use super::frame::{Analysis, Frame, Marks, Phrase, Status, Trace};
use super::log::Op;
use super::search::{Pending, Search};
use super::store::NOTHING;
use crate::cost;
use crate::features::Features;
use crate::lexicon::{Flags, Give, Link, Relation, Symbol, Traits};
use crate::principles::{binding, polarity};
use crate::projection::Start;

impl<'g> Search<'g> {
    /// The features of `foot` are those that the start's specifier takes.
    pub(super) fn displace(
        &mut self,
        analysis: &mut Analysis<'g>,
        foot: &Frame<'g>,
        start: &'g Start,
        pending: &Pending<'g>,
    ) -> Option<()> {
        let give = start.opening.specifier.as_deref()?;
        if foot.is(Marks::STEM)
            || (give.is(Flags::OVERT) && foot.is(Marks::HEADLESS))
            || (give.is(Flags::OUTER) && foot.height != 1)
            || give.is(Flags::SHARED) != analysis.shares_object
        {
            return None;
        }
        let head = &*pending.morpheme.projection;
        let conjunct = head.states[start.state]
            .edges
            .iter()
            .map(|edge| &*edge.give)
            .find(|give| give.link == Link::Parallel);
        let mut frame = self.new_frame(analysis, pending.morpheme, start, pending.voice, Marks::empty());
        self.open(analysis, pending.morpheme, start, pending.voice);
        frame = Frame {
            give: foot.give,
            want: foot.want,
            fits: foot.fits,
            below: foot.below,
            entry: foot.entry,
            barrier: foot.barrier.min(analysis.depth),
            island: foot.island,
            around: foot.around,
            context: foot.around | head.contexts.creates | foot.head.contexts.projects,
            height: foot.height,
            suspended: foot.suspended,
            debts: foot.debts,
            waiting: foot.waiting,
            floor: foot.floor.min(analysis.depth),
            binders: foot.binders,
            marks: foot.marks & (Marks::DETACHED | Marks::IN_ADJUNCT | Marks::LIGHT),
            ..frame
        };
        frame.phrase.features =
            frame.phrase.features.replace(foot.phrase.features & give.value, give.share & !give.except);
        let unlicensed = polarity::required(&head.contexts, frame.context | analysis.announced);
        self.check(analysis, unlicensed, frame.at, frame.at)?;
        let (host, number, features) = (frame.number, foot.number, foot.phrase.features);
        self.record(analysis, || Op::Close { number, features });
        self.record(analysis, || Op::Displace { host, foot: number, give, conjoins: conjunct.is_some() });
        analysis.cost += cost::MODIFIER + u32::from(analysis.climbed.min(cost::HIGHEST).div_ceil(2));
        match conjunct {
            Some(conjunct) => self.conjoin(analysis, &mut frame, foot, give, conjunct)?,
            None => {
                let in_argument_position = foot.give.is_none_or(|own| {
                    own.is_argument_position()
                        || own.link == Link::Parallel
                        || std::ptr::eq(own, &self.grammar.stray)
                });
                (in_argument_position && !foot.head.traits.contains(Traits::UNFINISHED)).then_some(())?;
                frame.binders.agreement = 0;
                frame.binders.near = 0;
                binding::add(self.terms, &mut frame.binders, &foot.phrase);
                if frame.status == Status::Open {
                    (frame.subject, frame.status) = (foot.phrase, Status::Filled);
                    frame.subject.features =
                        self.schema.any.replace(foot.phrase.features, self.terms.identity);
                }
            }
        }
        self.placed(analysis, &mut frame, pending)
    }

    /// Sets a conjunction up so that the next conjunct must do all that the first did.
    fn conjoin(
        &mut self,
        analysis: &mut Analysis<'g>,
        frame: &mut Frame<'g>,
        first: &Frame<'g>,
        give: &Give,
        conjunct: &Give,
    ) -> Option<()> {
        let terms = self.terms;
        let inner = give.is(Flags::INNER);
        let has_specifier =
            first.is(Marks::OWN_SUBJECT | Marks::SHARES_SPECIFIER) || first.inner_entry != first.entry;
        // A list grows at its conjunction, which keeps the frontier from growing with it.
        let is_conjunct =
            first.give.is_some_and(|own| own.link == Link::Parallel) && !first.is(Marks::DETACHED);
        let may_nest = inner && !first.is(Marks::SHARES_SPECIFIER);
        if (is_conjunct && !may_nest)
            || (inner
                && (!has_specifier
                    || first.is(Marks::HEADLESS)
                    || first.status == Status::Absent && first.is(Marks::OWN_SUBJECT)))
            || (first.head.traits.contains(Traits::UNFINISHED) && inner != first.is(Marks::SHARES_SPECIFIER))
        {
            return None;
        }
        let own = if conjunct.is(Flags::RESOLVES) { terms.late | terms.agr.mask } else { terms.late };
        let features = self.unify(analysis, &first.phrase, first.want | own, first.at)?;
        let mut like = give.like;
        if first.give.is_some_and(|own| {
            matches!(own.relation, Relation::Predicate | Relation::Modify) && !own.is(Flags::OUTER)
        }) {
            // Predicates and modifiers conjoin whatever their categories.
            like = Features::NONE;
            frame.phrase.features = first.want;
        }
        frame.object = (first.want | own).restrict(features, like);
        frame.want |= own & !terms.late;
        frame.phrase.word = first.phrase.word;
        frame.lemma = first.lemma;
        if conjunct.is(Flags::RESOLVES) {
            frame.phrase.features = self.resolve_person(frame.phrase.features, features);
        }

        if inner || !first.is(Marks::OWN_SUBJECT) {
            (frame.subject, frame.status) = (first.subject, first.status);
        }
        frame.marks |= first.marks & (Marks::OWN_SUBJECT | Marks::HEADLESS | Marks::SUBJECT_GAP);
        frame.marks.set(Marks::SHARES_SPECIFIER, inner);
        if first.is(Marks::HEADLESS) {
            frame.moved = self.store.frame(first.below).moved;
        }
        // Across the board: each filler with a trace in the first conjunct must have one in the next.
        frame.inner_entry = if inner { first.inner_entry } else { first.entry };
        let depth = self.store.depth(frame.inner_entry);
        if depth > analysis.depth {
            if self.recording {
                let reopened =
                    self.store.trace_stack(frame.inner_entry).take(usize::from(depth - analysis.depth));
                for owner in reopened.map(|trace| trace.owner).collect::<Vec<_>>() {
                    self.store.record(analysis, Op::Reopen { host: frame.number, owner });
                }
            }
            (analysis.traces, analysis.depth) = (frame.inner_entry, depth);
        }
        // Right node raising: the next conjunct has a gap too, and the object of both follows it.
        if std::mem::take(&mut analysis.shares_object) {
            let (owner, features) =
                (frame.number, self.grammar.lexicon.derivations.shared_object.as_ref()?.value);
            let phrase = Phrase { features, word: frame.at, index: 0 };
            self.record(analysis, || Op::Reopen { host: owner, owner });
            self.store.push_trace(
                analysis,
                Trace {
                    phrase,
                    lemma: Symbol::default(),
                    owner,
                    asks: true,
                    below: NOTHING,
                    depth: 0,
                    digest: 0,
                },
            );
        }
        Some(())
    }

    /// A conjunction is in the first person if a conjunct is, or else in the second if one is.
    pub(super) fn resolve_person(&self, whole: Features, conjunct: Features) -> Features {
        let agr = self.terms.agr;
        let [first, second, third] = self.terms.persons;
        let allowed = if agr.within(conjunct, first) || agr.within(whole, first) {
            first
        } else if agr.within(conjunct, second) || agr.within(whole, second) {
            second
        } else {
            third
        };
        let plural = self.terms.plural & allowed;
        if plural.is_none() { whole } else { whole.replace(plural, agr.mask) }
    }
}
