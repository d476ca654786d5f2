//! The testbench of an AXI4-Stream core.

use askama::Template;
use itertools::{Itertools, izip};

use super::Bench;
use super::vectors::{BUDGET_BITS, Check, Column, END_MARK, Unknowns, VectorFile, vector_count};
use crate::algebra::{Bits, Rng};
use crate::bundle::datasheet::Tested;
use crate::contract::{Interface, Streaming, Traffic};
use crate::hdl::text::render;
use crate::hdl::vhdl;
use crate::netlist::Purpose;
use crate::parts::axis::is_payload;
use crate::rtl::{Direction, Pin};
use crate::sim::Beat;

/// Vectors come in whole stripes or packets. A core with larger ones gets no testbench.
const MAX_UNIT_BITS: usize = 1 << 23;
const MAX_UNIT_BEATS: usize = 1 << 17;
const MOST_UNITS: usize = 4;

#[derive(Template)]
#[template(path = "testbench/stream.v", escape = "none")]
struct Frame<'a> {
    interface: &'a Interface,
    /// The inputs that make a beat.
    inputs: Vec<String>,
    /// The outputs that make a beat.
    payload: Vec<&'a Pin>,
    /// The output that tells of a misframed beat. It has a column beside the inputs.
    alarm: Option<&'a str>,
    sent: usize,
    expected: usize,
    file: &'a VectorFile,
    end_mark: &'a str,
    checks: Vec<Check>,
    unknowns: Option<Unknowns>,
}

vhdl_frame!("testbench/stream.vhd");

pub fn bench(
    contract: &Streaming,
    interface: &Interface,
    prefix: &str,
    rng: &mut Rng,
) -> Option<Bench> {
    let draw = contract.misframed.as_ref().unwrap_or(&contract.traffic);
    let traffic = draw(beats(contract, interface)?, rng);
    let Traffic { sent, expected, care, alarms, .. } = &traffic;
    let ports = interface.stream_ports();

    let column = |pin: &Pin| {
        let place = Beat::place_of(&pin.name)?;
        Some(Column::new(&pin.name, sent.iter().map(|beat| beat.values()[place].clone())))
    };
    let mut driven = interface.pins(Direction::Input).filter_map(column).collect_vec();
    let inputs = driven.iter().map(|column| column.name.clone()).collect();
    let unknowns = contract.erasable_word().map(|(word, mask)| {
        let erased = sent.iter().map(|beat| beat.user.slice(0, mask.width())).collect_vec();
        let masks = izip!(&erased, expected, care).map(|(erased, expected, care)| {
            (erased, !expected.user.get(1) && care.weight() == care.len())
        });
        Unknowns::new(("s_axis_tdata", word), masks, &mut driven)
    });
    let alarm = ports.alarm.as_deref();
    let raised = (0..sent.len()).map(|at| Bits::flag(alarms.contains(&at)));
    driven.extend(alarm.map(|name| Column::new(name, raised)));

    let payload = interface.ports.iter().filter(|pin| is_payload(pin)).collect_vec();
    let mut awaited = Vec::new();
    let promises = (0..expected.len()).map(|at| traffic.promises(at)).collect_vec();
    let check = |pin: &&Pin| {
        let place = ports.place_of(&pin.name).expect("it is a part of the beat");
        Check::new(&pin.name, promises.iter().map(|all| all[place].clone()).collect(), &mut awaited)
    };
    let checks = payload.iter().map(check).collect();

    let file = VectorFile::new(&[("The beats to send", driven), ("The beats to expect", awaited)]);
    let (sent, expected, end_mark) = (sent.len(), expected.len(), END_MARK);
    let frame = &Frame {
        interface,
        inputs,
        payload,
        alarm,
        sent,
        expected,
        file: &file,
        end_mark,
        checks,
        unknowns,
    };
    let tested = Tested { vectors: sent, example: Vec::new() };
    let (verilog, vhdl) = (render(frame), render(&VhdlFrame { prefix, frame }));
    Some(Bench { verilog, vhdl, vectors: file.text, tested })
}

/// How many beats to ask for, if the fewest are not too many.
fn beats(contract: &Streaming, interface: &Interface) -> Option<usize> {
    let Some((beats, bits)) = contract.unit else {
        return Some(vector_count(interface.ports.iter().map(|pin| pin.width).sum()));
    };
    (bits <= MAX_UNIT_BITS && bits / interface.width_of("s_axis_tdata") <= MAX_UNIT_BEATS)
        .then(|| beats * (BUDGET_BITS / bits).clamp(1, MOST_UNITS))
}
