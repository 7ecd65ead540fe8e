//! The built-in examples, in English.

use crate::{Document, Position, fa};

macro_rules! gallery {
    ($($name:literal),* $(,)?) => {
        &[$(($name, include_str!(concat!("../gallery/", $name, ".fa")))),*]
    };
}

const GALLERY: &[(&str, &str)] = gallery![
    "chessboard",
    "just-one",
    "contains-abaab",
    "three-state-epsilon",
    "six-state-epsilon",
    "decimal-numbers",
    "closed-subsets",
    "nth-from-end",
    "ends-in-0",
    "even-zeros",
    "contains-11",
    "has-00-not-11",
    "even-even",
    "generalized",
];

/// The names that `example=` takes in a link.
pub fn names() -> impl Iterator<Item = &'static str> {
    GALLERY.iter().map(|example| example.0)
}

/// The example that comes in sizes, which `n=` chooses in a link.
pub const FAMILY: &str = "nth-from-end";
/// The sizes that it comes in.
pub const SIZES: std::ops::RangeInclusive<usize> = 1..=60;

/// "The n-th symbol from the end is 1", in n + 1 states. Its DFA has 2ⁿ.
pub fn nth_from_end(n: usize) -> Document {
    let n = n.clamp(*SIZES.start(), *SIZES.end());
    let mut document = get(FAMILY).unwrap_or_default();
    document.keep_states(&[0, 1]);
    for state in 2..=n {
        document.add_state(&state.to_string(), Some(Position { x: 110 * state as i32, y: 0 }));
        document.connect(state - 1, state, document.edges[0].labels.clone());
    }
    document.states[n].accepting = true;
    document
}

/// The example of this name.
pub fn get(name: &str) -> Option<Document> {
    fa::read(GALLERY.iter().find(|example| example.0 == name)?.1).ok()
}
