//! Builds a [`Lexicon`] from the statements of its files, later ones laid over earlier ones.

use std::ops::Range;
use std::sync::Arc;

use regex_lite::Regex;
use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::Resolver;
use super::{
    Derivations, ENTRY_WORDS, Entry, Flags, Form, Give, Guess, HeadId, Lexicon, Names, ROOT, SILENT_HEADS,
    Symbol,
};
use crate::notation::{Description, Listed, Mistake, Statement};
use crate::parameters::Parameters;

/// The most morphemes in one word.
const MORPHEMES: usize = 6;

struct Loader<'s, 'a> {
    lexicon: Lexicon,
    resolver: Resolver<'s, 'a>,
    parameters: &'s Parameters,
    spellings: FxHashMap<&'a str, usize>,
}

type Loaded<'a, T = ()> = Result<T, Mistake<'a>>;

impl Lexicon {
    pub fn load<'a>(files: &[Vec<Statement<'a>>], parameters: &Parameters) -> Loaded<'a, Self> {
        let statements: Vec<_> = files.iter().flatten().collect();
        let resolver = Resolver::new(parameters, &statements)?;
        let mut loader =
            Loader { lexicon: Self::default(), resolver, parameters, spellings: FxHashMap::default() };
        loader.spelling_rules(&statements)?;
        let listed = |statement: &&Statement<'_>| match statement {
            Statement::Entry { words, .. } => words.len(),
            _ => 0,
        };
        loader.lexicon.entries.reserve(statements.iter().map(listed).sum());
        let mut fallback_irregulars = Vec::new();
        for file in files {
            let mut fallback = false;
            for statement in file {
                match statement {
                    Statement::Fallback => fallback = true,
                    Statement::Irregular { spellings, rows } if fallback => {
                        fallback_irregulars.push((spellings, rows));
                    }
                    _ => loader.statement(statement, fallback)?,
                }
            }
        }
        for (spellings, rows) in fallback_irregulars {
            loader.irregular(spellings, rows, true)?;
        }
        let Loader { mut lexicon, resolver, .. } = loader;
        lexicon.index_entries();
        let derivations = Derivations {
            object_case: resolver.named_phrase("object-case")?,
            demoted_subject: resolver.named_phrase("demoted-subject")?,
            stranded: resolver.named_phrase("stranded-preposition")?,
            impersonal_subject: resolver.named_phrase("impersonal-subject")?,
            clausal_subject: resolver.named_phrase("clausal-subject")?,
            shared_object: resolver.named_phrase("shared-object")?,
            shifted_object: resolver.named_phrase("shifted-object")?,
        };
        Ok(Self { derivations, classes: resolver.classes, ..lexicon })
    }
}

impl<'a> Loader<'_, 'a> {
    fn spelling_rules(&mut self, statements: &[&Statement<'a>]) -> Loaded<'a> {
        let mut sets = FxHashMap::default();
        for statement in statements {
            match statement {
                Statement::Letters { name, letters } => drop(sets.insert(*name, *letters)),
                Statement::Spelling { name, rules } => {
                    let all = &mut self.lexicon.spellings;
                    let index = *self.spellings.entry(name).or_insert(all.len());
                    all.resize_with(self.spellings.len(), Default::default);
                    all[index].set_rules(rules, &sets).map_err(|(rule, why)| Mistake::new(rule, why))?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn spelling(&self, name: &'a str) -> Loaded<'a, usize> {
        self.spellings
            .get(name)
            .copied()
            .ok_or_else(|| Mistake::new(name, format!("there is no spelling `{name}`")))
    }

    fn heads(&mut self, descriptions: &[Description<'a>]) -> Loaded<'a, Range<HeadId>> {
        if let Some(extra) = descriptions.get(MORPHEMES) {
            return Err(Mistake::new(extra.text, format!("a word has at most {MORPHEMES} morphemes")));
        }
        let start = self.lexicon.heads.len() as HeadId;
        for description in descriptions {
            self.lexicon.heads.push(self.resolver.head(description)?);
        }
        Ok(start..self.lexicon.heads.len() as HeadId)
    }

    fn statement(&mut self, statement: &Statement<'a>, fallback: bool) -> Loaded<'a> {
        match statement {
            Statement::Entry { morphemes, words } => {
                let heads = self.heads(morphemes)?;
                if let Some(long) = words.iter().find(|word| {
                    word.spelling.len() > 2 * ENTRY_WORDS
                        && word.spelling.split_whitespace().nth(ENTRY_WORDS).is_some()
                }) {
                    return Err(Mistake::new(
                        long.spelling,
                        format!("an entry has at most {ENTRY_WORDS} words"),
                    ));
                }
                words.iter().for_each(|word| self.entry(word, heads.clone(), fallback));
            }
            Statement::Remove(words) => {
                for word in words {
                    let word = Symbol::of(word.spelling);
                    self.lexicon.entries.retain(|entry| entry.word != word);
                }
            }
            Statement::Silent { name, description } => {
                self.lexicon.silent.retain(|(earlier, _)| earlier != name);
                if self.lexicon.silent.len() == SILENT_HEADS {
                    return Err(Mistake::new(
                        name,
                        format!("a language has at most {SILENT_HEADS} silent heads"),
                    ));
                }
                if description.text != "none" {
                    let head = self.heads(std::slice::from_ref(description))?.start;
                    if *name == ROOT {
                        // The utterance comes before its first word, whatever the head direction.
                        let grids = self.lexicon.heads[head as usize].grids.iter_mut();
                        let places = grids.flat_map(|(grid, _)| &mut Arc::make_mut(grid).complements);
                        places.flat_map(|place| &mut place.gives).for_each(|give| give.flags |= Flags::RIGHT);
                    }
                    self.lexicon.silent.push(((*name).to_owned(), head));
                }
            }
            Statement::Form { of, spelling, morphemes } => {
                let Some((stem, affixes)) = morphemes.split_last() else { return Ok(()) };
                let mut condition = Give { value: self.parameters.schema.any, ..Give::default() };
                self.resolver.narrow(&mut condition, &of.attributes)?;
                let form = Form {
                    class: self.resolver.class(of.name)?,
                    condition: condition.value,
                    spelling: spelling.map(|name| self.spelling(name)).transpose()?,
                    affixes: self.heads(affixes)?,
                    layers: self.resolver.layers(stem)?,
                };
                self.lexicon.forms.push(form);
            }
            Statement::Irregular { spellings, rows } => self.irregular(spellings, rows, false)?,
            Statement::Clitics(words) => {
                for word in words.iter().map(|word| word.spelling.to_lowercase()) {
                    match word.strip_suffix('-') {
                        Some(proclitic) => self.lexicon.proclitics.push(proclitic.to_owned()),
                        None => self.lexicon.clitics.push(word),
                    }
                }
            }
            Statement::Guess { reported, description, patterns } => {
                let patterns = patterns.iter().map(|Listed { spelling, .. }| {
                    Regex::new(&format!("^(?:{spelling})$"))
                        .map_err(|why| Mistake::new(spelling, format!("not a regular expression: {why}")))
                });
                let patterns = patterns.collect::<Result<_, _>>()?;
                let head = self.heads(std::slice::from_ref(description))?.start;
                self.lexicon.guesses.push(Guess { head, patterns, reported: *reported });
            }
            _ => {}
        }
        Ok(())
    }

    fn entry(&mut self, word: &Listed<'a>, heads: Range<HeadId>, fallback: bool) {
        let first = &word.spelling[..word.spelling.bytes().take_while(|&byte| byte != b' ').count()];
        let is_plain = fallback && first.len() == word.spelling.len() && word.lemma.is_none();
        let names = (!is_plain).then(|| {
            let spelling = (first != word.spelling).then(|| word.spelling.into());
            Box::new(Names { word: first.to_lowercase(), spelling, lemma: word.lemma.map(Box::from) })
        });
        let entry = Entry {
            word: Symbol::of(first),
            heads,
            next: 0,
            rank: word.rank,
            capital: first.starts_with(char::is_uppercase),
            fallback,
            names,
        };
        self.lexicon.entries.push(entry);
    }

    fn irregular(&mut self, names: &[&'a str], rows: &[Vec<&'a str>], fallback: bool) -> Loaded<'a> {
        let spellings = names.iter().map(|name| self.spelling(name)).collect::<Result<Vec<_>, _>>()?;
        let mut added = FxHashSet::default();
        for row in rows.iter().flat_map(|row| row.chunks(names.len() + 1)) {
            if row.len() <= names.len() {
                let why = format!("a row is a lemma and its forms for {}", names.join(", "));
                return Err(Mistake::new(row[0], why));
            }
            let lemma = row[0].to_lowercase();
            for (&index, forms) in spellings.iter().zip(&row[1..]) {
                let spelling = &mut self.lexicon.spellings[index];
                if !fallback || !spelling.is_irregular(&lemma) || added.contains(&(index, row[0])) {
                    spelling.add_irregular(&lemma, &forms.to_lowercase());
                    added.insert((index, row[0]));
                }
            }
        }
        Ok(())
    }
}
