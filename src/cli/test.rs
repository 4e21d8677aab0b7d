//! `unadjoin test`: regression suites.

use std::io::Write;
use std::path::PathBuf;

use rayon::prelude::*;

use super::options::{Jobs, SearchOptions};
use super::trees::TreeOptions;
use super::{complain, json_line, written};
use crate::suite::{Case, Outcome, Report, Suite};
use crate::{Detail, Error, Result};

/// Run suites of judged sentences, and score the grammar on them
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  unadjoin test tests/suites/english\n  unadjoin test --format json blimp/"
)]
pub(super) struct Args {
    /// Files or folders
    #[arg(required = true, value_name = "SUITE")]
    suites: Vec<PathBuf>,
    /// How to show the results
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// How many failures of each cause to list in text
    #[arg(long, value_name = "N", default_value_t = 10)]
    failures: usize,
    #[command(flatten)]
    trees: TreeOptions,
    #[command(flatten)]
    jobs: Jobs,
    #[command(flatten)]
    search: SearchOptions,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    Text,
    Json,
}

pub(super) fn run(args: &Args, out: &mut dyn Write) -> Result<bool> {
    let mut suite = Suite::default();
    args.suites.iter().for_each(|path| suite.read(path));
    suite.errors.iter().for_each(complain);
    if suite.cases.is_empty() {
        return Err(Error::new("there is no sentence to test"));
    }
    let grammar = args.search.load()?;
    let parsers = || [Detail::Verdict, Detail::Trees].map(|detail| grammar.parser().with_detail(detail));
    let outcomes = suite.cases.par_iter().map_init(parsers, |parsers, case: &Case| {
        let needs_trees = args.trees.are_wanted() || case.tree.is_some() || !case.roles.is_empty();
        Outcome::of(case, &args.trees.take(parsers[usize::from(needs_trees)].parse(&case.sentence)))
    });
    let outcomes: Vec<_> = args.jobs.pool()?.install(|| outcomes.collect());
    let report = Report::new(&suite.cases, &outcomes);
    let shown = match args.format {
        Format::Text => report.write_text(out, args.failures),
        Format::Json => json_line(&report.json(), out),
    };
    let passed = written(shown.and_then(|()| out.flush()).map(|()| report.total.failed == 0))?
        & args.trees.finish()?;
    if suite.errors.is_empty() {
        Ok(passed)
    } else {
        Err(Error::new("part of the input could not be read, and was not tested"))
    }
}
