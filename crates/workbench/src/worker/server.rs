//! The worker's end: a lesson of its own, which it brings to wherever the page wishes; a class to mark; or an errand.

use super::parcel::Packer;
use super::protocol::{Answer, Call, Reply, Report, Request, Wish};
use super::{Packed, Posting, language_of};
use crate::gradebook::begin;
use finita_core::Budget;
use finita_document::{Document, Limit, Link};
use finita_gradebook::Run;
use finita_lesson::{Lesson, Stage};
use finita_notebook::Notebook;
use finita_text::{Lang, Rich};

pub struct Server {
    budget: Budget,
    /// `None` until the lesson is open, and for good if it is refused.
    open: Option<Open>,
    marking: Option<Run>,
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
                    .map(|run| self.marking = Some(run))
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
    pub fn work(&mut self, mut has_time: impl FnMut() -> bool) -> Option<Reply> {
        if let Some(mut run) = self.marking.take() {
            while run.step() && has_time() {}
            let (done, total) = run.progress();
            if done == total {
                return Some(Reply::Marked(Ok(run.finish().into())));
            }
            self.marking = Some(run);
            return Some(Reply::Marking(done, total));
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
