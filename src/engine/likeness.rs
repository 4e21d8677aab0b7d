//! Whether later words could tell two analyses apart. Positions, numbers and costs make no difference to them.

use super::frame::{Analysis, Frame, Marks};
use super::store::{Id, NOTHING, Store};
use crate::features::fold;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Likeness {
    Different,
    /// They owe the same, and differ only in the finished phrases that are still within reach.
    Alike,
    Same,
}

#[inline]
pub(super) fn mix(hash: u64, part: u64) -> u64 {
    fold(hash ^ part ^ 0x243f_6a88_85a3_08d3, 0x9e37_79b9_7f4a_7c15)
}

fn address<T>(of: Option<&T>) -> usize {
    of.map_or(0, |of| std::ptr::from_ref(of).addr())
}

impl Frame<'_> {
    /// Whether a complement may still come.
    #[inline]
    fn is_open(&self) -> bool {
        !self.state.edges.is_empty() && !self.is(Marks::SEALED)
    }

    /// Stands for what licenses it, or what it waits for.
    #[inline]
    fn licence(&self) -> u64 {
        self.give.map_or(self.lemma.0 ^ self.fits as u64 ^ (self.fits >> 64) as u64, |give| give.digest)
    }

    /// A digest of itself and the suspended frames below it. It is cheap rather than thorough.
    #[inline(always)]
    fn outlook(&self) -> u32 {
        let state = if self.is_open() { address(Some(self.state)) } else { 0 };
        let own = (address(Some(self.head)) ^ state << 16) as u64 ^ self.licence();
        let small = u64::from(self.debts) << 32
            | u64::from((self.marks - Marks::MODIFIED).bits()) << 16
            | u64::from(self.binders.agreement);
        let features = self.want.sum().wrapping_add(self.subject.features.sum());
        (mix(own, small ^ features) >> 32) as u32
    }

    /// The `debts` of a frame on top of it.
    #[inline]
    pub(super) fn debts_for_next(&self) -> u32 {
        if self.is_suspended() { self.outlook() } else { self.debts }
    }
}

impl<'g> Store<'g> {
    /// Equal for analyses that are alike.
    #[inline]
    pub(super) fn outlook(&self, analysis: &Analysis<'g>) -> u32 {
        let top = self.frame(analysis.top);
        let own = u64::from(analysis.seen) << 32 | u64::from(top.outlook());
        mix(own, self.trace_digest(analysis.traces)) as u32
    }

    pub(super) fn likeness(&self, a: &Analysis<'g>, b: &Analysis<'g>) -> Likeness {
        let own = |one: &Analysis<'g>| {
            let flags = (one.paused, one.unbound_wh.is_some(), one.fault == NOTHING);
            (one.seen, one.announced, flags, self.trace_digest(one.traces))
        };
        let (top, other) = (self.frame(a.top), self.frame(b.top));
        if own(a) != own(b) || !a.rest.iter().eq(b.rest) || !self.match_frames(top, other) {
            Likeness::Different
        } else if top.height == other.height && self.match_frontiers(top.below, other.below, |_| true) {
            Likeness::Same
        } else if self.match_frontiers(top.below, other.below, Frame::is_suspended) {
            Likeness::Alike
        } else {
            Likeness::Different
        }
    }

    /// Whether two frontiers match in the frames that count.
    fn match_frontiers(&self, mut a: Id, mut b: Id, counts: impl Fn(&Frame<'g>) -> bool) -> bool {
        while a != b {
            match [a, b].map(|top| self.frontier(top).find(|frame| counts(frame))) {
                [Some(one), Some(other)] if self.match_frames(one, other) => {
                    (a, b) = (one.below, other.below)
                }
                [one, other] => return one.is_none() && other.is_none(),
            }
        }
        true
    }

    fn match_frames(&self, a: &Frame<'g>, b: &Frame<'g>) -> bool {
        let open = a.is_open();
        let lasting = if open { Marks::all() } else { !Marks::MODIFIED };
        let small = |one: &Frame<'g>| {
            let indices = (one.subject.index, one.phrase.index);
            (
                one.marks & lasting,
                one.status,
                one.floor,
                one.barrier,
                one.binders,
                one.context,
                one.around,
                indices,
            )
        };
        let pointers = |one: &Frame<'g>| [address(Some(one.head)), address(one.moved), address(one.owed)];
        pointers(a) == pointers(b)
            && open == b.is_open()
            && (!open || std::ptr::eq(a.state, b.state) && a.object == b.object)
            && a.licence() == b.licence()
            && small(a) == small(b)
            && (a.phrase.features, a.want, a.subject.features)
                == (b.phrase.features, b.want, b.subject.features)
            && self.trace_digest(a.entry) == self.trace_digest(b.entry)
    }

    #[inline]
    pub(super) fn trace_digest(&self, traces: Id) -> u64 {
        self.trace(traces).map_or(0, |trace| trace.digest)
    }
}
