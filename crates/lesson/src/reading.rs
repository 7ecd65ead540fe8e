//! An automaton reading the word of the `word` setting, for all the lessons that follow one.

use crate::frame::Explanation;
use crate::lesson::first_step;
use crate::operand::Operand;
use crate::settings::WORD;
use crate::{Block, Cell, Figure, Outcome, Settings, closing, formula};
use finita_core::{Move, Run, StateSet};
use finita_diagram::{Tone, text::typeset_symbols};
use finita_document::{Word, label};
use finita_text::{Lang, Pen, Rich, math};
use std::cell::RefCell;

/// The tape shows this many symbols around the one being read.
const TAPE: usize = 40;

/// Its methods take how many symbols have been read.
pub(crate) struct Reading {
    pub(crate) input: Operand,
    pub(crate) word: Word,
    run: RefCell<Run>,
}

impl Reading {
    pub(crate) fn new(input: Operand, settings: &Settings) -> Result<Self, Rich> {
        let word = Word::read(WORD.read(settings).unwrap_or_default(), input.nfa());
        let word = word.map_err(|error| input.lang().error(&error))?;
        Ok(Self { run: Run::new(input.nfa(), &word.symbols).into(), word, input })
    }

    pub(crate) fn pen(&self) -> &Pen {
        &self.input.pen
    }

    /// The whole word's length.
    pub(crate) fn length(&self) -> usize {
        self.word.symbols.len() + self.word.rest.len()
    }

    /// One step for each symbol, up to the first that is outside the alphabet.
    pub(crate) fn steps(&self) -> usize {
        self.word.symbols.len() + self.word.rest.len().min(1)
    }

    pub(crate) fn active(&self, read: usize) -> StateSet {
        if read > self.word.symbols.len() { StateSet::default() } else { self.run.borrow_mut().active(read) }
    }

    /// The number of the symbol that no path gets past, if it is among the first `read`.
    pub(crate) fn stuck_at(&self, read: usize) -> Option<usize> {
        let is_stuck = |read| self.active(read).is_empty();
        is_stuck(read).then(|| first_step(read, is_stuck))
    }

    /// The state or the set that the automaton is in.
    pub(crate) fn place(&self, read: usize) -> Rich {
        self.pen().place(&self.active(read))
    }

    /// The move that read the latest symbol, if there is one and it is in the alphabet.
    pub(crate) fn working(&self, read: usize) -> Option<Move> {
        let before = read.checked_sub(1)?;
        let &symbol = self.word.symbols.get(before)?;
        Some(Move::new(self.input.nfa(), self.active(before), symbol))
    }

    pub(crate) fn prefix(&self, read: usize) -> Rich {
        let pen = self.pen();
        match self.word.symbols.get(..read) {
            Some(symbols) => pen.word(symbols),
            None if read == 1 => self.letter(0),
            None => {
                pen.word(&self.word.symbols).then(Rich::math(pen.letter_gap())).then(self.letter(read - 1))
            }
        }
    }

    /// The word's symbol with this index, whether or not it is in the alphabet.
    pub(crate) fn letter(&self, index: usize) -> Rich {
        match self.word.symbols.get(index) {
            Some(&symbol) => self.pen().symbol(symbol),
            None => {
                let foreign = self.word.rest[index - self.word.symbols.len()].as_str();
                typeset_symbols(&label::show([Some(foreign)]), "").into()
            }
        }
    }

    pub(crate) fn tape(&self, read: usize) -> Block {
        let faint = |text: &str| Cell::new(Rich::math(text), Tone::Faint);
        if self.length() == 0 {
            return Block::Tape(vec![faint(self.input.lang().empty_word())]);
        }
        let most = self.pen().room(TAPE);
        let first = read.saturating_sub(1) / most * most;
        let end = self.length().min(first.saturating_add(most));
        let mut cells = Vec::from_iter((first > 0).then(|| faint("…")));
        cells.extend((first..end).map(|index| Cell::new(self.letter(index), self.tape_tone(index, read))));
        cells.extend((end < self.length()).then(|| faint("…")));
        Block::Tape(cells)
    }

    fn tape_tone(&self, index: usize, read: usize) -> Tone {
        match (index + 1).cmp(&read) {
            std::cmp::Ordering::Less => Tone::Faint,
            std::cmp::Ordering::Equal if index == self.word.symbols.len() => Tone::Bad,
            std::cmp::Ordering::Equal => Tone::Current,
            std::cmp::Ordering::Greater => Tone::Plain,
        }
    }

    /// Why the run ends at a symbol outside the alphabet.
    pub(crate) fn foreign(&self) -> Rich {
        self.input.lang().run_foreign(self.letter(self.word.symbols.len()))
    }

    pub(crate) fn is_accepted(&self) -> bool {
        self.input.nfa().any_accepting(&self.active(self.steps()))
    }

    pub(crate) fn verdict(&self) -> Outcome {
        let pen = self.pen();
        let lang = self.input.lang();
        let last = self.active(self.steps());
        if let Some(&state) = last.iter().find(|&&state| pen.nfa().is_accepting(state)) {
            let say = if pen.is_in_states() { Lang::run_accepted } else { Lang::run_accepted_path };
            return Outcome::new(Tone::Good, say(lang, pen.state(state)));
        }
        let reason = match (last.first(), pen.is_in_states()) {
            _ if !self.word.rest.is_empty() => {
                lang.run_rejected_foreign(self.letter(self.word.symbols.len()))
            }
            (Some(&state), true) => lang.run_rejected_dfa(pen.state(state)),
            (Some(_), false) => lang.run_rejected().into(),
            (None, true) => lang.run_rejected_stuck_dfa().into(),
            (None, false) => lang.run_rejected_stuck().into(),
        };
        Outcome::new(Tone::Bad, reason)
    }

    /// δ̂(start, the prefix).
    pub(crate) fn term(&self, read: usize) -> Rich {
        formula::from_start(self.pen(), &self.prefix(read))
    }

    /// The figure, formula and sentence for having read this many symbols.
    pub(crate) fn explain(&self, read: usize) -> (Figure, Explanation) {
        if read == 0 {
            return self.explain_start();
        }
        let mut figure = Figure::faint(&self.input.drawing);
        let Some(working) = self.working(read) else {
            return (figure, Explanation::new([self.pen().valued(self.term(read), &[])], self.foreign()));
        };
        figure.whole_move(self.input.nfa(), &working);
        let explanation = if self.pen().is_in_states() {
            self.explain_edge(read, &working)
        } else {
            self.explain_move(read, &working)
        };
        (figure, explanation)
    }

    fn explain_start(&self) -> (Figure, Explanation) {
        let pen = self.pen();
        let lang = self.input.lang();
        let (figure, value) = closing::opening(&self.input);
        let sentence = match self.active(0).len() {
            _ if pen.is_in_states() => lang.run_begin_dfa(),
            1 => lang.run_begin(),
            _ => lang.run_begin_closed(),
        };
        let equation = pen
            .yields(&self.prefix(0), pen.nfa().start())
            .unwrap_or_else(|| math!("{} = {}", self.term(0), value));
        (figure, Explanation::new([equation], sentence).and(formula::remarks(pen)))
    }

    /// A DFA takes one edge, or is stuck.
    fn explain_edge(&self, read: usize, working: &Move) -> Explanation {
        let pen = self.pen();
        let lang = self.input.lang();
        let Some(&from) = working.from.first() else {
            return Explanation::new([pen.valued(self.term(read), &[])], lang.run_dead_dfa());
        };
        let (symbol, state) = (pen.symbol(working.on), pen.state(from).toned(Tone::Current));
        let equation = pen.valued(math!("{} = δ({}, {})", self.term(read), state, symbol), &working.to);
        match working.to.first() {
            Some(&to) => Explanation::new(
                [pen.yields(&self.prefix(read), to).unwrap_or(equation)],
                lang.run_move_dfa(symbol, state, pen.state(to)),
            ),
            None => Explanation::new([equation], lang.run_stuck_dfa(state, symbol)),
        }
    }

    /// An NFA's set moves, and is closed.
    fn explain_move(&self, read: usize, working: &Move) -> Explanation {
        let pen = self.pen();
        let lang = self.input.lang();
        let (symbol, from) = (pen.symbol(working.on), pen.set(&working.from).toned(Tone::Current));
        let sentence = if working.from.is_empty() {
            lang.run_dead().into()
        } else if working.union.is_empty() {
            lang.run_stuck(symbol, from)
        } else if working.union != working.to {
            lang.run_move_closed(symbol, from, pen.set(&working.union))
        } else {
            lang.run_move(symbol, from)
        };
        Explanation::new([formula::equation(pen, self.term(read), working)], sentence)
    }
}
