//! A packed forest: nodes, and for each the alternative ways to derive it from at most two others.

/// A node of a [`Packed`] forest.
pub(super) type Id = u32;

/// Stands for a missing node or edge, where an `Option` would make the forest half as large again.
const NONE: u32 = u32::MAX;

/// What a rule does to the derivation, at which spot.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Op {
    /// Both antecedents are parts of the same elementary tree.
    Join,
    /// The second antecedent is a finished tree, substituted or adjoined here.
    Attach(u32),
    /// No more adjoins here.
    Close(u32),
    /// The tree with this root is finished.
    Finish(u32),
    /// The tree with this root is finished, but for adjunction at the root.
    FinishBelow(u32),
    /// The second antecedent adjoins at the root of the last tree stacked here, or else here.
    StackAbove(u32),
    /// The last tree stacked here adjoins at the root of the second antecedent, which takes its place.
    StackBelow(u32),
}

impl Op {
    pub(super) fn spot(self) -> Option<u32> {
        match self {
            Self::Join => None,
            Self::Attach(spot)
            | Self::Close(spot)
            | Self::Finish(spot)
            | Self::FinishBelow(spot)
            | Self::StackAbove(spot)
            | Self::StackBelow(spot) => Some(spot),
        }
    }
}

/// One way to derive a node. The first antecedent belongs to the same elementary tree.
#[derive(Debug, Clone, Copy)]
pub(super) struct Edge {
    pub(super) op: Op,
    from: [Id; 2],
}

impl Edge {
    pub(super) const AXIOM: Self = Self { op: Op::Join, from: [NONE; 2] };

    pub(super) fn new(op: Op, first: Option<Id>, second: Option<Id>) -> Self {
        Self { op, from: [first.unwrap_or(NONE), second.unwrap_or(NONE)] }
    }

    pub(super) fn from(self) -> [Option<Id>; 2] {
        self.from.map(|id| (id != NONE).then_some(id))
    }

    pub(super) fn antecedents(self) -> impl Iterator<Item = Id> {
        self.from.into_iter().filter(|&id| id != NONE)
    }
}

/// The edge that creates a node comes from older nodes, so every node has a finite derivation.
#[derive(Debug, Default)]
pub(super) struct Packed {
    /// Each node's newest edge.
    heads: Vec<u32>,
    /// Each edge with the next older one of its node.
    edges: Vec<(Edge, u32)>,
}

impl Packed {
    pub(super) fn nodes(&self) -> usize {
        self.heads.len()
    }

    pub(super) fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// Adds an edge to a node, or to a new node if `node` is the next free number.
    #[inline]
    pub(super) fn add(&mut self, node: Id, edge: Edge) {
        if node as usize == self.heads.len() {
            self.heads.push(NONE);
        }
        let older = std::mem::replace(&mut self.heads[node as usize], self.edges.len() as u32);
        self.edges.push((edge, older));
    }

    pub(super) fn edges(&self, node: Id) -> impl Iterator<Item = Edge> + '_ {
        let first = self.edges.get(self.heads[node as usize] as usize);
        std::iter::successors(first, |(_, older)| self.edges.get(*older as usize)).map(|(edge, _)| *edge)
    }

    /// The nodes that `goal` is derived from, antecedents first, and whether a cycle spoils that order.
    pub(super) fn below(&self, goal: Id) -> (Vec<Id>, bool) {
        let (mut entered, mut left) = (vec![false; self.nodes()], vec![false; self.nodes()]);
        let (mut order, mut cyclic) = (Vec::new(), false);
        let antecedents = |node| self.edges(node).flat_map(Edge::antecedents);
        let mut path = vec![(goal, antecedents(goal))];
        entered[goal as usize] = true;
        while let Some((node, rest)) = path.last_mut() {
            match rest.next() {
                Some(next) if entered[next as usize] => cyclic |= !left[next as usize],
                Some(next) => {
                    entered[next as usize] = true;
                    path.push((next, antecedents(next)));
                }
                None => {
                    left[*node as usize] = true;
                    order.push(*node);
                    path.pop();
                }
            }
        }
        (order, cyclic)
    }
}
