//! `unadjoin compile`.

use std::process::{Command, Output};

fn run(args: &[&str]) -> Output {
    Command::new(env!("CARGO_BIN_EXE_unadjoin")).args(args).output().unwrap()
}

#[test]
fn chart_reads_what_compile_writes() {
    let folder = tempfile::tempdir().unwrap();
    let grammar = folder.path().join("compiled.tag").display().to_string();
    for (formalism, source, explained, sentence) in [
        ("hpsg", "english.tdl", "shares SLASH with the root", "what Kim wants to give to Sandy"),
        ("cfg", "adverbs.cfg", "rule: VP -> 'adv' VP", "n adv adv v"),
    ] {
        let output =
            run(&["compile", formalism, &format!("examples/grammars/{source}"), "-o", &grammar, "--explain"]);
        assert!(
            output.status.success() && String::from_utf8_lossy(&output.stdout).contains(explained),
            "{output:?}"
        );
        assert!(run(&["chart", "--grammar", &grammar, sentence]).status.success());
    }
}

#[test]
fn a_failure_leaves_the_files_alone() {
    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("g.cfg").display().to_string();
    std::fs::write(&source, "S -> 'a'").unwrap();
    assert_eq!(run(&["compile", "cfg", &source, "-o", &source]).status.code(), Some(2));
    assert_eq!(
        run(&["compile", "hpsg", "examples/grammars/adverbs.cfg", "-o", &source]).status.code(),
        Some(2)
    );
    assert_eq!(std::fs::read_to_string(&source).unwrap(), "S -> 'a'");
}
