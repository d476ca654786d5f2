//! Python, NumPy, MATLAB, Sage and C brackets, turned into one line a row.

use itertools::Itertools;

use super::Line;
use super::digits::mostly_bits;
use crate::error::Result;

const OPENING: [char; 2] = ['[', '{'];
const QUOTES: [char; 2] = ['\'', '"'];
const CLOSING: [char; 2] = [']', '}'];

/// Within one pair of brackets, a semicolon or a line end closes a row. Within two, only the
/// inner bracket does, since NumPy wraps long rows.
pub fn split_rows(lines: &[Line]) -> Result<Vec<Line>> {
    let mut splitter = Splitter::default();
    for line in lines {
        splitter.take(line)?;
    }
    if let Some(line) = splitter.open.first() {
        return Err(line.error("this bracket is never closed; is the file cut short?"));
    }
    splitter.end_row();
    Ok(splitter.rows)
}

#[derive(Default)]
struct Splitter<'a> {
    rows: Vec<Line>,
    row: Option<Line>,
    /// Where each open bracket stands.
    open: Vec<&'a Line>,
    outermost_count: usize,
}

impl<'a> Splitter<'a> {
    fn take(&mut self, line: &'a Line) -> Result<()> {
        let continued = line.text.trim_end().strip_suffix("...");
        let text = continued.unwrap_or(&line.text);
        let has_words = text.contains(char::is_alphabetic);
        let mut at = 0;
        while let Some(c) = text[at..].chars().next() {
            let mut next = at + c.len_utf8();
            if OPENING.contains(&c) {
                if let Some(length) = self.plain_text(text, at).filter(|_| has_words) {
                    next = at + length;
                    self.push(line, &text[at..next]);
                } else {
                    self.end_row();
                    self.outermost_count += usize::from(self.open.is_empty());
                    self.open.push(line);
                }
            } else if CLOSING.contains(&c) {
                self.end_row();
                if self.open.pop().is_none() {
                    return Err(line.error("this bracket closes none; is the start missing?"));
                }
                if self.open.is_empty() && transposes(&text[next..]) {
                    return Err(line.error(
                        "the matrix is transposed here; take that out and pass --transpose",
                    ));
                }
            } else if !self.open.is_empty() && (c == ';' || (c == ',' && self.is_one_string())) {
                self.end_row();
            } else {
                self.push(line, &text[at..next]);
            }
            at = next;
        }
        // MATLAB's dots continue a row; NumPy's stand for entries that it left out.
        let goes_on = continued.is_some() && self.open.len() == 1 && !text.trim().is_empty();
        if continued.is_some() && !goes_on {
            self.push(line, "...");
        }
        if goes_on || self.open.len() > 1 {
            self.push(line, " ");
        } else {
            self.end_row();
        }
        Ok(())
    }

    /// The length of the bracket at `at`, if it is an index as in `H[3][7]` or part of a title
    /// as in `the [7,4] code`.
    fn plain_text(&self, text: &str, at: usize) -> Option<usize> {
        let rest = &text[at + 1..];
        let end = rest.find(|c| OPENING.contains(&c) || CLOSING.contains(&c))?;
        let is_index = self.row.as_ref().is_some_and(|row| {
            row.text.ends_with(|c: char| c.is_alphabetic() || c == '_' || c == ']')
        });
        let is_text = is_index || !mostly_bits(&rest[..end]);
        (self.open.is_empty() && rest[end..].starts_with(CLOSING) && is_text).then_some(end + 2)
    }

    /// Whether the row so far is a string of several digits, as in `['101', '011']`.
    fn is_one_string(&self) -> bool {
        let text = self.row.as_ref().map_or("", |row| row.text.trim());
        let inside = text.strip_prefix(QUOTES).and_then(|rest| rest.strip_suffix(QUOTES));
        inside.is_some_and(|digits| digits.len() > 1 && digits.chars().all(|c| "01 ".contains(c)))
    }

    fn push(&mut self, line: &Line, text: &str) {
        let bracket = (!self.open.is_empty()).then_some(self.outermost_count);
        if self.row.is_some() || bracket.is_none() || !text.trim().is_empty() {
            let start = || Line { number: line.number, text: String::new(), bracket };
            self.row.get_or_insert_with(start).text.push_str(text);
        }
    }

    fn end_row(&mut self) {
        let says_something = |c: char| c.is_alphanumeric() || c == '.' || c == '…';
        self.rows.extend(self.row.take().filter(|row| row.text.contains(says_something)));
    }
}

fn transposes(after: &str) -> bool {
    let ends_a_string = after.starts_with("')") || after.starts_with("''");
    let marked = (after.starts_with('\'') && !ends_a_string) || after.starts_with(".'");
    marked || after.contains(").T") || after.contains(".transpose")
}

/// Several outermost brackets are one matrix only if each is a row.
pub fn check_one_matrix(rows: &[&Line]) -> Result<()> {
    let parts = rows.iter().dedup_by_with_count(|a, b| a.bracket == b.bracket).collect_vec();
    let line_count = rows.iter().dedup_by(|a, b| a.number == b.number).count();
    let each_is_a_row = parts.iter().all(|(count, line)| *count == 1 && line.bracket.is_some())
        && (line_count == 1 || line_count == rows.len());
    match parts.get(1) {
        Some((_, second)) if !each_is_a_row => {
            Err(second.error("a second matrix starts here; keep one matrix in a file"))
        }
        _ => Ok(()),
    }
}
