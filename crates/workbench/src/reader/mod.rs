//! The open notebook: its text, the place in it, and the players of its live blocks.
//!
//! The block that the place is on has the workbench's own player, with its timer and its worker. The others' are parked.

mod answers;

pub use answers::Progress;
pub(crate) use answers::{id_of_worksheet, worksheet_of_id};

use crate::library::Record;
use crate::seek::Goal;
use crate::{Desk, Gradebook, Place, Player};
use finita_document::Link;
use finita_lesson::stage::Wishes;
use finita_marking::Paper;
use finita_notebook::{Block, Class, Edition, Live, Notebook, Spot};
use finita_text::Lang;
use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

/// This many edits can be undone.
const MOST_UNDONE: usize = 100;

pub struct Reader {
    /// As for a [`Work`](crate::Work): a linked notebook has an id from the first, and is saved once it changes.
    pub(crate) id: String,
    pub(crate) base: Option<Record>,
    /// The class of the course that it is, until it changes.
    pub(crate) class: Option<&'static Class>,
    pub(crate) arrival: Arrival,
    notebook: Notebook,
    pub(crate) mode: Mode,
    /// The block that the place is on, and of prose the screen.
    pub(crate) at: usize,
    pub(crate) screen: usize,
    /// Settings that were tried on the block of the place, until it is entered with them.
    pub(crate) tried: Option<Link>,
    /// `None` for a block that would take long, and so waits to be asked.
    pub(crate) parked: BTreeMap<usize, Option<Parked>>,
    /// Counts the times that the place has jumped, so that the page scrolls to it.
    pub(crate) jumps: usize,
    /// The texts that Undo and Redo lead to.
    earlier: Vec<Rc<str>>,
    later: Vec<Rc<str>>,
    is_dirty: bool,
    link: OnceCell<Link>,
    students_link: OnceCell<Link>,

    paper: Paper,
    has_new_answers: bool,
    /// What is stored as its answers, if that cannot be read.
    unread_answers: Option<Rc<str>>,
    pub(crate) desk: Option<Box<Desk>>,
    /// Where "Check my table" was pressed, if that made it.
    pub(crate) origin: Option<Place>,
    pub(crate) gradebook: Gradebook,
}

pub(crate) struct Parked {
    pub(crate) player: Player,
    pub(crate) wishes: Wishes,
}

impl Parked {
    pub(crate) fn new(live: &Live, lang: Lang) -> Self {
        Self {
            player: Player::new(live.view(), live.subject(lang), Goal::Step(live.first_step())),
            wishes: live.wishes(),
        }
    }
}

/// Whether a class's text has come. Until it has, the place to go to waits.
#[derive(Clone, Copy, PartialEq)]
pub enum Arrival {
    Here,
    Awaited(Spot),
    Failed(Spot),
}

pub enum Mode {
    Reading,
    /// Each block has its tools.
    Writing,
    Drafting(Box<Draft>),
    OnCanvas(Canvas),
    /// The question of the place has the screen.
    Answering,
    Grading,
}

/// A block that is open in the editor.
pub struct Canvas {
    /// One, or none until there is something to put in it.
    pub(crate) blocks: Range<usize>,
    /// The id of the open work.
    pub(crate) work: String,
    /// The view and the settings that the block was last written with; `None` until they are on screen.
    pub(crate) screen: Option<String>,
    /// Whether it has been written. All that is done in one visit is undone as one.
    pub(crate) is_changed: bool,
}

/// A text that is being typed in place of some blocks, one or none. The others stay as they are until it is done, so
/// that a fence which is half typed swallows nothing.
pub struct Draft {
    pub blocks: Range<usize>,
    pub text: Rc<str>,
    /// The text alone, after as many lines as come before it.
    pub preview: Notebook,
}

/// What the page reads.
impl Reader {
    pub fn notebook(&self) -> &Notebook {
        &self.notebook
    }

    pub fn arrival(&self) -> Arrival {
        self.arrival
    }

    pub fn mode(&self) -> &Mode {
        &self.mode
    }

    pub fn at(&self) -> usize {
        self.at
    }

    pub fn screen(&self) -> usize {
        self.screen
    }

    pub fn jumps(&self) -> usize {
        self.jumps
    }

    pub fn block(&self) -> Option<&Block> {
        self.notebook.blocks().get(self.at)
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn title(&self, lang: Lang) -> String {
        let own = self.notebook.title().map(|title| title.to_string());
        own.unwrap_or_else(|| {
            self.class.map_or(lang.notebook_untitled(), |class| (class.title)(lang)).to_owned()
        })
    }
}

impl Reader {
    pub(crate) fn new(id: String, text: &str, lang: Lang) -> Self {
        Self {
            id,
            base: None,
            class: None,
            arrival: Arrival::Here,
            notebook: Notebook::read(text, lang),
            mode: Mode::Reading,
            at: 0,
            screen: 0,
            tried: None,
            parked: BTreeMap::new(),
            jumps: 0,
            earlier: Vec::new(),
            later: Vec::new(),
            is_dirty: false,
            link: OnceCell::new(),
            students_link: OnceCell::new(),
            paper: Paper::default(),
            has_new_answers: false,
            unread_answers: None,
            desk: None,
            origin: None,
            gradebook: Gradebook::default(),
        }
    }

    /// The same, to be saved as it is.
    pub(crate) fn kept(self) -> Self {
        Self { is_dirty: true, ..self }
    }

    /// All of it, with what is being typed.
    pub fn text(&self) -> Rc<str> {
        match &self.mode {
            Mode::Drafting(draft) => self.notebook.spliced(draft.blocks.clone(), &draft.text).into(),
            _ => self.notebook.text().clone(),
        }
    }

    pub(crate) fn link(&self) -> Link {
        self.class
            .map_or_else(|| self.link.get_or_init(|| Notebook::link_to(&self.text())).clone(), Class::link)
    }

    /// The text that students may have.
    pub(crate) fn students_text(&self) -> String {
        self.notebook.with_text(&self.text()).edition(Edition::Students)
    }

    /// A link to that.
    pub(crate) fn students_link(&self) -> Link {
        self.class.map_or_else(
            || self.students_link.get_or_init(|| Notebook::link_to(&self.students_text())).clone(),
            Class::link,
        )
    }

    /// Whether its text has been edited since it was last saved.
    pub(crate) fn is_edited(&self) -> bool {
        self.is_dirty
    }

    /// Shows another text that is no edit of the person's own. Players stay with their blocks, wherever those now are.
    pub(crate) fn show(&mut self, notebook: Notebook) {
        let old = std::mem::replace(&mut self.notebook, notebook);
        let now_at = |index: usize| {
            self.notebook.blocks().iter().position(|block| block.is_same(&old.blocks()[index]))
        };
        let parked = std::mem::take(&mut self.parked).into_iter();
        self.parked = parked.filter_map(|(index, parked)| Some((now_at(index)?, parked))).collect();
        self.at = self.at.min(self.notebook.blocks().len().saturating_sub(1));
        (self.link, self.students_link) = Default::default();
    }

    /// Takes another text, as a step that can be undone.
    pub(crate) fn edit(&mut self, text: &str) {
        if text != &**self.notebook.text() {
            self.earlier.drain(..self.earlier.len().saturating_sub(MOST_UNDONE - 1));
            self.earlier.push(self.notebook.text().clone());
            self.later.clear();
            self.amend(text);
        }
    }

    /// Takes another text, as part of the last step.
    pub(crate) fn amend(&mut self, text: &str) {
        self.show(self.notebook.with_text(text));
        self.is_dirty = true;
    }

    pub(crate) fn undo(&mut self) {
        if let Some(text) = self.earlier.pop() {
            self.later.push(self.notebook.text().clone());
            self.amend(&text);
        }
    }

    pub(crate) fn redo(&mut self) {
        if let Some(text) = self.later.pop() {
            self.earlier.push(self.notebook.text().clone());
            self.amend(&text);
        }
    }

    pub(crate) fn begin_draft(&mut self, blocks: Range<usize>) {
        let text = self.notebook.blocks()[blocks.clone()].first().map_or("", Block::source).to_owned();
        self.mode = Mode::Drafting(Draft { blocks, text: "".into(), preview: self.notebook.clone() }.into());
        self.preview(&text);
    }

    fn preview(&mut self, text: &str) {
        let Mode::Drafting(draft) = &mut self.mode else { return };
        let lines = self.notebook.lines_before(draft.blocks.start, text);
        draft.preview = draft.preview.with_text(&format!("{}{text}", "\n".repeat(lines)));
        draft.text = text.into();
    }

    pub(crate) fn type_draft(&mut self, text: &str) {
        if let Mode::Drafting(_) = self.mode {
            self.preview(text);
            (self.link, self.students_link) = Default::default();
            self.is_dirty = true;
        }
    }

    pub(crate) fn finish_draft(&mut self) {
        if let Mode::Drafting(draft) = &self.mode {
            let old = self.notebook.blocks()[draft.blocks.clone()].first().map_or("", Block::source);
            let text = if *old == *draft.text { self.notebook.text().clone() } else { self.text() };
            self.mode = Mode::Writing;
            self.edit(&text);
            // What was saved while it was typed may have had other blank lines.
            self.is_dirty |= self.base.as_ref().is_some_and(|base| base.text != text);
            (self.link, self.students_link) = Default::default();
        }
    }

    /// What there is to save, if anything has changed. Once its text has, it is no longer a class of the course.
    pub(crate) fn take_changes(&mut self) -> Option<Record> {
        self.follow_desk();
        let [is_edited, is_answered] = [&mut self.is_dirty, &mut self.has_new_answers].map(std::mem::take);
        self.class.take_if(|_| is_edited);
        (is_edited || is_answered).then(|| Record { text: self.text(), draft: self.stored_answers() })
    }
}
