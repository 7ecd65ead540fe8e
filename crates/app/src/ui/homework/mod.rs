//! A notebook's questions: in its page, at the desk where one is answered, and in the form that sets one.

mod card;
mod desk;
mod feedback;
mod form;
mod hand_in;
mod table;
mod tabs;

pub(super) use card::{card, foot, givens, sketch, slide, slide_heading, task, terms_of, title};
pub(super) use desk::screen as desk;
pub(super) use form::form;
pub(super) use hand_in::hand_in;
pub(super) use table::marked as marked_table;
pub(super) use tabs::{Tab, tabs};
