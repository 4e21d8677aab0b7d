//! The working space and the work for a word do not grow with the sentence.

use unadjoin::{Detail, Grammar, Verdict};

use crate::ENGLISH;

/// Each is a start, a part to repeat, and an end.
const CHAINS: [[&str; 3]; 8] = [
    ["", "Kim said that", "Lee left"],
    ["Kim seemed to", "appear to", "leave"],
    ["Who do you think that", "Kim said that", "Lee saw"],
    ["Kim's", "mother's", "dog left"],
    ["Kim saw", "the dog that chased", "Lee"],
    ["Kim saw the dog", "in the park", ""],
    ["Kim saw Lee", "and the dog", ""],
    ["Kim sang", "and Lee danced", ""],
];

/// The largest working space, and the work for each word of the last tenth, of a chain of about `length` words.
fn measure(grammar: &Grammar, [start, part, end]: [&str; 3], length: usize) -> (usize, f64) {
    let repeats = length.div_ceil(part.split(' ').count());
    let sentence = format!("{start} {} {end}", vec![part; repeats].join(" "));
    let mut parser = grammar.parser().with_detail(Detail::Trees);
    let (mut nodes, mut work) = (0, Vec::new());
    for word in sentence.split_whitespace() {
        nodes = nodes.max(parser.feed(word).nodes);
        work.push(parser.work());
    }
    assert_eq!(parser.finish().verdict, Verdict::Accepted, "{length} words of {part}");
    let tenth = work.len().div_ceil(10);
    (nodes, (work[work.len() - 1] - work[work.len() - 1 - tenth]) as f64 / tenth as f64)
}

#[test]
fn three_thousand_words_need_no_more_space_than_thirty() {
    for chain in CHAINS {
        let (short, long) = (measure(&ENGLISH, chain, 30).0, measure(&ENGLISH, chain, 3_000).0);
        assert!(long <= short, "{}: {long} nodes against {short}", chain[1]);
    }
}

#[test]
fn the_work_for_a_word_does_not_grow() {
    for chain in CHAINS {
        let (early, late) = (measure(&ENGLISH, chain, 1_000).1, measure(&ENGLISH, chain, 10_000).1);
        assert!(late <= 1.3 * early, "{}: {late} against {early}", chain[1]);
    }
}

#[test]
fn trees_are_released_long_before_the_end() {
    let mut parser = ENGLISH.parser().with_detail(Detail::Trees);
    let words = "Kim said that ".repeat(100);
    let released: usize = words.split_whitespace().map(|word| parser.feed(word).released.len()).sum();
    assert!(released >= 150, "{released} of 200 trees");
}

#[test]
fn deep_centre_embedding_is_undecided_and_not_rejected() {
    let parse =
        ENGLISH.parse(&format!("{}the cat {}slept", "the dog that ".repeat(5_000), "chased ".repeat(5_000)));
    assert_eq!(parse.verdict, Verdict::Undecided);
    assert!(parse.reason.unwrap().contains("suspended"));
}

#[test]
fn left_branching_japanese_needs_no_more_space_when_it_is_long() {
    let japanese = Grammar::load("japanese").unwrap();
    let chain = ["", "猫 を 追っ た 犬 を 見 た 人 の", "猫 を 追っ た 犬 が 庭 で 吠え た"];
    assert!(measure(&japanese, chain, 3_000).0 <= measure(&japanese, chain, 20).0);
}
