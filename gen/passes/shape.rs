//! Splits wide gates into trees that fall apart well into LUTs.

use super::timing::Timing;
use crate::netlist::{Builder, Gate, Netlist, Signal, Word};

/// A netlist in which no gate has more operands than a LUT.
pub struct Shaped {
    pub netlist: Netlist,
    /// The nodes that the trees were planned to end LUTs at.
    pub ends_lut: Vec<bool>,
}

/// With a `depth`, gates that have time to spare use it to save LUTs.
pub fn shape(netlist: &Netlist, lut_inputs: usize, depth: Option<usize>) -> Shaped {
    let mut timing = Timing::fastest(netlist, lut_inputs);
    let deadlines = depth.map(|depth| timing.deadlines(depth));
    let mut b = Builder::new(lut_inputs);
    let mut map: Word = Vec::with_capacity(netlist.nodes.len());
    let mut ends: Word = Vec::new();
    for (id, node) in netlist.nodes.iter().enumerate() {
        if !node.is_logic() {
            map.push(b.copy(node, &map));
            continue;
        }
        let mut members: Word = node.operands.iter().map(|operand| operand.through(&map)).collect();
        ends.extend(
            node.operand_nodes()
                .filter(|&operand| timing.operand(operand, id).pins == 1)
                .map(|operand| map[operand]),
        );
        let tree = timing.plan(id, deadlines.as_ref().map_or(0, |deadlines| deadlines[id]));
        for bin in &tree.bins {
            let operands: Word = bin.iter().map(|&member| members[member]).collect();
            let closed = if matches!(node.gate, Gate::Xor | Gate::And) {
                b.like(node, operands)
            } else {
                operands[0]
            };
            members.push(closed);
            ends.push(closed);
        }
        map.push(b.like(node, tree.root.iter().map(|&member| members[member]).collect()));
    }
    let netlist = netlist.with_nodes(b.into_nodes(), &map);
    let mut ends_lut = vec![false; netlist.nodes.len()];
    ends.into_iter()
        .chain(netlist.output_signals())
        .for_each(|signal: Signal| ends_lut[signal.node()] = true);
    Shaped { netlist, ends_lut }
}
