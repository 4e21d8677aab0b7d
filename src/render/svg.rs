//! Trees as SVG. All lengths are whole pixels.

use std::fmt::Write;

use unicode_width::UnicodeWidthChar;

use super::Xml;
use super::figure::{Figure, Label, Tone};
use super::layout::{self, Lane};
use super::sheet::Sheet;
use super::text::wrapped;
use crate::tag::Kind;

const FONTS: &str = "'Times New Roman', 'Liberation Serif', Times, serif";
/// The sizes of a label, and of an index or a note.
const LARGE: usize = 16;
const SMALL: usize = 12;
/// The height of a label, of a note, of the lines between levels, and of a lane for arrows.
const LINE: usize = 24;
const NOTE: usize = 15;
const BRANCH: usize = 18;
const LANE: usize = 8;
/// The room between the bands of sisters, and round a figure.
const GAP: usize = 16;
const MARGIN: usize = 16;
/// Figures that stand side by side, and the lines of a caption, start a new row beyond this width.
const ROW: usize = 900;

/// A width that a text does not exceed in the fonts above. The viewer's own measures are unknown.
fn width(text: &str, size: usize) -> usize {
    let hundredths = text.chars().map(|c| match c {
        ' ' | '.' | ',' | ':' | ';' | '\'' | '′' | '!' | '|' | 'i' | 'j' | 'l' | 't' | 'f' | 'I' => 35,
        'm' | 'w' | '&' | '%' => 85,
        'M' | 'W' | '@' => 96,
        'A'..='Z' => 73,
        _ if c.is_ascii() => 54,
        _ if c.is_lowercase() && c < 'Ѐ' => 62,
        _ => 102 * c.width().unwrap_or(0).min(1),
    });
    (hundredths.sum::<usize>() * size).div_ceil(100)
}

/// Words are set in italics, unless their script has none.
fn italic(text: &str) -> &'static str {
    if text.contains(|c: char| c.width() == Some(2)) { "" } else { r#" font-style="italic""# }
}

fn primed(label: &Label) -> String {
    let (bare, bars) = label.barred();
    format!("{bare}{}", "′".repeat(bars))
}

fn label_width(label: &Label) -> usize {
    let own = width(&primed(label), LARGE) + width(&label.index, SMALL) + width(label.kind.mark(), LARGE);
    label.notes.iter().map(|(_, note)| width(note, SMALL)).fold(own, usize::max)
}

/// Elements whose top left corner is the origin.
#[derive(Debug, Default)]
pub(super) struct Drawing {
    pub elements: String,
    width: usize,
    height: usize,
}

impl Drawing {
    fn write(&mut self, element: std::fmt::Arguments<'_>) {
        // Writing to a string cannot fail.
        _ = writeln!(self.elements, "{element}");
    }

    fn place(&mut self, other: &Self, x: usize, y: usize) {
        self.write(format_args!("<g transform=\"translate({x} {y})\">\n{}</g>", other.elements));
        (self.width, self.height) = (self.width.max(x + other.width), self.height.max(y + other.height));
    }

    /// Puts another drawing below this one.
    pub fn append(&mut self, other: &Self) {
        self.place(other, 0, if self.height == 0 { 0 } else { self.height + MARGIN });
    }

    /// Adds a text at the bottom, in as many lines as it needs.
    fn paragraph(&mut self, text: &str, style: &str) {
        for line in wrapped(text, |line| width(line, LARGE) <= ROW) {
            let y = self.height + LARGE;
            self.write(format_args!(r#"<text y="{y}" text-anchor="start"{style}>{}</text>"#, Xml(&line)));
            (self.width, self.height) = (self.width.max(width(&line, LARGE + 1)), self.height + LINE);
        }
    }

    fn label(&mut self, label: &Label, x: usize, top: usize) {
        let mut text = Xml(&primed(label)).to_string();
        let mark = label.kind.mark();
        if label.index.is_empty() {
            text += mark;
        } else {
            _ = write!(
                text,
                r#"<tspan dy="4" font-size="{SMALL}" font-style="italic">{}</tspan>"#,
                Xml(&label.index)
            );
            if !mark.is_empty() {
                _ = write!(text, r#"<tspan dy="-4">{mark}</tspan>"#);
            }
        }
        let style = if label.kind == Kind::Word { italic(&label.text) } else { "" };
        self.write(format_args!(r#"<text x="{x}" y="{}"{style}>{text}</text>"#, top + LARGE + 1));
        for (line, (tone, note)) in label.notes.iter().enumerate() {
            let colour = match tone {
                Tone::Plain => "#444",
                Tone::Open => "#b3261e",
                Tone::Met => "#146c2e",
            };
            let y = top + LINE + line * NOTE + SMALL - 1;
            self.write(format_args!(
                r#"<text x="{x}" y="{y}" font-size="{SMALL}" fill="{colour}">{}</text>"#,
                Xml(note)
            ));
        }
    }

    fn line(&mut self, class: &str, path: std::fmt::Arguments<'_>, dashed: bool) {
        let dashes = if dashed { r#" stroke-dasharray="4 3""# } else { "" };
        self.write(format_args!(r#"<path class="{class}" d="{path}" fill="none" stroke="black"{dashes}/>"#));
    }

    pub fn of_figure(figure: &Figure) -> Self {
        let widths: Vec<_> = figure.nodes.iter().map(label_width).collect();
        let columns = layout::columns(figure, &widths, GAP, |_| 0);
        let x = &columns.centres;
        let height = |node: &Label| LINE + NOTE * node.notes.len();
        let mut levels = vec![0; figure.nodes.iter().map(|node| node.depth + 1).max().unwrap_or(0)];
        figure.nodes.iter().for_each(|node| levels[node.depth] = levels[node.depth].max(height(node)));

        let mut drawing = Self::default();
        drawing.paragraph(&figure.title, r##" fill="#444""##);
        let mut next = drawing.height;
        let mut tops = Vec::new();
        for level in &levels {
            tops.push(next);
            next += level + BRANCH;
        }
        let bottom = |at: usize| tops[figure.nodes[at].depth] + height(&figure.nodes[at]);
        (drawing.width, drawing.height) = (drawing.width.max(columns.width), next.saturating_sub(BRANCH));
        for (at, node) in figure.nodes.iter().enumerate() {
            let top = tops[node.depth];
            if let Some(parent) = node.parent {
                drawing.line(
                    "branch",
                    format_args!("M{} {}L{} {top}", x[parent], bottom(parent), x[at]),
                    node.dashed,
                );
            }
            drawing.label(node, x[at], top);
        }

        let arrows = layout::arrows(figure);
        let level = |lane: Lane| {
            let depth = figure.nodes[lane.below].depth;
            tops[depth] + levels[depth] + lane.number * LANE
        };
        for arrow in &arrows {
            let (first, last) = arrow.target;
            // Where one arrow ends and the next begins, each keeps to the side that it comes from or goes to.
            let aside = |at: usize, towards: usize, shared: bool| match (shared, towards < at) {
                (false, _) => x[at],
                (true, true) => x[at].saturating_sub(4),
                (true, false) => x[at] + 4,
            };
            let from = aside(arrow.trace, first, arrows.iter().any(|other| other.target.0 == arrow.trace));
            let (to, tip) = match arrow.underline.map(level) {
                None => (
                    aside(first, arrow.trace, arrows.iter().any(|other| other.trace == first)),
                    bottom(first),
                ),
                Some(y) => {
                    let (left, right) = (x[first] - widths[first] / 2, x[last] + widths[last] / 2);
                    drawing.line("phrase", format_args!("M{left} {}v5H{right}v-5", y - 5), false);
                    ((left + right) / 2, y)
                }
            };
            let (start, lane) = (bottom(arrow.trace) + 1, level(arrow.lane));
            drawing.line("movement", format_args!("M{from} {start}V{lane}H{to}V{}", tip + 7), false);
            drawing.write(format_args!(r#"<path d="M{to} {}l3 7h-6z"/>"#, tip + 1));
            drawing.height = drawing.height.max(lane + 1);
        }
        drawing
    }

    /// Figures side by side, in rows.
    pub fn of_figures(figures: &[Figure]) -> Self {
        let (mut all, mut x, mut y) = (Self::default(), 0, 0);
        for drawing in figures.iter().map(Self::of_figure) {
            if x > 0 && x + drawing.width > ROW {
                (x, y) = (0, all.height + MARGIN);
            }
            all.place(&drawing, x, y);
            x += drawing.width + 3 * MARGIN;
        }
        all
    }

    /// A tree that stands alone has no caption, since a paper gives it one.
    pub fn of_sheet(sheet: &Sheet, alone: bool) -> Self {
        let mut all = Self::default();
        if !alone || sheet.panels.len() != 1 {
            all.paragraph(&sheet.sentence, italic(&sheet.sentence));
        }
        sheet.remarks.iter().for_each(|remark| all.paragraph(remark, ""));
        for panel in &sheet.panels {
            let mut drawing = Self::default();
            drawing.paragraph(&panel.heading, r#" font-weight="bold""#);
            drawing.place(&Self::of_figures(&panel.figures), 0, drawing.height);
            all.append(&drawing);
        }
        all
    }

    /// An `svg` element, which may stand in a file or in a page.
    pub fn finish(&self, title: &str) -> String {
        let (width, height) = (self.width + 2 * MARGIN, self.height + 2 * MARGIN);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
            viewBox=\"0 0 {width} {height}\" role=\"img\" font-family=\"{FONTS}\" font-size=\"{LARGE}\" \
            text-anchor=\"middle\">\n<title>{}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n\
            <g transform=\"translate({MARGIN} {MARGIN})\">\n{}</g>\n</svg>\n",
            Xml(title),
            self.elements
        )
    }
}
