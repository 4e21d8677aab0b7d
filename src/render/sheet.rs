//! What is shown of one sentence: a caption and its derived, elementary and derivation trees.

use rustc_hash::FxHashMap;

use super::figure::{Figure, Label, Tone};
use super::text::{explanation, shortened};
use crate::derivation::Site;
use crate::parser::Analyses;
use crate::tag::{Kind, Tree};
use crate::{Derivation, ElementaryTree, Parse, Verdict, chart};

/// The most analyses of one sentence that are drawn.
pub(crate) const ANALYSES: usize = 100;

/// A kind of tree.
#[derive(Debug, Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum View {
    /// The whole sentence, with indices and movement
    Derived,
    /// The trees that it is made of
    Elementary,
    /// Which tree was substituted or adjoined into which
    Derivation,
}

impl View {
    pub const ALL: [Self; 3] = [Self::Derived, Self::Elementary, Self::Derivation];

    fn heading(self) -> &'static str {
        match self {
            Self::Derived => "Derived tree",
            Self::Elementary => "Elementary trees",
            Self::Derivation => "Derivation tree",
        }
    }
}

/// Figures that stand side by side.
#[derive(Debug, Default)]
pub(super) struct Panel {
    pub heading: String,
    pub figures: Vec<Figure>,
}

#[derive(Debug, Default)]
pub(crate) struct Sheet {
    pub(super) sentence: String,
    /// What is said in place of trees, or above them.
    pub(super) remarks: Vec<String>,
    pub(super) panels: Vec<Panel>,
}

/// An elementary tree in a derivation.
struct Part {
    figure: Figure,
    /// The part that it goes into, the position of the node in that part's figure, and the node's address.
    host: Option<(usize, usize, String)>,
    adjoins: bool,
}

impl Sheet {
    pub fn new(sentence: &str, remarks: Vec<String>) -> Self {
        Self { sentence: shortened(sentence), remarks, panels: Vec::new() }
    }

    /// With the explanation of a failure, and as yet without trees.
    pub fn of_parse(parse: &Parse) -> Self {
        let star = if parse.verdict == Verdict::Rejected { "*" } else { "" };
        Self::new(&format!("{star}{}", parse.sentence), explanation(parse))
    }

    /// `number` tells several analyses of one sentence apart.
    pub fn add_analysis(&mut self, derivation: &Derivation, views: &[View], number: Option<usize>) {
        if let Some(derived) = Figure::derived(derivation) {
            self.add(derived, &engine_parts(derivation.elementary_trees()), views, number);
        }
    }

    pub fn add_analyses(&mut self, all: &Analyses, views: &[View]) {
        self.remarks.push(all.summary());
        if all.derivations.len() > ANALYSES {
            self.remarks.push(format!("The first {ANALYSES} are drawn."));
        }
        for (at, derivation) in all.derivations.iter().enumerate().take(ANALYSES) {
            self.add_analysis(derivation, views, Some(at + 1));
        }
    }

    pub fn add_chart_derivation(
        &mut self,
        derivation: &chart::Derivation<'_>,
        views: &[View],
        number: Option<usize>,
    ) {
        let uses = derivation.uses();
        let part = |one: &chart::Used| Part {
            figure: Figure { title: one.name.clone(), ..Figure::of_tree(&one.tree, &one.tree) },
            host: one.host.map(|(host, node)| (host, node, uses[host].tree.address(node))),
            adjoins: one.tree.is_auxiliary(),
        };
        let derived = derivation.derived_tree();
        self.add(
            Figure::of_tree(&derived, &derived),
            &uses.iter().map(part).collect::<Vec<_>>(),
            views,
            number,
        );
    }

    fn add(&mut self, derived: Figure, parts: &[Part], views: &[View], number: Option<usize>) {
        for &view in View::ALL.iter().filter(|view| views.contains(view)) {
            let figures = match view {
                View::Derived => vec![derived.clone()],
                View::Elementary => parts.iter().map(|part| part.figure.clone()).collect(),
                View::Derivation => vec![derivation_tree(parts)],
            };
            let heading = match number {
                Some(number) => format!("{} of analysis {number}", view.heading()),
                None if views.len() > 1 => view.heading().to_owned(),
                None => String::new(),
            };
            self.panels.push(Panel { heading, figures });
        }
    }

    /// The number of nodes in its largest figure.
    pub(super) fn largest(&self) -> usize {
        self.panels
            .iter()
            .flat_map(|panel| &panel.figures)
            .map(|figure| figure.nodes.len())
            .max()
            .unwrap_or(0)
    }
}

/// The trees are named as in the literature: α if initial, β if auxiliary.
pub(super) fn elementary(trees: &[ElementaryTree]) -> Vec<Figure> {
    let mut counts = [0, 0];
    let figure = |tree: &ElementaryTree| {
        let kind = usize::from(tree.is_auxiliary());
        counts[kind] += 1;
        let title = format!("{}{} {}", ['α', 'β'][kind], counts[kind], tree.anchor());
        Figure { title: title.trim_end().to_owned(), ..Figure::of_tree(&tree.plain_tree(), &tree.tree()) }
    };
    trees.iter().map(figure).collect()
}

fn engine_parts(trees: &[ElementaryTree]) -> Vec<Part> {
    // Where each address can be substituted at, and where it can be adjoined at.
    let (mut slots, mut sites) = (FxHashMap::default(), FxHashMap::default());
    for (number, tree) in trees.iter().enumerate() {
        for (at, point) in tree.points.iter().enumerate() {
            match point.kind {
                Kind::Substitution => slots.extend([(point.top, (number, at))]),
                Kind::Foot => {}
                _ => sites.extend([point.top, point.bottom].map(|address| (address, (number, at)))),
            }
        }
    }
    let shapes: Vec<Tree> = trees.iter().map(ElementaryTree::plain_tree).collect();
    let part = |(tree, figure): (&ElementaryTree, Figure)| {
        let host = match tree.site {
            Site::Main => None,
            Site::Substituted => tree.points.first().and_then(|root| slots.get(&root.top)),
            Site::Adjoined { at, .. } => sites.get(&at),
        };
        let host = host.map(|&(host, node)| (host, node, shapes[host].address(node)));
        Part { figure, host, adjoins: tree.is_auxiliary() }
    };
    trees.iter().zip(elementary(trees)).map(part).collect()
}

/// A dashed line is a substitution and a solid one an adjunction, at the Gorn address below the name.
fn derivation_tree(parts: &[Part]) -> Figure {
    let mut guests = vec![Vec::new(); parts.len()];
    for (guest, part) in parts.iter().enumerate() {
        part.host.iter().for_each(|&(host, node, _)| guests[host].push((node, guest)));
    }
    let mut figure = Figure::default();
    let mut pending =
        Vec::from_iter(parts.iter().position(|part| part.host.is_none()).map(|root| (root, None)));
    while let Some((at, parent)) = pending.pop() {
        let Part { figure: Figure { title, .. }, host, adjoins } = &parts[at];
        let notes = host.iter().map(|(.., address)| (Tone::Plain, format!("({address})"))).collect();
        let node = figure.push(parent, Label { notes, dashed: !adjoins, ..Label::new(title, Kind::Inner) });
        guests[at].sort_unstable();
        pending.extend(guests[at].iter().rev().map(|&(_, guest)| (guest, Some(node))));
    }
    figure
}
