//! From a word to its readings: listed entries, inflected forms, and guesses from its shape.

use std::borrow::Cow;

use smallvec::{SmallVec, smallvec};

use super::classes::Layer;
use super::{Entry, Form, Head, HeadId, Lexicon, Symbol, Traits};
use crate::parameters::Parameters;

/// The fewest letters in a part of a compound.
const COMPOUND_PART: usize = 3;

/// What the capitals of a word tell.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Casing {
    Lower,
    /// In a sentence that began in lower case, so a name may lack its capital.
    Careless,
    /// A capital that the start of the sentence, or shouting, explains.
    Initial,
    Capital,
}

/// How a morpheme is written in a tree.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Label {
    /// As the word was typed.
    Typed,
    Text(Box<str>),
    /// The typed word with this many characters cut off, and an ending restored.
    Stem(usize, Box<str>),
    Silent,
}

impl Label {
    pub fn spell(&self, typed: &str) -> String {
        match self {
            Self::Typed => typed.to_owned(),
            Self::Text(text) => text.to_string(),
            Self::Stem(cut, ending) => {
                let kept = typed.chars().count().saturating_sub(*cut);
                typed.chars().take(kept).chain(ending.chars()).collect()
            }
            Self::Silent => String::new(),
        }
    }
}

/// Entries whose grids are kept together, each with its rank among them, in one form.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Stem {
    heads: SmallVec<[(HeadId, u8); 2]>,
    form: Option<usize>,
}

impl Stem {
    pub fn plain(head: HeadId) -> Self {
        Self { heads: smallvec![(head, 0)], form: None }
    }
}

/// One reading of a word.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Found {
    /// Outermost first.
    pub affixes: Vec<HeadId>,
    pub stem: Stem,
    pub lemma: Symbol,
    pub label: Label,
    /// The further words of a multi-word entry.
    pub rest: Vec<Symbol>,
    pub rank: u8,
    pub guessed: bool,
}

/// What a word could be a form of: itself, and the lemmas that each spelling leads back to.
struct Lemmas<T> {
    own: Option<T>,
    spelt: Vec<Vec<T>>,
}

impl<T> Lemmas<T> {
    /// Each lemma, with each form that spells it as the word.
    fn with_forms(&self, forms: &[Form]) -> impl Iterator<Item = (&T, Option<usize>)> {
        let inflected = forms.iter().enumerate().flat_map(|(index, form)| {
            let lemmas = form.spelling.map_or(self.own.as_slice(), |spelling| &self.spelt[spelling]);
            lemmas.iter().map(move |lemma| (lemma, Some(index)))
        });
        self.own.iter().map(|own| (own, None)).chain(inflected)
    }
}

impl Lexicon {
    /// The head that a stem stands for: all its grids, inflected.
    pub fn realise(&self, stem: &Stem) -> Head {
        let mut head = stem.heads.first().map(|&(id, _)| self.head(id).clone()).unwrap_or_default();
        head.grids.clear();
        for &(id, rank) in &stem.heads {
            let Head { grids, written, .. } = self.head(id);
            head.grids.extend(grids.iter().map(|(grid, own)| (grid.clone(), own.saturating_add(rank))));
            if !head.written.contains(&**written) {
                head.written = format!("{} {written}", head.written).into();
            }
        }
        if let Some(form) = stem.form {
            self.classes.apply(&mut head, &self.forms[form].layers);
        }
        head
    }

    /// Calls `visit` with every head in each of its forms. The forms of a head keep its grids, but one
    /// that starts anew is passed as a head of its own.
    pub fn for_each_form(&self, parameters: &Parameters, mut visit: impl FnMut(&Head, &Head)) {
        for head in &self.heads {
            visit(head, head);
            let mut fresh = Vec::new();
            for form in self.forms.iter().filter(|form| inflects(form, head, parameters)) {
                let mut inflected = Head { features: head.features, ..Head::default() };
                self.classes.apply(&mut inflected, &form.layers);
                match form.layers.first() {
                    Some(Layer::Anew) => fresh.push(inflected),
                    _ => visit(head, &inflected),
                }
            }
            fresh.iter().for_each(|head| visit(head, head));
        }
    }

    /// The listed readings of a word, given in lower case.
    pub fn look_up<'w>(&self, word: &'w str, casing: Casing, parameters: &Parameters) -> Vec<Found> {
        let mut found: Vec<(Found, bool, bool)> = Vec::new();
        let listed = |lemma: Cow<'w, str>| {
            let entries: SmallVec<[&Entry; 4]> = self.entries_of(Symbol::of(&lemma)).collect();
            (!entries.is_empty()).then_some((lemma, entries))
        };
        for ((lemma, entries), form) in self.lemmas(word, listed).with_forms(&self.forms) {
            for entry in entries {
                let head = entry.heads.end - 1;
                let simple = entry.heads.len() == 1 && entry.spelling().is_none();
                if (form.is_some() && !simple)
                    || !self.has_form(head, form, parameters)
                    || self.is_overridden(entry, entries, parameters)
                {
                    continue;
                }
                let lemma = entry.lemma().or(entry.spelling()).unwrap_or(lemma);
                let mut reading =
                    self.reading(head, form, entry.rank.max(self.attested_rank(entry, entries, parameters)));
                reading.affixes.extend(entry.heads.start..head);
                reading.lemma = Symbol::of(lemma);
                if let Some(spelling) = entry.spelling() {
                    reading.rest = spelling.split_whitespace().skip(1).map(Symbol::of).collect();
                    let rest = spelling.split_whitespace().skip(1).collect::<Vec<_>>().join(" ");
                    reading.label = Label::Stem(0, format!(" {rest}").into());
                } else if !reading.affixes.is_empty() {
                    reading.label = Label::Text(lemma.into());
                }
                found.push((reading, entry.capital, entry.fallback));
            }
        }
        let listed = |capital| found.iter().any(|(one, has, _)| *has == capital && one.rest.is_empty());
        let (common, proper) = (listed(false), listed(true));
        let mut readings: Vec<Found> = Vec::new();
        let is_closed = |one: &Found| self.head(one.stem.heads[0].0).traits.contains(Traits::CLOSED_CLASS);
        let functional = found.iter().any(|(one, ..)| is_closed(one) && one.rest.is_empty());
        for (mut reading, capital, fallback) in found {
            let open = !is_closed(&reading);
            reading.rank = reading.rank.saturating_add(match (casing, capital) {
                _ if fallback && functional => continue,
                (Casing::Initial, false) if proper && open => 1,
                (Casing::Lower, true) if common => continue,
                (Casing::Careless, true) if common => 2,
                (Casing::Capital, false) => 2 + u8::from(proper),
                _ => 0,
            });
            self.merge(&mut readings, reading);
        }
        readings
    }

    /// The usual readings of a word as a common noun that is written with a capital.
    pub fn nouns(&self, word: &str, parameters: &Parameters) -> Vec<Found> {
        let mut readings = self.look_up(word, Casing::Capital, parameters);
        readings.retain(|one| {
            let head = self.head(one.stem.heads[0].0);
            one.rank <= head.rank + 1 && one.rest.is_empty() && head.features.meets(parameters.terms.noun)
        });
        readings
    }

    /// The readings of a word that is not listed. One with a hyphen may also be what its last part is.
    pub fn guesses(&self, word: &str, casing: Casing, parameters: &Parameters) -> Vec<Found> {
        if parameters.settings.solid_compounds && casing != Casing::Lower {
            let endings = word.char_indices().rev().skip(COMPOUND_PART - 1).map(|(at, _)| at);
            let endings: Vec<usize> = endings.filter(|&at| at >= COMPOUND_PART).collect();
            let mut heads = endings.iter().rev().map(|&at| self.nouns(&word[at..], parameters));
            if let Some(nouns) = heads.find(|nouns| !nouns.is_empty()) {
                return nouns.into_iter().map(|one| Found { guessed: true, ..one }).collect();
            }
        }
        let mut readings = self.guess(word, casing == Casing::Capital, parameters);
        if readings.iter().all(|reading| reading.guessed) {
            if matches!(casing, Casing::Initial | Casing::Careless) {
                readings.extend(self.guess(word, true, parameters));
            }
            let last = word.rsplit_once('-').map(|(_, last)| self.look_up(last, Casing::Lower, parameters));
            let is_open = |one: &Found| {
                !self.head(one.stem.heads[0].0).traits.contains(Traits::CLOSED_CLASS) && one.rest.is_empty()
            };
            let parts = last.into_iter().flatten().filter(is_open);
            readings.extend(parts.map(|one| Found { guessed: true, label: Label::Typed, ..one }));
        }
        readings
    }

    /// The readings from the first guess that fits, and from later ones that start with the same pattern. All
    /// guesses for capitalised words count together.
    pub fn guess(&self, word: &str, capital: bool, parameters: &Parameters) -> Vec<Found> {
        let lemmas = self.lemmas(word, Some);
        let mut readings = Vec::new();
        let mut decided_by = None;
        for guess in &self.guesses {
            let for_capitals = self.head(guess.head).traits.contains(Traits::CAPITALISED);
            let pattern = guess.patterns.first().map(regex_lite::Regex::as_str);
            if (guess.reported && for_capitals != capital)
                || decided_by.is_some_and(|first| first != (pattern, false) && first != (None, for_capitals))
            {
                continue;
            }
            for (lemma, form) in lemmas.with_forms(&self.forms) {
                if self.has_form(guess.head, form, parameters)
                    && guess.patterns.iter().any(|p| p.is_match(lemma))
                {
                    let mut reading = Found { guessed: guess.reported, ..self.reading(guess.head, form, 0) };
                    if !reading.affixes.is_empty() {
                        let kept = word.chars().zip(lemma.chars()).take_while(|(a, b)| a == b).count();
                        let ending: String = lemma.chars().skip(kept).collect();
                        reading.label = Label::Stem(word.chars().count() - kept, ending.into());
                    }
                    if !readings.iter().any(|known: &Found| known.stem == reading.stem) {
                        readings.push(reading);
                    }
                    decided_by = Some(if for_capitals { (None, true) } else { (pattern, false) });
                }
            }
        }
        readings
    }

    /// The lemmas that `keep` has something for.
    fn lemmas<'w, T>(&self, word: &'w str, keep: impl Fn(Cow<'w, str>) -> Option<T>) -> Lemmas<T> {
        let spelt = self.spellings.iter().map(|spelling| spelling.lemmas(word).into_iter());
        let spelt = spelt.map(|lemmas| lemmas.filter_map(|lemma| keep(lemma.into())).collect());
        Lemmas { own: keep(word.into()), spelt: spelt.collect() }
    }

    pub(super) fn has_form(&self, head: HeadId, form: Option<usize>, parameters: &Parameters) -> bool {
        let head = self.head(head);
        form.map_or(!head.traits.contains(Traits::BOUND), |form| {
            inflects(&self.forms[form], head, parameters)
        })
    }

    fn reading(&self, head: HeadId, form: Option<usize>, rank: u8) -> Found {
        let mut inflection = Head::default();
        let affixes = form.map_or(0..0, |form| {
            self.classes.apply(&mut inflection, &self.forms[form].layers);
            self.forms[form].affixes.clone()
        });
        Found {
            affixes: affixes.collect(),
            stem: Stem { heads: smallvec![(head, 0)], form },
            lemma: Symbol::default(),
            label: Label::Typed,
            rest: Vec::new(),
            rank: rank.saturating_add(self.head(head).rank).saturating_add(inflection.rank),
            guessed: false,
        }
    }

    /// Whether two entries are for the same word in the same category.
    fn are_rivals(&self, a: &Entry, b: &Entry, parameters: &Parameters) -> bool {
        let category = |entry: &Entry| parameters.terms.cat.bits(self.head(entry.heads.end - 1).features);
        (category(a), a.capital, a.spelling()) == (category(b), b.capital, b.spelling())
    }

    fn is_overridden(&self, entry: &Entry, all: &[&Entry], parameters: &Parameters) -> bool {
        entry.fallback && all.iter().any(|other| !other.fallback && self.are_rivals(entry, other, parameters))
    }

    /// An entry that overrides a fallback still takes from it how common the word is in that category.
    fn attested_rank(&self, entry: &Entry, all: &[&Entry], parameters: &Parameters) -> u8 {
        if entry.fallback
            || entry.capital
            || self.head(entry.heads.end - 1).traits.contains(Traits::CLOSED_CLASS)
        {
            return 0;
        }
        let overridden =
            all.iter().filter(|other| other.fallback && self.are_rivals(entry, other, parameters));
        let rank = overridden.map(|other| other.rank.saturating_add(self.head(other.heads.start).rank)).min();
        rank.unwrap_or(0).min(2).saturating_sub(self.head(entry.heads.end - 1).rank)
    }

    /// Adds a reading, or just its grids where an earlier reading differs in nothing else.
    fn merge(&self, readings: &mut Vec<Found>, new: Found) {
        let id = new.stem.heads[0].0;
        let twin = readings.iter_mut().find(|old| {
            (old.stem.form, old.lemma, &old.affixes, &old.rest)
                == (new.stem.form, new.lemma, &new.affixes, &new.rest)
                && self.head(old.stem.heads[0].0).merges_with(self.head(id))
        });
        let Some(old) = twin else { return readings.push(new) };
        let rank = old.rank.min(new.rank);
        old.stem.heads.iter_mut().for_each(|(_, above)| *above = above.saturating_add(old.rank - rank));
        old.stem.heads.push((id, new.rank - rank));
        old.rank = rank;
    }
}

fn inflects(form: &Form, head: &Head, parameters: &Parameters) -> bool {
    head.classes.contains(&form.class)
        && !head.traits.contains(Traits::UNINFLECTED)
        && parameters.schema.holds(head.features & form.condition)
}
