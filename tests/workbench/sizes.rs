//! Input far beyond real use gets an answer or a refusal within 1 GB of memory.

use std::process::Command;

use pretty_assertions::assert_eq;

use crate::{BINARY, Folder, Output, RAISING, assert_has, each, embedded};

const DEEP: usize = 100_000;

/// Runs a command on a file called `in`.
fn capped(command: &str, content: &str) -> Output {
    let script = format!(r#"ulimit -v 1048576; exec "$0" {command}"#);
    Folder::with("in", content).execute(Command::new("sh").args(["-c", &script, BINARY]))
}

#[test]
fn a_huge_sentence_loses_no_other() {
    for (sentence, status, verdicts) in [
        (
            format!("{}the cat {}slept", "the dog that ".repeat(5_000), "chased ".repeat(5_000)),
            0,
            "undecided",
        ),
        ("fish ".repeat(20_000), 0, "accepted rejected undecided"),
        ("a".repeat(3 << 20), 0, "undecided"),
        ("a".repeat(50 << 20), 2, "undecided"),
    ] {
        let output = capped("parse --jobs=1 --format=verdict --file=in", &format!("{sentence}\n{RAISING}"));
        let found: Vec<_> = output.text.lines().filter_map(|line| line.split('\t').next()).collect();
        assert_eq!((output.status, &found[1..]), (status, &["accepted"][..]), "{}", output.errors);
        assert_has(verdicts, found[0]);
    }
}

#[test]
fn fifty_thousand_words_in_every_format() {
    let text = format!("{}\n{RAISING}\n", embedded(16_667));
    for format in ["text", "verdict", "json", "brackets", "csv", "svg", "latex", "html"] {
        let output = capped(&format!("parse --jobs=1 --file=in --format={format}"), &text);
        assert_has(&output.text, "Sally");
        if ["svg", "latex", "html"].contains(&format) {
            assert_has(&output.errors, "in:1: the sentence is too large to draw");
            assert_eq!(output.status, 2);
        } else {
            let is_accepted = !output.text.contains("rejected") && !output.text.contains("undecided");
            assert_eq!((output.status, is_accepted), (0, true), "{format}: {}", output.errors);
        }
    }
}

#[test]
fn a_very_deep_tree_is_parsed() {
    let node = |kind, label| {
        format!("<node type='{kind}'><narg><fs><f name='cat'><sym value='{label}'/></f></fs></narg>")
    };
    let nodes = [node("std", "s").repeat(DEEP), node("lex", "a"), "</node>".repeat(DEEP + 1)].concat();
    for grammar in [
        format!("start S tree t {}a{}", "[S ".repeat(DEEP), "]".repeat(DEEP)),
        format!("<grammar><entry name='e'><tree>{nodes}</tree></entry></grammar>"),
    ] {
        assert_has(&capped("chart --grammar=in a", &grammar).text, "accepted: 1 derivation");
    }
}

#[test]
fn a_very_deep_or_wide_grammar_is_refused() {
    let chain = |link: &str, end: &str| {
        each(DEEP, |n| link.replace("THIS", &n.to_string()).replace("NEXT", &(n + 1).to_string()))
            + &end.replace("THIS", &DEEP.to_string())
    };
    let (cfg, hpsg, lexicon) = ("compile cfg in", "compile hpsg in", "parse --lang=none --lexicon=in a");
    for (command, text, message) in [
        ("chart --grammar=in a", format!("start S tree t [S{}", "{f=".repeat(DEEP)), "nested more than 100"),
        (cfg, chain("XTHIS -> XNEXT\n", "XTHIS -> 'a'"), "more than 2000000 nodes"),
        (cfg, chain("XTHIS -> 'a' XNEXT\n", "XTHIS -> 'a'"), "more than 2000000 nodes"),
        (cfg, chain("XTHIS -> XNEXT\n", ""), "`X100000` derives nothing"),
        (hpsg, format!("t := *top* & {}", "[ A ".repeat(DEEP)), "nested more than 100"),
        (hpsg, chain("tTHIS := tNEXT.\n", "tTHIS := *top*."), "over 500 ancestors"),
        (hpsg, chain("tTHIS := *top* & [ FTHIS tNEXT ].\n", "tTHIS := *top*."), "too large to compile"),
        (lexicon, chain("class cTHIS = cNEXT\n", "class cTHIS = V"), "more than 64 classes"),
        (lexicon, chain("phrase cTHIS = cNEXT\n", "phrase cTHIS = V"), "more than 64 phrases"),
        (lexicon, format!("guess V: \"{}a{}\"", "(".repeat(DEEP), ")".repeat(DEEP)), "too much nesting"),
        (lexicon, chain("feature fTHIS = vTHIS\n", ""), "more than 256 bits"),
        (lexicon, format!("feature f ={}", chain(" vTHIS", "")), "1 to 32 values"),
    ] {
        let output = capped(command, &text);
        assert_has(&output.errors, message);
        assert_eq!(output.status, 2);
    }
}
