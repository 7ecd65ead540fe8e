//! The symbols that act alike.

use crate::{Nfa, Symbol};
use rustc_hash::FxHashMap;

impl Nfa {
    /// The alphabet, split into groups of symbols that act alike on every state.
    pub fn symbol_classes(&self) -> Vec<Vec<Symbol>> {
        let mut seed = 0;
        loop {
            let classes = self.likely_classes(seed);
            if self.are_classes(&classes) {
                return classes;
            }
            seed += 1;
        }
    }

    /// Groups the symbols that have equally many transitions, with the same sum of hashes.
    fn likely_classes(&self, seed: u64) -> Vec<Vec<Symbol>> {
        let mut prints = vec![(0_usize, 0_u64); self.symbols().len()];
        for from in self.states() {
            for (symbol, to) in self.edges(from).filter_map(|(on, to)| Some((on?, to))) {
                let (count, sum) = &mut prints[symbol.index()];
                *count += 1;
                *sum = sum.wrapping_add(scrambled(u64::from(from.0) << 32 | u64::from(to.0), seed));
            }
        }
        let mut class_of = FxHashMap::default();
        let mut classes: Vec<Vec<Symbol>> = Vec::new();
        for (symbol, print) in self.symbols().zip(prints) {
            let class = *class_of.entry(print).or_insert(classes.len());
            classes.resize_with(classes.len().max(class + 1), Vec::new);
            classes[class].push(symbol);
        }
        classes
    }

    /// Whether each symbol's transitions are those of its class's first, given that they are as many.
    fn are_classes(&self, classes: &[Vec<Symbol>]) -> bool {
        if classes.len() == self.symbols().len() {
            return true;
        }
        let mut class_of = vec![0; self.symbols().len()];
        for (class, symbols) in classes.iter().enumerate() {
            symbols.iter().for_each(|symbol| class_of[symbol.index()] = class);
        }
        // For each class, the last state that moved on its first symbol, and where to.
        let mut model = vec![None; classes.len()];
        self.states().all(|from| {
            self.fans(from).filter_map(|(on, targets)| Some((on?, targets))).all(|(symbol, targets)| {
                let class = class_of[symbol.index()];
                if symbol == classes[class][0] {
                    model[class] = Some((from, targets));
                }
                model[class].is_some_and(|(state, own)| state == from && own.iter().eq(targets))
            })
        })
    }
}

fn scrambled(edge: u64, seed: u64) -> u64 {
    let mixed = edge.wrapping_add(seed << 16).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let mixed = (mixed ^ mixed >> 32).wrapping_mul(0xd6e8_feb8_6659_fd93);
    mixed ^ mixed >> 29
}

#[cfg(test)]
mod tests {
    use crate::NfaBuilder;

    #[test]
    fn symbols_whose_hashes_merely_collide_are_no_class() {
        let mut builder = NfaBuilder::default();
        let [p, q] = ["p", "q"].map(|name| builder.state(name, false));
        let [a, b, c, d] = ["a", "b", "c", "d"].map(|name| builder.symbol(name));
        for (from, on, to) in [(p, a, q), (p, b, p), (q, c, q), (p, d, q)] {
            builder.edge(from, Some(on), to);
        }
        let nfa = builder.build(p);
        assert!(nfa.are_classes(&[vec![a, d], vec![b], vec![c]]));
        assert!(!nfa.are_classes(&[vec![a, b], vec![c], vec![d]]));
        assert!(!nfa.are_classes(&[vec![a, c], vec![b], vec![d]]));
    }
}
