//! The worker's end: a lesson of its own, which it brings to wherever the page wishes; a class to mark; or an errand.

use super::parcel::Packer;
use super::protocol::{Answer, Call, Reply, Report, Request, Wish};
use super::{Packed, Posting, language_of};
use crate::gradebook::begin;
use finita_core::Budget;
use finita_document::{Document, Limit, Link};
use finita_gradebook::{Book, Run};
use finita_lesson::{Lesson, Stage};
use finita_notebook::Notebook;
use finita_text::{Lang, Rich};

/// A reply holds about this many cells of a book, which the page reads in 20 ms or so.
const CELLS_AT_ONCE: usize = 1000;

pub struct Server {
    budget: Budget,
    /// `None` until the lesson is open, and for good if it is refused.
    open: Option<Open>,
    marking: Option<Marking>,
}

enum Marking {
    Running(Box<Run>),
    /// What has not been sent yet.
    Sending(Book),
}

impl Marking {
    /// Goes on for a while. Gives what to say, and what is then left to do.
    fn work(self, mut has_time: impl FnMut() -> bool) -> (Reply, Option<Self>) {
        match self {
            Self::Running(mut run) => {
                while run.step() && has_time() {}
                match run.progress() {
                    (done, total) if done < total => (Reply::Marking(done, total), Some(Self::Running(run))),
                    _ => Self::Sending(run.finish()).work(has_time),
                }
            }
            Self::Sending(mut book) => {
                let count = CELLS_AT_ONCE.div_ceil(book.columns.len().max(1));
                if book.students.len() <= count {
                    return (Reply::Marked(Ok(book.into())), None);
                }
                (Reply::Students(book.students.drain(..count).collect()), Some(Self::Sending(book)))
            }
        }
    }
}

struct Open {
    lesson: Box<dyn Lesson>,
    lang: Lang,
    stage: Stage,
    packer: Packer,
    /// The wish that has not been met yet.
    wish: Option<Wish>,
}

impl Server {
    pub fn new(budget: Budget) -> Self {
        Self { budget, open: None, marking: None }
    }

    /// Takes a request. A wish for a frame is only noted, and [`Self::work`] meets it.
    pub fn receive(&mut self, Request(call): Request) -> Option<Reply> {
        match call {
            Call::Open(posting) => self.open(posting).err(),
            Call::Run(errand) => {
                let outcome = errand.open().map(|errand| Packed::new(&errand.run()));
                Some(outcome.map_or(Reply::Failed, |outcome| Answer::Done(outcome).into()))
            }
            Call::Show(wish) => {
                self.open.as_mut()?.wish = Some(*wish);
                None
            }
            Call::Choose { step, target } => {
                let lesson = &self.open.as_ref()?.lesson;
                let action = (step <= lesson.last_step()).then(|| lesson.choose(step, target))??;
                Some(Answer::Chosen { step, action }.into())
            }
            Call::Grade { notebook, link, uploads } => {
                let notebook = Notebook::read(&notebook, language_of(&Link::parse(&link)));
                begin(&notebook, uploads)
                    .map(|run| self.marking = Some(Marking::Running(run.into())))
                    .err()
                    .map(|cause| Reply::Marked(Err(cause)))
            }
            Call::Result => Some(Answer::Made(self.open.as_ref()?.result()).into()),
        }
    }

    fn open(&mut self, posting: Posting) -> Result<(), Reply> {
        let (view, subject) = posting.open().ok_or(Reply::Failed)?;
        let lesson = view.open(&subject, self.budget).map_err(Answer::Refused)?;
        self.open = Some(Open {
            lesson,
            lang: subject.lang,
            stage: Stage::new(subject.lang),
            packer: Packer::default(),
            wish: None,
        });
        Ok(())
    }

    /// Whether [`Self::work`] has something to do.
    pub fn is_busy(&self) -> bool {
        self.marking.is_some() || self.open.as_ref().is_some_and(|open| open.wish.is_some())
    }

    /// Works on the latest wish for as long as there is time, and shows how far that got.
    pub fn work(&mut self, has_time: impl FnMut() -> bool) -> Option<Reply> {
        if let Some(marking) = self.marking.take() {
            let (reply, rest) = marking.work(has_time);
            self.marking = rest;
            return Some(reply);
        }
        let Open { lesson, lang, stage, packer, wish: unmet } = self.open.as_mut()?;
        let wish = unmet.take()?;
        let position = wish.goal.approach(lesson.as_mut(), has_time);
        let has_arrived = !wish.goal.is_beyond(lesson.as_ref());
        let frame = wish.sight.frame(lesson.as_ref(), position.step, *lang);
        let staging = stage.set(lesson.as_ref(), &frame, wish.sight.occasion(), &wish.brief);
        let parcel = packer.pack(staging, &wish.in_view).into();
        let report = Report { serial: wish.serial, position, has_arrived };
        *unmet = (!has_arrived).then_some(wish);
        Some(Answer::Shown(report, parcel).into())
    }
}

impl Open {
    fn result(&self) -> Result<Option<Packed<Document>>, Rich> {
        let Some(result) = self.lesson.result() else { return Ok(None) };
        Limit::States.check(result.states.len()).map_err(|problem| self.lang.error(&problem.into()))?;
        Ok(Some(Packed::new(&result)))
    }
}
