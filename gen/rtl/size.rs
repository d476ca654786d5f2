//! What a module costs: the optimiser's count for mapped logic, and an estimate for the rest.

use rustc_hash::FxHashSet;

use super::gates::Gates;
use super::{Kind, Module};
use crate::netlist::{Node, Signal};

/// As the generator counts, before synthesis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    /// LUTs, or two-input gates.
    pub cells: usize,
    pub flip_flops: usize,
    pub memory_bits: usize,
    /// Known only where all logic is mapped. Without it `cells` is an estimate.
    pub levels: Option<usize>,
}

impl Module {
    /// With everything below it, in LUTs of `lut_inputs` inputs.
    pub fn size(&self, lut_inputs: usize) -> Size {
        self.size_at(lut_inputs, 0)
    }

    fn size_at(&self, lut_inputs: usize, generic: usize) -> Size {
        if let Some(size) = self.mapped_size {
            return size;
        }
        if let Some(netlist) = &self.netlist {
            let cells = estimate(&netlist.nodes, netlist.output_signals(), lut_inputs);
            return Size { cells, ..Size::default() };
        }
        let mut size = self.own_size(lut_inputs, generic);
        for instance in self.instances() {
            let inner = instance.module.size_at(lut_inputs, instance.width.unwrap_or(0));
            size.cells += instance.count * inner.cells;
            size.flip_flops += instance.count * inner.flip_flops;
            size.memory_bits += instance.count * inner.memory_bits;
        }
        size
    }

    fn own_size(&self, lut_inputs: usize, generic: usize) -> Size {
        let mut gates = Gates::new(self, lut_inputs, generic);
        gates.infers_resets = true;
        self.items.iter().for_each(|item| gates.item(item));
        let mut size = Size::default();
        for (id, declaration) in self.declarations.iter().enumerate() {
            match declaration.kind {
                Kind::Register if !gates.read_ports.contains(&id) => {
                    size.flip_flops += gates.width(declaration.width);
                }
                Kind::Memory { depth } => size.memory_bits += depth * declaration.width,
                _ => {}
            }
        }
        Size { cells: estimate(gates.b.nodes(), gates.roots.iter().copied(), lut_inputs), ..size }
    }
}

/// Cuts the gates into trees where a signal has several readers, and fills LUTs with their leaves.
fn estimate(nodes: &[Node], roots: impl Iterator<Item = Signal>, lut_inputs: usize) -> usize {
    let mut readers = vec![0; nodes.len()];
    roots.for_each(|root| readers[root.node()] += 2);
    for (id, node) in nodes.iter().enumerate().rev() {
        if readers[id] > 0 {
            node.operand_nodes().for_each(|operand| readers[operand] += 1);
        }
    }
    let (mut leaves, mut cells) = (vec![FxHashSet::default(); nodes.len()], 0);
    for (id, node) in
        nodes.iter().enumerate().filter(|(id, node)| node.is_logic() && readers[*id] > 0)
    {
        let mut own = FxHashSet::default();
        for operand in node.operand_nodes() {
            let mut more = std::mem::take(&mut leaves[operand]);
            if more.len() > own.len() {
                std::mem::swap(&mut own, &mut more);
            }
            own.extend(more);
            own.extend((readers[operand] > 1 || !nodes[operand].is_logic()).then_some(operand));
        }
        match readers[id] {
            1 => leaves[id] = own,
            _ => cells += node.lanes * (own.len().max(2) - 1).div_ceil(lut_inputs - 1),
        }
    }
    cells
}
