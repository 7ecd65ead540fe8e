//! From an address to the workbench. Visiting never writes over anything in the library.

use super::errands::Purpose;
use super::links::{read_goal, read_pin};
use crate::address::Owner;
use crate::errand::Source;
use crate::library::{Setting, Sort};
use crate::{Imported, Panel, Place, Practice, Screen, Work, Workbench};
use finita_document::{Document, Link, Readings, fa};
use finita_lesson::stage::Wishes;
use finita_lesson::{Page, View};
use finita_notebook::Spot;
use finita_text::{Lang, Notation, Rich};

/// What became of the document that an address is about.
enum Arrival {
    Opened,
    /// The link's text has errors, and is offered for mending.
    Draft,
    /// The link has none, or none that can be read, and the person's last work stands in for it. That goes
    /// with this screen.
    StandIn {
        screen: Screen,
        failure: Option<Rich>,
    },
}

impl Workbench {
    pub(crate) fn visit(&mut self, place: &Place) {
        let link = Link::parse(&place.fragment);
        let owner = place.state.as_deref().map(Owner::read);
        self.follow_language(&link);
        let fault = match self.visit_notebook(&link, owner.as_ref()) {
            Ok(true) if owner.is_some() => return self.resume_canvas(&link),
            Ok(true) => return,
            Ok(false) => None,
            Err(error) => Some(self.lang.link_failed(self.lang.error(&error))),
        };
        let is_bare = link.get("view").is_none()
            && link.get("word").is_none()
            && owner.is_none()
            && link.get("v1").or(link.get("text")).is_none()
            && matches!(link.document(), Ok(None));
        if is_bare && fault.is_none() && self.open_last_notebook() {
            return;
        }
        if self.defers(self.source_of(&link, owner.as_ref()), |source| Purpose::Visit(source, place.clone()))
        {
            return;
        }
        self.arrive(&link, owner.as_ref());
        fault.into_iter().for_each(|fault| self.fail(fault));
        // A visit that names nothing goes on where the person left off.
        let link = if is_bare && self.work.base.is_some() { self.remembered_view() } else { link };
        self.screen = link.get("view").filter(|_| is_bare).and_then(Screen::named).unwrap_or(self.screen);
        if let Some(owner) = owner {
            self.work.trail = owner.trail.kept_for(self.work.document());
        }
        self.follow_lesson(&link);
    }

    /// The text that [`Self::arrive`] is likely to read.
    fn source_of(&self, link: &Link, owner: Option<&Owner>) -> Option<Source> {
        if owner.is_some_and(|owner| self.work.has_had_id(&owner.id)) {
            return None;
        }
        let last = || {
            let names_none = self.work.base.is_none() && matches!(link.document(), Ok(None));
            self.stored_source(&self.last_automaton().filter(|_| names_none)?)
        };
        owner.and_then(|owner| self.stored_source(&owner.id)).or_else(|| Source::of(link)).or_else(last)
    }

    /// Opens the document and the screen of a link.
    pub(super) fn arrive(&mut self, link: &Link, owner: Option<&Owner>) {
        self.stop_editing_input();
        self.save();
        if self.reader.is_some() {
            // The work behind it may be a block that was on the canvas, which is no document of its own.
            let blank = self.new_work(Document::default());
            self.switch_to(blank);
        }
        self.drop_passing_notice();
        self.follow_language(link);

        let is_own = owner.is_some_and(|owner| self.resume(owner, link));
        let unreadable = self.notice.take();
        let arrival = if is_own { Arrival::Opened } else { self.open_linked(link, owner) };
        self.notice = self.notice.take().or(unreadable);

        self.screen = match arrival {
            Arrival::Opened => self.linked_screen(link, Screen::Drawing),
            Arrival::Draft if owner.is_some() => self.linked_screen(link, Screen::Drawing),
            Arrival::Draft => {
                self.panel = Panel::Text;
                Screen::Drawing
            }
            Arrival::StandIn { screen, failure: None } => self.linked_screen(link, screen),
            Arrival::StandIn { screen, failure: Some(failure) } => {
                self.fail(failure);
                screen
            }
        };
    }

    fn follow_language(&mut self, link: &Link) {
        if let Some(lang) = link.get("lang").and_then(Lang::from_tag) {
            self.speak(lang);
            self.lang_is_linked = true;
        }
        self.lang = self.lang.with(Notation::of(link).unwrap_or(self.lang.notation));
    }

    /// Turns to the person's own work that an entry of the history was made for, and tells whether there is any.
    fn resume(&mut self, owner: &Owner, link: &Link) -> bool {
        self.work.has_had_id(&owner.id) || self.recover(owner, link) || self.open_stored(&owner.id)
    }

    /// Saves the edits that storage refused before a reload, which the address alone has kept. They become a
    /// document of their own, since another tab may have changed the stored one.
    fn recover(&mut self, owner: &Owner, link: &Link) -> bool {
        if !owner.was_refused || self.library.has_touched(&owner.id) {
            return false;
        }
        let Ok(Some(document)) = link.document() else { return false };
        let stored = self.library.record(&owner.id).map(|record| record.text.clone());
        if stored.as_deref() == Some(&fa::write(&document)) {
            return false;
        }
        let mut work = Work::new(owner.id.clone(), document, self.lang).kept();
        if stored.is_some() {
            work.move_to(self.new_id());
        }
        self.switch_to(work);
        true
    }

    /// Opens the document that a link holds or names. It keeps its owner's id, which other entries may have too.
    fn open_linked(&mut self, link: &Link, owner: Option<&Owner>) -> Arrival {
        let free_id = owner
            .map(|owner| owner.id.clone())
            .filter(|id| Sort::of(id) == Sort::Automaton && self.library.record(id).is_none());
        let id = free_id.unwrap_or_else(|| self.new_id());
        if let Some(prepared) = self.take_prepared(|| Source::of(link)) {
            self.switch_to(Work::prepared(id, prepared, self.lang));
            self.follow_level(link);
            return Arrival::Opened;
        }
        match (link.document(), link.get("text")) {
            (Ok(Some(document)), text) => {
                let is_named = text.or(link.get("v1")).is_none();
                self.switch_to(match text.filter(|_| link.get("v1").is_none()) {
                    Some(text) => self.typed_work(id, text, link.get("spelling") == Some("loose")),
                    None if is_named => Work::named(id, link, self.lang),
                    None => Work::new(id, document, self.lang),
                });
                self.follow_level(link);
                Arrival::Opened
            }
            (Err(error), Some(text)) if error.line > 0 => {
                self.switch_to(Work::new(id, Document::default(), self.lang));
                self.work.offer_draft(text);
                Arrival::Draft
            }
            (document, _) => {
                let failure = document.err().map(|error| self.lang.link_failed(self.lang.error(&error)));
                Arrival::StandIn { screen: self.open_last_work(), failure }
            }
        }
    }

    fn follow_level(&mut self, link: &Link) {
        self.level = link.get("level").and_then(|level| level.parse().ok()).unwrap_or(self.level);
    }

    /// The work for a link's `text=`, which a person has written, with what was doubtful in it.
    fn typed_work(&self, id: String, text: &str, is_loose: bool) -> Work {
        let readings = Readings::default().loosely(is_loose);
        let (import, _) = fa::read_lines(text, readings);
        let mut work = Work::new(id, import.document.clone(), self.lang);
        let imported =
            Imported { name: self.lang.link_text().to_owned(), bytes: text.into(), readings, import };
        work.imported = Some(imported).filter(|imported| !imported.import.notices.is_empty());
        work
    }

    /// Opens the notebook that the person had last, unless they have had a drawing since.
    fn open_last_notebook(&mut self) -> bool {
        let last =
            self.library.setting(Setting::Last).filter(|id| Sort::of(id) == Sort::Notebook).map(String::from);
        self.work.base.is_none() && last.is_some_and(|id| self.open_stored_notebook(&id, Spot::default()))
    }

    fn last_automaton(&self) -> Option<String> {
        let remembered = self
            .library
            .setting(Setting::Last)
            .filter(|id| Sort::of(id) == Sort::Automaton && self.library.record(id).is_some());
        remembered
            .map(String::from)
            .or_else(|| self.library.ids().into_iter().find(|id| Sort::of(id) == Sort::Automaton))
    }

    /// Opens the person's last work, or else the chessboard, and gives the screen that suits it.
    fn open_last_work(&mut self) -> Screen {
        let last = self.last_automaton();
        if self.work.base.is_some() || last.as_deref().is_some_and(|id| self.open_stored(id)) {
            return Screen::Drawing;
        }
        let unreadable = self.notice.take();
        self.open_named("example", "chessboard");
        self.notice = unreadable;
        self.is_first_visit = last.is_none();
        Screen::Lesson(View::SUBSETS)
    }

    /// The screen that a link asks for, or else the usual one.
    fn linked_screen(&mut self, link: &Link, usual: Screen) -> Screen {
        let Some(name) = link.get("view") else {
            let runs_word = usual == Screen::Drawing && link.get("word").is_some();
            return if runs_word { Screen::Lesson(View::RUN) } else { usual };
        };
        Screen::named(name).unwrap_or_else(|| {
            self.fail(self.lang.unknown_view(name));
            Screen::Drawing
        })
    }

    pub(super) fn follow_lesson(&mut self, link: &Link) {
        self.wishes = Wishes::of(link);
        self.follow_settings(link);
        if link.get("try").is_some() {
            self.settings.remove(Page::SETTING);
        }
        // A link that is written by hand need not know which setting practice needs.
        let needed = self
            .screen
            .view()
            .filter(|_| link.get("try").is_some())
            .and_then(|view| view.change_for_practice(&self.settings));
        if let Some(change) = needed {
            self.settings.set(&change.setting, &change.value);
        }
        self.open_player(read_goal(link));
        if let Some(progress) = link.get("try") {
            self.play(|player| player.resume_practice(Practice::read(progress)));
        }
        self.play(|player| player.pin(read_pin(link)));
    }
}
