//! A Verilog module: its interface, as the manifest states it, and its file.

use std::collections::BTreeSet;

use askama::Template;
use serde::{Deserialize, Serialize};

use super::body::{Pinning, body, range};
use super::text::{command_lines, render, wrap};
use crate::design::Design;
use crate::netlist::{Netlist, Port};
use crate::passes::Goal;

/// A command longer than this, as with a large matrix, is left to the datasheet.
const LONGEST_COMMAND_IN_HEADER: usize = 2000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Interface {
    pub name: String,
    pub role: String,
    pub kind: Kind,
    /// In cycles.
    pub latency: usize,
    pub ports: Vec<Pin>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    /// A role itself, combinational or pipelined.
    Logic,
    /// An AXI4-Stream core that takes a word a beat.
    Stream,
    /// An AXI4-Stream core that takes blocks one after another.
    Block,
    /// A part of other modules, whose ports are not promised to stay.
    Helper,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pin {
    pub name: String,
    pub direction: Direction,
    pub width: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Direction {
    Input,
    Output,
}

impl Pin {
    pub fn input(name: &str, width: usize) -> Self {
        Self { name: name.to_string(), direction: Direction::Input, width }
    }

    pub fn output(name: &str, width: usize) -> Self {
        Self { name: name.to_string(), direction: Direction::Output, width }
    }

    /// As in a module's port list.
    pub fn declaration(&self) -> String {
        let direction = if self.direction == Direction::Input { "input " } else { "output" };
        format!("{direction} wire {}{}", range(self.width), self.name)
    }
}

impl Interface {
    /// A module with these ports, behind `clk_i` and `en_i` when it has a latency.
    pub fn of_logic<'a>(
        name: String,
        role: &str,
        latency: usize,
        inputs: &[Port],
        outputs: impl IntoIterator<Item = &'a Port>,
    ) -> Self {
        let clock =
            ["clk_i", "en_i"].into_iter().filter(|_| latency > 0).map(|name| Pin::input(name, 1));
        let inputs = inputs.iter().map(|port| Pin::input(port.name, port.width()));
        let outputs = outputs.into_iter().map(|port| Pin::output(port.name, port.width()));
        let ports = clock.chain(inputs).chain(outputs).collect();
        Self { name, role: role.to_string(), kind: Kind::Logic, latency, ports }
    }

    pub fn pins(&self, direction: Direction) -> impl Iterator<Item = &Pin> {
        self.ports.iter().filter(move |pin| pin.direction == direction)
    }
}

/// As the generator counts, before synthesis.
#[derive(Clone, Copy, Debug)]
pub struct Size {
    /// LUTs, or two-input gates for the generic target.
    pub cells: usize,
    pub levels: usize,
    pub flip_flops: usize,
}

pub struct Module {
    pub interface: Interface,
    /// What it does, in Markdown that also reads well as a comment.
    pub summary: String,
    pub size: Option<Size>,
    /// The suffixes of the fixed helper modules that it instantiates.
    pub helpers: BTreeSet<&'static str>,
    /// The whole file.
    pub verilog: String,
}

#[derive(Template)]
#[template(path = "source_file.v", escape = "none")]
struct SourceFile<'a> {
    name: &'a str,
    about: String,
    command: Vec<String>,
    module: &'a str,
}

/// The file of the module `name`, whose text from `module` to `endmodule` is `module`.
pub fn source_file(design: &Design, name: &str, summary: &str, module: &str) -> String {
    let mut command = command_lines(&design.command());
    if command.concat().len() > LONGEST_COMMAND_IN_HEADER {
        command =
            vec![format!("eccsmith gen {} ... (README.md has the whole command)", design.family)];
    }
    let about = format!("{}.\n{}", design.blueprint.title, summary.replace('`', ""));
    render(&SourceFile {
        name,
        about: wrap(&about, "// ", "// "),
        command,
        module: module.trim_end(),
    })
}

#[derive(Template)]
#[template(path = "logic.v", escape = "none")]
struct LogicFrame<'a> {
    interface: &'a Interface,
    body: &'a str,
}

/// The module `NAME_suffix` of a `netlist` that was compiled for `goal`.
pub fn logic_module(
    design: &Design,
    (suffix, summary): (&str, &str),
    kind: Kind,
    netlist: &Netlist,
    goal: &Goal,
) -> Module {
    let outputs = netlist.outputs.iter().map(|(port, _)| port);
    let name = design.module_name(suffix);
    let interface = Interface {
        kind,
        ..Interface::of_logic(name, suffix, goal.stages, &netlist.inputs, outputs)
    };
    let is_wrapped = kind == Kind::Helper || design.options.stream;
    let pinning = match (goal.pins(), is_wrapped) {
        (false, _) => Pinning::None,
        (true, true) => Pinning::Inner,
        (true, false) => Pinning::All,
    };
    let body = body(netlist, &design.name, pinning, goal.stages > 0);
    let timing = match goal.stages {
        0 => String::new(),
        stages => {
            format!("\nThe result appears after {stages} rising edges of clk_i with en_i high.")
        }
    };
    let frame = render(&LogicFrame { interface: &interface, body: &body.text });
    let size =
        Size { cells: netlist.area(), levels: netlist.levels(), flip_flops: netlist.flip_flops() };
    Module {
        verilog: source_file(design, &interface.name, &format!("{summary}{timing}"), &frame),
        interface,
        summary: summary.to_string(),
        size: goal.maps().then_some(size),
        helpers: body.helpers,
    }
}

#[derive(Template)]
#[template(path = "helper.v", escape = "none")]
struct Helper<'a> {
    name: &'a str,
    suffix: &'a str,
}

/// The name and file of each fixed helper module that `modules` instantiate.
pub fn helpers(design: &Design, modules: &[Module]) -> Vec<(String, String)> {
    let suffixes: BTreeSet<&str> =
        modules.iter().flat_map(|module| module.helpers.iter().copied()).collect();
    let file = |suffix| {
        let name = design.module_name(suffix);
        let text = source_file(
            design,
            &name,
            "A part of the other modules.",
            &render(&Helper { name: &name, suffix }),
        );
        (name, text)
    };
    suffixes.into_iter().map(file).collect()
}
