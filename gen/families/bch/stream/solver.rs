//! The key equation of a binary code: Berlekamp-Massey without division, in T rounds.
//!
//! A row of slots holds a term and a helper each. A round makes each term
//! `scale * term + discrepancy * helper` and moves it down by a slot; the lowest becomes the next
//! discrepancy. The row starts with the syndromes, and the locator slides in behind them:
//!
//! ```text
//! slot      0    1   ...  T-2    T-1  ...  T + T/2
//! term      S3   S5  ...  S2T-1  1    0    0          at first, with the discrepancy S1
//! helper    S2   S4  ...  S2T-2  0    0    1
//! result    the locator's even terms, then its odd terms, from slot 0 to slot T
//! ```
//!
//! The two halves of the locator run into each other only once its degree is past T. Each lane has
//! two multipliers, and takes one slot in each phase of a round.

use std::sync::Arc;

use itertools::Itertools;

use crate::algebra::{Field, index_bits};
use crate::base::error::Result;
use crate::families::bch::model::Bch;
use crate::kits::cyclic::{self, Counter};
use crate::netlist::{self, Port, Signal, Word};
use crate::parts::Workshop;
use crate::parts::circuits::binary_field::{Multiplier, frobenius};
use crate::parts::circuits::{field, logic};
use crate::passes::Goal;
use crate::rtl::{Builder, Expr, Gate, Module, Net, Value, cat, concat, mux, ports, when};

/// A term needs this many cycles to get through a multiplier and back, in the phase before its own.
const FEWEST_PHASES: usize = 4;
/// From `start_i` to the first products in their register.
const FIRST_RESULT: usize = 6;

pub struct Solver {
    field: Field,
    corrects: usize,
    detects: bool,
    lanes: usize,
    phases: usize,
}

/// Each list is indexed by cycles of delay.
struct Control {
    enable: Net,
    phase: Net,
    /// The cycle before a round's phase 0.
    begins: Vec<Net>,
    /// All phases of the first round.
    is_first: Vec<Net>,
    /// Phase 0 of the last round.
    ends: Vec<Net>,
}

fn slots(corrects: usize) -> usize {
    corrects + corrects / 2 + 1
}

impl Solver {
    /// With the least hardware that keeps up with words of so many `beats`.
    pub fn new(code: &Bch, beats: usize) -> Self {
        let (corrects, slots) = (code.corrects, slots(code.corrects));
        let phases = |lanes: usize| slots.div_ceil(lanes).max(FEWEST_PHASES);
        // A further solver costs its lanes, and about one more for its control and for every 8 slots.
        let cost =
            |&lanes: &usize| (corrects * phases(lanes)).div_ceil(beats) * (lanes + 1 + slots / 8);
        let lanes = (1..=slots).min_by_key(cost).expect("there are slots");
        Self {
            field: code.field.clone(),
            corrects,
            detects: code.detects,
            lanes,
            phases: phases(lanes),
        }
    }

    /// The phase that gives the last of the locator's terms.
    fn last_phase(&self) -> usize {
        self.corrects / self.lanes
    }

    fn control(&self, m: &mut Builder, enable: Net, start: Net) -> Control {
        m.comment(&format!("{} rounds of {} phases.", self.corrects, self.phases));
        let idle = m.net("idle_q", 1);
        let phase = Counter::binary(m, "phase", self.phases, enable, idle);
        let next_round = m.wire("next_round", enable & phase.restarts);
        let round = Counter::new(m, "round", self.corrects, next_round, idle);
        m.clocked([when(m.in_reset(), [idle.set(1)])
            .or_when(enable, [idle.set(!start & (idle | phase.last & round.last))])]);
        let begins = m.wire("begins", start | !idle & phase.last & !round.last);
        let begins = m.taps(("begins", begins), 4, (enable, true));
        let is_first = round.at(m, 0);
        let is_first = m.taps(("is_first", is_first), 2, (enable, false));
        let ends = m.wire("ends", begins[1] & round.last);
        let ends = m.taps(("ends", ends), 4 + self.last_phase(), (enable, true));
        Control { enable, phase: phase.state, begins, is_first, ends }
    }

    /// The terms, helpers and marks of each phase of the first round. The mark is on the last syndrome.
    fn first_row(&self, workshop: &Workshop, phase_bits: usize) -> Result<Arc<Module>> {
        let (f, count, goal) =
            (&self.field, self.corrects, Goal { stages: 1, ..workshop.combinational() });
        let inputs = [Port::symbols("syndromes_i", f, count), Port::bits("phase_i", phase_bits)];
        let symbols = |name| Port::symbols(name, f, self.lanes);
        let outputs = [symbols("terms_o"), symbols("helpers_o"), Port::bits("marks_o", self.lanes)];
        let circuit = |b: &mut netlist::Builder, x: &[Word]| {
            let sum = |b: &mut netlist::Builder, order: usize| {
                let squarings = order.trailing_zeros() as usize;
                let odd = (order >> squarings) / 2 * f.bits();
                frobenius(b, f, &x[0][odd..odd + f.bits()], squarings)
            };
            let mut row = vec![Word::new(); 3];
            for lane in 0..self.lanes {
                let is_slot = |b: &mut netlist::Builder, test: &dyn Fn(usize) -> bool| {
                    let entry = |phase| {
                        (phase < self.phases).then(|| test(phase * self.lanes + lane).into())
                    };
                    logic::table(b, &x[1], 1, entry)[0]
                };
                let has_syndromes = is_slot(b, &|slot| slot + 1 < count);
                let [mut term, root] =
                    [|slot| 2 * slot + 3, |slot| slot + 1].map(|order: fn(usize) -> usize| {
                        let sums =
                            (lane..count - 1).step_by(self.lanes).map(|slot| sum(b, order(slot)));
                        let sums = sums.collect_vec();
                        let chosen = match sums.len() {
                            0 => vec![Signal::ZERO; f.bits()],
                            options => logic::select(
                                b,
                                &x[1][..options.next_power_of_two().ilog2() as usize],
                                sums,
                            ),
                        };
                        logic::mask(b, has_syndromes, &chosen)
                    });
                let mut helper = field::square(b, f, &root);
                for (symbol, one) in [(&mut term, count), (&mut helper, slots(count))] {
                    let is_one = is_slot(b, &|slot| slot + 1 == one);
                    symbol[0] = b.xor([symbol[0], is_one]);
                }
                row[0].extend(term);
                row[1].extend(helper);
                row[2].push(is_slot(b, &|slot| slot + 2 == count));
            }
            row
        };
        let summary = "The slots of one phase, as the first round of the key equation takes them.";
        workshop.part(("first_row", summary), &goal, vec![goal.build(&inputs, &outputs, circuit)])
    }

    fn products(&self, workshop: &Workshop) -> Result<Arc<Module>> {
        let (f, goal) = (&self.field, Goal { stages: 1, ..workshop.combinational() });
        let modulus = f.modulus().expect("the field is binary");
        let symbol = |name| Port::symbols(name, f, 1);
        let lanes = |name| symbol(name).with_lanes(self.lanes);
        let inputs =
            [symbol("scale_i"), symbol("discrepancy_i"), lanes("terms_i"), lanes("helpers_i")];
        let netlist = goal.build(&inputs, &[lanes("terms_o")], |b, x| {
            let [kept, added] =
                [0, 1].map(|at| Multiplier::Mastrovito.product(b, modulus, &x[at], &x[at + 2]));
            vec![field::add(b, f, &kept, &added)]
        });
        let summary = "In each lane, `scale_i * terms_i + discrepancy_i * helpers_i`.";
        workshop.part(("products", summary), &goal, vec![netlist])
    }

    /// Returns whether this round makes the locator longer, and its slack: the rounds so far minus
    /// its length, in two's complement.
    fn length(&self, m: &mut Builder, control: &Control, next_discrepancy: Net) -> (Net, Net) {
        let Control { enable, begins, is_first, .. } = control;
        m.comment(
            "A discrepancy makes the locator longer, unless it is longer than the rounds so far.",
        );
        let slack = m.net("slack_q", index_bits(self.corrects + 1) + 1);
        let grows = m.net("grows_q", 1);
        m.clocked([when(
            *enable,
            [
                when(begins[3], [grows.set(next_discrepancy.any() & !slack.bit(slack.width - 1))]),
                when(begins[2] & is_first[1], [slack.set(0)])
                    .or_when(begins[4], [slack.set((slack ^ grows.repeat(slack.width)) + 1)]),
            ],
        )]);
        (grows, slack)
    }

    /// `length_o` and `failed_o`. `parities` add up to that of the word, if it has a parity bit.
    fn verdict(&self, m: &mut Builder, control: &Control, slack: Net, parities: Net) -> Net {
        let Control { enable, begins, is_first, ends, .. } = control;
        let (spare, is_too_long) = (slack.slice(0, slack.width - 1), slack.bit(slack.width - 1));
        let length = m.wire("length", Expr::number(spare.width, self.corrects) - spare);
        let mut verdict = cat![length, is_too_long];
        if self.detects {
            let takes = m.wire("takes_parity", *enable & begins[3] & is_first[2]);
            let is_odd = m.register_if("is_odd_q", takes, parities.reduce(Gate::Xor));
            let is_bad = m.wire("parity_is_bad", is_odd ^ length.bit(0));
            verdict = cat![length, is_bad, is_too_long | is_bad & spare.equals(0)];
        }
        let settles = m.wire("settles", *enable & ends[4]);
        m.register_if("verdict_q", settles, verdict)
    }
}

impl cyclic::Solver for Solver {
    fn interval(&self) -> usize {
        self.corrects * self.phases
    }

    fn latency(&self) -> usize {
        self.interval() - self.phases + FIRST_RESULT + self.last_phase()
    }

    fn module(&self, workshop: &Workshop) -> Result<Arc<Module>> {
        let Self { corrects, lanes, phases, .. } = *self;
        let (bits, length_bits) = (self.field.bits(), index_bits(corrects + 1));
        let mut builder = Builder::new(
            "solver",
            "Finds the error locator from the odd syndromes, by Berlekamp-Massey without division. Each \
             round scales a row of terms, adds a row of helpers, and moves the terms down by a slot.",
        );
        let parity = usize::from(self.detects);
        let (about_sums, about_length) = match self.detects {
            true => (
                "S1, S3 and so on, the parity of the data and check bits, and the parity bit",
                "the roots that it must have, and then whether the parity bit is bad",
            ),
            false => ("S1, S3 and so on", "the roots that it must have"),
        };
        let m = &mut builder;
        m.clock_and_reset();
        let enable = m.input("en_i", 1, "everything moves only while this is 1");
        let start = m.input("start_i", 1, "takes the syndromes");
        let syndromes = m.input("syndromes_i", corrects * bits + 2 * parity, about_sums);
        let done = m.output("done_o", 1, "the results come in the next cycle");
        let locator =
            m.output("terms_o", (corrects + 1) * bits, "the locator, from its constant up");
        let length = m.output("length_o", length_bits + parity, about_length);
        let failed = m.output("failed_o", 1, "there are too many errors");

        let control = self.control(m, enable, start);
        let Control { begins, is_first, ends, .. } = &control;
        m.comment("The first round takes its slots from the syndromes.");
        let takes = m.wire("takes", enable & start);
        let held = m.register_if("syndromes_q", takes, syndromes);
        let connections = ports! { en_i: enable, syndromes_i: held.slice(0, corrects * bits), phase_i: control.phase };
        let row = m.instance("first", &self.first_row(workshop, control.phase.width)?, connections);
        let first = m.register_if(
            "first_row_q",
            enable,
            cat![row["terms_o"], row["marks_o"], row["helpers_o"]],
        );

        m.comment("The multipliers.");
        let [terms, helpers] = m.nets(["terms_q", "helpers_q"], lanes * bits);
        let marks = m.net("marks_q", lanes);
        let [scale, discrepancy, next] =
            m.nets(["scale_q", "discrepancy_q", "next_discrepancy_q"], bits);
        let connections = ports! { en_i: enable, scale_i: scale, discrepancy_i: discrepancy, terms_i: terms, helpers_i: helpers };
        let products = m.instance("products", &self.products(workshop)?, connections)["terms_o"];
        let (grows, slack) = self.length(m, &control, next);

        m.comment("The slots wait for the next round. A marked helper is spent, and makes room for the locator.");
        let line = |m: &mut Builder, named, depth| m.taps(named, depth, (enable, false));
        let results = line(m, ("results", products), (phases - 2).max(self.last_phase() + 1));
        let old_marks = line(m, ("old_marks", marks), phases - 1);
        let helper = |lane| {
            mux(marks.bit(lane), 0, mux(grows, terms.part(lane, bits), helpers.part(lane, bits)))
        };
        let new_helpers = m.wire("new_helpers", concat((0..lanes).map(helper)));
        let old_helpers = line(m, ("old_helpers", new_helpers), phases - 1)[phases - 1];
        // The last lane takes the first of the next phase, and nothing in the last phase.
        let moved = |line: &[Net], delay: usize, width| {
            cat![line[delay].from(width), mux(begins[2], 0, line[delay - 1].slice(0, width))]
        };
        let later =
            cat![moved(&results, phases - 2, bits), moved(&old_marks, phases - 1, 1), old_helpers];
        let slots = m.wire("slots", mux(is_first[2], first, later)).split([
            terms.width,
            lanes,
            helpers.width,
        ]);
        m.clocked([when(
            enable,
            [
                terms.set(slots[0]),
                marks.set(slots[1]),
                helpers.set(slots[2]),
                next.set(mux(is_first[1], held.slice(0, bits), results[phases - 3].slice(0, bits))),
                when(
                    begins[3],
                    [
                        discrepancy.set(next),
                        when(is_first[2], [scale.set(1)]).or_when(grows, [scale.set(discrepancy)]),
                    ],
                ),
            ],
        )]);

        m.comment("The results.");
        let term = |power: usize| {
            let slot = power / 2 + power % 2 * (corrects / 2 + 1);
            results[1 + self.last_phase() - slot / lanes].part(slot % lanes, bits)
        };
        m.assign(locator, concat((0..=corrects).map(term)));
        m.assign(done, ends[4 + self.last_phase()]);
        let verdict = self.verdict(m, &control, slack, held.from(corrects * bits));
        m.assign(length, verdict.slice(0, length.width));
        m.assign(failed, verdict.bit(length.width));
        Ok(builder.finish())
    }
}
