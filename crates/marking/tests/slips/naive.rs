//! Automata as plain sets, and a student who works a table with slips in it. Nothing here uses Finita's algorithms.

use finita_core::Budget;
use finita_document::{Link, fa};
use finita_marking::{Ask, Demand, Matter, Question, Verdict};
use finita_text::Lang;
use std::collections::BTreeSet;

pub(crate) type Set = BTreeSet<usize>;

pub(crate) const SYMBOLS: [&str; 2] = ["a", "b"];

pub(crate) struct Dice(pub(crate) u64);

impl Dice {
    pub(crate) fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    pub(crate) fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|place| items.swap(place, self.below(place + 1)));
    }
}

/// State 0 is the start. An edge's symbol is `None` for ε.
#[derive(Clone, Debug)]
pub(crate) struct Naive {
    pub(crate) prefix: &'static str,
    pub(crate) size: usize,
    pub(crate) accepting: Set,
    pub(crate) edges: BTreeSet<(usize, Option<usize>, usize)>,
}

impl Naive {
    pub(crate) fn nfa(dice: &mut Dice) -> Self {
        let size = 2 + dice.below(4);
        let edge = |dice: &mut Dice| {
            (dice.below(size), [None, Some(0), Some(0), Some(1), Some(1)][dice.below(5)], dice.below(size))
        };
        let edges = (0..2 * size + 1).map(|_| edge(dice)).collect();
        Self {
            prefix: ["", "q"][dice.below(2)],
            size,
            accepting: (0..size).filter(|_| dice.one_in(3)).collect(),
            edges,
        }
    }

    /// A complete DFA whose states can all be reached.
    pub(crate) fn dfa(dice: &mut Dice, prefix: &'static str, size: usize) -> Self {
        loop {
            let edges = (0..2 * size).map(|cell| (cell / 2, Some(cell % 2), dice.below(size))).collect();
            let dfa = Self { prefix, size, accepting: (0..size).filter(|_| dice.one_in(2)).collect(), edges };
            let reached =
                (0..size).fold(Set::from([0]), |set, _| &(&set | &dfa.step(&set, 0)) | &dfa.step(&set, 1));
            if reached.len() == size {
                return dfa;
            }
        }
    }

    pub(crate) fn name(&self, state: usize) -> String {
        format!("{}{}", self.prefix, state + 1)
    }

    pub(crate) fn written(&self, set: &Set) -> String {
        let names: Vec<String> = set.iter().map(|&state| self.name(state)).collect();
        if set.is_empty() { "∅".to_owned() } else { format!("{{{}}}", names.join(",")) }
    }

    pub(crate) fn targets(&self, from: &Set, on: Option<usize>) -> Set {
        self.edges.iter().filter(|edge| from.contains(&edge.0) && edge.1 == on).map(|edge| edge.2).collect()
    }

    pub(crate) fn closure(&self, set: &Set) -> Set {
        (0..self.size).fold(set.clone(), |set, _| &set | &self.targets(&set, None))
    }

    pub(crate) fn step(&self, from: &Set, on: usize) -> Set {
        self.closure(&self.targets(from, Some(on)))
    }

    pub(crate) fn next(&self, state: usize, on: usize) -> usize {
        *self.step(&[state].into(), on).first().unwrap()
    }

    pub(crate) fn accepts_from(&self, state: usize, word: &[usize]) -> bool {
        !word
            .iter()
            .fold(self.closure(&[state].into()), |set, &on| self.step(&set, on))
            .is_disjoint(&self.accepting)
    }

    /// The set with one state more or less.
    pub(crate) fn slipped(&self, set: &Set, dice: &mut Dice) -> Set {
        set ^ &Set::from([dice.below(self.size)])
    }

    pub(crate) fn text(&self) -> String {
        let names = |states: &mut dyn Iterator<Item = usize>| {
            states.map(|state| self.name(state)).collect::<Vec<_>>().join(", ")
        };
        let edge = |&(from, on, to): &(usize, Option<usize>, usize)| {
            format!("{} -> {}: {}\n", self.name(from), self.name(to), on.map_or("ε", |on| SYMBOLS[on]))
        };
        let accept = if self.accepting.is_empty() {
            String::new()
        } else {
            format!("accept: {}\n", names(&mut self.accepting.iter().copied()))
        };
        format!(
            "alphabet: a, b\nstates: {}\nstart: {}\n{accept}{}",
            names(&mut (0..self.size)),
            self.name(0),
            self.edges.iter().map(edge).collect::<String>()
        )
    }

    pub(crate) fn matter(&self) -> Matter {
        Matter::Automaton(fa::read(&self.text()).unwrap().into())
    }
}

/// All the words of up to this many symbols.
pub(crate) fn words(longest: usize) -> impl Iterator<Item = Vec<usize>> {
    (0..=longest).flat_map(|length| {
        (0..1_usize << length).map(move |bits| (0..length).map(|place| bits >> place & 1).collect())
    })
}

pub(crate) fn question(ask: Ask, settings: &str, matter: &Matter) -> Question {
    Question::new(ask, &Link::parse(settings), matter, Lang::EN).unwrap_or_else(|cause| panic!("{cause}"))
}

pub(crate) fn judge_text(question: &Question, text: &str) -> Verdict {
    let (answer, _) = question.answer_in(text).unwrap_or_else(|cause| panic!("{cause}\n{text}"));
    question.judge(&answer, Demand::WhatIsThere, Budget::default())
}

/// Each fault's kind of place and its label, in order.
pub(crate) fn found(verdict: &Verdict) -> Vec<String> {
    let told = |(_, fault): (usize, &finita_marking::table::Fault)| {
        format!("{} {}", format!("{:?}", fault.place).split('(').next().unwrap(), fault.label)
    };
    let mut found: Vec<String> = verdict.faults().map(told).collect();
    found.sort();
    found
}
