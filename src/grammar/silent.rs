//! The heads that may be silent, and indexes that say where each is worth positing, and before which words.

use std::sync::Arc;

use super::{Glance, Grammar, Morpheme, Reading};
use crate::cost::{self, RANK};
use crate::features::Features;
use crate::lexicon::{Flags, Give, Label, Link, ROOT, Relation, SILENT_HEADS, Stem, Symbol};
use crate::parameters::Parameters;
use crate::projection::{
    Corner, Floors, Memo, Projection, Silents, Start, State, Tier, Under, corners, members,
};

/// The floor of what cannot be done. Sums of floors stop below it.
const NEVER: u8 = u8::MAX;

fn floor(cost: u32) -> u8 {
    cost.min(u32::from(NEVER - 1)) as u8
}

/// A head that may be posited without a word.
#[derive(Debug)]
pub(crate) struct Silent {
    pub reading: Reading,
    /// The silent heads whose phrase it can begin: with its features as they are, and with a clash waived.
    under: [Silents; 2],
    /// What it costs directly under each of them: with the trace stack empty, and not.
    floors: [Floors; 2],
}

impl Default for Under {
    fn default() -> Self {
        Self { heads: [0; 2], floors: [[NEVER; SILENT_HEADS]; 2] }
    }
}

/// Some silent heads, by the room for cost that they need.
#[derive(Debug, Default)]
pub(crate) struct Affordable([Silents; Self::STEPS]);

impl Affordable {
    const STEP: u32 = 4;
    const STEPS: usize = 10;

    /// All that cost no more than this, and perhaps a few that cost a little more.
    #[inline]
    pub fn within(&self, slack: u32) -> Silents {
        self.0[((slack / Self::STEP) as usize).min(Self::STEPS - 1)]
    }
}

/// All that decides which silent heads a morpheme can come under: its features and its projection's, its lemma if some
/// give names that, and for each start its specifier, whether it has nothing else to its left, and its cost.
type Likeness = ([Features; 2], Option<Symbol>, Vec<(Option<usize>, bool, u32)>);

/// The silent heads by what they can do.
#[derive(Debug, Default)]
pub(crate) struct SilentKinds {
    pub all: Silents,
    pub affordable: Affordable,
    /// Those that take the place of the phrase to their left.
    pub displacers: Silents,
    /// Those that need some context.
    pub demanding: Silents,
    /// Those that head an argument of the usual kind.
    pub arguments: Silents,
    /// Those that need nothing to their right.
    pub endings: Silents,
    /// Those that need a phrase to their left.
    pub followers: Silents,
    /// Those that can put a trace on the stack.
    fillers: Silents,
    /// The words that their gives name.
    words: Vec<Symbol>,
    under: Memo<Likeness, Under>,
    /// For each leftward give, what can come after a phrase that waits for it.
    sequels: Vec<Sequel>,
}

/// What can come after a waiting phrase.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Sequel {
    /// What may wait after it, and the silent heads among that.
    pub room: Corner,
    pub waiters: Silents,
    /// The silent heads that can take it.
    pub takers: Silents,
}

impl Grammar {
    pub(super) fn project_silent_heads(&mut self) {
        for (name, head) in self.lexicon.silent.clone() {
            let morpheme = self.morpheme(&Stem::plain(head), Symbol::default(), Label::Silent);
            if name == ROOT {
                self.root = vec![morpheme];
                continue;
            }
            let attracts = morpheme.projection.attracts.is_some();
            let cost = u32::from(self.lexicon.head(head).rank) * RANK;
            let mut glance = self.glance(&morpheme);
            // No clash is waived for a silent head.
            glance.bids[1] = glance.bids[0];
            let reading =
                Reading { glance, morphemes: [morpheme].into_iter().collect(), moved: Vec::new(), cost };
            if attracts {
                self.attractors.push(reading);
            } else {
                self.silent.push(Silent { reading, under: [0; 2], floors: [[NEVER; SILENT_HEADS]; 2] });
            }
        }
        self.kinds = self.silent_kinds();
        for _ in 1..self.parameters.settings.silent_heads {
            let hosts = |silent: &Silent| {
                [false, true].map(|waiving| self.silent_hosts(&silent.reading.morphemes[0], waiving))
            };
            let hosts: Vec<_> = self.silent.iter().map(hosts).collect();
            self.silent.iter_mut().zip(hosts).for_each(|(silent, hosts)| silent.under = hosts);
        }
        for at in 0..self.silent.len() {
            let reading = &self.silent[at].reading;
            self.silent[at].floors = self.direct_floors(&reading.morphemes[0], reading.cost + cost::SILENT);
        }
    }

    fn silent_kinds(&self) -> SilentKinds {
        let heads = |holds: &dyn Fn(&Projection) -> bool| {
            self.silent_where(|one| holds(&one.morphemes[0].projection))
        };
        let sequel = |bit: usize| {
            let room = self.corners.after(1 << bit);
            Sequel {
                room,
                waiters: heads(&|head| head.fits & room != 0),
                takers: heads(&|head| head.takes >> bit & 1 == 1),
            }
        };
        let has = |start: &Start, relation| start.specifier() == Some(relation);
        let gives = self.silent.iter().flat_map(|one| first_gives(&one.reading.morphemes[0].projection));
        SilentKinds {
            all: heads(&|_| true),
            affordable: self.affordable(Silents::MAX, &[0; _]),
            displacers: heads(&|head| head.displaces),
            arguments: self.silent_where(|one| {
                one.cost == 0 && self.parameters.terms.is_argument(one.morphemes[0].features)
            }),
            demanding: heads(&|head| head.contexts.requires != 0),
            endings: heads(&|head| head.may_end_at_once),
            followers: heads(&|head| head.starts.iter().all(|start| has(start, Relation::Filler))),
            fillers: heads(&|head| {
                head.starts.iter().any(|start| has(start, Relation::Filler) || has(start, Relation::Operator))
            }),
            under: Memo::default(),
            words: gives.flat_map(|give| give.words.iter().copied()).collect(),
            sequels: (0..self.corners.count()).map(sequel).collect(),
        }
    }

    /// Those of `heads` that have a floor, by that and their own cost.
    pub(super) fn affordable(&self, heads: Silents, floors: &Floors) -> Affordable {
        let mut steps = [0; Affordable::STEPS];
        for bit in members(heads).filter(|&bit| bit < self.silent.len() && floors[bit] != NEVER) {
            let cost = self.silent[bit].reading.cost + cost::SILENT + u32::from(floors[bit]);
            steps[((cost / Affordable::STEP) as usize).min(Affordable::STEPS - 1)] |= 1 << bit;
        }
        for step in 1..Affordable::STEPS {
            steps[step] |= steps[step - 1];
        }
        Affordable(steps)
    }

    fn silent_where(&self, holds: impl Fn(&Reading) -> bool) -> Silents {
        let bits = self.silent.iter().enumerate();
        bits.fold(0, |all, (bit, silent)| all | Silents::from(holds(&silent.reading)) << bit)
    }

    /// The silent heads that could attach or wait at a state: as the grammar stands, and with a waiver.
    #[inline]
    pub(crate) fn silent_within(&self, state: &State) -> [Silents; 2] {
        *state.silent.get_or_init(|| {
            [0, 1].map(|at| {
                self.silent_where(|Reading { glance: Glance { fits, bids, .. }, .. }| {
                    state.corner[at] & fits != 0 || state.offers.may_take(&bids[at])
                })
            })
        })
    }

    /// What can come after a phrase that waits for one of these gives.
    #[inline]
    pub(crate) fn sequel(&self, gives: Corner) -> Sequel {
        corners(gives).map(|bit| self.kinds.sequels[bit]).fold(Sequel::default(), |all, one| Sequel {
            room: all.room | one.room,
            waiters: all.waiters | one.waiters,
            takers: all.takers | one.takers,
        })
    }

    /// The silent heads that these readings could be the first thing under, directly or through other silent heads.
    pub(super) fn under(&self, readings: &[Reading]) -> Under {
        let mut all = Under::default();
        for Reading { morphemes, cost, .. } in readings {
            let morpheme @ Morpheme { projection, features, lemma, .. } = &morphemes[0];
            let shape = |start: &Start| {
                let specifier = start.opening.specifier.as_ref().map(|give| Arc::as_ptr(give).addr());
                (specifier, start.opening.inner.is_empty(), start.cost)
            };
            let named = Some(*lemma).filter(|lemma| self.kinds.words.contains(lemma));
            let likeness =
                ([*features, projection.features], named, projection.starts.iter().map(shape).collect());
            let Under { heads, floors } = &self.kinds.under.get(likeness, || self.morpheme_under(morpheme));
            all.heads = std::array::from_fn(|at| all.heads[at] | heads[at]);
            all.floors.iter_mut().zip(floors).for_each(|(all, floors)| lower(all, floors, floor(*cost)));
        }
        all
    }

    fn morpheme_under(&self, morpheme: &Morpheme) -> Under {
        let [strict, waiving] = [false, true].map(|waiving| self.silent_hosts(morpheme, waiving));
        let mut floors = self.direct_floors(morpheme, 0);
        for _ in 1..self.parameters.settings.silent_heads {
            let before = floors;
            for (bit, silent) in self.silent.iter().enumerate().filter(|&(bit, _)| before[1][bit] != NEVER) {
                for traced in (0..2).filter(|&traced| before[traced][bit] != NEVER) {
                    lower(&mut floors[traced], &silent.floors[traced], before[traced][bit]);
                }
            }
            members(self.kinds.fillers).for_each(|bit| floors[0][bit] = floors[1][bit]);
        }
        Under { heads: [strict, waiving], floors }
    }

    /// The silent heads with a give that `morpheme` could satisfy or wait under, and those above them.
    fn silent_hosts(&self, morpheme: &Morpheme, waiving: bool) -> Silents {
        let schema = &self.parameters.schema;
        let mask = if waiving { self.parameters.terms.fixed } else { !self.parameters.terms.late };
        let mut hosts = 0;
        for (bit, silent) in self.silent.iter().enumerate() {
            let host = &silent.reading.morphemes[0].projection;
            let mut states = host.starts.iter().map(|start| &host.states[start.state]);
            if states.any(|state| {
                state.corner[usize::from(waiving)] & morpheme.projection.fits != 0
                    || state.edges.iter().any(|edge| {
                        schema.agree(edge.give.value, morpheme.features, mask)
                            && edge.give.takes_word(morpheme.lemma)
                    })
            }) {
                hosts |= 1 << bit | silent.under[usize::from(waiving)];
            }
        }
        hosts
    }

    fn direct_floors(&self, morpheme: &Morpheme, own: u32) -> [Floors; 2] {
        let mut floors = Under::default().floors;
        for (bit, silent) in self.silent.iter().enumerate() {
            for (at, floors) in floors.iter_mut().enumerate() {
                let traced = at == 1 || self.kinds.fillers >> bit & 1 == 1;
                let least = self.least_cost(&silent.reading.morphemes[0].projection, morpheme, traced);
                floors[bit] = least.map_or(NEVER, |least| floor(own + least));
            }
        }
        floors
    }

    /// The least that it costs `guest`, with nothing waived, to be the first thing to the right of `host`.
    fn least_cost(&self, host: &Projection, guest: &Morpheme, traced: bool) -> Option<u32> {
        let (head, Parameters { schema, terms, .. }) = (&guest.projection, &self.parameters);
        let costs = host.starts.iter().flat_map(|Start { opening, state, .. }| {
            let state = &host.states[*state];
            // An operator's trace lies on top of the stack, and only some subjects can be that.
            let operator = opening.specifier.as_ref().filter(|give| give.relation == Relation::Operator);
            let trace = operator.map(|give| give.value | give.except);
            let has_trace = move |subject: &Give| {
                trace.map_or(traced, |trace| schema.agree(trace, subject.value, terms.fixed))
            };
            let start = move |give| {
                head.starts.iter().find(|start| opens(start, give, has_trace)).map(|start| start.cost)
            };
            // A complement that it puts off could be anything.
            let owed = opening.inner.iter().any(|give| give.is(Flags::EXTRAPOSED)).then_some(0);
            let fits = head.fits & state.corner[0];
            let wait = self.corners.wait_cost(fits);
            let waiting = (fits != 0).then(|| Some(wait + start(None)?)).flatten();
            let near = state.sockets.iter().filter(|socket| head.slots[1].has(socket.slot));
            let attached = near.filter_map(move |socket| {
                let give = socket.give(state, &host.after);
                let modifier = if socket.tier == Tier::Complement { 0 } else { cost::MODIFIER };
                Some(
                    self.misfit(give, guest, false)? + start(Some(give))? + modifier + u32::from(socket.cost),
                )
            });
            attached.chain(waiting).chain(owed)
        });
        costs.min()
    }

    /// The least that the features of `guest` cost under a give; none if they rule it out.
    #[inline]
    pub(crate) fn misfit(&self, give: &Give, guest: &Morpheme, may_clash: bool) -> Option<u32> {
        let (schema, terms) = (&self.parameters.schema, &self.parameters.terms);
        if !give.takes_word(guest.lemma) {
            None
        } else if may_clash || schema.holds(guest.features & (give.value | terms.late)) {
            Some(0)
        } else {
            let may_be_possessor = guest.projection.displaceable
                && (give.link == Link::Parallel || give.is_argument_position())
                && terms.case.bits(guest.features & give.value) != 0;
            may_be_possessor.then_some(cost::MISFIT)
        }
    }
}

/// Whether a head with no phrase to its left could begin so, and then satisfy `give`, or else wait.
fn opens(start: &Start, give: Option<&Give>, has_trace: impl Fn(&Give) -> bool) -> bool {
    let asks = |flags| give.is_some_and(|give| give.is(flags));
    let shares_specifier = give.is_some_and(|give| give.link == Link::Parallel);
    match &start.opening.specifier {
        Some(own) if own.relation == Relation::Foot => false,
        _ if shares_specifier || !start.opening.inner.is_empty() => true,
        Some(own) if own.relation == Relation::Filler => false,
        Some(own) if own.relation == Relation::Specifier => {
            own.is(Flags::DROPPED | Flags::ELIDED) || has_trace(own) && !asks(Flags::UNGOVERNED)
        }
        _ => !asks(Flags::SUBJECT_GAP),
    }
}

fn first_gives(head: &Projection) -> impl Iterator<Item = &Give> {
    let states = head.starts.iter().map(|start| &head.states[start.state]);
    let complements = states.flat_map(|state| &state.edges).map(|edge| &*edge.give);
    complements.chain(&head.after.inner).chain(&head.after.outer)
}

/// Lowers each floor to the matching one of `others` with `extra` on top.
fn lower(floors: &mut Floors, others: &Floors, extra: u8) {
    for (floor, &other) in floors.iter_mut().zip(others) {
        let sum = if other == NEVER { NEVER } else { other.saturating_add(extra).min(NEVER - 1) };
        *floor = sum.min(*floor);
    }
}
