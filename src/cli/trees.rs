//! What `parse` and `test` can do with the elementary trees of a run: cross-check them, and export them.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::{Mutex, PoisonError};

use crate::tag::{Kind, Tree, write};
use crate::{CrossCheck, Error, Parse, Result};

/// The start category of an exported grammar whose sentences have several.
const START: &str = "Start";

#[derive(clap::Args)]
pub(super) struct TreeOptions {
    /// Verify each accepted analysis with the chart parser
    #[arg(long)]
    cross_check: bool,
    /// Write the elementary trees of all accepted sentences as a grammar that `chart` reads
    #[arg(long, value_name = "FILE")]
    export_tag: Option<PathBuf>,
    #[arg(skip)]
    gathered: Mutex<Gathered>,
}

#[derive(Default)]
struct Gathered {
    checked: usize,
    failed: usize,
    /// By their notation, so that the file does not depend on the order in which threads finish.
    trees: BTreeMap<String, Tree>,
    roots: BTreeSet<String>,
}

impl TreeOptions {
    pub fn are_wanted(&self) -> bool {
        self.cross_check || self.export_tag.is_some()
    }

    /// Passes a parse through, with its cross-check. A disagreement goes to standard error in full.
    pub fn take(&self, mut parse: Parse) -> Parse {
        if !self.are_wanted() || !parse.is_accepted() {
            return parse;
        }
        let result = self.cross_check.then(|| parse.derivation.cross_check()).flatten();
        let trouble = match &result {
            Some(Ok(CrossCheck::Disagrees(sides))) => {
                Some(format!("disagrees on: {}\n  {sides}", parse.sentence))
            }
            Some(Err(error)) => Some(format!("could not be done for: {}\n  {error}", parse.sentence)),
            _ => None,
        };
        let mut gathered = self.gathered.lock().unwrap_or_else(PoisonError::into_inner);
        gathered.checked += usize::from(result.is_some());
        if let Some(trouble) = trouble {
            gathered.failed += 1;
            _ = writeln!(io::stderr(), "the cross-check {trouble}");
        }
        if self.export_tag.is_some() {
            let trees = parse.derivation.elementary_trees().iter().map(|tree| tree.plain_tree());
            gathered.trees.extend(trees.map(|tree| (format!("{tree:#}"), tree)));
            gathered.roots.extend(parse.derivation.plain_tree().map(|tree| tree.root().label().to_owned()));
        }
        parse.cross_check = result.and_then(Result::ok);
        parse
    }

    /// Writes the grammar. Returns whether every cross-check agreed.
    pub fn finish(&self) -> Result<bool> {
        let Gathered { checked, failed, trees, roots } =
            &*self.gathered.lock().unwrap_or_else(PoisonError::into_inner);
        if *checked > 1 {
            _ = writeln!(
                io::stderr(),
                "cross-check: {} of {checked} accepted sentences agree",
                checked - failed
            );
        }
        if let Some(path) = &self.export_tag {
            let start = match roots.first() {
                None => return Err(Error::new("no sentence was accepted, so there are no trees to export")),
                Some(only) if roots.len() == 1 => only,
                Some(_) => START,
            };
            let above = |root: &String| {
                let mut tree = Tree::new(START, Kind::Inner);
                tree.push(Tree::ROOT, root, Kind::Substitution);
                tree
            };
            let starts: Vec<_> = roots.iter().filter(|_| start == START).map(above).collect();
            let text = write::trees(starts.iter().chain(trees.values()), start);
            std::fs::write(path, text)
                .map_err(|why| Error::new(format!("cannot write {}: {why}", path.display())))?;
        }
        Ok(*failed == 0)
    }
}
