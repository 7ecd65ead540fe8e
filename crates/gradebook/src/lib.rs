//! A whole class marked in one run: whose each file is, what it earns, and the book as CSV and XLSX.
//!
//! This crate is internal to Finita; `docs/homework.md` has the rules and the limits.

mod book;
mod marking;
mod matching;
mod mistakes;
mod pile;
mod spreadsheet;
mod unpack;

pub use book::{Book, Cell, Column, Leftover, Student};
pub use marking::{Run, budget, markable};
pub use mistakes::Group;
pub use pile::Pile;
pub use spreadsheet::workbook_of_grades;
