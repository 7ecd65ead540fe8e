//! Questions about one automaton: its kind, its useless states, its shortest words.

use crate::{Budget, EmptySet, Nfa, OverBudget, StateId, StateSet, Subsets, Symbol, closure::Search};
use std::collections::VecDeque;

/// The narrowest kind that an automaton belongs to, with the first reason why it is no narrower.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// One transition for each state and symbol.
    Dfa,
    /// Deterministic, but this state has no transition on this symbol.
    IncompleteDfa(StateId, Symbol),
    /// This state has several transitions on this symbol.
    Nfa(StateId, Symbol),
    /// There is an ε-move from the first state to the second.
    EpsilonNfa(StateId, StateId),
}

impl Nfa {
    /// What kind of automaton this is.
    pub fn kind(&self) -> Kind {
        let epsilon = |q| self.targets(q, None).first().map(|&to| Kind::EpsilonNfa(q, to));
        let choice = |q| {
            let (a, _) = self.edges(q).zip(self.edges(q).skip(1)).find(|(a, b)| a.0 == b.0)?;
            Some(Kind::Nfa(q, a.0?))
        };
        let gap = |q| {
            let missing = self.symbols().find(|&a| self.targets(q, Some(a)).is_empty())?;
            Some(Kind::IncompleteDfa(q, missing))
        };
        (self.states().find_map(epsilon))
            .or_else(|| self.states().find_map(choice))
            .or_else(|| self.states().find_map(gap))
            .unwrap_or(Kind::Dfa)
    }

    /// The states that no word leads to.
    pub fn unreachable(&self) -> StateSet {
        self.missed(vec![self.start()], |from, to| (from, to))
    }

    /// The states from which no word leads to an accepting state.
    pub fn dead(&self) -> StateSet {
        self.missed(self.states().filter(|&q| self.is_accepting(q)).collect(), |from, to| (to, from))
    }

    fn missed(
        &self,
        mut stack: Vec<StateId>,
        orient: fn(StateId, StateId) -> (StateId, StateId),
    ) -> StateSet {
        let mut next = vec![Vec::new(); self.states().len()];
        for state in self.states() {
            for (from, to) in self.edges(state).map(|(_, to)| orient(state, to)) {
                next[from.index()].push(to);
            }
        }
        let mut seen = vec![false; next.len()];
        while let Some(state) = stack.pop() {
            seen[state.index()] = true;
            stack.append(&mut next[state.index()]);
        }
        self.set(self.states().filter(|q| !seen[q.index()]))
    }

    /// The shortest accepted word, the first in the alphabet's order; `None` if there is none.
    pub fn shortest_accepted(&self) -> Option<Vec<Symbol>> {
        // Breadth first over words, where each state belongs to the first word that reaches it.
        let mut search = Search::new(self);
        let mut seen = vec![false; self.states().len()];
        let mut words: Vec<(usize, Symbol)> = Vec::new();
        let mut claim = |states: &[StateId]| -> Vec<StateId> {
            states.iter().copied().filter(|q| !std::mem::replace(&mut seen[q.index()], true)).collect()
        };
        let mut queue = VecDeque::from([(0, claim(&self.closure(&[self.start()])))]);
        while let Some((word, states)) = queue.pop_front() {
            if self.any_accepting(&states) {
                return Some(spell(word, |word| words[word - 1]));
            }
            let mut symbols: Vec<_> =
                states.iter().flat_map(|&q| self.edges(q)).filter_map(|e| e.0).collect();
            symbols.sort_unstable();
            symbols.dedup();
            for symbol in symbols {
                let fresh = claim(search.advance(self, states.iter().copied(), symbol));
                if !fresh.is_empty() {
                    words.push((word, symbol));
                    queue.push_back((words.len(), fresh));
                }
            }
        }
        None
    }

    /// The shortest rejected word, the first in the alphabet's order; `None` if there is none.
    ///
    /// # Errors
    /// If the part of the DFA that it has to explore is over the budget.
    pub fn shortest_rejected(&self, budget: Budget) -> Result<Option<Vec<Symbol>>, OverBudget> {
        let mut table = Subsets::new(self, EmptySet::Row, budget);
        let mut row = 0;
        loop {
            while row == table.rows() {
                if table.is_complete() {
                    return Ok(None);
                }
                table.fill(table.filled() + 1)?;
            }
            if !table.is_accepting(row) {
                return Ok(Some(table.shortest_word(row)));
            }
            row += 1;
        }
    }
}

/// The word that leads from node 0 to `node`, given each other node's parent and last symbol.
pub(crate) fn spell(mut node: usize, parent: impl Fn(usize) -> (usize, Symbol)) -> Vec<Symbol> {
    let mut word = Vec::new();
    while node != 0 {
        let (before, symbol) = parent(node);
        word.push(symbol);
        node = before;
    }
    word.reverse();
    word
}
