//! Where a role's ports sit in the beats of its AXI4-Stream core.

use itertools::Itertools;

use crate::emit::{Direction, Interface, Pin};
use crate::netlist::Port;
use crate::sim::StreamPorts;

pub const MASK: &str = "erased_i";
pub const CORRECTED: &str = "corrected_o";
pub const UNCORRECTABLE: &str = "uncorrectable_o";
/// The inputs that steer a role and are no part of its word.
const SIDE_BAND: [&str; 5] = [MASK, "self_i", "lost_i", "row_i", "column_i"];

/// Each list is in port order, from bit 0.
pub struct Packing<'a> {
    pub data_in: Vec<&'a Port>,
    pub user_in: Vec<&'a Port>,
    pub data_out: Vec<&'a Port>,
    /// Whether `m_axis_tuser` is there, as `{uncorrectable, corrected}`.
    pub flagged: bool,
    /// What a role with flags has besides its word. Each stays a port of its own.
    pub others: Vec<&'a Port>,
}

pub fn total_width(ports: &[&Port]) -> usize {
    ports.iter().map(|port| port.width()).sum()
}

impl<'a> Packing<'a> {
    pub fn new(inputs: &'a [Port], outputs: &'a [Port]) -> Self {
        let (user_in, data_in) = inputs.iter().partition(|port| SIDE_BAND.contains(&port.name));
        let flagged = outputs.iter().any(|port| port.name == UNCORRECTABLE);
        let values = outputs.iter().filter(|port| ![CORRECTED, UNCORRECTABLE].contains(&port.name));
        let mut data_out = values.collect_vec();
        let others = if flagged { data_out.split_off(1) } else { Vec::new() };
        Self { data_in, user_in, data_out, flagged, others }
    }

    pub fn ports(&self) -> StreamPorts {
        StreamPorts {
            data_in: total_width(&self.data_in).next_multiple_of(8),
            user_in: total_width(&self.user_in),
            data_out: total_width(&self.data_out).next_multiple_of(8),
            user_out: if self.flagged { 2 } else { 0 },
            others: self.others.iter().map(|port| (port.name.to_string(), port.width())).collect(),
        }
    }
}

/// The pins of an AXI4-Stream core.
pub fn pins(ports: &StreamPorts) -> Vec<Pin> {
    let standard = [
        Pin::input("aclk", 1),
        Pin::input("aresetn", 1),
        Pin::input("s_axis_tdata", ports.data_in),
        Pin::input("s_axis_tuser", ports.user_in),
        Pin::input("s_axis_tlast", 1),
        Pin::input("s_axis_tvalid", 1),
        Pin::output("s_axis_tready", 1),
        Pin::output("m_axis_tdata", ports.data_out),
        Pin::output("m_axis_tuser", ports.user_out),
        Pin::output("m_axis_tlast", 1),
        Pin::output("m_axis_tvalid", 1),
        Pin::input("m_axis_tready", 1),
    ];
    let others = ports.others.iter().map(|(name, width)| Pin::output(name, *width));
    standard.into_iter().filter(|pin| pin.width > 0).chain(others).collect()
}

/// The inverse of [`pins`], for any Stream or Block interface.
pub fn stream_ports(interface: &Interface) -> StreamPorts {
    let width =
        |name| interface.ports.iter().find(|pin| pin.name == name).map_or(0, |pin| pin.width);
    let others = interface.pins(Direction::Output).filter(|pin| !pin.name.contains("_axis_"));
    StreamPorts {
        data_in: width("s_axis_tdata"),
        user_in: width("s_axis_tuser"),
        data_out: width("m_axis_tdata"),
        user_out: width("m_axis_tuser"),
        others: others.map(|pin| (pin.name.clone(), pin.width)).collect(),
    }
}
