//! The incremental parser: words in, steps and elementary trees out.

mod difficulty;
mod inspect;
mod output;
mod sentence;

use std::fmt;

pub use self::difficulty::Difficulty;
pub(crate) use self::inspect::Analyses;
pub use self::output::{Ending, Parse, State, Step, Verdict, Violation};
use self::sentence::Sentence;
use crate::engine::{Analysis, Beam, Op, Outcome, Store, Token};
use crate::lexicon::Symbol;
use crate::principles::explain;
use crate::space::{Diary, Space, Words};
use crate::{Derivation, ElementaryTree, Grammar, Principle};

/// While a whole sentence is parsed, finished trees are taken out after this many words.
const BATCH: usize = 64;

/// How much a [`Parser`] works out. The verdicts are the same at each level.
///
/// ```
/// let grammar = unadjoin::Grammar::load("english")?;
/// let mut judge = grammar.parser().with_detail(unadjoin::Detail::Verdict);
/// let corpus = ["The dogs bark.", "The dogs barks."];
/// assert_eq!(corpus.map(|sentence| judge.parse(sentence).is_accepted()), [true, false]);
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Detail {
    /// Verdicts, violations and difficulty, but no nodes or trees. This is several times as fast.
    Verdict,
    /// Also elementary trees.
    Trees,
    /// Also the operations and state after every word.
    #[default]
    Steps,
}

/// Reads one sentence at a time, word by word. Clone it to try several continuations.
///
/// ```
/// let grammar = unadjoin::Grammar::load("english")?;
/// let mut parser = grammar.parser();
/// parser.feed("Harry");
/// let step = parser.feed("seemed");
/// assert_eq!(step.traces, 1); // Harry has case, and still needs a theta role.
///
/// assert!(!parser.clone().feed("laughs").viable);
/// parser.feed("happy");
/// assert_eq!(parser.finish().verdict, unadjoin::Verdict::Accepted);
/// # Ok::<(), unadjoin::Error>(())
/// ```
#[derive(Clone)]
pub struct Parser<'g> {
    grammar: &'g Grammar,
    detail: Detail,
    beam: Beam<'g>,
    sentence: Sentence<'g>,
    /// The working space that all analyses share.
    shared: Space<'g>,
    /// The working space of the best analysis, and the serial number of the last operation applied to it.
    best: Option<(Space<'g>, u64)>,
    /// What a caller's checker said when it first killed a continuation of the best analysis.
    objection: Option<Violation>,
    /// The word at which the last analysis died.
    failed_at: Option<usize>,
    /// Worked out early in a long sentence, while the words that it names are still remembered.
    explanation: Option<Violation>,
}

impl<'g> Parser<'g> {
    pub(crate) fn new(grammar: &'g Grammar, detail: Detail) -> Self {
        let mut parser = Self {
            grammar,
            detail,
            beam: Beam::new(grammar),
            sentence: Sentence::default(),
            shared: Space::new(grammar, false),
            best: None,
            objection: None,
            failed_at: None,
            explanation: None,
        };
        parser.restart();
        parser
    }

    /// Sets how much is worked out, and goes to the start of a sentence.
    #[must_use]
    pub fn with_detail(mut self, detail: Detail) -> Self {
        self.detail = detail;
        self.restart();
        self
    }

    fn is_recording(&self) -> bool {
        self.detail > Detail::Verdict
            || !self.grammar.checkers.is_empty()
            || log::log_enabled!(log::Level::Debug)
    }

    fn restart(&mut self) {
        self.beam.begin(self.is_recording());
        self.sentence.clear();
        if self.is_recording() {
            self.shared = Space::new(self.grammar, self.detail == Detail::Steps);
        }
        (self.best, self.objection, self.failed_at, self.explanation) = (None, None, None, None);
    }

    /// Reads one word or punctuation mark. [`Grammar::words`] splits a text into them.
    pub fn feed(&mut self, word: &str) -> Step {
        let position = self.sentence.count();
        let reading = self.read(word);
        let best = self.beam.analyses().first().copied();
        let difficulty = Difficulty::of(&self.beam, &reading);
        let mut step = Step {
            word: position,
            text: word.to_owned(),
            viable: best.is_some(),
            analyses: self.beam.analyses().len(),
            nodes: 0,
            traces: best.map_or(0, |best| best.depth.into()),
            suspended: best.map_or(0, |best| self.beam.store().frame(best.top).suspended.into()),
            reanalysis: reading.reanalysed,
            cost: difficulty.total(),
            difficulty,
            guessed: reading.guessed,
            morphemes: None,
            operations: None,
            state: None,
            released: Vec::new(),
        };
        let mut diary = Diary::default();
        if self.is_recording()
            && let Some(space) = best.and_then(|best| self.preview(&best, reading.first_token))
        {
            (step.nodes, step.traces) = (space.size(), space.traces().len());
            diary = space.diary.take().unwrap_or_default();
            diary.operations.iter().for_each(|operation| log::debug!("{position} {word}: {operation}"));
        }
        if log::log_enabled!(log::Level::Trace) {
            for (analysis, state) in self.beam.analyses().iter().zip(self.rivals()) {
                log::trace!("{position} {word}: {} {}", analysis.cost, state.pieces.join(" "));
            }
        }
        if self.detail == Detail::Steps {
            (step.morphemes, step.operations, step.state) =
                (Some(diary.morphemes), Some(diary.operations), Some(self.state()));
        }
        step.released = self.release(false);
        step
    }

    /// The working space of the best analysis. It is empty if none is left, or at [`Detail::Verdict`].
    pub fn state(&self) -> State {
        self.best
            .as_ref()
            .filter(|_| self.failed_at.is_none())
            .map(|(space, _)| State::of(space))
            .unwrap_or_default()
    }

    /// The working spaces of all analyses that are kept, best first.
    pub fn rivals(&self) -> Vec<State> {
        let space = |analysis| replay(&self.shared, self.beam.store(), analysis, &self.sentence);
        self.beam.analyses().iter().map(|analysis| State::of(&space(analysis))).collect()
    }

    /// Ends the sentence. The parser is then at the start of the next one.
    pub fn finish(&mut self) -> Ending {
        let end = Token { word: None, symbol: Symbol::default(), position: self.sentence.tokens(), index: 0 };
        self.advance(end);
        let released = self.release(true);
        let (verdict, limit) = match self.beam.failure.map(|(_, outcome)| outcome) {
            None => (Verdict::Accepted, None),
            Some(Outcome::Rejected) => (Verdict::Rejected, None),
            Some(Outcome::Pruned) => {
                (Verdict::Undecided, Some("an analysis that the search gave up might have gone on"))
            }
            Some(Outcome::Overflow) => (Verdict::Undecided, Some("too many phrases are suspended at once")),
            Some(Outcome::UnknownWord) => {
                (Verdict::Undecided, Some("the word is not in the lexicon and cannot be guessed"))
            }
        };
        let violations = self.violation().into_iter().collect();
        let ending = Ending {
            verdict,
            failed_at: self.failed_at,
            violations,
            reason: limit.map(str::to_owned),
            released,
        };
        self.restart();
        ending
    }

    /// Parses a whole sentence from its start. Reusing a parser saves a little time.
    pub fn parse(&mut self, sentence: &str) -> Parse {
        self.parse_keeping(sentence, self.detail == Detail::Steps)
    }

    /// Steps can be kept at any level of detail, for their costs.
    pub(crate) fn parse_keeping(&mut self, sentence: &str, keeps_steps: bool) -> Parse {
        if self.sentence.count() > 0 {
            self.restart();
        }
        let words = self.grammar.words(sentence);
        let (mut derivation, mut steps, mut guessed) = (Derivation::default(), Vec::new(), Vec::new());
        let stepwise = keeps_steps || log::log_enabled!(log::Level::Debug);
        for (position, word) in words.iter().enumerate() {
            let is_guess = if stepwise {
                let mut step = self.feed(word);
                derivation.extend(std::mem::take(&mut step.released));
                let is_guess = step.guessed;
                steps.push(step);
                is_guess
            } else {
                if position % BATCH == BATCH - 1 || !self.grammar.checkers.is_empty() {
                    derivation.extend(self.release(false));
                }
                if !self.is_recording() {
                    self.beam.expect_words(words.len() - position);
                }
                self.read(word).guessed
            };
            if is_guess {
                guessed.push((*word).to_owned());
            }
        }
        let Ending { verdict, failed_at, violations, reason, released } = self.finish();
        derivation.extend(released);
        Parse {
            sentence: sentence.to_owned(),
            words: words.into_iter().map(str::to_owned).collect(),
            verdict,
            failed_at,
            violations,
            reason,
            guessed,
            cross_check: None,
            derivation: if verdict == Verdict::Accepted { derivation } else { Derivation::default() },
            steps: keeps_steps.then_some(steps),
        }
    }

    /// The points of the frontier that the search has visited in this sentence: a measure of work that is the
    /// same on every machine.
    pub fn work(&self) -> u64 {
        self.beam.work()
    }

    /// Gives the engine the tokens of one word.
    fn read(&mut self, word: &str) -> Reading {
        let mut reading = Reading { first_token: self.sentence.tokens(), ..Reading::default() };
        for token in self.sentence.push(word, self.grammar) {
            self.advance(token);
            reading.guessed |= token.word.is_some_and(|word| word.guessed || word.is_unknown());
            reading.reanalysed |= self.beam.reanalysed;
            reading.rise += self.beam.rise;
        }
        reading
    }

    fn advance(&mut self, token: Token<'g>) {
        let Self { grammar, beam, sentence, shared, objection, .. } = self;
        if grammar.checkers.is_empty() {
            beam.advance(token, None);
        } else {
            let mut keep = |store: &Store<'g>, analysis: &Analysis<'g>| {
                let found = object(grammar, &replay(shared, store, analysis, sentence).released);
                let passes = found.is_none();
                if analysis.heir && objection.is_none() {
                    *objection = found;
                }
                passes
            };
            beam.advance(token, Some(&mut keep));
        }
        if let Some((token, _)) = self.beam.failure {
            self.failed_at.get_or_insert_with(|| self.sentence.word_of(token));
        }
        if self.beam.has_heard_enough() && self.explanation.is_none() {
            self.explanation = self.violation();
        }
    }

    /// Why the words so far were rejected, if they were.
    fn violation(&mut self) -> Option<Violation> {
        self.beam.failure.filter(|&(_, outcome)| outcome == Outcome::Rejected)?;
        if let Some(known) = self.explanation.take().or_else(|| self.objection.clone()) {
            return Some(known);
        }
        let fault = self.beam.explain();
        let sentence = &self.sentence;
        let name = |token| match sentence.token(token) {
            Some((text, _)) => Some(format!("\"{text}\"")),
            None => (token < sentence.tokens()).then(|| "an earlier word".to_owned()),
        };
        Some(Violation {
            principle: fault.cause.principle(self.grammar).0,
            word: sentence.word_of(fault.word).min(sentence.count().saturating_sub(1)),
            message: explain::message(&fault, self.grammar, name),
        })
    }

    /// Brings the working space of the best analysis up to date, noting what happens from `first_token` on.
    fn preview(&mut self, best: &Analysis<'g>, first_token: u32) -> Option<&mut Space<'g>> {
        let store = self.beam.store();
        let continued =
            self.best.take().and_then(|(space, serial)| Some((space, store.since(best.log, serial)?)));
        let (mut space, ops) =
            continued.unwrap_or_else(|| (self.shared.clone(), store.uncommitted(best.log)));
        let earlier = ops.iter().rposition(|op| matches!(op, Op::Word(token) if *token < first_token));
        let watched = self.detail == Detail::Steps || log::log_enabled!(log::Level::Debug);
        for (at, op) in ops.iter().enumerate() {
            if watched && at == earlier.map_or(0, |last| last + 1) {
                space.diary = Some(Diary::default());
            }
            space.apply(op, &self.sentence);
        }
        space.released.clear();
        Some(&mut self.best.insert((space, store.serial(best.log))).0)
    }

    /// The trees that every analysis that could still be revived contains.
    fn release(&mut self, ended: bool) -> Vec<ElementaryTree> {
        if !self.is_recording() {
            return Vec::new();
        }
        for op in self.beam.commit(ended) {
            self.shared.apply(&op, &self.sentence);
        }
        std::mem::take(&mut self.shared.released)
    }
}

/// What reading one word came to.
#[derive(Debug, Default)]
struct Reading {
    first_token: u32,
    guessed: bool,
    reanalysed: bool,
    rise: u32,
}

fn replay<'g>(
    shared: &Space<'g>,
    store: &Store<'g>,
    analysis: &Analysis<'g>,
    words: &Sentence<'g>,
) -> Space<'g> {
    let mut space = shared.clone();
    for op in store.uncommitted(analysis.log) {
        space.apply(&op, words);
    }
    space
}

/// The first objection of a caller's checker to one of these trees.
fn object(grammar: &Grammar, trees: &[ElementaryTree]) -> Option<Violation> {
    let mut checks =
        trees.iter().flat_map(|tree| grammar.checkers.iter().map(move |checker| (checker, tree)));
    checks.find_map(|(checker, tree)| {
        let message = checker.check(tree).err()?;
        Some(Violation { principle: Principle::Custom(checker.name().to_owned()), word: tree.word, message })
    })
}

impl fmt::Debug for Parser<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Parser").field("words", &self.sentence.count()).finish_non_exhaustive()
    }
}
