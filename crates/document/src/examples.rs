//! The built-in examples, in English.

use crate::{Document, fa};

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
    "ends-in-0",
    "even-zeros",
    "contains-11",
    "has-00-not-11",
];

/// The names that `example=` takes in a link.
pub fn names() -> impl Iterator<Item = &'static str> {
    GALLERY.iter().map(|example| example.0)
}

/// The example of this name.
pub fn get(name: &str) -> Option<Document> {
    fa::read(GALLERY.iter().find(|example| example.0 == name)?.1).ok()
}
