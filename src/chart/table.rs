//! The chart: its items, the agenda, and the lists in which two antecedents find each other.

use rustc_hash::FxHashMap;

use super::index::Class;
use super::links::Counter;
use super::packed::{Edge, Id, Packed};

/// The most tokens that a position can count.
pub(super) const MAX_TOKENS: usize = 60_000;

/// A place between two tokens. The Earley parser's one link counter travels from left to right with the dot,
/// so it is part of the place; the other parsers leave it at zero.
#[derive(Debug, Clone, Copy, Eq, Default)]
#[repr(C, align(4))]
pub(super) struct Position {
    pub(super) index: u16,
    pub(super) counter: Counter,
}

impl Position {
    pub(super) fn at(index: usize) -> Self {
        Self { index: index as u16, counter: 0 }
    }

    /// Both fields as one word, so that the counter costs a grammar without links nothing.
    fn bits(self) -> u32 {
        u32::from(self.index) | u32::from(self.counter) << 16
    }
}

impl PartialEq for Position {
    fn eq(&self, other: &Self) -> bool {
        self.bits() == other.bits()
    }
}

impl std::hash::Hash for Position {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        state.write_u32(self.bits());
    }
}

pub(super) type Span = (Position, Position);

/// What an item has recognised.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Slot {
    /// A node, after any adjunction at it.
    Top(u32),
    /// A node and its left sisters.
    Prefix(u32),
    /// A node's children, before adjunction at it.
    Bottom(u32),
    /// Some whole tree of a class.
    Done(Class),
    /// A left or right tree with this root, without its foot.
    Side(u32),
    /// A tree up to a step of its plan, with the root of the last tree stacked in that step.
    Step(u32, Option<u32>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Item {
    pub(super) slot: Slot,
    pub(super) start: Position,
    pub(super) end: Position,
    /// What the foot spans.
    pub(super) gap: Option<Span>,
    /// The CKY parser's required tops and bottoms, and the counts that keep sets whole.
    pub(super) links: Counter,
}

impl Item {
    pub(super) fn new(slot: Slot, start: Position, end: Position) -> Self {
        Self { slot, start, end, gap: None, links: 0 }
    }
}

/// Lists of numbers by key, in one arena. A list can be read while the table grows.
pub(super) struct Lists<K> {
    heads: FxHashMap<K, u32>,
    cells: Vec<(u32, u32)>,
}

/// The rest of one of the [`Lists`].
pub(super) struct Rest(u32);

impl<K> Default for Lists<K> {
    fn default() -> Self {
        Self { heads: FxHashMap::default(), cells: Vec::new() }
    }
}

impl<K: std::hash::Hash + Eq> Lists<K> {
    /// Adds a number, and says whether it is the first under its key.
    pub(super) fn push(&mut self, key: K, value: u32) -> bool {
        let older = self.heads.insert(key, self.cells.len() as u32);
        self.cells.push((value, older.unwrap_or(u32::MAX)));
        older.is_none()
    }

    pub(super) fn find(&self, key: K) -> Rest {
        Rest(self.heads.get(&key).copied().unwrap_or(u32::MAX))
    }

    pub(super) fn next(&self, rest: &mut Rest) -> Option<u32> {
        let &(value, older) = self.cells.get(rest.0 as usize)?;
        rest.0 = older;
        Some(value)
    }

    pub(super) fn contains(&self, key: K) -> bool {
        self.heads.contains_key(&key)
    }
}

pub(super) struct Table {
    items: Vec<Item>,
    numbers: FxHashMap<Item, Id>,
    pub(super) forest: Packed,
    /// The new items by where they end, so that the input is read from left to right.
    agenda: Vec<Vec<Id>>,
    column: usize,
    /// Items that need no edges: the Earley parser's predictions.
    pub(super) predictions: usize,
    /// Work that leaves nothing in the chart but counts towards the limit.
    pub(super) discarded: usize,
    limit: usize,
}

impl Table {
    pub(super) const DISCARDS_PER_STEP: usize = 8;

    pub(super) fn new(length: usize, limit: usize) -> Self {
        let (items, numbers, forest, column, predictions, discarded) = Default::default();
        Self {
            items,
            numbers,
            forest,
            agenda: vec![Vec::new(); length + 1],
            column,
            predictions,
            discarded,
            limit,
        }
    }

    pub(super) fn item(&self, id: Id) -> Item {
        self.items[id as usize]
    }

    pub(super) fn find(&self, item: &Item) -> Option<Id> {
        self.numbers.get(item).copied()
    }

    pub(super) fn size(&self) -> usize {
        self.items.len() + self.predictions
    }

    /// Rule applications so far.
    pub(super) fn steps(&self) -> usize {
        self.forest.edge_count() + self.predictions
    }

    /// What has been used of the limit.
    pub(super) fn spent(&self) -> usize {
        self.items.len() + self.steps() + self.discarded / Self::DISCARDS_PER_STEP
    }

    pub(super) fn is_full(&self) -> bool {
        self.spent() > self.limit
    }

    #[inline]
    pub(super) fn add(&mut self, item: Item, edge: Edge) {
        let id = *self.numbers.entry(item).or_insert_with(|| {
            self.agenda[usize::from(item.end.index).max(self.column)].push(self.items.len() as Id);
            self.items.push(item);
            self.items.len() as Id - 1
        });
        self.forest.add(id, edge);
    }

    /// Adds an item that needs no antecedent. However many reasons there are to try it, it is derived once.
    pub(super) fn assume(&mut self, item: Item) {
        if self.numbers.contains_key(&item) || self.is_full() {
            self.discarded += 1;
        } else {
            self.add(item, Edge::AXIOM);
        }
    }

    pub(super) fn pop(&mut self) -> Option<(Id, Item)> {
        while !self.is_full() {
            match self.agenda.get_mut(self.column)?.pop() {
                Some(id) => return Some((id, self.item(id))),
                None => self.column += 1,
            }
        }
        None
    }
}
