//! The front of both cores, which makes a word of the right length from any packet.
//!
//! A word has a slot for each beat of its codeword. A slot that the packet does not fill passes
//! with `s_axis_tready` low, and the beats of a packet that is too long are dropped.

use super::{Counter, Shape};
use crate::parts::axis::Axis;
use crate::rtl::{Builder, Expr, Net, Value, mux, when};

/// The slot at the input, which moves on with the next `advance` if it `is_there`.
pub struct Framer {
    pub slots: Counter,
    pub is_there: Net,
    /// No beat is taken for it.
    pub is_filler: Net,
    /// The packet should end with it.
    pub is_due: Net,
    /// Its beat has a `tlast` or `tkeep` that does not suit the slot.
    pub is_misframed: Net,
    /// `!advance`, in a register that drives no wide enable.
    pub stalled: Net,
    /// The cycle after a reset. Nothing moves in it, so it may do the reset's work.
    pub was_reset: Net,
    /// `s_axis_tid` of the packet, one step later.
    pub tag: Net,
}

/// For packets of so many symbols.
pub fn frame(m: &mut Builder, axis: &Axis, shape: &Shape, symbols: usize) -> Framer {
    let input = axis.input;
    m.comment(
        "Counts the beats of a word. A short packet is filled up, and the rest of a long one is \
         dropped. The first step after a reset only sets the count.",
    );
    let stalled = m.register("stalled_q", !axis.room);
    let was_reset = m.register("was_reset_q", m.in_reset());
    let [filling, dropping, is_cold] = m.nets(["filling_q", "dropping_q", "is_cold_q"], 1);
    let passes = m.wire("passes", input.valid & !filling & !dropping);
    let moves = m.wire("moves", !stalled & (filling | passes));
    let slots = Counter::new(m, "slot", shape.beats(), moves, is_cold);
    let is_due = slots.at(m, symbols.div_ceil(shape.lanes) - 1);
    m.assign(input.ready, !stalled & !filling);

    let mut is_wrong = input.last ^ is_due;
    if input.keep.width > 0 {
        let [last, other] = [true, false].map(|is_last| shape.keep(symbols, is_last));
        is_wrong = is_wrong | input.keep.differs(mux(is_due, last, other));
    }
    let is_misframed = m.wire("is_misframed", passes & is_wrong);
    let ends: Expr = filling | passes & (input.last | is_due);
    m.clocked([when(was_reset, [filling.set(1), dropping.set(0), is_cold.set(1)]).otherwise([
        filling.set(stalled & filling | !stalled & ends & !slots.restarts),
        dropping.set(
            dropping & !(input.ready & input.valid & input.last)
                | !stalled & passes & is_due & !input.last,
        ),
        is_cold.set(is_cold & stalled),
    ])]);
    let is_there = m.wire("is_there", filling & !is_cold | passes);
    let tag = m.register_if("tag_q", input.ready, input.id);
    Framer { slots, is_there, is_filler: filling, is_due, is_misframed, stalled, was_reset, tag }
}
