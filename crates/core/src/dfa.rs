//! Small constructions on one automaton: completing, complementing, trimming, removing ε-moves.

use crate::{Budget, Kind, Move, Nfa, NfaBuilder, OverBudget, StateId, Symbol, determinize, natural::primed};

/// A DFA over another automaton's alphabet, from rows with a name and a verdict. Row 0 is the start.
pub(crate) fn from_table(
    alphabet: &Nfa,
    columns: &[Vec<Symbol>],
    rows: impl Iterator<Item = (String, bool)>,
    target: impl Fn(usize, usize) -> Option<usize>,
) -> Nfa {
    let mut builder = NfaBuilder::over(&[alphabet]);
    for (name, accepting) in rows {
        let from = builder.state(&name, accepting);
        for (column, symbols) in columns.iter().enumerate() {
            if let Some(to) = target(from.index(), column) {
                symbols.iter().for_each(|&on| builder.edge(from, Some(on), StateId::new(to)));
            }
        }
    }
    builder.build(StateId(0))
}

impl Nfa {
    /// The symbols on which a state has no transition.
    pub fn missing(&self, state: StateId) -> impl Iterator<Item = Symbol> {
        self.symbols().filter(move |&symbol| self.targets(state, Some(symbol)).is_empty())
    }

    /// The automaton with a last state, named X, to which every missing transition leads. If none is
    /// missing, nothing is added.
    ///
    /// # Errors
    /// If all those transitions are over the budget's memory.
    pub fn completed(&self, budget: Budget) -> Result<Self, OverBudget> {
        if self.states().all(|state| self.missing(state).next().is_none()) {
            return Ok(self.clone());
        }
        budget.allow_transitions(self.states().len().saturating_mul(self.symbols().len()))?;
        let mut builder = NfaBuilder::default();
        builder.include(self, |state| self.is_accepting(state));
        let trap = builder.state(&primed("X", |name| self.find_state(name).is_some()), false);
        for state in self.states() {
            self.missing(state).for_each(|symbol| builder.edge(state, Some(symbol), trap));
        }
        self.symbols().for_each(|symbol| builder.edge(trap, Some(symbol), trap));
        Ok(builder.build(self.start()))
    }

    /// A complete DFA for the same language. A deterministic automaton keeps its states.
    ///
    /// # Errors
    /// If that is over the budget.
    pub fn to_dfa(&self, budget: Budget) -> Result<Self, OverBudget> {
        if matches!(self.kind(), Kind::Dfa | Kind::IncompleteDfa(..)) {
            return self.completed(budget);
        }
        let table = determinize(self, budget)?;
        budget.allow_transitions(table.rows().saturating_mul(self.symbols().len()))?;
        Ok(table.to_nfa())
    }

    /// A DFA for the words over the alphabet that this automaton rejects.
    ///
    /// # Errors
    /// If that is over the budget.
    pub fn complement(&self, budget: Budget) -> Result<Self, OverBudget> {
        let dfa = self.to_dfa(budget)?;
        Ok(dfa.accepting(|state| !dfa.is_accepting(state)))
    }

    /// The automaton without its unreachable states.
    #[must_use]
    pub fn reachable(&self) -> Self {
        let mut place = vec![Some(StateId(0)); self.states().len()];
        self.unreachable().iter().for_each(|state| place[state.index()] = None);
        let mut builder = NfaBuilder::over(&[self]);
        for state in self.states() {
            place[state.index()] =
                place[state.index()].map(|_| builder.state(self.name(state), self.is_accepting(state)));
        }
        for (state, from) in self.states().filter_map(|state| Some((state, place[state.index()]?))) {
            self.edges(state)
                .filter_map(|(on, to)| Some((on, place[to.index()]?)))
                .for_each(|(on, to)| builder.edge(from, on, to));
        }
        builder.build(place[self.start().index()].unwrap_or(StateId(0)))
    }

    /// The same states with no ε-move: each moves as its closure did, and accepts if that holds an accepting state.
    ///
    /// # Errors
    /// If the closures and the new transitions are over the budget's memory.
    pub fn without_epsilon(&self, budget: Budget) -> Result<Self, OverBudget> {
        let mut builder = NfaBuilder::over(&[self]);
        let mut size = 0;
        for state in self.states() {
            let closure = self.closure(&[state]);
            builder.state(self.name(state), self.any_accepting(&closure));
            let mut symbols: Vec<_> =
                closure.iter().flat_map(|&q| self.edges(q)).filter_map(|edge| edge.0).collect();
            symbols.sort_unstable();
            symbols.dedup();
            size += closure.len();
            for symbol in symbols {
                let reached = Move::new(self, closure.clone(), symbol).to;
                size += closure.len() + reached.len();
                budget.allow_transitions(size)?;
                reached.iter().for_each(|&to| builder.edge(state, Some(symbol), to));
            }
            budget.allow_transitions(size)?;
        }
        Ok(builder.build(self.start()))
    }

    /// Where a complete DFA goes.
    pub(crate) fn next(&self, state: StateId, on: Symbol) -> StateId {
        self.targets(state, Some(on))[0]
    }
}
