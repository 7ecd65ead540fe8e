//! Searching for a word that one automaton accepts and another rejects, without determinizing the first.
//!
//! A pair is a state of the first and the set that the second is in after the same word. It is dropped if an earlier word
//! gave that state with a subset: whatever would make a witness of this word makes one of that. Words are tried by length and
//! then in the alphabet's order, so the first witness in that order is never dropped.

use super::{Side, sets::Sets};
use crate::subsets::key::{self, Bits, Block};
use crate::subsets::{Mover, Moves, Work};
use crate::{Budget, StateId, words::spell};
use std::{ops::Range, sync::Arc};

pub(super) enum Progress {
    Searching,
    /// The witness, by its columns.
    Found(Vec<usize>),
    Included,
    OverBudget,
}

/// A word that gave new pairs.
struct Node {
    /// The node of the word without its last symbol, and that symbol's column.
    parent: (usize, usize),
    /// Its part of [`Inclusion::states`].
    states: Range<usize>,
    set: u32,
}

pub(super) struct Inclusion<'a> {
    accepting: &'a Bits,
    mover: Mover,
    other: Sets<'a>,
    nodes: Vec<Node>,
    states: Vec<StateId>,
    /// For each state, the sets that it has been paired with.
    chains: Vec<Vec<u32>>,
    /// How many nodes have been followed.
    followed: usize,
    witness: Option<usize>,
    budget: Budget,
}

impl<'a> Inclusion<'a> {
    /// Both automata are in `moves`.
    pub(super) fn new(moves: &Arc<Moves>, own: &'a Side, other: &'a Side, budget: Budget) -> Self {
        let mut search = Self {
            accepting: &own.accepting,
            mover: Mover::new(moves),
            other: Sets::new(moves, other),
            nodes: Vec::new(),
            states: Vec::new(),
            chains: vec![Vec::new(); moves.states()],
            followed: 0,
            witness: None,
            budget,
        };
        search.states.extend(key::members(search.mover.closure(&[own.start])));
        search.add_node((0, 0), 0, 0);
        search
    }

    pub(super) fn work(&self) -> Work {
        self.mover.work() + self.other.work()
    }

    /// Follows one word by each symbol.
    pub(super) fn step(&mut self) -> Progress {
        if let Some(node) = self.witness {
            return Progress::Found(spell(node, |node| self.nodes[node].parent));
        }
        let Some(&Node { ref states, set, .. }) = self.nodes.get(self.followed) else {
            return Progress::Included;
        };
        self.mover.hold(self.states[states.clone()].iter().copied());
        for column in 0..self.other.columns {
            if self.mover.is_stuck(column) {
                continue;
            }
            let first = self.states.len();
            self.states.extend(key::members(self.mover.reached(column)));
            let reached = self.other.reached(set, column);
            self.add_node((self.followed, column), first, reached);
            if !self.is_within_budget() {
                return Progress::OverBudget;
            }
        }
        self.followed += 1;
        Progress::Searching
    }

    /// Pairs the states from `first` on with a set, and keeps those whose pairs are not dropped.
    fn add_node(&mut self, parent: (usize, usize), first: usize, set: u32) {
        let mut end = first;
        for place in first..self.states.len() {
            let state = self.states[place];
            let chain = &mut self.chains[state.index()];
            if !self.other.has_subset(chain, set) {
                chain.push(set);
                self.states[end] = state;
                end += 1;
            }
        }
        self.states.truncate(end);
        if end == first {
            return;
        }
        if !self.other.accepts(set)
            && self.accepting.meets(self.states[first..].iter().copied().map(Block::of))
        {
            self.witness.get_or_insert(self.nodes.len());
        }
        self.nodes.push(Node { parent, states: first..end, set });
    }

    fn is_within_budget(&self) -> bool {
        let bytes = 40 * self.nodes.len() + 12 * self.states.len() + self.other.bytes();
        self.budget.has_room(self.nodes.len(), bytes)
    }
}
