//! The schemata, selector features and lexical types of an HPSG (sections 2 and 3.1).

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Budget;
use super::tdl::{Definition, File, Selector, Status};
use super::types::Hierarchy;
use crate::Result;
use crate::tag::Symbol;
use crate::tag::cursor::Source;
use crate::tag::features::{Graph, Store, Value};

/// How many lexical rules may apply to one entry in a row.
const MAX_LEXICAL_RULES: usize = 20;

pub(super) struct Rule<'a> {
    pub(super) definition: &'a Definition,
    /// The mother without her daughters, and then the daughters in their order.
    pub(super) graph: Graph,
}

pub(super) struct Schema<'a> {
    pub(super) rule: Rule<'a>,
    /// Which daughter is the selector daughter, from 0.
    pub(super) selector: usize,
    /// The selector features that it reduces.
    pub(super) reduces: Vec<usize>,
}

/// The entries that differ only in their spelling.
pub(super) struct LexicalType<'a> {
    pub(super) first: &'a Definition,
    pub(super) words: Vec<String>,
    /// The sign itself and what lexical rules make of it, each with the rules applied.
    pub(super) signs: Vec<(Graph, Vec<&'a str>)>,
}

pub(super) struct Hpsg<'a> {
    pub(super) source: Source<'a>,
    pub(super) budget: &'a Budget,
    pub(super) types: Hierarchy<'a>,
    /// The paths to the selector features.
    pub(super) features: Vec<Vec<Symbol>>,
    pub(super) label: Option<Vec<Symbol>>,
    pub(super) schemata: Vec<Schema<'a>>,
    pub(super) lexicon: Vec<LexicalType<'a>>,
    /// What a whole sentence may be.
    pub(super) roots: Vec<Rule<'a>>,
    first: Symbol,
    pub(super) rest: Symbol,
}

impl<'a> Hpsg<'a> {
    pub(super) fn new(source: Source<'a>, file: &'a File, budget: &'a Budget) -> Result<Self> {
        let types = Hierarchy::new(source, file, budget)?;
        let (features, label, schemata, lexicon, roots) = Default::default();
        let (first, rest) = (Symbol::new("FIRST"), Symbol::new("REST"));
        let mut hpsg = Self { source, budget, types, features, label, schemata, lexicon, roots, first, rest };
        hpsg.label = file.label.as_ref().map(|(offset, path)| hpsg.path(path, *offset)).transpose()?;
        let (mut names, mut lexical_rules, mut groups) =
            (FxHashSet::default(), Vec::new(), FxHashMap::default());
        for definition in file.definitions.iter().filter(|definition| definition.status != Status::Type) {
            if !names.insert(&definition.name) {
                return Err(hpsg.fault(definition, "is defined twice"));
            }
            let graph = hpsg.types.expand(definition)?;
            match definition.status {
                Status::Schema => hpsg.add_schema(definition, graph, &file.selectors)?,
                Status::LexicalRule => lexical_rules.push(hpsg.rule(definition, graph)?),
                Status::Entry => hpsg.add_entry(definition, graph, &mut groups)?,
                Status::Root | Status::Type => hpsg.roots.push(Rule { definition, graph }),
            }
        }
        let is_stray =
            |s: &&Selector| hpsg.schemata.iter().all(|schema| schema.rule.definition.name != s.schema);
        if let Some(stray) = file.selectors.iter().find(is_stray) {
            return Err(source
                .error(stray.offset, format!("`{}` is not an instance with the status rule", stray.schema)));
        }
        for (missing, status) in [(hpsg.lexicon.is_empty(), "lex-entry"), (hpsg.roots.is_empty(), "root")] {
            if missing {
                return Err(source.error(
                    0,
                    format!("the grammar has nothing under `:begin :instance :status {status}.`"),
                ));
            }
        }
        (0..hpsg.lexicon.len()).try_for_each(|at| hpsg.apply_lexical_rules(at, &lexical_rules))?;
        Ok(hpsg)
    }

    pub(super) fn fault(&self, definition: &Definition, what: &str) -> crate::Error {
        self.source.error(definition.offset, format!("`{}` {what}", definition.name))
    }

    fn path(&self, names: &[String], offset: usize) -> Result<Vec<Symbol>> {
        names.iter().map(|name| self.types.feature(name, offset)).collect()
    }

    /// The last feature on the path to a selector feature.
    pub(super) fn feature_name(&self, feature: usize) -> &'static str {
        self.features[feature].last().map_or("", |last| last.name())
    }

    /// The cells of a list, and last whatever ends it: `null`, or a list of which nothing is known.
    pub(super) fn cells(&self, store: &Store, list: Value) -> Vec<Value> {
        let mut seen = BTreeSet::new();
        let cells = std::iter::successors(Some(store.find(list)), |&cell| store.get(cell, self.rest));
        cells.take_while(|&cell| seen.insert(cell)).collect()
    }

    fn elements(&self, store: &Store, list: Value) -> Vec<Value> {
        self.cells(store, list).into_iter().filter_map(|cell| store.get(cell, self.first)).collect()
    }

    pub(super) fn is_empty(&self, store: &Store, list: Value) -> bool {
        self.types.is(store, list, "null")
    }

    /// Parts a rule into its mother and daughters. The mother forgets them, so that signs stay finite.
    fn rule(&self, definition: &'a Definition, Graph { mut store, roots }: Graph) -> Result<Rule<'a>> {
        let args = store.get(roots[0], Symbol::new("ARGS"));
        let closed = args
            .filter(|&args| self.cells(&store, args).last().is_some_and(|&end| self.is_empty(&store, end)));
        let daughters = closed.map(|args| self.elements(&store, args)).unwrap_or_default();
        if daughters.is_empty() || definition.status == Status::LexicalRule && daughters.len() > 1 {
            let wanted = if definition.status == Status::Schema { "its daughters" } else { "its one input" };
            return Err(self.fault(definition, &format!("needs ARGS, a closed list of {wanted}")));
        }
        let holds_daughter =
            |value| self.elements(&store, value).into_iter().chain([value]).any(|v| daughters.contains(&v));
        let kept =
            store.arcs(roots[0]).iter().copied().filter(|arc| !holds_daughter(store.find(arc.1))).collect();
        let mother = store.structure(kept).unwrap_or(roots[0]);
        Ok(Rule { definition, graph: store.extract(&[&[mother], &daughters[..]].concat()) })
    }

    fn add_schema(&mut self, definition: &'a Definition, graph: Graph, selectors: &[Selector]) -> Result<()> {
        let [selector] =
            selectors.iter().filter(|selector| selector.schema == definition.name).collect::<Vec<_>>()[..]
        else {
            return Err(self.fault(definition, "needs exactly one `:selector SCHEMA DAUGHTER FEATURE.`"));
        };
        let refuse = |why: String| self.source.error(selector.offset, format!("`{}` {why}", definition.name));
        let (rule, Graph { store, roots }) = (self.rule(definition, graph.clone())?, &graph);
        let daughters = store
            .get(roots[0], Symbol::new("ARGS"))
            .map(|args| self.elements(store, args))
            .unwrap_or_default();
        let named = store.follow(roots[0], &self.path(&selector.daughter, selector.offset)?);
        let place = daughters.iter().position(|&daughter| Some(daughter) == named);
        let place =
            place.ok_or_else(|| refuse(format!("has no {} among its ARGS", selector.daughter.join("."))))?;
        let (mut paths, mut selecting) = (Vec::new(), Vec::new());
        for names in &selector.features {
            let path = self.path(names, selector.offset)?;
            let elements =
                |sign| store.follow(sign, &path).map(|list| self.elements(store, list)).unwrap_or_default();
            let (below, above) = (elements(daughters[place]), elements(roots[0]));
            let count = selecting.len();
            selecting.extend(below.into_iter().filter(|element| !above.contains(element)));
            if selecting.len() == count {
                let why = "the selector daughter's list must have an element that the mother's lacks";
                return Err(refuse(format!(
                    "does not reduce the selector feature {}: {why}",
                    names.join(".")
                )));
            }
            paths.push(path);
        }
        let selected = store.references(selecting);
        for at in (0..daughters.len()).filter(|&at| at != place) {
            if !store
                .references([daughters[at]])
                .iter()
                .zip(&selected)
                .any(|(&own, &other)| own > 0 && other > 0)
            {
                return Err(refuse(format!("does not select its daughter {} by a selector feature", at + 1)));
            }
        }
        let mut reduces = Vec::new();
        for path in paths {
            reduces.push(self.features.iter().position(|known| *known == path).unwrap_or_else(|| {
                self.features.push(path);
                self.features.len() - 1
            }));
        }
        self.schemata.push(Schema { rule, selector: place, reduces });
        Ok(())
    }

    fn add_entry(
        &mut self,
        definition: &'a Definition,
        graph: Graph,
        groups: &mut FxHashMap<Graph, usize>,
    ) -> Result<()> {
        let Graph { mut store, roots } = graph;
        let spellings = ["ORTH", "STEM"].map(Symbol::new);
        let word = spellings.iter().filter_map(|&feature| store.get(roots[0], feature)).find_map(|value| {
            let single = if let [only] = self.elements(&store, value)[..] { only } else { value };
            self.types
                .text(&store, single)
                .filter(|word| !word.is_empty() && !word.contains(char::is_whitespace))
        });
        let word = word.ok_or_else(|| self.fault(definition, "needs ORTH or STEM with exactly one word"))?;
        let kept = store.arcs(roots[0]).iter().copied().filter(|arc| !spellings.contains(&arc.0)).collect();
        let sign = store.structure(kept).unwrap_or(roots[0]);
        let at = *groups.entry(store.extract(&[sign])).or_insert_with_key(|sign| {
            self.lexicon.push(LexicalType {
                first: definition,
                words: Vec::new(),
                signs: vec![(sign.clone(), Vec::new())],
            });
            self.lexicon.len() - 1
        });
        self.lexicon[at].words.push(word.to_owned());
        Ok(())
    }

    fn apply_lexical_rules(&mut self, at: usize, rules: &[Rule<'a>]) -> Result<()> {
        let mut seen = FxHashSet::from_iter([self.lexicon[at].signs[0].0.clone()]);
        let mut pending = vec![0];
        while let Some(input) = pending.pop() {
            for rule in rules {
                let (sign, applied) = &self.lexicon[at].signs[input];
                let mut store = rule.graph.store.clone();
                let daughter = store.load(sign)[0];
                self.budget.copy(store.size())?;
                if !store.unify(rule.graph.roots[1], daughter) {
                    continue;
                }
                let (output, applied) = (
                    store.extract(&rule.graph.roots[..1]),
                    [&applied[..], &[&rule.definition.name]].concat(),
                );
                if !seen.insert(output.clone()) {
                    continue;
                }
                if applied.len() > MAX_LEXICAL_RULES {
                    let entry = &self.lexicon[at].first.name;
                    return Err(self.fault(rule.definition, &format!("applies to `{entry}` without end")));
                }
                self.budget.keep(2 * output.store.size())?;
                pending.push(self.lexicon[at].signs.len());
                self.lexicon[at].signs.push((output, applied));
            }
        }
        Ok(())
    }
}
