//! The one player, for every lesson.
//!
//! Its state is three enums: where the lesson runs ([`Site`]), what the player is doing ([`Activity`]), and where
//! it is going ([`Goal`](crate::seek::Goal)).

mod asking;
mod delegating;
mod moving;
mod practice;
mod remote;
mod speed;

pub(crate) use delegating::{Destination, News};
pub(crate) use moving::Direction;
pub use practice::Practice;
pub use speed::Speed;

use crate::seek::{Goal, Position, Sight};
use crate::worker::Posting;
use finita_core::Budget;
use finita_lesson::stage::{Brief, Occasion, Staging};
use finita_lesson::{Control, Cost, Lesson, Page, Settings, Spotlight, Stage, Subject, Target, View, ask};
use finita_text::Rich;
use remote::Remote;
use std::rc::Rc;

/// What any work on the page's own thread may create.
pub(crate) fn page_budget() -> Budget {
    Budget::states(100_000).with_bytes(200_000_000)
}

/// Where the lesson runs.
enum Site {
    Page(Box<dyn Lesson>, LongWork),
    Worker(Box<Remote>),
    /// It cannot be given, for this reason.
    Refused(Rich),
    /// Its worker was cancelled, or failed.
    Abandoned(&'static str),
}

/// What becomes of a lesson on the page that has to be worked out further.
#[derive(Clone, Copy, PartialEq)]
enum LongWork {
    GoesToWorker,
    /// No worker could be had, or practice needs the lesson at hand.
    StaysHere,
}

/// What the player is doing.
enum Activity {
    Watching,
    Playing,
    /// The next step is on screen as a question to the class.
    Posing,
    Practising(Box<Practice>),
}

/// What there is to put on screen.
pub enum Showing<'a> {
    Frame(&'a Rc<Staging>),
    /// A worker is at it, and has made this many states.
    Waiting(usize),
    Refusal(&'a Rich),
    /// Why its worker has ended. The lesson can be started again.
    Abandoned(&'static str),
}

pub struct Player {
    view: View,
    subject: Subject,
    controls: Vec<Control>,
    site: Site,
    activity: Activity,
    position: Position,
    /// Where it is going, until it is there.
    goal: Option<Goal>,
    hovered: Option<Target>,
    /// What was clicked, which stays explained until the next step.
    pinned: Option<Target>,
    /// What is lit on the automata that a question gives.
    spotlight: Spotlight,
    /// It arranges the lesson while that is on the page. A worker has its own.
    stage: Stage,
    /// The frame on screen, and what it was arranged for. `None` until there has been one.
    staging: Option<Rc<Staging>>,
    brief: Option<Brief>,
    /// Whether the frame no longer shows all of the above. [`Self::present`] mends that, once for each message.
    is_stale: bool,
}

/// Opening.
impl Player {
    pub(crate) fn new(view: View, subject: Subject, goal: Goal) -> Self {
        let controls = view.controls(&subject);
        let site = match view.cost(&subject) {
            Cost::Light => on_page(view, &subject, LongWork::GoesToWorker),
            Cost::Heavy => Site::Worker(Remote::new(view, &subject, &controls).into()),
        };
        let mut player = Self {
            view,
            stage: Stage::new(subject.lang),
            subject,
            controls,
            site,
            activity: Activity::Watching,
            position: Position::UNKNOWN,
            goal: None,
            hovered: None,
            pinned: None,
            spotlight: Spotlight::default(),
            staging: None,
            brief: None,
            is_stale: true,
        };
        player.seek(goal);
        player
    }

    /// Whether its lesson is about this very subject, settings aside.
    pub(crate) fn is_about(&self, subject: &Subject) -> bool {
        let own = &self.subject;
        Rc::ptr_eq(&own.document, &subject.document)
            && Rc::ptr_eq(&own.scene, &subject.scene)
            && (own.lang, own.situation) == (subject.lang, subject.situation)
    }

    /// Follows a change of document or language. It stays at the same step, or at an end that is at hand.
    pub(crate) fn follow_subject(&mut self, subject: Subject) {
        let was_at_end = self.step() > 0 && self.is_at_end();
        // In another language it is still the same cell.
        let pinned = self.pinned.filter(|_| subject.lang != self.subject.lang);
        let activity = std::mem::replace(&mut self.activity, Activity::Watching);
        self.replace(subject, self.goal.unwrap_or(Goal::Step(self.step())));
        if was_at_end && !self.has_more() {
            self.seek(Goal::End);
        }
        if let Activity::Practising(practice) = activity {
            self.resume_practice(*practice);
        }
        self.pin(pinned);
    }

    /// Follows a change of settings: to the same place in the work, or else to the start.
    pub(crate) fn follow_settings(&mut self, subject: Subject, keeps_place: bool) {
        let goal = match self.goal {
            _ if !keeps_place => Goal::Step(0),
            _ if self.is_bound_for_end() => Goal::End,
            Some(goal) if self.staging.is_none() => goal,
            _ => Goal::Progress(self.position.progress),
        };
        self.replace(subject, goal);
    }

    fn replace(&mut self, subject: Subject, goal: Goal) {
        *self = Self::new(self.view, subject, goal);
    }

    /// What opens the lesson once more.
    pub(crate) fn posting(&self) -> Posting {
        Posting::new(self.view, &self.subject, &self.controls)
    }
}

fn on_page(view: View, subject: &Subject, long_work: LongWork) -> Site {
    match view.open(subject, page_budget()) {
        Ok(lesson) => Site::Page(lesson, long_work),
        Err(reason) => Site::Refused(reason),
    }
}

/// What the page reads.
impl Player {
    pub fn view(&self) -> View {
        self.view
    }

    pub fn page(&self) -> Page {
        Page::of(&self.subject.settings)
    }

    pub fn settings(&self) -> &Settings {
        &self.subject.settings
    }

    /// The pane that its frame shows alone, if any.
    pub fn enlarged(&self) -> Option<usize> {
        self.brief?.wishes.enlarged
    }

    pub fn controls(&self) -> &[Control] {
        &self.controls
    }

    pub fn step(&self) -> usize {
        self.position.step
    }

    /// The last step that is known so far.
    pub fn last_step(&self) -> usize {
        self.position.last_step
    }

    pub fn has_more(&self) -> bool {
        self.position.has_more
    }

    pub fn is_at_end(&self) -> bool {
        self.position.is_end()
    }

    /// Whether it is moving by itself, so that Pause would stop it.
    pub fn is_running(&self) -> bool {
        matches!(self.activity, Activity::Playing) || self.goal.is_some()
    }

    /// Whether its tables have only the rows near the view, and so need to hear where that is.
    pub fn is_in_worker(&self) -> bool {
        matches!(self.site, Site::Worker(_))
    }

    pub fn practice(&self) -> Option<&Practice> {
        match &self.activity {
            Activity::Practising(practice) => Some(practice),
            _ => None,
        }
    }

    pub fn showing(&self) -> Showing<'_> {
        match (&self.site, &self.staging) {
            (Site::Refused(reason), _) => Showing::Refusal(reason),
            (Site::Abandoned(reason), _) => Showing::Abandoned(reason),
            (Site::Worker(remote), frame) if frame.is_none() || remote.awaited.is_some() => {
                Showing::Waiting(remote.count)
            }
            (_, Some(frame)) => Showing::Frame(frame),
            (_, None) => Showing::Waiting(0),
        }
    }

    /// The frame on screen, if there is one.
    pub fn staging(&self) -> Option<&Rc<Staging>> {
        match self.showing() {
            Showing::Frame(frame) => Some(frame),
            _ => None,
        }
    }
}

/// Showing.
impl Player {
    pub(crate) fn pinned(&self) -> Option<Target> {
        self.pinned
    }

    /// Explains what a person points at, in place of the step.
    pub(crate) fn look_at(&mut self, target: Option<Target>) {
        self.is_stale |= std::mem::replace(&mut self.hovered, target) != target;
    }

    pub(crate) fn pin(&mut self, target: Option<Target>) {
        self.pinned = target;
        self.hovered = None;
        self.is_stale = true;
    }

    pub(crate) fn light(&mut self, spotlight: Spotlight) {
        self.is_stale |= self.spotlight != spotlight;
        self.spotlight = spotlight;
    }

    pub(crate) fn is_presented_for(&self, brief: &Brief) -> bool {
        !self.is_stale && self.brief == Some(*brief)
    }

    pub(crate) fn is_abandoned(&self) -> bool {
        matches!(self.site, Site::Abandoned(_))
    }

    /// Makes the frame anew, or asks the worker for it, if anything has changed.
    pub(crate) fn present(&mut self, brief: Brief) {
        let is_rebriefed = self.brief.replace(brief) != Some(brief);
        if !std::mem::take(&mut self.is_stale) && !is_rebriefed {
            return;
        }
        let step = self.position.step;
        let lang = self.subject.lang;
        let (sight, practice) = match &self.activity {
            Activity::Posing => (Sight::NextPosed, None),
            Activity::Practising(practice) => (self.sight(), Some(practice)),
            Activity::Watching | Activity::Playing => (self.sight(), None),
        };
        match &mut self.site {
            Site::Page(lesson, _) => {
                let (mut frame, occasion) = match practice.and_then(|practice| practice.attempt()) {
                    Some(attempt) => (ask(lesson.as_ref(), step, attempt), Occasion::Question),
                    None => (sight.frame(lesson.as_ref(), step, lang), sight.occasion()),
                };
                if let Some(practice) = practice {
                    frame.outcome = practice.feedback(lang);
                }
                if self.spotlight != Spotlight::default() {
                    self.spotlight.paint(&mut frame);
                }
                self.staging = Some(self.stage.set(lesson.as_ref(), &frame, occasion, &brief).into());
            }
            Site::Worker(remote) => remote.wish(self.goal.unwrap_or(Goal::Step(step)), sight, brief),
            Site::Refused(_) | Site::Abandoned(_) => self.staging = None,
        }
    }

    fn sight(&self) -> Sight {
        self.hovered.map_or(Sight::Step(self.pinned), Sight::Pointed)
    }
}
