//! A question's wrong answers, grouped so that the next class can begin with the commonest.

use crate::Book;
use finita_core::{Budget, minimize};
use finita_document::fa;
use finita_marking::{Outcome, Question, Verdict};
use finita_text::Lang;
use std::collections::BTreeMap;
use std::fmt::Write;

/// A language whose minimal DFA is larger than this goes by its counterexamples.
const MOST_COMPARED: usize = 2000;

/// Students whose designs have one language, or whose tables have the same faults.
pub struct Group {
    /// By their numbers in the book. There is at least one.
    pub students: Vec<usize>,
}

/// A text that tells one student's own question from another's.
pub(crate) fn variant(question: &Question, lang: Lang) -> String {
    let automata: String = question.given.documents().iter().map(fa::write_without_layout).collect();
    format!("{automata}\n{}\n{}\n", question.given.expression(lang).unwrap_or_default(), question.terms)
}

/// A text that two wrong answers to one question share just if they are wrong in the same way.
pub(crate) fn likeness(verdict: &Verdict) -> String {
    let Some(nfa) = &verdict.automaton else {
        let mut faults: Vec<String> = verdict.faults().map(|(_, fault)| fault.brief().to_string()).collect();
        faults.sort();
        return faults.join("\n");
    };
    let Ok(dfa) = minimize(nfa, Budget::states(MOST_COMPARED)) else { return format!("{:?}", verdict.words) };
    // Live states are numbered as they are found, so that a symbol that leads nowhere makes no difference.
    let dead = dfa.dead();
    let mut symbols = dfa.symbols().collect::<Vec<_>>();
    symbols.sort_by_key(|&symbol| dfa.symbol_name(symbol));
    let mut found = vec![dfa.start()];
    let mut numbers = BTreeMap::from([(dfa.start(), 0)]);
    let mut text = String::new();
    for done in 0.. {
        let Some(&state) = found.get(done) else { break };
        text.push(if dfa.is_accepting(state) { '*' } else { '-' });
        for (&symbol, to) in symbols
            .iter()
            .map(|on| (on, dfa.targets(state, Some(*on))[0]))
            .filter(|(_, to)| !dead.contains(to))
        {
            let number = *numbers.entry(to).or_insert_with(|| {
                found.push(to);
                found.len() - 1
            });
            let _ = write!(text, "{:?}{number}", dfa.symbol_name(symbol));
        }
    }
    text
}

impl Book {
    /// A column's wrong answers, the commonest first.
    pub fn groups(&self, column: usize) -> Vec<Group> {
        let mut groups: BTreeMap<&str, Vec<usize>> = BTreeMap::new();
        for (index, cell) in self.students.iter().map(|student| &student.cells[column]).enumerate() {
            if cell.outcome == Outcome::Wrong {
                groups.entry(&cell.likeness).or_default().push(index);
            }
        }
        let mut groups: Vec<Group> = groups.into_values().map(|students| Group { students }).collect();
        groups.sort_by_key(|group| (std::cmp::Reverse(group.students.len()), group.students[0]));
        groups
    }

    pub fn has_mistakes(&self) -> bool {
        self.students.iter().flat_map(|student| &student.cells).any(|cell| cell.outcome == Outcome::Wrong)
    }

    /// The groups of all columns, each with its column, the commonest first.
    pub fn commonest(&self) -> Vec<(usize, Group)> {
        let of_column = |column| self.groups(column).into_iter().map(move |group| (column, group));
        let mut all: Vec<_> = (0..self.columns.len()).flat_map(of_column).collect();
        all.sort_by_key(|(_, group)| std::cmp::Reverse(group.students.len()));
        all
    }

    /// What is wrong with the first answer of a group.
    pub fn shared_reasons(&self, column: usize, group: &Group) -> &[String] {
        &self.students[group.students[0]].cells[column].reasons
    }
}
