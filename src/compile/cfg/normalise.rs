//! Prepares the rules: drops useless ones, refuses recursive chains, writes silent subtrees into the rules
//! that use them, and gives each rule a head.

use rustc_hash::FxHashSet;

use super::nltk::{Cfg, Rule, Symbol};
use super::{MAX_NODES, too_large};
use crate::tag::{Adjunction, Kind, Tree};
use crate::{Error, Result};

/// How many unusable categories are reported.
const MAX_WARNINGS: usize = 100;

#[derive(Clone)]
pub(super) enum Child<'a> {
    /// A word, or a category that yields at least one.
    Overt(Symbol<'a>),
    /// A whole subtree with no word.
    Silent(std::rc::Rc<Tree>),
}

/// A way for a category to yield at least one word.
pub(super) enum Expansion<'a> {
    /// All of its rules whose right side is one word.
    Lexical(Vec<String>),
    /// A rule with a decision on which of its children are silent.
    Phrasal {
        rule: usize,
        children: Vec<Child<'a>>,
        /// The overt children, the best head first.
        heads: Vec<usize>,
    },
}

fn categories<'r>(rule: &'r Rule<'_>) -> impl Iterator<Item = usize> + 'r {
    rule.right
        .iter()
        .filter_map(|symbol| if let Symbol::Category(category) = symbol { Some(*category) } else { None })
}

/// The least set of categories that has a rule's left side when it has `needed` of those on its right.
fn closure(cfg: &Cfg<'_>, rules: &[&Rule<'_>], needed: impl Fn(&Rule<'_>) -> usize) -> Vec<bool> {
    let mut users = vec![Vec::new(); cfg.categories.len()];
    rules.iter().enumerate().for_each(|(at, rule)| categories(rule).for_each(|c| users[c].push(at)));
    let mut missing: Vec<_> = rules.iter().map(|rule| needed(rule)).collect();
    let mut ready: Vec<_> = (0..rules.len()).filter(|&at| missing[at] == 0).collect();
    let mut found = vec![false; cfg.categories.len()];
    while let Some(at) = ready.pop() {
        found[rules[at].left] = true;
        for user in std::mem::take(&mut users[rules[at].left]) {
            ready.extend((missing[user] == 1).then_some(user));
            missing[user] = missing[user].saturating_sub(1);
        }
    }
    found
}

/// For each category, the indices of its rules that take part in some sentence.
fn useful_rules(cfg: &Cfg<'_>, warnings: &mut Vec<Error>) -> Result<Vec<Vec<usize>>> {
    let productive = closure(cfg, &cfg.rules.iter().collect::<Vec<_>>(), |rule| categories(rule).count());
    let barren = |category: usize| {
        let (name, offset) = cfg.categories[category];
        cfg.source.error(offset, format!("`{name}` derives nothing: it has no rule, or none that ends"))
    };
    let mut unusable = (0..productive.len()).filter(|&category| !productive[category]);
    if !productive[cfg.start] {
        let defined: FxHashSet<_> = cfg.rules.iter().map(|rule| rule.left).collect();
        let undefined = unusable.find(|category| !defined.contains(category));
        return Err(barren(undefined.unwrap_or(cfg.start)));
    }
    warnings.extend(unusable.by_ref().take(MAX_WARNINGS).map(barren));
    let mut all = vec![Vec::new(); productive.len()];
    for (at, rule) in cfg.rules.iter().enumerate().filter(|(_, rule)| categories(rule).all(|c| productive[c]))
    {
        all[rule.left].push(at);
    }
    let (mut useful, mut pending) = (vec![Vec::new(); all.len()], vec![cfg.start]);
    while let Some(category) = pending.pop() {
        pending.extend(all[category].iter().flat_map(|&at| categories(&cfg.rules[at])));
        useful[category].append(&mut all[category]);
    }
    Ok(useful)
}

/// The categories in an order where each follows those that it can rewrite to with nothing else overt.
fn chain_order(cfg: &Cfg<'_>, useful: &[Vec<usize>], nullable: &[bool]) -> Result<Vec<usize>> {
    let chains = |category: usize| {
        useful[category].iter().map(|&at| &cfg.rules[at]).flat_map(|rule| {
            let overt = rule.right.len() - categories(rule).filter(|&c| nullable[c]).count();
            categories(rule).filter(move |&c| overt == usize::from(!nullable[c])).map(move |c| (c, rule))
        })
    };
    let (mut entered, mut left, mut order) =
        (vec![false; useful.len()], vec![false; useful.len()], Vec::new());
    for first in 0..useful.len() {
        let mut path = Vec::new();
        path.extend((!std::mem::replace(&mut entered[first], true)).then(|| (first, chains(first))));
        let mut taken: Vec<&Rule> = Vec::new();
        while let Some((category, rest)) = path.last_mut() {
            match rest.next() {
                Some((next, _)) if left[next] => {}
                Some((next, rule)) if entered[next] => {
                    taken.push(rule);
                    let cycle =
                        taken.iter().skip_while(|rule| rule.left != next).map(|rule| cfg.describe(rule));
                    let cycle = cycle.collect::<Vec<_>>().join(", ");
                    let message =
                        format!("recursive chain rules add no word, so no word can anchor them: {cycle}");
                    return Err(cfg.source.error(rule.offset, message));
                }
                Some((next, rule)) => {
                    entered[next] = true;
                    taken.push(rule);
                    path.push((next, chains(next)));
                }
                None => {
                    left[*category] = true;
                    order.push(*category);
                    path.pop();
                    taken.pop();
                }
            }
        }
    }
    Ok(order)
}

/// Copies a silent subtree under a node. Nothing may adjoin in it.
pub(super) fn graft(tree: &mut Tree, parent: usize, subtree: &Tree) {
    let base = tree.nodes.len();
    for node in &subtree.nodes {
        let copy = tree.push(node.parent.map_or(parent, |above| base + above), &node.label, node.kind);
        tree.nodes[copy].adjunction = Adjunction::NULL;
    }
}

/// Every way to take one choice for each child, paid for out of `budget`.
fn combinations<'a>(choices: &[Vec<Child<'a>>], budget: &mut usize) -> Result<Vec<Vec<Child<'a>>>> {
    let count = choices.iter().fold(1, |count: usize, options| count.saturating_mul(options.len()));
    let size = |child: &Child| if let Child::Silent(tree) = child { tree.nodes.len() } else { 1 };
    let largest: usize = choices.iter().filter_map(|options| options.iter().map(size).max()).sum();
    *budget = budget.checked_sub(count.saturating_mul(largest)).ok_or_else(too_large)?;
    let nth = |mut rank: usize| {
        let pick = |options: &Vec<Child<'a>>| {
            let choice = options[rank % options.len()].clone();
            rank /= options.len();
            choice
        };
        choices.iter().map(pick).collect()
    };
    Ok((0..count).map(nth).collect())
}

/// The overt children, best head first: one that the user names; the rule's own category, so that recursion
/// becomes adjunction; a category with the same initial, as V in VP; a word; the rightmost.
fn rank_heads(cfg: &Cfg<'_>, left: usize, children: &[Child<'_>], named: &[&str]) -> Vec<usize> {
    let overt = children.iter().enumerate().rev();
    let ranks = overt.filter_map(|(at, child)| {
        let (name, guess) = match *child {
            Child::Silent(_) => return None,
            Child::Overt(Symbol::Word(word)) => (word, 2),
            Child::Overt(Symbol::Category(category)) => {
                let (name, initial) = (cfg.name(category), cfg.name(left).chars().next());
                (
                    name,
                    if category == left {
                        0
                    } else if name.chars().next() == initial {
                        1
                    } else {
                        3
                    },
                )
            }
        };
        Some((at, (named.iter().position(|head| *head == name).unwrap_or(usize::MAX), guess)))
    });
    let mut ranks: Vec<_> = ranks.collect();
    ranks.sort_by_key(|rank| rank.1);
    ranks.into_iter().map(|rank| rank.0).collect()
}

/// The expansions of each category.
pub(super) fn expansions<'a>(
    cfg: &Cfg<'a>,
    heads: &[&str],
    warnings: &mut Vec<Error>,
) -> Result<Vec<Vec<Expansion<'a>>>> {
    let is_word = |name| cfg.rules.iter().any(|rule| rule.right.contains(&Symbol::Word(name)));
    if let Some(head) =
        heads.iter().find(|&&head| cfg.categories.iter().all(|c| c.0 != head) && !is_word(head))
    {
        return Err(Error::new(format!("the head `{head}` is neither a category nor a word of the grammar")));
    }
    let useful = useful_rules(cfg, warnings)?;
    let rules: Vec<_> = useful.iter().flatten().map(|&at| &cfg.rules[at]).collect();
    let nullable = closure(cfg, &rules, |rule| rule.right.len());
    let overt = closure(cfg, &rules, |rule| usize::from(categories(rule).count() == rule.right.len()));
    let at_start = |message| cfg.source.error(cfg.categories[cfg.start].1, message);
    let order = chain_order(cfg, &useful, &nullable)?;
    if !overt[cfg.start] {
        return Err(at_start("the grammar derives only the empty sentence, which no word can anchor"));
    }
    warnings.extend(
        nullable[cfg.start].then(|| at_start("the empty sentence is left out: no word can anchor it")),
    );

    let (mut silent, mut budget) = (vec![Vec::new(); useful.len()], MAX_NODES);
    for category in order {
        let rules = useful[category].iter().map(|&at| &cfg.rules[at]);
        for rule in rules.filter(|rule| categories(rule).filter(|&c| nullable[c]).count() == rule.right.len())
        {
            let choices: Vec<_> = categories(rule).map(|child| silent[child].clone()).collect();
            for children in combinations(&choices, &mut budget)? {
                let mut tree = Tree::new(cfg.name(category), Kind::Inner);
                for child in children {
                    if let Child::Silent(subtree) = child {
                        graft(&mut tree, Tree::ROOT, &subtree);
                    }
                }
                silent[category].push(Child::Silent(tree.into()));
            }
        }
    }

    let mut all = Vec::new();
    for (category, rules) in useful.iter().enumerate() {
        let (mut expansions, mut words) = (Vec::new(), Vec::new());
        for &rule in rules {
            if let [Symbol::Word(word)] = cfg.rules[rule].right[..] {
                words.push(word.to_owned());
                continue;
            }
            let options = |&symbol: &Symbol<'a>| match symbol {
                Symbol::Word(_) => vec![Child::Overt(symbol)],
                Symbol::Category(c) => {
                    overt[c].then_some(Child::Overt(symbol)).into_iter().chain(silent[c].clone()).collect()
                }
            };
            for children in
                combinations(&cfg.rules[rule].right.iter().map(options).collect::<Vec<_>>(), &mut budget)?
            {
                let heads = rank_heads(cfg, category, &children, heads);
                expansions.extend((!heads.is_empty()).then_some(Expansion::Phrasal {
                    rule,
                    children,
                    heads,
                }));
            }
        }
        expansions.extend((!words.is_empty()).then_some(Expansion::Lexical(words)));
        all.push(expansions);
    }
    Ok(all)
}
