//! What rows stand for, where a student has given them names and no sets.
//!
//! A row stands for what the first cell that names it should hold. That cell may itself be the slip, so each such cell
//! is doubted in turn, and the reading with the fewest faults is kept.

use super::machine::{Machine, Meaning, right_rows};
use super::rows::{Sheet, Written};
use std::collections::{BTreeMap, BTreeSet, VecDeque};

/// After this many cells have been looked at, the best reading so far stands.
const MOST_WORK: usize = 2_000_000;

/// What gives a row its meaning.
#[derive(Clone, Copy, PartialEq)]
enum Witness {
    StartMark,
    Cell(usize, usize),
}

/// A meaning for some of the rows, by its number.
#[derive(Clone)]
struct Guess {
    meanings: Vec<Option<usize>>,
    witnesses: Vec<Witness>,
}

struct Search<'a> {
    sheet: &'a Sheet<'a>,
    machine: &'a dyn Machine,
    meanings: Vec<Meaning>,
    numbers: BTreeMap<Meaning, usize>,
    /// By a meaning and a column.
    moves: BTreeMap<(usize, usize), usize>,
    /// What a row may stand for, the likeliest first. It is found when it is first needed.
    candidates: Vec<usize>,
    work: usize,
}

/// A meaning for every row of the sheet.
pub(super) fn infer(sheet: &Sheet, machine: &dyn Machine) -> Vec<Meaning> {
    if let Some(stated) = sheet.rows.iter().map(|row| row.stated.clone()).collect() {
        return stated;
    }
    let (meanings, numbers, moves, candidates) = Default::default();
    let mut search = Search { sheet, machine, meanings, numbers, moves, candidates, work: 0 };
    let mut doubted = Vec::new();
    let mut best = search.guess(&doubted);
    let mut fewest = search.faults(&best);
    while fewest > 1 {
        let mut better = None;
        for witness in best.witnesses.clone() {
            if search.work > MOST_WORK {
                break;
            }
            let guess = search.guess(&[&doubted[..], &[witness]].concat());
            let faults = search.faults(&guess);
            if faults < fewest {
                (best, fewest, better) = (guess, faults, Some(witness));
            }
        }
        let Some(witness) = better else { break };
        doubted.push(witness);
    }
    best.meanings.iter().flatten().map(|&number| search.meanings[number].clone()).collect()
}

impl Search<'_> {
    fn number(&mut self, meaning: Meaning) -> usize {
        *self.numbers.entry(meaning).or_insert_with_key(|meaning| {
            self.meanings.push(meaning.clone());
            self.meanings.len() - 1
        })
    }

    fn next(&mut self, from: usize, column: usize) -> usize {
        self.work += 1;
        if let Some(&known) = self.moves.get(&(from, column)) {
            return known;
        }
        let next = self.number(self.machine.next(&self.meanings[from], self.sheet.columns[column][0]));
        self.moves.insert((from, column), next);
        next
    }

    /// The reading that trusts all but some witnesses.
    fn guess(&mut self, doubted: &[Witness]) -> Guess {
        let rows = &self.sheet.rows;
        let meanings = rows.iter().map(|row| row.stated.clone().map(|stated| self.number(stated))).collect();
        let mut guess = Guess { meanings, witnesses: Vec::new() };
        let start = rows.iter().position(|row| row.is_start).unwrap_or(0);
        if guess.meanings[start].is_none() && !doubted.contains(&Witness::StartMark) {
            guess.meanings[start] = Some(self.number(self.machine.start()));
            guess.witnesses.push(Witness::StartMark);
        }
        let known = (0..rows.len()).filter(|&row| guess.meanings[row].is_some()).collect();
        self.spread(&mut guess, known, doubted);
        while let Some(orphan) = self.first_orphan(&guess) {
            guess = self.adopt(&guess, orphan, doubted);
        }
        guess
    }

    /// A row with no meaning yet, from which the others may follow: one that a doubted witness names, or else one that
    /// no cell names.
    fn first_orphan(&self, guess: &Guess) -> Option<usize> {
        let rows = &self.sheet.rows;
        let mut is_named = vec![false; rows.len()];
        let mut is_doubted: Vec<bool> = rows.iter().map(|row| row.is_start).collect();
        for (from, cell) in
            rows.iter().enumerate().flat_map(|(from, row)| row.cells.iter().map(move |cell| (from, cell)))
        {
            if let &Written::Row(target) = cell {
                is_named[target] |= target != from;
                is_doubted[target] |= guess.meanings[from].is_some();
            }
        }
        (0..rows.len())
            .filter(|&row| guess.meanings[row].is_none())
            .min_by_key(|&row| (!is_doubted[row], is_named[row]))
    }

    /// Gives a meaning to each row that these lead to.
    fn spread(&mut self, guess: &mut Guess, mut waiting: VecDeque<usize>, doubted: &[Witness]) {
        let rows = &self.sheet.rows;
        while let Some(row) = waiting.pop_front() {
            for (column, cell) in rows[row].cells.iter().enumerate() {
                let (&Written::Row(target), Some(from)) = (cell, guess.meanings[row]) else { continue };
                if guess.meanings[target].is_none() && !doubted.contains(&Witness::Cell(row, column)) {
                    guess.meanings[target] = Some(self.next(from, column));
                    guess.witnesses.push(Witness::Cell(row, column));
                    waiting.push_back(target);
                }
            }
        }
    }

    /// Gives a row that no trusted cell leads to the meaning that suits it best.
    fn adopt(&mut self, guess: &Guess, orphan: usize, doubted: &[Witness]) -> Guess {
        if self.candidates.is_empty() {
            let all = [right_rows(self.machine), self.machine.strays()].concat();
            self.candidates = all.into_iter().map(|meaning| self.number(meaning)).collect();
        }
        let mut best: Option<(usize, Guess)> = None;
        for candidate in self.candidates.clone() {
            let mut own = guess.clone();
            own.meanings[orphan] = Some(candidate);
            self.spread(&mut own, [orphan].into(), doubted);
            if self.work > MOST_WORK {
                return best.map_or(own, |best| best.1);
            }
            let faults = self.faults(&own);
            if best.as_ref().is_none_or(|best| faults < best.0) {
                best = Some((faults, own));
            }
        }
        best.map_or_else(|| guess.clone(), |best| best.1)
    }

    /// How many faults the rows that have a meaning would have.
    fn faults(&mut self, guess: &Guess) -> usize {
        let rows = &self.sheet.rows;
        let start = self.number(self.machine.start());
        let known = || rows.iter().zip(&guess.meanings).filter_map(|(row, meaning)| Some((row, (*meaning)?)));
        let distinct: BTreeSet<usize> = known().map(|(_, meaning)| meaning).collect();
        let mut faults = known().count() - distinct.len();
        for (row, meaning) in known() {
            faults += usize::from(row.accepts != self.machine.accepts(&self.meanings[meaning]));
            faults += usize::from(row.is_start && meaning != start);
            for (column, cell) in row.cells.iter().enumerate() {
                let right = self.next(meaning, column);
                let is_right = match cell {
                    Written::Row(target) => guess.meanings[*target].is_none_or(|own| own == right),
                    Written::Meaning(own) => *own == self.meanings[right],
                    Written::Blank => self.machine.is_optional(&self.meanings[right]),
                    Written::Unknown(_) => !distinct.contains(&right),
                };
                faults += usize::from(!is_right);
            }
        }
        faults
    }
}
