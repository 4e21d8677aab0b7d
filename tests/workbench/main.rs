//! The commands as a user meets them. The tests that need Chromium or LaTeX run with `-- --ignored`.

#[cfg(unix)]
mod browser;
mod damage;
mod encodings;
mod latex;
mod limits;
mod parse;
mod pictures;
#[cfg(unix)]
mod prompt;
mod samples;
#[cfg(target_os = "linux")]
mod sizes;
mod suites;
mod syntaxgym;
#[cfg(unix)]
mod tutorial;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value;
use tempfile::TempDir;

const BINARY: &str = env!("CARGO_BIN_EXE_unadjoin");
const RAISING: &str = "Harry seemed to kiss Sally.";
/// Text that each format has a way of mistaking for its own syntax.
const MARKUP: &str = r#"A&B <x_y> 5% </script><script>alert(1)</script> [a] {b} \c $ # ~ ^ "q" --"#;

/// A head-final grammar with wide characters, and a sentence of it.
const HEAD_FINAL: [&str; 4] =
    ["--lang", "none", "--lexicon", concat!(env!("CARGO_MANIFEST_DIR"), "/tests/workbench/head-final.lex")];
const HEAD_FINAL_SENTENCE: &str = "太郎が 花子が 長谷川先生を 追いかけ た と 言っ た";

/// A grammar for `chart` in which every label is markup, and its one sentence.
const MARKUP_TAG: &str = r#"start "S&_"
tree "a<%" ["S&_" "N]"↓ ["V,=" "</script>" "x_i" "5%"]]
tree b ["N]" "{\\&"]
"#;
const MARKUP_TAG_SENTENCE: &str = r"{\& </script> x_i 5%";

struct Output {
    status: i32,
    text: String,
    errors: String,
}

impl Output {
    fn json(&self) -> Value {
        serde_json::from_str(&self.text).unwrap_or_else(|why| panic!("{why}: {}{}", self.text, self.errors))
    }
}

/// An empty folder to run commands in.
struct Folder(TempDir);

impl Folder {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let folder = Self::new();
        folder.write(name, content);
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn execute(&self, command: &mut Command) -> Output {
        let output = command.current_dir(&self.0).stdin(Stdio::null()).output();
        let output = output.unwrap_or_else(|why| panic!("cannot run {command:?}: {why}"));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Output {
            status: output.status.code().unwrap(),
            text: text(&output.stdout),
            errors: text(&output.stderr),
        }
    }

    fn run(&self, args: &[&str]) -> Output {
        self.execute(Command::new(BINARY).args(args))
    }
}

fn run(args: &[&str]) -> Output {
    Folder::new().run(args)
}

/// A right-branching sentence of three words a clause.
fn embedded(clauses: usize) -> String {
    format!("She said that {}he laughed", "she said that ".repeat(clauses - 2))
}

/// The pieces for the numbers below `count`, joined.
fn each(count: usize, piece: impl Fn(usize) -> String) -> String {
    (0..count).map(piece).collect()
}

#[track_caller]
fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "`{part}` is not in:\n{text}");
}
