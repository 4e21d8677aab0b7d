//! The arenas that all analyses of a sentence share. Nothing in them changes, so a fork copies only indices.

use super::fault::Fault;
use super::frame::{Analysis, Frame, Trace};
use super::likeness::mix;
use super::log::Op;

pub(crate) type Id = u32;
pub(crate) const NOTHING: Id = Id::MAX;

/// Sweeping starts at this many frames and operations.
const SWEEP_FROM: usize = 4096;

#[derive(Debug, Clone, Copy)]
struct Logged<'g> {
    op: Op<'g>,
    previous: Id,
    /// The operations of the analysis up to and with this one.
    count: u64,
    /// Unique within the sentence, and unchanged by sweeping.
    serial: u64,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Store<'g> {
    frames: Vec<Frame<'g>>,
    traces: Vec<Trace>,
    log: Vec<Logged<'g>>,
    pub faults: Vec<Fault<'g>>,
    /// The operations that every analysis shares and that have been handed on.
    pub committed: u64,
    serials: u64,
    /// The size after the last sweep.
    live: usize,
}

/// How much a store that records nothing holds.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Extent {
    frames: usize,
    traces: usize,
    faults: usize,
}

impl<'g> Store<'g> {
    pub(super) fn extent(&self) -> Extent {
        Extent { frames: self.frames.len(), traces: self.traces.len(), faults: self.faults.len() }
    }

    /// Drops all that came later. There must have been no sweep since.
    pub(super) fn truncate(&mut self, extent: Extent) {
        self.frames.truncate(extent.frames);
        self.traces.truncate(extent.traces);
        self.faults.truncate(extent.faults);
    }

    pub fn clear(&mut self) {
        self.frames.clear();
        self.traces.clear();
        self.log.clear();
        self.faults.clear();
        (self.committed, self.live) = (0, 0);
    }

    #[inline]
    pub fn frame(&self, id: Id) -> &Frame<'g> {
        &self.frames[id as usize]
    }

    /// The open projections of an analysis, from the top down.
    pub fn frontier(&self, top: Id) -> impl Iterator<Item = &Frame<'g>> {
        std::iter::successors(self.frames.get(top as usize), |frame| self.frames.get(frame.below as usize))
    }

    #[inline(always)]
    pub fn push_frame(&mut self, frame: &Frame<'g>) -> Id {
        self.frames.extend_from_slice(std::slice::from_ref(frame));
        self.frames.len() as Id - 1
    }

    /// Stores a copy of a frame that stands on another one.
    pub fn stack(&mut self, id: Id, below: Id) -> Id {
        let (copy, height) = (self.frames.len(), self.frame(below).height.saturating_add(1));
        self.frames.extend_from_within(id as usize..=id as usize);
        (self.frames[copy].below, self.frames[copy].height) = (below, height);
        copy as Id
    }

    #[inline]
    pub fn trace(&self, id: Id) -> Option<&Trace> {
        self.traces.get(id as usize)
    }

    /// The trace stack, from the top down.
    pub fn trace_stack(&self, top: Id) -> impl Iterator<Item = &Trace> {
        std::iter::successors(self.trace(top), |trace| self.trace(trace.below))
    }

    #[inline]
    pub fn depth(&self, traces: Id) -> u8 {
        self.trace(traces).map_or(0, |trace| trace.depth)
    }

    /// Keeps a trace that is on no stack yet. It lasts until the next sweep.
    pub fn hold_trace(&mut self, trace: Trace) -> Id {
        self.traces.push(trace);
        self.traces.len() as Id - 1
    }

    pub fn push_trace(&mut self, analysis: &mut Analysis<'g>, trace: Trace) {
        let below = self.trace_digest(analysis.traces);
        let own = trace.phrase.features.digest() ^ trace.lemma.0 ^ u64::from(trace.phrase.index);
        analysis.depth = analysis.depth.saturating_add(1);
        self.traces.push(Trace {
            below: analysis.traces,
            depth: analysis.depth,
            digest: mix(below, own),
            ..trace
        });
        analysis.traces = self.traces.len() as Id - 1;
    }

    pub fn record(&mut self, analysis: &mut Analysis<'g>, op: Op<'g>) {
        self.serials += 1;
        self.log.push(Logged {
            op,
            previous: analysis.log,
            count: self.count(analysis.log) + 1,
            serial: self.serials,
        });
        analysis.log = self.log.len() as Id - 1;
    }

    fn count(&self, log: Id) -> u64 {
        self.log.get(log as usize).map_or(self.committed, |logged| logged.count)
    }

    /// The operations of an analysis, from the latest back.
    fn operations(&self, log: Id) -> impl Iterator<Item = &Logged<'g>> {
        std::iter::successors(self.log.get(log as usize), |one| self.log.get(one.previous as usize))
    }

    /// The operations up to `log` that are not committed yet, in order.
    pub fn uncommitted(&self, log: Id) -> Vec<Op<'g>> {
        let mut ops: Vec<_> =
            self.operations(log).take_while(|one| one.count > self.committed).map(|one| one.op).collect();
        ops.reverse();
        ops
    }

    pub fn serial(&self, log: Id) -> u64 {
        self.log.get(log as usize).map_or(0, |logged| logged.serial)
    }

    /// The operations up to `log` after the one with this serial number, if that is among them.
    pub fn since(&self, log: Id, serial: u64) -> Option<Vec<Op<'g>>> {
        let mut ops: Vec<_> =
            self.operations(log).take_while(|one| one.serial > serial).map(|one| one.op).collect();
        ops.reverse();
        (self.operations(log).nth(ops.len())?.serial == serial).then_some(ops)
    }

    /// The latest operation that two analyses share.
    pub fn common(&self, mut a: Id, mut b: Id) -> Id {
        while a != b {
            let later = if self.count(a) >= self.count(b) { &mut a } else { &mut b };
            match self.log.get(*later as usize) {
                Some(logged) if logged.count > self.committed => *later = logged.previous,
                _ => return NOTHING,
            }
        }
        a
    }

    pub fn wants_sweeping(&self) -> bool {
        self.frames.len() + self.log.len() > 2 * self.live + SWEEP_FROM
    }

    /// Drops all that the given analyses do not reach. An entry only ever points to earlier ones.
    pub fn sweep(&mut self, analyses: &mut [&mut Analysis<'g>]) {
        let committed = self.committed;
        let frames =
            compact(&mut self.frames, analyses.iter().map(|one| one.top), |frame| Some(&mut frame.below));
        let entries = self.frames.iter().flat_map(|frame| [frame.entry, frame.inner_entry]);
        let roots = analyses.iter().map(|one| one.traces).chain(entries);
        let traces = compact(&mut self.traces, roots, |trace| Some(&mut trace.below));
        let log = compact(&mut self.log, analyses.iter().map(|one| one.log), |logged| {
            (logged.count > committed).then_some(&mut logged.previous)
        });
        let faults = compact(&mut self.faults, analyses.iter().map(|one| one.fault), |_| None);
        let moved = |places: &[Id], id: &mut Id| *id = places.get(*id as usize).copied().unwrap_or(NOTHING);
        for frame in &mut self.frames {
            moved(&traces, &mut frame.entry);
            moved(&traces, &mut frame.inner_entry);
        }
        for analysis in analyses {
            moved(&frames, &mut analysis.top);
            moved(&traces, &mut analysis.traces);
            moved(&log, &mut analysis.log);
            moved(&faults, &mut analysis.fault);
        }
        self.live = self.frames.len() + self.log.len();
    }
}

/// Keeps what `roots` reach through `link`, and returns where each entry went.
fn compact<T: Copy>(
    entries: &mut Vec<T>,
    roots: impl Iterator<Item = Id>,
    link: impl Fn(&mut T) -> Option<&mut Id>,
) -> Vec<Id> {
    let mut places = vec![NOTHING; entries.len()];
    for mut id in roots {
        while let Some(place) = places.get_mut(id as usize).filter(|place| **place == NOTHING) {
            *place = 0;
            id = link(&mut entries[id as usize]).map_or(NOTHING, |next| *next);
        }
    }
    let mut kept = 0;
    for old in 0..entries.len() {
        if places[old] != NOTHING {
            let mut entry = entries[old];
            if let Some(next) = link(&mut entry) {
                *next = places.get(*next as usize).copied().unwrap_or(NOTHING);
            }
            (entries[kept], places[old]) = (entry, kept as Id);
            kept += 1;
        }
    }
    entries.truncate(kept);
    places
}
