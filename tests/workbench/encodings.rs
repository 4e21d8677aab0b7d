//! Each kind of file, in each way that it may be saved.

use std::io::Write;

use pretty_assertions::assert_eq;
use unadjoin::Grammar;

use crate::assert_has;
use crate::samples::samples;

fn variants(clean: &str) -> [(&'static str, Vec<u8>); 14] {
    let marked = format!("\u{feff}{clean}");
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(clean.as_bytes()).unwrap();
    [
        ("a byte-order mark", marked.clone().into()),
        ("UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 without a mark", utf16(clean, u16::to_le_bytes)),
        ("Windows-1252", encoding_rs::WINDOWS_1252.encode(clean).0.into()),
        ("Latin-1", clean.chars().map(|c| u8::try_from(c).unwrap_or(b'\'')).collect()),
        ("gzip", gzip.finish().unwrap()),
        ("CRLF", clean.replace('\n', "\r\n").into()),
        ("CR", clean.replace('\n', "\r").into()),
        ("no last line end", clean.trim_end().into()),
        ("blank rows", format!("\n{clean}").replace('\n', "\n \n").replace("\\\n \n", "\\\n").into()),
        ("trailing spaces", clean.replace('\n', " \u{a0}\n").into()),
        ("no-break spaces", clean.replace(' ', "\u{a0}").into()),
        ("decomposed accents", clean.replace('é', "e\u{301}").into()),
    ]
}

#[test]
fn each_way_of_saving_gives_the_result_of_the_clean_file() {
    let (folder, samples) = samples();
    for sample in samples {
        let clean = sample.run(&folder, &sample.text);
        assert_eq!(clean.status, 0, "{}: {}{}", sample.name, clean.text, clean.errors);
        assert!(["accepted", "0 failed", "1.000", "Zoé"].iter().any(|sign| clean.text.contains(sign)));
        for (way, bytes) in variants(&sample.text) {
            let output = sample.run(&folder, bytes);
            let place = format!("{} with {way}: {}", sample.name, output.errors);
            assert_eq!((output.status, &output.text), (0, &clean.text), "{place}");
        }
    }
}

#[test]
fn undecodable_bytes_are_reported_as_that_with_their_line() {
    let (folder, samples) = samples();
    for sample in samples {
        let (first, rest) = sample.text.split_once('\n').unwrap();
        let output =
            sample.run(&folder, [first.as_bytes(), b"\ncaf\xc3\xa9 \xff\n", rest.as_bytes()].concat());
        assert_has(&output.errors, &format!("{}:2: the line has bytes that cannot be decoded", sample.name));
        assert_eq!(output.status, 2, "{}", sample.name);
    }
}

#[test]
fn a_text_given_to_the_library_may_keep_its_byte_order_mark() {
    let text = concat!("\u{feff}", include_str!("../fixtures/head-final.lex"));
    let grammar = Grammar::builder("none").text("marked.lex", text).build().unwrap();
    assert!(grammar.parse("Tom laughed").is_accepted());
}
