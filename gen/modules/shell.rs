//! What the sequential modules have in common: their frame, and their small parts.

use std::collections::BTreeSet;

use askama::Template;

use super::packing;
use crate::design::Design;
use crate::emit::{self, Interface, Kind, Module, Pin};
use crate::error::Result;
use crate::netlist::{Builder, Netlist, Port, Word};
use crate::passes::{self, Goal, Target};
use crate::sim::StreamPorts;

/// The interface of the AXI4-Stream core of `role`.
pub fn interface(
    design: &Design,
    role: &str,
    kind: Kind,
    latency: usize,
    ports: &StreamPorts,
) -> Interface {
    let suffix = if kind == Kind::Block { "block" } else { "axis" };
    let name = design.module_name(&format!("{role}_{suffix}"));
    Interface { name, role: role.to_string(), kind, latency, ports: packing::pins(ports) }
}

#[derive(Template)]
#[template(path = "axis/frame.v", escape = "none")]
struct Frame<'a> {
    interface: &'a Interface,
    attributes: bool,
    body: String,
}

impl Frame<'_> {
    /// What tells Vivado which interface `pin` belongs to.
    fn attributes_of(&self, pin: &Pin) -> Vec<String> {
        let info = |text: &str| format!("X_INTERFACE_INFO = \"xilinx.com:{text}\"");
        let parameter = |text: &str| format!("X_INTERFACE_PARAMETER = \"{text}\"");
        match (pin.name.as_str(), pin.name.split_once("_axis_")) {
            _ if !self.attributes => Vec::new(),
            ("aclk", _) => vec![
                info("signal:clock:1.0 aclk CLK"),
                parameter("ASSOCIATED_BUSIF s_axis:m_axis, ASSOCIATED_RESET aresetn"),
            ],
            ("aresetn", _) => {
                vec![info("signal:reset:1.0 aresetn RST"), parameter("POLARITY ACTIVE_LOW")]
            }
            (_, Some((side, signal))) => {
                vec![info(&format!("interface:axis:1.0 {side}_axis {}", signal.to_uppercase()))]
            }
            _ => Vec::new(),
        }
    }
}

pub fn has_attributes(design: &Design) -> bool {
    design.options.target != Target::Generic
}

/// An AXI4-Stream core, of which `body` is what follows the ports.
pub fn core(
    design: &Design,
    interface: Interface,
    summary: String,
    body: &impl Template,
) -> Module {
    let body = emit::render(body).trim_end().to_string();
    let text =
        emit::render(&Frame { interface: &interface, attributes: has_attributes(design), body });
    let verilog = emit::source_file(design, &interface.name, &summary.replace("\n\n", "\n"), &text);
    Module { interface, summary, size: None, helpers: BTreeSet::new(), verilog }
}

/// The helper `NAME_suffix`, of which `text` is all from `module` to `endmodule`.
pub fn part(design: &Design, suffix: &str, summary: &str, text: &impl Template) -> Module {
    let name = design.module_name(suffix);
    let verilog = emit::source_file(design, &name, summary, &emit::render(text));
    let interface = Interface {
        name,
        role: suffix.to_string(),
        kind: Kind::Helper,
        latency: 0,
        ports: Vec::new(),
    };
    Module {
        interface,
        summary: summary.to_string(),
        size: None,
        helpers: BTreeSet::new(),
        verilog,
    }
}

/// The helper `NAME_suffix` that computes `circuit`.
pub fn logic_part(
    design: &Design,
    title: (&str, &str),
    goal: &Goal,
    (inputs, outputs): (&[Port], &[Port]),
    circuit: impl FnOnce(&mut Builder, &[Word]) -> Vec<Word>,
) -> Result<Module> {
    best_part(design, title, goal, &[goal.build(inputs, outputs, circuit)])
}

/// The same from the best of the equivalent `candidates`.
pub fn best_part(
    design: &Design,
    (suffix, summary): (&str, &str),
    goal: &Goal,
    candidates: &[Netlist],
) -> Result<Module> {
    let netlist = passes::compile(candidates, goal)
        .map_err(|error| error.within(design.module_name(suffix)))?;
    Ok(emit::logic_module(design, (suffix, summary), Kind::Helper, &netlist, goal))
}

/// For logic that sits between a template's registers.
pub fn combinational(design: &Design) -> Goal {
    Goal { stages: 0, max_levels: None, ..design.goal() }
}

#[derive(Template)]
#[template(path = "axis/skid.v", escape = "none")]
struct Skid<'a> {
    prefix: &'a str,
}

#[derive(Template)]
#[template(path = "axis/delay.v", escape = "none")]
struct Delay<'a> {
    prefix: &'a str,
}

/// The parts that the AXI4-Stream cores of `design` instantiate.
pub fn common_parts(design: &Design) -> Vec<Module> {
    let (prefix, options) = (&design.name, &design.options);
    let skid = "An output register with a spare behind it, so that `ready` can be a register too.";
    let mut parts = vec![part(design, "skid", skid, &Skid { prefix })];
    if options.stages > 0 || options.block_bytes.is_some() {
        let delay = "Carries control signals alongside a pipeline.";
        parts.push(part(design, "delay", delay, &Delay { prefix }));
    }
    parts
}
