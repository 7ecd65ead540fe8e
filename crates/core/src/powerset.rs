use crate::{Move, Nfa, OverBudget, StateId, StateSet, Symbol, dfa::from_table};
use rustc_hash::FxHashMap;

/// The subset table with a row for every subset, or for every ε-closed one: smaller sets first.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Powerset {
    /// Each column's symbols.
    pub columns: Vec<Vec<Symbol>>,
    /// Each row's set.
    pub sets: Vec<StateSet>,
    /// For each row and column, the row that it leads to.
    pub cells: Vec<Vec<usize>>,
    /// The rows that can be reached, breadth first. The first is the start.
    pub reachable: Vec<usize>,
}

impl Powerset {
    /// The most states that an NFA may have.
    pub const MOST_STATES: usize = 12;

    /// Fills the table.
    ///
    /// # Errors
    /// If the NFA has more than [`Self::MOST_STATES`] states, or the table more than a million cells.
    pub fn new(nfa: &Nfa, only_closed: bool) -> Result<Self, OverBudget> {
        let (states, columns) = (nfa.set(nfa.states()), nfa.symbol_classes());
        if states.len() > Self::MOST_STATES {
            return Err(OverBudget::States(1 << Self::MOST_STATES));
        }
        crate::Budget::default().with_bytes(200_000_000).allow_transitions(columns.len() << states.len())?;
        let places =
            |mask: usize| (0..states.len()).filter(|place| mask >> place & 1 == 1).collect::<Vec<_>>();
        let mut subsets: Vec<Vec<usize>> = (0..1 << states.len()).map(places).collect();
        subsets.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        let sets = subsets.iter().map(|places| nfa.set(places.iter().map(|&place| states[place])));
        let sets: Vec<StateSet> = sets.filter(|set| !only_closed || nfa.closure(set) == *set).collect();
        let row_of: FxHashMap<&StateSet, usize> = sets.iter().zip(0..).collect();
        let row = |set: &StateSet| {
            columns.iter().map(|column| row_of[&Move::new(nfa, set.clone(), column[0]).to]).collect()
        };
        let cells: Vec<Vec<usize>> = sets.iter().map(row).collect();
        let mut reachable = vec![row_of[&nfa.closure(&[nfa.start()])]];
        let mut next = 0;
        while let Some(&row) = reachable.get(next) {
            for target in &cells[row] {
                if !reachable.contains(target) {
                    reachable.push(*target);
                }
            }
            next += 1;
        }
        Ok(Self { columns, sets, cells, reachable })
    }

    /// The DFA of all rows, the reachable ones first, and the row of each of its states.
    pub fn to_nfa(&self, nfa: &Nfa) -> (Nfa, Vec<usize>) {
        let rest = (0..self.sets.len()).filter(|row| !self.reachable.contains(row));
        let order: Vec<usize> = self.reachable.iter().copied().chain(rest).collect();
        let mut state_of = vec![StateId(0); order.len()];
        order.iter().enumerate().for_each(|(state, &row)| state_of[row] = StateId::new(state));
        let rows =
            order.iter().map(|&row| (nfa.set_name(&self.sets[row]), nfa.any_accepting(&self.sets[row])));
        (
            from_table(nfa, &self.columns, rows, |state, column| {
                Some(state_of[self.cells[order[state]][column]].index())
            }),
            order,
        )
    }
}
