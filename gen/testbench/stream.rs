//! The testbench of an AXI4-Stream core.

use askama::Template;
use itertools::{Itertools, izip};

use super::Bench;
use super::vectors::{BUDGET_BITS, Check, Column, END_MARK, Unknowns, VectorFile, vector_count};
use crate::algebra::{Bits, Rng};
use crate::design::Design;
use crate::emit::datasheet::Tested;
use crate::emit::{Direction, Interface, Kind, Pin, render};
use crate::families::Expected;
use crate::modules::packing::{MASK, stream_ports};
use crate::netlist::Port;
use crate::stimulus::{Traffic, traffic};

/// Vectors come in whole stripes. A block-mode core with a larger one gets no testbench.
const MAX_STRIPE_BITS: usize = 1 << 23;
const MAX_STRIPE_BEATS: usize = 1 << 17;
const MOST_STRIPES: usize = 4;

#[derive(Template)]
#[template(path = "testbench/stream.v", escape = "none")]
struct Frame<'a> {
    interface: &'a Interface,
    /// The inputs that make a beat.
    inputs: Vec<String>,
    /// The outputs that make a beat.
    payload: Vec<&'a Pin>,
    sent: usize,
    expected: usize,
    file: &'a VectorFile,
    end_mark: &'a str,
    checks: Vec<Check>,
    unknowns: Option<Unknowns>,
}

pub fn bench(design: &Design, interface: &Interface, rng: &mut Rng) -> Option<Bench> {
    let traffic = traffic(design, interface, beats(design, interface)?, rng);
    let Traffic { sent, expected, care, others, .. } = &traffic;
    let ports = stream_ports(interface);

    let mut driven = vec![
        Column::new("s_axis_tdata", sent.iter().map(|beat| beat.data.clone())),
        Column::new("s_axis_tlast", sent.iter().map(|beat| Bits::flag(beat.last))),
    ];
    let users = sent.iter().map(|beat| beat.user.clone());
    driven.extend((ports.user_in > 0).then(|| Column::new("s_axis_tuser", users)));
    let inputs = driven.iter().map(|column| column.name.clone()).collect();
    let unknowns = erasable_word(design, interface).map(|word| {
        let masks = izip!(sent, expected, care).map(|(sent, expected, care)| {
            (&sent.user, !expected.user.get(1) && care.weight() == care.len())
        });
        Unknowns::new(("s_axis_tdata", word), masks, &mut driven)
    });

    let is_handshake = |pin: &Pin| ["s_axis_tready", "m_axis_tvalid"].contains(&pin.name.as_str());
    let payload = interface.pins(Direction::Output).filter(|pin| !is_handshake(pin)).collect_vec();
    let mut awaited = Vec::new();
    let check = |pin: &&Pin| {
        let other = ports.others.iter().position(|(name, _)| *name == pin.name);
        let values = izip!(expected, care, others).map(|(beat, care, others)| {
            match (other, pin.name.as_str()) {
                (Some(at), _) => others[at].clone(),
                (_, "m_axis_tuser") => beat.user.clone().into(),
                (_, "m_axis_tlast") => beat.last.into(),
                _ => Expected { value: beat.data.clone(), care: Some(care.clone()) },
            }
        });
        Check::new(&pin.name, values.collect(), &mut awaited)
    };
    let checks = payload.iter().map(check).collect();

    let file = VectorFile::new(&[("The beats to send", driven), ("The beats to expect", awaited)]);
    let (sent, expected, end_mark) = (sent.len(), expected.len(), END_MARK);
    let frame = Frame {
        interface,
        inputs,
        payload,
        sent,
        expected,
        file: &file,
        end_mark,
        checks,
        unknowns,
    };
    let tested = Tested { vectors: sent, example: Vec::new() };
    Some(Bench { verilog: render(&frame), vectors: file.text, tested })
}

/// How many beats to ask for, if the fewest are not too many.
fn beats(design: &Design, interface: &Interface) -> Option<usize> {
    if interface.kind == Kind::Stream {
        return Some(vector_count(interface.ports.iter().map(|pin| pin.width).sum()));
    }
    let code = design.blueprint.linear.as_ref()?;
    let (block, bus) = (8 * design.options.block_bytes?, design.options.bus?);
    let stripe = block * code.length();
    let stripes = (BUDGET_BITS / stripe).clamp(1, MOST_STRIPES);
    (stripe <= MAX_STRIPE_BITS && stripe / bus <= MAX_STRIPE_BEATS)
        .then_some(stripes * code.dimension() * block / bus)
}

/// The shards in `s_axis_tdata`, where `s_axis_tuser` is their erasure mask.
fn erasable_word<'a>(design: &'a Design, interface: &Interface) -> Option<&'a Port> {
    match design.role(&interface.role) {
        _ if interface.kind == Kind::Block => None,
        Some(role) => role.inputs.iter().any(|port| port.name == MASK).then(|| &role.inputs[0]),
        None => design.role("enc")?.outputs.first(),
    }
}
