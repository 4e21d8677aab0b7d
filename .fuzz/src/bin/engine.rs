//! A built-in language and a sentence.

#![no_main]

use std::sync::LazyLock;

use unadjoin::Grammar;
use unadjoin_fuzz::{parse, texts};

static GRAMMARS: LazyLock<[(&str, Grammar); 3]> =
    LazyLock::new(|| ["english", "german", "japanese"].map(|name| (name, Grammar::load(name).unwrap())));

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [language, sentence] = texts(input);
    if let Some((_, grammar)) = GRAMMARS.iter().find(|(name, _)| *name == language) {
        parse(grammar, &sentence);
    }
});
