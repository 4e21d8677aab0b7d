//! A word's entries as a caller sees them: what each morpheme gives and needs.

use serde::Serialize;

use super::{Grammar, Morpheme, Reading};
use crate::cost::RANK;
use crate::lexicon::{Casing, Flags};
use crate::text::fold;
use crate::{Give, Need};

/// One reading of a word.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Entry {
    pub rank: u32,
    pub guessed: bool,
    /// Whether it is a head that has moved.
    pub moved: bool,
    pub morphemes: Vec<Projected>,
}

#[derive(Debug, Clone, Serialize)]
pub(crate) struct Projected {
    pub morpheme: String,
    pub category: String,
    pub classes: String,
    pub features: String,
    pub needs: Vec<Need>,
    /// The gives of each frame, in the order of the sentence.
    pub frames: Vec<Vec<Give>>,
    pub modifiers: Vec<Give>,
}

impl Grammar {
    pub(crate) fn entries(&self, word: &str) -> Vec<Entry> {
        let casing = if word.starts_with(char::is_uppercase) { Casing::Initial } else { Casing::Lower };
        let found = self.word(&fold(word), casing);
        let entry = |reading: &Reading| Entry {
            rank: reading.cost / RANK,
            guessed: found.guessed,
            moved: !reading.moved.is_empty(),
            morphemes: reading.morphemes.iter().map(|morpheme| self.projected(morpheme, word)).collect(),
        };
        let mut entries: Vec<_> = found.readings.iter().map(entry).collect();
        entries.sort_by_key(|entry| entry.rank);
        entries
    }

    fn projected(&self, morpheme: &Morpheme, typed: &str) -> Projected {
        let head = &morpheme.projection;
        let gives = |give: &crate::lexicon::Give, left| Give::all_of(give, left, self);
        let mut frames = Vec::new();
        for start in head.starts.iter() {
            let opening = &start.opening;
            let before = opening
                .specifier
                .iter()
                .chain(&opening.subject)
                .map(|give| &**give)
                .chain(opening.inner.iter().rev().map(|give| &**give));
            let before = before.flat_map(|give| gives(give, !give.is(Flags::MOVED) || head.head_final));
            let mut pending = vec![(start.state, before.collect::<Vec<_>>())];
            while let Some((state, frame)) = pending.pop() {
                let state = &head.states[state];
                pending.extend(
                    state
                        .edges
                        .iter()
                        .rev()
                        .map(|edge| (edge.next, [frame.clone(), gives(&edge.give, false)].concat())),
                );
                if state.end.is_some() && !frame.is_empty() && !frames.contains(&frame) {
                    frames.push(frame);
                }
            }
        }
        let sides = [(&head.before, true), (&head.after, false)];
        let modifiers = sides.iter().flat_map(|(side, left)| {
            side.inner.iter().chain(&side.outer).flat_map(|give| gives(give, *left))
        });
        let (schema, defaults) = (&self.parameters.schema, self.parameters.defaults);
        let own = schema
            .features
            .iter()
            .filter(|one| one.name != "cat" && morpheme.features & one.slot.mask != defaults & one.slot.mask);
        let own = own.filter(|one| morpheme.features & one.slot.mask != one.slot.mask);
        Projected {
            morpheme: morpheme.label.spell(typed),
            category: head.label.to_string(),
            classes: head.classes.to_string(),
            features: own
                .map(|one| format!("{}={}", one.name, one.describe(morpheme.features)))
                .collect::<Vec<_>>()
                .join(" "),
            needs: Need::all_of(morpheme.features, self),
            frames,
            modifiers: modifiers.collect(),
        }
    }
}
