//! Matrices written entry by entry, column 0 first.

use itertools::Itertools;

use super::brackets::check_one_matrix;
use super::{Line, check_side, check_size_lines, quoted, size_numbers};
use crate::algebra::{BitMatrix, Bits};
use crate::error::{Result, refuse};

/// Two of these in a row enclose an empty cell.
const DELIMITERS: [char; 3] = [',', ';', '\t'];

/// A line as an optional label and the cells after it.
struct Cells<'a> {
    line: &'a Line,
    label: &'a str,
    cells: Vec<&'a str>,
}

pub fn read(lines: &[Line]) -> Result<BitMatrix> {
    let lines = split_at_semicolons(lines)?;
    let all = lines.iter().map(Cells::new).collect_vec();
    let width = usual_width(&all);
    let whole = all.iter().filter(|cells| cells.width() == width && cells.is_binary());
    let row_names = whole.map(Cells::label_stem).unique().take(8).collect_vec();
    let (mut rows, text): (Vec<_>, Vec<_>) =
        all.into_iter().partition(|cells| cells.is_row(width, &row_names));

    let is_size = |row: &&Cells| {
        size_numbers(&row.line.text).is_some() && !(row.is_binary() && row.width() == width)
    };
    let size_count = rows.iter().take_while(is_size).count().min(rows.len().saturating_sub(1));
    let sizes = rows.drain(..size_count).map(|row| row.line).collect_vec();
    drop_numbering(&mut rows);
    if rows.is_empty() {
        refuse!("no matrix found; write rows of 0 and 1, or one mask such as 7'h55 a row");
    }
    check_side("rows", rows.len())?;
    let bits: Vec<Bits> = rows.iter().map(Cells::bits).try_collect()?;
    let row_lines = rows.iter().map(|row| row.line).collect_vec();
    check_one_matrix(&row_lines)?;
    check_no_text_between(&row_lines, &text)?;
    check_alike(&rows)?;
    check_heading(&rows[0], &text)?;
    check_size_lines(&sizes, bits.len(), bits[0].len())?;
    Ok(BitMatrix::from_rows(bits[0].len(), bits))
}

/// Without brackets, a semicolon parts cells in `1;0;1` and rows in `1 0; 0 1`.
fn split_at_semicolons(lines: &[Line]) -> Result<Vec<Line>> {
    let mut split = Vec::new();
    for line in lines {
        let body = &line.text[label_length(line)..];
        let parts = body.split(';').filter(|part| words(part).next().is_some()).collect_vec();
        let are_lists = parts.iter().all(|part| words(part).nth(1).is_some() && mostly_bits(part));
        if parts.len() < 2 || !are_lists {
            split.push(line.clone());
            continue;
        }
        let is_decimal = |part: &&str| {
            part.split_once(',')
                .is_some_and(|(_, rest)| rest.trim_matches([' ', '"', '0']).is_empty())
        };
        if parts.iter().all(is_decimal) {
            return Err(line.error(format!(
                "{} may be one entry with a decimal comma or a row of two; write whole numbers, \
                 or put the matrix in brackets",
                quoted(parts[0])
            )));
        }
        let row =
            |part: &&str| Line { number: line.number, text: part.to_string(), bracket: Some(0) };
        split.extend(parts.iter().map(row));
    }
    Ok(split)
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(parts_words).filter(|word| !word.is_empty())
}

fn parts_words(c: char) -> bool {
    c.is_whitespace() || DELIMITERS.contains(&c) || "|&\\()\"'`".contains(c)
}

/// The digits that a cell stands for: `0110`, or one in another spelling such as `1.0e+00`.
fn digits_of(cell: &str) -> Option<&str> {
    if cell.bytes().all(|digit| digit == b'0' || digit == b'1') {
        return Some(cell);
    }
    let number = cell.parse::<f64>().ok();
    [("0", 0.0, "false"), ("1", 1.0, "true")]
        .into_iter()
        .find(|&(_, value, word)| number == Some(value) || cell.eq_ignore_ascii_case(word))
        .map(|(digit, ..)| digit)
}

/// Whether `text` looks like a row, perhaps a damaged one.
pub fn mostly_bits(text: &str) -> bool {
    let (mut bits, mut all) = (0, 0);
    for word in words(text) {
        let digits = digits_of(word).unwrap_or(word);
        bits += digits.matches(['0', '1']).count();
        all += digits.len();
    }
    let bad = words(text).filter(|word| digits_of(word).is_none()).count();
    (2 * bits > all && bad <= bits / 2) || (bad > 0 && 3 * bad <= words(text).count())
}

/// A label is what ends in `=` or `:`, or a first cell that starts with a letter.
fn label_length(line: &Line) -> usize {
    let text = &line.text;
    if let Some(at) = text.rfind(['=', ':']) {
        return at + 1;
    }
    let is_name = |word: &str| word.starts_with(char::is_alphabetic) && digits_of(word).is_none();
    let is_damaged_row = words(text).nth(1).is_none() && mostly_bits(text);
    if line.bracket.is_some() || is_damaged_row || !words(text).next().is_some_and(is_name) {
        return 0;
    }
    let start = text.find(char::is_alphabetic).unwrap_or(0);
    let name = text[start..].trim_end_matches(parts_words);
    start + name.find(DELIMITERS).or(name.find(parts_words)).unwrap_or(name.len())
}

impl<'a> Cells<'a> {
    fn new(line: &'a Line) -> Self {
        let (label, body) = line.text.split_at(label_length(line));
        let body = body.trim_end_matches(parts_words);
        let is_table = line.bracket.is_none() && body.trim_start().contains(DELIMITERS);
        let mut cells = Vec::new();
        for field in body.split(DELIMITERS) {
            let before = cells.len();
            cells.extend(words(field));
            if is_table && cells.len() == before {
                cells.push("");
            }
        }
        if body.contains(", \t") || body.contains(",\t") {
            cells.retain(|cell| !cell.is_empty());
        }
        Self { line, label, cells }
    }

    fn is_binary(&self) -> bool {
        self.cells.iter().all(|cell| digits_of(cell).is_some())
    }

    fn cell_widths(&self) -> impl Iterator<Item = usize> {
        self.cells.iter().map(|cell| digits_of(cell).map_or(1, str::len))
    }

    fn width(&self) -> usize {
        self.cell_widths().sum()
    }

    fn label_stem(&self) -> String {
        self.label.chars().filter(|c| c.is_alphabetic()).collect()
    }

    /// `row_names` are the stems of the labels that whole rows carry.
    fn is_row(&self, width: usize, row_names: &[String]) -> bool {
        let body = &self.line.text[self.label.len()..];
        if self.width() == 0 || self.line.bracket.is_some() {
            return self.width() > 0;
        }
        if self.label.is_empty() {
            let all_numbers = words(body).all(|word| word.parse::<f64>().is_ok());
            return all_numbers || mostly_bits(body) || size_numbers(body).is_some();
        }
        let single_bits = words(body).filter(|word| digits_of(word).is_some_and(|d| d.len() == 1));
        let is_long = self.width() >= width || single_bits.count() >= 2;
        let stem = self.label_stem();
        (is_long && mostly_bits(body)) || (!stem.is_empty() && row_names.contains(&stem))
    }

    fn bits(&self) -> Result<Bits> {
        let mut digits = String::new();
        for cell in &self.cells {
            let Some(more) = digits_of(cell) else {
                let hint = match *cell {
                    "..." | "…" => "; the matrix was printed with entries left out",
                    _ if self.cells.len() == 1 => "; write a hex mask with 0x in front",
                    _ => "",
                };
                let cell = quoted(cell);
                return Err(self.line.error(format!("{cell} is neither 0 nor 1{hint}")));
            };
            digits.push_str(more);
        }
        check_side("columns", digits.len()).map_err(|e| self.line.error(e.to_string()))?;
        Ok(digits.bytes().map(|digit| digit == b'1').collect())
    }
}

/// The width that accounts for the most entries.
fn usual_width(lines: &[Cells]) -> usize {
    let counts = lines.iter().filter(|cells| cells.is_binary()).map(Cells::width).counts();
    counts.into_iter().map(|(width, count)| (width * count, width)).max().map_or(0, |best| best.1)
}

/// Takes out a first row and a first column that count from 0 or 1, as pandas writes them. The
/// count must reach 2, or it could be entries.
fn drop_numbering(rows: &mut Vec<Cells>) {
    fn counts_up<'a>(cells: impl Iterator<Item = &'a &'a str>) -> bool {
        let numbers: Option<Vec<usize>> = cells.map(|cell| cell.parse().ok()).collect();
        numbers.is_some_and(|numbers| {
            numbers.len() > 2
                && numbers[0] < 2
                && numbers.iter().copied().eq(numbers[0]..numbers[0] + numbers.len())
        })
    }
    if rows.iter().any(|row| row.line.bracket.is_some()) || rows.len() < 2 {
        return;
    }
    let heading = rows[0].cells.iter().filter(|cell| !cell.is_empty());
    let heading_count = heading.clone().count();
    let has_heading = counts_up(heading);
    if has_heading {
        rows.remove(0);
    }
    let has_extra_cell = |row: &Cells| row.cells.len() == heading_count + 1;
    let is_indexed = (has_heading && rows.iter().all(has_extra_cell))
        || (rows.iter().all(|row| row.cells.len() > 1)
            && counts_up(rows.iter().map(|row| &row.cells[0])));
    if is_indexed {
        rows.iter_mut().for_each(|row| row.cells[0] = "");
    }
}

fn check_no_text_between(rows: &[&Line], text: &[Cells]) -> Result<()> {
    let span = rows[0].number..=rows[rows.len() - 1].number;
    let in_brackets = text.iter().filter(|cells| cells.line.bracket.is_some());
    if let Some(second) = in_brackets.map(|cells| cells.line).nth(1) {
        return Err(second.error("a second name stands here; keep one matrix in a file"));
    }
    let has_row = |number| rows.binary_search_by_key(&number, |row| row.number).is_ok();
    match text.iter().find(|cells| span.contains(&cells.line.number) && !has_row(cells.line.number))
    {
        Some(cells) => Err(cells.line.error(format!(
            "{} stands between rows; keep one matrix in a file, and put # before a comment",
            quoted(&cells.line.text)
        ))),
        None => Ok(()),
    }
}

/// A table whose heading names more columns than its rows fill has lost one.
fn check_heading(row: &Cells, text: &[Cells]) -> Result<()> {
    let filled = |line: &Line| line.text.split(DELIMITERS).filter(|f| !f.trim().is_empty()).count();
    let heading =
        text.iter().map(|cells| cells.line).find(|line| line.number + 1 == row.line.number);
    let (named, present) = (heading.map_or(0, filled), filled(row.line));
    if row.line.bracket.is_none() && present > 2 && named > present {
        let message = format!("this row has {present} cells, but the heading above it has {named}");
        return Err(row.line.error(message));
    }
    Ok(())
}

/// Digits may be grouped and cells left empty only if every row does so alike.
fn check_alike(rows: &[Cells]) -> Result<()> {
    if let [row] = rows
        && row.cell_widths().filter(|&width| width > 1).count() > 1
    {
        return Err(row.line.error("these may be rows or parts of one; write one row a line"));
    }
    let width = usual_width(rows);
    let usual = rows.iter().find(|row| row.width() == width).unwrap_or(&rows[0]);
    for row in rows.iter().filter(|row| !row.cell_widths().eq(usual.cell_widths())) {
        let other = usual.line.number;
        let mut pairs = row.cells.iter().zip(row.cell_widths()).zip(usual.cell_widths());
        let odd_cell = pairs.find(|((_, own), usual)| own != usual).map(|((cell, _), _)| *cell);
        let is_one_run = |row: &Cells| row.cells.len() == 1;
        return Err(row.line.error(match odd_cell {
            _ if usual.label.is_empty() && row.label.ends_with(char::is_alphanumeric) => {
                format!("{} is neither 0 nor 1", quoted(row.label))
            }
            Some("") => format!("a cell is empty where line {other} has an entry; write 0 or 1"),
            _ if row.width() != width => {
                format!("this row has {} entries, but line {other} has {width}", row.width())
            }
            _ if is_one_run(row) || is_one_run(usual) => continue,
            _ => format!("the entries are not grouped as on line {other}; is a cell not 0 or 1?"),
        }));
    }
    Ok(())
}
