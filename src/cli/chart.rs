//! `unadjoin chart`: parses sentences with a TAG or a V-TAG.

use std::io::{self, Write};
use std::path::PathBuf;

use serde_json::json;

use super::input::Sentences;
use super::pictures::{self, Views};
use super::written;
use crate::Result;
use crate::chart::{Algorithm, Forest, Options, Parser};
use crate::render::{ANALYSES, Document, Medium, Sheet};
use crate::tag::{Grammar, Side};

/// How many derivations are shown by default.
const LISTED: usize = 10;

/// Parse with a tree-adjoining grammar
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  unadjoin chart --grammar copy.tag "a b a b"
  unadjoin chart --grammar copy.tag --algorithm cky --format json --file sentences.txt
  unadjoin chart --grammar trees.xml --lemmas lemma.xml --morphs morph.xml --start s "John sleeps""#)]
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
    /// How many derivations to list, each with its derived tree [default: 10, or 0 in JSON]
    #[arg(long, value_name = "N")]
    trees: Option<usize>,
    #[command(flatten)]
    views: Views,
    /// Show the features of derived trees, in text and JSON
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
    /// The verdict, and the first derivations in brackets
    Text,
    /// One object a line
    Json,
    /// A picture of the trees
    Svg,
    /// A document with the trees as `forest` code
    Latex,
    /// A page with the trees
    Html,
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
    let parse = |sentence: &str| {
        let words: Vec<_> = sentence.split_whitespace().collect();
        let mut seen = rustc_hash::FxHashSet::default();
        let unknown = words.iter().filter(|word| !parser.knows(word) && seen.insert(**word));
        let unknown = unknown.map(|&word| word.to_owned()).collect();
        Outcome {
            args,
            sentence: sentence.to_owned(),
            unknown,
            algorithm,
            forest: parser.parse(&words, &options),
        }
    };
    let (sentence, file) =
        (args.sentence.as_deref().filter(|sentence| *sentence != "-"), args.file.as_deref());
    let mut draw = |medium| {
        pictures::run(medium, sentence, file, out, |text, document| {
            document.admit(text, text.split_whitespace().count())?;
            parse(text).draw(document)
        })
    };
    match (args.format, sentence) {
        (Format::Svg, _) => draw(Medium::Svg),
        (Format::Latex, _) => draw(Medium::Latex),
        (Format::Html, _) => draw(Medium::Html),
        (_, Some(sentence)) => written(parse(sentence).write(out)),
        (_, None) => {
            let mut sentences = Sentences::open(file)?;
            let unread = |error| Outcome {
                args,
                sentence: String::new(),
                unknown: Vec::new(),
                algorithm,
                forest: Err(error),
            };
            let sent = sentences
                .try_for_each(|line| line.map_or_else(unread, |line| parse(&line)).write(out).map(drop));
            written(sent.map(|()| true)).and_then(|_| sentences.finish())
        }
    }
}

struct Outcome<'a> {
    args: &'a Args,
    sentence: String,
    unknown: Vec<String>,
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

    fn is_accepted(&self) -> bool {
        self.forest.as_ref().is_ok_and(Forest::is_accepted)
    }

    /// The unknown words and the verdict.
    fn remarks(&self) -> Vec<String> {
        let verdict = self.forest.as_ref().map(|forest| {
            let mut verdict = match forest.count() {
                _ if !forest.is_accepted() => "rejected".to_owned(),
                count if count.to_u64() == Some(1) => "accepted: 1 derivation".to_owned(),
                count => format!("accepted: {count} derivations"),
            };
            if let Some(links) = forest.links_needed() {
                verdict += &format!(", {links} open link{} needed", if links == 1 { "" } else { "s" });
            }
            format!("{verdict} ({}, {} items)", forest.algorithm(), forest.items())
        });
        let unknown = self.unknown.iter().map(|word| format!("unknown word: {word}"));
        unknown.chain([verdict.unwrap_or_else(|error| format!("undecided: {error}"))]).collect()
    }

    fn draw(&self, document: &mut Document) -> Result<bool> {
        let most = self.args.trees.unwrap_or(LISTED).min(ANALYSES);
        let derivations: Vec<_> = self.forest.iter().flat_map(Forest::derivations).take(most).collect();
        let is_single = derivations.len() == 1;
        let mut sheet = Sheet::new(&self.sentence, if is_single { Vec::new() } else { self.remarks() });
        for (at, derivation) in derivations.iter().enumerate() {
            sheet.add_chart_derivation(derivation, self.args.views.or_all(), (!is_single).then_some(at + 1));
        }
        document.add(&sheet, None).map(|()| self.is_accepted())
    }

    /// Returns whether the sentence was accepted.
    fn write(&self, out: &mut dyn Write) -> io::Result<bool> {
        match self.args.format {
            Format::Json => self.write_json(out)?,
            _ => self.write_text(out)?,
        }
        out.flush().map(|()| self.is_accepted())
    }

    fn write_text(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", self.sentence)?;
        self.remarks().iter().try_for_each(|remark| writeln!(out, "  {remark}"))?;
        let listed =
            self.forest.iter().flat_map(|forest| self.listing(forest, self.args.trees.unwrap_or(LISTED)));
        listed.enumerate().try_for_each(|(at, (derivation, tree))| {
            writeln!(out, "{:>3}. {tree}\n     {derivation}", at + 1)
        })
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
