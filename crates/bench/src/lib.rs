//! The tasks that `scripts/bench` times. They use only what the first release has, so that it can be timed with them too.

use finita_core::{Budget, Comparison, Nfa, Product, determinize, minimize};
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
pub struct Input(Nfa);

/// The length of the word that only the first accepts, and of that which only the second does.
fn compare(first: &Nfa, second: &Nfa) -> Option<String> {
    let length = |word: Option<Vec<_>>| word.map_or_else(|| "none".to_owned(), |word| word.len().to_string());
    let [only_first, only_second] = Comparison::new(first, second, Budget::default()).witnesses();
    Some(format!("{}/{}", length(only_first.ok()?), length(only_second.ok()?)))
}

#[wasm_bindgen]
impl Input {
    /// Reads a `.fa` text.
    pub fn read(text: &str) -> Option<Self> {
        finita_document::read(text).ok()?.to_nfa().ok().map(Self)
    }

    /// Does a task, and gives the number of states that it made or the lengths of its witnesses. Only `compare` looks at `other`.
    pub fn run(&self, task: &str, other: &Self) -> Option<String> {
        let nfa = &self.0;
        let budget = Budget::default();
        let only = |number| nfa.accepting(|state| state.index() == number);
        let states = match task {
            "determinize" => determinize(nfa, budget).ok()?.rows(),
            "minimize" => minimize(nfa, budget).ok()?.states().len(),
            "product" => Product::new(nfa, &only(3), false, budget).ok()?.pairs.len(),
            "compare" => return compare(nfa, &other.0),
            "compare-different" => return compare(&only(2), &only(3)),
            _ => return None,
        };
        Some(states.to_string())
    }
}
