use crate::{ClosureWalk, Nfa, StateId, StateSet, Symbol, closure::Search};

/// How a set of states moves on one symbol. It explains a step of a run and a cell of a subset table.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Move {
    /// The set before the symbol.
    pub from: StateSet,
    /// The symbol.
    pub on: Symbol,
    /// The union of what the members reach on the symbol.
    pub union: StateSet,
    /// How the union is closed under ε-moves.
    pub walk: ClosureWalk,
    /// The closure of the union.
    pub to: StateSet,
}

impl Move {
    /// Works out the move.
    pub fn new(nfa: &Nfa, from: StateSet, on: Symbol) -> Self {
        let union = nfa.set(from.iter().flat_map(|&q| nfa.targets(q, Some(on))).copied());
        let walk = ClosureWalk::new(nfa, &union);
        let to = nfa.set(walk.found(usize::MAX).iter().copied());
        Self { from, on, union, walk, to }
    }
}

/// A word's run, which can be asked about any prefix in any order.
#[derive(Clone, Debug)]
pub struct Run {
    nfa: Nfa,
    word: Vec<Symbol>,
    search: Search,
    /// The active set after each multiple of `STRIDE` symbols, as far as anyone has asked.
    checkpoints: Vec<Vec<StateId>>,
}

const STRIDE: usize = 1024;

impl Run {
    /// A run that has read nothing yet.
    pub fn new(nfa: &Nfa, word: &[Symbol]) -> Self {
        let checkpoints = vec![nfa.closure(&[nfa.start()]).to_vec()];
        Self { nfa: nfa.clone(), word: word.to_vec(), search: Search::new(nfa), checkpoints }
    }

    /// δ̂(start, the first `read` symbols). Past the end of the word, the last set.
    pub fn active(&mut self, read: usize) -> StateSet {
        let read = read.min(self.word.len());
        let known = (read / STRIDE).min(self.checkpoints.len() - 1);
        let mut active = self.checkpoints[known].clone();
        for at in known * STRIDE..read {
            let next = self.search.advance(&self.nfa, active.drain(..), self.word[at]);
            active.extend_from_slice(next);
            if at + 1 == self.checkpoints.len() * STRIDE {
                self.checkpoints.push(active.clone());
            }
        }
        self.nfa.set(active)
    }

    /// The lengths of a word's accepted prefixes.
    pub(crate) fn accepted_prefixes(nfa: &Nfa, word: &[Symbol]) -> Vec<usize> {
        let mut search = Search::new(nfa);
        let mut active = nfa.closure(&[nfa.start()]).to_vec();
        let mut lengths = Vec::from_iter(nfa.any_accepting(&active).then_some(0));
        for (at, &symbol) in word.iter().enumerate() {
            active = search.advance(nfa, active.into_iter(), symbol).to_vec();
            if active.is_empty() {
                break;
            }
            lengths.extend(nfa.any_accepting(&active).then_some(at + 1));
        }
        lengths
    }
}

impl Nfa {
    /// Whether the automaton accepts the word.
    pub fn accepts(&self, word: &[Symbol]) -> bool {
        self.any_accepting(&Run::new(self, word).active(word.len()))
    }
}
