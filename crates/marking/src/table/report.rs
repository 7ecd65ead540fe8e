//! What judging a table finds.

use finita_lesson::Spotlight;
use finita_text::{Lang, Rich};

/// Rows and columns count as in the student's table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    Cell(usize, usize),
    Name(usize),
    /// The row has a → that it should not have, or lacks one.
    Start(usize),
    /// The same for *.
    Accepting(usize),
    /// This cell leads to a row that is not there.
    MissingRow(usize, usize),
    Whole,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    pub place: Place,
    /// The place in words, such as `{1,3}, a`.
    pub label: Rich,
    /// The place as a person would say it, where the label is too terse. Scripts read the label.
    pub(super) in_words: Option<Rich>,
    /// What is wrong there, which gives nothing away.
    pub text: Rich,
    pub hint: Rich,
    pub why: Rich,
    /// What should stand there; empty if the rest says so.
    pub right: Rich,
    pub spotlight: Spotlight,
}

impl Fault {
    pub(super) fn at(place: Place, label: Rich, text: impl Into<Rich>) -> Self {
        let (hint, why, right) = Default::default();
        Self {
            place,
            label,
            in_words: None,
            text: text.into(),
            hint,
            why,
            right,
            spotlight: Spotlight::default(),
        }
    }

    pub(super) fn explained(self, hint: impl Into<Rich>, why: impl Into<Rich>) -> Self {
        Self { hint: hint.into(), why: why.into(), ..self }
    }

    /// The same, for a screen.
    #[must_use]
    pub fn spoken(&self) -> Self {
        Self { label: self.in_words.clone().unwrap_or_else(|| self.label.clone()), ..self.clone() }
    }

    /// The place, and what is wrong there.
    pub fn brief(&self) -> Rich {
        self.label.clone().then(": ").then(self.text.clone())
    }

    /// All that there is to say, on one line.
    pub fn whole(&self, lang: Lang) -> Rich {
        let right = (!self.right.is_empty()).then(|| lang.fault_should_be(self.right.clone()));
        self.brief().and(self.why.clone()).and(right.unwrap_or_default())
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Report {
    pub faults: Vec<Fault>,
    /// What is not as in the right table, but rightly follows from a fault.
    pub following: Vec<Place>,
    /// What is no fault, and what was guessed.
    pub remarks: Vec<Rich>,
    /// How many cells earn points, and how many of those are lost. Every fault loses one at least.
    pub(super) cells: usize,
    pub(super) lost: usize,
}

impl Report {
    /// Of a table that earns nothing.
    pub(crate) fn refusing(label: &str, text: impl Into<Rich>) -> Self {
        Self {
            faults: vec![Fault::at(Place::Whole, label.into(), text)],
            cells: 1,
            lost: 1,
            ..Self::default()
        }
    }

    pub(super) fn add(&mut self, fault: Fault) {
        self.faults.push(fault);
        self.lost += 1;
    }

    /// The cells that are earned, and all of them.
    pub fn share(&self) -> (usize, usize) {
        let cells = self.cells.max(1);
        let lost = if self.faults.is_empty() { 0 } else { self.lost.max(1) };
        (cells.saturating_sub(lost), cells)
    }
}
