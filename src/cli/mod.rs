//! Arguments, files and the terminal. Not part of the library's interface.

use std::process::ExitCode;

/// Runs the command line.
pub fn main() -> ExitCode {
    ExitCode::SUCCESS
}
