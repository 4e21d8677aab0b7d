//! Reads the statements of a `.tag` file and checks that its names refer to something.

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::check::Supply;
use super::cursor::{Cursor, Source, skip_line_comments};
use super::grammar::{Component, Entry, Frame, Link, MAX_COPIES, TreeSet};
use super::read_tree::{self, Features, choices, name, name_token};
use super::{Grammar, Kind, Tree};
use crate::Result;

/// The version of the format that this reader knows.
pub(super) const VERSION: &str = "1";

/// How many doubts about one file are reported.
pub(super) const MAX_WARNINGS: usize = 100;

struct Reader<'a> {
    cursor: Cursor<'a>,
    grammar: Grammar,
    start: Option<usize>,
    names: FxHashSet<String>,
    /// Where each node of each component of each set is written.
    nodes: Vec<Vec<Vec<usize>>>,
    /// Where each entry's family is written.
    entries: Vec<usize>,
}

pub(super) fn grammar(source: Source<'_>) -> Result<Grammar> {
    let cursor = Cursor::new(source, |text| skip_line_comments(text, '#'));
    let (grammar, start, names, nodes, entries) = Default::default();
    let mut reader = Reader { cursor, grammar, start, names, nodes, entries };
    while !reader.cursor.peek().is_empty() {
        reader.statement()?;
    }
    reader.check_entries()?;
    reader.check_constraints()?;
    reader.finish()
}

impl Reader<'_> {
    fn keyword(&mut self, allowed: &[&'static str], what: &str) -> Result<&'static str> {
        if self.cursor.peek().starts_with(']') {
            return Err(self.cursor.error("this `]` closes nothing"));
        }
        let known = nom::combinator::map_opt(name_token, |word| allowed.iter().copied().find(|k| *k == word));
        self.cursor.take(known).ok_or_else(|| self.cursor.expected(what))
    }

    fn statement(&mut self) -> Result<()> {
        let (at, source) = (self.cursor.offset(), self.cursor.source);
        let keywords = ["version", "start", "tree", "set", "family", "word"];
        match self.keyword(&keywords, "`start`, `tree`, `set`, `family` or `word`")? {
            "version" => match name(&mut self.cursor, "a version")?.as_str() {
                VERSION => Ok(()),
                other => Err(source.error(at, format!("this program reads version {VERSION}, not {other}"))),
            },
            "start" if self.start.is_some() => Err(source.error(at, "the start category is declared twice")),
            "start" => {
                self.start = Some(self.cursor.offset());
                self.grammar.start = name(&mut self.cursor, "a category")?;
                Ok(())
            }
            "family" => {
                let family = self.new_name("")?;
                self.cursor.expect("{")?;
                while !self.cursor.eat("}") {
                    let keyword = self.keyword(&["tree", "set"], "`tree`, `set` or `}`")?;
                    self.member(keyword, Some(&family))?;
                }
                Ok(())
            }
            "word" => self.entry(),
            keyword => self.member(keyword, None),
        }
    }

    fn new_name(&mut self, prefix: &str) -> Result<String> {
        let at = self.cursor.offset();
        let name = format!("{prefix}{}", name(&mut self.cursor, "a name")?);
        if !self.names.insert(name.clone()) {
            return Err(self.cursor.source.error(at, format!("`{name}` is defined twice")));
        }
        Ok(name)
    }

    /// Reads a tree or a set.
    fn member(&mut self, keyword: &str, family: Option<&str>) -> Result<()> {
        let (at, source) = (self.cursor.offset(), self.cursor.source);
        let name = self.new_name("")?;
        let (sets, offsets) = if keyword == "set" {
            self.set(name, family, at)?
        } else {
            let read = read_tree::tree(&mut self.cursor)?;
            (vec![TreeSet::single(name, family, read.tree)], vec![read.offsets])
        };
        for set in sets {
            if let (None, Some((part, node))) = (set.find(Kind::Anchor), set.find(Kind::Coanchor)) {
                return Err(source.error(offsets[part][node], "a co-anchor needs an anchor beside it"));
            }
            self.grammar.sets.push(set);
            self.nodes.push(offsets.clone());
        }
        Ok(())
    }

    fn set(
        &mut self,
        name: String,
        family: Option<&str>,
        at: usize,
    ) -> Result<(Vec<TreeSet>, Vec<Vec<usize>>)> {
        let source = self.cursor.source;
        let family = family.unwrap_or(&name).to_owned();
        let mut set = TreeSet { name: name.clone(), family, components: Vec::new(), links: Vec::new() };
        let (mut offsets, mut variables) = (Vec::new(), BTreeMap::<_, Vec<_>>::new());
        self.cursor.expect("{")?;
        while !self.cursor.eat("}") {
            if self.keyword(&["tree", "link"], "`tree`, `link` or `}`")? == "link" {
                let link = self.link(&set)?;
                set.links.push(link);
                continue;
            }
            let name = self.new_name(&format!("{name}."))?;
            let read = read_tree::tree(&mut self.cursor)?;
            if read.tree.root().kind() == Kind::Empty {
                return Err(
                    source.error(read.offsets[Tree::ROOT], "a tree of a set needs a category at its root")
                );
            }
            for (variable, value) in read.variables {
                variables.entry(variable).or_default().push((offsets.len(), value));
            }
            set.components.push(Component { name, tree: read.tree, interface: None });
            offsets.push(read.offsets);
        }
        let refuse = |why: &str| source.error(at, format!("the set `{name}` {why}"));
        match set.components.iter().filter(|part| part.tree.find(Kind::Anchor).is_some()).count() {
            0 if set.find(Kind::Word).is_none() => {
                return Err(refuse("has no word, so its uses have no bound"));
            }
            0 | 1 => {}
            _ => return Err(refuse("has more than one anchor")),
        }
        // Link counters do not carry features, so a value that two trees share is fixed in each copy of the set.
        variables.retain(|_, places| places.len() > 1);
        let shared = variables.keys().map(|name| format!("?{name}")).collect::<Vec<_>>().join(", ");
        let groups: Vec<_> = variables.into_values().collect();
        match set.multiplied(&groups) {
            Some(copies) if copies.is_empty() => Err(refuse(&format!("gives {shared} values that clash"))),
            Some(copies) => Ok((copies, offsets)),
            None => Err(refuse(&format!(
                "shares {shared} between trees; list each one's atoms, as in `?n&sg|pl`, \
                 in at most {MAX_COPIES} combinations"
            ))),
        }
    }

    /// Reads `TREE dominates TREE:NODE`.
    fn link(&mut self, set: &TreeSet) -> Result<Link> {
        let (at, source) = (self.cursor.offset(), self.cursor.source);
        let from = self.component(set)?;
        self.keyword(&["dominates"], "`dominates`")?;
        let to = self.component(set)?;
        let mut node = Tree::ROOT;
        if self.cursor.eat(":") {
            let (at, part) = (self.cursor.offset(), &set.components[to]);
            let name = name(&mut self.cursor, "a node's name")?;
            let missing = || source.error(at, format!("{} has no node named `{name}`", part.name));
            node = part.tree.named(&name).ok_or_else(missing)?;
        }
        let upper = &set.components[from];
        if !upper.tree.is_auxiliary() {
            return Err(source.error(at, format!("a link starts at a foot, and {} has none", upper.name)));
        }
        if from == to {
            return Err(source.error(at, "a link must lead to another tree of the set"));
        }
        Ok(Link { from, to, node })
    }

    fn component(&mut self, set: &TreeSet) -> Result<usize> {
        let at = self.cursor.offset();
        let name = format!("{}.{}", set.name, name(&mut self.cursor, "a tree's name")?);
        let found = set.components.iter().position(|part| part.name == name);
        found.ok_or_else(|| self.cursor.source.error(at, format!("`{name}` is not defined above this link")))
    }

    /// Reads `WORD FAMILY {features} (node=word {features}) …`.
    fn entry(&mut self) -> Result<()> {
        let cursor = &mut self.cursor;
        let word = name(cursor, "a word")?;
        self.entries.push(cursor.offset());
        let mut frame = Frame { family: name(cursor, "a family")?, ..Frame::default() };
        let mut own = Features::default();
        let root = own.structure(cursor, 0)?.unwrap_or_else(|| own.store.any());
        while cursor.eat("(") {
            let node = name(cursor, "a node's name")?;
            if cursor.eat("=") {
                frame.coanchors.push((node.clone(), choices(cursor, "a word")?));
            }
            let (at, mut features) = (cursor.offset(), Features::default());
            let sides = features.sides(cursor)?;
            if features.variables.keys().any(|name| own.variables.insert(name.clone(), root).is_some()) {
                return Err(cursor
                    .source
                    .error(at, "an entry cannot share a variable between nodes; the tree can"));
            }
            frame.equations.push((node, features.store.extract_sides(sides)));
            cursor.expect(")")?;
        }
        let features = Arc::new(own.store.extract(&[root]));
        self.grammar.entries.push(Entry { word, features, frame: Arc::new(frame) });
        Ok(())
    }

    fn check_entries(&self) -> Result<()> {
        let mut families: FxHashMap<&str, Vec<&TreeSet>> = FxHashMap::default();
        self.grammar.sets.iter().for_each(|set| families.entry(&set.family).or_default().push(set));
        for (Entry { frame, .. }, &at) in self.grammar.entries.iter().zip(&self.entries) {
            let refuse = |why: String| Err(self.cursor.source.error(at, why));
            let family = &frame.family;
            let Some(sets) = families.get(family.as_str()) else {
                return refuse(format!("the family `{family}` is not defined, or has no trees"));
            };
            let parts = || sets.iter().flat_map(|set| &set.components);
            let mut named = frame.equations.iter().map(|(name, _)| name);
            if let Some(name) = named.find(|name| parts().all(|part| part.tree.named(name).is_none())) {
                return refuse(format!("no tree of `{family}` has a node named `{name}`"));
            }
            if !sets.iter().any(|set| frame.fits(set)) {
                return refuse(format!(
                    "no tree of `{family}` has an anchor and just this entry's co-anchors"
                ));
            }
        }
        Ok(())
    }

    /// Every name in a selective constraint must stand for a tree that could adjoin there.
    fn check_constraints(&self) -> Result<()> {
        let mut adjoinable = FxHashSet::default();
        for set in &self.grammar.sets {
            for part in set.components.iter().filter(|part| part.tree.is_auxiliary()) {
                adjoinable
                    .extend([&set.family, &set.name, &part.name].map(|n| (n, part.tree.root().label())));
            }
        }
        let parts = self.grammar.sets.iter().flat_map(|set| &set.components);
        let nodes = parts.flat_map(|part| &part.tree.nodes).zip(self.nodes.iter().flatten().flatten());
        for (node, &at) in nodes {
            let mut names = node.adjunction.only.iter().flatten();
            if let Some(name) = names.find(|&name| !adjoinable.contains(&(name, node.label.as_str()))) {
                let message = format!("`{name}` names no auxiliary tree with the root `{}`", node.label);
                return Err(self.cursor.source.error(at, message));
            }
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Grammar> {
        let source = self.cursor.source;
        let start =
            self.start.ok_or_else(|| source.error(0, "no start category; add a line such as `start S`"))?;
        let supply = Supply::of(&self.grammar);
        supply.check_start(&self.grammar).map_err(|why| source.error(start, why))?;
        let gaps = supply.gaps(&self.grammar).into_iter();
        let gaps = gaps.map(|(set, part, fault)| (self.nodes[set][part][fault.node], fault.message));
        let mut used: FxHashSet<_> = self.grammar.entries.iter().map(|entry| &entry.frame.family).collect();
        let idle = self.grammar.sets.iter().zip(&self.nodes).filter_map(|(set, offsets)| {
            let (part, node) = set.find(Kind::Anchor).filter(|_| used.insert(&set.family))?;
            Some((offsets[part][node], format!("no word anchors `{}`", set.family)))
        });
        let warnings =
            gaps.chain(idle).take(MAX_WARNINGS).map(|(at, message)| source.error(at, message)).collect();
        self.grammar.warnings = warnings;
        Ok(self.grammar)
    }
}
