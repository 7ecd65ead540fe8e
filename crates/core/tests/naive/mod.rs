//! An automaton as a plain list of transitions, with naive algorithms to check the real ones against.

use finita_core::{Nfa, NfaBuilder};
use proptest::{collection::vec, option, prelude::*, test_runner::RngSeed};
use std::collections::BTreeSet;

pub(crate) fn seeded() -> ProptestConfig {
    ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() }
}

pub(crate) type Set = BTreeSet<usize>;

#[derive(Clone, Debug)]
pub(crate) struct Naive {
    pub(crate) accepting: Vec<bool>,
    pub(crate) symbols: usize,
    pub(crate) edges: Vec<(usize, Option<usize>, usize)>,
}

impl Naive {
    pub(crate) fn reach(&self, set: &Set, on: Option<usize>) -> Set {
        self.edges.iter().filter(|e| set.contains(&e.0) && e.1 == on).map(|e| e.2).collect()
    }

    pub(crate) fn close(&self, set: Set) -> Set {
        self.accepting.iter().fold(set, |set, _| &set | &self.reach(&set, None))
    }

    pub(crate) fn run(&self, word: &[usize]) -> Set {
        word.iter().fold(self.close([0].into()), |set, &a| self.close(self.reach(&set, Some(a))))
    }

    pub(crate) fn accepts(&self, set: &Set) -> bool {
        set.iter().any(|&q| self.accepting[q])
    }

    /// The rows in order of discovery, each with the first word that reaches it.
    pub(crate) fn rows(&self) -> Vec<(Set, Vec<usize>)> {
        let mut rows = vec![(self.run(&[]), vec![])];
        let mut done = 0;
        while done < rows.len() {
            for a in 0..self.symbols {
                let word = [rows[done].1.clone(), vec![a]].concat();
                let set = self.run(&word);
                if rows.iter().all(|row| row.0 != set) {
                    rows.push((set, word));
                }
            }
            done += 1;
        }
        rows
    }

    /// Padding with unused states takes the construction from one word, to several, to sorted lists.
    pub(crate) fn build(&self, padding: usize) -> Nfa {
        let mut builder = NfaBuilder::default();
        for i in 0..padding {
            builder.state(&format!("unused{i}"), false);
        }
        let states: Vec<_> =
            self.accepting.iter().enumerate().map(|(i, &f)| builder.state(&i.to_string(), f)).collect();
        let symbols: Vec<_> = (0..self.symbols).map(|a| builder.symbol(&a.to_string())).collect();
        for &(from, on, to) in &self.edges {
            builder.edge(states[from], on.map(|a| symbols[a]), states[to]);
        }
        builder.build(states[0])
    }
}

pub(crate) fn naive() -> impl Strategy<Value = Naive> {
    (1..8usize, 1..4usize).prop_flat_map(|(n, symbols)| {
        (vec(any::<bool>(), n), vec((0..n, option::weighted(0.75, 0..symbols), 0..n), 0..4 * n))
            .prop_map(move |(accepting, edges)| Naive { accepting, symbols, edges })
    })
}
