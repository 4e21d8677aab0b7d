//! `unadjoin lexicon`: a word's entries, and the gives and needs that they project.

use std::io::{self, Write};

use super::options::GrammarOptions;
use super::{json_line, written};
use crate::Result;
use crate::grammar::Entry;

/// Show a word's entries, and the gives and needs that they project
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  unadjoin lexicon seemed\n  unadjoin lexicon --lexicon mine.lex blick")]
pub(super) struct Args {
    /// The words, in any inflected form
    #[arg(required = true)]
    words: Vec<String>,
    /// How to show them
    #[arg(long, value_parser = ["text", "json"], default_value = "text")]
    format: String,
    #[command(flatten)]
    grammar: GrammarOptions,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<bool> {
    let grammar = args.grammar.builder().build()?;
    let mut words = args.words.iter().flat_map(|word| match grammar.split_clitic(word) {
        Some((host, clitic)) => vec![host, clitic],
        None => vec![word.as_str()],
    });
    written(words.try_fold(true, |all_known, word| {
        let entries = grammar.entries(word);
        match args.format.as_str() {
            "json" => json_line(&serde_json::json!({ "word": word, "entries": entries }), out)?,
            _ => show(word, &entries, out)?,
        }
        Ok(all_known && !entries.is_empty())
    }))
}

fn show(word: &str, entries: &[Entry], out: &mut dyn Write) -> io::Result<()> {
    if entries.is_empty() {
        writeln!(out, "{word}: no entry, and no guess")?;
    }
    for entry in entries {
        let parts: Vec<_> = entry.morphemes.iter().map(|one| one.morpheme.as_str()).collect();
        let note = |holds, note| if holds { note } else { "" };
        let notes = [note(entry.guessed, ", guessed"), note(entry.moved, ", moved")].concat();
        writeln!(out, "{word} = {} (rank {}{notes})", parts.join(" + "), entry.rank)?;
        for one in &entry.morphemes {
            writeln!(out, "  {}: {} [{}] {}", one.morpheme, one.category, one.features, one.classes)?;
            one.needs
                .iter()
                .try_for_each(|need| writeln!(out, "    needs {} {}", need.relation, need.value))?;
            for frame in &one.frames {
                writeln!(
                    out,
                    "    gives {}",
                    frame.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
                )?;
            }
            one.modifiers.iter().try_for_each(|give| writeln!(out, "    gives any number of {give}"))?;
        }
        writeln!(out)?;
    }
    Ok(())
}
