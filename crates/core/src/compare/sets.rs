//! The sets that an automaton can be in, numbered as they are met, and which of them lie within which.

use super::Side;
use crate::subsets::arena::{Arena, hash};
use crate::subsets::key::{self, Bits};
use crate::subsets::{Mover, Moves, Work};
use std::sync::Arc;

const PAIR_WORK: Work = 8;
const TEST_WORK: Work = 3;

/// What is known of a set.
#[derive(Clone, Copy)]
struct Summary {
    accepts: bool,
    size: u32,
    /// The set that it was last compared with, and whether it lies within that.
    within: Option<(u32, bool)>,
}

/// An automaton, determinized only where it is asked.
pub(super) struct Sets<'a> {
    accepting: &'a Bits,
    pub(super) columns: usize,
    keys: Arena,
    summaries: Vec<Summary>,
    cells: Vec<Option<u32>>,
    mover: Mover,
    /// The set that the mover holds.
    held: Option<u32>,
    /// One set with a bit for each state, and its number.
    spread: (Bits, Option<u32>),
    tests: Work,
}

impl<'a> Sets<'a> {
    /// Set 0 is the closure of the start.
    pub(super) fn new(moves: &Arc<Moves>, side: &'a Side) -> Self {
        let mut sets = Self {
            accepting: &side.accepting,
            columns: moves.columns(),
            keys: Arena::new(None),
            summaries: Vec::new(),
            cells: Vec::new(),
            mover: Mover::new(moves),
            held: None,
            spread: (Bits::new(moves.states(), []), None),
            tests: 0,
        };
        let first = sets.mover.closure(&[side.start]);
        let set = sets.keys.push(first, hash(first));
        sets.describe(set);
        sets
    }

    pub(super) fn work(&self) -> Work {
        self.mover.work() + self.tests
    }

    pub(super) fn bytes(&self) -> usize {
        self.keys.bytes() + 16 * self.summaries.len() + 8 * self.cells.len()
    }

    pub(super) fn accepts(&self, set: u32) -> bool {
        self.summaries[set as usize].accepts
    }

    fn describe(&mut self, set: u32) {
        let blocks = || key::blocks(self.keys.get(set as usize));
        let size = blocks().map(|block| block.bits.count_ones()).sum();
        self.summaries.push(Summary { accepts: self.accepting.meets(blocks()), size, within: None });
        self.cells.resize(self.summaries.len() * self.columns, None);
    }

    pub(super) fn reached(&mut self, from: u32, column: usize) -> u32 {
        let cell = from as usize * self.columns + column;
        if let Some(known) = self.cells[cell] {
            return known;
        }
        if self.held.replace(from) != Some(from) {
            self.mover.hold(key::members(self.keys.get(from as usize)));
        }
        let key = self.mover.reached(column);
        let hash = hash(key);
        let set = self.keys.find(key, hash).unwrap_or_else(|| self.keys.push(key, hash));
        if set as usize == self.summaries.len() {
            self.describe(set);
        }
        self.cells[cell] = Some(set);
        set
    }

    pub(super) fn has_subset(&mut self, chain: &[u32], set: u32) -> bool {
        self.tests += PAIR_WORK + chain.len() as Work / 4;
        chain.contains(&set) || chain.iter().rev().any(|&earlier| self.is_smaller(earlier, set))
    }

    /// Whether one set is a proper subset of another.
    fn is_smaller(&mut self, part: u32, whole: u32) -> bool {
        let Summary { size, within, .. } = self.summaries[part as usize];
        self.tests += TEST_WORK;
        if size >= self.summaries[whole as usize].size {
            return false;
        } else if let Some((_, verdict)) = within.filter(|known| known.0 == whole) {
            return verdict;
        }
        self.spread_out(whole);
        let mut blocks = key::blocks(self.keys.get(part as usize)).inspect(|_| self.tests += TEST_WORK);
        let verdict = blocks.all(|block| self.spread.0.holds(block));
        self.summaries[part as usize].within = Some((whole, verdict));
        verdict
    }

    fn spread_out(&mut self, set: u32) {
        let bits = &mut self.spread.0;
        let last = self.spread.1.replace(set);
        if last != Some(set) {
            let blocks = |set: u32| key::blocks(self.keys.get(set as usize));
            last.into_iter().flat_map(blocks).for_each(|block| _ = bits.take(block.number));
            blocks(set).for_each(|block| bits.add(block));
            self.tests += self.keys.get(set as usize).len() as Work;
        }
    }
}
