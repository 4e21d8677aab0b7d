//! A file's name, its bytes in any encoding, and the other tables of a profile.

#![no_main]

use unadjoin_fuzz::{SMALL, parts, shown, write};

const NAMES: [&str; 6] = ["suite", "csv", "tsv", "json", "jsonl", "item"];

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let [kind, content, relations, links, phenomena] = parts(input);
    let folder = tempfile::tempdir().unwrap();
    let small = write(&folder, "small.lex", SMALL.as_bytes());
    let format = ["text", "json", "junit"][input.len() % 3];
    let test = |files: &[&str]| {
        let options = ["test", "--jobs=1", "--lang=none", "--lexicon", &small, "--format", format];
        shown(unadjoin::cli::run(&[&options, files].concat(), &mut Vec::new()));
    };
    match NAMES.iter().find(|name| name.as_bytes() == kind) {
        Some(&"item") => {
            write(&folder, "relations", relations);
            write(&folder, "item-phenomenon", links);
            write(&folder, "phenomenon", phenomena);
            test(&[&write(&folder, "item", content)]);
        }
        Some(ending) => test(&[&write(&folder, &format!("fuzz.{ending}"), content)]),
        None => {
            let suite = write(&folder, "fixed.suite", b"Tom laughed\n*Tom kissed");
            test(&[&suite, "--compare", &write(&folder, "baseline.json", content)]);
        }
    }
});
