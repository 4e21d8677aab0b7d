//! The nom grammar of the notation. Nothing in it is recursive, so no file can nest too deeply.

use nom::branch::alt;
use nom::bytes::complete::{take_till, take_while1};
use nom::character::complete::{anychar, char, u8 as number};
use nom::combinator::{consumed, cut, opt, verify};
use nom::error::{ContextError, ErrorKind, ParseError, context};
use nom::multi::{many0, many1, separated_list1};
use nom::sequence::{delimited, preceded, terminated};
use nom::{Finish, Parser};

use super::{Attribute, Description, FORMAT, Item, Listed, Mistake, Phrase, Position, Statement};

type Read<'a, T> = nom::IResult<&'a str, T, Expected<'a>>;

#[derive(Debug)]
struct Expected<'a> {
    at: &'a str,
    what: Option<&'static str>,
}

impl<'a> ParseError<&'a str> for Expected<'a> {
    fn from_error_kind(at: &'a str, _: ErrorKind) -> Self {
        Self { at, what: None }
    }

    fn append(_: &'a str, _: ErrorKind, other: Self) -> Self {
        other
    }
}

impl<'a> ContextError<&'a str> for Expected<'a> {
    fn add_context(_: &'a str, what: &'static str, other: Self) -> Self {
        Self { what: other.what.or(Some(what)), ..other }
    }
}

pub(super) fn file(text: &str) -> Result<Vec<Statement<'_>>, Mistake<'_>> {
    let mut statements = Vec::new();
    let mut rest = blank(text.trim_start_matches('\u{feff}'));
    while !rest.is_empty() {
        let after = if let Ok((after, version)) = preceded(keyword("format"), name).parse(rest) {
            if version != FORMAT {
                return Err(Mistake::new(version, format!("this release reads format {FORMAT} only")));
            }
            after
        } else {
            let (after, statement) = statement(rest).finish().map_err(|Expected { at, what }| {
                Mistake::new(at, format!("expected {}", what.unwrap_or("a statement")))
            })?;
            statements.push(statement);
            after
        };
        let after = gap(after);
        rest = blank(after);
        if !rest.is_empty() && rest.len() == after.len() {
            return Err(Mistake::new(rest, "expected the end of the statement"));
        }
    }
    Ok(statements)
}

/// Skips white space, comments and line ends.
fn blank(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        match text.strip_prefix('#') {
            Some(comment) => text = comment.trim_start_matches(|c| c != '\n'),
            None => return text,
        }
    }
}

/// Skips what [`blank`] does, unless the next thing begins a line and so a new statement.
fn gap(text: &str) -> &str {
    let rest = blank(text);
    if rest.is_empty() || text[..text.len() - rest.len()].ends_with('\n') { text } else { rest }
}

fn token<'a, T>(
    mut parser: impl Parser<&'a str, Output = T, Error = Expected<'a>>,
) -> impl FnMut(&'a str) -> Read<'a, T> {
    move |text| parser.parse(gap(text))
}

fn must<'a, T>(
    what: &'static str,
    parser: impl Parser<&'a str, Output = T, Error = Expected<'a>>,
) -> impl Parser<&'a str, Output = T, Error = Expected<'a>> {
    cut(context(what, parser))
}

fn sign<'a>(sign: char) -> impl FnMut(&'a str) -> Read<'a, char> {
    token(char(sign))
}

fn name(text: &str) -> Read<'_, &str> {
    take_while1(|c: char| c.is_alphanumeric() || matches!(c, '-' | '_' | '/' | '.' | '*' | '&' | '\''))
        .parse(gap(text))
}

fn keyword<'a>(word: &'static str) -> impl Parser<&'a str, Output = &'a str, Error = Expected<'a>> {
    verify(name, move |found: &str| found == word)
}

fn names(text: &str) -> Read<'_, Vec<&str>> {
    separated_list1(sign('|'), name).parse(text)
}

fn rank(text: &str) -> Read<'_, u8> {
    opt(preceded(char('~'), must("a rank from 0 to 255", number))).map(Option::unwrap_or_default).parse(text)
}

fn quoted(text: &str) -> Read<'_, &str> {
    let within = |mark: char| {
        let content = verify(take_till(move |c| c == mark || c == '\n'), |s: &str| !s.trim().is_empty());
        preceded(char(mark), must("a word and a closing quotation mark", terminated(content, char(mark))))
    };
    alt((within('"'), within('`'))).parse(text)
}

fn spelling(text: &str) -> Read<'_, &str> {
    if text.starts_with(['"', '`']) {
        return quoted(text);
    }
    take_while1(|c: char| !c.is_whitespace() && !matches!(c, '#' | '"' | '~' | '=' | ':')).parse(text)
}

/// A space and ASCII letters alone, as nearly all of a large lexicon is. This is only a short cut.
fn plain_word(text: &str) -> Read<'_, Listed<'_>> {
    let word = text.strip_prefix(' ').unwrap_or_default();
    match word.split_at(word.bytes().take_while(u8::is_ascii_alphabetic).count()) {
        (spelling, rest) if !spelling.is_empty() && rest.starts_with([' ', '\n']) => {
            Ok((rest, Listed { spelling, lemma: None, rank: 0 }))
        }
        _ => Err(nom::Err::Error(Expected { at: text, what: None })),
    }
}

fn listed(text: &str) -> Read<'_, Vec<Listed<'_>>> {
    let word = (token(spelling), opt(preceded(char('='), must("a lemma", spelling))), rank);
    let words =
        many1(alt((plain_word, word.map(|(spelling, lemma, rank)| Listed { spelling, lemma, rank }))));
    preceded(must("`:` before the words", sign(':')), must("a word", words)).map(fitted).parse(text)
}

/// Gives back a list's spare room. Much of the time that loading takes goes to fresh memory.
fn fitted<T>(mut list: Vec<T>) -> Vec<T> {
    list.shrink_to_fit();
    list
}

fn attributes(text: &str) -> Read<'_, Vec<Attribute<'_>>> {
    let attribute = alt((
        token(quoted).map(Attribute::Word),
        (name, preceded(char('='), must("a value", names))).map(|(key, all)| Attribute::Named(key, all)),
        names.map(Attribute::Bare),
    ));
    delimited(char('['), many0(attribute), must("a feature or `]`", sign(']'))).parse(text)
}

fn phrase(text: &str) -> Read<'_, Phrase<'_>> {
    let parts = (name, opt(attributes));
    parts.map(|(name, attributes)| Phrase { name, attributes: attributes.unwrap_or_default() }).parse(text)
}

fn position(text: &str) -> Read<'_, Position<'_>> {
    let give = |optional| {
        let phrases = must("a phrase", separated_list1(sign('|'), (phrase, rank)).map(fitted));
        (name, must("`:` after the role", sign(':')), phrases).map(move |(role, _, phrases)| Position {
            role,
            optional,
            phrases,
        })
    };
    let optional = delimited(sign('('), must("a role", give(true)), must("`)`", sign(')')));
    alt((optional, give(false))).parse(text)
}

fn description(text: &str) -> Read<'_, Description<'_>> {
    let sides = (many0(position), opt(preceded(sign(';'), many0(position))));
    let grid = (delimited(sign('<'), sides, must("a give or `>`", sign('>'))), rank);
    let modifiers = delimited(sign('{'), must("a give", position), must("`}`", sign('}')));
    let item = alt((
        (name, rank).map(|(name, rank)| Item::Class { name, rank }),
        token(attributes).map(Item::Attributes),
        grid.map(|((subjects, complements), rank)| Item::Grid {
            subjects,
            complements: complements.unwrap_or_default(),
            rank,
        }),
        (modifiers, rank).map(|(position, rank)| Item::Modifiers(position, rank)),
        preceded(sign('~'), must("a rank from 0 to 255", number)).map(Item::Rank),
    ));
    token(consumed(many1(item).map(fitted))).map(|(text, items)| Description { text, items }).parse(text)
}

fn morphemes(text: &str) -> Read<'_, Vec<Description<'_>>> {
    separated_list1(sign('+'), must("a class, features or a grid", description)).parse(text)
}

/// `name =`, as most statements go on after their keyword.
fn defined(text: &str) -> Read<'_, &str> {
    terminated(must("a name", name), must("`=`", sign('='))).parse(text)
}

fn feature(text: &str) -> Read<'_, Statement<'_>> {
    let (text, mut qualities) =
        terminated(must("a name", many1(name)), must("`=`", sign('='))).parse(text)?;
    let default = delimited((sign('('), keyword("default")), must("a value", name), must("`)`", sign(')')));
    let (text, (values, default)) = (must("a value", many1(name)), opt(default)).parse(text)?;
    let name = qualities.pop().unwrap_or_default();
    Ok((text, Statement::Feature { name, qualities, values, default }))
}

/// A cell of a table: anything up to white space or a comma.
fn cell(text: &str) -> Read<'_, &str> {
    take_while1(|c: char| !c.is_whitespace() && !",#".contains(c)).parse(gap(text))
}

fn statement(text: &str) -> Read<'_, Statement<'_>> {
    let (rest, first) = name(text).unwrap_or((text, ""));
    let described = || (defined, must("a class, features or a grid", description));
    match first {
        "fallback" => Ok((rest, Statement::Fallback)),
        "feature" => feature(rest),
        "alias" => (defined, must("values", names))
            .map(|(name, values)| Statement::Alias { name, values })
            .parse(rest),
        "contexts" => {
            preceded(must("`=`", sign('=')), must("names", many1(name))).map(Statement::Contexts).parse(rest)
        }
        "phrase" => (defined, must("a phrase", phrase))
            .map(|(name, phrase)| Statement::Phrase { name, phrase })
            .parse(rest),
        "class" => described().map(|(name, description)| Statement::Class { name, description }).parse(rest),
        "silent" => {
            described().map(|(name, description)| Statement::Silent { name, description }).parse(rest)
        }
        "letters" => must("a capital, `=` and letters", (token(anychar), sign('='), cell))
            .map(|(name, _, letters)| Statement::Letters { name, letters })
            .parse(rest),
        "spelling" => (defined, must("a rule", many1(cell)))
            .map(|(name, rules)| Statement::Spelling { name, rules })
            .parse(rest),
        "form" => {
            let spelling = opt(preceded(keyword("by"), must("a spelling", name)));
            (must("a class", phrase), spelling, must("`by` or `=`", sign('=')), morphemes)
                .map(|(of, spelling, _, morphemes)| Statement::Form { of, spelling, morphemes })
                .parse(rest)
        }
        "irregular" => {
            let rows = many1(terminated(many1(cell), opt(sign(','))));
            (must("a spelling", many1(name)), must("`:`", sign(':')), must("a lemma and its forms", rows))
                .map(|(spellings, _, rows)| Statement::Irregular { spellings, rows })
                .parse(rest)
        }
        "clitics" => listed.map(Statement::Clitics).parse(rest),
        "remove" => listed.map(Statement::Remove).parse(rest),
        "guess" | "shape" => (must("a class", description), listed)
            .map(|(description, patterns)| Statement::Guess {
                reported: first == "guess",
                description,
                patterns,
            })
            .parse(rest),
        _ => alt((
            preceded(sign('='), must("a value", many1(name)))
                .map(|values| Statement::Setting { name: first, values }),
            |_| {
                (morphemes, listed)
                    .map(|(morphemes, words)| Statement::Entry { morphemes, words })
                    .parse(text)
            },
        ))
        .parse(rest),
    }
}
