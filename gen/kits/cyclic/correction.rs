//! The decoder from the key equation on: the search, the buffered word, and the verdict.
//!
//! The verdict needs the roots among the check symbols too, so the last data beat waits for it.

use itertools::Itertools;

use super::counter::Cycle;
use super::decoder::Solved;
use super::encoder::keep;
use super::search::{counter_part, linear_part, stages_for};
use super::{Counter, Search, Shape};
use crate::algebra::index_bits;
use crate::base::error::Result;
use crate::parts::Workshop;
use crate::parts::axis::{Axis, Outgoing};
use crate::rtl::{Builder, Expr, Memory, Net, Value, cat, concat, mux, ports, when};

/// The divider has these stages without `--stages`, and at most one for each bit of a symbol more.
const DIVIDER_STAGES: usize = 3;

/// Holds each beat, with its tag, until its errors are known.
pub struct Buffer {
    addresses: Cycle,
    pub width: usize,
    /// A bit of a check symbol in the last beat, which holds whether the packet was misframed.
    bad_bit: usize,
}

pub struct Stored {
    buffer: Buffer,
    memory: Memory,
    was_reset: Net,
}

impl Buffer {
    pub fn new(shape: &Shape, latency: usize) -> Self {
        let (width, bad_bit) = (shape.bus() + shape.tag_bits, shape.last_bits(shape.length()) - 1);
        Self { addresses: Cycle::of_at_least(latency), width, bad_bit }
    }

    pub fn depth(&self) -> usize {
        1 << self.addresses.bits()
    }

    fn pointer(&self, m: &mut Builder, name: &str, was_reset: Net, moves: Expr) -> Net {
        let pointer = m.net(name, self.addresses.bits());
        let next = pointer.set(self.addresses.after(pointer));
        m.clocked([when(was_reset, [pointer.set(1)]).or_when(moves, [next])]);
        pointer
    }

    pub fn write(
        self,
        m: &mut Builder,
        axis: &Axis,
        [valid, ends, was_reset]: [Net; 3],
        [data, tag, is_bad]: [Net; 3],
    ) -> Stored {
        m.comment(
            "The buffer, whose addresses come from feedback shift registers. A check bit of the last \
             beat is replaced by whether the packet was misframed.",
        );
        let memory = m.memory("buffer", self.width, self.depth());
        let address = self.pointer(m, "write_lfsr_q", was_reset, axis.advance & valid);
        let flag = mux(ends, is_bad, data.bit(self.bad_bit));
        let word = cat![data.slice(0, self.bad_bit), flag, data.from(self.bad_bit + 1), tag];
        // A beat that waits is written again, which spares the RAM the stream's enable.
        m.clocked([when(valid, [memory.write(address, word)])]);
        Stored { buffer: self, memory, was_reset }
    }
}

/// Times count from the cycle in which the search holds the terms of a beat.
pub struct Correction<'a> {
    shape: &'a Shape,
    search: &'a Search,
    /// When the polynomials' values are in registers.
    summed: usize,
    /// When the roots are compared with the count of beats.
    masked: usize,
    /// When their number is in a register. A cycle later they are counted and the errors are known.
    tallied: usize,
}

impl<'a> Correction<'a> {
    pub fn new(shape: &'a Shape, search: &'a Search, stages: usize) -> Self {
        let inner = search.sums().iter().map(|(_, _, matrix)| stages_for(matrix, stages)).max();
        let summed = inner.unwrap_or(0) + 1;
        let tally = 1 + search.points.len().ilog2() as usize / 2;
        let divider = DIVIDER_STAGES + stages.min(search.field.bits());
        let tallied = summed + (1 + tally).max(if search.values.is_some() { divider } else { 0 });
        Self { shape, search, summed, masked: tallied - tally, tallied }
    }

    /// From the solver's results to the first corrected beat in its register.
    pub fn latency(&self) -> usize {
        self.search.lead() + self.tallied + 3
    }

    pub fn add(
        &self,
        m: &mut Builder,
        axis: &Axis,
        (solved, stored): (&Solved, &Stored),
        workshop: &Workshop,
    ) -> Result<()> {
        let (shape, tally) = (self.shape, self.tallied - self.masked);
        m.comment(
            "The root search. Bit i of loads_q is 1 i steps after a word's terms are loaded.",
        );
        let lead = self.search.lead();
        let loads = m.net("loads_q", lead + self.tallied + 2);
        let shift = loads.set(cat![solved.done, loads.slice(0, loads.width - 1)]);
        m.clocked([when(stored.was_reset, [loads.set(0)]).or_when(axis.advance, [shift])]);
        let sums = self.sums(m, axis, solved, loads.bit(0), workshop)?;
        let (roots, changes) = self.roots(m, axis, &sums);
        let errors = self.errors(m, axis, &sums, roots, workshop)?;

        m.comment("Counts the beats of the search, and the roots that lie in the codeword.");
        let idle = m.net("search_idle_q", 1);
        let mut beats = Counter::new(m, "search", shape.beats(), axis.advance, idle);
        m.clocked([when(stored.was_reset, [idle.set(1)])
            .or_when(axis.advance, [idle.set(beats.restarts & !loads.bit(lead + self.masked))])]);
        let [restarted] = axis.carry(m, tally + 1, [("restarted", beats.restarts.into())]);
        let bits = index_bits(self.search.degree + 1);
        let places = roots.width;
        let ones =
            (places > 1).then(|| counter_part(workshop, places, bits, tally - 1)).transpose()?;
        let mut count = |m: &mut Builder, name: &str, flags: Net| {
            let flags = m.taps((name, flags), lead, (axis.advance, false))[lead];
            let mut live = beats.masked(m, (flags, false), &self.search.ends(), None);
            if let Some(ones) = &ones {
                live = axis.function(m, name, ones, ports! { flags_i: live })[0].into();
            }
            let [added] = axis.carry(m, 1, [(&format!("{name}_added"), live)]);
            let total = m.net(&format!("{name}_total_q"), bits);
            m.clocked([when(
                axis.advance,
                [total.set(mux(restarted, 0, total) + added.padded(bits))],
            )]);
            total
        };
        let found = count(m, "found", roots);
        let changed = changes.map_or(found, |changes| count(m, "changed", changes));

        m.comment("The word comes back from the buffer. Its last data beat waits for the verdict.");
        let (ending, past) =
            (beats.since(m, shape.data_beats() - 1), beats.since(m, shape.data_beats()));
        let [reads] = axis.delay(m, tally, [("reads", !idle)]);
        let [sends] = axis.delay(m, tally + 2, [("sends", !idle & (beats.last | !ending.clone()))]);
        let [ending, past, ends] = axis.carry(
            m,
            tally + 1,
            [("data_ends", ending), ("is_check", past), ("word_ends", beats.last.into())],
        );
        let address =
            stored.buffer.pointer(m, "read_lfsr_q", stored.was_reset, axis.advance & reads);
        let word = m.net("buffered_q", stored.buffer.width);
        m.clocked([when(axis.advance, [stored.memory.read(address, word)])]);
        let (fixed, used) =
            (m.wire("fixed", word.slice(0, shape.bus()) ^ errors), shape.last_bits(shape.data));
        let spare = (used < shape.bus()).then(|| mux(ending, 0, fixed.from(used)));
        let takes = m.wire("takes", axis.advance & !past);
        let data = concat([fixed.slice(0, used).into()].into_iter().chain(spare));
        let data = m.register_if("out_data_q", takes, data);

        m.comment("The verdict: all roots of the locator must have been found.");
        let due = self.due(m, axis, solved, loads);
        let is_whole = found.equals(due.slice(0, bits)) & !due.bit(due.width - 1);
        let changed = shape.parity.map_or(changed.into(), |_| changed + due.bit(bits).padded(bits));
        let is_good = m.wire("is_good", is_whole & !word.bit(stored.buffer.bad_bit));
        let [last, good, changed, tag] = axis.carry(
            m,
            1,
            [
                ("out_last", ends.into()),
                ("out_good", ends & is_good),
                ("out_changed", changed),
                ("out_tag", word.from(shape.bus()).into()),
            ],
        );
        let count = m.wire("error_count", changed & good.repeat(bits));
        let (user, keep) =
            (cat![good & changed.any(), last & !good], keep(shape, shape.data, last));
        let beat = Outgoing::new(sends, data, last);
        axis.send(m, Outgoing { user, keep, tag: tag.into(), others: vec![count], ..beat });
        Ok(())
    }

    /// The values of [`Search::sums`].
    fn sums(
        &self,
        m: &mut Builder,
        axis: &Axis,
        solved: &Solved,
        load: Net,
        workshop: &Workshop,
    ) -> Result<Vec<Net>> {
        let terms = m.net("terms_q", solved.terms.width);
        let connections = ports! { terms_i: terms, fresh_i: solved.terms, load_i: load };
        let next = axis.function(m, "step", &self.search.step_part(workshop)?, connections)[0];
        // Optimised logic may pass on an X that it does not select.
        let is_unused = m.net("search_unused_q", 1);
        m.clocked([
            when(
                axis.advance,
                [terms.set(mux(is_unused, 0, next)), is_unused.set(is_unused & !solved.done)],
            ),
            when(m.in_reset(), [is_unused.set(1)]),
        ]);
        let sum = |(name, chosen, matrix): (&str, Vec<usize>, _)| {
            let summary =
                format!("The {name} terms of the root search, added up for each place of a beat.");
            let title = (&*format!("{name}_sums"), &*summary);
            let part = linear_part(workshop, title, (&matrix, false), self.summed - 1)?;
            let chosen = concat(chosen.iter().map(|&at| terms.part(at, self.search.field.bits())));
            let sums = axis.function(m, name, &part, ports! { terms_i: chosen })[0];
            Ok(axis.carry(m, 1, [(name, sums.into())])[0])
        };
        self.search.sums().into_iter().map(sum).collect()
    }

    /// The roots, and with erasures those of them whose symbol is wrong.
    fn roots(&self, m: &mut Builder, axis: &Axis, sums: &[Net]) -> (Net, Option<Net>) {
        let at = |sum: usize, place: usize| sums[sum].part(place, self.search.field.bits());
        let is_root = |place| match sums.len() {
            1 => at(0, place).equals(0),
            _ => at(0, place).equals(at(1, place)),
        };
        let (places, depth) = (0..self.search.points.len(), self.masked - self.summed);
        let [roots] = axis.carry(m, depth, [("roots", concat(places.clone().map(is_root)))]);
        let changes = self.shape.erasures.then(|| {
            let nonzero = concat(places.map(|place| at(2, place).any()));
            let [nonzero] = axis.carry(m, depth, [("nonzero", nonzero)]);
            m.wire("changes", roots & nonzero)
        });
        (roots, changes)
    }

    /// What to add to the beat, a cycle after `tallied`.
    fn errors(
        &self,
        m: &mut Builder,
        axis: &Axis,
        sums: &[Net],
        roots: Net,
        workshop: &Workshop,
    ) -> Result<Expr> {
        let [is_bad] = axis.carry(m, self.tallied + 1 - self.masked, [("is_bad", roots.into())]);
        let Some(values) = &self.search.values else { return Ok(is_bad.into()) };
        let part = self.search.values_part(workshop, values, self.tallied - self.summed)?;
        let errors =
            axis.function(m, "values", &part, ports! { evaluator_i: sums[2], odd_i: sums[1] })[0];
        let [errors] = axis.carry(m, 1, [("errors", errors.into())]);
        let bits = self.shape.symbol_bits;
        let masked =
            (0..roots.width).map(|place| mux(is_bad.bit(place), errors.part(place, bits), 0));
        Ok(concat(masked.collect_vec()))
    }

    /// The solver's length and then whether it failed, for as long as the word's roots are counted.
    /// A register can hold them only until the next word comes.
    fn due(&self, m: &mut Builder, axis: &Axis, solved: &Solved, loads: Net) -> Net {
        let end = loads.width - 1;
        let mut due = m.wire("due", cat![solved.length, solved.failed]);
        for time in (0..end).step_by(self.shape.beats()).chain([end]) {
            let next = m.net(&format!("due_q{time}"), due.width);
            m.clocked([when(axis.advance & loads.bit(time), [next.set(due)])]);
            due = next;
        }
        due
    }
}
