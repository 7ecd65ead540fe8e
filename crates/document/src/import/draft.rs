//! What all importers share: states by the file's own ids, labels that need a guess, and repairs.

use super::{Import, Notice, Origin, Remark};
use crate::automaton::Gatherer;
use crate::{Document, Error, Label, Position, Problem, normalize};
use rustc_hash::FxHashSet;

const MOST_EXAMPLES: usize = 4;

#[derive(Default)]
pub(super) struct Draft {
    pub(super) gatherer: Gatherer,
    pub(super) starts: Vec<usize>,
    notices: Vec<Notice>,
    /// Exclusions wait until every symbol is known.
    exclusions: Vec<(usize, usize, Vec<char>)>,
    /// The states that the file does not have, which get their names last.
    added: Vec<usize>,
}

pub(super) fn symbol(text: &str) -> Label {
    Label::Symbol(normalize(text))
}

pub(super) fn letters(chars: impl IntoIterator<Item = char>) -> Vec<Label> {
    chars.into_iter().map(|c| symbol(c.encode_utf8(&mut [0; 4]))).collect()
}

impl Draft {
    pub(super) fn document(&mut self) -> &mut Document {
        &mut self.gatherer.document
    }

    pub(super) fn remark(&mut self, remark: Remark, example: &str) {
        let index = self.notices.iter().position(|notice| notice.remark == remark).unwrap_or_else(|| {
            self.notices.push(Notice { remark, examples: Vec::new() });
            self.notices.len() - 1
        });
        let (examples, example) =
            (&mut self.notices[index].examples, Error::new(Problem::BadField, example).found);
        if !example.is_empty() && examples.len() < MOST_EXAMPLES && !examples.contains(&example) {
            examples.push(example);
        }
    }

    /// The state with an id, named so unless the name is empty.
    pub(super) fn state(&mut self, id: &str, name: &str) -> Result<usize, Problem> {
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

    pub(super) fn connect(&mut self, from: usize, to: usize, labels: &[Label]) -> Result<(), Problem> {
        if labels.is_empty() { Ok(()) } else { self.gatherer.connect(from, to, labels).map(drop) }
    }

    /// A label of several characters: one symbol, or a chain through new states.
    pub(super) fn long(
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

    /// An edge on every symbol of the file but these.
    pub(super) fn excluding(&mut self, from: usize, to: usize, chars: Vec<char>) {
        self.exclusions.push((from, to, chars));
    }

    /// `more` are symbols that exclusions range over, beside those in the file.
    pub(super) fn finish(mut self, origin: Origin, more: &str) -> Result<Import, Error> {
        if !self.exclusions.is_empty() {
            let excluded =
                self.exclusions.iter().flat_map(|exclusion| &exclusion.2).copied().chain(more.chars());
            let mut all: Vec<String> =
                excluded.collect::<FxHashSet<_>>().into_iter().map(|c| normalize(&c.to_string())).collect();
            all.extend(self.document().symbols());
            all.sort_by(|a, b| finita_core::natural_order(a, b));
            all.dedup();
            for (from, to, chars) in std::mem::take(&mut self.exclusions) {
                let excluded: FxHashSet<Label> = letters(chars).into_iter().collect();
                self.connect(
                    from,
                    to,
                    &all.iter()
                        .map(|name| symbol(name))
                        .filter(|label| !excluded.contains(label))
                        .collect::<Vec<_>>(),
                )?;
            }
            self.document().alphabet = all;
        }
        self.starts.sort_unstable();
        self.starts.dedup();
        self.document().start = match self.starts.clone()[..] {
            [] => None,
            [start] => Some(start),
            ref starts => {
                let start = self.added_state()?;
                for &old in starts {
                    let name = self.document().states[old].name.clone();
                    self.remark(Remark::SeveralStarts, &name);
                    self.connect(start, old, &[Label::Epsilon])?;
                }
                Some(start)
            }
        };
        if self.document().start.is_none() {
            self.remark(Remark::NoStart, "");
        }
        self.repair_states();
        Ok(Import { document: self.gatherer.finish(), origin, notices: self.notices, expression: None })
    }

    fn repair_states(&mut self) {
        let (mut names, mut places) = (FxHashSet::default(), FxHashSet::default());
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
