//! Puts elementary trees back together. It uses no recursion, since a derived tree can be very deep.

use rustc_hash::FxHashMap;

use super::{Address, Builder, ElementaryTree, Site, indexed};
use crate::tag::{Kind, Tree};

/// A node to be written, once the trees that adjoin at it have been.
#[derive(Clone, Copy)]
struct Visit {
    tree: usize,
    point: usize,
    /// How many of the trees that adjoin here, outermost first, are already round it.
    wrapped: usize,
    /// The visit that the foot of this tree resumes.
    foot: Option<usize>,
    /// An index that the substitution node passes to the outermost node in its place.
    index: Option<u32>,
}

pub(super) fn recompose(trees: &[ElementaryTree], with_indices: bool) -> Option<Tree> {
    let mut substituted: FxHashMap<Address, usize> = FxHashMap::default();
    let mut adjoined: FxHashMap<Address, Vec<(u64, usize)>> = FxHashMap::default();
    for (number, tree) in trees.iter().enumerate() {
        match tree.site {
            Site::Main => {}
            Site::Substituted => drop(substituted.insert(tree.points.first()?.top, number)),
            Site::Adjoined { at, order } => adjoined.entry(at).or_default().push((order, number)),
        }
    }
    adjoined.values_mut().for_each(|all| all.sort_unstable_by(|a, b| b.0.cmp(&a.0).then(a.1.cmp(&b.1))));
    let main = trees.iter().position(|tree| tree.site == Site::Main)?;
    let mut suspended: Vec<Visit> = Vec::new();
    let mut pending = vec![(Visit { tree: main, point: 0, wrapped: 0, foot: None, index: None }, 0)];
    let mut builder = Builder::default();
    let mut budget = 4 * trees.iter().map(|tree| tree.points.len()).sum::<usize>();
    while let Some((visit, depth)) = pending.pop() {
        budget = budget.checked_sub(1)?;
        let points = &trees[visit.tree].points;
        let point = &points[visit.point];
        let index = visit.index.or(point.index.filter(|_| visit.wrapped == 0));
        let root = |tree, foot| (Visit { tree, point: 0, wrapped: 0, foot, index }, depth);
        let mut around = [point.top, point.bottom].into_iter().filter_map(|at| adjoined.get(&at)).flatten();
        match (point.kind, around.nth(visit.wrapped)) {
            (Kind::Substitution, _) => pending.push(root(*substituted.get(&point.top)?, None)),
            (Kind::Foot, _) => pending.push((*suspended.get(visit.foot?)?, depth)),
            (_, Some(&(_, auxiliary))) => {
                suspended.push(Visit { wrapped: visit.wrapped + 1, index: None, ..visit });
                pending.push(root(auxiliary, Some(suspended.len() - 1)));
            }
            (kind, None) => {
                builder.push(indexed(&point.label, index.filter(|_| with_indices)), kind, depth);
                let below = points
                    .iter()
                    .enumerate()
                    .skip(visit.point + 1)
                    .take_while(|(_, one)| one.depth > point.depth);
                let children: Vec<_> =
                    below.filter(|(_, one)| one.depth == point.depth + 1).map(|(at, _)| at).collect();
                let children =
                    children.into_iter().rev().map(|point| Visit { point, wrapped: 0, index: None, ..visit });
                pending.extend(children.map(|child| (child, depth + 1)));
            }
        }
    }
    Some(builder.tree)
}
