//! Satta and Schuler's O(n⁵) algorithm (their section 3).
//!
//! A wrapping tree is split at its wrapping node into four parts, which are composed round the tree adjoined
//! there. Each rule moves one of an item's four indices, so none ranges over more than five.
//!
//! The paper recognises each part whole, and the left and right trees on a spine apart from each other. Here
//! the left and right parts advance together, one spine node at a time. That keeps the order in which left and
//! right trees are stacked, so features and constraints hold exactly and every derived tree can be recovered.

use super::cky::{self, BottomUp};
use super::index::Class;
use super::layout::Role;
use super::packed::{Edge, Id, Op};
use super::restriction::Shape;
use super::rules::Chart;
use super::select::Selection;
use super::table::{Item, Lists, Position, Slot};

/// The four parts of a wrapping tree: left or right of the spine, up or down from the wrapping node.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Part {
    LeftDown,
    RightDown,
    RightUp,
    LeftUp,
}

impl Part {
    /// The parts that a left or a right tree can belong to, on one side of the wrapping node.
    fn beside(up: bool) -> [(Shape, Self); 2] {
        let [left, right] =
            if up { [Self::LeftUp, Self::RightUp] } else { [Self::LeftDown, Self::RightDown] };
        [(Shape::Left, left), (Shape::Right, right)]
    }

    /// The index of an item that this part moves.
    fn edge(self, item: &mut Item) -> Option<&mut Position> {
        match self {
            Self::LeftUp => Some(&mut item.start),
            Self::RightUp => Some(&mut item.end),
            Self::LeftDown => item.gap.as_mut().map(|gap| &mut gap.0),
            Self::RightDown => item.gap.as_mut().map(|gap| &mut gap.1),
        }
    }

    /// The end of a piece that touches the item, and the other end.
    fn ends(self, piece: Item) -> (Position, Position) {
        match self {
            Self::LeftUp | Self::RightDown => (piece.end, piece.start),
            Self::RightUp | Self::LeftDown => (piece.start, piece.end),
        }
    }
}

#[derive(Debug, Clone, Copy)]
enum Step {
    /// Add a child of a spine node.
    Child(u32, Part),
    /// Add any number of left and right trees at a spot, each adjoined at the root of another.
    Stack { spot: u32, up: bool },
    /// The top of this spot is complete.
    End(u32),
}

/// A child of a spine node, or any left or right tree with the label of a class.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Piece {
    Child(u32),
    Side(Class),
}

/// The grammar transformation of section 3.1.
struct Plans {
    steps: Vec<Step>,
    /// By instance.
    shapes: Vec<Option<Shape>>,
    /// For each class, its label's class if it has left or right trees.
    sides: Vec<Option<Class>>,
    /// For a child of a wrapping tree's spine, its part.
    parts: Vec<Option<Part>>,
    /// For a site off the spines, the step that stacks trees on it.
    stacks: Vec<Option<u32>>,
    /// For each class, the wrapping nodes that take it, with the step that follows the adjunction.
    hosts: Vec<Vec<(u32, u32)>>,
    /// The first step of each wrapping tree.
    firsts: Vec<u32>,
}

impl Plans {
    fn new(selection: &Selection<'_>) -> Self {
        let (classes, spots) = (selection.roots.len(), selection.spots.len());
        let mut plans = Self {
            steps: Vec::new(),
            shapes: selection.instances.iter().map(|instance| Shape::of(&instance.component.tree)).collect(),
            sides: vec![None; classes],
            parts: vec![None; spots],
            stacks: vec![None; spots],
            hosts: vec![Vec::new(); classes],
            firsts: Vec::new(),
        };
        let mut wrapping = vec![false; classes];
        for (instance, shape) in selection.instances.iter().zip(&plans.shapes) {
            for &class in &instance.classes.member_of {
                match shape {
                    Some(Shape::Wrapping) => wrapping[class as usize] = true,
                    Some(_) => plans.sides[class as usize] = Some(instance.classes.member_of[0]),
                    None => {}
                }
            }
        }
        for (at, instance) in selection.instances.iter().enumerate() {
            if let (Some(foot), Some(Shape::Wrapping)) = (instance.foot, plans.shapes[at]) {
                plans.split(selection, foot, &wrapping);
            }
        }
        for (spot, data) in (0..).zip(&selection.spots) {
            if data.role == Role::Inner
                && data.takes.is_some_and(|class| plans.sides[class as usize].is_some())
            {
                plans.stacks[spot as usize] = Some(plans.steps.len() as u32);
                plans.steps.extend([Step::Stack { spot, up: true }, Step::End(spot)]);
            }
        }
        plans
    }

    /// Plans a wrapping tree: from the wrapping node down to the foot, and then up to the root.
    fn split(&mut self, selection: &Selection<'_>, foot: u32, wrapping: &[bool]) {
        let spine: Vec<_> = std::iter::successors(Some(foot), |&spot| selection.spot(spot).parent).collect();
        let hosts = |&spot: &u32| selection.spot(spot).takes.is_some_and(|class| wrapping[class as usize]);
        let (below, above) = spine.split_at(spine.iter().position(hosts).unwrap_or(spine.len() - 1));
        let sisters = |spot: u32| {
            let left = std::iter::successors(selection.spot(spot).previous, |&s| selection.spot(s).previous);
            let right = std::iter::successors(selection.spot(spot).next, |&s| selection.spot(s).next);
            (left.collect::<Vec<_>>(), right.collect::<Vec<_>>())
        };
        let first = self.steps.len();
        self.firsts.push(first as u32);
        if let Some(class) = selection.spot(above[0]).takes {
            self.hosts[class as usize].push((above[0], first as u32 + 1));
        }
        self.steps.push(Step::Stack { spot: above[0], up: true });
        for &spot in below.iter().rev() {
            let (left, right) = sisters(spot);
            self.steps.extend(left.into_iter().rev().map(|child| Step::Child(child, Part::LeftDown)));
            self.steps.extend(right.into_iter().rev().map(|child| Step::Child(child, Part::RightDown)));
            self.steps.extend((spot != foot).then_some(Step::Stack { spot, up: false }));
        }
        for pair in above.windows(2) {
            let (left, right) = sisters(pair[0]);
            self.steps.extend(right.into_iter().map(|child| Step::Child(child, Part::RightUp)));
            self.steps.extend(left.into_iter().map(|child| Step::Child(child, Part::LeftUp)));
            self.steps.push(Step::Stack { spot: pair[1], up: true });
        }
        self.steps.push(Step::End(selection.instance_at(foot).root));
        for step in &self.steps[first..] {
            if let Step::Child(child, part) = *step {
                self.parts[child as usize] = Some(part);
            }
        }
    }
}

struct Recogniser<'a, 's> {
    chart: &'a mut Chart<'s>,
    plans: Plans,
    pieces: Lists<(Piece, Part, Position)>,
    waiting: Lists<(Piece, Part, Position)>,
}

/// The grammar must meet the restriction.
pub(super) fn run(chart: &mut Chart<'_>) {
    let plans = Plans::new(chart.selection);
    let mut recogniser = Recogniser { chart, plans, pieces: Lists::default(), waiting: Lists::default() };
    recogniser.seed();
    while let Some((id, item)) = recogniser.chart.pop() {
        recogniser.infer(id, item);
    }
}

impl Recogniser<'_, '_> {
    fn shape(&self, spot: u32) -> Option<Shape> {
        self.plans.shapes[self.chart.selection.spot(spot).instance as usize]
    }

    fn seed(&mut self) {
        for (number, spot) in (0..).zip(&self.chart.selection.spots) {
            match (spot.role, self.shape(number)) {
                (Role::Foot, Some(Shape::Wrapping)) => {}
                (Role::Foot, _) => cky::seed_silent(self.chart, number, 0),
                _ => cky::seed(self.chart, number),
            }
        }
        // Where no wrapping tree adjoins at the wrapping node, the parts are composed round nothing.
        let (table, length) = (&mut self.chart.table, self.chart.tokens.len());
        for (first, start) in
            self.plans.firsts.iter().flat_map(|&first| (0..=length).map(move |at| (first, at)))
        {
            if table.is_full() {
                return;
            }
            for (start, end) in (start..=length).map(|end| (Position::at(start), Position::at(end))) {
                table.assume(Item {
                    gap: Some((start, end)),
                    ..Item::new(Slot::Step(first, None), start, end)
                });
            }
        }
    }

    fn infer(&mut self, id: Id, item: Item) {
        let chart = &mut *self.chart;
        let carry = |slot, op| (Item { slot, ..item }, Edge::new(op, Some(id), None));
        match item.slot {
            Slot::Step(step, last) => return self.advance(id, item, step, last),
            Slot::Top(spot) => {
                if let Some(part) = self.plans.parts[spot as usize] {
                    return self.offer(id, Piece::Child(spot), part);
                }
            }
            Slot::Side(root) => {
                let (label, shape) =
                    (chart.selection.instance_at(root).classes.member_of[0], self.shape(root));
                let parts = [true, false].into_iter().flat_map(Part::beside).filter(|p| Some(p.0) == shape);
                return parts.for_each(|(_, part)| self.offer(id, Piece::Side(label), part));
            }
            Slot::Bottom(spot) => {
                let instance = chart.selection.instance_at(spot);
                if instance.root == spot && instance.foot.is_some() {
                    let (item, edge) = carry(Slot::Side(spot), Op::FinishBelow(spot));
                    return chart.table.add(item, edge);
                }
                if let Some(step) = self.plans.stacks[spot as usize] {
                    let (item, edge) = carry(Slot::Step(step, None), Op::Join);
                    chart.table.add(item, edge);
                    return chart.offer_site(&BottomUp, id, spot);
                }
            }
            Slot::Done(class) => {
                for &(spot, step) in &self.plans.hosts[class as usize] {
                    let edge = Edge::new(Op::Attach(spot), None, Some(id));
                    chart.table.add(Item { slot: Slot::Step(step, None), ..item }, edge);
                }
            }
            Slot::Prefix(_) => {}
        }
        chart.complete(&mut BottomUp, id, item);
    }

    fn advance(&mut self, id: Id, item: Item, step: u32, last: Option<u32>) {
        match self.plans.steps[step as usize] {
            Step::End(spot) => {
                self.chart
                    .table
                    .add(Item { slot: Slot::Top(spot), ..item }, Edge::new(Op::Join, Some(id), None));
            }
            Step::Child(spot, part) => self.wait(id, Piece::Child(spot), part),
            Step::Stack { spot, up } => {
                let site = self.chart.selection.spot(spot);
                let closed = if up {
                    self.may_adjoin(None, last.unwrap_or(spot))
                } else {
                    self.may_adjoin(last, spot)
                };
                if closed {
                    let edge = Edge::new(Op::Close(spot), Some(id), None);
                    self.chart.table.add(Item { slot: Slot::Step(step + 1, None), ..item }, edge);
                }
                if let Some(label) = site.takes.and_then(|class| self.plans.sides[class as usize]) {
                    Part::beside(up)
                        .into_iter()
                        .for_each(|(_, part)| self.wait(id, Piece::Side(label), part));
                }
            }
        }
    }

    /// Whether a site's constraint allows the tree with this root, or allows none.
    fn may_adjoin(&self, root: Option<u32>, site: u32) -> bool {
        let (selection, site) = (self.chart.selection, self.chart.selection.spot(site));
        let Some(root) = root else { return !site.obligatory };
        site.takes.is_some_and(|class| selection.instance_at(root).classes.member_of.contains(&class))
    }

    fn wait(&mut self, id: Id, piece: Piece, part: Part) {
        let Some(&mut at) = part.edge(&mut self.chart.table.item(id)) else { return };
        self.waiting.push((piece, part, at), id);
        let mut pieces = self.pieces.find((piece, part, at));
        while let Some(piece) = self.pieces.next(&mut pieces) {
            self.compose(id, piece, part);
        }
    }

    fn offer(&mut self, id: Id, piece: Piece, part: Part) {
        let key = (piece, part, part.ends(self.chart.table.item(id)).0);
        self.pieces.push(key, id);
        let mut hosts = self.waiting.find(key);
        while let Some(host) = self.waiting.next(&mut hosts) {
            self.compose(host, id, part);
        }
    }

    /// Steps 2 and 3: moves one index of an item across a piece.
    fn compose(&mut self, host: Id, piece_id: Id, part: Part) {
        let (mut item, piece) = (self.chart.table.item(host), self.chart.table.item(piece_id));
        let (Slot::Step(step, last), Some(edge)) = (item.slot, part.edge(&mut item)) else { return };
        *edge = part.ends(piece).1;
        let (allowed, slot, op) = match (self.plans.steps[step as usize], piece.slot) {
            (Step::Stack { spot, up: true }, Slot::Side(root)) => (
                self.may_adjoin(Some(root), last.unwrap_or(spot)),
                Slot::Step(step, Some(root)),
                Op::StackAbove(spot),
            ),
            (Step::Stack { spot, up: false }, Slot::Side(root)) => {
                (self.may_adjoin(last, root), Slot::Step(step, Some(root)), Op::StackBelow(spot))
            }
            _ => (true, Slot::Step(step + 1, None), Op::Join),
        };
        if allowed && item.gap.is_none_or(|(start, end)| start.index <= end.index) {
            self.chart.table.add(Item { slot, ..item }, Edge::new(op, Some(host), Some(piece_id)));
        } else {
            self.chart.table.discarded += 1;
        }
    }
}
