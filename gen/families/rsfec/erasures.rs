//! The erasures of a word, as a stack of the beats that have any.
//!
//! An entry is a beat's marks and its scale, `stride^-beat`. The root of an erased symbol is then
//! `point / scale`, so a round of the solver multiplies the locator by `point + scale * z`, and
//! nothing has to be divided.

use super::solver::Folded;
use crate::algebra::Bits;
use crate::kits::cyclic::Marked;
use crate::rtl::{Builder, Expr, Gate, Net, Value, cat, concat, mux, when};

/// The one for the next round.
pub struct Erasure {
    pub is_there: Net,
    pub point: Net,
    pub scale: Net,
}

/// One more than the solver can use, so that too many leave one over.
fn depth(solver: &Folded) -> usize {
    (solver.shape.checks + 1).min(solver.shape.beats())
}

/// The marks of all entries, and then their scales. The top of the stack comes first.
pub fn list_bits(solver: &Folded) -> usize {
    usize::from(solver.shape.erasures) * depth(solver) * (solver.shape.lanes + solver.field.bits())
}

/// Bit i is the `gate` of the bits of `value` that `rows[i]` has.
fn combine(gate: Gate, rows: &[Bits], value: Net) -> Expr {
    concat(rows.iter().map(|row| gate.of(1, row.places().map(|at| value.bit(at)))))
}

pub fn gather(m: &mut Builder, solver: &Folded, Marked { marks, step, ends }: Marked) -> Net {
    let (field, depth) = (&solver.field, depth(solver));
    m.comment("A stack of the beats with erasures: their marks, and a power of x for their place.");
    let scale = m.net("beat_scale_q", field.bits());
    let times = field.bit_matrix(|element| field.div(element, solver.stride));
    m.clocked([when(step, [scale.set(mux(ends, 1, combine(Gate::Xor, times.rows(), scale)))])]);
    let is_first = m.register_if("is_first_q", step, ends);
    let list = m.net("erasures_q", list_bits(solver));
    let (all_marks, scales) = (list.slice(0, depth * marks.width), list.from(depth * marks.width));
    let older = all_marks.slice(0, all_marks.width - marks.width);
    let older = (depth > 1).then(|| mux(is_first, 0, older));
    m.clocked([when(
        step & (marks.any() | is_first),
        [
            all_marks.set(concat([marks.into()].into_iter().chain(older))),
            scales.set(cat![scale, scales.slice(0, scales.width - scale.width)]),
        ],
    )]);
    list
}

/// Takes `list` in the cycle of `loads`, and one erasure from it whenever a round `begins`.
pub fn take(m: &mut Builder, solver: &Folded, [enable, loads, begins, list]: [Net; 4]) -> Erasure {
    let (lanes, bits) = (solver.shape.lanes, solver.field.bits());
    m.comment("The stack of erasures. Each round takes the lowest mark of the top entry.");
    let stack = m.net("stack_q", list.width);
    let (marks, scales) =
        (stack.slice(0, depth(solver) * lanes), stack.from(depth(solver) * lanes));
    let top = marks.slice(0, lanes);
    let rest = m.wire("other_marks", top & (top - 1));
    let lowest = m.wire("lowest_mark", top ^ rest);
    let pop = [
        marks.set(marks.from(lanes).padded(marks.width)),
        scales.set(scales.from(bits).padded(scales.width)),
    ];
    m.clocked([when(enable & loads, [stack.set(list)])
        .or_when(begins, [when(rest.any(), [top.set(rest)]).otherwise(pop)])]);
    let has_bit = |bit: usize| solver.points.iter().map(|point| point >> bit & 1 == 1).collect();
    let rows: Vec<Bits> = (0..bits).map(has_bit).collect();
    Erasure {
        is_there: m.register_if("is_erasure_q", begins, top.any()),
        point: m.register_if("point_q", begins, combine(Gate::Or, &rows, lowest)),
        scale: m.register_if("scale_q", begins, scales.slice(0, bits)),
    }
}
