//! The options that several commands share.

use std::path::PathBuf;

use rayon::ThreadPool;

use crate::{Error, Grammar, GrammarBuilder, Principle, Result};

#[derive(clap::Args)]
#[command(next_help_heading = "Grammar")]
pub(super) struct GrammarOptions {
    /// A built-in grammar, or `none` to start from the universal file alone
    #[arg(long, default_value = env!("DEFAULT_LANGUAGE"))]
    lang: String,
    /// A lexicon file or folder to lay over the built-in ones
    #[arg(long, value_name = "F")]
    lexicon: Vec<PathBuf>,
    /// A parameter file to lay over the built-in ones
    #[arg(long, value_name = "F")]
    parameters: Vec<PathBuf>,
    /// Change one parameter, such as head-direction=final
    #[arg(long, value_name = "NAME=VALUE", value_parser = setting)]
    set: Vec<(String, String)>,
}

fn setting(text: &str) -> Result<(String, String), &'static str> {
    text.split_once('=').map(|(name, value)| (name.to_owned(), value.to_owned())).ok_or("write NAME=VALUE")
}

impl GrammarOptions {
    pub fn builder(&self) -> GrammarBuilder {
        let files = self.parameters.iter().chain(&self.lexicon);
        let builder = files.fold(Grammar::builder(&self.lang), GrammarBuilder::file);
        self.set.iter().fold(builder, |builder, (name, value)| builder.set(name, value))
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Search")]
pub(super) struct SearchOptions {
    /// Switch a principle off, such as case-filter
    #[arg(long, value_name = "PRINCIPLE", value_delimiter = ',')]
    pub without: Vec<Principle>,
    /// The number of analyses kept in parallel
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=10_000))]
    beam: Option<u16>,
    /// Never go back; with --beam 1, a deterministic parser
    #[arg(long)]
    no_reanalysis: bool,
    #[command(flatten)]
    grammar: GrammarOptions,
}

impl SearchOptions {
    /// The grammar with all its principles.
    pub fn builder(&self) -> GrammarBuilder {
        let builder = self.grammar.builder().reanalysis(!self.no_reanalysis);
        self.beam.iter().fold(builder, |builder, beam| builder.set("beam", &beam.to_string()))
    }

    /// The grammar without the principles that were switched off.
    pub fn weakened(&self) -> GrammarBuilder {
        self.without.iter().cloned().fold(self.builder(), GrammarBuilder::without)
    }

    pub fn load(&self) -> Result<Grammar> {
        self.weakened().build()
    }
}

#[derive(clap::Args)]
pub(super) struct Jobs {
    /// The number of threads; the output keeps the input's order [default: one for each core]
    #[arg(long, short, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
}

impl Jobs {
    pub fn pool(&self) -> Result<ThreadPool> {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(self.jobs.unwrap_or(0).into());
        pool.stack_size(16 << 20).build().map_err(|why| Error::new(format!("cannot start threads: {why}")))
    }
}
