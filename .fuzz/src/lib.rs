//! What the fuzz targets share. An input of several parts has a form feed between them.

use std::hint::black_box;

use tempfile::TempDir;
use unadjoin::chart::{Algorithm, Options, Parser};
use unadjoin::compile::Compiled;
use unadjoin::{Grammar, GrammarBuilder, Result, Verdict, tag};

/// The smallest grammar that parses, which loads far faster than a built-in one.
pub const SMALL: &str = include_str!("../../tests/fixtures/head-final.lex");

/// The first parts of an input. Those that it lacks are empty.
pub fn parts<const N: usize>(input: &[u8]) -> [&[u8]; N] {
    let mut parts = input.splitn(N, |&byte| byte == b'\x0c');
    std::array::from_fn(|_| parts.next().unwrap_or_default())
}

/// The same, as text.
pub fn texts<const N: usize>(input: &[u8]) -> [String; N] {
    parts(input).map(|part| String::from_utf8_lossy(part).into_owned())
}

/// Writes a file, and returns its path.
pub fn write(folder: &TempDir, name: &str, content: &[u8]) -> String {
    let path = folder.path().join(name);
    std::fs::write(&path, content).unwrap();
    path.display().to_string()
}

/// The value, if there is one. An error must print.
pub fn shown<T>(result: Result<T>) -> Option<T> {
    result.inspect_err(|error| assert!(!error.to_string().is_empty())).ok()
}

/// Parses a short string with each chart algorithm. Those that finish must agree.
pub fn chart(grammar: tag::Grammar, sentence: &str) {
    let parser = Parser::new(grammar);
    let mut words: Vec<_> = sentence.split_whitespace().take(6).collect();
    if words.is_empty() {
        words.extend(parser.grammar().trees().flat_map(|(_, tree)| tree.words()).take(4));
    }
    let verdicts = [Algorithm::Earley, Algorithm::Cky, Algorithm::Restricted].map(|algorithm| {
        let mut options = Options::from(algorithm);
        options.limit = 5_000;
        let forest = shown(parser.parse(&words, &options))?;
        black_box(forest.count().to_string());
        for derivation in forest.derivations().take(2) {
            let tree = derivation.derived_tree();
            assert_eq!(tree.words().collect::<Vec<_>>(), words, "{algorithm}: {derivation} {tree:#}");
            black_box(format!("{derivation} {tree:#}"));
        }
        Some(forest.is_accepted())
    });
    assert!(!(verdicts.contains(&Some(true)) && verdicts.contains(&Some(false))), "{verdicts:?}");
}

/// What a compiler writes must load.
pub fn compiled(result: Result<Compiled>) {
    if let Some(compiled) = shown(result) {
        chart(tag::Grammar::from_text("compiled.tag", compiled.text()).unwrap(), "");
    }
}

/// Parses a sentence with all its steps. A rejection must name a principle, and an acceptance give a tree.
pub fn parse(grammar: &Grammar, sentence: &str) {
    let parse = grammar.parser().parse(sentence);
    assert_eq!(parse.verdict == Verdict::Rejected, !parse.violations.is_empty());
    assert_eq!(parse.is_accepted(), parse.derivation.derived_tree().is_some());
    black_box(serde_json::to_string(&parse).unwrap());
}

/// Builds a grammar, and parses the start of a sentence with it.
pub fn load_and_parse(builder: &GrammarBuilder, sentence: &str) {
    if let Some(grammar) = shown(builder.build()) {
        parse(&grammar, &sentence.chars().take(60).collect::<String>());
    }
}
