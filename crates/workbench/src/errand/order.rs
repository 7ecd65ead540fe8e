//! All that an export is made from.

use crate::player::page_budget;
use crate::seek::Goal;
use crate::worker::{Posting, language_of};
use finita_document::{Document, Link};
use finita_export::{Export, Format, Options, Publishing};
use finita_lesson::stage::Wishes;
use finita_lesson::{Lesson, Target};
use finita_notebook::{Edition, Notebook};
use finita_text::{Lang, Rich};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use std::rc::Rc;

/// A notice tells of this many faults in a notebook.
const MOST_TOLD: usize = 3;

#[derive(Serialize, Deserialize)]
pub(crate) enum Matter {
    Automaton(Rc<Document>),
    Step { lesson: Posting, step: usize, pinned: Option<Target> },
    Lesson { lesson: Posting, title: String },
    Notebook { text: Rc<str>, is_worked_key: bool },
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Order {
    pub(crate) matter: Matter,
    pub(crate) format: Format,
    /// A link with the language and the notation.
    pub(crate) manner: String,
    pub(crate) wishes: Wishes,
    pub(crate) fonts: Vec<(String, ByteBuf)>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Made {
    pub(crate) text: String,
    pub(crate) warning: Option<Rich>,
}

impl Order {
    pub(crate) fn fulfil(self) -> Result<Made, Rich> {
        let Self { matter, format, manner, wishes, fonts } = self;
        let lang = language_of(&Link::parse(&manner));
        let font = |name: &str| fonts.iter().find(|font| font.0 == name).map(|font| font.1.to_vec());
        let options = Options { lang, wishes, fonts: &font };
        let Export { text, warning } = match matter {
            Matter::Automaton(document) => format.automaton(&document, lang, &font)?,
            Matter::Step { lesson, step, pinned } => {
                let lesson = worked_out(lesson, format, step, lang)?;
                format.step(lesson.as_ref(), &lesson.frame(step, pinned), options)?
            }
            Matter::Lesson { lesson, title } => {
                format.lesson(worked_out(lesson, format, 0, lang)?.as_ref(), &title, options)
            }
            Matter::Notebook { text, is_worked_key } => {
                let notebook = Notebook::read(&text, lang);
                let edition = if is_worked_key { Edition::WorkedKey } else { Edition::Students };
                let mut publishing = Publishing::new(&notebook, edition, lang, &font, page_budget());
                let text = publishing.write(format);
                Export { text, warning: publishing.remarks.into_iter().take(MOST_TOLD).reduce(Rich::and) }
            }
        };
        Ok(Made { text, warning })
    }
}

/// A lesson to the extent that a format has room for, as far as a step.
fn worked_out(posting: Posting, format: Format, step: usize, lang: Lang) -> Result<Box<dyn Lesson>, Rich> {
    let (view, subject) = posting.open().ok_or(lang.work_failed())?;
    let mut lesson = view.open(&subject.to_extent(format.extent()), page_budget())?;
    if Goal::Step(step).reach(lesson.as_mut()).step < step {
        return Err(lang.export_too_far().into());
    }
    Ok(lesson)
}
