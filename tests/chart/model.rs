//! Random grammars, in a representation that shares nothing with the library's.

use std::fmt::Write;

use proptest::prelude::RngExt;
use proptest::test_runner::{RngAlgorithm, TestRng};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Inner,
    Word,
    Empty,
    Substitution,
    Foot,
}

/// The value of the one feature, `f`.
#[derive(Clone, Copy, PartialEq)]
pub enum Value {
    /// A set of the atoms 0, 1 and 2, as bits.
    Atoms(u8),
    /// Variable 0 belongs to the set; 1 and 2 belong to the tree.
    Variable(usize),
}

pub const OPEN: Value = Value::Atoms(0b111);

#[derive(Clone)]
pub struct Node {
    pub kind: Kind,
    pub label: &'static str,
    pub address: String,
    pub children: Vec<usize>,
    pub obligatory: bool,
    /// The sets whose trees may adjoin.
    pub only: Option<Vec<usize>>,
    pub features: [Value; 2],
}

/// Nodes in preorder.
pub type Tree = Vec<Node>;

pub struct Set {
    pub trees: Vec<Tree>,
    /// The foot of one tree, and a tree and node below it.
    pub links: Vec<(usize, usize, usize)>,
    /// A node of the first tree that is written as an anchor, with its word in the lexicon.
    pub anchor: Option<usize>,
}

pub struct Model {
    pub sets: Vec<Set>,
}

#[derive(Clone, Copy, Default)]
pub struct Recipe {
    pub features: bool,
    /// Keeps most grammars within Satta and Schuler's class.
    pub restricted: bool,
    pub sets: bool,
    /// Lets links form cycles, and the trees of a set share a variable.
    pub entangled: bool,
}

pub fn is_auxiliary(tree: &Tree) -> bool {
    tree.iter().any(|node| node.kind == Kind::Foot)
}

struct Generator {
    rng: TestRng,
    recipe: Recipe,
}

impl Generator {
    fn below(&mut self, bound: usize) -> usize {
        self.rng.random_range(0..bound)
    }

    fn label(&mut self) -> &'static str {
        ["S", "S", "S", "A"][self.below(4)]
    }

    fn value(&mut self) -> Value {
        match self.below(6) {
            _ if !self.recipe.features => OPEN,
            0 => Value::Atoms(1 + self.below(6) as u8),
            1 => Value::Atoms(1 << self.below(2)),
            2 if self.recipe.entangled => Value::Variable(self.below(2)),
            2 => Value::Variable(1 + self.below(2)),
            _ => OPEN,
        }
    }

    /// A tree of the given leaves, in their order.
    fn grow(&mut self, tree: &mut Tree, label: &'static str, leaves: &[(Kind, &'static str)], address: &str) {
        let (own, children) = (tree.len(), Vec::new());
        let features = [self.value(), self.value()];
        let node = Node {
            kind: Kind::Inner,
            label,
            address: address.into(),
            children,
            obligatory: false,
            only: None,
            features,
        };
        tree.push(node.clone());
        let mut rest = leaves;
        while !rest.is_empty() {
            let child = tree.len();
            tree[own].children.push(child);
            let address =
                format!("{address}.{}", tree[own].children.len()).trim_start_matches("0.").to_owned();
            let mut taken = 1;
            if address.len() < 4 && self.below(4) == 0 {
                taken += self.below(rest.len());
                let label = self.label();
                self.grow(tree, label, &rest[..taken], &address);
            } else {
                let (kind, label) = rest[0];
                let top = if matches!(kind, Kind::Word | Kind::Empty) { OPEN } else { self.value() };
                tree.push(Node { kind, label, address, features: [top, OPEN], ..node.clone() });
            }
            rest = &rest[taken..];
        }
    }

    fn tree(&mut self, label: &'static str, words: usize, auxiliary: bool, slots: usize) -> Tree {
        let mut leaves: Vec<_> = (0..words).map(|_| (Kind::Word, ["a", "b"][self.below(2)])).collect();
        let mut others: Vec<_> = (0..slots).map(|_| (Kind::Substitution, self.label())).collect();
        others.extend(auxiliary.then_some((Kind::Foot, label)));
        others.extend((self.below(5) == 0 || leaves.is_empty()).then_some((Kind::Empty, "t")));
        others.into_iter().for_each(|leaf| leaves.insert(self.below(leaves.len() + 1), leaf));
        let mut tree = Vec::new();
        self.grow(&mut tree, label, &leaves, "0");
        tree
    }

    fn set(&mut self, index: usize) -> Set {
        let label = if index == 0 { "S" } else { self.label() };
        let auxiliary = index > 0 && self.below(5) < 3;
        let words = if !auxiliary && self.below(6) == 0 { 0 } else { 1 + self.below(4) / 3 };
        let slots = usize::from(index > 0 && words > 0 && self.below(3) == 0);
        let mut set =
            Set { trees: vec![self.tree(label, words, auxiliary, slots)], links: Vec::new(), anchor: None };
        let tree = &set.trees[0];
        set.anchor =
            tree.iter().position(|n| matches!(n.children[..], [only] if tree[only].kind == Kind::Word));
        for new in 1..if self.recipe.sets && words > 0 && index > 0 { 1 + self.below(3) } else { 1 } {
            let (label, words, auxiliary) = (self.label(), self.below(3).min(1), self.below(6) > 0);
            set.trees.push(self.tree(label, words, auxiliary, 0));
            let count = if self.recipe.entangled { 2 } else { self.below(5).min(1) };
            for _ in 0..count {
                let old = self.below(new);
                let (from, to) = if self.below(3) == 0 { (old, new) } else { (new, old) };
                let node = self.below(set.trees[to].len());
                // The word under an anchor is not written, so it has no name.
                if is_auxiliary(&set.trees[from])
                    && (to, Some(node)) != (0, set.anchor.map(|anchor| anchor + 1))
                {
                    set.links.push((from, to, node));
                }
            }
        }
        set
    }

    fn constrain(&mut self, model: &mut Model) {
        let roots =
            |set: &Set| set.trees.iter().filter(|t| is_auxiliary(t)).map(|tree| tree[0].label).collect();
        let roots: Vec<Vec<_>> = model.sets.iter().map(roots).collect();
        let wraps = |tree: &Tree| {
            ![tree[0].children[0], *tree[0].children.last().unwrap()]
                .iter()
                .any(|&c| tree[c].kind == Kind::Foot)
        };
        let wrapping: Vec<_> = model.sets.iter().map(|set| wraps(&set.trees[0])).collect();
        for tree in model.sets.iter_mut().flat_map(|set| &mut set.trees) {
            let foot = tree.iter().find(|node| node.kind == Kind::Foot).map(|foot| foot.address.clone());
            let mut hosts = usize::from(wraps(tree));
            for node in tree.iter_mut().filter(|node| node.kind == Kind::Inner) {
                let spine =
                    foot.as_ref().is_some_and(|foot| node.address == "0" || foot.starts_with(&node.address));
                let mut guests: Vec<_> =
                    (0..roots.len()).filter(|&set| roots[set].contains(&node.label)).collect();
                let all = guests.len();
                if self.recipe.restricted && spine {
                    let host = hosts > 0 && self.below(2) == 0;
                    hosts -= usize::from(host);
                    guests.retain(|&set| host || !wrapping[set]);
                }
                match self.below(8) {
                    0 => guests.clear(),
                    1 => guests.retain(|_| self.below(2) == 0),
                    _ => {}
                }
                node.obligatory = !guests.is_empty() && self.below(10) == 0;
                node.only = (guests.len() < all).then_some(guests);
            }
        }
    }
}

impl Model {
    pub fn random(seed: u64, recipe: Recipe) -> Self {
        let rng = TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(4));
        let mut generator = Generator { rng, recipe };
        let count = 3 + generator.below(if recipe.sets { 2 } else { 4 });
        let mut model = Self { sets: (0..count).map(|index| generator.set(index)).collect() };
        generator.constrain(&mut model);
        model
    }

    /// What a derivation calls a tree.
    pub fn name(&self, set: usize, tree: usize) -> String {
        let Set { trees, anchor, .. } = &self.sets[set];
        let word = anchor.map_or(String::new(), |anchor| format!("/{}", trees[0][anchor + 1].label));
        if trees.len() == 1 { format!("s{set}{word}") } else { format!("s{set}.t{tree}{word}") }
    }

    /// The grammar as a `.tag` file.
    pub fn text(&self, features: bool) -> String {
        let mut text = String::from("start S\n");
        for (index, set) in self.sets.iter().enumerate() {
            let tree =
                |at: usize| write_node(&set.trees[at], 0, at, set.anchor.filter(|_| at == 0), features);
            if set.trees.len() == 1 {
                writeln!(text, "tree s{index} {}", tree(0)).unwrap();
            } else {
                writeln!(text, "set s{index} {{").unwrap();
                (0..set.trees.len()).for_each(|at| writeln!(text, "  tree t{at} {}", tree(at)).unwrap());
                for (from, to, node) in &set.links {
                    writeln!(text, "  link t{from} dominates t{to}:n{node}").unwrap();
                }
                text += "}\n";
            }
            if let Some(anchor) = set.anchor {
                let own = match set.trees[0][anchor].features[1] {
                    atoms @ Value::Atoms(_) if features => write_value(atoms, 0),
                    _ => String::new(),
                };
                writeln!(text, "word {} s{index} {own}", set.trees[0][anchor + 1].label).unwrap();
            }
        }
        text
    }
}

fn write_value(value: Value, tree: usize) -> String {
    match value {
        OPEN => "{}".into(),
        Value::Atoms(bits) => {
            let atoms: Vec<_> =
                (0..3).filter(|atom| bits >> atom & 1 == 1).map(|atom| atom.to_string()).collect();
            format!("{{f={}}}", atoms.join("|"))
        }
        Value::Variable(0) => "{f=?shared&0|1|2}".into(),
        Value::Variable(number) => format!("{{f=?v{number}-{tree}}}"),
    }
}

fn write_node(nodes: &Tree, index: usize, tree: usize, anchor: Option<usize>, features: bool) -> String {
    let Node { kind, label, children, obligatory, only, .. } = &nodes[index];
    let names = only.iter().flatten().map(|set| format!("s{set}")).collect::<Vec<_>>().join(" ");
    let constraint = match (obligatory, only) {
        (false, None) => String::new(),
        (true, None) => "@OA".into(),
        (false, Some(_)) if names.is_empty() => "@NA".into(),
        (false, Some(_)) => format!("@SA({names})"),
        (true, Some(_)) => format!("@OA({names})"),
    };
    let [top, mut bottom] = if features { nodes[index].features } else { [OPEN; 2] };
    if anchor == Some(index) && matches!(bottom, Value::Atoms(_)) {
        bottom = OPEN;
    }
    let mut notes = format!(":n{index}{constraint}");
    if [top, bottom] != [OPEN; 2] {
        notes += &format!("{{top={} bot={}}}", write_value(top, tree), write_value(bottom, tree));
    }
    match kind {
        Kind::Inner if anchor == Some(index) => format!("{label}<>{notes}"),
        Kind::Inner => {
            let children: Vec<_> =
                children.iter().map(|&c| write_node(nodes, c, tree, anchor, features)).collect();
            format!("[{label}{notes} {}]", children.join(" "))
        }
        Kind::Word => format!("{label}{notes}"),
        Kind::Empty => format!("{label}~{notes}"),
        Kind::Substitution => format!("{label}!{notes}"),
        Kind::Foot => format!("{label}*{notes}"),
    }
}
