//! Gathers the sheets of a run into one SVG, LaTeX or HTML document, and refuses what is too large to look at.

use super::sheet::{Sheet, View};
use super::svg::Drawing;
use super::{html, latex};
use crate::{Error, Parse, Result};

/// The most words of a sentence that is drawn.
const WORD_LIMIT: usize = 500;
/// The most bytes of a document.
const SIZE_LIMIT: usize = 64 << 20;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Medium {
    Svg,
    Latex,
    Html,
}

impl Medium {
    /// The most nodes in one tree. TeX runs out of length and of memory long before a browser does.
    fn node_limit(self) -> usize {
        if self == Self::Latex { 300 } else { 5000 }
    }
}

pub(crate) struct Document {
    medium: Medium,
    /// Whether it is for one sentence only.
    alone: bool,
    title: Option<String>,
    drawing: Drawing,
    text: String,
}

impl Document {
    pub fn new(medium: Medium, alone: bool) -> Self {
        Self { medium, alone, title: None, drawing: Drawing::default(), text: String::new() }
    }

    pub fn is_full(&self) -> bool {
        self.text.len() + self.drawing.elements.len() > SIZE_LIMIT
    }

    /// Adds a sheet, and the steps of its parse if the medium can show them. Of a sheet that is too large, the
    /// document has only the sentence and the refusal.
    pub fn add(&mut self, sheet: &Sheet, parse: Option<&Parse>) -> Result<()> {
        let (nodes, limit) = (sheet.largest(), self.medium.node_limit());
        if nodes > limit {
            return self
                .refuse(&sheet.sentence, &format!("its tree has {nodes} nodes, and the limit is {limit}"));
        }
        self.title.get_or_insert_with(|| sheet.sentence.clone());
        match self.medium {
            Medium::Svg => self.drawing.append(&Drawing::of_sheet(sheet, self.alone)),
            Medium::Latex => self.text += &latex::pages(sheet, self.alone),
            Medium::Html => self.text += &html::article(sheet, parse),
        }
        Ok(())
    }

    /// Refuses a sentence of too many words, before any work is spent on it.
    pub fn admit(&mut self, sentence: &str, words: usize) -> Result<()> {
        if words <= WORD_LIMIT {
            return Ok(());
        }
        self.refuse(sentence, &format!("it has {words} words, and the limit is {WORD_LIMIT}"))
    }

    fn refuse(&mut self, sentence: &str, why: &str) -> Result<()> {
        let message = format!("the sentence is too large to draw: {why}; --format json has no such limit");
        self.add(&Sheet::new(sentence, vec![message.clone()]), None)?;
        Err(Error::new(message))
    }

    pub fn finish(self) -> String {
        let title = self.title.unwrap_or_default();
        match self.medium {
            Medium::Svg => self.drawing.finish(&title),
            Medium::Latex => latex::document(&self.text),
            Medium::Html => html::document(&title, &self.text),
        }
    }
}

impl Parse {
    /// The derived tree as an SVG picture, with indices and movement arrows. For a sentence that was not
    /// accepted, the picture says why.
    ///
    /// ```
    /// let parse = unadjoin::Grammar::load("english")?.parse("Harry seemed to kiss Sally.");
    /// assert!(parse.to_svg()?.starts_with("<svg"));
    /// # Ok::<(), unadjoin::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the tree has thousands of nodes, too many to look at.
    pub fn to_svg(&self) -> Result<String> {
        let (mut document, mut sheet) = (Document::new(Medium::Svg, true), Sheet::of_parse(self));
        sheet.add_analysis(&self.derivation, &[View::Derived], None);
        document.add(&sheet, None).map(|()| document.finish())
    }
}
