//! What the lexicon says of a head: its features, theta grids and modifiers.

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

use bitflags::bitflags;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use crate::features::Features;

/// A word reduced to a number, without regard to capitals.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Symbol(pub u64);

impl Symbol {
    pub fn of(word: &str) -> Self {
        let add = |hash: u64, letter: u32| (hash ^ u64::from(letter)).wrapping_mul(0x100_0000_01b3);
        let start = 0xcbf2_9ce4_8422_2325;
        Self(match word.is_ascii() {
            true => word.bytes().map(|byte| byte.to_ascii_lowercase().into()).fold(start, add),
            false => word.chars().flat_map(char::to_lowercase).map(u32::from).fold(start, add),
        })
    }
}

/// The type of a licensing relation.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) enum Relation {
    #[default]
    Theta,
    /// The object of a head that only passes a role on, such as a preposition.
    Object,
    /// A subject that the head constrains but gives no role.
    Expletive,
    /// Functional selection: the complement continues the head's elementary tree.
    Select,
    Predicate,
    Particle,
    Modify,
    Specifier,
    /// A specifier that has moved, and leaves a trace to be found.
    Filler,
    /// A silent filler.
    Operator,
    /// The finished phrase to the left, whose place the head takes over.
    Foot,
    /// A head that moves here.
    Head,
}

impl Relation {
    /// The relation that a role in a grid stands for.
    pub fn named(role: &str) -> Self {
        match role {
            "object" => Self::Object,
            "expletive" | "subject" => Self::Expletive,
            "select" => Self::Select,
            "predicate" => Self::Predicate,
            "particle" => Self::Particle,
            "modify" => Self::Modify,
            "specifier" => Self::Specifier,
            "filler" => Self::Filler,
            "operator" => Self::Operator,
            "foot" => Self::Foot,
            "head" => Self::Head,
            _ => Self::Theta,
        }
    }
}

/// Where the licensed phrase finds its subject.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) enum Link {
    /// It has its own, or arbitrary PRO.
    #[default]
    Closed,
    Raise,
    Control,
    ObjectControl,
    /// It has its own, which takes case from this head.
    Exceptional,
    /// It is said of the head's own phrase.
    Predicated,
    /// As the phrase that it is conjoined with does.
    Parallel,
}

impl Link {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "closed" => Self::Closed,
            "raise" => Self::Raise,
            "control" => Self::Control,
            "object-control" => Self::ObjectControl,
            "exceptional" => Self::Exceptional,
            "predicated" => Self::Predicated,
            "parallel" => Self::Parallel,
            _ => return None,
        })
    }
}

bitflags! {
    /// The flags of a give. docs/formats.md explains each.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
    pub(crate) struct Flags: u64 {
        const LEFT = 1;
        const RIGHT = 1 << 1;
        const OUTER = 1 << 2;
        const INNER = 1 << 3;
        const ADJACENT = 1 << 4;
        const LOOSE = 1 << 5;
        const FREE = 1 << 6;
        const LIGHT = 1 << 7;
        const HEAVY = 1 << 8;
        const CASELESS = 1 << 9;
        const MOVED = 1 << 10;
        const UNPASSIVISED = 1 << 11;
        const PASSIVE_ONLY = 1 << 12;
        const AGREES = 1 << 13;
        const RESOLVES = 1 << 14;
        const ISLAND = 1 << 15;
        const PERMEABLE = 1 << 16;
        const UNGOVERNED = 1 << 17;
        const GAPPABLE = 1 << 18;
        const OVERT = 1 << 19;
        const ABSTRACTED = 1 << 20;
        const ELIDABLE = 1 << 21;
        const ELIDED = 1 << 22;
        const DROPPED = 1 << 23;
        const EXEMPT = 1 << 24;
        const HEADLESS = 1 << 25;
        const EXTRAPOSED = 1 << 26;
        const SHARED = 1 << 27;
        const LOWEST = 1 << 28;
        const SUBJECT_GAP = 1 << 29;
        const YIELDING = 1 << 30;
        const TIGHT = 1 << 31;
        const PAUSED = 1 << 32;
        /// Set by projection: the give includes case.
        const _CASE = 1 << 62;
        /// Set by projection: the give is to the head's subject.
        const _SUBJECT = 1 << 63;
    }

    /// The flags of a head.
    #[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
    pub(crate) struct Traits: u16 {
        const CLOSED_CLASS = 1;
        const UNINFLECTED = 1 << 1;
        const BOUND = 1 << 2;
        const CAPITALISED = 1 << 3;
        const PASSIVISE = 1 << 4;
        const BINDS_WH = 1 << 5;
        const IGNORED = 1 << 6;
        const UNFINISHED = 1 << 7;
        const UNSHOWN = 1 << 8;
    }
}

/// One thing that a head offers to a sister.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Give {
    pub value: Features,
    /// Features that the head and the phrase have in common.
    pub share: Features,
    /// Features in which the phrase must match the head, without passing anything back.
    pub like: Features,
    /// Features that a filler's trace does not keep.
    pub except: Features,
    pub relation: Relation,
    pub link: Link,
    pub flags: Flags,
    pub rank: u8,
    /// Stands for all that still matters of the give once a phrase is attached by it.
    pub digest: u64,
    /// The words that may head the phrase; any, if there are none.
    pub words: SmallVec<[Symbol; 1]>,
    pub role: Arc<str>,
    /// The value as the lexicon wrote it.
    pub written: Arc<str>,
}

impl Give {
    pub fn with_digest(self) -> Self {
        let lasting = (self.share, self.relation as u8, self.link as u8, &self.words);
        Self { digest: FxBuildHasher.hash_one(lasting), ..self }
    }

    #[inline]
    pub fn is(&self, flags: Flags) -> bool {
        self.flags.intersects(flags)
    }

    /// Whether the two license the same phrases in the same way, whatever they call the role.
    pub fn is_like(&self, other: &Self) -> bool {
        (self.value, self.like, self.digest, self.flags)
            == (other.value, other.like, other.digest, other.flags)
            && (self.role == other.role || !self.words.is_empty())
    }

    /// Whether a leftward give can be met only after the clause.
    #[inline]
    pub fn must_follow(&self) -> bool {
        self.flags.contains(Flags::EXTRAPOSED | Flags::HEAVY)
    }

    /// Whether a trace can satisfy it.
    #[inline]
    pub fn is_movable(&self) -> bool {
        match self.relation {
            Relation::Select | Relation::Particle => self.is(Flags::GAPPABLE),
            _ => !self.is(Flags::OVERT | Flags::ELIDED),
        }
    }

    #[inline]
    pub fn is_argument_position(&self) -> bool {
        matches!(self.relation, Relation::Theta | Relation::Object | Relation::Predicate)
    }

    #[inline]
    pub fn takes_word(&self, lemma: Symbol) -> bool {
        self.words.is_empty() || self.words.contains(&lemma)
    }
}

/// One place in a grid, and the gives that may fill it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Place {
    pub optional: bool,
    pub gives: Vec<Give>,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Grid {
    pub subjects: Vec<Place>,
    pub complements: Vec<Place>,
}

/// What a head does to polarity contexts, as sets of them.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Contexts {
    /// Holds of what follows the head in its phrase.
    pub creates: u16,
    /// Holds of what precedes the head in its phrase.
    pub covers: u16,
    /// Holds of all that the phrase c-commands.
    pub projects: u16,
    /// Holds for the rest of the sentence.
    pub announces: u16,
    pub clears: u16,
    pub requires: u16,
    pub forbids: u16,
}

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Head {
    pub features: Features,
    /// Each with its rank.
    pub grids: Vec<(Arc<Grid>, u8)>,
    pub modifiers: Vec<Arc<Give>>,
    pub traits: Traits,
    pub contexts: Contexts,
    /// What trees call the category, if not by its name.
    pub label: Option<Arc<str>>,
    pub rank: u8,
    /// The classes that it belongs to, ancestors first.
    pub classes: SmallVec<[u32; 8]>,
    /// The classes that its entry names.
    pub written: Arc<str>,
}

/// The grids are left out, as the classes nearly always decide them.
impl Hash for Head {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.features, &self.written, self.grids.len()).hash(state);
    }
}

impl Head {
    /// Whether the two differ in their grids alone, and so can be kept together.
    pub fn merges_with(&self, other: &Self) -> bool {
        self.features == other.features
            && (self.traits, self.contexts, &self.label) == (other.traits, other.contexts, &other.label)
            && self.modifiers == other.modifiers
    }
}
