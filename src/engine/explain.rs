//! Explains a failure: finds the analysis that gets furthest when one give, need or constraint is waived.
//!
//! The best analyses before each recent word are still at hand, so the search starts from each of those. It runs
//! only when someone asks, by when the words after the failure are known too.

use super::beam::{Beam, Checkpoint};
use super::fault::{Cause, Fault};
use super::frame::{Analysis, Status};
use super::search::Token;
use crate::cost::RANK;

/// A waiver is tried at so many tokens before the failure, for so many of the best analyses there.
const SEARCHED_BACK: usize = 12;
const TRIED: usize = 3;
/// Explanations are followed for so many tokens after the failure.
pub(super) const FOLLOWED_FOR: usize = 16;

/// How many rival explanations are followed, and how much dearer than the best one they may be.
#[derive(Debug, Clone, Copy, PartialEq)]
struct Breadth {
    width: usize,
    behind: u32,
}

/// Most faults are cheap to waive and need no second guess, so a narrow search comes first.
const NARROW: Breadth = Breadth { width: 4, behind: RANK / 2 };
const BROAD: Breadth = Breadth { width: 8, behind: 3 * RANK };

impl<'g> Beam<'g> {
    /// Whether later words can no longer change the explanation.
    pub fn has_heard_enough(&self) -> bool {
        self.aftermath.len() == FOLLOWED_FOR
    }

    /// What is wrong with the words so far. Call it only after a rejection.
    pub fn explain(&mut self) -> Fault<'g> {
        let last = self.history.len() - 1;
        let position = self.history[last].token.position;
        (self.search.recording, self.search.waiving) = (false, true);
        let suspects = self.suspects();
        let mut fault = Cause::Unattached.at(position, position);
        if !self.follow_waivers(suspects, NARROW, &mut fault) {
            self.follow_waivers(suspects, BROAD, &mut fault);
        }
        fault
    }

    /// Sets `fault` to the waiver that gets furthest. Returns whether that got through all the words.
    fn follow_waivers(&mut self, suspects: u16, breadth: Breadth, fault: &mut Fault<'g>) -> bool {
        let last = self.history.len() - 1;
        self.search.clear();
        self.search.margin = breadth.behind;
        self.waive_at(last);
        let (latest, ceiling) = (std::mem::take(&mut self.search.found), self.search.rivalry);
        self.analyses.clear();
        for at in last.saturating_sub(SEARCHED_BACK)..last + 1 + self.aftermath.len() {
            self.search.clear();
            if at <= last {
                self.search.rivalry = ceiling;
            }
            let followed = std::mem::take(&mut self.analyses);
            self.read_ahead(&followed, at);
            self.analyses = followed;
            if at == last {
                self.search.found.extend(&latest);
            } else if at < last && suspects >> (last - at) & 1 == 1 {
                self.waive_at(at);
            }
            self.rank(breadth.width);
            self.log_explanations();
            if at >= last {
                let faults = &self.search.store.faults;
                let mut rivals =
                    self.analyses.iter().filter_map(|analysis| faults.get(analysis.fault as usize));
                let Some(best) = rivals.next() else { return false };
                *fault = *best;
                let gist = |fault: &Fault<'g>| (fault.cause.principle(self.search.grammar).0, fault.word);
                if breadth == BROAD && rivals.all(|rival| gist(rival) == gist(best)) {
                    break;
                }
            }
        }
        true
    }

    /// Lets the best analyses before a checkpoint go on with something waived.
    fn waive_at(&mut self, at: usize) {
        let before = std::mem::take(&mut self.history[at].before);
        let close = before.iter().take(TRIED).take_while(|one| one.cost <= before[0].cost + RANK);
        self.read_ahead(&before[..close.count()], at);
        self.history[at].before = before;
    }

    /// Reads the token at a checkpoint or after the last one, and the multi-word entries that it begins.
    fn read_ahead(&mut self, analyses: &[Analysis<'g>], at: usize) {
        let Self { search, history, aftermath, .. } = self;
        let mut tokens = history.iter().map(|checkpoint| &checkpoint.token).chain(&*aftermath).skip(at);
        let Some(&token) = tokens.next().filter(|_| !analyses.is_empty()) else { return };
        search.read(analyses, token, &[], token.position);
        for (rest, word) in token.word.iter().flat_map(|word| &word.longer) {
            if rest.iter().zip(tokens.clone()).all(|(symbol, later)| later.symbol == *symbol) {
                search.read(analyses, Token { word: Some(word), ..token }, rest, token.position);
            }
        }
    }

    /// The checkpoints at which a waiver is tried, as bits that count back from the last one.
    fn suspects(&self) -> u16 {
        let last = self.history.len() - 1;
        let suspected =
            (last.saturating_sub(SEARCHED_BACK)..=last).filter(|&at| at + 1 >= last || self.is_suspect(at));
        // The wrong frame may have been chosen at the predicate, well before that showed.
        let suspected = suspected.flat_map(|at| [Some(at), self.predicate_before(at)]).flatten();
        suspected
            .map(|at| last - at)
            .filter(|&back| back <= SEARCHED_BACK)
            .fold(0, |all, back| all | 1 << back)
    }

    /// Whether the best analysis had to do anything but attach the token of a checkpoint by an argument's give.
    fn is_suspect(&self, at: usize) -> bool {
        let best = |at: usize| self.history.get(at).and_then(|checkpoint| checkpoint.before.first());
        match (best(at), best(at + 1)) {
            (Some(before), Some(after)) => {
                !self.history[at].continued || (at > 0 && after.cost > before.cost + 1)
            }
            _ => true,
        }
    }

    /// The checkpoint of the nearest predicate that is open in the best analysis before another checkpoint.
    fn predicate_before(&self, at: usize) -> Option<usize> {
        let Checkpoint { before, token, .. } = &self.history[at];
        let predicate =
            self.search.store.frontier(before.first()?.top).find(|frame| frame.status != Status::Absent)?;
        at.checked_sub((token.position - predicate.at) as usize)
    }

    fn log_explanations(&self) {
        for analysis in self.analyses.iter().filter(|_| log::log_enabled!(log::Level::Trace)) {
            if let Some(fault) = self.search.store.faults.get(analysis.fault as usize) {
                let message = crate::principles::explain::message(fault, self.search.grammar, |at| {
                    Some(format!("#{at}"))
                });
                log::trace!("waived by {}: {} {message}", self.search.last, analysis.cost);
            }
        }
    }
}
