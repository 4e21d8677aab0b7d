//! Writes the projected trunks as a `.tag` grammar, and says where each came from.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::connect::{Guests, Network};
use super::grammar::Hpsg;
use super::project::{Elementary, RAISING};
use crate::Result;
use crate::compile::Compiled;
use crate::tag::features::{Content, Graph, Store};
use crate::tag::write::Writer;
use crate::tag::{Adjunction, Grammar, Kind, Tree};

/// The start category. Types are in small letters, so no other label is the same.
const START: &str = "ROOT";

/// The label of a node when the grammar does not say how to find one.
const UNLABELLED: &str = "X";

struct Emitter<'a> {
    hpsg: &'a Hpsg<'a>,
    network: &'a Network,
    /// By tree: its name, and the label of its root.
    names: Vec<String>,
    labels: Vec<&'a str>,
}

pub(super) fn grammar(hpsg: &Hpsg<'_>, network: Network) -> Result<Compiled> {
    let trees = &network.projection.trees;
    let (mut members, mut names) = (vec![Vec::new(); hpsg.lexicon.len()], vec![String::new(); trees.len()]);
    for (at, guests) in
        network.guests.iter().enumerate().filter_map(|(at, guests)| Some((at, guests.as_ref()?)))
    {
        let lexical = trees[at].origin.0;
        members[lexical].push((at, guests));
        names[at] = format!("{}.{}", hpsg.lexicon[lexical].first.name, members[lexical].len());
    }
    let emitter = Emitter { hpsg, network: &network, names, labels: labels(hpsg, &network) };
    let mut compiled =
        Compiled { text: String::new(), explanation: String::new(), trees: 0, warnings: Vec::new() };
    let mut writer = Writer::new(START);
    for (root, fillers) in hpsg.roots.iter().zip(&network.starts) {
        let &filler =
            fillers.first().ok_or_else(|| hpsg.fault(root.definition, "is a root that no phrase meets"))?;
        let (mut tree, Graph { store, roots }) =
            (Tree::new(START, Kind::Inner), simplified(hpsg, &root.graph));
        let node = tree.push(Tree::ROOT, emitter.labels[filler], Kind::Substitution);
        (tree.store, tree.nodes[node].features) = (store, [Some(roots[0]), None]);
        writer.tree(&root.definition.name, &tree);
        compiled.trees += 1;
    }
    for (at, (lexical, members)) in hpsg.lexicon.iter().zip(members).enumerate() {
        if let Some(&feature) = network.projection.unspecified.get(&at) {
            let what = format!("leaves {} unspecified, so no tree reduces it", hpsg.feature_name(feature));
            compiled.warnings.push(hpsg.fault(lexical.first, &what));
        }
        if members.is_empty() {
            compiled.warnings.push(hpsg.fault(lexical.first, "fits into no sentence, and is left out"));
            continue;
        }
        let built: Vec<_> = members.iter().map(|&(at, guests)| (at, emitter.tree(at, guests))).collect();
        built.iter().for_each(|(at, tree)| _ = emitter.explain(&mut compiled.explanation, *at, tree));
        writer.family(
            &lexical.first.name,
            built.iter().map(|(at, tree)| (&*emitter.names[*at], tree)),
            &lexical.words,
        );
        compiled.trees += built.len();
    }
    compiled.text = writer.finish();
    // Trees that only ever feed each other, or features too deep to read, show up here.
    Grammar::from_text("the compiled grammar", &compiled.text)?;
    Ok(compiled)
}

/// The type at the label path of a trunk's node, if it says more than the path itself does.
fn node_type<'g>(hpsg: &Hpsg<'_>, graph: &'g Graph, node: usize) -> Option<&'g [crate::tag::Symbol]> {
    let path = hpsg.label.as_ref()?;
    let leaves = hpsg.types.leaves(&graph.store, graph.store.follow(graph.roots[node], path)?);
    Some(leaves)
        .filter(|leaves| !leaves.is_empty() && hpsg.types.appropriate(path[path.len() - 1]) != Some(leaves))
}

/// The label of each tree's root. Trees that can go to the same node must have the same one.
fn labels<'a>(hpsg: &Hpsg<'a>, network: &Network) -> Vec<&'a str> {
    let trees = &network.projection.trees;
    // Each tree has a variable, and trees that must agree unify theirs.
    let mut store = Store::default();
    let groups: Vec<_> = trees.iter().map(|_| store.any()).collect();
    let mut join = |members: &[usize]| {
        members.windows(2).for_each(|pair| _ = store.unify(groups[pair[0]], groups[pair[1]]))
    };
    network.starts.iter().for_each(|members| join(members));
    let used = || network.guests.iter().enumerate().filter_map(|(at, guests)| Some((at, guests.as_ref()?)));
    for (at, guests) in used() {
        guests.adjoined.iter().chain(&guests.substituted).for_each(|members| join(members));
        join(&guests.adjoined.last().into_iter().flatten().copied().chain([at]).collect::<Vec<_>>());
    }
    let mut leaves = vec![BTreeSet::new(); trees.len()];
    for (at, _) in used() {
        let trunk = &trees[at].trunk;
        let highest = trunk.bottoms.iter().rev().find_map(|&bottom| node_type(hpsg, &trunk.graph, bottom));
        leaves[store.find(groups[at]).index()].extend(highest.into_iter().flatten());
    }
    let name = |leaves: BTreeSet<_>| hpsg.types.name(&Vec::from_iter(leaves)).unwrap_or(UNLABELLED);
    let names: Vec<_> = leaves.into_iter().map(name).collect();
    groups.iter().map(|&group| names[store.find(group).index()]).collect()
}

/// Leaves out each type that the features leading to it imply, and then whatever says nothing.
fn simplified(hpsg: &Hpsg<'_>, graph: &Graph) -> Graph {
    let Graph { store, roots } = graph.store.extract(&graph.roots);
    let references = store.references(roots.iter().copied());
    let mut informative = vec![false; references.len()];
    // Every node has the selector features, and so the type that introduces them.
    let sign = hpsg.features.first().and_then(|path| hpsg.types.introducing(path[0]));
    roots.iter().for_each(|&root| informative[root.index()] = Some(hpsg.types.leaves(&store, root)) != sign);
    for &(feature, value) in
        store.values().flat_map(|value| store.arcs(value)).filter(|arc| arc.0 != hpsg.types.tag)
    {
        informative[value.index()] |=
            hpsg.types.appropriate(feature) != Some(hpsg.types.leaves(&store, value));
    }
    let mut slim = Store::default();
    let copies: Vec<_> = store.values().map(|_| slim.any()).collect();
    // In a canonical graph a value that is not shared comes after the one that leads to it.
    for value in store.values().rev() {
        let typed =
            informative[value.index()].then(|| slim.atoms(hpsg.types.leaves(&store, value).iter().copied()));
        let copy = match store.content(value) {
            Content::Structure(arcs) => {
                let says_something =
                    |at: usize| references[at] > 1 || slim.content(copies[at]) != Content::Any;
                let arcs = arcs.iter().filter(|arc| arc.0 != hpsg.types.tag && says_something(arc.1.index()));
                let mut arcs: Vec<_> = arcs.map(|arc| (arc.0, copies[arc.1.index()])).collect();
                arcs.extend(
                    typed
                        .filter(|&atoms| slim.content(atoms) != Content::Any)
                        .map(|atoms| (hpsg.types.tag, atoms)),
                );
                slim.structure(arcs)
            }
            _ => typed,
        };
        copy.map(|copy| slim.unify(copies[value.index()], copy));
    }
    slim.extract(&roots.iter().map(|root| copies[root.index()]).collect::<Vec<_>>())
}

impl Emitter<'_> {
    fn tree(&self, at: usize, guests: &Guests) -> Tree {
        let Elementary { trunk, foot, .. } = &self.network.projection.trees[at];
        let label = |members: &[usize]| members.first().map(|&member| self.labels[member]);
        let Graph { store, roots } = simplified(self.hpsg, &trunk.graph);
        let mut tree = Tree::new(self.labels[at], Kind::Inner);
        tree.store = store;
        let mut node = Tree::ROOT;
        for (number, level) in trunk.levels.iter().enumerate().rev() {
            let (own, bottom) = (&mut tree.nodes[node], trunk.bottoms[number]);
            let only = guests.adjoined[number].iter().map(|&guest| self.names[guest].clone()).collect();
            own.adjunction = Adjunction { obligatory: guests.obligatory[number], only: Some(only) };
            own.features =
                [Some(roots[bottom + 1]), Some(roots[bottom]).filter(|&value| value != roots[bottom + 1])];
            let Some(schema) = level.schema.map(|schema| &self.hpsg.schemata[schema]) else {
                own.kind = Kind::Anchor;
                break;
            };
            let mother = node;
            for place in 0..schema.rule.graph.roots.len() - 1 {
                let Some(leaf) = trunk.frontier.iter().position(|leaf| (leaf.1, leaf.2) == (number, place))
                else {
                    let typed = || {
                        self.hpsg.types.name(node_type(self.hpsg, &trunk.graph, trunk.bottoms[number - 1])?)
                    };
                    let name = label(&guests.adjoined[number - 1]).or_else(typed).unwrap_or(UNLABELLED);
                    node = tree.push(mother, name, Kind::Inner);
                    continue;
                };
                let kind = if foot.as_ref().is_some_and(|foot| foot.leaf == leaf) {
                    Kind::Foot
                } else {
                    Kind::Substitution
                };
                let child =
                    tree.push(mother, label(&guests.substituted[leaf]).unwrap_or(self.labels[at]), kind);
                tree.nodes[child].features[0] = Some(roots[trunk.frontier[leaf].0]);
            }
        }
        tree
    }

    fn explain(&self, out: &mut String, at: usize, tree: &Tree) -> std::fmt::Result {
        let (hpsg, projection) = (self.hpsg, &self.network.projection);
        let Elementary { origin, trunk, phase, foot, partial } = &projection.trees[at];
        let lexical = &hpsg.lexicon[origin.0];
        let name = |level: usize| {
            trunk.levels[level].schema.map_or("the anchor", |s| &hpsg.schemata[s].rule.definition.name)
        };
        let kind = if foot.is_some() { "auxiliary" } else { "initial" };
        writeln!(out, "{}: {kind}, phase {phase}\n  tree: {tree}", self.names[at])?;
        let schemata: Vec<_> = (1..trunk.levels.len()).map(name).collect();
        let words: Vec<_> = lexical.words.iter().map(String::as_str).collect();
        for (title, list) in
            [("words", &words), ("lexical rules", &lexical.signs[origin.1].1), ("schemata", &schemata)]
        {
            if !list.is_empty() {
                writeln!(out, "  {title}: {}", list.join(", "))?;
            }
        }
        for (number, level) in trunk.levels.iter().enumerate().filter(|(_, level)| level.relation != RAISING)
        {
            writeln!(
                out,
                "  link above {}: {}",
                name(number),
                projection.relations[level.relation].describe(hpsg)
            )?;
        }
        if let Some(foot) = foot {
            let (_, level, place) = trunk.frontier[foot.leaf];
            let shared = foot
                .shared
                .iter()
                .map(|&feature| hpsg.feature_name(feature))
                .collect::<Vec<_>>()
                .join(" and ");
            writeln!(out, "  foot: daughter {} of {} shares {shared} with the root", place + 1, name(level))?;
        }
        if *partial {
            let why =
                if foot.is_some() { "the foot's tree can go on" } else { "a substitution node asks for it" };
            writeln!(out, "  stops early: {why}")?;
        }
        writeln!(out)
    }
}
