//! A question, whatever its kind.

use crate::{Figure, Pointing, Target};
use finita_core::StateId;
use finita_diagram::Tone;
use finita_text::Rich;
use std::rc::Rc;

/// What has to be answered before a step is shown.
#[derive(Clone)]
pub struct Question {
    pub prompt: Rich,
    pub formula: Rich,
    task: Rc<dyn Task>,
}

/// What an answer is given as.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    State,
    States,
    YesNo,
    Word,
    Expression,
}

/// A small question that comes back at every step, and that practice drops once it is mastered.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Routine {
    IsNew,
    Accepts,
}

/// One kind of question. `figure` counts the inputs.
pub(super) trait Task {
    fn form(&self) -> Form;

    fn check(&self, typed: &str) -> Result<(), Mistake>;

    /// From a nudge to the answer itself, which is the last.
    fn hints(&self) -> Vec<Rich>;

    /// Whether the panes beside the inputs would give the answer away.
    fn stands_alone(&self) -> bool {
        false
    }

    fn routine(&self) -> Option<Routine> {
        None
    }

    /// Whether it is about something else than its step shows.
    fn is_aside(&self) -> bool {
        false
    }

    /// The row and the column of the table's cell that it asks for, where the step does not tell.
    fn cell(&self) -> Option<(usize, usize)> {
        None
    }

    /// The states that the question is about.
    fn asked(&self, _figure: usize) -> Vec<StateId> {
        Vec::new()
    }

    /// The states that a typed answer names.
    fn chosen(&self, _figure: usize, _typed: &str) -> Vec<StateId> {
        Vec::new()
    }

    /// The typed answer after a click on a state, if that changes it.
    fn clicked(&self, _figure: usize, _state: usize, _typed: &str) -> Option<String> {
        None
    }
}

/// Why an answer is not right, and what to mark on the diagram.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mistake {
    pub text: Rich,
    /// Whether it could not even be read, which does not count against anyone.
    pub is_slip: bool,
    pub(super) figure: usize,
    pub(super) wrong_states: Vec<StateId>,
    pub(super) missed_edges: Vec<(StateId, StateId)>,
}

impl Mistake {
    /// One that marks nothing.
    pub fn told(text: Rich) -> Self {
        Self { text, ..Self::default() }
    }

    pub(super) fn slip(text: impl Into<Rich>) -> Self {
        Self { text: text.into(), is_slip: true, ..Self::default() }
    }

    pub(super) fn about(states: impl Into<Vec<StateId>>, text: Rich) -> Self {
        Self { text, wrong_states: states.into(), ..Self::default() }
    }

    /// Marks what is wrong on an input's figure, if it is about that one.
    pub(super) fn paint(&self, index: usize, figure: &mut Figure) {
        if self.figure == index {
            figure.states(&self.wrong_states, Tone::Bad);
            for (from, to) in &self.missed_edges {
                figure.edge(from.index(), to.index(), Tone::Found);
            }
        }
    }
}

impl Question {
    /// What [`Self::check`] takes for a question of the form [`Form::YesNo`].
    pub const YES: &str = "yes";
    pub const NO: &str = "no";
    /// And for one of the form [`Form::Word`], to say that there is no such word.
    pub const NO_WORD: &str = "≡";

    pub(super) fn new(prompt: Rich, formula: Rich, task: impl Task + 'static) -> Self {
        Self { prompt, formula, task: Rc::new(task) }
    }

    pub fn form(&self) -> Form {
        self.task.form()
    }

    pub fn check(&self, typed: &str) -> Result<(), Mistake> {
        self.task.check(typed)
    }

    /// From a nudge to the answer itself, which is the last.
    pub fn hints(&self) -> Vec<Rich> {
        self.task.hints()
    }

    /// The typed answer after a click, if that changes it.
    pub fn clicked(&self, target: Target, typed: &str) -> Option<String> {
        let Target::Answer { figure, state } = target else { return None };
        self.task.clicked(figure, state, typed)
    }

    pub fn routine(&self) -> Option<Routine> {
        self.task.routine()
    }

    pub(crate) fn is_aside(&self) -> bool {
        self.task.is_aside()
    }

    pub(crate) fn cell(&self) -> Option<(usize, usize)> {
        self.task.cell()
    }

    pub(crate) fn stands_alone(&self) -> bool {
        self.task.stands_alone()
    }

    /// Marks on an input's figure what is asked about, what has been chosen, and what is wrong.
    pub(crate) fn paint(&self, index: usize, figure: &mut Figure, typed: &str, mistake: Option<&Mistake>) {
        let asked = self.task.asked(index);
        if !asked.is_empty() {
            for mark in &mut figure.marks.states {
                mark.tone = Tone::Plain;
                mark.dashed = false;
            }
            figure.states(&asked, Tone::Current);
        }
        if matches!(self.form(), Form::State | Form::States) {
            figure.pointing = Some(Pointing::Answers { figure: index });
            figure.states(&self.task.chosen(index, typed), Tone::Found);
        }
        mistake.iter().for_each(|mistake| mistake.paint(index, figure));
    }
}
