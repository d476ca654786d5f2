//! What AXI4-Stream cores share: their ports, a pipeline that stalls as a whole, and its output.

use std::sync::Arc;

use itertools::Itertools;

use super::skid;
use crate::netlist::Purpose;
use crate::rtl::{Builder, Direction, Expr, Module, Net, Pin, Value, concat, ports};
use crate::sim::{Beat, StreamPorts};

const RESET: &str =
    "synchronous reset, active low; `m_axis_tvalid` can still be 1 at its first edge";

/// What a core's beats carry. A width of 0 leaves the port out.
#[derive(Clone, Default)]
pub struct Layout {
    pub data_in: usize,
    pub data_out: usize,
    pub keep_in: usize,
    pub keep_out: usize,
    /// Of `tid`, on both sides.
    pub tag_bits: usize,
    /// With what it means.
    pub user_in: (usize, &'static str),
    /// Whether `m_axis_tuser` is there, as `{uncorrectable, corrected}`.
    pub is_flagged: bool,
    /// What `s_axis_tlast` does.
    pub last_in: &'static str,
    /// Outputs that go with the output beat, outside the AXI interface.
    pub others: Vec<Pin>,
    /// What raises `framing_error_o`, if there is one.
    pub alarm: Option<&'static str>,
}

impl Layout {
    pub fn pins(&self) -> Vec<Pin> {
        let handshake = |pin: Pin| pin.with_purpose(Purpose::Handshake);
        let tag = |pin: Pin| pin.with_purpose(Purpose::Tag);
        let standard = [
            Pin::clock("aclk"),
            Pin { meaning: RESET, ..Pin::reset("aresetn") },
            Pin::input("s_axis_tdata", self.data_in, "a beat in"),
            Pin::input("s_axis_tkeep", self.keep_in, "a 1 for each byte in use, from bit 0"),
            tag(Pin::input("s_axis_tid", self.tag_bits, "yours to use")),
            Pin::input("s_axis_tuser", self.user_in.0, self.user_in.1),
            Pin::input("s_axis_tlast", 1, self.last_in),
            handshake(Pin::input("s_axis_tvalid", 1, "a beat is offered")),
            handshake(Pin::output("s_axis_tready", 1, "the core takes the beat")),
            Pin::output("m_axis_tdata", self.data_out, "a beat out"),
            Pin::output("m_axis_tkeep", self.keep_out, "a 1 for each byte in use, from bit 0"),
            tag(Pin::output("m_axis_tid", self.tag_bits, "`s_axis_tid` of what this beat answers")),
            Pin::output(
                "m_axis_tuser",
                2 * usize::from(self.is_flagged),
                "`{uncorrectable, corrected}`",
            ),
            Pin::output("m_axis_tlast", 1, "the last beat of a packet or block"),
            handshake(Pin::output("m_axis_tvalid", 1, "a beat is offered")),
            handshake(Pin::input("m_axis_tready", 1, "the receiver takes the beat")),
        ];
        let alarm =
            |meaning| Pin::output("framing_error_o", 1, meaning).with_purpose(Purpose::Alarm);
        standard
            .into_iter()
            .filter(|pin| pin.width > 0)
            .chain(self.others.iter().cloned())
            .chain(self.alarm.map(alarm))
            .collect()
    }
}

/// The ports of a core as the simulator takes them.
pub fn stream_ports(pins: &[Pin]) -> StreamPorts {
    let width = |name: String| pins.iter().find(|pin| pin.name == name).map_or(0, |pin| pin.width);
    StreamPorts {
        inputs: Beat::SIGNALS.map(|signal| width(format!("s_axis_{signal}"))),
        outputs: Beat::SIGNALS.map(|signal| width(format!("m_axis_{signal}"))),
        others: pins
            .iter()
            .filter(|pin| is_other(pin))
            .map(|pin| (pin.name.clone(), pin.width))
            .collect(),
        alarm: pins.iter().find(|pin| pin.purpose == Purpose::Alarm).map(|pin| pin.name.clone()),
    }
}

/// Whether `pin` is a part of the output beat.
pub fn is_payload(pin: &Pin) -> bool {
    pin.direction == Direction::Output
        && !matches!(pin.purpose, Purpose::Handshake | Purpose::Alarm)
}

fn is_other(pin: &Pin) -> bool {
    is_payload(pin) && !pin.name.contains("_axis_")
}

/// The nets of one AXI4-Stream interface.
#[derive(Clone, Copy)]
pub struct Side {
    pub data: Net,
    pub keep: Net,
    pub id: Net,
    pub user: Net,
    pub last: Net,
    pub valid: Net,
    pub ready: Net,
}

/// A beat on its way out.
pub struct Outgoing {
    pub valid: Net,
    /// Without its padding.
    pub data: Expr,
    pub user: Expr,
    pub last: Net,
    pub keep: Expr,
    pub tag: Expr,
    pub others: Vec<Net>,
}

impl Outgoing {
    /// With none of the signals that a core may lack.
    pub fn new(valid: Net, data: impl Into<Expr>, last: Net) -> Self {
        let [user, keep, tag] = [Net::ABSENT; 3].map(Expr::from);
        Self { valid, data: data.into(), user, last, keep, tag, others: Vec::new() }
    }
}

/// The frame of a core, whose pipeline moves only while `advance` is 1.
pub struct Axis {
    pub input: Side,
    pub output: Side,
    others: Vec<Net>,
    pub alarm: Net,
    /// Whether `advance` will be 1 in the next cycle.
    pub room: Net,
    pub advance: Net,
}

impl Axis {
    pub fn new(m: &mut Builder, pins: &[Pin]) -> Self {
        let nets = pins.iter().map(|pin| (pin, m.pin(pin.clone()))).collect_vec();
        let side = |side: &str| {
            let [data, keep, id, user, last, valid, ready] =
                ["data", "keep", "id", "user", "last", "valid", "ready"].map(|signal| {
                    let name = format!("{side}_axis_t{signal}");
                    nets.iter()
                        .find(|(pin, _)| pin.name == name)
                        .map_or(Net::ABSENT, |(_, net)| *net)
                });
            Side { data, keep, id, user, last, valid, ready }
        };
        let others = nets.iter().filter(|(pin, _)| is_other(pin)).map(|(_, net)| *net).collect();
        let alarm = nets.iter().find(|(pin, _)| pin.purpose == Purpose::Alarm);
        let alarm = alarm.map_or(Net::ABSENT, |(_, net)| *net);
        m.comment("The whole pipeline moves whenever the output has room for one more beat.");
        let room = m.net("room", 1);
        let advance = m.register("advance_q", room);
        Self { input: side("s"), output: side("m"), others, alarm, room, advance }
    }

    /// An instance of a function, which moves with the pipeline if it has registers.
    pub fn function(
        &self,
        m: &mut Builder,
        label: &str,
        module: &Arc<Module>,
        mut connections: Vec<(&str, Expr)>,
    ) -> Vec<Net> {
        connections.extend(module.pin_for(Purpose::Enable).map(|_| ("en_i", self.advance.into())));
        let nets = m.instance(label, module, connections);
        module.pins.iter().filter_map(|pin| nets.get(&pin.name).copied()).collect()
    }

    /// Each value under its name, `depth` steps of the pipeline later. Reset clears them.
    pub fn delay<const N: usize>(
        &self,
        m: &mut Builder,
        depth: usize,
        values: [(&str, Expr); N],
    ) -> [Net; N] {
        values.map(|named| self.follow(m, depth, named, true))
    }

    /// The same without a reset, for what counts only beside a valid beat. A value of no bits stays so.
    pub fn carry<const N: usize>(
        &self,
        m: &mut Builder,
        depth: usize,
        values: [(&str, Expr); N],
    ) -> [Net; N] {
        values.map(|named| self.follow(m, depth, named, false))
    }

    fn follow(&self, m: &mut Builder, depth: usize, named: (&str, Expr), is_reset: bool) -> Net {
        if named.1.width == 0 {
            return Net::ABSENT;
        }
        let (name, late) = (named.0, m.delayed(named, depth, (self.advance, is_reset)));
        m.wire(name, late)
    }

    /// Ends the pipeline in the output buffer, which takes `beat` as one more step of it.
    pub fn send(&self, m: &mut Builder, beat: Outgoing) {
        let Outgoing { valid, data, user, last, keep, tag, others } = beat;
        let parts = [data, user, last.into(), keep, tag];
        let parts = parts.into_iter().chain(others.into_iter().map(Expr::from)).collect_vec();
        m.comment("The output buffer.");
        let beat = m.net("beat", parts.iter().map(|part| part.width).sum());
        let held = beat.split(parts.iter().map(|part| part.width));
        let connections = ports! {
            room_o: self.room,
            load_i: self.advance,
            valid_i: valid,
            data_i: concat(parts),
            valid_o: self.output.valid,
            data_o: beat,
            ready_i: self.output.ready,
        };
        m.instance("output", &skid::module(), connections);
        let Side { data, user, last, keep, id, .. } = self.output;
        let pins = [data, user, last, keep, id].into_iter().chain(self.others.iter().copied());
        for (pin, part) in pins.zip_eq(held).filter(|(pin, _)| pin.width > 0) {
            m.assign(pin, part.padded(pin.width));
        }
    }
}
