//! Questions about one automaton: its kind, its useless states, its cycles.

use crate::{Nfa, StateId, StateSet, Symbol};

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

    /// A transition on a symbol that lies on a cycle, and on a path from the start to an accepting
    /// state. There is one exactly when the language is infinite.
    pub fn useful_cycle(&self) -> Option<(StateId, Symbol, StateId)> {
        let component = self.components();
        let dead = self.dead();
        let mut is_dead = vec![false; component.len()];
        dead.iter().for_each(|state| is_dead[state.index()] = true);
        let useful = self.states().filter(|q| component[q.index()].is_some() && !is_dead[q.index()]);
        let mut edges =
            useful.flat_map(|from| self.edges(from).filter_map(move |(on, to)| Some((from, on?, to))));
        edges.find(|(from, _, to)| component[from.index()] == component[to.index()])
    }

    /// The strongly connected component of each reachable state, by Kosaraju's method.
    fn components(&self) -> Vec<Option<StateId>> {
        let count = self.states().len();
        let mut seen = vec![false; count];
        let mut before = vec![Vec::new(); count];
        let mut finished = Vec::new();
        let mut path = vec![(self.start(), self.edges(self.start()))];
        seen[self.start().index()] = true;
        while let Some((state, edges)) = path.last_mut() {
            let Some((_, to)) = edges.next() else {
                finished.push(*state);
                path.pop();
                continue;
            };
            before[to.index()].push(*state);
            if !std::mem::replace(&mut seen[to.index()], true) {
                path.push((to, self.edges(to)));
            }
        }
        let mut component = vec![None; count];
        for &root in finished.iter().rev() {
            let mut stack = vec![root];
            while let Some(state) = stack.pop() {
                component[state.index()].get_or_insert(root);
                stack.append(&mut before[state.index()]);
            }
        }
        component
    }
}
