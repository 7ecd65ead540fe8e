//! The browser's storage: its keys, which `docs/formats.md` lists, and how a write is carried out.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

const PREFIX: &str = "finita:";
const DOCUMENT: &str = "finita:doc:";
const NOTEBOOK: &str = "finita:notebook:";
const DRAFT: &str = "finita:draft:";
const ANSWERS: &str = "finita:answers:";
const TIME: &str = "finita:time:";
const MARKS: &str = "finita:marks:";

/// What a stored text is, which its id tells.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Sort {
    Automaton,
    Notebook,
}

impl Sort {
    /// An automaton's id begins with a hexadecimal digit.
    const MARK: &str = "nb-";

    pub(crate) fn of(id: &str) -> Self {
        if id.starts_with(Self::MARK) { Self::Notebook } else { Self::Automaton }
    }

    /// An id of this sort, from a fresh one.
    pub(crate) fn id(self, fresh: String) -> String {
        if self == Self::Notebook { format!("{}{fresh}", Self::MARK) } else { fresh }
    }

    fn key(id: &str) -> String {
        format!("{}{id}", if Self::of(id) == Self::Notebook { NOTEBOOK } else { DOCUMENT })
    }

    /// The key of what goes with its text.
    fn draft_key(id: &str) -> String {
        format!("{}{id}", if Self::of(id) == Self::Notebook { ANSWERS } else { DRAFT })
    }
}

/// Storage has no room.
pub struct Full;

/// `localStorage`, or something like it.
pub trait Store {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    fn set(&mut self, key: &str, value: &str) -> Result<(), Full>;
    fn remove(&mut self, key: &str);
}

fn put(store: &mut dyn Store, key: &str, value: Option<&str>) -> Result<(), Full> {
    match value {
        Some(value) => store.set(key, value)?,
        None => store.remove(key),
    }
    Ok(())
}

/// All that is stored for one document.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Record {
    /// The document as `.fa`, or a notebook as Markdown.
    pub(crate) text: Rc<str>,
    /// The text pane's content, while it has errors; or the answers to a notebook's questions.
    pub(crate) draft: Option<Rc<str>>,
}

impl Record {
    fn read(store: &dyn Store, id: &str) -> Option<Self> {
        let text = store.get(&Sort::key(id))?.into();
        Some(Self { text, draft: store.get(&Sort::draft_key(id)).map(Rc::from) })
    }

    /// Writes a record, or removes it.
    fn write(record: Option<&Self>, store: &mut dyn Store, id: &str) -> Result<(), Full> {
        let document = Sort::key(id);
        let draft = Sort::draft_key(id);
        let Some(record) = record else {
            // Another tab may look in between, and would follow a document that has lost only its draft.
            store.remove(&document);
            store.remove(&draft);
            return Ok(());
        };
        // The draft comes first, since dropping it makes room.
        put(store, &draft, record.draft.as_deref())?;
        store.set(&document, &record.text)
    }
}

/// A document to save or to delete, unless another tab has changed it.
pub struct Write {
    pub(super) id: String,
    /// What this tab believes to be there.
    pub(super) expected: Option<Record>,
    /// `None` deletes.
    pub(super) record: Option<Record>,
    /// In milliseconds since 1970.
    pub(super) time: u64,
}

/// What became of a [`Write`].
pub struct Receipt {
    pub(super) id: String,
    pub(super) outcome: Outcome,
}

pub(super) enum Outcome {
    Done,
    /// There was no room, and all is as it was.
    Refused,
    /// Another tab's version is there, and stays.
    Clash(Record),
}

impl Write {
    /// Compares and writes in one go, so that no other tab's work is ever written over.
    pub fn carry_out(&self, store: &mut dyn Store) -> Receipt {
        let outcome = match Record::read(store, &self.id) {
            Some(theirs)
                if ![&self.expected, &self.record].iter().any(|known| known.as_ref() == Some(&theirs)) =>
            {
                Outcome::Clash(theirs)
            }
            there => self.replace(there.as_ref(), store),
        };
        Receipt { id: self.id.clone(), outcome }
    }

    fn replace(&self, old: Option<&Record>, store: &mut dyn Store) -> Outcome {
        if Record::write(self.record.as_ref(), store, &self.id).is_err() {
            // It fitted before, so it fits again.
            let _ = Record::write(old, store, &self.id);
            return Outcome::Refused;
        }
        // The time only orders the library.
        let _ = put(
            store,
            &format!("{TIME}{}", self.id),
            self.record.as_ref().map(|_| self.time.to_string()).as_deref(),
        );
        Outcome::Done
    }
}

/// What is kept beside the documents.
pub(crate) enum Setting {
    Last,
    Language,
    Notation,
    Contrast,
    Clipboard,
    /// That the person has been told that the browser may clear its storage.
    Warned,
    /// The view in which the document with this id was left.
    View(String),
    /// The marks that were changed by hand, in the gradebooks of the worksheet whose title has this number.
    Marks(u64),
}

impl Setting {
    pub(super) fn key(&self) -> String {
        let name = match self {
            Self::Last => "last",
            Self::Language => "lang",
            Self::Notation => "notation",
            Self::Contrast => "contrast",
            Self::Clipboard => "clipboard",
            Self::Warned => "warned",
            Self::View(id) => &format!("view:{id}"),
            Self::Marks(title) => return format!("{MARKS}{title:x}"),
        };
        format!("{PREFIX}{name}")
    }
}

/// A new value for something small, which is no loss if storage refuses it.
pub struct Preference {
    pub(super) setting: Setting,
    pub(super) value: Option<String>,
}

impl Preference {
    pub fn carry_out(&self, store: &mut dyn Store) {
        let _ = put(store, &self.setting.key(), self.value.as_deref());
    }
}

/// All that Finita has in storage at one moment.
#[derive(Clone, Default, PartialEq)]
pub struct Snapshot {
    pub(super) records: BTreeMap<String, Record>,
    pub(super) times: BTreeMap<String, u64>,
    /// By their keys.
    pub(super) settings: BTreeMap<String, String>,
}

impl Snapshot {
    pub fn of(store: &dyn Store) -> Self {
        let mut snapshot = Self::default();
        for key in store
            .keys()
            .into_iter()
            .filter(|key| key.starts_with(PREFIX) && !key.starts_with(DRAFT) && !key.starts_with(ANSWERS))
        {
            if let Some(id) = key.strip_prefix(DOCUMENT).or(key.strip_prefix(NOTEBOOK)) {
                snapshot.records.extend(Record::read(store, id).map(|record| (id.to_owned(), record)));
            } else if let Some(id) = key.strip_prefix(TIME) {
                snapshot.times.extend(
                    store.get(&key).and_then(|time| time.parse().ok()).map(|time| (id.to_owned(), time)),
                );
            } else if let Some(value) = store.get(&key) {
                snapshot.settings.insert(key, value);
            }
        }
        snapshot
    }

    /// The value of each [`Setting::Marks`], by its number in hexadecimal.
    pub(super) fn marks(&self) -> impl Iterator<Item = (&str, &str)> {
        self.settings.iter().filter_map(|(key, value)| Some((key.strip_prefix(MARKS)?, value.as_str())))
    }
}
