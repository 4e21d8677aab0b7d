//! Which analyses are kept after a token: the best, one of each kind.

use super::beam::Beam;
use super::frame::Analysis;
use super::search::Search;

/// How many analyses that owe the same are kept apart. The rest count as merged with these, which are the ones
/// that attach lowest and so have the most within reach.
const ALIKE: usize = 3;
/// With each token an analysis makes up one part in so many of what it lags behind the best.
const FADING: u32 = 12;
const TALLIES: usize = 1024;

impl<'g> Beam<'g> {
    /// Moves the best of what was found to `analyses`, one of each kind. Returns whether others were dropped.
    pub(super) fn rank(&mut self, width: usize) -> bool {
        let Search { found, store, rivalry, .. } = &mut self.search;
        self.analyses.clear();
        found.retain(|analysis| analysis.cost <= *rivalry);
        if found.len() < 2 {
            self.analyses.extend(&*found);
            return false;
        }
        // Ties keep the order in which they were found.
        self.order.clear();
        self.order.extend(
            found.iter().zip(0..).map(|(analysis, at): (_, u64)| u64::from(analysis.cost) << 32 | at),
        );
        self.order.sort_unstable();
        let ranked = self.order.iter().map(|&key| &found[key as u32 as usize]);
        if let Some(width) = self.unmerged {
            self.analyses.extend(ranked.take(width));
            return found.len() > width;
        }
        self.seen.clear();
        // How many kept analyses have a digest that ends in the same few bits. Most of the time, that spares a search.
        let mut tallies = [[0u8; TALLIES]; 2];
        for analysis in ranked {
            let digests @ [digest, outlook] = store.digests(analysis);
            let tally = |kind: usize| usize::from(tallies[kind][digests[kind] as usize % TALLIES]);
            if tally(0) > 0
                && let Some(better) = self.seen.iter().position(|seen| seen[0] == digest)
            {
                self.analyses[better].heir |= analysis.heir;
            } else if tally(1) < ALIKE || self.seen.iter().filter(|seen| seen[1] == outlook).count() < ALIKE {
                if self.analyses.len() == width {
                    return true;
                }
                for (tallies, digest) in tallies.iter_mut().zip(digests) {
                    let tally = &mut tallies[digest as usize % TALLIES];
                    *tally = tally.saturating_add(1);
                }
                self.seen.push(digests);
                self.analyses.push(*analysis);
            }
        }
        false
    }

    /// Lets time pass: old differences of cost fade, and a phrase that is kept waiting tells against its analysis.
    pub(super) fn age(&mut self) {
        let Some(best) = self.analyses.first().map(|best| best.cost) else { return };
        let store = &self.search.store;
        let waiting = |analysis: &Analysis<'g>| store.frame(analysis.top).waiting;
        let fewest = self.analyses.iter().map(waiting).min().unwrap_or(0);
        for analysis in &mut self.analyses {
            analysis.cost -= (analysis.cost - best) / FADING;
            analysis.cost += u32::from(waiting(analysis) - fewest);
        }
    }

    /// Bounds how long rival analyses can keep trees from being released.
    pub(super) fn commit_to_best(&mut self) {
        let Some(&Analysis { lineage, .. }) = self.analyses.first() else { return };
        let rivals = self.analyses.len();
        self.analyses.retain(|analysis| analysis.lineage == lineage);
        self.lost |= self.analyses.len() < rivals;
        self.analyses.iter_mut().enumerate().for_each(|(rank, analysis)| analysis.lineage = rank as u16);
    }
}
