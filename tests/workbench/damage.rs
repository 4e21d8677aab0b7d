//! Each reader on mutated files and on random bytes.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};

use crate::samples::samples;

/// A file after a few edits. Each replaces some bytes by a piece of the file, by signs, or by any bytes.
fn mutated(text: &str) -> impl Strategy<Value = Vec<u8>> {
    let text = text.as_bytes();
    let piece = (any::<Index>(), 0..40usize)
        .prop_map(|(at, length)| text[at.index(text.len())..].iter().take(length).copied().collect());
    let signs = vec(select("[](){}<>\"'|&#*?!@~=:;,.%-\\/\t\n 019".as_bytes()), 0..3);
    let new = prop_oneof![3 => piece, 3 => signs, 1 => vec(any::<u8>(), 0..3)];
    vec((any::<Index>(), 0..6usize, new), 1..4).prop_map(|edits| {
        let mut bytes = text.to_vec();
        for (at, length, new) in edits {
            let at = at.index(bytes.len() + 1);
            bytes.splice(at..bytes.len().min(at + length), new);
        }
        bytes
    })
}

#[test]
fn any_bytes_get_a_result_or_an_error_that_names_a_file() {
    let (folder, samples) = samples();
    for sample in &samples {
        let random = prop_oneof![vec(any::<u8>(), 0..200), "[ -~\t\né]{0,200}".prop_map(String::into_bytes)];
        let config = ProptestConfig {
            cases: 150,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        };
        let result =
            TestRunner::new(config).run(&prop_oneof![5 => mutated(&sample.text), 1 => random], |bytes| {
                let output = sample.run(&folder, bytes);
                // One file's damage may show in another that depends on it, or as a lack in all of them.
                let is_named = samples.iter().any(|sample| output.errors.contains(sample.name))
                    || output.errors.contains("lack `silent root`");
                match output.status {
                    0 | 1 => prop_assert!(!output.text.is_empty() || sample.name == "sentences.txt"),
                    status => prop_assert!(status == 2 && is_named, "{status}: {}", output.errors),
                }
                Ok(())
            });
        result.unwrap_or_else(|failure| panic!("{}: {failure}", sample.name));
    }
}
