//! Reads a context-free grammar in NLTK's notation.

use nom::branch::alt;
use nom::bytes::complete::{tag, take_till};
use nom::character::complete::{char, satisfy};
use nom::combinator::{not, recognize};
use nom::multi::many0_count;
use nom::number::complete::recognize_float;
use nom::sequence::{delimited, preceded};
use nom::{IResult, Parser};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Result;
use crate::tag::cursor::{Cursor, Source};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Symbol<'a> {
    Word(&'a str),
    Category(usize),
}

pub(super) struct Rule<'a> {
    pub(super) left: usize,
    pub(super) right: Vec<Symbol<'a>>,
    pub(super) offset: usize,
}

pub(super) struct Cfg<'a> {
    pub(super) source: Source<'a>,
    /// Each category's name, and where it first appears.
    pub(super) categories: Vec<(&'a str, usize)>,
    pub(super) start: usize,
    /// Without repeats.
    pub(super) rules: Vec<Rule<'a>>,
}

impl<'a> Cfg<'a> {
    pub(super) fn name(&self, category: usize) -> &'a str {
        self.categories[category].0
    }

    pub(super) fn describe(&self, rule: &Rule<'_>) -> String {
        rule.right.iter().fold(format!("{} ->", self.name(rule.left)), |text, symbol| match *symbol {
            Symbol::Word(word) => format!("{text} '{word}'"),
            Symbol::Category(category) => format!("{text} {}", self.name(category)),
        })
    }
}

/// Drops blanks, a comment and continued lines, but not the end of a line.
fn skip(mut text: &str) -> &str {
    let blank = |c: char| c.is_whitespace() && c != '\n';
    loop {
        text = text.trim_start_matches(blank);
        match text.strip_prefix('\\').and_then(|rest| rest.trim_start_matches(blank).strip_prefix('\n')) {
            Some(next) => text = next,
            None if text.starts_with('#') => return text.trim_start_matches(|c| c != '\n'),
            None => return text,
        }
    }
}

fn category(input: &str) -> IResult<&str, &str> {
    let first = |c: char| c.is_alphanumeric() || "_/".contains(c);
    let later = preceded(not(tag("->")), satisfy(move |c| first(c) || "^<>-".contains(c)));
    recognize((satisfy(first), many0_count(later))).parse(input)
}

fn word(input: &str) -> IResult<&str, &str> {
    let quoted = |quote| delimited(char(quote), take_till(move |c| c == quote || c == '\n'), char(quote));
    alt((quoted('\''), quoted('"'))).parse(input)
}

pub(super) fn read(source: Source<'_>) -> Result<Cfg<'_>> {
    let mut cursor = Cursor::new(source, skip);
    let (mut categories, mut numbers) = (Vec::new(), FxHashMap::default());
    let mut number = |name, offset| {
        *numbers.entry(name).or_insert_with(|| {
            categories.push((name, offset));
            categories.len() - 1
        })
    };
    let (mut rules, mut seen, mut start) = (Vec::new(), FxHashSet::default(), None);
    while !cursor.peek().is_empty() {
        if cursor.eat("\n") {
            continue;
        }
        let directive = cursor.eat("%");
        if directive {
            cursor.expect("start")?;
        }
        let offset = cursor.offset();
        let left = number(cursor.take(category).ok_or_else(|| cursor.expected("a category"))?, offset);
        if directive {
            start = Some(left);
            continue;
        }
        cursor.expect("->")?;
        loop {
            let mut right = Vec::new();
            loop {
                let at = cursor.offset();
                match (cursor.take(word), cursor.clone().take(category)) {
                    (Some(word), _) if word.is_empty() || word.contains(char::is_whitespace) => {
                        return Err(source.error(at, "a word cannot be empty or hold a space"));
                    }
                    (Some(word), _) => right.push(Symbol::Word(word)),
                    (None, Some(_)) => {
                        right.extend(cursor.take(category).map(|c| Symbol::Category(number(c, at))))
                    }
                    (None, None) => break,
                }
            }
            // A probability changes no tree.
            cursor.take(delimited(char('['), recognize_float, char(']')));
            rules.extend(seen.insert((left, right.clone())).then_some(Rule { left, right, offset }));
            if !cursor.eat("|") {
                break;
            }
        }
        match cursor.peek().chars().next() {
            None | Some('\n') => {}
            Some('[') => return Err(cursor.error("features on categories are not read")),
            Some('\'' | '"') => return Err(cursor.error("this quotation is not closed")),
            Some(_) => {
                return Err(cursor.expected("a category, a word in quotes, `|` or the end of the line"));
            }
        }
    }
    let first = rules.first().ok_or_else(|| source.error(0, "the grammar has no rule"))?;
    Ok(Cfg { source, categories, start: start.unwrap_or(first.left), rules })
}
