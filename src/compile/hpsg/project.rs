//! Projects trunks from lexical types (section 3.1), raising selector features across domination links (3.2),
//! finding feet (3.3), stopping by the termination criterion (3.4), in phases (3.5).
//!
//! Two cases go beyond the paper, which would otherwise lose sentences. An unfinished projection that some
//! substitution node asks for becomes an initial tree. An unfinished projection that its foot's tree could
//! carry on becomes an auxiliary tree.

use rustc_hash::{FxHashMap, FxHashSet};

use super::grammar::{Hpsg, Schema};
use super::relation::Relation;
use crate::Result;
use crate::tag::features::{Graph, Store, Value};

/// How many schemata one trunk may apply.
const MAX_HEIGHT: usize = 30;

const MAX_PHASES: usize = 20;

/// The relation across a link that raises every selector feature.
pub(super) const RAISING: usize = 0;

/// One node of a trunk: the anchor, or the mother of a schema.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Level {
    pub(super) schema: Option<usize>,
    /// The relation across the domination link above it.
    pub(super) relation: usize,
}

#[derive(Clone)]
pub(super) struct Trunk {
    /// From the anchor up.
    pub(super) levels: Vec<Level>,
    /// For each level: the daughters other than the selector daughter, the link's bottom, and its top.
    pub(super) graph: Graph,
    /// For each of those daughters: its index among the graph's roots, its level, and its place in the schema.
    pub(super) frontier: Vec<(usize, usize, usize)>,
    /// For each level, the index of its bottom among the graph's roots. The top is the next.
    pub(super) bottoms: Vec<usize>,
}

impl Trunk {
    pub(super) fn top(&self) -> Value {
        self.graph.roots[self.graph.roots.len() - 1]
    }

    pub(super) fn leaf(&self, leaf: usize) -> Value {
        self.graph.roots[self.frontier[leaf].0]
    }

    /// The frontier nodes that share the value of a selector feature with the root, unless it is empty.
    fn sharers(&self, hpsg: &Hpsg<'_>, feature: usize) -> impl Iterator<Item = usize> {
        let (store, path) = (&self.graph.store, &hpsg.features[feature]);
        let value = store.follow(self.top(), path).filter(|&value| !hpsg.is_empty(store, value));
        (0..self.frontier.len())
            .filter(move |&leaf| value.is_some() && store.follow(self.leaf(leaf), path) == value)
    }
}

pub(super) struct Foot {
    /// Its index in the frontier.
    pub(super) leaf: usize,
    /// The selector features that it shares with the root.
    pub(super) shared: Vec<usize>,
    pub(super) relation: usize,
}

pub(super) struct Elementary {
    /// The lexical type, and which of its signs.
    pub(super) origin: (usize, usize),
    pub(super) trunk: Trunk,
    pub(super) phase: usize,
    pub(super) foot: Option<Foot>,
    /// Whether a schema could have reduced it further.
    pub(super) partial: bool,
}

pub(super) struct Projection {
    pub(super) trees: Vec<Elementary>,
    pub(super) relations: Vec<Relation>,
    /// The lexical types with a selector feature that is left unspecified and so is never reduced.
    pub(super) unspecified: FxHashMap<usize, usize>,
}

/// What the earlier phases have shown to be of use.
#[derive(Default)]
struct Guidance {
    /// Feet whose selector features differ from their root's, each with its relation.
    feet: FxHashSet<(usize, Graph)>,
    /// Substitution nodes and root conditions.
    slots: FxHashSet<Graph>,
}

struct Projector<'a> {
    hpsg: &'a Hpsg<'a>,
    result: Projection,
    guidance: Guidance,
    known: FxHashSet<((usize, usize), Vec<Level>, bool)>,
    phase: usize,
    origin: (usize, usize),
}

pub(super) fn trees(hpsg: &Hpsg<'_>) -> Result<Projection> {
    let result = Projection {
        trees: Vec::new(),
        relations: vec![Relation::raising(hpsg)],
        unspecified: FxHashMap::default(),
    };
    let (guidance, known, phase, origin) = Default::default();
    let mut projector = Projector { hpsg, result, guidance, known, phase, origin };
    loop {
        projector.phase += 1;
        let old = projector.result.trees.len();
        for (at, lexical) in hpsg.lexicon.iter().enumerate() {
            for (number, (sign, _)) in lexical.signs.iter().enumerate() {
                projector.origin = (at, number);
                let bare = Trunk {
                    levels: Vec::new(),
                    graph: sign.clone(),
                    frontier: Vec::new(),
                    bottoms: Vec::new(),
                };
                projector.link(bare, None)?;
            }
        }
        let Some(new) = projector.result.trees.get(old) else { return Ok(projector.result) };
        if projector.phase > MAX_PHASES {
            let first = hpsg.lexicon[new.origin.0].first;
            return Err(hpsg.fault(first, &format!("still gives new trees after {MAX_PHASES} phases")));
        }
        projector.learn(old)?;
    }
}

/// Whether a value of a store unifies with the first root of a graph.
pub(super) fn compatible(hpsg: &Hpsg<'_>, store: &Store, value: Value, other: &Graph) -> Result<bool> {
    let mut store = store.clone();
    let other = store.load(other)[0];
    hpsg.budget.copy(store.size())?;
    Ok(store.unify(value, other))
}

impl Projector<'_> {
    fn learn(&mut self, from: usize) -> Result<()> {
        self.guidance.slots.extend(self.hpsg.roots.iter().map(|root| root.graph.clone()));
        for Elementary { trunk, foot, .. } in &self.result.trees[from..] {
            for leaf in 0..trunk.frontier.len() {
                let graph = trunk.graph.store.extract(&[trunk.leaf(leaf)]);
                self.hpsg.budget.keep(graph.store.size())?;
                match foot.as_ref().filter(|foot| foot.leaf == leaf) {
                    Some(Foot { relation: RAISING, .. }) => false,
                    Some(foot) => self.guidance.feet.insert((foot.relation, graph)),
                    None => self.guidance.slots.insert(graph),
                };
            }
        }
        Ok(())
    }

    fn fits_any<'g>(&self, trunk: &Trunk, others: impl Iterator<Item = &'g Graph>) -> Result<bool> {
        let node = trunk.graph.store.extract(&[trunk.top()]);
        let mut verdicts = others.map(|other| compatible(self.hpsg, &node.store, node.roots[0], other));
        verdicts.find(|verdict| *verdict != Ok(false)).unwrap_or(Ok(false))
    }

    /// Puts each useful domination link above the last root of an unfinished trunk, and goes on from its top.
    fn link(&mut self, trunk: Trunk, schema: Option<usize>) -> Result<()> {
        for relation in 0..self.result.relations.len() {
            let feet = self.guidance.feet.iter().filter(|foot| foot.0 == relation).map(|foot| &foot.1);
            if relation != RAISING && !self.fits_any(&trunk, feet)? {
                continue;
            }
            let mut linked = trunk.clone();
            let Graph { store, roots } = &mut linked.graph;
            let Some(top) = self.result.relations[relation].raise(self.hpsg, store, trunk.top()) else {
                continue;
            };
            linked.bottoms.push(roots.len() - 1);
            roots.push(top);
            linked.graph = store.extract(roots);
            linked.levels.push(Level { schema, relation });
            self.reduce(linked)?;
        }
        Ok(())
    }

    /// Instantiates a schema with the root as its selector daughter.
    fn apply(&self, trunk: &Trunk, schema: &Schema<'_>) -> Result<Option<Trunk>> {
        let mut grown = trunk.clone();
        let signs = grown.graph.store.load(&schema.rule.graph);
        self.hpsg.budget.copy(4 * grown.graph.store.size())?;
        if !grown.graph.store.unify(signs[1 + schema.selector], trunk.top()) {
            return Ok(None);
        }
        for (place, &daughter) in signs[1..].iter().enumerate().filter(|(place, _)| *place != schema.selector)
        {
            grown.frontier.push((grown.graph.roots.len(), trunk.levels.len(), place));
            grown.graph.roots.push(daughter);
        }
        grown.graph.roots.push(signs[0]);
        Ok(Some(grown))
    }

    fn reduce(&mut self, trunk: Trunk) -> Result<()> {
        let hpsg = self.hpsg;
        if trunk.levels.len() > MAX_HEIGHT {
            let names = trunk
                .levels
                .iter()
                .filter_map(|level| Some(&*hpsg.schemata[level.schema?].rule.definition.name));
            let names = names.take(6).collect::<Vec<_>>().join(", ");
            return Err(hpsg.fault(
                hpsg.lexicon[self.origin.0].first,
                &format!("has a projection that does not end: {names}, …"),
            ));
        }
        let store = &trunk.graph.store;
        let is_shared = |feature: usize| trunk.sharers(hpsg, feature).next().is_some();
        let is_open = |&&feature: &&usize| {
            store
                .follow(trunk.top(), &hpsg.features[feature])
                .is_none_or(|list| store.get(list, hpsg.rest).is_none())
        };
        let (mut partial, mut left_to_foot) = (false, false);
        for (at, schema) in hpsg.schemata.iter().enumerate() {
            let Some(grown) = self.apply(&trunk, schema)? else { continue };
            if schema.reduces.iter().any(|&feature| is_shared(feature)) {
                left_to_foot = true;
            } else if let Some(&feature) = schema.reduces.iter().find(is_open) {
                self.result.unspecified.insert(self.origin.0, feature);
            } else {
                partial = true;
                self.link(grown, Some(at))?;
            }
        }
        let foot = if !partial || left_to_foot { self.foot(&trunk)? } else { None };
        let initial =
            if partial { self.fits_any(&trunk, self.guidance.slots.iter())? } else { foot.is_none() };
        if foot.is_some() {
            self.keep(&trunk, foot, partial)?;
        }
        if initial { self.keep(&trunk, None, partial) } else { Ok(()) }
    }

    fn foot(&mut self, trunk: &Trunk) -> Result<Option<Foot>> {
        let hpsg = self.hpsg;
        let pairs = (0..hpsg.features.len()).flat_map(|f| trunk.sharers(hpsg, f).map(move |leaf| (leaf, f)));
        let (leaves, shared): (Vec<_>, Vec<_>) = pairs.unzip();
        let Some(&leaf) = leaves.first() else { return Ok(None) };
        if let Some(other) = leaves.iter().position(|&other| other != leaf) {
            let [a, b] = [0, other].map(|at| hpsg.feature_name(shared[at]));
            let what =
                format!("would have two feet: its root shares {a} with one daughter and {b} with another");
            return Err(hpsg.fault(hpsg.lexicon[self.origin.0].first, &what));
        }
        let (found, known) = (
            Relation::between(hpsg, &trunk.graph.store, trunk.leaf(leaf), trunk.top()),
            &mut self.result.relations,
        );
        let relation = known.iter().position(|other| *other == found).unwrap_or(known.len());
        known.extend((relation == known.len()).then_some(found));
        Ok(Some(Foot { leaf, shared, relation }))
    }

    fn keep(&mut self, trunk: &Trunk, foot: Option<Foot>, partial: bool) -> Result<()> {
        if self.known.insert((self.origin, trunk.levels.clone(), foot.is_some())) {
            self.hpsg.budget.keep(4 * trunk.graph.store.size())?;
            self.result.trees.push(Elementary {
                origin: self.origin,
                trunk: trunk.clone(),
                phase: self.phase,
                foot,
                partial,
            });
        }
        Ok(())
    }
}
