//! The repeatable gives on one side of a head. Whole categories have the same ones, so they are built once.

use std::sync::Arc;

use super::{Corner, Offers, Projector, Socket, Tier};
use crate::lexicon::{Flags, Give, Head, Relation};

#[derive(Debug, Default)]
pub(crate) struct Modifiers {
    /// Within the specifier, and among the complements.
    pub inner: Vec<Give>,
    pub outer: Vec<Give>,
    pub outer_corner: Corner,
    pub(super) inner_corner: Corner,
    /// Of the inner ones, and of the outer ones.
    pub(super) offers: [Offers; 2],
    pub(super) sockets: [Vec<Socket>; 2],
    /// The leftward gives among them all.
    pub(super) takes: Corner,
    /// Keeps alive the addresses that it is known by.
    _sources: Vec<Arc<Give>>,
}

impl Projector<'_> {
    pub(super) fn modifiers(&self, head: &Head, side: Flags) -> Arc<Modifiers> {
        let gives = head.modifiers.iter().filter(|give| give.is(side) && give.relation == Relation::Modify);
        let addresses = gives.clone().map(|give| Arc::as_ptr(give).addr()).collect();
        self.memos.modifiers.get(addresses, || Arc::new(self.build_modifiers(gives.cloned().collect())))
    }

    fn build_modifiers(&self, sources: Vec<Arc<Give>>) -> Modifiers {
        let gives = sources.iter().map(|give| Give::clone(give));
        let (outer, inner): (Vec<_>, Vec<_>) = gives.partition(|give| give.is(Flags::OUTER));
        Modifiers {
            inner_corner: self.corner(&inner)[0],
            outer_corner: self.corner(&outer)[0],
            offers: [&inner, &outer].map(|gives| self.slots.offers(gives.iter())),
            sockets: [(Tier::Inner, &inner), (Tier::Outer, &outer)]
                .map(|(tier, gives)| Socket::of_modifiers(tier, gives, self.slots)),
            takes: sources.iter().fold(0, |all, give| all | self.corners.bit(give)),
            inner,
            outer,
            _sources: sources,
        }
    }
}
