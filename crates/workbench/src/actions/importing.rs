//! Opening a file or pasted text, and choosing among the automata that it holds.

use super::errands::Purpose;
use crate::errand::{Errand, Prepared, Reading};
use crate::library::{Record, Setting};
use crate::{Dialog, File, Found, Imported, Mode, Reader, Screen, Work, Workbench};
use finita_diagram::layout;
use finita_document::{
    Contents, Document, Error, Import, Link, Origin, Problem, Readings, decoded, fa, open, open_all,
};
use finita_marking::Paper;
use finita_notebook::{Live, Notebook, Spot};
use finita_text::Rich;
use std::rc::Rc;

/// In bytes. A longer paste is too much for a canvas, and opens as a file does, in a worker.
const LONGEST_MERGED: usize = 200_000;

/// Titles that several have are numbered.
fn documents(contents: &Contents, name: &str) -> Vec<Rc<Document>> {
    let documents: Vec<Document> =
        contents.found().iter().map(|import| Reading::titled(import.document.clone(), name)).collect();
    let numbered = |(index, document): (usize, &Document)| {
        let count = |among: &[Document]| among.iter().filter(|other| other.title == document.title).count();
        let mut own = document.clone();
        if count(&documents) > 1 {
            own.title = format!("{} ({})", own.title, count(&documents[..=index]));
        }
        Rc::new(own)
    };
    documents.iter().enumerate().map(numbered).collect()
}

impl Workbench {
    /// Opens a file as a new document. One that fails leaves the open document alone.
    pub(crate) fn open_file(&mut self, file: File) {
        let is_it = |wanted: &&str| wanted.rsplit('/').next() == Some(&file.name);
        if let Some(wanted) =
            self.reader().and_then(|reader| reader.notebook().wanted().find(is_it)).map(String::from)
        {
            return self.supply(&wanted, file);
        }
        let File { name, bytes } = file;
        if let Ok(bytes) = &bytes
            && (self.open_as_backup(&name, bytes)
                || self.open_as_notebook(&name, bytes)
                || self.open_as_answer(&name, bytes))
        {
            return;
        }
        match bytes {
            Ok(bytes) => self.read(name, bytes),
            Err(error) => self.fail(self.lang.file_failed(name.as_str(), self.lang.error(&error))),
        }
    }

    /// Takes a file of answers, or any file as the answer to the question on screen, and tells whether it did.
    fn open_as_answer(&mut self, name: &str, bytes: &[u8]) -> bool {
        let Ok((text, _)) = decoded(bytes) else { return false };
        if Paper::is_meant(&text) {
            match self.open_paper(&text) {
                Ok(told) => self.tell(told, None),
                Err(cause) => self.fail(self.lang.file_failed(name, cause)),
            }
            return true;
        }
        self.take_as_answer(&text);
        self.desk().is_some()
    }

    /// Opens a notebook, and tells whether the file is one: Markdown with a block of Finita's, or with no automaton at all.
    fn open_as_notebook(&mut self, name: &str, bytes: &[u8]) -> bool {
        let Ok((text, notices)) = decoded(bytes) else { return false };
        let link = Some(text.trim())
            .filter(|text| !text.contains(char::is_whitespace))
            .map(Link::parse)
            .unwrap_or_default();
        if self.visit_notebook(&link, None).unwrap_or(false) {
            return true;
        }
        let is_bare = |error: Error| error.line == 0 && error.problem != Problem::OtherMachine;
        let is_prose = || {
            name.ends_with(".md")
                && text.starts_with('#')
                && open_all(bytes, Readings::default()).is_err_and(is_bare)
        };
        if !Notebook::is_meant(&text) && !is_prose() {
            return false;
        }
        let reader = Reader::new(self.new_notebook_id(), &text, self.lang);
        let same =
            self.library.notebooks().find(|(_, record)| record.text == reader.text()).map(|(id, _)| id);
        match same {
            Some(id) => _ = self.open_stored_notebook(&id, Spot::default()),
            None => {
                self.open_text(&text, Spot::default());
                self.reader = self.reader.take().map(Reader::kept);
            }
        }
        notices.iter().for_each(|notice| self.tell(self.lang.notice(notice), None));
        true
    }

    /// Opens the automata in a file, at once or when a worker has read them.
    fn read(&mut self, name: String, bytes: Vec<u8>) {
        if Reading::is_slow(&bytes) {
            let errand = Errand::Read { name: name.clone(), bytes: bytes.clone().into() };
            self.send_on(errand, Purpose::Open { name, bytes });
        } else {
            let reading = Reading::of(&name, &bytes);
            self.take_reading(name, bytes, reading);
        }
    }

    pub(super) fn take_reading(&mut self, name: String, bytes: Vec<u8>, reading: Result<Reading, Error>) {
        match reading {
            Ok(Reading::One(import, prepared)) => {
                self.open_import(
                    *prepared,
                    Imported { name, bytes, readings: Readings::default(), import: *import },
                );
            }
            Ok(Reading::Several(contents)) => {
                let documents = documents(&contents, &name);
                self.forget_opening();
                self.work.editor.settle();
                self.notice = None;
                self.dialog = Some(Dialog::Found(Found { name, contents, documents, bytes }));
            }
            Err(error) => self.fail(self.lang.file_failed(name.as_str(), self.lang.error(&error))),
        }
    }

    fn take_found(&mut self) -> Option<Found> {
        match self.dialog.take_if(|dialog| matches!(dialog, Dialog::Found(_)))? {
            Dialog::Found(found) => Some(found),
            _ => None,
        }
    }

    pub(crate) fn pick(&mut self, number: usize) {
        let Some(Found { name, contents, documents, bytes }) = self.take_found() else { return };
        let readings = Readings::default().picking(Some(number));
        if let Ok(import) = contents.pick(Some(number)) {
            self.open_import(
                Prepared::new(Document::clone(&documents[number - 1])),
                Imported { name, bytes, readings, import },
            );
        }
    }

    /// The documents, laid out. What was guessed about each stays with it, as comments in its text.
    fn annotated(&self, found: &Found) -> Vec<Document> {
        let annotated = |(import, document): (&Import, &Rc<Document>)| {
            let mut document = Document::clone(document);
            document
                .comments
                .extend(import.notices.iter().map(|notice| format!(" {}", self.lang.notice(notice))));
            layout::complete(&mut document);
            document
        };
        found.contents.found().iter().zip(&found.documents).map(annotated).collect()
    }

    pub(crate) fn keep_all(&mut self) {
        let Some(found) = self.take_found() else { return };
        // The library shows the latest first.
        for (age, document) in (0..).zip(&self.annotated(&found)) {
            let id = self.new_id();
            let record = Record { text: fa::write(document).into(), draft: None };
            self.library.change(&id, None, Some(record), (self.now as u64).saturating_sub(age));
        }
        self.dialog = Some(Dialog::Library(self.shelf()));
        self.tell(self.lang.found_kept(found.documents.len()), None);
    }

    /// Opens a new notebook with a picture of each automaton, ready to be edited.
    pub(crate) fn make_class(&mut self) {
        let Some(found) = self.take_found() else { return };
        let title = found.name.rsplit_once('.').map_or(found.name.as_str(), |(stem, _)| stem);
        let text = self.annotated(&found).iter().fold(Notebook::retitled("", title), |text, document| {
            Notebook::appended(&text, &Live::write(document, None, &Link::default(), &[]))
        });
        let reader = Reader::new(self.new_notebook_id(), &text, self.lang).kept();
        self.open_reader(reader, Spot::default());
        self.change_notebook(|reader| reader.mode = Mode::Writing);
        self.tell(self.lang.found_made_class(), None);
    }

    fn open_import(&mut self, prepared: Prepared, imported: Imported) {
        let work = Work::prepared(self.new_id(), prepared, self.lang).kept();
        self.switch_to(work);
        self.screen = Screen::Drawing;
        if let Some((regex, screen)) = imported.import.expression.as_ref().zip(Screen::named("from-regex")) {
            self.settings.set("expr", &format!("{regex:#}"));
            self.screen = screen;
        }
        self.work.imported = Some(imported).filter(|imported| !imported.import.notices.is_empty());
    }

    /// Reads the same file another way, as a step that can be undone.
    pub(crate) fn reread(&mut self, readings: Readings) {
        let Some(imported) = &mut self.work.imported else { return };
        match open(&imported.bytes, readings) {
            Ok(import) => {
                let mut document = import.document.clone();
                document.title.clone_from(&self.work.editor.document().title);
                self.work.editor.adopt(document);
                imported.import = import;
                imported.readings = readings;
            }
            Err(error) => self.fail(self.lang.error(&error)),
        }
    }

    /// Pastes what was last copied from a canvas.
    pub(crate) fn paste_own_copy(&mut self) {
        match self.library.setting(Setting::Clipboard).map(String::from) {
            Some(text) => self.paste(&text),
            None => self.tell(self.lang.paste_empty(), None),
        }
    }

    pub(crate) fn paste(&mut self, text: &str) {
        if text.len() > LONGEST_MERGED {
            return self.open_file(File { name: self.lang.pasted().to_owned(), bytes: Ok(text.into()) });
        }
        if self.open_as_backup(self.lang.pasted(), text.as_bytes())
            || self.open_as_notebook("", text.as_bytes())
        {
            return;
        }
        let contents = open_all(text.as_bytes(), Readings::default());
        let is_own =
            |contents: &Contents| matches!(contents.found(), [import] if import.origin == Origin::Fa);
        if !(self.is_drawing() && contents.as_ref().is_ok_and(is_own))
            && self.open_as_answer(self.lang.pasted(), text.as_bytes())
        {
            return;
        }
        let pasted = match contents {
            Ok(contents) => match contents.found() {
                [import] if import.origin == Origin::Fa && self.is_drawing() => {
                    let told = import.notices.iter().map(|notice| self.lang.notice(notice)).reduce(Rich::and);
                    self.edited()
                        .editor
                        .paste(import.document.clone())
                        .map(|()| told.into_iter().for_each(|told| self.tell(told, None)))
                }
                _ => return self.read(self.lang.pasted().to_owned(), text.into()),
            },
            Err(error) => Err(self.lang.error(&error)),
        };
        if let Err(cause) = pasted {
            self.fail(self.lang.paste_failed(cause));
        }
    }
}
