//! What a person saves: a drawing that may be unfinished, and the formats that hold it.
//!
//! ```
//! use finita_document::{Word, read};
//!
//! let document = read("start: p\naccept: q\np -> p: 0, 1\np -> q: 1")?;
//! let nfa = document.to_nfa()?;
//! assert!(Word::read("01", &nfa)?.is_accepted(&nfa));
//!
//! let error = read("start: p\np -> q 1").unwrap_err();
//! assert_eq!((error.line, error.column), (2, 8));
//! # Ok::<(), finita_document::Error>(())
//! ```
#![warn(missing_docs)]

mod automaton;
mod cell;
mod draft;
mod error;
pub mod examples;
mod exercise;
pub mod export;
mod expression;
pub mod fa;
mod gatherer;
mod import;
pub mod json;
pub mod label;
mod latex;
mod link;
mod model;
mod report;
mod scanner;
mod word;
mod xml;

pub use automaton::{RowNames, letter_name};
#[doc(hidden)]
pub use cell::unjoined;
pub use error::{Error, Expected, Limit, Problem};
pub use exercise::Exercise;
#[doc(hidden)]
pub use expression::expression_error;
pub use expression::read_expression;
#[doc(hidden)]
pub use import::table::raw::{MarkedName, RawRow};
pub use import::{Contents, links, open, open_all, read};
#[doc(hidden)]
pub use import::{decoded, is_other_than_table};
pub use label::Label;
#[doc(hidden)]
pub use latex::respell;
pub use link::Link;
#[doc(hidden)]
pub use link::{pack, unpack};
pub use model::{Document, Edge, Group, Note, Position, State, Test, Tile, Tint};
pub use report::{Import, Notice, Origin, Readings, Remark};
pub use scanner::normalize;
pub use word::Word;
#[doc(hidden)]
pub use xml::escape_xml;
