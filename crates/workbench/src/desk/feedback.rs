//! Checking an answer, and saying more about it by degrees.

use super::Desk;
use crate::player::page_budget;
use finita_lesson::Spotlight;
use finita_marking::table::{Fault, Place};
use finita_marking::{Demand, Outcome, Points, Shape, Verdict};
use finita_text::{Lang, Rich};

/// How much is said of the fault that is selected.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Telling {
    Place,
    Hint,
    Why,
}

pub struct Feedback {
    pub verdict: Verdict,
    /// Whether the answer has changed since. The marks of the other cells stay, to be mended in turn.
    pub is_stale: bool,
    /// The number of a fault.
    pub selected: usize,
    telling: Telling,
    /// A design's hints, once one has been asked for, and how many of them have been.
    hints: Vec<Rich>,
    hinted: usize,
}

impl Feedback {
    pub(super) fn grow_stale(&mut self) {
        (self.is_stale, self.telling) = (true, Telling::Place);
    }

    pub(super) fn forget(&mut self, table: usize, place: Place) {
        if let Some((_, report)) = self.verdict.tables.get_mut(table) {
            report.faults.retain(|fault| fault.place != place);
            report.following.retain(|own| *own != place);
        }
    }

    pub(super) fn select_at(&mut self, table: usize, place: Place) {
        let found = self.verdict.faults().position(|(own, fault)| own == table && fault.place == place);
        if let Some(number) = found.filter(|&number| number != self.selected) {
            (self.selected, self.telling) = (number, Telling::Place);
        }
    }

    /// The fault that is selected, with the number of its table.
    pub fn fault(&self) -> Option<(usize, &Fault)> {
        self.verdict.faults().nth(self.selected).filter(|_| !self.is_stale)
    }

    /// The verdict in a few words.
    pub fn headline(&self, lang: Lang) -> Rich {
        let faults: Vec<Place> = self.verdict.faults().map(|(_, fault)| fault.place).collect();
        match self.verdict.outcome {
            _ if self.is_stale => lang.desk_changed().into(),
            Outcome::Right if self.verdict.tables.is_empty() => lang.exercise_solved().into(),
            Outcome::Right => lang.desk_all_right().into(),
            Outcome::Blank => lang.desk_blank().into(),
            Outcome::Undecided => lang.undecided().into(),
            Outcome::Wrong | Outcome::Unreadable if faults.is_empty() => lang.exercise_unsolved().into(),
            _ if faults.iter().all(|place| matches!(place, Place::Cell(..))) => {
                lang.desk_wrong_cells(faults.len())
            }
            _ => lang.desk_faults(faults.len()),
        }
    }

    /// The hint or the explanation that was last asked for.
    pub fn told(&self) -> Option<Rich> {
        let Some((_, fault)) = self.fault() else { return self.hints[..self.hinted].last().cloned() };
        let (wanted, other) = match self.telling {
            Telling::Place => return None,
            Telling::Hint => (&fault.hint, &fault.why),
            Telling::Why => (&fault.why, &fault.hint),
        };
        [wanted, other, &fault.text].into_iter().find(|text| !text.is_empty()).cloned()
    }

    /// Whether Hint would say nothing new.
    pub fn is_out_of_hints(&self) -> bool {
        !self.is_stale
            && (self.verdict.outcome == Outcome::Right
                || (self.hinted > 0 && self.hinted == self.hints.len()))
    }
}

impl Desk {
    pub(crate) fn check(&mut self) {
        if !self.question.is_checked {
            return;
        }
        self.settle();
        // Whoever checks their own table for no points need not show all their working.
        let demand =
            if self.question.points == Points::NONE { Demand::WhatIsThere } else { Demand::Everything };
        let verdict = match self.work().and_then(|work| work.errors().first().cloned()) {
            Some(error) => Verdict::unreadable(self.lang.check_stale(self.lang.error(&error))),
            None => self.question.judge(&self.answer, demand, page_budget()),
        };
        self.is_dirty |= std::mem::replace(&mut self.answer.is_solved, verdict.outcome == Outcome::Right)
            != self.answer.is_solved;
        let on_screen = verdict.faults().position(|(table, _)| table == self.shown);
        let selected = on_screen.unwrap_or(0);
        self.feedback = Some(Feedback {
            verdict,
            is_stale: false,
            selected,
            telling: Telling::Place,
            hints: Vec::new(),
            hinted: 0,
        });
    }

    pub(crate) fn select(&mut self, fault: usize) {
        let Some(feedback) = &mut self.feedback else { return };
        feedback.selected = fault.min(feedback.verdict.faults().count().saturating_sub(1));
        self.turn_to_fault();
    }

    fn turn_to_fault(&mut self) {
        let table = self.feedback.as_ref().and_then(Feedback::fault).map(|fault| fault.0);
        table.filter(|&table| table != self.shown).into_iter().for_each(|table| self.show_table(table));
    }

    fn design_hints(&self) -> Vec<Rich> {
        let Some(design) = self.question.design() else {
            return Vec::from_iter(self.forms.get(self.shown).map(|form| form.guide.clone()));
        };
        match self.work() {
            Some(work) if design.shape != Shape::Expression => {
                design.hints(work.document(), page_budget(), self.lang)
            }
            _ if self.question.ask.has_key() => vec![self.lang.hint_expression().into()],
            _ => vec![self.lang.hint_eliminate().into(), self.lang.hint_edge().into()],
        }
    }

    /// Says more: of the selected fault, or of a design. It checks first, if need be.
    pub(crate) fn tell(&mut self, telling: Telling) {
        self.settle();
        if self.feedback.as_ref().is_none_or(|feedback| feedback.is_stale) {
            self.check();
        }
        let needs_hints = |own: &Feedback| {
            own.fault().is_none() && own.hints.is_empty() && own.verdict.outcome != Outcome::Right
        };
        let hints = self.feedback.as_ref().is_some_and(needs_hints).then(|| self.design_hints());
        let Some(feedback) = &mut self.feedback else { return };
        feedback.hints.extend(hints.into_iter().flatten());
        // A fault has one hint, and after that its explanation.
        feedback.telling = if feedback.telling == Telling::Place { telling } else { Telling::Why };
        feedback.hinted = (feedback.hinted + 1).min(feedback.hints.len());
        self.turn_to_fault();
    }

    /// What is lit on the given automata. A hint shows where to begin, and an explanation what is wrong.
    pub(crate) fn spotlight(&self) -> Spotlight {
        let told = self.feedback.as_ref().and_then(|feedback| Some((feedback.fault()?.1, feedback.telling)));
        let spotlight = match told {
            Some((fault, Telling::Why)) => fault.spotlight.clone(),
            Some((fault, Telling::Hint)) => Spotlight { mistake: None, ..fault.spotlight.clone() },
            Some((_, Telling::Place)) | None => Spotlight::default(),
        };
        Spotlight { takes_clicks: self.takes_clicks(), ..spotlight }
    }
}
