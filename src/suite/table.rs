//! Suites saved from a spreadsheet: CSV or TSV, with or without a title and a header.

use super::own::{expect, judgment_of, marked};
use super::{Case, File, Judgment};
use crate::Result;

/// The header may stand below this many rows of title.
const TITLE_ROWS: usize = 5;

const DELIMITERS: [u8; 3] = [b'\t', b';', b','];

const SENTENCE: [&str; 7] = ["sentence", "sentences", "example", "text", "stimulus", "string", "input"];
const JUDGMENT: [&str; 10] = [
    "judgment",
    "judgement",
    "grammatical",
    "grammaticality",
    "acceptable",
    "acceptability",
    "label",
    "mark",
    "expected",
    "verdict",
];
const GROUP: [&str; 5] = ["construction", "phenomenon", "group", "category", "condition"];
const EXPECTATIONS: [&str; 3] = ["principle", "roles", "tree"];

type Row = (usize, Vec<String>);

#[derive(Default)]
struct Columns {
    sentence: usize,
    judgment: Option<usize>,
    group: Option<usize>,
    expectations: Vec<usize>,
}

fn rows(file: &File, delimiter: u8) -> Vec<Row> {
    let text = file.lines.iter().map(|(_, line)| line.as_str()).collect::<Vec<_>>().join("\n");
    let mut reader = csv::ReaderBuilder::new();
    let reader = reader.delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let row = |record: csv::StringRecord| {
        let (line, _) = file.lines.get(record.position()?.line() as usize - 1)?;
        let cells: Vec<_> = record.iter().map(|cell| cell.trim().to_owned()).collect();
        cells.iter().any(|cell| !cell.is_empty()).then_some((*line, cells))
    };
    reader.into_records().flatten().filter_map(row).collect()
}

/// The table, if one of its first rows names a sentence column.
fn with_header(file: &File) -> Option<Vec<Result<Case>>> {
    let opening =
        file.lines.iter().take(TITLE_ROWS + 1).map(|(_, line)| line.to_lowercase()).collect::<String>();
    SENTENCE.iter().any(|name| opening.contains(name)).then_some(())?;
    DELIMITERS.into_iter().find_map(|delimiter| {
        let rows = rows(file, delimiter);
        rows.iter().take(TITLE_ROWS + 1).enumerate().find_map(|(at, (_, header))| {
            let column = |names: &[&str]| {
                header.iter().position(|cell| names.contains(&cell.to_lowercase().trim_end_matches('?')))
            };
            let columns = Columns {
                sentence: column(&SENTENCE)?,
                judgment: column(&JUDGMENT),
                group: column(&GROUP),
                expectations: EXPECTATIONS.iter().filter_map(|name| column(&[name])).collect(),
            };
            Some(cases(file, &rows[at + 1..], &columns))
        })
    })
}

/// The table of a `.csv` or `.tsv` file.
pub(super) fn read(file: &File) -> Option<Vec<Result<Case>>> {
    let bare = || without_header(file, &DELIMITERS).map(|(rows, columns)| cases(file, &rows, &columns));
    with_header(file).or_else(bare)
}

/// The table of a file that might also be in the project's format. It needs a header, or tabs and
/// judgments that cannot be taken for marks or example numbers.
pub(super) fn in_text(file: &File) -> Option<Vec<Result<Case>>> {
    with_header(file).or_else(|| {
        let (rows, columns) = without_header(file, b"\t")?;
        let at = columns.judgment?;
        let is_word = |cell: &String| cell.contains(char::is_alphanumeric) && cell != "1";
        let mut cells = rows.iter().filter_map(|(_, cells)| cells.get(at));
        let is_plain = cells.any(|cell| judgment(cell).is_some() && (at > columns.sentence || is_word(cell)));
        is_plain.then(|| cases(file, &rows, &columns))
    })
}

/// The sentences are in the column with the most words, with a judgment or roles beside them.
fn without_header(file: &File, delimiters: &[u8]) -> Option<(Vec<Row>, Columns)> {
    let tables: Vec<_> = delimiters.iter().map(|&delimiter| rows(file, delimiter)).collect();
    let is_even = |rows: &Vec<Row>| rows.iter().filter(|(_, cells)| cells.len() > 1).count() * 2 > rows.len();
    let chosen = tables.iter().position(is_even).unwrap_or(0);
    let mut rows = tables.into_iter().nth(chosen)?;
    rows.drain(..title_rows(&rows));
    let cells = |at: usize| rows.iter().filter_map(move |(_, cells)| cells.get(at));
    let width = rows.first()?.1.len();
    let are_roles =
        |at: &usize| cells(*at).all(|cell| cell.split_whitespace().all(|item| item.contains(':')));
    let words = |at: &usize| cells(*at).map(|cell| cell.matches(' ').count()).sum::<usize>();
    let sentence =
        (0..width).filter(|at| !are_roles(at)).max_by_key(words).filter(|at| words(at) >= rows.len())?;
    // A column with a few unclear cells still holds the judgments, and those cells are errors.
    let share = |at: usize| {
        let filled = || cells(at).filter(|cell| !cell.is_empty());
        filled().filter(|cell| judgment(cell).is_some()).count() as f64 / filled().count().max(1) as f64
    };
    let counts = |at: usize| cells(at).zip(1..).all(|(cell, row)| cell.parse() == Ok(row));
    let judges = (0..width).rev().filter(|&at| at != sentence && share(at) >= 0.5 && !counts(at));
    let columns = Columns {
        sentence,
        judgment: judges.max_by(|&a, &b| share(a).total_cmp(&share(b))),
        group: None,
        expectations: (0..width).filter(are_roles).collect(),
    };
    Some((rows, columns))
}

/// How many rows stand above a table without a header. A title has one cell, or one filled cell where the
/// rows below all have more, and spell out that a sentence is good.
fn title_rows(rows: &[Row]) -> usize {
    let is_full = |(_, cells): &Row| cells.iter().filter(|cell| !cell.is_empty()).count() > 1;
    let says_good = |cell: &String| !cell.is_empty() && judgment(cell) == Some(Judgment::Good);
    let first_full = rows.iter().take(TITLE_ROWS + 1).position(is_full).filter(|&at| {
        rows[at..].iter().all(is_full) && rows[at..].iter().any(|(_, cells)| cells.iter().any(says_good))
    });
    first_full.or_else(|| rows.iter().position(|(_, cells)| cells.len() > 1)).unwrap_or(0)
}

fn cases(file: &File, rows: &[Row], columns: &Columns) -> Vec<Result<Case>> {
    rows.iter().map(|row| case(file, row, columns)).collect()
}

fn judgment(cell: &str) -> Option<Judgment> {
    match cell.to_lowercase().as_str() {
        "1" | "1.0" | "yes" | "y" | "true" | "good" | "ok" | "grammatical" | "acceptable" | "accepted" => {
            Some(Judgment::Good)
        }
        "0" | "0.0" | "no" | "n" | "false" | "bad" | "ungrammatical" | "unacceptable" | "rejected" => {
            Some(Judgment::Bad)
        }
        mark => mark.chars().all(|c| "*?#%✓".contains(c)).then(|| judgment_of(mark)),
    }
}

fn case(file: &File, (line, cells): &Row, columns: &Columns) -> Result<Case> {
    let cell = |at: usize| cells.get(at).map_or("", String::as_str);
    let (mut judged, sentence) = marked(cell(columns.sentence));
    if sentence.is_empty() {
        return Err(file.error(*line, "the row has no sentence"));
    }
    if sentence.contains('\n') {
        return Err(
            file.error(*line, "the sentence runs over several lines; is a quotation mark not closed?")
        );
    }
    if let Some(cell) = columns.judgment.map(cell).filter(|cell| !cell.is_empty()) {
        let unclear = || {
            file.error(
                *line,
                format!("`{cell}` is no judgment; write 1 or 0, yes or no, or a mark such as *"),
            )
        };
        judged = judgment(cell).ok_or_else(unclear)?;
    }
    let mut case = file.case(*line, sentence, judged);
    if let Some(group) = columns.group.map(cell).filter(|group| !group.is_empty()) {
        case.group = group.to_owned();
    }
    let read = columns.expectations.iter().try_for_each(|&at| expect(&mut case, cell(at)));
    read.map(|()| case).map_err(|why| file.error(*line, why))
}
