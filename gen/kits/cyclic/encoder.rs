//! The systematic encoder: a division by the generator polynomial, a beat at a time.
//!
//! The remainder is kept as `rest + feedback * quotient`, so that the multiplication starts at a
//! register. Where the data end inside a beat, the divider's beats are shifted against those of the
//! bus: each has the late symbols of one bus beat and the early ones of the next.

use std::sync::Arc;

use itertools::Itertools;

use super::{Shape, framer};
use crate::algebra::{BitMatrix, Bits};
use crate::base::error::Result;
use crate::netlist::Port;
use crate::parts::Workshop;
use crate::parts::axis::{Axis, Outgoing};
use crate::rtl::{Builder, Expr, Gate, Module, Net, Pin, Value, cat, concat, mux, ports, when};

/// The input register, the divider and the output buffer.
pub const LATENCY: usize = 3;

pub fn module(
    (shape, feedback): (&Shape, &BitMatrix),
    pins: &[Pin],
    workshop: &Workshop,
    mut builder: Builder,
) -> Result<Arc<Module>> {
    let m = &mut builder;
    let axis = Axis::new(m, pins);
    let framer = framer::frame(m, &axis, shape, shape.data);
    let alarm =
        m.register("framing_error_q", !m.in_reset() & !framer.stalled & framer.is_misframed);
    m.assign(axis.alarm, alarm);

    let (bus, early) = (shape.bus(), shape.last_bits(shape.data));
    let late = bus - early;
    m.comment(
        "The input register. The divider steps with each beat, and is cleared after a reset.",
    );
    let valid = m.net("in_valid_q", 1);
    let valid_next =
        m.wire("in_valid_d", framer.stalled & valid | !framer.stalled & framer.is_there);
    m.clocked([valid.set(mux(m.in_reset(), 0, valid_next))]);
    let step = m.register("step_q", m.in_reset() | axis.room & valid_next);
    let beat = m.register_if("in_data_q", axis.input.ready, axis.input.data.slice(0, bus));
    let [is_check, last] = axis.carry(
        m,
        1,
        [("in_check", framer.is_filler.into()), ("in_last", framer.slots.last.into())],
    );

    m.comment("The divider. Without a quotient it shifts the check symbols out.");
    let state = m.net("state_q", feedback.row_count().max(bus));
    let (quotient, was_reset) = (state.slice(0, bus), framer.was_reset);
    let (mut data, mut late_check) = (Expr::from(beat), is_check);
    if late > 0 {
        let [ends] = axis.carry(m, 1, [("in_ends", framer.is_filler | framer.is_due)]);
        late_check = m.register_if("late_check_q", step, ends | was_reset);
        data = cat![m.register_if("late_data_q", step, beat.from(early)), beat.slice(0, early)];
    }
    let connections = ports! { state_i: state, data_i: data, checks_i: cat![late_check, is_check] };
    let part = divider(shape, feedback, workshop)?;
    let [next, shown] = axis.function(m, "divider", &part, connections)[..] else {
        unreachable!("it has two outputs")
    };
    let clears = [late_check | was_reset, is_check | was_reset, was_reset.into()];
    let parts = next.split([late, early, state.width - bus]).into_iter().zip(clears);
    let parts = parts.filter(|(part, _)| part.width > 0).map(|(part, clears)| mux(clears, 0, part));
    m.clocked([when(step, [state.set(concat(parts))])]);
    let mut data = cat![m.register_if("early_q", step, shown.from(late)), shown.slice(0, late)];
    if let Some(place) = shape.parity {
        let ended = m.register_if("ended_q", step, last | was_reset);
        let parity = parity(m, feedback, quotient, (step, ended));
        data = data ^ cat![Bits::zeros(place), ended & parity].padded(bus);
    }

    m.comment("");
    let [valid] = axis.delay(m, 1, [("out_valid", valid.into())]);
    let [last, tag] = axis.carry(m, 1, [("out_last", last.into()), ("out_tag", framer.tag.into())]);
    let used = shape.last_bits(shape.length());
    if shape.is_inverted && used < bus {
        data = data & concat([Bits::ones(used).into(), (!last).repeat(bus - used)]);
    }
    let keep = keep(shape, shape.length(), last);
    axis.send(m, Outgoing { keep, tag: tag.into(), ..Outgoing::new(valid, data, last) });
    Ok(builder.finish())
}

/// That of a word's data and check bits so far.
fn parity(m: &mut Builder, feedback: &BitMatrix, quotient: Net, (step, ended): (Net, Net)) -> Net {
    m.comment(
        "A bit of the quotient changes the parity, unless it flips an odd number of check bits.",
    );
    let columns = feedback.transposed();
    let counts: Bits =
        columns.rows().iter().map(|column| column.weight().is_multiple_of(2)).collect();
    let earlier = m.net("parity_q", 1);
    let parity = m.wire("parity", earlier ^ (quotient & counts).reduce(Gate::Xor));
    m.clocked([when(step, [earlier.set(mux(ended, 0, parity))])]);
    parity
}

/// `m_axis_tkeep` for packets of so many symbols.
pub fn keep(shape: &Shape, symbols: usize, last: Net) -> Expr {
    let kept = shape.keep(symbols, true);
    concat((0..kept.len()).map(|byte| if kept.get(byte) { true.into() } else { !last }))
}

fn divider(shape: &Shape, feedback: &BitMatrix, workshop: &Workshop) -> Result<Arc<Module>> {
    let (goal, bus) = (workshop.combinational(), shape.bus());
    let bits = feedback.row_count().max(bus);
    let inputs =
        [Port::bits("state_i", bits), Port::bits("data_i", bus), Port::bits("checks_i", 2)];
    let outputs = [Port::bits("state_o", bits), Port::bits("data_o", bus)];
    let late = bus - shape.last_bits(shape.data);
    let netlist = goal.build(&inputs, &outputs, |b, x| {
        let (quotient, rest) = x[0].split_at(bus);
        let terms = |bit: usize| {
            let row = feedback.rows().get(bit).into_iter().flat_map(Bits::places);
            row.map(|column| quotient[column]).chain(rest.get(bit).copied())
        };
        let mut state = (0..bits).map(|bit| b.xor(terms(bit))).collect_vec();
        let divide = |bit: usize| {
            let (check, data) = (state[bit].inverted_if(shape.is_inverted), x[1][bit]);
            state[bit] = b.xor([check, data]);
            b.mux(x[2][usize::from(bit >= late)], check, data)
        };
        let shown = (0..bus).map(divide).collect();
        vec![state, shown]
    });
    let summary = "One beat of the division by the generator polynomial. The state is the last \
        quotient and then the rest. `data_o` is `data_i`, or else check symbols: `checks_i[0]` says \
        so for the symbols left from the beat before, and `checks_i[1]` for the others.";
    workshop.for_loop().sealed_part(("divider", summary), &goal, vec![netlist])
}
