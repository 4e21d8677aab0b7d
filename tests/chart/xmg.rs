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

const TREES: &str = r#"<!DOCTYPE grammar SYSTEM "absent.dtd"><grammar>
<entry name="active"><family>verb</family><tree><node type="std"><narg><fs><f name="cat"><sym value="s"/></f></fs></narg>
  <node type="subst" name="subject"><narg><fs>
    <f name="cat"><vAlt><sym value="n"/><sym value="pro"/></vAlt></f>
    <f name="top"><fs><f name="num"><vAlt coref="@N"><sym value="sg"/><sym value="pl"/></vAlt></f></fs></f></fs></narg></node>
  <node type="nadjanc"><narg><fs><f name="cat"><sym value="v"/></f><f name="num"><vAlt coref="@N"/></f></fs></narg></node>
  <node type="lex"/>
  <node type="coanchor" name="particle"><narg><fs><f name="cat"><sym value="p"/></f></fs></narg></node>
</node></tree><interface><fs><f name="voice"><sym value="active"/></f></fs></interface></entry>
<entry name="n"><family>noun</family><tree><node type="anchor"><narg><fs><f name="cat"><sym value="n"/></f></fs></narg></node></tree></entry>
<entry name="it"><family>it</family><tree><node type="nadj"><narg><fs><f name="cat"><sym value="pro"/></f></fs></narg>
  <node type="lex"><narg><fs><f name="lex"><sym value="it"/></f></fs></narg></node></node></tree></entry>
<entry name="odd"><family>odd</family><tree><node type="oval"/></tree></entry>
</grammar>"#;

const LEMMAS: &str = r#"<mcgrammar><lemmas>
<lemma name="wake" cat="v"><anchor tree_id="family[@name=verb]"><coanchor node_id="particle"><lex>up</lex></coanchor>
  <equation type="top" node_id="subject"><fs><f name="alive"><sym value="+"/></f></fs></equation></anchor>
  <anchor tree_id="family[@name=verb]"><coanchor node_id="particle"><lex>down</lex></coanchor>
  <filter><fs><f name="voice"><sym value="passive"/></f></fs></filter></anchor></lemma>
<lemma name="thing" cat="n"><anchor tree_id="family[@name=noun]"/><anchor tree_id="family[@name=gone]"/></lemma>
</lemmas></mcgrammar>"#;

const MORPHS: &str = r#"<mcgrammar><morphs>
<morph lex="wakes"><lemmaref name="wake" cat="v"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref></morph>
<morph lex="Kim"><lemmaref name="thing" cat="n"><fs><f name="num"><sym value="sg"/></f></fs></lemmaref></morph>
<morph lex="dogs"><lemmaref name="thing" cat="n"><fs><f name="num"><sym value="pl"/></f></fs></lemmaref></morph>
<morph lex="ice"><lemmaref name="thing" cat="n"><fs><f name="alive"><sym value="-"/></f></fs></lemmaref></morph>
</morphs></mcgrammar>"#;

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
