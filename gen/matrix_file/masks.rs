//! Matrices written as one number a row, with column 0 at bit 0: `39'h012606bd25`, `0x5b`, `0b101`.

use itertools::Itertools;

use super::digits::mostly_bits;
use super::{Line, MAX_SIDE, check_side, check_size_lines, quoted, size_numbers};
use crate::algebra::{BitMatrix, Bits};
use crate::error::Result;

struct Mask<'a> {
    line: &'a Line,
    /// What stands before it on its line.
    before: &'a str,
    word: &'a str,
    /// Empty when no width is written.
    width: &'a str,
    radix: u32,
    digits: &'a str,
}

/// `None` when the file is not one of masks.
pub fn read(lines: &[Line]) -> Option<Result<BitMatrix>> {
    let mut masks = lines.iter().flat_map(masks_of).collect_vec();
    if masks.is_empty() {
        masks = bare_hex(lines)?;
    }
    let has_mask =
        |line: &Line| masks.binary_search_by_key(&line.number, |m| m.line.number).is_ok();
    let others = lines.iter().filter(|line| !has_mask(line)).collect_vec();
    // One number in a title above rows of digits makes no file of masks.
    let digit_rows = others.iter().filter(|line| is_digit_row(line)).count();
    (masks.len() > digit_rows).then(|| matrix(&masks, &others))
}

pub fn read_one(text: &str) -> Option<Bits> {
    let line = Line { number: 1, text: text.to_string(), bracket: None };
    masks_of(&line).find(|mask| mask.word == text.trim())?.value().ok()
}

fn is_digit_row(line: &Line) -> bool {
    let last_part = line.text.rsplit(['=', ':']).next().unwrap_or("");
    let entries = last_part.replace(['[', ']', '{', '}'], " ");
    entries.matches(['0', '1']).count() > 2 && mostly_bits(&entries)
}

fn masks_of(line: &Line) -> impl Iterator<Item = Mask<'_>> {
    let in_word = |c: char| c.is_alphanumeric() || "_'?-".contains(c);
    line.text.split(move |c| !in_word(c)).filter_map(move |word| {
        let before = &line.text[..word.as_ptr().addr() - line.text.as_ptr().addr()];
        let word = word.trim_end_matches('\'');
        let unquoted = word.trim_start_matches(['\'', '-']);
        let (width, based) = match unquoted.strip_prefix('0') {
            Some(based) if based.starts_with(['x', 'X', 'b', 'B']) => ("", based),
            _ => word.split_once('\'')?,
        };
        let radix = match based.chars().next()?.to_ascii_lowercase() {
            'x' | 'h' => 16,
            'd' => 10,
            'o' => 8,
            'b' => 2,
            _ => return None,
        };
        let digits = &based[1..];
        let is_number = if width.is_empty() {
            unquoted.starts_with('0') || digits.starts_with(|c: char| c.is_ascii_hexdigit())
        } else {
            width.trim_start_matches('-').bytes().all(|digit| digit.is_ascii_digit())
        };
        is_number.then_some(Mask { line, before, word, width, radix, digits })
    })
}

/// Hex without a prefix, as `$readmemh` takes it. So that a slip in binary rows does not pass for
/// it, most rows must hold other digits than 0 and 1.
fn bare_hex(lines: &[Line]) -> Option<Vec<Mask<'_>>> {
    let is_hex = |text: &str| text.chars().all(|c| c.is_ascii_hexdigit() || c == '_');
    let from_first = lines.iter().skip_while(|line| !is_hex(line.text.trim()));
    let masks = from_first
        .map(|line| (line, line.text.trim()))
        .map(|(line, word)| Mask { line, before: "", word, width: "", radix: 16, digits: word })
        .collect_vec();
    let not_binary = masks.iter().filter(|mask| mask.word.contains(|c| !"01_".contains(c))).count();
    let is_hex_file = masks.iter().all(|mask| is_hex(mask.word))
        && masks.iter().map(|mask| mask.word.len()).all_equal()
        && masks.iter().any(|mask| mask.word.contains(char::is_alphabetic))
        && masks.iter().any(|mask| mask.word.contains(|c| ('2'..='9').contains(&c)));
    (is_hex_file && not_binary > 1 && 2 * not_binary > masks.len()).then_some(masks)
}

fn matrix(masks: &[Mask], others: &[&Line]) -> Result<BitMatrix> {
    check_side("rows", masks.len())?;
    check_all_are_rows(masks)?;
    let (first, last) = (masks[0].line.number, masks[masks.len() - 1].line.number);
    let mut sizes = Vec::new();
    for &line in others {
        let is_between = (first..last).contains(&line.number);
        let mut words = line.text.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty());
        let is_bare_number = words.next().is_some_and(|word| {
            word.starts_with(|c: char| c.is_ascii_digit()) && words.next().is_none()
        });
        if line.number < first && size_numbers(&line.text).is_some() {
            sizes.push(line);
        } else if is_bare_number
            || (is_between && line.text.contains(char::is_alphanumeric))
            || (is_digit_row(line) && !line.text.contains(['=', ':']))
        {
            return Err(line.error(format!(
                "{} is no mask, as the row on line {first} is; write every row alike, and put # \
                 before a comment",
                quoted(&line.text)
            )));
        }
    }
    let values: Vec<Bits> = masks.iter().map(Mask::value).try_collect()?;
    let columns = column_count(masks, &values, &sizes)?;
    check_size_lines(&sizes, masks.len(), columns)?;
    let rows = values.iter().map(|value| value.slice(0, columns));
    Ok(BitMatrix::from_rows(columns, rows.collect()))
}

/// Refuses numbers that may be something else: a table of entries, or a constant in a title.
fn check_all_are_rows(masks: &[Mask]) -> Result<()> {
    let lines = masks.iter().dedup_by_with_count(|a, b| a.line.number == b.line.number);
    let lines = lines.collect_vec();
    if let Some((count, mask)) = lines.iter().find(|(count, _)| *count > 1 && lines.len() > 1) {
        return Err(mask.line.error(format!(
            "these {count} numbers may be rows or the entries of one; write one mask a line"
        )));
    }
    let is_named = |mask: &Mask| {
        let opens_list = mask.before.trim_end_matches([' ', '"']).ends_with(['[', '{', '(']);
        mask.before.contains(char::is_alphabetic) && !opens_list
    };
    let (named, bare): (Vec<&Mask>, Vec<&Mask>) =
        lines.iter().map(|&(_, mask)| mask).partition(|mask| is_named(mask));
    match (named.first(), bare.first()) {
        (Some(mask), Some(_)) => Err(mask.line.error(format!(
            "{} may be a row or part of a title; put # before a title",
            quoted(mask.word)
        ))),
        _ => Ok(()),
    }
}

/// The written width; without one, that of a size line, or else as many as the ones need.
fn column_count(masks: &[Mask], values: &[Bits], sizes: &[&Line]) -> Result<usize> {
    let needed = |value: &Bits| value.places().last().map_or(1, |top| top + 1);
    let Some(sized) = masks.iter().find(|mask| !mask.width.is_empty()) else {
        let least = values.iter().map(needed).max().unwrap_or(1);
        let mut stated = sizes.iter().filter_map(|line| size_numbers(&line.text)).flatten();
        let stated = stated.rfind(|&side| side != masks.len());
        return Ok(stated.filter(|side| (least..=MAX_SIDE).contains(side)).unwrap_or(least));
    };
    let columns = sized.width.parse().unwrap_or(usize::MAX);
    check_side("columns", columns).map_err(|error| sized.line.error(error.to_string()))?;
    for (mask, value) in masks.iter().zip(values) {
        let word = quoted(mask.word);
        if !mask.width.is_empty() && mask.width.parse().unwrap_or(0) != columns {
            let other = sized.line.number;
            let message =
                format!("{word} is not {columns} bits wide, as the mask on line {other} is");
            return Err(mask.line.error(message));
        }
        if needed(value) > columns {
            return Err(mask.line.error(format!("{word} does not fit in {columns} bits")));
        }
    }
    Ok(columns)
}

impl Mask<'_> {
    /// In `MAX_SIDE` bits.
    fn value(&self) -> Result<Bits> {
        let word = quoted(self.word);
        let digits = self.digits.chars().filter(|&c| c != '_').map(|c| c.to_digit(self.radix));
        let digits: Option<Vec<u32>> = digits.collect();
        let Some(digits) = digits.filter(|all| !all.is_empty() && !self.word.contains('-')) else {
            let radix = self.radix;
            return Err(self.line.error(format!("{word} is not a mask in base {radix}")));
        };
        let mut bytes: Vec<u8> = Vec::new();
        for mut carry in digits {
            for byte in &mut bytes {
                carry += u32::from(*byte) * self.radix;
                (*byte, carry) = (carry as u8, carry >> 8);
            }
            bytes.extend((carry > 0).then_some(carry as u8));
            if bytes.len() * 8 > MAX_SIDE {
                let message = format!("{word} is past the limit of {MAX_SIDE} columns");
                return Err(self.line.error(message));
            }
        }
        Ok(Bits::from_bytes(MAX_SIDE, &bytes))
    }
}
