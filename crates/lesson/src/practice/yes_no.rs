//! Questions that are answered by yes or no.

use super::question::{Form, Mistake, Question, Routine, Task};
use finita_text::{Lang, Rich};

/// The right answer, with a hint towards it and the reason for it.
pub(crate) struct YesNo {
    pub(crate) routine: Routine,
    pub(crate) answer: bool,
    pub(crate) hint: &'static str,
    pub(crate) reason: Rich,
    pub(crate) lang: Lang,
}

impl YesNo {
    pub(crate) fn asked_as(self, prompt: Rich, formula: Rich) -> Question {
        Question::new(prompt, formula, self)
    }
}

impl Task for YesNo {
    fn form(&self) -> Form {
        Form::YesNo
    }

    fn routine(&self) -> Option<Routine> {
        Some(self.routine)
    }

    fn check(&self, typed: &str) -> Result<(), Mistake> {
        let right = if self.answer { Question::YES } else { Question::NO };
        if typed == right { Ok(()) } else { Err(Mistake::about([], self.reason.clone())) }
    }

    fn hints(&self) -> Vec<Rich> {
        let answer = if self.answer { self.lang.yes() } else { self.lang.no() };
        vec![self.hint.into(), self.lang.hint_answer(answer).and(self.reason.clone())]
    }
}
