//! Paths through an automaton, which is what most proofs cut and join.

use crate::Figure;
use finita_core::{Nfa, StateId, Symbol};
use finita_diagram::Tone;
use finita_text::{Pen, Rich};
use std::collections::{BTreeMap, VecDeque};
use std::iter::once;
use std::ops::Range;

/// A longer path is shown by its ends.
const MOST_MOVES: usize = 14;

/// It has one state more than it has labels.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Path {
    pub(crate) states: Vec<StateId>,
    pub(crate) labels: Vec<Option<Symbol>>,
}

impl Path {
    pub(crate) fn at(state: StateId) -> Self {
        Self { states: vec![state], labels: Vec::new() }
    }

    pub(crate) fn start(&self) -> StateId {
        self.states[0]
    }

    pub(crate) fn end(&self) -> StateId {
        self.states[self.labels.len()]
    }

    /// The word that it reads.
    pub(crate) fn word(&self) -> Vec<Symbol> {
        self.labels.iter().flatten().copied().collect()
    }

    pub(crate) fn moves(&self) -> impl Iterator<Item = (StateId, Option<Symbol>, StateId)> {
        self.states.windows(2).zip(&self.labels).map(|(ends, &on)| (ends[0], on, ends[1]))
    }

    /// The part that has these moves.
    pub(crate) fn part(&self, moves: Range<usize>) -> Self {
        Self { states: self.states[moves.start..=moves.end].to_vec(), labels: self.labels[moves].to_vec() }
    }

    /// The parts between the moves that are cut out.
    pub(crate) fn split(&self, is_cut: impl Fn(StateId, Option<Symbol>, StateId) -> bool) -> Vec<Self> {
        let cuts = self.moves().enumerate().filter(|&(_, (from, on, to))| is_cut(from, on, to));
        let ends = cuts.map(|(index, _)| index).chain([self.labels.len()]);
        let mut first = 0;
        ends.map(|end| self.part(std::mem::replace(&mut first, end + 1)..end)).collect()
    }

    /// This path, an ε-move, and another.
    pub(crate) fn bridged(mut self, other: &Self) -> Self {
        self.labels.push(None);
        self.labels.extend(&other.labels);
        self.states.extend(&other.states);
        self
    }

    pub(crate) fn reversed(mut self) -> Self {
        self.states.reverse();
        self.labels.reverse();
        self
    }

    /// `p –a→ q –ε→ r`.
    pub(crate) fn written(&self, pen: &Pen) -> Rich {
        let length = self.labels.len();
        let most = pen.room(MOST_MOVES);
        if length > most {
            let [first, last] =
                [0..most / 2, length - most / 2..length].map(|moves| self.part(moves).written(pen));
            return first.then(Rich::math(" ⋯ ")).then(last);
        }
        self.moves().fold(pen.state(self.start()), |so_far, (_, on, to)| {
            so_far.then(pen.arrow(on)).then(pen.state(to))
        })
    }

    /// Gives all its states and edges a tone.
    pub(crate) fn light(&self, figure: &mut Figure, tone: Tone) {
        figure.states(&self.states, tone);
        self.light_edges(figure, tone);
    }

    pub(crate) fn light_edges(&self, figure: &mut Figure, tone: Tone) {
        for (from, on, to) in self.moves() {
            figure.reading(from.index(), on);
            figure.edge(from.index(), to.index(), tone);
        }
    }

    /// Lights its edges, and of its states only the last.
    pub(crate) fn trace(&self, figure: &mut Figure) {
        self.light_edges(figure, Tone::Found);
        figure.states(&[self.end()], Tone::Found);
    }
}

/// How much of a word has been read, and the state.
type Place = (usize, StateId);

/// A path of the fewest moves from one state to every place that a word lets it reach.
pub(crate) struct Paths {
    length: usize,
    /// In the order in which they were found.
    places: Vec<Place>,
    came_by: BTreeMap<Place, Option<(Place, Option<Symbol>)>>,
}

impl Paths {
    pub(crate) fn from_state(nfa: &Nfa, from: StateId, word: &[Symbol]) -> Self {
        Self::allowing(nfa, from, word, |_, _| true)
    }

    pub(crate) fn from_start(nfa: &Nfa, word: &[Symbol]) -> Self {
        Self::from_state(nfa, nfa.start(), word)
    }

    /// Those that take only the ε-moves that are allowed.
    pub(crate) fn allowing(
        nfa: &Nfa,
        from: StateId,
        word: &[Symbol],
        is_allowed: impl Fn(StateId, StateId) -> bool,
    ) -> Self {
        let mut places = Vec::new();
        let mut came_by = BTreeMap::from([((0, from), None)]);
        let mut queue = VecDeque::from([(0, from)]);
        while let Some(place @ (read, state)) = queue.pop_front() {
            places.push(place);
            let free = nfa
                .targets(state, None)
                .iter()
                .filter(|&&to| is_allowed(state, to))
                .map(|&to| (None, (read, to)));
            let reading = word.get(read).into_iter().flat_map(|&symbol| {
                nfa.targets(state, Some(symbol)).iter().map(move |&to| (Some(symbol), (read + 1, to)))
            });
            for (on, next) in reading.chain(free) {
                came_by.entry(next).or_insert_with(|| {
                    queue.push_back(next);
                    Some((place, on))
                });
            }
        }
        Self { length: word.len(), places, came_by }
    }

    fn back_from(&self, mut place: Place) -> Path {
        let mut path = Path::at(place.1);
        while let Some(&Some((before, on))) = self.came_by.get(&place) {
            path.states.push(before.1);
            path.labels.push(on);
            place = before;
        }
        path.states.reverse();
        path.labels.reverse();
        path
    }

    /// One that reads the whole word, and ends in a state that is wanted.
    pub(crate) fn to(&self, is_wanted: impl Fn(StateId) -> bool) -> Option<Path> {
        let end = self.places.iter().find(|&&(read, state)| read == self.length && is_wanted(state))?;
        Some(self.back_from(*end))
    }

    /// One that reads as much of the word as any does, in as many moves as any needs.
    pub(crate) fn furthest(&self) -> Path {
        self.back_from(self.places.iter().copied().max_by_key(|place| place.0).unwrap_or(self.places[0]))
    }

    /// The lengths of the word's prefixes that lead to a state that is wanted.
    pub(crate) fn prefixes(&self, is_wanted: impl Fn(StateId) -> bool) -> Vec<usize> {
        let mut lengths: Vec<usize> =
            self.places.iter().filter(|place| is_wanted(place.1)).map(|place| place.0).collect();
        lengths.sort_unstable();
        lengths.dedup();
        lengths
    }
}

impl Path {
    /// A path by which an automaton accepts a word, if it does.
    pub(crate) fn accepting(nfa: &Nfa, word: &[Symbol]) -> Option<Self> {
        Paths::from_start(nfa, word).to(|state| nfa.is_accepting(state))
    }
}

/// Cuts a word of some length into this many pieces; or, with `None`, into the most that are not empty. `lengths` gives
/// those that the piece with some number may have, if it begins at some place.
pub(crate) fn cut(
    length: usize,
    pieces: Option<usize>,
    lengths: impl Fn(usize, usize) -> Vec<usize>,
) -> Option<Vec<Range<usize>>> {
    // For each place, a way to cut all that comes before it.
    let mut cuts = BTreeMap::from([(0, Vec::new())]);
    let longer = |place: usize, so_far: &[Range<usize>]| {
        let with = |length: usize| {
            (place + length, so_far.iter().cloned().chain(once(place..place + length)).collect())
        };
        lengths(so_far.len(), place).into_iter().map(with).collect::<Vec<(usize, Vec<_>)>>()
    };
    for _ in 0..pieces.unwrap_or(0) {
        cuts = cuts.iter().flat_map(|(&place, so_far)| longer(place, so_far)).collect();
    }
    for place in (0..length).filter(|_| pieces.is_none()) {
        for (end, cut) in cuts.get(&place).map(|so_far| longer(place, so_far)).unwrap_or_default() {
            if end > place && cuts.get(&end).is_none_or(|known| known.len() < cut.len()) {
                cuts.insert(end, cut);
            }
        }
    }
    cuts.remove(&length)
}
