//! Public judgment sets, in the formats in which they are published.

use std::path::Path;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use super::{Case, File, Judgment, Suite};
use crate::{Error, Result};

#[derive(Deserialize)]
struct Pair {
    sentence_good: String,
    sentence_bad: String,
    #[serde(rename = "UID")]
    paradigm: Option<String>,
}

/// BLiMP: one minimal pair a line, as JSON.
pub(super) fn blimp(file: &File) -> Vec<Result<Case>> {
    let mut cases = Vec::new();
    for (number, line) in &file.lines {
        match serde_json::from_str::<Pair>(line) {
            Ok(pair) => {
                let group = pair.paradigm.unwrap_or_else(|| file.stem.clone());
                cases.push(Ok(Case {
                    group: group.clone(),
                    ..file.case(*number, &pair.sentence_good, Judgment::Good)
                }));
                cases.push(Ok(Case {
                    group,
                    paired: true,
                    ..file.case(*number, &pair.sentence_bad, Judgment::Bad)
                }));
            }
            Err(why) => cases.push(Err(file.error(*number, format!("not a BLiMP pair: {why}")))),
        }
    }
    cases
}

/// A spreadsheet saves the judgments in capitals. With further columns, the line is a table's.
pub(super) fn clams_fields(line: &str) -> Option<(Judgment, &str)> {
    let (judgment, sentence) = line.split_once('\t').filter(|(_, rest)| !rest.trim().contains('\t'))?;
    let is_good: bool = judgment.trim().to_lowercase().parse().ok()?;
    Some((if is_good { Judgment::Good } else { Judgment::Bad }, sentence))
}

/// CLAMS: `True` or `False`, a tab and a sentence. A false line pairs with a true line before it.
pub(super) fn clams(file: &File) -> Vec<Result<Case>> {
    let mut after_good = false;
    let case = |(number, line): &(usize, String)| {
        let Some((judgment, sentence)) = clams_fields(line) else {
            after_good = false;
            return Err(file.error(*number, "a CLAMS line is `True` or `False`, a tab and a sentence"));
        };
        let paired =
            std::mem::replace(&mut after_good, judgment == Judgment::Good) && judgment == Judgment::Bad;
        Ok(Case { paired, ..file.case(*number, sentence, judgment) })
    };
    file.lines.iter().map(case).collect()
}

fn cola_fields(line: &str) -> Option<(&str, Judgment, &str)> {
    match line.splitn(4, '\t').collect::<Vec<_>>()[..] {
        [source, "1", _, sentence] => Some((source, Judgment::Good, sentence)),
        [source, "0", _, sentence] => Some((source, Judgment::Bad, sentence)),
        _ => None,
    }
}

pub(super) fn is_cola(line: &str) -> bool {
    cola_fields(line).is_some_and(|(source, _, sentence)| !source.contains(' ') && sentence.contains(' '))
}

/// CoLA: source, 1 or 0, the author's mark, and the sentence.
pub(super) fn cola(file: &File) -> Vec<Result<Case>> {
    let case = |(number, line): &(usize, String)| {
        let wrong = || {
            file.error(*number, "a CoLA line is a source, 1 or 0, a mark and a sentence, with tabs between")
        };
        let (source, judgment, sentence) = cola_fields(line).ok_or_else(wrong)?;
        Ok(Case { group: source.to_owned(), ..file.case(*number, sentence, judgment) })
    };
    file.lines.iter().map(case).collect()
}

/// An [incr tsdb()] profile, from its `item` table. Items are grouped by phenomenon if the profile has those.
pub(super) fn profile(suite: &mut Suite, items: &File, path: &Path) -> Result<Vec<Result<Case>>> {
    let folder = path.parent().unwrap_or(Path::new(""));
    let relations = suite.open(&folder.join("relations"))?;
    let column = |table: &str, name: &str| {
        let fields = relations
            .lines
            .iter()
            .map(|(_, line)| line)
            .skip_while(|line| line.trim_end() != format!("{table}:"));
        let mut fields = fields.skip(1).take_while(|line| line.starts_with(char::is_whitespace));
        fields.position(|line| line.split_whitespace().next() == Some(name))
    };
    let mut pairs = |table: &str, key: &str, value: &str| -> FxHashMap<String, String> {
        let paths = [folder.join(table), folder.join(format!("{table}.gz"))];
        let file = paths.iter().find_map(|path| suite.open(path).ok());
        let rows = file.iter().flat_map(|file| &file.lines).map(|(_, line)| row(line));
        let (key, value) = (column(table, key), column(table, value));
        rows.filter_map(|row| Some((row.get(key?)?.clone(), row.get(value?)?.clone()))).collect()
    };
    let (phenomena, names) =
        (pairs("item-phenomenon", "i-id", "p-id"), pairs("phenomenon", "p-id", "p-name"));
    let lacks = |name| Error::new(format!("{} does not describe the field {name} of item", relations.name));
    let [id, input, judged] =
        ["i-id", "i-input", "i-wf"].map(|name| column("item", name).ok_or_else(|| lacks(name)));
    let (id, input, judged) = (id?, input?, judged?);
    let own_name = folder.file_name().map_or(items.stem.as_str().into(), |name| name.to_string_lossy());
    let case = |(number, line): &(usize, String)| {
        let row = row(line);
        let field = |at: usize| row.get(at).ok_or_else(|| items.error(*number, "the row has too few fields"));
        let judgment = match field(judged)?.as_str() {
            "1" => Judgment::Good,
            "0" => Judgment::Bad,
            _ => Judgment::Marginal,
        };
        let group = phenomena.get(field(id)?).and_then(|phenomenon| names.get(phenomenon));
        let group = group.map_or(&*own_name, |name| name.split('-').next().unwrap_or(name)).to_owned();
        Ok(Case { group, ..items.case(*number, field(input)?, judgment) })
    };
    Ok(items.lines.iter().map(case).collect())
}

fn row(line: &str) -> Vec<String> {
    let unescape = |field: &str| {
        field
            .split("\\\\")
            .map(|part| part.replace("\\s", "@").replace("\\n", " "))
            .collect::<Vec<_>>()
            .join("\\")
    };
    line.split('@').map(str::trim).map(unescape).collect()
}
