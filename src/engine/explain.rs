//! Explains a failure: finds the analysis that gets furthest when one give, need or constraint is waived.
//!
//! The best analyses before each recent word are still at hand, so the search starts from each of those. It runs
//! only when someone asks, by when the words after the failure are known too.

use super::beam::Beam;
use super::fault::{Cause, Fault};
use super::frame::{Analysis, Frame, Marks};
use super::search::Token;
use super::suspects::SEARCHED_BACK;
use crate::cost::RANK;

/// Explanations are followed for so many tokens after the failure.
pub(super) const FOLLOWED_FOR: usize = 16;

#[derive(Debug, Clone, Copy, PartialEq)]
struct Breadth {
    /// A waiver is tried for so many of the best analyses, if they lag no more than this.
    tried: usize,
    lag: u32,
    /// The most that the rest of the step may cost.
    ordinary: u32,
    /// How many rival explanations are followed, and how much dearer than the best one they may be.
    width: usize,
    behind: u32,
}

/// Most faults are cheap to waive and need no second guess, so a narrow search comes first.
const NARROW: Breadth = Breadth { tried: 3, lag: RANK, ordinary: 12, width: 4, behind: RANK / 2 };
const BROAD: Breadth = Breadth { tried: 8, lag: 3 * RANK, ordinary: 3 * RANK, width: 8, behind: 3 * RANK };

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
        let got_through = self.follow_waivers(suspects, NARROW, &mut fault);
        if !got_through || matches!(fault.cause, Cause::Unattached | Cause::Unselected(_)) {
            self.follow_waivers(suspects, BROAD, &mut fault);
        }
        let blames_end =
            matches!(fault.cause, Cause::Unattached) && fault.word == position && self.failed_at_end();
        blames_end.then(|| self.last_debt()).flatten().unwrap_or(fault)
    }

    /// Whether the failure came with the end of the sentence, or the mark before it.
    fn failed_at_end(&self) -> bool {
        let word = self.history.back().and_then(|checkpoint| checkpoint.token.word);
        word.is_none_or(|word| self.aftermath.len() == 1 && self.aftermath[0].word.is_none() && word.is_mark)
    }

    /// The latest thing that the best analysis still owed, which says more than that the sentence ended.
    fn last_debt(&self) -> Option<Fault<'g>> {
        let best = self.history.back()?.before.first()?;
        let mut frames = self.search.store.frontier(best.top);
        let is_word = |frame: &Frame<'g>| !frame.is(Marks::SILENT) && !frame.head.displaces;
        let frame = frames.find(|frame| frame.is_suspended() && is_word(frame))?;
        let missing = frame.state.edges.first().filter(|_| frame.state.end.is_none());
        Some(missing.map_or(Cause::Abandoned, |edge| Cause::Missing(&edge.give)).at(frame.at, frame.at))
    }

    /// Sets `fault` to the waiver that gets furthest. Returns whether that got through all the words.
    fn follow_waivers(&mut self, suspects: u16, breadth: Breadth, fault: &mut Fault<'g>) -> bool {
        let last = self.history.len() - 1;
        self.search.clear();
        (self.search.margin, self.search.ordinary) = (breadth.behind, breadth.ordinary);
        self.waive_at(last, breadth);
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
                self.waive_at(at, breadth);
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
    fn waive_at(&mut self, at: usize, breadth: Breadth) {
        let before = std::mem::take(&mut self.history[at].before);
        let close =
            before.iter().take(breadth.tried).take_while(|one| one.cost <= before[0].cost + breadth.lag);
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
