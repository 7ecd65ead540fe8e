use crate::{Error, Limit, Problem};

/// Bytes 0x80 to 0x9F of Windows-1252. The others are their own code points.
const WINDOWS: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The text of a file, and whether its encoding was a guess.
pub(super) fn decode(bytes: &[u8]) -> Result<(String, bool), Error> {
    Limit::Bytes.check(bytes.len())?;
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        String::from_utf16(&units).map(|text| (text, false)).map_err(|_| Problem::NotText)
    };
    let windows =
        |&byte: &u8| WINDOWS.chars().nth(usize::from(byte.wrapping_sub(0x80))).unwrap_or(byte.into());
    let (text, is_guess) = match bytes {
        [0xff, 0xfe, ..] | [_, 0, _, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, _, 0, _, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => std::str::from_utf8(bytes)
            .map_or_else(|_| (bytes.iter().map(windows).collect(), true), |text| (text.to_owned(), false)),
    };
    // Some programs pad a file, or end it with Ctrl+Z.
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') { Err(Problem::NotText.into()) } else { Ok((text.to_owned(), is_guess)) }
}
