//! Formats for other programs. They hold no expressions, so a GNFA goes through [`Document::plain`](crate::Document::plain) first.

mod dot;
mod jflap;
mod table;

pub use dot::dot;
pub use jflap::{jflap, jflap_misreads};
pub(crate) use table::is_formula;
pub use table::{csv, markdown, transition_table};
