//! Reads the trees, names and features of a `.tag` file.

use nom::branch::alt;
use nom::bytes::complete::{is_not, tag, take_while1};
use nom::character::complete::char;
use nom::combinator::value;
use nom::multi::fold_many0;
use nom::sequence::delimited;
use nom::{IResult, Parser};
use rustc_hash::FxHashMap;

use super::cursor::Cursor;
use super::features::{Store, Value};
use super::notation::is_plain;
use super::{Adjunction, Kind, Symbol, Tree, check};
use crate::Result;

/// A name, plain or in quotes.
pub(super) fn name_token(input: &str) -> IResult<&str, String> {
    let escape = |from, to| value(to, tag(from));
    let piece = alt((
        is_not("\"\\\n"),
        escape("\\\"", "\""),
        escape("\\\\", "\\"),
        escape("\\n", "\n"),
        escape("\\r", "\r"),
    ));
    let quoted = delimited(char('"'), fold_many0(piece, String::new, |all, piece| all + piece), char('"'));
    alt((take_while1(is_plain).map(str::to_owned), quoted)).parse(input)
}

pub(super) fn name(cursor: &mut Cursor<'_>, what: &str) -> Result<String> {
    cursor.take(name_token).ok_or_else(|| match cursor.peek().starts_with('"') {
        true => cursor
            .error(r#"this quotation is not closed on its line, or has an escape other than \" \\ \n \r"#),
        false => cursor.expected(what),
    })
}

/// Names separated by `|`.
pub(super) fn choices(cursor: &mut Cursor<'_>, what: &str) -> Result<Vec<String>> {
    let mut names = vec![name(cursor, what)?];
    while cursor.eat("|") {
        names.push(name(cursor, what)?);
    }
    Ok(names)
}

/// Reads features into a store, with the variables of one tree or lexical entry.
#[derive(Default)]
pub(super) struct Features {
    pub(super) store: Store,
    pub(super) variables: FxHashMap<String, Value>,
}

impl Features {
    /// Reads `{name=value …}`, if that comes next.
    pub(super) fn structure(&mut self, cursor: &mut Cursor<'_>, depth: usize) -> Result<Option<Value>> {
        let start = cursor.offset();
        if !cursor.eat("{") {
            return Ok(None);
        }
        cursor.check_depth(depth)?;
        let mut arcs = Vec::new();
        while !cursor.eat("}") {
            let feature = Symbol::new(&name(cursor, "a feature or `}`")?);
            cursor.expect("=")?;
            arcs.push((feature, self.value(cursor, depth + 1)?));
            cursor.eat(",");
        }
        let structure = self.store.structure(arcs);
        structure
            .map(Some)
            .ok_or_else(|| cursor.source.error(start, "a feature is given two values that clash"))
    }

    /// Reads a node's features, if they come next, as a top and a bottom.
    pub(super) fn sides(&mut self, cursor: &mut Cursor<'_>) -> Result<[Option<Value>; 2]> {
        let start = cursor.offset();
        let Some(value) = self.structure(cursor, 0)? else { return Ok([None; 2]) };
        let message = "a feature outside `top` and `bot` clashes with one inside";
        self.store.sides(value, None).ok_or_else(|| cursor.source.error(start, message))
    }

    fn value(&mut self, cursor: &mut Cursor<'_>, depth: usize) -> Result<Value> {
        let whole = self.store.any();
        loop {
            let start = cursor.offset();
            let part = if cursor.eat("?") {
                let name = cursor.attached(name_token).ok_or_else(|| cursor.expected("a variable's name"))?;
                *self.variables.entry(name).or_insert(whole)
            } else if let Some(structure) = self.structure(cursor, depth)? {
                structure
            } else {
                self.store.atoms(choices(cursor, "a value")?.iter().map(|atom| Symbol::new(atom)))
            };
            if !self.store.unify(part, whole) {
                return Err(cursor.source.error(start, "this value clashes with what is already said of it"));
            }
            if !cursor.eat("&") {
                return Ok(whole);
            }
        }
    }
}

/// A tree as read, with what the rest of the file is checked against.
pub(super) struct ReadTree {
    pub(super) tree: Tree,
    /// Where each node is written.
    pub(super) offsets: Vec<usize>,
    pub(super) variables: FxHashMap<String, Value>,
}

/// Reads one tree and checks its shape.
pub(super) fn tree(cursor: &mut Cursor<'_>) -> Result<ReadTree> {
    let (mut tree, mut features) = (Tree::bare(), Features::default());
    let (mut offsets, mut open) = (Vec::new(), Vec::<usize>::new());
    let mut names = rustc_hash::FxHashSet::default();
    while tree.nodes.is_empty() || !open.is_empty() {
        if !open.is_empty() && cursor.eat("]") {
            open.pop();
            continue;
        }
        let start = cursor.offset();
        if let Some(&node) = open.last().filter(|_| ends_tree(cursor)) {
            return Err(cursor.source.error(offsets[node], "this `[` is never closed"));
        }
        let inner = cursor.eat("[");
        let (label, kind) = if inner { (name(cursor, "a category")?, Kind::Inner) } else { leaf(cursor)? };
        let index = tree.add(open.last().copied(), label, kind);
        offsets.push(start);
        open.extend(inner.then_some(index));
        let node = &mut tree.nodes[index];
        if cursor.attached(char(':')).is_some() {
            let given = name(cursor, "the node's name")?;
            if !names.insert(given.clone()) {
                return Err(cursor
                    .source
                    .error(start, format!("two nodes of this tree are named `{given}`")));
            }
            node.name = Some(given);
        }
        node.adjunction = constraint(cursor)?;
        node.features = features.sides(cursor)?;
    }
    tree.store = features.store;
    if let Some(fault) = check::tree(&tree).err().or_else(|| check::clash(&tree)) {
        return Err(cursor.source.error(offsets[fault.node], fault.message));
    }
    Ok(ReadTree { tree, offsets, variables: features.variables })
}

/// Whether the file ends or a statement starts a line, so that a missing `]` is blamed on the right tree.
fn ends_tree(cursor: &Cursor<'_>) -> bool {
    let (before, rest) = cursor.source.text.split_at(cursor.offset());
    let statement =
        ["tree ", "set ", "family ", "word ", "link ", "}"].iter().any(|word| rest.starts_with(word));
    rest.is_empty() || statement && before.trim_end_matches([' ', '\t']).ends_with('\n')
}

fn leaf(cursor: &mut Cursor<'_>) -> Result<(String, Kind)> {
    let plain = !cursor.peek().starts_with('"');
    let label = name(cursor, "a node (punctuation goes in quotes)")?;
    let mark = |kind, sign, ascii| value(kind, alt((tag(sign), tag(ascii))));
    let marks = alt((
        mark(Kind::Substitution, "↓", "!"),
        mark(Kind::Foot, "*", "*"),
        mark(Kind::Anchor, "◇", "<>"),
        mark(Kind::Coanchor, "◆", "<+>"),
        mark(Kind::Empty, "∅", "~"),
    ));
    Ok(match cursor.attached(marks) {
        Some(kind) => (label, kind),
        None if plain && label == "ε" => (String::new(), Kind::Empty),
        None => (label, Kind::Word),
    })
}

fn constraint(cursor: &mut Cursor<'_>) -> Result<Adjunction> {
    let start = cursor.offset();
    if !cursor.eat("@") {
        return Ok(Adjunction::default());
    }
    let kind = cursor.attached(take_while1(is_plain));
    let mut only = None;
    if cursor.attached(char('(')).is_some() {
        let names = only.insert(Vec::new());
        while !cursor.eat(")") {
            names.push(name(cursor, "a tree's name or `)`")?);
            cursor.eat(",");
        }
    }
    match (kind, only) {
        (Some("NA"), None) => Ok(Adjunction::NULL),
        (Some("OA"), only) => Ok(Adjunction { obligatory: true, only }),
        (Some("SA"), only @ Some(_)) => Ok(Adjunction { obligatory: false, only }),
        _ => Err(cursor.source.error(start, "a constraint is `@NA`, `@OA`, `@OA(trees)` or `@SA(trees)`")),
    }
}
