//! Trees drawn in characters, one line a level.

use unicode_width::UnicodeWidthStr;

use super::figure::{Figure, Label, Tone};
use super::layout::{Columns, columns};

const GAP: usize = 2;

fn text(label: &Label) -> String {
    label.notes.iter().fold(label.plain(), |text, (_, note)| format!("{text} {note}"))
}

/// A label stands between the corners of its branches.
fn lay_out(figure: &Figure) -> (Vec<String>, Columns) {
    let texts: Vec<_> = figure.nodes.iter().map(text).collect();
    let widths: Vec<_> = texts.iter().map(|text| text.width()).collect();
    let columns = columns(figure, &widths, GAP, |at| (widths[at] + 2).next_multiple_of(2));
    (texts, columns)
}

fn draw(figure: &Figure) -> Vec<String> {
    let (texts, Columns { centres, .. }) = lay_out(figure);
    // Each line with its width so far.
    let mut lines =
        vec![(String::new(), 0); figure.nodes.iter().map(|node| node.depth + 1).max().unwrap_or(0)];
    for (at, node) in figure.nodes.iter().enumerate() {
        let (start, width) = (centres[at] - texts[at].width() / 2, texts[at].width());
        let mut marks = vec![(start, texts[at].as_str())];
        if let [first, middle @ .., last] = &node.children[..] {
            let middle =
                middle.iter().map(|&child| centres[child]).filter(|x| !(start..start + width).contains(x));
            marks.extend(middle.map(|x| (x, "┬")).chain([(centres[*first], "┌"), (centres[*last], "┐")]));
            marks.sort_unstable();
        }
        let (line, end) = &mut lines[node.depth];
        for (number, (x, mark)) in marks.into_iter().enumerate() {
            line.extend([&if number == 0 { " " } else { "─" }.repeat(x.saturating_sub(*end)), mark]);
            *end = x.max(*end) + mark.width();
        }
    }
    lines.into_iter().map(|(line, _)| line).collect()
}

/// The tree under `top`. Each of `cuts` below it is a leaf, with the number of the part that continues it.
fn part(figure: &Figure, top: usize, cuts: &[usize]) -> Figure {
    let (mut part, mut pending) = (Figure::default(), vec![(top, None)]);
    while let Some((at, parent)) = pending.pop() {
        let mut label = figure.nodes[at].clone();
        let number = cuts.iter().position(|&cut| cut == at);
        label.notes.extend(number.map(|number| (Tone::Plain, format!("‹{}›", number + 1))));
        let node = part.push(parent, label);
        if at == top || number.is_none() {
            pending.extend(figure.nodes[at].children.iter().rev().map(|&child| (child, Some(node))));
        }
    }
    part
}

/// A tree that is wider than `room` is drawn in parts: as much as fits, and then each subtree that was left out.
pub(super) fn lines(figure: &Figure, room: usize) -> Vec<String> {
    let (mut lines, mut cuts, mut tops) = (Vec::new(), Vec::new(), vec![0]);
    while let Some(top) = tops.pop().filter(|&top| top < figure.nodes.len()) {
        let earlier = cuts.len();
        let fits = |cuts: &[usize]| lay_out(&part(figure, top, cuts)).1.width <= room;
        if !fits(&cuts) {
            // Start from the top's children alone, and open subtrees from the left for as long as there is room.
            let branching = |at: usize| {
                let children = figure.nodes[at].children.iter().copied();
                children.filter(|&child| figure.span(child).count() > 3)
            };
            cuts.extend(branching(top));
            let mut next = earlier;
            while let Some(&cut) = cuts.get(next) {
                let (mut whole, mut opened) = (cuts.clone(), cuts.clone());
                whole.remove(next);
                opened.splice(next..=next, branching(cut));
                match [whole, opened].into_iter().find(|cuts| fits(cuts)) {
                    Some(fewer) => cuts = fewer,
                    None => next += 1,
                }
            }
        }
        if top > 0 {
            lines.push(String::new());
        }
        lines.extend(draw(&part(figure, top, &cuts)));
        tops.splice(0..0, cuts[earlier..].iter().rev().copied());
    }
    lines
}
