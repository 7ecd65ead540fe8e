//! A drawing alone, as a notebook shows one. It is no construction, and in no menu.

use crate::chain::Makes;
use crate::drawing::{Drawing, Kind};
use crate::entry::{Entry, Opened, Practice, opened};
use crate::frame::Explanation;
use crate::settings::Field;
use crate::{Block, Figure, Frame, Input, Lesson, Pane, Role, Subject, Target, Topic, cost, pair};
use finita_core::Budget;
use finita_document::Document;
use finita_text::{Lang, Rich};
use std::rc::Rc;

pub(crate) const ENTRY: Entry = Entry {
    name: "picture",
    topic: Topic::Words,
    title: Lang::view_picture,
    known_as: None,
    needs_document: true,
    controls: |_| vec![CAPTION.control("", Input::Hidden), pair::SECOND.control("", Input::Hidden)],
    cost: cost::of_drawing,
    practice: Practice::None,
    makes: Makes::Nothing,
    open,
    theory: super::machines::OF_RUN,
};

const CAPTION: Field = Field("caption");

struct Picture(Frame);

fn open(subject: &Subject, budget: Budget) -> Opened {
    let panes = match pair::SECOND.read(&subject.settings) {
        Some(_) => pair::operands(subject, budget)?.map(|own| own.pane(Figure::plain(&own.drawing))).into(),
        None => vec![pane(subject)?],
    };
    let caption = Rich::with_formulas(CAPTION.read(&subject.settings).unwrap_or_default());
    // It is all that is said, so it gets the large type of a formula.
    let said = Explanation::new(Some(caption).filter(|caption| !caption.is_empty()), Rich::default());
    opened(Picture(Frame::new(panes, said)))
}

fn pane(subject: &Subject) -> Result<Pane, Rich> {
    let document = &subject.document;
    let lang = subject.lang;
    // A picture may be of an unfinished drawing. Its pen needs a start, and never says which that is.
    let mut started = Document::clone(document);
    started.start = started.start.or((!started.states.is_empty()).then_some(0));
    let pen = subject.pen(&started.to_nfa().map_err(|error| lang.error(&error))?);
    let untitled = if document.is_generalized { lang.gnfa() } else { pen.kind().0 };
    let kind = if document.is_generalized { Kind::Generalized(pen) } else { Kind::Automaton(pen) };
    let drawing = Drawing::new(document.clone(), kind).by_hand(subject.scene.clone()).with_its_words();
    let title = if document.title.is_empty() { untitled } else { &document.title };
    Ok(Pane::new(title, [Block::Figure(Figure::plain(&drawing.into()))]).playing(Role::Input))
}

impl Lesson for Rc<Picture> {
    fn last_step(&self) -> usize {
        0
    }

    fn show(&self, _: usize, _: Option<Target>) -> Frame {
        self.0.clone()
    }
}
