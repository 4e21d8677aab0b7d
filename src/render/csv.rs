//! One row a word, with its cost and the parts of that cost.

use std::borrow::Cow;
use std::io::{self, Write};

use serde::Serialize;

use crate::{Difficulty, Parse, Verdict};

#[derive(Default, Serialize)]
struct Word<'s> {
    sentence: usize,
    position: usize,
    word: Cow<'s, str>,
    cost: f64,
}

/// Truth is 1 or 0, which both R and pandas read as a number.
#[derive(Default, Serialize)]
struct Search {
    reanalysis: u8,
    traces: usize,
    analyses: usize,
    viable: u8,
    guessed: u8,
    verdict: Option<Verdict>,
}

pub(crate) fn header(out: &mut dyn Write) -> io::Result<()> {
    let mut table = Vec::new();
    csv::Writer::from_writer(&mut table).serialize((
        Word::default(),
        Difficulty::default(),
        Search::default(),
    ))?;
    out.write_all(table.split_inclusive(|&byte| byte == b'\n').next().unwrap_or_default())
}

/// The rows of the sentence with this number.
pub(crate) fn rows(sentence: usize, parse: &Parse, out: &mut dyn Write) -> io::Result<()> {
    let mut table = csv::WriterBuilder::new().has_headers(false).from_writer(Vec::new());
    for step in parse.steps.iter().flatten() {
        let word = Word { sentence, position: step.word, word: inert(&step.text), cost: step.cost };
        let search = Search {
            reanalysis: step.reanalysis.into(),
            traces: step.traces,
            analyses: step.analyses,
            viable: step.viable.into(),
            guessed: step.guessed.into(),
            verdict: Some(parse.verdict),
        };
        table.serialize((word, step.difficulty, search))?;
    }
    out.write_all(&table.into_inner().map_err(csv::IntoInnerError::into_error)?)
}

/// A spreadsheet runs a cell that starts as a formula does, unless an apostrophe comes first.
fn inert(text: &str) -> Cow<'_, str> {
    let is_formula = text.starts_with(['=', '+', '-', '@', '\t', '\r', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}").into() } else { text.into() }
}
