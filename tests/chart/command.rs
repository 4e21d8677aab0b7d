//! `unadjoin chart`.

use std::io::Write;
use std::process::{Command, Stdio};

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

/// The exit status, standard output and standard error.
fn chart(grammar: &str, args: &[&str], input: &[u8]) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_unadjoin"));
    command.args(["chart", "--grammar", &format!("examples/grammars/{grammar}.tag")]).args(args);
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn column(output: &str, key: &str) -> Value {
    output.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()[key].clone()).collect()
}

#[test]
fn one_sentence_sets_the_exit_status() {
    let (status, output, _) = chart("copy", &["a a"], b"");
    assert!(status == 0 && output.contains("1. [S a [S [S ε] a]]\n     (empty (0 a))"), "{output}");
    let (status, output, _) = chart("copy", &["a c"], b"");
    assert!(status == 1 && output.contains("unknown word: c"), "{output}");
    let (status, _, errors) = chart("absent", &["a"], b"");
    assert!(status == 2 && errors.contains("absent.tag"), "{errors}");
    let (status, _, errors) = chart("german-scrambling", &["--algorithm", "restricted", "hat"], b"");
    assert!(status == 2 && errors.contains("outside Satta and Schuler's class"), "{errors}");
    let (status, output, _) = chart("dutch", &["--start", "NP", "--features", "Jan"], b"");
    assert!(status == 0 && output.contains("[NP{top={num=?1&sg}} [N{top={num=?1}} Jan]]"), "{output}");
    assert_eq!(chart("dutch", &["--start", "XP", "Jan"], b"").0, 2);
}

#[test]
fn each_line_gets_a_result_whatever_the_others_do() {
    let input = [b"a a\r\n\n\xff\0\n", "a ".repeat(200).as_bytes(), b"\na b\n"].concat();
    let (status, output, errors) = chart("copy", &["--format", "json", "--limit", "2000"], &input);
    assert!(status == 2 && errors.contains("standard input:3:"), "{errors}");
    assert_eq!(column(&output, "accepted"), json!([true, null, null, false]));
    assert_eq!(column(&output, "derivations"), json!([1, null, null, 0]));
}

#[test]
fn restricted_gives_a_tree_and_no_count() {
    let (_, output, _) =
        chart("abcd", &["--format=json", "--algorithm=restricted", "--trees=1", "a b c d"], b"");
    assert_eq!(column(&output, "derivations"), json!([null]));
    assert_eq!(column(&output, "trees")[0][0]["derived"], "[S a [S b [S ε] c] d]");
}

#[test]
fn links_are_bounded_and_reported() {
    let sentence = "Dieses Buch hat den Kindern niemand zu geben versucht";
    assert_eq!(chart("german-scrambling", &["--max-links=0", sentence], b"").0, 1);
    let (_, output, _) = chart("german-scrambling", &["--iterative", "--format=json", sentence], b"");
    assert_eq!(column(&output, "links"), json!([1]));
}
