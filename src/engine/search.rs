//! One word's worth of search: climb the right frontier, and at each point offer the word's readings.

use super::fault::Cause;
use super::frame::{Analysis, Binders, Frame, Island, Marks, Phrase, Status, Top};
use super::log::{Op, Voice};
use super::store::{Extent, Id, NOTHING, Store};
use crate::Grammar;
use crate::cost::{self, RANK};
use crate::features::Schema;
use crate::grammar::{Morpheme, Reading, Word};
use crate::lexicon::{Flags, Link, Relation, Symbol, Traits};
use crate::parameters::Terms;
use crate::projection::Start;

/// The most points of the frontier that one word may be offered at, for each analysis.
const VISITS: u32 = 2_000;

/// A word, or a clitic or its host.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Token<'g> {
    /// None at the end of the sentence.
    pub word: Option<&'g Word>,
    pub symbol: Symbol,
    /// Tokens are counted on their own, since a word may be several.
    pub position: u32,
    pub index: u8,
}

/// What follows once a morpheme is in place.
#[derive(Debug, Clone, Copy)]
pub(super) enum Then<'g> {
    /// The word is read.
    Keep(&'g Reading),
    /// The word must begin this silent head's phrase, and so many more silent heads may be posited. The least that
    /// this will cost has been charged in advance.
    Offer { silent: usize, advance: u32 },
    /// The word may come anywhere.
    Visit(usize),
}

/// The morphemes still to be placed, of which there is at least one.
#[derive(Debug, Clone, Copy)]
pub(super) struct Pending<'g> {
    pub morpheme: &'g Morpheme,
    pub rest: &'g [Morpheme],
    pub voice: Voice,
    pub is_first: bool,
    pub then: Then<'g>,
}

impl<'g> Pending<'g> {
    #[inline]
    pub fn new(morphemes: &'g [Morpheme], voice: Voice, then: Then<'g>) -> Option<Self> {
        let (morpheme, rest) = morphemes.split_first()?;
        Some(Self { morpheme, rest, voice, is_first: true, then })
    }

    /// Whether a suffix follows, which will take this morpheme's phrase as its complement.
    #[inline]
    pub fn awaits_suffix(&self) -> bool {
        self.rest.first().is_some_and(|next| next.projection.head_final)
    }
}

#[derive(Debug, Clone)]
pub(super) struct Search<'g> {
    pub grammar: &'g Grammar,
    pub schema: &'g Schema,
    pub terms: &'g Terms,
    pub store: Store<'g>,
    /// What the store holds before the first word.
    pub root_extent: Extent,
    pub token: Token<'g>,
    /// If the token is a multi-word entry: the words of it that are still to come, and the last that has come.
    pub rest: &'g [Symbol],
    pub last: u32,
    /// An analysis that costs more than this is too far below the best one to be noticed.
    pub rivalry: u32,
    /// How far that is above the best one.
    pub margin: u32,
    /// `rivalry`, or less if the analysis being extended would be strained too much first.
    pub bound: u32,
    /// What that analysis cost before this token.
    paid: u32,
    pub found: Vec<Analysis<'g>>,
    pub recording: bool,
    /// Whether each analysis may have one fault waived, and whether the grammar waives some for nothing.
    pub waiving: bool,
    pub switched_off: bool,
    /// A waiver explains something only where the rest of the step costs no more than this.
    pub ordinary: u32,
    /// Whether an analysis was given up for its size.
    pub overflowed: bool,
    /// The points of the frontier visited, as a measure of work that is the same on every machine.
    pub work: u64,
    allowance: u32,
}

impl<'g> Search<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        Self {
            grammar,
            schema: &grammar.parameters.schema,
            terms: &grammar.parameters.terms,
            store: Store::default(),
            root_extent: Extent::default(),
            token: Token { word: None, symbol: Symbol::default(), position: 0, index: 0 },
            rest: &[],
            last: 0,
            rivalry: u32::MAX,
            margin: 0,
            bound: u32::MAX,
            paid: 0,
            found: Vec::new(),
            recording: false,
            waiving: false,
            ordinary: 0,
            switched_off: !grammar.without.is_empty(),
            overflowed: false,
            work: 0,
            allowance: 0,
        }
    }

    /// The analyses before the first word.
    pub fn begin(&mut self) {
        self.token.position = 0;
        for root in &self.grammar.root {
            for start in root.projection.starts.iter() {
                let mut analysis = Analysis {
                    top: NOTHING,
                    traces: NOTHING,
                    log: NOTHING,
                    fault: NOTHING,
                    cost: 0,
                    strain: 0,
                    penalty: 0,
                    next: 0,
                    rest: &[],
                    unbound_wh: None,
                    lineage: 0,
                    announced: 0,
                    seen: 0,
                    paused: false,
                    caseless: false,
                    depth: 0,
                    climbed: 0,
                    shares_object: false,
                    heir: true,
                };
                let frame = self.new_frame(&analysis, root, start, Voice::Silent, Marks::SILENT);
                self.open(&mut analysis, root, start, Voice::Silent);
                analysis.top = self.store.push_frame(&frame);
                self.found.push(analysis);
            }
        }
        self.root_extent = self.store.extent();
    }

    #[inline]
    pub fn record(&mut self, analysis: &mut Analysis<'g>, op: impl FnOnce() -> Op<'g>) {
        if self.recording {
            self.store.record(analysis, op());
        }
    }

    #[inline]
    fn keep(&mut self, analysis: &mut Analysis<'g>) {
        if self.waiving && analysis.fault == NOTHING {
            return;
        }
        analysis.strain = (analysis.strain + analysis.cost - self.paid).saturating_sub(cost::RELIEF);
        analysis.cost += std::mem::take(&mut analysis.penalty);
        self.rivalry = self.rivalry.min(analysis.cost + self.margin);
        self.bound = self.bound.min(self.rivalry);
        self.found.push(*analysis);
    }

    /// Whether an analysis is still within the bound, and with its waiver still a rival.
    #[inline]
    pub fn affords(&self, analysis: &Analysis<'g>) -> bool {
        (analysis.cost <= self.bound) & (analysis.cost + analysis.penalty <= self.rivalry)
    }

    /// Forgets what was found for the last token.
    pub fn clear(&mut self) {
        self.found.clear();
        self.rivalry = u32::MAX;
    }

    /// Takes up what an earlier search found for the same token.
    pub fn adopt(&mut self, found: &[Analysis<'g>]) {
        self.rivalry = found.iter().fold(self.rivalry, |least, one| least.min(one.cost + self.margin));
        self.found.extend(found);
    }

    /// Adds to `found` every way in which the analyses can go on with the token.
    pub fn read(&mut self, analyses: &[Analysis<'g>], token: Token<'g>, rest: &'g [Symbol], last: u32) {
        (self.token, self.rest, self.last) = (token, rest, last);
        analyses.iter().for_each(|analysis| self.extend(&mut { *analysis }));
    }

    fn extend(&mut self, analysis: &mut Analysis<'g>) {
        let allowed = match self.waiving && analysis.fault == NOTHING {
            true => match self.rivalry.checked_sub(analysis.cost + cost::LEAST_WAIVER) {
                Some(left) => left.min(self.ordinary),
                None => return,
            },
            false => (self.grammar.parameters.settings.tolerance * RANK).saturating_sub(analysis.strain),
        };
        self.paid = analysis.cost;
        self.bound = self.rivalry.min(analysis.cost + allowed);
        if let Some((next, rest)) = analysis.rest.split_first() {
            if *next == self.token.symbol && self.last == self.token.position && self.rest.is_empty() {
                let position = self.token.position;
                self.record(analysis, || Op::Word(position));
                analysis.rest = rest;
                self.keep(analysis);
            }
            return;
        }
        if self.token.word.is_some_and(|word| word.ignored) {
            self.keep(&mut Analysis { cost: analysis.cost + cost::WAIT, ..*analysis });
        }
        if self.waiving && analysis.fault == NOTHING && self.token.word.is_some() && self.rest.is_empty() {
            self.pass_over(&mut { *analysis });
        }
        self.allowance = VISITS;
        analysis.climbed = 0;
        let (mut top, stored) = (*self.store.frame(analysis.top), analysis.top);
        self.climb(analysis, &mut top, stored, self.grammar.parameters.settings.silent_heads);
    }

    /// Waives the whole word. If it stands where an auxiliary must have its verb, the auxiliary's selection is at fault.
    #[cold]
    fn pass_over(&mut self, analysis: &mut Analysis<'g>) {
        let (top, word) = (self.store.frame(analysis.top), self.token.position);
        let selected = top
            .state
            .edges
            .iter()
            .find(|edge| edge.give.relation == Relation::Select && edge.give.link != Link::Parallel);
        let fault = match selected.filter(|_| top.status != Status::Absent && top.state.end.is_none()) {
            Some(edge) => Cause::Unselected(&edge.give).at(word, top.at),
            None => Cause::Unattached.at(word, word),
        };
        if self.waive(analysis, fault).is_some() {
            self.keep(analysis);
        }
    }

    /// Offers the word at `top`, and at each projection below that closing the ones above it reaches.
    #[inline]
    pub fn visit(&mut self, analysis: &mut Analysis<'g>, top: &mut Frame<'g>, silent: usize) -> Option<()> {
        self.climb(analysis, top, NOTHING, silent)
    }

    /// The same, for a frame that may be in the store.
    fn climb(
        &mut self,
        analysis: &mut Analysis<'g>,
        top: &mut Frame<'g>,
        stored: Id,
        silent: usize,
    ) -> Option<()> {
        if !self.affords(analysis) {
            return None;
        }
        self.work += 1;
        self.allowance = self.allowance.saturating_sub(1);
        if self.allowance == 0 {
            self.overflowed = true;
            return None;
        }
        if !analysis.shares_object {
            self.offer(analysis, &Top::new(top, stored), silent);
            self.posit_empties(analysis, top, silent);
        }
        self.finish(analysis, top)?;
        analysis.seen |= top.head.antecedent;
        if top.is_root() {
            return self.end_sentence(analysis);
        }
        self.offer_displacers(analysis, top, silent);
        if top.head.traits.contains(Traits::UNFINISHED) {
            return None;
        }
        if top.is_waiting() {
            (!analysis.shares_object).then_some(())?;
            self.set_aside(analysis, top);
            analysis.climbed = 0;
            self.offer(analysis, &Top::new(top, NOTHING), silent);
            return None;
        }
        let mut host = *self.store.frame(top.below);
        self.close(analysis, top, &mut host)?;
        analysis.climbed = match top.give {
            Some(give) if give.link == Link::Parallel => analysis.climbed.min(1),
            _ => analysis.climbed.saturating_add(
                if top.is(Marks::OWN_SUBJECT)
                    || (top.status == Status::Filled
                        && top.give.is_some_and(|give| give.link == Link::Closed))
                {
                    cost::CLAUSE
                } else {
                    1
                },
            ),
        };
        self.visit(analysis, &mut host, silent)
    }

    /// Marks a waiting phrase as finished, so that a later head may take it.
    #[inline]
    fn set_aside(&self, analysis: &Analysis<'g>, frame: &mut Frame<'g>) {
        frame.marks |= Marks::FINISHED;
        frame.marks.set(Marks::PAUSED, analysis.paused);
        frame.marks.set(Marks::GAPPED, self.store.depth(frame.entry) > analysis.depth);
    }

    fn end_sentence(&mut self, analysis: &mut Analysis<'g>) -> Option<()> {
        self.token.word.is_none().then_some(())?;
        if let Some(word) = analysis.unbound_wh {
            self.waive(analysis, Cause::WhInPlace.at(word, word))?;
        }
        let position = self.token.position;
        self.record(analysis, || Op::Close { number: 0, features: crate::features::Features::NONE });
        self.record(analysis, || Op::Word(position));
        self.keep(analysis);
        Some(())
    }

    /// Counts a new projection in.
    #[inline(always)]
    pub fn open(
        &mut self,
        analysis: &mut Analysis<'g>,
        morpheme: &'g Morpheme,
        start: &'g Start,
        voice: Voice,
    ) {
        let head = &*morpheme.projection;
        let (number, word) = (analysis.next, self.token.position);
        analysis.next = analysis.next.wrapping_add(1);
        analysis.cost += start.cost;
        analysis.announced |= head.contexts.announces;
        if head.traits.contains(Traits::BINDS_WH) {
            analysis.unbound_wh = None;
        }
        self.record(analysis, || Op::Project { number, word, morpheme, start, voice });
    }

    /// The projection that is about to be opened, not yet related to anything.
    #[inline(always)]
    pub fn new_frame(
        &self,
        analysis: &Analysis<'g>,
        morpheme: &'g Morpheme,
        start: &'g Start,
        voice: Voice,
        marks: Marks,
    ) -> Frame<'g> {
        let (head, number, word) = (&*morpheme.projection, analysis.next, self.token.position);
        // An explanation names the moved word, and not the one that its trace stands before.
        let word = match voice {
            Voice::TraceOf(host) if self.waiving => self
                .store
                .frontier(analysis.top)
                .find(|frame| frame.number == host)
                .map_or(word, |host| host.at),
            _ => word,
        };
        let any = self.schema.any;
        let subject = start.opening.subject.as_ref();
        let subject = subject.map_or(any, |give| give.value.restrict(morpheme.features, give.share));
        Frame {
            head,
            state: &head.states[start.state],
            give: None,
            moved: None,
            owed: None,
            phrase: Phrase {
                features: morpheme.features,
                word,
                index: if voice == Voice::Overt { self.token.index } else { 0 },
            },
            want: any,
            subject: Phrase { features: subject, word, index: 0 },
            object: any,
            fits: 0,
            lemma: morpheme.lemma,
            below: NOTHING,
            entry: analysis.traces,
            inner_entry: analysis.traces,
            number,
            at: word,
            binders: Binders::default(),
            marks,
            status: if start.opening.predicate { Status::Open } else { Status::Absent },
            floor: analysis.depth,
            barrier: 0,
            island: Island::Complement,
            around: 0,
            context: 0,
            height: 0,
            suspended: 0,
            debts: 0,
            waiting: 0,
        }
    }

    /// Goes on after a morpheme's projection has found its place.
    pub fn placed(
        &mut self,
        analysis: &mut Analysis<'g>,
        frame: &mut Frame<'g>,
        pending: &Pending<'g>,
    ) -> Option<()> {
        if let Some((morpheme, rest)) = pending.rest.split_first() {
            if pending.awaits_suffix() {
                self.finish(analysis, frame)?;
                self.set_aside(analysis, frame);
            }
            let next = Pending { morpheme, rest, is_first: false, ..*pending };
            self.place(analysis, analysis.cost, &Top::new(frame, NOTHING), &next);
            return Some(());
        }
        match pending.then {
            Then::Offer { silent, advance } => {
                analysis.cost -= advance;
                self.offer(analysis, &Top::new(frame, NOTHING), silent);
            }
            Then::Visit(silent) => return self.visit(analysis, frame, silent),
            Then::Keep(reading) => {
                if !reading.moved.is_empty() {
                    frame.moved = Some(reading);
                }
                let settings = &self.grammar.parameters.settings;
                if usize::from(frame.suspended.max(analysis.depth)) > settings.suspended_trees {
                    self.overflowed = true;
                    return None;
                }
                let position = self.last;
                analysis.paused = frame.give.is_some_and(|give| give.is(Flags::LOWEST));
                analysis.top = self.store.push_frame(frame);
                if usize::from(frame.height) > settings.frontier {
                    self.narrow_frontier(analysis);
                }
                self.record(analysis, || Op::Word(position));
                analysis.rest = self.rest;
                self.keep(analysis);
            }
        }
        Some(())
    }
}
