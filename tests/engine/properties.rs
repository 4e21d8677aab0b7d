//! What holds of every sentence: those of the suites, and mutations of them.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use unadjoin::{CrossCheck, Detail, Grammar, Verdict};

use crate::ENGLISH;

static SENTENCES: LazyLock<Vec<Vec<String>>> = LazyLock::new(|| {
    let mut files: Vec<_> =
        std::fs::read_dir("tests/suites/english").unwrap().map(|file| file.unwrap().path()).collect();
    files.sort();
    let text: String = files.iter().map(|file| std::fs::read_to_string(file).unwrap()).collect();
    let lines = text.lines().filter(|line| line.starts_with(|c: char| c == '*' || c.is_alphabetic()));
    let words = |line: &str| {
        ENGLISH
            .words(line.split('|').next().unwrap().trim_start_matches('*'))
            .into_iter()
            .map(String::from)
            .collect()
    };
    lines.map(words).collect()
});

/// A sentence of the suites, in half the cases with a piece of another put in.
fn sentences() -> impl Strategy<Value = Vec<String>> {
    (select(&SENTENCES[..]), select(&SENTENCES[..]), any::<[Index; 2]>(), 0..6usize).prop_map(
        |(mut words, other, at, length)| {
            let place = at[0].index(words.len());
            words.splice(place..place, other.into_iter().skip(at[1].index(4)).take(length.saturating_sub(2)));
            words
        },
    )
}

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

/// A bare verdict takes a short cut through the last words, and the search commits itself at fixed distances.
#[test]
fn the_last_words_are_judged_alike_at_every_length() {
    let endings = [
        "Lee has left.",
        "the horse raced past the barn fell",
        "the old man the boats",
        "Lee knew the dogs bark",
        "the dogs that Lee saw barks.",
        "Lee gave the dog to",
        "Lee left in spite of",
    ];
    let [mut quick, mut full] =
        [Detail::Verdict, Detail::Steps].map(|detail| ENGLISH.parser().with_detail(detail));
    let mut verdicts = Vec::new();
    for length in 0..70 {
        for ending in endings {
            let sentence = "Kim said that ".repeat(length / 3) + &"really ".repeat(length % 3) + ending;
            let [quick, full] = [&mut quick, &mut full].map(|parser| {
                let parse = parser.parse(&sentence);
                (parse.verdict, parse.failed_at, parse.violations)
            });
            assert_eq!(quick, full, "{sentence}");
            verdicts.push(quick.0);
        }
    }
    assert!(verdicts.contains(&Verdict::Accepted) && verdicts.contains(&Verdict::Rejected));
}

proptest! {
    #![proptest_config(config(1_500))]

    #[test]
    fn a_step_never_depends_on_later_words(words in sentences(), cut in any::<Index>()) {
        let cut = cut.index(words.len()) + 1;
        let steps = |words: &[String]| serde_json::to_string(&ENGLISH.parser().parse(&words.join(" ")).steps.unwrap()[..cut]).unwrap();
        prop_assert_eq!(steps(&words), steps(&words[..cut]));
    }

    #[test]
    fn the_level_of_detail_never_changes_the_verdict(words in sentences()) {
        let [quick, full] = [Detail::Verdict, Detail::Steps].map(|detail| ENGLISH.parser().with_detail(detail).parse(&words.join(" ")));
        prop_assert_eq!(quick.verdict == Verdict::Rejected, !quick.violations.is_empty());
        prop_assert_eq!((quick.verdict, quick.failed_at, quick.violations), (full.verdict, full.failed_at, full.violations));
    }

    #[test]
    fn no_result_depends_on_the_sentence_before(first in sentences(), other in sentences(), cuts in any::<[Index; 2]>()) {
        let second = [&first[..=cuts[0].index(first.len())], &other[cuts[1].index(other.len() + 1)..]].concat();
        let fresh = || ENGLISH.parser().with_detail(Detail::Verdict);
        let fed = |parser: &mut unadjoin::Parser<'_>, words: &[String]| {
            let steps: Vec<_> = words.iter().map(|word| parser.feed(word)).collect();
            serde_json::to_string(&(steps, parser.work(), parser.finish())).unwrap()
        };
        let mut used = fresh();
        used.parse(&first.join(" "));
        for words in [&second, &first, &first] {
            prop_assert_eq!(fed(&mut used, words), fed(&mut fresh(), words));
        }
    }

    #[test]
    fn the_recomposed_tree_has_the_input_as_its_yield(words in sentences()) {
        let parse = ENGLISH.parse(&words.join(" "));
        if let Some(tree) = parse.derivation.derived_tree() {
            // A finite verb is tns/agr and its lemma, and a clitic is a leaf of its own.
            let mut leaves = tree.words();
            let is_word = |word: &&str| word.contains(char::is_alphanumeric);
            for word in parse.words.iter().map(String::as_str).filter(is_word) {
                let mut rest = word.split('_').next().unwrap();
                while !rest.is_empty() {
                    let leaf = leaves.find(is_word).unwrap_or_default().split('_').next().unwrap();
                    if leaf == "tns/agr" {
                        rest = "";
                        leaves.next();
                    } else {
                        prop_assert!(!leaf.is_empty() && rest.starts_with(leaf), "{leaf} for {word} in {tree}");
                        rest = rest[leaf.len()..].trim_start_matches(|c| rest.len() == leaf.len() + 1 && c == '\'');
                    }
                }
            }
            prop_assert_eq!(leaves.find(is_word), None);
            prop_assert_eq!(parse.derivation.cross_check(), Some(Ok(CrossCheck::Agrees)));
        }
        prop_assert_eq!(parse.is_accepted(), parse.derivation.derived_tree().is_some());
    }

    #[test]
    fn each_give_and_need_of_an_accepted_sentence_is_satisfied_once(words in sentences()) {
        for tree in ENGLISH.parser().parse(&words.join(" ")).derivation.elementary_trees() {
            let nodes = tree.nodes();
            let gives: Vec<_> = nodes.iter().flat_map(|node| &node.gives).map(|give| (give.relation, give.satisfied_by)).collect();
            for (at, give) in gives.iter().enumerate() {
                prop_assert!(give.1.is_some() && !gives[..at].contains(give), "{give:?} in {tree}");
            }
            for need in nodes.iter().flat_map(|node| &node.needs) {
                prop_assert!(need.satisfied_by.is_some(), "{need:?} in {tree}");
            }
        }
    }

    #[test]
    fn no_text_makes_the_engine_panic(text in "(\\PC{0,6}[ '’.,_-]){0,8}") {
        let parse = ENGLISH.parser().parse(&text);
        prop_assert!(parse.failed_at.is_none_or(|at| at <= parse.words.len()));
        prop_assert!(serde_json::to_string(&parse).is_ok());
    }

    #[test]
    fn a_mutated_lexicon_loads_or_is_refused_with_its_place(edits in prop::collection::vec((any::<Index>(), "[\\[\\]<>{}():;|~=+\" \\na-zDVI]{0,2}", 0..3usize), 1..4)) {
        let mut text = include_str!("../fixtures/head-final.lex").to_owned();
        for (at, new, length) in edits {
            let at = at.index(text.len());
            text.replace_range(at..text.len().min(at + length), &new);
        }
        match Grammar::builder("none").text("mutated", &text).build() {
            Ok(grammar) => prop_assert_eq!(grammar.parser().parse("Boris Tom Ann kissed that claimed").words.len(), 6),
            Err(error) => prop_assert!(error.line().is_some() || error.message().contains("silent root"), "{error}"),
        }
    }
}
