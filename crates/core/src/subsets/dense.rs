//! Moving sets of a small automaton: a set is a few words of bits, and every move is looked up, already closed.

use super::key::{self, Block};
use super::sparse::{Mover, Moves, Work};
use crate::StateId;
use std::sync::Arc;

/// It is for automata of at most this many states, whose table of moves has at most this many words.
const MOST_STATES: usize = 512;
const MOST_WORDS: usize = 1 << 21;
/// Moves are tabled for eight states at a time while that takes at most this many words, and so stays in the cache.
const BYTE_WORDS: usize = 1 << 17;

/// The size of a table of moves.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shape {
    /// The words of a key, a power of two.
    pub(super) width: usize,
    /// The keys for each column: one for each state, or `by_bytes` one for each value of each byte of a key.
    entries: usize,
    by_bytes: bool,
    /// What it takes to fill.
    pub(super) cost: Work,
}

impl Shape {
    /// `None` if the automaton is too large.
    pub(super) fn of(moves: &Moves) -> Option<Self> {
        let (states, columns) = (moves.states(), moves.columns());
        let width = states.div_ceil(32).next_power_of_two();
        if states > MOST_STATES || columns.saturating_mul(states * width) > MOST_WORDS {
            return None;
        }
        let by_bytes = states > 8 && columns * states.div_ceil(8) * 256 * width <= BYTE_WORDS;
        let entries = if by_bytes { states.div_ceil(8) * 256 } else { states };
        Some(Self { width, entries, by_bytes, cost: (columns * (entries * width + 40 * states)) as Work })
    }

    /// The bits of a set that has this key in blocks.
    pub(super) fn write(self, key: &[u32], bits: &mut [u32]) {
        for Block { number, bits: own } in key::blocks(key) {
            let halves = bits[2 * number as usize..self.width].iter_mut().zip([own, own >> 32]);
            halves.for_each(|(word, half)| *word |= half as u32);
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Table {
    pub(super) shape: Shape,
    moves: Vec<u32>,
}

impl Table {
    pub(super) fn new(moves: &Arc<Moves>, shape: Shape) -> Self {
        let Shape { width, entries, by_bytes, .. } = shape;
        let mut mover = Mover::new(moves);
        let mut reached = vec![0; width];
        let mut table = vec![0; moves.columns() * entries * width];
        for state in 0..moves.states() {
            mover.hold([StateId::new(state)].into_iter());
            for (column, keys) in table.chunks_mut(entries * width).enumerate() {
                reached.fill(0);
                shape.write(mover.reached(column), &mut reached);
                if !by_bytes {
                    keys[state * width..][..width].copy_from_slice(&reached);
                    continue;
                }
                // The bytes whose highest bit is this state's: each is a lower byte, and this state.
                let (lower, own) = keys[state / 8 * 256 * width..].split_at_mut(width << (state % 8));
                for (word, (own, lower)) in own.iter_mut().zip(lower).enumerate() {
                    *own = *lower | reached[word & (width - 1)];
                }
            }
        }
        Self { shape, moves: table }
    }

    /// The closed set that `from` reaches in a column.
    #[inline(always)]
    pub(super) fn reached<const WIDTH: usize>(&self, from: &[u32], column: usize) -> [u32; WIDTH] {
        let Shape { entries, by_bytes, .. } = self.shape;
        let moves = &self.moves.as_chunks::<WIDTH>().0[column * entries..][..entries];
        let from = &from[..WIDTH];
        let mut to = [0; WIDTH];
        let mut add = |more: &[u32; WIDTH]| (0..WIDTH).for_each(|word| to[word] |= more[word]);
        if by_bytes {
            for (byte, values) in moves.as_chunks::<256>().0.iter().enumerate() {
                add(&values[(from[byte / 4] >> (byte % 4 * 8)) as usize & 255]);
            }
        } else {
            blocks(from).flat_map(Block::members).for_each(|state| add(&moves[state.index()]));
        }
        to
    }
}

/// A key's blocks, but for the empty ones.
#[inline(always)]
pub(super) fn blocks(key: &[u32]) -> impl Iterator<Item = Block> {
    let block = |(number, words): (u32, &[u32])| Block {
        number,
        bits: u64::from(words[0]) | u64::from(words.get(1).copied().unwrap_or(0)) << 32,
    };
    (0..).zip(key.chunks(2)).map(block).filter(|block| block.bits != 0)
}
