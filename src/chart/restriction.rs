//! Left, right and wrapping trees, and the restriction on where wrapping trees adjoin
//! (Satta and Schuler, section 2).

use super::index::{Index, trees};
use crate::tag::{Grammar, Kind, Tree};
use crate::{Error, Result};

/// Where an auxiliary tree puts its words.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Left,
    Right,
    Wrapping,
}

impl Shape {
    /// `None` for an initial tree. Empty leaves beside the foot do not count.
    pub(super) fn of(tree: &Tree) -> Option<Self> {
        let foot = tree.find(Kind::Foot)?;
        let sisters = &tree.nodes[Tree::ROOT].children;
        let silent = |nodes: &[usize]| nodes.iter().all(|&node| tree.nodes[node].kind == Kind::Empty);
        Some(match sisters.binary_search(&foot) {
            Ok(at) if silent(&sisters[at + 1..]) => Self::Left,
            Ok(at) if silent(&sisters[..at]) => Self::Right,
            _ => Self::Wrapping,
        })
    }
}

/// Checks the restriction, and names the first tree that breaks it with the nodes at fault.
pub(super) fn check(grammar: &Grammar, index: &Index) -> Result<()> {
    let refuse =
        |why: String| Err(Error::new(format!("the grammar is outside Satta and Schuler's class: {why}")));
    if let Some(set) = grammar.sets.iter().find(|set| set.components.len() > 1) {
        return refuse(format!("`{}` is a set of several trees", set.name));
    }
    let mut wrapping = vec![None; index.class_count];
    for (set, part, _) in trees(&grammar.sets).filter(|(_, _, tree)| Shape::of(tree) == Some(Shape::Wrapping))
    {
        for &class in &index.trees[set][part].member_of {
            wrapping[class as usize].get_or_insert(&grammar.sets[set].name);
        }
    }
    for (set, part, tree) in trees(&grammar.sets) {
        let (Some(foot), Some(shape)) = (tree.find(Kind::Foot), Shape::of(tree)) else { continue };
        let host = |node: usize| Some((node, wrapping[index.trees[set][part].takes[node]? as usize]?));
        let hosts: Vec<_> = tree.ancestors(foot).filter_map(host).collect();
        let (kind, allowed, rule) = match shape {
            Shape::Left => ("left", 0, "it may host none"),
            Shape::Right => ("right", 0, "it may host none"),
            Shape::Wrapping => ("wrapping", 1, "only one node may"),
        };
        if hosts.len() > allowed {
            let describe = |&(node, guest): &(usize, _)| {
                format!("`{guest}` at {} (address {})", tree.nodes[node].label, tree.address(node))
            };
            let nodes = hosts.iter().rev().take(10).map(describe).collect::<Vec<_>>().join(" and ");
            let name = &grammar.sets[set].name;
            return refuse(format!(
                "the spine of the {kind} tree `{name}` can host the wrapping tree {nodes}; {rule}"
            ));
        }
    }
    Ok(())
}
