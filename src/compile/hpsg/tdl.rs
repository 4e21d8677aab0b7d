//! Reads the subset of TDL that the compiler takes, and refuses the rest by name.

use nom::branch::alt;
use nom::bytes::complete::{is_not, tag, take_until, take_while1};
use nom::character::complete::{anychar, char};
use nom::combinator::recognize;
use nom::multi::{fold_many0, separated_list1};
use nom::sequence::{delimited, preceded};
use nom::{IResult, Parser};

use crate::Result;
use crate::tag::cursor::{Cursor, Source, skip_line_comments};

/// Features in capitals.
pub(super) type Path = Vec<String>;

/// Terms joined by `&`, each with its place.
pub(super) type Conjunction = Vec<(usize, Term)>;

pub(super) enum Term {
    /// In small letters.
    Type(String),
    Text(String),
    Tag(String),
    Features(Vec<(usize, Path, Conjunction)>),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Status {
    Type,
    Schema,
    LexicalRule,
    Entry,
    Root,
}

pub(super) struct Definition {
    pub(super) name: String,
    pub(super) offset: usize,
    pub(super) status: Status,
    pub(super) body: Conjunction,
}

/// `:selector SCHEMA DAUGHTER FEATURE….`
pub(super) struct Selector {
    pub(super) offset: usize,
    pub(super) schema: String,
    pub(super) daughter: Path,
    pub(super) features: Vec<Path>,
}

#[derive(Default)]
pub(super) struct File {
    pub(super) definitions: Vec<Definition>,
    pub(super) selectors: Vec<Selector>,
    /// `:label PATH.`
    pub(super) label: Option<(usize, Path)>,
    /// Every string in the file.
    pub(super) texts: std::collections::BTreeSet<String>,
}

/// The types that a file need not define.
const PRELUDE: &str =
    "string := *top*. list := *top*. null := list. cons := list & [ FIRST *top*, REST list ].";

/// How the constructs outside the subset start.
const UNSUPPORTED: [(&str, &str); 9] = [
    ("<!", "a difference list"),
    (":+", "an addendum to a type"),
    (":include", "`:include`"),
    ("%(", "a letter set"),
    ("%", "an inflectional pattern"),
    ("^", "a regular expression"),
    ("|", "a disjunction"),
    ("'", "a quoted symbol"),
    ("/", "a default value"),
];

fn skip(mut text: &str) -> &str {
    loop {
        text = skip_line_comments(text, ';');
        let enclosed = |open, close| delimited(tag::<_, _, ()>(open), take_until(close), tag(close));
        match alt((enclosed("#|", "|#"), enclosed("\"\"\"", "\"\"\""))).parse(text) {
            Ok((rest, _)) => text = rest,
            Err(_) => return text,
        }
    }
}

fn identifier(input: &str) -> IResult<&str, &str> {
    take_while1(|c: char| !c.is_whitespace() && !c.is_control() && !"!\"#$%&'(),./:;<=>[]^|".contains(c))
        .parse(input)
}

fn text(input: &str) -> IResult<&str, String> {
    let piece = alt((is_not("\"\\\n"), preceded(char('\\'), recognize(anychar))));
    delimited(char('"'), fold_many0(piece, String::new, |all, piece| all + piece), char('"')).parse(input)
}

struct Reader<'a> {
    cursor: Cursor<'a>,
    file: File,
}

pub(super) fn read(source: Source<'_>) -> Result<File> {
    let read = |source| {
        let mut reader = Reader { cursor: Cursor::new(source, skip), file: File::default() };
        reader.statements().map(|()| reader.file)
    };
    let mut file = read(source)?;
    for definition in read(Source { file: "the built-in types", text: PRELUDE })?.definitions {
        if !file.definitions.iter().any(|own| own.status == Status::Type && own.name == definition.name) {
            file.definitions.push(definition);
        }
    }
    Ok(file)
}

impl Reader<'_> {
    fn unexpected(&self, what: &str) -> crate::Error {
        match UNSUPPORTED.iter().find(|(start, _)| self.cursor.peek().starts_with(start)) {
            Some((_, name)) => self.cursor.error(format!("{name} is outside the subset of TDL that is read")),
            None => self.cursor.expected(what),
        }
    }

    fn expect(&mut self, text: &str) -> Result<()> {
        if self.cursor.eat(text) { Ok(()) } else { Err(self.unexpected(&format!("`{text}`"))) }
    }

    fn name(&mut self, what: &str) -> Result<String> {
        self.cursor.take(identifier).map(str::to_lowercase).ok_or_else(|| self.unexpected(what))
    }

    fn path(&mut self) -> Result<Path> {
        let path = self.cursor.take(separated_list1(char('.'), identifier.map(str::to_uppercase)));
        let path = path.ok_or_else(|| self.unexpected("a feature"))?;
        self.cursor.check_depth(path.len()).map(|()| path)
    }

    fn statements(&mut self) -> Result<()> {
        let (mut open, source) = (Vec::new(), self.cursor.source);
        while !self.cursor.peek().is_empty() {
            let offset = self.cursor.offset();
            if self.cursor.eat(":begin") {
                open.push((self.environment()?, offset));
            } else if self.cursor.eat(":end") {
                let is_type = self.cursor.eat(":type") || self.expect(":instance").map(|()| false)?;
                if open.pop().is_none_or(|(status, _)| (status == Status::Type) != is_type) {
                    return Err(source.error(offset, "this `:end` does not match a `:begin`"));
                }
            } else if self.cursor.eat(":selector") {
                let (schema, daughter) = (self.name("a schema's name")?, self.path()?);
                let mut features = vec![self.path()?];
                while self.cursor.eat(",") {
                    features.push(self.path()?);
                }
                self.file.selectors.push(Selector { offset, schema, daughter, features });
            } else if self.cursor.eat(":label") {
                self.file.label = Some((offset, self.path()?));
            } else {
                let name = self.name("a definition")?;
                if !self.cursor.eat(":<") {
                    self.expect(":=")?;
                }
                let (status, body) = (open.last().map_or(Status::Type, |open| open.0), self.conjunction(0)?);
                self.file.definitions.push(Definition { name, offset, status, body });
            }
            self.expect(".")?;
        }
        open.pop().map_or(Ok(()), |(_, offset)| Err(source.error(offset, "this `:begin` has no `:end`")))
    }

    fn environment(&mut self) -> Result<Status> {
        if self.cursor.eat(":type") {
            return Ok(Status::Type);
        }
        self.expect(":instance")?;
        if !self.cursor.eat(":status") {
            return Ok(Status::Root);
        }
        let offset = self.cursor.offset();
        match self.name("a status")?.as_str() {
            "rule" => Ok(Status::Schema),
            "lex-rule" => Ok(Status::LexicalRule),
            "lex-entry" => Ok(Status::Entry),
            "root" => Ok(Status::Root),
            other => {
                let message =
                    format!("the status `{other}` is outside the subset: rule, lex-rule, lex-entry, root");
                Err(self.cursor.source.error(offset, message))
            }
        }
    }

    fn conjunction(&mut self, depth: usize) -> Result<Conjunction> {
        self.cursor.check_depth(depth)?;
        let mut terms = Vec::new();
        loop {
            let offset = self.cursor.offset();
            if self.cursor.peek().starts_with("<!") {
                return Err(self.unexpected("a value"));
            } else if self.cursor.eat("<") {
                terms.extend(self.list(depth + 1, true)?);
            } else if self.cursor.eat("[") {
                terms.push((offset, self.features(depth)?));
            } else if let Some(name) = self.cursor.take(preceded(char('#'), identifier)) {
                terms.push((offset, Term::Tag(name.to_lowercase())));
            } else if let Some(text) = self.cursor.take(text) {
                self.file.texts.insert(text.clone());
                terms.push((offset, Term::Text(text)));
            } else {
                terms.push((offset, Term::Type(self.name("a type, a tag, a string, `[` or `<`")?)));
            }
            if !self.cursor.eat("&") {
                return Ok(terms);
            }
        }
    }

    fn features(&mut self, depth: usize) -> Result<Term> {
        let mut features = Vec::new();
        while !self.cursor.eat("]") {
            if !features.is_empty() && !self.cursor.eat(",") {
                return Err(self.unexpected("`,` or `]`"));
            }
            let (offset, path) = (self.cursor.offset(), self.path()?);
            let value = self.conjunction(depth + path.len())?;
            features.push((offset, path, value));
        }
        Ok(Term::Features(features))
    }

    /// Reads the rest of a list, as `FIRST` and `REST`.
    fn list(&mut self, depth: usize, first: bool) -> Result<Conjunction> {
        let offset = self.cursor.offset();
        let of_type = |name: &str| vec![(offset, Term::Type(name.to_owned()))];
        if self.cursor.eat(">") {
            return Ok(of_type("null"));
        }
        if !first && self.cursor.eat(".") {
            let rest = self.conjunction(depth)?;
            return self.expect(">").map(|()| rest);
        }
        if !first && !self.cursor.eat(",") {
            return Err(self.unexpected("`,`, `.` or `>`"));
        }
        if self.cursor.eat("...") {
            return self.expect(">").map(|()| of_type("list"));
        }
        let parts = [("FIRST", self.conjunction(depth)?), ("REST", self.list(depth + 1, false)?)];
        Ok(vec![(
            offset,
            Term::Features(parts.map(|(name, value)| (offset, vec![name.to_owned()], value)).into()),
        )])
    }
}
