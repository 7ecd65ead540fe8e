//! Shortest words. Of two as short, the one that comes first in the alphabet's order is taken.

use crate::{Budget, EmptySet, Nfa, OverBudget, StateId, Subsets, Symbol, closure::Search};
use std::collections::VecDeque;

impl Nfa {
    /// The shortest accepted word; `None` if there is none.
    pub fn shortest_accepted(&self) -> Option<Vec<Symbol>> {
        self.shortest_word(self.start(), |state| self.is_accepting(state))
    }

    /// The shortest word that leads from a state to one that is wanted; `None` if there is none.
    pub fn shortest_word(&self, from: StateId, is_wanted: impl Fn(StateId) -> bool) -> Option<Vec<Symbol>> {
        // Breadth first over words, where each state belongs to the first word that reaches it.
        let mut search = Search::new(self);
        let mut seen = vec![false; self.states().len()];
        let mut words: Vec<(usize, Symbol)> = Vec::new();
        let mut claim = |states: &[StateId]| -> Vec<StateId> {
            states.iter().copied().filter(|q| !std::mem::replace(&mut seen[q.index()], true)).collect()
        };
        let mut queue = VecDeque::from([(0, claim(&self.closure(&[from])))]);
        while let Some((word, states)) = queue.pop_front() {
            if states.iter().any(|&state| is_wanted(state)) {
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

    /// The shortest rejected word; `None` if there is none.
    ///
    /// # Errors
    /// If the part of the DFA that it has to explore is over the budget.
    pub fn shortest_rejected(&self, budget: Budget) -> Result<Option<Vec<Symbol>>, OverBudget> {
        let mut table = Subsets::new(self, EmptySet::Row, budget);
        let mut row = 0;
        while table.reach(row)? {
            if !table.is_accepting(row) {
                return Ok(Some(table.shortest_word(row)));
            }
            row += 1;
        }
        Ok(None)
    }

    /// For each state, up to `count` of the shortest words that lead to it. If the DFA is over the
    /// budget there may be fewer, but none is skipped.
    pub fn words_reaching(&self, count: usize, budget: Budget) -> Vec<Vec<Vec<Symbol>>> {
        let mut table = Subsets::new(self, EmptySet::Omit, budget);
        let _ = table.fill(usize::MAX);
        let columns = table.columns().iter().enumerate();
        let mut symbols: Vec<_> =
            columns.flat_map(|(column, class)| class.iter().map(move |&a| (a, column))).collect();
        symbols.sort_unstable();
        let mut visits = vec![0; table.rows()];
        let mut found = vec![Vec::new(); self.states().len()];
        // The row of each word; and for each but the empty word, the word and the symbol that make it.
        let mut rows = vec![0];
        let mut words = Vec::new();
        visits[0] = 1;
        let mut next = 0;
        let mut is_cut = false;
        while let Some(&row) = rows.get(next) {
            for state in table.members(row) {
                if found[state.index()].len() < count {
                    found[state.index()].push(spell(next, |word| words[word - 1]));
                }
            }
            is_cut |= table.cell(row + 1, 0) > table.filled();
            for &(symbol, column) in symbols.iter().filter(|_| !is_cut) {
                if let Some(to) = table.target(row, column).filter(|&to| visits[to] < count) {
                    visits[to] += 1;
                    rows.push(to);
                    words.push((next, symbol));
                }
            }
            next += 1;
        }
        found
    }
}

/// The word that leads from node 0 to `node`, given each other node's parent and last symbol.
pub(crate) fn spell<S>(mut node: usize, parent: impl Fn(usize) -> (usize, S)) -> Vec<S> {
    let mut word = Vec::new();
    while node != 0 {
        let (before, symbol) = parent(node);
        word.push(symbol);
        node = before;
    }
    word.reverse();
    word
}
