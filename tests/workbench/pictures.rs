//! SVG from `parse`, `chart` and the library.

use pretty_assertions::assert_eq;
use roxmltree::Document;

use crate::{Folder, MARKUP, MARKUP_TAG, MARKUP_TAG_SENTENCE, RAISING, assert_has, run};

/// The content of each `text` element, which also shows that the picture is well formed.
fn labels(svg: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    let texts = document.descendants().filter(|node| node.has_tag_name("text"));
    texts
        .map(|text| text.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect())
        .collect()
}

#[test]
fn each_trace_has_an_arrow() {
    let svg = run(&["parse", "--format=svg", "--view=derived", "Who did Harry seem to kiss?"]).text;
    let traces = labels(&svg).into_iter().filter(|label| ["ti", "tj", "tk"].contains(&label.as_str()));
    assert_eq!((traces.count(), svg.matches(r#"class="movement""#).count()), (3, 3));
}

#[test]
fn the_derivation_tree_has_the_addresses_and_the_operations() {
    let svg = run(&["parse", "--format=svg", "--view=derivation", RAISING]).text;
    assert_eq!(labels(&svg), ["α2 kiss", "α1 Harry", "(1)", "β1 seem", "(2)", "α3 Sally", "(2.2.2.2)"]);
    assert_eq!(svg.matches("stroke-dasharray").count(), 2);
}

#[test]
fn the_library_and_the_manual_have_the_picture_of_the_command() {
    let svg = run(&["parse", "--format=svg", "--view=derived", RAISING]).text;
    assert_eq!(unadjoin::Grammar::load("english").unwrap().parse(RAISING).to_svg().unwrap(), svg);
    let svg = run(&["parse", "--format=svg", "--view=derived,elementary", RAISING]).text;
    assert!(
        svg == include_str!("../../docs/raising.svg"),
        "run: unadjoin parse --format svg --view derived,elementary '{RAISING}' > docs/raising.svg"
    );
}

#[test]
fn typed_text_stays_text() {
    let svg = run(&["parse", "--format=svg", &format!("{MARKUP}\u{1}")]).text;
    assert_has(&labels(&svg).join(" "), MARKUP);
}

#[test]
fn a_file_is_one_picture_whatever_is_in_it() {
    let folder = Folder::with("in.txt", b"Harry laughs.\n\xff\0\nHarry likes herself.\n");
    let output = folder.run(&["parse", "--format=svg", "--file=in.txt"]);
    let text = labels(&output.text).join("\n");
    for part in ["Harry laughs.", "in.txt:2:", "*Harry likes herself.", "binding-a"] {
        assert_has(&text, part);
    }
    assert_eq!(output.status, 2);
}

#[test]
fn chart_draws_with_the_same_renderers() {
    let folder = Folder::with("g.tag", MARKUP_TAG);
    let draw =
        |view| labels(&folder.run(&["chart", "-g", "g.tag", "--format=svg", view, MARKUP_TAG_SENTENCE]).text);
    assert_eq!(draw("--view=derived"), ["S&_", "N]", r"{\&", "V,=", "</script>", "x_i", "5%"]);
    assert_eq!(draw("--view=derivation"), ["a<%", "b", "(1)"]);
    assert!(draw("--view=elementary").contains(&"N]↓".to_owned()));
}
