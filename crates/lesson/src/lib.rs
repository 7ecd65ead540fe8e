//! Steps into frames: what to highlight, the table, a formula and a sentence.
//!
//! A [`View`] opens a [`Lesson`], which answers "frame number n". Going back, seeking and linking to a
//! step all come from that. This crate is internal to Finita.

mod chain;
mod closing;
mod cost;
mod drawing;
mod entry;
mod figure;
mod formula;
mod frame;
mod gallery;
mod lesson;
mod lessons;
mod letters;
mod operand;
mod pair;
mod pose;
mod practice;
mod prepared;
mod reading;
mod script;
mod settings;
mod spelling;
pub mod stage;
mod subject;
mod table;
mod target;
mod theory;
mod transitions;
mod view;

pub use chain::Situation;
pub use drawing::Drawing;
pub use entry::{Cost, Topic};
pub use figure::Figure;
pub use frame::{Action, Block, Frame, Offer, Outcome, Pane, Role};
pub use gallery::{Exhibit, GALLERY};
pub use lesson::Lesson;
pub use pair::{Source, operand_documents};
pub use pose::{Attempt, ask, pose};
pub use practice::{Diagnosis, Form, Mistake, Question, Routine, Spotlight, diagnose};
pub use practice::{read_answer, read_pairs, read_set, write_toggled};
pub use script::{Line, Page, Script};
pub use settings::{Change, Control, Input, Settings};
pub use spelling::spelling;
pub use stage::Stage;
pub use subject::Subject;
pub use table::{Cell, Row, Table};
pub use target::{Pointing, Target};
pub use view::View;
