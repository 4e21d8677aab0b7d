//! Where nodes and movement arrows go. Each subtree has a band of its own, so nothing lies below a leaf, no
//! two labels overlap, and an arrow can reach any leaf from beneath.

use std::ops::RangeInclusive;

use super::figure::Figure;

/// How many lanes for arrows fit in the height of one level of the tree.
const LANES_IN_A_LEVEL: usize = 5;

/// The horizontal position of each node's centre, and the width of the whole.
pub(super) struct Columns {
    pub centres: Vec<usize>,
    pub width: usize,
}

/// `gap` is the least room between bands, and `reach` the least distance between a node's outermost children.
pub(super) fn columns(
    figure: &Figure,
    widths: &[usize],
    gap: usize,
    reach: impl Fn(usize) -> usize,
) -> Columns {
    let count = figure.nodes.len();
    // A band's width, its root's place in it, and its own place in its parent's band.
    let (mut bands, mut centres, mut offsets) = (vec![0; count], vec![0; count], vec![0; count]);
    for (at, node) in figure.nodes.iter().enumerate().rev() {
        let (Some(&first), Some(&last)) = (node.children.first(), node.children.last()) else {
            (bands[at], centres[at]) = (widths[at], widths[at] / 2);
            continue;
        };
        let mut end = 0;
        for &child in &node.children {
            offsets[child] = end;
            end += bands[child] + gap;
        }
        if first != last {
            offsets[last] = offsets[last].max((centres[first] + reach(at)).saturating_sub(centres[last]));
        }
        let middle = (centres[first] + offsets[last] + centres[last]) / 2;
        let shift = (widths[at] / 2).saturating_sub(middle);
        node.children.iter().for_each(|&child| offsets[child] += shift);
        centres[at] = middle + shift;
        bands[at] = (offsets[last] + bands[last]).max(centres[at] + widths[at].div_ceil(2));
    }
    for (at, node) in figure.nodes.iter().enumerate() {
        offsets[at] += node.parent.map_or(0, |parent| offsets[parent]);
        centres[at] += offsets[at];
    }
    Columns { centres, width: bands.first().copied().unwrap_or(0) }
}

/// A height: so many lanes below a node.
#[derive(Debug, Clone, Copy)]
pub(super) struct Lane {
    pub below: usize,
    pub number: usize,
}

/// It runs down from a trace, along a lane, and up to a leaf or to a line under the leaves of a phrase.
#[derive(Debug)]
pub(super) struct Arrow {
    pub trace: usize,
    pub lane: Lane,
    /// The first and last leaf of the antecedent.
    pub target: (usize, usize),
    /// The line under them, if they differ.
    pub underline: Option<Lane>,
}

/// Short arrows take their lanes first, so that long ones pass beneath them.
pub(super) fn arrows(figure: &Figure) -> Vec<Arrow> {
    let mut floors: Vec<_> = (0..figure.nodes.len()).map(|below| Lane { below, number: 0 }).collect();
    // An arrow keeps a lane's distance from what is above it, and an underline does not.
    let mut take = |span: RangeInclusive<usize>, is_arrow: bool| {
        let height = |lane: &Lane| figure.nodes[lane.below].depth * LANES_IN_A_LEVEL + lane.number;
        let floor = floors[span.clone()].iter().copied().max_by_key(height)?;
        let lane = Lane { number: floor.number + 1 + usize::from(is_arrow && floor.number < 2), ..floor };
        floors[span].fill(lane);
        Some(lane)
    };
    let ends = |(trace, antecedent)| {
        let mut span = figure.span(antecedent);
        let last = *span.end();
        (trace, span.find(|&at| figure.nodes[at].children.is_empty()).unwrap_or(last), last)
    };
    let mut movements: Vec<_> = figure.movements().into_iter().map(ends).collect();
    movements.sort_by_key(|&(trace, first, last)| trace.max(last) - trace.min(first));
    let arrow = |(trace, first, last): (usize, usize, usize)| {
        let underline = if first == last { None } else { take(first..=last, false) };
        let lane = take(trace.min(first)..=trace.max(last), true)?;
        Some(Arrow { trace, lane, target: (first, last), underline })
    };
    movements.into_iter().filter_map(arrow).collect()
}
