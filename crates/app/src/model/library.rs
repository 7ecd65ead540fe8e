//! The library dialog's list and actions.

use super::{Dialog, Model, Remedy, Work};
use crate::{browser, storage::Record, storage::Storage};
use finita_document::{Document, fa, normalize};
use finita_editor::Edit;
use std::rc::Rc;

/// A stored document.
#[derive(PartialEq)]
pub(crate) struct Shelved {
    pub(crate) id: String,
    /// The stored text, if it cannot be read.
    pub(crate) document: Result<Rc<Document>, String>,
}

impl Model {
    pub(crate) fn show_library(&mut self) {
        self.dialog = Some(Dialog::Library(Rc::default()));
        self.refresh_library();
    }

    /// Entries that are on screen keep their places.
    pub(super) fn refresh_library(&mut self) {
        let Some(Dialog::Library(shelf)) = &self.dialog else { return };
        let mut entries = self.shelf();
        entries.sort_by_key(|entry| shelf.iter().position(|old| old.id == entry.id));
        self.dialog = Some(Dialog::Library(entries.into()));
    }

    pub(crate) fn shelf(&self) -> Vec<Shelved> {
        let read = |id: String| {
            let text = self.storage.load(&id)?.text;
            Some(Shelved { id, document: fa::read(&text).map(Rc::new).map_err(|_| text) })
        };
        self.storage.ids().into_iter().filter_map(read).collect()
    }

    pub(crate) fn rename_stored(&mut self, id: &str, title: &str) {
        if self.work.id.as_deref() == Some(id) {
            self.work.editor.edit(Edit::Title(title.to_owned())).unwrap_or_else(|cause| self.fail(cause));
            self.save();
        } else {
            self.store_retitled(id, id, |_| normalize(title.trim()));
        }
        self.refresh_library();
    }

    pub(crate) fn duplicate_stored(&mut self, id: &str) {
        let lang = self.lang;
        self.store_retitled(id, &Storage::new_id(), |title| {
            lang.copy_of(if title.is_empty() { lang.untitled() } else { title }).to_string()
        });
        self.refresh_library();
    }

    fn store_retitled(&mut self, from: &str, to: &str, title: impl Fn(&str) -> String) {
        let Some(record) = self.storage.load(from) else { return };
        if let Ok(mut document) = fa::read(&record.text) {
            document.title = title(&document.title);
            self.storage.store(to, Some(&Record { text: fa::write(&document), ..record }));
        }
    }

    pub(crate) fn delete_stored(&mut self, id: &str, title: &str) {
        let Some(record) = self.storage.load(id) else { return };
        self.storage.store(id, None);
        if self.work.id.as_deref() == Some(id) {
            (self.work, self.view, self.player) = (Work::new(Document::default(), self.lang), None, None);
        }
        self.tell(self.lang.document_deleted(title), Some(Remedy::Restore(id.to_owned(), record)));
        self.refresh_library();
    }

    /// Does what the notice offers.
    pub(crate) fn remedy(&mut self) {
        match self.notice.as_ref().and_then(|notice| notice.remedy.clone()) {
            Some(Remedy::Download(text)) => browser::download("", "fa", text.as_str()),
            Some(Remedy::Restore(id, record)) => {
                let id = if self.storage.load(&id).is_none() { id } else { Storage::new_id() };
                self.storage.store(&id, Some(&record));
                self.notice = None;
                self.refresh_library();
            }
            None => {}
        }
    }
}
