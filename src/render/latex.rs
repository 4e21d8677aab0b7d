//! Trees as LaTeX, for the `forest` package: a whole document, whose `forest` environments can be copied out.

use std::collections::BTreeSet;
use std::fmt::Write;

use unicode_width::UnicodeWidthChar;

use super::figure::{Figure, Label};
use super::layout::{self, Lane};
use super::sheet::Sheet;
use crate::tag::Kind;

/// The height of a lane for arrows, in points.
const LANE: usize = 5;
/// How many figures stand side by side.
const ACROSS: usize = 4;

/// A text that prints as it was typed.
fn escaped(text: &str) -> String {
    let mut code = String::new();
    for c in text.chars() {
        match c {
            '&' | '%' | '$' | '#' | '_' | '{' | '}' => code.extend(['\\', c]),
            '\\' => code += r"\textbackslash{}",
            '~' => code += r"\textasciitilde{}",
            '^' => code += r"\textasciicircum{}",
            '<' => code += r"\textless{}",
            '>' => code += r"\textgreater{}",
            '|' => code += r"\textbar{}",
            '"' => code += r"\texttt{\char34}",
            '`' => code += r"\`{}",
            'α' => code += r"$\alpha$",
            'β' => code += r"$\beta$",
            'ε' => code += r"$\varepsilon$",
            // Braces keep these out of ligatures, and away from forest's own syntax.
            '-' | '\'' | ',' if code.ends_with(c) => code.extend(['{', '}', c]),
            '[' | ']' => code.extend(['{', c, '}']),
            _ if c.is_control() => code.push(' '),
            _ => code.push(c),
        }
    }
    code
}

fn content(label: &Label) -> String {
    let (bare, bars) = label.barred();
    let mut code =
        if label.kind == Kind::Word { format!(r"\textit{{{}}}", escaped(bare)) } else { escaped(bare) };
    let mut maths = "'".repeat(bars);
    if !label.index.is_empty() {
        _ = write!(maths, "_{{{}}}", label.index);
    }
    maths += match label.kind {
        Kind::Substitution => r"{\downarrow}",
        Kind::Foot => r"{*}",
        Kind::Anchor | Kind::Coanchor => r"{\diamond}",
        _ => "",
    };
    if !maths.is_empty() {
        _ = write!(code, "${maths}$");
    }
    label.notes.iter().for_each(|(_, note)| _ = write!(code, r" {{\footnotesize {}}}", escaped(note)));
    code
}

fn forest(figure: &Figure, code: &mut String) {
    let arrows = layout::arrows(figure);
    let named = arrows.iter().flat_map(|arrow| {
        [
            arrow.trace,
            arrow.lane.below,
            arrow.target.0,
            arrow.target.1,
            arrow.underline.unwrap_or(arrow.lane).below,
        ]
    });
    let named: BTreeSet<_> = named.collect();
    *code += "\\begin{forest}\nfor tree={fit=band, parent anchor=south, child anchor=north, inner sep=2pt}";
    for (at, node) in figure.nodes.iter().enumerate() {
        _ = write!(code, "\n{:1$}[{{{2}}}", "", node.depth, content(node));
        if named.contains(&at) {
            _ = write!(code, ", name=n{at}");
        }
        match node.parent {
            None => *code += ", baseline",
            Some(_) if node.dashed => *code += ", edge=dashed",
            Some(_) => {}
        }
        if node.parent.is_none() && !figure.title.is_empty() {
            _ = write!(code, ", label={{above:{{{}}}}}", escaped(&figure.title));
        }
        *code += &"]".repeat(node.depth + 1 - figure.nodes.get(at + 1).map_or(0, |next| next.depth));
    }
    let level = |lane: Lane| {
        format!("\\coordinate (lane) at ([yshift=-{}pt]n{}.south);", lane.number * LANE, lane.below)
    };
    for arrow in &arrows {
        let (trace, (first, last)) = (arrow.trace, arrow.target);
        let mut target = format!("n{first}.south");
        if let Some(underline) = arrow.underline {
            _ = write!(
                code,
                "\n{} \\draw (n{first}.west |- lane) -- coordinate (phrase) (n{last}.east |- lane);",
                level(underline)
            );
            target = "phrase".to_owned();
        } else if arrows.iter().any(|other| other.trace == first) {
            target = format!("[xshift={}pt]{target}", if trace < first { -3 } else { 3 });
        }
        _ = write!(
            code,
            "\n{} \\draw[-latex] (n{trace}.south) -- (n{trace}.south |- lane) -| ({target});",
            level(arrow.lane)
        );
    }
    *code += "\n\\end{forest}";
}

/// One page for each panel, of just its size.
pub(super) fn pages(sheet: &Sheet, alone: bool) -> String {
    let line = |style: &str, text: &str| {
        format!("\\parbox{{12cm}}{{\\raggedright{style}\\strut {}\\strut}}\\\\\n", escaped(text))
    };
    let mut caption = String::new();
    if !alone || sheet.panels.len() != 1 {
        caption += &line(r"\itshape", &sheet.sentence);
    }
    caption.extend(sheet.remarks.iter().map(|remark| line("", remark)));
    let page = |body: &str| format!("\\begin{{sheet}}\n{body}\\end{{sheet}}\n");
    let mut code = if sheet.panels.is_empty() { page(&caption) } else { String::new() };
    for panel in &sheet.panels {
        for (row, figures) in panel.figures.chunks(ACROSS).enumerate() {
            let mut body = std::mem::take(&mut caption);
            if row == 0 && !panel.heading.is_empty() {
                body += &line(r"\bfseries", &panel.heading);
            }
            for (at, figure) in figures.iter().enumerate() {
                body += if at == 0 { "{" } else { "\\qquad\n" };
                forest(figure, &mut body);
            }
            code += &page(&(body + "}\n"));
        }
    }
    code
}

/// pdfLaTeX knows few characters beyond Latin letters. It prints the numbers of the others, and does not stop.
pub(super) fn document(pages: &str) -> String {
    let mut code = String::from(
        "\\documentclass[border=6pt,multi=sheet]{standalone}\n\\usepackage{forest}\n\
        \\newenvironment{sheet}{\\begin{tabular}{@{}l@{}}}{\\end{tabular}}\n",
    );
    let unusual: BTreeSet<_> = pages.chars().filter(|c| !c.is_ascii()).collect();
    if !unusual.is_empty() {
        code +=
            "\\usepackage{iftex}\n\\ifPDFTeX\n  % Use lualatex to print what comes out as a number here.\n";
        code += "  \\usepackage[T1]{fontenc}\n";
        for c in &unusual {
            let number = format!("{:04X}", u32::from(*c));
            _ = writeln!(
                code,
                "  \\ifcsname u8:\\detokenize{{{c}}}\\endcsname\\else\\DeclareUnicodeCharacter{{{number}}}{{(U+{number})}}\\fi"
            );
        }
        code += "\\fi\n";
        if unusual.iter().any(|c| c.is_alphabetic() && c.width() == Some(2)) {
            code += "\\ifLuaTeX\\usepackage{luatexja}\\fi\n\\ifXeTeX\\usepackage{xeCJK}\\fi\n";
        }
    }
    code + "\\begin{document}\n" + pages + "\\end{document}\n"
}
