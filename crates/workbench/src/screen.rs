//! What is on screen: the drawing or a lesson, and a dialog or a notice over it.

use crate::library::{Record, Shelved};
use crate::{Delivery, Mistake, Place, Review, Setter};
use finita_document::{Contents, Document};
use finita_lesson::View;
use finita_marking::{ExerciseForm, Grade};
use finita_text::{Lang, Rich};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Screen {
    Drawing,
    Lesson(View),
    Notebook,
}

impl Screen {
    /// The screen that `view=` names in a link.
    pub(crate) fn named(name: &str) -> Option<Self> {
        if name == Self::Drawing.name() { Some(Self::Drawing) } else { View::named(name).map(Self::Lesson) }
    }

    pub(crate) fn name(self) -> &'static str {
        self.view().map_or("draw", View::name)
    }

    pub fn view(self) -> Option<View> {
        match self {
            Self::Drawing | Self::Notebook => None,
            Self::Lesson(view) => Some(view),
        }
    }

    pub fn title(self, lang: Lang) -> &'static str {
        self.view().map_or(lang.view_draw(), |view| view.title(lang))
    }
}

/// What stands beside the canvas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Panel {
    Text,
    Table,
    Words,
}

/// Where a first visit is told what to do. It takes no height from the panes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Welcome {
    /// Beside the switch between the definition, the steps and the proof.
    Above,
    /// On a phone, until the person first does anything with the lesson.
    OverExplanation,
}

pub enum Dialog {
    Library(Vec<Shelved>),
    /// With the questions that are done, and all of them, for each of the course's worksheets that has been begun.
    Examples(Vec<Option<(usize, usize)>>),
    Help,
    /// How to install Finita where no button can.
    Install,
    Export,
    Exercise(ExerciseForm),
    Notation,
    Qr,
    Grades(Vec<Grade>),
    Found(Found),
    Outline,
    /// The id and the title of each notebook in the library.
    AddToNotebook(Vec<(String, String)>),
    Question(Box<Setter>),
    HandIn,
    Review(Box<Review>),
    Mistake(Box<Mistake>),
}

/// A file that holds several automata, from which to choose.
pub struct Found {
    pub name: String,
    pub contents: Contents,
    /// The documents as they would be kept, each with a title of its own.
    pub documents: Vec<Rc<Document>>,
    pub(crate) bytes: Vec<u8>,
}

pub struct Notice {
    pub is_error: bool,
    pub text: Rich,
    pub remedy: Option<Remedy>,
}

#[derive(Clone)]
pub enum Remedy {
    /// Downloads stored data that cannot be read.
    Download(Record),
    /// Brings back a deleted document. `stand_in` is the id of the empty drawing that took its place on screen.
    Undelete { id: String, record: Record, stand_in: Option<String> },
    /// Opens a notebook of the library at its end.
    OpenNotebook(String),
    /// Goes back to the place in a notebook that was left.
    Return(Place),
    /// Puts an export that is ready on the clipboard.
    Copy(Delivery),
}
