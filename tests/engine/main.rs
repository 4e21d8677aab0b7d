//! The licensing engine, through the library and the command.

mod command;
mod figures;
mod files;
mod growth;
mod head_final;
mod library;
mod properties;
mod scores;

use std::io::Write;
use std::process::{Command, Stdio};
use std::sync::LazyLock;

use unadjoin::Grammar;

static ENGLISH: LazyLock<Grammar> = LazyLock::new(|| Grammar::load("english").unwrap());

struct Run {
    status: i32,
    out: String,
    err: String,
}

impl Run {
    fn json(&self) -> Vec<serde_json::Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// Runs the command with `input` on its standard input.
fn run(args: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut command = Command::new(env!("CARGO_BIN_EXE_unadjoin"));
    let pipes = command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = pipes.spawn().unwrap();
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref().to_vec());
    let writer = std::thread::spawn(move || stdin.write_all(&input));
    let output = child.wait_with_output().unwrap();
    // A command that does not read its input closes the pipe.
    _ = writer.join().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}

#[test]
fn the_suites_of_each_language_pass_and_the_chart_parsers_agree() {
    for folder in std::fs::read_dir("tests/suites").unwrap().map(|entry| entry.unwrap().path()) {
        let language = folder.file_name().unwrap().to_str().unwrap();
        let run = run(&["test", "--cross-check", "--lang", language, folder.to_str().unwrap()], "");
        assert_eq!(run.status, 0, "{language}:\n{}{}", run.out, run.err);
    }
}
