//! Works out which trees can be substituted and adjoined where, and drops those that no sentence can use.
//!
//! The paper's trees have features and no labels. What is found here becomes labels and adjunction constraints,
//! so that a chart parser need not try every tree at every node. A link takes only the auxiliary trees whose
//! relation it was made for, so that two trees never offer the same analysis.

use std::collections::BTreeSet;

use super::grammar::Hpsg;
use super::project::{Elementary, Projection, RAISING, compatible};
use crate::Result;
use crate::tag::features::Graph;

/// The trees that can go to each node of one tree.
pub(super) struct Guests {
    /// By level.
    pub(super) adjoined: Vec<Vec<usize>>,
    /// By frontier node; none for the foot.
    pub(super) substituted: Vec<Vec<usize>>,
    /// By level: whether the link cannot close without an adjunction.
    pub(super) obligatory: Vec<bool>,
}

pub(super) struct Network {
    pub(super) projection: Projection,
    /// By tree; `None` for one that is of no use.
    pub(super) guests: Vec<Option<Guests>>,
    /// The initial trees for each root condition.
    pub(super) starts: Vec<Vec<usize>>,
}

/// What a tree shows to its host.
struct Outline {
    /// The root if nothing adjoins there, unless something must.
    root: Option<Graph>,
    foot: Option<Graph>,
}

impl Outline {
    fn of(tree: &Elementary, guests: &Guests) -> Self {
        let (trunk, last) = (&tree.trunk, tree.trunk.levels.len() - 1);
        let mut store = trunk.graph.store.clone();
        let foot = tree.foot.as_ref().map(|foot| store.extract(&[trunk.leaf(foot.leaf)]));
        let closes =
            !guests.obligatory[last] && store.unify(trunk.graph.roots[trunk.bottoms[last]], trunk.top());
        Self { root: closes.then(|| store.extract(&[trunk.top()])), foot }
    }
}

struct Connector<'a> {
    hpsg: &'a Hpsg<'a>,
    /// By tree, for those still of use.
    outlines: Vec<Option<Outline>>,
    /// For each tree, itself and those that can come to stand at its root.
    crowns: Vec<BTreeSet<usize>>,
}

impl Connector<'_> {
    /// Keeps the candidates whose root, after any adjunction, can be `top`, and whose foot can be `bottom`.
    fn narrow(&self, candidates: &mut Vec<usize>, top: &Graph, bottom: Option<&Graph>) -> Result<bool> {
        let fits = |own: &Graph, other: Option<&Graph>| {
            other.map_or(Ok(false), |o| compatible(self.hpsg, &own.store, own.roots[0], o))
        };
        let (mut kept, mut verdicts) = (Vec::new(), rustc_hash::FxHashMap::default());
        for &candidate in candidates.iter() {
            let Some(outline) = &self.outlines[candidate] else { continue };
            if !bottom.map_or(Ok(true), |bottom| fits(bottom, outline.foot.as_ref()))? {
                continue;
            }
            self.hpsg.budget.copy(self.crowns[candidate].len())?;
            for &crown in &self.crowns[candidate] {
                let root = self.outlines[crown].as_ref().and_then(|outline| outline.root.as_ref());
                if *verdicts.entry(crown).or_insert_with(|| fits(top, root)).as_ref().map_err(Clone::clone)? {
                    kept.push(candidate);
                    break;
                }
            }
        }
        Ok(std::mem::replace(candidates, kept).len() != candidates.len())
    }

    /// Narrows a tree's guests, and closes each link where none is left, which tells its other nodes more.
    /// Returns whether anything changed, or `None` if the tree can never be completed.
    fn revise(&self, tree: &mut Elementary, guests: &mut Guests) -> Result<Option<bool>> {
        let (trunk, mut changed) = (&mut tree.trunk, false);
        for (level, &at) in trunk.bottoms.iter().enumerate() {
            let Graph { store, roots } = &mut trunk.graph;
            let [bottom, top] = [at, at + 1].map(|at| store.extract(&[roots[at]]));
            changed |= self.narrow(&mut guests.adjoined[level], &top, Some(&bottom))?;
            guests.obligatory[level] |= !store.clone().unify(roots[at], roots[at + 1]);
            if guests.adjoined[level].is_empty() {
                changed |= store.find(roots[at]) != store.find(roots[at + 1]);
                if guests.obligatory[level] || !store.unify(roots[at], roots[at + 1]) {
                    return Ok(None);
                }
            }
        }
        for leaf in
            (0..trunk.frontier.len()).filter(|&leaf| tree.foot.as_ref().is_none_or(|foot| foot.leaf != leaf))
        {
            changed |= self.narrow(
                &mut guests.substituted[leaf],
                &trunk.graph.store.extract(&[trunk.leaf(leaf)]),
                None,
            )?;
            if guests.substituted[leaf].is_empty() {
                return Ok(None);
            }
        }
        Ok(Some(changed))
    }
}

/// The trees that some can reach through `next`, themselves included.
fn reachable<'g, I: Iterator<Item = &'g usize>>(
    from: &[usize],
    next: impl Fn(usize) -> I,
) -> BTreeSet<usize> {
    let (mut found, mut pending) = (BTreeSet::from_iter(from.iter().copied()), from.to_vec());
    while let Some(tree) = pending.pop() {
        pending.extend(next(tree).filter(|&&other| found.insert(other)));
    }
    found
}

pub(super) fn connect(hpsg: &Hpsg<'_>, mut projection: Projection) -> Result<Network> {
    let trees = &mut projection.trees;
    let (mut initial, mut auxiliary) = (Vec::new(), vec![Vec::new(); projection.relations.len()]);
    for (at, tree) in trees.iter().enumerate() {
        tree.foot.as_ref().map_or(&mut initial, |foot| &mut auxiliary[foot.relation]).push(at);
    }
    let mut guests = Vec::new();
    for Elementary { trunk, foot, .. } in trees.iter() {
        hpsg.budget.keep(trees.len() * trunk.graph.roots.len() / 4)?;
        let fillers = |leaf| {
            if foot.as_ref().is_some_and(|foot| foot.leaf == leaf) { Vec::new() } else { initial.clone() }
        };
        guests.push(Some(Guests {
            adjoined: trunk.levels.iter().map(|level| auxiliary[level.relation].clone()).collect(),
            substituted: (0..trunk.frontier.len()).map(fillers).collect(),
            obligatory: trunk.levels.iter().map(|level| level.relation != RAISING).collect(),
        }));
    }
    let mut starts = vec![initial; hpsg.roots.len()];
    let mut changed = true;
    while std::mem::take(&mut changed) {
        let outlines = trees
            .iter()
            .zip(&guests)
            .map(|(tree, guests)| Some(Outline::of(tree, guests.as_ref()?)))
            .collect();
        let at_root = |tree: usize| guests[tree].iter().filter_map(|guests| guests.adjoined.last()).flatten();
        let crown = |tree| {
            let crown = reachable(&[tree], at_root);
            hpsg.budget.copy(crown.iter().map(|&tree| at_root(tree).count()).sum()).map(|()| crown)
        };
        let connector =
            Connector { hpsg, outlines, crowns: (0..trees.len()).map(crown).collect::<Result<_>>()? };
        for (tree, slot) in trees.iter_mut().zip(&mut guests) {
            let Some(own) = slot else { continue };
            let revised = connector.revise(tree, own)?;
            changed |= revised != Some(false);
            slot.take_if(|_| revised.is_none());
        }
        for (root, trees) in hpsg.roots.iter().zip(&mut starts) {
            connector.narrow(trees, &root.graph, None)?;
        }
    }
    let all = |tree: usize| {
        guests[tree].iter().flat_map(|own| own.adjoined.iter().chain(&own.substituted)).flatten()
    };
    let used = reachable(&starts.concat(), all);
    let guests = guests.into_iter().enumerate().map(|(at, own)| own.filter(|_| used.contains(&at))).collect();
    Ok(Network { projection, guests, starts })
}
