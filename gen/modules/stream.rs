//! The AXI4-Stream shell round a module that takes a word a cycle.

use askama::Template;
use itertools::Itertools;

use super::engine::Engine;
use super::packing::{CORRECTED, MASK, Packing, total_width};
use super::shell;
use crate::design::Design;
use crate::emit::{Interface, Kind, Module};
use crate::families::Role;
use crate::netlist::Port;
use crate::sim::StreamPorts;

pub struct Stream<'a> {
    pub role: &'a str,
    /// The suffix of the module inside.
    pub core: &'a str,
    pub inputs: &'a [Port],
    pub outputs: &'a [Port],
    /// Steers the module inside, if that needs more than the mask.
    pub engine: Option<Engine<'a>>,
}

#[derive(Template)]
#[template(path = "axis/stream.v", escape = "none")]
struct Body<'a> {
    prefix: &'a str,
    core: String,
    stages: usize,
    engine: Option<Engine<'a>>,
    ports: StreamPorts,
    /// Of `tdata` without its padding.
    bits_in: usize,
    bits_out: usize,
    /// Each input of the core, and what drives it.
    connections: Vec<(&'a str, String)>,
    outputs: &'a [Port],
    /// What travels beside the core: where it comes from, and its names at the end.
    tags: (String, String),
    tag_bits: usize,
    /// What the output register holds: where it comes from, and where it goes.
    beat: (String, String),
    beat_bits: usize,
}

/// The wire that the core's output `port` drives.
fn wire_of(port: &Port) -> String {
    format!("core_{}", port.name.trim_end_matches("_o"))
}

/// Each port with its part of `vector`, which has `width` bits.
fn slices<'a>(ports: &[&'a Port], vector: &str, width: usize) -> Vec<(&'a str, String)> {
    let mut end = 0;
    let slice = |port: &&'a Port| {
        end += port.width();
        match port.width() == width {
            true => (port.name, vector.to_string()),
            false => (port.name, format!("{vector}[{}:{}]", end - 1, end - port.width())),
        }
    };
    ports.iter().map(slice).collect()
}

/// Two lists for concatenations, which Verilog writes from the top down.
fn concatenations(pairs: &[(String, String)]) -> (String, String) {
    let side = |pick: fn(&(String, String)) -> &String| pairs.iter().rev().map(pick).join(", ");
    (side(|pair| &pair.0), side(|pair| &pair.1))
}

impl<'a> Stream<'a> {
    pub fn of_role(role: &'a Role) -> Self {
        Self {
            role: role.name,
            core: role.name,
            inputs: &role.inputs,
            outputs: &role.outputs,
            engine: None,
        }
    }

    fn packing(&self) -> Packing<'a> {
        Packing::new(self.inputs, self.outputs)
    }

    pub fn interface(&self, design: &Design) -> Interface {
        let latency = design.options.stages + 1 + usize::from(self.engine.is_some());
        shell::interface(design, self.role, Kind::Stream, latency, &self.packing().ports())
    }

    /// `about` says what the core does; the packing and the latency are added to it.
    pub fn module(&self, design: &Design, about: &str) -> Module {
        let interface = self.interface(design);
        let summary = format!(
            "{about}\n\nA beat comes out {} after it was taken, with its `tlast`. {}",
            if interface.latency == 1 {
                "1 cycle".to_string()
            } else {
                format!("{} cycles", interface.latency)
            },
            self.describe_packing()
        );
        shell::core(design, interface, summary, &self.body(design))
    }

    /// What `m_axis_tuser[0]` comes from, and what it means.
    fn corrected(&self) -> (&'static str, &'static str) {
        let has = |ports: &[Port], name| ports.iter().any(|port| port.name == name);
        match (has(self.outputs, CORRECTED), has(self.inputs, MASK)) {
            (true, _) => ("core_corrected", "`corrected_o`"),
            (_, true) => {
                ("out_erased && !core_uncorrectable", "1 when something was erased and rebuilt")
            }
            _ => ("1'b0", "0"),
        }
    }

    fn describe_packing(&self) -> String {
        let (packing, ports) = (self.packing(), self.packing().ports());
        let places = [
            slices(&packing.data_in, "s_axis_tdata", ports.data_in),
            slices(&packing.user_in, "s_axis_tuser", ports.user_in),
            slices(&packing.data_out, "m_axis_tdata", ports.data_out),
        ];
        let mut lines = places
            .concat()
            .iter()
            .map(|(port, place)| format!("`{place}` is `{port}`"))
            .collect_vec();
        if packing.flagged {
            lines.push(format!("`m_axis_tuser[0]` is {}", self.corrected().1));
            lines.push("`m_axis_tuser[1]` is `uncorrectable_o`".to_string());
        }
        let other = |port: &&Port| {
            format!("`{}` is a port of its own, valid with the output beat", port.name)
        };
        lines.extend(packing.others.iter().map(other));
        format!("Padding is ignored going in and zero coming out.\n\n- {}", lines.join("\n- "))
    }

    fn body(&self, design: &'a Design) -> Body<'a> {
        let (packing, ports) = (self.packing(), self.packing().ports());
        let (bits_in, bits_out) = (total_width(&packing.data_in), total_width(&packing.data_out));
        let pair = |from: &str, to: &str| (from.to_string(), to.to_string());
        let (valid, last, data, data_bits, user) = match self.engine {
            Some(_) => ("held_q && ready_q", "last_q", "word_q", bits_in, "mask_q"),
            None => {
                ("s_axis_tvalid", "s_axis_tlast", "s_axis_tdata", ports.data_in, "s_axis_tuser")
            }
        };
        let mut connections = [
            slices(&packing.data_in, data, data_bits),
            slices(&packing.user_in, user, ports.user_in),
        ]
        .concat();
        let steering = [
            ("coefficients_i", "coefficients"),
            ("slots_i", "slots"),
            ("unsolvable_i", "unsolvable"),
        ];
        if self.engine.is_some() {
            connections.extend(steering.map(|(port, wire)| (port, wire.to_string())));
        }

        let corrected = self.corrected().0;
        let mut tags = vec![pair(valid, "out_valid"), pair(last, "out_last")];
        let mask = connections.iter().find(|(port, _)| *port == MASK);
        if let Some((_, mask)) =
            mask.filter(|_| packing.flagged && corrected.contains("out_erased"))
        {
            tags.push(pair(&format!("|{mask}"), "out_erased"));
        }

        let words =
            packing.data_out.iter().zip(slices(&packing.data_out, "m_axis_tdata", ports.data_out));
        let mut beat = words.map(|(port, (_, place))| (wire_of(port), place)).collect_vec();
        beat.extend(
            packing
                .flagged
                .then(|| pair(&format!("core_uncorrectable, {corrected}"), "m_axis_tuser")),
        );
        beat.push(pair("out_last", "m_axis_tlast"));
        beat.extend(packing.others.iter().map(|port| pair(&wire_of(port), port.name)));
        Body {
            prefix: &design.name,
            core: design.module_name(self.core),
            stages: design.options.stages,
            engine: self.engine,
            bits_in,
            bits_out,
            connections,
            outputs: self.outputs,
            tags: concatenations(&tags),
            tag_bits: tags.len(),
            beat: concatenations(&beat),
            beat_bits: bits_out + ports.user_out + 1 + total_width(&packing.others),
            ports,
        }
    }
}
