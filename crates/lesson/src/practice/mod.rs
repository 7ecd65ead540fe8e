//! The learner does a step, and Finita checks it. The same questions serve to ask a class.

mod diagnosis;
mod expression;
mod names;
mod pair;
mod question;
mod sets;
mod spotlight;
mod word;
mod yes_no;

pub use diagnosis::{Diagnosis, diagnose};
pub(crate) use expression::NewLabel;
pub use names::{pairs as read_pairs, read_answer, read_set, write_toggled};
pub use question::{Form, Mistake, Question, Routine};
pub use spotlight::Spotlight;
pub(crate) use yes_no::YesNo;
