//! Saving the open document as it changes, living with other tabs, and the library dialog.

use crate::library::{Record, Saving, Setting, Sort};
use crate::reader::worksheet_of_id;
use crate::{
    Dialog, Effect, HistoryEntry, Keeping, Mode, Receipt, Remedy, Screen, Snapshot, TextFile, Work,
    Workbench, Writing,
};
use finita_document::{Document, fa};
use finita_editor::Edit;
use finita_notebook::{Notebook, Spot};

impl Workbench {
    pub(crate) fn on_keeping(&mut self, message: Keeping) {
        match message {
            Keeping::Rename { id, title } => self.rename(&id, title),
            Keeping::Duplicate(id) => self.duplicate(&id),
            Keeping::Delete(id) => self.delete(&id),
            Keeping::DownloadStored(id) => {
                self.effects.extend(self.library.record(&id).map(download_as_it_is))
            }
            Keeping::Download => self.download(),
            Keeping::BackUp { date } => self.back_up(&date),
            Keeping::Install => self.install(),
            Keeping::CloseWarning => self.close_warning(),
            Keeping::DownloadForStudents => {
                let file = self
                    .reader()
                    .map(|reader| TextFile::titled(&reader.title(self.lang), "md", reader.students_text()));
                self.effects.extend(file.map(Effect::Download));
            }
        }
        self.refresh_shelf();
    }

    pub(crate) fn save(&mut self) {
        match self.work.take_changes() {
            Some(_) if self.is_on_canvas() => self.save_canvas(),
            Some(record) => {
                let base = self.work.base.replace(record.clone());
                self.library.change(self.work.id(), base, Some(record), self.now as u64);
                self.is_first_visit = false;
            }
            None => {}
        }
        // A worksheet of the course that is edited becomes a notebook of one's own.
        if self
            .reader
            .as_ref()
            .is_some_and(|reader| reader.is_edited() && worksheet_of_id(&reader.id).is_some())
        {
            let id = self.new_notebook_id();
            self.reader.iter_mut().for_each(|reader| (reader.id, reader.base) = (id.clone(), None));
        }
        if let Some((record, reader)) =
            self.reader.as_mut().and_then(|reader| Some((reader.take_changes()?, reader)))
        {
            let base = reader.base.replace(record.clone());
            self.library.change(&reader.id, base, Some(record), self.now as u64);
        }
    }

    /// Adds a document to the library, and gives its id.
    pub(crate) fn add_to_library(&mut self, sort: Sort, record: Record) -> String {
        let id = sort.id(self.new_id());
        self.library.change(&id, None, Some(record), self.now as u64);
        id
    }

    pub(crate) fn take_receipts(&mut self, receipts: Vec<Receipt>) {
        for receipt in receipts {
            match self.library.receive(receipt) {
                Some(Saving::Done(id)) if id == self.open_id() => {
                    self.library.remember(Setting::Last, Some(&id))
                }
                Some(Saving::Clashed(id, record)) => {
                    let copy = self.add_to_library(Sort::of(&id), record);
                    if let Some(reader) =
                        self.reader.as_mut().filter(|reader| reader.id == id && reader.base.is_some())
                    {
                        reader.id.clone_from(&copy);
                    }
                    if id == self.work.id() && self.work.base.is_some() {
                        self.work.move_to(copy);
                    }
                    self.tell(self.lang.saved_as_copy(), None);
                }
                Some(Saving::Done(_)) | None => {}
            }
        }
        self.refresh_shelf();
    }

    pub(crate) fn take_snapshot(&mut self, snapshot: Snapshot) {
        let is_stored = |bench: &Self| bench.library.record(bench.work.id()).is_some();
        let was_stored = is_stored(self);
        self.library.refresh(snapshot);
        if was_stored && !is_stored(self) {
            self.tell(self.lang.deleted_elsewhere(), None);
        }
        self.refresh_shelf();
    }

    /// If another tab has changed the open document, and nothing here is half done, follows it.
    pub(crate) fn follow_other_tab(&mut self) {
        if self.reader.is_some() {
            return self.follow_other_notebook();
        }
        let Some((base, theirs)) = self.work.base.as_ref().zip(self.library.record(self.work.id())) else {
            return;
        };
        if theirs == base || self.work.editor.is_busy() {
            return;
        }
        if let Ok(document) = fa::read(&theirs.text) {
            self.work.adopt(document, theirs.clone());
            self.tell(self.lang.changed_elsewhere(), None);
        }
    }

    fn follow_other_notebook(&mut self) {
        let is_free = |reader: &&crate::Reader| {
            !matches!(reader.mode, Mode::Drafting(_) | Mode::Grading) && !self.work().editor.is_busy()
        };
        let Some(reader) = self.reader().filter(is_free) else {
            return;
        };
        let theirs = self.library.record(&reader.id).filter(|theirs| {
            reader.base.as_ref().map_or(worksheet_of_id(&reader.id).is_some(), |base| base != *theirs)
        });
        if let Some(theirs) = theirs.cloned() {
            self.change_notebook(|reader| {
                // The other tab may have a worksheet of the course in another language.
                if worksheet_of_id(&reader.id).is_none() {
                    reader.edit(&theirs.text);
                }
                let _ = reader.take_answers(theirs.draft.as_ref());
                reader.take_changes();
                reader.base = Some(theirs);
            });
            self.tell(self.lang.changed_elsewhere(), None);
        }
    }

    /// Brings the library dialog up to date. Entries that are on screen keep their places.
    pub(crate) fn refresh_shelf(&mut self) {
        if let Some(Dialog::Library(shown)) = &mut self.dialog {
            let mut shelf = self.library.shelf(self.lang);
            shelf.sort_by_key(|entry| shown.iter().position(|old| old.id == entry.id));
            *shown = shelf;
        }
    }

    fn is_open(&self, id: &str) -> bool {
        self.work.id() == id && self.work.base.is_some()
    }

    /// A stored document's title, or what stands for it.
    fn title_of(&self, id: &str) -> String {
        let title = self.library.record(id).and_then(|record| record.title(Sort::of(id), self.lang));
        title.unwrap_or_else(|| self.lang.untitled().to_owned())
    }

    /// A stored document under another title.
    fn retitled(&self, id: &str, title: &str) -> Option<Record> {
        self.library.record(id)?.retitled(Sort::of(id), title)
    }

    fn rename(&mut self, id: &str, title: String) {
        if self.reader.as_ref().is_some_and(|reader| reader.id == id) {
            self.on_writing(Writing::Retitle(title));
            self.save();
        } else if self.is_open(id) {
            self.work.editor.edit(Edit::Title(title)).unwrap_or_else(|cause| self.fail(cause));
            self.save();
        } else if let Some(record) = self.retitled(id, &title) {
            self.library.change(id, self.library.record(id).cloned(), Some(record), self.now as u64);
        }
    }

    fn duplicate(&mut self, id: &str) {
        let title = self.lang.copy_of(self.title_of(id).as_str()).to_string();
        if let Some(record) = self.retitled(id, &title) {
            self.add_to_library(Sort::of(id), record);
        }
    }

    fn delete(&mut self, id: &str) {
        let Some(record) = self.library.record(id).cloned() else { return };
        let deleted = self.lang.document_deleted(self.title_of(id).as_str());
        self.library.change(id, Some(record.clone()), None, self.now as u64);
        let mut stand_in = None;
        self.library.remember(Setting::View(id.to_owned()), None);
        let is_read = self.reader.take_if(|reader| reader.id == id).is_some();
        if is_read || self.is_open(id) {
            self.work = self.new_work(Document::default());
            stand_in = Some(self.work.id().to_owned()).filter(|_| !is_read);
        }
        if is_read || (stand_in.is_some() && self.reader.is_none()) {
            self.screen = Screen::Drawing;
            self.player = None;
        }
        self.tell(deleted, Some(Remedy::Undelete { id: id.to_owned(), record, stand_in }));
    }

    /// Does what the notice offers.
    pub(crate) fn remedy(&mut self) {
        match self.notice.as_ref().and_then(|notice| notice.remedy.clone()) {
            Some(Remedy::Download(record)) => self.effects.push(download_as_it_is(&record)),
            Some(Remedy::Undelete { id, record, stand_in }) => self.undelete(id, record, stand_in),
            Some(Remedy::OpenNotebook(id)) => {
                _ = self.open_stored_notebook(&id, Spot { block: Notebook::MOST_BLOCKS, step: None })
            }
            Some(Remedy::Return(place)) => {
                self.visit(&place);
                self.history_entry = HistoryEntry::New;
            }
            Some(Remedy::Copy(delivery)) => self.effects.push(Effect::Deliver(delivery)),
            None => {}
        }
    }

    fn undelete(&mut self, id: String, record: Record, stand_in: Option<String>) {
        // Another tab may have saved it again.
        let id = if self.library.record(&id).is_none() { id } else { Sort::of(&id).id(self.new_id()) };
        self.library.change(&id, None, Some(record.clone()), self.now as u64);
        let is_place_free = stand_in.as_deref() == Some(self.work.id()) && self.work.base.is_none();
        if is_place_free && let Ok(work) = Work::stored(&id, &record, self.lang) {
            self.work = work;
        }
        self.notice = None;
        self.refresh_shelf();
    }

    /// Downloads the document, and a faulty text too if there is one.
    fn download(&mut self) {
        if let Some(reader) = &self.reader {
            let file = TextFile::titled(&reader.title(self.lang), "md", reader.text().to_string());
            let unsaved = self.paper_file().filter(|_| self.storage_fault().is_some());
            return self.effects.extend([file].into_iter().chain(unsaved).map(Effect::Download));
        }
        let document = self.work.document().clone();
        self.effects.push(Effect::Download(TextFile::titled(&document.title, "fa", fa::write(&document))));
        if let Some(draft) = self.work.draft() {
            self.effects.push(Effect::Download(TextFile::titled(
                &document.title,
                "draft.fa",
                draft.to_string(),
            )));
            self.tell(self.lang.draft_downloaded(), None);
        }
    }
}

fn download_as_it_is(record: &Record) -> Effect {
    Effect::Download(TextFile::titled("", "fa", record.text.to_string()))
}
