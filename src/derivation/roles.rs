//! Theta roles: follows each argument through chains, control and functional heads to its lexical head.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

/// One theta role of one predicate.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Role {
    /// The word that gives the role, as typed.
    pub predicate: String,
    /// The lexical head of the phrase that bears it; none if it is implicit.
    pub argument: Option<String>,
    /// Its name in the lexicon, such as `agent`.
    pub role: String,
}

/// Something that a tree can point to in another, by the number of a projection.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Referent {
    Nothing,
    /// The phrase, or whatever took its place.
    Phrase(u32),
    /// The phrase itself.
    Own(u32),
    Subject(u32),
    Object(u32),
    Filler(u32),
}

/// What a node contributes to interpretation.
#[derive(Debug, Clone)]
pub(crate) enum Fact {
    Word(Referent, String),
    /// The first is headed by whatever heads the second.
    Same(Referent, Referent),
    /// As `Same`, and overrides it: the antecedent of PRO or of an operator.
    Instead(Referent, Referent),
    /// The second has taken the place of the first.
    Replaced(Referent, Referent),
    /// The second is conjoined with the first.
    Also(Referent, Referent),
    Role {
        predicate: u32,
        role: Arc<str>,
        argument: Option<Referent>,
    },
    /// A role of the lexical head of a clause, for a complement that follows the clause.
    PutOff {
        clause: u32,
        role: Arc<str>,
        argument: Referent,
    },
}

#[derive(Default)]
struct Graph<'f> {
    words: FxHashMap<Referent, &'f str>,
    same: FxHashMap<Referent, Referent>,
    replaced: FxHashMap<Referent, Referent>,
    also: FxHashMap<Referent, Vec<Referent>>,
    /// The end of each path that has been followed, so that long chains are walked once.
    ends: FxHashMap<Referent, Referent>,
}

impl<'f> Graph<'f> {
    /// The next step from a referent, unless it is a word or branches into conjuncts.
    fn step(&self, from: Referent) -> Option<Referent> {
        match from {
            _ if self.also.contains_key(&from) => None,
            Referent::Own(number) => self.same.get(&Referent::Phrase(number)).copied(),
            _ => self.replaced.get(&from).or(self.same.get(&from)).copied(),
        }
    }

    fn end(&mut self, from: Referent) -> Referent {
        let (mut at, mut path) = (from, Vec::new());
        while let Some(next) =
            self.ends.get(&at).copied().or_else(|| self.step(at)).filter(|next| *next != at)
        {
            // Marked at once, so that a cycle ends here.
            self.ends.insert(at, at);
            path.push(at);
            at = next;
        }
        self.ends.extend(path.into_iter().map(|passed| (passed, at)));
        at
    }

    /// The lexical heads of a phrase: one for each conjunct.
    fn heads(&mut self, from: Referent) -> Vec<&'f str> {
        let (mut heads, mut pending, mut seen) = (Vec::new(), vec![from], FxHashSet::default());
        while let Some(referent) = pending.pop() {
            let end = self.end(referent);
            if !seen.insert(end) {
                continue;
            }
            let own = if let Referent::Own(number) = end { Referent::Phrase(number) } else { end };
            pending.extend(self.also.get(&end).into_iter().flatten().rev());
            match self.replaced.get(&end).or(self.same.get(&end)) {
                Some(&next) => pending.push(next),
                None => heads.extend(self.words.get(&own)),
            }
        }
        heads
    }
}

pub(super) fn roles<'f>(facts: impl Iterator<Item = &'f Fact> + Clone) -> Vec<Role> {
    let mut graph = Graph::default();
    let mut given = Vec::new();
    for fact in facts {
        match fact {
            Fact::Word(of, word) => drop(graph.words.insert(*of, word)),
            Fact::Same(a, b) => drop(graph.same.entry(*a).or_insert(*b)),
            Fact::Instead(a, b) => drop(graph.same.insert(*a, *b)),
            Fact::Replaced(a, b) => drop(graph.replaced.insert(*a, *b)),
            Fact::Also(a, b) => graph.also.entry(*a).or_default().push(*b),
            Fact::Role { predicate, role, argument } => given.push((*predicate, false, role, *argument)),
            Fact::PutOff { clause, role, argument } => given.push((*clause, true, role, Some(*argument))),
        }
    }
    given.sort_by_key(|&(predicate, ..)| predicate);
    let mut roles = Vec::new();
    for &(number, put_off, role, argument) in &given {
        let predicate = match put_off {
            true => graph.heads(Referent::Own(number)).first().copied(),
            false => graph.words.get(&Referent::Phrase(number)).copied(),
        };
        let Some(predicate) = predicate else {
            continue;
        };
        let mut arguments: Vec<_> =
            graph.heads(argument.unwrap_or(Referent::Nothing)).into_iter().map(Some).collect();
        if arguments.is_empty() {
            arguments.push(None);
        }
        roles.extend(arguments.into_iter().map(|argument| Role {
            predicate: predicate.to_owned(),
            argument: argument.map(str::to_owned),
            role: role.to_string(),
        }));
    }
    roles
}
