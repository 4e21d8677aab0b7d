//! Reads XMG's lemma and morph files and joins them into lexical entries.

use std::path::Path;
use std::sync::Arc;

use roxmltree::Node;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Grammar;
use super::cursor::Source;
use super::features::Graph;
use super::grammar::{Entry, Frame};
use super::xml::{self, Features, Skip, attribute, child, children};
use crate::Result;
use crate::text::read_file;

/// How many readings the two files may multiply out to.
const MAX_ENTRIES: usize = 5_000_000;

/// The frames of each lemma, by name and category.
type Lemmas = FxHashMap<(String, String), Vec<Arc<Frame>>>;

pub(super) fn read(grammar: &mut Grammar, lemmas: &Path, morphs: &Path) -> Result<()> {
    let lemmas =
        read_lemmas(grammar, Source { file: &lemmas.display().to_string(), text: &read_file(lemmas)? })?;
    let source = Source { file: &morphs.display().to_string(), text: &read_file(morphs)? };
    let document = xml::document(source)?;
    let mut missing = FxHashSet::default();
    for morph in document.descendants().filter(|node| node.has_tag_name("morph")) {
        for reference in children(morph, "lemmaref") {
            let mut add = || {
                let (word, key) = (attribute(morph, "lex")?, key(reference)?);
                let features = Arc::new(graph(Some(reference))?);
                let entry = |frame| Entry { word: word.to_owned(), features: Arc::clone(&features), frame };
                match lemmas.get(&key) {
                    Some(frames) => grammar.entries.extend(frames.iter().cloned().map(entry)),
                    None if missing.insert(key.clone()) => {
                        return Err(Skip::at(
                            reference,
                            format!("the lemma {} ({}) is missing", key.0, key.1),
                        ));
                    }
                    None => {}
                }
                Ok(())
            };
            add().unwrap_or_else(|skip: Skip| skip.warn(source, &mut grammar.warnings));
            if grammar.entries.len() > MAX_ENTRIES {
                return Err(source.error(morph.range().start, format!("more than {MAX_ENTRIES} readings")));
            }
        }
    }
    if grammar.entries.is_empty() {
        return Err(source.error(0, "no `morph` here leads to a lemma with a family in the grammar"));
    }
    Ok(())
}

fn read_lemmas(grammar: &mut Grammar, source: Source<'_>) -> Result<Lemmas> {
    let document = xml::document(source)?;
    let families: FxHashSet<_> = grammar.sets.iter().map(|set| set.family.as_str()).collect();
    let (mut lemmas, mut missing) = (Lemmas::default(), FxHashSet::default());
    for lemma in document.descendants().filter(|node| node.has_tag_name("lemma")) {
        for anchor in children(lemma, "anchor") {
            let mut add = || {
                let frames = lemmas.entry(key(lemma)?).or_default();
                let frame = frame(anchor, attribute(lemma, "cat")?)?;
                if families.contains(frame.family.as_str()) {
                    frames.push(Arc::new(frame));
                } else if missing.insert(frame.family.clone()) {
                    return Err(Skip::at(
                        anchor,
                        format!("the family `{}` is not in the grammar", frame.family),
                    ));
                }
                Ok(())
            };
            add().unwrap_or_else(|skip: Skip| skip.warn(source, &mut grammar.warnings));
        }
    }
    if lemmas.is_empty() {
        return Err(source.error(0, "this file has no `lemma` with an `anchor`"));
    }
    Ok(lemmas)
}

fn key(node: Node<'_, '_>) -> Result<(String, String), Skip> {
    Ok((attribute(node, "name")?.to_owned(), attribute(node, "cat")?.to_owned()))
}

fn graph(parent: Option<Node<'_, '_>>) -> Result<Graph, Skip> {
    let mut features = Features::default();
    let root = features.inside(parent)?;
    Ok(features.store.extract(&[root]))
}

fn frame(anchor: Node<'_, '_>, category: &str) -> Result<Frame, Skip> {
    let family =
        attribute(anchor, "tree_id")?.strip_prefix("family[@name=").and_then(|id| id.strip_suffix(']'));
    let family = family.ok_or_else(|| Skip::at(anchor, "`tree_id` is not of the form `family[@name=X]`"))?;
    let mut frame = Frame {
        family: family.trim_matches(['\'', '"']).to_owned(),
        category: Some(category.to_owned()),
        filter: Some(graph(child(anchor, "filter"))?),
        ..Frame::default()
    };
    for coanchor in children(anchor, "coanchor") {
        let words = children(coanchor, "lex").filter_map(|lex| lex.text()).map(|word| word.trim().to_owned());
        frame.coanchors.push((attribute(coanchor, "node_id")?.to_owned(), words.collect()));
    }
    for equation in children(anchor, "equation") {
        let mut features = Features::default();
        let value = Some(features.inside(Some(equation))?);
        let sides = match attribute(equation, "type")? {
            "top" => [value, None],
            "bot" => [None, value],
            other => return Err(Skip::at(equation, format!("an equation is `top` or `bot`, not `{other}`"))),
        };
        frame
            .equations
            .push((attribute(equation, "node_id")?.to_owned(), features.store.extract_sides(sides)));
    }
    Ok(frame)
}
