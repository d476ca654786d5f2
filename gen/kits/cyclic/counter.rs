//! Counters whose comparisons are registers.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::algebra::{Bits, Modulus, index_bits};
use crate::rtl::{Builder, Expr, Net, Value, cat, concat, mux, when};

/// Counts from 0 to `count - 1`, again and again, whenever `moves` is 1.
pub struct Counter {
    name: String,
    count: usize,
    /// The state of each count.
    codes: Vec<usize>,
    pub state: Net,
    moves: Net,
    /// Whether the next count is 0.
    pub restarts: Net,
    pub last: Net,
    since: BTreeMap<usize, Net>,
}

/// The states of a feedback shift register: all but zero, starting with 1.
pub struct Cycle(Modulus);

impl Cycle {
    pub fn of_at_least(states: usize) -> Self {
        Self(Modulus::smallest_primitive(index_bits(states + 1).max(2)))
    }

    pub fn bits(&self) -> usize {
        self.0.degree
    }

    pub fn after(&self, state: Net) -> Expr {
        let top = state.bit(state.width - 1);
        let bit = |at: usize| match self.0.tail >> at & 1 {
            0 => state.bit(at - 1).into(),
            _ => state.bit(at - 1) ^ top,
        };
        cat![top, concat((1..state.width).map(bit))]
    }
}

impl Counter {
    /// A feedback shift register, which needs no adder. While `idle` is 1, a move takes it to 0.
    pub fn new(m: &mut Builder, name: &str, count: usize, moves: Net, idle: Net) -> Self {
        let cycle = Cycle::of_at_least(count);
        let codes = std::iter::successors(Some(1), |&code| Some(cycle.0.times_x(code)));
        let codes = codes.take(count).map(|code| code as usize).collect();
        let state = m.net(&format!("{name}_lfsr_q"), cycle.bits());
        Self::with_codes(m, name, (codes, state, cycle.after(state)), moves, idle)
    }

    /// The same, but its state is the count.
    pub fn binary(m: &mut Builder, name: &str, count: usize, moves: Net, idle: Net) -> Self {
        let state = m.net(&format!("{name}_q"), index_bits(count).max(1));
        Self::with_codes(m, name, ((0..count).collect(), state, state + 1), moves, idle)
    }

    fn with_codes(
        m: &mut Builder,
        name: &str,
        (codes, state, next): (Vec<usize>, Net, Expr),
        moves: Net,
        idle: Net,
    ) -> Self {
        let (count, last) = (codes.len(), m.net(&format!("{name}_last_q"), 1));
        let restarts = m.wire(&format!("{name}_restarts"), last | idle);
        let (name, since) = (name.to_string(), BTreeMap::from([(count - 1, last)]));
        let counter = Self { name, count, codes, state, moves, restarts, last, since };
        m.clocked([
            when(moves & restarts, [state.set(counter.codes[0])]).or_when(moves, [state.set(next)])
        ]);
        m.clocked([when(moves, [last.set(counter.enters(count - 1))])]);
        counter
    }

    /// Whether the next count is `index`.
    fn enters(&self, index: usize) -> Expr {
        match index {
            0 if self.count == 1 => true.into(),
            0 => self.restarts.into(),
            _ => !self.restarts & self.state.equals(self.codes[index - 1]),
        }
    }

    /// Whether the count is `index`.
    pub fn at(&self, m: &mut Builder, index: usize) -> Net {
        if index + 1 == self.count {
            return self.last;
        }
        m.register_if(&format!("{}_at_{index}_q", self.name), self.moves, self.enters(index))
    }

    /// Whether the count is `index` or more.
    pub fn since(&mut self, m: &mut Builder, index: usize) -> Expr {
        if index == 0 || index >= self.count {
            return (index == 0).into();
        }
        let enters = self.state.equals(self.codes[index - 1]);
        let add = || {
            let flag = m.net(&format!("{}_since_{index}_q", self.name), 1);
            m.clocked([when(self.moves, [flag.set(!self.restarts & (flag | enters))])]);
            flag
        };
        (*self.since.entry(index).or_insert_with(add)).into()
    }

    /// `value`, but each bit is `filler` from the count in `ends` on, and all are while `blank` is 1.
    pub fn masked(
        &mut self,
        m: &mut Builder,
        (value, filler): (Net, bool),
        ends: &[usize],
        blank: Option<Net>,
    ) -> Expr {
        let runs = ends.iter().dedup_with_count().collect_vec();
        let parts = value.split(runs.iter().map(|&(width, _)| width));
        let mask = |((width, &end), part): ((usize, &usize), Net)| {
            let ended = (end < self.count).then(|| self.since(m, end));
            let filler: Bits = std::iter::repeat_n(filler, width).collect();
            let hidden = ended.into_iter().chain(blank.map(Expr::from)).reduce(|a, b| a | b);
            hidden.map_or(part.into(), |hidden| mux(hidden, filler, part))
        };
        concat(runs.into_iter().zip(parts).map(mask).collect_vec())
    }
}
