//! Every algorithm against the brute-force enumerator, on seeded random grammars and all short strings.

use pretty_assertions::assert_eq;
use unadjoin::chart::{Algorithm, Forest, Options, Parser};
use unadjoin::tag::Grammar;

use crate::brute_force::{self, Language};
use crate::model::{Model, Recipe};

/// What a run covered, so that a generator that drifts into trivial grammars is noticed.
#[derive(Debug, Default)]
struct Coverage {
    grammars: usize,
    restricted: usize,
    derivations: usize,
    with_sets: usize,
    parses: usize,
    /// Parses that met the limit, which only cycles of links may cause.
    refused: usize,
}

fn strings(longest: usize) -> impl Iterator<Item = Vec<&'static str>> {
    let of_length =
        |n: usize| (0..1_usize << n).map(move |bits| (0..n).map(|at| ["a", "b"][bits >> at & 1]).collect());
    (0..=longest).flat_map(of_length)
}

/// The grammars that load and that brute force can exhaust. `SEEDS` raises their number.
fn grammars(recipe: Recipe, longest: usize) -> impl Iterator<Item = (Model, Parser, Language)> {
    let seeds = std::env::var("SEEDS").map_or(160, |seeds| seeds.parse().unwrap());
    (0..seeds).filter_map(move |seed| {
        let model = Model::random(seed, recipe);
        let (language, text) = (brute_force::language(&model, longest)?, model.text(true));
        match Grammar::from_text("random.tag", &text) {
            Ok(grammar) => Some((model, Parser::new(grammar), language)),
            Err(error) if error.message().contains("derives nothing") => {
                assert!(language.is_empty(), "{error}\n{text}");
                None
            }
            Err(error) => {
                assert!(error.message().contains("clash"), "{error}\n{text}");
                None
            }
        }
    })
}

fn listing(forest: Forest<'_>) -> Vec<(String, String)> {
    let mut found: Vec<_> =
        forest.derivations().map(|d| (d.to_string(), d.derived_tree().to_string())).collect();
    assert_eq!(forest.count().to_u64(), Some(found.len() as u64));
    found.sort();
    found
}

fn check(recipe: Recipe, longest: usize) -> Coverage {
    let mut coverage = Coverage::default();
    for (model, parser, language) in grammars(recipe, longest) {
        let algorithms = crate::algorithms(&parser);
        for words in strings(longest) {
            let expected: Vec<_> = language.get(&words).into_iter().flatten().cloned().collect();
            for &algorithm in &algorithms {
                let mut options = Options::from(algorithm);
                options.limit = if recipe.entangled { 100_000 } else { options.limit };
                let forest = parser.parse(&words, &options);
                coverage.parses += 1;
                if recipe.entangled && forest.is_err() {
                    coverage.refused += 1;
                    continue;
                }
                let mut found = listing(forest.unwrap());
                // Such a set counts once for each value of its variable, and for each way to group its trees.
                if recipe.entangled {
                    found.dedup();
                }
                assert_eq!(found, expected, "{algorithm} on {words:?} with\n{}", model.text(true));
            }
            coverage.derivations += expected.len();
            coverage.with_sets += expected.iter().filter(|(derivation, _)| derivation.contains(".t")).count();
        }
        coverage.grammars += 1;
        coverage.restricted += usize::from(algorithms.contains(&Algorithm::Restricted));
    }
    println!("{coverage:?}");
    assert!(coverage.grammars > 100 && coverage.derivations > 500, "{coverage:?}");
    assert!(coverage.refused * 50 < coverage.parses, "{coverage:?}");
    assert!(!recipe.restricted || coverage.restricted > 100, "{coverage:?}");
    assert!(!recipe.sets || coverage.with_sets > 100, "{coverage:?}");
    coverage
}

#[test]
fn plain_grammars() {
    let coverage = check(Recipe::default(), 5);
    assert!(coverage.restricted < coverage.grammars);
}

#[test]
fn grammars_with_features() {
    check(Recipe { features: true, ..Recipe::default() }, 5);
}

#[test]
fn restricted_grammars() {
    check(Recipe { restricted: true, ..Recipe::default() }, 5);
}

#[test]
fn restricted_grammars_with_features() {
    check(Recipe { restricted: true, features: true, ..Recipe::default() }, 5);
}

#[test]
fn tree_sets() {
    check(Recipe { sets: true, ..Recipe::default() }, 5);
}

#[test]
fn tree_sets_with_features() {
    check(Recipe { sets: true, features: true, ..Recipe::default() }, 5);
}

#[test]
fn tree_sets_with_cycles_of_links_and_shared_variables() {
    check(Recipe { sets: true, features: true, entangled: true, ..Recipe::default() }, 4);
}

/// The trees of the grammar without its features are near misses.
#[test]
fn a_given_tree_is_found_just_when_it_is_derived() {
    let mut verdicts = [0; 2];
    for sets in [false, true] {
        for (model, parser, language) in grammars(Recipe { features: true, sets, ..Recipe::default() }, 4) {
            let lax = crate::parser(&model.text(false));
            for words in strings(4) {
                for tree in lax.parse(&words, &Options::default()).unwrap().derivations().take(3) {
                    let tree = tree.derived_tree();
                    let expected =
                        language.get(&words).into_iter().flatten().any(|d| d.1 == tree.to_string());
                    assert_eq!(parser.derives(&tree), Ok(expected), "{tree} with\n{}", model.text(true));
                    verdicts[usize::from(expected)] += 1;
                }
            }
        }
    }
    assert!(verdicts.iter().all(|&count| count > 200), "{verdicts:?}");
}

#[test]
fn the_iterative_strategy_stops_at_the_lowest_bound_and_loses_no_sentence() {
    let mut linked = 0;
    for (_, parser, language) in grammars(Recipe { sets: true, ..Recipe::default() }, 4) {
        for (words, algorithm) in
            strings(4).flat_map(|w| [(w.clone(), Algorithm::Cky), (w, Algorithm::Earley)])
        {
            let mut options = Options::from(algorithm);
            options.iterative = true;
            let needed = parser.parse(&words, &options).unwrap().links_needed();
            assert_eq!(needed.is_some(), language.contains_key(&words));
            let Some(needed @ 1..) = needed else { continue };
            (options.iterative, options.max_links) = (false, Some(needed));
            assert!(
                listing(parser.parse(&words, &options).unwrap())
                    .iter()
                    .all(|found| language[&words].contains(found))
            );
            options.max_links = Some(needed - 1);
            assert_eq!(listing(parser.parse(&words, &options).unwrap()), []);
            linked += 1;
        }
    }
    assert!(linked > 50, "{linked}");
}
