//! LaTeX from `parse` and `chart`.

use std::process::Command;

use crate::{
    Folder, HEAD_FINAL, HEAD_FINAL_SENTENCE, MARKUP, MARKUP_TAG, MARKUP_TAG_SENTENCE, RAISING, assert_has,
    run,
};

#[test]
fn special_characters_are_escaped() {
    assert_has(&run(&["parse", "--format=latex", MARKUP]).text, r"A\&B \textless{}x\_y\textgreater{} 5\%");
}

#[test]
#[ignore = "needs pdflatex, with forest and standalone"]
fn documents_compile() {
    let folder =
        Folder::with("in.txt", [RAISING, "Which book did the old man read?", MARKUP, "é þ 😀"].join("\n"));
    folder.write("g.tag", MARKUP_TAG);
    let commands = [
        vec!["parse", "--file=in.txt"],
        [&["parse", "--view=derived", HEAD_FINAL_SENTENCE][..], &HEAD_FINAL].concat(),
        vec!["chart", "-g", "g.tag", MARKUP_TAG_SENTENCE],
    ];
    for command in commands {
        let code = folder.run(&[&command[..], &["--format=latex"]].concat()).text;
        assert_has(&code, r"\begin{forest}");
        folder.write("trees.tex", code);
        let options =
            ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "-draftmode", "trees.tex"];
        let output = folder.execute(Command::new("pdflatex").args(options));
        assert!(output.status == 0 && !output.text.contains("Missing character"), "{}", output.text);
    }
}
