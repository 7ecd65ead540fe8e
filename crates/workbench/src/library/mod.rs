//! The library of documents: what storage holds, and over it what this tab has not been able to put there yet.

mod backup;
mod store;

pub(crate) use backup::{Backup, Entry};
use store::Outcome;
pub use store::{Full, Preference, Receipt, Snapshot, Store, Write};
pub(crate) use store::{Record, Setting, Sort};

use finita_document::{Document, fa, normalize};
use finita_notebook::Notebook;
use finita_text::Lang;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// Why some work is not saved.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    Blocked,
    Full,
}

/// A stored document.
#[derive(Clone, PartialEq)]
pub struct Shelved {
    pub id: String,
    pub content: Shelving,
}

#[derive(Clone, PartialEq)]
pub enum Shelving {
    Automaton(Rc<Document>),
    Notebook { title: Option<String>, has_answers: bool },
    Unreadable,
}

impl Record {
    /// `None` if it has none, or cannot be read.
    pub(crate) fn title(&self, sort: Sort, lang: Lang) -> Option<String> {
        let title = match sort {
            Sort::Automaton => fa::read(&self.text).ok()?.title,
            Sort::Notebook => Notebook::title_of(&self.text, lang)?,
        };
        Some(title).filter(|title| !title.is_empty())
    }

    /// The same under another title, unless it cannot be read.
    pub(crate) fn retitled(&self, sort: Sort, title: &str) -> Option<Self> {
        let title = normalize(title.trim());
        let text = match sort {
            Sort::Notebook => Notebook::retitled(&self.text, &title),
            Sort::Automaton => {
                let mut document = fa::read(&self.text).ok()?;
                document.title = title;
                fa::write(&document)
            }
        };
        Some(Self { text: text.into(), draft: self.draft.clone() })
    }
}

/// A change that storage does not have yet. It is kept for as long as the tab lives, and tried again.
struct Unsaved {
    /// The stored version that it began from, however many edits ago.
    base: Option<Record>,
    /// `None` deletes.
    record: Option<Record>,
    time: u64,
    was_refused: bool,
}

/// What a receipt means for the workbench.
pub(crate) enum Saving {
    Done(String),
    /// Another tab had changed the document under this id. This tab's version needs an id of its own.
    Clashed(String, Record),
}

pub(crate) struct Library {
    /// Whether there is any storage. Without it, all stays unsaved.
    has_storage: bool,
    stored: Snapshot,
    unsaved: BTreeMap<String, Unsaved>,
    /// The ids that this tab has changed since it was loaded.
    touched: BTreeSet<String>,
    /// Whether it is worth trying to write what is unsaved.
    is_due: bool,
    preferences: Vec<Preference>,
}

impl Library {
    pub(crate) fn new(stored: Option<Snapshot>) -> Self {
        Self {
            has_storage: stored.is_some(),
            stored: stored.unwrap_or_default(),
            unsaved: BTreeMap::new(),
            touched: BTreeSet::new(),
            is_due: false,
            preferences: Vec::new(),
        }
    }

    /// A document as this tab has it.
    pub(crate) fn record(&self, id: &str) -> Option<&Record> {
        self.unsaved.get(id).map_or_else(|| self.stored.records.get(id), |unsaved| unsaved.record.as_ref())
    }

    /// The documents as this tab has them, each with its id.
    pub(crate) fn records(&self) -> impl Iterator<Item = (&str, &Record)> {
        let stored = self.stored.records.iter().filter(|(id, _)| !self.unsaved.contains_key(*id));
        let unsaved = self.unsaved.iter().filter_map(|(id, unsaved)| Some((id, unsaved.record.as_ref()?)));
        stored.chain(unsaved).map(|(id, record)| (id.as_str(), record))
    }

    /// When a document last changed, in milliseconds since 1970. Storage may have had no room for that.
    pub(crate) fn time(&self, id: &str) -> u64 {
        self.unsaved.get(id).map(|unsaved| unsaved.time).or(self.stored.times.get(id).copied()).unwrap_or(0)
    }

    /// The documents' ids, the most recently changed first.
    pub(crate) fn ids(&self) -> Vec<String> {
        let mut ids: Vec<&str> = self.records().map(|(id, _)| id).collect();
        ids.sort_by_key(|&id| (Reverse(self.time(id)), id));
        ids.into_iter().map(String::from).collect()
    }

    /// Whether storage holds more than a few states: an edge, a notebook or an answer.
    pub(crate) fn has_work_to_lose(&self) -> bool {
        let is_work =
            |(id, record): (&String, &Record)| Sort::of(id) == Sort::Notebook || record.text.contains("->");
        self.stored.records.iter().any(is_work)
    }

    /// The id of a document that is exactly this one.
    pub(crate) fn find(&self, record: &Record) -> Option<String> {
        self.ids().into_iter().find(|id| self.record(id) == Some(record))
    }

    /// The notebooks, each with its id, the most recently changed first.
    pub(crate) fn notebooks(&self) -> impl Iterator<Item = (String, &Record)> {
        self.ids()
            .into_iter()
            .filter(|id| Sort::of(id) == Sort::Notebook)
            .filter_map(|id| Some((id.clone(), self.record(&id)?)))
    }

    pub(crate) fn shelf(&self, lang: Lang) -> Vec<Shelved> {
        let shelved = |id: String| {
            let Record { text, draft } = self.record(&id)?;
            let content = match Sort::of(&id) {
                Sort::Notebook => {
                    Shelving::Notebook { title: Notebook::title_of(text, lang), has_answers: draft.is_some() }
                }
                Sort::Automaton => fa::read(text)
                    .map_or(Shelving::Unreadable, |document| Shelving::Automaton(document.into())),
            };
            Some(Shelved { id, content })
        };
        self.ids().into_iter().filter_map(shelved).collect()
    }

    pub(crate) fn was_refused(&self, id: &str) -> bool {
        self.unsaved.get(id).is_some_and(|unsaved| unsaved.was_refused)
    }

    pub(crate) fn has_touched(&self, id: &str) -> bool {
        self.touched.contains(id)
    }

    pub(crate) fn fault(&self) -> Option<Fault> {
        let has_work = self.unsaved.values().any(|unsaved| unsaved.was_refused && unsaved.record.is_some());
        has_work.then_some(if self.has_storage { Fault::Full } else { Fault::Blocked })
    }

    /// Saves a document, or with `None` deletes it. `base` is the version that the change was made to.
    pub(crate) fn change(&mut self, id: &str, base: Option<Record>, record: Option<Record>, time: u64) {
        let earlier = self.unsaved.remove(id);
        let was_refused = !self.has_storage || earlier.as_ref().is_some_and(|earlier| earlier.was_refused);
        let base = earlier.map_or(base, |earlier| earlier.base);
        self.unsaved.insert(id.to_owned(), Unsaved { base, record, time, was_refused });
        self.touched.insert(id.to_owned());
        self.try_again();
    }

    pub(crate) fn try_again(&mut self) {
        self.is_due = true;
    }

    /// Takes over what storage now holds. A refused write changes nothing there, so two tabs that both have
    /// one do not set each other off.
    pub(crate) fn refresh(&mut self, snapshot: Snapshot) {
        if self.has_storage && snapshot != self.stored {
            self.stored = snapshot;
            self.try_again();
        }
    }

    pub(crate) fn receive(&mut self, Receipt { id, outcome }: Receipt) -> Option<Saving> {
        let unsaved = self.unsaved.remove(&id)?;
        match (outcome, unsaved.record.clone()) {
            (Outcome::Refused, _) => {
                self.unsaved.insert(id, Unsaved { was_refused: true, ..unsaved });
                None
            }
            (Outcome::Clash(theirs), ours) => {
                self.stored.records.insert(id.clone(), theirs);
                Some(Saving::Clashed(id, ours?))
            }
            (Outcome::Done, Some(record)) => {
                self.stored.records.insert(id.clone(), record);
                self.stored.times.insert(id.clone(), unsaved.time);
                Some(Saving::Done(id))
            }
            (Outcome::Done, None) => {
                self.stored.records.remove(&id);
                self.stored.times.remove(&id);
                None
            }
        }
    }

    pub(crate) fn setting(&self, setting: Setting) -> Option<&str> {
        self.stored.settings.get(&setting.key()).map(String::as_str)
    }

    pub(crate) fn remember(&mut self, setting: Setting, value: Option<&str>) {
        if matches!(setting, Setting::View(_))
            && self.stored.settings.get(&setting.key()).map(String::as_str) == value
        {
            return;
        }
        match value {
            Some(value) => self.stored.settings.insert(setting.key(), value.to_owned()),
            None => self.stored.settings.remove(&setting.key()),
        };
        if self.has_storage {
            self.preferences.push(Preference { setting, value: value.map(String::from) });
        }
    }

    pub(crate) fn take_preferences(&mut self) -> Vec<Preference> {
        std::mem::take(&mut self.preferences)
    }

    /// What has to go to storage now.
    pub(crate) fn take_writes(&mut self) -> Vec<Write> {
        if !std::mem::take(&mut self.is_due) || !self.has_storage {
            return Vec::new();
        }
        let write = |(id, unsaved): (&String, &Unsaved)| Write {
            id: id.clone(),
            expected: unsaved.base.clone(),
            record: unsaved.record.clone(),
            time: unsaved.time,
        };
        let mut writes: Vec<Write> = self.unsaved.iter().map(write).collect();
        // Deleting makes room for the rest.
        writes.sort_by_key(|write| write.record.is_some());
        writes
    }
}
