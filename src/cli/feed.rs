//! `unadjoin feed`: word by word, at a prompt or as JSON Lines on a pipe.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use super::options::SearchOptions;
use super::{complain, json_line, prompt, written};
use crate::text::Lines;
use crate::{Detail, Grammar, Result};

/// Feed words one at a time, and see what is licensed and what is still owed
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  unadjoin feed\n  echo Harry laughs | unadjoin feed --brief")]
pub(super) struct Args {
    /// On a pipe, leave the state and the operations out of each step
    #[arg(long)]
    brief: bool,
    #[command(flatten)]
    search: SearchOptions,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<bool> {
    if io::stdin().is_terminal() && io::stdout().is_terminal() {
        return prompt::run(&args.search.weakened(), out);
    }
    let grammar = args.search.load()?;
    let detail = if args.brief { Detail::Trees } else { Detail::Steps };
    written(pipe(&grammar, detail, Lines::open(Path::new("-"))?, out).map(|()| true))
}

/// Writes each step as soon as white space shows that its word is complete.
fn pipe(grammar: &Grammar, detail: Detail, mut input: Lines<'_>, out: &mut dyn Write) -> io::Result<()> {
    let mut parser = grammar.parser().with_detail(detail);
    let (mut begun, mut line_is_empty) = (false, true);
    while let Some((text, ends_line)) = input.next_until(|byte| byte == b' ' || byte == b'\t') {
        // What cannot be decoded is still a word, which no lexicon has.
        let text = text.inspect_err(complain).unwrap_or_else(|_| char::REPLACEMENT_CHARACTER.to_string());
        for word in grammar.words(&text) {
            json_line(&parser.feed(word), out)?;
            (begun, line_is_empty) = (true, false);
        }
        if ends_line && std::mem::replace(&mut line_is_empty, true) && std::mem::take(&mut begun) {
            json_line(&parser.finish(), out)?;
        }
        out.flush()?;
    }
    if begun { json_line(&parser.finish(), out) } else { Ok(()) }
}
