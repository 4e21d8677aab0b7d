//! The first of the two steps: the trees that the words of a sentence anchor
//! (Schabes, Abeillé and Joshi, section 4).

use rustc_hash::FxHashMap;

use super::index::{Class, Index, TreeClasses};
use super::layout::{Spot, Tie};
use super::links::{self, Capacity, Mark, Supply};
use crate::tag::grammar::{Component, Entry, TreeSet};
use crate::tag::{Grammar, Kind};

/// A symbol of the input. Only the search for a given derived tree has more than words.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Token<'a> {
    Word(&'a str),
    Empty(&'a str),
    Open(&'a str),
    Close,
}

/// The input, with a number for each distinct token.
pub(super) struct Input<'a> {
    pub(super) tokens: Vec<u32>,
    numbers: FxHashMap<Token<'a>, u32>,
    /// For each number, its token and the positions where that stands.
    places: Vec<(Token<'a>, Vec<u32>)>,
    /// Whether trees spell out their brackets and empty leaves as well as their words.
    pub(super) bracketed: bool,
}

impl<'a> Input<'a> {
    pub(super) fn new(tokens: impl IntoIterator<Item = Token<'a>>, bracketed: bool) -> Self {
        let mut input =
            Self { tokens: Vec::new(), numbers: FxHashMap::default(), places: Vec::new(), bracketed };
        for (at, token) in tokens.into_iter().enumerate() {
            let number = *input.numbers.entry(token).or_insert_with(|| {
                input.places.push((token, Vec::new()));
                input.places.len() as u32 - 1
            });
            input.places[number as usize].1.push(at as u32);
            input.tokens.push(number);
        }
        input
    }

    pub(super) fn number(&self, token: Token<'_>) -> Option<u32> {
        self.numbers.get(&token).copied()
    }

    /// How often the input has all the words that a set of several trees spells out.
    fn most_uses(&self, set: &TreeSet) -> usize {
        let parts = set.components.iter().filter(|_| set.components.len() > 1);
        let mut words: Vec<_> = parts.flat_map(|part| part.tree.words()).collect();
        words.sort_unstable();
        let tokens = |word| self.number(Token::Word(word)).map_or(0, |at| self.places[at as usize].1.len());
        words.chunk_by(|a, b| a == b).map(|same| tokens(same[0]) / same.len()).min().unwrap_or(usize::MAX)
    }

    fn has(&self, word: &str) -> bool {
        self.number(Token::Word(word)).is_some()
    }
}

/// Which trees a parser gets.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    /// Each token's own trees, tied to its position. A derivation scans a position once, so it uses such a
    /// tree at most once, without the paper's set of unused trees in every item.
    Tokens,
    /// Each distinct word's trees. Ties would add a position to every item and a power of n to the worst case.
    Words,
    /// The trees of every word of the lexicon.
    Lexicon,
}

/// An elementary tree with its words.
pub(super) struct Instance<'g> {
    pub(super) component: &'g Component,
    pub(super) classes: &'g TreeClasses,
    pub(super) entry: Option<&'g Entry>,
    /// The words under the co-anchors, in the order of the entry's frame.
    coanchors: Vec<&'g str>,
    pub(super) root: u32,
    pub(super) foot: Option<u32>,
}

impl<'g> Instance<'g> {
    /// The word under an anchor or co-anchor.
    pub(super) fn word_under(&self, node: usize) -> Option<&'g str> {
        let (node, entry) = (&self.component.tree.nodes[node], self.entry?);
        let place = || entry.frame.coanchors.iter().position(|(name, _)| Some(name) == node.name.as_ref());
        match node.kind {
            Kind::Anchor => Some(&entry.word),
            Kind::Coanchor => Some(self.coanchors[place()?]),
            _ => None,
        }
    }
}

/// The grammar of one sentence.
#[derive(Default)]
pub(super) struct Selection<'g> {
    pub(super) instances: Vec<Instance<'g>>,
    pub(super) spots: Vec<Spot>,
    /// For each class, the roots of its instances.
    pub(super) roots: Vec<Vec<u32>>,
    pub(super) start: Option<Class>,
    pub(super) links: Vec<Capacity>,
}

struct Selector<'g, 'a> {
    grammar: &'g Grammar,
    index: &'g Index,
    input: &'a Input<'a>,
    scope: Scope,
    limit: usize,
    selection: Selection<'g>,
}

/// Selects the trees, or gives up when they have more than `limit` nodes.
pub(super) fn select<'g>(
    grammar: &'g Grammar,
    index: &'g Index,
    input: &Input<'_>,
    scope: Scope,
    limit: usize,
) -> Option<Selection<'g>> {
    let roots = vec![Vec::new(); index.class_count];
    let selection = Selection { roots, start: index.start, ..Selection::default() };
    let mut selector = Selector { grammar, index, input, scope, limit, selection };
    for (token, places) in &input.places {
        if let Token::Word(word) = token {
            selector.word(word, places)?;
        }
    }
    if scope == Scope::Lexicon {
        let others = index.by_word.keys().filter(|&word| !index.entries.contains_key(word));
        let mut absent = index.entries.keys().chain(others).filter(|word| !input.has(word));
        absent.try_for_each(|word| selector.word(word, &[]))?;
    }
    index.wordless.iter().try_for_each(|&set| selector.set(set, None, &[], &[]))?;

    let mut selection = selector.selection;
    for spot in &mut selection.spots {
        spot.takes = spot.takes.filter(|&class| !selection.roots[class as usize].is_empty());
    }
    Some(selection)
}

impl<'g> Selector<'g, '_> {
    fn word(&mut self, word: &str, places: &[u32]) -> Option<()> {
        let (grammar, index) = (self.grammar, self.index);
        index
            .by_word
            .get(word)
            .into_iter()
            .flatten()
            .try_for_each(|&set| self.set(set, None, &[], places))?;
        for entry in index.entries.get(word).into_iter().flatten().map(|&at| &grammar.entries[at]) {
            let mut choices = vec![Vec::new()];
            for (_, words) in &entry.frame.coanchors {
                let mut words: Vec<_> =
                    words.iter().map(String::as_str).filter(|word| self.admits(word)).collect();
                words.sort_unstable();
                words.dedup();
                (choices.len() * words.len() * entry.frame.coanchors.len() <= self.limit).then_some(())?;
                choices = choices
                    .iter()
                    .flat_map(|old| words.iter().map(|&new| [&old[..], &[new]].concat()))
                    .collect();
            }
            for choice in &choices {
                let sets = index.families.get(&entry.frame.family).into_iter().flatten();
                let mut sets = sets.filter(|&&set| entry.frame.fits(&grammar.sets[set]));
                sets.try_for_each(|&set| self.set(set, Some(entry), choice, places))?;
            }
        }
        Some(())
    }

    fn admits(&self, word: &str) -> bool {
        self.scope == Scope::Lexicon || self.input.has(word)
    }

    /// Adds a set whose key word, the anchor or else the first word, stands at `places`.
    fn set(
        &mut self,
        at: usize,
        entry: Option<&'g Entry>,
        coanchors: &[&'g str],
        places: &[u32],
    ) -> Option<()> {
        let set = &self.grammar.sets[at];
        let nodes = set.components.iter().flat_map(|part| &part.tree.nodes);
        if !nodes.filter(|node| node.kind == Kind::Word).all(|node| self.admits(&node.label)) {
            return Some(());
        }
        let key = key(set);
        let plan = links::Plan::of(set);
        // Counters match each link by itself. Where links form a cycle, that could pair up the trees of two
        // uses of the set in ways that do not agree, so each token gets counters of its own.
        let groups: Vec<_> = if plan.cyclic { places.chunks(1).collect() } else { vec![places] };
        let word = places.first().map(|&at| self.input.tokens[at as usize]);
        let (tokens, most) = (places.len(), self.input.most_uses(set));
        for places in groups {
            let supply = Supply {
                uses: places.len().min(most),
                word,
                tokens,
                position: places.first().copied().filter(|_| plan.cyclic),
            };
            let marks = plan.marks(supply, &mut self.selection.links);
            for (part, component) in set.components.iter().enumerate() {
                let tied = key.filter(|key| key.0 == part && (plan.cyclic || self.scope == Scope::Tokens));
                let ties: Vec<_> = match tied {
                    Some((_, node)) => places.iter().map(|&position| Some(Tie { node, position })).collect(),
                    None => vec![None],
                };
                let marks: Vec<(usize, Mark)> =
                    marks.iter().filter(|m| m.0 == part).map(|m| (m.1, m.2)).collect();
                for tie in ties {
                    let (classes, root) = (&self.index.trees[at][part], self.selection.spots.len() as u32);
                    let instance = Instance {
                        component,
                        classes,
                        entry,
                        coanchors: coanchors.to_vec(),
                        root,
                        foot: None,
                    };
                    self.selection.lay_out(instance, self.input, tie, &marks);
                    (self.selection.spots.len() <= self.limit).then_some(())?;
                }
            }
        }
        Some(())
    }
}

/// The component and node of a set's anchor, or else of its first word.
fn key(set: &TreeSet) -> Option<(usize, usize)> {
    set.find(Kind::Anchor).or_else(|| {
        let (part, _) = set.find(Kind::Word)?;
        let tree = &set.components[part].tree;
        Some((part, tree.preorder().find(|&node| tree.nodes[node].kind == Kind::Word)?))
    })
}
