//! Floors under the scores. Those on the public judgment sets need the folder `../shared`.

use serde_json::Value;

use crate::run;

/// The report on a set. The chart parsers must agree with every accepted analysis.
fn report(language: &str, set: &str) -> Value {
    let run = run(
        &[
            "test",
            "--format",
            "json",
            "--cross-check",
            "--lang",
            language,
            &format!("../shared/suites/{set}"),
        ],
        "",
    );
    assert!(run.status < 2 && !run.err.contains("the cross-check"), "{}", run.err);
    let report = run.json().swap_remove(0);
    let count = |key: &str| report["counts"][key].as_f64().unwrap();
    assert!(
        language != "english" || count("undecided") < 0.01 * count("sentences"),
        "{set}: {} undecided",
        count("undecided")
    );
    report
}

fn assert_floor(report: &Value, score: &str, floor: f64) {
    let measured = report["scores"][score].as_f64().unwrap();
    assert!(measured >= floor, "{score} is {measured}, under {floor}");
}

#[test]
#[ignore = "needs ../shared"]
fn blimp() {
    let report = report("english", "blimp");
    assert_floor(&report, "forced_choice", 0.91);
    assert_floor(&report, "coverage", 0.95);
}

#[test]
#[ignore = "needs ../shared"]
fn csli() {
    assert_floor(&report("english", "csli"), "accuracy", 0.92);
    assert_floor(&report("english", "csli-roles.tsv"), "role_recall", 0.95);
}

#[test]
#[ignore = "needs ../shared"]
fn cola() {
    assert_floor(&report("english", "cola/in_domain_train.tsv"), "matthews", 0.50);
}

#[test]
#[ignore = "needs ../shared"]
fn german_agreement() {
    assert_floor(&report("german", "clams-de"), "strict", 0.90);
}

#[test]
#[ignore = "needs ../shared"]
fn japanese_in_order_and_reversed() {
    assert_floor(&report("japanese", "jacy-mrs"), "coverage", 0.80);
    let items = std::fs::read_to_string("../shared/suites/jacy-mrs/item").unwrap();
    let reverse =
        |item: &str| item.split('@').nth(6).unwrap().split(' ').rev().collect::<Vec<_>>().join(" ") + "\n";
    let verdicts = run(
        &["parse", "--lang", "japanese", "--format", "verdict"],
        items.lines().map(reverse).collect::<String>(),
    )
    .out;
    assert!(20 * verdicts.matches("accepted").count() < items.lines().count(), "{verdicts}");
}

#[test]
#[ignore = "needs ../shared"]
fn syntaxgym() {
    let report = run(&["test", "--format", "json", "../shared/suites/syntaxgym"], "").json().swap_remove(0);
    let mean = report["syntaxgym"]["mean"].as_f64().unwrap();
    assert!(mean >= 0.70, "the mean is {mean}");
}

#[test]
fn everyday_sentences() {
    let report = run(&["test", "--format", "json", "tests/everyday.suite"], "").json().swap_remove(0);
    assert_floor(&report, "coverage", 0.85);
}
