//! How the selector features at the root of an auxiliary tree stand to those at its foot (section 3.5).

use super::grammar::Hpsg;
use crate::tag::features::{Store, Value};

/// What follows the elements that a list is known to have.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum End {
    Empty,
    Open,
    /// The foot's and the root's lists go on as one.
    Shared,
}

/// A list without the content of its elements, which keeps the relations finite in number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
struct Shape {
    length: usize,
    end: End,
}

const RAISED: [Shape; 2] = [Shape { length: 0, end: End::Shared }; 2];

/// For each selector feature, its shape at the foot and at the root.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Relation(Vec<[Shape; 2]>);

impl Relation {
    /// All selector features are raised, as in the first phase.
    pub(super) fn raising(hpsg: &Hpsg<'_>) -> Self {
        Self(vec![RAISED; hpsg.features.len()])
    }

    pub(super) fn between(hpsg: &Hpsg<'_>, store: &Store, foot: Value, root: Value) -> Self {
        let shapes = hpsg.features.iter().map(|path| {
            let lists = [foot, root]
                .map(|sign| store.follow(sign, path).map(|v| hpsg.cells(store, v)).unwrap_or_default());
            let shapes = [0, 1].map(|side| {
                let own = &lists[side];
                let shared = own
                    .iter()
                    .position(|&cell| lists[1 - side].contains(&cell) && !hpsg.is_empty(store, cell));
                let end = if own.last().is_some_and(|&end| hpsg.is_empty(store, end)) {
                    End::Empty
                } else {
                    End::Open
                };
                let whole = Shape { length: own.len().saturating_sub(1), end };
                shared.map_or(whole, |length| Shape { length, end: End::Shared })
            });
            if shapes == [Shape { length: 0, end: End::Empty }; 2] { RAISED } else { shapes }
        });
        Self(shapes.collect())
    }

    /// Makes the top of a domination link that stands to `bottom` as the root does to the foot.
    pub(super) fn raise(&self, hpsg: &Hpsg<'_>, store: &mut Store, bottom: Value) -> Option<Value> {
        let top = store.any();
        for (path, shapes) in hpsg.features.iter().zip(&self.0) {
            let shared = store.any();
            for (sign, shape) in [bottom, top].into_iter().zip(shapes) {
                let mut list = store.reach(sign, path)?;
                for _ in 0..shape.length {
                    let cell = hpsg.types.make(store, "cons");
                    store.unify(list, cell).then_some(())?;
                    list = store.reach(list, &[hpsg.rest])?;
                }
                let end = match shape.end {
                    End::Empty => hpsg.types.make(store, "null"),
                    End::Open => continue,
                    End::Shared => shared,
                };
                store.unify(list, end).then_some(())?;
            }
        }
        Some(top)
    }

    /// The features that are not raised, as in `SUBJ <_> below and <> above`.
    pub(super) fn describe(&self, hpsg: &Hpsg<'_>) -> String {
        let list = |Shape { length, end }| {
            let end = match end {
                End::Empty => None,
                End::Open => Some("..."),
                End::Shared => Some("#rest"),
            };
            format!("<{}>", std::iter::repeat_n("_", length).chain(end).collect::<Vec<_>>().join(", "))
        };
        let changed = self.0.iter().enumerate().filter(|(_, shapes)| **shapes != RAISED);
        let parts = changed.map(|(at, s)| {
            format!("{} {} below and {} above", hpsg.feature_name(at), list(s[0]), list(s[1]))
        });
        parts.collect::<Vec<_>>().join(", ")
    }
}
