//! The one frame for every construction: panes, the explanation, the player.

mod controls;
mod explanation;
mod figure;
mod operand;
mod pane;
mod practice;
mod screen;
mod script;
mod scrolling;
mod table;
mod welcome;

pub(super) use controls::{count, pages, stepper, typed_field};
pub(super) use screen::{Board, content, screen};
