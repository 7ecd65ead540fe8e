//! Minimization: in rounds, for explaining, and by Hopcroft's algorithm, for speed.

mod hopcroft;

use crate::{Budget, Kind, Nfa, OverBudget, StateId, StateSet, Symbol, determinize, dfa::from_table};
use rustc_hash::FxHashMap;

/// The minimal complete DFA, with states q0, q1… in breadth-first order.
///
/// # Errors
/// If determinizing is over the budget.
pub fn minimize(nfa: &Nfa, budget: Budget) -> Result<Nfa, OverBudget> {
    if nfa.kind() == Kind::Dfa {
        let table = Reachable::of(nfa);
        budget.allow_states(table.states.len())?;
        let accepts = |row: usize| nfa.is_accepting(table.states[row]);
        let target = |row: usize, column: usize| table.cells[row * table.columns.len() + column];
        return merged(nfa, table.states.len(), &table.columns, accepts, target, budget);
    }
    let table = determinize(nfa, budget)?;
    let target = |row, column| table.target(row, column).unwrap_or(row);
    merged(nfa, table.rows(), table.columns(), |row| table.is_accepting(row), target, budget)
}

/// The DFA of a table's classes of equivalent rows, over the alphabet of `nfa`.
fn merged(
    nfa: &Nfa,
    rows: usize,
    columns: &[Vec<Symbol>],
    accepts: impl Fn(usize) -> bool + Copy,
    target: impl Fn(usize, usize) -> usize + Copy,
    budget: Budget,
) -> Result<Nfa, OverBudget> {
    let (blocks, leaders) = numbered(hopcroft::blocks(rows, columns.len(), accepts, target).into_iter());
    budget.allow_transitions(leaders.len().saturating_mul(nfa.symbols().len()))?;
    let rows = leaders.iter().enumerate().map(|(block, &row)| (format!("q{block}"), accepts(row)));
    Ok(from_table(nfa, columns, rows, |block, column| Some(blocks[target(leaders[block], column)])))
}

/// A complete DFA's reachable states as a table, in the order that determinizing would give them.
struct Reachable {
    columns: Vec<Vec<Symbol>>,
    states: Vec<StateId>,
    /// Row by row, the row that each cell leads to.
    cells: Vec<usize>,
}

impl Reachable {
    fn of(dfa: &Nfa) -> Self {
        let mut table = Self { columns: dfa.symbol_classes(), states: vec![dfa.start()], cells: Vec::new() };
        let mut row_of = vec![None; dfa.states().len()];
        row_of[dfa.start().index()] = Some(0);
        let mut next = 0;
        while let Some(&from) = table.states.get(next) {
            for column in &table.columns {
                let to = dfa.next(from, column[0]);
                let row = *row_of[to.index()].get_or_insert(table.states.len());
                if row == table.states.len() {
                    table.states.push(to);
                }
                table.cells.push(row);
            }
            next += 1;
        }
        table
    }
}

/// Numbers distinct keys in order of first appearance, and lists where each first appeared.
fn numbered<K: Eq + std::hash::Hash>(keys: impl Iterator<Item = K>) -> (Vec<usize>, Vec<usize>) {
    let mut numbers = FxHashMap::default();
    let mut leaders = Vec::new();
    let number = |(place, key)| {
        *numbers.entry(key).or_insert_with(|| {
            leaders.push(place);
            leaders.len() - 1
        })
    };
    (keys.enumerate().map(number).collect(), leaders)
}

/// The partitions of a DFA's states by the words of length at most 0, 1, 2… It serves both table
/// filling and partition refinement: a pair is marked in the round that parts it.
#[derive(Clone, Debug)]
pub struct Refinement {
    dfa: Nfa,
    /// For each round, each state's block.
    rounds: Vec<Vec<usize>>,
}

impl Refinement {
    /// Refines the reachable part of a complete DFA for the automaton. It takes time and memory
    /// quadratic in the number of states; [`minimize`] does not.
    ///
    /// # Errors
    /// If that DFA is over the budget.
    pub fn new(nfa: &Nfa, budget: Budget) -> Result<Self, OverBudget> {
        let dfa = nfa.reachable().to_dfa(budget)?;
        budget.allow_states(dfa.states().len())?;
        let columns = dfa.symbol_classes();
        let mut blocks = numbered(dfa.states().map(|state| dfa.is_accepting(state))).0;
        let mut rounds = Vec::new();
        while rounds.last() != Some(&blocks) {
            let moves = |state: StateId| {
                columns
                    .iter()
                    .map(|column| dfa.next(state, column[0]))
                    .chain([state])
                    .map(|q| blocks[q.index()])
                    .collect::<Vec<_>>()
            };
            let finer = numbered(dfa.states().map(moves)).0;
            rounds.push(std::mem::replace(&mut blocks, finer));
        }
        Ok(Self { dfa, rounds })
    }

    /// The DFA whose states are being compared.
    pub fn dfa(&self) -> &Nfa {
        &self.dfa
    }

    /// How many rounds there are. One more would part nothing.
    pub fn rounds(&self) -> usize {
        self.rounds.len()
    }

    /// The number of a state's block after a round.
    pub fn block(&self, round: usize, state: StateId) -> usize {
        self.rounds[round.min(self.rounds.len() - 1)][state.index()]
    }

    /// The blocks after a round.
    pub fn blocks(&self, round: usize) -> Vec<StateSet> {
        let count = self.dfa.states().map(|state| self.block(round, state) + 1).max().unwrap_or(0);
        (0..count)
            .map(|block| self.dfa.set(self.dfa.states().filter(|&state| self.block(round, state) == block)))
            .collect()
    }

    /// A shortest word that leads to acceptance from just one of two states; `None` if they are
    /// equivalent. Its length is the round that parts them.
    pub fn distinguishing(&self, mut p: StateId, mut q: StateId) -> Option<Vec<Symbol>> {
        let parted = self.rounds.iter().position(|blocks| blocks[p.index()] != blocks[q.index()])?;
        let symbol = |round| {
            let symbol = self.dfa.symbols().find(|&a| {
                self.block(round, self.dfa.next(p, a)) != self.block(round, self.dfa.next(q, a))
            })?;
            (p, q) = (self.dfa.next(p, symbol), self.dfa.next(q, symbol));
            Some(symbol)
        };
        (0..parted).rev().map(symbol).collect()
    }

    /// The minimal DFA, whose state number n is block n of the last round.
    pub fn to_nfa(&self) -> Nfa {
        let dfa = &self.dfa;
        let mut builder = crate::NfaBuilder::over(&[&self.dfa]);
        let last = self.rounds() - 1;
        let block_of = |state| StateId::new(self.block(last, state));
        for block in self.blocks(last) {
            let name = if block.len() == 1 { dfa.name(block[0]).to_owned() } else { dfa.set_name(&block) };
            let from = builder.state(&name, dfa.is_accepting(block[0]));
            dfa.edges(block[0]).for_each(|(on, to)| builder.edge(from, on, block_of(to)));
        }
        builder.build(block_of(dfa.start()))
    }
}
