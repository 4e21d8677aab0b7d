//! Projection (Frank, section 3): an entry and the parameters in, a head's gives and needs out.

mod corner;
mod grids;
mod memo;
mod modifiers;
mod passive;
mod slots;
mod sockets;
mod trie;

use std::sync::Arc;

pub(crate) use corner::{Corner, Corners, corners, members};

pub(crate) use self::memo::{Memo, Memos};
pub(crate) use self::modifiers::Modifiers;
pub(crate) use self::slots::{Bid, Offers, Slots};
pub(crate) use self::sockets::{Bars, Socket, Tier};
pub(crate) use self::trie::{Edge, Opening, Start, State};
use crate::features::Features;
use crate::lexicon::{
    Contexts, Derivations, Flags, Give, Head, Lexicon, Relation, SILENT_HEADS, Stem, Traits,
};
use crate::parameters::{Direction, Parameters};

/// A bit for each silent head.
pub(crate) type Silents = u64;

/// For each silent head, the least that it costs to begin its phrase with something.
pub(crate) type Floors = [u8; SILENT_HEADS];

/// The silent heads that a word can come under.
#[derive(Debug, Clone)]
pub(crate) struct Under {
    /// With its features as they are, and with a clash waived.
    pub heads: [Silents; 2],
    /// With the trace stack empty, and with a trace on it.
    pub floors: [Floors; 2],
}

#[derive(Debug)]
pub(crate) struct Projection {
    pub features: Features,
    pub label: Arc<str>,
    /// Whether its topmost node is an XP even without a specifier.
    pub phrasal: bool,
    pub traits: Traits,
    pub contexts: Contexts,
    /// The classes that its entries name.
    pub classes: Arc<str>,
    pub starts: Arc<[Start]>,
    pub states: Arc<[State]>,
    pub before: Arc<Modifiers>,
    pub after: Arc<Modifiers>,
    /// The rightward gives of other heads that it could satisfy: as it is, and with a clash waived.
    pub slots: [Features; 2],
    /// The leftward gives of other heads that it could satisfy, and its own leftward gives.
    pub fits: Corner,
    pub takes: Corner,
    /// Whether a later head may take its place, as a possessive does.
    pub displaceable: bool,
    /// Whether it takes the place of the phrase to its left.
    pub displaces: bool,
    /// Whether it may do without anything to its right.
    pub may_end_at_once: bool,
    /// Whether it is of a category that assigns case, and is not passive.
    pub assigns_case: bool,
    /// Its category, if it could be the antecedent of an ellipsis.
    pub antecedent: u32,
    /// Whether its complements precede it.
    pub head_final: bool,
    /// The head that moves to it.
    pub attracts: Option<Arc<Give>>,
}

/// All that projection consults besides the entry.
#[derive(Clone, Copy)]
pub(crate) struct Projector<'a> {
    pub parameters: &'a Parameters,
    pub derivations: &'a Derivations,
    pub corners: &'a Corners,
    pub slots: &'a Slots,
    pub memos: &'a Memos,
}

impl Projector<'_> {
    pub fn of_stem(&self, stem: &Stem, lexicon: &Lexicon) -> Arc<Projection> {
        self.memos.stems.get(stem.clone(), || {
            let head = lexicon.realise(stem);
            self.memos.heads.get(head.clone(), || Arc::new(self.project(&head)))
        })
    }

    fn project(&self, head: &Head) -> Projection {
        let Parameters { settings, schema, terms, .. } = self.parameters;
        let category = schema.feature("cat").map(|cat| cat.describe(head.features)).unwrap_or_default();
        let (fits, slots) = self.memos.matches.get(head.features, || {
            let slots =
                [schema.any, terms.fixed].map(|mask| self.slots.matching(head.features, mask, schema));
            (self.corners.fits(head.features, schema), slots)
        });
        let (before, after) = (self.modifiers(head, Flags::LEFT), self.modifiers(head, Flags::RIGHT));
        let trie::Trie { starts, states, attracts } = self.trie(head, &after);
        let openings = || starts.iter().map(|start| &start.opening);
        let leftward = openings().flat_map(|opening| opening.inner.iter().chain(&opening.specifier));
        let may_end = |state: &State| state.end.is_some() || state.omissible;
        Projection {
            features: head.features,
            label: head.label.clone().unwrap_or_else(|| category.into()),
            phrasal: head.label.is_none() && settings.phrasal.meets(head.features),
            traits: head.traits,
            contexts: head.contexts,
            classes: head.written.clone(),
            fits,
            slots,
            takes: leftward.fold(before.takes, |all, give| all | self.corners.bit(give)),
            displaceable: self.corners.displaceable(head.features, schema),
            antecedent: if head.traits.contains(Traits::CLOSED_CLASS) {
                0
            } else {
                terms.cat.bits(head.features) & self.corners.elidable & terms.cat.bits(terms.lexical)
            },
            displaces: starts.iter().any(|start| start.specifier() == Some(Relation::Foot)),
            may_end_at_once: starts.iter().any(|start| may_end(&states[start.state])),
            assigns_case: settings.case_assigners.meets(head.features)
                && !head.traits.contains(Traits::PASSIVISE),
            head_final: settings.direction(head.features) == Direction::Final,
            attracts,
            starts,
            states,
            before,
            after,
        }
    }

    fn corner<'g>(&self, gives: impl IntoIterator<Item = &'g Give>) -> [Corner; 2] {
        let corners = gives.into_iter().map(|give| {
            let tiers = self
                .memos
                .tiers
                .get(give.value, || self.corners.at_edge(give.value, &self.parameters.schema));
            corner::under(give, tiers)
        });
        corners.fold([0; 2], |all, one| [all[0] | one[0], all[1] | one[1]])
    }
}
