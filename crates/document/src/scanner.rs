//! The tokens of `.fa` lines and of labels, and how to write text so that it reads back as one.

use crate::{Error, Expected, Position, Problem};
use std::borrow::Cow;

/// Text in Unicode form NFC, in which names and symbols are compared.
pub fn normalize(text: &str) -> String {
    if text.is_ascii() { text.to_owned() } else { composed(text) }
}

#[cfg(not(all(feature = "browser", target_family = "wasm")))]
fn composed(text: &str) -> String {
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
}

#[cfg(all(feature = "browser", target_family = "wasm"))]
fn composed(text: &str) -> String {
    js_sys::JsString::from(text).normalize("NFC").into()
}

/// The lines of a text, whichever line ends it has.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> + Clone {
    let mut rest = Some(text.trim_start_matches('\u{feff}'));
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let Some(end) = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r')) else {
            return Some(text);
        };
        rest = Some(text[end..].strip_prefix("\r\n").unwrap_or(&text[end + 1..]));
        Some(&text[..end])
    })
}

/// A name or symbol, with the place in its line where it stood.
pub(crate) struct Token {
    pub(crate) text: String,
    pub(crate) quoted: bool,
    start: usize,
}

/// Reads one line from left to right.
#[derive(Clone)]
pub(crate) struct Scanner<'a> {
    line: &'a str,
    number: usize,
    rest: &'a str,
}

const QUOTES: [char; 3] = ['"', '“', '”'];

/// How much of the text can be a token without quotes.
fn bare_length(text: &str) -> usize {
    let ends = |&(i, c): &(usize, char)| match c {
        '-' => text[i..].starts_with("->"),
        _ if c.is_ascii_alphanumeric() => false,
        _ => c.is_whitespace() || matches!(c, ',' | ':' | '→') || QUOTES.contains(&c),
    };
    text.char_indices().find(ends).map_or(text.len(), |(i, _)| i)
}

impl<'a> Scanner<'a> {
    pub(crate) fn new(line: &'a str, number: usize) -> Self {
        Self { line, number, rest: line.trim_start() }
    }

    pub(crate) fn rest(&self) -> &'a str {
        self.rest
    }

    pub(crate) fn at_end(&self) -> bool {
        self.rest.is_empty()
    }

    pub(crate) fn eat(&mut self, mark: &str) -> bool {
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest.trim_start()).is_some()
    }

    pub(crate) fn eat_arrow(&mut self) -> bool {
        self.eat("->") || self.eat("→")
    }

    pub(crate) fn comma(&mut self) -> Result<(), Error> {
        if self.eat(",") { Ok(()) } else { Err(self.expected(Expected::Comma)) }
    }

    pub(crate) fn end(&self, otherwise: Expected) -> Result<(), Error> {
        if self.at_end() { Ok(()) } else { Err(self.expected(otherwise)) }
    }

    /// The next token, which is not empty.
    pub(crate) fn token(&mut self, what: Expected) -> Result<Token, Error> {
        let start = self.offset();
        let quoted = self.rest.starts_with(QUOTES);
        let (text, length) = if quoted {
            unquote(self.rest).ok_or_else(|| self.error_at(start, Problem::Unclosed, self.rest))?
        } else {
            let length = bare_length(self.rest);
            (self.rest[..length].to_owned(), length)
        };
        if text.is_empty() {
            return Err(self.expected(what));
        }
        self.rest = self.rest[length..].trim_start();
        Ok(Token { text: if text.is_ascii() { text } else { composed(&text) }, quoted, start })
    }

    /// Whether a colon may follow the next token. It copies nothing.
    pub(crate) fn may_begin_with_key(&self) -> bool {
        self.rest.starts_with(QUOTES) || self.rest[bare_length(self.rest)..].trim_start().starts_with(':')
    }

    /// Passes over the rest of the line.
    pub(crate) fn skip_rest(&mut self) {
        self.rest = "";
    }

    /// One or more tokens with commas between them.
    pub(crate) fn list(&mut self, what: Expected) -> Result<Vec<Token>, Error> {
        let mut tokens = vec![self.token(what)?];
        while self.eat(",") {
            tokens.push(self.token(what)?);
        }
        Ok(tokens)
    }

    /// The rest of the line as a list, which may be empty.
    pub(crate) fn last_list(&mut self, what: Expected) -> Result<Vec<Token>, Error> {
        let tokens = if self.at_end() { Vec::new() } else { self.list(what)? };
        self.end(Expected::Comma).map(|()| tokens)
    }

    pub(crate) fn number(&mut self) -> Result<i32, Error> {
        let token = self.token(Expected::Number)?;
        let number = token.text.replace('−', "-").parse().ok();
        (number.filter(|n| (-Position::MAX..=Position::MAX).contains(n)))
            .ok_or_else(|| self.error(&token, Problem::Expected(Expected::Number)))
    }

    pub(crate) fn position(&mut self) -> Result<Position, Error> {
        let x = self.number()?;
        self.comma()?;
        Ok(Position { x, y: self.number()? })
    }

    /// The rest of the line as free text. Quotes are taken off if they hold all of it.
    pub(crate) fn text(&mut self) -> String {
        let text = std::mem::take(&mut self.rest).trim_end();
        match text.starts_with('"').then(|| unquote(text)).flatten() {
            Some((inner, length)) if length == text.len() => normalize(&inner),
            _ => normalize(text),
        }
    }

    /// The rest of the line, for another reader. An error of that reader's is placed on this line.
    pub(crate) fn hand_over<T>(&mut self, read: impl FnOnce(&str) -> Result<T, Error>) -> Result<T, Error> {
        let before = self.line[..self.offset()].chars().count();
        let result = read(std::mem::take(&mut self.rest));
        result.map_err(|error| Error { line: self.number, column: before + error.column.max(1), ..error })
    }

    pub(crate) fn error(&self, token: &Token, problem: Problem) -> Error {
        self.error_at(token.start, problem, &token.text)
    }

    pub(crate) fn expected(&self, what: Expected) -> Error {
        let length = match bare_length(self.rest) {
            0 if self.rest.starts_with("->") || self.rest.starts_with("\"\"") => 2,
            0 => self.rest.chars().next().map_or(0, char::len_utf8),
            length => length,
        };
        self.error_at(self.offset(), Problem::Expected(what), &self.rest[..length])
    }

    fn offset(&self) -> usize {
        self.line.len() - self.rest.len()
    }

    fn error_at(&self, offset: usize, problem: Problem, found: &str) -> Error {
        Error::new(problem, found).at(self.number, self.line[..offset].chars().count() + 1)
    }
}

/// The quotation that begins the text, and its length with the quotes; `None` if it is never closed.
pub(crate) fn unquote(text: &str) -> Option<(String, usize)> {
    let mut chars = text.char_indices().peekable();
    let straight = chars.next()?.1 == '"';
    let mut inner = String::new();
    loop {
        let (at, c) = chars.next()?;
        if c == '"' || (!straight && QUOTES.contains(&c)) {
            return Some((inner, at + c.len_utf8()));
        }
        inner.push(match chars.next_if(|next| c == '\\' && matches!(next.1, '"' | '\\' | 'n' | 'r')) {
            Some((_, 'n')) => '\n',
            Some((_, 'r')) => '\r',
            Some((_, escaped)) => escaped,
            None => c,
        });
    }
}

pub(crate) fn quote(text: &str) -> String {
    let escaped = text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\r', "\\r");
    format!("\"{escaped}\"")
}

/// A name, in quotes if it needs them.
pub(crate) fn token(text: &str) -> Cow<'_, str> {
    let bare = bare_length(text) == text.len() && !text.starts_with(['#', '\u{feff}']);
    if bare { text.into() } else { quote(text).into() }
}

/// Free text for the end of a line, in quotes if it needs them.
pub(crate) fn free_text(text: &str) -> Cow<'_, str> {
    let bare = text.trim() == text && !text.starts_with('"') && !text.contains(['\n', '\r']);
    if bare { text.into() } else { quote(text).into() }
}
