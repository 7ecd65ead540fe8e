//! What a lesson answers at once on the page, and later from a worker.

use super::remote::Remote;
use super::{Activity, LongWork, Player, Site, on_page};
use crate::Screen;
use crate::seek::Goal;
use crate::worker::{Answer, Call, Packed, Reply};
use finita_document::Document;
use finita_lesson::{Action, Target};
use finita_text::Rich;

/// What a lesson's result is wanted for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Destination {
    /// To be the open document, on this screen.
    Screen(Screen),
    /// To answer the exercise that the work began in.
    Answer,
}

/// What a lesson has for the workbench.
pub(crate) enum News {
    Action(Action),
    /// Its result, if it has one, and what that was wanted for.
    Result(Result<Option<Box<Document>>, Rich>, Destination),
}

impl Player {
    pub(crate) fn remote(&mut self) -> Option<&mut Remote> {
        match &mut self.site {
            Site::Worker(remote) => Some(remote),
            _ => None,
        }
    }

    /// A click: part of an answer in practice, and otherwise something to explain and perhaps to act on.
    pub(crate) fn choose(&mut self, target: Target) -> Option<News> {
        if self.practice().is_some_and(|practice| practice.question().is_some()) {
            self.practise(|practice| practice.click(target));
            return None;
        }
        self.pin((self.pinned != Some(target)).then_some(target));
        let step = self.step();
        match &mut self.site {
            Site::Page(lesson, _) => return lesson.choose(step, target).map(News::Action),
            Site::Worker(remote) => remote.call(Call::Choose { step, target }),
            Site::Refused(_) | Site::Abandoned(_) => {}
        }
        None
    }

    /// Asks for the lesson's result.
    pub(crate) fn ask_for_result(&mut self, destination: Destination) -> Option<News> {
        let result = match &mut self.site {
            Site::Page(lesson, _) => lesson.result(),
            Site::Worker(remote) => {
                if remote.awaited.replace(destination).is_none() {
                    remote.call(Call::Result);
                }
                return None;
            }
            Site::Refused(_) | Site::Abandoned(_) => None,
        };
        Some(News::Result(Ok(result.map(Box::new)), destination))
    }

    /// The person has turned to something else, so a result that is on its way must not take them from it.
    pub(crate) fn forget_result(&mut self) {
        if let Some(remote) = self.remote() {
            remote.awaited = None;
        }
    }

    pub(crate) fn view_row(&mut self, pane: usize, row: usize) {
        if let Some(remote) = self.remote() {
            remote.view_row(pane, row);
        }
    }

    pub(crate) fn cancel(&mut self) {
        if self.is_in_worker() {
            self.end_with(Site::Abandoned(self.subject.lang.work_cancelled()));
        }
    }

    fn end_with(&mut self, site: Site) {
        self.site = site;
        self.activity = Activity::Watching;
        self.seek(Goal::Step(0));
    }

    /// Opens here a lesson that is in a worker, or was to go to one.
    pub(super) fn come_home(&mut self) {
        if self.is_in_worker() {
            self.site = on_page(self.view, &self.subject, LongWork::StaysHere);
            let pinned = self.pinned;
            self.seek(self.goal.unwrap_or(Goal::Step(self.step())));
            self.pin(pinned);
        }
    }

    pub(crate) fn receive(&mut self, reply: Reply) -> Option<News> {
        let remote = self.remote()?;
        match reply {
            Reply::Ready => remote.listen(),
            Reply::Count(count) => remote.count = count,
            Reply::Marking(..) | Reply::Students(_) | Reply::Marked(_) => {}
            Reply::Served(served) => return self.take_answer(*served.0),
            Reply::Failed if remote.is_listening() => {
                self.end_with(Site::Abandoned(self.subject.lang.work_failed()))
            }
            Reply::Failed => {
                let awaited = remote.awaited;
                self.come_home();
                return self.ask_for_result(awaited?);
            }
        }
        None
    }

    fn take_answer(&mut self, answer: Answer) -> Option<News> {
        let Site::Worker(remote) = &mut self.site else { return None };
        match answer {
            Answer::Refused(reason) => {
                let awaited = remote.awaited;
                self.end_with(Site::Refused(reason));
                self.ask_for_result(awaited?)
            }
            Answer::Shown(report, parcel) => {
                // Every parcel is opened, since the next may count on its scenes.
                let staging = remote.packer.open(*parcel);
                if remote.is_latest(report.serial) {
                    self.staging = Some(staging.into());
                    self.come_to(report.position, report.has_arrived);
                }
                None
            }
            Answer::Chosen { step, action } => {
                (step == self.step() && self.goal.is_none()).then_some(News::Action(action))
            }
            Answer::Made(made) => {
                let result = made.map(|document| document.and_then(Packed::open).map(Box::new));
                Some(News::Result(result, remote.awaited.take()?))
            }
            Answer::Done(_) => None,
        }
    }
}
