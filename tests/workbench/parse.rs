//! `parse` as text and CSV, `--all`, and `completions`.

use pretty_assertions::assert_eq;
use unicode_width::UnicodeWidthStr;

use crate::{Folder, RAISING, assert_has, embedded, run};

#[test]
fn text_draws_the_tree() {
    let tree = "
    ┌─────IP──────┐
  DP_i      ┌────I'─────┐
  Harry  tns/agr    ┌──V'────┐
                  seem   ┌──I'───┐
                        to   ┌──V'────┐
                            t_i    ┌─V'──┐
                                 kiss   DP
                                       Sally
";
    let text = run(&["parse", RAISING]).text;
    assert_has(&text, tree);
    assert_has(&text, "auxiliary [I' tns/agr [V' seem I'*]]");
    assert!(!text.contains('\x1b') && text.lines().count() <= 24, "{text}");
}

#[test]
fn text_fits_one_screen_at_any_length() {
    for clauses in [2, 5, 8, 20, 400] {
        let output = run(&["parse", &embedded(clauses)]);
        assert_eq!(output.status, 0);
        assert!(output.text.lines().count() <= 40, "{}", output.text);
        assert!(output.text.lines().skip(1).all(|line| line.width() <= 100), "{}", output.text);
    }
}

#[test]
fn a_wide_tree_is_drawn_in_parts_that_lose_no_word() {
    let text = run(&["parse", "--view", "derived", &embedded(20)]).text;
    let tree = text.split_once('\n').unwrap().1;
    assert!(tree.lines().all(|line| line.width() <= 100), "{text}");
    assert_eq!((tree.matches("that").count(), tree.matches("‹1›").count()), (19, 2));
}

#[test]
fn a_rejection_has_a_caret_under_the_word() {
    let output = run(&["parse", "Harry likes herself."]);
    assert_eq!(output.status, 1);
    assert_has(&output.text, "  Harry likes herself .\n              ^^^^^^^\n  binding-a: ");
}

#[test]
fn all_lists_each_attachment_once() {
    let sentence = "Sally kissed the man in the park.";
    let json = run(&["parse", "--all", "--format=json", sentence]).json();
    let trees: Vec<_> =
        json["analyses"].as_array().unwrap().iter().map(|one| one["tree"].as_str().unwrap()).collect();
    assert_eq!((trees[0], &json["analyses_complete"]), (json["tree"].as_str().unwrap(), &true.into()));
    for attachment in ["[N' [N' man] [PP in", "[DP the [N' man]]] [PP in"] {
        assert_eq!(trees.iter().filter(|tree| tree.contains(attachment)).count(), 1, "{trees:#?}");
    }
    assert_eq!(
        run(&["parse", "--all", "--format=brackets", sentence]).text.lines().collect::<Vec<_>>(),
        trees
    );
    assert_has(&run(&["parse", "--all", sentence]).text, &format!("\n{} analyses\n", trees.len()));
}

#[test]
fn all_says_when_it_has_stopped_short() {
    assert_has(&run(&["parse", "--all", &embedded(40)]).text, "there may be more");
    assert_eq!(run(&["parse", "--all", "--format=csv", RAISING]).status, 2);
}

fn column(table: &str, name: &str) -> Vec<String> {
    let mut reader = csv::Reader::from_reader(table.as_bytes());
    let at = reader.headers().unwrap().iter().position(|header| header == name).unwrap();
    reader.records().map(|row| row.unwrap()[at].to_owned()).collect()
}

#[test]
fn csv_has_the_costs_of_the_steps_and_their_parts() {
    let sentence = "Who did Harry seem to kiss?";
    let table = run(&["parse", "--format=csv", sentence]).text;
    let json = run(&["parse", "--format=json", "--steps", sentence]).json();
    let steps = json["steps"].as_array().unwrap();
    let parts = steps[0]["difficulty"].as_object().unwrap().keys().map(|name| format!("/difficulty/{name}"));
    for path in parts.chain(["/cost".to_owned()]) {
        let cells = column(&table, path.rsplit('/').next().unwrap());
        assert_eq!(cells.len(), steps.len());
        for (cell, step) in cells.iter().zip(steps) {
            let difference = cell.parse::<f64>().unwrap() - step.pointer(&path).unwrap().as_f64().unwrap();
            assert!(difference.abs() < 1e-9, "{path} of {}", step["text"]);
        }
    }
}

#[test]
fn csv_numbers_sentences_and_holds_no_formula() {
    let folder = Folder::with("in.txt", "Harry laughs\n\n=A1 + @SUM , \" -\n");
    let table = folder.run(&["parse", "--format=csv", "--file=in.txt"]).text;
    assert_eq!(column(&table, "word"), ["Harry", "laughs", "'=", "A1", "'+", "'@SUM", ",", "\"", "'-"]);
    assert_eq!(column(&table, "sentence").concat(), "112222222");
}

#[test]
fn completions_know_the_options() {
    for shell in ["bash", "zsh", "fish"] {
        assert_has(&run(&["completions", shell]).text, "no-reanalysis");
    }
    assert_eq!(run(&["completions", "teletype"]).status, 2);
}
