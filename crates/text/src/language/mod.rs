//! The three languages. Each text of `locales/` is a method of [`Lang`], written by `build.rs`.

mod errors;
mod examples;
mod expressions;
mod notation;
mod notices;

use crate::Rich;
use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

pub use expressions::Typed;
pub use notation::{Notation, SWITCHES};

/// A language, and the notation that a course uses in it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Lang {
    index: usize,
    pub notation: Notation,
    /// Whether a long list ends in how many more there are, and not in an ellipsis.
    counts_rest: bool,
}

/// What fills a placeholder.
pub enum Value {
    Number(usize),
    Text(Rich),
}

impl From<usize> for Value {
    fn from(number: usize) -> Self {
        Self::Number(number)
    }
}

impl From<Rich> for Value {
    fn from(text: Rich) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}

include!(concat!(env!("OUT_DIR"), "/texts.rs"));

impl Lang {
    pub const EN: Self = Self { index: 0, notation: Notation::USUAL, counts_rest: false };
    pub const ES: Self = Self { index: 1, ..Self::EN };
    pub const PT: Self = Self { index: 2, ..Self::EN };
    pub const ALL: [Self; 3] = [Self::EN, Self::ES, Self::PT];

    #[must_use]
    pub fn with(self, notation: Notation) -> Self {
        Self { notation, ..self }
    }

    /// The same for paper, where an ellipsis cannot be asked about.
    #[must_use]
    pub fn for_paper(self) -> Self {
        Self { counts_rest: true, ..self }
    }

    /// ε or λ.
    pub fn empty_word(self) -> &'static str {
        if self.notation.way("epsilon") == "lambda" { "λ" } else { "ε" }
    }

    pub fn code(self) -> &'static str {
        ["en", "es", "pt"][self.index]
    }

    /// The language of a tag such as `pt-BR` or `es_CO.UTF-8`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let code = tag.split(['-', '_', '.']).next()?;
        Self::ALL.into_iter().find(|lang| lang.code().eq_ignore_ascii_case(code))
    }

    /// A number with its thousands set apart.
    pub fn number(self, number: usize) -> String {
        let digits = number.to_string();
        let groups = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
        groups.collect::<Vec<_>>().join([",", "\u{a0}", "."][self.index])
    }

    /// "a, b and c". A long list ends in an ellipsis.
    pub fn list(self, items: impl IntoIterator<Item = Rich>) -> Rich {
        let mut items = items.into_iter();
        let mut listed: Vec<Rich> = items.by_ref().take(9).collect();
        if self.counts_rest && listed.len() == 9 {
            listed.pop();
            return self.list_more(Rich::join(listed, &", ".into()), 1 + items.count());
        }
        self.series(listed, |lang, first, last| lang.list_end(first, last))
    }

    /// "a, b or c".
    pub fn choices(self, items: impl IntoIterator<Item = Rich>) -> Rich {
        self.series(items.into_iter().take(9).collect(), |lang, first, last| lang.choices_end(first, last))
    }

    fn series(self, mut items: Vec<Rich>, end: fn(Self, Rich, Rich) -> Rich) -> Rich {
        match (items.len(), items.pop()) {
            (9, _) => Rich::join(items, &", ".into()).then("…"),
            (2.., Some(last)) => end(self, Rich::join(items, &", ".into()), last),
            (_, only) => only.unwrap_or_default(),
        }
    }

    /// One of a text's translations, which have U+0001 between them, with this notation's ε and acronyms.
    fn text(self, translations: &'static str) -> &'static str {
        /// Each text is rewritten once for each notation, and then kept.
        static REWRITTEN: Mutex<BTreeMap<(&str, bool, bool), &str>> = Mutex::new(BTreeMap::new());
        let text = translations.split('\u{1}').nth(self.index).unwrap_or_default();
        let is_lambda = self.notation.way("epsilon") == "lambda" && text.contains('ε');
        let is_english = self.notation.way("acronyms") == "english" && text.contains("AF");
        if !is_lambda && !is_english {
            return text;
        }
        let changes = [
            (is_lambda, "ε", "λ"),
            (is_english, "AFNG", "GNFA"),
            (is_english, "AFN", "NFA"),
            (is_english, "AFD", "DFA"),
        ];
        let mut rewritten = REWRITTEN.lock().unwrap_or_else(PoisonError::into_inner);
        rewritten.entry((text, is_lambda, is_english)).or_insert_with(|| {
            let wanted = changes.iter().filter(|(is_wanted, ..)| *is_wanted);
            wanted.fold(text.to_owned(), |text, (_, old, new)| text.replace(old, new)).leak()
        })
    }

    fn fill(self, translations: &'static str, values: &[Value]) -> Rich {
        let mut whole = Rich::default();
        for (place, part) in self.text(translations).split('\u{2}').enumerate() {
            let mut fields = part.split('|');
            let value = fields
                .next()
                .filter(|_| place % 2 == 1)
                .and_then(|number| values.get(number.parse::<usize>().ok()?));
            whole = match (value, fields.next().zip(fields.next())) {
                (None, _) => whole.then(part),
                (Some(Value::Number(1)), Some((form, _))) | (Some(_), Some((_, form))) => whole.then(form),
                (Some(Value::Number(number)), None) => whole.then(self.number(*number).as_str()),
                (Some(Value::Text(text)), None) => whole.then(text.clone()),
            };
        }
        whole
    }
}
