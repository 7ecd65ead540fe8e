//! Where every reader puts what it has read.

use crate::{Document, Edge, Label, Limit, Problem, label::Choice};
use compact_str::CompactString;
use finita_core::natural_order;
use rustc_hash::{FxHashMap, FxHashSet};

/// Gathers a document from a reader's names and transitions, within the limits.
#[derive(Default)]
pub(crate) struct Gatherer {
    pub(crate) document: Document,
    /// A large file spends its time on allocations and fresh memory, so names are inline and numbers short.
    states: FxHashMap<CompactString, usize>,
    edges: FxHashMap<(u32, u32), u32>,
    symbols: FxHashSet<String>,
    transitions: usize,
    /// Edges on every symbol but some, which wait until all symbols are known.
    exclusions: Vec<(usize, usize, Vec<Label>)>,
}

impl Gatherer {
    pub(crate) fn find_state(&self, name: &str) -> Option<usize> {
        self.states.get(name).copied()
    }

    pub(crate) fn has_symbol(&self, symbol: &str) -> bool {
        self.symbols.contains(symbol)
    }

    pub(crate) fn find_edge(&self, from: usize, to: usize) -> Option<usize> {
        self.edges.get(&(from as u32, to as u32)).map(|&edge| edge as usize)
    }

    /// Finds or adds a state.
    pub(crate) fn state(&mut self, name: &str) -> Result<usize, Problem> {
        if let Some(state) = self.find_state(name) {
            return Ok(state);
        }
        Limit::States.check(self.states.len() + 1)?;
        self.states.insert(name.into(), self.states.len());
        Ok(self.document.add_state(name, None))
    }

    /// Adds a symbol to the declared alphabet. That comes before any transition.
    pub(crate) fn declare(&mut self, label: Label) -> Result<(), Problem> {
        self.count(1)?;
        let symbol = label.symbol().ok_or(Problem::EpsilonInAlphabet)?;
        if self.symbols.insert(symbol.to_owned()) {
            self.document.alphabet.push(symbol.to_owned());
        }
        Limit::Symbols.check(self.symbols.len())
    }

    /// Checks that a label may be used.
    pub(crate) fn admit(&mut self, label: &Label) -> Result<(), Problem> {
        if let Label::Expression(regex) = label {
            let symbols = regex.symbols();
            self.count(symbols.len())?;
            return symbols.into_iter().try_for_each(|symbol| self.admit(&Label::Symbol(symbol)));
        }
        match label.symbol() {
            Some(symbol) if !self.symbols.contains(symbol) => {
                if !self.document.alphabet.is_empty() {
                    return Err(Problem::NotInAlphabet);
                }
                self.symbols.insert(symbol.to_owned());
                Limit::Symbols.check(self.symbols.len())
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn connect(&mut self, from: usize, to: usize, labels: &[Label]) -> Result<&mut Edge, Problem> {
        self.count(labels.len())?;
        labels.iter().try_for_each(|label| self.admit(label))?;
        let edges = &mut self.document.edges;
        let index = *self.edges.entry((from as u32, to as u32)).or_insert_with(|| {
            edges.push(Edge::new(from, to, Vec::with_capacity(labels.len())));
            edges.len() as u32 - 1
        }) as usize;
        edges[index].labels.extend_from_slice(labels);
        Ok(&mut edges[index])
    }

    pub(crate) fn choose(&mut self, from: usize, to: usize, choice: &Choice) -> Result<(), Problem> {
        match choice {
            Choice::Labels(labels) if labels.is_empty() => {}
            Choice::Labels(labels) => _ = self.connect(from, to, labels)?,
            Choice::AllBut(labels) => {
                self.count(labels.len() + 1)?;
                self.exclusions.push((from, to, labels.clone()));
            }
        }
        Ok(())
    }

    pub(crate) fn has_exclusions(&self) -> bool {
        !self.exclusions.is_empty()
    }

    /// Makes the edges that wait. They range over the declared alphabet, or else the symbols that have been named and `more`.
    pub(crate) fn settle_exclusions(&mut self, more: &[Label]) -> Result<(), Problem> {
        let exclusions = std::mem::take(&mut self.exclusions);
        if exclusions.is_empty() {
            return Ok(());
        }
        if self.document.alphabet.is_empty() {
            exclusions
                .iter()
                .flat_map(|exclusion| &exclusion.2)
                .chain(more)
                .try_for_each(|label| self.admit(label))?;
            self.document.alphabet = self.symbols.iter().cloned().collect();
            self.document.alphabet.sort_by(|a, b| natural_order(a, b));
        }
        let all: Vec<Label> = self.document.alphabet.iter().cloned().map(Label::Symbol).collect();
        for (from, to, left_out) in exclusions {
            let left_out: FxHashSet<Label> = left_out.into_iter().collect();
            let others = all.iter().filter(|label| !left_out.contains(label)).cloned().collect();
            self.choose(from, to, &Choice::Labels(others))?;
        }
        Ok(())
    }

    pub(crate) fn finish(mut self) -> Document {
        self.document.edges.iter_mut().for_each(Edge::drop_repeats);
        if self.document.is_generalized {
            self.document.generalize();
        }
        self.document
    }

    pub(crate) fn count(&mut self, transitions: usize) -> Result<(), Problem> {
        self.transitions += transitions;
        Limit::Transitions.check(self.transitions)
    }
}
