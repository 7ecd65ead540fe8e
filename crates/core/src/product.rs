use crate::{Budget, Nfa, OverBudget, StateId, Symbol, dfa::from_table};
use rustc_hash::FxHashMap;

/// Which pairs of a product accept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    /// Both states accept.
    Intersection,
    /// At least one does.
    Union,
    /// The first does and the second does not.
    Difference,
    /// Exactly one does.
    SymmetricDifference,
}

impl Operation {
    /// The verdict on a pair, from those on its states.
    pub fn accepts(self, first: bool, second: bool) -> bool {
        match self {
            Self::Intersection => first && second,
            Self::Union => first || second,
            Self::Difference => first && !second,
            Self::SymmetricDifference => first != second,
        }
    }
}

/// Two DFAs that move together. Rows are pairs of states, in order of discovery.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Product {
    /// The two automata, each made a complete DFA over both alphabets.
    pub factors: [Nfa; 2],
    /// Each column's symbols.
    pub columns: Vec<Vec<Symbol>>,
    /// Each row's pair.
    pub pairs: Vec<[StateId; 2]>,
    /// How many of the rows can be reached. They come first.
    pub reachable: usize,
    cells: Vec<u32>,
}

impl Product {
    /// Finds the reachable pairs, and then the others too if `all` is set.
    ///
    /// # Errors
    /// If a factor or the product is over the budget.
    pub fn new(first: &Nfa, second: &Nfa, all: bool, budget: Budget) -> Result<Self, OverBudget> {
        let factors = [first.over(first, second).to_dfa(budget)?, second.over(first, second).to_dfa(budget)?];
        let columns = factors[0].beside(&factors[1]).symbol_classes();
        let mut pairs = Vec::new();
        let mut cells = Vec::new();
        let mut reachable = 0;
        let mut rows = FxHashMap::default();
        let every = factors[0].states().flat_map(|p| factors[1].states().map(move |q| [p, q]));
        for root in [factors.each_ref().map(Nfa::start)].into_iter().chain(every.take_while(|_| all)) {
            let mut row = pairs.len();
            let mut row_of = |pair, pairs: &mut Vec<_>| {
                *rows.entry(pair).or_insert_with(|| (pairs.push(pair), pairs.len() as u32 - 1).1)
            };
            row_of(root, &mut pairs);
            while let Some(&[p, q]) = pairs.get(row) {
                for on in columns.iter().map(|column| column[0]) {
                    cells.push(row_of([factors[0].next(p, on), factors[1].next(q, on)], &mut pairs));
                }
                budget.allow_states(pairs.len())?;
                budget.allow_transitions(pairs.len().saturating_mul(factors[0].symbols().len()))?;
                row += 1;
            }
            reachable = if reachable == 0 { pairs.len() } else { reachable };
        }
        Ok(Self { factors, columns, pairs, reachable, cells })
    }

    /// The row that a cell leads to.
    pub fn target(&self, row: usize, column: usize) -> usize {
        self.cells[row * self.columns.len() + column] as usize
    }

    /// Whether each state of a row accepts.
    pub fn verdicts(&self, row: usize) -> [bool; 2] {
        [0, 1].map(|side| self.factors[side].is_accepting(self.pairs[row][side]))
    }

    /// The DFA for an operation, with states named `(p,q)`.
    pub fn to_nfa(&self, operation: Operation) -> Nfa {
        let rows = self.pairs.iter().enumerate().map(|(row, &[p, q])| {
            let [first, second] = self.verdicts(row);
            (
                format!("({},{})", self.factors[0].name(p), self.factors[1].name(q)),
                operation.accepts(first, second),
            )
        });
        from_table(&self.factors[0], &self.columns, rows, |row, column| Some(self.target(row, column)))
    }
}
