//! The three languages. Each text of `locales/` is a method of [`Lang`], written by `build.rs`.

mod errors;
mod examples;
mod notices;

use crate::Rich;
use std::sync::OnceLock;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lang {
    #[default]
    En,
    Es,
    Pt,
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
    pub const ALL: [Self; 3] = [Self::En, Self::Es, Self::Pt];

    pub fn code(self) -> &'static str {
        ["en", "es", "pt"][self as usize]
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
        groups.collect::<Vec<_>>().join([",", "\u{a0}", "."][self as usize])
    }

    /// "a, b and c". A long list ends in an ellipsis.
    pub fn list(self, items: impl IntoIterator<Item = Rich>) -> Rich {
        let mut items: Vec<Rich> = items.into_iter().take(9).collect();
        match (items.len(), items.pop()) {
            (9, _) => Rich::join(items, &", ".into()).then("…"),
            (2.., Some(last)) => self.list_end(Rich::join(items, &", ".into()), last),
            (_, only) => only.unwrap_or_default(),
        }
    }

    fn text(self, index: usize) -> &'static str {
        static SPLIT: OnceLock<[Vec<&str>; 3]> = OnceLock::new();
        SPLIT.get_or_init(|| TEXTS.map(|texts| texts.split('\u{1}').collect()))[self as usize][index]
    }

    fn fill(self, index: usize, values: &[Value]) -> Rich {
        let mut whole = Rich::default();
        for (place, part) in self.text(index).split('\u{2}').enumerate() {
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
