//! Unifies features over a forest that was built from labels alone, splitting each node by what is then known.
//!
//! Only nodes that are part of a whole parse are visited, and each operation is done once for each distinct
//! pair of states, so the forest stays packed.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::layout::Role;
use super::packed::{Edge, Id, Op, Packed};
use super::select::{Instance, Selection};
use super::table::Lists;
use crate::tag::features::{Content, Graph, Store, Value};
use crate::tag::{Kind, Tree};

impl Instance<'_> {
    /// Copies the tree's features into a store, with what its lexical entry adds, and gives each node's top and
    /// bottom. `None` if the entry does not fit.
    pub(super) fn load_features(&self, store: &mut Store) -> Option<Vec<[Value; 2]>> {
        let tree = &self.component.tree;
        let moved = store.append(&tree.store);
        let sides =
            tree.nodes.iter().map(|node| node.features.map(|v| v.map_or_else(|| store.any(), &moved)));
        let sides: Vec<_> = sides.collect();
        let Some(entry) = self.entry else { return Some(sides) };
        let mut impose = |graph: &Graph, values: &[Value]| {
            let roots = store.load(graph);
            store.unify_all(values, &roots).then_some(())
        };
        if let Some(anchor) = tree.find(Kind::Anchor) {
            impose(&entry.features, &sides[anchor][1..])?;
        }
        if let (Some(filter), Some(interface)) = (&entry.frame.filter, self.component.interface) {
            impose(filter, &[moved(interface)])?;
        }
        for (name, graph) in &entry.frame.equations {
            tree.named(name).map_or(Some(()), |node| impose(graph, &sides[node]))?;
        }
        Some(sides)
    }
}

/// An instance's features before anything is attached to it.
struct Template {
    /// Its roots are the top and bottom of each node, and then the variables.
    graph: Graph,
    /// Where the variables start: the values through which one node can learn from another.
    variables: usize,
    foot: Option<usize>,
}

impl Template {
    fn new(selection: &Selection<'_>, instance: u32, store: &mut Store) -> Option<Self> {
        let whole = &selection.instances[instance as usize];
        store.clear();
        let sides = whole.load_features(store)?;
        let mut open = vec![false; sides.len()];
        for spot in selection.spots[whole.root as usize..].iter().take_while(|spot| spot.instance == instance)
        {
            open[spot.node as usize] |= spot.role == Role::Inner && spot.takes.is_some();
        }
        for (&[top, bottom], _) in sides.iter().zip(&open).filter(|(_, open)| !**open) {
            store.unify(top, bottom).then_some(())?;
        }
        let foot = whole.foot.map(|foot| selection.spot(foot).node as usize);
        let mut used = Vec::new();
        for (at, node) in whole.component.tree.nodes.iter().enumerate() {
            used.extend(
                &sides[at][..if open[at] { 2 } else { usize::from(node.kind == Kind::Substitution) }],
            );
        }
        // What the finished tree shows to its host is used once more.
        used.extend([Some(Tree::ROOT), foot].into_iter().flatten().map(|node| sides[node][0]));
        used.extend((foot.is_some() && open[Tree::ROOT]).then_some(sides[Tree::ROOT][1]));
        let references = store.references(used);
        let settled = |value| matches!(store.content(value), Content::Atoms([_]));
        let mut roots = sides.concat();
        let variables = roots.len();
        roots.extend(store.values().filter(|&value| references[value.index()] > 1 && !settled(value)));
        Some(Self { graph: store.extract(&roots), variables, foot })
    }
}

/// An interned graph. For part of a tree its roots are the tree's variables, and then the [`Stack`] if there is
/// one; for a finished tree they are what its host sees.
type State = u32;

/// Nothing has been attached to the tree.
const FRESH: State = 0;

/// The top of the root, the foot, and the bottom of the root, of a tree or of trees adjoined at each other's roots.
type Stack = [Value; 3];

struct Unifier<'s> {
    selection: &'s Selection<'s>,
    templates: FxHashMap<u32, Option<Template>>,
    states: Vec<Rc<Graph>>,
    numbers: FxHashMap<Rc<Graph>, State>,
    results: FxHashMap<(Op, State, State), Option<State>>,
    store: Store,
    /// The values copied so far, and those kept.
    copied: usize,
    kept: usize,
}

impl Unifier<'_> {
    fn apply(&mut self, op: Op, first: State, second: State) -> Option<State> {
        match op {
            Op::Join if first == FRESH || second == FRESH => return Some(first.max(second)),
            Op::Close(spot) if self.selection.spot(spot).takes.is_none() => return Some(first),
            _ => {}
        }
        if let Some(&known) = self.results.get(&(op, first, second)) {
            return known;
        }
        let roots = self.unify(op, first, second);
        self.copied += self.store.size();
        let state = roots.map(|roots| {
            *self.numbers.entry(Rc::new(self.store.extract(&roots))).or_insert_with_key(|graph| {
                self.kept += graph.store.size() + graph.roots.len();
                self.states.push(Rc::clone(graph));
                self.states.len() as State - 1
            })
        });
        self.results.insert((op, first, second), state);
        state
    }

    /// The roots of the state that an operation leads to.
    fn unify(&mut self, op: Op, first: State, second: State) -> Option<Vec<Value>> {
        let (selection, store) = (self.selection, &mut self.store);
        let (first, second) = (&self.states[first as usize], &self.states[second as usize]);
        let Some(spot) = op.spot().map(|spot| selection.spot(spot)) else {
            store.clear();
            let (first, second) = (store.load(first), store.load(second));
            return store.unify_all(&first, &second).then_some(first);
        };
        let template = self
            .templates
            .entry(spot.instance)
            .or_insert_with(|| Template::new(selection, spot.instance, store));
        let template = template.as_ref()?;
        store.clear();
        let (all, known, guest) = (store.load(&template.graph), store.load(first), store.load(second));
        let (sides, variables) = all.split_at(template.variables);
        store.unify_all(variables, &known).then_some(())?;
        let (top, bottom) = (sides[2 * spot.node as usize], sides[2 * spot.node as usize + 1]);
        let foot = template.foot.map(|foot| sides[2 * foot]);
        let stack = known.get(variables.len()..).and_then(|rest| Stack::try_from(rest).ok());
        let (fits, rest) = match (op, stack, Stack::try_from(&guest[..])) {
            (Op::Finish(_), ..) => return Some([top].into_iter().chain(foot).collect()),
            (Op::FinishBelow(_), ..) => return Some(vec![top, foot?, bottom]),
            (Op::Attach(_), ..) => (store.unify_all(&[top, bottom], &guest), None),
            (Op::Close(_), None, _) => (store.unify(top, bottom), None),
            (Op::Close(_), Some(stack), _) => (store.unify_all(&[top, bottom, top], &stack), None),
            (_, None, guest) => (true, guest.ok()),
            (op, Some(stack), guest) => {
                let guest = guest.ok()?;
                let (lower, upper) =
                    if matches!(op, Op::StackAbove(_)) { (stack, guest) } else { (guest, stack) };
                (store.unify_all(&[lower[0], lower[2]], &upper), Some([lower[0], lower[1], upper[2]]))
            }
        };
        fits.then(|| variables.iter().copied().chain(rest.into_iter().flatten()).collect())
    }
}

/// The forest of the derivations whose features unify.
pub(super) struct Refined {
    pub(super) forest: Packed,
    pub(super) goal: Option<Id>,
}

/// `None` if that takes more than `limit` steps, as it does when features grow without end.
pub(super) fn refine(selection: &Selection<'_>, plain: &Packed, goal: Id, limit: usize) -> Option<Refined> {
    let mut unifier = Unifier {
        selection,
        templates: FxHashMap::default(),
        states: vec![Rc::default()],
        numbers: FxHashMap::default(),
        results: FxHashMap::default(),
        store: Store::default(),
        copied: 0,
        kept: 0,
    };
    let mut splitter = Splitter::default();
    let (mut edges, mut users) = (Vec::new(), Lists::default());
    for head in plain.below(goal).0 {
        for edge in plain.edges(head) {
            edge.antecedents().for_each(|node| _ = users.push(node, edges.len() as u32));
            edges.push((head, edge));
            if edge.from() == [None; 2] {
                splitter.combine(&mut unifier, head, edge.op, [None; 2]);
            }
        }
    }
    let mut parts = Lists::default();
    let (mut next, mut tried) = (0, 0);
    while let Some(&(node, _)) = splitter.nodes.get(next as usize) {
        parts.push(node, next);
        let mut rest = users.find(node);
        while let Some(user) = users.next(&mut rest) {
            let (head, edge) = edges[user as usize];
            let own = usize::from(edge.from()[0] != Some(node));
            let mut others = edge.from()[1 - own].map(|other| parts.find(other));
            let mut from = [None; 2];
            from[own] = Some(next);
            if others.is_none() {
                splitter.combine(&mut unifier, head, edge.op, from);
            }
            while let Some(other) = others.as_mut().and_then(|others| parts.next(others)) {
                from[1 - own] = Some(other);
                splitter.combine(&mut unifier, head, edge.op, from);
                tried += 1;
            }
            let stored = splitter.nodes.len() + splitter.forest.edge_count() + unifier.results.len();
            (stored + tried / 8 + unifier.kept / 2 + unifier.copied / 32 <= limit).then_some(())?;
        }
        next += 1;
    }
    let (mut forest, top) = (splitter.forest, next);
    let mut goals = parts.find(goal);
    while let Some(part) = parts.next(&mut goals) {
        forest.add(top, Edge::new(Op::Join, Some(part), None));
    }
    Some(Refined { forest, goal: parts.contains(goal).then_some(top) })
}

/// The refined forest so far: each of its nodes is a plain node in one state.
#[derive(Default)]
struct Splitter {
    forest: Packed,
    nodes: Vec<(Id, State)>,
    numbers: FxHashMap<(Id, State), Id>,
}

impl Splitter {
    fn combine(&mut self, unifier: &mut Unifier<'_>, head: Id, op: Op, from: [Option<Id>; 2]) {
        let [first, second] = from.map(|id| id.map_or(FRESH, |id| self.nodes[id as usize].1));
        let Some(state) = unifier.apply(op, first, second) else { return };
        let id = *self.numbers.entry((head, state)).or_insert_with(|| {
            self.nodes.push((head, state));
            self.nodes.len() as Id - 1
        });
        self.forest.add(id, Edge::new(op, from[0], from[1]));
    }
}
