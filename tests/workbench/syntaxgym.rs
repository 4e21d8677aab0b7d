//! `test` on SyntaxGym suites.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::{Folder, assert_has, run};

const AGREEMENT: &str = "(2;%bad%) > (2;%good%)";

/// In the second item the conditions are the wrong way round.
fn suite(formulas: &[&str]) -> String {
    let condition = |name, verb| {
        let regions = [("The dogs", 1), (verb, 2), ("", 3)];
        let regions = regions.map(|(content, number)| json!({ "region_number": number, "content": content }));
        json!({ "condition_name": name, "regions": regions })
    };
    let item = |number, good, bad| json!({ "item_number": number, "conditions": [condition("good", good), condition("bad", bad)] });
    let predictions: Value =
        formulas.iter().map(|formula| json!({ "type": "formula", "formula": formula })).collect();
    let items = [item(1, "are here", "is here"), item(2, "is here", "are here")];
    format!("{:#}", json!({ "meta": { "metric": "sum" }, "predictions": predictions, "items": items }))
}

#[test]
fn the_mean_is_over_the_suites_that_have_predictions() {
    let folder = Folder::with("half.json", suite(&[AGREEMENT, "(1;%good%) = (1;%bad%)"]));
    folder.write("none.json", suite(&[]));
    folder.write("whole.json", suite(&["[(*;%good%) - (1;%good%)] = (2;%good%) + (3;%good%)"]));
    let output = folder.run(&["test", ".", "--format=json"]);
    let report = &output.json()["syntaxgym"];
    let accuracies: Value = (0..3).map(|at| report["suites"][at]["accuracy"].clone()).collect();
    assert_eq!((output.status, &report["mean"], accuracies), (1, &json!(0.75), json!([0.5, null, 1.0])));
    let text = folder.run(&["test", "."]).text;
    for part in ["half.json: item 2", "-  no predictions", "mean           0.750"] {
        assert_has(&text, part);
    }
    assert_eq!(folder.run(&["test", ".", "--construction=whole,none"]).status, 0);
}

#[test]
fn a_region_costs_the_sum_of_its_words() {
    let report = Folder::with("a.json", suite(&[AGREEMENT])).run(&["test", "a.json", "--format=json"]).json();
    let region = report["syntaxgym"]["suites"][0]["items"][0]["costs"]["bad"]["2"].as_f64().unwrap();
    let parse = run(&["parse", "--steps", "--format=json", "The dogs is here"]).json();
    let words: f64 = (2..4).map(|at| parse["steps"][at]["cost"].as_f64().unwrap()).sum();
    assert!(region > 0.0 && (region - words).abs() < 1e-9, "{region} and {words}");
}

#[test]
fn a_broken_suite_is_named_with_its_line_and_the_others_run() {
    let unfinished = suite(&["(2;%bad%) >"]);
    let line = unfinished.lines().position(|line| line.contains("%bad%")).unwrap() + 1;
    let folder = Folder::with("formula.json", unfinished);
    folder.write("region.json", suite(&["(9;%bad%) > 0"]));
    folder.write("short.json", &suite(&[AGREEMENT])[..200]);
    folder.write("sound.json", suite(&[AGREEMENT]));
    let output = folder.run(&["test", "."]);
    for part in
        [&format!("formula.json:{line}: the formula"), "region 9 of `bad`, which item 1 lacks", "short.json:"]
    {
        assert_has(&output.errors, part);
    }
    assert_has(&output.text, "0.500");
    assert_eq!(output.status, 2);
}
