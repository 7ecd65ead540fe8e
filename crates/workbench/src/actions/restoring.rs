//! Backing the library up, and restoring it. A restore only adds: of two versions the newer keeps its place, and the
//! older stays beside it.

use crate::library::{Backup, Entry, Record, Setting, Sort};
use crate::reader::worksheet_of_id;
use crate::{Dialog, Effect, TextFile, Workbench};
use finita_document::{Link, decoded};
use finita_marking::Paper;
use finita_text::{Lang, Notation, Rich};
use std::collections::BTreeSet;

/// A document as it was at some time.
struct Version {
    record: Record,
    time: u64,
}

/// What became of a backup's documents.
#[derive(Default)]
struct Tally {
    restored: usize,
    already_here: usize,
    /// Older versions that were put beside newer ones.
    set_aside: usize,
}

impl Tally {
    fn told(&self, lang: Lang) -> Rich {
        let sentences = [
            (self.restored > 0).then(|| lang.backup_restored(self.restored)),
            (self.set_aside > 0).then(|| lang.backup_set_aside(self.set_aside)),
            (self.already_here > 0).then(|| lang.backup_already_here(self.already_here)),
        ];
        sentences.into_iter().flatten().reduce(Rich::and).unwrap_or_else(|| lang.backup_empty().into())
    }
}

impl Workbench {
    pub(super) fn back_up(&mut self, date: &str) {
        self.edited().editor.settle();
        self.save();
        let backup = Backup::of(&self.library);
        let file = TextFile::titled(&format!("finita {date}"), Backup::EXTENSION, backup.write());
        self.tell(self.lang.backup_made(file.name.as_str(), backup.documents.len()), None);
        self.effects.push(Effect::Download(file));
        self.close_warning();
    }

    /// Restores a backup, and tells whether the file is one.
    pub(super) fn open_as_backup(&mut self, name: &str, bytes: &[u8]) -> bool {
        let Some((text, _)) = decoded(bytes).ok().filter(|(text, _)| Backup::is_meant(text)) else {
            return false;
        };
        match Backup::read(&text, self.lang) {
            Ok(backup) => self.restore_backup(&backup),
            Err(cause) => self.fail(self.lang.file_failed(name, cause)),
        }
        true
    }

    fn restore_backup(&mut self, backup: &Backup) {
        self.forget_opening();
        self.edited().editor.settle();
        self.save();
        let mut tally = Tally::default();
        let known: BTreeSet<Record> = self.library.records().map(|(_, record)| record.clone()).collect();
        for entry in &backup.documents {
            if known.contains(&entry.record()) {
                tally.already_here += 1;
            } else {
                self.restore_entry(entry, &mut tally);
            }
        }
        self.restore_settings(backup);
        self.take_restored_answers();
        self.follow_other_tab();
        self.is_first_visit = false;
        // Whoever restores a backup knows what it is for.
        self.library.remember(Setting::Warned, Some("1"));
        self.dialog = Some(Dialog::Library(self.shelf()));
        self.tell(tally.told(self.lang), None);
    }

    fn restore_entry(&mut self, entry: &Entry, tally: &mut Tally) {
        let theirs = Version { record: entry.record(), time: entry.changed.min(self.now as u64) };
        if let Some((id, ours)) = self.counterpart(entry) {
            return self.reconcile(&id, ours, theirs, tally);
        }
        let id = if entry.has_sound_id() { entry.id.clone() } else { entry.kind.id(self.new_id()) };
        self.library.change(&id, None, Some(theirs.record), theirs.time);
        self.library.remember(Setting::View(id), entry.view.as_deref());
        tally.restored += 1;
    }

    /// The library's version of an entry. A worksheet that comes by a link has another id in each browser.
    fn counterpart(&self, entry: &Entry) -> Option<(String, Version)> {
        let theirs = entry.record();
        let answered_too = || {
            let is_answered = |id: &str, record: &Record| {
                Sort::of(id) == Sort::Notebook && worksheet_of_id(id).is_none() && record.draft.is_some()
            };
            let mut ours = self.library.records().filter(|(id, record)| is_answered(id, record));
            is_answered(&entry.id, &theirs).then(|| ours.find(|(_, record)| record.text == theirs.text))?
        };
        let by_id = self.library.record(&entry.id).filter(|_| entry.has_sound_id());
        let (id, record) = by_id.map(|record| (entry.id.as_str(), record)).or_else(answered_too)?;
        Some((id.to_owned(), Version { record: record.clone(), time: self.library.time(id) }))
    }

    fn reconcile(&mut self, id: &str, ours: Version, theirs: Version, tally: &mut Tally) {
        let before = ours.record.clone();
        let (newer, older) = if theirs.time > ours.time { (theirs, ours) } else { (ours, theirs) };
        let (kept, holds_older) = joined(id, newer.record, &older.record, self.lang);
        let is_set_aside = !holds_older && self.set_aside(Sort::of(id), older);
        tally.set_aside += usize::from(is_set_aside);
        if kept != before {
            self.library.change(id, Some(before), Some(kept), newer.time);
            tally.restored += 1;
        } else if !is_set_aside {
            tally.already_here += 1;
        }
    }

    /// Adds an older version to the library under a title that says so, and tells whether it was not there yet.
    fn set_aside(&mut self, sort: Sort, older: Version) -> bool {
        let title = older.record.title(sort, self.lang);
        let titled = |lang: Lang| {
            let title = lang.backup_older(title.as_deref().unwrap_or(lang.untitled())).to_string();
            older.record.retitled(sort, &title).unwrap_or_else(|| older.record.clone())
        };
        if Lang::ALL.into_iter().any(|lang| self.library.find(&titled(lang)).is_some()) {
            return false;
        }
        let record = titled(self.lang);
        let id = sort.id(self.new_id());
        self.library.change(&id, None, Some(record), older.time);
        true
    }

    /// What has been chosen in this browser stays.
    fn restore_settings(&mut self, backup: &Backup) {
        for (title, theirs) in &backup.marks {
            let Ok(title) = u64::from_str_radix(title, 16) else { continue };
            let ours = self.library.setting(Setting::Marks(title)).unwrap_or_default();
            let marks = with_fallback(ours, theirs);
            self.library.remember(Setting::Marks(title), Some(&marks));
        }
        let notation = backup.notation.as_deref().and_then(|link| Notation::of(&Link::parse(link)));
        if let Some(notation) = notation.filter(|_| self.library.setting(Setting::Notation).is_none()) {
            self.choose_notation(notation);
        }
    }

    /// A worksheet that is open from its link, and still blank, goes on with the answers that have come for it.
    fn take_restored_answers(&mut self) {
        let is_blank = |reader: &&crate::Reader| reader.base.is_none() && reader.class.is_none();
        let Some(text) = self.reader().filter(is_blank).map(|reader| reader.text()) else { return };
        let answered =
            self.library.notebooks().find(|(_, record)| record.text == text && record.draft.is_some());
        if let Some((id, _)) = answered {
            self.take_record(id);
        }
    }
}

/// Link parameters, and those of the fallback that they lack.
fn with_fallback(ours: &str, fallback: &str) -> String {
    let mut joined = Link::parse(ours);
    let theirs = Link::parse(fallback);
    for (name, _) in fallback.trim_start_matches('#').split('&').filter_map(|pair| pair.split_once('=')) {
        if let (None, Some(value)) = (joined.get(name), theirs.get(name)) {
            joined.set(name, value);
        }
    }
    joined.to_string()
}

/// The newer version, and whether it holds all of the older. Of one student's worksheet, it takes the older's
/// answers to the questions that it has left blank.
fn joined(id: &str, newer: Record, older: &Record, lang: Lang) -> (Record, bool) {
    // A worksheet of the course is stored in the language in which it was last answered.
    let is_one_sheet =
        Sort::of(id) == Sort::Notebook && (newer.text == older.text || worksheet_of_id(id).is_some());
    let paper =
        |record: &Record| record.draft.as_ref().map_or(Ok(Paper::default()), |text| Paper::read(text, lang));
    match (paper(&newer), paper(older)) {
        (Ok(mut ours), Ok(theirs)) if is_one_sheet => {
            let before = ours.clone();
            let holds_all = ours.fill_from(&theirs);
            let draft = if ours == before { newer.draft } else { Some(ours.write().into()) };
            (Record { text: newer.text, draft }, holds_all)
        }
        _ => (newer, false),
    }
}
