//! Word order is a parameter.

use pretty_assertions::assert_eq;
use unadjoin::{CrossCheck, Grammar, Verdict};

#[test]
fn a_small_head_final_lexicon_embeds_clauses_to_the_left() {
    let grammar = Grammar::builder("none").file("tests/fixtures/head-final.lex").build().unwrap();
    let parse = grammar.parse("Boris Tom Ann kissed that claimed");
    assert_eq!(
        parse.derivation.derived_tree().unwrap().to_string(),
        "[IP [DP_j Boris] [I' [V' t_j [V' [C' [IP [DP_i Tom] [I' [V' t_i [V' [DP Ann] kiss]] tns/agr]] that] claim]] tns/agr]]"
    );
    assert_eq!(parse.derivation.cross_check(), Some(Ok(CrossCheck::Agrees)));
    for sentence in
        ["Boris claimed that Tom kissed Ann", "Boris that Tom Ann kissed claimed", "Tom kissed Ann"]
    {
        assert_eq!(grammar.parse(sentence).verdict, Verdict::Rejected, "{sentence}");
    }
}

#[test]
fn one_setting_makes_english_verb_final() {
    let grammar = Grammar::builder("english").set("head-direction", "final").build().unwrap();
    for sentence in ["Harry Sally kissed", "Boris Tom lunch ate that knew", "dog the cat the chased"] {
        assert!(grammar.parse(sentence).is_accepted(), "{sentence}");
    }
    for sentence in ["Harry kissed Sally", "Boris knew that Tom ate lunch", "the dog chased the cat"] {
        assert!(!grammar.parse(sentence).is_accepted(), "{sentence}");
    }
}

#[test]
fn a_subject_before_a_final_verb_gets_its_role() {
    let grammar = Grammar::builder("none").file("tests/fixtures/head-final.lex").build().unwrap();
    let roles = grammar.parse("Tom Ann kissed").derivation.roles();
    let agent = roles.iter().find(|role| role.role == "agent").unwrap();
    assert_eq!(agent.argument.as_deref(), Some("Tom"));
}
