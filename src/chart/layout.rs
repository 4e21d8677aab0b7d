//! Lays the selected trees out as one array of nodes, in the form that the parsers' rules want.

use super::index::Class;
use super::links::Mark;
use super::select::{Input, Instance, Selection, Token};
use crate::tag::Kind;
use crate::tag::tree::Visit;

/// What the rules do at a node.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Has children; the first is the next spot in the array.
    Inner,
    /// Scans a token with this number (none if the input lacks it), at one position only if it is tied.
    Scan {
        token: Option<u32>,
        tied: Option<u32>,
    },
    Empty,
    Substitution,
    Foot,
    /// A silent leaf that stands for one end of a link.
    Mark(Mark),
}

/// A node of an instance.
#[derive(Debug, Clone, Copy)]
pub(super) struct Spot {
    pub(super) role: Role,
    pub(super) instance: u32,
    /// The node of the elementary tree that this is, or that it was added for.
    pub(super) node: u32,
    pub(super) parent: Option<u32>,
    pub(super) previous: Option<u32>,
    pub(super) next: Option<u32>,
    /// What can be substituted or adjoined here, if the sentence has such a tree.
    pub(super) takes: Option<Class>,
    pub(super) obligatory: bool,
    /// The last position where the node can start and still leave its tree's tied word in place.
    pub(super) latest: u32,
}

/// The position of the word at, or under, a node.
#[derive(Debug, Clone, Copy)]
pub(super) struct Tie {
    pub(super) node: usize,
    pub(super) position: u32,
}

struct Layout<'a> {
    spots: &'a mut Vec<Spot>,
    instance: u32,
    /// The inner spots not yet left, each with its last child so far.
    open: Vec<(u32, Option<u32>)>,
}

impl Layout<'_> {
    fn push(&mut self, node: usize, role: Role) -> usize {
        let id = self.spots.len() as u32;
        let (parent, previous) =
            self.open.last_mut().map_or((None, None), |(id0, last)| (Some(*id0), last.replace(id)));
        if let Some(previous) = previous {
            self.spots[previous as usize].next = Some(id);
        }
        self.open.extend((role == Role::Inner).then_some((id, None)));
        let (instance, node) = (self.instance, node as u32);
        let (next, takes, obligatory) = Default::default();
        self.spots.push(Spot {
            role,
            instance,
            node,
            parent,
            previous,
            next,
            takes,
            obligatory,
            latest: u32::MAX,
        });
        id as usize
    }
}

impl<'g> Selection<'g> {
    pub(super) fn spot(&self, spot: u32) -> &Spot {
        &self.spots[spot as usize]
    }

    pub(super) fn instance_at(&self, spot: u32) -> &Instance<'g> {
        &self.instances[self.spot(spot).instance as usize]
    }

    /// Adds an instance. A link's mark goes under its node, or just before it if that is a leaf.
    pub(super) fn lay_out(
        &mut self,
        mut instance: Instance<'g>,
        input: &Input<'_>,
        tie: Option<Tie>,
        marks: &[(usize, Mark)],
    ) {
        let tree = &instance.component.tree;
        let mut layout =
            Layout { spots: &mut self.spots, instance: self.instances.len() as u32, open: Vec::new() };
        let scan = |token, tied| Role::Scan { token: input.number(token), tied };
        let silent = |token| if input.bracketed { scan(token, None) } else { Role::Empty };
        for visit in tree.walk() {
            let index = match visit {
                Visit::Enter(index) => index,
                Visit::Leave(index) if tree.nodes[index].kind.is_site() => {
                    if input.bracketed || matches!(layout.open.last(), Some((_, None))) {
                        layout.push(index, silent(Token::Close));
                    }
                    layout.open.pop();
                    continue;
                }
                Visit::Leave(_) => continue,
            };
            let node = &tree.nodes[index];
            let tied = tie.filter(|tie| tie.node == index).map(|tie| tie.position);
            let inner = node.kind.is_site().then(|| layout.push(index, Role::Inner));
            for &(_, mark) in marks.iter().filter(|mark| mark.0 == index) {
                layout.push(index, Role::Mark(mark));
            }
            if inner.is_some() && input.bracketed {
                layout.push(index, silent(Token::Open(&node.label)));
            }
            let role = match node.kind {
                Kind::Word => Some(scan(Token::Word(&node.label), tied)),
                Kind::Empty => Some(silent(Token::Empty(&node.label))),
                Kind::Substitution => Some(Role::Substitution),
                Kind::Foot => Some(Role::Foot),
                _ => instance.word_under(index).map(|word| scan(Token::Word(word), tied)),
            };
            let leaf = role.map(|role| layout.push(index, role));
            if role == Some(Role::Foot) {
                instance.foot = leaf.map(|foot| foot as u32);
            }
            if let Some(spot) = inner.or(leaf) {
                layout.spots[spot].takes = instance.classes.takes[index];
                layout.spots[spot].obligatory = node.adjunction.obligatory;
            }
        }
        bound_starts(&mut self.spots[instance.root as usize..]);
        instance.classes.member_of.iter().for_each(|&class| self.roots[class as usize].push(instance.root));
        self.instances.push(instance);
    }
}

fn bound_starts(spots: &mut [Spot]) {
    let mut latest = u32::MAX;
    for spot in spots.iter_mut().rev() {
        match spot.role {
            Role::Scan { tied: Some(position), .. } => latest = position,
            Role::Scan { .. } if latest != u32::MAX => latest = latest.saturating_sub(1),
            _ => {}
        }
        spot.latest = latest;
    }
}
