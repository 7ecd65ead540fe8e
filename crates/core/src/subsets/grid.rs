//! The rows and cells of a subset table, and filling them in either way.

use super::arena::{Arena, hash};
use super::{EmptySet, Mover, dense};
use crate::{Budget, OverBudget};
use std::ops::Range;

/// What stands in a cell for an omitted ∅.
pub(super) const NO_ROW: u32 = u32::MAX;

/// What has been filled in.
#[derive(Clone, Debug)]
pub(super) struct Grid {
    empty_set: EmptySet,
    budget: Budget,
    pub(super) sets: Arena,
    pub(super) cells: Vec<u32>,
    /// For each row but the first, the cell that found it.
    pub(super) finders: Vec<u32>,
}

impl Grid {
    /// It has a row for one key in blocks.
    pub(super) fn new(first: &[u32], empty_set: EmptySet, budget: Budget) -> Self {
        let mut sets = Arena::new(None);
        sets.push(first, hash(first));
        Self { empty_set, budget, sets, cells: Vec::new(), finders: Vec::new() }
    }

    #[inline(always)]
    fn allow_cell(&self) -> Result<(), OverBudget> {
        self.budget.allow_bytes(self.sets.bytes() + 4 * (self.cells.len() + self.finders.len()))
    }

    /// Fills the next cell with a set, and gives what stands there.
    #[inline(always)]
    fn record(&mut self, key: &[u32], hash: u32, is_empty: impl Fn() -> bool) -> Result<u32, OverBudget> {
        self.allow_cell()?;
        let target = if self.empty_set == EmptySet::Omit && is_empty() {
            NO_ROW
        } else if let Some(row) = self.sets.find(key, hash) {
            row
        } else {
            self.budget.allow_states(self.finders.len() + 2)?;
            self.finders.push(self.cells.len() as u32);
            self.sets.push(key, hash)
        };
        self.cells.push(target);
        Ok(target)
    }

    /// How many cells there are in the rows that have been found.
    fn known_cells(&self, columns: usize) -> usize {
        (self.finders.len() + 1).saturating_mul(columns)
    }

    /// Keys are made in batches, so that the look-ups that follow can wait for memory together.
    pub(super) fn fill_dense<const WIDTH: usize>(
        &mut self,
        table: &dense::Table,
        columns: usize,
        cells: usize,
    ) -> Result<(), OverBudget> {
        let mut batch = [([0; WIDTH], 0); 16];
        loop {
            let filled = self.cells.len();
            let count = cells.min(self.known_cells(columns)).saturating_sub(filled).min(batch.len());
            if count == 0 {
                return Ok(());
            }
            let (mut row, mut column) = (filled / columns, filled % columns);
            for slot in &mut batch[..count] {
                let key = table.reached(self.sets.get(row), column);
                *slot = (key, hash(&key));
                (row, column) = if column + 1 == columns { (row + 1, 0) } else { (row, column + 1) };
            }
            for (key, hash) in &batch[..count] {
                self.record(key, *hash, || *key == [0; WIDTH])?;
            }
        }
    }

    /// Fills some columns of the row that the mover holds.
    #[inline]
    pub(super) fn fill_sparse(
        &mut self,
        mover: &mut Mover,
        empty: &mut Option<u32>,
        columns: Range<usize>,
    ) -> Result<(), OverBudget> {
        for column in columns {
            if let Some(target) = empty.filter(|_| mover.is_stuck(column)) {
                self.allow_cell()?;
                self.cells.push(target);
                continue;
            }
            let key = mover.reached(column);
            let target = self.record(key, hash(key), || key.is_empty())?;
            if key.is_empty() {
                *empty = Some(target);
            }
        }
        Ok(())
    }

    /// Gives every set its key in bits.
    pub(super) fn make_dense(&mut self, shape: dense::Shape) {
        let mut sets = Arena::new(Some(shape.width));
        let mut bits = vec![0; shape.width];
        for row in 0..=self.finders.len() {
            bits.fill(0);
            shape.write(self.sets.get(row), &mut bits);
            sets.push(&bits, hash(&bits));
        }
        self.sets = sets;
    }
}
