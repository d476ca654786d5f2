//! The multipliers of block mode. A lane is one symbol of the bus.

use super::solver::{dot, product};
use crate::algebra::Field;
use crate::netlist::{Builder, Signal, Word};

/// `symbol` times each of `factors`.
pub fn terms(
    b: &mut Builder,
    field: &Field,
    lanes: usize,
    symbol: &[Signal],
    factors: &[Signal],
) -> Word {
    let by_factor = lanes * field.bits() > factors.len();
    let term = |factor: &[Signal]| match by_factor {
        true => product(b, field, factor, symbol),
        false => product(b, field, symbol, factor),
    };
    factors.chunks(field.bits()).flat_map(term).collect()
}

/// The sum of each of `sums` times its factor.
pub fn combination(b: &mut Builder, field: &Field, sums: &[Signal], factors: &[Signal]) -> Word {
    dot(b, field, factors.chunks(field.bits()).zip(sums.chunks(field.bits())))
}
