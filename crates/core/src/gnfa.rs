//! Generalized NFAs: reading a word in pieces, and state elimination.

use crate::assembly::Workshop;
use crate::{Assembly, Budget, Nfa, OverBudget, Regex, Run, StateId, Symbol, Syntax, natural::primed};
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::ops::Range;

/// An automaton whose edges carry regular expressions. A missing edge is ∅.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Gnfa {
    /// The symbols that Σ stands for, beside those in the expressions.
    pub alphabet: Vec<String>,
    /// Each state's name, and whether it accepts.
    pub states: Vec<(String, bool)>,
    /// The start state.
    pub start: usize,
    /// The expression on each edge, by its ends.
    pub edges: BTreeMap<(usize, usize), Regex>,
}

/// One edge taken, and the part of the word that it reads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Piece {
    /// The edge's ends.
    pub edge: (usize, usize),
    /// Where the piece lies in the word.
    pub span: Range<usize>,
}

impl Gnfa {
    /// An NFA for the same language. Its first states are those of this automaton.
    ///
    /// # Errors
    /// If it is over the budget.
    pub fn to_nfa(&self, budget: Budget) -> Result<Nfa, OverBudget> {
        let mut shop = Workshop::over(self.alphabet.iter().map(String::as_str), self.edges.values());
        shop.names.extend(self.states.iter().map(|state| state.0.clone()));
        for (&(from, to), regex) in &self.edges {
            let part = shop.expression(regex, budget)?;
            shop.builder.edge(StateId::new(from), None, shop.parts[part].start);
            shop.parts[part].accepting.iter().for_each(|&end| shop.builder.edge(end, None, StateId::new(to)));
            shop.parts.clear();
        }
        let accepting: Vec<_> =
            (0..self.states.len()).filter(|&state| self.states[state].1).map(StateId::new).collect();
        Ok(shop.build(StateId::new(self.start), &accepting))
    }

    /// The lengths of the prefixes of a word that an edge can read. The word is in the symbols of [`Self::to_nfa`].
    pub fn readable(&self, edge: (usize, usize), word: &[Symbol]) -> Vec<usize> {
        let matcher = self.edges.get(&edge).and_then(|regex| self.matcher(regex));
        matcher.map(|matcher| Run::accepted_prefixes(&matcher, word)).unwrap_or_default()
    }

    fn matcher(&self, regex: &Regex) -> Option<Nfa> {
        let alphabet: Vec<String> =
            self.alphabet.iter().cloned().chain(self.edges.values().flat_map(Regex::symbols)).collect();
        Assembly::from_regex(regex, &alphabet, Budget::default()).ok().map(|assembly| assembly.nfa)
    }

    /// A way to accept a word in the fewest pieces; or, if there is none, a way to read as much of it
    /// as can be read. It takes time quadratic in the word's length.
    pub fn cut(&self, word: &[Symbol]) -> Result<Vec<Piece>, Vec<Piece>> {
        let matchers: BTreeMap<_, _> =
            self.edges.iter().filter_map(|(&edge, regex)| Some((edge, self.matcher(regex)?))).collect();
        let mut came_by: BTreeMap<(usize, usize), Option<Piece>> = BTreeMap::from([((0, self.start), None)]);
        let mut queue = VecDeque::from([(0, self.start)]);
        let mut furthest = (0, self.start);
        let is_goal = |(read, state): (usize, usize)| read == word.len() && self.states[state].1;
        while let Some((read, state)) = queue.pop_front().filter(|_| !is_goal(furthest)) {
            for (&edge, matcher) in matchers.range((state, 0)..(state + 1, 0)) {
                for place in Run::accepted_prefixes(matcher, &word[read..])
                    .into_iter()
                    .map(|length| (read + length, edge.1))
                {
                    came_by.entry(place).or_insert_with(|| {
                        queue.push_back(place);
                        furthest = if !is_goal(furthest) && (is_goal(place) || place.0 > furthest.0) {
                            place
                        } else {
                            furthest
                        };
                        Some(Piece { edge, span: read..place.0 })
                    });
                }
            }
        }
        let mut pieces: Vec<Piece> = std::iter::successors(came_by[&furthest].clone(), |piece| {
            came_by[&(piece.span.start, piece.edge.0)].clone()
        })
        .collect();
        pieces.reverse();
        if is_goal(furthest) { Ok(pieces) } else { Err(pieces) }
    }
}

/// How removing a state r changes the edge from i to j.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rerouting {
    /// i and j.
    pub edge: (usize, usize),
    /// R(i,j), R(i,r), R(r,r) and R(r,j).
    pub parts: [Regex; 4],
    /// R(i,j) ∪ R(i,r) R(r,r)\* R(r,j), simplified.
    pub result: Regex,
}

/// State elimination, one state at a time.
#[derive(Clone, Debug)]
pub struct Elimination {
    gnfa: Gnfa,
    /// The edges again, as (to, from).
    incoming: BTreeSet<(usize, usize)>,
    /// The inner states that are left, by how much their removal would lengthen the expressions.
    ranking: BTreeSet<(u64, usize)>,
    weights: Vec<Option<u64>>,
    work: usize,
}

impl Elimination {
    /// The most symbols that an expression may grow to.
    pub const MOST_SYMBOLS: usize = 1_000_000;

    /// Adds a new start state and a single new accepting state, in that order, after the others.
    pub fn new(gnfa: &Gnfa) -> Self {
        let (mut gnfa, inner) = (gnfa.clone(), gnfa.states.len());
        gnfa.edges.retain(|_, regex| *regex.syntax() != Syntax::Empty);
        gnfa.edges.insert((inner, gnfa.start), Syntax::Epsilon.into());
        for state in 0..inner {
            if std::mem::take(&mut gnfa.states[state].1) {
                gnfa.edges.insert((state, inner + 1), Syntax::Epsilon.into());
            }
        }
        for (name, accepts) in [("s", false), ("f", true)] {
            gnfa.states.push((primed(name, |name| gnfa.states.iter().any(|state| state.0 == name)), accepts));
        }
        gnfa.start = inner;
        let incoming = gnfa.edges.keys().map(|&(from, to)| (to, from)).collect();
        let mut elimination =
            Self { gnfa, incoming, ranking: BTreeSet::new(), weights: vec![Some(0); inner], work: 0 };
        (0..inner).for_each(|state| elimination.weigh(state));
        elimination
    }

    /// The automaton as it is now. Removed states keep their numbers, and have no edges.
    pub fn gnfa(&self) -> &Gnfa {
        &self.gnfa
    }

    /// Whether a state is an inner one that has not been removed.
    pub fn can_remove(&self, state: usize) -> bool {
        self.weights.get(state).is_some_and(Option::is_some)
    }

    /// The state whose removal keeps the expressions shortest; `None` when only two are left.
    pub fn suggestion(&self) -> Option<usize> {
        self.ranking.first().map(|entry| entry.1)
    }

    /// The states that are left, but for the suggested one, from the best.
    pub(crate) fn runners_up(&self) -> impl Iterator<Item = usize> {
        self.ranking.iter().skip(1).map(|entry| entry.1)
    }

    /// Removes a state, and lists the edges that change.
    ///
    /// # Errors
    /// If an expression would be too long or too deep, or the work is over the budget's memory.
    pub fn remove(&mut self, state: usize, budget: Budget) -> Result<Vec<Rerouting>, OverBudget> {
        let Some(weight) = self.weights.get(state).copied().flatten() else { return Ok(Vec::new()) };
        let (sources, targets) = self.neighbours(state);
        self.work = self.work.saturating_add(sources.len().saturating_mul(targets.len()));
        budget.allow_transitions(self.work)?;
        let around = self.edge(state, state).star();
        let mut changes = Vec::new();
        for (i, j) in sources.iter().flat_map(|&i| targets.iter().map(move |&j| (i, j))) {
            let parts =
                [(i, j), (i, state), (state, state), (state, j)].map(|(from, to)| self.edge(from, to));
            let result = Regex::union([
                parts[0].clone(),
                Regex::concat([parts[1].clone(), around.clone(), parts[3].clone()]),
            ]);
            if result.size() > Self::MOST_SYMBOLS {
                return Err(OverBudget::Symbols(Self::MOST_SYMBOLS));
            } else if result.nesting() > Regex::MOST_NESTING {
                return Err(OverBudget::Nesting(Regex::MOST_NESTING));
            }
            changes.push(Rerouting { edge: (i, j), parts, result });
        }
        for (from, to) in sources
            .iter()
            .map(|&i| (i, state))
            .chain(targets.iter().map(|&j| (state, j)))
            .chain([(state, state)])
        {
            self.gnfa.edges.remove(&(from, to));
            self.incoming.remove(&(to, from));
        }
        for Rerouting { edge, result, .. } in &changes {
            self.gnfa.edges.insert(*edge, result.clone());
            self.incoming.insert((edge.1, edge.0));
        }
        self.ranking.remove(&(weight, state));
        self.weights[state] = None;
        sources.into_iter().chain(targets).for_each(|neighbour| self.weigh(neighbour));
        Ok(changes)
    }

    /// Removes the rest as suggested, and gives the expression.
    ///
    /// # Errors
    /// As for [`Self::remove`].
    pub fn finish(mut self, budget: Budget) -> Result<Regex, OverBudget> {
        while let Some(state) = self.suggestion() {
            self.remove(state, budget)?;
        }
        Ok(self.edge(self.gnfa.start, self.gnfa.start + 1))
    }

    fn edge(&self, from: usize, to: usize) -> Regex {
        self.gnfa.edges.get(&(from, to)).cloned().unwrap_or_else(|| Syntax::Empty.into())
    }

    /// The other states that have an edge into a state, and those that have an edge from it.
    fn neighbours(&self, state: usize) -> (Vec<usize>, Vec<usize>) {
        let range = (state, 0)..(state + 1, 0);
        let sources = self.incoming.range(range.clone()).map(|edge| edge.1).filter(|&other| other != state);
        (
            sources.collect(),
            self.gnfa.edges.range(range).map(|(edge, _)| edge.1).filter(|&other| other != state).collect(),
        )
    }

    /// The symbols that removal would write. Counting those that it merely moves makes a chain join
    /// in halves, not one by one; and a state that leads nowhere costs nothing.
    fn weigh(&mut self, state: usize) {
        let Some(old) = self.weights.get(state).copied().flatten() else { return };
        let (sources, targets) = self.neighbours(state);
        let size = |edge| self.gnfa.edges.get(&edge).map_or(0, |regex: &Regex| regex.size() as u64);
        let (ins, outs) = (sources.len() as u64, targets.len() as u64);
        let into: u64 = sources.iter().map(|&i| size((i, state))).sum();
        let out_of: u64 = targets.iter().map(|&j| size((state, j))).sum();
        let weight = into * outs + out_of * ins + size((state, state)) * ins * outs;
        self.ranking.remove(&(old, state));
        self.ranking.insert((weight, state));
        self.weights[state] = Some(weight);
    }
}
