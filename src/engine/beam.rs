//! The analyses from token to token, and going back to search wider.

use std::collections::VecDeque;

use super::frame::Analysis;
use super::haste::{Haste, Hurried};
use super::log::Op;
use super::phrases::phrases;
use super::rank::Kinds;
use super::replay::Aftereffects;
use super::search::{Search, Token};
use super::store::{Extent, NOTHING, Store};
use crate::Grammar;
use crate::cost::RANK;

/// Every so many tokens the parser gives up the analyses that parted from the best one before the last time.
pub(super) const EPOCH: u32 = 32;

/// Why no analysis is left.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Outcome {
    Rejected,
    /// Some analysis was pruned and not tried again.
    Pruned,
    /// Some analysis outgrew the working space.
    Overflow,
    UnknownWord,
}

/// The analyses before a token, kept so that the parser can go back.
#[derive(Debug, Clone)]
pub(super) struct Checkpoint<'g> {
    pub(super) before: Vec<Analysis<'g>>,
    pub(super) token: Token<'g>,
    /// Whether the best analysis after the token continues the best one before it.
    pub(super) continued: bool,
    /// All that `before` led to, pruned or not, if a wider search may come this way.
    found: Option<Vec<Analysis<'g>>>,
    /// Whether the token goes on with a multi-word entry.
    pub(super) in_phrase: bool,
    /// Set while the token could be replayed: `before` of the next checkpoint is still just what it led to.
    pub(super) after: Option<Aftereffects>,
    pruned: bool,
    wide: bool,
}

impl<'g> Checkpoint<'g> {
    pub(super) fn into_lists(self) -> impl Iterator<Item = Vec<Analysis<'g>>> {
        std::iter::once(self.before).chain(self.found)
    }
}

/// Drops the analyses that break a caller's constraint.
pub(crate) type Filter<'f, 'g> = &'f mut dyn FnMut(&Store<'g>, &Analysis<'g>) -> bool;

#[derive(Debug, Clone)]
pub(crate) struct Beam<'g> {
    pub(super) search: Search<'g>,
    /// Best first. After a failure, the rival explanations.
    pub(super) analyses: Vec<Analysis<'g>>,
    pub(super) history: VecDeque<Checkpoint<'g>>,
    /// What is left of the last sentence's history while this one repeats it, and the store's extent so far.
    pub(super) earlier: VecDeque<Checkpoint<'g>>,
    pub(super) replayed: Extent,
    pub(super) spare: Vec<Vec<Analysis<'g>>>,
    /// The costs and places of what was found, for sorting.
    pub(super) order: Vec<u64>,
    pub(super) kinds: Kinds,
    /// Whether pruning has passed out of reach of reanalysis.
    pub(super) lost: bool,
    /// The token at which the last analysis died, and why.
    pub failure: Option<(u32, Outcome)>,
    /// The first tokens after that.
    pub(super) aftermath: Vec<Token<'g>>,
    /// How much more the best analysis costs than the best one before this token.
    pub rise: u32,
    /// Whether the best analysis before this token is dead.
    pub reanalysed: bool,
    pub(super) haste: Haste,
    /// If set, up to this many analyses are kept, and none is merged with another that has the same future.
    pub unmerged: Option<usize>,
}

impl<'g> Beam<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let (analyses, history, spare, kinds) = Default::default();
        let search = Search::new(grammar);
        Self {
            search,
            analyses,
            history,
            spare,
            kinds,
            order: Vec::new(),
            lost: false,
            earlier: VecDeque::new(),
            replayed: Extent::default(),
            failure: None,
            aftermath: Vec::new(),
            rise: 0,
            reanalysed: false,
            unmerged: None,
            haste: Haste::default(),
        }
    }

    /// Goes to the start of a sentence.
    pub fn begin(&mut self, recording: bool) {
        self.stop_replaying();
        (self.lost, self.failure, self.haste) = (false, None, Haste::default());
        self.aftermath.clear();
        let search = &mut self.search;
        (search.recording, search.overflowed, search.waiving, search.work) = (recording, false, false, 0);
        if !recording && self.rewind() {
            return;
        }
        self.spare.extend(self.history.drain(..).flat_map(Checkpoint::into_lists));
        let search = &mut self.search;
        search.store.clear();
        search.found.clear();
        search.begin();
        std::mem::swap(&mut self.analyses, &mut search.found);
    }

    pub fn store(&self) -> &Store<'g> {
        &self.search.store
    }

    pub fn work(&self) -> u64 {
        self.search.work
    }

    /// The live analyses, best first.
    pub fn analyses(&self) -> &[Analysis<'g>] {
        if self.failure.is_some() { &[] } else { &self.analyses }
    }

    /// Whether some analysis was dropped for want of room.
    pub fn has_pruned(&self) -> bool {
        self.lost || self.history.iter().any(|checkpoint| checkpoint.pruned)
    }

    /// Drops all analyses but one, and all ways back to them.
    pub fn keep_only(&mut self, rank: usize) {
        self.analyses = self.analyses.get(rank).copied().into_iter().collect();
        self.stop_replaying();
        self.history.clear();
        self.lost = false;
    }

    pub fn advance(&mut self, token: Token<'g>, mut filter: Option<Filter<'_, 'g>>) {
        (self.rise, self.reanalysed) = (0, false);
        if self.failure.is_some() {
            return self.aftermath.extend((!self.has_heard_enough()).then_some(token));
        }
        if self.replay(token) {
            return;
        }
        let settings = &self.search.grammar.parameters.settings;
        self.add_checkpoint(token);
        let hurried = self.hurry();
        if hurried == Hurried::Done {
            return;
        }
        if self.history.len() > settings.reanalysis_window
            && let Some(oldest) = self.history.pop_front()
        {
            self.lost |= oldest.pruned;
            self.spare.extend(oldest.into_lists());
        }
        // At the end only the best analysis matters, unless a checker may reject it or all are wanted.
        let wants_best = token.word.is_none() && filter.is_none() && self.unmerged.is_none();
        let (at, margin) = (self.history.len() - 1, if wants_best { 0 } else { settings.margin * RANK });
        if hurried == Hurried::No {
            self.redo(at, settings.beam, margin, &mut filter);
        }
        self.reanalysed = !self.analyses.iter().any(|analysis| analysis.heir);
        if self.analyses.is_empty()
            && let Some(from) = self.revival()
        {
            self.history.iter_mut().skip(from).for_each(|checkpoint| checkpoint.wide = true);
            self.redo(from, settings.reanalysis_beam.max(settings.beam), margin, &mut filter);
        }
        let before = self.history.back().and_then(|checkpoint| checkpoint.before.first());
        match self.analyses.first() {
            Some(now) => self.rise = now.cost.saturating_sub(before.map_or(0, |best| best.cost)),
            None => return self.fail(token),
        }
        let can_be_replayed = !wants_best && !self.history[at].wide && !self.search.recording;
        self.history[at].after = can_be_replayed.then(|| self.aftereffects());
        self.sweep();
    }

    /// Moves the analyses into the history, with the token that they are about to meet.
    fn add_checkpoint(&mut self, token: Token<'g>) {
        self.analyses.iter_mut().enumerate().for_each(|(rank, analysis)| analysis.heir = rank == 0);
        self.history.push_back(Checkpoint {
            before: std::mem::replace(&mut self.analyses, self.spare.pop().unwrap_or_default()),
            token,
            found: None,
            in_phrase: false,
            after: None,
            continued: false,
            pruned: false,
            wide: false,
        });
        let at = self.history.len() - 1;
        self.history[at].in_phrase = self.goes_on_with_phrase(at);
    }

    /// The earliest checkpoint after which a wider search would keep more.
    fn revival(&self) -> Option<usize> {
        let narrow = |checkpoint: &Checkpoint<'g>| checkpoint.pruned && !checkpoint.wide;
        self.history.iter().position(narrow).filter(|_| self.search.grammar.reanalysis)
    }

    /// Reads the tokens again from a checkpoint on, and leaves the result in `analyses`. The last token is read
    /// with a margin of its own.
    pub(super) fn redo(
        &mut self,
        from: usize,
        width: usize,
        last_margin: u32,
        filter: &mut Option<Filter<'_, 'g>>,
    ) {
        for at in from..self.history.len() {
            self.search.clear();
            if at > from {
                std::mem::swap(&mut self.history[at].before, &mut self.analyses);
            }
            self.history[at].after = None;
            let token = self.history[at].token;
            let usual = self.search.grammar.parameters.settings.margin * RANK;
            self.search.margin = if at + 1 == self.history.len() { last_margin } else { usual };
            if !self.resume(at, at == from) {
                self.search.read(&self.history[at].before, token, &[], token.position);
            }
            self.read_phrases(at, false);
            let is_stuck = self.search.found.is_empty();
            if is_stuck {
                self.read_phrases(at, true);
            }
            if let Some(keep) = filter {
                let Search { found, store, .. } = &mut self.search;
                found.retain(|analysis| keep(store, analysis));
            }
            self.history[at].pruned = self.rank(width);
            self.history[at].continued = self.analyses.first().is_some_and(|best| best.heir);
            if !self.history[at].wide && self.revival().is_some() && (!is_stuck || self.analyses.is_empty()) {
                let spare = self.spare.pop().unwrap_or_default();
                self.history[at].found = Some(std::mem::replace(&mut self.search.found, spare));
            }
            self.age();
            if self.history[at].token.position % EPOCH == EPOCH - 1 && self.unmerged.is_none() {
                self.commit_to_best();
            }
        }
    }

    /// Reads the token at a checkpoint for a wider search, without extending again the analyses that the narrow one
    /// had there, which are now in `analyses`. Returns false if the wider search has changed their standing.
    fn resume(&mut self, at: usize, is_first: bool) -> bool {
        let Checkpoint { before, token, found, .. } = &mut self.history[at];
        let Some(mut found) = found.take() else { return false };
        let narrow = if is_first { &*before } else { &self.analyses };
        let best = |analyses: &[Analysis<'g>]| analyses.first().map_or(0, |best| best.cost);
        let shift = best(before).wrapping_sub(best(narrow));
        let is_same = |old: &Analysis<'g>, new: &Analysis<'g>| {
            (old.cost.wrapping_add(shift), old.strain, old.lineage) == (new.cost, new.strain, new.lineage)
        };
        // What the wider search has added lies later in the store.
        let latest = narrow.iter().map(|old| old.top).max().unwrap_or(0);
        let is_known = |new: &Analysis<'g>| {
            new.top <= latest && narrow.iter().any(|old| old.top == new.top && is_same(old, new))
        };
        let mut fresh = self.spare.pop().unwrap_or_default();
        fresh.clear();
        fresh.extend(before.iter().filter(|new| !is_known(new)));
        fresh.iter_mut().for_each(|new| new.heir = false);
        let stands = before.len() - fresh.len() == narrow.len();
        if stands {
            found.iter_mut().for_each(|analysis| analysis.cost = analysis.cost.wrapping_add(shift));
            self.search.adopt(&found);
            self.search.read(&fresh, *token, &[], token.position);
        }
        self.spare.extend([found, fresh]);
        stands
    }

    fn sweep(&mut self) {
        if self.search.store.wants_sweeping() {
            self.spare.extend(self.history.iter_mut().filter_map(|checkpoint| checkpoint.found.take()));
            self.history.iter_mut().for_each(|checkpoint| checkpoint.after = None);
            // Only differences of cost matter, and this keeps costs from growing without end.
            let earlier = self.history.iter_mut().flat_map(|checkpoint| &mut checkpoint.before);
            let mut all: Vec<_> = earlier.chain(&mut self.analyses).collect();
            let least = all.iter().map(|analysis| analysis.cost).min().unwrap_or(0);
            all.iter_mut().for_each(|analysis| analysis.cost = analysis.cost.saturating_sub(least));
            self.search.store.sweep(&mut all);
        }
    }

    /// Hands on the operations that every analysis that can still be revived shares.
    pub fn commit(&mut self, ended: bool) -> Vec<Op<'g>> {
        let under_way = self
            .history
            .len()
            .checked_sub(1)
            .and_then(|last| phrases(&self.history, last).find(|(_, rest, _)| !rest.is_empty()));
        let from = self.revival().into_iter().chain(under_way.map(|(from, ..)| from)).min();
        // A phrase that ends after a point of revival may have begun before it.
        let from = from.map(|from| {
            from.checked_sub(1)
                .and_then(|before| phrases(&self.history, before).next())
                .map_or(from, |(first, ..)| first)
        });
        let revivable = from.map_or(&self.analyses, |from| &self.history[from].before);
        let store = &self.search.store;
        let mut logs = revivable.iter().map(|analysis| analysis.log);
        let shared = match self.analyses().first() {
            None => return Vec::new(),
            Some(best) if ended => best.log,
            Some(_) => logs.next().map_or(NOTHING, |first| logs.fold(first, |a, b| store.common(a, b))),
        };
        let mut ops = store.uncommitted(shared);
        ops.truncate(ops.iter().rposition(|op| matches!(op, Op::Word(_))).map_or(0, |last| last + 1));
        self.search.store.committed += ops.len() as u64;
        ops
    }

    fn fail(&mut self, token: Token<'g>) {
        let outcome = if token.word.is_some_and(|word| word.is_unknown()) {
            Outcome::UnknownWord
        } else if self.search.overflowed {
            Outcome::Overflow
        } else if self.has_pruned() {
            Outcome::Pruned
        } else {
            Outcome::Rejected
        };
        self.failure = Some((token.position, outcome));
        self.reanalysed = false;
    }
}
