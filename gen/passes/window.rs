//! Functions of the few signals around one LUT, as whole truth tables.

use crate::algebra::Rng;
use crate::netlist::truth;

/// The most signals that a window starts from.
pub const LEAVES: usize = 10;
const WORDS: usize = 1 << (LEAVES - 6);

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Function([u64; WORDS]);

impl Function {
    pub const NEVER: Self = Self([0; WORDS]);
    pub const ALWAYS: Self = Self([u64::MAX; WORDS]);

    pub fn variable(index: usize) -> Self {
        Self(std::array::from_fn(|word| match index.checked_sub(6) {
            Some(high) => truth::all(word >> high & 1 == 1),
            None => truth::VARIABLES[index],
        }))
    }

    /// What a LUT with this table makes of `inputs`.
    pub fn of_lut(table: u64, inputs: &[&Self]) -> Self {
        match inputs.split_last() {
            Some((last, rest)) if table != 0 && table != u64::MAX => {
                let [low, high] =
                    [false, true].map(|value| truth::cofactor(table, rest.len(), value));
                let if_low = Self::of_lut(low, rest);
                let if_high =
                    if high == !low { if_low.map(|word| !word) } else { Self::of_lut(high, rest) };
                Self(std::array::from_fn(|at| {
                    last.0[at] & if_high.0[at] | !last.0[at] & if_low.0[at]
                }))
            }
            _ => Self([truth::all(table & 1 == 1); WORDS]),
        }
    }

    fn map(&self, change: impl Fn(u64) -> u64) -> Self {
        Self(self.0.map(change))
    }

    pub fn or(&self, other: &Self) -> Self {
        Self(std::array::from_fn(|at| self.0[at] | other.0[at]))
    }

    /// The cases of `self` in which `other` is `value`.
    pub fn where_is(&self, other: &Self, value: bool) -> Self {
        Self(std::array::from_fn(|at| self.0[at] & (other.0[at] ^ truth::all(!value))))
    }

    fn is_never(&self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    /// A table that gives `self` from `inputs`, which must determine it.
    pub fn table_over(&self, inputs: &[&Self]) -> u64 {
        let occurs = |row: usize| {
            let narrowed = inputs
                .iter()
                .enumerate()
                .fold(*self, |cases, (at, input)| cases.where_is(input, row >> at & 1 == 1));
            !narrowed.is_never()
        };
        let rows: Vec<bool> = (0..1 << inputs.len()).map(occurs).collect();
        truth::from_fn(inputs.len(), |row| rows[row])
    }
}

/// Sets of cases that the signals chosen so far cannot tell apart, although the target is 1 in
/// the first of each pair and 0 in the second.
pub struct Conflicts(Vec<(Function, Function)>);

impl Conflicts {
    /// Only the cases in `care` count.
    pub fn of(target: &Function, care: &Function) -> Self {
        Self(vec![(care.where_is(target, true), care.where_is(target, false))])
            .split_by(&Function::NEVER)
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn split_by(&self, signal: &Function) -> Self {
        // Iterator adapters would copy these large items several times over.
        let mut halves = Vec::with_capacity(2 * self.0.len());
        for (ones, zeros) in &self.0 {
            for value in [false, true] {
                let (ones, zeros) = (ones.where_is(signal, value), zeros.where_is(signal, value));
                if !ones.is_never() && !zeros.is_never() {
                    halves.push((ones, zeros));
                }
            }
        }
        Self(halves)
    }

    pub fn are_settled_by(&self, signal: &Function) -> bool {
        let separates = |(ones, zeros): &(Function, Function), value: bool| {
            ones.where_is(signal, value).is_never() && zeros.where_is(signal, !value).is_never()
        };
        self.0.iter().all(|pair| separates(pair, false) || separates(pair, true))
    }

    /// A random signal that tells at least one conflicting pair of cases apart.
    pub fn pick_useful(
        &self,
        signals: &[Function],
        allowed: &[usize],
        rng: &mut Rng,
    ) -> Option<usize> {
        let (ones, zeros) = &self.0[rng.below(self.0.len())];
        let [one, zero] = [ones, zeros].map(|cases| {
            let start = rng.below(WORDS);
            let word = (start..start + WORDS)
                .map(|at| at % WORDS)
                .find(|&at| cases.0[at] != 0)
                .unwrap_or(0);
            let turn = rng.below(64) as u32;
            (word, (cases.0[word].rotate_right(turn).trailing_zeros() + turn) % 64)
        });
        let value = |signal: usize, (word, bit): (usize, u32)| signals[signal].0[word] >> bit & 1;
        let useful: Vec<usize> = allowed
            .iter()
            .copied()
            .filter(|&signal| value(signal, one) != value(signal, zero))
            .collect();
        useful.get(rng.below(useful.len())).copied()
    }
}
