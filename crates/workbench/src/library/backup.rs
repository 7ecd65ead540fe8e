//! The whole library as one file. `docs/formats.md` has its format.

use super::{Library, Record, Setting, Sort};
use finita_marking::Paper;
use finita_text::{Lang, Rich};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::rc::Rc;

const VERSION: u64 = 1;

#[derive(Serialize, Deserialize)]
struct Heading {
    #[serde(rename = "finita-backup")]
    version: u64,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Backup {
    #[serde(rename = "finita-backup")]
    version: u64,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) notation: Option<String>,
    /// As link parameters, by the number of their worksheet's title, in hexadecimal.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub(crate) marks: BTreeMap<String, String>,
    pub(crate) documents: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct Entry {
    pub(crate) id: String,
    pub(crate) kind: Sort,
    /// In milliseconds since 1970.
    #[serde(default)]
    pub(crate) changed: u64,
    text: Rc<str>,
    /// An automaton's text pane, while that has errors.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    draft: Option<Rc<str>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    answers: Option<Rc<str>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) view: Option<String>,
}

impl Entry {
    const LONGEST_ID: usize = 64;

    pub(crate) fn record(&self) -> Record {
        let draft = match self.kind {
            Sort::Automaton => &self.draft,
            Sort::Notebook => &self.answers,
        };
        Record { text: self.text.clone(), draft: draft.clone() }
    }

    /// Whether its id is one that Finita could have given it.
    pub(crate) fn has_sound_id(&self) -> bool {
        (1..=Self::LONGEST_ID).contains(&self.id.len())
            && self.id.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-')
            && Sort::of(&self.id) == self.kind
    }
}

impl Backup {
    pub(crate) const EXTENSION: &str = "backup.json";

    /// All that this tab has, with what storage has refused.
    pub(crate) fn of(library: &Library) -> Self {
        let entry = |id: String| {
            let (kind, Record { text, draft }) = (Sort::of(&id), library.record(&id)?.clone());
            Some(Entry {
                kind,
                changed: library.time(&id),
                text,
                draft: draft.clone().filter(|_| kind == Sort::Automaton),
                answers: draft.filter(|_| kind == Sort::Notebook),
                view: library.setting(Setting::View(id.clone())).map(String::from),
                id,
            })
        };
        Self {
            version: VERSION,
            notation: library.setting(Setting::Notation).map(String::from),
            marks: library
                .stored
                .marks()
                .map(|(title, marks)| (title.to_owned(), marks.to_owned()))
                .collect(),
            documents: library.ids().into_iter().filter_map(entry).collect(),
        }
    }

    pub(crate) fn write(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    /// Whether a text is meant to be a backup, even if it cannot be read.
    pub(crate) fn is_meant(text: &str) -> bool {
        text.trim_start().starts_with('{') && text.contains("\"finita-backup\"") && !Paper::is_meant(text)
    }

    pub(crate) fn read(text: &str, lang: Lang) -> Result<Self, Rich> {
        let damaged = |error: serde_json::Error| {
            let cause = if error.is_eof() { lang.backup_cut_short() } else { lang.backup_damaged() };
            lang.error_at(error.line(), error.column(), cause)
        };
        if serde_json::from_str::<Heading>(text).map_err(damaged)?.version > VERSION {
            return Err(lang.backup_newer().into());
        }
        serde_json::from_str(text).map_err(damaged)
    }
}
