//! Automata large enough for every way of moving sets, with naive algorithms that can cope with them.

use finita_core::{Nfa, NfaBuilder};
use proptest::{collection::vec, option, prelude::*, sample::select, test_runner::RngSeed};
use std::collections::{BTreeMap, BTreeSet};

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |cases| cases.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(16),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

pub(crate) type Set = BTreeSet<usize>;

/// State n is the automaton's state `places[n]`, of `size`. The others have no transitions.
#[derive(Clone, Debug)]
pub(crate) struct Large {
    pub(crate) size: usize,
    pub(crate) places: Vec<usize>,
    pub(crate) accepting: Vec<bool>,
    /// The alphabet, in order.
    pub(crate) symbols: Vec<usize>,
    pub(crate) edges: Vec<Vec<(Option<usize>, usize)>>,
}

impl Large {
    fn reach(&self, set: &Set, on: Option<usize>) -> Set {
        set.iter()
            .flat_map(|&from| &self.edges[from])
            .filter(|edge| edge.0 == on)
            .map(|edge| edge.1)
            .collect()
    }

    fn close(&self, set: Set) -> Set {
        let more = self.reach(&set, None);
        if more.is_subset(&set) { set } else { self.close(&set | &more) }
    }

    pub(crate) fn start(&self) -> Set {
        self.close([0].into())
    }

    pub(crate) fn next(&self, set: &Set, on: usize) -> Set {
        self.close(self.reach(set, Some(on)))
    }

    pub(crate) fn accepts(&self, set: &Set) -> bool {
        set.iter().any(|&state| self.accepting[state])
    }

    pub(crate) fn build(&self) -> Nfa {
        let mut builder = NfaBuilder::default();
        // The order of the names is not that of the states.
        let mut state = |place: usize| {
            let accepts =
                self.places.iter().position(|&own| own == place).is_some_and(|own| self.accepting[own]);
            builder.state(&format!("q{}", place * 7919 % 10_007), accepts)
        };
        let states: Vec<_> = (0..self.size).map(&mut state).collect();
        let symbols: BTreeMap<_, _> =
            self.symbols.iter().map(|&on| (on, builder.symbol(&on.to_string()))).collect();
        for (from, edges) in self.edges.iter().enumerate() {
            for &(on, to) in edges {
                builder.edge(states[self.places[from]], on.map(|on| symbols[&on]), states[self.places[to]]);
            }
        }
        builder.build(states[self.places[0]])
    }
}

/// Up to `most` things that words lead to, breadth first, each with its first word.
pub(crate) fn explore<T: Clone + Ord>(
    start: T,
    symbols: &[usize],
    most: usize,
    next: impl Fn(&T, usize) -> T,
) -> Vec<(T, Vec<usize>)> {
    let (mut seen, mut found) = (BTreeSet::from([start.clone()]), vec![(start, Vec::new())]);
    let mut done = 0;
    while done < found.len() && found.len() < most {
        for &on in symbols {
            let reached = next(&found[done].0, on);
            if seen.insert(reached.clone()) {
                found.push((reached, [&found[done].1[..], &[on]].concat()));
            }
        }
        done += 1;
    }
    found.truncate(most);
    found
}

/// The first word that only the first accepts, and the same for the second; `None` if there are `most` pairs of sets or more.
pub(crate) fn witnesses(sides: [&Large; 2], most: usize) -> Option<[Option<Vec<usize>>; 2]> {
    let mut symbols = sides[0].symbols.clone();
    symbols.extend(sides[1].symbols.iter().filter(|on| !sides[0].symbols.contains(on)));
    let next = |sets: &[Set; 2], on| [0, 1].map(|side| sides[side].next(&sets[side], on));
    let rows = explore(sides.map(Large::start), &symbols, most, next);
    let first_word = |side: usize| {
        let is_witness =
            |sets: &[Set; 2]| sides[side].accepts(&sets[side]) && !sides[1 - side].accepts(&sets[1 - side]);
        rows.iter().find(|row| is_witness(&row.0)).map(|row| row.1.clone())
    };
    (rows.len() < most).then(|| [0, 1].map(first_word))
}

/// `states` that are used, close together or scattered, among one of `sizes`. Half are blow-ups with a few more edges.
pub(crate) fn large(states: std::ops::Range<usize>, sizes: &'static [usize]) -> impl Strategy<Value = Large> {
    (states, select(sizes), 2..5usize, any::<bool>()).prop_flat_map(|(states, size, symbols, blows_up)| {
        let size = size.max(states);
        let edge = (0..states, option::weighted(0.93, 0..symbols), 0..states);
        let edges = vec(edge, if blows_up { 0..4 } else { states * symbols..states * symbols * 3 / 2 });
        let spread = select(vec![states, size.min(3 * states), size]);
        let places =
            spread.prop_flat_map(move |spread| Just(Vec::from_iter(size - spread..size)).prop_shuffle());
        let alphabet = Just(Vec::from_iter(0..symbols)).prop_shuffle();
        (edges, places, alphabet, vec(prop::bool::weighted(0.2), states)).prop_map(
            move |(more, places, alphabet, accepting)| {
                let mut edges = vec![Vec::new(); states];
                more.into_iter().for_each(|(from, on, to)| edges[from].push((on, to)));
                for on in (0..symbols).filter(|_| blows_up) {
                    edges[0].push((Some(on), 0));
                    (usize::from(on > 0)..states - 1).for_each(|from| edges[from].push((Some(on), from + 1)));
                }
                Large { size, places: places[..states].to_vec(), accepting, symbols: alphabet, edges }
            },
        )
    })
}

/// An automaton, and one that is like it: the same, or with an edge, a verdict or a symbol changed, so that a witness may be long or missing.
pub(crate) fn alike(
    states: std::ops::Range<usize>,
    sizes: &'static [usize],
) -> impl Strategy<Value = [Large; 2]> {
    (large(states, sizes), 0..6, any::<[prop::sample::Index; 2]>()).prop_map(|(first, change, picks)| {
        let mut second = first.clone();
        let [from, to] = picks.map(|pick| pick.index(first.edges.len()));
        second.symbols.reverse();
        second.places.reverse();
        match change {
            0 => second.accepting[from] ^= true,
            1 => _ = second.edges[from].pop(),
            2 => second.edges[from].push((Some(0), to)),
            3 => second.edges[from].iter_mut().take(1).for_each(|edge| edge.1 = to),
            4 => {
                second.symbols.insert(0, 9);
                second.edges[from].push((Some(9), to));
            }
            _ => {}
        }
        [first, second]
    })
}
