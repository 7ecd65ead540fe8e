//! What all importers share: states by the file's own ids, labels that need a guess, and repairs.

mod arrows;
mod machines;

pub(crate) use arrows::{Arrow, says_start};
pub(crate) use machines::other_machine;

use crate::gatherer::Gatherer;
use crate::label::{letters, symbol};
use crate::report::Notices;
use crate::{
    Document, Error, Import, Label, Limit, Origin, Position, Problem, Readings, Remark, fa, normalize,
};
use rustc_hash::FxHashSet;

#[derive(Default)]
pub(crate) struct Draft {
    pub(crate) gatherer: Gatherer,
    pub(crate) starts: Vec<usize>,
    pub(crate) notices: Notices,
    pub(crate) readings: Readings,
    /// Symbols that come first in the alphabet. Unlike declared ones, they need not be all.
    pub(crate) listed: Vec<String>,
    /// Whether Finita wrote the file.
    pub(crate) is_own: bool,
    /// The states that the file does not have, which get their names last.
    added: Vec<usize>,
}

impl Draft {
    pub(crate) fn new(readings: Readings) -> Self {
        Self { readings, ..Self::default() }
    }

    pub(crate) fn document(&mut self) -> &mut Document {
        &mut self.gatherer.document
    }

    pub(crate) fn remark(&mut self, remark: Remark, example: &str) {
        self.notices.add(remark, example);
    }

    pub(crate) fn remark_on(&mut self, remark: Remark, state: usize) {
        self.notices.add(remark, &self.gatherer.document.states[state].name);
    }

    /// Takes in the lines of `.fa` that an export of Finita's has as comments, for what its format cannot hold.
    pub(crate) fn heed(&mut self, comments: &[String]) {
        let (said, _) = fa::parse(&comments.join("\n"));
        self.is_own = !comments.is_empty();
        self.listed = said.alphabet;
        self.document().is_generalized = said.is_generalized;
    }

    /// The first state that an edge leaves and none enters, or else the first that one leaves.
    pub(crate) fn likely_start(&self) -> Option<usize> {
        let edges = &self.gatherer.document.edges;
        let entered: FxHashSet<usize> =
            edges.iter().filter(|edge| edge.from != edge.to).map(|edge| edge.to).collect();
        let mut sources = edges.iter().map(|edge| edge.from);
        sources.clone().find(|state| !entered.contains(state)).or(sources.next())
    }

    /// Takes a state as the start if none is marked.
    pub(crate) fn guess_start(&mut self, guess: Option<usize>) {
        if let Some(state) = guess.filter(|_| self.starts.is_empty()) {
            self.starts.push(state);
            self.remark_on(Remark::GuessedStart, state);
        }
    }

    pub(crate) fn has_accepting(&self) -> bool {
        self.gatherer.document.states.iter().any(|state| state.accepting)
    }

    pub(crate) fn expect_accepting(&mut self) {
        if !self.has_accepting() {
            self.remark(Remark::NoAccepting, "");
        }
    }

    /// The state with an id, named so unless the name is empty.
    pub(crate) fn state(&mut self, id: &str, name: &str) -> Result<usize, Problem> {
        let state = self.gatherer.state(id)?;
        if !name.is_empty() {
            self.document().states[state].name = normalize(name);
        }
        Ok(state)
    }

    fn added_state(&mut self) -> Result<usize, Problem> {
        let state = self.gatherer.state(&format!("\0{}", self.added.len()))?;
        self.added.push(state);
        Ok(state)
    }

    pub(crate) fn connect(&mut self, from: usize, to: usize, labels: &[Label]) -> Result<(), Problem> {
        if labels.is_empty() { Ok(()) } else { self.gatherer.connect(from, to, labels).map(drop) }
    }

    /// A label of several characters: one symbol, or a chain through new states.
    pub(crate) fn long(
        &mut self,
        mut from: usize,
        to: usize,
        text: &str,
        is_symbol: bool,
    ) -> Result<(), Problem> {
        self.remark(if is_symbol { Remark::LongSymbol } else { Remark::Sequence }, text);
        let mut labels =
            if is_symbol { vec![symbol(text)] } else { letters(text.chars()) }.into_iter().peekable();
        while let Some(label) = labels.next() {
            let next = if labels.peek().is_some() { self.added_state()? } else { to };
            self.connect(from, next, &[label])?;
            from = next;
        }
        Ok(())
    }

    pub(crate) fn finish(mut self, origin: Origin) -> Result<Import, Error> {
        if self.gatherer.has_exclusions() {
            let listed: Vec<Label> = self.listed.iter().map(|name| symbol(name)).collect();
            self.gatherer.settle_exclusions(&listed)?;
        } else if !self.listed.is_empty() && self.document().alphabet.is_empty() {
            self.gatherer.document.alphabet = std::mem::take(&mut self.listed);
            self.document().alphabet = self.gatherer.document.symbols();
            Limit::Symbols.check(self.document().alphabet.len())?;
        }
        self.starts.sort_unstable();
        self.starts.dedup();
        self.document().start = match self.starts.clone()[..] {
            [] => None,
            [start] => Some(start),
            ref starts => {
                let start = self.added_state()?;
                for &old in starts {
                    self.remark_on(Remark::SeveralStarts, old);
                    self.connect(start, old, &[Label::Epsilon])?;
                }
                Some(start)
            }
        };
        if self.document().start.is_none() {
            self.remark(Remark::NoStart, "");
        }
        self.repair_states();
        Ok(Import::new(self.gatherer.finish(), origin, self.notices))
    }

    fn repair_states(&mut self) {
        let mut names = FxHashSet::default();
        let mut places = FxHashSet::default();
        for index in 0..self.document().states.len() {
            let state = self.document().states[index].clone();
            if !names.insert(state.name.clone()) {
                self.remark(Remark::RepeatedNames, &state.name);
            }
            if state.position.is_some_and(|Position { x, y }| !places.insert((x, y))) {
                self.remark(Remark::Overlapping, &state.name);
                self.document().states[index].position = None;
            }
        }
        let fresh = (1_usize..).map(|number| format!("t{number}")).filter(|name| !names.contains(name));
        self.added
            .iter()
            .zip(fresh)
            .for_each(|(&state, name)| self.gatherer.document.states[state].name = name);
        self.document().make_names_distinct();
    }
}
