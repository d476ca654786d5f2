//! Names a netlist's wires after what they mean, and groups them under a comment each.

use rustc_hash::FxHashSet;

use crate::netlist::{Gate, Label, Netlist};

pub struct Names {
    /// The circuit's labels, then one for each output port.
    pub groups: Vec<Label>,
    /// For each node, the first group that needs it.
    pub group_of: Vec<usize>,
    /// For each node, the registers before it.
    pub stage_of: Vec<usize>,
    /// For each node; empty for inputs and the constant.
    pub wires: Vec<String>,
}

impl Names {
    pub fn of(netlist: &Netlist) -> Self {
        let nodes = &netlist.nodes;
        let ports = netlist.outputs.iter().map(|(port, word)| Label {
            name: port.name.trim_end_matches("_o").to_string(),
            meaning: format!("The logic of {}.", port.name),
            signals: word.clone(),
        });
        let groups: Vec<Label> = netlist.labels.iter().cloned().chain(ports).collect();

        let mut group_of = vec![usize::MAX; nodes.len()];
        let mut wires = vec![String::new(); nodes.len()];
        for (group, label) in groups.iter().enumerate() {
            for (index, signal) in label.signals.iter().enumerate() {
                let id = signal.node();
                group_of[id] = group_of[id].min(group);
                if nodes[id].is_logic() && wires[id].is_empty() {
                    let polarity = if signal.is_inverted() { "_n" } else { "" };
                    wires[id] = format!("{}_{index}{polarity}", label.name);
                }
            }
        }
        for (id, node) in nodes.iter().enumerate().rev() {
            node.operand_nodes()
                .for_each(|operand| group_of[operand] = group_of[operand].min(group_of[id]));
        }

        let stage_of = netlist.depths(|node| node.gate == Gate::Register);
        let mut terms = vec![0; groups.len()];
        let mut stems = vec![String::new(); nodes.len()];
        let mut taken = FxHashSet::default();
        for (id, node) in nodes.iter().enumerate() {
            stems[id] = match node.gate {
                Gate::Zero => continue,
                Gate::Input { port, bit } => format!("{}{bit}", netlist.inputs[port].name),
                Gate::Register => stems[node.operands[0].node()].clone(),
                _ if wires[id].is_empty() => {
                    terms[group_of[id]] += 1;
                    format!("{}_t{}", groups[group_of[id]].name, terms[group_of[id]] - 1)
                }
                _ => wires[id].clone(),
            };
            let wanted = match node.gate {
                Gate::Input { .. } => continue,
                Gate::Register => format!("{}_q{}", stems[id], stage_of[id]),
                _ => stems[id].clone(),
            };
            // Copies of a register, or a label that shares a port's name.
            let mut spellings = std::iter::once(wanted.clone())
                .chain((1..).map(|copy| format!("{wanted}_c{copy}")));
            wires[id] = spellings.find(|name| taken.insert(name.clone())).unwrap_or_default();
        }
        Self { groups, group_of, stage_of, wires }
    }
}
