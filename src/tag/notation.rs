//! Writes trees and features: as labelled brackets, and in the notation of `.tag` files.

use std::fmt::{self, Display, Formatter, Write};

use super::features::{Content, Store, Value};
use super::tree::{NodeData, Visit};
use super::{Adjunction, Kind, Tree};

/// Whether a name can hold this character without quotes.
pub(super) fn is_plain(c: char) -> bool {
    !c.is_whitespace() && !c.is_control() && !r#"[]{}()<>"\#=|&?@:,*!~↓◇◆∅"#.contains(c)
}

/// A name, in quotes if it needs them.
pub(super) struct Quoted<'a>(pub(super) &'a str);

impl Display for Quoted<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if !self.0.is_empty() && self.0 != "ε" && self.0.chars().all(is_plain) {
            return f.write_str(self.0);
        }
        f.write_char('"')?;
        for c in self.0.chars() {
            match c {
                '"' | '\\' => write!(f, "\\{c}")?,
                '\n' => f.write_str("\\n")?,
                '\r' => f.write_str("\\r")?,
                _ => f.write_char(c)?,
            }
        }
        f.write_char('"')
    }
}

/// Writes the values of one store, numbering those that are shared.
struct ValueWriter<'a> {
    store: &'a Store,
    references: Vec<u32>,
    numbers: rustc_hash::FxHashMap<Value, usize>,
}

enum Piece {
    Text(&'static str),
    Feature(&'static str, Value),
}

impl<'a> ValueWriter<'a> {
    fn new(store: &'a Store, roots: impl IntoIterator<Item = Value>) -> Self {
        Self { store, references: store.references(roots), numbers: Default::default() }
    }

    fn is_shared(&self, value: Value) -> bool {
        self.references[self.store.find(value).index()] > 1
    }

    fn says_something(&self, value: Value) -> bool {
        self.is_shared(value) || self.store.content(value) != Content::Any
    }

    /// Writes a node's `{top=… bot=…}`, or nothing if there is nothing to say.
    fn sides(&mut self, f: &mut Formatter<'_>, sides: [Option<Value>; 2]) -> fmt::Result {
        let named = ["top", "bot"].into_iter().zip(sides);
        let arcs: Vec<_> =
            named.filter_map(|(name, v)| Some((name, v.filter(|&v| self.says_something(v))?))).collect();
        if arcs.is_empty() { Ok(()) } else { self.structure(f, arcs) }
    }

    /// Writes `{name=value …}`.
    fn structure(&mut self, f: &mut Formatter<'_>, arcs: Vec<(&'static str, Value)>) -> fmt::Result {
        let mut pending = Vec::new();
        open(&mut pending, arcs);
        while let Some(piece) = pending.pop() {
            match piece {
                Piece::Text(text) => f.write_str(text)?,
                Piece::Feature(name, value) => {
                    write!(f, "{}=", Quoted(name))?;
                    self.value(f, self.store.find(value), &mut pending)?;
                }
            }
        }
        Ok(())
    }

    /// A structure's features in alphabetical order.
    fn arcs(&self, value: Value) -> Vec<(&'static str, Value)> {
        let mut arcs: Vec<_> = self.store.arcs(value).iter().map(|arc| (arc.0.name(), arc.1)).collect();
        arcs.sort_unstable();
        arcs
    }

    fn value(&mut self, f: &mut Formatter<'_>, value: Value, pending: &mut Vec<Piece>) -> fmt::Result {
        let content = self.store.content(value);
        if self.is_shared(value) {
            let next = self.numbers.len() + 1;
            let number = *self.numbers.entry(value).or_insert(next);
            write!(f, "?{number}")?;
            if number != next || content == Content::Any {
                return Ok(());
            }
            f.write_char('&')?;
        }
        match content {
            Content::Any => f.write_str("{}"),
            Content::Atoms(_) => separated(f, self.store.names(value), "|"),
            Content::Structure(_) => {
                open(pending, self.arcs(value));
                Ok(())
            }
        }
    }
}

fn open(pending: &mut Vec<Piece>, arcs: Vec<(&'static str, Value)>) {
    pending.push(Piece::Text("}"));
    for (at, (name, value)) in arcs.into_iter().enumerate().rev() {
        pending.push(Piece::Feature(name, value));
        pending.extend((at > 0).then_some(Piece::Text(" ")));
    }
    pending.push(Piece::Text("{"));
}

/// Writes names with a separator between them.
fn separated<S: AsRef<str>>(
    f: &mut Formatter<'_>,
    names: impl IntoIterator<Item = S>,
    separator: &str,
) -> fmt::Result {
    let mut names = names.into_iter().enumerate();
    names.try_for_each(|(at, name)| {
        write!(f, "{}{}", if at > 0 { separator } else { "" }, Quoted(name.as_ref()))
    })
}

impl Kind {
    /// What follows the label of such a node.
    pub(crate) fn mark(self) -> &'static str {
        match self {
            Self::Inner | Self::Word | Self::Empty => "",
            Self::Substitution => "↓",
            Self::Foot => "*",
            Self::Anchor => "◇",
            Self::Coanchor => "◆",
        }
    }
}

fn annotated(f: &mut Formatter<'_>, node: &NodeData, values: &mut ValueWriter<'_>) -> fmt::Result {
    match node.kind {
        Kind::Empty if node.label.is_empty() => f.write_char('ε')?,
        Kind::Empty => write!(f, "{}∅", Quoted(&node.label))?,
        kind => write!(f, "{}{}", Quoted(&node.label), kind.mark())?,
    }
    if let Some(name) = &node.name {
        write!(f, ":{}", Quoted(name))?;
    }
    match &node.adjunction {
        Adjunction { obligatory: false, only: None } => {}
        null if *null == Adjunction::NULL => f.write_str("@NA")?,
        any if *any == Adjunction::OBLIGATORY => f.write_str("@OA")?,
        Adjunction { obligatory, only } => {
            f.write_str(if *obligatory { "@OA(" } else { "@SA(" })?;
            separated(f, only.iter().flatten(), " ")?;
            f.write_char(')')?;
        }
    }
    values.sides(f, node.features)
}

impl Tree {
    fn brackets(
        &self,
        f: &mut Formatter<'_>,
        mut label: impl FnMut(&mut Formatter<'_>, &NodeData) -> fmt::Result,
    ) -> fmt::Result {
        self.walk().try_for_each(|visit| match visit {
            Visit::Enter(index) => {
                let node = &self.nodes[index];
                f.write_str(if index == Self::ROOT { "" } else { " " })?;
                f.write_str(if node.kind == Kind::Inner { "[" } else { "" })?;
                label(f, node)
            }
            Visit::Leave(index) => f.write_str(if self.nodes[index].kind == Kind::Inner { "]" } else { "" }),
        })
    }
}

impl Display for Tree {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if f.alternate() {
            let mut values =
                ValueWriter::new(&self.store, self.nodes.iter().flat_map(|node| node.features).flatten());
            return self.brackets(f, |f, node| annotated(f, node, &mut values));
        }
        self.brackets(f, |f, node| match node.kind {
            Kind::Empty if node.label.is_empty() => f.write_char('ε'),
            kind => write!(f, "{}{}", node.label, kind.mark()),
        })
    }
}
