//! The formats of `parse` and `chart` in which a whole run is one document: SVG, LaTeX and HTML.

use std::io::Write;
use std::path::Path;

use super::input::Sentences;
use super::written;
use crate::Result;
use crate::render::{Document, Medium, Sheet, View};

#[derive(clap::Args)]
pub(super) struct Views {
    /// The kinds of tree to draw [default: all three in svg, latex and html]
    #[arg(long, value_enum, value_name = "KIND", value_delimiter = ',')]
    pub view: Vec<View>,
}

impl Views {
    pub fn or_all(&self) -> &[View] {
        if self.view.is_empty() { &View::ALL } else { &self.view }
    }
}

/// Draws one sentence, or else those of a file. `draw` adds a sentence, and says whether it was accepted.
pub(super) fn run(
    medium: Medium,
    sentence: Option<&str>,
    file: Option<&Path>,
    out: &mut dyn Write,
    mut draw: impl FnMut(&str, &mut Document) -> Result<bool>,
) -> Result<bool> {
    let mut document = Document::new(medium, sentence.is_some());
    let result = match sentence {
        Some(sentence) => Ok(draw(sentence, &mut document)?),
        None => draw_all(Sentences::open(file)?, &mut document, draw),
    };
    written(out.write_all(document.finish().as_bytes()).and_then(|()| out.flush()).map(|()| true))?;
    result
}

fn draw_all(
    mut sentences: Sentences,
    document: &mut Document,
    mut draw: impl FnMut(&str, &mut Document) -> Result<bool>,
) -> Result<bool> {
    while let Some(line) = sentences.next() {
        if document.is_full() {
            return Err(sentences.error("the document is full, and ends before this line; split the file"));
        }
        match line {
            Ok(line) => draw(&line, document).err().iter().for_each(|error| sentences.fail(error)),
            Err(error) => document.add(&Sheet::new("", vec![error.to_string()]), None)?,
        }
    }
    sentences.finish()
}
