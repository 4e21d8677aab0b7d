//! Reads the trees of a grammar in XMG's XML. An entry that cannot be used is left out with a warning.

use std::path::Path;

use roxmltree::Node;

use super::check::{self, Supply};
use super::cursor::Source;
use super::features::{Store, Value};
use super::grammar::{MAX_COPIES, TreeSet};
use super::xml::{self, Features, Skip, attribute, child, children};
use super::{Adjunction, Grammar, Kind, Symbol, Tree, xmg_lexicon};
use crate::Result;

pub(super) fn grammar(
    source: Source<'_>,
    lexicon: Option<(&Path, &Path)>,
    start: Option<&str>,
) -> Result<Grammar> {
    let document = xml::document(source)?;
    let root = document.root_element();
    let mut grammar = Grammar::default();
    let mut offsets = Vec::new();
    for element in root.children().filter(|node| ["entry", "mcset"].contains(&node.tag_name().name())) {
        match entry(element) {
            Ok(sets) => grammar.sets.extend(sets),
            Err(Skip(at, why)) => {
                let name = element.attribute("name").unwrap_or("an entry");
                Skip(at, format!("{name} is left out: {why}")).warn(source, &mut grammar.warnings);
            }
        }
        offsets.resize(grammar.sets.len(), element.range().start);
    }
    let refuse = |message: &str| source.error(root.range().start, message);
    if grammar.sets.is_empty() {
        return Err(grammar
            .warnings
            .into_iter()
            .next()
            .unwrap_or_else(|| refuse("this file has no `entry` with a tree")));
    }
    match lexicon {
        Some((lemmas, morphs)) => xmg_lexicon::read(&mut grammar, lemmas, morphs)?,
        None if grammar.sets.iter().any(|set| set.find(Kind::Anchor).is_some()) => {
            return Err(refuse("these trees have anchors, so they need a lemma file and a morph file"));
        }
        None => {}
    }
    let capital = grammar.trees().any(|(_, tree)| tree.root().label() == "S");
    start.unwrap_or(if capital { "S" } else { "s" }).clone_into(&mut grammar.start);
    let supply = Supply::of(&grammar);
    supply.check_start(&grammar).map_err(|why| refuse(&why))?;
    for (set, _, gap) in supply.gaps(&grammar) {
        Skip(offsets[set], gap.message).warn(source, &mut grammar.warnings);
    }
    Ok(grammar)
}

/// The tree of an entry, once for each choice among its categories.
fn entry(element: Node<'_, '_>) -> Result<Vec<TreeSet>, Skip> {
    let root = child(element, "tree").and_then(|tree| child(tree, "node"));
    let root = root.ok_or_else(|| Skip::at(element, "it is not an `entry` with one tree"))?;
    let (mut tree, mut features) = (Tree::bare(), Features::default());
    let (mut elements, mut pending) = (Vec::new(), vec![(root, None)]);
    while let Some((node, parent)) = pending.pop() {
        let (kind, adjunction) = kind(node)?;
        let index = tree.add(parent, String::new(), kind);
        tree.nodes[index].adjunction = adjunction;
        tree.nodes[index].name = node.attribute("name").map(str::to_owned);
        elements.push((node, features.inside(child(node, "narg"))?));
        pending.extend(node.children().rev().filter(|n| n.has_tag_name("node")).map(|n| (n, Some(index))));
    }
    let interface = features.inside(child(element, "interface"))?;
    tree.store = features.store;

    let (cat, lex) = (Symbol::new("cat"), Symbol::new("lex"));
    let mut labels = Vec::new();
    for (node, &(element, value)) in tree.nodes.iter_mut().zip(&elements) {
        let sides = tree.store.sides(value, Some(cat));
        node.features =
            sides.ok_or_else(|| Skip::at(element, "a feature clashes with the node's top or bottom"))?;
        let places = [Some(value), node.features[0], node.features[1]];
        let word = if node.kind == Kind::Word { label(&tree.store, places, lex) } else { None };
        let label = word.or_else(|| label(&tree.store, places, cat));
        match (label, node.kind) {
            (Some(_), _) => {}
            (None, Kind::Word) => node.kind = Kind::Empty,
            (None, _) => return Err(Skip::at(element, "a node has no category")),
        }
        labels.push(label);
    }

    let family = children(element, "family").find_map(|family| family.text()).map(str::trim);
    let open = labels.iter().flatten().filter(|&&label| tree.store.names(label).len() > 1);
    let groups: Vec<_> = open.map(|&label| vec![(0, label)]).collect();
    let mut set = TreeSet::single(attribute(element, "name")?.to_owned(), family, tree);
    set.components[0].interface = Some(interface);
    let too_many = || Skip::at(element, format!("its categories have more than {MAX_COPIES} combinations"));
    let (mut sets, mut fault) = (set.multiplied(&groups).ok_or_else(too_many)?, None);
    sets.retain_mut(|set| {
        let tree = &mut set.components[0].tree;
        for (node, label) in tree.nodes.iter_mut().zip(&labels) {
            node.label = label.map(|label| tree.store.names(label).concat()).unwrap_or_default();
        }
        check::tree(tree).map_err(|found| fault = Some(found)).is_ok()
    });
    match fault {
        Some(fault) if sets.is_empty() => Err(Skip::at(elements[fault.node].0, fault.message)),
        _ => Ok(sets),
    }
}

/// The first of the structures to give a feature some atoms.
fn label(store: &Store, structures: [Option<Value>; 3], feature: Symbol) -> Option<Value> {
    let mut values = structures.into_iter().flatten().filter_map(|structure| store.get(structure, feature));
    values.find(|&value| !store.names(value).is_empty())
}

fn kind(node: Node<'_, '_>) -> Result<(Kind, Adjunction), Skip> {
    let name = node.attribute("type").unwrap_or("std");
    let kind = match name {
        "std" | "nadj" => Kind::Inner,
        "subst" => Kind::Substitution,
        "foot" => Kind::Foot,
        "anchor" | "nadjanc" => Kind::Anchor,
        "coanchor" | "nadjcoanc" => Kind::Coanchor,
        "lex" => Kind::Word,
        other => return Err(Skip::at(node, format!("the node type `{other}` is unknown"))),
    };
    Ok((kind, if name.starts_with("nadj") { Adjunction::NULL } else { Adjunction::default() }))
}
