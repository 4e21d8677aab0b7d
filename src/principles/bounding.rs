//! Bounding. A chain lies within one elementary tree, and only adjunction along complements can stretch it.
//!
//! No auxiliary tree can be cut out across a specifier, an adjunct or a complement that is marked as an island
//! (Kroch), so a trace beyond one is out of its filler's reach.

use crate::engine::Island;
use crate::lexicon::{Flags, Give, Relation};

/// What kind of island the phrase that satisfies this give is, if any.
#[inline(always)]
pub(crate) fn island(give: &Give, left: bool) -> Option<Island> {
    match give.relation {
        Relation::Specifier | Relation::Filler => Some(Island::Subject),
        _ if give.is(Flags::_SUBJECT) => Some(Island::Subject),
        // A preposition can be stranded in a modifier of the verb; it is the head of a clause there that blocks.
        Relation::Modify if left || give.is(Flags::ISLAND | Flags::OUTER) => Some(Island::Adjunct),
        Relation::Object if give.is(Flags::ISLAND) => Some(Island::Adjunct),
        _ => give.is(Flags::ISLAND).then_some(Island::Complement),
    }
}
