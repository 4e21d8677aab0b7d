//! A grammar: tree sets, their families, and the words that anchor them
//! (Schabes, Abeillé and Joshi, section 3; Becker and Rambow, section 2).

use std::path::Path;
use std::sync::Arc;

use super::cursor::Source;
use super::features::{Content, Graph, Value};
use super::{Kind, Symbol, Tree, check, read, xmg};
use crate::text::read_file;
use crate::{Error, Result};

/// How many copies of a tree or set may stand for its choices of category or of shared value.
pub(super) const MAX_COPIES: usize = 256;

/// A tree-adjoining grammar, or a V-TAG, that has passed the checks on loading.
///
/// ```
/// use unadjoin::tag::{Grammar, Kind};
///
/// let grammar = Grammar::from_text("example.tag", "start S tree sleeps [S NP↓ sleeps] tree kim [NP Kim]")?;
/// let (name, tree) = grammar.trees().next().unwrap();
/// assert_eq!(name, "sleeps");
/// assert_eq!(tree.root().children().map(|node| node.kind()).collect::<Vec<_>>(), [Kind::Substitution, Kind::Word]);
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Grammar {
    pub(crate) start: String,
    pub(crate) sets: Vec<TreeSet>,
    pub(crate) entries: Vec<Entry>,
    pub(crate) warnings: Vec<Error>,
}

/// Trees that are used together. An ordinary elementary tree is a set of one.
#[derive(Debug, Clone)]
pub(crate) struct TreeSet {
    pub(crate) name: String,
    /// What lexical entries call the set: its family, or else its own name.
    pub(crate) family: String,
    pub(crate) components: Vec<Component>,
    pub(crate) links: Vec<Link>,
}

#[derive(Debug, Clone)]
pub(crate) struct Component {
    /// `set.tree` for a tree of a larger set.
    pub(crate) name: String,
    pub(crate) tree: Tree,
    /// What an entry's filter is matched against; a value of the tree's store.
    pub(crate) interface: Option<Value>,
}

/// The foot of component `from` must dominate node `node` of component `to`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Link {
    pub(crate) from: usize,
    pub(crate) to: usize,
    pub(crate) node: usize,
}

/// One reading of a word.
#[derive(Debug, Clone)]
pub(crate) struct Entry {
    pub(crate) word: String,
    /// Unified with the anchor's bottom.
    pub(crate) features: Arc<Graph>,
    pub(crate) frame: Arc<Frame>,
}

/// What a lemma asks of the trees that it anchors.
#[derive(Debug, Clone, Default)]
pub(crate) struct Frame {
    pub(crate) family: String,
    /// The label that the anchor must have.
    pub(crate) category: Option<String>,
    pub(crate) filter: Option<Graph>,
    /// For a node's name, the words that may stand under it.
    pub(crate) coanchors: Vec<(String, Vec<String>)>,
    /// For a node's name, a top and a bottom.
    pub(crate) equations: Vec<(String, Graph)>,
}

impl Grammar {
    /// Reads a `.tag` file.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::from_text(&path.display().to_string(), &read_file(path)?)
    }

    /// Reads the text of a `.tag` file; `file` names it in messages.
    pub fn from_text(file: &str, text: &str) -> Result<Self> {
        read::grammar(Source { file, text })
    }

    /// Reads XMG's XML: the trees and, if they have anchors, the lemma and morph files.
    ///
    /// Without a `start` category, it is `s` or `S`.
    pub fn read_xmg(trees: &Path, lexicon: Option<(&Path, &Path)>, start: Option<&str>) -> Result<Self> {
        xmg::grammar(Source { file: &trees.display().to_string(), text: &read_file(trees)? }, lexicon, start)
    }

    /// Reads a file in either format, telling them apart by the first character.
    pub(crate) fn read_any(
        path: &Path,
        lexicon: Option<(&Path, &Path)>,
        start: Option<&str>,
    ) -> Result<Self> {
        let source = Source { file: &path.display().to_string(), text: &read_file(path)? };
        if source.text.trim_start().starts_with('<') {
            return xmg::grammar(source, lexicon, start);
        }
        if lexicon.is_some() {
            return Err(Error::new(format!(
                "lemma and morph files go with XMG's XML, and {} is not XML",
                source.file
            )));
        }
        let grammar = read::grammar(source)?;
        if let Some(start) = start { grammar.with_start(start) } else { Ok(grammar) }
    }

    /// A grammar of trees that hold their own words, named `t1`, `t2` and so on.
    ///
    /// Each tree must be well formed. Unlike a file, the grammar need not derive anything.
    pub fn from_trees(trees: impl IntoIterator<Item = Tree>, start: &str) -> Result<Self> {
        let mut grammar = Self { start: start.to_owned(), ..Self::default() };
        for (index, tree) in trees.into_iter().enumerate() {
            let name = format!("t{}", index + 1);
            check::tree(&tree)
                .map_err(|fault| Error::new(format!("tree {name}, {tree}: {}", fault.message)))?;
            grammar.sets.push(TreeSet::single(name, None, tree));
        }
        Ok(grammar)
    }

    /// The same grammar with another start category, which some tree must be able to derive.
    pub fn with_start(mut self, start: &str) -> Result<Self> {
        start.clone_into(&mut self.start);
        check::Supply::of(&self).check_start(&self).map_err(Error::new)?;
        Ok(self)
    }

    /// The start category.
    pub fn start(&self) -> &str {
        &self.start
    }

    /// The elementary trees with their names.
    pub fn trees(&self) -> impl Iterator<Item = (&str, &Tree)> {
        self.sets.iter().flat_map(|set| &set.components).map(|part| (part.name.as_str(), &part.tree))
    }

    /// What looked wrong on loading without making the grammar useless.
    pub fn warnings(&self) -> &[Error] {
        &self.warnings
    }
}

impl TreeSet {
    pub(super) fn single(name: String, family: Option<&str>, tree: Tree) -> Self {
        let family = family.unwrap_or(&name).to_owned();
        let components = vec![Component { name: name.clone(), tree, interface: None }];
        Self { name, family, components, links: Vec::new() }
    }

    /// The component and node of the first node of a kind.
    pub(crate) fn find(&self, kind: Kind) -> Option<(usize, usize)> {
        self.components.iter().enumerate().find_map(|(at, part)| Some((at, part.tree.find(kind)?)))
    }

    /// One copy of the set for each way to give every group of values one atom; a value is a component's
    /// index and a value of its store. `None` if a group lists no atoms or the copies would be too many.
    pub(super) fn multiplied(self, groups: &[Vec<(usize, Value)>]) -> Option<Vec<Self>> {
        let mut copies = vec![self];
        for group in groups {
            let mut narrowed = Vec::new();
            for set in &copies {
                let store = |part: usize| &set.components[part].tree.store;
                let listed =
                    group.iter().find(|&&(part, v)| matches!(store(part).content(v), Content::Atoms(_)));
                let &(part, value) = listed?;
                for atom in store(part).names(value) {
                    let mut copy = set.clone();
                    let fits = group.iter().all(|&(part, value)| {
                        let store = &mut copy.components[part].tree.store;
                        let atom = store.atoms([Symbol::new(atom)]);
                        store.unify(value, atom)
                    });
                    narrowed.extend(fits.then_some(copy));
                    (narrowed.len() <= MAX_COPIES).then_some(())?;
                }
            }
            copies = narrowed;
        }
        Some(copies)
    }
}

impl Frame {
    /// Whether the set has an anchor of the right category, and just the co-anchors that the frame fills.
    pub(crate) fn fits(&self, set: &TreeSet) -> bool {
        let nodes = || set.components.iter().flat_map(|part| &part.tree.nodes);
        let coanchors = || nodes().filter(|node| node.kind == Kind::Coanchor).map(|node| node.name.as_ref());
        let filled = || self.coanchors.iter().map(|(name, _)| Some(name));
        let anchor = nodes().find(|node| node.kind == Kind::Anchor);
        anchor.is_some_and(|anchor| self.category.as_ref().is_none_or(|category| *category == anchor.label))
            && coanchors().all(|name| filled().any(|other| other == name))
            && filled().all(|name| coanchors().any(|other| other == name))
    }
}
