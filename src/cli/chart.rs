//! `unadjoin chart`: parses sentences with a TAG or a V-TAG.

use std::io::{self, BufRead, Write};
use std::path::{Path, PathBuf};

use serde_json::json;

use crate::chart::{Algorithm, Forest, Options, Parser};
use crate::tag::{Grammar, Side};
use crate::text::read_file;
use crate::{Error, Result};

/// Parse with a tree-adjoining grammar
#[derive(clap::Args)]
pub(super) struct Args {
    /// Words separated by spaces; without it, or with `-`, sentences come from standard input
    #[arg(conflicts_with = "file")]
    sentence: Option<String>,
    /// A `.tag` file, or XMG's XML
    #[arg(long, short, value_name = "G")]
    grammar: PathBuf,
    /// One sentence a line; `-` is standard input
    #[arg(long, value_name = "F")]
    file: Option<PathBuf>,
    /// XMG's lemma file
    #[arg(long, value_name = "F", requires = "morphs")]
    lemmas: Option<PathBuf>,
    /// XMG's morph file
    #[arg(long, value_name = "F", requires = "lemmas")]
    morphs: Option<PathBuf>,
    /// The start category, in place of the grammar's own
    #[arg(long, value_name = "CAT")]
    start: Option<String>,
    /// How to fill the chart
    #[arg(long, value_enum, default_value = "auto")]
    algorithm: Choice,
    /// How to show each result
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// How many derivations to list, each with its derived tree [default: 10 in text, 0 in JSON]
    #[arg(long, value_name = "N")]
    trees: Option<usize>,
    /// Show the features of derived trees
    #[arg(long)]
    features: bool,
    /// The most dominance links that may be open at once
    #[arg(long, value_name = "N")]
    max_links: Option<usize>,
    /// Raise the bound on open links from 0 until the sentence parses, and report it
    #[arg(long)]
    iterative: bool,
    /// The most items and steps in one sentence's chart
    #[arg(long, value_name = "N", default_value_t = Options::default().limit)]
    limit: usize,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Choice {
    /// Earley, and then restricted if the chart is too large
    Auto,
    /// Bottom-up
    Cky,
    /// From left to right, with prediction
    Earley,
    /// Satta and Schuler's, for the grammars in their class
    Restricted,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<bool> {
    let lexicon = args.lemmas.as_deref().zip(args.morphs.as_deref());
    let parser = Parser::new(Grammar::read_any(&args.grammar, lexicon, args.start.as_deref())?);
    for warning in parser.grammar().warnings() {
        // A closed standard error is no reason to stop.
        _ = writeln!(io::stderr(), "warning: {warning}");
    }
    let algorithm = match args.algorithm {
        Choice::Auto => Algorithm::Auto,
        Choice::Cky => Algorithm::Cky,
        Choice::Earley => Algorithm::Earley,
        Choice::Restricted => parser.check_restriction().map(|()| Algorithm::Restricted)?,
    };
    let options = Options {
        max_links: args.max_links,
        iterative: args.iterative,
        limit: args.limit,
        ..algorithm.into()
    };
    let mut report = |sentence: &str| {
        let words: Vec<_> = sentence.split_whitespace().collect();
        let mut seen = rustc_hash::FxHashSet::default();
        let unknown =
            words.iter().copied().filter(|word| !parser.knows(word) && seen.insert(*word)).collect();
        let outcome = Outcome { args, sentence, unknown, algorithm, forest: parser.parse(&words, &options) };
        match args.format {
            Format::Text => outcome.write_text(out)?,
            Format::Json => outcome.write_json(out)?,
        }
        out.flush().map(|()| outcome.forest.is_ok_and(|forest| forest.is_accepted()))
    };
    let mut report_line = |line: &str| if line.trim().is_empty() { Ok(()) } else { report(line).map(drop) };
    let written = match (args.sentence.as_deref(), args.file.as_deref()) {
        (Some(sentence), _) if sentence != "-" => report(sentence),
        (_, Some(file)) if file != Path::new("-") => {
            read_file(file)?.lines().try_for_each(report_line).map(|()| true)
        }
        _ => {
            let mut lines = io::stdin().lock().split(b'\n');
            let text =
                |line: Vec<u8>| String::from_utf8_lossy(&line).trim_matches(['\r', '\u{feff}']).to_owned();
            lines.try_for_each(|line| report_line(&text(line?))).map(|()| true)
        }
    };
    written.or_else(unless_closed)
}

/// A reader that has gone away is not an error.
pub(super) fn unless_closed(error: io::Error) -> Result<bool> {
    if error.kind() == io::ErrorKind::BrokenPipe { Ok(true) } else { Err(Error::new(error.to_string())) }
}

struct Outcome<'a> {
    args: &'a Args,
    sentence: &'a str,
    unknown: Vec<&'a str>,
    algorithm: Algorithm,
    forest: Result<Forest<'a>>,
}

impl Outcome<'_> {
    /// Derivation trees with their derived trees.
    fn listing<'f>(
        &'f self,
        forest: &'f Forest<'_>,
        most: usize,
    ) -> impl Iterator<Item = (String, String)> + 'f {
        forest.derivations().take(most).map(|derivation| {
            let mut tree = derivation.derived_tree();
            // A derived node's bottom only repeats its top.
            tree.nodes.iter_mut().for_each(|node| node.features[Side::Bottom as usize] = None);
            (derivation.to_string(), if self.args.features { format!("{tree:#}") } else { tree.to_string() })
        })
    }

    fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", self.sentence)?;
        self.unknown.iter().try_for_each(|word| writeln!(out, "  unknown word: {word}"))?;
        let forest = match &self.forest {
            Ok(forest) => forest,
            Err(error) => return writeln!(out, "  undecided: {error}"),
        };
        let mut verdict = match forest.count() {
            _ if !forest.is_accepted() => "rejected".to_owned(),
            count if count.to_u64() == Some(1) => "accepted: 1 derivation".to_owned(),
            count => format!("accepted: {count} derivations"),
        };
        if let Some(links) = forest.links_needed() {
            verdict += &format!(", {links} open link{} needed", if links == 1 { "" } else { "s" });
        }
        writeln!(out, "  {verdict} ({}, {} items)", forest.algorithm(), forest.items())?;
        for (number, (derivation, tree)) in (1..).zip(self.listing(forest, self.args.trees.unwrap_or(10))) {
            let number: u64 = number;
            writeln!(out, "{number:>3}. {tree}\n     {derivation}")?;
        }
        Ok(())
    }

    /// Written field by field, since a count can be larger than any of serde's numbers.
    fn write_json(&self, out: &mut dyn Write) -> io::Result<()> {
        let forest = self.forest.as_ref().ok();
        let algorithm = forest.map_or(self.algorithm, Forest::algorithm);
        let count = forest.map(Forest::count);
        let infinite = count.as_ref().is_some_and(|count| count.is_infinite());
        let number =
            count.filter(|_| !infinite && algorithm != Algorithm::Restricted).map(|count| count.to_string());
        write!(out, r#"{{"sentence":{}"#, json!(self.sentence))?;
        write!(out, r#","accepted":{}"#, json!(forest.map(Forest::is_accepted)))?;
        write!(out, r#","derivations":{}"#, number.as_deref().unwrap_or("null"))?;
        write!(out, r#","algorithm":"{algorithm}","items":{}"#, json!(forest.map(Forest::items)))?;
        write!(out, r#","infinite":{infinite},"unknown":{}"#, json!(self.unknown))?;
        if self.args.iterative {
            write!(out, r#","links":{}"#, json!(forest.and_then(Forest::links_needed)))?;
        }
        if let Err(error) = &self.forest {
            write!(out, r#","error":{}"#, json!(error.message()))?;
        }
        if let Some(most) = self.args.trees {
            write!(out, r#","trees":["#)?;
            for (at, (derivation, tree)) in forest.into_iter().flat_map(|f| self.listing(f, most)).enumerate()
            {
                write!(
                    out,
                    "{}{}",
                    if at > 0 { "," } else { "" },
                    json!({"derivation": derivation, "derived": tree})
                )?;
            }
            write!(out, "]")?;
        }
        writeln!(out, "}}")
    }
}
