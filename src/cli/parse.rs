//! `unadjoin parse`: one sentence, or a file of them.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::options::{Jobs, SearchOptions};
use super::trees::TreeOptions;
use super::{complain, json_line, written};
use crate::render::text;
use crate::text::Lines;
use crate::{Detail, Error, Grammar, Parse, Result, Verdict};

/// Lines are read in batches of at most this many, or this many bytes, and shared out in smaller lots.
const BATCH_LINES: usize = 4096;
const BATCH_BYTES: usize = 1 << 18;
const LOT: usize = 16;

/// Parse sentences, and say which principle a bad one breaks
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  unadjoin parse "Harry seemed to kiss Sally."
  unadjoin parse --steps "Who did Kim see?"
  unadjoin parse --without case-filter "Carol tried Ben to swat the fly."
  unadjoin parse --format verdict --file corpus.txt"#)]
pub(super) struct Args {
    /// The sentence; without it, or with `-`, sentences come from standard input
    #[arg(conflicts_with = "file")]
    sentence: Vec<String>,
    /// One sentence a line; `-` is standard input
    #[arg(long, value_name = "F")]
    file: Option<PathBuf>,
    /// How to show each result
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Show the state after every word
    #[arg(long)]
    steps: bool,
    #[command(flatten)]
    trees: TreeOptions,
    #[command(flatten)]
    jobs: Jobs,
    #[command(flatten)]
    search: SearchOptions,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// The tree and roles, or the word at fault and why
    Text,
    /// One line: verdict, position, principle, sentence
    Verdict,
    /// One object a line
    Json,
    /// The derived tree on one line
    Brackets,
}

impl Args {
    fn detail(&self) -> Detail {
        match self.format {
            Format::Verdict if !self.trees.are_wanted() => Detail::Verdict,
            Format::Text | Format::Json if self.steps => Detail::Steps,
            _ => Detail::Trees,
        }
    }

    fn show(&self, parse: &Parse, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Text => text::summary(parse, out),
            Format::Verdict => text::verdict(parse, out),
            Format::Json => json_line(parse, out),
            Format::Brackets => text::brackets(parse, out),
        }
    }
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<bool> {
    let grammar = args.search.load()?;
    let sentence = args.sentence.join(" ");
    let result = if args.sentence.is_empty() || sentence == "-" {
        parse_lines(args, &grammar, args.file.as_deref().unwrap_or(Path::new("-")), out)
    } else {
        let parse = args.trees.take(grammar.parser().with_detail(args.detail()).parse(&sentence));
        written(args.show(&parse, out).map(|()| parse.is_accepted()))
    };
    Ok(args.trees.finish()? & result?)
}

/// A line that cannot be read gets an undecided result like any other, and makes the run end in an error.
fn parse_lines(args: &Args, grammar: &Grammar, path: &Path, out: &mut dyn Write) -> Result<bool> {
    let pool = args.jobs.pool()?;
    let typed = path == Path::new("-") && io::stdin().is_terminal();
    let mut lines = Lines::open(path)?.filter(|line| !line.as_ref().is_ok_and(|line| line.trim().is_empty()));
    let mut unreadable = 0;
    loop {
        let (mut batch, mut bytes) = (Vec::new(), 0);
        while batch.len() < (if typed { 1 } else { BATCH_LINES })
            && bytes < BATCH_BYTES
            && let Some(line) = lines.next()
        {
            bytes += line.as_ref().inspect_err(|error| complain(error)).map_or(0, String::len);
            unreadable += usize::from(line.is_err());
            batch.push(line);
        }
        if batch.is_empty() {
            break;
        }
        let parser = || grammar.parser().with_detail(args.detail());
        let shown = batch.par_chunks(LOT).map_init(parser, |parser, lot| {
            let mut text = Vec::new();
            for line in lot {
                args.show(
                    &line.as_ref().map_or_else(unread, |line| args.trees.take(parser.parse(line.trim()))),
                    &mut text,
                )?;
                if args.format == Format::Text {
                    writeln!(text)?;
                }
            }
            Ok(text)
        });
        let shown: io::Result<Vec<Vec<u8>>> = pool.install(|| shown.collect());
        let sent = shown
            .and_then(|lots| lots.iter().try_for_each(|lot| out.write_all(lot)))
            .and_then(|()| out.flush());
        if sent.is_err() {
            return written(sent.map(|()| true));
        }
    }
    match unreadable {
        0 => Ok(true),
        1 => Err(Error::new("one line could not be read")),
        _ => Err(Error::new(format!("{unreadable} lines could not be read"))),
    }
}

fn unread(error: &Error) -> Parse {
    let (sentence, words, violations, guessed, derivation) = Default::default();
    let reason = Some(error.to_string());
    Parse {
        sentence,
        words,
        verdict: Verdict::Undecided,
        failed_at: None,
        violations,
        reason,
        guessed,
        derivation,
        cross_check: None,
        steps: None,
    }
}
