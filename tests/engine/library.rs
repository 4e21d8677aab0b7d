//! What a caller can add and choose: checkers, files, and the width of the search.

use pretty_assertions::assert_eq;
use unadjoin::{Checker, ElementaryTree, Grammar, Principle, Verdict};

use crate::ENGLISH;

struct NoRaising;

impl Checker for NoRaising {
    fn name(&self) -> &str {
        "no-raising"
    }

    fn check(&self, tree: &ElementaryTree) -> Result<(), String> {
        if tree.is_auxiliary() && tree.tree().root().label() == "I'" {
            Err(format!("{} raises", tree.anchor()))
        } else {
            Ok(())
        }
    }
}

#[test]
fn a_callers_checker_rejects_under_its_own_name() {
    let grammar = Grammar::builder("english").checker(NoRaising).build().unwrap();
    assert!(grammar.parse("Harry tried to kiss Sally.").is_accepted());
    let parse = grammar.parse("Harry seemed to kiss Sally.");
    let violation = &parse.violations[0];
    assert_eq!(violation.principle, Principle::Custom("no-raising".to_owned()));
    assert_eq!((violation.word, violation.message.as_str()), (1, "seem raises"));
}

#[test]
fn a_users_lexicon_adds_to_a_word_or_replaces_it() {
    let with = |text| Grammar::builder("english").text("mine.lex", text).build().unwrap();
    let (added, replaced) = (with("raising: try"), with("remove: try\nraising: try"));
    assert!(!ENGLISH.parse("It tried to rain and there tried to be a storm.").is_accepted());
    assert!(added.parse("There tried to be a storm.").is_accepted());
    assert!(added.parse("Kim tried the soup.").is_accepted());
    assert!(!replaced.parse("Kim tried the soup.").is_accepted());
}

#[test]
fn a_mistake_in_a_file_is_shown_with_its_line_and_a_caret() {
    let error = |text| Grammar::builder("english").text("mine.lex", text).build().unwrap_err().to_string();
    assert_eq!(error("\nraisin: blick"), "mine.lex:2:1: there is no class `raisin`\n  raisin: blick\n  ^");
    assert!(
        error("verb <agent:DP; theme DP>: blick").starts_with("mine.lex:1:23: expected `:` after the role")
    );
    assert!(error("class a = b\nclass b = a").starts_with("mine.lex:1:7: `a` inherits from itself"));
    assert!(error("format 2").contains("reads format 1 only"));
    assert!(error("beam = wide").contains("`beam` is a whole number"));
}

#[test]
fn unknown_words_are_guessed_and_reported() {
    let parse = ENGLISH.parse("The wuggles blorfed Zorp's 42 snarky fribs.");
    assert_eq!(parse.verdict, Verdict::Accepted);
    assert!(
        ["wuggles", "blorfed", "Zorp's", "fribs"]
            .iter()
            .all(|word| parse.guessed.contains(&(*word).to_owned()))
    );
    assert!(!parse.guessed.contains(&"42".to_owned()));
    let parse = ENGLISH.parse("Kim saw 猫.");
    assert_eq!((parse.verdict, parse.failed_at), (Verdict::Undecided, Some(2)));
}

#[test]
fn a_garden_path_needs_reanalysis() {
    let sentence = "The horse raced past the barn fell.";
    let parse = ENGLISH.parser().parse(sentence);
    assert!(parse.is_accepted() && parse.steps.unwrap()[6].reanalysis);
    let narrow = Grammar::builder("english").set("beam", "1");
    assert!(narrow.build().unwrap().parse(sentence).is_accepted());
    assert_eq!(narrow.reanalysis(false).build().unwrap().parse(sentence).verdict, Verdict::Undecided);
}

#[test]
fn embedding_in_the_centre_costs_more() {
    let cost =
        |sentence| ENGLISH.parser().parse(sentence).steps.unwrap().iter().map(|step| step.cost).sum::<f64>();
    assert!(
        cost("The reporter who the senator attacked left.")
            > cost("The reporter who attacked the senator left.")
    );
    assert!(
        cost("The rat that the cat that the dog chased bit died.")
            > cost("The dog chased the cat that bit the rat that died.")
    );
}

#[test]
fn no_root_accepts_a_sentence_without_words() {
    for root in ["silent root = C", "silent root = C <; (select:I)>"] {
        match Grammar::builder("none").text("root.lex", root).build() {
            Ok(grammar) => assert!(!grammar.parse("").is_accepted(), "{root}"),
            Err(error) => assert!(error.message().contains("silent root"), "{error}"),
        }
    }
}

#[test]
fn a_parser_can_move_to_another_thread_in_mid_sentence() {
    fn shared<T: Send + Sync>(value: T) -> T {
        value
    }
    let mut parser = shared(ENGLISH.parser());
    shared(parser.feed("Harry"));
    let ending = std::thread::spawn(move || {
        parser.feed("laughs");
        parser.finish()
    });
    assert_eq!(ending.join().unwrap().verdict, Verdict::Accepted);
}
