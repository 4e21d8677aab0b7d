//! A few words that stand for the whole lexicon, for trying out what can come next.

use std::collections::{BTreeMap, BTreeSet};

use super::{Lexicon, Traits};
use crate::parameters::Parameters;

impl Lexicon {
    /// Every word of a closed class, and one word of each other entry in all its forms: the least ambiguous.
    pub fn samples(&self, parameters: &Parameters) -> BTreeSet<String> {
        let (mut open, mut chosen) = (BTreeMap::new(), Vec::new());
        for entry in self.entries.iter().filter(|entry| !entry.fallback && entry.spelling().is_none()) {
            let Some(word) = entry.names.as_ref().map(|names| &names.word) else { continue };
            let (head, own) =
                (entry.heads.end - 1, (entry.rank, self.entries_of(entry.word).count(), word, entry.capital));
            if self.head(head).traits.contains(Traits::CLOSED_CLASS) {
                chosen.push((head, own));
            } else {
                open.entry(head).and_modify(|best| *best = own.min(*best)).or_insert(own);
            }
        }
        let mut samples = BTreeSet::new();
        for (head, (.., word, capital)) in chosen.into_iter().chain(open) {
            let forms = (0..self.forms.len()).filter(|&form| self.has_form(head, Some(form), parameters));
            let spelt = forms.filter_map(|form| self.spellings[self.forms[form].spelling?].form_of(word));
            samples.extend(spelt.chain([word.to_string()]).map(|word| {
                let mut letters = word.chars();
                match letters.next() {
                    Some(first) if capital => first.to_uppercase().chain(letters).collect(),
                    _ => word,
                }
            }));
        }
        samples
    }
}
