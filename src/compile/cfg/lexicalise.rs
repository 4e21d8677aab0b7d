//! Builds the trees. Each follows heads down from a category; the other children are substitution nodes.
//!
//! A path of heads that reaches a word without repeating a category is an initial tree, and one that returns to
//! its first category is an auxiliary tree. To give each context-free tree just one derivation, a loop is always
//! cut out at its highest category: what adjoins at a node must avoid the categories above it on the path.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::mem::replace;

use rustc_hash::FxHashMap;

use super::nltk::{Cfg, Symbol};
use super::normalise::{Child, Expansion, graft};
use super::{MAX_NODES, too_large};
use crate::Result;
use crate::compile::Compiled;
use crate::tag::write::Writer;
use crate::tag::{Adjunction, Kind, Tree};

/// A category and the index of one of its expansions.
type Step = (usize, usize);

/// A category, and the others that a loop through it must avoid.
type Context = (usize, BTreeSet<usize>);

#[derive(Clone)]
struct Draft {
    tree: Tree,
    /// The nodes where trees may adjoin, with the number of their context.
    sites: Vec<(usize, usize)>,
    /// The lexical expansion whose words anchor the tree.
    family: Option<Step>,
    rules: Vec<usize>,
    /// For an auxiliary tree, the context that it adjoins in.
    context: Option<usize>,
}

struct Lexicaliser<'a> {
    cfg: &'a Cfg<'a>,
    expansions: &'a [Vec<Expansion<'a>>],
    /// For each category, those that it is the head of.
    mothers: Vec<Vec<usize>>,
    contexts: Vec<Context>,
    numbers: FxHashMap<Context, usize>,
    /// The categories that need initial trees, in the order found.
    wanted: Vec<usize>,
    is_wanted: Vec<bool>,
    /// For each category, the number of the search that holds it as met. Each search takes a new number.
    met: Vec<usize>,
    search: usize,
    /// Steps of search and nodes built; a node costs `NODE`.
    spent: usize,
}

/// How many steps of search cost as much as a node.
const NODE: usize = 20;

fn head(expansion: &Expansion<'_>) -> Option<usize> {
    let Expansion::Phrasal { children, heads, .. } = expansion else { return None };
    if let Child::Overt(Symbol::Category(category)) = children[heads[0]] { Some(category) } else { None }
}

impl Lexicaliser<'_> {
    fn spend(&mut self, amount: usize) -> Result<()> {
        self.spent += amount;
        if self.spent > NODE * MAX_NODES { Err(too_large()) } else { Ok(()) }
    }

    /// The paths of heads from a category that repeat none and meet none of `avoided`: back to it, or to a word.
    fn paths(&mut self, from: usize, avoided: &BTreeSet<usize>, looping: bool) -> Result<Vec<Vec<Step>>> {
        let (mut found, mut path) = (Vec::new(), vec![(from, 0)]);
        self.search += 1;
        avoided.iter().chain([&from]).for_each(|&category| self.met[category] = self.search);
        while let Some(&(category, at)) = path.last() {
            self.spend(1)?;
            match self.expansions[category].get(at).map(head) {
                None => {
                    self.met[category] = 0;
                    path.pop();
                }
                Some(next) if next == looping.then_some(from) => {
                    self.spend(path.len() * NODE / 2)?;
                    found.push(path.clone());
                }
                Some(Some(next)) if replace(&mut self.met[next], self.search) != self.search => {
                    path.push((next, 0));
                    continue;
                }
                Some(_) => {}
            }
            path.last_mut().into_iter().for_each(|step| step.1 += 1);
        }
        Ok(found)
    }

    /// The number of a context, narrowed to the avoided categories that a loop could meet last.
    fn context(&mut self, category: usize, above: &BTreeSet<usize>) -> Result<usize> {
        let (mut pending, mut avoided, mut loops) = (vec![category], BTreeSet::new(), false);
        self.search += 1;
        self.met[category] = self.search;
        while let Some(lower) = pending.pop() {
            self.spend(1 + self.mothers[lower].len())?;
            for &mother in &self.mothers[lower] {
                loops |= mother == category;
                if above.contains(&mother) {
                    avoided.insert(mother);
                } else if replace(&mut self.met[mother], self.search) != self.search {
                    pending.push(mother);
                }
            }
        }
        // With no loop left, all such contexts of the category are one.
        if !loops {
            avoided = self.mothers[category].iter().copied().collect();
            self.spend(avoided.len())?;
        }
        Ok(*self.numbers.entry((category, avoided)).or_insert_with_key(|context| {
            self.contexts.push(context.clone());
            self.contexts.len() - 1
        }))
    }

    /// Grows a path from a node. Returns the substitution nodes with their categories, the best head first.
    fn grow(
        &mut self,
        draft: &mut Draft,
        mut node: usize,
        path: &[Step],
        above: &BTreeSet<usize>,
    ) -> Result<Vec<(usize, usize)>> {
        let (mut above, mut slots) = (above.clone(), Vec::new());
        for &(category, at) in path {
            draft.sites.push((node, self.context(category, &above)?));
            above.insert(category);
            let Expansion::Phrasal { rule, children, heads } = &self.expansions[category][at] else {
                draft.tree.nodes[node].kind = Kind::Anchor;
                draft.family = Some((category, at));
                break;
            };
            draft.tree.nodes[node].kind = Kind::Inner;
            draft.rules.push(*rule);
            for child in children {
                match child {
                    Child::Overt(Symbol::Word(word)) => _ = draft.tree.push(node, *word, Kind::Word),
                    Child::Overt(Symbol::Category(c)) => {
                        _ = draft.tree.push(node, self.cfg.name(*c), Kind::Substitution)
                    }
                    Child::Silent(subtree) => graft(&mut draft.tree, node, subtree),
                }
            }
            let made = &draft.tree.nodes[node].children;
            for &other in &heads[1..] {
                if let Child::Overt(Symbol::Category(category)) = children[other] {
                    slots.push((made[other], category));
                }
            }
            node = made[heads[0]];
        }
        if draft.tree.nodes[node].kind == Kind::Substitution {
            draft.tree.nodes[node].kind = Kind::Foot;
        }
        self.spend(draft.tree.nodes.len() * NODE)?;
        Ok(slots)
    }

    fn want(&mut self, slots: &[(usize, usize)]) {
        let new = slots.iter().map(|slot| slot.1).filter(|&c| !replace(&mut self.is_wanted[c], true));
        self.wanted.extend(new);
    }

    /// Adds a copy of a draft for each path from one of its nodes to a word.
    fn anchor(
        &mut self,
        draft: &Draft,
        (node, category): (usize, usize),
        drafts: &mut Vec<Draft>,
    ) -> Result<()> {
        for path in self.paths(category, &BTreeSet::new(), false)? {
            let mut draft = draft.clone();
            let slots = self.grow(&mut draft, node, &path, &BTreeSet::new())?;
            self.want(&slots);
            drafts.push(draft);
        }
        Ok(())
    }

    fn drafts(&mut self) -> Result<Vec<Draft>> {
        let cfg = self.cfg;
        let bare = |category, context| {
            let tree = Tree::new(cfg.name(category), Kind::Inner);
            Draft { tree, sites: Vec::new(), family: None, rules: Vec::new(), context }
        };
        self.want(&[(Tree::ROOT, cfg.start)]);
        let (mut drafts, mut categories, mut contexts) = (Vec::new(), 0, 0);
        loop {
            if let Some(&category) = self.wanted.get(categories) {
                self.anchor(&bare(category, None), (Tree::ROOT, category), &mut drafts)?;
                categories += 1;
                continue;
            }
            let Some((category, avoided)) = self.contexts.get(contexts).cloned() else { return Ok(drafts) };
            for path in self.paths(category, &avoided, true)? {
                let mut draft = bare(category, Some(contexts));
                let slots = self.grow(&mut draft, Tree::ROOT, &path, &avoided)?;
                // A loop is no chain, so if it has no word it has a child to get one from.
                match slots.split_first().filter(|_| draft.tree.find(Kind::Word).is_none()) {
                    Some((&slot, others)) => {
                        self.want(others);
                        self.anchor(&draft, slot, &mut drafts)?;
                    }
                    None => {
                        self.want(&slots);
                        drafts.push(draft);
                    }
                }
            }
            contexts += 1;
        }
    }

    /// Writes each site's context as an adjunction constraint, where its label alone would allow more.
    fn constrain(&mut self, drafts: &mut [Draft], names: &[String]) -> Result<()> {
        let (mut members, mut totals) =
            (vec![Vec::new(); self.contexts.len()], vec![0; self.expansions.len()]);
        for (context, name) in
            drafts.iter().zip(names).filter_map(|(draft, name)| Some((draft.context?, name)))
        {
            members[context].push(name.clone());
            totals[self.contexts[context].0] += 1;
        }
        for draft in drafts {
            for &(node, context) in &draft.sites {
                if members[context].len() < totals[self.contexts[context].0] {
                    self.spend(members[context].len() * NODE / 4)?;
                    draft.tree.nodes[node].adjunction =
                        Adjunction { obligatory: false, only: Some(members[context].clone()) };
                }
            }
        }
        Ok(())
    }
}

pub(super) fn trees(cfg: &Cfg<'_>, expansions: &[Vec<Expansion<'_>>]) -> Result<Compiled> {
    let mut mothers = vec![Vec::new(); expansions.len()];
    for (mother, own) in expansions.iter().enumerate() {
        own.iter()
            .filter_map(head)
            .collect::<BTreeSet<_>>()
            .into_iter()
            .for_each(|head| mothers[head].push(mother));
    }
    let (contexts, numbers, wanted, search, spent) = Default::default();
    let (is_wanted, met) = (vec![false; expansions.len()], vec![0; expansions.len()]);
    let mut lexicaliser =
        Lexicaliser { cfg, expansions, mothers, contexts, numbers, wanted, is_wanted, met, search, spent };
    let mut drafts = lexicaliser.drafts()?;
    let name = |(at, draft): (usize, &Draft)| {
        format!("{}{}", if draft.context.is_some() { "beta" } else { "alpha" }, at + 1)
    };
    let names: Vec<_> = drafts.iter().enumerate().map(name).collect();
    lexicaliser.constrain(&mut drafts, &names)?;

    let (mut writer, mut explanation) = (Writer::new(cfg.name(cfg.start)), String::new());
    let mut families = BTreeMap::<_, Vec<_>>::new();
    for (draft, name) in drafts.iter().zip(&names) {
        match draft.family {
            Some(step) => families.entry(step).or_default().push((name.as_str(), &draft.tree)),
            None => writer.tree(name, &draft.tree),
        }
        _ = writeln!(explanation, "{name}: {}", draft.tree);
        draft
            .rules
            .iter()
            .for_each(|&rule| _ = writeln!(explanation, "  rule: {}", cfg.describe(&cfg.rules[rule])));
        explanation.push('\n');
    }
    for ((category, at), trees) in families {
        if let Expansion::Lexical(words) = &expansions[category][at] {
            writer.family(&format!("{}-words", cfg.name(category)), trees, words);
        }
    }
    Ok(Compiled { text: writer.finish(), explanation, trees: drafts.len(), warnings: Vec::new() })
}
