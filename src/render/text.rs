//! Plain text for a terminal.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use crate::{Parse, Step, Verdict};

/// The words shown on each side of a caret.
const CONTEXT: usize = 12;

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
pub(crate) fn brackets(parse: &Parse, out: &mut dyn Write) -> io::Result<()> {
    match parse.derivation.derived_tree() {
        Some(tree) => writeln!(out, "{tree}"),
        None => writeln!(out, "{}", parse.verdict),
    }
}

pub(crate) fn summary(parse: &Parse, out: &mut dyn Write) -> io::Result<()> {
    for step in parse.steps.iter().flatten() {
        self::step(step, out)?;
    }
    writeln!(out, "{}: {}", parse.verdict, parse.sentence)?;
    if let Some(tree) = parse.derivation.derived_tree() {
        writeln!(out, "\n{tree}\n\nelementary trees")?;
        for tree in parse.derivation.elementary_trees() {
            writeln!(out, "  {:9} {tree}", if tree.is_auxiliary() { "auxiliary" } else { "initial" })?;
        }
        let roles = parse.derivation.roles();
        if !roles.is_empty() {
            writeln!(out, "roles")?;
        }
        for role in roles {
            writeln!(
                out,
                "  {}: {} is {}",
                role.predicate,
                role.role,
                role.argument.as_deref().unwrap_or("implicit")
            )?;
        }
    }
    for violation in &parse.violations {
        caret(&parse.words, violation.word, out)?;
        writeln!(out, "  {}: {}", violation.principle, violation.message)?;
    }
    if let Some(at) = parse.failed_at {
        if parse.verdict == Verdict::Undecided {
            caret(&parse.words, at, out)?;
            writeln!(out, "  {}", parse.reason.as_deref().unwrap_or_default())?;
        } else if parse.violations.iter().all(|violation| violation.word != at) {
            match parse.words.get(at) {
                Some(word) => writeln!(out, "  No analysis is left after \"{word}\".")?,
                None => writeln!(out, "  No analysis is complete at the end of the sentence.")?,
            }
        }
    }
    if let Some(result) = &parse.cross_check {
        writeln!(out, "cross-check: {result}")?;
    }
    if !parse.guessed.is_empty() {
        writeln!(out, "not in the lexicon: {}", parse.guessed.join(", "))?;
    }
    Ok(())
}

/// The words round one position, with a line of carets under it.
fn caret(words: &[String], at: usize, out: &mut dyn Write) -> io::Result<()> {
    let (from, to) = (at.saturating_sub(CONTEXT), words.len().min(at + CONTEXT + 1));
    let cut = |is_cut| if is_cut { "… " } else { "" };
    let before: String = words[from..at.min(to)].iter().map(|word| format!("{word} ")).collect();
    let before = format!("{}{before}", cut(from > 0));
    let line = format!("{before}{} {}", words[at.min(to)..to].join(" "), cut(to < words.len()));
    let carets = "^".repeat(words.get(at).map_or(1, |word| word.width().max(1)));
    writeln!(out, "\n  {}\n  {}{carets}", line.trim_end(), " ".repeat(before.width()))
}

pub(crate) fn step(step: &Step, out: &mut dyn Write) -> io::Result<()> {
    if !step.viable {
        return writeln!(out, "{} {}: no analysis is left\n", step.word, step.text);
    }
    let reanalysis = if step.reanalysis { ", reanalysis" } else { "" };
    writeln!(out, "{} {}: {} kept, cost {:.2}{reanalysis}", step.word, step.text, step.analyses, step.cost)?;
    for operation in step.operations.iter().flatten() {
        writeln!(out, "    {operation}")?;
    }
    if let Some(state) = &step.state {
        state.pieces.iter().try_for_each(|piece| writeln!(out, "  {piece}"))?;
        for node in &state.nodes {
            for give in node.gives.iter().filter(|give| give.satisfied_by.is_none()) {
                writeln!(out, "  {} gives {give}", node.label)?;
            }
            for need in node.needs.iter().filter(|need| need.satisfied_by.is_none()) {
                writeln!(out, "  {} needs {}", node.label, need.relation)?;
            }
        }
        if !state.trace_stack.is_empty() {
            writeln!(out, "  trace stack: {}", state.trace_stack.join(", "))?;
        }
    }
    writeln!(out)
}
