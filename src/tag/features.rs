//! Feature structures with variables, nesting and atomic disjunction, and their unification.
//!
//! A variable is a value that two paths share. Structures may be cyclic, and every walk is a loop.

use std::sync::LazyLock;

use super::Symbol;

/// A value in a [`Store`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Value(u32);

impl Value {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// What is known about a value.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Content<'a> {
    Any,
    /// One of these atoms.
    Atoms(&'a [Symbol]),
    Structure(&'a [(Symbol, Value)]),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Cell {
    Any,
    /// A sorted range of `Store::atoms`.
    Atoms(u32, u32),
    /// A sorted range of `Store::arcs`.
    Structure(u32, u32),
    Same(Value),
}

/// An arena of values.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Store {
    cells: Vec<Cell>,
    atoms: Vec<Symbol>,
    arcs: Vec<(Symbol, Value)>,
}

/// Some values and all that they reach, in canonical form: equal graphs say the same thing.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct Graph {
    pub(crate) store: Store,
    pub(crate) roots: Vec<Value>,
}

impl Store {
    fn len(&self) -> usize {
        self.cells.len()
    }

    /// The number of values, atoms and arcs: a measure of memory and of work.
    pub(crate) fn size(&self) -> usize {
        self.cells.len() + self.atoms.len() + self.arcs.len()
    }

    pub(crate) fn values(&self) -> impl DoubleEndedIterator<Item = Value> + use<> {
        (0..self.len() as u32).map(Value)
    }

    pub(crate) fn clear(&mut self) {
        self.cells.clear();
        self.atoms.clear();
        self.arcs.clear();
    }

    fn push(&mut self, cell: Cell) -> Value {
        self.cells.push(cell);
        Value(self.cells.len() as u32 - 1)
    }

    /// A new variable.
    pub(crate) fn any(&mut self) -> Value {
        self.push(Cell::Any)
    }

    /// A choice among atoms. With none, nothing is known and the value is a variable.
    pub(crate) fn atoms(&mut self, atoms: impl IntoIterator<Item = Symbol>) -> Value {
        let mut atoms: smallvec::SmallVec<[Symbol; 4]> = atoms.into_iter().collect();
        atoms.sort_unstable();
        atoms.dedup();
        let start = self.atoms.len() as u32;
        self.atoms.extend_from_slice(&atoms);
        self.push(if atoms.is_empty() { Cell::Any } else { Cell::Atoms(start, self.atoms.len() as u32) })
    }

    /// A structure with these features; `None` if a repeated feature's values clash.
    pub(crate) fn structure(&mut self, mut arcs: Vec<(Symbol, Value)>) -> Option<Value> {
        arcs.sort_unstable();
        let mut consistent = true;
        arcs.dedup_by(|a, b| {
            consistent &= a.0 != b.0 || self.unify(a.1, b.1);
            a.0 == b.0
        });
        let start = self.arcs.len() as u32;
        self.arcs.extend_from_slice(&arcs);
        let cell = if arcs.is_empty() { Cell::Any } else { Cell::Structure(start, self.arcs.len() as u32) };
        consistent.then(|| self.push(cell))
    }

    /// A structure with one feature.
    pub(crate) fn pair(&mut self, feature: Symbol, value: Value) -> Value {
        self.arcs.push((feature, value));
        self.push(Cell::Structure(self.arcs.len() as u32 - 1, self.arcs.len() as u32))
    }

    /// The representative of all the values that have been unified with this one.
    pub(crate) fn find(&self, mut value: Value) -> Value {
        while let Cell::Same(next) = self.cells[value.index()] {
            value = next;
        }
        value
    }

    fn find_and_shorten(&mut self, mut value: Value) -> Value {
        let found = self.find(value);
        while let Cell::Same(next) = self.cells[value.index()] {
            self.cells[value.index()] = Cell::Same(found);
            value = next;
        }
        found
    }

    pub(crate) fn content(&self, value: Value) -> Content<'_> {
        match self.cells[self.find(value).index()] {
            Cell::Atoms(start, end) => Content::Atoms(&self.atoms[start as usize..end as usize]),
            Cell::Structure(start, end) => Content::Structure(&self.arcs[start as usize..end as usize]),
            Cell::Any | Cell::Same(_) => Content::Any,
        }
    }

    /// The features of a structure; other values have none.
    pub(crate) fn arcs(&self, value: Value) -> &[(Symbol, Value)] {
        if let Content::Structure(arcs) = self.content(value) { arcs } else { &[] }
    }

    /// The names of a value's atoms, in alphabetical order.
    pub(crate) fn names(&self, value: Value) -> Vec<&'static str> {
        let Content::Atoms(atoms) = self.content(value) else { return Vec::new() };
        let mut names: Vec<_> = atoms.iter().map(|atom| atom.name()).collect();
        names.sort_unstable();
        names
    }

    pub(crate) fn get(&self, value: Value, feature: Symbol) -> Option<Value> {
        let arcs = self.arcs(value);
        arcs.binary_search_by_key(&feature, |arc| arc.0).ok().map(|at| self.find(arcs[at].1))
    }

    /// The value at the end of a path, if the path exists.
    pub(crate) fn follow(&self, value: Value, path: &[Symbol]) -> Option<Value> {
        path.iter().try_fold(self.find(value), |value, &feature| self.get(value, feature))
    }

    /// The value at the end of a path, which is added if need be. `None` if an atom is in the way.
    pub(crate) fn reach(&mut self, value: Value, path: &[Symbol]) -> Option<Value> {
        path.iter().try_fold(value, |value, &feature| {
            self.get(value, feature).or_else(|| {
                let next = self.any();
                let pair = self.pair(feature, next);
                self.unify(value, pair).then_some(next)
            })
        })
    }

    /// Makes two values one. After a failure the values that they reach are of no further use.
    pub(crate) fn unify(&mut self, a: Value, b: Value) -> bool {
        let mut pending: smallvec::SmallVec<[_; 32]> = smallvec::smallvec![(a, b)];
        while let Some((a, b)) = pending.pop() {
            let (a, b) = (self.find_and_shorten(a), self.find_and_shorten(b));
            if a == b {
                continue;
            }
            self.cells[a.index()] = match (self.cells[a.index()], self.cells[b.index()]) {
                (cell, Cell::Any) | (Cell::Any, cell) => cell,
                (Cell::Atoms(a0, a1), Cell::Atoms(b0, b1)) => {
                    let start = self.atoms.len();
                    for at in a0..a1 {
                        let atom = self.atoms[at as usize];
                        if self.atoms[b0 as usize..b1 as usize].binary_search(&atom).is_ok() {
                            self.atoms.push(atom);
                        }
                    }
                    if self.atoms.len() == start {
                        return false;
                    }
                    Cell::Atoms(start as u32, self.atoms.len() as u32)
                }
                (Cell::Structure(mut x, x_end), Cell::Structure(mut y, y_end)) => {
                    let start = self.arcs.len() as u32;
                    while x < x_end && y < y_end {
                        let (left, right) = (self.arcs[x as usize], self.arcs[y as usize]);
                        if left.0 == right.0 {
                            pending.push((left.1, right.1));
                        }
                        self.arcs.push(left.min(right));
                        x += u32::from(left.0 <= right.0);
                        y += u32::from(right.0 <= left.0);
                    }
                    self.arcs.extend_from_within(x as usize..x_end as usize);
                    self.arcs.extend_from_within(y as usize..y_end as usize);
                    Cell::Structure(start, self.arcs.len() as u32)
                }
                _ => return false,
            };
            self.cells[b.index()] = Cell::Same(a);
        }
        true
    }

    /// Reads a node's top and bottom out of `{top=… bot=… …}`. Features outside the two apply to both,
    /// except for `ignored`. `None` on a clash.
    pub(crate) fn sides(&mut self, value: Value, ignored: Option<Symbol>) -> Option<[Option<Value>; 2]> {
        static NAMES: LazyLock<[Symbol; 2]> = LazyLock::new(|| ["top", "bot"].map(Symbol::new));
        let mut both = self.arcs(value).to_vec();
        both.retain(|arc| !NAMES.contains(&arc.0) && Some(arc.0) != ignored);
        let mut sides = NAMES.map(|name| self.get(value, name));
        for side in sides.iter_mut().filter(|_| !both.is_empty()) {
            let common = self.structure(both.clone())?;
            self.unify(*side.get_or_insert(common), common).then_some(())?;
        }
        Some(sides)
    }

    /// Copies out a top and a bottom; an absent one is a variable.
    pub(crate) fn extract_sides(&mut self, sides: [Option<Value>; 2]) -> Graph {
        let roots = sides.map(|side| side.unwrap_or_else(|| self.any()));
        self.extract(&roots)
    }

    /// Unifies two lists value by value, as far as the shorter goes.
    pub(crate) fn unify_all(&mut self, a: &[Value], b: &[Value]) -> bool {
        a.iter().zip(b).all(|(&a, &b)| self.unify(a, b))
    }

    /// Copies another store into this one, and returns the map from its values to their copies.
    pub(crate) fn append(&mut self, other: &Self) -> impl Fn(Value) -> Value + use<> {
        let (cells, atoms, arcs) = (self.len() as u32, self.atoms.len() as u32, self.arcs.len() as u32);
        let moved = move |value: Value| Value(value.0 + cells);
        self.cells.extend(other.cells.iter().map(|&cell| match cell {
            Cell::Any => Cell::Any,
            Cell::Atoms(start, end) => Cell::Atoms(start + atoms, end + atoms),
            Cell::Structure(start, end) => Cell::Structure(start + arcs, end + arcs),
            Cell::Same(value) => Cell::Same(moved(value)),
        }));
        self.atoms.extend_from_slice(&other.atoms);
        self.arcs.extend(other.arcs.iter().map(|&(name, value)| (name, moved(value))));
        moved
    }

    /// Copies a graph into this store and returns its roots here.
    pub(crate) fn load(&mut self, graph: &Graph) -> Vec<Value> {
        graph.roots.iter().copied().map(self.append(&graph.store)).collect()
    }

    /// Copies out what `roots` reach.
    pub(crate) fn extract(&self, roots: &[Value]) -> Graph {
        let mut numbers = vec![u32::MAX; self.len()];
        let mut queue = Vec::with_capacity(2 * roots.len());
        let mut number = |value: Value, queue: &mut Vec<Value>| {
            let value = self.find(value);
            if numbers[value.index()] == u32::MAX {
                numbers[value.index()] = queue.len() as u32;
                queue.push(value);
            }
            Value(numbers[value.index()])
        };
        let roots = roots.iter().map(|&root| number(root, &mut queue)).collect();
        let mut store = Self { cells: Vec::with_capacity(queue.capacity()), ..Self::default() };
        while let Some(&value) = queue.get(store.len()) {
            let cell = match self.content(value) {
                Content::Any => Cell::Any,
                Content::Atoms(atoms) => {
                    store.atoms.extend_from_slice(atoms);
                    Cell::Atoms((store.atoms.len() - atoms.len()) as u32, store.atoms.len() as u32)
                }
                Content::Structure(arcs) => {
                    store.arcs.extend(arcs.iter().map(|&(name, value)| (name, number(value, &mut queue))));
                    Cell::Structure((store.arcs.len() - arcs.len()) as u32, store.arcs.len() as u32)
                }
            };
            store.cells.push(cell);
        }
        Graph { store, roots }
    }

    /// For each value, how many of the roots and of the arcs that they reach lead to it.
    pub(crate) fn references(&self, roots: impl IntoIterator<Item = Value>) -> Vec<u32> {
        let mut counts = vec![0; self.len()];
        let mut pending: Vec<_> = roots.into_iter().collect();
        while let Some(value) = pending.pop() {
            let value = self.find(value);
            counts[value.index()] += 1;
            if counts[value.index()] == 1 {
                pending.extend(self.arcs(value).iter().map(|arc| arc.1));
            }
        }
        counts
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn atoms(store: &mut Store, names: &str) -> Value {
        store.atoms(names.split('|').map(Symbol::new))
    }

    fn pair(store: &mut Store, f: Value, g: Value) -> Value {
        store.structure(vec![(Symbol::new("f"), f), (Symbol::new("g"), g)]).unwrap()
    }

    #[test]
    fn a_variable_carries_a_narrowed_disjunction() {
        let mut store = Store::default();
        let (x, ab, bc) = (store.any(), atoms(&mut store, "a|b"), atoms(&mut store, "b|c"));
        let (shared, apart) = (pair(&mut store, x, x), pair(&mut store, ab, bc));
        assert!(store.unify(shared, apart));
        assert_eq!(store.names(x), ["b"]);
        let c = atoms(&mut store, "c");
        assert!(!store.unify(x, c));
    }

    #[test]
    fn cycles_unify_and_extract_to_one_form() {
        let mut store = Store::default();
        let [a, b] = [(); 2].map(|()| {
            let (x, y) = (store.any(), store.any());
            let cycle = pair(&mut store, x, y);
            assert!(store.unify(x, cycle));
            cycle
        });
        let before = store.extract(&[a]);
        assert!(store.unify(a, b));
        assert_eq!(store.extract(&[b]), before);
    }
}
