//! All that the rest of Finita knows about a construction.

use crate::chain::Makes;
use crate::theory::Theory;
use crate::{Change, Control, Lesson, Settings, Subject};
use finita_core::Budget;
use finita_text::{Lang, Rich};
use std::rc::Rc;

/// A construction's entry in the list.
pub(crate) struct Entry {
    /// Its name in links.
    pub(crate) name: &'static str,
    pub(crate) topic: Topic,
    pub(crate) title: fn(Lang) -> &'static str,
    /// What textbooks call it, if its title does not say so.
    pub(crate) known_as: Option<fn(Lang) -> &'static str>,
    /// Whether it works on the open document.
    pub(crate) needs_document: bool,
    /// Every setting that the lesson reads has a control here.
    pub(crate) controls: fn(&Subject) -> Vec<Control>,
    pub(crate) cost: fn(&Subject) -> Cost,
    pub(crate) practice: Practice,
    pub(crate) makes: Makes,
    pub(crate) open: fn(&Subject, Budget) -> Opened,
    /// Its definition and its proof.
    pub(crate) theory: Theory,
}

/// A lesson, or the reason why it cannot be given.
pub(crate) type Opened = Result<Box<dyn Lesson>, Rich>;

pub(crate) fn opened<L: 'static>(lesson: L) -> Opened
where
    Rc<L>: Lesson,
{
    Ok(Box::new(Rc::new(lesson)))
}

pub(crate) fn no_controls(_: &Subject) -> Vec<Control> {
    Vec::new()
}

/// How long a lesson may take to open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cost {
    /// Too short to notice.
    Light,
    Heavy,
}

/// Whether a learner can do a lesson's steps themselves.
#[derive(Clone, Copy)]
pub(crate) enum Practice {
    None,
    AsItStands,
    /// It asks questions under one setting only. This gives the change that is needed, if any is.
    After(fn(&Settings) -> Option<Change>),
}

/// The parts of a course.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Words,
    Determinizing,
    Designing,
    Operations,
    Kleene,
    Comparing,
}

impl Topic {
    pub const ALL: [Self; 6] =
        [Self::Words, Self::Determinizing, Self::Designing, Self::Operations, Self::Kleene, Self::Comparing];

    pub fn title(self, lang: Lang) -> &'static str {
        let titles = [
            Lang::topic_words,
            Lang::topic_determinizing,
            Lang::topic_designing,
            Lang::topic_operations,
            Lang::topic_kleene,
            Lang::topic_comparing,
        ];
        titles[self as usize](lang)
    }
}
