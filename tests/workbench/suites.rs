//! `test`: filters, JUnit XML, baselines and `--without`.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::{Folder, assert_has};

const SUITE: &str = "\
[binding]
Harry likes himself.
*Harry likes herself. | binding-a
[agreement & <more>]
Harry laughs.
*They laughs.
She like him. | known: for the test
?Harry laughs loudly.
*Sally laughs.
";

fn column(list: &Value, key: &str) -> Value {
    list.as_array().unwrap().iter().map(|one| one[key].clone()).collect()
}

#[test]
fn a_filter_keeps_the_constructions_that_it_names() {
    let folder = Folder::with("a.suite", SUITE);
    assert_eq!(folder.run(&["test", "a.suite"]).status, 1);
    let output = folder.run(&["test", "a.suite", "--construction=BIND", "--format=json"]);
    assert_eq!((output.status, &output.json()["counts"]["sentences"]), (0, &json!(2)));
    let output = folder.run(&["test", "a.suite", "--construction=island"]);
    assert_eq!(output.status, 2);
    assert_has(&output.errors, "there are agreement & <more>, binding");
}

#[test]
fn junit_tells_failures_known_failures_and_unreadable_lines_apart() {
    let folder = Folder::with("a.suite", format!("{SUITE}*Harry laugh. | no-such-principle\n"));
    let output = folder.run(&["test", "a.suite", "--format=junit"]);
    let document = roxmltree::Document::parse(&output.text).unwrap();
    let counts = ["tests", "failures", "skipped", "errors"]
        .map(|name| document.root_element().attribute(name).unwrap());
    assert_eq!((output.status, counts), (2, ["8", "1", "2", "1"]));
    let failed = document.descendants().find(|node| node.has_tag_name("failure")).unwrap().parent().unwrap();
    let place = ["classname", "name", "line"].map(|name| failed.attribute(name).unwrap());
    assert_eq!(place, ["agreement & <more>", "*Sally laughs.", "9"]);
}

#[test]
fn without_lists_what_the_principle_alone_rules_out() {
    let folder = Folder::with("a.suite", format!("{SUITE}*They likes herself.\n"));
    let report = folder.run(&["test", "a.suite", "--without=binding-a", "--format=json"]).json();
    assert_eq!(column(&report["without"]["ruled_out"], "sentence"), json!(["Harry likes herself."]));
    let text = folder.run(&["test", "a.suite", "--without=binding-a"]).text;
    assert_has(&text, "ruled out by binding-a alone: 1\n  a.suite:3: *Harry likes herself.");
}

#[test]
fn a_comparison_shows_each_kind_of_change() {
    let suite =
        "He will gleep him.\nHe will florp him.\nHe will zib.\nHe will florp herself.\nHarry laughs.\n";
    let folder = Folder::with("a.suite", format!("{suite}Sally laughs.\n"));
    folder.write("a.lex", "intransitive: gleep zib\ntransitive: florp");
    folder.run(&["test", ".", "--lexicon=a.lex", "--save=base.json"]);
    folder.write("a.suite", format!("They laugh.\n{suite}"));
    folder.write("a.lex", "transitive: gleep\nintransitive: florp\nunaccusative: zib");

    let report = folder.run(&["test", ".", "--lexicon=a.lex", "--compare=base.json", "--format=json"]).json();
    assert_eq!(
        column(&report["comparison"]["changes"], "change"),
        json!(["gained", "lost", "tree", "principle"])
    );
    let again =
        || folder.run(&["test", ".", "--lexicon=a.lex", "--compare=base.json", "--save=base.json"]).text;
    assert_has(
        &again(),
        "1 gained, 1 lost, 1 changed tree, 1 changed principle, 1 unchanged, 1 new, 1 not run",
    );
    assert_has(&again(), "0 gained, 0 lost, 0 changed tree, 0 changed principle, 6 unchanged\n");
}

#[test]
fn a_baseline_of_another_format_is_refused_and_a_suite_is_never_replaced() {
    let folder = Folder::with("a.suite", SUITE);
    folder.write("later.json", r#"{"unadjoin_baseline": 2, "sentences": []}"#);
    for (option, message) in [
        ("--compare=later.json", "baseline of format 2"),
        ("--compare=a.suite", "a.suite:1: not a baseline"),
        ("--save=a.suite", "will not replace"),
        ("--save=absent/base.json", "cannot write absent/base.json"),
    ] {
        let output = folder.run(&["test", "a.suite", option]);
        assert_has(&output.errors, message);
        assert_eq!(output.status, 2);
    }
    assert_eq!(folder.read("a.suite"), SUITE);
}

#[test]
#[cfg(unix)]
fn a_failed_write_leaves_the_old_baseline_whole() {
    let folder = Folder::with("a.suite", "Harry laughs.");
    folder.run(&["test", "a.suite", "--save=base.json"]);
    let old = folder.read("base.json");
    folder.write("a.suite", SUITE);
    // No file may grow, as on a full disk.
    let script = r#"trap '' XFSZ; ulimit -f 0; exec "$0" test a.suite --save base.json"#;
    let output = folder.execute(std::process::Command::new("sh").args(["-c", script, crate::BINARY]));
    assert_has(&output.errors, "cannot write base.json");
    assert_has(&output.text, "4 passed");
    assert_eq!((output.status, folder.read("base.json")), (2, old));
    assert_eq!(std::fs::read_dir(&folder.0).unwrap().count(), 2);
}
