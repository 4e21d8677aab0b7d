//! The principles that licensing does not express (Frank, section 4), one to a file.
//!
//! The built-in checkers see the open part of one elementary tree: a projection, the give being satisfied, and
//! the features of the node that satisfies it. They run as each node is filled, so an error shows at its word.
//! A caller's [`Checker`] sees each whole tree as it is cut.

pub(crate) mod binding;
pub(crate) mod bounding;
pub(crate) mod control;
pub(crate) mod ecp;
pub(crate) mod explain;
pub(crate) mod polarity;

use std::fmt;
use std::str::FromStr;

use serde::{Serialize, Serializer};

use crate::{ElementaryTree, Error};

/// A principle of grammar that a sentence can break.
///
/// ```
/// use unadjoin::Principle;
///
/// assert_eq!("case-filter".parse::<Principle>()?, Principle::CaseFilter);
/// assert_eq!(Principle::BindingA.to_string(), "binding-a");
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Debug, Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Principle {
    /// Each argument has one theta role, and each role one argument.
    ThetaCriterion,
    /// Each overt DP has case, and the right one.
    CaseFilter,
    /// A clause has a subject.
    ExtendedProjection,
    /// A head has the kind of complement that it selects.
    Selection,
    /// Phrases that agree have the same person, number and gender.
    Agreement,
    /// An anaphor is bound in its tree.
    BindingA,
    /// A pronoun is free in its tree.
    BindingB,
    /// A name or description is free.
    BindingC,
    /// PRO refers, and is not in a case position.
    Control,
    /// A subject trace is properly governed, and a wh-phrase does not cross a higher one.
    Ecp,
    /// No chain leaves an island.
    Subjacency,
    /// A chain leaves all conjuncts or none.
    CoordinateStructure,
    /// A polarity item is in the context that it needs.
    Polarity,
    /// A wh-phrase is in a question.
    WhCriterion,
    /// Every word is licensed by something.
    FullInterpretation,
    /// The constraint of a caller's [`Checker`], by its name.
    Custom(String),
}

static BUILT_IN: [(Principle, &str); 15] = [
    (Principle::ThetaCriterion, "theta-criterion"),
    (Principle::CaseFilter, "case-filter"),
    (Principle::ExtendedProjection, "extended-projection"),
    (Principle::Selection, "selection"),
    (Principle::Agreement, "agreement"),
    (Principle::BindingA, "binding-a"),
    (Principle::BindingB, "binding-b"),
    (Principle::BindingC, "binding-c"),
    (Principle::Control, "control"),
    (Principle::Ecp, "ecp"),
    (Principle::Subjacency, "subjacency"),
    (Principle::CoordinateStructure, "coordinate-structure"),
    (Principle::Polarity, "polarity"),
    (Principle::WhCriterion, "wh-criterion"),
    (Principle::FullInterpretation, "full-interpretation"),
];

impl Principle {
    /// Its name in output, such as `case-filter`.
    pub fn name(&self) -> &str {
        match self {
            Self::Custom(name) => name,
            _ => self.place().map_or("", |place| BUILT_IN[place].1),
        }
    }

    fn place(&self) -> Option<usize> {
        BUILT_IN.iter().position(|(principle, _)| principle == self)
    }
}

impl FromStr for Principle {
    type Err = Error;

    /// Reads the name of a built-in principle.
    fn from_str(name: &str) -> Result<Self, Error> {
        BUILT_IN.iter().find(|(_, known)| *known == name).map(|(principle, _)| principle.clone()).ok_or_else(
            || {
                let names = BUILT_IN.each_ref().map(|(_, name)| *name).join(", ");
                Error::new(format!("there is no principle `{name}`; there are {names}"))
            },
        )
    }
}

impl fmt::Display for Principle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Serialize for Principle {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

/// A set of built-in principles.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Principles(u32);

impl Principles {
    pub fn insert(&mut self, principle: &Principle) {
        self.0 |= principle.place().map_or(0, |place| 1 << place);
    }

    pub fn contains(self, principle: &Principle) -> bool {
        !self.is_empty() && principle.place().is_some_and(|place| self.0 >> place & 1 == 1)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }
}

/// A constraint on elementary trees, added with [`GrammarBuilder::checker`](crate::GrammarBuilder::checker).
///
/// An analysis dies when one of its trees fails, and the parser goes on with the others.
///
/// ```
/// use unadjoin::{Checker, ElementaryTree, Grammar};
///
/// struct NoRaising;
///
/// impl Checker for NoRaising {
///     fn name(&self) -> &str {
///         "no-raising"
///     }
///
///     fn check(&self, tree: &ElementaryTree) -> Result<(), String> {
///         match tree.is_auxiliary() && tree.tree().root().label() == "I'" {
///             true => Err(format!("{} raises", tree.anchor())),
///             false => Ok(()),
///         }
///     }
/// }
///
/// let grammar = Grammar::builder("english").checker(NoRaising).build()?;
/// assert!(grammar.parse("Harry tried to leave.").is_accepted());
/// assert_eq!(grammar.parse("Harry seemed to leave.").violations[0].principle.name(), "no-raising");
/// # Ok::<(), unadjoin::Error>(())
/// ```
pub trait Checker: Send + Sync {
    /// The name that violations are reported under.
    fn name(&self) -> &str;

    /// Says what is wrong with a tree, if anything is.
    fn check(&self, tree: &ElementaryTree) -> Result<(), String>;
}
