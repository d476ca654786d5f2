//! From bytes to lines: encodings, line ends and comments.

use super::Line;
use crate::error::{Error, Result, refuse};
use crate::text_file;

/// Enough for a large matrix with each entry on a line of its own.
const MAX_LINES: usize = 1 << 21;

/// What spreadsheets write in a failed cell. These start no comment.
const FAILED_CELLS: [&str; 6] = ["#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!"];

/// The lines that hold more than blanks and comments.
pub fn lines(bytes: &[u8]) -> Result<Vec<Line>> {
    let text = decode(bytes)?.replace("\r\n", "\n");
    let mut lines = Vec::new();
    let mut open_comment = None;
    for (number, raw) in (1..).zip(text.split(['\n', '\r', '\u{85}', '\u{2028}', '\u{2029}'])) {
        if number > MAX_LINES {
            return Err(Error::limit("the number of lines", "larger", MAX_LINES));
        }
        let text = without_comments(raw, number, &mut open_comment);
        if !text.trim().is_empty() {
            lines.push(Line { number, text, bracket: None });
        }
    }
    if let Some(number) = open_comment {
        refuse!("line {number}: this /* comment is never closed");
    }
    Ok(lines)
}

/// Entries are ASCII, so a legacy code page can only garble titles and blanks.
fn decode(bytes: &[u8]) -> Result<String> {
    if matches!(bytes, [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..]) {
        refuse!("this is a workbook or an archive; save the matrix as CSV or text");
    }
    let unit = text_file::unit_bytes(bytes);
    if !bytes.len().is_multiple_of(unit) {
        refuse!("the file starts as UTF-{} but ends in the middle of a character", 8 * unit);
    }
    let text = if unit > 1 || str::from_utf8(bytes).is_ok() {
        text_file::decode(bytes)
    } else {
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        bytes.iter().map(|&byte| if byte == 0x85 { '…' } else { byte.into() }).collect()
    };
    if text.trim_end_matches('\0').contains('\0') {
        refuse!("this is not a text file; save the matrix as rows of 0 and 1");
    }
    // Colours, in text copied from a terminal.
    let mut parts = text.split("\x1b[");
    let first = parts.next();
    let others = parts.map(|part| {
        part.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';')
            .strip_prefix('m')
            .unwrap_or(part)
    });
    Ok(first.into_iter().chain(others).flat_map(str::chars).filter_map(plain).collect())
}

/// Undoes what word processors and input methods do to ASCII.
fn plain(c: char) -> Option<char> {
    match c {
        '\0' | '\u{1a}' | '\u{feff}' | '\u{200b}'..='\u{200f}' | '\u{2060}' => None,
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(c as u32 - 0xfee0),
        '‘' | '’' => Some('\''),
        '“' | '”' => Some('"'),
        '−' | '–' => Some('-'),
        _ => Some(c),
    }
}

/// `open_comment` is the line on which an unclosed `/*` stands.
fn without_comments(line: &str, number: usize, open_comment: &mut Option<usize>) -> String {
    let mut kept = String::new();
    let mut rest = line;
    loop {
        if open_comment.is_some() {
            let Some((_, after)) = rest.split_once("*/") else { return kept };
            (rest, *open_comment) = (after, None);
            kept.push(' ');
        }
        let starts_comment = |from: &str| {
            ["#", "%", "//", "/*"].iter().any(|mark| from.starts_with(mark))
                && !FAILED_CELLS.iter().any(|cell| from.starts_with(cell))
        };
        let mut marks = rest.match_indices(['#', '%', '/']).map(|(at, _)| at);
        let end = marks.find(|&at| starts_comment(&rest[at..])).unwrap_or(rest.len());
        kept.push_str(&rest[..end]);
        let Some(after) = rest[end..].strip_prefix("/*") else { return kept };
        (rest, *open_comment) = (after, Some(number));
    }
}
