//! What a working space still owes, and which gives and needs a word has just satisfied.

use super::figure::Tone;
use crate::{Direction, Give, Node, State};

fn open_gives(node: &Node) -> impl Iterator<Item = &Give> {
    node.gives.iter().filter(|give| give.satisfied_by.is_none())
}

fn open_needs(node: &Node) -> Option<String> {
    let open = node.needs.iter().filter(|need| need.satisfied_by.is_none());
    let open: Vec<_> = open.map(|need| need.relation).collect();
    (!open.is_empty()).then(|| format!("needs {}", open.join(", ")))
}

/// A line for each open give, and one for the open needs.
pub(super) fn owed(node: &Node) -> Vec<String> {
    open_needs(node).into_iter().chain(open_gives(node).map(|give| format!("gives {give}"))).collect()
}

/// The change from one working space to the next.
#[derive(Clone, Copy)]
pub(super) struct Change<'s> {
    pub before: &'s State,
    pub after: &'s State,
}

impl<'s> Change<'s> {
    fn earlier(self, node: &Node) -> Option<&'s Node> {
        self.before.nodes.iter().find(|old| old.id == node.id)
    }

    fn given(self, node: &Node) -> impl Iterator<Item = &Give> {
        let is_new = move |give: &&Give| self.earlier(node).is_none_or(|old| !old.gives.contains(give));
        node.gives.iter().filter(|give| give.satisfied_by.is_some()).filter(is_new)
    }

    /// Short lines to go below a node: what has just been met, and then what is open.
    pub fn notes(self, node: &Node) -> Vec<(Tone, String)> {
        const OPEN_GIVES: usize = 3;
        const LONGEST: usize = 36;
        let is_new = |need: &&crate::Need| self.earlier(node).is_none_or(|old| !old.needs.contains(need));
        let met = node.needs.iter().filter(|need| need.satisfied_by.is_some()).filter(is_new);
        let mut notes: Vec<_> = met.map(|need| (Tone::Met, format!("✓ has {}", need.relation))).collect();
        notes.extend(self.given(node).map(|give| (Tone::Met, format!("✓ {give}"))));
        notes.extend(open_needs(node).map(|needs| (Tone::Open, needs)));
        notes.extend(open_gives(node).take(OPEN_GIVES).map(|give| (Tone::Open, give.to_string())));
        if let more @ 1.. = open_gives(node).skip(OPEN_GIVES).count() {
            notes.push((Tone::Open, format!("and {more} more")));
        }
        for (_, note) in &mut notes {
            if let Some((end, _)) = note.char_indices().nth(LONGEST) {
                note.replace_range(end.., "…");
            }
        }
        notes
    }

    /// A sentence for each give that has just been satisfied.
    pub fn licences(self) -> Vec<String> {
        let name = |id| {
            self.after.nodes.iter().find(|node| Some(node.id) == id).map_or("a phrase", |node| &node.label)
        };
        let all = self.after.nodes.iter().flat_map(|node| self.given(node).map(move |give| (node, give)));
        let line = |(node, give): (&Node, &Give)| {
            let side = if give.direction == Direction::Left { "left" } else { "right" };
            format!(
                "{} gives {} {} to {} on its {side}",
                node.label,
                give.relation,
                give.value,
                name(give.satisfied_by)
            )
        };
        all.map(line).collect()
    }
}
