use crate::{Nfa, StateId, Symbol, closure::Search};

/// Bit sets are for NFAs of at most this many states, whose table of moves has at most this many words.
const DENSE_STATES: usize = 512;
const DENSE_WORDS: usize = 1 << 21;

/// Encodes sets of states as keys, and moves them.
#[derive(Clone, Debug)]
pub(super) enum Successors {
    /// A key is a bit set of `width` words. `moves` holds one, already closed, for each column and state.
    Dense { width: usize, states: usize, moves: Vec<u32> },
    /// A key is a sorted list of states.
    Sparse { symbols: Vec<Symbol>, search: Search },
}

impl Successors {
    pub(super) fn new(nfa: &Nfa, columns: &[Vec<Symbol>]) -> Self {
        let states = nfa.states().len();
        let width = states.div_ceil(32);
        let symbols: Vec<Symbol> = columns.iter().map(|column| column[0]).collect();
        let mut search = Search::new(nfa);
        if states > DENSE_STATES || symbols.len().saturating_mul(states * width) > DENSE_WORDS {
            return Self::Sparse { symbols, search };
        }
        let mut moves = Vec::with_capacity(symbols.len() * states * width);
        for symbol in symbols {
            for state in nfa.states() {
                moves.extend(bit_set(search.advance(nfa, [state].into_iter(), symbol), width));
            }
        }
        Self::Dense { width, states, moves }
    }

    pub(super) fn key_width(&self) -> Option<usize> {
        match self {
            Self::Dense { width, .. } => Some(*width),
            Self::Sparse { .. } => None,
        }
    }

    pub(super) fn key(&self, states: &[StateId]) -> Vec<u32> {
        self.key_width().map_or_else(
            || {
                let mut key = Vec::new();
                sorted_list(states, &mut key);
                key
            },
            |width| bit_set(states, width),
        )
    }

    pub(super) fn is_empty(&self, key: &[u32]) -> bool {
        self.members(key).next().is_none()
    }

    pub(super) fn members(&self, key: &[u32]) -> impl Iterator<Item = StateId> {
        let (bits, list) = if self.key_width().is_some() { (key, &[][..]) } else { (&[][..], key) };
        ones(bits).map(StateId::new).chain(list.iter().map(|&q| StateId(q)))
    }

    /// Writes the key of the closed set that `from` reaches in a column.
    pub(super) fn next(&mut self, nfa: &Nfa, from: &[u32], column: usize, to: &mut Vec<u32>) {
        to.clear();
        match self {
            Self::Dense { width, states, moves } => {
                to.resize(*width, 0);
                for state in ones(from) {
                    let reached = &moves[(column * *states + state) * *width..][..*width];
                    to.iter_mut().zip(reached).for_each(|(word, more)| *word |= more);
                }
            }
            Self::Sparse { symbols, search } => {
                sorted_list(search.advance(nfa, from.iter().map(|&q| StateId(q)), symbols[column]), to);
            }
        }
    }
}

fn sorted_list(states: &[StateId], key: &mut Vec<u32>) {
    key.extend(states.iter().map(|q| q.0));
    key.sort_unstable();
}

fn bit_set(states: &[StateId], width: usize) -> Vec<u32> {
    let mut words = vec![0; width];
    for state in states {
        words[state.index() / 32] |= 1 << (state.index() % 32);
    }
    words
}

fn ones(words: &[u32]) -> impl Iterator<Item = usize> {
    words.iter().enumerate().flat_map(|(i, &word)| {
        let mut rest = word;
        std::iter::from_fn(move || {
            let bit = (rest != 0).then(|| rest.trailing_zeros() as usize)?;
            rest &= rest - 1;
            Some(32 * i + bit)
        })
    })
}
