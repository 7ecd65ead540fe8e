//! Sets of states of any automaton, in blocks of 64, and the keys that they are stored as.
//!
//! A key lists a set's blocks in order. A block with one or two members is those members, and any other is its number with
//! [`BLOCK`] and then its bits. So a key is never longer than a list of the members, nor much longer than a bit set.

use crate::StateId;

const BLOCK: u32 = 1 << 31;

/// Some of the states from `64 * number` on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Block {
    pub(crate) number: u32,
    pub(crate) bits: u64,
}

impl Block {
    #[inline(always)]
    pub(crate) fn of(state: StateId) -> Self {
        Self { number: state.0 / 64, bits: 1 << (state.0 % 64) }
    }

    #[inline(always)]
    pub(crate) fn members(self) -> impl Iterator<Item = StateId> {
        let mut rest = self.bits;
        std::iter::from_fn(move || {
            let bit = (rest != 0).then(|| rest.trailing_zeros())?;
            rest &= rest - 1;
            Some(StateId(64 * self.number + bit))
        })
    }

    /// Adds it to the end of a key. It is not empty.
    #[inline(always)]
    pub(crate) fn write(self, key: &mut Vec<u32>) {
        let first = 64 * self.number + self.bits.trailing_zeros();
        let rest = self.bits & (self.bits - 1);
        if rest == 0 {
            key.push(first);
        } else if rest & (rest - 1) == 0 {
            key.extend_from_slice(&[first, 64 * self.number + rest.trailing_zeros()]);
        } else {
            key.extend_from_slice(&[BLOCK | self.number, self.bits as u32, (self.bits >> 32) as u32]);
        }
    }
}

/// A key's blocks. One with two members comes as two.
#[inline(always)]
pub(crate) fn blocks(mut key: &[u32]) -> impl Iterator<Item = Block> {
    std::iter::from_fn(move || {
        let (block, rest) = match *key {
            [head, low, high, ref rest @ ..] if head & BLOCK != 0 => {
                (Block { number: head ^ BLOCK, bits: u64::from(low) | u64::from(high) << 32 }, rest)
            }
            [state, ref rest @ ..] => (Block::of(StateId(state)), rest),
            [] => return None,
        };
        key = rest;
        Some(block)
    })
}

#[inline(always)]
pub(crate) fn members(key: &[u32]) -> impl Iterator<Item = StateId> {
    blocks(key).flat_map(Block::members)
}

/// A set with a bit for every state.
#[derive(Clone, Debug)]
pub(crate) struct Bits(Vec<u64>);

impl Bits {
    pub(crate) fn new(states: usize, members: impl IntoIterator<Item = StateId>) -> Self {
        let mut set = Self(vec![0; states.div_ceil(64)]);
        members.into_iter().for_each(|state| set.add(Block::of(state)));
        set
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, block: Block) {
        self.0[block.number as usize] |= block.bits;
    }

    /// The members of a block that it has too.
    #[inline(always)]
    pub(crate) fn common(&self, block: Block) -> Block {
        Block { bits: block.bits & self.0[block.number as usize], ..block }
    }

    #[inline(always)]
    pub(crate) fn holds(&self, block: Block) -> bool {
        self.common(block).bits == block.bits
    }

    pub(crate) fn meets(&self, mut blocks: impl Iterator<Item = Block>) -> bool {
        blocks.any(|block| self.common(block).bits != 0)
    }

    /// Empties a block, and gives what it held.
    #[inline(always)]
    pub(crate) fn take(&mut self, number: u32) -> Block {
        Block { number, bits: std::mem::take(&mut self.0[number as usize]) }
    }
}

/// Room for one union after another. Each costs what goes into it, however large the automaton is.
#[derive(Clone, Debug)]
pub(crate) struct Union {
    set: Bits,
    /// The numbers of the blocks that are not empty.
    used: Vec<u32>,
}

impl Union {
    pub(crate) fn new(states: usize) -> Self {
        Self { set: Bits::new(states, []), used: Vec::new() }
    }

    /// Adds a block, and gives those of its members that are new.
    #[inline(always)]
    pub(crate) fn add(&mut self, block: Block) -> Block {
        let bits = &mut self.set.0[block.number as usize];
        if *bits == 0 {
            self.used.push(block.number);
        }
        let new = block.bits & !*bits;
        *bits |= block.bits;
        Block { bits: new, ..block }
    }

    /// Adds `count` blocks. When they are many, it is quicker to see afterwards which were used.
    #[inline(always)]
    pub(crate) fn add_all<'a>(&mut self, lists: impl Iterator<Item = &'a [Block]>, count: usize) {
        if 4 * count < self.set.0.len() {
            return lists.for_each(|list| list.iter().for_each(|&block| _ = self.add(block)));
        }
        lists.for_each(|list| list.iter().for_each(|&block| self.set.add(block)));
        self.used.clear();
        self.used.extend((0..).zip(&self.set.0).filter(|(_, bits)| **bits != 0).map(|(number, _)| number));
    }

    /// In no order.
    pub(crate) fn blocks(&self) -> impl Iterator<Item = Block> {
        self.used.iter().map(|&number| Block { number, bits: self.set.0[number as usize] })
    }

    /// Empties it, block by block in order.
    #[inline(always)]
    pub(crate) fn drain(&mut self, mut take: impl FnMut(Block)) {
        self.used.sort_unstable();
        self.used.drain(..).for_each(|number| take(self.set.take(number)));
    }
}
