//! Hands an analysis to the chart parsers, which share nothing with the engine but the tree type.

use std::fmt;

use crate::chart::{Algorithm, Options, Parser};
use crate::tag::{Grammar, Tree};
use crate::{Derivation, ElementaryTree, Result};

/// What the chart parsers make of an analysis.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum CrossCheck {
    /// The elementary trees derive the sentence's morphemes, with the engine's derived tree among the results.
    Agrees,
    /// They do not. The text shows both sides.
    Disagrees(String),
}

impl fmt::Display for CrossCheck {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(if *self == Self::Agrees { "agrees" } else { "disagrees" })
    }
}

impl Derivation {
    /// Checks the analysis with the chart parsers. None if there is no analysis; an error if the sentence is too
    /// long for a chart.
    ///
    /// ```
    /// let parse = unadjoin::Grammar::load("english")?.parse("Who did Kim say that Lee saw?");
    /// assert_eq!(parse.derivation.cross_check().transpose()?, Some(unadjoin::CrossCheck::Agrees));
    /// # Ok::<(), unadjoin::Error>(())
    /// ```
    pub fn cross_check(&self) -> Option<Result<CrossCheck>> {
        let trees: Vec<Tree> = self.elementary_trees().iter().map(ElementaryTree::plain_tree).collect();
        (!trees.is_empty()).then(|| match self.plain_tree() {
            Some(derived) => compare(&trees, &derived, &self.morphemes()),
            None => Ok(CrossCheck::Disagrees("the engine's trees do not fit together".to_owned())),
        })
    }
}

fn compare(trees: &[Tree], derived: &Tree, morphemes: &[&str]) -> Result<CrossCheck> {
    let disagrees = |chart: String| {
        let trees: String = trees.iter().map(|tree| format!("\n    {tree}")).collect();
        Ok(CrossCheck::Disagrees(format!("the engine derives {derived} from{trees}\n  the chart {chart}")))
    };
    let mut distinct: Vec<Tree> = Vec::new();
    let mut seen = rustc_hash::FxHashSet::default();
    distinct.extend(trees.iter().filter(|tree| seen.insert(*tree)).cloned());
    let parser = match Grammar::from_trees(distinct, derived.root().label()) {
        Ok(grammar) => Parser::new(grammar),
        Err(error) => return disagrees(format!("refuses the trees: {error}")),
    };
    let parse = |algorithm| parser.parse(morphemes, &Options { algorithm, ..Options::default() });
    if !derived.words().eq(morphemes.iter().copied()) || !parser.derives(derived)? {
        return disagrees(match parse(Algorithm::Earley)?.derivations().next() {
            Some(other) => format!(
                "derives `{}` only in other ways, such as {}",
                morphemes.join(" "),
                other.derived_tree()
            ),
            None => format!("does not derive `{}`", morphemes.join(" ")),
        });
    }
    if parser.check_restriction().is_ok() && !parse(Algorithm::Restricted)?.is_accepted() {
        return disagrees("derives that too, but the restricted recogniser rejects the sentence".to_owned());
    }
    Ok(CrossCheck::Agrees)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tag::{Kind, Side};

    /// Checks the analysis of a sentence after `spoil` has changed its trees or its derived tree.
    fn check(sentence: &str, spoil: impl Fn(&mut Vec<Tree>, &mut Tree)) -> CrossCheck {
        let derivation = crate::Grammar::load(env!("DEFAULT_LANGUAGE")).unwrap().parse(sentence).derivation;
        let mut trees = derivation.elementary_trees().iter().map(ElementaryTree::plain_tree).collect();
        let mut derived = derivation.plain_tree().unwrap();
        spoil(&mut trees, &mut derived);
        compare(&trees, &derived, &derivation.morphemes()).unwrap()
    }

    const RAISING: &str = "Harry seemed to kiss Sally";

    fn leaf(tree: &Tree, label: &str) -> Option<usize> {
        tree.nodes.iter().position(|node| node.label == label)
    }

    #[test]
    fn an_untouched_analysis_agrees() {
        assert_eq!(check(RAISING, |_, _| {}), CrossCheck::Agrees);
    }

    #[test]
    fn a_dropped_tree_disagrees() {
        for dropped in 0..4 {
            assert_ne!(check(RAISING, |trees, _| drop(trees.remove(dropped))), CrossCheck::Agrees);
        }
    }

    #[test]
    fn swapped_leaves_disagree() {
        let CrossCheck::Disagrees(sides) = check(RAISING, |_, derived| {
            let (a, b) = (leaf(derived, "Harry").unwrap(), leaf(derived, "Sally").unwrap());
            (derived.nodes[a].label, derived.nodes[b].label) = ("Sally".to_owned(), "Harry".to_owned());
        }) else {
            panic!("the swap went unnoticed");
        };
        assert!(
            sides.contains("the engine derives [IP [DP Sally]") && sides.contains("such as [IP [DP Harry]"),
            "{sides}"
        );
    }

    #[test]
    fn a_changed_feature_disagrees() {
        let result = check(RAISING, |trees, _| {
            let kiss = trees.iter_mut().find(|tree| leaf(tree, "kiss").is_some()).unwrap();
            kiss.set_feature(kiss.find(Kind::Substitution).unwrap(), Side::Top, "agr", ["1pl"]);
        });
        assert_ne!(result, CrossCheck::Agrees);
    }

    #[test]
    fn a_moved_adjunction_disagrees() {
        // The tree of `seem` is made to adjoin at V', which leaves the words in another order.
        let result = check(RAISING, |trees, _| {
            let seem = trees.iter_mut().find(|tree| tree.is_auxiliary()).unwrap();
            for node in [Tree::ROOT, seem.find(Kind::Foot).unwrap()] {
                seem.nodes[node].label = "V'".to_owned();
            }
        });
        assert_ne!(result, CrossCheck::Agrees);
    }
}
