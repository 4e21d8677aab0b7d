//! A context-free grammar in NLTK's notation, and its heads.

#![no_main]

use unadjoin_fuzz::{compiled, texts};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [text, heads] = texts(input);
    compiled(unadjoin::compile::cfg("fuzz.cfg", &text, &heads.split_whitespace().collect::<Vec<_>>()));
});
