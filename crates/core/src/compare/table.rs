//! Comparing two automata by determinizing both together. A row is a pair of sets that some word leads to.

use super::{Side, Witness};
use crate::subsets::{Work, key::Bits};
use crate::{Budget, EmptySet, Nfa, OverBudget, StateId, Subsets};

#[derive(Clone, Debug)]
pub(super) struct Rows {
    pub(super) table: Subsets,
    pub(super) sides: [Side; 2],
    /// The second side's first state.
    split: u32,
    /// How many rows have been looked at.
    pub(super) seen: usize,
    /// The first row that only the first side accepts, and the first that only the second does.
    witnesses: [Option<usize>; 2],
    /// Whether the table was complete or over the budget, once it is either.
    end: Option<Result<(), OverBudget>>,
}

impl Rows {
    pub(super) fn new(first: &Nfa, second: &Nfa, budget: Budget) -> Self {
        let both = first.beside(second);
        let split = first.states().len() as u32;
        let sides = [(first, 0), (second, split)].map(|(nfa, shift)| {
            let placed = |state: StateId| StateId(shift + state.0);
            let accepting = nfa.states().filter(|&state| nfa.is_accepting(state)).map(placed);
            Side { start: placed(nfa.start()), accepting: Bits::new(both.states().len(), accepting) }
        });
        let table = Subsets::starting_in(&[sides[0].start, sides[1].start], &both, EmptySet::Omit, budget);
        Self { table, sides, split, seen: 0, witnesses: [None; 2], end: None }
    }

    pub(super) fn is_done(&self) -> bool {
        self.end.is_some() || !self.witnesses.contains(&None)
    }

    /// Goes on until it is done, or has done this much work in all.
    pub(super) fn search(&mut self, work: Work) {
        while !self.is_done() && self.table.work() < work {
            match self.table.reach(self.seen) {
                Ok(true) => self.look_at_next(),
                ended => self.end = Some(ended.map(drop)),
            }
        }
    }

    fn look_at_next(&mut self) {
        let [first, second] = self.verdicts(self.seen);
        if first != second {
            self.witnesses[usize::from(second)].get_or_insert(self.seen);
        }
        self.seen += 1;
    }

    /// What it has found of the words that only one side accepts; `None` if it has to go on.
    pub(super) fn witness(&self, side: usize) -> Option<Witness> {
        match self.witnesses[side] {
            Some(row) => Some(Ok(Some(self.table.shortest_word(row)))),
            None => self.end.map(|end| end.map(|()| None)),
        }
    }

    /// Goes on until it has one side's answer.
    pub(super) fn finish(&mut self, side: usize) -> Witness {
        loop {
            match self.witness(side) {
                Some(witness) => return witness,
                None => self.search(self.table.work().saturating_mul(2).max(1)),
            }
        }
    }

    pub(super) fn verdicts(&self, row: usize) -> [bool; 2] {
        self.sides.each_ref().map(|side| self.table.meets(row, &side.accepting))
    }

    pub(super) fn sets(&self, row: usize) -> [Vec<StateId>; 2] {
        let (first, second): (Vec<_>, Vec<_>) =
            self.table.members(row).partition(|state| state.0 < self.split);
        [first, second.iter().map(|state| StateId(state.0 - self.split)).collect()]
    }
}
