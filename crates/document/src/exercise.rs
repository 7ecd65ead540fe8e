use crate::{Document, Error, Problem};
use finita_core::{Budget, Nfa, NfaBuilder, OverBudget, StateId, minimize};

/// A task that a drawing is meant to solve. It holds the key only as a minimal DFA with no names, so the
/// instructor's own solution does not travel with it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Exercise {
    /// What the student is asked to do.
    pub task: String,
    /// Whether the answer has to be deterministic.
    pub must_be_dfa: bool,
    /// The most states that the answer may have.
    pub most_states: Option<usize>,
    pub(crate) alphabet: Vec<String>,
    /// For each state, whether it accepts and where each symbol leads. The first is the start.
    pub(crate) rows: Vec<(bool, Vec<usize>)>,
}

impl Exercise {
    /// An exercise with no conditions.
    ///
    /// # Errors
    /// If the key's DFA has more than 10,000 states.
    pub fn new(task: &str, key: &Nfa) -> Result<Self, OverBudget> {
        let dfa = minimize(key, Budget::states(10_000).with_bytes(100_000_000))?;
        let row = |state| (dfa.is_accepting(state), dfa.edges(state).map(|edge| edge.1.index()).collect());
        let alphabet = dfa.symbols().map(|symbol| dfa.symbol_name(symbol).to_owned()).collect();
        Ok(Self {
            task: crate::normalize(task.trim()),
            alphabet,
            rows: dfa.states().map(row).collect(),
            ..Self::default()
        })
    }

    /// The key's symbols.
    pub fn alphabet(&self) -> &[String] {
        &self.alphabet
    }

    /// The key.
    pub fn key(&self) -> Nfa {
        let mut builder = NfaBuilder::default();
        let symbols: Vec<_> = self.alphabet.iter().map(|name| builder.symbol(name)).collect();
        for (number, (accepting, targets)) in self.rows.iter().enumerate() {
            let from = builder.state(&number.to_string(), *accepting);
            symbols.iter().zip(targets).for_each(|(&on, &to)| builder.edge(from, Some(on), StateId::new(to)));
        }
        if self.rows.is_empty() {
            builder.state("0", false);
        }
        builder.build(StateId::new(0))
    }

    /// An empty drawing for a student to begin with.
    pub fn sheet(self, title: &str) -> Document {
        Document {
            title: crate::normalize(title.trim()),
            alphabet: self.alphabet.clone(),
            exercise: Some(self),
            ..Document::default()
        }
    }

    /// The key as it stands in a file: rows with commas between them, in which `*` accepts and `-` does not.
    pub(crate) fn write_key(&self) -> String {
        let row = |(accepting, targets): &(bool, Vec<usize>)| {
            targets
                .iter()
                .fold(if *accepting { "*" } else { "-" }.to_owned(), |row, to| format!("{row} {to}"))
        };
        self.rows.iter().map(row).collect::<Vec<_>>().join(", ")
    }

    pub(crate) fn read_key(&mut self, text: &str) -> Result<(), Error> {
        let count = text.split(',').count();
        crate::Limit::States.check(count)?;
        let row = |row: &str| {
            let mut parts = row.split_whitespace();
            let accepting = parts.next().filter(|mark| ["*", "-"].contains(mark))? == "*";
            let targets: Vec<usize> =
                parts.map(|to| to.parse().ok().filter(|&to| to < count)).collect::<Option<_>>()?;
            (targets.len() == self.alphabet.len()).then_some((accepting, targets))
        };
        self.rows = text
            .split(',')
            .map(row)
            .collect::<Option<_>>()
            .ok_or_else(|| Error::new(Problem::BadField, "key"))?;
        Ok(())
    }
}
