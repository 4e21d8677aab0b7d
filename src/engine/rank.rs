//! Which analyses are kept after a token: the best, one of each kind.

use super::beam::Beam;
use super::frame::Analysis;
use super::likeness::Likeness;
use super::search::Search;

/// How many analyses that owe the same are kept apart. The rest count as merged with these, which are the ones
/// that attach lowest and so have the most within reach.
const ALIKE: usize = 3;
/// With each token an analysis makes up one part in so many of what it lags behind the best.
const FADING: u32 = 12;

/// The analyses kept so far, by their outlooks.
#[derive(Debug, Clone, Default)]
pub(super) struct Kinds {
    /// The latest analysis in each bucket.
    buckets: Vec<u32>,
    /// For each analysis, its outlook and the one before it in its bucket.
    chain: Vec<(u32, u32)>,
}

impl Kinds {
    fn clear(&mut self, room: usize) {
        self.chain.clear();
        self.buckets.clear();
        self.buckets.resize((4 * room).next_power_of_two(), u32::MAX);
    }

    fn bucket(&self, outlook: u32) -> usize {
        outlook as usize & (self.buckets.len() - 1)
    }

    fn push(&mut self, outlook: u32) {
        let bucket = self.bucket(outlook);
        let before = std::mem::replace(&mut self.buckets[bucket], self.chain.len() as u32);
        self.chain.push((outlook, before));
    }

    /// The ranks of the analyses with this outlook.
    fn with(&self, outlook: u32) -> impl Iterator<Item = usize> {
        let link = |rank: u32| Some((rank as usize, *self.chain.get(rank as usize)?));
        std::iter::successors(link(self.buckets[self.bucket(outlook)]), move |(_, (_, before))| link(*before))
            .filter_map(move |(rank, (own, _))| (own == outlook).then_some(rank))
    }
}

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
        self.kinds.clear(width.min(found.len()));
        'ranked: for analysis in ranked {
            let (outlook, mut alike) = (store.outlook(analysis), 0);
            for better in self.kinds.with(outlook) {
                match store.likeness(&self.analyses[better], analysis) {
                    Likeness::Different => {}
                    Likeness::Alike => alike += 1,
                    Likeness::Same => {
                        self.analyses[better].heir |= analysis.heir;
                        continue 'ranked;
                    }
                }
            }
            if alike < ALIKE {
                if self.analyses.len() == width {
                    return true;
                }
                self.kinds.push(outlook);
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
