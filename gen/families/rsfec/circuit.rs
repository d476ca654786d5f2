//! The code as the kit of cyclic codes takes it.
//!
//! The spare places of the last beat count as zeros, so the word has `beats * lanes` coefficients.
//! The solver takes the syndromes from the last to the first. That makes the places' locators the
//! roots of its polynomial, and keeps the powers of the evaluator near those of the locator.

use itertools::Itertools;

use super::model::ReedSolomon;
use super::solver::Folded;
use crate::algebra::{BitMatrix, Bits, Elem};
use crate::kits::cyclic::{Decoder, Search, Shape, Syndromes, Values};

/// The matrix of a linear `map` from so many symbols to others.
fn matrix(bits: usize, symbols: usize, map: impl Fn(&[Elem]) -> Vec<Elem>) -> BitMatrix {
    let column =
        |at| Bits::from_symbols(bits, &map(&Bits::from_places(symbols * bits, [at]).symbols(bits)));
    let columns = (0..symbols * bits).map(column).collect_vec();
    BitMatrix::from_columns(columns[0].len(), columns)
}

pub fn feedback(code: &ReedSolomon, shape: &Shape) -> BitMatrix {
    matrix(shape.symbol_bits, shape.lanes, |beat| code.remainder(beat))
}

/// In the field where the constants of its two loops take the fewest XORs.
pub fn decoder(code: &ReedSolomon, shape: &Shape, stages: usize) -> Decoder {
    let all = [code.clone()].into_iter().chain(code.in_other_fields());
    let all = all.map(|code| decoder_in(&code, shape, stages));
    all.min_by_key(Decoder::xors).expect("there is a code")
}

fn decoder_in(code: &ReedSolomon, shape: &Shape, stages: usize) -> Decoder {
    let (field, bits, lanes) = (&code.field, shape.symbol_bits, shape.lanes);
    let factors = (0..code.checks()).rev().map(|at| field.pow(code.root(at), lanes as u128));
    let factors = factors.collect_vec();
    let carried =
        |sums: &[Elem]| sums.iter().zip(&factors).map(|(&s, &f)| field.mul(s, f)).collect();
    let syndromes = Syndromes {
        carry: matrix(bits, code.checks(), carried),
        weights: matrix(bits, lanes, |beat| code.syndromes(beat).into_iter().rev().collect()),
    };
    let places = shape.beats() * lanes;
    let period = field.largest();
    let search = Search {
        field: field.clone(),
        degree: if shape.erasures { code.checks() } else { code.checks() / 2 },
        points: (0..lanes).map(|lane| code.power((places - 1 - lane) as i64)).collect(),
        stride: code.power(-(lanes as i64)),
        live: Bits::from_places(places, 0..code.n),
        values: Some(Values {
            power: (period + 1 - code.first_root as u128) % period,
            basis: field.bit_matrix(|element| code.symbol(element)),
        }),
    };
    Decoder { syndromes, solver: Box::new(Folded::new(shape, &search, stages)), search }
}
