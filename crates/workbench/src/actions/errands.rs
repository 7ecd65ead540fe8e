//! Sending an errand to its worker, and taking what comes back. There is one at a time, and a later one takes its place.

use crate::errand::{Errand, Outcome, Prepared, Source};
use crate::worker::{Answer, Call, Packed, Request};
use crate::{
    Editing, Effect, ExportRequest, Happening, HistoryEntry, Job, Message, Place, Reply, Thread, Viewing,
    Workbench,
};
use finita_document::Document;
use finita_editor::Event;
use std::rc::Rc;

/// What is to be done with an errand's outcome.
pub(crate) enum Purpose {
    Visit(Source, Place),
    /// The id of a document of the library.
    Reopen(Source, String),
    Open {
        name: String,
        bytes: Vec<u8>,
    },
    /// The drawing as it was, which must not have changed.
    Tidy(Rc<Document>),
    /// The text pane holds a text that the drawing has yet to follow.
    Type,
    /// With the file's title.
    Export(ExportRequest, String),
}

pub(crate) struct Underway {
    job: Job,
    /// Until its worker listens.
    unsent: Option<Errand>,
    purpose: Purpose,
}

/// A source that a worker has been to, for as long as it is being opened.
pub(crate) struct Fetched {
    source: Source,
    prepared: Option<Prepared>,
}

/// What the page reads.
impl Workbench {
    /// What a worker is doing for the person, if anything.
    pub fn errand(&self) -> Option<&'static str> {
        Some(match self.errand.as_ref()?.purpose {
            Purpose::Visit(..) | Purpose::Reopen(..) | Purpose::Open { .. } => self.lang.errand_opening(),
            Purpose::Tidy(_) => self.lang.errand_tidying(),
            Purpose::Export(..) => self.lang.errand_exporting(),
            // It takes under a second, and there is nothing to cancel.
            Purpose::Type => return None,
        })
    }

    /// Whether the address is of a document that is still being read, and not of what the workbench holds.
    pub fn is_arriving(&self) -> bool {
        matches!(self.errand, Some(Underway { purpose: Purpose::Visit(..), .. }))
    }
}

impl Workbench {
    pub(crate) fn send_on(&mut self, errand: Errand, purpose: Purpose) {
        let job = self.outside.latest_job.next();
        self.outside.latest_job = job;
        self.errand = Some(Underway { job, unsent: Some(errand), purpose });
        self.effects.push(Effect::StartWorker(Thread::Errand, job));
    }

    pub(crate) fn is_errands_job(&self, job: Job) -> bool {
        self.errand.as_ref().is_some_and(|underway| underway.job == job)
    }

    fn end_errand(&mut self) -> Option<Purpose> {
        let purpose = self.errand.take()?.purpose;
        self.effects.push(Effect::StopWorker(Thread::Errand));
        Some(purpose)
    }

    /// A link that was being read stays in the history, and a typed text is drawn here.
    pub(crate) fn cancel_errand(&mut self) {
        match self.end_errand() {
            Some(Purpose::Visit(..)) => self.history_entry = HistoryEntry::New,
            Some(Purpose::Type) => self.edited().follow_held_text(None),
            _ => {}
        }
    }

    /// The person has turned to something else, from which a document that comes late must not take them.
    pub(crate) fn forget_opening(&mut self) {
        if !matches!(self.errand, Some(Underway { purpose: Purpose::Export(..), .. })) {
            self.cancel_errand();
        }
    }

    /// Sends a source that is slow to open to a worker, unless it has just come from there; and tells whether it did.
    pub(crate) fn defers(&mut self, source: Option<Source>, purpose: impl FnOnce(Source) -> Purpose) -> bool {
        let Some(source) = source.filter(|source| self.fetched.is_none() && source.is_slow()) else {
            return false;
        };
        self.send_on(Errand::Prepare(source.clone()), purpose(source));
        true
    }

    /// A large automaton that is pasted into the text pane is drawn by a worker, if that is free.
    pub(crate) fn type_text(&mut self, text: String) {
        if self.is_text_held() {
            self.end_errand();
        }
        if self.errand.is_none() && self.edited().holds_text(&text) {
            self.send_on(Errand::Prepare(Source::Typed { text, is_loose: false }), Purpose::Type);
        } else {
            self.edited().type_text(&text);
        }
    }

    fn is_text_held(&self) -> bool {
        matches!(self.errand, Some(Underway { purpose: Purpose::Type, .. }))
    }

    /// Whatever might use the drawing, or save it, must find it as the text has it.
    pub(crate) fn follow_held_text_before(&mut self, message: &Message) {
        let can_wait = matches!(
            message,
            Message::Happen(Happening::Worker(..) | Happening::Stored(_) | Happening::Timer)
                | Message::Edit(
                    Editing::TypeText(_)
                        | Editing::LeaveText
                        | Editing::Resize(_)
                        | Editing::Pointer(Event::Move(_) | Event::Leave)
                )
                | Message::View(Viewing::Resize(_))
        );
        if self.is_text_held() && !can_wait {
            self.cancel_errand();
        }
    }

    /// What a worker has made of this very source.
    pub(crate) fn take_prepared(&mut self, source: impl FnOnce() -> Option<Source>) -> Option<Prepared> {
        let fetched = self.fetched.as_mut()?;
        fetched.prepared.take_if(|_| source().as_ref() == Some(&fetched.source))
    }

    pub(crate) fn take_errands_reply(&mut self, reply: Reply) {
        let unsent = self.errand.as_mut().and_then(|underway| underway.unsent.take());
        let outcome = match (reply, unsent) {
            (Reply::Ready, Some(errand)) => {
                let request = Request(Call::Run(Packed::new(&errand)));
                return self.effects.push(Effect::Post(Thread::Errand, request));
            }
            // The browser allows no worker.
            (_, Some(errand)) => Some(errand.run()),
            (Reply::Served(served), None) => match *served.0 {
                Answer::Done(outcome) => outcome.open(),
                _ => None,
            },
            (_, None) => None,
        };
        match (self.end_errand(), outcome) {
            (Some(purpose), Some(outcome)) => self.conclude(purpose, outcome),
            (Some(Purpose::Type), None) => self.edited().follow_held_text(None),
            _ => {
                self.history_entry = HistoryEntry::New;
                self.fail(self.lang.errand_failed());
            }
        }
    }

    fn conclude(&mut self, purpose: Purpose, outcome: Outcome) {
        match (purpose, outcome) {
            (Purpose::Visit(source, place), Outcome::Prepared(prepared)) => {
                self.fetched = Some(Fetched { source, prepared });
                self.arrive_at(place);
            }
            (Purpose::Reopen(source, id), Outcome::Prepared(prepared)) => {
                self.fetched = Some(Fetched { source, prepared });
                self.reopen(&id);
            }
            (Purpose::Open { name, bytes }, Outcome::Read(reading)) => {
                self.take_reading(name, bytes, reading)
            }
            (Purpose::Tidy(before), Outcome::Tidied(drawn)) => {
                let editor = &mut self.edited().editor;
                if Rc::ptr_eq(&before, editor.document()) && !editor.is_busy() {
                    editor.take_drawn(drawn);
                }
            }
            (Purpose::Type, Outcome::Prepared(prepared)) => {
                self.edited().follow_held_text(prepared.map(|prepared| prepared.drawn))
            }
            (Purpose::Export(request, title), Outcome::Exported(made)) => {
                self.deliver(&request, &title, made);
                self.keep_late_copy();
            }
            _ => self.fail(self.lang.errand_failed()),
        }
        self.fetched = None;
    }
}
