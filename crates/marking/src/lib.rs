//! Questions, and judging answers to them: a table cell by cell, and a design by its language.
//!
//! This crate is internal to Finita.

mod answer;
mod ask;
mod check;
mod design;
mod form;
mod grade;
mod personal;
mod points;
mod question;
mod repair;
pub mod table;
mod verdict;
mod word_list;

pub use answer::{Answer, Paper};
pub use ask::Ask;
pub use check::{Finding, Replay, Standing, findings};
pub use design::{Conditions, Design, Key, Shape};
pub use form::ExerciseForm;
pub use grade::{Grade, Grader};
pub use personal::{fingerprint, own_matter, plain_name};
pub use points::Points;
pub use question::{Matter, OPERATIONS, Question, Task};
pub use repair::Change;
pub use verdict::{Demand, Outcome, Verdict};
pub use word_list::WordList;
