//! A state's rightward gives in a few bytes each, so that most of them are passed over without being read.

use bitflags::bitflags;

use super::{Edge, Modifiers, Slots, State};
use crate::cost::RANK;
use crate::lexicon::{Flags, Give, Link};

bitflags! {
    /// What may be so of a host and its guest that puts some gives out of reach.
    #[derive(Debug, Clone, Copy, PartialEq, Eq)]
    pub(crate) struct Bars: u8 {
        /// The host has had an outer modifier, or an inner one.
        const SEALED = 1;
        const MODIFIED = 1 << 1;
        /// No pause has come.
        const UNPAUSED = 1 << 2;
        /// A phrase has been closed on the way to the host.
        const CLIMBED = 1 << 3;
        /// The guest is a stem, a head in its own place, or the trace of a head.
        const STEM = 1 << 4;
        const HEADED = 1 << 5;
        const HEADLESS = 1 << 6;
        /// The host takes nothing to its right but a stem.
        const LIGHT = 1 << 7;
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tier {
    Complement,
    Inner,
    Outer,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Socket {
    /// Where the give is in its tier.
    pub index: u32,
    pub tier: Tier,
    /// The number of its value in [`Slots`].
    pub slot: u8,
    /// No more than its own rank costs.
    pub cost: u8,
    /// Any of these puts it out of reach.
    pub bars: Bars,
}

impl Socket {
    fn new(tier: Tier, index: usize, give: &Give, cost: u32, slots: &Slots) -> Self {
        let (parallel, adjacent) = (give.link == Link::Parallel, give.is(Flags::ADJACENT));
        let mut bars = Bars::empty();
        bars.set(Bars::SEALED, tier != Tier::Outer || adjacent);
        bars.set(Bars::MODIFIED, adjacent);
        bars.set(Bars::HEADED, give.is(Flags::HEADLESS));
        bars.set(Bars::HEADLESS, !give.is(Flags::HEADLESS) && !parallel);
        bars.set(Bars::LIGHT, !give.is(Flags::LOWEST) && !parallel);
        if tier != Tier::Complement {
            bars |= Bars::STEM;
            bars.set(Bars::UNPAUSED, give.is(Flags::PAUSED));
            bars.set(Bars::CLIMBED, give.is(Flags::LOWEST));
        }
        let cost = cost.try_into().unwrap_or(u8::MAX);
        Self { index: index as u32, tier, slot: slots.number(give), cost, bars }
    }

    /// The gives that a phrase can satisfy, in the order in which they are tried.
    pub(super) fn of_complements(edges: &[Edge], slots: &Slots) -> Vec<Self> {
        let overt = edges.iter().enumerate().filter(|(_, edge)| !edge.give.is(Flags::ELIDED));
        overt.map(|(index, edge)| Self::new(Tier::Complement, index, &edge.give, edge.cost, slots)).collect()
    }

    pub(super) fn of_modifiers(tier: Tier, gives: &[Give], slots: &Slots) -> Vec<Self> {
        let socket = |(index, give)| Self::new(tier, index, give, u32::from(give.rank) * RANK, slots);
        gives.iter().enumerate().map(socket).collect()
    }

    #[inline]
    pub fn give<'g>(self, state: &'g State, after: &'g Modifiers) -> &'g Give {
        match self.tier {
            Tier::Complement => &state.edges[self.index as usize].give,
            Tier::Inner => &after.inner[self.index as usize],
            Tier::Outer => &after.outer[self.index as usize],
        }
    }
}
