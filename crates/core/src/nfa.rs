use crate::natural_order;
use rustc_hash::FxHashMap;
use std::{ops::Deref, sync::Arc, sync::OnceLock};

/// A state of one automaton. States are numbered from 0 in the order in which they were added.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(pub(crate) u32);

impl StateId {
    /// The state with this number.
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    /// The state's number.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A symbol of one automaton's alphabet. Symbols are ordered as the alphabet is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Symbol(u32);

impl Symbol {
    /// The symbol's place in the alphabet.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// States without repeats, in the natural order of their names. Made by [`Nfa::set`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct StateSet(Vec<StateId>);

impl Deref for StateSet {
    type Target = [StateId];
    fn deref(&self) -> &[StateId] {
        &self.0
    }
}

/// Collects the parts of an [`Nfa`].
#[derive(Debug, Default)]
pub struct NfaBuilder {
    names: Vec<String>,
    accepting: Vec<bool>,
    alphabet: Vec<String>,
    symbols: FxHashMap<String, Symbol>,
    edges: Vec<(StateId, Option<Symbol>, StateId)>,
}

impl NfaBuilder {
    /// Adds a state.
    pub fn state(&mut self, name: &str, accepting: bool) -> StateId {
        self.names.push(name.to_owned());
        self.accepting.push(accepting);
        StateId::new(self.names.len() - 1)
    }

    /// Finds a symbol, or adds it at the end of the alphabet.
    pub fn symbol(&mut self, name: &str) -> Symbol {
        if let Some(&symbol) = self.symbols.get(name) {
            return symbol;
        }
        let symbol = Symbol(self.alphabet.len() as u32);
        self.alphabet.push(name.to_owned());
        self.symbols.insert(name.to_owned(), symbol);
        symbol
    }

    /// Adds a transition; `None` is ε. Repeats do no harm.
    pub fn edge(&mut self, from: StateId, on: Option<Symbol>, to: StateId) {
        self.edges.push((from, on, to));
    }

    /// A builder that has the symbols of these automata, in order, and no state.
    pub(crate) fn over(automata: &[&Nfa]) -> Self {
        let mut builder = Self::default();
        for nfa in automata {
            nfa.symbols().for_each(|symbol| _ = builder.symbol(nfa.symbol_name(symbol)));
        }
        builder
    }

    /// Adds a copy of an automaton, and gives the number that its first state gets.
    pub(crate) fn include(&mut self, nfa: &Nfa, accepting: impl Fn(StateId) -> bool) -> u32 {
        let first = self.names.len() as u32;
        let symbols: Vec<Symbol> = nfa.symbols().map(|symbol| self.symbol(nfa.symbol_name(symbol))).collect();
        for state in nfa.states() {
            self.state(nfa.name(state), accepting(state));
            for (on, to) in nfa.edges(state) {
                self.edge(StateId(first + state.0), on.map(|on| symbols[on.index()]), StateId(first + to.0));
            }
        }
        first
    }

    /// The finished automaton.
    ///
    /// # Panics
    /// If it was given a state that this builder did not make.
    pub fn build(self, start: StateId) -> Nfa {
        let Self { names, accepting, alphabet, symbols, edges } = self;
        assert!(start.index() < names.len(), "the start state is not from this builder");
        let (mut labels, mut targets) = (Vec::with_capacity(edges.len()), Vec::with_capacity(edges.len()));
        let (mut moves, ends) = by_source(edges, names.len());
        let mut first_edge = vec![0];
        let mut begin = 0;
        for end in ends {
            let own = &mut moves[std::mem::replace(&mut begin, end)..end];
            own.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| by_name(&names, a.1, b.1)));
            for repeats in own.chunk_by(|a, b| a == b) {
                labels.push(repeats[0].0);
                targets.push(repeats[0].1);
            }
            first_edge.push(targets.len());
        }
        let rank = OnceLock::new();
        Nfa(Arc::new(Parts { names, accepting, alphabet, symbols, start, rank, first_edge, labels, targets }))
    }
}

type Arrow = (Option<Symbol>, StateId);

/// The edges in the order of their sources, and where each state's end.
fn by_source(edges: Vec<(StateId, Option<Symbol>, StateId)>, states: usize) -> (Vec<Arrow>, Vec<usize>) {
    let mut places = vec![0; states];
    edges.iter().for_each(|edge| places[edge.0.index()] += 1);
    let mut before = 0;
    for place in &mut places {
        before += std::mem::replace(place, before);
    }
    let mut arrows = vec![(None, StateId(0)); edges.len()];
    for (from, on, to) in edges {
        arrows[places[from.index()]] = (on, to);
        places[from.index()] += 1;
    }
    (arrows, places)
}

fn by_name(names: &[String], a: StateId, b: StateId) -> std::cmp::Ordering {
    natural_order(&names[a.index()], &names[b.index()]).then(a.cmp(&b))
}

/// A finite automaton, which may have ε-moves. A DFA is a special case. Cloning is cheap.
#[derive(Clone, Debug)]
pub struct Nfa(Arc<Parts>);

#[derive(Debug)]
struct Parts {
    names: Vec<String>,
    accepting: Vec<bool>,
    alphabet: Vec<String>,
    symbols: FxHashMap<String, Symbol>,
    start: StateId,
    /// Each state's place in the natural order of names. Most large DFAs never need it.
    rank: OnceLock<Vec<u32>>,
    /// State q owns `first_edge[q]..first_edge[q + 1]` of `labels` and `targets`, sorted by label.
    first_edge: Vec<usize>,
    labels: Vec<Option<Symbol>>,
    targets: Vec<StateId>,
}

impl Nfa {
    /// Every state.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + Clone + use<> {
        (0..self.0.names.len() as u32).map(StateId)
    }

    /// The alphabet, in order.
    pub fn symbols(&self) -> impl ExactSizeIterator<Item = Symbol> + Clone + use<> {
        (0..self.0.alphabet.len() as u32).map(Symbol)
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        self.0.start
    }

    /// Whether the state accepts.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.0.accepting[state.index()]
    }

    /// Whether any of the states accepts.
    pub fn any_accepting(&self, states: &[StateId]) -> bool {
        states.iter().any(|&q| self.is_accepting(q))
    }

    /// The state's name.
    pub fn name(&self, state: StateId) -> &str {
        &self.0.names[state.index()]
    }

    /// The symbol as it is written.
    pub fn symbol_name(&self, symbol: Symbol) -> &str {
        &self.0.alphabet[symbol.index()]
    }

    /// The first state of this name.
    pub fn find_state(&self, name: &str) -> Option<StateId> {
        self.states().find(|&q| self.name(q) == name)
    }

    /// The symbol that is written so.
    pub fn find_symbol(&self, name: &str) -> Option<Symbol> {
        self.0.symbols.get(name).copied()
    }

    /// δ(state, on), in natural order; `None` is ε.
    pub fn targets(&self, state: StateId, on: Option<Symbol>) -> &[StateId] {
        let span = self.span(state);
        let labels = &self.0.labels[span.clone()];
        &self.0.targets[span][labels.partition_point(|&l| l < on)..labels.partition_point(|&l| l <= on)]
    }

    /// The transitions out of a state: ε first, then in the alphabet's order.
    pub fn edges(&self, state: StateId) -> impl Iterator<Item = (Option<Symbol>, StateId)> {
        self.span(state).map(|i| (self.0.labels[i], self.0.targets[i]))
    }

    /// The same, with all the targets of a label together.
    #[inline(always)]
    pub(crate) fn fans(&self, state: StateId) -> impl Iterator<Item = (Option<Symbol>, &[StateId])> {
        let mut targets = &self.0.targets[self.span(state)];
        self.0.labels[self.span(state)].chunk_by(|a, b| a == b).map(move |labels| {
            let (own, rest) = targets.split_at(labels.len());
            targets = rest;
            (labels[0], own)
        })
    }

    pub(crate) fn transitions(&self) -> usize {
        self.0.targets.len()
    }

    /// Whether there is any ε-move.
    pub fn has_epsilon(&self) -> bool {
        self.0.labels.contains(&None)
    }

    /// The set of these states.
    pub fn set(&self, states: impl IntoIterator<Item = StateId>) -> StateSet {
        let mut states: Vec<StateId> = states.into_iter().collect();
        states.sort_unstable_by_key(|q| self.rank()[q.index()]);
        states.dedup();
        StateSet(states)
    }

    /// A set as it is written: `{1,3}` or `∅`.
    pub fn set_name(&self, set: &StateSet) -> String {
        if set.is_empty() {
            return "∅".to_owned();
        }
        format!("{{{}}}", set.iter().map(|&q| self.name(q)).collect::<Vec<_>>().join(","))
    }

    /// This automaton and another as one, with no edge between them. The other's states and new symbols come last.
    pub(crate) fn beside(&self, other: &Self) -> Self {
        let NfaBuilder { alphabet, symbols, .. } = NfaBuilder::over(&[self, other]);
        let own = &*self.0;
        let theirs = &*other.0;
        let shift = self.states().len() as u32;
        let symbol_of: Vec<Symbol> = theirs.alphabet.iter().map(|name| symbols[name]).collect();
        let mut labels = Vec::with_capacity(own.labels.len() + theirs.labels.len());
        let mut targets = own.targets.clone();
        labels.extend_from_slice(&own.labels);
        targets.reserve_exact(theirs.targets.len());
        let mut fans = Vec::new();
        for state in other.states() {
            fans.extend(other.fans(state).map(|(on, to)| (on.map(|on| symbol_of[on.index()]), to)));
            fans.sort_unstable_by_key(|fan| fan.0);
            for (on, to) in fans.drain(..) {
                targets.extend(to.iter().map(|to| StateId(shift + to.0)));
                labels.resize(targets.len(), on);
            }
        }
        let later_edges = theirs.first_edge[1..].iter().map(|first| own.labels.len() + first);
        Self(Arc::new(Parts {
            names: [&own.names[..], &theirs.names].concat(),
            accepting: [&own.accepting[..], &theirs.accepting].concat(),
            alphabet,
            symbols,
            start: own.start,
            rank: OnceLock::new(),
            first_edge: own.first_edge.iter().copied().chain(later_edges).collect(),
            labels,
            targets,
        }))
    }

    /// The same automaton over a larger alphabet: the symbols of `first`, then those of `second`, then its own.
    #[must_use]
    pub fn over(&self, first: &Nfa, second: &Nfa) -> Self {
        let mut builder = NfaBuilder::over(&[first, second]);
        builder.include(self, |state| self.is_accepting(state));
        builder.build(self.start())
    }

    /// The same automaton with other accepting states.
    #[must_use]
    pub fn accepting(&self, accepts: impl Fn(StateId) -> bool) -> Self {
        let mut builder = NfaBuilder::default();
        builder.include(self, accepts);
        builder.build(self.start())
    }

    /// The same automaton with other names.
    #[must_use]
    pub fn renamed(&self, name: impl Fn(StateId) -> String) -> Self {
        let mut builder = NfaBuilder::default();
        builder.include(self, |state| self.is_accepting(state));
        builder.names = self.states().map(name).collect();
        builder.build(self.start())
    }

    fn rank(&self) -> &[u32] {
        self.0.rank.get_or_init(|| {
            let mut order: Vec<StateId> = self.states().collect();
            order.sort_by(|&a, &b| by_name(&self.0.names, a, b));
            let mut rank = vec![0; order.len()];
            order.iter().zip(0..).for_each(|(state, place)| rank[state.index()] = place);
            rank
        })
    }

    fn span(&self, state: StateId) -> std::ops::Range<usize> {
        self.0.first_edge[state.index()]..self.0.first_edge[state.index() + 1]
    }
}
