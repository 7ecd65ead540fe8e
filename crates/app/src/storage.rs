//! The library of documents, in `localStorage`. `docs/formats.md` lists the keys.

use crate::browser::now;
use std::collections::{BTreeMap, BTreeSet};

const PREFIX: &str = "finita:";
const DOCUMENT: &str = "doc:";

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Fault {
    Blocked,
    Full,
}

/// All that is stored for one document.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Record {
    /// The document as `.fa`.
    pub(crate) text: String,
    /// The text pane's content, while it has errors.
    pub(crate) draft: Option<String>,
}

pub(crate) struct Storage {
    local: Option<web_sys::Storage>,
    /// What the browser would not take. It is kept here for as long as the tab lives, and tried again.
    refused: BTreeMap<String, String>,
}

impl Storage {
    /// A page that is embedded in another leaves the browser's storage alone.
    pub(crate) fn new(is_embedded: bool) -> Self {
        Self {
            local: gloo::utils::window().local_storage().ok().flatten().filter(|_| !is_embedded),
            refused: BTreeMap::new(),
        }
    }

    /// Why some work is not saved, if any is not.
    pub(crate) fn fault(&self) -> Option<Fault> {
        let has_work = self.refused.keys().any(|key| key.starts_with(DOCUMENT) || key.starts_with("draft:"));
        has_work.then_some(if self.local.is_some() { Fault::Full } else { Fault::Blocked })
    }

    pub(crate) fn get(&self, key: &str) -> Option<String> {
        self.refused
            .get(key)
            .cloned()
            .or_else(|| self.local.as_ref()?.get_item(&format!("{PREFIX}{key}")).ok()?)
    }

    pub(crate) fn set(&mut self, key: &str, value: Option<&str>) {
        self.refused.remove(key);
        match value {
            Some(value) => drop(self.refused.insert(key.to_owned(), value.to_owned())),
            None => drop(self.local.as_ref().map(|local| local.remove_item(&format!("{PREFIX}{key}")))),
        }
        if let Some(local) = &self.local {
            self.refused.retain(|key, value| local.set_item(&format!("{PREFIX}{key}"), value).is_err());
        }
    }

    pub(crate) fn new_id() -> String {
        format!("{:x}-{:06x}", now() as u64, (js_sys::Math::random() * f64::from(1 << 24)) as u32)
    }

    /// The documents' ids, the most recently changed first.
    pub(crate) fn ids(&self) -> Vec<String> {
        let stored = self
            .local
            .iter()
            .flat_map(|local| (0..local.length().unwrap_or(0)).filter_map(|i| local.key(i).ok()?));
        let keys = stored
            .filter_map(|key| Some(key.strip_prefix(PREFIX)?.to_owned()))
            .chain(self.refused.keys().cloned());
        let ids: BTreeSet<String> =
            keys.filter_map(|key| Some(key.strip_prefix(DOCUMENT)?.to_owned())).collect();
        let mut ids = Vec::from_iter(ids);
        ids.sort_by_cached_key(|id| {
            std::cmp::Reverse(self.get(&format!("time:{id}")).and_then(|time| time.parse::<u64>().ok()))
        });
        ids
    }

    pub(crate) fn load(&self, id: &str) -> Option<Record> {
        Some(Record { text: self.get(&format!("{DOCUMENT}{id}"))?, draft: self.get(&format!("draft:{id}")) })
    }

    /// Writes a record, or removes it.
    pub(crate) fn store(&mut self, id: &str, record: Option<&Record>) {
        self.set(&format!("{DOCUMENT}{id}"), record.map(|record| record.text.as_str()));
        self.set(&format!("draft:{id}"), record.and_then(|record| record.draft.as_deref()));
        self.set(&format!("time:{id}"), record.map(|_| (now() as u64).to_string()).as_deref());
    }
}
