//! One module for each construction.

pub(crate) mod closure;
pub(crate) mod run;
pub(crate) mod subsets;
