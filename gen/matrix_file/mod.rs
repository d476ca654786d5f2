//! Reads a binary matrix from a file, in the forms that people have them.
//!
//! Whatever could be a damaged row is an error and never a title: a matrix that silently lost a
//! row is another code.

mod brackets;
mod digits;
mod masks;
#[cfg(test)]
mod tests;
mod text;

use std::path::Path;

use crate::algebra::{BitMatrix, Bits};
use crate::error::{Error, Result};
use crate::text_file;

/// The most rows, and the most columns.
const MAX_SIDE: usize = 4096;
const MAX_FILE_BYTES: u64 = 128 << 20;

/// A line of the file without its comment, or the part of one that brackets mark as a row.
#[derive(Clone, Debug)]
struct Line {
    /// From 1.
    number: usize,
    text: String,
    /// Which of the file's outermost brackets it is in.
    bracket: Option<usize>,
}

impl Line {
    fn error(&self, message: impl Into<String>) -> Error {
        Error::input(message).within(format!("line {}", self.number))
    }
}

pub fn read(path: &Path) -> Result<BitMatrix> {
    parse(&text_file::read(path, MAX_FILE_BYTES)?).map_err(|error| error.within(path.display()))
}

pub fn parse(bytes: &[u8]) -> Result<BitMatrix> {
    let lines = text::lines(bytes)?;
    masks::read(&lines).unwrap_or_else(|| digits::read(&brackets::split_rows(&lines)?))
}

/// One number such as `0x5b` or `7'h55`, in [`MAX_SIDE`] bits.
pub fn parse_mask(text: &str) -> Result<Bits> {
    masks::read_one(text).ok_or_else(|| {
        Error::input(format!("{} is no mask; write it as 0x5b or 7'h5b", quoted(text)))
    })
}

fn check_side(what: &str, count: usize) -> Result<()> {
    if count > MAX_SIDE {
        return Err(Error::limit(&format!("the number of {what}"), count, MAX_SIDE));
    }
    Ok(())
}

/// The numbers of a line such as `7 39`, `7,39` or `7 x 39`.
fn size_numbers(text: &str) -> Option<Vec<usize>> {
    let parts = text.split(|c: char| c.is_whitespace() || ",;x×\"()".contains(c));
    let number = |part: &str| part.parse().ok().filter(|_| !part.starts_with('0'));
    let numbers: Vec<usize> =
        parts.filter(|part| !part.is_empty()).take(3).map(number).collect::<Option<_>>()?;
    (1..=2).contains(&numbers.len()).then_some(numbers)
}

/// Size lines must agree with the rows, or the file has lost some. The sizes may come in either
/// order, and after a count of one matrix.
fn check_size_lines(lines: &[&Line], rows: usize, columns: usize) -> Result<()> {
    let Some(last) = lines.last() else { return Ok(()) };
    let numbers: Vec<usize> =
        lines.iter().filter_map(|line| size_numbers(&line.text)).flatten().collect();
    match numbers[..] {
        [side] if side == rows || side == columns => Ok(()),
        [a, b] | [1, a, b] if (a, b) == (rows, columns) || (b, a) == (rows, columns) => Ok(()),
        _ => Err(last.error(format!(
            "{} is neither a whole row nor the size of the matrix below it, which has {rows} \
             rows and {columns} columns",
            quoted(&itertools::join(numbers, " "))
        ))),
    }
}

/// The start of `text`, for a message.
fn quoted(text: &str) -> String {
    const SHOWN: usize = 24;
    let start: String = text.trim().chars().take(SHOWN).collect();
    format!("{start:?}{}", if start.len() < text.trim().len() { "..." } else { "" })
}
