//! From the bytes of a file, as editors save them, to text.

use super::Problem;
use crate::text;

/// For files, and for the text inside a link.
pub const MAX_BYTES: usize = 1 << 20;

/// Bytes 0x80 to 0x9F; the others are the same as in Unicode.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// Reads UTF-8, UTF-16 or, failing both, Windows-1252. A wrong guess can only
/// garble a title: all that affects the run is ASCII.
pub fn decode(bytes: &[u8]) -> Result<String, Problem> {
    decode_up_to(bytes, MAX_BYTES)
}

/// The same, for a file that may hold many links.
pub fn decode_up_to(bytes: &[u8], limit: usize) -> Result<String, Problem> {
    if bytes.len() > limit {
        return Err(text!("file-too-large", limit = limit / 1024).into());
    }
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=0x7f, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xfe, 0xff, ..] | [0, 1..=0x7f, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => match str::from_utf8(bytes) {
            Ok(text) => text.to_owned(),
            Err(_) => bytes.iter().map(|&byte| windows_1252(byte)).collect(),
        },
    };
    if text.contains('\0') {
        return Err(text!("file-not-text").into());
    }
    // Ctrl-Z ends files from some Windows tools.
    let text = text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}');
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    Ok(unfenced(&text).unwrap_or(text))
}

/// What a Markdown code block holds, on the same line numbers.
fn unfenced(text: &str) -> Option<String> {
    let (before, block) = text.trim_end().strip_suffix("```")?.split_once("```")?;
    let inside = &block[block.find('\n')?..];
    before.trim().is_empty().then(|| [before, inside].concat())
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Problem> {
    let (pairs, []) = bytes.as_chunks() else { return Err(text!("file-cut-short").into()) };
    let text = char::decode_utf16(pairs.iter().copied().map(unit)).collect::<Result<_, _>>();
    text.map_err(|_| text!("file-not-text").into())
}

fn windows_1252(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|n| WINDOWS_1252.chars().nth(n.into()));
    special.unwrap_or(byte.into())
}
