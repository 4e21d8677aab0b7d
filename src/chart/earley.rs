//! The Earley-type parser (Schabes, Abeillé and Joshi, section 5), with Becker and Rambow's one link
//! counter for V-TAG (their section 4).
//!
//! This file has the predictors and the scanner. The completers are the shared bottom-up rules, which fire
//! only for what was predicted.

use rustc_hash::FxHashSet;

use super::index::Class;
use super::layout::Role;
use super::links::Mark;
use super::rules::{Chart, Control, Key};
use super::table::{Item, Position, Slot, Span};

struct Predictor {
    /// The spots with a dot to their left and above, by position.
    predicted: FxHashSet<(u32, Position)>,
    /// The classes whose trees have been predicted.
    classes: FxHashSet<(Class, Position)>,
    /// For each class, the adjunction sites that have been predicted anywhere so far.
    sites: Vec<Vec<u32>>,
    is_listed: Vec<bool>,
    /// For each class, where its feet have been reached, from left to right.
    feet: Vec<Vec<Position>>,
    pending: Vec<(u32, Position)>,
}

pub(super) fn run(chart: &mut Chart<'_>) {
    let selection = chart.selection;
    let Some(start) = selection.start else { return };
    let mut predictor = Predictor {
        predicted: FxHashSet::default(),
        classes: FxHashSet::default(),
        sites: vec![Vec::new(); selection.roots.len()],
        is_listed: vec![false; selection.spots.len()],
        feet: vec![Vec::new(); selection.roots.len()],
        pending: Vec::new(),
    };
    predictor.predict_class(chart, start, Position::at(0));
    predictor.drain(chart);
    while let Some((id, item)) = chart.pop() {
        chart.complete(&mut predictor, id, item);
    }
}

impl Control for Predictor {
    fn listed_at(at: Position) -> Position {
        at
    }

    fn wants(&self, spot: u32, (start, end): Span) -> bool {
        // The predictions at the current position are not all in yet.
        start.index == end.index || self.predicted.contains(&(spot, start))
    }

    fn expect(&mut self, chart: &mut Chart<'_>, spot: u32, at: Position) {
        self.pending.push((spot, at));
        self.drain(chart);
    }
}

impl Predictor {
    fn drain(&mut self, chart: &mut Chart<'_>) {
        while let Some((spot, at)) = self.pending.pop() {
            if u32::from(at.index) > chart.selection.spot(spot).latest || chart.table.is_full() {
                chart.table.discarded += 1;
            } else if self.predicted.insert((spot, at)) {
                chart.table.predictions += 1;
                self.predict(chart, spot, at);
            }
        }
    }

    fn predict(&mut self, chart: &mut Chart<'_>, number: u32, at: Position) {
        let spot = chart.selection.spot(number);
        match (spot.role, spot.takes) {
            (Role::Scan { .. }, _) => chart.scan(number, at),
            (Role::Empty, _) => chart.table.assume(Item::new(Slot::Top(number), at, at)),
            (Role::Mark(mark), _) => pass_mark(chart, number, mark, at),
            (Role::Substitution, None) => {}
            (Role::Substitution, Some(class)) => {
                chart.lists.push(Key::Slots(class, at), number);
                chart.each(Key::Initial(class, at), |chart, tree| chart.substitute(number, tree));
                self.predict_class(chart, class, at);
            }
            (Role::Foot, _) => self.reach_foot(chart, number, at),
            (Role::Inner, takes) => {
                self.pending.extend((!spot.obligatory).then_some((number + 1, at)));
                let Some(class) = takes else { return };
                self.predict_class(chart, class, at);
                if !std::mem::replace(&mut self.is_listed[number as usize], true) {
                    self.sites[class as usize].push(number);
                    let here =
                        self.feet[class as usize].iter().rev().take_while(|foot| foot.index == at.index);
                    self.pending.extend(here.map(|&foot| (number + 1, foot)));
                }
            }
        }
    }

    /// The left predictor and the substitution predictor.
    fn predict_class(&mut self, chart: &Chart<'_>, class: Class, at: Position) {
        if self.classes.insert((class, at)) {
            self.pending.extend(chart.selection.roots[class as usize].iter().map(|&root| (root, at)));
        }
    }

    /// The left completer: go on under every site where the foot's tree may have been adjoined.
    fn reach_foot(&mut self, chart: &mut Chart<'_>, foot: u32, at: Position) {
        for &class in &chart.selection.instance_at(foot).classes.member_of {
            if chart.lists.push(Key::Feet(class, at), foot) {
                self.feet[class as usize].push(at);
                self.pending.extend(self.sites[class as usize].iter().map(|&site| (site + 1, at)));
            }
            chart.each(Key::Holes(class, at), |chart, site| chart.span_foot(foot, site));
        }
    }
}

/// Every foot above the dot has been seen, so a required top is fulfilled at once or never.
fn pass_mark(chart: &mut Chart<'_>, spot: u32, mark: Mark, at: Position) {
    // A count that only keeps a set whole says nothing of what is to come, so it goes bottom-up as in CKY.
    if !chart.counters.is_dominance(mark.link) {
        if let Some(links) = chart.counters.with(0, mark) {
            chart.table.assume(Item { links, ..Item::new(Slot::Top(spot), at, at) });
        }
        return;
    }
    if mark.tops > 0 && chart.counters.bottoms(at.counter, mark.link) == 0 {
        return;
    }
    if let Some(counter) =
        chart.counters.with(at.counter, Mark { bottoms: mark.bottoms - mark.tops, tops: 0, ..mark })
    {
        chart.table.assume(Item::new(Slot::Top(spot), at, Position { counter, ..at }));
    }
}
