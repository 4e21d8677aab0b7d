//! Lists every derivation of a model up to a number of words, straight from the definitions: attach trees in
//! every way, build the derived tree, and only then check its features and each of its links.

use std::collections::{BTreeMap, BTreeSet};

use crate::model::{Kind, Model, Tree, Value, is_auxiliary};

/// For each sentence, its derivation trees with their derived trees.
pub type Language = BTreeMap<Vec<&'static str>, BTreeSet<(String, String)>>;

/// A tree of one copy of a set.
#[derive(Clone, Copy, PartialEq)]
struct Piece {
    set: usize,
    copy: usize,
    tree: usize,
}

#[derive(Clone, Default)]
struct Partial {
    used: Vec<Piece>,
    /// For a used piece and a node, the piece attached there.
    attached: BTreeMap<(usize, usize), usize>,
    /// The other trees of the sets in use.
    owed: Vec<Piece>,
    undecided: Vec<(usize, usize)>,
    words: usize,
}

struct Search<'m> {
    model: &'m Model,
    most_words: usize,
    budget: usize,
    language: Language,
}

/// `None` if there are too many partial derivations to try.
pub fn language(model: &Model, most_words: usize) -> Option<Language> {
    let mut search = Search { model, most_words, budget: 30_000, language: Language::new() };
    search.attach(&Partial::default(), None)?;
    Some(search.language)
}

impl<'m> Search<'m> {
    fn tree(&self, piece: Piece) -> &'m Tree {
        &self.model.sets[piece.set].trees[piece.tree]
    }

    fn extend(&mut self, mut partial: Partial) -> Option<()> {
        self.budget = self.budget.checked_sub(1)?;
        let Some(site) = partial.undecided.pop() else {
            if partial.owed.is_empty() {
                self.finish(&partial);
            }
            return Some(());
        };
        self.attach(&partial, Some(site))?;
        let node = &self.tree(partial.used[site.0])[site.1];
        if node.kind == Kind::Inner && !node.obligatory { self.extend(partial) } else { Some(()) }
    }

    /// Tries every tree at a site, or as the first tree.
    fn attach(&mut self, partial: &Partial, site: Option<(usize, usize)>) -> Option<()> {
        let node = site.map(|(host, node)| &self.tree(partial.used[host])[node]);
        let copy = partial.used.len();
        let sets = &self.model.sets;
        let pieces = |set: usize| (0..sets[set].trees.len()).map(move |tree| Piece { set, copy, tree });
        for piece in partial.owed.iter().copied().chain((0..sets.len()).flat_map(pieces)) {
            let tree = self.tree(piece);
            if tree[0].label != node.map_or("S", |node| node.label)
                || is_auxiliary(tree) != node.is_some_and(|node| node.kind == Kind::Inner)
                || node.and_then(|node| node.only.as_ref()).is_some_and(|only| !only.contains(&piece.set))
            {
                continue;
            }
            let words = sets[piece.set].trees.iter().flatten().filter(|node| node.kind == Kind::Word).count();
            let words = partial.words + if piece.copy == copy { words } else { 0 };
            if words > self.most_words {
                continue;
            }
            let mut next = Partial { words, ..partial.clone() };
            next.owed.extend(pieces(piece.set).filter(|_| piece.copy == copy));
            next.owed.retain(|&owed| owed != piece);
            next.attached.extend(site.map(|site| (site, copy)));
            next.used.push(piece);
            let sites =
                (0..tree.len()).filter(|&node| matches!(tree[node].kind, Kind::Inner | Kind::Substitution));
            next.undecided.extend(sites.map(|node| (copy, node)));
            self.extend(next)?;
        }
        Some(())
    }

    fn finish(&mut self, partial: &Partial) {
        let mut derived = Derived::default();
        let text = self.derive(partial, &mut derived, (0, 0), &[], &[], Vec::new());
        let place = |piece: Piece, node| {
            &derived.paths[&(partial.used.iter().position(|&used| used == piece).unwrap(), node)]
        };
        let links_hold = partial.used.iter().all(|&piece| {
            let mut links = self.model.sets[piece.set].links.iter().filter(|link| link.0 == piece.tree);
            let foot = self.tree(piece).iter().position(|node| node.kind == Kind::Foot);
            links.all(|&(_, tree, node)| {
                place(Piece { tree, ..piece }, node).starts_with(place(piece, foot.unwrap()))
            })
        });
        if links_hold && unifies(&derived.meetings) {
            let derivation = format!("({})", self.describe(partial, 0));
            self.language.entry(derived.words).or_default().insert((derivation, text));
        }
    }

    fn describe(&self, partial: &Partial, host: usize) -> String {
        let piece = partial.used[host];
        let guests = partial.attached.range((host, 0)..(host + 1, 0));
        guests.fold(self.model.name(piece.set, piece.tree), |text, (&(_, node), &guest)| {
            format!("{text} ({} {})", self.tree(piece)[node].address, self.describe(partial, guest))
        })
    }

    fn side(&self, partial: &Partial, (host, node): (usize, usize), side: usize) -> Term {
        let piece = partial.used[host];
        match self.tree(piece)[node].features[side] {
            Value::Atoms(bits) => Term::Atoms(bits),
            Value::Variable(0) => Term::Variable(piece.copy, 0),
            Value::Variable(number) => Term::Variable(host, number),
        }
    }

    /// Builds the derived tree from the top of a node. `sites` are the nodes that the feet to come lead back to,
    /// and `meeting` the values that have met at this place so far.
    fn derive(
        &self,
        partial: &Partial,
        derived: &mut Derived,
        at: (usize, usize),
        sites: &[(usize, usize)],
        path: &[usize],
        mut meeting: Vec<Term>,
    ) -> String {
        meeting.push(self.side(partial, at, 0));
        derived.paths.insert(at, path.to_vec());
        let (mut at, mut sites) = (at, sites.to_vec());
        if let Some(&guest) = partial.attached.get(&at) {
            sites.push(at);
            return self.derive(partial, derived, (guest, 0), &sites, path, meeting);
        }
        if self.tree(partial.used[at.0])[at.1].kind == Kind::Foot {
            at = sites.pop().unwrap();
            derived.paths.insert(at, path.to_vec());
        }
        meeting.push(self.side(partial, at, 1));
        derived.meetings.push(meeting);
        let node = &self.tree(partial.used[at.0])[at.1];
        derived.words.extend((node.kind == Kind::Word).then_some(node.label));
        let children = node.children.iter().enumerate().map(|(place, &child)| {
            self.derive(partial, derived, (at.0, child), &sites, &[path, &[place]].concat(), Vec::new())
        });
        let children = children.collect::<Vec<_>>().join(" ");
        if node.kind == Kind::Inner { format!("[{} {children}]", node.label) } else { node.label.to_owned() }
    }
}

#[derive(Clone, Copy)]
enum Term {
    Atoms(u8),
    Variable(usize, usize),
}

#[derive(Default)]
struct Derived {
    words: Vec<&'static str>,
    /// Where each elementary node is in the derived tree; for an adjunction site, where its bottom is.
    paths: BTreeMap<(usize, usize), Vec<usize>>,
    /// For each node of the derived tree, the values that must be equal.
    meetings: Vec<Vec<Term>>,
}

/// Narrows the variables until nothing changes.
fn unifies(meetings: &[Vec<Term>]) -> bool {
    let mut variables = BTreeMap::new();
    loop {
        let before = variables.clone();
        for meeting in meetings {
            let common = meeting.iter().fold(0b111, |common, term| match *term {
                Term::Atoms(bits) => common & bits,
                Term::Variable(owner, number) => common & variables.get(&(owner, number)).unwrap_or(&0b111),
            });
            if common == 0 {
                return false;
            }
            for term in meeting {
                if let Term::Variable(owner, number) = *term {
                    variables.insert((owner, number), common);
                }
            }
        }
        if variables == before {
            return true;
        }
    }
}
