//! Moving sets of any automaton: one pass over a set's members serves all columns.

use super::key::{Bits, Block, Union};
use crate::{Nfa, StateId, Symbol};
use std::sync::Arc;

/// What work is counted in, so that two ways to an answer can share time alike on every platform: about a nanosecond.
pub(crate) type Work = u64;

const MEMBER_WORK: Work = 4;
const CELL_WORK: Work = 20;

/// A run of [`Moves::blocks`].
#[derive(Clone, Copy, Debug, Default)]
struct Targets {
    start: u32,
    end: u32,
}

/// An automaton's transitions by column, with their targets in blocks.
#[derive(Debug)]
pub(crate) struct Moves {
    states: usize,
    columns: usize,
    /// State q has `cells[first_cell[q]..first_cell[q + 1]]`: each column in which it moves, and where to.
    first_cell: Vec<u32>,
    cells: Vec<(u32, Targets)>,
    blocks: Vec<Block>,
    epsilon: Option<Epsilon>,
}

#[derive(Debug)]
struct Epsilon {
    /// The states that have an ε-move.
    sources: Bits,
    targets: Vec<Targets>,
}

impl Moves {
    pub(crate) fn new(nfa: &Nfa, columns: &[Vec<Symbol>]) -> Self {
        let states = nfa.states().len();
        let mut column_of = vec![None; nfa.symbols().len()];
        (0..).zip(columns).for_each(|(column, symbols)| column_of[symbols[0].index()] = Some(column));
        let mut moves = Self {
            states,
            columns: columns.len(),
            first_cell: Vec::with_capacity(states + 1),
            cells: Vec::with_capacity(nfa.transitions()),
            blocks: Vec::with_capacity(nfa.transitions()),
            epsilon: None,
        };
        let mut union = Union::new(states);
        for state in nfa.states() {
            moves.first_cell.push(moves.cells.len() as u32);
            for (on, targets) in nfa.fans(state) {
                match on.map(|symbol| column_of[symbol.index()]) {
                    Some(Some(column)) => {
                        let targets = moves.keep(targets, &mut union);
                        moves.cells.push((column, targets));
                    }
                    Some(None) => {}
                    None => moves.keep_epsilon(state, targets, &mut union),
                }
            }
        }
        moves.first_cell.push(moves.cells.len() as u32);
        moves.cells.shrink_to_fit();
        moves.blocks.shrink_to_fit();
        moves
    }

    #[inline(always)]
    fn keep(&mut self, targets: &[StateId], union: &mut Union) -> Targets {
        let start = self.blocks.len() as u32;
        if let [only] = targets {
            self.blocks.push(Block::of(*only));
        } else {
            targets.iter().for_each(|&state| _ = union.add(Block::of(state)));
            union.drain(|block| self.blocks.push(block));
        }
        Targets { start, end: self.blocks.len() as u32 }
    }

    fn keep_epsilon(&mut self, state: StateId, targets: &[StateId], union: &mut Union) {
        let targets = self.keep(targets, union);
        let epsilon = self.epsilon.get_or_insert_with(|| Epsilon {
            sources: Bits::new(self.states, []),
            targets: vec![Targets::default(); self.states],
        });
        epsilon.sources.add(Block::of(state));
        epsilon.targets[state.index()] = targets;
    }

    #[inline(always)]
    fn blocks(&self, targets: Targets) -> &[Block] {
        &self.blocks[targets.start as usize..targets.end as usize]
    }

    pub(crate) fn states(&self) -> usize {
        self.states
    }

    pub(crate) fn columns(&self) -> usize {
        self.columns
    }
}

/// Holds a set, and gives the closed set that it reaches in each column.
#[derive(Clone, Debug)]
pub(crate) struct Mover {
    moves: Arc<Moves>,
    /// For each column, the targets of the members that move in it.
    ahead: Vec<Vec<Targets>>,
    union: Union,
    /// Those whose ε-moves have yet to be followed.
    unclosed: Vec<StateId>,
    key: Vec<u32>,
    work: Work,
}

impl Mover {
    pub(crate) fn new(moves: &Arc<Moves>) -> Self {
        Self {
            moves: moves.clone(),
            ahead: vec![Vec::new(); moves.columns],
            union: Union::new(moves.states),
            unclosed: Vec::new(),
            key: Vec::new(),
            work: 0,
        }
    }

    /// All that it has done.
    pub(crate) fn work(&self) -> Work {
        self.work
    }

    #[inline]
    pub(crate) fn hold(&mut self, members: impl Iterator<Item = StateId>) {
        let (Moves { first_cell, cells, .. }, ahead) = (&*self.moves, &mut self.ahead[..]);
        let mut count = 0;
        ahead.iter_mut().for_each(Vec::clear);
        members.for_each(|state| {
            let own = &cells[first_cell[state.index()] as usize..first_cell[state.index() + 1] as usize];
            own.iter().for_each(|&(column, targets)| ahead[column as usize].push(targets));
            count += 1 + own.len() as Work;
        });
        self.work += MEMBER_WORK * count + ahead.len() as Work;
    }

    /// Whether the set reaches nothing in a column.
    #[inline(always)]
    pub(crate) fn is_stuck(&self, column: usize) -> bool {
        self.ahead[column].is_empty()
    }

    /// The key of the set that is reached in a column.
    #[inline(always)]
    pub(crate) fn reached(&mut self, column: usize) -> &[u32] {
        let moves = &*self.moves;
        let ahead = &self.ahead[column];
        self.work += CELL_WORK;
        if let ([only], None) = (&ahead[..], &moves.epsilon) {
            self.key.clear();
            moves.blocks(*only).iter().for_each(|block| block.write(&mut self.key));
            return &self.key;
        }
        let count: usize = ahead.iter().map(|targets| (targets.end - targets.start) as usize).sum();
        self.union.add_all(ahead.iter().map(|&targets| moves.blocks(targets)), count);
        self.work += count as Work;
        self.closed()
    }

    /// The key of the closure of some states.
    pub(crate) fn closure(&mut self, states: &[StateId]) -> &[u32] {
        states.iter().for_each(|&state| _ = self.union.add(Block::of(state)));
        self.closed()
    }

    /// Closes the union, and takes it for the key.
    fn closed(&mut self) -> &[u32] {
        if let Some(Epsilon { sources, targets }) = &self.moves.epsilon {
            self.unclosed.extend(self.union.blocks().flat_map(|block| sources.common(block).members()));
            while let Some(state) = self.unclosed.pop() {
                for &block in self.moves.blocks(targets[state.index()]) {
                    self.unclosed.extend(sources.common(self.union.add(block)).members());
                    self.work += MEMBER_WORK;
                }
            }
        }
        self.key.clear();
        self.union.drain(|block| block.write(&mut self.key));
        self.work += MEMBER_WORK * self.key.len() as Work;
        &self.key
    }
}
