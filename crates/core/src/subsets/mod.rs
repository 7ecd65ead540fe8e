//! The lazy subset construction.
//!
//! Sets are first moved by following their members' transitions. A small automaton's moves are tabled once that has taken
//! as long as making the table takes, or its rows are twice its states. So neither a short construction nor a blow-up pays much for the other.

pub(crate) mod arena;
mod dense;
mod grid;
pub(crate) mod key;
mod sparse;

pub(crate) use sparse::{Mover, Moves, Work};

use crate::dfa::from_table;
use crate::{Budget, Move, Nfa, OverBudget, StateId, StateSet, Symbol, words::spell};
use grid::{Grid, NO_ROW};
use key::{Bits, Block};
use std::sync::Arc;

/// What becomes of ∅ when a cell reaches it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum EmptySet {
    /// It gets a row like any other set, so the DFA is complete.
    #[default]
    Row,
    /// It gets no row, so the DFA may be incomplete.
    Omit,
}

/// What a cell takes once the moves are tabled.
const DENSE_CELL_WORK: Work = 20;
/// So many cells are filled ahead of a search.
const MOST_AHEAD: usize = 64;

/// How sets are moved, and so what their keys are.
#[derive(Clone, Debug)]
enum Stepper {
    /// The mover holds the row that is being filled. `empty` is what stands in a cell for ∅, once that is known.
    Sparse {
        mover: Mover,
        empty: Option<u32>,
        shape: Option<dense::Shape>,
    },
    Dense(dense::Table),
}

/// A subset table that is filled on demand, row by row and left to right.
///
/// Rows are numbered in order of discovery; row 0 is the closure of the start state. Cells are
/// numbered in the order in which they are filled. Only rows and cells are stored: [`Self::explain`]
/// derives the working.
#[derive(Clone, Debug)]
pub struct Subsets {
    nfa: Nfa,
    columns: Vec<Vec<Symbol>>,
    moves: Arc<Moves>,
    stepper: Stepper,
    grid: Grid,
}

/// Fills the whole subset table.
///
/// # Errors
/// If the DFA is over the budget.
pub fn determinize(nfa: &Nfa, budget: Budget) -> Result<Subsets, OverBudget> {
    let mut table = Subsets::new(nfa, EmptySet::Row, budget);
    table.fill(usize::MAX)?;
    Ok(table)
}

impl Subsets {
    /// A table that has its first row and no cell filled.
    pub fn new(nfa: &Nfa, empty_set: EmptySet, budget: Budget) -> Self {
        Self::starting_in(&[nfa.start()], nfa, empty_set, budget)
    }

    pub(crate) fn starting_in(start: &[StateId], nfa: &Nfa, empty_set: EmptySet, budget: Budget) -> Self {
        let columns = nfa.symbol_classes();
        let moves = Arc::new(Moves::new(nfa, &columns));
        let mut mover = Mover::new(&moves);
        let grid = Grid::new(mover.closure(start), empty_set, budget);
        let stepper = Stepper::Sparse { mover, empty: None, shape: dense::Shape::of(&moves) };
        Self { nfa: nfa.clone(), columns, moves, stepper, grid }
    }

    /// Goes on until this many cells are filled, or the table is complete.
    ///
    /// # Errors
    /// If the next cell is over the budget. All that was filled before stays.
    pub fn fill(&mut self, cells: usize) -> Result<(), OverBudget> {
        let columns = self.columns.len();
        while self.filled() < cells && !self.is_complete() {
            let (row, column) = self.place(self.filled());
            let blows_up = self.rows() > 2 * self.moves.states();
            let left = cells - self.filled();
            let grid = &mut self.grid;
            match &mut self.stepper {
                Stepper::Dense(table) => match table.shape.width {
                    1 => grid.fill_dense::<1>(table, columns, cells)?,
                    2 => grid.fill_dense::<2>(table, columns, cells)?,
                    4 => grid.fill_dense::<4>(table, columns, cells)?,
                    8 => grid.fill_dense::<8>(table, columns, cells)?,
                    _ => grid.fill_dense::<16>(table, columns, cells)?,
                },
                &mut Stepper::Sparse { ref mover, shape: Some(shape), .. }
                    if column == 0 && (blows_up || mover.work() > shape.cost) =>
                {
                    grid.make_dense(shape);
                    self.stepper = Stepper::Dense(dense::Table::new(&self.moves, shape));
                }
                Stepper::Sparse { mover, empty, .. } => {
                    if column == 0 {
                        mover.hold(key::members(grid.sets.get(row)));
                    }
                    grid.fill_sparse(mover, empty, column..columns.min(column.saturating_add(left)))?;
                }
            }
        }
        Ok(())
    }

    pub(crate) fn moves(&self) -> &Arc<Moves> {
        &self.moves
    }

    pub(crate) fn is_dense(&self) -> bool {
        matches!(self.stepper, Stepper::Dense(_))
    }

    /// What filling it has taken.
    pub(crate) fn work(&self) -> Work {
        match &self.stepper {
            Stepper::Sparse { mover, .. } => mover.work(),
            Stepper::Dense(table) => table.shape.cost + DENSE_CELL_WORK * self.filled() as Work,
        }
    }

    /// The automaton that is being determinized.
    pub fn nfa(&self) -> &Nfa {
        &self.nfa
    }

    /// Each column's symbols. Those that act alike on every state share a column.
    pub fn columns(&self) -> &[Vec<Symbol>] {
        &self.columns
    }

    /// How many rows have been found.
    pub fn rows(&self) -> usize {
        self.grid.finders.len() + 1
    }

    /// How many rows had been found when only this many cells were filled.
    pub fn rows_after(&self, cells: usize) -> usize {
        self.grid.finders.partition_point(|&finder| (finder as usize) < cells) + 1
    }

    /// How many cells are filled.
    pub fn filled(&self) -> usize {
        self.grid.cells.len()
    }

    /// Whether every row that was found is filled.
    pub fn is_complete(&self) -> bool {
        self.filled() == self.cell(self.rows(), 0)
    }

    /// The set that names a row.
    pub fn set(&self, row: usize) -> StateSet {
        self.nfa.set(self.members(row))
    }

    pub(crate) fn members(&self, row: usize) -> impl Iterator<Item = StateId> {
        let key = self.grid.sets.get(row);
        let (bits, blocks) = if self.is_dense() { (key, &[][..]) } else { (&[][..], key) };
        dense::blocks(bits).chain(key::blocks(blocks)).flat_map(Block::members)
    }

    /// Whether a row's set has any of some states.
    pub(crate) fn meets(&self, row: usize, states: &Bits) -> bool {
        let key = self.grid.sets.get(row);
        if self.is_dense() { states.meets(dense::blocks(key)) } else { states.meets(key::blocks(key)) }
    }

    /// Fills cells until a row is found, and tells whether there is one with this number.
    pub(crate) fn reach(&mut self, row: usize) -> Result<bool, OverBudget> {
        while row >= self.rows() && !self.is_complete() {
            let filled = self.fill(self.filled() + self.filled().clamp(1, MOST_AHEAD));
            if row >= self.rows() {
                filled?;
            }
        }
        Ok(row < self.rows())
    }

    /// The DFA of the cells that are filled, whose states are named by their sets.
    pub fn to_nfa(&self) -> Nfa {
        let rows = (0..self.rows()).map(|row| (self.nfa.set_name(&self.set(row)), self.is_accepting(row)));
        from_table(&self.nfa, &self.columns, rows, |row, column| self.target(row, column))
    }

    /// Whether the row's set holds an accepting state.
    pub fn is_accepting(&self, row: usize) -> bool {
        self.members(row).any(|q| self.nfa.is_accepting(q))
    }

    /// The row that a cell leads to; `None` if it is not filled, or holds an omitted ∅.
    pub fn target(&self, row: usize, column: usize) -> Option<usize> {
        let &target = self.grid.cells.get(self.cell(row, column))?;
        (target != NO_ROW).then_some(target as usize)
    }

    /// The row and column of the cell that found a row; `None` for the first row.
    pub fn found_by(&self, row: usize) -> Option<(usize, usize)> {
        Some(self.place(*self.grid.finders.get(row.checked_sub(1)?)? as usize))
    }

    /// The shortest word that leads to a row, the first in the alphabet's order.
    pub fn shortest_word(&self, row: usize) -> Vec<Symbol> {
        spell(row, |row| {
            let (parent, column) = self.place(self.grid.finders[row - 1] as usize);
            (parent, self.columns[column][0])
        })
    }

    /// Why a cell holds its set.
    pub fn explain(&self, row: usize, column: usize) -> Move {
        Move::new(&self.nfa, self.set(row), self.columns[column][0])
    }

    /// A cell's number. On 32 bits there can be more cells than numbers, but never that many filled ones.
    pub(crate) fn cell(&self, row: usize, column: usize) -> usize {
        row.saturating_mul(self.columns.len()).saturating_add(column)
    }

    fn place(&self, cell: usize) -> (usize, usize) {
        (cell / self.columns.len(), cell % self.columns.len())
    }
}
