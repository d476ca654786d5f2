//! The logic of the root search (Chien) and of the error values (Forney).

use std::sync::Arc;

use itertools::Itertools;

use crate::algebra::{BitMatrix, Bits, Elem, Field};
use crate::base::error::Result;
use crate::netlist::{Builder, Port, Word};
use crate::parts::Workshop;
use crate::parts::circuits::binary_field::Multiplier;
use crate::parts::circuits::{field, integer, linear, logic};
use crate::passes::Goal;
use crate::rtl::Module;

/// A place is a symbol, or a bit where errors have no values. Place l of beat j is bad if
/// `points[l] * stride^j` is a root of the locator.
pub struct Search {
    pub field: Field,
    /// The locator's highest.
    pub degree: usize,
    pub points: Vec<Elem>,
    pub stride: Elem,
    /// For each place of each beat, whether it is a part of the codeword.
    pub live: Bits,
    pub values: Option<Values>,
}

/// At the root z, the error is `z^power * evaluator(z) / (z * locator'(z))`. The evaluator has one
/// term less than the locator.
pub struct Values {
    pub power: u128,
    /// From an element to the bits of its symbol.
    pub basis: BitMatrix,
}

/// As many of the `asked` stages as leave each about two levels of four-input LUTs.
pub fn stages_for(matrix: &BitMatrix, asked: usize) -> usize {
    let terms = matrix.rows().iter().map(Bits::weight).max().unwrap_or(0);
    asked.min((terms.max(2) - 1).ilog(16) as usize)
}

/// `matrix` times `terms_i`, which may be inverted first.
pub fn linear_part(
    workshop: &Workshop,
    title: (&str, &str),
    (matrix, inverts): (&BitMatrix, bool),
    stages: usize,
) -> Result<Arc<Module>> {
    let goal = Goal { stages, ..workshop.combinational() };
    let inputs = [Port::bits("terms_i", matrix.column_count())];
    let netlist = goal.build(&inputs, &[Port::bits("sums_o", matrix.row_count())], |b, x| {
        let terms = x[0].iter().map(|term| term.inverted_if(inverts)).collect_vec();
        vec![linear::map_bits(b, matrix, &terms)]
    });
    workshop.sealed_part(title, &goal, vec![netlist])
}

/// How many of `places` bits are set, modulo 2^bits.
pub fn counter_part(
    workshop: &Workshop,
    places: usize,
    bits: usize,
    stages: usize,
) -> Result<Arc<Module>> {
    let goal = Goal { stages, ..workshop.combinational() };
    let (inputs, outputs) = ([Port::bits("flags_i", places)], [Port::bits("count_o", bits)]);
    let netlist = goal.build(&inputs, &outputs, |b, x| {
        vec![integer::sum(b, &x[0].iter().map(|&flag| vec![flag]).collect_vec(), bits)]
    });
    workshop.part(("ones", "Counts the bits that are set."), &goal, vec![netlist])
}

impl Search {
    /// For each place of a beat, the first beat in which it is no part of the codeword.
    pub fn ends(&self) -> Vec<usize> {
        let places = self.points.len();
        let beats =
            |place| (place..self.live.len()).step_by(places).filter(|&at| self.live.get(at));
        (0..places).map(|place| beats(place).count()).collect()
    }

    /// 1 if the search starts a cycle early, with the word's last place, and else 0. It does so for a
    /// code of full length at one place a beat: that place is z = 1, and no term needs a factor.
    pub fn lead(&self) -> usize {
        usize::from(self.points == [self.stride])
    }

    /// The power of z that each term is multiplied by. Only their differences matter, so they are
    /// shifted to where the multipliers have the fewest XORs.
    pub(super) fn powers(&self) -> Vec<u128> {
        let period = self.field.largest();
        let evaluator = self.values.iter().flat_map(|values| (values.power..).take(self.degree));
        let powers = (0..=self.degree as u128).chain(evaluator).collect_vec();
        let shifted = |by: &u128| {
            powers.iter().map(|power| (power + period - by % period) % period).collect_vec()
        };
        powers.iter().map(shifted).min_by_key(|all| self.xors(all)).expect("there is a term")
    }

    /// The XORs that take terms with these powers on to the next beat.
    pub(super) fn xors(&self, powers: &[u128]) -> usize {
        let field = &self.field;
        let factors = powers.iter().map(|&power| field.pow(self.stride, power));
        let ones = |(factor, bit): (_, usize)| field.mul(factor, 1 << bit).count_ones() as usize;
        factors.cartesian_product(0..field.bits()).map(ones).sum()
    }

    /// The polynomials that are evaluated at each place: a name, the terms, and the matrix from
    /// those to the values.
    pub fn sums(&self) -> Vec<(&'static str, Vec<usize>, BitMatrix)> {
        let degree = self.degree;
        let polynomials = match self.values {
            None => vec![("locator", (0..=degree).collect_vec())],
            Some(_) => vec![
                ("even", (0..=degree).step_by(2).collect()),
                ("odd", (1..=degree).step_by(2).collect()),
                ("evaluator", (degree + 1..=2 * degree).collect()),
            ],
        };
        let (field, powers, bits) = (&self.field, self.powers(), self.field.bits());
        let points = if self.lead() > 0 { &[1] } else { &self.points[..] };
        let columns = |&term: &usize| {
            let factors = points.iter().map(|&z| field.pow(z, powers[term])).collect_vec();
            (0..bits).map(move |bit| {
                let images = factors.iter().map(|&factor| field.mul(factor, 1 << bit));
                Bits::from_symbols(bits, &images.collect_vec())
            })
        };
        let with_matrix = |(name, terms): (_, Vec<usize>)| {
            let columns = terms.iter().flat_map(columns).collect();
            (name, terms, BitMatrix::from_columns(self.points.len() * bits, columns))
        };
        polynomials.into_iter().map(with_matrix).collect()
    }

    pub fn step_part(&self, workshop: &Workshop) -> Result<Arc<Module>> {
        let (field, powers, goal) = (&self.field, self.powers(), workshop.combinational());
        let terms = |name| Port::symbols(name, field, powers.len());
        let inputs = [terms("terms_i"), terms("fresh_i"), Port::bits("load_i", 1)];
        let netlist = goal.build(&inputs, &[terms("terms_o")], |b, x| {
            let step = |(&power, term)| {
                field::combination(b, field, &[(field.pow(self.stride, power), term)], 0)
            };
            let stepped = powers.iter().zip(x[0].chunks(field.bits())).flat_map(step).collect_vec();
            vec![logic::mux(b, x[2][0], &x[1], &stepped)]
        });
        let summary = "Takes the terms of the root search on to the next beat, or loads `fresh_i`.";
        workshop.sealed_part(("search_step", summary), &goal, vec![netlist])
    }

    pub fn values_part(
        &self,
        workshop: &Workshop,
        values: &Values,
        stages: usize,
    ) -> Result<Arc<Module>> {
        let (field, goal) = (&self.field, Goal { stages, ..workshop.goal });
        let symbol = |name| Port::symbols(name, field, 1).with_lanes(self.points.len());
        let modulus = field.modulus().expect("the field is binary");
        let build = |multiplier: Multiplier| {
            let circuit = |b: &mut Builder, x: &[Word]| {
                let inverse = field::invert(b, field, &x[1]);
                b.label("inverse", "The inverse of the locator's odd part.", &inverse);
                let error = multiplier.product(b, modulus, &x[0], &inverse);
                vec![linear::map_bits(b, &values.basis, &error)]
            };
            goal.build(&[symbol("evaluator_i"), symbol("odd_i")], &[symbol("errors_o")], circuit)
        };
        let summary = "Forney's formula: the error of each symbol, if it is a bad one.";
        let candidates = [Multiplier::SCHOOLBOOK, Multiplier::Mastrovito].map(build);
        workshop.sealed_part(("values", summary), &goal, candidates.into())
    }
}
