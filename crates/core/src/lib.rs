//! Finite automata and their constructions, one step at a time.
//!
//! ```
//! use finita_core::{Budget, NfaBuilder, determinize};
//!
//! // The words over {0, 1} that end in 1.
//! let mut builder = NfaBuilder::default();
//! let (p, q) = (builder.state("p", false), builder.state("q", true));
//! let (zero, one) = (builder.symbol("0"), builder.symbol("1"));
//! builder.edge(p, Some(zero), p);
//! builder.edge(p, Some(one), p);
//! builder.edge(p, Some(one), q);
//! let nfa = builder.build(p);
//!
//! assert!(nfa.accepts(&[zero, one]));
//! assert_eq!(determinize(&nfa, Budget::default())?.rows(), 2);
//! assert!(determinize(&nfa, Budget::states(1)).is_err());
//! # Ok::<(), finita_core::OverBudget>(())
//! ```
#![warn(missing_docs)]

// Tests within the crate share naive algorithms with those outside it.
#[cfg(test)]
extern crate self as finita_core;

mod assembly;
mod budget;
mod classes;
mod closure;
mod compare;
mod dfa;
mod gnfa;
mod minimize;
mod natural;
mod nfa;
mod powerset;
mod product;
mod properties;
mod regex;
mod run;
mod shorten;
#[doc(hidden)]
pub mod signs;
mod subsets;
mod tree;
mod words;

pub use assembly::{Assembly, Part, PartKind};
pub use budget::{Budget, OverBudget};
pub use closure::{ClosureStep, ClosureWalk};
pub use compare::{Comparison, Witness};
pub use gnfa::{Elimination, Gnfa, Piece, Rerouting};
pub use minimize::{Refinement, minimize};
pub use natural::natural_order;
pub use nfa::{Nfa, NfaBuilder, StateId, StateSet, Symbol};
pub use powerset::Powerset;
pub use product::{Operation, Product};
pub use properties::Kind;
pub use regex::{Manner, Plus, Reading, Regex, RegexError, RegexFault, Spelling, Syntax};
pub use run::{Move, Run};
pub use shorten::{Law, Rewrite, Route, Shortest};
pub use subsets::{EmptySet, Subsets, determinize};
pub use tree::{Branch, Tree};
