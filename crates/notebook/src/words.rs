//! The words after `finita`: link parameters, with double quotes around a value that holds a space.

use finita_text::{Lang, Rich};

pub(crate) type Words = Vec<(String, String)>;

/// Within quotes, `\"` is a quote, and any other backslash is itself, so LaTeX needs no escapes.
fn quoted(text: &str) -> Option<(String, &str)> {
    let mut quotes = text.match_indices('"').map(|found| found.0).filter(|&at| !text[..at].ends_with('\\'));
    let end = quotes.next()?;
    Some((text[..end].replace("\\\"", "\""), &text[end + 1..]))
}

pub(crate) fn read(text: &str, lang: Lang) -> Result<Words, Rich> {
    let mut words = Words::new();
    let mut rest = text.trim_start();
    while let Some(word) = rest.split_whitespace().next() {
        let (name, bare) = word
            .split_once('=')
            .filter(|pair| !pair.0.is_empty())
            .ok_or_else(|| lang.block_not_parameter(word))?;
        let (value, after) = match rest[name.len() + 1..].strip_prefix('"') {
            Some(inside) => quoted(inside).ok_or_else(|| lang.error_unclosed("\""))?,
            None => (bare.to_owned(), &rest[word.len()..]),
        };
        if words.iter().any(|known| known.0 == name) {
            return Err(lang.block_twice(name));
        }
        words.push((name.to_owned(), value));
        rest = after.trim_start();
    }
    Ok(words)
}

pub(crate) fn write(words: &[(String, String)]) -> String {
    let word = |(name, value): &(String, String)| {
        if !value.contains(char::is_whitespace) && !value.starts_with('"') {
            return format!("{name}={value}");
        }
        // A last backslash would escape the quote.
        let end = if value.ends_with('\\') { " " } else { "" };
        format!("{name}=\"{}{end}\"", value.replace('"', "\\\"").replace(['\n', '\r'], " "))
    };
    words.iter().map(word).collect::<Vec<_>>().join(" ")
}
