//! The bottom-up rules that all the parsers share: cases 1 to 6 of Becker and Rambow's section 3, and
//! substitution. A node's children are taken from left to right, so trees need not be binary.

use super::index::Class;
use super::layout::{Role, Spot};
use super::links::Counters;
use super::packed::{Edge, Id, Op};
use super::select::Selection;
use super::table::{Item, Lists, Position, Slot, Span, Table};

/// Where one antecedent of a rule waits for the other.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Key {
    /// Items for the left sisters of a spot, by their end.
    Before(u32, Position),
    /// Items for a spot, by their start.
    Starting(u32, Position),
    /// Bottoms of the adjunction sites of a class.
    Site(Class, Span),
    /// Finished auxiliary trees, by what the foot spans.
    Auxiliary(Class, Span),
    /// Finished initial trees, by their start.
    Initial(Class, Position),
    /// Substitution spots.
    Slots(Class, Position),
    /// Foot spots.
    Feet(Class, Position),
    /// One bottom for each span that a foot of the class could take from this position.
    Holes(Class, Position),
}

/// The state of one parse.
pub(super) struct Chart<'s> {
    pub(super) selection: &'s Selection<'s>,
    pub(super) tokens: &'s [u32],
    pub(super) table: Table,
    pub(super) lists: Lists<Key>,
    pub(super) counters: Counters<'s>,
}

/// The top-down control of the rules. By default there is none.
pub(super) trait Control {
    /// The position under which substitution spots and feet that may start at `at` are listed.
    fn listed_at(_at: Position) -> Position {
        Position::default()
    }

    /// Whether an item for the top of an inner spot is of use.
    fn wants(&self, _spot: u32, _span: Span) -> bool {
        true
    }

    /// The left sisters of a spot have been recognised up to `at`.
    fn expect(&mut self, _chart: &mut Chart<'_>, _spot: u32, _at: Position) {}
}

impl Chart<'_> {
    /// The next item to draw consequences from; none once the chart is complete or a limit is reached.
    pub(super) fn pop(&mut self) -> Option<(Id, Item)> {
        self.table.discarded += Table::DISCARDS_PER_STEP * std::mem::take(&mut self.counters.sums);
        self.table.pop().filter(|_| !self.counters.overflowed)
    }

    /// Calls `rule` with each number listed under a key.
    #[inline]
    pub(super) fn each(&mut self, key: Key, mut rule: impl FnMut(&mut Self, u32)) {
        let mut rest = self.lists.find(key);
        while let Some(value) = self.lists.next(&mut rest) {
            rule(self, value);
        }
    }

    /// Draws the consequences of an item.
    pub(super) fn complete<C: Control>(&mut self, control: &mut C, id: Id, item: Item) {
        match item.slot {
            Slot::Top(spot) => self.top(control, id, item, self.selection.spot(spot), spot),
            Slot::Prefix(spot) => self.prefix(control, id, item, self.selection.spot(spot)),
            Slot::Bottom(spot) => self.bottom(control, id, item, spot),
            Slot::Done(class) => match item.gap {
                Some(gap) => {
                    self.lists.push(Key::Auxiliary(class, gap), id);
                    self.each(Key::Site(class, gap), |chart, site| chart.adjoin(control, site, id));
                }
                None => {
                    self.lists.push(Key::Initial(class, item.start), id);
                    self.each(Key::Slots(class, C::listed_at(item.start)), |chart, spot| {
                        chart.substitute(spot, id)
                    });
                }
            },
            Slot::Side(_) | Slot::Step(..) => {}
        }
    }

    fn top(&mut self, control: &mut impl Control, id: Id, item: Item, spot: &Spot, number: u32) {
        match (spot.parent, spot.previous, spot.next) {
            (None, ..) => {
                for &class in &self.selection.instance_at(number).classes.member_of {
                    let edge = Edge::new(Op::Finish(number), Some(id), None);
                    self.table.add(Item { slot: Slot::Done(class), ..item }, edge);
                }
            }
            (Some(parent), None, None) => {
                self.table
                    .add(Item { slot: Slot::Bottom(parent), ..item }, Edge::new(Op::Join, Some(id), None));
            }
            (Some(_), None, Some(_)) => self.prefix(control, id, item, spot),
            (Some(_), Some(_), _) => {
                self.lists.push(Key::Starting(number, item.start), id);
                self.each(Key::Before(number, item.start), |chart, left| chart.concatenate(left, id, number));
            }
        }
    }

    fn prefix(&mut self, control: &mut impl Control, id: Id, item: Item, spot: &Spot) {
        let Some(next) =
            spot.next.filter(|&next| u32::from(item.end.index) <= self.selection.spot(next).latest)
        else {
            return;
        };
        if self.lists.push(Key::Before(next, item.end), id) {
            control.expect(self, next, item.end);
        }
        self.each(Key::Starting(next, item.end), |chart, right| chart.concatenate(id, right, next));
    }

    fn concatenate(&mut self, left: Id, right: Id, spot: u32) {
        let (first, second) = (self.table.item(left), self.table.item(right));
        let slot = match self.selection.spot(spot) {
            Spot { next: None, parent: Some(parent), .. } => Slot::Bottom(*parent),
            _ => Slot::Prefix(spot),
        };
        let Some(links) = self.counters.beside(first.links, second.links) else {
            return self.table.discarded += 1;
        };
        let item = Item { slot, start: first.start, end: second.end, gap: first.gap.or(second.gap), links };
        self.table.add(item, Edge::new(Op::Join, Some(left), Some(right)));
    }

    fn bottom<C: Control>(&mut self, control: &C, id: Id, item: Item, spot: u32) {
        let span = (item.start, item.end);
        if !self.selection.spot(spot).obligatory && control.wants(spot, span) {
            self.table
                .add(Item { slot: Slot::Top(spot), ..item }, Edge::new(Op::Close(spot), Some(id), None));
        }
        self.offer_site(control, id, spot);
    }

    /// Lets auxiliary trees adjoin above a bottom item. A foot is tried only over such a span.
    pub(super) fn offer_site<C: Control>(&mut self, control: &C, id: Id, spot: u32) {
        let Some(class) = self.selection.spot(spot).takes else { return };
        let Item { start, end, .. } = self.table.item(id);
        if self.lists.push(Key::Site(class, (start, end)), id) {
            self.lists.push(Key::Holes(class, start), id);
            self.each(Key::Feet(class, C::listed_at(start)), |chart, foot| chart.span_foot(foot, id));
        }
        self.each(Key::Auxiliary(class, (start, end)), |chart, tree| chart.adjoin(control, id, tree));
    }

    /// Lets a foot span what a bottom item spans.
    pub(super) fn span_foot(&mut self, foot: u32, site: Id) {
        let Item { start, end, .. } = self.table.item(site);
        // Where positions carry counters, each link that the foot opened must have been fulfilled below it.
        if start.counter != 0 {
            let spots = self.selection.spots[..foot as usize].iter().rev();
            let mut own = spots.take_while(|spot| spot.node == self.selection.spot(foot).node);
            let open =
                |link| self.counters.bottoms(end.counter, link) >= self.counters.bottoms(start.counter, link);
            if own.any(|spot| matches!(spot.role, Role::Mark(mark) if mark.bottoms > 0 && open(mark.link))) {
                return self.table.discarded += 1;
            }
        }
        self.table.assume(Item { gap: Some((start, end)), ..Item::new(Slot::Top(foot), start, end) });
    }

    fn adjoin(&mut self, control: &impl Control, site: Id, tree: Id) {
        let (inner, outer) = (self.table.item(site), self.table.item(tree));
        let Slot::Bottom(spot) = inner.slot else { return };
        let links = control
            .wants(spot, (outer.start, outer.end))
            .then(|| self.counters.around(outer.links, inner.links));
        // Off the spine nothing more can come below a foot.
        match links
            .flatten()
            .filter(|&links| links == 0 || inner.gap.is_some() || !self.counters.has_bottoms(links))
        {
            Some(links) => {
                let item = Item { slot: Slot::Top(spot), gap: inner.gap, links, ..outer };
                self.table.add(item, Edge::new(Op::Attach(spot), Some(site), Some(tree)));
            }
            None => self.table.discarded += 1,
        }
    }

    pub(super) fn substitute(&mut self, spot: u32, tree: Id) {
        let item = Item { slot: Slot::Top(spot), ..self.table.item(tree) };
        self.table.add(item, Edge::new(Op::Attach(spot), None, Some(tree)));
    }

    /// Recognises a word at a position, if it stands there.
    pub(super) fn scan(&mut self, spot: u32, at: Position) {
        let Role::Scan { token: Some(token), tied } = self.selection.spot(spot).role else { return };
        if self.tokens.get(usize::from(at.index)) == Some(&token)
            && tied.is_none_or(|tied| tied == u32::from(at.index))
        {
            self.table.assume(Item::new(Slot::Top(spot), at, Position { index: at.index + 1, ..at }));
        }
    }

    /// The item that says that the start category spans the input with no link open.
    pub(super) fn goal(&self) -> Option<Id> {
        self.table.find(&Item::new(
            Slot::Done(self.selection.start?),
            Position::at(0),
            Position::at(self.tokens.len()),
        ))
    }
}
