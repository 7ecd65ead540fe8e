//! Trying several ways from an automaton to an expression.

use super::Simplifier;
use crate::{Assembly, Budget, Elimination, Gnfa, Nfa, OverBudget, Regex, Syntax, minimize};
use std::collections::BTreeMap;

/// Other orders are tried on automata of at most this many states, and this many of them.
const MOST_STATES: usize = 150;
const ORDERS: usize = 12;
/// What the other ways may use: states of a DFA before it is minimal, and memory.
const MOST_SUBSETS: usize = 2_000;
const MOST_BYTES: usize = 200_000;
/// An expression this many times as long as the first is not worth simplifying.
const HOPELESS: usize = 3;

/// How an expression was found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Route {
    /// By removing the automaton's states in this order.
    Order(Vec<usize>),
    /// From the minimal DFA.
    MinimalDfa,
    /// From the minimal DFA for the reversed words, with its edges turned round.
    Reversal,
}

/// The shortest of the expressions that were found for an automaton.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Shortest {
    /// The expression, simplified.
    pub regex: Regex,
    /// How it was found.
    pub route: Route,
}

impl Regex {
    /// Whether it has fewer symbols than another, or as many and fewer other characters.
    pub fn is_shorter_than(&self, other: &Self) -> bool {
        let characters = |regex: &Self| regex.to_string().chars().count();
        self.size() < other.size() || (self.size() == other.size() && characters(self) < characters(other))
    }
}

/// Which state to remove next.
#[derive(Clone, Copy)]
enum Strategy {
    Suggested,
    FirstToLast,
    LastToFirst,
    /// As suggested, but for every third state or so, which this seed chooses.
    Shaken(usize),
}

impl Strategy {
    fn choose(self, elimination: &Elimination, round: usize) -> Option<usize> {
        let mut left = (0..elimination.gnfa().states.len()).filter(|&state| elimination.can_remove(state));
        match self {
            Self::Suggested => elimination.suggestion(),
            Self::FirstToLast => left.next(),
            Self::LastToFirst => left.next_back(),
            Self::Shaken(seed) => {
                let roll = ((seed * MOST_STATES + round) as u32).wrapping_mul(0x9e37_79b9) as usize >> 16;
                let other =
                    roll.is_multiple_of(3).then(|| elimination.runners_up().take(1 + roll / 3 % 4).last());
                other.flatten().or(elimination.suggestion())
            }
        }
    }

    fn eliminate(self, gnfa: &Gnfa, budget: Budget) -> Result<(Regex, Vec<usize>), OverBudget> {
        let mut elimination = Elimination::new(gnfa);
        let mut order = Vec::new();
        while let Some(state) = self.choose(&elimination, order.len()) {
            elimination.remove(state, budget)?;
            order.push(state);
        }
        Ok((elimination.finish(budget)?, order))
    }
}

impl Gnfa {
    /// Eliminates states as suggested, and for a small automaton also in other orders and from minimal DFAs; and
    /// simplifies what each gives.
    ///
    /// # Errors
    /// If every way is over the budget.
    pub fn shortest_expression(&self, budget: Budget) -> Result<Shortest, OverBudget> {
        let mut search = Search::default();
        let suggested = Strategy::Suggested.eliminate(self, budget);
        if let Ok((regex, order)) = &suggested {
            search.consider(regex, Route::Order(order.clone()));
        }
        if self.states.len() <= MOST_STATES {
            search.try_orders(self, Route::Order);
        }
        if let Ok(nfa) = self.to_nfa(Budget::states(MOST_SUBSETS)) {
            let minimal = |nfa: &Nfa| {
                minimize(nfa, Budget::states(MOST_SUBSETS))
                    .ok()
                    .filter(|dfa| dfa.states().len() <= MOST_STATES)
            };
            if let Some(dfa) = minimal(&nfa) {
                search.try_orders(&generalized(&dfa), |_| Route::MinimalDfa);
            }
            if let Some(dfa) = minimal(&Assembly::reverse(&nfa).nfa) {
                search.try_orders(&generalized(&Assembly::reverse(&dfa).nfa), |_| Route::Reversal);
            }
        }
        match search.best {
            Some(best) => Ok(best),
            None => suggested.map(|(regex, order)| Shortest { regex, route: Route::Order(order) }),
        }
    }
}

#[derive(Default)]
struct Search {
    simplifier: Simplifier,
    tried: Vec<Regex>,
    best: Option<Shortest>,
}

impl Search {
    fn try_orders(&mut self, gnfa: &Gnfa, route: fn(Vec<usize>) -> Route) {
        let fixed = [Strategy::Suggested, Strategy::FirstToLast, Strategy::LastToFirst];
        self.simplifier.oracle.rest();
        for strategy in fixed.into_iter().chain((1..).map(Strategy::Shaken)).take(ORDERS) {
            if let Ok((regex, order)) = strategy.eliminate(gnfa, Budget::default().with_bytes(MOST_BYTES)) {
                self.consider(&regex, route(order));
            }
        }
    }

    fn consider(&mut self, regex: &Regex, route: Route) {
        if self
            .tried
            .iter()
            .any(|tried| tried == regex || tried.size().saturating_mul(HOPELESS) < regex.size())
        {
            return;
        }
        self.tried.push(regex.clone());
        let regex = self.simplifier.simplest(regex.clone());
        if self.best.as_ref().is_none_or(|best| regex.is_shorter_than(&best.regex)) {
            self.best = Some(Shortest { regex, route });
        }
    }
}

fn generalized(nfa: &Nfa) -> Gnfa {
    let mut labels: BTreeMap<(usize, usize), Vec<Regex>> = BTreeMap::new();
    for from in nfa.states() {
        for (on, to) in nfa.edges(from) {
            let label = on.map_or(Syntax::Epsilon, |on| Syntax::Symbol(nfa.symbol_name(on).to_owned()));
            labels.entry((from.index(), to.index())).or_default().push(label.into());
        }
    }
    Gnfa {
        alphabet: Vec::new(),
        states: nfa.states().map(|state| (String::new(), nfa.is_accepting(state))).collect(),
        start: nfa.start().index(),
        edges: labels.into_iter().map(|(edge, labels)| (edge, Regex::any_of(&labels))).collect(),
    }
}
