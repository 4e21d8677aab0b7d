//! The result of a parse: counts the derivations without listing them, and lists them on demand.

use std::fmt;

use num_bigint::BigUint;

use super::derivation::{Builder, Derivation};
use super::packed::{Edge, Id, Packed};
use super::parser::Algorithm;
use super::select::Selection;

/// A number of derivations: exact however large, or infinite. It prints in decimal, or as `infinitely many`.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Count(Option<BigUint>);

impl Count {
    /// Whether trees without words can be added to some derivation again and again.
    pub fn is_infinite(&self) -> bool {
        self.0.is_none()
    }

    /// The number, if it is finite and fits.
    pub fn to_u64(&self) -> Option<u64> {
        self.0.as_ref()?.try_into().ok()
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Some(number) => number.fmt(f),
            None => f.write_str("infinitely many"),
        }
    }
}

/// How a parse went.
#[derive(Debug)]
pub(super) struct Report {
    pub(super) algorithm: Algorithm,
    pub(super) items: usize,
    pub(super) steps: usize,
    /// What this parse and the earlier rounds of an iteration used of the limit.
    pub(super) spent: usize,
    /// Whether the bound on open links discarded anything.
    pub(super) pruned: bool,
    pub(super) links: Option<usize>,
}

/// All the derivations of a sentence, packed.
pub struct Forest<'g> {
    selection: Selection<'g>,
    packed: Packed,
    /// The nodes that take part in a derivation, antecedents first and the goal last.
    order: Vec<Id>,
    infinite: bool,
    /// For each node, how many derivations it has to list, up to `u64::MAX`.
    counts: Vec<u64>,
    pub(super) report: Report,
}

impl<'g> Forest<'g> {
    pub(super) fn new(selection: Selection<'g>, packed: Packed, goal: Option<Id>, report: Report) -> Self {
        let (mut order, infinite) = goal.map(|goal| packed.below(goal)).unwrap_or_default();
        if infinite {
            order.sort_unstable_by_key(|&node| (Some(node) == goal, node));
        }
        let mut forest = Self { selection, counts: vec![0; packed.nodes()], packed, order, infinite, report };
        for &node in &forest.order {
            let total =
                forest.edges(node).fold(0, |total: u64, edge| total.saturating_add(forest.ways(edge)));
            forest.counts[node as usize] = total;
        }
        forest
    }

    /// The edges to list. In a cyclic forest those from older nodes make up a finite part that is not empty.
    fn edges(&self, node: Id) -> impl Iterator<Item = Edge> + '_ {
        let goal = self.order.last().copied();
        let older = move |edge: &Edge| edge.antecedents().all(|from| from < node && Some(from) != goal);
        self.packed.edges(node).filter(move |edge| !self.infinite || older(edge))
    }

    fn ways(&self, edge: Edge) -> u64 {
        edge.antecedents().fold(1, |product, node| product.saturating_mul(self.counts[node as usize]))
    }

    fn listed(&self) -> u64 {
        self.order.last().map_or(0, |&goal| self.counts[goal as usize])
    }

    /// Whether the sentence has a derivation.
    pub fn is_accepted(&self) -> bool {
        !self.order.is_empty()
    }

    /// The number of derivations whose features unify.
    pub fn count(&self) -> Count {
        let Some(&goal) = self.order.last().filter(|_| !self.infinite && self.listed() == u64::MAX) else {
            return Count((!self.infinite).then(|| self.listed().into()));
        };
        let mut counts = vec![BigUint::ZERO; self.packed.nodes()];
        for &node in &self.order {
            let ways =
                |edge: Edge| edge.antecedents().map(|from| &counts[from as usize]).product::<BigUint>();
            counts[node as usize] = match self.counts[node as usize] {
                u64::MAX => self.edges(node).map(ways).sum(),
                small => small.into(),
            };
        }
        Count(Some(counts.swap_remove(goal as usize)))
    }

    /// The derivations, each built when it is asked for. Of infinitely many, only finitely many are listed.
    pub fn derivations(&self) -> impl Iterator<Item = Derivation<'_>> {
        (0..self.listed()).map(|rank| self.derivation(rank))
    }

    /// The derivation with a given place in the list.
    fn derivation(&self, rank: u64) -> Derivation<'_> {
        let mut builder = Builder::default();
        let mut pending: Vec<_> =
            self.order.last().map(|&goal| (goal, rank, Builder::ROOT)).into_iter().collect();
        while let Some((node, mut rank, owner)) = pending.pop() {
            let chosen =
                self.edges(node).find(|&edge| rank.checked_sub(self.ways(edge)).map(|r| rank = r).is_none());
            let Some(edge) = chosen else { continue };
            let ([first, second], guest) = (edge.from(), builder.record(owner, edge.op));
            let ways = second.map_or(1, |second| self.counts[second as usize]);
            pending.extend(second.map(|second| (second, rank % ways, guest)));
            pending.extend(first.map(|first| (first, rank / ways, owner)));
        }
        builder.finish(&self.selection)
    }

    /// The algorithm that filled the chart; never `Auto`.
    pub fn algorithm(&self) -> Algorithm {
        self.report.algorithm
    }

    /// The number of items in the chart, predictions included.
    pub fn items(&self) -> usize {
        self.report.items
    }

    /// The number of rule applications that filled the chart.
    pub fn steps(&self) -> usize {
        self.report.steps
    }

    /// After an iterative parse that succeeded, the lowest bound on open links that allowed it.
    pub fn links_needed(&self) -> Option<usize> {
        self.report.links
    }
}

impl fmt::Debug for Forest<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Forest")
            .field("count", &self.count())
            .field("report", &self.report)
            .finish_non_exhaustive()
    }
}
