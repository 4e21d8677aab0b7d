//! Control theory. PRO takes its features from its controller, so it must be the kind of thing that refers.

use crate::engine::{Cause, Phrase};
use crate::parameters::Terms;

/// Checks the subject that a predicate demands, where PRO is to be that subject.
#[inline]
pub(crate) fn pro<'g>(terms: &Terms, subject: &Phrase) -> Option<Cause<'g>> {
    (!subject.features.meets(terms.referential)).then_some(Cause::ExpletivePro)
}
