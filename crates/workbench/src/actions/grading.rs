//! Marking a class with the open notebook, in a worker if there is one.

use crate::gradebook::{Gradebook, Mistake, Review, Site, Stage, Upload, begin};
use crate::library::Setting;
use crate::worker::{Call, link_of};
use crate::{Dialog, Effect, File, Grading, Mode, Reply, Request, Screen, TextFile, Thread, Workbench};
use finita_document::Link;
use finita_gradebook::{Book, Pile, markable};
use finita_marking::{Points, fingerprint};
use finita_text::Rich;
use std::collections::BTreeSet;
use std::rc::Rc;

/// With no worker, this many files are marked between two draws of the page.
const SLICE: usize = 25;

/// What a changed mark is kept under. Another answer does not inherit it, nor does a question of other worth.
fn mark_key(book: &Book, student: usize, column: usize) -> String {
    let own = &book.students[student];
    let answer = own.cells[column].answer.as_ref().map(|answer| answer.fingerprint());
    format!(
        "{:x}",
        fingerprint(&format!(
            "{}\n{}\n{}\n{:x}",
            own.name,
            book.columns[column].name,
            book.columns[column].points,
            answer.unwrap_or_default()
        ))
    )
}

impl Workbench {
    /// The gradebook, if that is on screen.
    pub fn gradebook(&self) -> Option<&Gradebook> {
        self.reader().filter(|reader| matches!(reader.mode, Mode::Grading)).map(|reader| &reader.gradebook)
    }

    fn gradebook_mut(&mut self) -> Option<&mut Gradebook> {
        let reader = self
            .reader
            .as_mut()
            .filter(|reader| self.screen == Screen::Notebook && matches!(reader.mode, Mode::Grading));
        reader.map(|reader| &mut reader.gradebook)
    }

    pub(crate) fn on_grading(&mut self, message: Grading) {
        let Some(gradebook) = self.gradebook_mut() else {
            if matches!(message, Grading::Open) {
                self.open_gradebook();
            }
            return;
        };
        match message {
            Grading::Open => {}
            Grading::Close => self.change_notebook(|reader| reader.mode = Mode::Reading),
            Grading::Reading(..) | Grading::Take(_) if matches!(gradebook.stage, Stage::Marking(..)) => {}
            Grading::Reading(done, total) => {
                gradebook.set_aside();
                gradebook.stage = Stage::Reading(done, total);
            }
            Grading::Take(files) => self.take_files(files),
            Grading::Cancel => gradebook.give_up(None),
            Grading::Clear => *gradebook = Gradebook::default(),
            Grading::Show(sheet) => gradebook.sheet = sheet,
            Grading::Review { student, column } => {
                let review = self.reader().and_then(|reader| {
                    Review::of(reader.gradebook.book()?, student, column, reader.notebook())
                });
                self.dialog = review.map(|review| Dialog::Review(review.into()));
            }
            Grading::ShowMistake(rank) => self.show_mistake(rank),
            Grading::MistakeOn => match &mut self.dialog {
                Some(Dialog::Mistake(shown)) if !shown.is_told => shown.is_told = true,
                Some(Dialog::Mistake(shown)) => {
                    let next = shown.rank + 1;
                    self.show_mistake(next);
                }
                _ => {}
            },
            Grading::MistakeBack => match &mut self.dialog {
                Some(Dialog::Mistake(shown)) if shown.is_told => shown.is_told = false,
                Some(Dialog::Mistake(shown)) => {
                    shown.rank.checked_sub(1).into_iter().for_each(|rank| self.show_mistake(rank))
                }
                _ => {}
            },
            Grading::ChangeMark(text) => {
                self.change_mark(&text).unwrap_or_else(|cause| self.effects.push(Effect::Refused(cause)))
            }
            Grading::Download => self.download_book().unwrap_or_else(|cause| self.fail(cause)),
        }
    }

    /// Past the last one, what is on screen stays, since the names are behind it.
    fn show_mistake(&mut self, rank: usize) {
        let mistake =
            self.reader().and_then(|reader| Mistake::of(reader.gradebook.book()?, rank, reader.notebook()));
        if let Some(mistake) = mistake {
            self.dialog = Some(Dialog::Mistake(mistake.into()));
        }
    }

    /// A book that was made before the notebook last changed is made again.
    fn open_gradebook(&mut self) {
        self.change_notebook(|_| {});
        let Some(reader) = self.reader().filter(|_| self.presenting.is_none()) else { return };
        if let Err(cause) = markable(reader.notebook()) {
            return self.fail(cause);
        }
        let is_outdated = !reader.gradebook.uploads.is_empty() && reader.gradebook.text != reader.text();
        self.change_notebook(|reader| reader.mode = Mode::Grading);
        self.dialog = None;
        if let Some(gradebook) = self.gradebook_mut().filter(|_| is_outdated) {
            (gradebook.stage, gradebook.site) = (Stage::Marking(0, 0), Site::Wanted);
        }
    }

    fn take_files(&mut self, files: Vec<File>) {
        let lang = self.lang;
        let is_alone = files.len() == 1;
        let Some(gradebook) = self.gradebook_mut() else { return };
        gradebook.set_aside();
        let paths: BTreeSet<&str> = files.iter().map(|file| file.name.as_str()).collect();
        gradebook.uploads.retain(|upload| !paths.contains(upload.path.as_str()));
        let too_large = |name: &str| lang.file_too_large(Pile::longest(name) / 1_000_000);
        gradebook.uploads.extend(files.into_iter().map(|File { name, bytes }| Upload {
            is_class: is_alone && Pile::is_zip(&name) && !name.contains('/'),
            bytes: bytes.map(Into::into).map_err(|error| {
                if matches!(error.problem, finita_document::Problem::Over(_)) {
                    too_large(&name)
                } else {
                    lang.error(&error)
                }
            }),
            path: name,
        }));
        (gradebook.stage, gradebook.site) = (Stage::Marking(0, 0), Site::Wanted);
    }

    /// Marking stops when its screen is left.
    pub(crate) fn refresh_gradebook(&mut self) {
        if self.gradebook().is_none() {
            self.reader.iter_mut().for_each(|reader| reader.gradebook.give_up(None));
        }
        if self.gradebook().is_none_or(|gradebook| gradebook.book().is_none()) {
            self.dialog.take_if(|dialog| matches!(dialog, Dialog::Review(_)));
        }
    }

    /// Keeps the one worker on the marking, and tells whether that has it. A lesson that had it starts again later.
    pub(crate) fn sync_grader(&mut self) -> bool {
        if !self.gradebook().is_some_and(Gradebook::is_in_worker) {
            return false;
        }
        self.player.take_if(|player| player.is_in_worker());
        let manner = link_of(self.lang);
        let Some(reader) = &mut self.reader else { return false };
        match reader.gradebook.site {
            Site::Wanted => {
                reader.gradebook.site = Site::Starting;
                self.start_worker();
            }
            Site::Listening => {
                reader.gradebook.site = Site::Worker(Vec::new());
                let call = Call::Grade {
                    notebook: reader.text().to_string(),
                    link: manner.to_string(),
                    uploads: reader.gradebook.uploads.clone(),
                };
                self.effects.push(Effect::Post(Thread::Lesson, Request(call)));
            }
            _ => {}
        }
        true
    }

    pub(crate) fn take_grader_reply(&mut self, reply: Reply) {
        let (lang, Some(reader)) = (self.lang, &mut self.reader) else { return };
        match (reply, &mut reader.gradebook.site) {
            (Reply::Ready, Site::Starting) => reader.gradebook.site = Site::Listening,
            (Reply::Failed, Site::Starting) => {
                match begin(reader.notebook(), reader.gradebook.uploads.clone()) {
                    Ok(run) => reader.gradebook.site = Site::Page(run.into()),
                    Err(cause) => reader.gradebook.give_up(Some(cause)),
                }
            }
            (Reply::Failed, _) => reader.gradebook.give_up(Some(lang.work_failed().into())),
            (Reply::Marking(done, total), _) => reader.gradebook.stage = Stage::Marking(done, total),
            (Reply::Students(more), Site::Worker(students)) => students.extend(more),
            (Reply::Marked(Ok(mut book)), Site::Worker(students)) => {
                book.students.splice(..0, std::mem::take(students));
                self.take_book(*book);
            }
            (Reply::Marked(Err(cause)), _) => reader.gradebook.give_up(Some(cause)),
            (
                Reply::Ready | Reply::Count(_) | Reply::Served(_) | Reply::Students(_) | Reply::Marked(_),
                _,
            ) => {}
        }
    }

    pub(crate) fn is_marking_here(&self) -> bool {
        self.gradebook().is_some_and(|gradebook| matches!(gradebook.site, Site::Page(_)))
    }

    pub(crate) fn mark_slice(&mut self) {
        let Some(gradebook) = self.gradebook_mut() else { return };
        let Site::Page(mut run) = std::mem::take(&mut gradebook.site) else { return };
        if (0..SLICE).all(|_| run.step()) {
            let (done, total) = run.progress();
            (gradebook.stage, gradebook.site) = (Stage::Marking(done, total), Site::Page(run));
        } else {
            self.take_book(run.finish());
        }
    }

    fn marks_setting(&self) -> Setting {
        Setting::Marks(fingerprint(
            &self.reader().map(|reader| reader.titled_paper().worksheet).unwrap_or_default(),
        ))
    }

    fn changed_marks(&self) -> Link {
        Link::parse(self.library.setting(self.marks_setting()).unwrap_or_default())
    }

    fn take_book(&mut self, mut book: Book) {
        let changed = self.changed_marks();
        if changed != Link::default() {
            for (student, column) in (0..book.students.len())
                .flat_map(|student| (0..book.columns.len()).map(move |column| (student, column)))
                .collect::<Vec<_>>()
            {
                book.students[student].cells[column].changed =
                    changed.get(&mark_key(&book, student, column)).and_then(Points::read);
            }
        }
        let Some(reader) = &mut self.reader else { return };
        reader.gradebook.text = reader.text();
        let gradebook = &mut reader.gradebook;
        gradebook.sheet = if book.students.is_empty() { crate::Sheet::Warnings } else { crate::Sheet::Marks };
        (gradebook.stage, gradebook.site, gradebook.earlier) =
            (Stage::Marked(book.into()), Site::Nowhere, None);
    }

    /// Changes the mark of the cell that is open. An empty text brings its own back.
    fn change_mark(&mut self, text: &str) -> Result<(), Rich> {
        let Some(Dialog::Review(review)) = &self.dialog else { return Ok(()) };
        let student = review.student;
        let column = review.column;
        let lang = self.lang;
        let mut changed = self.changed_marks();
        let given = Some(text).filter(|text| !text.trim().is_empty());
        let given = given
            .map(|text| Points::read(text).ok_or_else(|| lang.question_bad_points(Points::MOST)))
            .transpose()?;
        let Some(Stage::Marked(book)) = self.gradebook_mut().map(|gradebook| &mut gradebook.stage) else {
            return Ok(());
        };
        let key = mark_key(book, student, column);
        let cell = &mut Rc::make_mut(book).students[student].cells[column];
        cell.changed = given.filter(|&given| given != cell.earned || cell.lacks_mark());
        match cell.changed {
            Some(points) => changed.set(&key, &points.to_string()),
            None => changed.remove(&key),
        }
        self.library.remember(
            self.marks_setting(),
            Some(changed.to_string()).filter(|text| !text.is_empty()).as_deref(),
        );
        Ok(())
    }

    fn download_book(&mut self) -> Result<(), Rich> {
        let Some(book) = self.gradebook().and_then(Gradebook::book) else { return Ok(()) };
        let name = TextFile::titled(
            &format!("{} {}", self.lang.book_marks(), self.page_title()),
            "xlsx",
            String::new(),
        )
        .name;
        self.effects.push(Effect::DownloadBytes { name, bytes: book.workbook(self.lang)? });
        Ok(())
    }

    /// A whole address for a link that the page offers.
    pub fn address_of(&self, link: &Link) -> String {
        format!("{}{link}", self.site)
    }
}
