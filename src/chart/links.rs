//! Link counters: the dominance requirements that a partial derivation leaves open
//! (Becker and Rambow, sections 3 and 4).

use rustc_hash::FxHashMap;

use crate::tag::grammar::TreeSet;
use crate::tag::{Kind, Tree};

/// What passing a place in a tree adds to the count of one link.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Mark {
    pub(super) link: u32,
    /// Feet that still need a node below them. For a link that only keeps a set whole, the surplus of
    /// one tree over the other, which may be negative.
    pub(super) bottoms: i32,
    /// Nodes that still need a foot above them.
    pub(super) tops: i32,
}

impl Mark {
    fn size(&self) -> usize {
        (self.bottoms.abs() + self.tops) as usize
    }
}

/// How often the input lets a set be used.
#[derive(Debug, Clone, Copy)]
pub(super) struct Supply {
    pub(super) uses: usize,
    /// The set's key word. Each use of any set with that key takes one of its tokens.
    pub(super) word: Option<u32>,
    pub(super) tokens: usize,
    /// The one token that the set stands for, if its counters are that token's own.
    pub(super) position: Option<u32>,
}

/// What is known of one link of the sentence's grammar.
#[derive(Debug, Clone, Copy)]
pub(super) struct Capacity {
    /// The first link of its set.
    set: u32,
    supply: Supply,
    /// False for a link that only makes two trees of a set be used equally often.
    pub(super) dominance: bool,
}

/// The links of one set, with one more for each part that its own links leave unconnected.
pub(super) struct Plan {
    /// Whether it is a dominance link; the upper and the lower component and node.
    links: Vec<(bool, [(usize, usize); 2])>,
    /// Whether two paths of links join the same two trees.
    pub(super) cyclic: bool,
}

impl Plan {
    pub(super) fn of(set: &TreeSet) -> Self {
        let mut plan = Self { links: Vec::new(), cyclic: false };
        let mut groups: smallvec::SmallVec<[usize; 4]> = (0..set.components.len()).collect();
        for link in &set.links {
            let foot = set.components[link.from].tree.find(Kind::Foot).unwrap_or(Tree::ROOT);
            plan.links.push((true, [(link.from, foot), (link.to, link.node)]));
            let (kept, merged) = (groups[link.from], groups[link.to]);
            plan.cyclic |= kept == merged;
            groups.iter_mut().filter(|group| **group == merged).for_each(|group| *group = kept);
        }
        let apart = (0..groups.len()).filter(|&part| groups[part] == part && part != groups[0]);
        plan.links.extend(apart.map(|part| (false, [(0, Tree::ROOT), (part, Tree::ROOT)])));
        plan
    }

    /// Numbers the links, and gives each mark its component and node.
    pub(super) fn marks(&self, supply: Supply, capacities: &mut Vec<Capacity>) -> Vec<(usize, usize, Mark)> {
        let (mut lower_ends, mut upper_ends) = (Vec::new(), Vec::new());
        let set = capacities.len() as u32;
        for &(dominance, [upper, lower]) in &self.links {
            let link = capacities.len() as u32;
            capacities.push(Capacity { set, supply, dominance });
            let (bottoms, tops) = if dominance { (0, 1) } else { (-1, 0) };
            lower_ends.push((lower.0, lower.1, Mark { link, bottoms, tops }));
            upper_ends.push((upper.0, upper.1, Mark { link, bottoms: 1, tops: 0 }));
        }
        // A foot at the lower end of a link is found before its own links open.
        lower_ends.extend(upper_ends);
        lower_ends
    }
}

/// An interned pair of counters. Zero is the pair with nothing open.
pub(super) type Counter = u16;

pub(super) struct Counters<'s> {
    capacities: &'s [Capacity],
    bound: usize,
    /// Each is sorted by link and leaves out the links with nothing open.
    values: Vec<Vec<Mark>>,
    numbers: FxHashMap<Vec<Mark>, Counter>,
    /// Whether a higher bound on open links could have given more.
    pub(super) pruned: bool,
    /// Whether there were more distinct counters than can be numbered.
    pub(super) overflowed: bool,
    /// The work on sums, in steps, that the chart has yet to count towards its limit.
    pub(super) sums: usize,
}

impl<'s> Counters<'s> {
    pub(super) fn new(capacities: &'s [Capacity], bound: Option<usize>) -> Self {
        let (values, numbers) = (vec![Vec::new()], FxHashMap::from_iter([(Vec::new(), 0)]));
        Self {
            capacities,
            bound: bound.unwrap_or(usize::MAX),
            values,
            numbers,
            pruned: false,
            overflowed: false,
            sums: 0,
        }
    }

    fn value(&self, counter: Counter) -> &[Mark] {
        &self.values[usize::from(counter)]
    }

    pub(super) fn is_dominance(&self, link: u32) -> bool {
        self.capacities[link as usize].dominance
    }

    /// The required bottoms of one link.
    pub(super) fn bottoms(&self, counter: Counter, link: u32) -> i32 {
        self.value(counter).iter().find(|mark| mark.link == link).map_or(0, |mark| mark.bottoms)
    }

    /// Whether some foot still needs a node below it.
    pub(super) fn has_bottoms(&self, counter: Counter) -> bool {
        self.value(counter).iter().any(|mark| mark.bottoms > 0 && self.is_dominance(mark.link))
    }

    /// Whether the input has enough words for the sets that are open. A token pays for one use of one set,
    /// which has at most c links, so this prunes at the paper's bound of c·n or sooner.
    fn is_within_supply(&self, marks: &[Mark]) -> bool {
        let capacity = |mark: &Mark| self.capacities[mark.link as usize];
        marks.chunk_by(|a, b| capacity(a).supply.word == capacity(b).supply.word).all(|of_word| {
            let sets = of_word.chunk_by(|a, b| capacity(a).set == capacity(b).set);
            let mut taken: Vec<_> =
                sets.clone().filter_map(|of_set| capacity(&of_set[0]).supply.position).collect();
            taken.sort_unstable();
            let uses: usize = sets.filter_map(|of_set| of_set.iter().map(Mark::size).max()).sum();
            uses <= capacity(&of_word[0]).supply.tokens
                && taken.windows(2).all(|pair| pair[0] != pair[1])
                && of_word.iter().all(|mark| mark.size() <= capacity(mark).supply.uses)
        })
    }

    /// Sums counts link by link. `None` if the sum is beyond the input's supply or the bound.
    fn intern(&mut self, mut marks: Vec<Mark>) -> Option<Counter> {
        self.sums += 1 + marks.len() / 4;
        marks.sort_unstable();
        marks.dedup_by(|later, kept| {
            if later.link == kept.link {
                (kept.bottoms, kept.tops) = (kept.bottoms + later.bottoms, kept.tops + later.tops);
            }
            later.link == kept.link
        });
        marks.retain(|mark| (mark.bottoms, mark.tops) != (0, 0));
        if let Some(&known) = self.numbers.get(&marks) {
            return Some(known);
        }
        self.is_within_supply(&marks).then_some(())?;
        if marks.iter().filter(|mark| self.is_dominance(mark.link)).map(Mark::size).sum::<usize>()
            > self.bound
        {
            self.pruned = true;
            return None;
        }
        let number = Counter::try_from(self.values.len()).map_err(|_| self.overflowed = true).ok()?;
        self.values.push(marks.clone());
        self.numbers.insert(marks, number);
        Some(number)
    }

    pub(super) fn with(&mut self, counter: Counter, mark: Mark) -> Option<Counter> {
        self.intern([self.value(counter), &[mark]].concat())
    }

    /// Cases 1 to 3: neither of two sisters dominates the other, so nothing is fulfilled.
    #[inline]
    pub(super) fn beside(&mut self, a: Counter, b: Counter) -> Option<Counter> {
        if a == 0 || b == 0 { Some(a | b) } else { self.intern([self.value(a), self.value(b)].concat()) }
    }

    /// Case 5: the feet on the spine of the `outer` tree fulfil required tops of the `inner` one.
    #[inline]
    pub(super) fn around(&mut self, outer: Counter, inner: Counter) -> Option<Counter> {
        if outer == 0 || inner == 0 {
            return Some(outer | inner);
        }
        let fulfilled = self.value(inner).iter().filter(|mark| mark.tops > 0).map(|mark| {
            let count = mark.tops.min(self.bottoms(outer, mark.link));
            Mark { link: mark.link, bottoms: -count, tops: -count }
        });
        self.intern(fulfilled.chain(self.value(outer).iter().chain(self.value(inner)).copied()).collect())
    }
}
