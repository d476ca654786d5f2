//! `--emit rust-hdl`: a typed block for each role, which simulates the very netlist that its
//! Verilog was printed from.

use askama::Template;
use itertools::Itertools;

use super::text::{render, wrap};
use super::{Direction, Module, Pin};
use crate::design::Design;
use crate::netlist::{Gate, Netlist, Node, Port, Signal};

pub struct Block<'a> {
    pub module: &'a Module,
    pub netlist: Netlist,
}

/// A signal as the generated evaluator takes it.
fn numbers(signals: &[Signal]) -> String {
    signals.iter().map(|signal| 2 * signal.node() + usize::from(signal.is_inverted())).join(", ")
}

impl Block<'_> {
    fn type_name(&self) -> String {
        let (first, rest) = self.module.interface.role.split_at(1);
        first.to_uppercase() + rest
    }

    fn documentation(&self) -> String {
        wrap(&self.module.summary, "/// ", "/// ")
    }

    fn signal(&self, pin: &Pin) -> String {
        let direction = if pin.direction == Direction::Input { "In" } else { "Out" };
        match pin.width {
            _ if pin.name == "clk_i" => "Signal<In, Clock>".to_string(),
            1 => format!("Signal<{direction}, Bit>"),
            width => format!("Signal<{direction}, Bits<{width}>>"),
        }
    }

    fn nodes(&self) -> String {
        let entry = |node: &Node| {
            let gate = match node.gate {
                Gate::Input { port, bit } => {
                    let shape = &self.netlist.inputs[port];
                    format!("Input({port}, {}, {})", shape.place(0, bit), shape.element_bits)
                }
                Gate::Lut(table) => format!("Lut({table:#x})"),
                Gate::And => "And".to_string(),
                Gate::Fold => "Fold".to_string(),
                Gate::Zero | Gate::Xor | Gate::Register => "Xor".to_string(),
            };
            format!("        ({gate}, {}, &[{}]),", node.lanes, numbers(&node.operands))
        };
        self.netlist.nodes.iter().map(entry).join("\n")
    }

    fn outputs(&self) -> String {
        let entry = |(port, word): &(Port, Vec<Signal>)| {
            let text = format!("({}, {}, &[{}]),", port.element_bits, port.lanes, numbers(word));
            wrap(&text, "        ", "            ")
        };
        self.netlist.outputs.iter().map(entry).join("\n")
    }
}

#[derive(Template)]
#[template(path = "rust_hdl.rs.txt", escape = "none")]
struct Blocks<'a> {
    design: &'a Design,
    blocks: &'a [Block<'a>],
    /// The name and file of each module that a block needs.
    sources: Vec<(&'a str, &'a str)>,
    /// Enough `#` to end a raw string that holds any of them.
    hashes: String,
}

/// `helpers` has the name and file of each fixed helper module.
pub fn file(design: &Design, blocks: &[Block], helpers: &[(String, String)]) -> (String, String) {
    let own = blocks.iter().map(|block| (&block.module.interface.name, &block.module.verilog));
    let used = blocks.iter().flat_map(|block| &block.module.helpers);
    let used = used.map(|suffix| design.module_name(suffix)).collect_vec();
    let sources = helpers
        .iter()
        .filter(|(name, _)| used.contains(name))
        .map(|(name, text)| (name, text))
        .chain(own);
    let sources = sources.map(|(name, text)| (name.as_str(), text.as_str())).collect_vec();
    let mut hashes = "#".to_string();
    while sources.iter().any(|(_, text)| text.contains(&format!("\"{hashes}"))) {
        hashes.push('#');
    }
    (format!("rust/{}.rs", design.name), render(&Blocks { design, blocks, sources, hashes }))
}
