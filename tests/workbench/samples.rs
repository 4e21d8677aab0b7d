//! A small file in each format that is read, with a command that shows what was read.

use std::fs;
use std::path::Path;

use crate::{Folder, Output};

const SMALL: &str = "--lang=none --lexicon=head-final.lex --jobs=1";
const XMG: &str = "chart --grammar=grammar.xml --lemmas=lemma.xml --morphs=morph.xml --file=woken.txt";

pub struct Sample {
    pub name: &'static str,
    pub text: String,
    command: String,
}

/// The files by name. Names have an accent, so that encodings differ, and all else fits in Windows-1252.
fn files() -> Vec<(String, String)> {
    let mut files = Vec::from(
        [
            ("sentences.txt", "Tom Ann kissed\nTom kissed\n"),
            ("initial.txt", "Tom kissed Ann\n"),
            (
                "initial.par",
                "# Tom’s order\nhead-direction = initial\nfeature sort = Tom\nalias one = Tom|human\n",
            ),
            (
                "asked.txt",
                "Who did Kim see yet\nKim's old dog was seen by Lee and 3\nKim tried to stop Lee\n",
            ),
            ("woken.txt", "Kim wakes up\n"),
            ("seen.txt", "John saw that Mary left\n"),
        ]
        .map(|(name, text)| (name.to_owned(), text.to_owned())),
    );
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    for path in ["tests/fixtures", "examples/grammars/lexicalised.tag"] {
        let entries = walkdir::WalkDir::new(root.join(path)).into_iter().map(Result::unwrap);
        files.extend(entries.filter(|entry| entry.file_type().is_file()).map(|entry| {
            (entry.file_name().to_str().unwrap().to_owned(), fs::read_to_string(entry.path()).unwrap())
        }));
    }
    for (_, text) in &mut files {
        *text = ["Tom", "Kim", "John"].iter().fold(text.clone(), |text, name| text.replace(name, "Zoé"));
        *text = text.replace('↓', "!").replace('◇', "<>").replace('ε', "t~");
    }
    files
}

/// A folder with all the files, and the samples among them.
pub fn samples() -> (Folder, Vec<Sample>) {
    let folder = Folder::new();
    files().iter().for_each(|(name, text)| folder.write(name, text));
    let suites = [
        "paper.suite",
        "sheet.csv",
        "bare.tsv",
        "cola.tsv",
        "clams.txt",
        "blimp.jsonl",
        "syntaxgym.json",
        "item",
    ];
    let others = [
        ("relations", format!("test {SMALL} item")),
        ("baseline.json", format!("test {SMALL} clams.txt --compare=baseline.json")),
        ("sentences.txt", format!("parse {SMALL} --file=sentences.txt")),
        ("head-final.lex", format!("parse {SMALL} --file=sentences.txt")),
        ("initial.par", format!("parse {SMALL} --lexicon=initial.par --file=initial.txt")),
        (
            "every-statement.lex",
            "parse --lang=none --lexicon=every-statement.lex --file=asked.txt".to_owned(),
        ),
        ("lexicalised.tag", "chart --grammar=lexicalised.tag --file=seen.txt".to_owned()),
        ("grammar.xml", XMG.to_owned()),
        ("lemma.xml", XMG.to_owned()),
        ("morph.xml", XMG.to_owned()),
        ("pets.cfg", "compile cfg pets.cfg".to_owned()),
        ("small.tdl", "compile hpsg small.tdl".to_owned()),
    ];
    let all = suites.map(|name| (name, format!("test {SMALL} {name}"))).into_iter().chain(others);
    let samples = all.map(|(name, command)| Sample { name, text: folder.read(name), command }).collect();
    (folder, samples)
}

impl Sample {
    /// Runs its command with other bytes in its place.
    pub fn run(&self, folder: &Folder, content: impl AsRef<[u8]>) -> Output {
        folder.write(self.name, content);
        let output = folder.run(&self.command.split(' ').collect::<Vec<_>>());
        folder.write(self.name, &self.text);
        output
    }
}
