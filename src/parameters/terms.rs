//! The features and values that the universal principles are stated in.

use crate::features::{Features, Schema, Slot};

/// A value here is just its own bits, not a whole bundle.
#[derive(Debug, Default)]
pub(crate) struct Terms {
    pub cat: Slot,
    pub agr: Slot,
    pub case: Slot,
    pub sort: Slot,
    pub kind: Slot,
    pub wh: Slot,
    /// The category of arguments, which need a theta role and case.
    pub determiner: Features,
    /// The categories of nouns and verbs.
    pub lexical: Features,
    pub noun: Features,
    pub adverb: Features,
    /// First, second and third person.
    pub persons: [Features; 3],
    pub plural: Features,
    pub referential: Features,
    pub anaphor: Features,
    pub pronoun: Features,
    pub name: Features,
    pub asks: Features,
    /// The context inside a question.
    pub question: u16,
    /// Features whose clash is never waived, since the phrase is then another thing altogether.
    pub fixed: Features,
    /// Features that are checked only when the phrase is finished.
    pub late: Features,
    /// Features that PRO or an operator takes from its antecedent.
    pub identity: Features,
    /// Features besides `agr` whose clash is a failure of agreement.
    pub concord: Features,
}

impl Terms {
    pub(super) fn find(schema: &Schema, contexts: &[String]) -> Result<Self, String> {
        let feature = |name| schema.feature(name).ok_or(format!("the parameters lack the feature `{name}`"));
        let value = |of, name| feature(of)?.value(name).ok_or(format!("`{of}` lacks the value `{name}`"));
        Ok(Self {
            cat: feature("cat")?.slot,
            agr: feature("agr")?.slot,
            case: feature("case")?.slot,
            sort: feature("sort")?.slot,
            kind: feature("kind")?.slot,
            wh: feature("wh")?.slot,
            determiner: value("cat", "D")?,
            lexical: value("cat", "N")? | value("cat", "V")?,
            noun: value("cat", "N")?,
            adverb: value("cat", "Adv")?,
            persons: [value("agr", "first")?, value("agr", "second")?, value("agr", "third")?],
            plural: value("agr", "pl")?,
            referential: value("sort", "referential")?,
            anaphor: value("kind", "anaphor")?,
            pronoun: value("kind", "pronoun")?,
            name: value("kind", "name")?,
            asks: value("wh", "asks")?,
            question: contexts.iter().position(|name| name == "question").map_or(0, |bit| 1 << bit),
            ..Self::default()
        })
    }

    /// The features that do not bear on where a phrase may wait.
    pub fn incidental(&self) -> Features {
        self.identity | self.case.mask | self.late | self.concord
    }

    #[inline]
    pub fn is_argument(&self, features: Features) -> bool {
        self.cat.within(features, self.determiner)
    }
}
