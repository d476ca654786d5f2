//! A truth table as a short expression.

use super::truth::{self, cofactor, support};
use super::{Gate, Netlist, Node};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Formula {
    Variable(usize),
    /// The complement of a variable.
    Not(usize),
    /// True when empty.
    And(Vec<Formula>),
    /// False when empty.
    Or(Vec<Formula>),
    Xor(Vec<Formula>),
}

impl Formula {
    /// Splits the table into parts with no variable in common wherever it can, and otherwise
    /// branches on a variable. It branches on those in the bit set `raw` last, so that an X on one
    /// of them goes no further in a four-state simulator while the others mask it.
    pub fn of(table: u64, raw: u8) -> Self {
        let variables: Vec<usize> = support(table).collect();
        match variables[..] {
            [] if table == 0 => Self::Or(Vec::new()),
            [] => Self::And(Vec::new()),
            [only] if table == truth::VARIABLES[only] => Self::Variable(only),
            [only] => Self::Not(only),
            _ => Self::split(table, &variables, raw)
                .unwrap_or_else(|| Self::branch(table, &variables, raw)),
        }
    }

    fn split(table: u64, variables: &[usize], raw: u8) -> Option<Self> {
        (1..(1 << variables.len()) - 1).step_by(2).find_map(|choice: usize| {
            // What is left of `start` on one side once `remove` has taken out the other side.
            let side = |keep: usize, start: u64, remove: fn(u64, usize) -> u64| {
                let others = (0..variables.len()).filter(|at| choice >> at & 1 != keep);
                others.fold(start, |rest, at| remove(rest, variables[at]))
            };
            let sides = |start, remove| (side(1, start, remove), side(0, start, remove));
            let exists: fn(u64, usize) -> u64 = |t, v| cofactor(t, v, false) | cofactor(t, v, true);
            let (a, b) = sides(table, exists);
            if a & b == table {
                return Some(Self::of(a, raw).and(Self::of(b, raw)));
            }
            let (a, b) = sides(!table, exists);
            if a & b == !table {
                return Some(Self::of(!a, raw).or(Self::of(!b, raw)));
            }
            let offset = truth::all(table & 1 == 1);
            let (a, b) = sides(table ^ offset, |t, v| cofactor(t, v, false));
            (a ^ b ^ offset == table).then(|| Self::of(a ^ offset, raw).xor(Self::of(b, raw)))
        })
    }

    fn branch(table: u64, variables: &[usize], raw: u8) -> Self {
        let halves = |variable| [false, true].map(|value| cofactor(table, variable, value));
        let size = |&&variable: &&usize| {
            (raw >> variable & 1, halves(variable).into_iter().flat_map(support).count())
        };
        let variable = *variables.iter().min_by_key(size).expect("two or more variables");
        let [low, high] = halves(variable);
        let when_low = || Self::Not(variable).and(Self::of(low, raw));
        let when_high = || Self::Variable(variable).and(Self::of(high, raw));
        match (low & !high, high & !low) {
            (0, _) => when_high().or(Self::of(low, raw)),
            (_, 0) => when_low().or(Self::of(high, raw)),
            _ => when_high().or(when_low()),
        }
    }

    fn and(self, other: Self) -> Self {
        let parts = |formula| if let Self::And(parts) = formula { parts } else { vec![formula] };
        Self::And([parts(self), parts(other)].concat())
    }

    fn or(self, other: Self) -> Self {
        let parts = |formula| if let Self::Or(parts) = formula { parts } else { vec![formula] };
        Self::Or([parts(self), parts(other)].concat())
    }

    fn xor(self, other: Self) -> Self {
        let parts = |formula| if let Self::Xor(parts) = formula { parts } else { vec![formula] };
        Self::Xor([parts(self), parts(other)].concat())
    }

    /// The value in 64 cases at once, given each variable's.
    pub fn evaluate(&self, variables: &[u64]) -> u64 {
        let value = |part: &Self| part.evaluate(variables);
        match self {
            Self::Variable(variable) => variables[*variable],
            Self::Not(variable) => !variables[*variable],
            Self::And(parts) => parts.iter().fold(u64::MAX, |all, part| all & value(part)),
            Self::Or(parts) => parts.iter().fold(0, |any, part| any | value(part)),
            Self::Xor(parts) => parts.iter().fold(0, |sum, part| sum ^ value(part)),
        }
    }
}

impl Netlist {
    /// The formula of each table node. Erased shards arrive on port 0, and are raw until they
    /// meet another port.
    pub fn formulas(&self) -> Vec<Option<Formula>> {
        let mut is_raw: Vec<bool> = Vec::with_capacity(self.nodes.len());
        let formula = |node: &Node| {
            let raw =
                node.operand_nodes().rev().fold(0, |set: u8, id| set << 1 | u8::from(is_raw[id]));
            is_raw.push(match node.gate {
                Gate::Input { port, .. } => port == 0,
                _ => node.operand_nodes().all(|id| is_raw[id]),
            });
            if let Gate::Lut(table) = node.gate { Some(Formula::of(table, raw)) } else { None }
        };
        self.nodes.iter().map(formula).collect()
    }
}

#[test]
fn every_formula_has_the_table_that_it_was_made_from() {
    let mut rng = crate::algebra::Rng::new(4);
    let small = (0..1 << 16).map(|bits| truth::from_fn(4, |row| bits >> row & 1 == 1));
    for table in small.chain((0..500).map(|_| rng.next_u64())) {
        assert_eq!(Formula::of(table, table as u8).evaluate(&truth::VARIABLES), table);
    }
}
