//! Becker and Rambow's German sentences.

use pretty_assertions::assert_eq;
use unadjoin::chart::{Algorithm, Options};

use crate::{example, parser, words};

const VERBS: &str = "zu reparieren zu versuchen versprochen hat";
const ARGUMENTS: [&str; 3] = ["niemand", "dem Kunden", "den Kühlschrank"];

/// For each sentence, the open links that it needs under CKY and under Earley.
fn links(sentences: &[String]) -> Vec<[Option<usize>; 2]> {
    let parser = example("german-scrambling");
    let needed = |sentence: &str, algorithm: Algorithm| {
        let mut options = Options::from(algorithm);
        let accepted = parser.parse(&words(sentence), &options).unwrap().is_accepted();
        options.iterative = true;
        let needed = parser.parse(&words(sentence), &options).unwrap().links_needed();
        assert_eq!(accepted, needed.is_some(), "{sentence}");
        needed
    };
    sentences
        .iter()
        .map(|sentence| [Algorithm::Cky, Algorithm::Earley].map(|a| needed(sentence, a)))
        .collect()
}

#[test]
fn the_papers_sentences_need_links() {
    let first = format!("daß dem Kunden den Kühlschrank bisher noch niemand {VERBS}");
    let second = "Dieses Buch hat den Kindern bisher noch niemand zu geben versucht";
    let bare = second.replace("bisher noch ", "");
    assert_eq!(links(&[first, second.into(), bare]), [[Some(2); 2], [Some(1); 2], [Some(1); 2]]);
}

#[test]
fn the_arguments_come_in_any_order_and_the_plain_order_needs_no_link() {
    let orders = [[0, 1, 2], [1, 0, 2], [2, 0, 1], [1, 2, 0], [2, 1, 0], [0, 2, 1]];
    let sentences = orders.map(|order| format!("daß {} {VERBS}", order.map(|at| ARGUMENTS[at]).join(" ")));
    assert_eq!(links(&sentences), [0, 1, 1, 2, 2, 3].map(|needed| [Some(needed); 2]));
}

#[test]
fn a_missing_doubled_or_extraposed_argument_is_rejected() {
    let mut sentences = Vec::new();
    for argument in ARGUMENTS {
        let others =
            ARGUMENTS.iter().filter(|&&other| other != argument).copied().collect::<Vec<_>>().join(" ");
        let verb = if argument == "den Kühlschrank" { "reparieren" } else { "versprochen" };
        sentences.push(format!("daß {others} {VERBS}"));
        sentences.push(format!("daß {argument} {others} {argument} {VERBS}"));
        sentences.push(format!("daß {argument} {argument} {others} {VERBS}"));
        sentences.push(format!("daß {others} {}", VERBS.replace(verb, &format!("{verb} {argument}"))));
        sentences.push(format!("daß {others} {VERBS} {argument}"));
    }
    sentences.push("Dieses Buch hat niemand zu geben den Kindern versucht".into());
    sentences.push("Dieses Buch hat niemand zu geben versucht".into());
    assert_eq!(links(&sentences), vec![[None; 2]; sentences.len()]);
}

#[test]
fn a_variable_shared_by_two_trees_carries_agreement() {
    let parser = parser(
        "start S
         family verb { set v { tree subject [S N!{num=?n&sg|pl} S*]  tree head [S V<>{num=?n}]
                               link subject dominates head } }
         word sleeps verb {num=sg}  word sleep verb {num=pl}  tree it [N{num=sg} it]",
    );
    for algorithm in crate::algorithms(&parser) {
        let count = |sentence| parser.parse(&words(sentence), &algorithm.into()).unwrap().count().to_u64();
        assert_eq!(["it sleeps", "it sleep", "sleeps", "it it sleeps"].map(count), [1, 0, 0, 0].map(Some));
    }
}
