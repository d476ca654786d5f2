//! Merges chains of XORs, and of ANDs, into wide gates.

use crate::netlist::{Builder, Gate, Netlist, Signal};

/// A gate that only one gate of its own kind reads becomes part of that one.
pub fn flatten(netlist: &Netlist, lut_inputs: usize) -> Netlist {
    let fanouts = netlist.fanouts();
    let mut b = Builder::new(lut_inputs);
    let mut map: Vec<Signal> = Vec::with_capacity(netlist.nodes.len());
    for node in &netlist.nodes {
        let mut operands = Vec::new();
        for operand in &node.operands {
            let signal = operand.through(&map);
            let inner = &b.nodes()[signal.node()];
            let associates =
                node.gate == Gate::Xor || node.gate == Gate::And && !signal.is_inverted();
            if associates
                && fanouts[operand.node()] == 1
                && (inner.gate, inner.lanes) == (node.gate, node.lanes)
            {
                operands.extend(&inner.operands);
                operands.extend(signal.is_inverted().then_some(Signal::ONE));
            } else {
                operands.push(signal);
            }
        }
        map.push(b.like(node, operands));
    }
    netlist.with_nodes(b.into_nodes(), &map).swept()
}
