//! The CKY parser, O(n⁶) for TAG, with Becker and Rambow's two link counters for V-TAG (their section 3).

use super::layout::Role;
use super::rules::{Chart, Control, Key};
use super::table::{Item, Position, Slot};

/// No prediction: every leaf is tried at every position.
pub(super) struct BottomUp;

impl Control for BottomUp {}

pub(super) fn run(chart: &mut Chart<'_>) {
    (0..chart.selection.spots.len() as u32).for_each(|spot| seed(chart, spot));
    while let Some((id, item)) = chart.pop() {
        chart.complete(&mut BottomUp, id, item);
    }
}

/// Adds a leaf's axioms, or lists it to wait for the trees that fill it.
pub(super) fn seed(chart: &mut Chart<'_>, number: u32) {
    let (spot, anywhere) = (chart.selection.spot(number), Position::default());
    match spot.role {
        _ if chart.table.is_full() => {}
        Role::Inner => {}
        Role::Scan { .. } => {
            chart.table.discarded += chart.tokens.len() / 16;
            (0..chart.tokens.len()).for_each(|at| chart.scan(number, Position::at(at)));
        }
        Role::Empty => seed_silent(chart, number, 0),
        Role::Mark(mark) => {
            if let Some(links) = chart.counters.with(0, mark) {
                seed_silent(chart, number, links);
            }
        }
        Role::Substitution => {
            if let Some(class) = spot.takes {
                chart.lists.push(Key::Slots(class, anywhere), number);
            }
        }
        Role::Foot => {
            for &class in &chart.selection.instance_at(number).classes.member_of {
                chart.lists.push(Key::Feet(class, anywhere), number);
            }
        }
    }
}

/// Lets a leaf span nothing at every position.
pub(super) fn seed_silent(chart: &mut Chart<'_>, spot: u32, links: super::links::Counter) {
    for at in (0..=chart.tokens.len()).map(Position::at) {
        chart.table.assume(Item { links, ..Item::new(Slot::Top(spot), at, at) });
    }
}
