//! What each message does, a file for each part of the page.

mod answering;
mod canvas;
mod chain;
mod editing;
mod exporting;
mod grading;
mod importing;
mod keeping;
mod keys;
mod lessons;
mod links;
mod marking;
mod opening;
mod page;
mod reading;
mod readying;
mod setting;
mod staging;
mod visiting;
mod walking;
mod writing;

pub use setting::Setter;
