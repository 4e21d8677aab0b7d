//! Arguments, files and the terminal. Not part of the library's interface.

mod chart;
mod compile;

use std::process::ExitCode;

#[derive(clap::Parser)]
enum Command {
    Chart(chart::Args),
    Compile(compile::Args),
}

/// Runs the command line.
pub fn main() -> ExitCode {
    let out = &mut std::io::BufWriter::new(std::io::stdout().lock());
    let result = match clap::Parser::parse() {
        Command::Chart(args) => chart::run(&args, out),
        Command::Compile(args) => compile::run(&args, out),
    };
    result.inspect_err(|error| eprintln!("error: {error}")).map_or(2, |fine| u8::from(!fine)).into()
}
