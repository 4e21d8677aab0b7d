//! The type hierarchy, and the expansion of definitions into feature structures.
//!
//! A type is encoded as the choice among the leaves below it. Two types have a common subtype just when those
//! choices meet, so the chart parsers' untyped unifier does typed unification.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::Budget;
use super::tdl::{Conjunction, Definition, File, Status, Term};
use crate::Result;
use crate::tag::Symbol;
use crate::tag::cursor::Source;
use crate::tag::features::{Content, Graph, Store, Value};

const TOP: &str = "*top*";

/// How many ancestors a type may have.
const MAX_ANCESTORS: usize = 500;

struct Type<'a> {
    definition: &'a Definition,
    /// With the type itself, and without `*top*`.
    ancestors: BTreeSet<usize>,
    leaves: Vec<Symbol>,
    /// Whether the type is an atom: nothing that it is related to has features.
    atomic: bool,
    /// All that is true of a value of this type.
    constraint: Option<Graph>,
}

pub(super) struct Hierarchy<'a> {
    source: Source<'a>,
    budget: &'a Budget,
    types: Vec<Type<'a>>,
    numbers: FxHashMap<&'a str, usize>,
    /// The most general type that has each feature.
    introducers: FxHashMap<Symbol, usize>,
    /// The feature that holds a structure's type. Other features are in capitals.
    pub(super) tag: Symbol,
}

/// Every term of a conjunction, at any depth, and whether it is the value of a feature.
fn terms(body: &Conjunction) -> impl Iterator<Item = (usize, &Term, bool)> {
    let mut pending: Vec<_> = body.iter().map(|(offset, term)| (*offset, term, false)).collect();
    std::iter::from_fn(move || {
        let next = pending.pop()?;
        if let Term::Features(features) = next.1 {
            pending.extend(features.iter().flat_map(|f| &f.2).map(|(offset, term)| (*offset, term, true)));
        }
        Some(next)
    })
}

/// The features at the top of a definition.
fn own_features(definition: &Definition) -> impl Iterator<Item = (usize, &str)> {
    let groups = definition
        .body
        .iter()
        .filter_map(|term| if let Term::Features(all) = &term.1 { Some(all) } else { None });
    groups.flatten().map(|(offset, path, _)| (*offset, path[0].as_str()))
}

/// An order in which each node follows those that it needs; or else a node on a cycle.
fn dependency_order(needs: &[BTreeSet<usize>]) -> Result<Vec<usize>, usize> {
    let mut users = vec![Vec::new(); needs.len()];
    needs.iter().enumerate().for_each(|(user, own)| own.iter().for_each(|&need| users[need].push(user)));
    let mut missing: Vec<_> = needs.iter().map(BTreeSet::len).collect();
    let mut order: Vec<_> = (0..needs.len()).filter(|&node| missing[node] == 0).collect();
    let mut next = 0;
    while let Some(&node) = order.get(next) {
        for &user in &users[node] {
            missing[user] -= 1;
            order.extend((missing[user] == 0).then_some(user));
        }
        next += 1;
    }
    let Some(stuck) = missing.iter().position(|&count| count > 0) else { return Ok(order) };
    let onwards = |&node: &usize| needs[node].iter().copied().find(|&need| missing[need] > 0);
    Err(std::iter::successors(Some(stuck), onwards).nth(needs.len()).unwrap_or(stuck))
}

fn text_atom(text: &str) -> Symbol {
    Symbol::new(&format!("'{text}"))
}

impl<'a> Hierarchy<'a> {
    pub(super) fn new(source: Source<'a>, file: &'a File, budget: &'a Budget) -> Result<Self> {
        let (types, numbers, introducers) = Default::default();
        let mut hierarchy = Self { source, budget, types, numbers, introducers, tag: Symbol::new("type") };
        for definition in file.definitions.iter().filter(|definition| definition.status == Status::Type) {
            if definition.name == TOP
                || hierarchy.numbers.insert(&definition.name, hierarchy.types.len()).is_some()
            {
                return Err(hierarchy.fault(definition, "is defined twice"));
            }
            let (ancestors, leaves, constraint) = Default::default();
            hierarchy.types.push(Type { definition, ancestors, leaves, atomic: true, constraint });
        }
        let order = hierarchy.inherit()?;
        hierarchy.encode(file);
        hierarchy.introduce(&order)?;
        hierarchy.check_meets(file)?;
        hierarchy.expand_types()?;
        Ok(hierarchy)
    }

    fn fault(&self, definition: &Definition, what: &str) -> crate::Error {
        self.source.error(definition.offset, format!("`{}` {what}", definition.name))
    }

    /// `None` for `*top*`.
    fn number(&self, name: &str, offset: usize) -> Result<Option<usize>> {
        match self.numbers.get(name) {
            None if name != TOP => {
                Err(self.source.error(offset, format!("the type `{name}` is not defined")))
            }
            found => Ok(found.copied()),
        }
    }

    pub(super) fn feature(&self, name: &str, offset: usize) -> Result<Symbol> {
        let feature = Some(Symbol::new(name)).filter(|feature| self.introducers.contains_key(feature));
        feature.ok_or_else(|| self.source.error(offset, format!("no type introduces the feature {name}")))
    }

    /// Finds the ancestors, and returns the types with parents first.
    fn inherit(&mut self) -> Result<Vec<usize>> {
        let mut parents = vec![BTreeSet::new(); self.types.len()];
        for (own, Type { definition, .. }) in parents.iter_mut().zip(&self.types) {
            for (offset, term) in &definition.body {
                if let Term::Type(name) = term {
                    own.extend(self.number(name, *offset)?);
                }
            }
        }
        let order = dependency_order(&parents)
            .map_err(|at| self.fault(self.types[at].definition, "is its own ancestor"))?;
        for &at in &order {
            let inherited = parents[at].iter().flat_map(|&parent| &self.types[parent].ancestors);
            self.types[at].ancestors = inherited.copied().chain([at]).collect();
            self.budget.keep(self.types[at].ancestors.len())?;
            if self.types[at].ancestors.len() > MAX_ANCESTORS {
                return Err(
                    self.fault(self.types[at].definition, &format!("has over {MAX_ANCESTORS} ancestors"))
                );
            }
        }
        Ok(order)
    }

    fn encode(&mut self, file: &File) {
        let mut is_leaf = vec![true; self.types.len()];
        for (at, own) in self.types.iter().enumerate() {
            own.ancestors.iter().filter(|&&above| above != at).for_each(|&above| is_leaf[above] = false);
        }
        let mut below = vec![Vec::new(); self.types.len()];
        for (at, is_leaf) in is_leaf.into_iter().enumerate() {
            let mut atoms = Vec::from_iter(is_leaf.then(|| Symbol::new(&self.types[at].definition.name)));
            if self.types[at].definition.name == "string" {
                atoms.extend(file.texts.iter().map(|text| text_atom(text)));
            }
            for above in self.types[at].ancestors.clone() {
                self.types[above].leaves.extend(&atoms);
                below[above].push(at);
            }
        }
        self.types.iter_mut().for_each(|own| own.leaves.sort_unstable());
        let has_features = |&at: &usize| own_features(self.types[at].definition).next().is_some();
        let mut pending: Vec<_> = (0..self.types.len()).filter(has_features).collect();
        while let Some(at) = pending.pop() {
            if std::mem::replace(&mut self.types[at].atomic, false) {
                pending.extend(self.types[at].ancestors.iter().chain(&below[at]));
            }
        }
    }

    fn introduce(&mut self, order: &[usize]) -> Result<()> {
        for &at in order {
            for (offset, name) in own_features(self.types[at].definition) {
                let first = *self.introducers.entry(Symbol::new(name)).or_insert(at);
                if !self.types[at].ancestors.contains(&first) {
                    let [a, b] = [first, at].map(|at| &self.types[at].definition.name);
                    let message =
                        format!("both `{a}` and `{b}` introduce {name}; give it to a common supertype");
                    return Err(self.source.error(offset, message));
                }
            }
        }
        Ok(())
    }

    /// A parser for TAG cannot apply a constraint when unification arrives at its type, so none may arise so.
    fn check_meets(&self, file: &File) -> Result<()> {
        // The types that signs and their parts can have, and whether each is that of a feature's value.
        let mut named = BTreeMap::new();
        for definition in &file.definitions {
            for (offset, term, is_value) in terms(&definition.body) {
                if let (Term::Type(name), true) = (term, is_value || definition.status != Status::Type) {
                    self.number(name, offset)?
                        .into_iter()
                        .for_each(|at| *named.entry(at).or_default() |= is_value);
                }
            }
        }
        for (at, own) in
            self.types.iter().enumerate().filter(|(_, own)| own_features(own.definition).next().is_some())
        {
            let above = || own.ancestors.iter().filter(|&&other| other != at);
            let values = above().filter(|other| named.get(other) == Some(&true));
            for (a, b) in
                values.flat_map(|a| above().filter(|b| named.contains_key(b)).map(move |b| (*a, *b)))
            {
                self.budget.copy(own.ancestors.len())?;
                if !above().any(|&other| self.is_below(other, &[a, b])) {
                    let [a, b] = [a, b].map(|at| &self.types[at].definition.name);
                    let what =
                        format!("adds a constraint where `{a}` and `{b}` unify, which is outside the subset");
                    return Err(self.fault(own.definition, &what));
                }
            }
        }
        Ok(())
    }

    fn is_below(&self, at: usize, others: &[usize]) -> bool {
        others.iter().all(|other| self.types[at].ancestors.contains(other))
    }

    /// The greatest common subtype of the several types that an instance is given, if there is one.
    fn meet(&self, definition: &Definition) -> Option<usize> {
        let named =
            |term: &Term| if let Term::Type(name) = term { self.numbers.get(&**name).copied() } else { None };
        let named: Vec<_> = definition.body.iter().filter_map(|term| named(&term.1)).collect();
        named.get(1)?;
        let common = || (0..self.types.len()).filter(|&at| self.is_below(at, &named));
        let greatest = common().min_by_key(|&at| self.types[at].ancestors.len())?;
        common().all(|at| self.is_below(at, &[greatest])).then_some(greatest)
    }

    fn expand_types(&mut self) -> Result<()> {
        let mut needs = vec![BTreeSet::new(); self.types.len()];
        for (own, Type { definition, .. }) in needs.iter_mut().zip(&self.types) {
            for (offset, term, is_value) in terms(&definition.body) {
                match term {
                    Term::Type(name) => own.extend(self.number(name, offset)?),
                    Term::Features(features) => {
                        for (offset, path, _) in features {
                            for name in &path[usize::from(!is_value)..] {
                                own.insert(self.introducers[&self.feature(name, *offset)?]);
                            }
                        }
                    }
                    Term::Text(_) | Term::Tag(_) => {}
                }
            }
        }
        let endless = |at: usize| {
            self.fault(self.types[at].definition, "contains a value of its own type, without end")
        };
        for at in dependency_order(&needs).map_err(endless)? {
            self.types[at].constraint = Some(self.expand_as(self.types[at].definition, Some(at))?);
        }
        Ok(())
    }

    /// The feature structure that an instance's definition describes.
    pub(super) fn expand(&self, definition: &Definition) -> Result<Graph> {
        self.expand_as(definition, None)
    }

    fn expand_as(&self, definition: &Definition, own: Option<usize>) -> Result<Graph> {
        let mut builder = Builder { hierarchy: self, store: Store::default(), tags: BTreeMap::new() };
        let root = builder.store.any();
        if let Some(own) = own {
            let bare = builder.typed(self.types[own].atomic, self.types[own].leaves.iter().copied());
            builder.store.unify(root, bare);
        }
        if let Some(meet) = own.is_none().then(|| self.meet(definition)).flatten() {
            builder.impose(root, meet)?;
        }
        builder.describe(root, &definition.body)?;
        if let Some((name, &(_, offset, _))) = builder.tags.iter().find(|(_, tag)| !tag.2) {
            return Err(self.source.error(offset, format!("the tag #{name} is used only once")));
        }
        let graph = builder.store.extract(&[root]);
        self.budget.keep(graph.store.size()).map(|()| graph)
    }

    /// The leaves that a value's type allows; none if nothing is known.
    pub(super) fn leaves<'s>(&self, store: &'s Store, value: Value) -> &'s [Symbol] {
        match store.content(store.get(value, self.tag).unwrap_or(value)) {
            Content::Atoms(leaves) => leaves,
            _ => &[],
        }
    }

    /// Whether a value is known to be of a type.
    pub(super) fn is(&self, store: &Store, value: Value, name: &str) -> bool {
        let (leaves, allowed) = (self.leaves(store, value), &self.types[self.numbers[name]].leaves);
        !leaves.is_empty() && leaves.iter().all(|leaf| allowed.binary_search(leaf).is_ok())
    }

    /// A new value of one of the built-in types.
    pub(super) fn make(&self, store: &mut Store, name: &str) -> Value {
        let constraint = self.types[self.numbers[name]].constraint.as_ref();
        constraint.map(|graph| store.load(graph)[0]).unwrap_or_else(|| store.any())
    }

    /// The leaves that can have a feature.
    pub(super) fn introducing(&self, feature: Symbol) -> Option<&[Symbol]> {
        Some(&self.types[*self.introducers.get(&feature)?].leaves)
    }

    /// The leaves that any value of a feature is among.
    pub(super) fn appropriate(&self, feature: Symbol) -> Option<&[Symbol]> {
        let graph = self.types[*self.introducers.get(&feature)?].constraint.as_ref()?;
        Some(self.leaves(&graph.store, graph.store.get(graph.roots[0], feature)?))
    }

    /// The most specific type that covers some leaves.
    pub(super) fn name(&self, leaves: &[Symbol]) -> Option<&'a str> {
        let first = self.numbers.get(leaves.first()?.name())?;
        let above = self.types[*first].ancestors.iter().map(|&at| &self.types[at]);
        let covering = above.filter(|own| leaves.iter().all(|leaf| own.leaves.binary_search(leaf).is_ok()));
        covering.max_by_key(|own| own.ancestors.len()).map(|own| own.definition.name.as_str())
    }

    /// The string that a value is.
    pub(super) fn text(&self, store: &Store, value: Value) -> Option<&'static str> {
        if let [only] = self.leaves(store, value) { only.name().strip_prefix('\'') } else { None }
    }
}

/// Builds one definition.
struct Builder<'h, 'a> {
    hierarchy: &'h Hierarchy<'a>,
    store: Store,
    /// Each tag's value, where it first stands, and whether it recurs.
    tags: BTreeMap<&'h str, (Value, usize, bool)>,
}

impl<'h> Builder<'h, '_> {
    fn typed(&mut self, atomic: bool, leaves: impl IntoIterator<Item = Symbol>) -> Value {
        let atoms = self.store.atoms(leaves);
        if atomic { atoms } else { self.store.pair(self.hierarchy.tag, atoms) }
    }

    fn impose(&mut self, value: Value, of_type: usize) -> Result<bool> {
        // The type being defined has no constraint yet, and its own features need none.
        let Some(constraint) = &self.hierarchy.types[of_type].constraint else { return Ok(true) };
        self.hierarchy.budget.keep(constraint.store.size())?;
        let copy = self.store.load(constraint)[0];
        Ok(self.store.unify(value, copy))
    }

    fn describe(&mut self, value: Value, conjunction: &'h Conjunction) -> Result<()> {
        let hierarchy = self.hierarchy;
        let clash = |offset, what: &str| {
            hierarchy.source.error(offset, format!("{what} clashes with what else is said here"))
        };
        for (offset, term) in conjunction {
            let fits = match term {
                Term::Type(name) => {
                    hierarchy.number(name, *offset)?.map_or(Ok(true), |at| self.impose(value, at))?
                }
                Term::Text(text) => {
                    let text =
                        self.typed(hierarchy.types[hierarchy.numbers["string"]].atomic, [text_atom(text)]);
                    self.store.unify(value, text)
                }
                Term::Tag(name) => {
                    let tag = self
                        .tags
                        .entry(name)
                        .and_modify(|tag| tag.2 = true)
                        .or_insert((value, *offset, false));
                    self.store.unify(tag.0, value)
                }
                Term::Features(features) => {
                    for (offset, path, inner) in features {
                        let mut value = value;
                        for name in path {
                            let feature = hierarchy.feature(name, *offset)?;
                            let known = self.store.get(value, feature).is_some();
                            let fits = known || self.impose(value, hierarchy.introducers[&feature])?;
                            let next = self.store.reach(value, &[feature]).filter(|_| fits);
                            value = next.ok_or_else(|| clash(*offset, &format!("the feature {name}")))?;
                        }
                        self.describe(value, inner)?;
                    }
                    true
                }
            };
            match term {
                _ if fits => {}
                Term::Type(name) => {
                    return Err(clash(*offset, &format!("the type `{name}`, or its constraint,")));
                }
                _ => return Err(clash(*offset, "this value")),
            }
        }
        Ok(())
    }
}
