//! Grammars in XMG's XML.

use std::path::Path;

use pretty_assertions::assert_eq;
use unadjoin::chart::Parser;
use unadjoin::tag::Grammar;

use crate::{algorithms, words};

fn read(folder: &Path) -> unadjoin::Result<Grammar> {
    let [trees, lemmas, morphs] = ["grammar.xml", "lemma.xml", "morph.xml"].map(|name| folder.join(name));
    Grammar::read_xmg(&trees, lemmas.exists().then_some((&lemmas, &morphs)), None)
}

fn load(files: &[&str]) -> unadjoin::Result<Grammar> {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in ["grammar.xml", "lemma.xml", "morph.xml"].iter().zip(files) {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    read(folder.path())
}

fn check_count(parser: &Parser, sentence: &str, count: u64) {
    for algorithm in algorithms(parser) {
        let forest = parser.parse(&words(sentence), &algorithm.into()).unwrap();
        assert_eq!(forest.count().to_u64(), Some(count), "{algorithm} on `{sentence}`");
    }
}

const TREES: &str = include_str!("../fixtures/xmg/grammar.xml");
const LEMMAS: &str = include_str!("../fixtures/xmg/lemma.xml");
const MORPHS: &str = include_str!("../fixtures/xmg/morph.xml");

#[test]
fn anchoring_filters_and_equations_work_and_what_is_left_out_is_a_warning() {
    let parser = Parser::new(load(&[TREES, LEMMAS, MORPHS]).unwrap());
    let warnings: Vec<_> =
        parser.grammar().warnings().iter().map(|w| (w.line().unwrap(), w.message())).collect();
    let unknown = "odd is left out: the node type `oval` is unknown";
    assert_eq!(warnings, [(13, unknown), (6, "the family `gone` is not in the grammar")]);
    ["Kim wakes up", "it wakes up"].iter().for_each(|sentence| check_count(&parser, sentence, 1));
    ["dogs wakes up", "ice wakes up", "Kim wakes down", "Kim wakes"]
        .iter()
        .for_each(|s| check_count(&parser, s, 0));
}

#[test]
fn unusable_files_are_refused() {
    let deep = format!(
        "<grammar><entry name='e'><tree><node><narg>{}{}</narg></node></tree></entry></grammar>",
        "<fs><f name='f'>".repeat(50_000),
        "</f></fs>".repeat(50_000)
    );
    let cases: [(&[&str], _); 6] = [
        (&[TREES], "need a lemma file"),
        (&[TREES, MORPHS, LEMMAS], "no `lemma`"),
        (&[LEMMAS], "no `entry`"),
        (&[&TREES[..500]], "malformed XML"),
        (&["<!DOCTYPE g [<!ENTITY a 'b'>]><grammar>&a;</grammar>"], "entity declarations"),
        (&[&deep], "nested more than 100"),
    ];
    for (files, message) in cases {
        let error = load(files).unwrap_err();
        assert!(error.message().contains(message) && error.line().is_some(), "{error}");
    }
}

#[test]
#[ignore = "needs ../shared/tag"]
fn the_public_grammars_give_their_expected_counts() {
    let mut rows = 0;
    for folder in
        std::fs::read_dir("../shared/tag").unwrap().map(|entry| entry.unwrap().path()).filter(|p| p.is_dir())
    {
        let parser = Parser::new(read(&folder).unwrap());
        for row in std::fs::read_to_string(folder.join("expected.tsv")).unwrap().lines().skip(1) {
            let [sentence, start, count] = row.split('\t').collect::<Vec<_>>()[..] else { panic!("{row}") };
            assert_eq!(start, parser.grammar().start());
            check_count(&parser, sentence, count.parse().unwrap());
            rows += 1;
        }
    }
    println!("{rows} rows");
    assert!(rows >= 85);
}
