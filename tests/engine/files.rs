//! Sentences and suites as people save and type them.

use std::io::Write;

use pretty_assertions::assert_eq;

use crate::{ENGLISH, Run, run};

fn test(name: &str, content: impl AsRef<[u8]>) -> Run {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join(name), content).unwrap();
    run(&["test", "--format", "json", folder.path().join(name).to_str().unwrap()], "")
}

/// The good, bad and marginal sentences, and the failures.
fn counts(run: &Run) -> [u64; 4] {
    ["good", "bad", "marginal", "failed"].map(|key| run.json()[0]["counts"][key].as_u64().unwrap())
}

#[test]
fn every_encoding_gives_the_result_of_the_clean_file() {
    let clean = "José didn’t leave the café.\nThey laughs.\n";
    let utf16 = |bytes: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{clean}").encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let expected = run(&["parse", "--format", "verdict"], clean).out;
    assert!(expected.starts_with("accepted"));
    for variant in [
        format!("\u{feff}{clean}").into_bytes(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        encoding_rs::WINDOWS_1252.encode(clean).0.into_owned(),
        clean.replace('\n', " \u{a0}\r\n\r\n").into_bytes(),
        clean.replace('\n', "\r").into_bytes(),
        clean.replace('é', "e\u{301}").into_bytes(),
    ] {
        assert_eq!(run(&["parse", "--format", "verdict"], variant).out, expected);
    }
}

#[test]
fn a_line_that_cannot_be_read_is_named_and_loses_no_other() {
    for (line, cause) in
        [(b"caf\xc3\xa9 \xff".to_vec(), "cannot be decoded"), (vec![b'a'; 5 << 20], "longer than")]
    {
        let run =
            run(&["parse", "--format", "verdict"], [b"Kim left.\n", &line[..], b"\nLee left.\n"].concat());
        let verdicts: Vec<_> = run.out.lines().map(|line| line.split('\t').next().unwrap()).collect();
        assert_eq!((run.status, verdicts), (2, vec!["accepted", "undecided", "accepted"]));
        assert!(run.err.contains("standard input:2:") && run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn sentences_may_be_typed_in_many_ways() {
    for sentence in [
        "We don’t know the boys’ teacher.",
        "Wait ’til Monday.",
        "“Harry laughs.”",
        "We do n't know .",
        "HARRY SEEMED TO KISS SALLY",
        "i think john left",
        "Bill gave Mark the bill.",
        "Pound wrote poems.",
        "Dr. Lee paid $1,200.50 on March 3rd.",
        "My ex-husband visited New York.",
    ] {
        assert!(ENGLISH.parse(sentence).is_accepted(), "{sentence}");
    }
}

#[test]
fn the_way_of_typing_changes_neither_roles_nor_violations() {
    let gist = |sentence| {
        let parse = ENGLISH.parse(sentence);
        let principles: Vec<_> = parse.violations.iter().map(|violation| &violation.principle).collect();
        format!("{} {principles:?} {:?}", parse.verdict, parse.derivation.roles()).to_lowercase()
    };
    for (typed, plain) in [
        ("They don’t know the boys’ teacher.", "They don't know the boys' teacher."),
        ("He don’t know her.", "He don't know her."),
        ("He do n't know her .", "He don't know her."),
        ("We do n't know her .", "We don't know her."),
        ("“Harry kissed Sally.”", "Harry kissed Sally."),
        ("‘Harry kissed Sally.’", "Harry kissed Sally."),
        ("'Harry kissed Sally'", "Harry kissed Sally."),
        ("\"They laughs.\"", "They laughs."),
        ("HARRY SEEMED TO KISS SALLY", "Harry seemed to kiss Sally"),
        ("THEY LAUGHS", "They laughs"),
    ] {
        assert_eq!(gist(typed), gist(plain), "{typed}");
    }
}

#[test]
fn a_name_may_also_be_a_common_word() {
    for name in ["Bill", "Mark", "Pound"] {
        let roles = ENGLISH.parse(&format!("{name} saw the bill.")).derivation.roles();
        assert!(roles.iter().any(|role| role.predicate == "saw" && role.argument.as_deref() == Some(name)));
        assert!(ENGLISH.parse(&format!("They {} them.", name.to_lowercase())).is_accepted(), "{name}");
    }
    assert!(ENGLISH.parse("Mark the bill.").is_accepted());
}

#[test]
fn suites_may_be_typed_as_in_a_paper() {
    let suite = "# Agreement\n(12a) Kim laughs. | laughs:Kim\n(12) b. *They laughs. | agreement\n\n13. ??Kim laughs it.\n#Ideas sleep.\n";
    assert_eq!(counts(&test("paper.txt", suite)), [1, 1, 2, 0]);
    assert_eq!(
        counts(&test("wrong.suite", "*Kim laughs.\n*They laughs. | ecp\nKim laughs. | laughs:Lee")),
        [1, 2, 0, 3]
    );
    assert_eq!(test("known.suite", "*Kim laughs. | known: a test").status, 0);
    assert_eq!(test("stale.suite", "Kim laughs. | known: a test").status, 1);
}

#[test]
fn each_kind_of_example_number_and_mark_is_read() {
    for number in
        ["(12a)", "(12) a.", "12.", "12a)", "b.", "(iv)", "(3.12)", "(3-12b)", "(12a’)", "(1)\t", "1.\tb.\t"]
    {
        let marks = ["", "*", "* ", "?*", "?", "??", "#", "%"];
        let line = |mark: &str| {
            format!("{number} {mark}{} laughs. # a note\n", if mark.contains('*') { "They" } else { "Kim" })
        };
        assert_eq!(counts(&test("paper.suite", marks.map(line).concat())), [1, 3, 4, 0], "{number}");
    }
}

#[test]
fn suites_may_come_from_a_spreadsheet() {
    let with_title =
        "My judgments;\nSentence;Grammatical\n\"Kim, who left, laughs.\";yes\nThey laughs.;no\n;\n";
    assert_eq!(counts(&test("sheet.csv", with_title)), [1, 1, 0, 0]);
    for (name, content) in [
        ("sheet.tsv", "Kim often laughs.\t1\nThey laughs.\t0\n"),
        ("titled.tsv", "My own judgments\t\nKim often laughs.\t1\nThey laughs.\t0\n"),
        ("marks.csv", "Kim often laughs.;\nThey laughs.;*\n"),
        ("numbered.csv", "1,Kim often laughs.,yes\n2,They laughs.,no\n"),
        ("numbered.tsv", "1\tKim often laughs.\n2\t*They laughs.\n"),
        ("tabs.txt", "Kim often laughs.\t1\nThey laughs.\t0\n"),
        ("quoted.txt", "\"True\"\t\"Kim laughs\"\n\"False\"\t\"They laughs\"\n"),
        ("noted.tsv", "TRUE\tKim often laughs.\t(A)\nFALSE\tThey laughs.\t(B)\n"),
        ("capitals.txt", "TRUE\tKim laughs\nFALSE\tThey laughs\n"),
    ] {
        assert_eq!(counts(&test(name, content)), [1, 1, 0, 0], "{name}");
    }
}

#[test]
fn a_row_that_is_unclear_is_named_and_changes_no_other() {
    for (last, cause) in [
        ("Lee laughs.\t#N/A\n", "sheet.tsv:3: `#N/A` is no judgment"),
        ("\"Lee laughs.\t1\nLee left.\t1\n", "sheet.tsv:3: the sentence runs over several lines"),
    ] {
        let run = test("sheet.tsv", format!("Kim often laughs.\t1\nThey laughs.\t0\n{last}"));
        assert_eq!((run.status, counts(&run)), (2, [1, 1, 0, 0]));
        assert!(run.err.contains(cause), "{}", run.err);
    }
}

#[test]
fn published_formats_are_read_as_they_are() {
    let pairs = [
        test(
            "pairs.jsonl",
            r#"{"sentence_good": "Kim laughs.", "sentence_bad": "They laughs.", "UID": "x"}"#,
        ),
        test("pairs.txt", "True\tKim laughs\nFalse\tThey laughs\n"),
    ];
    for run in pairs {
        assert_eq!(run.json()[0]["scores"]["forced_choice"], 1.0);
    }
    assert_eq!(
        test("cola.tsv", "a\t1\t\tKim laughs.\na\t0\t*\tThey laughs.\n").json()[0]["scores"]["matthews"],
        1.0
    );

    let profile = tempfile::tempdir().unwrap();
    std::fs::write(
        profile.path().join("relations"),
        "item:\n  i-id :integer\n  i-input :string\n  i-wf :integer\n",
    )
    .unwrap();
    let file = std::fs::File::create(profile.path().join("item.gz")).unwrap();
    flate2::write::GzEncoder::new(file, flate2::Compression::fast())
        .write_all(b"1@Kim laughs.@1\n2@They laughs.@0\n")
        .unwrap();
    assert_eq!(
        counts(&run(&["test", "--format", "json", profile.path().to_str().unwrap()], "")),
        [1, 1, 0, 0]
    );
}

#[test]
fn a_file_in_an_unknown_format_is_an_error() {
    for (name, content) in
        [("data.json", "{\"a\": 1}"), ("page.html", "<p>Kim laughs.</p>"), ("empty.suite", "# nothing\n")]
    {
        let run = test(name, content);
        assert_eq!((run.status, run.out.as_str()), (2, ""));
        assert!(run.err.contains(name), "{}", run.err);
    }
}
