//! A lexicon, laid over the small grammar, and a sentence.

#![no_main]

use unadjoin::Grammar;
use unadjoin_fuzz::{SMALL, load_and_parse, texts};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [text, sentence] = texts(input);
    load_and_parse(&Grammar::builder("none").text("small.lex", SMALL).text("fuzz.lex", &text), &sentence);
});
