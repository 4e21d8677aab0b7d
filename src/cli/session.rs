//! The sentence that is being typed at the prompt, and the answers to questions about it.

use std::collections::BTreeMap;
use std::io::{self, Write};

use crate::render::Screen;
use crate::{Detail, Grammar, OperationKind, Parser, Step, Verdict};

/// How many words the prompt repeats, and how many stand for each kind of continuation.
const ECHO: usize = 6;
const EXAMPLES: usize = 6;
/// How many readings `:why` goes through.
const READINGS: usize = 16;

pub(super) struct Session<'g> {
    grammar: &'g Grammar,
    pub screen: Screen,
    words: Vec<String>,
    parser: Parser<'g>,
}

impl<'g> Session<'g> {
    pub fn new(grammar: &'g Grammar, screen: Screen) -> Self {
        Self { grammar, screen, words: Vec::new(), parser: grammar.parser() }
    }

    pub fn into_words(self) -> Vec<String> {
        self.words
    }

    pub fn prompt(&self) -> String {
        let from = self.words.len().saturating_sub(ECHO);
        format!("{}{}> ", if from > 0 { "… " } else { "" }, self.words[from..].join(" "))
    }

    /// A parser that has read these words.
    fn after(&self, words: &[String], detail: Detail) -> Parser<'g> {
        let mut parser = self.grammar.parser().with_detail(detail);
        words.iter().for_each(|word| _ = parser.feed(word));
        parser
    }

    /// Starts again with these words, and shows the step of the last one.
    pub fn restore(&mut self, words: &[String], out: &mut dyn Write) -> io::Result<()> {
        let (earlier, last) = words.split_at(words.len().saturating_sub(1));
        (self.parser, self.words) = (self.after(earlier, Detail::Steps), earlier.to_vec());
        last.iter().try_for_each(|word| self.push(word, out))
    }

    fn push(&mut self, word: &str, out: &mut dyn Write) -> io::Result<()> {
        self.words.push(word.to_owned());
        let step = self.parser.feed(word);
        self.screen.step(&step, out)?;
        self.screen.released(&step.released, out)?;
        if !step.viable {
            writeln!(out, "  {}\n  :undo takes the word back.", trouble(&self.parser))?;
        }
        writeln!(out)
    }

    pub fn feed(&mut self, line: &str, out: &mut dyn Write) -> io::Result<()> {
        self.grammar.words(line).into_iter().try_for_each(|word| self.push(word, out))
    }

    pub fn end(&mut self, out: &mut dyn Write) -> io::Result<()> {
        if self.words.is_empty() {
            return Ok(());
        }
        self.screen.released(&self.parser.finish().released, out)?;
        let parse = self.grammar.parse(&std::mem::take(&mut self.words).join(" "));
        self.screen.summary(&parse, None, &[], out)?;
        writeln!(out)
    }

    pub fn undo(&mut self, count: usize, out: &mut dyn Write) -> io::Result<()> {
        if self.words.is_empty() {
            return writeln!(out, "There is no word to take back.");
        }
        let words = std::mem::take(&mut self.words);
        self.restore(&words[..words.len().saturating_sub(count)], out)
    }

    pub fn rivals(&self, out: &mut dyn Write) -> io::Result<()> {
        let rivals = self.parser.rivals();
        if rivals.is_empty() || self.words.is_empty() {
            return writeln!(out, "There is no analysis.");
        }
        for (rank, state) in rivals.iter().enumerate() {
            writeln!(out, "{:>3}. {}", rank + 1, state.pieces.join(" "))?;
            let owed = self.screen.owed(state);
            if let Some(last) = owed.last() {
                let others =
                    if owed.len() > 1 { format!(" (and {} more)", owed.len() - 1) } else { String::new() };
                writeln!(out, "     {last}{others}")?;
            }
        }
        Ok(())
    }

    /// `number` counts from 1.
    pub fn rival(&self, number: usize, out: &mut dyn Write) -> io::Result<()> {
        let rivals = self.parser.rivals();
        match number.checked_sub(1).and_then(|rank| rivals.get(rank)) {
            Some(state) => self.screen.state(state, out),
            None => writeln!(out, "There is no analysis {number}; {} are kept.", rivals.len()),
        }
    }

    /// Explains the word at which the sentence failed, or else the last one.
    pub fn why(&self, out: &mut dyn Write) -> io::Result<()> {
        let mut parser = self.grammar.parser().with_detail(Detail::Verdict);
        let failed_at = self.words.iter().position(|word| !parser.feed(word).viable);
        match failed_at.or(self.words.len().checked_sub(1)) {
            Some(at) => self.fates(&self.words[..at], &self.words[at], out),
            None => writeln!(out, "There is no word to ask about yet."),
        }
    }

    /// Of several words, the last is the one that is asked about.
    pub fn what_if(&self, text: &str, out: &mut dyn Write) -> io::Result<()> {
        let mut words = self.words.clone();
        words.extend(self.grammar.words(text).into_iter().map(str::to_owned));
        words.split_last().map_or(Ok(()), |(word, before)| self.fates(before, word, out))
    }

    /// What a word does to the sentence, and to each reading of the words before it.
    fn fates(&self, before: &[String], word: &str, out: &mut dyn Write) -> io::Result<()> {
        let parser = self.after(before, Detail::Trees);
        let mut all = parser.clone();
        if all.feed(word).viable {
            writeln!(out, "\"{word}\" can stand here.")?;
        } else {
            let words = [before, &[word.to_owned()]].concat();
            self.screen.caret(
                &words,
                all.explanation().map_or(before.len(), |violation| violation.word),
                out,
            )?;
            writeln!(out, "  {}\n", trouble(&all))?;
        }
        let rivals = if before.is_empty() { Vec::new() } else { parser.rivals() };
        for (rank, state) in rivals.iter().enumerate().take(READINGS) {
            let mut one = parser.following(rank);
            let fate = match one.feed(word).viable {
                true => self.screen.good(format!("can go on with \"{word}\"")),
                false => format!("{} {}", self.screen.alarming("dies:"), trouble(&one)),
            };
            writeln!(out, "{:>3}. {}\n     {fate}", rank + 1, state.pieces.join(" "))?;
        }
        if rivals.len() > READINGS {
            writeln!(out, "     and {} readings of lower rank", rivals.len() - READINGS)?;
        }
        Ok(())
    }

    /// Tries a sample of the lexicon, and lists the words that fit by what they project, the cheapest first.
    pub fn continuations(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.parser.rivals().is_empty() {
            return writeln!(out, "Nothing can come next, since no analysis is left.");
        }
        self.screen.owed(&self.parser.state()).iter().try_for_each(|line| writeln!(out, "  {line}"))?;
        let (quick, mut kinds) = (self.after(&self.words, Detail::Verdict), BTreeMap::<_, Vec<_>>::new());
        for word in self.grammar.lexicon.samples(&self.grammar.parameters) {
            if quick.clone().feed(&word).viable {
                let step = self.parser.clone().feed(&word);
                if let Some(kind) = projected(&step) {
                    kinds.entry(kind.to_owned()).or_default().push((step.cost, word));
                }
            }
        }
        let mut kinds = Vec::from_iter(kinds);
        let cheaper = |a: &(f64, String), b: &(f64, String)| a.0.total_cmp(&b.0);
        kinds.iter_mut().for_each(|(_, words)| words.sort_by(cheaper));
        kinds.sort_by(|a, b| cheaper(&a.1[0], &b.1[0]));
        writeln!(out, "{}", self.screen.strong("  next    cost  for example"))?;
        for (kind, words) in &kinds {
            let examples: Vec<_> = words.iter().take(EXAMPLES).map(|(_, word)| word.as_str()).collect();
            writeln!(out, "  {kind:6} {:5.2}  {}", words[0].0, examples.join(" "))?;
        }
        let can_end = quick.clone().finish().verdict == Verdict::Accepted;
        writeln!(out, "The sentence {} end here.", if can_end { "can" } else { "cannot" })
    }
}

/// The label of the last node that a word projected. A word that the grammar passes over has none.
fn projected(step: &Step) -> Option<&str> {
    let last = step.operations.iter().flatten().rfind(|operation| operation.kind == OperationKind::Project);
    last.and_then(|operation| operation.detail.rsplit(' ').next())
}

/// Why a parser has no analysis left.
fn trouble(parser: &Parser<'_>) -> String {
    match parser.explanation() {
        Some(violation) => format!("{}: {}", violation.principle, violation.message),
        None => format!("undecided: {}", parser.clone().finish().reason.unwrap_or_default()),
    }
}
