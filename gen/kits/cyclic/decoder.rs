//! The decoder up to the key equation: the input, the syndromes, and solvers that take turns.

use std::sync::Arc;

use itertools::Itertools;

use super::correction::{Buffer, Correction};
use super::search::{linear_part, stages_for};
use super::{Decoder, Marked, Shape, framer, load};
use crate::algebra::BitMatrix;
use crate::base::error::Result;
use crate::netlist::{Port, Signal};
use crate::parts::Workshop;
use crate::parts::axis::Axis;
use crate::rtl::{Builder, Expr, Gate, Module, Net, Pin, cat, mux, ports, when};

/// A wider beat is weighed outside the loop of the syndromes.
const WIDEST_IN_LOOP: usize = 16;

pub struct Plan {
    pub shape: Shape,
    pub decoder: Decoder,
    /// `--stages`.
    pub stages: usize,
}

/// A solver's results, in the cycle after `done`.
pub struct Solved {
    pub done: Net,
    pub terms: Net,
    pub length: Net,
    pub failed: Net,
}

/// A beat in the input register.
struct Beat {
    valid: Net,
    /// It is valid, and the last of its word.
    ends: Net,
    data: Net,
    marks: Net,
    /// Before any inversion.
    parity: Net,
    /// Whether the packet has been misframed so far.
    is_bad: Net,
    tag: Net,
    was_reset: Net,
}

impl Plan {
    pub fn solvers(&self) -> usize {
        self.decoder.solver.interval().div_ceil(self.shape.beats())
    }

    /// The registers between the input register and the syndromes.
    fn weighing(&self) -> usize {
        match self.shape.bus() {
            ..=WIDEST_IN_LOOP => 0,
            _ => 1 + stages_for(&self.decoder.syndromes.weights, self.stages),
        }
    }

    fn correction(&self) -> Correction<'_> {
        Correction::new(&self.shape, &self.decoder.search, self.stages)
    }

    /// From a word's first beat in to its first beat out, if that is not also its last.
    pub fn latency(&self) -> usize {
        let solved = self.shape.beats() + self.weighing() + self.decoder.solver.latency();
        solved + self.correction().latency() + 1
    }

    pub fn buffer(&self) -> Buffer {
        Buffer::new(&self.shape, self.latency())
    }

    pub fn module(&self, pins: &[Pin], workshop: &Workshop, mut m: Builder) -> Result<Arc<Module>> {
        let axis = Axis::new(&mut m, pins);
        let beat = self.input(&mut m, &axis);
        let stored = self.buffer().write(
            &mut m,
            &axis,
            [beat.valid, beat.ends, beat.was_reset],
            [beat.data, beat.tag, beat.is_bad],
        );
        let (start, connections) = self.syndromes(&mut m, &axis, &beat, workshop)?;
        let solved = self.solve(&mut m, &axis, start, &connections, workshop)?;
        self.correction().add(&mut m, &axis, (&solved, &stored), workshop)?;
        Ok(m.finish())
    }

    fn input(&self, m: &mut Builder, axis: &Axis) -> Beat {
        let shape = &self.shape;
        let mut framer = framer::frame(m, axis, shape, shape.length());
        m.comment(
            "The input register. What is no part of the codeword adds nothing to a syndrome.",
        );
        let (ends, blank) = (self.decoder.search.ends(), Some(framer.is_filler));
        let per_symbol = ends.len() / shape.lanes;
        let bits = ends.iter().flat_map(|&end| vec![end; shape.bus() / ends.len()]).collect_vec();
        let data = (axis.input.data.slice(0, shape.bus()), shape.is_inverted);
        let data = framer.slots.masked(m, data, &bits, blank);
        let marks = match shape.erasures {
            true => {
                let ends = ends.into_iter().step_by(per_symbol).collect_vec();
                framer.slots.masked(m, (axis.input.user, false), &ends, blank)
            }
            false => Net::ABSENT.into(),
        };
        let [data, marks] = axis.carry(m, 1, [("in_data", data), ("in_marks", marks)]);
        let parity = shape.parity.map_or(Net::ABSENT.into(), |place| {
            let bit = axis.input.data.bit(place);
            !framer.is_filler & if shape.is_inverted { !bit } else { bit.into() }
        });
        let [parity] = axis.carry(m, 1, [("in_parity", parity)]);
        let is_bad = m.net("in_bad_q", 1);
        let [valid, ends] = axis.delay(
            m,
            1,
            [
                ("in_valid", framer.is_there.into()),
                ("in_ends", framer.is_there & framer.slots.last),
            ],
        );
        m.clocked([when(framer.was_reset, [is_bad.set(0)])
            .or_when(axis.advance, [is_bad.set(is_bad & !ends | framer.is_misframed)])]);
        Beat {
            valid,
            ends,
            data,
            marks,
            parity,
            is_bad,
            tag: framer.tag,
            was_reset: framer.was_reset,
        }
    }

    /// Returns when a solver must start, and its inputs.
    fn syndromes(
        &self,
        m: &mut Builder,
        axis: &Axis,
        beat: &Beat,
        workshop: &Workshop,
    ) -> Result<(Net, Vec<(&'static str, Expr)>)> {
        let (weights, depth) = (&self.decoder.syndromes.weights, self.weighing());
        m.comment("The syndromes. The last beat hands them to a solver, and clears them.");
        let mut added: Expr = beat.data.into();
        if depth > 0 {
            let title = ("weights", "What one beat adds to each syndrome.");
            let part = linear_part(workshop, title, (weights, self.shape.is_inverted), depth - 1)?;
            let sums = axis.function(m, "weights", &part, ports! { terms_i: beat.data })[0];
            added = axis.carry(m, 1, [("weighed", sums.into())])[0].into();
        }
        let [valid, start] =
            axis.delay(m, depth, [("sum_valid", beat.valid.into()), ("start", beat.ends.into())]);
        let step = m.wire("sum_step", axis.advance & valid | beat.was_reset);
        let ends = m.wire("sum_ends", start | beat.was_reset);
        let state = m.net("syndromes_q", weights.row_count());
        let part = self.syndrome_step(workshop, (depth == 0).then_some(weights))?;
        let next =
            axis.function(m, "syndromes", &part, ports! { state_i: state, beat_i: added })[0];
        let zero = Expr::number(state.width, 0);
        m.clocked([load(workshop.goal.target, (step, state, next.into()), (ends.into(), zero))]);

        let [parity] = axis.carry(m, depth, [("parity", beat.parity.into())]);
        let mut connections = ports! { rst_ni: !beat.was_reset, syndromes_i: cat![next, parity] };
        if self.shape.erasures {
            let [marks] = axis.carry(m, depth, [("marks", beat.marks.into())]);
            let erasures = self.decoder.solver.gather_erasures(m, Marked { marks, step, ends });
            connections.extend(erasures.map(|all| ("erasures_i", all.into())));
        }
        Ok((start, connections))
    }

    /// Without `weights` it takes a beat that is weighed already.
    fn syndrome_step(
        &self,
        workshop: &Workshop,
        weights: Option<&BitMatrix>,
    ) -> Result<Arc<Module>> {
        let (goal, carry) = (workshop.combinational(), &self.decoder.syndromes.carry);
        let bits = carry.row_count();
        let beat = Port::bits("beat_i", weights.map_or(bits, BitMatrix::column_count));
        let (inputs, outputs) =
            ([Port::bits("state_i", bits), beat], [Port::bits("state_o", bits)]);
        let netlist = goal.build(&inputs, &outputs, |b, x| {
            let added = |bit: usize| -> Vec<Signal> {
                let Some(weights) = weights else { return vec![x[1][bit]] };
                let row = weights.rows()[bit].places();
                row.map(|at| x[1][at].inverted_if(self.shape.is_inverted)).collect()
            };
            let sum =
                |bit: usize| b.xor(carry.rows()[bit].places().map(|at| x[0][at]).chain(added(bit)));
            vec![(0..bits).map(sum).collect()]
        });
        let title = ("syndromes", "The syndromes, one beat further.");
        workshop.for_loop().sealed_part(title, &goal, vec![netlist])
    }

    fn solve(
        &self,
        m: &mut Builder,
        axis: &Axis,
        start: Net,
        connections: &[(&'static str, Expr)],
        workshop: &Workshop,
    ) -> Result<Solved> {
        let (module, count) = (self.decoder.solver.module(workshop)?, self.solvers());
        let solver = |m: &mut Builder, label: &str, start: Expr| {
            let mut all = connections.to_vec();
            all.extend(ports! { en_i: axis.advance, start_i: start });
            let nets = m.instance(label, &module, all);
            ["done_o", "terms_o", "length_o", "failed_o"].map(|pin| nets[pin])
        };
        if count == 1 {
            m.comment("The key equation.");
            let [done, terms, length, failed] = solver(m, "solver", start.into());
            return Ok(Solved { done, terms, length, failed });
        }
        m.comment(&format!(
            "The key equation takes longer than a word, so {count} solvers take turns."
        ));
        let turn = m.net("turn_q", count);
        let next = cat![turn.bit(count - 1), turn.slice(0, count - 1)];
        m.clocked([
            when(m.in_reset(), [turn.set(1)]).or_when(axis.advance & start, [turn.set(next)])
        ]);
        let all = (0..count).map(|at| solver(m, &format!("solver{at}"), start & turn.bit(at)));
        let all = all.collect_vec();
        let done = m.wire("done", Gate::Or.of(1, all.iter().map(|nets| nets[0])));
        // The first solver is the one whose outputs are defined from the first word on.
        let mut results = cat![all[0][1], all[0][2], all[0][3]];
        for (at, [done, terms, length, failed]) in all.iter().copied().enumerate().skip(1) {
            let is_ready = m.register_if(&format!("solver{at}_ready_q"), axis.advance, done);
            results = mux(is_ready, cat![terms, length, failed], results);
        }
        let parts = m.wire("solved", results).split(all[0][1..].iter().map(|net| net.width));
        Ok(Solved { done, terms: parts[0], length: parts[1], failed: parts[2] })
    }
}
