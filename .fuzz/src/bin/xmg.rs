//! XMG's trees, a sentence, and the lemma and morph files.

#![no_main]

use std::path::Path;

use unadjoin::tag::Grammar;
use unadjoin_fuzz::{chart, parts, shown, write};

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [trees, sentence, lemmas, morphs] = parts(input);
    let folder = tempfile::tempdir().unwrap();
    let paths = [("trees", trees), ("lemmas", lemmas), ("morphs", morphs)]
        .map(|(name, content)| write(&folder, name, content));
    let lexicon = (!lemmas.is_empty()).then(|| (Path::new(&paths[1]), Path::new(&paths[2])));
    if let Some(grammar) = shown(Grammar::read_xmg(Path::new(&paths[0]), lexicon, None)) {
        chart(grammar, &String::from_utf8_lossy(sentence));
    }
});
