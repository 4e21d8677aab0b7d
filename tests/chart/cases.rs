//! One table of cases for all the algorithms, and the properties of forests.

use pretty_assertions::assert_eq;
use unadjoin::chart::{Algorithm, Options};
use unadjoin::tag::Side;

use crate::{algorithms, example, parser, words};

const CATALAN: &str = "start S  tree leaf [S a]  tree pair [S S! S!]";

/// A grammar (an example's name, or its text), whether it meets the restriction, and sentences with their counts.
type Case = (&'static str, bool, &'static [(&'static str, u64)]);

const CASES: &[Case] = &[
    ("copy", true, &[("", 1), ("a b a b", 1), ("a b b a b b", 1), ("a b b a", 0), ("a", 0), ("a c a c", 0)]),
    (
        "abcd",
        true,
        &[("a b c d", 1), ("a a a b b b c c c d d d", 1), ("a a b b c d d", 0), ("a b a b c d c d", 0)],
    ),
    ("marcus", true, &[("a x", 1), ("a a a y", 1), ("a a", 0), ("a x y", 0)]),
    ("raising", true, &[("Harry tns/agr seem to kiss Sally", 1), ("Harry to kiss Sally", 0)]),
    ("worst-case", true, &[("a", 1), ("a a a a a", 8), ("b", 0)]),
    (
        "dutch",
        true,
        &[
            ("dat Jan zwemt", 1),
            ("dat Jan Piet Marie zag helpen zwemmen", 1),
            ("dat kinderen Jan Piet Marie zagen laten helpen zwemmen", 1),
            ("dat Jan kinderen zagen zwemmen", 0),
            ("dat Jan Piet Marie zag zwemmen", 0),
            ("dat Jan Piet zwemmen zag", 0),
            ("dat Jan zwemmen", 0),
        ],
    ),
    (
        "lexicalised",
        true,
        &[
            ("John often saw the boy", 1),
            ("John saw that Mary left", 1),
            ("who did John see", 1),
            ("John saw", 0),
        ],
    ),
    (CATALAN, true, &[("a a a", 2), ("a a a a a a a a a a", 4862)]),
    // Features fix the order in which a left and a right tree are stacked.
    (
        "start S  tree x [S{top={n=2} bot={n=0}} x]
         tree l [S{bot={n=1}} l S*{n=0}]  tree r [S{bot={n=2}} S*{n=1} r]",
        true,
        &[("l x r", 1), ("x r", 0), ("l x", 0), ("x", 0)],
    ),
    // Nested structures, shared between two arguments.
    (
        "start S  tree and [S N!{agr=?a} and N!{agr=?a}]
         tree i [N{agr={per=1 num=sg}} I]  tree you [N{agr={per=2}} you]  tree one [N{agr={num=sg}} one]",
        true,
        &[("I and one", 1), ("you and one", 1), ("I and you", 0)],
    ),
    // Co-anchors, equations, and two readings of a word.
    (
        "start S  family phrasal { tree v [S N!:subject V<> P<+>:particle] }
         word woke phrasal (particle=up|early) (subject{alive=yes})
         tree kim [N{alive=yes} Kim]  tree rock [N{alive=no} rock]
         family noun { tree n N<> }  word bat noun {alive=yes}  word bat noun {alive=yes|no}",
        true,
        &[
            ("Kim woke up", 1),
            ("Kim woke early", 1),
            ("rock woke up", 0),
            ("Kim woke", 0),
            ("bat woke up", 2),
        ],
    ),
    (
        "start S  tree x [S x]  tree w [S a [S b S* c] d]",
        false,
        &[("a a b b x c c d d", 1), ("a b a b x c d c d", 1)],
    ),
    // A cycle of labels that the features break.
    ("start S  tree x [S{n=0} x]  tree up [S{n=1} S!{n=0}]", true, &[("x", 2)]),
];

#[test]
fn every_algorithm_gives_every_count() {
    for &(grammar, restricted, sentences) in CASES {
        let parser = if grammar.starts_with("start") { parser(grammar) } else { example(grammar) };
        assert_eq!(parser.grammar().warnings(), []);
        assert_eq!(parser.check_restriction().is_ok(), restricted, "{grammar}");
        for algorithm in algorithms(&parser).into_iter().chain([Algorithm::Auto]) {
            for (&(sentence, count), select) in
                sentences.iter().flat_map(|case| [(case, true), (case, false)])
            {
                let mut options = Options::from(algorithm);
                options.select = select;
                let forest = parser.parse(&words(sentence), &options).unwrap();
                assert_eq!(
                    forest.count().to_u64(),
                    Some(count),
                    "{algorithm} on `{sentence}` with {grammar}"
                );
                for tree in forest.derivations().take(3).map(|derivation| derivation.derived_tree()) {
                    assert_eq!(tree.words().collect::<Vec<_>>(), words(sentence));
                    assert_eq!(parser.derives(&tree), Ok(true), "{tree}");
                }
            }
        }
    }
}

#[test]
fn a_derived_tree_has_the_unified_features() {
    let parser = example("dutch");
    for algorithm in algorithms(&parser) {
        let forest = parser.parse(&words("dat Jan Piet zag zwemmen"), &algorithm.into()).unwrap();
        let derivation = forest.derivations().next().unwrap();
        assert_eq!(
            derivation.to_string(),
            "(dat (2 plain/zwemmen (1 wrap/zag (1.1 noun/Jan)) (1.1 noun/Piet)))"
        );
        let tree = derivation.derived_tree();
        let brackets =
            "[CP dat [S [S [S [NP [N Jan]] [VP [S [NP [N Piet]] [VP t]] t]] [V zag]] [V zwemmen]]]";
        assert_eq!(tree.to_string(), brackets);
        let infinitive = tree.root().children().last().unwrap().children().last().unwrap();
        assert_eq!(infinitive.feature(Side::Top, &["num"]), ["sg"]);
    }
}

#[test]
fn a_huge_forest_is_counted_exactly_and_listed_lazily() {
    let parser = parser(CATALAN);
    let forest = parser.parse(&["a"; 81], &Options::default()).unwrap();
    assert_eq!(forest.count().to_string(), "1136359577947336271931632877004667456667613940");
    let trees: Vec<_> = forest.derivations().take(3).map(|derivation| derivation.derived_tree()).collect();
    assert!(trees[0] != trees[1] && trees[1] != trees[2]);
    assert_eq!(parser.derives(&trees[2]), Ok(true));
}

#[test]
fn infinite_ambiguity_is_reported_and_some_trees_are_listed() {
    for cycle in ["[S S!]", "[S t~ S*]", "[S{f=?x} S!{f=?x}]"] {
        let parser = parser(&format!("start S  tree x [S x]  tree cycle {cycle}"));
        for algorithm in algorithms(&parser) {
            let forest = parser.parse(&["x"], &algorithm.into()).unwrap();
            assert!(forest.count().is_infinite(), "{algorithm} with {cycle}");
            let trees: Vec<_> =
                forest.derivations().take(100).map(|derivation| derivation.derived_tree()).collect();
            assert!((1..100).contains(&trees.len()) && trees.iter().all(|tree| tree.words().eq(["x"])));
        }
    }
}

#[test]
fn the_limit_is_a_refusal_and_auto_then_tries_the_restricted_algorithm() {
    let parser = parser("start S  tree x [S a]  tree left [S a S*]  tree right [S S* a]");
    let mut options = Options::from(Algorithm::Earley);
    options.limit = 10_000;
    let error = parser.parse(&["a"; 20], &options).unwrap_err();
    assert_eq!(error.message(), "the chart outgrew its limit of 10000 items and steps");
    options.algorithm = Algorithm::Auto;
    assert_eq!(parser.parse(&["a"; 20], &options).unwrap().algorithm(), Algorithm::Restricted);
    assert!(
        parser.parse(&vec!["a"; 70_000], &options).unwrap_err().message().contains("at most 60000 tokens")
    );
}

#[test]
fn features_that_grow_without_end_are_refused() {
    let parser = parser("start S  tree x [S{n=0} x]  tree next [S{n={after=?n}} S!{n=?n}]");
    let mut options = Options::default();
    options.limit = 100_000;
    assert!(parser.parse(&["x"], &options).unwrap_err().message().contains("grow without end"));
}

#[test]
fn a_grammar_outside_the_class_is_refused_with_the_tree_and_nodes() {
    let refusal = |trees| {
        let parser = parser(&format!("start S  tree x [S x]  {trees}"));
        parser.parse(&["x"], &Algorithm::Restricted.into()).unwrap_err().to_string()
    };
    assert!(refusal("tree w [S a [S b S* c] d]").contains("`w` at S (address 0) and `w` at S (address 2)"));
    assert!(
        refusal("tree w [S@NA a S* b]  tree l [S a S*]")
            .contains("left tree `l` can host the wrapping tree `w`")
    );
}

#[test]
fn restricted_grows_more_slowly_than_cky() {
    let parser = example("worst-case");
    let growth = |algorithm: Algorithm| {
        let [short, long] = [10, 20].map(|n| parser.parse(&vec!["a"; n], &algorithm.into()).unwrap().steps());
        (long as f64 / short as f64).log2()
    };
    assert!(growth(Algorithm::Cky) - growth(Algorithm::Restricted) > 0.5);
}

#[test]
fn a_deep_tree_needs_no_stack() {
    let depth = 15_000;
    let parser = parser(&format!("start S  tree deep {}x{}", "[S ".repeat(depth), "]".repeat(depth)));
    for algorithm in algorithms(&parser) {
        let forest = parser.parse(&["x"], &algorithm.into()).unwrap();
        let tree = forest.derivations().next().unwrap().derived_tree();
        assert_eq!(tree.to_string().len(), 4 * depth + 1);
        assert_eq!(parser.derives(&tree), Ok(true));
    }
}
