//! The tasks that `scripts/bench` times.

use finita_core::{Budget, Comparison, Nfa, Product, determinize, minimize};
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen]
pub struct Input(Nfa);

#[wasm_bindgen]
impl Input {
    /// Reads a `.fa` text.
    pub fn read(text: &str) -> Option<Self> {
        finita_document::read(text).ok()?.to_nfa().ok().map(Self)
    }

    /// Does a task, and gives the number of states that it made.
    pub fn run(&self, task: &str) -> Option<usize> {
        let (nfa, budget) = (&self.0, Budget::default());
        let only = |number| nfa.accepting(|state| state.index() == number);
        Some(match task {
            "determinize" => determinize(nfa, budget).ok()?.rows(),
            "minimize" => minimize(nfa, budget).ok()?.states().len(),
            "product" => Product::new(nfa, &only(3), false, budget).ok()?.pairs.len(),
            "compare-equal" => Comparison::new(nfa, nfa, budget).rows(),
            "compare-different" => Comparison::new(&only(2), &only(3), budget).rows(),
            _ => return None,
        })
    }
}
