//! Propagates sums of variables over GF(2) through a network.

use std::borrow::Cow;
use std::rc::Rc;

use itertools::{EitherOrBoth, Itertools};

use super::network::Network;
use crate::algebra::{BitMatrix, Bits};
use crate::netlist::truth::{self, VARIABLES};

/// A sum of variables, as their numbers in rising order.
pub type Terms = Vec<u32>;

#[derive(Clone)]
pub enum Value {
    /// The sum of `terms` and of a `rest` that depends on no variable. `None` is a rest that
    /// depends on something else, such as the error in a word.
    Sum { terms: Terms, rest: Option<bool> },
    /// Any other function. Where it is 0 or 1, the sums in `zeros[0]` or `zeros[1]` are zero.
    Tangled { zeros: [Vec<Rc<Terms>>; 2] },
}

impl Value {
    /// `None` unless the value is affine in the variables.
    pub fn terms(&self) -> Option<&Terms> {
        match self {
            Self::Sum { terms, .. } => Some(terms),
            Self::Tangled { .. } => None,
        }
    }
}

/// The values of the outputs. With `not_all_zero`, a count of variables, they hold only where one
/// of those is 1.
pub fn propagate(network: &Network, inputs: Vec<Value>, not_all_zero: Option<usize>) -> Vec<Value> {
    let mut values = inputs;
    for lut in network.luts() {
        let operands = lut.operands.iter().map(|&node| &values[node]).collect_vec();
        let value = Step { table: lut.table, operands }.value(not_all_zero);
        values.push(value);
    }
    network.outputs.iter().map(|&node| values[node].clone()).collect()
}

/// A LUT on symbolic operands. A set of rows of its table is a mask like the table itself.
struct Step<'a> {
    table: u64,
    operands: Vec<&'a Value>,
}

/// Operands that flip together, as a mask, whenever a sum does.
type Direction<'a> = (usize, Cow<'a, Terms>);

impl Step<'_> {
    fn value(&self, not_all_zero: Option<usize>) -> Value {
        let apart = self.sums().map(|(at, terms)| (1 << at, Cow::Borrowed(terms)));
        if let Some(value) = self.affine(&apart.collect_vec(), u64::MAX) {
            return value;
        }
        let directions = self.independent_directions();
        let possible = not_all_zero.map_or(u64::MAX, |count| self.rows_with_a_one(count));
        self.affine(&directions, possible).unwrap_or_else(|| {
            let rows = self.reachable(&directions) & possible;
            let zeros = |rows| not_all_zero.map_or(Vec::new(), |_| self.zeros_within(rows));
            Value::Tangled { zeros: [zeros(rows & !self.table), zeros(rows & self.table)] }
        })
    }

    /// The operands that are affine and vary.
    fn sums(&self) -> impl Iterator<Item = (usize, &Terms)> {
        let sums = self.operands.iter().enumerate().filter_map(|(at, v)| Some((at, v.terms()?)));
        sums.filter(|(_, terms)| !terms.is_empty())
    }

    /// The rows that can occur where all variables are 0.
    fn base_rows(&self) -> u64 {
        self.operands.iter().zip(VARIABLES).fold(u64::MAX, |rows, (value, column)| match value {
            Value::Sum { rest: Some(rest), .. } => rows & (column ^ truth::all(!rest)),
            _ => rows,
        })
    }

    fn reachable(&self, directions: &[Direction]) -> u64 {
        directions.iter().fold(self.base_rows(), |rows, &(flips, _)| rows | flipped(rows, flips))
    }

    /// The result is affine if each direction flips it always or never, and no tangled operand
    /// matters. It is constant if all `possible` rows agree.
    fn affine(&self, directions: &[Direction], possible: u64) -> Option<Value> {
        let rows = self.reachable(directions);
        let mut varying = Terms::new();
        if let Some(constant) = uniform(self.table, rows & possible) {
            return Some(Value::Sum { terms: varying, rest: Some(constant) });
        }
        let effect = |flips: usize| uniform(self.table ^ flipped(self.table, flips), rows);
        let mut tangled = self.operands.iter().positions(|value| value.terms().is_none());
        if tangled.any(|at| effect(1 << at) != Some(false)) {
            return self.affine_where_possible(directions, possible);
        }
        for (flips, terms) in directions {
            if effect(*flips)? {
                varying = sum(&varying, terms);
            }
        }
        Some(Value::Sum { terms: varying, rest: uniform(self.table, self.base_rows()) })
    }

    /// Whether the table equals one sum of its affine operands in all `possible` rows.
    fn affine_where_possible(&self, directions: &[Direction], possible: u64) -> Option<Value> {
        let rows = (possible != u64::MAX).then(|| self.reachable(directions) & possible)?;
        self.subset_sums().find_map(|(column, terms, rest)| {
            let offset = uniform(self.table ^ column, rows)?;
            Some(Value::Sum { terms, rest: Some(rest ^ offset) })
        })
    }

    /// Operands such as the two halves of a syndrome bit have the same terms, and flip together.
    fn independent_directions(&self) -> Vec<Direction<'_>> {
        let mut basis: Vec<Direction> = Vec::new();
        for (at, terms) in self.sums() {
            let mut left = terms.clone();
            for (flips, known) in &mut basis {
                if left.binary_search(&known[0]).is_ok() {
                    left = sum(&left, known);
                    *flips |= 1 << at;
                }
            }
            if !left.is_empty() {
                basis.push((1 << at, Cow::Owned(left)));
            }
        }
        basis
    }

    /// Each sum of operands that are affine with a known rest: its column, terms and rest.
    fn subset_sums(&self) -> impl Iterator<Item = (u64, Terms, bool)> {
        let mut sums = vec![(0, Terms::new(), false)];
        for (value, column) in self.operands.iter().zip(VARIABLES) {
            if let Value::Sum { terms, rest: Some(rest) } = value {
                let more = sums.iter().map(|(c, t, r)| (c ^ column, sum(t, terms), r ^ rest));
                sums.extend(more.collect_vec());
            }
        }
        sums.into_iter()
    }

    /// Sums of variables that are zero whenever the operands are in one of `rows`.
    fn zeros_within(&self, rows: u64) -> Vec<Rc<Terms>> {
        let own = self.subset_sums().filter(|(column, terms, rest)| {
            !terms.is_empty() && uniform(*column, rows) == Some(*rest)
        });
        let mut basis: Vec<Rc<Terms>> = Vec::new();
        for (_, terms, _) in own {
            let reduce = |left: Terms, known: &Rc<Terms>| match left.binary_search(&known[0]) {
                Ok(_) => sum(&left, known),
                Err(_) => left,
            };
            let left = basis.iter().fold(terms, reduce);
            basis.extend((!left.is_empty()).then(|| Rc::new(left)));
        }
        for (value, column) in self.operands.iter().zip(VARIABLES) {
            if let (Value::Tangled { zeros }, Some(held)) = (value, uniform(column, rows)) {
                basis.extend(zeros[usize::from(held)].iter().cloned());
            }
        }
        basis
    }

    /// Without the rows that occur only where all `count` variables are 0.
    fn rows_with_a_one(&self, count: usize) -> u64 {
        let most_zeros = |value: &&Value| match value {
            Value::Sum { .. } => 1,
            Value::Tangled { zeros } => zeros[0].len().max(zeros[1].len()),
        };
        if self.operands.iter().map(most_zeros).sum::<usize>() < count {
            return u64::MAX;
        }
        let size = self.operands.len();
        let forces_zero = |row: usize| {
            let zeros = self.zeros_within(truth::from_fn(size, |other| other == row));
            let dense =
                |terms: &Rc<Terms>| Bits::from_places(count, terms.iter().map(|&v| v as usize));
            zeros.len() >= count
                && BitMatrix::from_rows(count, zeros.iter().map(dense).collect()).rank() == count
        };
        let excluded = (0..1 << size).map(forces_zero).collect_vec();
        truth::from_fn(size, |row| !excluded[row])
    }
}

/// The one value that `table` has in all `rows`.
fn uniform(table: u64, rows: u64) -> Option<bool> {
    (table & rows == 0 || table & rows == rows).then_some(table & rows != 0)
}

/// The table with the variables in the mask `flips` complemented.
fn flipped(table: u64, flips: usize) -> u64 {
    (0..6).filter(|at| flips >> at & 1 == 1).fold(table, |table, at| {
        (table & VARIABLES[at]) >> (1 << at) | (table & !VARIABLES[at]) << (1 << at)
    })
}

fn sum(a: &Terms, b: &Terms) -> Terms {
    let merged = a.iter().merge_join_by(b, Ord::cmp);
    let single = |pair: EitherOrBoth<&u32, &u32>| (!pair.is_both()).then(|| *pair.into_left());
    merged.filter_map(single).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Rng;
    use crate::prove::network::Lut;

    /// Mostly XORs and wide ORs, so that many values stay affine or vanish together.
    fn random_network(inputs: usize, rng: &mut Rng) -> Network {
        let mut network = Network::new(inputs);
        for _ in 0..14 {
            let size = 1 + rng.below(4);
            let operands = (0..size).map(|_| rng.below(network.nodes.len())).collect();
            let noise = rng.next_u64();
            let table = match rng.below(5) {
                0 => truth::from_fn(size, |row| noise >> row & 1 == 1),
                1 | 2 => truth::from_fn(size, |row| row != 0),
                _ => truth::from_fn(size, |row| row.count_ones() % 2 == 1),
            };
            let node = network.add(Lut { table, operands });
            network.named[node] |= rng.below(2) == 0;
            network.outputs.push(node);
        }
        network
    }

    /// Three variables and, in every third round, unknown other bits are mixed into five inputs.
    #[test]
    fn every_sum_holds_at_every_point() {
        let mut rng = Rng::new(9);
        let (mut sums, mut gained) = (0, 0);
        for round in 0..3000 {
            let (hidden, not_all_zero) = (round % 3 == 1, (round % 3 == 2).then_some(3));
            let network = random_network(5, &mut rng);
            let mixes = (0..5).map(|_| (rng.below(8), rng.below(2) == 1)).collect_vec();
            let input = |&(mix, rest): &(usize, bool)| Value::Sum {
                terms: (0..3).filter(|variable| mix >> variable & 1 == 1).collect(),
                rest: (!hidden).then_some(rest),
            };
            let run = |assumed| {
                propagate(&network.collapsed(), mixes.iter().map(input).collect(), assumed)
            };
            let (values, plain) = (run(not_all_zero), run(None));
            let others = if hidden { rng.below(32) } else { 0 };
            let point = |x: usize| -> Bits {
                let bit = |(at, &(mix, rest)): (usize, &(usize, bool))| {
                    ((mix & x).count_ones() % 2 == 1) ^ rest ^ (others >> at & 1 == 1)
                };
                mixes.iter().enumerate().map(bit).collect()
            };
            let actual = network.evaluate(&(0..8).map(point).collect_vec());
            for (at, value) in values.iter().enumerate() {
                let Value::Sum { terms, rest } = value else { continue };
                let rest = rest.unwrap_or(actual[0].get(at));
                for (x, outputs) in actual.iter().enumerate().skip(not_all_zero.iter().count()) {
                    let expected = terms.iter().fold(rest, |sum, term| sum ^ (x >> term & 1 == 1));
                    assert_eq!(outputs.get(at), expected, "round {round}, output {at}");
                }
                sums += 1;
                gained += usize::from(plain[at].terms().is_none());
            }
        }
        assert!(sums > 10_000 && gained > 100, "{sums} {gained}");
    }
}
