//! Arguments, files and the terminal. Not part of the library's interface.

mod chart;
mod compile;
mod feed;
mod input;
mod lexicon;
mod options;
mod parse;
mod pictures;
mod prompt;
mod session;
mod test;
mod trees;

use std::io::{self, BufWriter, IsTerminal, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::render::Screen;
use crate::{Error, Result};

/// An incremental Government-Binding licensing parser, with TAG chart parsers and compilers
#[derive(Parser)]
#[command(name = "unadjoin", version)]
enum Command {
    Parse(parse::Args),
    Feed(feed::Args),
    Test(test::Args),
    Lexicon(lexicon::Args),
    Chart(chart::Args),
    Compile(compile::Args),
    /// Print a script with which a shell completes the commands and options
    #[command(after_help = "Example:\n  source <(unadjoin completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

/// Runs the command line. The status is 0 if all went well, 1 for a rejection or a failed suite, and 2 for an
/// error.
pub fn main() -> ExitCode {
    env_logger::Builder::from_default_env().format_timestamp(None).init();
    let out = &mut BufWriter::new(io::stdout().lock());
    execute(Command::parse(), out).inspect_err(complain).map_or(2, |fine| u8::from(!fine)).into()
}

/// Runs a command line within this process, as the fuzzers do, and says whether all went well.
pub fn run(args: &[&str], out: &mut dyn Write) -> Result<bool> {
    let command = Command::try_parse_from(["unadjoin"].iter().chain(args));
    execute(command.map_err(|why| Error::new(why.to_string()))?, out)
}

fn execute(command: Command, out: &mut dyn Write) -> Result<bool> {
    let fine = match command {
        Command::Parse(args) => parse::run(&args, out),
        Command::Feed(args) => feed::run(&args, out),
        Command::Test(args) => test::run(&args, out),
        Command::Lexicon(args) => lexicon::run(&args, out),
        Command::Chart(args) => chart::run(&args, out),
        Command::Compile(args) => compile::run(&args, out),
        Command::Completions { shell } => completions(shell, out),
    }?;
    written(out.flush().map(|()| fine))
}

fn completions(shell: clap_complete::Shell, out: &mut dyn Write) -> Result<bool> {
    // The generator panics if a write fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "unadjoin", &mut script);
    written(out.write_all(&script).map(|()| true))
}

/// Standard output. Only a terminal gets colour, or a width of its own.
fn screen() -> Screen {
    const WIDTH: usize = 100;
    let is_plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
        || std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    let width = console::Term::stdout().size_checked().map_or(WIDTH, |(_, columns)| columns.into());
    Screen { width, coloured: io::stdout().is_terminal() && !is_plain }
}

fn complain(error: &Error) {
    // A closed standard error is no reason to stop.
    _ = writeln!(io::stderr(), "error: {error}");
}

/// The result of a command that writes. A reader that has gone away is no error.
fn written(result: io::Result<bool>) -> Result<bool> {
    match result {
        Err(why) if why.kind() == io::ErrorKind::BrokenPipe => Ok(true),
        result => result.map_err(|why| Error::new(format!("cannot write the output: {why}"))),
    }
}

/// Writes a value as one line of JSON.
fn json_line(value: &impl serde::Serialize, out: &mut dyn Write) -> io::Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}
