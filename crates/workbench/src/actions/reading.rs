//! Opening a notebook, and leaving it for one of its automata.

use super::walking::Entrance;
use crate::address::Owner;
use crate::library::{Record, Setting, Sort};
use crate::reader::{Arrival, Reader, id_of_worksheet, worksheet_of_id};
use crate::seek::Goal;
use crate::{Effect, Notebooks, Place, Remedy, Screen, Workbench};
use finita_document::{Error, Link};
use finita_lesson::View;
use finita_marking::Paper;
use finita_notebook::{Class, Linked, Notebook, Spot, WORKSHEETS};

impl Workbench {
    /// The notebook, if that is on screen.
    pub fn reader(&self) -> Option<&Reader> {
        self.reader.as_ref().filter(|_| self.screen == Screen::Notebook)
    }

    pub(crate) fn on_notebook(&mut self, message: Notebooks) {
        match message {
            Notebooks::OpenClass(class) => self.open_class(class, Spot::default()),
            Notebooks::Retry => self.fetch_class(),
            Notebooks::JumpTo(block) => {
                self.dialog = None;
                self.jump_to(Spot { block, step: None });
            }
            Notebooks::Pass(block) => self.enter_block(block, Entrance::AsItIs),
            Notebooks::Resize { window, width } => {
                self.room.window = window;
                self.block_width = Some(width);
            }
            Notebooks::TakeOut => self.take_out(Screen::Drawing),
            Notebooks::Explore => self.explore(),
        }
    }

    /// Shows a notebook, in a new entry of the history.
    pub(crate) fn open_reader(&mut self, mut reader: Reader, spot: Spot) {
        reader.jumps = self.reader.as_ref().map_or(0, |before| before.jumps);
        self.leave_work();
        self.notice.take_if(|notice| matches!(notice.remedy, Some(Remedy::Return(_))));
        self.reader = Some(reader);
        self.screen = Screen::Notebook;
        self.jump_to(spot);
    }

    fn open_class(&mut self, class: &'static Class, spot: Spot) {
        let mut reader = Reader::new(self.new_notebook_id(), "", self.lang);
        reader.class = Some(class);
        reader.arrival = Arrival::Awaited(spot);
        self.open_reader(reader, Spot::default());
        if WORKSHEETS.iter().any(|worksheet| worksheet.name == class.name) {
            self.take_record(id_of_worksheet(class));
        }
        self.fetch_class();
    }

    /// Makes the open notebook the one with this id, with the answers that are stored for that.
    pub(super) fn take_record(&mut self, id: String) {
        let Some(reader) = &mut self.reader else { return };
        (reader.base, reader.id) = (self.library.record(&id).cloned(), id);
        let answers = reader.base.as_ref().and_then(|base| base.draft.clone());
        if let Err(cause) = reader.take_answers(answers.as_ref()) {
            let remedy = answers.map(|text| Remedy::Download(Record { text, draft: None }));
            self.notice =
                Some(crate::Notice { is_error: true, text: self.lang.stored_unreadable(cause), remedy });
        }
    }

    /// How many questions of one of the course's worksheets are done, and how many it has; `None` until it is begun.
    pub(super) fn worksheet_progress(&self, class: &Class) -> Option<(usize, usize)> {
        let record = self.library.record(&id_of_worksheet(class))?;
        let mut reader = Reader::new(String::new(), &record.text, self.lang);
        reader.take_answers(record.draft.as_ref()).ok()?;
        let questions = reader.notebook().questions();
        Some((
            questions.clone().filter(|(_, asked)| reader.progress(asked).is_done()).count(),
            questions.count(),
        ))
    }

    /// Opens a notebook's text. One with questions comes with the answers that were given to it, or to an earlier version.
    pub(super) fn open_text(&mut self, text: &str, spot: Spot) {
        self.stop_editing_input();
        self.save();
        let mut reader = Reader::new(self.new_notebook_id(), text, self.lang);
        let lang = self.lang;
        let title = reader
            .notebook()
            .title()
            .filter(|_| reader.notebook().has_questions())
            .map(|title| title.to_string());
        let answered = || {
            self.library
                .notebooks()
                .filter(|(id, record)| record.draft.is_some() && worksheet_of_id(id).is_none())
        };
        let same = answered().find(|(_, record)| record.text == reader.text()).map(|(id, _)| id);
        if let Some(id) = same {
            self.open_stored_notebook(&id, spot);
            return;
        }
        let earlier = answered().find_map(|(_, record)| {
            let paper = Paper::read(record.draft.as_ref()?, lang)
                .ok()
                .filter(|paper| Some(&paper.worksheet) == title.as_ref())?;
            Some((Notebook::read(&record.text, lang), paper))
        });
        let inherited = earlier.map_or(0, |(notebook, paper)| reader.inherit(&notebook, paper));
        self.open_reader(reader, spot);
        if inherited > 0 {
            self.tell(lang.paper_inherited(inherited), None);
        }
    }

    fn fetch_class(&mut self) {
        let spot = self.spot();
        let tried = self.tried();
        let Some((class, reader)) = self.reader.as_mut().and_then(|reader| Some((reader.class?, reader)))
        else {
            return;
        };
        (reader.arrival, reader.tried) = (Arrival::Awaited(spot), tried);
        self.effects.push(Effect::Fetch(class.path(self.lang)));
    }

    pub(crate) fn take_fetched(&mut self, path: &str, text: Option<String>) {
        let lang = self.lang;
        let is_shown = self.screen == Screen::Notebook;
        let is_wanted =
            |reader: &&mut Reader| is_shown && reader.class.is_some_and(|class| class.path(lang) == path);
        let Some(reader) = self.reader.as_mut().filter(is_wanted) else { return };
        let Arrival::Awaited(spot) = reader.arrival else { return };
        // A host may answer with a page of its own for a file that it lacks.
        let Some(text) = text.filter(|text| Notebook::is_meant(text)) else {
            return reader.arrival = Arrival::Failed(spot);
        };
        reader.arrival = Arrival::Here;
        reader.show(Notebook::read_for(&reader.paper().student, &text, lang));
        self.player = None;
        self.jump_to(spot);
    }

    /// Opens a notebook of the library, and tells whether there is one.
    pub(crate) fn open_stored_notebook(&mut self, id: &str, spot: Spot) -> bool {
        self.stop_editing_input();
        self.save();
        let Some(record) = self.library.record(id).cloned() else { return false };
        if let Some(class) = worksheet_of_id(id) {
            self.open_class(class, spot);
        } else {
            self.open_reader(Reader::new(id.to_owned(), &record.text, self.lang), spot);
            self.take_record(id.to_owned());
        }
        self.library.remember(Setting::Last, Some(id));
        true
    }

    /// Opens the notebook that an address is about, and tells whether it is about one.
    pub(super) fn visit_notebook(&mut self, link: &Link, owner: Option<&Owner>) -> Result<bool, Error> {
        let is_open = self.open_linked_notebook(link, owner)?;
        if let Some(reader) = self.reader.as_mut().filter(|_| is_open && link.get("view").is_some()) {
            let mut tried = link.clone();
            ["notebook", "block", "step"].into_iter().for_each(|name| tried.remove(name));
            reader.tried = Some(tried);
            self.jump_to(Spot::of(link));
        }
        if is_open {
            self.resume_desk(link);
        }
        Ok(is_open)
    }

    fn open_linked_notebook(&mut self, link: &Link, owner: Option<&Owner>) -> Result<bool, Error> {
        let spot = Spot::of(link);
        let linked = Linked::of(link);
        let owner = owner.filter(|owner| Sort::of(&owner.id) == Sort::Notebook);
        // As with a drawing, the address may hold the only copy of what storage refused before a reload.
        let is_only_copy =
            owner.is_some_and(|owner| owner.was_refused && !self.library.has_touched(&owner.id));
        if owner.is_some_and(|owner| !is_only_copy && self.open_stored_notebook(&owner.id, spot)) {
            return Ok(true);
        }
        match linked? {
            Some(Linked::Class(class)) => self.open_class(class, spot),
            Some(Linked::Text(text)) if is_only_copy => {
                let reader = Reader::new(self.new_notebook_id(), &text, self.lang);
                // The address has no answers, so those that were stored last are all that there is.
                let stored = owner.and_then(|owner| self.library.record(&owner.id)?.draft.clone());
                self.open_reader(reader.kept(), spot);
                self.reader.iter_mut().for_each(|reader| _ = reader.take_answers(stored.as_ref()));
            }
            Some(Linked::Text(text)) => self.open_text(&text, spot),
            None => return Ok(false),
        }
        // Other entries of the history know it by that id.
        let free_id = owner.map(|owner| owner.id.clone()).filter(|id| self.library.record(id).is_none());
        let is_free = |reader: &&mut Reader| reader.base.is_none() && worksheet_of_id(&reader.id).is_none();
        self.reader
            .iter_mut()
            .filter(is_free)
            .zip(free_id.filter(|id| worksheet_of_id(id).is_none()))
            .for_each(|(reader, id)| reader.id = id);
        Ok(true)
    }

    /// Keeps the notebook in the page's language and notation and with the student's own questions, and the present block's player in place.
    pub(crate) fn refresh_reader(&mut self) {
        if self.screen != Screen::Notebook && !self.is_on_canvas() {
            self.reader = None;
        }
        let is_outdated = |reader: &&Reader| {
            let notebook = reader.notebook();
            let is_for_another = notebook.student() != reader.paper().student
                && notebook.questions().any(|(_, asked)| asked.is_personal());
            notebook.lang() != self.lang || is_for_another
        };
        let Some(reader) = self.reader().filter(is_outdated) else {
            return;
        };
        let is_translated = reader.class.is_some() && reader.notebook().lang().code() != self.lang.code();
        let spot = self.spot();
        let notebook = Notebook::read_for(&reader.paper().student, reader.notebook().text(), self.lang);
        let tried = self.tried();
        self.player = None;
        if let Some(reader) = &mut self.reader {
            reader.show(notebook);
            reader.tried = tried;
        }
        self.enter_block(spot.block, spot.step.map_or(Entrance::Beginning, Entrance::Step));
        if is_translated {
            self.fetch_class();
        }
    }

    /// Leaves the notebook for the present block's automaton, which is saved only once it changes.
    fn take_out(&mut self, screen: Screen) {
        let Some(live) = self.reader().and_then(Reader::block).and_then(|block| block.live()) else { return };
        let link = live.link().clone();
        let document = live.subject(self.lang).document;
        let settings = self.settings.clone();
        let wishes = self.wishes.lasting();
        let id = self.new_id();
        let way_back = self.way_back();
        let is_named = link.get("example").or(link.get("seed")).is_some();
        self.switch_to(if is_named {
            crate::Work::named(id, &link, self.lang)
        } else {
            crate::Work::new(id, (*document).clone(), self.lang)
        });
        (self.screen, self.settings, self.wishes) = (screen, settings, wishes);
        self.offer_way_back(way_back);
    }

    /// Leaves the notebook for the present block's construction, at its step and with all of the page's tools.
    pub(super) fn explore(&mut self) {
        let Some((view, step)) =
            self.reader().and(self.player()).map(|player| (player.view(), player.step()))
        else {
            return;
        };
        self.take_out(if view == View::PICTURE { Screen::Drawing } else { Screen::Lesson(view) });
        self.open_player(Goal::Step(step));
    }

    /// The open notebook's title and its address.
    pub(super) fn way_back(&self) -> Option<(String, Place)> {
        let reader = self.reader.as_ref()?;
        Some((reader.title(self.lang), self.notebook_place(reader, |_| {})))
    }

    /// Offers it, if the notebook has been left.
    pub(super) fn offer_way_back(&mut self, way_back: Option<(String, Place)>) {
        if let Some((title, place)) = way_back.filter(|_| self.reader.is_none()) {
            self.tell(self.lang.notebook_left(title.as_str()), Some(Remedy::Return(place)));
        }
    }
}
