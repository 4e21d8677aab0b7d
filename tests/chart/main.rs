//! The chart parsers, for TAG and V-TAG.

mod brute_force;
mod cases;
mod command;
mod loading;
mod model;
mod random;
mod scrambling;
mod xmg;

use unadjoin::chart::{Algorithm, Parser};
use unadjoin::tag::Grammar;

fn parser(text: &str) -> Parser {
    Parser::new(Grammar::from_text("test.tag", text).unwrap_or_else(|error| panic!("{error}")))
}

fn example(name: &str) -> Parser {
    Parser::new(Grammar::read(format!("examples/grammars/{name}.tag")).unwrap())
}

fn words(sentence: &str) -> Vec<&str> {
    sentence.split_whitespace().collect()
}

/// The algorithms that apply to a grammar.
fn algorithms(parser: &Parser) -> Vec<Algorithm> {
    let restricted = parser.check_restriction().ok().map(|()| Algorithm::Restricted);
    [Algorithm::Cky, Algorithm::Earley].into_iter().chain(restricted).collect()
}
