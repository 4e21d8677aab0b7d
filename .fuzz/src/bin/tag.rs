//! A `.tag` file and a sentence.

#![no_main]

use unadjoin::tag::Grammar;
use unadjoin_fuzz::{chart, shown, texts};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [text, sentence] = texts(input);
    if let Some(grammar) = shown(Grammar::from_text("fuzz.tag", &text)) {
        chart(grammar, &sentence);
    }
});
