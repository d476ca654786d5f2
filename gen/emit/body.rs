//! Prints a netlist as the body of a Verilog module.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::names::Names;
use super::shields::needs_shield;
use super::text::wrap;
use crate::netlist::{Formula, Gate, Netlist, Node, Port, Signal, Word};

/// How many terms one expression has at most, for the sake of tools that recurse on each.
const LONGEST_CHAIN: usize = 64;

pub struct Body {
    pub text: String,
    /// The suffixes of the helper modules that it instantiates.
    pub helpers: BTreeSet<&'static str>,
}

/// Which LUTs end in an instance that synthesis keeps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pinning {
    None,
    /// Those that others read. The rest can merge with the logic behind the module.
    Inner,
    All,
}

/// `prefix` is the bundle's name.
pub fn body(netlist: &Netlist, prefix: &str, pinning: Pinning, clocked: bool) -> Body {
    let mut is_pinned = vec![pinning == Pinning::All; netlist.nodes.len()];
    if pinning == Pinning::Inner {
        netlist.nodes.iter().flat_map(Node::operand_nodes).for_each(|id| is_pinned[id] = true);
    }
    let (names, pins) = (Names::of(netlist), pinning != Pinning::None);
    let mut printer = Printer {
        netlist,
        names,
        formulas: netlist.formulas(),
        needs_shield: if pins { needs_shield(netlist) } else { vec![false; netlist.nodes.len()] },
        prefix,
        is_pinned,
        pins,
        lines: Vec::new(),
        helpers: BTreeSet::new(),
    };
    printer.inputs(clocked);
    printer.logic();
    printer.comment("The outputs.");
    netlist.outputs.iter().for_each(|(port, word)| printer.output(port, word));
    Body { text: printer.lines.join("\n"), helpers: printer.helpers }
}

struct Printer<'a> {
    netlist: &'a Netlist,
    names: Names,
    formulas: Vec<Option<Formula>>,
    needs_shield: Vec<bool>,
    prefix: &'a str,
    is_pinned: Vec<bool>,
    pins: bool,
    lines: Vec<String>,
    helpers: BTreeSet<&'static str>,
}

/// `[7:0] `, or nothing for one bit.
pub fn range(width: usize) -> String {
    if width == 1 { String::new() } else { format!("[{}:0] ", width - 1) }
}

fn select(name: &str, whole: usize, start: usize, width: usize) -> String {
    match width {
        _ if width == whole => name.to_string(),
        1 => format!("{name}[{start}]"),
        _ => format!("{name}[{}:{start}]", start + width - 1),
    }
}

/// Whether one bit's lanes lie apart in the port, so that they must be gathered into a plane.
fn is_interleaved(port: &Port) -> bool {
    port.lanes > 1 && port.element_bits > 1
}

fn planes(port: &Port, element: usize) -> String {
    format!("{}_planes{element}", port.name)
}

impl Printer<'_> {
    fn statement(&mut self, text: &str) {
        self.lines.push(wrap(text, "  ", "      "));
    }

    fn comment(&mut self, text: &str) {
        self.lines.push(format!("\n{}", wrap(text, "  // ", "  // ")));
    }

    fn input_of(&self, signal: Signal) -> Option<(&Port, usize)> {
        match self.netlist.nodes[signal.node()].gate {
            Gate::Input { port, bit } if !signal.is_inverted() => {
                Some((&self.netlist.inputs[port], bit))
            }
            _ => None,
        }
    }

    /// `count` lanes of a node from `first` on.
    fn lanes_of(&self, id: usize, first: usize, count: usize) -> String {
        let lanes = self.netlist.nodes[id].lanes;
        match self.input_of(Signal::of(id)) {
            Some((port, bit)) => port_lanes(port, bit, first, count),
            None => select(&self.names.wires[id], lanes, first, count),
        }
    }

    /// `signal` as an operand of `lanes` bits.
    fn operand(&self, signal: Signal, lanes: usize) -> String {
        let own = self.netlist.nodes[signal.node()].lanes;
        let sign = if signal.is_inverted() { "~" } else { "" };
        match signal {
            Signal::ONE if lanes == 1 => "1'b1".to_string(),
            _ if signal.is_constant() => format!("{sign}{lanes}'b0"),
            _ if own == lanes => format!("{sign}{}", self.lanes_of(signal.node(), 0, own)),
            _ => format!("{{{lanes}{{{sign}{}}}}}", self.lanes_of(signal.node(), 0, own)),
        }
    }

    fn inputs(&mut self, clocked: bool) {
        let netlist = self.netlist;
        // Symbols that go straight to an output need no planes.
        let mut read = vec![false; netlist.nodes.len()];
        netlist.nodes.iter().flat_map(Node::operand_nodes).for_each(|id| read[id] = true);
        let mut copied = BTreeSet::new();
        for (port, word) in &netlist.outputs {
            for symbol in word.chunks(port.element_bits) {
                match self.copied_symbol(port, symbol).filter(|_| is_interleaved(port)) {
                    Some((source, bit)) => {
                        copied.extend([(source.name, bit / source.element_bits)])
                    }
                    None => symbol.iter().for_each(|signal| read[signal.node()] = true),
                }
            }
        }
        let bits =
            (0..read.len()).filter(|&id| read[id]).filter_map(|id| self.input_of(Signal::of(id)));
        let read: BTreeSet<_> = bits.map(|(port, bit)| (port.name, bit)).collect();

        let mut unused = Vec::new();
        for port in &netlist.inputs {
            for element in 0..port.elements {
                let bits = element * port.element_bits..(element + 1) * port.element_bits;
                let unread = bits.filter(|&bit| !read.contains(&(port.name, bit))).collect_vec();
                if is_interleaved(port) && unread.len() == port.element_bits {
                    unused.extend(
                        (!copied.contains(&(port.name, element))).then(|| symbol_of(port, element)),
                    );
                    continue;
                }
                if is_interleaved(port) {
                    self.transpose(port, element, true);
                }
                unused.extend(unread.iter().map(|&bit| port_lanes(port, bit, 0, port.lanes)));
            }
        }
        if clocked && netlist.flip_flops() == 0 {
            unused.extend(["clk_i", "en_i"].map(String::from));
        }
        if !unused.is_empty() {
            self.comment("No output depends on these.");
            self.statement(&format!("wire unused = &{{1'b0, {}}};", unused.join(", ")));
        }
    }

    /// Declares the planes of one element and connects them to the port.
    fn transpose(&mut self, port: &Port, element: usize, is_input: bool) {
        if self.helpers.insert("transpose") {
            self.comment("A plane holds the same bit of a symbol in all lanes.");
        }
        let (name, symbol) = (planes(port, element), symbol_of(port, element));
        let ((rows, from), (columns, to)) =
            match ((port.lanes, &symbol), (port.element_bits, &name)) {
                (lanes, planes) if is_input => (lanes, planes),
                (lanes, planes) => (planes, lanes),
            };
        self.statement(&format!("wire {}{name};", range(rows * columns)));
        self.statement(&format!(
            "{}_transpose #({rows}, {columns}) u_{name} (.a_i({from}), .y_o({to}));",
            self.prefix
        ));
    }

    fn logic(&mut self) {
        let nodes = &self.netlist.nodes;
        // Registers come first in their stage.
        let place = |&id: &usize| {
            (self.names.stage_of[id], nodes[id].is_logic().then_some(self.names.group_of[id]))
        };
        let printed = (0..nodes.len()).filter(|&id| !nodes[id].operands.is_empty());
        let sections = printed.sorted_by_key(place).chunk_by(place);
        let sections =
            sections.into_iter().map(|(place, ids)| (place, ids.collect_vec())).collect_vec();
        for ((stage, group), ids) in sections {
            let Some(group) = group else {
                self.registers(stage, &ids);
                continue;
            };
            self.comment(&self.names.groups[group].meaning.clone());
            ids.into_iter().for_each(|id| self.gate(id));
        }
    }

    fn registers(&mut self, stage: usize, ids: &[usize]) {
        let nodes = &self.netlist.nodes;
        self.comment(&format!("Pipeline stage {stage}."));
        let mut plain = Vec::new();
        let mut loaded = BTreeSet::new();
        for &id in ids {
            let (name, lanes) = (self.names.wires[id].clone(), nodes[id].lanes);
            let source = self.operand(nodes[id].operands[0], lanes);
            // Synthesis would merge a plain copy back into the first register.
            if self.pins && !loaded.insert(source.clone()) {
                self.helpers.insert("copy");
                self.statement(&format!("wire {}{name};", range(lanes)));
                let ports = format!(".clk_i(clk_i), .en_i(en_i), .d_i({source}), .q_o({name})");
                self.statement(&format!("{}_copy #({lanes}) u_{name} ({ports});", self.prefix));
            } else {
                self.statement(&format!("reg {}{name};", range(lanes)));
                plain.push(format!("      {name} <= {source};"));
            }
        }
        self.lines.push(format!(
            "  always @(posedge clk_i) begin\n    if (en_i) begin\n{}\n    end\n  end",
            plain.join("\n")
        ));
    }

    fn gate(&mut self, id: usize) {
        let (node, name) = (&self.netlist.nodes[id], self.names.wires[id].clone());
        let literals = |&operand: &Signal| [operand, !operand].map(|s| self.operand(s, node.lanes));
        let mut literals = node.operands.iter().map(literals).collect_vec();
        if self.needs_shield[id] {
            let shield = format!("{name}_in");
            self.boundary(&shield, node.lanes, &literals[0][0]);
            literals[0] = [shield.clone(), format!("~{shield}")];
        }
        let operands = || literals.iter().map(|[plain, _]| plain.clone()).collect_vec();
        let value = match (&self.formulas[id], node.gate) {
            (Some(formula), _) => self.formula(formula, &literals, node.lanes, false),
            (_, Gate::Fold) => self.fold(node),
            (_, Gate::And) => chain(operands(), " & "),
            _ => chain(operands(), " ^ "),
        };
        if self.is_pinned[id] {
            self.boundary(&name, node.lanes, &value);
        } else {
            self.statement(&format!("wire {}{name} = {value};", range(node.lanes)));
        }
    }

    /// The wire `name`, which has `value` behind an instance that synthesis keeps.
    fn boundary(&mut self, name: &str, lanes: usize, value: &str) {
        self.helpers.insert("lut");
        let width = if lanes > 1 { format!(" #({lanes})") } else { String::new() };
        self.statement(&format!("wire {}{name};", range(lanes)));
        self.statement(&format!(
            "{}_lut{width} u_{name} (.y_o({name}), .f_i({value}));",
            self.prefix
        ));
    }

    /// `literals` has each variable and its complement.
    fn formula(
        &self,
        formula: &Formula,
        literals: &[[String; 2]],
        lanes: usize,
        nested: bool,
    ) -> String {
        let (parts, operator) = match formula {
            Formula::Variable(at) => return literals[*at][0].clone(),
            Formula::Not(at) => return literals[*at][1].clone(),
            Formula::And(parts) if parts.is_empty() => return self.operand(Signal::ONE, lanes),
            Formula::Or(parts) if parts.is_empty() => return self.operand(Signal::ZERO, lanes),
            Formula::And(parts) => (parts, " & "),
            Formula::Or(parts) => (parts, " | "),
            Formula::Xor(parts) => (parts, " ^ "),
        };
        let text =
            parts.iter().map(|part| self.formula(part, literals, lanes, true)).join(operator);
        if nested { format!("({text})") } else { text }
    }

    fn fold(&self, node: &Node) -> String {
        let source = node.operands[0];
        let (lanes, sign) =
            (self.netlist.nodes[source.node()].lanes, if source.is_inverted() { "~" } else { "" });
        let run = |first: usize| {
            let count = node.lanes.min(lanes - first);
            let text = format!("{sign}{}", self.lanes_of(source.node(), first, count));
            if count == node.lanes {
                text
            } else {
                format!("{{{}'b0, {text}}}", node.lanes - count)
            }
        };
        (0..lanes).step_by(node.lanes).map(run).join(" | ")
    }

    /// The input port and first bit that `symbol` of an output merely repeats.
    fn copied_symbol(&self, port: &Port, symbol: &[Signal]) -> Option<(&Port, usize)> {
        let (source, first) = self.input_of(symbol[0])?;
        let same_shape = (source.lanes, source.element_bits) == (port.lanes, port.element_bits);
        let in_order = symbol
            .iter()
            .zip(first..)
            .all(|(&signal, bit)| self.input_of(signal) == Some((source, bit)));
        (same_shape && in_order && first.is_multiple_of(source.element_bits))
            .then_some((source, first))
    }

    fn output(&mut self, port: &Port, word: &Word) {
        let (size, lanes) = (port.element_bits, port.lanes);
        let mut bit = 0;
        while bit < word.len() {
            let copy_at = |at: usize| self.copied_symbol(port, word.get(at..at + size)?);
            if let Some((source, first)) = copy_at(bit).filter(|_| bit.is_multiple_of(size)) {
                let continues = |run: &usize| copy_at(bit + run) == Some((source, first + run));
                let run = (0..).step_by(size).take_while(continues).count() * size;
                let target = select(port.name, port.width(), bit * lanes, run * lanes);
                let value = select(source.name, source.width(), first * lanes, run * lanes);
                self.statement(&format!("assign {target} = {value};"));
                bit += run;
                continue;
            }
            if is_interleaved(port) && bit.is_multiple_of(size) {
                self.transpose(port, bit / size, false);
            }
            let value = self.operand(word[bit], lanes);
            self.statement(&format!("assign {} = {value};", port_lanes(port, bit, 0, lanes)));
            bit += 1;
        }
    }
}

/// `count` lanes, from `first` on, of one bit of a port.
fn port_lanes(port: &Port, bit: usize, first: usize, count: usize) -> String {
    let (size, lanes) = (port.element_bits, port.lanes);
    if is_interleaved(port) {
        select(&planes(port, bit / size), size * lanes, bit % size * lanes + first, count)
    } else {
        select(port.name, port.width(), bit * lanes + first, count)
    }
}

/// All lanes of one element of a port.
fn symbol_of(port: &Port, element: usize) -> String {
    let width = port.element_bits * port.lanes;
    select(port.name, port.width(), element * width, width)
}

fn chain(terms: Vec<String>, operator: &str) -> String {
    if terms.len() <= LONGEST_CHAIN {
        return terms.join(operator);
    }
    chain(
        terms.chunks(LONGEST_CHAIN).map(|run| format!("({})", run.join(operator))).collect(),
        operator,
    )
}
