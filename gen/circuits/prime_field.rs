//! Arithmetic modulo an odd prime: add everything up first, reduce once.

use super::{integer, logic};
use crate::algebra::{Elem, Field};
use crate::netlist::{Builder, Signal, Word};

/// An unsigned value and the most that it can be.
struct Bounded {
    bits: Word,
    most: u128,
}

impl Bounded {
    fn sum(b: &mut Builder, terms: Vec<Bounded>) -> Self {
        let most: u128 = terms.iter().map(|term| term.most).sum();
        let words: Vec<Word> = terms.into_iter().map(|term| term.bits).collect();
        Self { bits: integer::sum(b, &words, (128 - most.leading_zeros()) as usize), most }
    }
}

/// The sum of each symbol times its coefficient, plus `offset`.
pub fn combination(
    b: &mut Builder,
    field: &Field,
    terms: &[(Elem, &[Signal])],
    offset: Elem,
) -> Word {
    let mut addends = vec![Bounded { bits: logic::constant(field.bits(), offset), most: offset }];
    for &(coefficient, symbol) in terms {
        match coefficient {
            0 => {}
            1 => addends.push(Bounded { bits: symbol.to_vec(), most: field.largest() }),
            _ => addends.extend(residues(b, field, symbol, coefficient)),
        }
    }
    let total = Bounded::sum(b, addends);
    reduce(b, field, total)
}

pub fn product(b: &mut Builder, field: &Field, x: &[Signal], y: &[Signal]) -> Word {
    let row = |(shift, &bit): (usize, &Signal)| {
        [vec![Signal::ZERO; shift], logic::mask(b, bit, x)].concat()
    };
    let rows: Vec<Word> = y.iter().enumerate().map(row).collect();
    let most = field.largest().pow(2);
    let bits = integer::sum(b, &rows, most.ilog2() as usize + 1);
    reduce(b, field, Bounded { bits, most })
}

/// Values below p whose sum is `bits` times `factor`, modulo p: a table for each LUT of bits.
fn residues(b: &mut Builder, field: &Field, bits: &[Signal], factor: Elem) -> Vec<Bounded> {
    let (p, group) = (field.largest() + 1, b.lut_inputs().max(3));
    let residue = |(index, chunk): (usize, &[Signal])| {
        let value = |digit: usize| ((digit as u128) << (index * group)) * factor % p;
        let most = (0..1 << chunk.len()).map(value).max().unwrap_or(0);
        Bounded { bits: logic::table(b, chunk, field.bits(), |digit| Some(value(digit))), most }
    };
    bits.chunks(group).enumerate().map(residue).collect()
}

fn reduce(b: &mut Builder, field: &Field, mut value: Bounded) -> Word {
    let (p, width) = (field.largest() + 1, field.bits());
    loop {
        if value.most < p {
            value.bits.resize(width, Signal::ZERO);
            return value.bits;
        }
        if value.bits.len() <= b.lut_inputs() {
            let entry = |x: usize| (x as u128 <= value.most).then_some(x as u128 % p);
            return logic::table(b, &value.bits, width, entry);
        }
        if value.most < 2 * p {
            // Adding 2^(width+1) - p carries out exactly when the value is p or more.
            let complement = logic::constant(width + 1, (2 << width) - p);
            let lowered = integer::sum(b, &[value.bits.clone(), complement], width + 2);
            return logic::mux(b, lowered[width + 1], &lowered[..width], &value.bits[..width]);
        }
        let (low, high) = value.bits.split_at(width - 1);
        let mut parts = residues(b, field, high, 1 << (width - 1));
        parts.push(Bounded { bits: low.to_vec(), most: (1 << (width - 1)) - 1 });
        value = Bounded::sum(b, parts);
    }
}
