//! The `.tag` format: what it refuses and where, and that a written tree reads back.

use pretty_assertions::assert_eq;
use proptest::prelude::*;
use unadjoin::chart::{Options, Parser};
use unadjoin::tag::Grammar;

/// What follows two good lines, the line at fault, and part of the message.
const FAULTS: &[(&str, usize, &str)] = &[
    ("tree t [S a]]", 3, "closes nothing"),
    ("tree t [S\n [A a]\ntree u [S b]", 3, "never closed"),
    ("tree t [S a", 3, "never closed"),
    ("tree t [S a\n A*]", 4, "the foot `A` does not match the root `S`"),
    ("tree t [S S* S*]", 3, "only one foot"),
    ("tree t [S A<> B<>]", 3, "only one anchor"),
    ("tree t a", 3, "cannot be a whole tree"),
    ("tree t [S a , b]", 3, "punctuation goes in quotes"),
    ("tree t [S \"a]", 3, "not closed"),
    ("tree t [S a@OA]", 3, "nothing can adjoin"),
    ("tree t [S@XA a]", 3, "a constraint is"),
    ("tree t [S@SA(nope) a]", 3, "`nope` names no auxiliary tree"),
    ("tree t [S{f=a f=b} a]", 3, "clash"),
    ("tree t [S@NA{top={f=a} bot={f=b}} a]", 3, "clash"),
    ("tree x [S b]", 3, "`x` is defined twice"),
    ("\nword a nope", 4, "the family `nope` is not defined"),
    ("tree t [S V<> P<+>:p]\nword a t", 4, "co-anchors"),
    ("tree t [S V<>]\nword a t (q{f=a})", 4, "node named `q`"),
    ("tre t [S a]", 3, "found `tre`"),
    ("start T", 3, "declared twice"),
    ("version 2", 3, "reads version 1"),
    ("set silent {\n tree a [S S* t~]\n tree b [S S*] }", 3, "the set `silent` has no word"),
    ("set s { tree a [S a]\n tree b [S S* b]\n link a dominates b }", 5, "starts at a foot"),
    ("set s { tree a [S a]\n tree b [S S* b]\n link b dominates a:n }", 5, "no node named `n`"),
    ("set s { tree a [S{f=?x} a]  tree b [S{f=?x} S* b] }", 3, "list each one's atoms"),
];

#[test]
fn each_fault_is_named_with_its_line() {
    for &(text, line, message) in FAULTS {
        let error = Grammar::from_text("g.tag", &format!("start S\ntree x [S x]\n{text}")).unwrap_err();
        assert!(error.message().contains(message), "{text}: {error}");
        assert_eq!((error.file(), error.line()), (Some("g.tag"), Some(line)), "{text}: {error}");
    }
}

#[test]
fn a_grammar_that_derives_nothing_does_not_load() {
    for (text, message) in [
        ("", "no start category"),
        ("start s  tree x [S x]", "the roots of the initial trees are S"),
        ("start S  tree x [S Np! x]  tree n [NP n]", "substituted at `Np` in x"),
        ("start S  tree x [S@OA x]", "adjoined at `S` in x"),
        ("start S  tree x [S V<>]", "no word anchors"),
    ] {
        let error = Grammar::from_text("g.tag", text).unwrap_err();
        assert!(error.message().contains(message), "{error}");
    }
}

#[test]
fn a_tree_that_can_never_be_used_is_a_warning() {
    let grammar =
        Grammar::from_text("g.tag", "start S tree x [S x]\ntree y [S Np! y]\ntree z [S V<>]").unwrap();
    assert_eq!(
        grammar.warnings().iter().map(|warning| warning.line()).collect::<Vec<_>>(),
        [Some(2), Some(3)]
    );
}

#[test]
fn deep_features_are_refused() {
    let text = format!("start S tree x [S{} x]", "{f=".repeat(100_000));
    assert!(Grammar::from_text("g.tag", &text).unwrap_err().message().contains("nested more than 100"));
}

#[test]
fn the_notation_reads_back() {
    let text = r#"start "a b"  tree t ["a b":top@OA{bot={agr=?a&{n=sg|pl self=?a}}} "," "ε" ε t_1~ "\"\\" 猫 [X] N!{agr=?a}]
                  tree u ["a b"@SA(u) "a b"* u]  tree n [N n]"#;
    let first = Grammar::from_text("g.tag", text).unwrap();
    let trees: String = first.trees().map(|(name, tree)| format!("tree {name} {tree:#}\n")).collect();
    let second = Grammar::from_text("g.tag", &format!("start \"a b\"\n{trees}")).unwrap();
    assert_eq!(first.trees().collect::<Vec<_>>(), second.trees().collect::<Vec<_>>());
    assert_eq!(first.trees().next().unwrap().1.to_string(), r#"[a b , ε ε t_1 "\ 猫 [X] N↓]"#);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: proptest::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn a_damaged_file_loads_or_is_refused_with_a_line(at: prop::sample::Index, cut in 0..12_usize, new in r#"[\[\]{}"?&|:*!@()<>#\n aε]{0,2}"#) {
        let mut text: Vec<_> = include_str!("../../examples/grammars/german-scrambling.tag").chars().collect();
        let at = at.index(text.len() - cut);
        text.splice(at..at + cut, new.chars());
        match Grammar::from_text("g.tag", &String::from_iter(text)) {
            Ok(grammar) => prop_assert!(!Parser::new(grammar).parse(&["hat", "daß"], &Options::default())?.is_accepted()),
            Err(error) => prop_assert!(error.line().is_some()),
        }
    }
}
