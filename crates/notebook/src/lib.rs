//! A class in one Markdown file: prose, mathematics, pictures and live constructions.
//!
//! A [`Notebook`] is its text, cut into blocks. Each block is read alone, so a fault in one spoils no other. This crate
//! is internal to Finita; `docs/notebooks.md` has the format.

mod arranging;
mod block;
mod course;
mod cutting;
mod dollars;
mod link;
mod live;
mod notebook;
mod prose;
mod question;
mod screens;
mod words;

pub use block::{Block, Content};
pub use course::{COURSE, Class, WORKSHEETS};
pub use link::{Linked, Spot};
pub use live::Live;
pub use notebook::Notebook;
pub use prose::{Inline, Kind, Paragraph, Prose};
pub use question::{Asked, Edition, QuestionForm, Supply, name_parts};
