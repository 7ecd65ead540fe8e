//! Every frame of every lesson is held against a naive reference, on random automata with loops, parallel edges,
//! ε-cycles, unreachable states and awkward names.

#[path = "../common/mod.rs"]
mod common;

mod arguments;
mod comparing;
mod designing;
mod determinizing;
mod evaluating;
mod expressions;
mod minimizing;
mod naive;
mod operations;
mod pages;
mod random;
mod seen;
mod staged;
mod words;
