//! Evaluates netlists, for the checks on passes and for unit tests of circuits.

use super::{Gate, Netlist, Node, Signal, truth};
use crate::algebra::Bits;

impl Node {
    /// The value of a gate within a lane, in 64 cases at once, given that of each operand's node.
    pub fn evaluate(&self, mut value: impl FnMut(usize) -> u64) -> u64 {
        let values = self
            .operands
            .iter()
            .map(|operand| value(operand.node()) ^ truth::all(operand.is_inverted()));
        match self.gate {
            Gate::Lut(table) => truth::apply(table, &values.collect::<Vec<_>>()),
            Gate::And => values.fold(u64::MAX, |all, value| all & value),
            _ => values.fold(0, |sum, value| sum ^ value),
        }
    }
}

impl Netlist {
    /// The outputs once `inputs` have been held for as long as the registers need.
    pub fn evaluate(&self, inputs: &[Bits]) -> Vec<Bits> {
        // Node i keeps its lanes in the words from starts[i] on; a single lane fills its word.
        let mut starts = Vec::with_capacity(self.nodes.len());
        let mut words: Vec<u64> = Vec::new();
        let read = |words: &[u64], starts: &[usize], signal: Signal, lane: usize| {
            let lane = lane % self.nodes[signal.node()].lanes;
            (words[starts[signal.node()] + lane / 64] >> (lane % 64) & 1 == 1)
                != signal.is_inverted()
        };
        for node in &self.nodes {
            starts.push(words.len());
            for word in 0..node.lanes.div_ceil(64) {
                let lanes = word * 64..node.lanes.min(word * 64 + 64);
                let pack = |bit: &dyn Fn(usize) -> bool| {
                    lanes
                        .clone()
                        .fold(0, |packed, lane| packed | u64::from(bit(lane)) << (lane % 64))
                };
                let value = match node.gate {
                    Gate::Input { port, bit } => {
                        pack(&|lane| inputs[port].get(self.inputs[port].place(lane, bit)))
                    }
                    Gate::Fold => pack(&|lane| {
                        let source = node.operands[0];
                        let mut folded =
                            (lane..self.nodes[source.node()].lanes).step_by(node.lanes);
                        folded.any(|at| read(&words, &starts, source, at))
                    }),
                    _ => node.evaluate(|id| {
                        words[starts[id] + if self.nodes[id].lanes > 1 { word } else { 0 }]
                    }),
                };
                words.push(if node.lanes == 1 { truth::all(value & 1 == 1) } else { value });
            }
        }
        let value_of = |(port, word): &(super::Port, Vec<Signal>)| {
            let mut value = Bits::zeros(port.width());
            for (lane, bit) in itertools::iproduct!(0..port.lanes, 0..word.len()) {
                value.set(port.place(lane, bit), read(&words, &starts, word[bit], lane));
            }
            value
        };
        self.outputs.iter().map(value_of).collect()
    }
}
