use crate::{Budget, EmptySet, Nfa, OverBudget, StateId, Subsets, Symbol, product::side_by_side};

/// A shortest word that shows a difference, or `None` if there is none; or the limit that the search reached.
pub type Witness = Result<Option<Vec<Symbol>>, OverBudget>;

/// A search for words that one of two automata accepts and the other rejects.
///
/// It determinizes both together, lazily, and stops once it has a witness for each direction. A row
/// is a pair of sets that some word leads to.
#[derive(Clone, Debug)]
pub struct Comparison {
    table: Subsets,
    split: u32,
    rows: usize,
    witnesses: [Option<usize>; 2],
    stopped: Option<OverBudget>,
}

impl Comparison {
    /// Runs the search, over both alphabets.
    pub fn new(first: &Nfa, second: &Nfa, budget: Budget) -> Self {
        let (both, split) = side_by_side(first, second);
        let starts = [first.start(), StateId(split + second.start().0)];
        let table = Subsets::starting_in(&starts, &both, EmptySet::Omit, budget);
        let mut search = Self { table, split, rows: 0, witnesses: [None; 2], stopped: None };
        while search.witnesses.contains(&None) {
            match search.table.reach(search.rows) {
                Ok(true) => {}
                ended => {
                    search.stopped = ended.err();
                    break;
                }
            }
            let [first, second] = search.verdicts(search.rows);
            if first != second {
                search.witnesses[usize::from(second)].get_or_insert(search.rows);
            }
            search.rows += 1;
        }
        search
    }

    /// An automaton whose alphabet is that of the witnesses: the first's symbols, then the second's.
    pub fn alphabet(&self) -> &Nfa {
        self.table.nfa()
    }

    /// The word that only the first accepts, and the word that only the second accepts.
    pub fn witnesses(&self) -> [Witness; 2] {
        self.witnesses.map(|row| match (row, self.stopped) {
            (None, Some(over)) => Err(over),
            _ => Ok(row.map(|row| self.word(row))),
        })
    }

    /// How many rows were looked at.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The shortest word that leads to a row.
    pub fn word(&self, row: usize) -> Vec<Symbol> {
        self.table.shortest_word(row)
    }

    /// The states that each automaton is in at a row.
    pub fn sets(&self, row: usize) -> [Vec<StateId>; 2] {
        let (first, second): (Vec<_>, Vec<_>) =
            self.table.members(row).partition(|state| state.0 < self.split);
        [first, second.iter().map(|state| StateId(state.0 - self.split)).collect()]
    }

    /// Whether each automaton accepts at a row.
    pub fn verdicts(&self, row: usize) -> [bool; 2] {
        let mut verdicts = [false; 2];
        for state in self.table.members(row).filter(|&state| self.table.nfa().is_accepting(state)) {
            verdicts[usize::from(state.0 >= self.split)] = true;
        }
        verdicts
    }
}
