//! `unadjoin parse`: one sentence, or a file of them.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;
use serde_json::json;

use super::input::Sentences;
use super::options::{Jobs, SearchOptions};
use super::pictures::{self, Views};
use super::trees::TreeOptions;
use super::{json_line, screen, written};
use crate::parser::Analyses;
use crate::render::{Document, Medium, Screen, Sheet, csv, text};
use crate::{Derivation, Detail, Error, Grammar, Parse, Parser, Result, Verdict};

/// Lines are read in batches of at most this many, or this many bytes, and shared out in smaller lots.
const BATCH_LINES: usize = 4096;
const BATCH_BYTES: usize = 1 << 18;
const LOT: usize = 32;

/// Parse sentences, and say which principle a bad one breaks
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  unadjoin parse "Harry seemed to kiss Sally."
  unadjoin parse --steps "Who did Kim see?"
  unadjoin parse --all "Kim saw the man with the telescope."
  unadjoin parse --format svg --view derived "Who did Kim see?" > tree.svg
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
    /// List every analysis whose derived tree is distinct
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    views: Views,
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
    /// One row a word, with its cost and the parts of that
    Csv,
    /// A picture of the trees
    Svg,
    /// A document with the trees as `forest` code
    Latex,
    /// A page that steps through the parse
    Html,
}

/// A run's options, with what they come to.
struct Run<'a> {
    args: &'a Args,
    grammar: &'a Grammar,
    screen: Screen,
}

impl<'a> Run<'a> {
    fn parser(&self) -> Parser<'a> {
        self.grammar.parser().with_detail(self.detail())
    }

    fn detail(&self) -> Detail {
        match self.args.format {
            Format::Verdict | Format::Csv if !self.args.trees.are_wanted() => Detail::Verdict,
            Format::Text | Format::Json if self.args.steps => Detail::Steps,
            Format::Html => Detail::Steps,
            _ => Detail::Trees,
        }
    }

    fn parse(&self, parser: &mut Parser<'_>, sentence: &str) -> Parse {
        self.args.trees.take(match self.args.format {
            Format::Csv => parser.parse_keeping(sentence, true),
            _ => parser.parse(sentence),
        })
    }

    /// `number` counts the sentences from 1.
    fn show(&self, number: usize, parse: &Parse, out: &mut dyn Write) -> io::Result<()> {
        let all = self.args.all.then(|| Analyses::of(parse, self.grammar));
        match (self.args.format, &all) {
            (Format::Verdict, _) => text::verdict(parse, out),
            (Format::Json, None) => json_line(parse, out),
            (Format::Json, Some(all)) => json_line(&WithAnalyses::new(parse, all), out),
            (Format::Brackets, Some(all)) if parse.is_accepted() => all
                .derivations
                .iter()
                .try_for_each(|derivation| text::brackets(derivation, parse.verdict, out)),
            (Format::Brackets, _) => text::brackets(&parse.derivation, parse.verdict, out),
            (Format::Csv, _) => csv::rows(number, parse, out),
            _ => self.screen.summary(parse, all.as_ref(), &self.args.views.view, out),
        }
    }

    fn draw(&self, sentence: &str, document: &mut Document) -> Result<bool> {
        document.admit(sentence, self.grammar.words(sentence).len())?;
        let parse = self.parse(&mut self.parser(), sentence);
        let (mut sheet, views) = (Sheet::of_parse(&parse), self.args.views.or_all());
        if self.args.all && parse.is_accepted() {
            sheet.add_analyses(&Analyses::of(&parse, self.grammar), views);
        } else {
            sheet.add_analysis(&parse.derivation, views, None);
        }
        document.add(&sheet, Some(&parse)).map(|()| parse.is_accepted())
    }

    fn begin(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.args.format == Format::Csv { csv::header(out) } else { Ok(()) }
    }

    fn one(&self, sentence: &str, out: &mut dyn Write) -> Result<bool> {
        let parse = self.parse(&mut self.parser(), sentence);
        written(self.begin(out).and_then(|()| self.show(1, &parse, out)).map(|()| parse.is_accepted()))
    }

    /// A line that cannot be read gets an undecided result like any other.
    fn many(&self, mut sentences: Sentences, out: &mut dyn Write) -> Result<bool> {
        let pool = self.args.jobs.pool()?;
        // Each thread keeps one parser for the whole run, and with it the words that it has at hand.
        let parsers: Vec<_> = (0..pool.current_num_threads()).map(|_| Mutex::new(self.parser())).collect();
        let (mut count, mut sent) = (0, self.begin(out));
        while sent.is_ok() {
            let (mut batch, mut bytes) = (Vec::new(), 0);
            while batch.len() < (if sentences.typed { 1 } else { BATCH_LINES })
                && bytes < BATCH_BYTES
                && let Some(line) = sentences.next()
            {
                bytes += line.as_ref().map_or(0, String::len);
                count += 1;
                batch.push((count, line));
            }
            if batch.is_empty() {
                return sentences.finish();
            }
            if self.detail() == Detail::Verdict {
                // A parser takes over what a sentence has in common with the last one, so like ones go together.
                batch.sort_by(|(_, a), (_, b)| a.as_ref().ok().cmp(&b.as_ref().ok()));
            }
            let shown = batch.par_chunks(LOT).with_max_len(1).flat_map_iter(|lot| {
                let own = &parsers[rayon::current_thread_index().unwrap_or(0)];
                let mut parser = own.lock().unwrap_or_else(PoisonError::into_inner);
                lot.iter().map(move |(number, line)| (*number, self.line(&mut parser, *number, line)))
            });
            let mut shown: Vec<_> = pool.install(|| shown.collect());
            shown.sort_unstable_by_key(|&(number, _)| number);
            sent =
                shown.into_iter().try_for_each(|(_, text)| out.write_all(&text?)).and_then(|()| out.flush());
        }
        written(sent.map(|()| true))
    }

    fn line(&self, parser: &mut Parser<'_>, number: usize, line: &Result<String>) -> io::Result<Vec<u8>> {
        let Args { format, all, .. } = *self.args;
        let mut text = Vec::with_capacity(128);
        self.show(number, &line.as_ref().map_or_else(unread, |line| self.parse(parser, line)), &mut text)?;
        if format == Format::Text || all && format == Format::Brackets {
            writeln!(text)?;
        }
        Ok(text)
    }
}

#[derive(serde::Serialize)]
struct WithAnalyses<'p> {
    #[serde(flatten)]
    parse: &'p Parse,
    analyses: Vec<serde_json::Value>,
    analyses_complete: bool,
}

impl<'p> WithAnalyses<'p> {
    fn new(parse: &'p Parse, all: &Analyses) -> Self {
        let analysis = |one: &Derivation| {
            let tree = one.derived_tree().map(|tree| tree.to_string());
            json!({ "tree": tree, "elementary_trees": one.elementary_trees(), "roles": one.roles() })
        };
        Self {
            parse,
            analyses: all.derivations.iter().map(analysis).collect(),
            analyses_complete: all.complete,
        }
    }
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<bool> {
    if args.all && matches!(args.format, Format::Verdict | Format::Csv) {
        return Err(Error::new("--all lists trees, and this format shows none"));
    }
    // The process ends with this command, and taking the lexicon apart would only delay that.
    let grammar = std::mem::ManuallyDrop::new(args.search.load()?);
    let run = Run { args, grammar: &grammar, screen: screen() };
    let sentence = args.sentence.join(" ");
    let sentence = Some(sentence.as_str()).filter(|sentence| !args.sentence.is_empty() && *sentence != "-");
    let file = args.file.as_deref();
    let mut draw =
        |medium| pictures::run(medium, sentence, file, out, |text, document| run.draw(text, document));
    let result = match (args.format, sentence) {
        (Format::Svg, _) => draw(Medium::Svg),
        (Format::Latex, _) => draw(Medium::Latex),
        (Format::Html, _) => draw(Medium::Html),
        (_, Some(sentence)) => run.one(sentence, out),
        (_, None) => run.many(Sentences::open(file)?, out),
    };
    Ok(args.trees.finish()? & result?)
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
