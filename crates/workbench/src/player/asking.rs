//! The player in practice, where right answers move it on.

use super::{Activity, Player, Practice, Site};
use crate::seek::Goal;
use finita_lesson::Change;

impl Player {
    /// Asks for the steps after the one on screen, or for all of them from either end.
    pub(crate) fn begin_practice(&mut self, own_pace: Option<Change>) {
        self.stop_practice();
        self.settle_here();
        let first = if self.step() == 0 || self.is_at_end() { 0 } else { self.step() + 1 };
        self.goal = Some(Goal::Step(first));
        let mut practice = Practice::default();
        practice.own_pace = own_pace;
        self.resume_practice(practice);
    }

    /// Goes on to the first question at or after the practice's own. A lesson that cannot be given has none.
    pub(crate) fn resume_practice(&mut self, mut practice: Practice) {
        self.settle_here();
        let Site::Page(lesson, _) = &mut self.site else { return };
        loop {
            let mut coming =
                lesson.questions(self.position.step).into_iter().enumerate().skip(practice.index);
            let next = coming.find(|(_, question)| practice.needs(question));
            practice.index = next.as_ref().map_or(practice.index, |(index, _)| *index);
            practice.question = next.map(|(_, question)| question);
            if practice.question.is_some()
                || self.position.is_end()
                || lesson.ends_practice(self.position.step)
            {
                break;
            }
            practice.index = 0;
            self.position = Goal::Step(self.position.step + 1).reach(lesson.as_mut());
        }
        self.activity = Activity::Practising(practice.into());
        self.pin(None);
    }

    /// Takes the lesson back from any worker, and goes all the way to the goal.
    fn settle_here(&mut self) {
        self.come_home();
        if let (Site::Page(lesson, _), Some(goal)) = (&mut self.site, self.goal.take()) {
            self.position = goal.reach(lesson.as_mut());
        }
    }

    /// Changes the practice, if there is one.
    pub(crate) fn practise(&mut self, change: impl FnOnce(&mut Practice)) {
        if let Activity::Practising(practice) = &mut self.activity {
            change(practice);
            self.pin(None);
        }
    }

    pub(crate) fn answer(&mut self, answer: &str) {
        if let Some(mut practice) = self.take_practice() {
            practice.check(answer, self.subject.lang);
            self.resume_practice(practice);
        }
    }

    /// Gives the change that puts the person's own pace back, if practice had another.
    pub(crate) fn stop_practice(&mut self) -> Option<Change> {
        let practice = self.take_practice()?;
        // The step that was being asked for is still to come.
        let step = if practice.question().is_some() { self.step().saturating_sub(1) } else { self.step() };
        self.seek(Goal::Step(step));
        practice.own_pace
    }

    fn take_practice(&mut self) -> Option<Practice> {
        match std::mem::replace(&mut self.activity, Activity::Watching) {
            Activity::Practising(practice) => Some(*practice),
            other => {
                self.activity = other;
                None
            }
        }
    }
}
