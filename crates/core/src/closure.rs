use crate::{Nfa, StateId, StateSet, Symbol};
use fixedbitset::FixedBitSet;

/// One ε-edge followed on the way to a closure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ClosureStep {
    /// Where the edge begins.
    pub from: StateId,
    /// Where it ends.
    pub to: StateId,
    /// False if `to` had been found before, so that the edge adds nothing.
    pub is_new: bool,
}

/// An ε-closure, edge by edge, breadth first.
#[derive(Clone, Debug)]
pub struct ClosureWalk {
    found: Vec<StateId>,
    seeds: usize,
    steps: Vec<ClosureStep>,
}

impl ClosureWalk {
    /// Walks from a set of states.
    pub fn new(nfa: &Nfa, seed: &StateSet) -> Self {
        let mut search = Search::new(nfa);
        let mut steps = Vec::new();
        search.begin(seed.iter().copied());
        search.close(nfa, |step| steps.push(step));
        Self { found: search.found, seeds: seed.len(), steps }
    }

    /// Every ε-edge out of the closure's states, in the order in which it is followed.
    pub fn steps(&self) -> &[ClosureStep] {
        &self.steps
    }

    /// The states found once `done` edges have been followed, in order of discovery.
    pub fn found(&self, done: usize) -> &[StateId] {
        &self.found[..self.seeds + self.steps.iter().take(done).filter(|step| step.is_new).count()]
    }

    /// Those of [`found`](Self::found) that still have an ε-edge to follow, the next one first.
    pub fn waiting(&self, done: usize) -> Vec<StateId> {
        let mut pending = self.steps.iter().skip(done).map(|step| step.from).collect::<Vec<_>>();
        pending.dedup();
        let mut pending = pending.into_iter().peekable();
        self.found(done).iter().filter_map(|q| pending.next_if_eq(q)).collect()
    }
}

impl Nfa {
    /// All that these states reach by zero or more ε-moves.
    pub fn closure(&self, states: &[StateId]) -> StateSet {
        self.set(Search::new(self).closure(self, states.iter().copied()).iter().copied())
    }
}

/// Room for one closure after another. Each costs what it finds, however large the automaton is.
#[derive(Clone, Debug)]
pub(crate) struct Search {
    found: Vec<StateId>,
    seen: FixedBitSet,
}

impl Search {
    pub(crate) fn new(nfa: &Nfa) -> Self {
        Self { found: Vec::new(), seen: FixedBitSet::with_capacity(nfa.states().len()) }
    }

    /// The closure of some states, in order of discovery.
    pub(crate) fn closure(&mut self, nfa: &Nfa, seed: impl Iterator<Item = StateId>) -> &[StateId] {
        self.begin(seed);
        self.close(nfa, |_| ());
        &self.found
    }

    /// The closure of all that some states reach on a symbol.
    pub(crate) fn advance(
        &mut self,
        nfa: &Nfa,
        from: impl Iterator<Item = StateId>,
        on: Symbol,
    ) -> &[StateId] {
        self.closure(nfa, from.flat_map(|q| nfa.targets(q, Some(on))).copied())
    }

    fn begin(&mut self, seed: impl Iterator<Item = StateId>) {
        for state in self.found.drain(..) {
            self.seen.remove(state.index());
        }
        for state in seed {
            self.add(state);
        }
    }

    fn add(&mut self, state: StateId) -> bool {
        let is_new = !self.seen.put(state.index());
        if is_new {
            self.found.push(state);
        }
        is_new
    }

    fn close(&mut self, nfa: &Nfa, mut observe: impl FnMut(ClosureStep)) {
        let mut next = 0;
        while let Some(&from) = self.found.get(next) {
            for &to in nfa.targets(from, None) {
                observe(ClosureStep { from, to, is_new: self.add(to) });
            }
            next += 1;
        }
    }
}
