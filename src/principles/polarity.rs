//! Polarity. The contexts that hold at a node are features of it, set by the heads that c-command it.

use crate::engine::Cause;
use crate::lexicon::Contexts;

/// A word such as *ever* needs one of the contexts that it requires.
#[inline]
pub(crate) fn required<'g>(item: &Contexts, holding: u16) -> Option<Cause<'g>> {
    (item.requires != 0 && item.requires & holding == 0).then_some(Cause::Unlicensed(item.requires))
}

/// A positive polarity item must be outside all the contexts that it forbids.
#[inline]
pub(crate) fn forbidden<'g>(item: &Contexts, holding: u16) -> Option<Cause<'g>> {
    (item.forbids & holding != 0).then_some(Cause::Antilicensed(item.forbids & holding))
}
