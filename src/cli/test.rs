//! `unadjoin test`: regression suites.

use std::io::{self, Write};
use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use super::options::{Jobs, SearchOptions};
use super::trees::TreeOptions;
use super::{complain, json_line, written};
use crate::suite::{
    Ablation, Baseline, Case, Comparison, Experiment, Measured, Outcome, Predictions, Report, Suite, junit,
};
use crate::{Detail, Error, Grammar, Result, Verdict, Violation};

/// A run of fewer sentences and items is over before a progress bar could be read.
const LONG_RUN: usize = 200;

/// Run suites of judged sentences, and score the grammar on them
#[derive(clap::Args)]
#[command(after_help = "Examples:
  unadjoin test tests/suites/english
  unadjoin test --construction island --format json blimp/
  unadjoin test --save before.json mine.suite
  unadjoin test --compare before.json --lexicon mine.lex mine.suite
  unadjoin test --without subjacency mine.suite")]
pub(super) struct Args {
    /// Files or folders
    #[arg(required = true, value_name = "SUITE")]
    suites: Vec<PathBuf>,
    /// Run only the constructions whose names contain one of these
    #[arg(long, short, value_name = "NAME", value_delimiter = ',')]
    construction: Vec<String>,
    /// How to show the results
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// How many sentences to list under each heading in text
    #[arg(long, value_name = "N", default_value_t = 10)]
    failures: usize,
    /// Write each sentence's verdict, principle and tree to a baseline
    #[arg(long, value_name = "F")]
    save: Option<PathBuf>,
    /// Show what was gained, lost or changed since a baseline
    #[arg(long, value_name = "F")]
    compare: Option<PathBuf>,
    #[command(flatten)]
    trees: TreeOptions,
    #[command(flatten)]
    jobs: Jobs,
    #[command(flatten)]
    search: SearchOptions,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// Failures by cause, and scores by construction
    Text,
    /// One object
    Json,
    /// JUnit XML, for a CI server
    Junit,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<bool> {
    if args.format == Format::Junit && args.compare.is_some() {
        return Err(Error::new("JUnit XML has no place for --compare; use --format text or json"));
    }
    let suite = read(args)?;
    let baseline = args.compare.as_deref().map(Baseline::read).transpose()?;
    args.save.as_deref().map(Baseline::check_target).transpose()?;
    let (grammar, principles) = (args.search.load()?, &args.search.without);
    let whole = (!principles.is_empty()).then(|| args.search.builder().build()).transpose()?;

    let (pool, bar) = (args.jobs.pool()?, progress(&suite));
    let outcomes = pool.install(|| judge(args, &suite.cases, &grammar, &bar));
    let predictions = pool.install(|| measure(&suite.experiments, &grammar, &bar));
    let ruled_out = whole.map(|whole| pool.install(|| rejected(&suite.cases, &outcomes, &whole, &bar)));
    bar.finish_and_clear();

    let saved = args.save.as_deref().map(|path| Baseline::of(&suite.cases, &outcomes).save(path));
    let results = Results {
        report: Report::new(&suite.cases, &outcomes),
        predictions,
        ablation: ruled_out.map(|ruled_out| Ablation { principles, ruled_out }),
        comparison: baseline.as_ref().map(|baseline| baseline.compare(&suite.cases, &outcomes)),
    };
    let shown = match args.format {
        Format::Text => results.write_text(out, args.failures),
        Format::Json => json_line(&results.json(), out),
        Format::Junit => junit::write(&suite.cases, &outcomes, &results.predictions, &suite.errors, out),
    };
    written(shown.and_then(|()| out.flush()).map(|()| true))?;
    let agreed = args.trees.finish();
    saved.transpose()?;
    let agreed = agreed?;
    if suite.errors.is_empty() {
        Ok(agreed && results.report.total.failed == 0 && results.predictions.all_hold())
    } else {
        Err(Error::new("part of the input could not be read, and was not tested"))
    }
}

fn read(args: &Args) -> Result<Suite> {
    let mut suite = Suite::default();
    args.suites.iter().for_each(|path| suite.read(path));
    suite.errors.iter().for_each(complain);
    if suite.size() == 0 {
        return Err(Error::new("there is no sentence to test"));
    }
    suite.select(&args.construction)?;
    Ok(suite)
}

/// It is drawn on standard error, and only if that is a terminal.
fn progress(suite: &Suite) -> ProgressBar {
    let style = ProgressStyle::with_template("{wide_bar} {pos}/{len}, {eta} left");
    match style {
        Ok(style) if suite.size() >= LONG_RUN => ProgressBar::new(suite.size() as u64).with_style(style),
        _ => ProgressBar::hidden(),
    }
}

fn judge(args: &Args, cases: &[Case], grammar: &Grammar, bar: &ProgressBar) -> Vec<Outcome> {
    let keeps_trees = args.trees.are_wanted() || args.save.is_some() || args.compare.is_some();
    let parsers = || [Detail::Verdict, Detail::Trees].map(|detail| grammar.parser().with_detail(detail));
    let outcomes = cases.par_iter().map_init(parsers, |parsers, case: &Case| {
        let needs_trees = keeps_trees || case.tree.is_some() || !case.roles.is_empty();
        Outcome::of(case, &args.trees.take(parsers[usize::from(needs_trees)].parse(&case.sentence)))
    });
    outcomes.inspect(|_| bar.inc(1)).collect()
}

fn measure<'s>(experiments: &'s [Experiment], grammar: &Grammar, bar: &ProgressBar) -> Predictions<'s> {
    let parser = || grammar.parser().with_detail(Detail::Verdict);
    let measured = |experiment: &'s Experiment| {
        let items = experiment.items.par_iter();
        let all = items.map_init(parser, |parser, item| experiment.measure(item, grammar, parser));
        Measured { experiment, measurements: all.inspect(|_| bar.inc(1)).collect() }
    };
    Predictions(experiments.iter().map(measured).collect())
}

/// The accepted cases that another grammar rejects.
fn rejected<'s>(
    cases: &'s [Case],
    outcomes: &[Outcome],
    grammar: &Grammar,
    bar: &ProgressBar,
) -> Vec<(&'s Case, Violation)> {
    let accepted = cases.iter().zip(outcomes).filter(|(_, outcome)| outcome.verdict == Verdict::Accepted);
    let accepted: Vec<_> = accepted.map(|(case, _)| case).collect();
    bar.inc_length(accepted.len() as u64);
    let parser = || grammar.parser().with_detail(Detail::Verdict);
    let found = accepted.into_par_iter().map_init(parser, |parser, case| {
        bar.inc(1);
        Some((case, parser.parse(&case.sentence).violations.into_iter().next()?))
    });
    found.flatten().collect()
}

struct Results<'s> {
    report: Report<'s>,
    predictions: Predictions<'s>,
    ablation: Option<Ablation<'s>>,
    comparison: Option<Comparison<'s>>,
}

impl Results<'_> {
    fn write_text(&self, out: &mut dyn Write, examples: usize) -> io::Result<()> {
        let has_sentences = self.report.total.sentences > 0;
        if has_sentences {
            self.report.write_text(out, examples)?;
        }
        if !self.predictions.0.is_empty() {
            write!(out, "{}", if has_sentences { "\n" } else { "" })?;
            self.predictions.write_text(out, examples)?;
        }
        if let Some(comparison) = &self.comparison {
            writeln!(out)?;
            comparison.write_text(out, examples)?;
        }
        if let Some(ablation) = &self.ablation {
            writeln!(out)?;
            ablation.write_text(out, examples)?;
        }
        Ok(())
    }

    fn json(&self) -> serde_json::Value {
        let mut object = self.report.json();
        let further = [
            ("syntaxgym", (!self.predictions.0.is_empty()).then(|| self.predictions.json())),
            ("without", self.ablation.as_ref().map(Ablation::json)),
            ("comparison", self.comparison.as_ref().map(Comparison::json)),
        ];
        for (key, value) in further {
            value.into_iter().for_each(|value| object[key] = value);
        }
        object
    }
}
