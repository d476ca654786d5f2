//! Multipliers. A function of degree at most one in each of two inputs is determined by the pairs
//! of their unit vectors and zero.

use itertools::iproduct;

use super::network::Lut;
use super::subject::{Attempt, Claim, Subject};
use crate::algebra::Bits;
use crate::netlist::truth::VARIABLES;

/// Bounds on the degree in the first input and in the second.
type Degrees = [u8; 2];

pub fn prove(subject: &Subject) -> Attempt<Claim> {
    let (network, split) = (subject.network, subject.role.inputs[0].width());
    let units = |places: std::ops::Range<usize>| std::iter::once(None).chain(places.map(Some));
    let pairs = iproduct!(units(0..split), units(split..network.input_bits));
    let count = subject.compare_all(
        pairs.map(|(a, b)| Bits::from_places(network.input_bits, a.into_iter().chain(b))),
    )?;

    let input = |place: usize| [place < split, place >= split].map(u8::from);
    let mut degrees: Vec<Degrees> = (0..network.input_bits).map(input).collect();
    for lut in network.luts() {
        degrees.push(degrees_of(lut, &degrees));
    }
    match network.outputs.iter().position(|&node| degrees[node].iter().any(|&degree| degree > 1)) {
        Some(output) => Err(subject.misbuilt(output, "bilinear")),
        None => Ok(Claim {
            method: format!("bilinearity and {count} pairs of basis vectors"),
            scope: None,
        }),
    }
}

/// The highest degrees among the monomials of the table's algebraic normal form.
fn degrees_of(lut: &Lut, known: &[Degrees]) -> Degrees {
    let size = lut.operands.len();
    let monomials =
        (0..size).fold(lut.table, |form, at| form ^ (form & !VARIABLES[at]) << (1 << at));
    [0, 1].map(|side| {
        let degree = |monomial: usize| {
            let factors = (0..size).filter(|at| monomial >> at & 1 == 1);
            factors.map(|at| known[lut.operands[at]][side]).fold(0, u8::saturating_add)
        };
        (0..1 << size)
            .filter(|monomial| monomials >> monomial & 1 == 1)
            .map(degree)
            .max()
            .unwrap_or(0)
    })
}
