//! What each message does, a file for each part of the page.

mod answering;
mod canvas;
mod chain;
mod editing;
mod errands;
mod exporting;
mod grading;
mod importing;
mod keeping;
mod keys;
mod lasting;
mod lessons;
mod links;
mod marking;
mod opening;
mod page;
mod reading;
mod readying;
mod restoring;
mod setting;
mod staging;
mod visiting;
mod walking;
mod writing;

pub(crate) use errands::{Fetched, Underway};
pub(crate) use lasting::Petition;
pub use lasting::{Installing, Lasting};
pub use setting::Setter;
