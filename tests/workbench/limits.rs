//! The stated limits on input: what is within one is read, and what is past it is refused by name.

use std::io::Write;
use std::process::{Command, Stdio};

use pretty_assertions::assert_eq;
use unadjoin::chart::{Options, Parser};
use unadjoin::{Grammar, Verdict, compile, tag};

use crate::{BINARY, Folder, RAISING, assert_has, each};

const SMALL: &str = include_str!("../fixtures/head-final.lex");

fn lexicon(text: &str) -> unadjoin::Result<Grammar> {
    Grammar::builder("none").text("small.lex", SMALL).text("mine.lex", text).build()
}

/// Reads something of the largest size, and of the next.
#[track_caller]
fn check<T>(most: usize, message: &str, read: impl Fn(usize) -> unadjoin::Result<T>) {
    assert_eq!(read(most).err(), None);
    let error = read(most + 1).err().expect(message);
    assert!(error.message().contains(message) && error.line().is_some(), "{error}");
}

#[test]
fn lexicons_and_parameters() {
    let chain = |kind, length: usize| {
        let links = each(length - 1, |n| format!("{kind} c{n} = c{}\n", n + 1));
        lexicon(&format!("{links}{kind} c{} = V", length - 1))
    };
    check(64, "more than 64 classes", |length| chain("class", length));
    check(64, "more than 64 phrases", |others| chain("phrase", others + 1));
    check(6, "at most 6 gives", |n| lexicon(&format!("verb <; {}>: go", "theme:D ".repeat(n))));
    check(256, "256 combinations", |n| lexicon(&format!("verb <; theme:{}>: go", vec!["D"; n].join("|"))));
    check(8, "at most 8 words", |n| lexicon(&format!("D: \"{}\"", vec!["so"; n].join(" "))));
    check(6, "at most 6 morphemes", |n| lexicon(&format!("{}: go", vec!["V"; n].join(" + "))));
    let values = |count| each(count, |n| format!(" v{n}"));
    check(32, "1 to 32 values", |n| lexicon(&format!("feature f ={}", values(n))));
    // The universal file has eight values of `agr` and one context, and the root is a silent head.
    check(16, "at most 16 values", |n| lexicon(&format!("feature agr ={}", values(n - 8))));
    check(16, "at most 16 contexts", |n| lexicon(&format!("contexts ={}", values(n - 1))));
    check(64, "at most 64 silent heads", |n| lexicon(&each(n - 1, |n| format!("silent s{n} = Adv\n"))));
    for (text, message) in [
        (each(128, |n| format!("feature f{n} = v{n}\n")), "more than 256 bits"),
        (format!("feature sort ={}", values(32)), "1 to 32 values"),
        ("class a = b\nclass b = a".to_owned(), "inherits from itself"),
        ("phrase a = b\nphrase b = a".to_owned(), "is defined by itself"),
    ] {
        let error = lexicon(&text).unwrap_err();
        assert!(error.message().contains(message) && error.file() == Some("mine.lex"), "{error}");
    }
}

#[test]
fn a_word_past_the_limit_is_unknown() {
    let grammar = lexicon("guess D[name 3sg]: \"a+\"").unwrap();
    let verdict = |length| grammar.parse(&format!("{} laughed", "a".repeat(length))).verdict;
    assert_eq!([256, 257].map(verdict), [Verdict::Accepted, Verdict::Undecided]);
}

#[test]
fn there_are_eight_referential_indices() {
    let grammar = lexicon("").unwrap();
    let is_index = |index| grammar.parse(&format!("Tom_{index} laughed")).is_accepted();
    assert_eq!("hijklm012345".chars().filter(|&index| is_index(index)).collect::<String>(), "ijkl1234");
}

#[test]
fn a_long_line_of_a_suite_loses_no_other() {
    let line = |length: usize| format!("#{}\n", " ".repeat(length - 1));
    let folder = Folder::with("a.suite", [line(4 << 20), line((4 << 20) + 1), RAISING.to_owned()].concat());
    let output = folder.run(&["test", "a.suite"]);
    assert_has(&output.text, "1 passed");
    assert!(output.errors.starts_with("error: a.suite:2: the line is longer than 4 MB"), "{}", output.errors);
    assert_eq!(output.status, 2);
}

#[test]
fn a_file_that_unpacks_past_the_limit_is_refused() {
    let mut megabyte = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    megabyte.write_all(format!("{:1023}\n", "").repeat(1024).as_bytes()).unwrap();
    let folder = Folder::with("huge.lex", megabyte.finish().unwrap().repeat(129));
    let output = folder.run(&["parse", "--lexicon=huge.lex", RAISING]);
    assert_eq!((output.status, output.errors.as_str()), (2, "error: huge.lex is larger than 128 MB\n"));
}

#[test]
fn tag_files() {
    let read = |text: String| tag::Grammar::from_text("g.tag", &format!("start S {text}"));
    // The braces of the node itself are not nested in any.
    check(100, "nested more than 100", |n| {
        read(format!("tree t [S{}a{} a]", "{f=".repeat(n + 1), "}".repeat(n + 1)))
    });
    check(256, "at most 256 combinations", |count| {
        let atoms = each(count - 1, |n| format!("|v{n}"));
        read(format!("set s {{ tree a [S{{f=?x&v{atoms}}} a] tree b [S{{f=?x}} S* b] }}"))
    });
    let parser = Parser::new(read("tree t [S a]".to_owned()).unwrap());
    let parse =
        |length| parser.parse(&vec!["b"; length], &Options::default()).map(|forest| forest.is_accepted());
    assert_eq!(parse(60_000), Ok(false));
    assert_has(parse(60_001).unwrap_err().message(), "at most 60000 tokens");
}

#[test]
fn too_many_combinations_of_open_links_are_refused() {
    let trees = each(17, |n| format!("tree e{n} [S S*] link e{n} dominates w\n"));
    let text = format!("start S tree t [S a] set s {{ tree w [S S* b] {trees} }}");
    let parser = Parser::new(tag::Grammar::from_text("g.tag", &text).unwrap());
    let error = parser.parse(&["a", "b"], &Options::default()).err().unwrap();
    assert_has(error.message(), "more than 65535 combinations");
}

#[test]
fn xmg_files() {
    let folder = Folder::new();
    let grammar = |kind: &str, categories: &str| {
        let category = format!("<f name='cat'><vAlt><sym value='s'/>{categories}</vAlt></f>");
        let node = format!("<node type='{kind}'><narg><fs>{category}</fs></narg></node>");
        folder
            .write("g.xml", format!("<g><entry name='e'><family>f</family><tree>{node}</tree></entry></g>"));
        folder.path("g.xml")
    };
    check(256, "more than 256 combinations", |count| {
        tag::Grammar::read_xmg(
            &grammar("std", &each(count - 1, |n| format!("<sym value='c{n}'/>"))),
            None,
            None,
        )
    });
    let anchors = "<anchor tree_id='family[@name=f]'/>".repeat(2_500);
    folder.write("l.xml", format!("<lemma name='a' cat='s'>{anchors}</lemma>"));
    folder.write("m.xml", format!("<morph lex='a'>{}</morph>", "<lemmaref name='a' cat='s'/>".repeat(2_001)));
    let (lemmas, morphs) = (folder.path("l.xml"), folder.path("m.xml"));
    let error = tag::Grammar::read_xmg(&grammar("anchor", ""), Some((&lemmas, &morphs)), None).unwrap_err();
    assert_has(&error.to_string(), "m.xml:1:1: more than 5000000 readings");
}

#[test]
fn tdl_files() {
    check(500, "over 500 ancestors", |count| {
        let types = each(count - 1, |n| format!("t{} := t{n}.\n", n + 1));
        compile::hpsg("g.tdl", &format!("{}t0 := *top*.\n{types}", include_str!("../fixtures/small.tdl")))
    });
}

#[test]
fn a_closed_pipe_ends_each_command_quietly() {
    let folder = Folder::with("in.txt", format!("{RAISING}\n").repeat(100));
    folder.write("g.tag", "start S tree t [S a]");
    folder.write("g.cfg", "S -> 'a'");
    for command in [
        "parse Harry laughs",
        "parse --file=in.txt",
        "parse --file=in.txt --format=json",
        "parse --file=in.txt --format=csv",
        "parse --file=in.txt --format=html",
        "feed",
        "test in.txt",
        "test in.txt --format=json",
        "test in.txt --format=junit",
        "lexicon seem",
        "chart --grammar=g.tag --file=in.txt",
        "compile cfg g.cfg",
        "completions bash",
    ] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let input = Stdio::from(std::fs::File::open(folder.path("in.txt")).unwrap());
        let mut run = Command::new(BINARY);
        let output =
            run.args(command.split(' ')).current_dir(&folder.0).stdin(input).stdout(writer).output().unwrap();
        assert_eq!(
            (output.status.code(), &*String::from_utf8_lossy(&output.stderr)),
            (Some(0), ""),
            "{command}"
        );
    }
}
