//! What XMG's three files share: XML read within limits, and feature structures.

use roxmltree::{Document, Node, ParsingOptions};
use rustc_hash::FxHashMap;

use super::Symbol;
use super::cursor::{MAX_NESTING, Source};
use super::features::{Store, Value};
use super::read::MAX_WARNINGS;
use crate::{Error, Result};

/// Why one entry is left out, and where in the file.
pub(super) struct Skip(pub(super) usize, pub(super) String);

impl Skip {
    pub(super) fn at(node: Node<'_, '_>, message: impl Into<String>) -> Self {
        Self(node.range().start, message.into())
    }

    pub(super) fn warn(self, source: Source<'_>, warnings: &mut Vec<Error>) {
        match warnings.len() {
            ..MAX_WARNINGS => warnings.push(source.error(self.0, self.1)),
            MAX_WARNINGS => warnings.push(Error::new("further warnings are left out")),
            _ => {}
        }
    }
}

/// Parses a file. The DOCTYPE is never resolved, and entity declarations are refused.
pub(super) fn document(source: Source<'_>) -> Result<Document<'_>> {
    // `contains` is vectorised and `find` is not.
    if source.text.contains("<!ENTITY") {
        let at = source.text.find("<!ENTITY").unwrap_or(0);
        return Err(source.error(at, "entity declarations are not read"));
    }
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    Document::parse_with_options(source.text, options).map_err(|error| {
        let mut lines = source.text.split_inclusive('\n');
        let before: usize =
            lines.by_ref().take(error.pos().row.saturating_sub(1) as usize).map(str::len).sum();
        let column = lines.next().unwrap_or("").chars().take(error.pos().col.saturating_sub(1) as usize);
        let at = match error {
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => source.text.len(),
            _ => before + column.map(char::len_utf8).sum::<usize>(),
        };
        source.error(at, format!("malformed XML: {error}"))
    })
}

pub(super) fn children<'a, 'i>(node: Node<'a, 'i>, name: &'static str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |child| child.has_tag_name(name))
}

pub(super) fn child<'a, 'i>(node: Node<'a, 'i>, name: &'static str) -> Option<Node<'a, 'i>> {
    children(node, name).next()
}

pub(super) fn attribute<'a>(node: Node<'a, '_>, name: &str) -> Result<&'a str, Skip> {
    let missing = || Skip::at(node, format!("`{}` lacks the attribute `{name}`", node.tag_name().name()));
    node.attribute(name).ok_or_else(missing)
}

/// Reads features into a store, with the variables of one entry.
#[derive(Default)]
pub(super) struct Features<'a> {
    pub(super) store: Store,
    variables: FxHashMap<&'a str, Value>,
}

impl<'a> Features<'a> {
    /// The `fs` inside an element; a variable if either is absent.
    pub(super) fn inside(&mut self, parent: Option<Node<'a, '_>>) -> Result<Value, Skip> {
        match parent.and_then(|parent| child(parent, "fs")) {
            Some(structure) => self.value(structure, 0),
            None => Ok(self.store.any()),
        }
    }

    fn value(&mut self, node: Node<'a, '_>, depth: usize) -> Result<Value, Skip> {
        let clash = || Skip::at(node, "two values of one feature or variable clash");
        let value = match node.tag_name().name() {
            "sym" => self.store.atoms(node.attribute("value").map(Symbol::new)),
            "vAlt" => {
                self.store.atoms(children(node, "sym").filter_map(|s| s.attribute("value")).map(Symbol::new))
            }
            "fs" if depth > MAX_NESTING => {
                return Err(Skip::at(node, format!("features are nested more than {MAX_NESTING} deep")));
            }
            "fs" => {
                let mut arcs = Vec::new();
                for feature in children(node, "f") {
                    let Some(value) = feature.first_element_child() else { continue };
                    arcs.push((Symbol::new(attribute(feature, "name")?), self.value(value, depth + 1)?));
                }
                self.store.structure(arcs).ok_or_else(clash)?
            }
            other => return Err(Skip::at(node, format!("`{other}` is not a feature value"))),
        };
        let Some(name) = node.attribute("varname").or_else(|| node.attribute("coref")) else {
            return Ok(value);
        };
        let earlier = *self.variables.entry(name).or_insert(value);
        self.store.unify(earlier, value).then_some(value).ok_or_else(clash)
    }
}
