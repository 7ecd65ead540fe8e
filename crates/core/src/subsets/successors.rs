use crate::{Nfa, StateId, Symbol, closure::Search};

/// Bit sets are for NFAs of at most this many states, whose table of moves has at most this many words.
const DENSE_STATES: usize = 512;
const DENSE_WORDS: usize = 1 << 21;
/// Moves are tabled for eight states at a time while that takes at most this many words, and so stays in the cache.
const BYTE_WORDS: usize = 1 << 17;

/// Encodes sets of states as keys, and moves them.
#[derive(Clone, Debug)]
pub(super) enum Successors {
    /// A key is a bit set of `width` words, a power of two. For each column, `moves` holds `entries` of them, already
    /// closed: one for each state, or `by_bytes` one for each value of each byte of a key.
    Dense { width: usize, entries: usize, by_bytes: bool, moves: Vec<u32> },
    /// A key is a sorted list of states.
    Sparse { symbols: Vec<Symbol>, search: Search },
}

impl Successors {
    pub(super) fn new(nfa: &Nfa, columns: &[Vec<Symbol>]) -> Self {
        let states = nfa.states().len();
        let width = states.div_ceil(32).next_power_of_two();
        let symbols: Vec<Symbol> = columns.iter().map(|column| column[0]).collect();
        let mut search = Search::new(nfa);
        if states > DENSE_STATES || symbols.len().saturating_mul(states * width) > DENSE_WORDS {
            return Self::Sparse { symbols, search };
        }
        let by_bytes = states > 8 && symbols.len() * states.div_ceil(8) * 256 * width <= BYTE_WORDS;
        let entries = if by_bytes { states.div_ceil(8) * 256 } else { states };
        let mut moves = vec![0; symbols.len() * entries * width];
        for (column, symbol) in moves.chunks_mut(entries * width).zip(symbols) {
            for state in nfa.states() {
                let (index, reached) =
                    (state.index(), bit_set(search.advance(nfa, [state].into_iter(), symbol), width));
                if !by_bytes {
                    column[index * width..][..width].copy_from_slice(&reached);
                    continue;
                }
                // The bytes whose highest bit is this state's: each is a lower byte, and this state.
                let (bytes, bit) = (&mut column[index / 8 * 256 * width..], 1 << (index % 8));
                for word in 0..bit * width {
                    bytes[bit * width + word] = bytes[word] | reached[word % width];
                }
            }
        }
        Self::Dense { width, entries, by_bytes, moves }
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

    /// The bit set, of `WIDTH` words, of the closed set that `from` reaches in a column.
    #[inline(always)]
    pub(super) fn next_bits<const WIDTH: usize>(&self, from: &[u32], column: usize) -> [u32; WIDTH] {
        let mut to = [0; WIDTH];
        if let Self::Dense { entries, by_bytes, moves, .. } = self {
            let (moves, from) =
                (&moves.as_chunks::<WIDTH>().0[column * entries..][..*entries], &from[..WIDTH]);
            let mut add = |more: &[u32; WIDTH]| (0..WIDTH).for_each(|word| to[word] |= more[word]);
            if *by_bytes {
                for (byte, values) in moves.as_chunks::<256>().0.iter().enumerate() {
                    add(&values[(from[byte / 4] >> (byte % 4 * 8)) as usize & 255]);
                }
            } else {
                ones(from).for_each(|state| add(&moves[state]));
            }
        }
        to
    }

    /// Writes the same as a sorted list, where keys are such lists.
    pub(super) fn next_list(&mut self, nfa: &Nfa, from: &[u32], column: usize, to: &mut Vec<u32>) {
        to.clear();
        if let Self::Sparse { symbols, search } = self {
            sorted_list(search.advance(nfa, from.iter().map(|&q| StateId(q)), symbols[column]), to);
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
