//! Asking for an export, and the files that are handed over.

use finita_export::Format;
use finita_text::Rich;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scope {
    Automaton,
    Step,
    Lesson,
    /// As students may have it.
    Notebook,
    WorkedKey,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Handover {
    Download,
    Copy,
}

/// Each font file that a picture may carry, with its name.
pub type FontFiles = Rc<Vec<(&'static str, Vec<u8>)>>;

#[derive(Clone, Debug)]
pub struct ExportRequest {
    pub scope: Scope,
    pub format: Format,
    /// Whether the browser is to turn an SVG into a PNG.
    pub is_png: bool,
    pub handover: Handover,
    pub fonts: FontFiles,
}

#[derive(Clone)]
pub struct Delivery {
    pub file: TextFile,
    pub is_png: bool,
    pub handover: Handover,
    /// What to say once it is handed over; it may be empty.
    pub remark: Rich,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TextFile {
    pub name: String,
    pub text: String,
}

/// A file's name has this many of its title's words.
const MOST_WORDS: usize = 10;

impl TextFile {
    /// A file under a name that is made from a title.
    pub fn titled(title: &str, extension: &str, text: String) -> Self {
        let words: Vec<&str> = title
            .split(|c: char| !c.is_alphanumeric())
            .filter(|word| !word.is_empty())
            .take(MOST_WORDS)
            .collect();
        let stem = if words.is_empty() { "finita".to_owned() } else { words.join("-").to_lowercase() };
        Self { name: format!("{stem}.{extension}"), text }
    }

    /// The same with a byte order mark, without which Excel would not take it for UTF-8.
    pub(crate) fn for_spreadsheets(self) -> Self {
        Self { text: format!("\u{feff}{}", self.text), ..self }
    }
}
