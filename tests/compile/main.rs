//! The compilers from CFG and HPSG, each against a direct parser for its source.

mod cfg;
mod command;
mod hpsg;
mod signs;

use proptest::test_runner::{RngAlgorithm, TestRng};
use unadjoin::chart::Parser;
use unadjoin::compile::Compiled;
use unadjoin::tag::Grammar;

fn parser(compiled: &Compiled) -> Parser {
    Parser::new(Grammar::from_text("compiled.tag", compiled.text()).unwrap_or_else(|error| panic!("{error}")))
}

fn rng(seed: u64) -> TestRng {
    TestRng::from_seed(RngAlgorithm::ChaCha, &seed.to_le_bytes().repeat(4))
}

/// Every string of one word up to `longest`.
fn strings<'a>(vocabulary: &[&'a str], longest: usize) -> Vec<Vec<&'a str>> {
    let longer = |level: &Vec<Vec<&'a str>>| {
        Some(level.iter().flat_map(|old| vocabulary.iter().map(|&new| [&old[..], &[new]].concat())).collect())
    };
    std::iter::successors(Some(vec![Vec::new()]), longer).skip(1).take(longest).flatten().collect()
}
