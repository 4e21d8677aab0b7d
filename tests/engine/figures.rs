//! The examples and figures of Frank's paper.

use pretty_assertions::assert_eq;
use unadjoin::{Grammar, Morpheme, Principle, Verdict};

use crate::ENGLISH;

fn morphemes(sentence: &str) -> Vec<Morpheme> {
    let parse = ENGLISH.parser().parse(sentence);
    assert_eq!(parse.verdict, Verdict::Accepted);
    parse.steps.unwrap().into_iter().flat_map(|step| step.morphemes.unwrap()).collect()
}

#[test]
fn harry_laughs_passes_through_figures_2_and_3() {
    let [harry, tense, laugh] = &morphemes("Harry laughs")[..] else { panic!("three morphemes") };
    assert_eq!([&harry.text, &tense.text, &laugh.text], ["Harry", "tns/agr", "laugh"]);
    assert_eq!(harry.reduced, ["[DP Harry]"]);
    assert_eq!(tense.attached, ["[IP [DP_i Harry] [I' tns/agr]]"]);
    assert_eq!(tense.reduced, ["[IP DP_i↓ [I' tns/agr]]"]);
    assert_eq!(tense.traces, ["DP_i"]);
    assert_eq!(laugh.attached, ["[IP DP_i↓ [I' tns/agr [V' t_i [V' laugh]]]]"]);
    assert!(laugh.traces.is_empty());
}

#[test]
fn raising_passes_through_figures_5_to_9() {
    let [_, _, seem, to, kiss, sally] = &morphemes("Harry seemed to kiss Sally")[..] else {
        panic!("six morphemes")
    };
    assert_eq!(seem.reduced, ["[IP DP_i↓ [I' tns/agr [V' seem]]]"]);
    assert_eq!(to.attached, ["[IP DP_i↓ [I' tns/agr [V' seem [I' to]]]]"]);
    assert_eq!(to.reduced[0], "[IP DP_i↓ [I' to]]");
    assert_eq!([&seem.traces, &to.traces], [&["DP_i"]; 2]);
    assert_eq!(kiss.reduced[0], "[IP DP_i↓ [I' to [V' t_i [V' kiss]]]]");
    assert!(kiss.traces.is_empty());
    assert_eq!(sally.attached[0], "[IP DP_i↓ [I' to [V' t_i [V' kiss [DP Sally]]]]]");

    let parse = ENGLISH.parse("Harry seemed to kiss Sally.");
    let trees = parse.derivation.elementary_trees().iter();
    let mut trees: Vec<_> =
        trees.map(|tree| (tree.anchor(), tree.is_auxiliary(), tree.to_string())).collect();
    trees.sort();
    let expected = [
        ("Harry", false, "[DP Harry]"),
        ("Sally", false, "[DP Sally]"),
        ("kiss", false, "[IP DP_i↓ [I' to [V' t_i [V' kiss DP↓]]]]"),
        ("seem", true, "[I' tns/agr [V' seem I'*]]"),
    ];
    assert_eq!(trees, expected.map(|(anchor, auxiliary, tree)| (anchor, auxiliary, tree.to_owned())));
}

#[test]
fn the_subject_has_case_and_still_needs_a_role_after_a_raising_verb() {
    let mut parser = ENGLISH.parser();
    parser.feed("Harry");
    let state = parser.feed("seemed").state.unwrap();
    let subject = state.nodes.iter().find(|node| node.label == "DP_i↓").unwrap();
    let needs: Vec<_> =
        subject.needs.iter().map(|need| (need.relation, need.satisfied_by.is_some())).collect();
    assert_eq!(needs, [("theta", false), ("case", true)]);
    let bar = state.nodes.iter().find(|node| node.label == "I'").unwrap();
    let gives: Vec<_> = bar.gives.iter().map(|give| (give.relation, give.satisfied_by)).collect();
    assert_eq!(gives, [("subject", Some(subject.id)), ("case", Some(subject.id))]);
}

#[test]
fn the_starred_examples_break_the_principles_that_the_paper_names() {
    for (sentence, principle, word) in [
        ("Joe seems that the pigeon is dead.", Principle::ThetaCriterion, "Joe"),
        ("Carol tried Ben to swat the fly.", Principle::CaseFilter, "Ben"),
    ] {
        let parse = ENGLISH.parse(sentence);
        let violation = &parse.violations[0];
        assert_eq!((parse.verdict, &violation.principle), (Verdict::Rejected, &principle));
        assert_eq!(parse.words[violation.word], word);
        let without = Grammar::builder("english").without(principle).build().unwrap();
        assert!(without.parse(sentence).is_accepted(), "{sentence}");
    }
}

#[test]
fn the_good_twins_and_the_open_problems_are_accepted() {
    for sentence in [
        "It seems that the pigeon is dead.",
        "Carol asked Ben to swat the fly.",
        "Carol expected Ben to swat the fly.",
        "Boris knew that Tom ate lunch.",
    ] {
        assert!(ENGLISH.parse(sentence).is_accepted(), "{sentence}");
    }
    let roles = ENGLISH.parse("Alvin is tough to feed.").derivation.roles();
    let of_feed = roles.iter().filter(|role| role.predicate == "feed");
    let mut arguments: Vec<_> = of_feed.map(|role| role.argument.as_deref()).collect();
    arguments.sort();
    assert_eq!(arguments, [None, Some("Alvin")]);
}

#[test]
fn a_bridge_verb_is_cut_out_on_c_bar_and_leaves_the_chain_local() {
    let parse = ENGLISH.parse("Who do you think that Kim saw?");
    let trees: Vec<_> = parse.derivation.elementary_trees().iter().map(ToString::to_string).collect();
    assert!(
        trees.contains(&"[C' do_j [IP DP_k↓ [I' t_j [V' t_k [V' think C'*]]]]]".to_owned()),
        "{trees:#?}"
    );
    assert!(
        trees.contains(&"[CP DP_i↓ [C' that [IP DP_l↓ [I' tns/agr [V' t_l [V' see t_i]]]]]]".to_owned()),
        "{trees:#?}"
    );
}
