//! Turning to another document: a new one, a built-in one, or one of the library.

use super::errands::Purpose;
use crate::errand::Source;
use crate::library::{Setting, Sort};
use crate::{HistoryEntry, Notice, Opening, Remedy, Screen, Work, Workbench};
use finita_document::{Document, Link, examples};
use finita_lesson::Settings;
use finita_lesson::stage::Wishes;
use finita_notebook::Spot;

impl Workbench {
    pub(crate) fn on_opening(&mut self, message: Opening) {
        match message {
            Opening::Empty => self.open_sheet(Document::default()),
            Opening::EmptyGnfa => {
                let mut document = Document::default();
                document.generalize();
                self.open_sheet(document);
            }
            Opening::Exhibit(exhibit) => {
                self.open_named("example", exhibit.example);
                self.screen = Screen::Lesson(exhibit.view());
                self.follow_settings(&Link::parse(exhibit.settings));
            }

            Opening::Size(size) => self.resize_example(size),
            Opening::Stored(id) => self.reopen(&id),
            Opening::File(file) => self.open_file(file),
            Opening::Paste(text) if text.trim().is_empty() => self.paste_own_copy(),
            Opening::Paste(text) => self.paste(&text),
            Opening::Pick(number) => self.pick(number),
            Opening::KeepAll => self.keep_all(),
            Opening::MakeClass => self.make_class(),
            Opening::Reread(readings) => self.reread(readings),
            Opening::CloseImportNotices => self.work.imported = None,
        }
    }

    /// Saves the open document, and opens another in a new entry of the history.
    pub(crate) fn switch_to(&mut self, work: Work) {
        self.leave_work();
        self.work = work;
    }

    /// Saves what is open, and puts away all that belongs to it.
    pub(crate) fn leave_work(&mut self) {
        self.forget_opening();
        self.stop_editing_input();
        self.save();
        self.reader = None;
        if self.screen == Screen::Notebook {
            self.screen = Screen::Drawing;
        }
        self.player = None;
        self.settings = Settings::default();
        self.wishes = Wishes::default();
        self.dialog = None;
        self.notice = None;
        self.is_first_visit = false;
        self.history_entry = HistoryEntry::New;
    }

    /// Opens a document to draw on, which is saved once it changes.
    pub(crate) fn open_sheet(&mut self, sheet: Document) {
        let work = self.new_work(sheet);
        self.switch_to(work);
        self.screen = Screen::Drawing;
    }

    /// Opens the built-in document that a link's parameter names.
    pub(crate) fn open_named(&mut self, parameter: &str, name: &str) {
        let mut link = Link::default();
        link.set(parameter, name);
        let work = Work::named(self.new_id(), &link, self.lang);
        self.switch_to(work);
    }

    fn resize_example(&mut self, size: usize) {
        if self.work.size().is_some() {
            let link = Link::parse(&format!("example={}&n={size}", examples::FAMILY));
            self.work = Work::named(self.work.id().to_owned(), &link, self.lang);
        }
    }

    /// Opens a notebook of the library, or an automaton in the view in which it was left.
    pub(super) fn reopen(&mut self, id: &str) {
        if Sort::of(id) == Sort::Notebook {
            self.open_stored_notebook(id, Spot::default());
            self.resume_self_check();
        } else if self.defers(self.stored_source(id), |source| Purpose::Reopen(source, id.to_owned())) {
            self.dialog = None;
        } else if self.open_stored(id) {
            let link = self.remembered_view();
            self.screen = link.get("view").and_then(Screen::named).unwrap_or(Screen::Drawing);
            self.follow_lesson(&link);
        }
    }

    /// The view and the settings in which the open document was left.
    pub(super) fn remembered_view(&self) -> Link {
        Link::parse(self.library.setting(Setting::View(self.work.id().to_owned())).unwrap_or_default())
    }

    pub(crate) fn remember_view(&mut self) {
        if self.screen == Screen::Notebook
            || self.work.base.is_none()
            || self.library.record(self.work.id()).is_none()
        {
            return;
        }
        // Another tab may have the same document in another view, so each says only what changes in its own.
        let view = (self.work.id().to_owned(), self.view_link().map(|link| link.to_string()));
        if self.outside.view.replace(view.clone()).is_none_or(|before| before != view) {
            self.library.remember(Setting::View(view.0), view.1.as_deref());
        }
    }

    pub(super) fn stored_source(&self, id: &str) -> Option<Source> {
        let record = self.library.record(id).filter(|_| Sort::of(id) == Sort::Automaton)?;
        Some(Source::Stored(record.text.clone()))
    }

    /// Opens a document of the library, and tells whether it could. What cannot be read stays where it is.
    pub(crate) fn open_stored(&mut self, id: &str) -> bool {
        // An edit that is still under way belongs to what is about to be read.
        self.work.editor.settle();
        self.save();
        let Some(record) = self.library.record(id).filter(|_| Sort::of(id) == Sort::Automaton).cloned()
        else {
            return false;
        };
        let prepared = self.take_prepared(|| Some(Source::Stored(record.text.clone())));
        let work = match prepared {
            Some(prepared) => Ok(Work::prepared(id.to_owned(), prepared, self.lang).based_on(record.clone())),
            None => Work::stored(id, &record, self.lang),
        };
        match work {
            Ok(work) => {
                self.switch_to(work);
                self.library.remember(Setting::Last, Some(id));
                true
            }
            Err(error) => {
                let text = self.lang.stored_unreadable(self.lang.error(&error));
                self.notice = Some(Notice { is_error: true, text, remedy: Some(Remedy::Download(record)) });
                false
            }
        }
    }
}
