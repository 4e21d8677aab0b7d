//! Where a morpheme could come to stand, found before its projection is built. Nothing here decides anything: it
//! only rules out what attachment would refuse, or what would cost too much.

use smallvec::SmallVec;

use super::attach::reach;
use super::fault::Cause;
use super::frame::{Analysis, Frame, Marks, Top};
use super::search::{Pending, Search};
use crate::grammar::Morpheme;
use crate::lexicon::{Flags, Give, Relation};
use crate::projection::{Bars, Corner, Opening, Projection, Socket, Tier};

#[derive(Debug)]
pub(super) struct Prospects {
    /// No more than it will cost to attach or wait.
    pub least: u32,
    /// The gives that it might satisfy, of the highest frame that is not finished.
    pub sockets: SmallVec<[Socket; 8]>,
}

impl Prospects {
    #[inline]
    pub fn none() -> Self {
        Self { least: u32::MAX, sockets: SmallVec::new() }
    }
}

impl<'g> Search<'g> {
    /// Where a new head could come to stand: on `top`, or lower if it takes the finished phrases there.
    #[inline]
    pub(super) fn landings<'s>(&'s self, top: &'s Frame<'g>) -> impl Iterator<Item = &'s Frame<'g>> {
        std::iter::successors(Some(top), |frame| {
            frame.is(Marks::FINISHED).then(|| self.store.frame(frame.below))
        })
    }

    /// What may wait on top of this frame.
    #[inline]
    pub(super) fn room(&self, analysis: &Analysis<'g>, top: &Top<'_, 'g>) -> Corner {
        if top.is(Marks::FINISHED) { top.sequel(self.grammar).room } else { self.room_within(analysis, top) }
    }

    #[inline]
    fn room_within(&self, analysis: &Analysis<'g>, host: &Frame<'g>) -> Corner {
        if host.owed.is_some() {
            Corner::MAX
        } else if host.is(Marks::LIGHT) {
            0
        } else if host.is(Marks::SEALED) {
            host.head.after.outer_corner
        } else {
            host.state.corner[usize::from(self.is_lenient(analysis))]
        }
    }

    #[inline]
    pub(super) fn survey(
        &self,
        analysis: &Analysis<'g>,
        spent: u32,
        top: &Top<'_, 'g>,
        pending: &Pending<'g>,
        marks: Marks,
        prospects: &mut Prospects,
    ) {
        let (morpheme, head) = (pending.morpheme, &*pending.morpheme.projection);
        let (mut room, mut host) = (self.room(analysis, top), &**top);
        while host.is(Marks::FINISHED) {
            host = self.store.frame(host.below);
            room |= match host.is(Marks::FINISHED) {
                true => self.grammar.corners.after(host.fits),
                false => self.room_within(analysis, host),
            };
        }
        let may_clash = self.is_lenient(analysis) && !marks.contains(Marks::SILENT);
        if host.owed.is_some() || self.may_stray(analysis, spent, host) && self.could_stray(host, morpheme) {
            prospects.least = 0;
        } else if head.fits & room != 0 && (!marks.contains(Marks::STEM) || pending.awaits_suffix()) {
            prospects.least = self.grammar.corners.wait_cost(head.fits & room);
        }
        if !host.state.offers.meets(head.slots[1]) {
            return;
        }
        let (bars, [complement, modifier]) = (bars(analysis, host, marks), reach(analysis, host));
        for socket in &host.state.sockets {
            if head.slots[1].has(socket.slot) & !socket.bars.intersects(bars) {
                let reach = if socket.tier == Tier::Complement { complement } else { modifier };
                let cost = u32::from(socket.cost) + reach;
                if spent + cost > self.bound {
                    continue;
                }
                let give = socket.give(host.state, &host.head.after);
                if let Some(misfit) = self.grammar.misfit(give, morpheme, may_clash) {
                    prospects.least = prospects.least.min(cost + misfit);
                    prospects.sockets.push(*socket);
                }
            }
        }
    }

    /// Whether a waiver could attach something to `host` that it has no open give for.
    #[inline]
    pub(super) fn may_stray(&self, analysis: &Analysis<'g>, spent: u32, host: &Frame<'g>) -> bool {
        // Case is the cheapest thing that such an attachment waives.
        self.may_waive(analysis, spent, &Cause::NoCase)
            && !host.is(Marks::SEALED)
            && (!host.head.after.inner.is_empty() || host.is(Marks::MODIFIED))
    }

    /// Only an argument too many does so, or what comes between a head and its object.
    fn could_stray(&self, host: &Frame<'g>, guest: &Morpheme) -> bool {
        guest.features.meets(self.terms.determiner)
            || host.state.edges.iter().any(|edge| edge.give.is(Flags::_CASE))
    }

    /// Whether anything could satisfy the give to the specifier.
    #[inline]
    pub(super) fn may_open(
        &self,
        analysis: &Analysis<'g>,
        spent: u32,
        top: &Frame<'g>,
        head: &Projection,
        opening: &Opening,
    ) -> bool {
        let Some(give) = &opening.specifier else { return true };
        let is_there = || {
            self.landings(top).any(|frame| match frame.is(Marks::FINISHED) {
                true => self.suits(frame, give),
                false => frame.is(Marks::SHARES_SPECIFIER),
            })
        };
        let is_within = || top.is(Marks::FINISHED) && (!opening.inner.is_empty() || give.is(Flags::ELIDED));
        match give.relation {
            Relation::Foot => false,
            Relation::Filler => is_there() || give.is(Flags::DROPPED | Flags::ELIDED),
            Relation::Specifier => {
                let is_first = opening.inner.is_empty() && !head.head_final;
                analysis.depth > 0 && (!is_first || self.fitting_trace(analysis, give).is_some())
                    || give.is(Flags::_CASE) && self.may_waive(analysis, spent, &Cause::NoSubject)
                    || give.is(Flags::DROPPED)
                    || is_within()
                    || is_there()
            }
            _ => true,
        }
    }

    /// Whether a finished phrase is what a leftward give takes.
    #[inline(always)]
    pub(super) fn suits(&self, waiting: &Frame<'g>, give: &Give) -> bool {
        self.schema.agree(waiting.phrase.features, give.value, self.terms.fixed)
            && give.takes_word(waiting.lemma)
            && !give.is(Flags::ELIDED)
            && !give.must_follow()
            && (!give.is(Flags::PAUSED) || waiting.is(Marks::PAUSED))
            && !(give.is(Flags::LIGHT) && waiting.is(Marks::EXTENDED))
    }
}

/// What puts gives of `host` out of reach of a guest with these marks.
#[inline]
fn bars(analysis: &Analysis<'_>, host: &Frame<'_>, marks: Marks) -> Bars {
    let mut bars = match (marks.contains(Marks::STEM), marks.contains(Marks::HEADLESS)) {
        (true, _) => Bars::STEM,
        (false, true) => Bars::HEADLESS,
        (false, false) => Bars::HEADED,
    };
    bars.set(Bars::LIGHT, host.is(Marks::LIGHT) && bars != Bars::STEM);
    bars.set(Bars::SEALED, host.is(Marks::SEALED));
    bars.set(Bars::MODIFIED, host.is(Marks::MODIFIED));
    bars.set(Bars::UNPAUSED, !analysis.paused);
    bars.set(Bars::CLIMBED, analysis.climbed > 0);
    bars
}
