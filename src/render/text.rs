//! A result as plain text for a terminal.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::figure::Figure;
use super::licensing::owed;
use super::sheet::{Sheet, View};
use super::{Screen, terminal};
use crate::parser::Analyses;
use crate::{Derivation, ElementaryTree, Parse, State, Step, Verdict, Violation};

/// The most columns on each side of a caret, and the most characters of a sentence that are repeated.
const CONTEXT: usize = 36;
const ECHO: usize = 400;
/// The lines of one screen.
const HEIGHT: usize = 40;
/// The most nodes of a tree that is drawn: by default, and when it is asked for.
const NODES: usize = 120;
const NODES_ASKED_FOR: usize = 2000;

/// One line: verdict, `failed_at`, principle and sentence, with tabs between.
pub(crate) fn verdict(parse: &Parse, out: &mut dyn Write) -> io::Result<()> {
    let principle = parse.violations.first().map_or("-", |violation| violation.principle.name());
    let sentence = parse.sentence.replace(['\t', '\n', '\r'], " ");
    match parse.failed_at {
        Some(at) => writeln!(out, "{}\t{at}\t{principle}\t{sentence}", parse.verdict),
        None => writeln!(out, "{}\t-\t{principle}\t{sentence}", parse.verdict),
    }
}

/// One line: the derived tree, or the verdict if there is none.
pub(crate) fn brackets(derivation: &Derivation, verdict: Verdict, out: &mut dyn Write) -> io::Result<()> {
    match derivation.derived_tree() {
        Some(tree) => writeln!(out, "{tree}"),
        None => writeln!(out, "{verdict}"),
    }
}

/// The start of a text, on one line and with nothing that a terminal would act on.
pub(super) fn shortened(text: &str) -> String {
    let mut chars = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = chars.by_ref().take(ECHO).collect();
    if chars.next().is_some() { start + "…" } else { start }
}

/// Why a sentence was not accepted.
pub(super) fn explanation(parse: &Parse) -> Vec<String> {
    let broken = |violation: &Violation| format!("{}: {}", violation.principle, violation.message);
    let mut lines: Vec<_> = parse.violations.iter().map(broken).collect();
    lines.extend(parse.reason.iter().map(|reason| format!("undecided: {reason}")));
    let elsewhere =
        parse.failed_at.filter(|&at| parse.violations.first().is_some_and(|first| first.word != at));
    lines.extend(elsewhere.map(|at| match parse.words.get(at) {
        Some(word) => format!("No analysis is left after \"{word}\"."),
        None => "No analysis is complete at the end of the sentence.".to_owned(),
    }));
    lines.iter().map(|line| shortened(line)).collect()
}

/// One line for each predicate. A role that is given again starts a new line, since a word may occur twice.
pub(super) fn roles(derivation: &Derivation) -> Vec<String> {
    let (roles, mut lines, mut start) = (derivation.roles(), Vec::<String>::new(), 0);
    for (at, role) in roles.iter().enumerate() {
        let text = format!("{} is {}", role.role, role.argument.as_deref().unwrap_or("implicit"));
        let continues =
            roles[start..at].iter().all(|one| one.predicate == role.predicate && one.role != role.role);
        match lines.last_mut().filter(|_| continues) {
            Some(line) => line.extend([", ", &text]),
            None => {
                lines.push(format!("{}: {text}", role.predicate));
                start = at;
            }
        }
    }
    lines
}

pub(super) fn measures(step: &Step) -> String {
    let reanalysis = if step.reanalysis { ", reanalysis" } else { "" };
    let guessed = if step.guessed { ", not in the lexicon" } else { "" };
    format!("{} kept, cost {:.2}{reanalysis}{guessed}", step.analyses, step.cost)
}

/// The words of a text, with as many on each line as fit.
pub(super) fn wrapped(text: &str, fits: impl Fn(&str) -> bool) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| fits(&format!("{line} {word}"))) {
            Some(line) => line.extend([" ", word]),
            None => lines.push(word.to_owned()),
        }
    }
    lines
}

fn too_large(nodes: usize) -> String {
    format!("The tree has {nodes} nodes, too many to show; --format json has it in brackets.")
}

fn kind_and_tree(tree: &ElementaryTree) -> String {
    format!("{:9} {tree}", if tree.is_auxiliary() { "auxiliary" } else { "initial" })
}

fn indented(lines: impl IntoIterator<Item = impl std::fmt::Display>, out: &mut dyn Write) -> io::Result<()> {
    lines.into_iter().try_for_each(|line| writeln!(out, "{}", format!("  {line}").trim_end()))
}

impl Screen {
    fn tree(self, figure: &Figure) -> Vec<String> {
        match figure.nodes.len() {
            nodes if nodes > NODES_ASKED_FOR => vec![too_large(nodes)],
            _ => terminal::lines(figure, self.width.saturating_sub(2)),
        }
    }

    /// Without `views`, as much of the tree, the roles and the elementary trees as fits one screen.
    pub fn summary(
        self,
        parse: &Parse,
        all: Option<&Analyses>,
        views: &[View],
        out: &mut dyn Write,
    ) -> io::Result<()> {
        for step in parse.steps.iter().flatten() {
            self.step(step, out)?;
            writeln!(out)?;
        }
        writeln!(out, "{}: {}", self.verdict(parse.verdict), shortened(&parse.sentence))?;
        match all.filter(|_| parse.is_accepted()) {
            Some(all) => {
                for (number, derivation) in all.derivations.iter().enumerate() {
                    writeln!(out, "\n{}", self.strong(format!("analysis {}", number + 1)))?;
                    self.analysis(derivation, if views.is_empty() { &[View::Derived] } else { views }, out)?;
                    writeln!(out)?;
                    indented(roles(derivation), out)?;
                }
                writeln!(out, "\n{}", all.summary())?;
            }
            None if views.is_empty() => self.overview(&parse.derivation, out)?,
            None => self.analysis(&parse.derivation, views, out)?,
        }
        self.failure(parse, out)?;
        if let Some(result) = &parse.cross_check {
            writeln!(out, "cross-check: {result}")?;
        }
        if !parse.guessed.is_empty() {
            writeln!(out, "not in the lexicon: {}", shortened(&parse.guessed.join(", ")))?;
        }
        Ok(())
    }

    fn overview(self, derivation: &Derivation, out: &mut dyn Write) -> io::Result<()> {
        let Some(figure) = Figure::derived(derivation) else { return Ok(()) };
        // The verdict, the headings and the notes take the other lines.
        let (mut room, nodes) = (HEIGHT - 10, figure.nodes.len());
        let width = self.width.saturating_sub(2);
        let fits = |lines: &Vec<String>| lines.len() <= room;
        let drawn = (nodes <= NODES).then(|| terminal::lines(&figure, width)).filter(fits);
        let bracketed = || {
            // A line may also break within a long run of closing brackets.
            let run = "]".repeat(20);
            let brackets = derivation.derived_tree()?.to_string().replace(&run, &format!("{run} "));
            let mut lines = wrapped(&brackets, |line| line.width() <= width);
            lines.push("--view derived draws this tree.".to_owned());
            Some(lines).filter(fits)
        };
        let tree = drawn.or_else(bracketed).unwrap_or_else(|| vec![too_large(nodes)]);
        room -= tree.len();
        writeln!(out)?;
        indented(tree, out)?;
        writeln!(out)?;
        let trees = derivation.elementary_trees().iter().map(kind_and_tree).collect();
        let lists =
            [("roles", roles(derivation), "--format json"), ("elementary trees", trees, "--view elementary")];
        for (heading, lines, option) in lists.into_iter().filter(|(_, lines, _)| !lines.is_empty()) {
            let shown = lines.len().min(room);
            room -= shown;
            writeln!(out, "{}", self.strong(heading))?;
            indented(lines[..shown].iter().map(|line| shortened(line)), out)?;
            if shown < lines.len() {
                writeln!(out, "  … {option} shows all {}", lines.len())?;
            }
        }
        Ok(())
    }

    fn analysis(self, derivation: &Derivation, views: &[View], out: &mut dyn Write) -> io::Result<()> {
        let mut sheet = Sheet::default();
        sheet.add_analysis(derivation, views, None);
        for panel in &sheet.panels {
            if !panel.heading.is_empty() {
                writeln!(out, "\n{}", self.strong(panel.heading.to_lowercase()))?;
            }
            for figure in &panel.figures {
                writeln!(out)?;
                indented(Some(&figure.title).filter(|title| !title.is_empty()), out)?;
                indented(self.tree(figure), out)?;
            }
        }
        Ok(())
    }

    /// The word at fault with a line of carets under it, and what is wrong.
    pub fn failure(self, parse: &Parse, out: &mut dyn Write) -> io::Result<()> {
        if let Some(at) = parse.violations.first().map(|violation| violation.word).or(parse.failed_at) {
            self.caret(&parse.words, at, out)?;
        }
        indented(explanation(parse), out)
    }

    pub fn caret(self, words: &[String], at: usize, out: &mut dyn Write) -> io::Result<()> {
        let fitting = |words: &mut dyn Iterator<Item = &String>| {
            let mut width = 0;
            let widths = words.map(|word| {
                width += word.width() + 1;
                width
            });
            widths.take_while(|&width| width <= CONTEXT).count()
        };
        let (before, rest) = words.split_at(at.min(words.len()));
        let (word, after) =
            rest.split_first().map_or((String::new(), rest), |(word, after)| (shortened(word), after));
        let (from, to) = (before.len() - fitting(&mut before.iter().rev()), fitting(&mut after.iter()));
        let cut = |is_cut| if is_cut { "… " } else { "" };
        let before: String =
            before[from..].iter().fold(cut(from > 0).to_owned(), |text, word| text + word + " ");
        let line = format!("{before}{word} {} {}", after[..to].join(" "), cut(to < after.len()));
        let carets = self.alarming("^".repeat(word.width().max(1)));
        writeln!(out, "\n  {}\n  {}{carets}", line.trim_end(), " ".repeat(before.width()))
    }

    /// What the parser did at a word, and its working space afterwards.
    pub fn step(self, step: &Step, out: &mut dyn Write) -> io::Result<()> {
        let word = self.strong(format!("{} {}", step.word, shortened(&step.text)));
        if !step.viable {
            return writeln!(out, "{word}: {}", self.alarming("no analysis is left"));
        }
        writeln!(out, "{word}: {}", measures(step))?;
        indented(
            step.operations.iter().flatten().map(|operation| self.faint(format!("  {operation}"))),
            out,
        )?;
        step.state.iter().try_for_each(|state| self.state(state, out))
    }

    /// The pieces of a working space, its open gives and needs, and its trace stack.
    pub fn state(self, state: &State, out: &mut dyn Write) -> io::Result<()> {
        for figure in Figure::of_state(state, |_| Vec::new()) {
            writeln!(out)?;
            indented(self.tree(&figure), out)?;
        }
        let mut lines = self.owed(state);
        if !state.trace_stack.is_empty() {
            lines.push(format!("trace stack: {}", state.trace_stack.join(", ")));
        }
        indented((!lines.is_empty()).then(String::new).into_iter().chain(lines), out)
    }

    /// A line for each open give or need.
    pub fn owed(self, state: &State) -> Vec<String> {
        let lines = state.nodes.iter().flat_map(|node| owed(node).into_iter().map(move |line| (node, line)));
        lines.map(|(node, line)| format!("{} {}", node.label, self.open(line))).collect()
    }

    pub fn released(self, trees: &[ElementaryTree], out: &mut dyn Write) -> io::Result<()> {
        indented(trees.iter().map(|tree| format!("{} {}", self.good("released"), kind_and_tree(tree))), out)
    }
}
