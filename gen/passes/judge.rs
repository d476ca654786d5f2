//! Weighs area against depth.

use super::{Goal, Target};
use crate::netlist::{Gate, Netlist};

/// The share of a circuit's unshared area, in percent, up to which speed is worth its price.
/// Synthesis finds some sharing itself, and most in sums alone, whose saving should stay large.
const CEILING: usize = 97;
const CEILING_OF_SUMS: usize = 55;

pub struct Judge<'a> {
    pub goal: &'a Goal,
    ceiling: usize,
}

impl<'a> Judge<'a> {
    /// `area` is that of `circuit` without sharing.
    pub fn new(goal: &'a Goal, circuit: &Netlist, area: usize) -> Self {
        let is_linear = circuit.nodes.iter().all(|node| !node.is_logic() || node.gate == Gate::Xor);
        Self { goal, ceiling: area * if is_linear { CEILING_OF_SUMS } else { CEILING } / 100 }
    }

    /// Lower is better.
    pub fn rank(&self, netlist: &Netlist) -> (usize, u128, usize) {
        let Goal { target, stages, max_levels, .. } = *self.goal;
        let (area, levels) = (netlist.area() as u128, netlist.levels().div_ceil(stages + 1));
        match max_levels {
            Some(most) => (levels.max(most), area, levels),
            // A pipeline is asked for because of its clock rate.
            None if stages > 0 => (0, area * levels as u128, netlist.levels()),
            None if target == Target::Generic => (0, area * (levels as u128 + 100), levels),
            // The most throughput for each LUT; a register costs about a level. Past the ceiling,
            // area counts four times as much.
            None => {
                let excess = (1000 * area / self.ceiling.max(1) as u128).max(1000);
                (0, area * excess.pow(3) * (levels as u128 + 1), levels)
            }
        }
    }
}
