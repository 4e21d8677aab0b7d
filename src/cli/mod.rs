//! Arguments, files and the terminal. Not part of the library's interface.

mod chart;
mod compile;
mod feed;
mod lexicon;
mod options;
mod parse;
mod test;
mod trees;

use std::io::{self, BufWriter, Write};
use std::process::ExitCode;

use clap::Parser;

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
}

/// Runs the command line. The status is 0 if all went well, 1 for a rejection or a failed suite, and 2 for an
/// error.
pub fn main() -> ExitCode {
    env_logger::Builder::from_default_env().format_timestamp(None).init();
    let out = &mut BufWriter::new(io::stdout().lock());
    let result = match Command::parse() {
        Command::Parse(args) => parse::run(&args, out),
        Command::Feed(args) => feed::run(&args, out),
        Command::Test(args) => test::run(&args, out),
        Command::Lexicon(args) => lexicon::run(&args, out),
        Command::Chart(args) => chart::run(&args, out),
        Command::Compile(args) => compile::run(&args, out),
    };
    let result = result.and_then(|fine| written(out.flush().map(|()| fine)));
    result.inspect_err(complain).map_or(2, |fine| u8::from(!fine)).into()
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
