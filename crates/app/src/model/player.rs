//! The one player, for every lesson.

use super::{Practice, Tick};
use crate::browser::now;
use finita_document::Document;
use finita_lesson::{Control, Effect, Frame, Lesson, Rich, Subject, Target, View, pose};
use std::rc::Rc;

/// Each speed's name, and its milliseconds for a step.
pub(crate) const SPEEDS: [(&str, u32); 4] = [("½×", 3200), ("1×", 1600), ("2×", 800), ("4×", 400)];

/// Long work is done in slices of this many milliseconds, between which the page answers.
const SLICE: f64 = 40.0;

#[derive(Clone, Copy)]
enum Goal {
    Step(usize),
    /// The step that is this far into the work.
    Progress(usize),
}

pub(crate) struct Player {
    pub(crate) view: View,
    subject: Subject,
    pub(crate) controls: Vec<Control>,
    lesson: Result<Box<dyn Lesson>, Rich>,
    pub(crate) step: usize,
    /// Where the player is going, while the lesson is still working its way there.
    goal: Option<Goal>,
    focus: Option<Target>,
    /// What was clicked, which stays explained until the next step.
    pub(crate) pinned: Option<Target>,
    pub(crate) is_playing: bool,
    pub(crate) practice: Option<Practice>,
    /// Whether the next step is on screen as a question to the class.
    is_posing: bool,
    /// The pane that a narrow screen shows below the first.
    pub(crate) second_pane: usize,
    /// What to show, or why there is nothing.
    pub(crate) frame: Result<Rc<Frame>, Rich>,
}

impl Player {
    pub(super) fn new(view: View, subject: Subject) -> Self {
        let (controls, lesson, frame) = (view.controls(&subject), view.open(&subject), Ok(Rc::default()));
        let mut player = Self {
            view,
            subject,
            controls,
            lesson,
            step: 0,
            goal: None,
            focus: None,
            pinned: None,
            is_playing: false,
            practice: None,
            is_posing: false,
            second_pane: 1,
            frame,
        };
        player.go_to(0);
        player
    }

    /// Follows a change of document or language, staying at the same step, or at the end.
    pub(super) fn update(&mut self, subject: Subject) {
        let old = &self.subject;
        if !Rc::ptr_eq(&old.document, &subject.document)
            || !Rc::ptr_eq(&old.scene, &subject.scene)
            || old.lang != subject.lang
        {
            let was_at_end = self.lesson.is_ok() && self.step > 0 && self.is_at_end();
            let (step, practice) = (self.step, self.practice.take());
            *self = Self::new(self.view, subject);
            self.go_to(if was_at_end && !self.has_more() { usize::MAX } else { step });
            if let Some(practice) = practice {
                self.ask(practice);
            }
        }
    }

    /// Follows a change of settings.
    pub(super) fn reopen(&mut self, subject: Subject, keeps_place: bool) {
        let progress = self.lesson.as_ref().map_or(0, |lesson| lesson.progress(self.step));
        let goal = match (keeps_place, self.is_at_end()) {
            (false, _) => Goal::Step(0),
            (true, true) => Goal::Step(usize::MAX),
            (true, false) => Goal::Progress(progress),
        };
        *self = Self { second_pane: self.second_pane, ..Self::new(self.view, subject) };
        self.seek(goal);
    }

    pub(crate) fn lesson(&self) -> Option<&dyn Lesson> {
        self.lesson.as_deref().ok()
    }

    pub(crate) fn last_step(&self) -> usize {
        self.lesson.as_ref().map_or(0, |lesson| lesson.last_step())
    }

    pub(crate) fn has_more(&self) -> bool {
        self.lesson.as_ref().is_ok_and(|lesson| lesson.has_more())
    }

    pub(crate) fn is_at_end(&self) -> bool {
        self.step == self.last_step() && !self.has_more()
    }

    /// Whether it is moving by itself, so that Pause would stop it.
    pub(crate) fn is_running(&self) -> bool {
        self.is_playing || self.goal.is_some()
    }

    pub(crate) fn go_to(&mut self, step: usize) {
        (self.is_playing, self.is_posing) = (false, false);
        self.seek(Goal::Step(step));
    }

    /// Goes on by one step, and draws nothing.
    pub(super) fn step_quietly(&mut self) {
        while let Some(lesson) = self
            .lesson
            .as_mut()
            .ok()
            .filter(|lesson| lesson.has_more() && lesson.last_step() <= self.step + 1)
        {
            lesson.advance();
        }
        self.step = self.last_step().min(self.step + 1);
    }

    /// Like [`Self::go_by`], with a question before each step.
    pub(super) fn step_asking(&mut self, by: isize) {
        if by > 0 && !self.is_posing && self.step < self.last_step() {
            self.is_posing = true;
            return self.pin(None);
        }
        self.go_by(if self.is_posing { by.max(0) } else { by });
    }

    pub(crate) fn go_by(&mut self, steps: isize) {
        self.go_to(self.step.saturating_add_signed(steps));
    }

    pub(crate) fn pause(&mut self) {
        (self.is_playing, self.goal) = (false, None);
    }

    pub(crate) fn toggle(&mut self) {
        if self.is_running() {
            return self.pause();
        }
        self.go_to(if self.is_at_end() { 0 } else { self.step + 1 });
        self.is_playing = !self.is_at_end();
    }

    /// Explains what a person points at, in place of the step.
    pub(crate) fn look_at(&mut self, focus: Option<Target>) {
        if std::mem::replace(&mut self.focus, focus) != focus {
            self.draw();
        }
    }

    pub(crate) fn pin(&mut self, target: Option<Target>) {
        (self.pinned, self.focus) = (target, None);
        self.draw();
    }

    pub(crate) fn choose(&mut self, target: Target) -> Option<Effect> {
        if self.practice.as_ref().is_some_and(|practice| practice.question.is_some()) {
            self.practise(|practice| {
                practice.typed = practice
                    .question
                    .as_ref()
                    .map(|question| question.toggled(&practice.typed, target))
                    .unwrap_or_default();
                practice.mistake = None;
            });
            return None;
        }
        self.pin(Some(target).filter(|_| self.pinned != Some(target)));
        self.lesson.as_ref().ok()?.choose(self.step, target)
    }

    pub(super) fn result(&self) -> Option<Document> {
        self.lesson.as_ref().ok()?.result()
    }

    pub(super) fn next_tick(&self, delay: u32) -> Option<Tick> {
        self.goal.map(|_| Tick::Seek).or(self.is_playing.then_some(Tick::Play { step: self.step, delay }))
    }

    pub(super) fn tick(&mut self) {
        self.seek(self.goal.unwrap_or(Goal::Step(self.step + 1)));
        self.is_playing &= !self.is_at_end();
    }

    fn seek(&mut self, goal: Goal) {
        if let Ok(lesson) = &mut self.lesson {
            let is_short = |lesson: &dyn Lesson| {
                lesson.has_more()
                    && match goal {
                        Goal::Step(step) => lesson.last_step() <= step,
                        Goal::Progress(progress) => lesson.progress(lesson.last_step()) <= progress,
                    }
            };
            let deadline = now() + SLICE;
            while is_short(lesson.as_ref()) && now() < deadline {
                lesson.advance();
            }
            self.goal = is_short(lesson.as_ref()).then_some(goal);
            self.step = match goal {
                Goal::Step(step) => step.min(lesson.last_step()),
                Goal::Progress(progress) => lesson.step_at(progress),
            };
        }
        self.pin(None);
    }

    fn draw(&mut self) {
        let asked = self.practice.as_ref().and_then(|practice| {
            Some((practice.question.as_ref()?, practice.typed.as_str(), practice.mistake.as_ref()))
        });
        let frame = |lesson: &dyn Lesson| match asked {
            Some(_) => pose(lesson, self.step, asked, self.subject.lang),
            None if self.is_posing => pose(lesson, self.step + 1, None, self.subject.lang),
            None => lesson.frame(self.step, self.focus.or(self.pinned)),
        };
        self.frame = self.lesson.as_deref().map(|lesson| frame(lesson).into()).map_err(Rich::clone);
    }
}
