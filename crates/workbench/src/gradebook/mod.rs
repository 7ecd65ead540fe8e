//! The gradebook of the open notebook: its files, how far marking is, and the book once all is marked.

mod job;
mod mistake;
mod review;

pub(crate) use job::{Upload, begin};
pub use mistake::Mistake;
pub use review::Review;

use finita_gradebook::{Book, Run, Student};
use finita_text::Rich;
use std::rc::Rc;

/// A book is there only when it is whole.
#[derive(Default)]
pub enum Stage {
    #[default]
    Empty,
    /// The browser is reading files: so many of so many.
    Reading(usize, usize),
    /// So many files are marked, of so many; the second is 0 until they have been counted.
    Marking(usize, usize),
    Marked(Rc<Book>),
}

/// Where the marking runs.
#[derive(Default)]
pub(crate) enum Site {
    #[default]
    Nowhere,
    /// A worker is to be started.
    Wanted,
    Starting,
    /// It listens, and is to be given the files.
    Listening,
    /// With the students that it has sent so far.
    Worker(Vec<Student>),
    /// No worker could be had.
    Page(Box<Run>),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Sheet {
    #[default]
    Marks,
    Mistakes,
    Warnings,
}

#[derive(Default)]
pub struct Gradebook {
    pub(crate) stage: Stage,
    pub(crate) site: Site,
    pub(crate) sheet: Sheet,
    /// All the files so far. A later one is marked together with them.
    pub(crate) uploads: Vec<Upload>,
    /// What there was before the files that are being marked came, for Cancel.
    pub(crate) earlier: Option<(Rc<Book>, Vec<Upload>)>,
    /// The notebook's text when the book was made.
    pub(crate) text: Rc<str>,
    pub(crate) failure: Option<Rich>,
}

impl Gradebook {
    pub fn stage(&self) -> &Stage {
        &self.stage
    }

    pub fn sheet(&self) -> Sheet {
        self.sheet
    }

    /// Why the last files were not marked.
    pub fn failure(&self) -> Option<&Rich> {
        self.failure.as_ref()
    }

    pub fn book(&self) -> Option<&Rc<Book>> {
        if let Stage::Marked(book) = &self.stage { Some(book) } else { None }
    }

    pub(crate) fn is_in_worker(&self) -> bool {
        !matches!(self.site, Site::Nowhere | Site::Page(_))
    }

    /// Puts the book aside, while more files come.
    pub(crate) fn set_aside(&mut self) {
        if let Stage::Marked(book) = std::mem::take(&mut self.stage) {
            self.earlier = Some((book, self.uploads.clone()));
        }
        self.failure = None;
    }

    /// Back to what there was before the latest files.
    pub(crate) fn give_up(&mut self, failure: Option<Rich>) {
        if self.book().is_none() {
            (self.stage, self.uploads) =
                self.earlier.take().map(|(book, uploads)| (Stage::Marked(book), uploads)).unwrap_or_default();
            (self.site, self.failure) = (Site::Nowhere, failure);
        }
    }
}
