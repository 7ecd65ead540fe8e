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

mod budget;
mod closure;
mod natural;
mod nfa;
mod properties;
mod run;
mod subsets;

pub use budget::{Budget, OverBudget};
pub use closure::{ClosureStep, ClosureWalk};
pub use natural::natural_order;
pub use nfa::{Nfa, NfaBuilder, StateId, StateSet, Symbol};
pub use properties::Kind;
pub use run::{Move, Run};
pub use subsets::{EmptySet, Subsets, determinize};
