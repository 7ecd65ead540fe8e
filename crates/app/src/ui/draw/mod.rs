//! The editor's screen: the canvas, and beside it the text, the table or the test words.

mod canvas;
mod field;
mod input;
mod screen;
mod shown;
mod table;
mod text;
mod tools;
mod words;

pub(super) use canvas::canvas;
pub(super) use screen::{panes, screen};
