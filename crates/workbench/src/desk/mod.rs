//! The question that is being answered: its answer, and what has been said about that.

mod drawn;
mod feedback;
mod tables;

pub(crate) use drawn::paint_faults;
pub use feedback::Feedback;
pub(crate) use feedback::Telling;
pub use tables::{Cursor, TableEdit};

use crate::Work;
use finita_diagram::Marks;
use finita_document::{Document, fa};
use finita_marking::table::{Form, Table};
use finita_marking::{Answer, Question, Shape};
use finita_text::{Lang, Rich};
use std::rc::Rc;

/// What an answer is given with.
#[derive(Clone, Copy, PartialEq)]
pub enum Tool {
    Canvas,
    Expression,
    Table,
}

pub struct Desk {
    /// The question's own.
    pub(crate) name: String,
    question: Rc<Question>,
    /// It has a table for each form.
    answer: Answer,
    forms: Vec<Form>,
    /// The table that is on screen, or that the drawing stands for.
    shown: usize,
    cursor: Option<Cursor>,
    /// The drawing, where the question can have one. It is no document of the library.
    work: Option<Work>,
    /// The tables before a paste or a removal, until something else is written.
    earlier: Option<Vec<Table>>,
    feedback: Option<Feedback>,
    /// What was guessed in reading what was pasted.
    guesses: Vec<Rich>,
    is_dirty: bool,
    lang: Lang,
}

/// What the page reads.
impl Desk {
    pub fn question(&self) -> &Rc<Question> {
        &self.question
    }

    pub fn answer(&self) -> &Answer {
        &self.answer
    }

    pub fn forms(&self) -> &[Form] {
        &self.forms
    }

    pub fn shown(&self) -> usize {
        self.shown
    }

    pub fn cursor(&self) -> Option<Cursor> {
        self.cursor
    }

    pub fn feedback(&self) -> Option<&Feedback> {
        self.feedback.as_ref()
    }

    pub fn guesses(&self) -> &[Rich] {
        &self.guesses
    }

    pub fn can_undo(&self) -> bool {
        self.earlier.is_some()
    }

    /// Whether the table on screen is one that may be drawn instead.
    pub fn shows_result(&self) -> bool {
        self.question.can_be_drawn() && self.shown + 1 == self.forms.len()
    }

    /// Adds what the last check has found to the marks of the canvas.
    pub fn paint(&self, marks: &mut Marks) {
        if let (Some(feedback), Some(work)) = (&self.feedback, self.work()) {
            paint_faults(&feedback.verdict, work.document(), marks);
        }
    }

    pub fn tool(&self) -> Tool {
        match self.question.design() {
            Some(design) if design.shape == Shape::Expression => Tool::Expression,
            Some(_) => Tool::Canvas,
            None if self.answer.is_drawn && self.shows_result() => Tool::Canvas,
            None => Tool::Table,
        }
    }
}

impl Desk {
    /// `id` is for its drawing.
    pub(crate) fn new(
        name: &str,
        question: Rc<Question>,
        mut answer: Answer,
        id: String,
        lang: Lang,
    ) -> Self {
        let is_drawn = question.can_be_drawn()
            || question.design().is_some_and(|design| design.shape != Shape::Expression);
        let work = is_drawn.then(|| {
            let mut blank = Document::default();
            blank.alphabet = question.alphabet();
            let drawing = question.drawing(&answer).map(|read| read.0).ok();
            let draft =
                if drawing.is_none() && answer.draft.is_empty() { &answer.drawing } else { &answer.draft };
            let mut work = Work::new(id, drawing.unwrap_or(blank), lang);
            work.offer_draft(draft);
            work
        });
        answer.tables = question.tables(&answer);
        Self {
            name: name.to_owned(),
            forms: question.construction().map(|construction| construction.forms()).unwrap_or_default(),
            question,
            answer,
            shown: 0,
            cursor: None,
            work,
            earlier: None,
            feedback: None,
            guesses: Vec::new(),
            is_dirty: false,
            lang,
        }
    }

    /// The drawing, while the canvas is on screen.
    pub(crate) fn work(&self) -> Option<&Work> {
        self.work.as_ref().filter(|_| self.tool() == Tool::Canvas)
    }

    pub(crate) fn work_mut(&mut self) -> Option<&mut Work> {
        let is_shown = self.tool() == Tool::Canvas;
        self.work.as_mut().filter(|_| is_shown)
    }

    /// Ends what is under way on the canvas, and takes what that has changed into the answer.
    fn settle(&mut self) {
        self.work.iter_mut().for_each(|work| work.editor.settle());
        self.follow_canvas();
    }

    fn follow_canvas(&mut self) {
        let Some(work) = self.work.as_mut() else { return };
        let Some(record) = work.take_changes() else { return };
        let drawing = if work.document().states.is_empty() && work.document().notes.is_empty() {
            ""
        } else {
            &record.text
        };
        let drawing = drawing.to_owned();
        let draft = record.draft.as_deref().unwrap_or_default().to_owned();
        // Moving a state changes no verdict.
        let meaning = |text: &str| fa::read(text).ok().map(|document| fa::write_without_layout(&document));
        if draft != self.answer.draft || meaning(&drawing) != meaning(&self.answer.drawing) {
            self.feedback = None;
            self.changed();
        }
        (self.answer.drawing, self.answer.draft, self.is_dirty) = (drawing, draft, true);
    }

    fn changed(&mut self) {
        (self.answer.is_solved, self.is_dirty) = (false, true);
        self.earlier = None;
        self.guesses.clear();
        self.feedback.iter_mut().for_each(Feedback::grow_stale);
    }

    /// The answer, if it has changed since this was last asked.
    pub(crate) fn take_changes(&mut self) -> Option<Answer> {
        self.follow_canvas();
        std::mem::take(&mut self.is_dirty).then(|| self.answer.clone())
    }

    pub(crate) fn show_table(&mut self, table: usize) {
        self.settle();
        (self.shown, self.cursor) = (table.min(self.forms.len().saturating_sub(1)), None);
    }

    pub(crate) fn draw_result(&mut self, is_drawn: bool) {
        if self.shows_result() && self.answer.is_drawn != is_drawn {
            self.settle();
            (self.answer.is_drawn, self.cursor, self.feedback) = (is_drawn, None, None);
            self.changed();
        }
    }

    pub(crate) fn type_expression(&mut self, text: String) {
        (self.answer.expression, self.feedback) = (text, None);
        self.changed();
    }

    pub(crate) fn type_working(&mut self, text: String) {
        (self.answer.working, self.is_dirty) = (text, true);
    }

    /// Takes a file or a pasted text for the answer, or for its result, in a way that can be undone.
    pub(crate) fn take_text(&mut self, text: &str) -> Result<(), Rich> {
        let (mut answer, mut guesses) = self.question.answer_in(text)?;
        if answer.is_blank() {
            return Err(self.lang.paste_empty().into());
        } else if self.tool() == Tool::Expression {
            self.type_expression(answer.expression);
            return Ok(());
        }
        self.settle();
        let before = self.answer.tables.clone();
        let is_drawn = answer.tables.is_empty();
        match (answer.tables.pop().zip(self.answer.tables.last_mut()), &mut self.work) {
            (Some((table, result)), _) => *result = table,
            (None, Some(work)) => {
                let (mut drawing, remarks) = self.question.drawing(&answer)?;
                drawing.exercise = None;
                work.editor.adopt(drawing);
                work.editor.run(finita_editor::Command::Fit);
                guesses = remarks;
            }
            (None, None) => {}
        }
        self.show_table(self.forms.len().saturating_sub(1));
        self.changed();
        self.answer.is_drawn = is_drawn && self.question.can_be_drawn();
        (self.earlier, self.guesses, self.feedback) = (Some(before).filter(|_| !is_drawn), guesses, None);
        Ok(())
    }
}
