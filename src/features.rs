//! Flat feature values, packed so that a match is a mask test.
//!
//! A feature is a run of bits, one for each value it may still take, and a guard bit above them. Unification is
//! `&`. It fails when some run is empty, which one addition for each machine word reveals.

use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, Not};

use rustc_hash::FxHashMap;

const WORDS: usize = 4;

/// A bundle of features, or a mask that picks whole features out of one.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Features([u64; WORDS]);

impl Features {
    pub const NONE: Self = Self([0; WORDS]);

    /// One bit, for using the same words as a plain set. Numbers past the last bit share earlier ones.
    pub fn bit(number: usize) -> Self {
        Self(std::array::from_fn(|i| u64::from(i == number / 64 % WORDS) << (number % 64)))
    }

    #[inline]
    pub fn has(&self, bit: u8) -> bool {
        self.0[usize::from(bit) / 64] >> (bit % 64) & 1 == 1
    }

    #[inline]
    pub fn is_none(self) -> bool {
        self.0.iter().fold(0, |all, word| all | word) == 0
    }

    #[inline]
    pub fn meets(self, other: Self) -> bool {
        !(self & other).is_none()
    }

    /// Narrows the features in `mask` to the values that `other` has too.
    #[inline]
    pub fn restrict(self, other: Self, mask: Self) -> Self {
        self & (other | !mask)
    }

    /// Replaces the features in `mask` with those of `other`.
    #[inline]
    pub fn replace(self, other: Self, mask: Self) -> Self {
        (self & !mask) | (other & mask)
    }

    /// A digest that is quick rather than good.
    #[inline]
    pub fn sum(self) -> u64 {
        self.0.into_iter().fold(0, u64::wrapping_add)
    }

    /// One word that differs for nearly all different bundles.
    #[inline]
    pub fn digest(self) -> u64 {
        let [a, b, c, d] = self.0;
        fold(a ^ 0x9e37_79b9_7f4a_7c15, b ^ 0xc2b2_ae3d_27d4_eb4f)
            .wrapping_add(fold(c ^ 0x1656_67b1_9e37_79f9, d ^ 0xd6e8_feb8_6659_fd93))
    }
}

/// Both halves of a product, folded into one word.
#[inline]
pub(crate) fn fold(a: u64, b: u64) -> u64 {
    let wide = u128::from(a) * u128::from(b);
    wide as u64 ^ (wide >> 64) as u64
}

impl BitAnd for Features {
    type Output = Self;
    #[inline]
    fn bitand(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] & other.0[i]))
    }
}

impl BitOr for Features {
    type Output = Self;
    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] | other.0[i]))
    }
}

impl Not for Features {
    type Output = Self;
    #[inline]
    fn not(self) -> Self {
        Self(self.0.map(|word| !word))
    }
}

impl BitAndAssign for Features {
    #[inline]
    fn bitand_assign(&mut self, other: Self) {
        *self = *self & other;
    }
}

impl BitOrAssign for Features {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}

/// Where one feature lies in a bundle.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Slot {
    pub mask: Features,
    word: usize,
    shift: u32,
}

impl Slot {
    /// The values of this feature in `features`, one bit each from the lowest.
    #[inline]
    pub fn bits(&self, features: Features) -> u32 {
        let word = self.word % WORDS;
        ((features.0[word] & self.mask.0[word]) >> self.shift) as u32
    }

    /// Whether this feature has a value in `features`, and none outside `values`.
    #[inline]
    pub fn within(&self, features: Features, values: Features) -> bool {
        let bits = self.bits(features);
        bits != 0 && bits & !self.bits(values) == 0
    }
}

#[derive(Debug)]
pub(crate) struct Feature {
    pub name: String,
    pub slot: Slot,
    /// Its values, then the names for sets of them.
    names: Vec<(String, Features)>,
    atoms: usize,
}

impl Feature {
    pub fn value(&self, name: &str) -> Option<Features> {
        self.names.iter().rev().find(|(known, _)| known == name).map(|&(_, value)| value)
    }

    /// The single values that `features` allows.
    pub fn atoms(&self, features: Features) -> impl Iterator<Item = &str> {
        let atoms = self.names.iter().take(self.atoms);
        atoms.filter(move |(_, value)| value.meets(features)).map(|(name, _)| name.as_str())
    }

    /// The shortest name for the values that `features` allows.
    pub fn describe(&self, features: Features) -> String {
        match self.names.iter().find(|&&(_, value)| value == features & self.slot.mask) {
            Some((name, _)) => name.clone(),
            None => self.atoms(features).collect::<Vec<_>>().join("|"),
        }
    }
}

/// The features that a grammar declares.
#[derive(Debug, Default)]
pub(crate) struct Schema {
    pub features: Vec<Feature>,
    /// Every value of every feature.
    pub any: Features,
    guards: Features,
    used: [u32; WORDS],
    owners: FxHashMap<String, Vec<usize>>,
}

impl Schema {
    /// The most values that one feature may have.
    const VALUES: usize = 32;

    pub fn declare(&mut self, name: &str, atoms: &[&str]) -> Result<(), String> {
        if atoms.is_empty() || atoms.len() > Self::VALUES {
            return Err(format!("a feature has 1 to {} values", Self::VALUES));
        }
        let width = atoms.len() as u32;
        let word = self.used.iter().position(|used| used + width < u64::BITS).ok_or_else(|| {
            format!("the features and their values take more than {} bits in all", WORDS * 64)
        })?;
        let shift = self.used[word];
        let at = |bits: u64| Features(std::array::from_fn(|i| if i == word { bits << shift } else { 0 }));
        let slot = Slot { mask: at((1 << width) - 1), word, shift };
        self.used[word] += width + 1;
        self.any |= slot.mask;
        self.guards |= at(1 << width);
        self.features.push(Feature { name: name.to_owned(), slot, names: Vec::new(), atoms: atoms.len() });
        for (i, atom) in atoms.iter().enumerate() {
            self.name(self.features.len() - 1, atom, at(1 << i));
        }
        Ok(())
    }

    /// Names a set of values of the feature with this index.
    pub fn name(&mut self, feature: usize, name: &str, value: Features) {
        self.features[feature].names.push((name.to_owned(), value));
        let owners = self.owners.entry(name.to_owned()).or_default();
        if !owners.contains(&feature) {
            owners.push(feature);
        }
    }

    pub fn feature(&self, name: &str) -> Option<&Feature> {
        self.features.iter().find(|feature| feature.name == name)
    }

    /// The indices of the features that have a value of this name.
    pub fn owners(&self, value: &str) -> &[usize] {
        self.owners.get(value).map_or(&[], Vec::as_slice)
    }

    /// Whether every feature still has a value.
    #[inline(always)]
    pub fn holds(&self, features: Features) -> bool {
        let carried = Features(std::array::from_fn(|i| features.0[i].wrapping_add(self.any.0[i])));
        (self.guards & !carried).is_none()
    }

    /// Whether `a` and `b` unify in the features of `mask`.
    #[inline(always)]
    pub fn agree(&self, a: Features, b: Features, mask: Features) -> bool {
        self.holds(self.any.restrict(a & b, mask))
    }

    /// A mask of the features that have no value left.
    pub fn clashing(&self, features: Features) -> Features {
        self.clashes(features).fold(Features::NONE, |all, one| all | one.slot.mask)
    }

    /// The features that have no value left.
    pub fn clashes(&self, features: Features) -> impl Iterator<Item = &Feature> {
        self.features.iter().filter(move |feature| feature.slot.bits(features) == 0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn unification_fails_exactly_when_a_feature_runs_out_of_values() {
        let mut schema = Schema::default();
        schema.declare("number", &["sg", "pl"]).unwrap();
        schema.declare("case", &["nom", "acc", "dat"]).unwrap();
        let with = |feature: &str, value: &str| {
            let feature = schema.feature(feature).unwrap();
            schema.any.replace(feature.value(value).unwrap(), feature.slot.mask)
        };
        assert!(schema.holds(with("number", "sg") & with("case", "dat")));
        let clash = with("number", "sg") & with("number", "pl");
        assert!(!schema.holds(clash));
        assert_eq!(schema.clashes(clash).map(|f| f.name.as_str()).collect::<Vec<_>>(), ["number"]);
    }
}
