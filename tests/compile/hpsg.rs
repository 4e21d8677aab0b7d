//! `compile hpsg`.

use pretty_assertions::assert_eq;
use proptest::prelude::RngExt;
use unadjoin::chart::Options;
use unadjoin::compile;
use unadjoin::tag::Node;

use crate::signs::Hpsg;
use crate::{parser, rng, strings};

const ENGLISH: &str = include_str!("../../examples/grammars/english.tdl");
const GERMAN: &str = include_str!("../../examples/grammars/german.tdl");

/// Brackets without labels and without nodes that do not branch.
fn brackets(node: Node<'_>) -> String {
    match &node.children().map(brackets).collect::<Vec<_>>()[..] {
        [] => node.label().to_owned(),
        [only] => only.clone(),
        children => format!("({})", children.join(" ")),
    }
}

/// Strings of at least six words: phrases grown at random by the HPSG itself, each also with one word changed
/// and with one more that makes it a sentence.
fn longer_strings(hpsg: &mut Hpsg) -> Vec<Vec<&'static str>> {
    let (mut rng, words) = (rng(1), Vec::from_iter(hpsg.lexicon.keys().copied()));
    let (mut phrases, mut found) = (Vec::from_iter(words.iter().map(|&word| vec![word])), Vec::new());
    for _ in 0..8000 {
        let mut parts = vec![phrases[rng.random_range(0..phrases.len())].clone()];
        for _ in 0..[1, 1, 1, 2][rng.random_range(0..4)] {
            let short = [words.len(), words.len(), phrases.len().min(80)][rng.random_range(0..3)];
            parts.insert(0, phrases[rng.random_range(0..short)].clone());
        }
        let mut string = parts.concat();
        if string.len() <= 11 && !phrases.contains(&string) && !hpsg.phrases(&string).is_empty() {
            phrases.push(string.clone());
            if string.len() > 5 {
                let extended = words.iter().map(|&word| [&[word], &string[..]].concat());
                found.extend(extended.filter(|longer| !hpsg.parse(longer).is_empty()).take(1));
                found.push(string.clone());
                let at = rng.random_range(0..string.len());
                string[at] = words[rng.random_range(0..words.len())];
                found.push(string);
            }
        }
    }
    found
}

/// The TAG must have one derivation for each analysis of the HPSG, with the same brackets.
fn compare(text: &str, vocabulary: &[&'static str], sentences: &[(&'static str, bool)]) {
    let compiled = compile::hpsg("fragment.tdl", text).unwrap();
    assert_eq!(compiled.warnings(), []);
    let (parser, mut hpsg) = (parser(&compiled), Hpsg::read(text));
    let (short, long) = (strings(vocabulary, 5), longer_strings(&mut hpsg));
    let mut accepts = |words: &[&'static str]| {
        let forest = parser.parse(words, &Options::default()).unwrap();
        let mut found: Vec<_> = forest.derivations().map(|d| brackets(d.derived_tree().root())).collect();
        found.sort();
        assert_eq!(found, hpsg.parse(words), "{words:?}");
        forest.is_accepted()
    };
    for &(sentence, verdict) in sentences {
        assert_eq!(accepts(&Vec::from_iter(sentence.split(' '))), verdict, "{sentence}");
    }
    for strings in [short, long] {
        let accepted = strings.iter().filter(|words| accepts(words)).count();
        println!("{} strings, {accepted} accepted", strings.len());
        assert!(accepted >= 5 && accepted < strings.len());
    }
}

#[test]
fn english_agrees_with_its_hpsg() {
    let sentences = [
        ("what Kim wants to give to Sandy", true),
        ("who wants to seem to like her", true),
        ("what she thinks Sandy never seems to want to give to Kim", true),
        ("who Kim thinks sleeps", true),
        ("Kim wants to give to Sandy", false),
        ("what Kim gives books to Sandy", false),
        ("her seems to sleep", false),
        ("Kim thinks who sleeps", false),
    ];
    compare(ENGLISH, &["Kim", "who", "likes", "wants", "to", "sleep", "often"], &sentences);
}

/// Verbs whose trees the paper's examples do not show: an extracted complement beside a shared subject, and
/// unsaturated complements that share nothing.
#[test]
fn english_with_harder_verbs_agrees_with_its_hpsg() {
    let more = r#"
        :begin :type.
        infinitive := vp & [ LOCAL.CAT.HEAD.VFORM inf ].
        second := verbal & [ SYNSEM [ LOCAL.CAT [ HEAD.VFORM fin, COMPS < np-acc, infinitive & [ NON-LOCAL.SLASH #s ] > ], NON-LOCAL.SLASH #s ] ].
        opaque := verbal & gapless & [ SYNSEM.LOCAL.CAT [ HEAD.VFORM fin, COMPS < infinitive > ] ].
        :end :type.
        :begin :instance :status lex-entry.
        strikes := second & [ ORTH "strikes", SYNSEM.LOCAL.CAT [ SUBJ #subj, COMPS.REST.FIRST.LOCAL.CAT.SUBJ #subj ] ].
        tells := second & [ ORTH "tells" ].
        forgets := opaque & [ ORTH "forgets", SYNSEM.LOCAL.CAT.COMPS.FIRST.NON-LOCAL.SLASH < > ].
        tough := opaque & [ ORTH "is-easy", SYNSEM.LOCAL.CAT.COMPS.FIRST.NON-LOCAL.SLASH < local > ].
        :end :instance."#;
    let sentences = [
        ("who Kim strikes to want to sleep", true),
        ("who Kim thinks she tells to like her", true),
        ("what Kim tells her to like", true),
        ("Kim is-easy to want to like", true),
        ("Kim forgets to seem to sleep", true),
        ("what Kim forgets to like", false),
        ("Kim is-easy to like her", false),
    ];
    compare(&format!("{ENGLISH}{more}"), &["who", "strikes", "forgets", "to", "sleep", "Kim"], &sentences);
}

#[test]
fn verb_final_german_agrees_with_its_hpsg() {
    let sentences = [
        ("dass er den alten Hund oft sehen will", true),
        ("dass ihn der Mann sehen können will", true),
        ("dass er ihm zuzusehen versucht", true),
        ("dass der Mann es ihm gibt", true),
        ("dass er sieht ihn", false),
        ("dass er ihm sehen will", false),
        ("dass der alten Mann schläft", false),
    ];
    compare(GERMAN, &["dass", "es", "er", "sieht", "schlafen", "will", "oft"], &sentences);
}

#[test]
fn the_papers_trees_come_out_in_their_phases_and_combine_as_it_says() {
    let compiled = compile::hpsg("english.tdl", ENGLISH).unwrap();
    let unraised = "link above head-comp: SUBJ <_> below and <> above";
    let both = "foot: daughter 2 of head-comp shares SUBJ and SLASH with the root";
    let slash = "foot: daughter 2 of head-comp shares SLASH with the root";
    let find = |word: &str, heading: &str, tree: &str, lines: &[&str]| {
        let mut paragraphs = compiled.explanation().split("\n\n").filter_map(|paragraph| {
            let mut own = paragraph.lines().map(str::trim).filter(|line| !line.starts_with("words:"));
            let (name, rest) = own.next()?.split_once(": ")?;
            let same =
                rest == heading && own.next()? == format!("tree: {tree}") && own.eq(lines.iter().copied());
            (same && name.starts_with(&format!("{word}."))).then_some(name)
        });
        paragraphs.next().unwrap_or_else(|| panic!("no {tree} for {word} in\n{}", compiled.explanation()))
    };
    let (first, second, over_vp) = ("auxiliary, phase 1", "auxiliary, phase 2", "[verb verb◇ verb*]");
    let t1 =
        find("wants", first, "[verb noun↓ [verb verb◇ verb*]]", &["schemata: head-comp, head-subj", slash]);
    let modified = "foot: daughter 2 of head-adjunct shares SUBJ and SLASH with the root";
    let _t2 = find("often", first, "[verb adverb◇ verb*]", &["schemata: head-adjunct", modified]);
    let _t3 = ["seems", "to"].map(|word| find(word, first, over_vp, &["schemata: head-comp", both]));
    let gapped = "lexical rules: slash-object";
    let saturated = [gapped, "schemata: head-comp, head-subj, head-filler"];
    let _t4 = find("give", "initial, phase 1", "[verb noun↓ [verb noun↓ [verb verb◇ prep↓]]]", &saturated);
    let subjectless = [gapped, "schemata: head-comp, head-filler", unraised];
    let t5 = find("give", "initial, phase 2", "[verb noun↓ [verb verb◇ prep↓]]", &subjectless);
    let t6 = find("to", second, over_vp, &["schemata: head-comp", unraised, slash]);

    let parser = parser(&compiled);
    let forest =
        parser.parse(&["what", "Kim", "wants", "to", "give", "to", "Sandy"], &Options::default()).unwrap();
    let derivations: Vec<_> = forest.derivations().map(|derivation| derivation.to_string()).collect();
    let adjoined = format!("(2 {t6}/to (0 {t1}/wants (1 kim.1/Kim)))");
    assert_eq!(
        derivations,
        [format!("(sentence (1 {t5}/give (1 what.1/what) {adjoined} (2.2 to-prep.1/to (2 kim.1/Sandy))))")]
    );
}

const SMALL: &str = "sign := *top* & [ ORTH string, ARGS list, A list, B list ].
:begin :instance :status lex-entry. x := sign & [ ORTH \"x\", A < >, B < > ]. f := sign & [ ORTH \"f\", A < sign >, B < > ]. :end :instance.
:begin :instance :status root. root := sign & [ A < >, B < > ]. :end :instance.
";

fn rule(name: &str, body: &str, feature: &str) -> String {
    format!(
        ":begin :instance :status rule. {name} := sign & [ {body} ]. :end :instance. :selector {name} ARGS.FIRST {feature}. "
    )
}

#[test]
fn each_fault_is_named_with_its_line() {
    let endless = rule("ab", "A < >, B < sign >, ARGS < [ A < #x > ], #x >", "A")
        + &rule("ba", "A < sign >, B < >, ARGS < [ B < #x > ], #x >", "B");
    let two_feet = rule("r", "A #a, B #b, ARGS < [ A < #x, #y > ], #x & [ A #a ], #y & [ B #b ] >", "A")
        + &rule("s", "A < >, B < >, ARGS < [ A < >, B < #x > ], #x >", "B")
        + ":begin :instance :status lex-entry. g := sign & [ ORTH \"g\", A < sign, sign >, B < > ]. :end :instance.";
    let growing = ":begin :instance :status lex-rule. more := sign & [ A < sign . #a >, ARGS < [ A #a ] > ]. :end :instance.";
    for (text, line, message) in [
        ("t := sign & [ A <! !> ].", 4, "a difference list is outside the subset"),
        ("sign :+ [ C list ].", 4, "an addendum"),
        (":include \"more\".", 4, "`:include`"),
        ("t := %suffix (* s) sign.", 4, "an inflectional pattern"),
        ("t := sign & [ ORTH \"a\" | \"b\" ].", 4, "a disjunction"),
        (":begin :instance :status generic-lex-entry.", 4, "the status `generic-lex-entry`"),
        (":begin :type.", 4, "has no `:end`"),
        ("t := sing.", 4, "the type `sing` is not defined"),
        ("t := sign & [ A.FRIST sign ].", 4, "no type introduces the feature FRIST"),
        ("t := *top* & [ A list ].", 4, "introduce A"),
        ("t := u. u := t.", 4, "its own ancestor"),
        ("t := sign & [ C t ].", 4, "without end"),
        ("t := sign & [ A #a ].", 4, "#a is used only once"),
        ("t := sign & [ A sign ].", 4, "clashes"),
        (
            "a := sign. b := sign. c := a & b & [ A < > ]. d := sign & [ A < a, b > ].",
            4,
            "`c` adds a constraint",
        ),
        (&format!("t := sign & {}", "[ A ".repeat(10_000)), 4, "nested more than 100"),
        (
            ":begin :instance :status rule. r := sign & [ ARGS < sign > ]. :end :instance.",
            4,
            "`r` needs exactly one `:selector",
        ),
        (
            &rule("r", "A #a, ARGS < [ A #a & < #x > ], #x >", "A"),
            4,
            "`r` does not reduce the selector feature A",
        ),
        (&rule("r", "A < >, ARGS < [ A < #x > ], #x, sign >", "A"), 4, "does not select its daughter 3"),
        (&endless, 2, "`f` has a projection that does not end: ab, ba, ab"),
        (&two_feet, 4, "`g` would have two feet"),
        (growing, 4, "`more` applies to `x` without end"),
        (
            ":begin :instance :status root. never := sign & [ A < sign, sign > ]. :end :instance.",
            4,
            "no phrase meets",
        ),
    ] {
        let error = compile::hpsg("g.tdl", &format!("{SMALL}{text}")).expect_err(message);
        assert!(error.message().contains(message) && error.line() == Some(line), "{message}: {error}");
    }
}

#[test]
fn an_instance_of_two_types_gets_the_constraint_of_their_common_subtype() {
    let text = "a := sign. b := sign. both := a & b & [ A < sign >, B < > ].
                :begin :instance :status lex-entry. g := a & b & [ ORTH \"g\" ]. :end :instance.";
    let apply = rule("apply", "A < >, B < >, ARGS < [ A < #x > ], #x & [ A < > ] >", "A");
    let parser = parser(&compile::hpsg("g.tdl", &format!("{SMALL}{text}{apply}")).unwrap());
    let accepts = |words: &[&str]| parser.parse(words, &Options::default()).unwrap().is_accepted();
    assert_eq!([accepts(&["g", "f", "x"]), accepts(&["g"])], [true, false]);
}
