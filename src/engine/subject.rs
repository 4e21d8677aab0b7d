//! A-chains: how the subject of a predicate is found, by raising, control or predication.
//!
//! A predicate's subject is one bundle of features that both ends of the chain narrow. Which end comes first
//! makes no difference, so the same code serves head-initial and head-final order.

use super::fault::Cause;
use super::frame::{Analysis, Frame, Marks, Phrase, Status};
use super::search::Search;
use super::store::Id;
use crate::lexicon::{Flags, Give, Link, Relation};
use crate::principles::{binding, control};

impl<'g> Search<'g> {
    /// Makes `phrase` the subject of `frame`, with case if the give has one.
    pub(super) fn seat_subject(
        &mut self,
        analysis: &mut Analysis<'g>,
        frame: &mut Frame<'g>,
        give: &'g Give,
        mut phrase: Phrase,
    ) -> Option<()> {
        let (terms, want) = (self.terms, self.demand(frame, give));
        phrase.features = self.unify(analysis, &phrase, want, frame.at)?;
        if terms.kind.within(frame.object, terms.anaphor)
            && terms.agr.bits(phrase.features & frame.object) == 0
        {
            self.waive(analysis, Cause::Unbound.at(frame.at, phrase.word))?;
        } else if frame.status == Status::Open {
            phrase.features = self.unify(analysis, &phrase, frame.subject.features, frame.phrase.word)?;
        }
        let has_case = give.is(Flags::_CASE);
        if has_case {
            self.check(analysis, binding::finite_subject(self.terms, &phrase), phrase.word, frame.at)?;
        }
        frame.subject = phrase;
        frame.status = if has_case { Status::Filled } else { Status::Caseless };
        frame.marks |= Marks::OWN_SUBJECT;
        frame.binders = Default::default();
        binding::add(self.terms, &mut frame.binders, &phrase);
        Some(())
    }

    /// Relates the subject of `guest` to `host`. Returns whether it was open, and so is found through this give.
    #[inline(always)]
    pub(super) fn link(
        &mut self,
        analysis: &mut Analysis<'g>,
        host: &mut Frame<'g>,
        guest: &mut Frame<'g>,
        give: &'g Give,
        left: bool,
    ) -> Option<bool> {
        match guest.status {
            Status::Open => {
                self.find_subject(analysis, host, guest, give)?;
                return Some(true);
            }
            Status::Absent if give.link == Link::Raise && host.status != Status::Absent => {
                // A nominal or prepositional predicate: the subject's theta need is met by predication.
                let referential = self.schema.any.replace(self.terms.referential, self.terms.sort.mask);
                host.subject.features = self.unify(analysis, &host.subject, referential, guest.at)?;
            }
            Status::Absent => {}
            _ if give.link == Link::Raise && left && host.status == Status::Open => {
                if !self.grammar.parameters.settings.subject_in_situ {
                    self.waive(analysis, Cause::NoCase.at(guest.subject.word, host.at))?;
                }
                let features = self.unify(analysis, &guest.subject, host.subject.features, host.at)?;
                (host.subject, host.status) = (Phrase { features, ..guest.subject }, guest.status);
                host.marks |= Marks::OWN_SUBJECT;
                return Some(true);
            }
            _ if give.link == Link::Parallel => (host.status == Status::Absent).then_some(())?,
            Status::Caseless if give.link == Link::Exceptional => self.mark_case(analysis, host, guest)?,
            Status::Caseless if analysis.caseless => {
                let licenser = self
                    .store
                    .frontier(host.below)
                    .next()
                    .filter(|_| host.is(Marks::SILENT))
                    .map_or(host.at, |below| below.at);
                (analysis.caseless, analysis.fault) = (false, self.store.faults.len() as Id);
                self.store.faults.push(Cause::NoCase.at(guest.subject.word, licenser));
            }
            Status::Caseless => {
                self.waive(analysis, Cause::NoCase.at(guest.subject.word, host.phrase.word))?
            }
            Status::Filled => (give.link != Link::Raise).then_some(())?,
        }
        Some(false)
    }

    /// Exceptional case marking. The subject counts as the host's object for binding.
    fn mark_case(
        &mut self,
        analysis: &mut Analysis<'g>,
        host: &mut Frame<'g>,
        guest: &mut Frame<'g>,
    ) -> Option<()> {
        if let Some(object) = &self.grammar.lexicon.derivations.object_case {
            let case = self.schema.any.replace(object.value, self.terms.case.mask);
            guest.subject.features = self.unify(analysis, &guest.subject, case, host.at)?;
        }
        guest.status = Status::Filled;
        self.check(
            analysis,
            binding::coargument(self.terms, host, &guest.subject),
            guest.subject.word,
            host.at,
        )
    }

    fn find_subject(
        &mut self,
        analysis: &mut Analysis<'g>,
        host: &mut Frame<'g>,
        guest: &mut Frame<'g>,
        give: &'g Give,
    ) -> Option<()> {
        let terms = self.terms;
        let has_subject = host.status != Status::Absent;
        let antecedent = match give.link {
            Link::Raise if has_subject => {
                let features = self.unify(analysis, &host.subject, guest.subject.features, guest.at)?;
                host.subject.features = features;
                (guest.subject, guest.status) = (host.subject, host.status);
                return Some(());
            }
            Link::Parallel if host.is(Marks::OWN_SUBJECT) && !has_subject => return None,
            Link::Exceptional => {
                // A clause with neither an overt head nor an overt subject explains nothing.
                (!self.waiving || !guest.is(Marks::SILENT)).then_some(())?;
                self.waive(analysis, Cause::GovernedPro.at(guest.at, host.at))?;
                None
            }
            Link::Predicated => Some(host.phrase),
            Link::ObjectControl => Some(Phrase { features: host.object, ..host.phrase }),
            Link::Parallel if has_subject => Some(host.subject),
            Link::Control if has_subject => {
                // An adjunct does without a controller, if there is none that refers.
                Some(host.subject).filter(|subject| {
                    give.relation != Relation::Modify
                        || guest.phrase.features.meets(terms.adverb | terms.determiner)
                        || subject.features.meets(terms.referential)
                })
            }
            _ => None,
        };
        let mut pro = antecedent.unwrap_or(Phrase { features: self.schema.any, ..guest.subject });
        pro.features = self.schema.any.replace(pro.features, terms.identity);
        if give.link != Link::Parallel {
            self.check(analysis, control::pro(terms, &guest.subject), guest.at, host.at)?;
        }
        let features = self.unify(analysis, &pro, guest.subject.features, guest.at)?;
        if host.status == Status::Open && matches!(give.link, Link::Control | Link::Parallel) {
            host.subject.features = host.subject.features.restrict(features, terms.identity);
        }
        guest.subject = Phrase { features, ..pro };
        guest.status = if give.link == Link::Parallel && host.status == Status::Open {
            Status::Open
        } else {
            Status::Filled
        };
        Some(())
    }
}
