//! A plain HPSG parser that applies the schemata directly. It shares no code with the compiler: it has its own
//! reader for well-formed TDL and its own typed unifier, and it never looks at a selector declaration.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::rc::Rc;

/// A node: the types that it can still have, as bits, and its features; or else a pointer to another node.
#[derive(Clone, PartialEq)]
enum Node {
    Typed(u128, Vec<(&'static str, usize)>),
    Same(usize),
}

/// A typed feature structure, rooted at node 0.
#[derive(Clone, PartialEq)]
pub struct Sign(Vec<Node>);

impl Sign {
    fn new() -> Self {
        Self(vec![Node::Typed(u128::MAX, Vec::new())])
    }

    fn open(&self, mut node: usize) -> (usize, u128, &[(&'static str, usize)]) {
        loop {
            match &self.0[node] {
                Node::Same(next) => node = *next,
                Node::Typed(types, arcs) => return (node, *types, arcs),
            }
        }
    }

    fn get(&self, node: usize, feature: &str) -> Option<usize> {
        self.open(node).2.iter().find(|arc| arc.0 == feature).map(|arc| arc.1)
    }

    fn unify(&mut self, a: usize, b: usize) -> Option<()> {
        let ((a, own, arcs), (b, other, more)) = (self.open(a), self.open(b));
        if a == b {
            return Some(());
        }
        let (mut arcs, mut pairs) = (arcs.to_vec(), Vec::new());
        for &(feature, value) in more {
            match self.get(a, feature) {
                Some(known) => pairs.push((known, value)),
                None => arcs.push((feature, value)),
            }
        }
        (own & other != 0).then_some(())?;
        (self.0[a], self.0[b]) = (Node::Typed(own & other, arcs), Node::Same(a));
        pairs.into_iter().try_for_each(|(a, b)| self.unify(a, b))
    }

    /// Copies a node of another sign here, leaving out some of its own features.
    fn copy(&mut self, from: &Self, node: usize, dropped: &[&str], seen: &mut [Option<usize>]) -> usize {
        let ((node, types, arcs), new) = (from.open(node), self.0.len());
        if let Some(known) = seen[node] {
            return known;
        }
        seen[node] = Some(new);
        self.0.push(Node::Same(new));
        let kept = arcs.iter().filter(|arc| !dropped.contains(&arc.0));
        self.0[new] =
            Node::Typed(types, kept.map(|arc| (arc.0, self.copy(from, arc.1, &[], seen))).collect());
        new
    }

    fn impose(&mut self, node: usize, other: &Self) -> Option<()> {
        let copy = self.copy(other, 0, &[], &mut vec![None; other.0.len()]);
        self.unify(node, copy)
    }

    fn daughters(&self) -> Vec<usize> {
        let cells = std::iter::successors(self.get(0, "ARGS"), |&cell| self.get(cell, "REST"));
        cells.filter_map(|cell| self.get(cell, "FIRST")).collect()
    }

    /// The mother that this rule makes of some daughters.
    fn apply(&self, daughters: &[&Self]) -> Option<Self> {
        let (mut rule, mut mother) = (self.clone(), Self(Vec::new()));
        self.daughters().into_iter().zip(daughters).try_for_each(|(node, sign)| rule.impose(node, sign))?;
        mother.copy(&rule, 0, &["ARGS", "HEAD-DTR", "NON-HEAD-DTR"], &mut vec![None; rule.0.len()]);
        Some(mother)
    }
}

type Tokens = &'static [&'static str];

/// The body of each type, with parents defined before their children.
struct Types {
    bodies: Vec<(&'static str, Tokens)>,
    /// Each type with its subtypes.
    below: HashMap<&'static str, u128>,
}

/// Reads one description into a sign.
struct Description<'t> {
    types: &'t Types,
    tokens: Tokens,
    sign: Sign,
    tags: HashMap<&'static str, usize>,
    word: Option<&'static str>,
}

impl Types {
    fn describe(&self, tokens: Tokens) -> Description<'_> {
        let mut description =
            Description { types: self, tokens, sign: Sign::new(), tags: HashMap::new(), word: None };
        description.conjunction(0);
        description
    }
}

impl Description<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.tokens.first() == Some(&token) && self.tokens.split_off_first().is_some()
    }

    fn typed(&mut self, node: usize, name: &str) {
        let Some((_, body)) = self.types.bodies.iter().find(|own| own.0 == name) else {
            return assert!(name == "*top*" || name == "string", "{name}");
        };
        self.sign.impose(node, &Sign(vec![Node::Typed(self.types.below[name], Vec::new())])).unwrap();
        self.sign.impose(node, &self.types.describe(body).sign).unwrap();
    }

    fn feature(&mut self, node: usize, feature: &'static str) -> usize {
        let introducer = self.types.bodies.iter().find(|own| own.1.contains(&feature)).unwrap().0;
        let arc = Sign(vec![
            Node::Typed(self.types.below[introducer], vec![(feature, 1)]),
            Node::Typed(u128::MAX, Vec::new()),
        ]);
        self.sign.impose(node, &arc).unwrap();
        self.sign.get(node, feature).unwrap()
    }

    fn conjunction(&mut self, node: usize) {
        loop {
            match *self.tokens.split_off_first().unwrap() {
                "[" => {
                    while !self.eat("]") {
                        let path = self.tokens.split_off_first().unwrap().split('.');
                        let value = path.fold(node, |node, feature| self.feature(node, feature));
                        self.conjunction(value);
                        self.eat(",");
                    }
                }
                "<" => self.list(node),
                tag if tag.starts_with('#') => {
                    let known = *self.tags.entry(tag).or_insert(node);
                    self.sign.unify(known, node).unwrap();
                }
                word if word.starts_with('"') => self.word = Some(word.trim_matches('"')),
                name => self.typed(node, name),
            }
            if !self.eat("&") {
                return;
            }
        }
    }

    fn list(&mut self, node: usize) {
        if self.eat(">") {
            return self.typed(node, "null");
        }
        if self.eat(".") {
            self.conjunction(node);
        } else if !self.eat("...") {
            let (first, rest) = (self.feature(node, "FIRST"), self.feature(node, "REST"));
            self.conjunction(first);
            self.eat(",");
            return self.list(rest);
        }
        assert!(self.eat(">"));
    }
}

/// A sign, its unlabelled brackets, and for each schema the places among its daughters that the sign fits.
pub type Phrase = (Sign, String, Vec<Vec<bool>>);

#[derive(Default)]
pub struct Hpsg {
    schemata: Vec<Sign>,
    roots: Vec<Sign>,
    pub lexicon: BTreeMap<&'static str, Vec<Sign>>,
    chart: HashMap<Vec<&'static str>, Rc<Vec<Phrase>>>,
}

impl Hpsg {
    pub fn read(text: &str) -> Self {
        let code = text.lines().map(|line| line.split(';').next().unwrap()).collect::<Vec<_>>().join("\n");
        let code =
            format!("list := *top*. null := list. cons := list & [ FIRST *top*, REST list ].\n{code}\n")
                .replace(',', " , ")
                .leak();
        let (mut statements, mut statement) = (Vec::<Tokens>::new(), Vec::new());
        for token in code.split_whitespace() {
            let last = token.strip_suffix('.').filter(|rest| !rest.is_empty() && !rest.ends_with('.'));
            statement.push(last.unwrap_or(token));
            statements.extend(last.map(|_| &*std::mem::take(&mut statement).leak()));
        }
        let (mut status, mut definitions) = (":type", Vec::new());
        for statement in statements {
            match statement {
                [":begin", .., last] => status = last,
                [name, ":=", body @ ..] => definitions.push((status, *name, body)),
                _ => {}
            }
        }
        let bodies: Vec<_> = definitions.iter().filter(|d| d.0 == ":type").map(|d| (d.1, d.2)).collect();
        let mut below = HashMap::new();
        for (at, (name, body)) in bodies.iter().enumerate().rev() {
            let all = *below.entry(*name).and_modify(|bits| *bits |= 1 << at).or_insert(1 << at);
            body.iter()
                .take_while(|&&token| token != "[")
                .for_each(|parent| *below.entry(*parent).or_default() |= all);
        }
        let (types, mut hpsg, mut lexical_rules) = (Types { bodies, below }, Self::default(), Vec::new());
        for (status, _, body) in definitions.into_iter().filter(|d| d.0 != ":type") {
            let Description { sign, word, .. } = types.describe(body);
            match status {
                "rule" => hpsg.schemata.push(sign),
                "lex-rule" => lexical_rules.push(sign),
                "lex-entry" => hpsg.lexicon.entry(word.unwrap()).or_default().push(sign),
                _ => hpsg.roots.push(sign),
            }
        }
        for signs in hpsg.lexicon.values_mut() {
            let mut next = 0;
            while let Some(input) = signs.get(next).cloned() {
                signs.extend(lexical_rules.iter().filter_map(|rule| rule.apply(&[&input])));
                next += 1;
            }
        }
        hpsg
    }

    /// Every phrase over some words.
    pub fn phrases(&mut self, words: &[&'static str]) -> Rc<Vec<Phrase>> {
        if let Some(known) = self.chart.get(words) {
            return Rc::clone(known);
        }
        let mut found = Vec::new();
        if let [word] = words {
            found.extend(self.lexicon[word].iter().map(|sign| (sign.clone(), (*word).to_owned())));
        }
        let cuts: BTreeSet<_> =
            (1..words.len()).flat_map(|i| (i..words.len()).map(move |j| (i, j))).collect();
        for (i, j) in cuts {
            let parts = [&words[..i], &words[i..j], &words[j..]].into_iter().filter(|part| !part.is_empty());
            let parts: Vec<_> = parts.map(|part| self.phrases(part)).collect();
            let mut rows: Vec<Vec<&Phrase>> = vec![Vec::new()];
            for part in &parts {
                rows = rows
                    .iter()
                    .flat_map(|row| part.iter().map(|next| [&row[..], &[next]].concat()))
                    .collect();
            }
            for row in rows {
                let (signs, brackets): (Vec<_>, Vec<_>) =
                    row.iter().map(|phrase| (&phrase.0, &*phrase.1)).unzip();
                let fits = |at: &usize| {
                    row.iter().enumerate().all(|(place, p)| p.2[*at].len() == row.len() && p.2[*at][place])
                };
                let schemata = (0..self.schemata.len()).filter(fits).map(|at| &self.schemata[at]);
                found.extend(
                    schemata
                        .filter_map(|s| s.apply(&signs))
                        .map(|sign| (sign, format!("({})", brackets.join(" ")))),
                );
            }
        }
        let places = |sign: &Sign, schema: &Sign| {
            schema.daughters().into_iter().map(|node| schema.clone().impose(node, sign).is_some()).collect()
        };
        let phrase = |(sign, brackets)| {
            let fits = self.schemata.iter().map(|schema| places(&sign, schema)).collect();
            (sign, brackets, fits)
        };
        let found = found.into_iter().map(phrase).collect();
        Rc::clone(self.chart.entry(words.to_vec()).or_insert(Rc::new(found)))
    }

    /// The brackets of each analysis of a sentence, sorted.
    pub fn parse(&mut self, words: &[&'static str]) -> Vec<String> {
        let phrases = self.phrases(words);
        let whole =
            |phrase: &&Phrase| self.roots.iter().any(|root| root.clone().impose(0, &phrase.0).is_some());
        let mut brackets: Vec<_> = phrases.iter().filter(whole).map(|phrase| phrase.1.clone()).collect();
        brackets.sort();
        brackets
    }
}
