//! One page, which needs no other file, that steps through parses. Every slide is written out here; the script
//! only chooses which one shows, so no typed text ever reaches it.

use std::fmt::Write;

use super::Xml;
use super::figure::Figure;
use super::licensing::{Change, owed};
use super::sheet::{self, Sheet};
use super::svg::Drawing;
use crate::{OperationKind, Parse, State, Step};

const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("page.js");

fn list(heading: &str, items: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let items: String = items.into_iter().map(|item| format!("<li>{}</li>", Xml(item.as_ref()))).collect();
    let items = if items.is_empty() { r#"<li class="none">none</li>"# } else { &items };
    format!("<h3>{heading}</h3>\n<ul>{items}</ul>\n")
}

fn picture(heading: &str, figures: &[Figure]) -> String {
    if figures.is_empty() {
        return String::new();
    }
    format!("<h3>{}</h3>\n<figure>{}</figure>\n", Xml(heading), Drawing::of_figures(figures).finish(heading))
}

/// `trees` are those of the final analysis. A cut that reanalysis took back is only listed among the operations.
fn step(step: &Step, change: Change<'_>, trees: &[(String, Figure)]) -> String {
    if !step.viable {
        return format!(
            "<div><p class=\"failed\">No analysis is left after “{}”.</p></div>",
            Xml(&step.text)
        );
    }
    let operations = step.operations.as_deref().unwrap_or_default();
    let checked = operations.iter().filter(|operation| operation.kind == OperationKind::Check);
    let cut = checked.filter_map(|check| trees.iter().find(|(brackets, _)| *brackets == check.detail));
    let cut: Vec<_> = cut.map(|(_, figure)| figure.clone()).collect();
    let open = change
        .after
        .nodes
        .iter()
        .flat_map(|node| owed(node).into_iter().map(|line| format!("{} {line}", node.label)));
    [
        "<div>",
        &picture("Working space", &Figure::of_state(change.after, |node| change.notes(node))),
        &picture("Cut off at this word", &cut),
        &format!("</div>\n<aside><p>{}</p>\n", super::text::measures(step)),
        &list("Gives that met a need", change.licences()),
        &list("Still open", open),
        &list("Trace stack", &change.after.trace_stack),
        &list("Operations", operations.iter().map(ToString::to_string)),
        "</aside>",
    ]
    .concat()
}

/// A slide for each word, if the parse has steps, and a last one for the result.
pub(super) fn article(sheet: &Sheet, parse: Option<&Parse>) -> String {
    let steps = parse.and_then(|parse| parse.steps.as_deref()).unwrap_or_default();
    let trees =
        parse.filter(|_| !steps.is_empty()).map_or(&[][..], |parse| parse.derivation.elementary_trees());
    let trees: Vec<_> = trees.iter().map(ToString::to_string).zip(sheet::elementary(trees)).collect();
    let mut page = format!("<article>\n<h2>{}</h2>\n<nav>", Xml(&sheet.sentence));
    steps.iter().for_each(|step| _ = write!(page, "<button>{}</button> ", Xml(&step.text)));
    let result = parse.map_or("result".to_owned(), |parse| parse.verdict.to_string());
    _ = writeln!(page, "<button class=\"result\">{result}</button></nav>");
    let empty = State::default();
    let mut before = &empty;
    for one in steps {
        let after = one.state.as_ref().unwrap_or(&empty);
        _ = writeln!(page, "<section>{}</section>", step(one, Change { before, after }, &trees));
        before = after;
    }
    page += "<section><div>";
    sheet.remarks.iter().for_each(|remark| _ = writeln!(page, "<p>{}</p>", Xml(remark)));
    page.extend(sheet.panels.iter().map(|panel| picture(&panel.heading, &panel.figures)));
    page += "</div>";
    if let Some(parse) = parse.filter(|_| !sheet.panels.is_empty()) {
        _ = write!(page, "<aside>{}</aside>", list("Theta roles", super::text::roles(&parse.derivation)));
    }
    page + "</section>\n</article>\n"
}

pub(super) fn document(title: &str, articles: &str) -> String {
    format!(
        "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n\
        <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
        <meta http-equiv=\"Content-Security-Policy\" \
        content=\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:\">\n\
        <link rel=\"icon\" href=\"data:,\">\n<title>{}</title>\n<style>\n{STYLE}</style>\n</head>\n<body>\n\
        <header><kbd>←</kbd> <kbd>→</kbd> step · <kbd>Home</kbd> <kbd>End</kbd> first word, result · \
        <kbd>p</kbd> <kbd>n</kbd> previous, next sentence <output aria-live=\"polite\"></output></header>\n\
        {articles}<script>\n{SCRIPT}</script>\n</body>\n</html>\n",
        Xml(title)
    )
}
