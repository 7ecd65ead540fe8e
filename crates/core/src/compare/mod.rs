//! Deciding whether two automata have one language.
//!
//! Neither of two searches is always the quicker, and both find the same witnesses, so they take turns until one has the answer.

mod antichain;
mod sets;
mod table;
#[cfg(test)]
mod tests;

use crate::subsets::{Work, key::Bits};
use crate::{Budget, Nfa, OverBudget, StateId, Symbol};
use antichain::{Inclusion, Progress};
use std::sync::OnceLock;
use table::Rows;

/// The table goes first, and ends in this much work for most automata that a person draws.
const HEAD_START: Work = 20_000;
/// The search that is likelier to end first does this many times the other's work: the table once it is of bits, and else antichains.
const TABLE_ODDS: Work = 8;
const ANTICHAIN_ODDS: Work = 2;
/// Antichains may do this much work for each state of the budget, since theirs can grow with the square of what they make.
const WORK_FOR_STATE: Work = 1_000;

/// A shortest word that shows a difference, or `None` if there is none; or the limit that the search reached.
pub type Witness = Result<Option<Vec<Symbol>>, OverBudget>;

/// One of two automata that are side by side.
#[derive(Clone, Debug)]
struct Side {
    start: StateId,
    accepting: Bits,
}

/// A search for words that one of two automata accepts and the other rejects.
///
/// Its rows are those of determinizing both together, until there is a witness for each direction: a row is a pair of
/// sets that some word leads to. The witnesses are often found with far less work, and the rows are then made only if they are asked for.
#[derive(Clone, Debug)]
pub struct Comparison {
    witnesses: [Witness; 2],
    begun: Rows,
    finished: OnceLock<Rows>,
}

impl Comparison {
    /// Runs the search, over both alphabets.
    pub fn new(first: &Nfa, second: &Nfa, budget: Budget) -> Self {
        let mut rows = Rows::new(first, second, budget);
        rows.search(HEAD_START);
        let witnesses = [0, 1].map(|side| match rows.witness(side) {
            Some(Ok(witness)) => Ok(witness),
            _ => race(&mut rows, side, budget),
        });
        Self { witnesses, begun: rows, finished: OnceLock::new() }
    }

    /// Like [`new`](Self::new), but its witnesses are only those that its rows show.
    #[doc(hidden)]
    pub fn by_rows(first: &Nfa, second: &Nfa, budget: Budget) -> Self {
        let mut rows = Rows::new(first, second, budget);
        Self { witnesses: [0, 1].map(|side| rows.finish(side)), begun: rows, finished: OnceLock::new() }
    }

    fn all_rows(&self) -> &Rows {
        if self.begun.is_done() {
            return &self.begun;
        }
        self.finished.get_or_init(|| {
            let mut rows = self.begun.clone();
            rows.search(Work::MAX);
            rows
        })
    }

    /// An automaton whose alphabet is that of the witnesses: the first's symbols, then the second's.
    pub fn alphabet(&self) -> &Nfa {
        self.begun.table.nfa()
    }

    /// The word that only the first accepts, and the word that only the second accepts.
    pub fn witnesses(&self) -> [Witness; 2] {
        self.witnesses.clone()
    }

    /// How many rows were looked at.
    pub fn rows(&self) -> usize {
        self.all_rows().seen
    }

    /// The shortest word that leads to a row.
    pub fn word(&self, row: usize) -> Vec<Symbol> {
        self.all_rows().table.shortest_word(row)
    }

    /// The states that each automaton is in at a row.
    pub fn sets(&self, row: usize) -> [Vec<StateId>; 2] {
        self.all_rows().sets(row)
    }

    /// Whether each automaton accepts at a row.
    pub fn verdicts(&self, row: usize) -> [bool; 2] {
        self.all_rows().verdicts(row)
    }
}

/// The word that only one side accepts, from whichever search has it first. It is over the budget only if both are.
fn race(rows: &mut Rows, side: usize, budget: Budget) -> Witness {
    let sides = rows.sides.clone();
    let begun = rows.table.work();
    let mut inclusion =
        Inclusion::new(rows.table.moves(), &sides[side], &sides[1 - side], budget.with_less_memory());
    let most_work = WORK_FOR_STATE * budget.most_states() as Work;
    while inclusion.work() <= most_work {
        match inclusion.step() {
            Progress::Found(columns) => {
                return Ok(Some(columns.into_iter().map(|column| rows.table.columns()[column][0]).collect()));
            }
            Progress::Included => return Ok(None),
            Progress::OverBudget => break,
            Progress::Searching => {}
        }
        let share = if rows.table.is_dense() {
            inclusion.work() * TABLE_ODDS
        } else {
            inclusion.work() / ANTICHAIN_ODDS
        };
        rows.search(begun + share);
        if let Some(Ok(witness)) = rows.witness(side) {
            return Ok(witness);
        }
    }
    drop(inclusion);
    rows.finish(side)
}
