//! Words as the engine sees them: ranked readings of projected morphemes. Each is worked out once.

use std::sync::Arc;

use smallvec::SmallVec;

use super::Grammar;
use super::silent::Affordable;
use crate::cost::RANK;
use crate::features::Features;
use crate::lexicon::{Casing, Flags, Found, Label, Relation, Stem, Symbol, Traits};
use crate::projection::{Bid, Corner, Projection, Under};
use crate::text::{WORD_LIMIT, fold};

#[derive(Debug, Clone)]
pub(crate) struct Morpheme {
    pub projection: Arc<Projection>,
    pub features: Features,
    pub lemma: Symbol,
    pub label: Label,
}

impl Word {
    /// Whether the lexicon has nothing to say of it.
    pub fn is_unknown(&self) -> bool {
        self.readings.is_empty() && !self.ignored
    }
}

/// Enough of a head, or of several together, to tell that it cannot attach at some point.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Glance {
    pub fits: Corner,
    pub takes: Corner,
    pub bids: [Bid; 2],
    pub categories: u32,
    pub head_final: bool,
}

impl Glance {
    fn or(self, other: Self) -> Self {
        Self {
            fits: self.fits | other.fits,
            takes: self.takes | other.takes,
            bids: [0, 1].map(|at| self.bids[at].or(other.bids[at])),
            categories: self.categories | other.categories,
            head_final: self.head_final | other.head_final,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Reading {
    /// Of its first morpheme.
    pub glance: Glance,
    /// In the order in which they reach the engine.
    pub morphemes: SmallVec<[Morpheme; 2]>,
    /// If the word has moved, the morphemes that its trace stands for.
    pub moved: Vec<Morpheme>,
    pub cost: u32,
}

#[derive(Debug, Default)]
pub(crate) struct Word {
    /// Of all its readings together.
    pub glance: Glance,
    pub readings: Vec<Reading>,
    pub under: Under,
    /// The same heads, with the trace stack empty and not.
    pub affordable: [Affordable; 2],
    pub guessed: bool,
    /// Whether it may be plain punctuation.
    pub is_mark: bool,
    /// Whether some reading takes the place of the phrase to its left.
    pub displaces: bool,
    /// Whether some reading conjoins phrases that share an object.
    pub shares_object: bool,
    /// Whether the grammar passes over it, as over a quotation mark.
    pub ignored: bool,
    /// The multi-word entries that it begins, by their further words.
    pub longer: Vec<(Vec<Symbol>, Word)>,
}

impl Grammar {
    /// Splits a text into the words and punctuation marks that a [`Parser`](crate::Parser) is fed.
    pub fn words<'t>(&self, text: &'t str) -> Vec<&'t str> {
        crate::text::words(text, &|word| self.lexicon.lists(word))
    }

    /// An unlisted word as a host and the clitic at its end.
    pub(crate) fn split_clitic<'w>(&self, word: &'w str) -> Option<(&'w str, &'w str)> {
        if word.len() == 1
            || word.bytes().all(|byte| byte.is_ascii_alphanumeric())
            || self.lexicon.lists(&fold(word))
        {
            return None;
        }
        let mut splits = word.char_indices().skip(1).map(|(at, _)| word.split_at(at));
        splits.find(|(_, end)| self.lexicon.clitics.iter().any(|clitic| *clitic == fold(end)))
    }

    /// An unlisted word as a proclitic and the listed word that it leans on.
    pub(crate) fn split_proclitic<'w>(&self, word: &'w str) -> Option<(&'w str, &'w str)> {
        let is_listed = |word: &str| {
            let Word { readings, guessed, .. } = self.word(&fold(word), Casing::Lower);
            !guessed && !readings.is_empty()
        };
        let proclitics = self.lexicon.proclitics.iter();
        let mut splits =
            proclitics.filter_map(|clitic| Some((word.get(..clitic.len())?, word.strip_prefix(&**clitic)?)));
        splits.find(|(_, host)| is_listed(host) && !is_listed(word))
    }

    /// The readings of a folded word; none if it is neither listed nor guessed.
    pub(crate) fn word(&self, lower: &str, casing: Casing) -> &Word {
        let known = &self.listed[casing as usize];
        if let Some(word) = known.get(lower) {
            return word;
        }
        let Self { lexicon, parameters, .. } = self;
        let mut found =
            if lower.len() > WORD_LIMIT { Vec::new() } else { lexicon.look_up(lower, casing, parameters) };
        if found.iter().any(|one| one.rest.is_empty()) {
            if casing == Casing::Capital
                && !lexicon.lists_capital(lower)
                && lexicon.nouns(lower, parameters).is_empty()
            {
                found.extend(lexicon.guess(lower, true, parameters));
            }
            return known.insert(lower.to_owned(), Box::new(self.build_word(&found, false)));
        }
        if lower.len() <= WORD_LIMIT {
            found.extend(lexicon.guesses(lower, casing, parameters));
        }
        // Unlisted words are kept by their readings, of which there are few, and not by their spelling.
        let guessed = found.iter().any(|one| one.guessed);
        self.unlisted.get(&found).unwrap_or_else(|| {
            let word = self.build_word(&found, guessed);
            self.unlisted.insert(found, Box::new(word))
        })
    }

    fn build_word(&self, found: &[Found], guessed: bool) -> Word {
        let (single, mut phrases): (Vec<&Found>, Vec<&Found>) =
            found.iter().partition(|one| one.rest.is_empty());
        phrases.sort_by_key(|one| &one.rest);
        let longer = phrases
            .chunk_by(|a, b| a.rest == b.rest)
            .map(|same| (same[0].rest.clone(), self.build_readings(same)));
        Word { guessed, longer: longer.collect(), ..self.build_readings(&single) }
    }

    fn build_readings(&self, found: &[&Found]) -> Word {
        let mut readings: Vec<Reading> = found.iter().map(|one| self.reading(one)).collect();
        let moved: Vec<_> = readings.iter().flat_map(|reading| self.movements(reading)).collect();
        readings.extend(moved);
        readings.retain(|reading| reading.morphemes.iter().all(|one| !one.projection.starts.is_empty()));
        let is_ignored = |reading: &Reading| reading.morphemes[0].projection.traits.contains(Traits::IGNORED);
        let ignored = readings.iter().any(is_ignored);
        readings.retain(|reading| !is_ignored(reading));
        for reading in &mut readings {
            reading.glance = self.glance(&reading.morphemes[0]);
        }
        let is_mark = readings.iter().any(|one| one.morphemes[0].projection.traits.contains(Traits::UNSHOWN));
        let displaces = readings.iter().any(|one| one.morphemes[0].projection.displaces);
        let mut starts = readings.iter().flat_map(|one| one.morphemes[0].projection.starts.iter());
        let shares_object =
            starts.any(|start| start.opening.specifier.as_ref().is_some_and(|give| give.is(Flags::SHARED)));
        let under = self.under(&readings);
        readings.shrink_to_fit();
        Word {
            glance: readings.iter().fold(Glance::default(), |all, one| all.or(one.glance)),
            affordable: under.floors.each_ref().map(|floors| self.affordable(under.heads[0], floors)),
            under,
            readings,
            guessed: false,
            is_mark,
            displaces,
            shares_object,
            ignored,
            longer: Vec::new(),
        }
    }

    pub(super) fn morpheme(&self, stem: &Stem, lemma: Symbol, label: Label) -> Morpheme {
        let projection = self.projector().of_stem(stem, &self.lexicon);
        Morpheme { features: projection.features, projection, lemma, label }
    }

    pub(super) fn glance(&self, morpheme: &Morpheme) -> Glance {
        let Projection { fits, takes, slots, head_final, ref starts, .. } = *morpheme.projection;
        // It takes the place of another phrase, and never looks for one of its own.
        if starts.iter().all(|start| start.specifier() == Some(Relation::Foot)) {
            return Glance::default();
        }
        let bids = slots.map(|values| Bid::new(values, morpheme.lemma));
        Glance {
            fits,
            takes,
            bids,
            categories: self.parameters.terms.cat.bits(morpheme.features),
            head_final,
        }
    }

    /// An affix precedes its stem if it is head-initial, and follows it if it is head-final.
    fn reading(&self, found: &Found) -> Reading {
        let mut morphemes = SmallVec::new();
        morphemes.push(self.morpheme(&found.stem, found.lemma, found.label.clone()));
        for &affix in found.affixes.iter().rev() {
            let name = self.lexicon.head(affix).written.split(' ').next().unwrap_or_default();
            let affix = self.morpheme(&Stem::plain(affix), Symbol::default(), Label::Text(name.into()));
            morphemes.insert(if affix.projection.head_final { morphemes.len() } else { 0 }, affix);
        }
        let cost = u32::from(found.rank) * RANK;
        Reading { glance: Glance::default(), morphemes, moved: Vec::new(), cost }
    }

    /// The word as it stands in each silent head that attracts it.
    fn movements<'a>(&'a self, reading: &'a Reading) -> impl Iterator<Item = Reading> + 'a {
        self.attractors.iter().filter_map(move |Reading { morphemes, cost, .. }| {
            let host = &morphemes[0];
            let give = host.projection.attracts.as_ref()?;
            let fits = |one: &&Morpheme| self.parameters.schema.holds(one.features & give.value);
            let features = host.features.replace(reading.morphemes.iter().find(fits)?.features, give.share);
            let label = reading
                .morphemes
                .iter()
                .map(|one| &one.label)
                .find(|label| matches!(label, Label::Stem(0, rest) if rest.starts_with(' ')));
            let label = label.cloned().unwrap_or(Label::Typed);
            Some(Reading {
                glance: Glance::default(),
                morphemes: [Morpheme { features, label, ..host.clone() }].into_iter().collect(),
                moved: reading.morphemes.to_vec(),
                cost: reading.cost + cost,
            })
        })
    }
}
