//! What is worked out once for a grammar: which trees fit which nodes, and which trees a word selects.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::tag::grammar::TreeSet;
use crate::tag::{Adjunction, Grammar, Kind, Tree};

/// The trees that may be substituted or adjoined at a node. Nodes that take the same trees share a class,
/// so a finished tree is combined with a site once for its class and not once for each tree.
pub(super) type Class = u32;

/// The classes of one elementary tree.
#[derive(Debug, Default)]
pub(super) struct TreeClasses {
    /// The classes that the tree belongs to. The first is that of all trees with its kind of root.
    pub(super) member_of: Vec<Class>,
    /// For each node, the class that it takes, if that has any trees.
    pub(super) takes: Vec<Option<Class>>,
}

#[derive(Debug, Default)]
pub(super) struct Index {
    pub(super) class_count: usize,
    pub(super) start: Option<Class>,
    /// By set, then by component.
    pub(super) trees: Vec<Vec<TreeClasses>>,
    /// A word's entries.
    pub(super) entries: FxHashMap<String, Vec<usize>>,
    /// A family's sets with anchors.
    pub(super) families: FxHashMap<String, Vec<usize>>,
    /// The sets without anchors, by their first word.
    pub(super) by_word: FxHashMap<String, Vec<usize>>,
    /// The trees with no word at all, which every sentence selects.
    pub(super) wordless: Vec<usize>,
    pub(super) vocabulary: FxHashSet<String>,
}

impl Index {
    pub(super) fn new(grammar: &Grammar) -> Self {
        let mut index = Self::default();
        index.classify(grammar);
        for (at, set) in grammar.sets.iter().enumerate() {
            let mut words = set.components.iter().flat_map(|part| part.tree.words()).peekable();
            match (set.find(Kind::Anchor), words.peek()) {
                (Some(_), _) => index.families.entry(set.family.clone()).or_default().push(at),
                (None, Some(&word)) => index.by_word.entry(word.to_owned()).or_default().push(at),
                (None, None) => index.wordless.push(at),
            }
            index.vocabulary.extend(words.map(str::to_owned));
        }
        for (at, entry) in grammar.entries.iter().enumerate() {
            index.entries.entry(entry.word.clone()).or_default().push(at);
            index.vocabulary.extend(entry.frame.coanchors.iter().flat_map(|(_, words)| words).cloned());
        }
        index
    }

    fn classify(&mut self, grammar: &Grammar) {
        let mut roots: FxHashMap<(&str, bool), Class> = FxHashMap::default();
        let mut named: FxHashMap<(&str, &str), Vec<(usize, usize)>> = FxHashMap::default();
        self.trees = grammar.sets.iter().map(|_| Vec::new()).collect();
        for (set, part, tree) in trees(&grammar.sets) {
            let (label, next) = (tree.root().label(), roots.len() as Class);
            let class = *roots.entry((label, tree.is_auxiliary())).or_insert(next);
            self.trees[set].push(TreeClasses { member_of: vec![class], takes: Vec::new() });
            let whole = &grammar.sets[set];
            for name in [&whole.family, &whole.name, &whole.components[part].name] {
                named.entry((label, name)).or_default().extend(tree.is_auxiliary().then_some((set, part)));
            }
        }
        self.class_count = roots.len();
        self.start = roots.get(&(grammar.start(), false)).copied();

        let mut selective: FxHashMap<(&str, &[String]), Class> = FxHashMap::default();
        for (set, part, tree) in trees(&grammar.sets) {
            for node in &tree.nodes {
                let label = node.label.as_str();
                let class = match &node.adjunction.only {
                    _ if node.kind == Kind::Substitution => roots.get(&(label, false)).copied(),
                    _ if !node.kind.is_site() || node.adjunction == Adjunction::NULL => None,
                    None => roots.get(&(label, true)).copied(),
                    Some(names) => Some(*selective.entry((label, names)).or_insert_with(|| {
                        self.new_class(names.iter().filter_map(|name| named.get(&(label, name))).flatten())
                    })),
                };
                self.trees[set][part].takes.push(class);
            }
        }
    }

    fn new_class<'a>(&mut self, members: impl Iterator<Item = &'a (usize, usize)>) -> Class {
        let class = self.class_count as Class;
        self.class_count += 1;
        for &(set, part) in members {
            let classes = &mut self.trees[set][part].member_of;
            classes.extend((classes.last() != Some(&class)).then_some(class));
        }
        class
    }
}

/// Every tree with the indices of its set and of its place in the set.
pub(super) fn trees(sets: &[TreeSet]) -> impl Iterator<Item = (usize, usize, &Tree)> {
    let numbered = sets.iter().enumerate();
    numbered.flat_map(|(set, whole)| {
        whole.components.iter().enumerate().map(move |(at, part)| (set, at, &part.tree))
    })
}
