//! What the page and a worker say to each other.

use super::parcel::{Parcel, RowsInView};
use super::{Packed, Posting};
use crate::errand::{Errand, Outcome};
use crate::gradebook::Upload;
use crate::seek::{Goal, Position, Sight};
use finita_document::Document;
use finita_gradebook::{Book, Student};
use finita_lesson::stage::Brief;
use finita_lesson::{Action, Target};
use finita_text::Rich;
use serde::{Deserialize, Serialize};

/// Tells a worker from those before it, whose replies may still be on their way.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Job(u32);

impl Job {
    pub(crate) fn next(self) -> Self {
        Self(self.0.wrapping_add(1))
    }
}

/// Each of these has a worker of its own, so that neither waits for the other or is ended with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Thread {
    /// A lesson, or a gradebook.
    Lesson,
    Errand,
}

/// From the page to a worker, which passes it to [`Server::receive`](super::Server::receive).
#[derive(Serialize, Deserialize)]
pub struct Request(pub(crate) Call);

#[derive(Serialize, Deserialize)]
pub(crate) enum Call {
    Open(Posting),
    Show(Box<Wish>),
    /// Asks what a click does.
    Choose {
        step: usize,
        target: Target,
    },
    /// Asks for the automaton that the construction makes.
    Result,
    /// Asks for the gradebook of a notebook. The link has the language and the notation.
    Grade {
        notebook: String,
        link: String,
        uploads: Vec<Upload>,
    },
    Run(Packed<Errand>),
}

/// What the page wants to show.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Wish {
    /// Counts wishes, so that an answer to an earlier one is known.
    pub(crate) serial: u32,
    pub(crate) goal: Goal,
    pub(crate) sight: Sight,
    pub(crate) brief: Brief,
    pub(crate) in_view: RowsInView,
}

/// From a worker to the page.
#[derive(Serialize, Deserialize)]
pub enum Reply {
    /// The worker has started, and listens.
    Ready,
    /// How many states have been made so far.
    Count(usize),
    Served(Served),
    /// So many files are marked, of so many.
    Marking(usize, usize),
    /// The next students of a book that is too long for the page to take in at once.
    Students(Vec<Student>),
    /// The book, without the students that went before it.
    Marked(Result<Box<Book>, Rich>),
    /// The worker could not start, or has died.
    Failed,
}

/// What a [`Server`](super::Server) has to say.
#[derive(Serialize, Deserialize)]
pub struct Served(pub(crate) Box<Answer>);

#[derive(Serialize, Deserialize)]
pub(crate) enum Answer {
    /// Why the lesson cannot be given.
    Refused(Rich),
    Shown(Report, Box<Parcel>),
    Chosen {
        step: usize,
        action: Action,
    },
    /// The result, if there is one; or why it cannot be opened.
    Made(Result<Option<Packed<Document>>, Rich>),
    Done(Packed<Outcome>),
}

/// How far the worker has come with a wish.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Report {
    pub(crate) serial: u32,
    pub(crate) position: Position,
    pub(crate) has_arrived: bool,
}

impl From<Answer> for Reply {
    fn from(answer: Answer) -> Self {
        Self::Served(Served(answer.into()))
    }
}
