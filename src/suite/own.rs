//! The project's own suites: one sentence a line, typed as in a paper, with expectations after `|`.

use super::{Case, ExpectedRole, File, Judgment};
use crate::Result;

pub(super) fn read(file: &File) -> Vec<Result<Case>> {
    let mut group = file.stem.as_str();
    let mut cases = Vec::new();
    for (number, line) in &file.lines {
        let line = line.trim();
        if let Some(heading) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            group = heading.trim();
        } else if !is_comment(line) {
            let line = line
                .split_once(" # ")
                .filter(|(text, _)| !without_number(text).is_empty())
                .map_or(line, |(text, _)| text);
            let mut fields = line.split('|');
            let (judgment, sentence) = marked(fields.next().unwrap_or_default());
            let mut case = Case { group: group.to_owned(), ..file.case(*number, sentence, judgment) };
            let read = fields.try_for_each(|field| expect(&mut case, field.trim()));
            if !sentence.is_empty() {
                cases.push(read.map(|()| case).map_err(|why| file.error(*number, why)));
            }
        }
    }
    cases
}

/// `#` directly before a word marks an anomalous sentence; before a space or another `#` it starts a comment.
fn is_comment(line: &str) -> bool {
    line.starts_with("//")
        || line.strip_prefix(['#', '%']).is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
}

/// Takes off example numbers such as `(12a)`, `(3.12)`, `12.` and `b.`.
fn without_number(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let ends: &[u8] = if text.starts_with('(') { b")" } else { b")." };
        let end = text.bytes().take(12).position(|byte| ends.contains(&byte)).unwrap_or(0);
        let (label, rest) = (text[..end].trim_start_matches('('), text.get(end + 1..).unwrap_or(""));
        let letters = label.trim_start_matches(|c: char| c.is_ascii_digit() || ".-".contains(c));
        let letters = letters.trim_end_matches(['\'', '’', '.']);
        let is_label = label.starts_with(char::is_alphanumeric)
            && letters.chars().all(|c| c.is_ascii_lowercase())
            && (letters.len() <= 1 || letters.chars().all(|c| "ivx".contains(c)));
        let is_apart = text[end..].starts_with(')') || !rest.starts_with(char::is_alphanumeric);
        if end == 0 || !is_label || !is_apart {
            return text;
        }
        text = rest;
    }
}

/// A sentence without its number and mark, and what the mark says.
pub(super) fn marked(text: &str) -> (Judgment, &str) {
    let text = without_number(text);
    let sentence = text.trim_start_matches(['*', '∗', '＊', '?', '#', '%', '✓']);
    (judgment_of(&text[..text.len() - sentence.len()]), sentence.trim())
}

pub(super) fn judgment_of(mark: &str) -> Judgment {
    match mark {
        "" | "✓" => Judgment::Good,
        _ if mark.contains(['*', '∗', '＊']) => Judgment::Bad,
        _ => Judgment::Marginal,
    }
}

/// Reads one expectation into the case.
pub(super) fn expect(case: &mut Case, field: &str) -> Result<(), String> {
    let first = field.split_whitespace().next().unwrap_or_default();
    if field.starts_with('[') {
        case.tree = Some(field.split_whitespace().collect::<Vec<_>>().join(" "));
    } else if first.trim_end_matches(':') == "known" {
        case.known = Some(field[first.len()..].trim().to_owned());
    } else if first.contains(':') {
        for item in field.split_whitespace() {
            let mut parts = item.split(':').map(str::to_lowercase);
            let (Some(predicate), Some(argument)) = (parts.next(), parts.next()) else {
                return Err(format!(
                    "a role is `predicate:argument` or `predicate:argument:role`, not `{item}`"
                ));
            };
            case.roles.push(ExpectedRole { predicate, argument, role: parts.next() });
        }
    } else if !field.is_empty() {
        case.principle = Some(field.parse().map_err(|error: crate::Error| error.message().to_owned())?);
    }
    Ok(())
}
