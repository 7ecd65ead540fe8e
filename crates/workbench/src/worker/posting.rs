//! What a worker must be told to open the lesson that the page has.

use super::Packed;
use finita_document::{Document, Link};
use finita_lesson::{Control, Situation, Subject, View};
use finita_text::{Lang, Notation};
use serde::{Deserialize, Serialize};

/// A link with a language and its notation.
pub(crate) fn link_of(lang: Lang) -> Link {
    let mut link = Link::default();
    link.set("lang", lang.code());
    lang.notation.add_to(&mut link);
    link
}

pub(crate) fn language_of(link: &Link) -> Lang {
    let lang = link.get("lang").and_then(Lang::from_tag).unwrap_or_default();
    lang.with(Notation::of(link).unwrap_or_default())
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Posting {
    document: Packed<Document>,
    /// The view, its settings, the language and the notation.
    link: String,
    situation: Situation,
}

impl Posting {
    pub(crate) fn new(view: View, subject: &Subject, controls: &[Control]) -> Self {
        let mut link = link_of(subject.lang);
        link.set("view", view.name());
        subject.settings.add_to(&mut link, controls);
        Self {
            document: Packed::new(&subject.document),
            link: link.to_string(),
            situation: subject.situation,
        }
    }

    pub(crate) fn open(self) -> Option<(View, Subject)> {
        let link = Link::parse(&self.link);
        let view = View::named(link.get("view")?).unwrap_or(View::PICTURE);
        let mut subject = Subject::new(self.document.open()?, language_of(&link));
        view.follow(&link, &mut subject);
        Some((view, Subject { situation: self.situation, ..subject }))
    }
}
