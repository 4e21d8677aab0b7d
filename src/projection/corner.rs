//! Which phrases may wait for a later head.
//!
//! A phrase that nothing licenses yet may wait only if some head gives what it needs to the left, and the words
//! before it leave room for that head. Both are worked out once, from the whole lexicon.

use rustc_hash::{FxHashMap, FxHashSet};

use super::grids::side;
use crate::cost::{self, RANK};
use crate::features::{Features, Schema};
use crate::lexicon::{Flags, Give, Head, Lexicon, Link, Relation, Traits};
use crate::parameters::{Direction, Parameters};

/// A set of the language's leftward gives. Past 128 of them the rest share the last bit, which only lets
/// more phrases wait.
pub(crate) type Corner = u128;

/// A head's leftward gives from the inside out: complements and modifiers, specifiers, specifiers that get no
/// case from it, and outer modifiers.
type Tiers = [Corner; 4];

#[derive(Debug, Default)]
pub(crate) struct Corners {
    incidental: Features,
    values: Vec<Features>,
    bits: FxHashMap<Features, Corner>,
    /// The features of each kind of head, and all that may wait at its left edge.
    heads: Vec<(Features, Tiers)>,
    /// For each give, all that may wait between the phrase that meets it and its head.
    between: Vec<Corner>,
    /// The phrases whose place a head other than a conjunction may take.
    feet: Vec<Features>,
    /// The gives to complements, which a trace may lie within.
    pub complements: Corner,
    /// The gives that take a phrase with something to the right of its head.
    pub heavy: Corner,
    /// The gives of at most rank 0, 1 and 2.
    ranked: [Corner; 3],
    /// The gives that must be met next to the head.
    adjacent: Corner,
    /// The gives that let some phrase come between theirs and the head, and those to particles, which always may.
    loose: Corner,
    particles: Corner,
    /// The categories that may be elided.
    pub elidable: u32,
    /// The polarity contexts that some head extends over what precedes it.
    pub coverable: u16,
    /// The contexts that some head announces. They select a later phrase rather than set its polarity.
    pub announced: u16,
}

/// The bits of a set, lowest first.
#[inline]
pub(crate) fn members(mut set: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(bit)
    })
}

/// The same for a set of leftward gives.
#[inline]
pub(crate) fn corners(set: Corner) -> impl Iterator<Item = usize> {
    members(set as u64).chain(members((set >> 64) as u64).map(|bit| bit + 64))
}

/// What may wait under a rightward give: as the grammar stands, and if the case filter is waived.
pub(super) fn under(give: &Give, [inner, specifier, caseless, outer]: Tiers) -> [Corner; 2] {
    let sure = inner | specifier | if give.is(Flags::TIGHT | Flags::HEADLESS) { 0 } else { outer };
    let gives_case = matches!(give.link, Link::Exceptional | Link::Parallel);
    [if gives_case { sure | caseless } else { sure }, sure | caseless]
}

impl Corners {
    pub fn new(lexicon: &Lexicon, parameters: &Parameters) -> Self {
        let mut corners = Self { incidental: parameters.terms.incidental(), ..Self::default() };
        let mut kinds = FxHashSet::default();
        let mut tiers = Tiers::default();
        lexicon.for_each_form(parameters, |head, form| {
            if std::ptr::eq(head, form) {
                tiers = corners.tiers(head, parameters);
            }
            corners.announced |= form.contexts.announces;
            let mut tiers = tiers;
            if form.traits.contains(Traits::PASSIVISE)
                && parameters.settings.direction(head.features) == Direction::Final
                && let Some(by_phrase) = &lexicon.derivations.demoted_subject
            {
                tiers[0] |= corners.add(by_phrase);
            }
            if tiers != Tiers::default() {
                kinds.insert((form.features | corners.incidental, tiers));
            }
        });
        corners.close(&kinds.into_iter().collect::<Vec<_>>(), &parameters.schema);
        corners
    }

    fn add(&mut self, give: &Give) -> Corner {
        let value = give.value | self.incidental;
        let bit = *self.bits.entry(value).or_insert_with(|| {
            match self.values.get_mut(Corner::BITS as usize - 1) {
                Some(last) => *last |= value,
                None => self.values.push(value),
            }
            1 << (self.values.len() - 1)
        });
        let rank = if give.relation == Relation::Modify { give.rank.into() } else { 0 };
        self.ranked.iter_mut().skip(rank).for_each(|gives| *gives |= bit);
        if !give.is(Flags::LIGHT) {
            self.heavy |= bit;
        }
        if give.relation == Relation::Modify && give.is(Flags::ADJACENT) {
            self.adjacent |= bit;
        }
        let tight = match give.relation {
            Relation::Select | Relation::Particle => !give.is(Flags::LOOSE),
            Relation::Theta | Relation::Predicate => give.is(Flags::ADJACENT),
            _ => false,
        };
        self.loose |= if tight { 0 } else { bit };
        self.particles |= if tight && give.relation == Relation::Particle { bit } else { 0 };
        bit
    }

    fn tiers(&mut self, head: &Head, parameters: &Parameters) -> Tiers {
        let mut tiers = Tiers::default();
        for give in head.modifiers.iter().filter(|give| give.is(Flags::LEFT)) {
            tiers[if give.is(Flags::OUTER) { 3 } else { 0 }] |= self.add(give);
        }
        self.coverable |= head.contexts.covers;
        let in_situ = parameters.settings.subject_in_situ;
        for (grid, _) in &head.grids {
            let complements = || grid.complements.iter().flat_map(|place| &place.gives);
            let precedes = |give: &&Give| side(give, head.features, parameters) == Flags::LEFT;
            for give in complements().filter(precedes).filter(|give| !give.must_follow()) {
                let bit = self.add(give);
                tiers[0] |= bit;
                self.complements |= bit;
            }
            for give in complements().filter(|give| give.is(Flags::ELIDABLE | Flags::ELIDED)) {
                self.elidable |= parameters.terms.cat.bits(give.value);
            }
            for give in grid.subjects.iter().flat_map(|place| &place.gives) {
                match give.relation {
                    Relation::Theta | Relation::Expletive if in_situ && !give.is(Flags::CASELESS) => {
                        tiers[0] |= self.add(give);
                    }
                    Relation::Specifier if in_situ => {}
                    Relation::Specifier if give.value | parameters.terms.case.mask == give.value => {
                        tiers[2] |= self.add(give)
                    }
                    Relation::Specifier | Relation::Filler => tiers[1] |= self.add(give),
                    Relation::Foot if complements().all(|give| give.link != Link::Parallel) => {
                        self.feet.push(give.value);
                    }
                    _ => {}
                }
            }
        }
        tiers
    }

    /// Takes the transitive closure: what waits for a head may itself have phrases waiting for it.
    fn close(&mut self, kinds: &[(Features, Tiers)], schema: &Schema) {
        let all = |tiers: &Tiers| tiers.iter().fold(0, |all, tier| all | tier);
        let mut within: Vec<Corner> = (0..self.values.len()).map(|bit| 1 << bit).collect();
        for (features, tiers) in kinds {
            corners(self.fits(*features, schema)).for_each(|bit| within[bit] |= all(tiers));
        }
        for via in 0..within.len() {
            let reached = within[via];
            within.iter_mut().filter(|set| **set >> via & 1 == 1).for_each(|set| *set |= reached);
        }
        let closed = |set| corners(set).fold(0, |all, bit| all | within[bit]);
        self.between = vec![0; self.values.len()];
        for (features, tiers) in kinds {
            self.heads.push((*features, tiers.map(closed)));
            for (gives, inside) in
                [(tiers[0], tiers[0]), (tiers[1] | tiers[2], tiers[0]), (tiers[3], all(tiers))]
            {
                let inside = closed(inside);
                corners(gives & self.loose & !self.adjacent).for_each(|bit| self.between[bit] |= inside);
                corners(gives & !self.loose).for_each(|bit| self.between[bit] |= self.particles);
                corners(gives & self.adjacent).for_each(|bit| self.between[bit] |= gives & self.adjacent);
            }
        }
    }

    /// The number of bits in use.
    pub fn count(&self) -> usize {
        self.values.len()
    }

    pub fn bit(&self, give: &Give) -> Corner {
        self.bits.get(&(give.value | self.incidental)).copied().unwrap_or(0)
    }

    /// The leftward gives that a phrase with these features could satisfy.
    pub fn fits(&self, features: Features, schema: &Schema) -> Corner {
        let fitting = self.values.iter().enumerate().filter(|(_, value)| schema.holds(**value & features));
        fitting.fold(0, |all, (bit, _)| all | 1 << bit)
    }

    /// All that may wait at the left edge of a phrase with these features.
    pub(super) fn at_edge(&self, value: Features, schema: &Schema) -> Tiers {
        let heads = self.heads.iter().filter(|(features, _)| schema.holds(*features & value));
        heads.fold(Tiers::default(), |all, (_, tiers)| std::array::from_fn(|i| all[i] | tiers[i]))
    }

    /// The rank of the commonest of these gives.
    #[inline]
    pub fn rank(&self, gives: Corner) -> u8 {
        self.ranked.iter().filter(|ranked| **ranked & gives == 0).count() as u8
    }

    /// What it costs a phrase to wait for one of these gives.
    #[inline]
    pub fn wait_cost(&self, gives: Corner) -> u32 {
        cost::WAIT + u32::from(self.rank(gives)) * RANK
    }

    /// What may wait after a phrase that waits for one of these gives.
    pub fn after(&self, gives: Corner) -> Corner {
        corners(gives).fold(0, |all, bit| all | self.between[bit])
    }

    pub fn displaceable(&self, features: Features, schema: &Schema) -> bool {
        self.feet.iter().any(|foot| schema.holds(*foot & features))
    }
}
