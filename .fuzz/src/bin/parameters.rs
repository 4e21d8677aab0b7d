//! A parameter file, laid over a small English.

#![no_main]

use unadjoin::Grammar;
use unadjoin_fuzz::load_and_parse;

const LEXICON: &str = include_str!("../../../tests/fixtures/every-statement.lex");
const SENTENCES: [&str; 3] = ["Who did Kim see yet", "Kim's dog was seen by Lee", "Kim Lee to stop tried"];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let text = String::from_utf8_lossy(input);
    let builder = Grammar::builder("none").text("small.lex", LEXICON).text("fuzz.par", &text);
    load_and_parse(&builder, SENTENCES[input.len() % SENTENCES.len()]);
});
