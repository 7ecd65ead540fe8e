//! The search for one or two changes that mend an automaton.
//!
//! Each candidate is first tried on the words that have refuted earlier ones, which is enough for nearly all.

use crate::{Design, Key, Shape};
use finita_core::{Budget, Nfa, StateId, Symbol};
use finita_document::Word;
use std::collections::BTreeSet;

/// A set of states is one machine word.
const MOST_STATES: usize = 64;
const MOST_SYMBOLS: usize = 64;
/// The search gives up after this many moves.
const MOST_WORK: usize = 12_000_000;
/// What it costs to have a candidate judged as a drawing.
const JUDGING: usize = 5_000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Change {
    Accepting(StateId),
    Redirect { from: StateId, on: Option<Symbol>, old: StateId, to: StateId },
    Add { from: StateId, on: Option<Symbol>, to: StateId },
    Remove { from: StateId, on: Option<Symbol>, to: StateId },
    Start(StateId),
}

pub(super) enum Found {
    Changes(Vec<Change>),
    /// Every one and every two were tried.
    Nothing,
    Unknown,
}

#[derive(Clone)]
struct Small {
    start: usize,
    accepting: u64,
    /// For each state, its targets on ε and then on each symbol.
    moves: Vec<u64>,
    width: usize,
}

fn bit(state: StateId) -> u64 {
    1 << state.index()
}

impl Small {
    fn of(nfa: &Nfa) -> Self {
        let width = nfa.symbols().len() + 1;
        let accepting = nfa.states().filter(|&state| nfa.is_accepting(state)).map(bit).sum();
        let mut small =
            Self { start: nfa.start().index(), accepting, moves: vec![0; nfa.states().len() * width], width };
        nfa.states().for_each(|from| nfa.edges(from).for_each(|(on, to)| *small.cell(from, on) |= bit(to)));
        small
    }

    fn cell(&mut self, from: StateId, on: Option<Symbol>) -> &mut u64 {
        &mut self.moves[from.index() * self.width + on.map_or(0, |on| on.index() + 1)]
    }

    fn change(&mut self, change: Change) {
        match change {
            Change::Accepting(state) => self.accepting ^= bit(state),
            Change::Start(state) => self.start = state.index(),
            Change::Add { from, on, to } => *self.cell(from, on) |= bit(to),
            Change::Remove { from, on, to } => *self.cell(from, on) &= !bit(to),
            Change::Redirect { from, on, old, to } => {
                *self.cell(from, on) = *self.cell(from, on) & !bit(old) | bit(to)
            }
        }
    }

    fn reset_to(&mut self, other: &Self) {
        (self.start, self.accepting) = (other.start, other.accepting);
        self.moves.copy_from_slice(&other.moves);
    }

    fn targets(&self, mut set: u64, column: usize) -> u64 {
        let mut targets = 0;
        while set != 0 {
            targets |= self.moves[set.trailing_zeros() as usize * self.width + column];
            set &= set - 1;
        }
        targets
    }

    fn closed(&self, mut set: u64) -> u64 {
        loop {
            let wider = set | self.targets(set, 0);
            if wider == set {
                return set;
            }
            set = wider;
        }
    }

    fn next(&self, set: u64, on: Symbol) -> u64 {
        self.closed(self.targets(set, on.index() + 1))
    }

    fn accepts(&self, word: &[Symbol]) -> bool {
        word.iter().fold(self.closed(1 << self.start), |set, &on| self.next(set, on)) & self.accepting != 0
    }
}

/// Every single change, the likelier kinds first.
fn changes(nfa: &Nfa, shape: Shape) -> Vec<Change> {
    let labels = || nfa.symbols().map(Some).chain([None]);
    let cells =
        || nfa.states().flat_map(move |from| labels().map(move |on| (from, on, nfa.targets(from, on))));
    let others = |targets: &[StateId]| nfa.states().filter(|to| !targets.contains(to)).collect::<Vec<_>>();
    let mut changes: Vec<Change> = nfa.states().map(Change::Accepting).collect();
    for (from, on, targets) in cells() {
        for &old in targets {
            changes.extend(others(targets).into_iter().map(|to| Change::Redirect { from, on, old, to }));
        }
    }
    for (from, on, targets) in
        cells().filter(|(_, on, targets)| shape != Shape::Dfa || (on.is_some() && targets.is_empty()))
    {
        changes.extend(others(targets).into_iter().map(|to| Change::Add { from, on, to }));
    }
    for (from, on, targets) in cells() {
        changes.extend(targets.iter().map(|&to| Change::Remove { from, on, to }));
    }
    changes.extend(others(&[nfa.start()]).into_iter().map(Change::Start));
    changes
}

struct Trial {
    /// A complete DFA with the automaton's own symbols, unless the key is only its words.
    key: Option<Nfa>,
    /// With the verdicts that they should get.
    words: Vec<(Vec<Symbol>, bool)>,
    work: usize,
}

impl Trial {
    fn new(key: &Key, nfa: &Nfa) -> Option<Self> {
        Some(match key {
            Key::Language(key) => Self {
                key: Some(key.over(nfa, key).completed(Budget::default()).ok()?),
                words: Vec::new(),
                work: 0,
            },
            Key::Words(list) => {
                let words = list
                    .words()
                    .filter_map(|(word, is_in)| Some((Word::read(word, nfa).ok()?.symbols, is_in)));
                Self { key: None, words: words.collect(), work: 0 }
            }
        })
    }

    /// Whether it may have the key's language. If not, the word that shows it is tried first from now on.
    fn passes(&mut self, small: &Small) -> bool {
        for place in 0..self.words.len() {
            let (word, is_in) = &self.words[place];
            self.work += word.len() + 1;
            if small.accepts(word) != *is_in {
                self.words.swap(place, place / 2);
                return false;
            }
        }
        let refuting = self.refuting(small);
        let passes = refuting.is_none();
        self.words.extend(refuting);
        passes
    }

    fn refuting(&mut self, small: &Small) -> Option<(Vec<Symbol>, bool)> {
        let key = self.key.as_ref()?;
        let start = (small.closed(1 << small.start), key.start());
        let mut seen = BTreeSet::from([start]);
        let mut waiting = std::collections::VecDeque::from([(start, Vec::new())]);
        while let Some(((set, state), word)) = waiting.pop_front().filter(|_| self.work <= MOST_WORK) {
            if (set & small.accepting != 0) != key.is_accepting(state) {
                return Some((word, key.is_accepting(state)));
            }
            for on in key.symbols() {
                let next = (small.next(set, on), key.targets(state, Some(on))[0]);
                self.work += word.len() + 20;
                if seen.insert(next) {
                    waiting.push_back((next, [&word[..], &[on]].concat()));
                }
            }
        }
        None
    }
}

/// `nfa` has all of the key's symbols. `is_mended` has the last word on any changes that pass.
pub(super) fn repair(design: &Design, nfa: &Nfa, is_mended: impl Fn(&[Change]) -> bool) -> Found {
    let is_small = nfa.states().len() <= MOST_STATES
        && nfa.symbols().len() <= MOST_SYMBOLS
        && nfa.states().all(|state| nfa.edges(state).count() <= 2 * MOST_SYMBOLS);
    let Some(mut trial) = design.key.as_ref().filter(|_| is_small).and_then(|key| Trial::new(key, nfa))
    else {
        return Found::Unknown;
    };
    let all = changes(nfa, design.shape);
    let original = Small::of(nfa);
    let singles = all.iter().map(|&only| (only, None));
    let twos = all
        .iter()
        .enumerate()
        .flat_map(|(place, &first)| all[place + 1..].iter().map(move |&second| (first, Some(second))));
    let mut small = original.clone();
    for (first, second) in singles.chain(twos) {
        small.reset_to(&original);
        [first].into_iter().chain(second).for_each(|change| small.change(change));
        trial.work += 1 + small.moves.len() / 32;
        if trial.passes(&small) {
            let changes: Vec<Change> = [first].into_iter().chain(second).collect();
            if is_mended(&changes) {
                return Found::Changes(changes);
            }
            trial.work += JUDGING;
        }
        if trial.work > MOST_WORK {
            return Found::Unknown;
        }
    }
    Found::Nothing
}
