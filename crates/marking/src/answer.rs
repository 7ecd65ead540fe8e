//! A student's answers, and the file in which they are kept and handed in. `docs/formats.md` has its format.

use crate::table::Table;
use finita_text::{Lang, Rich};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use std::collections::BTreeMap;

const VERSION: u64 = 1;
const VERSION_KEY: &str = "finita-answers";

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// All that was written for one question. Each kind of question uses some of it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Answer {
    /// An automaton, in any format.
    #[serde(skip_serializing_if = "is_default")]
    pub drawing: String,
    /// A text with errors, which the drawing has not followed.
    #[serde(skip_serializing_if = "is_default")]
    pub draft: String,
    #[serde(skip_serializing_if = "is_default")]
    pub expression: String,
    /// Notes that the marker reads.
    #[serde(skip_serializing_if = "is_default")]
    pub working: String,
    #[serde(skip_serializing_if = "is_default")]
    pub tables: Vec<Table>,
    /// Whether the drawing stands for the last table.
    #[serde(rename = "drawn", skip_serializing_if = "is_default")]
    pub is_drawn: bool,
    /// Whether a check found it right, and it has not changed since. Marking takes no notice of this.
    #[serde(rename = "solved", skip_serializing_if = "is_default")]
    pub is_solved: bool,
}

impl Answer {
    /// In bytes.
    pub const LONGEST: usize = 1_000_000;

    pub fn is_blank(&self) -> bool {
        [&self.drawing, &self.draft, &self.expression].iter().all(|text| text.trim().is_empty())
            && self.tables.iter().all(Table::is_blank)
    }

    /// A number that tells it from other answers.
    pub fn fingerprint(&self) -> u64 {
        crate::fingerprint(
            &serde_json::to_string(&Self { is_solved: false, ..self.clone() }).unwrap_or_default(),
        )
    }

    /// In bytes.
    pub fn size(&self) -> usize {
        let rows = self.tables.iter().flat_map(|table| &table.rows);
        let cells = rows
            .flat_map(|row| row.cells.iter().chain([&row.name]))
            .chain(self.tables.iter().flat_map(|table| &table.headings));
        cells
            .chain([&self.drawing, &self.draft, &self.expression, &self.working])
            .map(|text| text.len() + 1)
            .sum()
    }
}

/// A student's work on a worksheet.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Paper {
    /// The worksheet's title.
    pub worksheet: String,
    pub student: String,
    /// By their questions' names.
    pub answers: BTreeMap<String, Answer>,
    /// What stands under a question's name and is no answer. It is kept as it is.
    pub damaged: BTreeMap<String, Value>,
}

impl Paper {
    pub const EXTENSION: &str = "answers.json";

    pub fn is_empty(&self) -> bool {
        self.student.is_empty() && self.damaged.is_empty() && self.answers.values().all(is_default)
    }

    /// Takes from another copy of one student's paper what this one has left blank, and tells whether it then holds all of that.
    pub fn fill_from(&mut self, other: &Self) -> bool {
        if self.student.is_empty() {
            self.student.clone_from(&other.student);
        } else if !other.student.is_empty() && other.student != self.student {
            return false;
        }
        if self.worksheet.is_empty() {
            self.worksheet.clone_from(&other.worksheet);
        }
        let has_writing = |answer: &Answer| !answer.is_blank() || !answer.working.trim().is_empty();
        let mut holds_all = other.damaged.iter().all(|(name, value)| self.damaged.get(name) == Some(value));
        for (name, theirs) in other.answers.iter().filter(|(_, answer)| has_writing(answer)) {
            match self.answers.get(name).filter(|ours| has_writing(ours)) {
                Some(ours) => holds_all &= ours.fingerprint() == theirs.fingerprint(),
                None => _ = self.answers.insert(name.clone(), theirs.clone()),
            }
        }
        holds_all
    }

    pub fn write(&self) -> String {
        #[derive(Serialize)]
        struct File<'a> {
            #[serde(rename = "finita-answers")]
            version: u64,
            worksheet: &'a str,
            student: &'a str,
            answers: BTreeMap<&'a String, Value>,
        }
        let sound = self.answers.iter().filter(|(_, answer)| !is_default(*answer));
        let sound = sound.map(|(name, answer)| (name, serde_json::to_value(answer).unwrap_or_default()));
        let answers = self.damaged.iter().map(|(name, value)| (name, value.clone())).chain(sound).collect();
        let file = File { version: VERSION, worksheet: &self.worksheet, student: &self.student, answers };
        serde_json::to_string_pretty(&file).unwrap_or_default() + "\n"
    }

    /// Whether a text is meant to be such a file, even if it cannot be read.
    pub fn is_meant(text: &str) -> bool {
        text.trim_start_matches('\u{feff}').trim_start().starts_with('{')
            && text.contains(&format!("\"{VERSION_KEY}\""))
    }

    pub fn read(text: &str, lang: Lang) -> Result<Self, Rich> {
        let mut file: Value = serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map_err(|error| lang.error_at(error.line(), error.column(), lang.paper_damaged()))?;
        match file.get(VERSION_KEY).and_then(Value::as_u64) {
            Some(VERSION) => {}
            Some(newer) if newer > VERSION => return Err(lang.paper_newer().into()),
            _ => return Err(lang.paper_damaged().into()),
        }
        let text_of = |key: &str| file.get(key).and_then(Value::as_str).unwrap_or_default().to_owned();
        let mut paper =
            Self { worksheet: text_of("worksheet"), student: text_of("student"), ..Self::default() };
        let Some(Value::Object(answers)) = file.get_mut("answers").map(Value::take) else {
            return Err(lang.paper_damaged().into());
        };
        for (name, value) in answers {
            match Answer::deserialize(&value).ok().filter(|_| value.is_object()) {
                Some(answer) => _ = paper.answers.insert(name, answer),
                None => _ = paper.damaged.insert(name, value),
            }
        }
        Ok(paper)
    }
}
