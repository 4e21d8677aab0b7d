//! `compile cfg`.

use pretty_assertions::assert_eq;
use proptest::prelude::RngExt;
use unadjoin::chart::Options;
use unadjoin::compile;
use unadjoin::tag::Grammar;

use crate::{parser, rng, strings};

/// Capitals are categories.
type Rules = Vec<(char, String)>;

fn random_rules(seed: u64) -> Rules {
    let mut rng = rng(seed);
    let categories = &['S', 'A', 'B', 'C'][..rng.random_range(2..=4)];
    let mut rules = Rules::new();
    for &left in categories {
        for _ in 0..rng.random_range(2..=4) {
            let length =
                [0, 1, 1, 1, 2, 2, 2, 2, 2, 3, 3][rng.random_range(usize::from(seed.is_multiple_of(2))..11)];
            let symbol = |_| {
                let choices = if rng.random_range(0..length + 2) < 2 { &['a', 'b'] } else { categories };
                choices[rng.random_range(0..choices.len())]
            };
            rules.push((left, (0..length).map(symbol).collect()));
        }
    }
    rules.sort();
    rules.dedup();
    rules
}

fn notation(rules: &Rules) -> String {
    let symbol = |c: char| if c.is_uppercase() { format!(" {c}") } else { format!(" '{c}'") };
    let lines = rules
        .iter()
        .map(|(left, right)| format!("{left} ->{}\n", right.chars().map(symbol).collect::<String>()));
    format!("%start S\n{}", lines.collect::<String>())
}

/// The sequences of trees for some symbols over a string, straight from the rules. `above` holds the categories
/// over the same string, which only a recursive chain could repeat.
fn trees(rules: &Rules, symbols: &str, string: &str, above: &str) -> Vec<String> {
    let Some(first) = symbols.chars().next() else {
        return Vec::from_iter(string.is_empty().then(String::new));
    };
    let mut found = Vec::new();
    for (left, right) in (0..=string.len()).map(|at| string.split_at(at)) {
        let inherited = |part: &str| if part.len() == string.len() { above } else { "" };
        if first.is_lowercase() && left != first.to_string() || inherited(left).contains(first) {
            continue;
        }
        let rests = trees(rules, &symbols[1..], right, inherited(right));
        let mut firsts = Vec::from_iter(first.is_lowercase().then(|| format!(" {first}")));
        for (_, right) in rules.iter().filter(|rule| rule.0 == first && !rests.is_empty()) {
            let above = format!("{}{first}", inherited(left));
            firsts.extend(
                trees(rules, right, left, &above).iter().map(|children| format!(" [{first}{children}]")),
            );
        }
        found.extend(firsts.iter().flat_map(|first| rests.iter().map(move |rest| format!("{first}{rest}"))));
    }
    found
}

#[test]
fn random_grammars_keep_their_trees_with_one_derivation_each_whatever_the_heads() {
    let (mut grammars, mut compared) = (0, 0);
    for seed in 0..std::env::var("SEEDS").map_or(200, |seeds| seeds.parse().unwrap()) {
        let (rules, heads): (_, &[&str]) =
            (random_rules(seed), [&[][..], &["A", "S"], &["B", "A"]][seed as usize % 3]);
        let text = notation(&rules);
        let compiled = match compile::cfg("random.cfg", &text, heads) {
            Ok(compiled) => compiled,
            Err(error) => {
                let expected = ["recursive chain", "derives nothing", "only the empty", "the head `B`"];
                assert!(expected.iter().any(|part| error.message().contains(part)), "{error}\n{text}");
                continue;
            }
        };
        let parser = parser(&compiled);
        for (name, tree) in parser.grammar().trees() {
            assert!(tree.words().next().is_some() || tree.to_string().contains('◇'), "{name} has no word");
        }
        for words in strings(&["a", "b"], 5) {
            let mut expected = trees(&rules, "S", &words.concat(), "");
            let forest = parser.parse(&words, &Options::default()).unwrap();
            assert_eq!(forest.count().to_u64(), Some(expected.len() as u64), "{words:?} with\n{text}");
            let mut found: Vec<_> = forest.derivations().map(|d| format!(" {}", d.derived_tree())).collect();
            found.sort();
            expected.sort();
            assert_eq!(found, expected, "{words:?} with\n{text}");
            compared += found.len();
        }
        grammars += 1;
    }
    println!("{grammars} grammars, {compared} trees");
    assert!(grammars > 100 && compared > 3000, "{grammars} grammars, {compared} trees");
}

#[test]
fn the_papers_example_can_have_either_head() {
    let trees = |heads| {
        let compiled =
            compile::cfg("g.cfg", include_str!("../../examples/grammars/adverbs.cfg"), heads).unwrap();
        let grammar = Grammar::from_text("g.tag", compiled.text()).unwrap();
        grammar.trees().map(|(_, tree)| tree.to_string()).collect::<Vec<_>>()
    };
    assert_eq!(trees(&[]), ["[VP adv VP*]", "NP◇", "[S NP↓ VP◇]"]);
    assert_eq!(trees(&["NP", "adv"]), ["[VP adv VP↓]", "[S NP◇ VP↓]", "VP◇"]);
}

#[test]
fn nltks_notation_is_read() {
    let text =
        "# comment\r\nS -> NP-SBJ VP/NP [1.0]\r\nNP-SBJ -> \"it's\" | \\\n  '#' # comment\nVP/NP->'x' |\n";
    let parser = parser(&compile::cfg("g.cfg", text, &[]).unwrap());
    let accepts = |words: &[&str]| parser.parse(words, &Options::default()).unwrap().is_accepted();
    assert_eq!([accepts(&["it's", "x"]), accepts(&["#"]), accepts(&["x"])], [true, true, false]);
}

#[test]
fn each_fault_is_named_with_its_line() {
    let doubling: String = (0..40).map(|n| format!("X{n} -> X{m} 'a' | X{m} 'b'\n", m = n + 1)).collect();
    for (text, line, message) in [
        ("S -> A | 'a'\nA -> B\nB -> A | 'b'", Some(3), "A -> B, B -> A"),
        (
            "S -> 'a' | S E\nE ->",
            Some(1),
            "recursive chain rules add no word, so no word can anchor them: S -> S E",
        ),
        ("S -> 'a'\nS = 'b'", Some(2), "expected `->`"),
        ("S -> NP[NUM=sg]", Some(1), "features"),
        ("S -> 'a", Some(1), "not closed"),
        ("S -> A\nA -> dog", Some(2), "`dog` derives nothing"),
        ("", Some(1), "no rule"),
        (&format!("{doubling}X40 -> 'c'"), None, "more than 2000000 nodes"),
    ] {
        let error = compile::cfg("g.cfg", text, &[]).unwrap_err();
        assert!(error.message().contains(message) && error.line() == line, "{error}");
    }
}
