//! From a file's bytes to its text.

use crate::report::Notices;
use crate::{Error, Limit, Problem, Remark};

/// Bytes 0x80 to 0x9F of Windows-1252. The others are their own code points.
const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// How files that are no text begin.
const BINARY: [(&[u8], &str); 8] = [
    (b"%PDF-", "PDF"),
    (b"PK\x03\x04", "ZIP (.zip, .docx, .xlsx)"),
    (b"\xd0\xcf\x11\xe0", "Office (.doc, .xls)"),
    (b"\x89PNG", "PNG"),
    (b"\xff\xd8\xff", "JPEG"),
    (b"GIF8", "GIF"),
    (b"\x1f\x8b", "gzip"),
    (b"\xd6\xfd\xb2\x7e", "OpenFst"),
];

fn windows(&byte: &u8) -> char {
    WINDOWS.chars().nth(usize::from(byte.wrapping_sub(0x80))).unwrap_or(byte.into())
}

/// Whether a text that is not all UTF-8 is meant to be. Windows-1252 makes a letter of UTF-8 by chance now and
/// then, but hardly a Greek one or a sign of mathematics.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let wide = || bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii());
    let strays = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    wide().any(|c| matches!(c, 'Α'..='ϵ' | '←'..='⋿' | '\u{feff}')) || wide().count() >= strays
}

fn eight_bit(bytes: &[u8], notices: &mut Notices) -> String {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.to_owned();
    }
    if !is_mostly_utf8(bytes) {
        notices.add(Remark::Windows1252, "");
        return bytes.iter().map(windows).collect();
    }
    let mut text = String::new();
    let mut line = 1;
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        line += chunk.valid().matches('\n').count();
        text.extend(chunk.invalid().iter().map(windows));
        if !chunk.invalid().is_empty() {
            notices.add(Remark::StrayBytes, &line.to_string());
        }
    }
    text
}

/// The text of a file, and what was guessed about its encoding.
pub(super) fn decode(bytes: &[u8]) -> Result<(String, Notices), Error> {
    Limit::Bytes.check(bytes.len())?;
    if let Some((_, format)) = BINARY.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(Error::new(Problem::NotText, format));
    }
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        String::from_utf16(&units).map_err(|_| Problem::NotText)
    };
    let mut notices = Notices::default();
    let text = match bytes {
        [0xff, 0xfe, ..] | [_, 0, _, 0, ..] | [_, 3, _, 0, ..] => utf16(u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, _, 0, _, ..] | [3, _, 0, _, ..] => utf16(u16::from_be_bytes)?,
        _ => eight_bit(bytes, &mut notices),
    };
    // Some programs pad a file, or end it with Ctrl+Z.
    let text = text.trim_end_matches(['\0', '\u{1a}']).trim_start_matches('\u{feff}');
    if text.contains('\0') { Err(Problem::NotText.into()) } else { Ok((text.to_owned(), notices)) }
}
