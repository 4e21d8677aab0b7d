//! The working space (Frank, section 4): the nodes of one analysis, cut into elementary trees as it grows.
//!
//! It applies the engine's operations in order. After each morpheme it undoes whatever substitutions and
//! adjunctions it can, and releases each tree that has nothing left open.

mod build;
mod chains;
mod reduce;
mod release;
mod view;

use rustc_hash::FxHashMap;
use slotmap::{SlotMap, new_key_type};
use smallvec::SmallVec;

use self::chains::Chain;
pub use self::view::{Direction, Give, Morpheme, Need, Node, Operation, OperationKind};
use crate::Grammar;
use crate::derivation::{Address, ElementaryTree, Fact, Site};
use crate::features::Features;
use crate::projection::{Projection, Start, State};
use crate::tag::Kind;

new_key_type! {
    struct Key;
    struct ChainKey;
}

#[derive(Debug, Clone)]
struct Cell {
    label: String,
    kind: Kind,
    parent: Option<Key>,
    children: SmallVec<[Key; 3]>,
    /// Modifiers of the node adjoin at its bottom. All else that is attached from outside goes by its top,
    /// which passes to any layer that is put over it.
    top: Address,
    bottom: Address,
    /// The number of the projection that it belongs to.
    owner: u32,
    /// The position of the word at which it was made.
    position: usize,
    /// Whether it is a functionally selected complement.
    selected: bool,
    seam: Option<Seam>,
    index: Option<u32>,
    /// What its position demands of it, and what it is.
    want: Option<Features>,
    features: Option<Features>,
    facts: Vec<Fact>,
    gives: Vec<Give>,
    needs: Vec<Need>,
}

/// The place where a phrase was attached, until it is cut off there.
#[derive(Debug, Clone, Copy)]
struct Seam {
    is_modifier: bool,
    /// Whether the trace of a filler outside may yet turn up inside.
    permeable: bool,
    /// The chain of a subject that raises across it.
    raised: Option<ChainKey>,
}

/// A place for adjunction, which may be in a tree that has already gone.
#[derive(Debug, Clone)]
struct Spot {
    key: Key,
    label: String,
    top: Address,
    bottom: Address,
}

/// The nodes of a projection that is still on the frontier.
#[derive(Debug, Clone)]
struct Open<'g> {
    head: &'g Projection,
    start: &'g Start,
    state: &'g State,
    word: u32,
    typed: String,
    /// Its lowest node.
    base: Key,
    /// The head, if it is not silent; the node that takes the next complement; the topmost node.
    leaf: Option<Key>,
    inner: Spot,
    outer: Spot,
    /// For a conjunction, the node of the first conjunct that it adjoins at.
    shared: Option<Spot>,
    /// Whether a modifier has adjoined at `inner` on the left, on the right, or at `outer` on the right.
    modified: [bool; 3],
    subject: ChainKey,
    /// The projection whose subject this one shares, and that subject's index.
    subject_of: (u32, Option<u32>),
    /// They decide between the roles that a verb has for different subjects.
    subject_features: Features,
    object: Option<Key>,
    head_index: Option<u32>,
}

/// A connected part of the working space.
#[derive(Debug, Clone)]
struct Piece {
    root: Key,
    /// None while it waits for a licenser.
    site: Option<Site>,
}

/// The words of the sentence, as far as they are still remembered.
pub(crate) trait Words {
    /// A token as typed, and the position of its word.
    fn token(&self, position: u32) -> Option<(&str, usize)>;

    /// The number of words so far.
    fn count(&self) -> usize;
}

#[derive(Debug, Clone)]
pub(crate) struct Space<'g> {
    grammar: &'g Grammar,
    cells: SlotMap<Key, Cell>,
    chains: SlotMap<ChainKey, Chain<'g>>,
    open: FxHashMap<u32, Open<'g>>,
    /// The chain that each filler heads, by the number of the projection that holds it.
    fillers: FxHashMap<u32, ChainKey>,
    pieces: Vec<Piece>,
    /// Projections that have closed since the last reduction.
    closing: Vec<u32>,
    /// The root of the sentence.
    main: Option<Spot>,
    /// The last projection whose object was left for a conjunction to supply.
    bereft: Option<u32>,
    addresses: Address,
    indices: u32,
    /// The word being read, and the morpheme that has not been followed by a reduction yet.
    position: usize,
    unreduced: Option<String>,
    /// Whether nodes keep their gives and needs.
    detailed: bool,
    pub released: Vec<ElementaryTree>,
    /// What has happened, if someone is watching.
    pub diary: Option<Diary>,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Diary {
    pub operations: Vec<Operation>,
    pub morphemes: Vec<Morpheme>,
}

impl<'g> Space<'g> {
    pub fn new(grammar: &'g Grammar, detailed: bool) -> Self {
        let (cells, chains, open, fillers, pieces, released) = Default::default();
        Self {
            grammar,
            cells,
            chains,
            open,
            fillers,
            pieces,
            closing: Vec::new(),
            bereft: None,
            main: None,
            addresses: 0,
            indices: 0,
            position: 0,
            unreduced: None,
            detailed,
            released,
            diary: None,
        }
    }

    pub fn size(&self) -> usize {
        self.cells.len()
    }

    fn address(&mut self) -> Address {
        self.addresses += 1;
        self.addresses
    }

    fn add(&mut self, label: String, kind: Kind, owner: u32) -> Key {
        let (top, bottom) = (self.address(), self.address());
        let (children, facts, gives, needs) = Default::default();
        self.cells.insert(Cell {
            label,
            kind,
            parent: None,
            children,
            top,
            bottom,
            owner,
            position: self.position,
            selected: false,
            seam: None,
            index: None,
            want: None,
            features: None,
            facts,
            gives,
            needs,
        })
    }

    fn spot(&self, key: Key) -> Spot {
        let Cell { label, top, bottom, .. } = &self.cells[key];
        Spot { key, label: label.clone(), top: *top, bottom: *bottom }
    }

    fn adopt(&mut self, parent: Key, child: Key, first: bool) {
        let children = &mut self.cells[parent].children;
        children.insert(if first { 0 } else { children.len() }, child);
        self.cells[child].parent = Some(parent);
    }

    /// Puts `new` where `old` is, and leaves `old` without a parent.
    fn supplant(&mut self, old: Key, new: Key) {
        let parent = self.cells[old].parent.take();
        self.cells[new].parent = parent;
        let places: Vec<&mut Key> = match parent {
            Some(parent) => self.cells[parent].children.iter_mut().collect(),
            None => self.pieces.iter_mut().map(|piece| &mut piece.root).collect(),
        };
        places.into_iter().filter(|place| **place == old).for_each(|place| *place = new);
    }

    /// A node and all above it.
    fn ancestors(&self, key: Key) -> impl Iterator<Item = Key> + '_ {
        std::iter::successors(self.cells.contains_key(key).then_some(key), |&key| self.cells[key].parent)
    }

    fn is_under(&self, key: Key, top: Key) -> bool {
        self.ancestors(key).any(|above| above == top)
    }

    /// A node and all below it, from left to right, each with its depth.
    fn subtree(&self, top: Key) -> impl Iterator<Item = (Key, usize)> + '_ {
        let mut pending = vec![(top, 0)];
        std::iter::from_fn(move || {
            let (key, depth) = pending.pop()?;
            pending.extend(self.cells[key].children.iter().rev().map(|&child| (child, depth + 1)));
            Some((key, depth))
        })
    }
}
