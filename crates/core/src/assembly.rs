//! The regular operations, and expressions to NFAs from the leaves up.

use crate::{Budget, Nfa, NfaBuilder, OverBudget, Regex, StateId, Symbol, Syntax, natural::primed};
use rustc_hash::FxHashSet;
use std::ops::Range;

/// How a [`Part`] was made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PartKind {
    /// An automaton that was given, or the one for a leaf of an expression.
    Operand,
    /// A new start state with ε-moves to the operands' starts.
    Union,
    /// ε-moves from each operand's accepting states to the next one's start.
    Concat,
    /// A new accepting start state, and ε-moves from the accepting states back to the old start.
    Star,
    /// ε-moves from the accepting states back to the start.
    Plus,
    /// A new accepting start state with an ε-move to the old one.
    Optional,
    /// The operand's edges are turned round, and a new start state leads to its accepting states.
    Reverse,
}

/// An automaton within an [`Assembly`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Part {
    /// How it was made.
    pub kind: PartKind,
    /// The expression that it stands for, if it comes from one.
    pub regex: Option<Regex>,
    /// The parts that it was made of.
    pub children: Vec<usize>,
    /// The numbers of its states, its children's included.
    pub states: Range<usize>,
    /// The ε-moves that it adds to its children.
    pub joins: Vec<(StateId, StateId)>,
    /// Its start state.
    pub start: StateId,
    /// Its accepting states.
    pub accepting: Vec<StateId>,
}

/// An NFA, and the parts that it was put together from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Assembly {
    /// Each part comes after its children; the last is the whole.
    pub parts: Vec<Part>,
    /// The result.
    pub nfa: Nfa,
}

impl Assembly {
    /// An NFA for the words that either automaton accepts.
    pub fn union(first: &Nfa, second: &Nfa) -> Self {
        Self::of(PartKind::Union, &[first, second])
    }

    /// An NFA for a word of the first followed by a word of the second.
    pub fn concat(first: &Nfa, second: &Nfa) -> Self {
        Self::of(PartKind::Concat, &[first, second])
    }

    /// An NFA for any number of accepted words, one after another.
    pub fn star(nfa: &Nfa) -> Self {
        Self::of(PartKind::Star, &[nfa])
    }

    /// An NFA for the accepted words, written backwards.
    pub fn reverse(nfa: &Nfa) -> Self {
        Self::of(PartKind::Reverse, &[nfa])
    }

    /// An NFA for an expression, over `alphabet` and then its own symbols. Σ is any of those.
    ///
    /// # Errors
    /// If it is over the budget.
    pub fn from_regex(
        regex: &Regex,
        alphabet: &[impl AsRef<str>],
        budget: Budget,
    ) -> Result<Self, OverBudget> {
        let mut shop = Workshop::over(alphabet.iter().map(AsRef::as_ref), [regex]);
        shop.expression(regex, budget)?;
        Ok(shop.finish())
    }

    fn of(kind: PartKind, operands: &[&Nfa]) -> Self {
        let mut shop = Workshop { builder: NfaBuilder::over(operands), ..Workshop::default() };
        let mut taken = FxHashSet::default();
        for nfa in operands {
            let first = shop.names.len();
            let moved = |state: StateId| StateId::new(first + state.index());
            let clashes = nfa.states().any(|state| taken.contains(nfa.name(state)));
            for state in nfa.states() {
                let name =
                    primed(&format!("{}{}", nfa.name(state), if clashes { "′" } else { "" }), |name| {
                        taken.contains(name)
                    });
                taken.insert(name.clone());
                shop.names.push(name);
                for (on, to) in nfa.edges(state) {
                    let on = on.map(|on| shop.builder.symbol(nfa.symbol_name(on)));
                    let (from, to) = if kind == PartKind::Reverse { (to, state) } else { (state, to) };
                    shop.builder.edge(moved(from), on, moved(to));
                }
            }
            let accepting = nfa.states().filter(|&state| nfa.is_accepting(state)).map(moved).collect();
            shop.operand(first, moved(nfa.start()), accepting);
        }
        shop.combine(kind, (0..operands.len()).collect());
        if let Some(name) = shop.names.last_mut().filter(|name| name.is_empty()) {
            *name = primed("s", |name| taken.contains(name));
        }
        shop.finish()
    }
}

#[derive(Default)]
pub(crate) struct Workshop {
    pub(crate) builder: NfaBuilder,
    /// A state whose name is empty gets a number in the end.
    pub(crate) names: Vec<String>,
    pub(crate) parts: Vec<Part>,
    alphabet: Vec<Symbol>,
    transitions: usize,
}

impl Workshop {
    pub(crate) fn over<'a>(
        alphabet: impl Iterator<Item = &'a str>,
        expressions: impl IntoIterator<Item = &'a Regex>,
    ) -> Self {
        let mut shop = Self::default();
        shop.alphabet.extend(alphabet.map(|symbol| shop.builder.symbol(symbol)));
        shop.alphabet.extend(
            expressions.into_iter().flat_map(Regex::symbols).map(|symbol| shop.builder.symbol(&symbol)),
        );
        shop.alphabet.sort_unstable();
        shop.alphabet.dedup();
        shop
    }

    fn state(&mut self) -> StateId {
        self.names.push(String::new());
        StateId::new(self.names.len() - 1)
    }

    fn operand(&mut self, first: usize, start: StateId, accepting: Vec<StateId>) {
        let kind = PartKind::Operand;
        let states = first..self.names.len();
        self.parts.push(Part {
            kind,
            regex: None,
            children: Vec::new(),
            states,
            joins: Vec::new(),
            start,
            accepting,
        });
    }

    /// Builds an expression, and gives the number of its part.
    pub(crate) fn expression(&mut self, regex: &Regex, budget: Budget) -> Result<usize, OverBudget> {
        let children = regex.syntax().children().iter().map(|child| self.expression(child, budget));
        let children = children.collect::<Result<Vec<_>, _>>()?;
        match regex.syntax() {
            Syntax::Union(_) => self.combine(PartKind::Union, children),
            Syntax::Concat(_) => self.combine(PartKind::Concat, children),
            Syntax::Star(_) => self.combine(PartKind::Star, children),
            Syntax::Plus(_) => self.combine(PartKind::Plus, children),
            Syntax::Optional(_) => self.combine(PartKind::Optional, children),
            leaf => self.leaf(leaf),
        }
        budget.allow_states(self.names.len())?;
        budget.allow_transitions(self.transitions)?;
        let part = self.parts.len() - 1;
        self.parts[part].regex = Some(regex.clone());
        Ok(part)
    }

    fn leaf(&mut self, leaf: &Syntax) {
        let start = self.state();
        let symbols = match leaf {
            Syntax::Symbol(symbol) => vec![self.builder.symbol(symbol)],
            Syntax::Class(chars) => chars.iter().map(|c| self.builder.symbol(&c.to_string())).collect(),
            Syntax::Any => self.alphabet.clone(),
            _ => {
                return self.operand(
                    start.index(),
                    start,
                    Vec::from_iter((*leaf == Syntax::Epsilon).then_some(start)),
                );
            }
        };
        let end = self.state();
        self.transitions += symbols.len();
        symbols.into_iter().for_each(|symbol| self.builder.edge(start, Some(symbol), end));
        self.operand(start.index(), start, vec![end]);
    }

    fn combine(&mut self, kind: PartKind, children: Vec<usize>) {
        let keeps_start = matches!(kind, PartKind::Concat | PartKind::Plus);
        let start = if keeps_start { self.parts[children[0]].start } else { self.state() };
        let parts: Vec<&Part> = children.iter().map(|&child| &self.parts[child]).collect();
        let (first, last) = (parts[0], parts[parts.len() - 1]);
        let onwards = |from: &Part, to: &Part| {
            from.accepting.iter().map(|&state| (state, to.start)).collect::<Vec<_>>()
        };
        let into = || parts.iter().map(|part| (start, part.start));
        let with_start = || [start].into_iter().chain(first.accepting.iter().copied()).collect();
        let (joins, accepting): (Vec<_>, Vec<_>) = match kind {
            PartKind::Union => {
                (into().collect(), parts.iter().flat_map(|part| &part.accepting).copied().collect())
            }
            PartKind::Star => (into().chain(onwards(first, first)).collect(), with_start()),
            PartKind::Optional => (into().collect(), with_start()),
            PartKind::Plus => (onwards(first, first), first.accepting.clone()),
            PartKind::Reverse => {
                (first.accepting.iter().map(|&state| (start, state)).collect(), vec![first.start])
            }
            PartKind::Concat | PartKind::Operand => (
                parts.windows(2).flat_map(|pair| onwards(pair[0], pair[1])).collect(),
                last.accepting.clone(),
            ),
        };
        let states = first.states.start..self.names.len();
        self.transitions += joins.len();
        joins.iter().for_each(|&(from, to)| self.builder.edge(from, None, to));
        self.parts.push(Part { kind, regex: None, children, states, joins, start, accepting });
    }

    pub(crate) fn build(mut self, start: StateId, accepting: &[StateId]) -> Nfa {
        let mut accepts = vec![false; self.names.len()];
        accepting.iter().for_each(|state| accepts[state.index()] = true);
        let taken: FxHashSet<&str> = self.names.iter().map(String::as_str).collect();
        let mut numbers =
            (1_usize..).map(|number| number.to_string()).filter(|number| !taken.contains(number.as_str()));
        for (name, accepts) in self.names.iter().zip(accepts) {
            self.builder.state(
                &if name.is_empty() { numbers.next().unwrap_or_default() } else { name.clone() },
                accepts,
            );
        }
        self.builder.build(start)
    }

    fn finish(mut self) -> Assembly {
        let parts = std::mem::take(&mut self.parts);
        let whole = &parts[parts.len() - 1];
        Assembly { nfa: self.build(whole.start, &whole.accepting), parts }
    }
}
