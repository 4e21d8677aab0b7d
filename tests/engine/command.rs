//! The commands' output and exit status, which scripts rely on.

use pretty_assertions::assert_eq;
use serde_json::json;

use crate::run;

#[test]
fn the_status_tells_acceptance_rejection_and_error_apart() {
    assert_eq!(run(&["parse", "Harry laughs."], "").status, 0);
    assert_eq!(run(&["parse", "Harry laugh."], "").status, 1);
    assert_eq!(run(&["parse"], "Harry laugh.\n").status, 0);
    for wrong in [
        ["--lang", "klingon"],
        ["--set", "colour=red"],
        ["--without", "gravity"],
        ["--lexicon", "absent.lex"],
    ] {
        let run = run(&["parse", wrong[0], wrong[1], "Harry laughs."], "");
        assert_eq!(run.status, 2);
        assert!(run.err.contains(wrong[1].split('=').next().unwrap()), "{}", run.err);
    }
}

#[test]
fn verdicts_keep_the_order_of_the_input_on_any_number_of_threads() {
    let input = "Harry laughs.\n\nThey laughs.\nHarry seems\n".repeat(200);
    let expected = "accepted\t-\t-\tHarry laughs.\nrejected\t1\tagreement\tThey laughs.\nrejected\t2\ttheta-criterion\tHarry seems\n";
    for jobs in ["1", "3"] {
        let out = run(&["parse", "--format", "verdict", "--jobs", jobs], &input).out;
        assert_eq!(
            out.lines().map(without_position).collect::<Vec<_>>(),
            expected.repeat(200).lines().map(without_position).collect::<Vec<_>>()
        );
    }
}

/// How long a doomed rival analysis lingers is the grammar's business.
fn without_position(line: &str) -> Vec<&str> {
    line.split('\t').enumerate().filter(|(at, _)| *at != 1).map(|(_, field)| field).collect()
}

#[test]
fn json_has_the_words_trees_and_roles() {
    let parse = &run(&["parse", "--format", "json", "--cross-check", "Kim wasn't seen."], "").json()[0];
    assert_eq!(parse["words"], json!(["Kim", "wasn't", "seen", "."]));
    assert_eq!(
        [&parse["verdict"], &parse["failed_at"], &parse["cross_check"]],
        [&json!("accepted"), &json!(null), &json!("agrees")]
    );
    assert_eq!(
        parse["elementary_trees"][0],
        json!({"kind": "initial", "anchor": "Kim", "tree": "[DP Kim]", "closed_at": 1})
    );
    let arguments: Vec<_> = parse["roles"]
        .as_array()
        .unwrap()
        .iter()
        .map(|role| (&role["predicate"], &role["argument"]))
        .collect();
    assert_eq!(arguments, [(&json!("seen"), &json!("Kim")), (&json!("seen"), &json!(null))]);
}

#[test]
fn feed_gives_a_step_for_each_word_and_a_verdict_for_each_sentence() {
    let lines = run(&["feed"], "Harry\nlaughs.\n\nHim laughs").json();
    let outline: Vec<_> =
        lines.iter().map(|line| line.get("verdict").unwrap_or(&line["word"]).clone()).collect();
    assert_eq!(json!(outline), json!([0, 1, 2, "accepted", 0, 1, "rejected"]));
    assert_eq!(lines[1]["operations"][0], json!({"operation": "project", "detail": "tns/agr as I'"}));
    assert_eq!(lines[6]["violations"][0]["principle"], "case-filter");
    assert_eq!(lines[..4].iter().map(|line| line["released"].as_array().unwrap().len()).sum::<usize>(), 2);
    let brief = &run(&["feed", "--brief"], "Harry").json()[0];
    assert!(brief.get("state").is_none() && brief.get("operations").is_none() && brief["nodes"] == 2);
}

#[test]
fn lexicon_shows_gives_and_needs() {
    let out = run(&["lexicon", "seemed", "him"], "").out;
    assert!(
        out.contains("seemed = tns/agr + seem")
            && out.contains("← case nom")
            && out.contains("needs case acc"),
        "{out}"
    );
}

#[test]
fn exported_trees_are_a_grammar_for_the_chart_parser() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("corpus.tag");
    let file = file.to_str().unwrap();
    assert_eq!(
        run(&["parse", "--export-tag", file], "Harry seemed to kiss Sally.\nDid Sally laugh?\n").status,
        0
    );
    assert_eq!(run(&["chart", "--grammar", file, "Harry tns/agr seem to kiss Sally"], "").status, 0);
    assert_eq!(run(&["chart", "--grammar", file, "Sally kiss to Harry"], "").status, 1);
}
