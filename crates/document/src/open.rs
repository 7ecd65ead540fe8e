//! Telling what some input is by its content.

use crate::{Document, Error, Limit, Link, Problem, fa, json};

/// The text of a file in UTF-8, or in UTF-16 with a byte-order mark.
pub fn decode(bytes: &[u8]) -> Result<String, Error> {
    Limit::Bytes.check(bytes.len())?;
    let utf16 = |rest: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = rest.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        String::from_utf16(&units).map_err(|_| Problem::NotText)
    };
    let text = match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => {
            String::from_utf8(rest.to_vec()).map_err(|_| Problem::NotText)?
        }
    };
    if text.contains('\0') { Err(Problem::NotText.into()) } else { Ok(text) }
}

/// Reads `.fa` text, Finita's JSON or a link, whichever the text is.
pub fn read(text: &str) -> Result<Document, Error> {
    Limit::Bytes.check(text.len())?;
    let trimmed = text.trim_start_matches('\u{feff}').trim();
    if trimmed.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"') || rest.trim() == "}")
    {
        json::read(text)
    } else if is_link(trimmed) {
        Link::parse(trimmed).document()?.ok_or(Problem::EmptyLink.into())
    } else {
        fa::read(text)
    }
}

fn is_link(text: &str) -> bool {
    let is_address = ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme));
    !text.contains(char::is_whitespace) && (is_address || (text.starts_with('#') && text.contains('=')))
}
