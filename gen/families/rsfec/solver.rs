//! The key equation, by the inversionless Berlekamp-Massey algorithm of Sarwate and Shanbhag.
//!
//! `delta` starts as the r syndromes, then d zeros for a locator of degree d, then a 1. A round
//! makes each `delta[i]` into `gamma * delta[i + 1] + delta[0] * theta[i]`. After r rounds `delta`
//! starts with the evaluator and the locator.
//!
//! `theta` starts as zero, and not as a copy of `delta`: until the locator first grows, the word
//! puts no condition on it. Erasures do need the copy, and a round before the others makes it.
//!
//! The vectors pass through a row of cells a row at a time, and circle in shift registers. A row
//! enters the cells' registers in one cycle, and is worked on in the next.

use std::sync::Arc;

use super::erasures::{self, Erasure};
use crate::algebra::{Bits, Elem, Field, index_bits};
use crate::base::error::Result;
use crate::kits::cyclic::{Counter, Marked, Search, Shape, Solver, load};
use crate::netlist::{Port, Signal};
use crate::parts::Workshop;
use crate::parts::circuits::binary_field::Multiplier;
use crate::parts::circuits::{field, logic};
use crate::passes::{Goal, Target};
use crate::rtl::{Builder, Expr, Module, Net, Pin, Value, cat, concat, mux, ports, when};

pub struct Folded {
    pub field: Field,
    pub shape: Shape,
    degree: usize,
    pub points: Vec<Elem>,
    pub stride: Elem,
    rounds: usize,
    cells: usize,
    /// The cycles of a round.
    rows: usize,
    /// The registers inside a cell.
    stages: usize,
}

/// What the row is that enters the cells' registers.
struct Entering {
    first_round: Net,
    first_row: Net,
    last_row: Net,
    row: Net,
    /// It would hold no syndrome in the first round.
    is_past_syndromes: Expr,
    /// It is the last one that the results need.
    finishes: Net,
}

/// What holds for a whole round.
struct Scalars {
    gamma: Net,
    discrepancy: Net,
    /// Whether `theta` takes the old `delta`.
    swaps: Net,
    /// Whether the round is the first or that of an erasure, which `theta` need not outlast.
    is_forced: Net,
    /// The rounds so far and the erasures, less twice the locator's length, after this round.
    slack: Net,
}

impl Folded {
    /// With the fewest cells that keep up with the words.
    pub fn new(shape: &Shape, search: &Search, stages: usize) -> Self {
        let Search { field, degree, points, stride, .. } = search;
        let rounds = shape.checks + usize::from(shape.erasures);
        let length = rounds + degree;
        let with = |cells: usize| {
            let rows = length.div_ceil(cells);
            let stages = (1 + stages / 4).min(2).min(rows.saturating_sub(2));
            let (field, points, shape) = (field.clone(), points.clone(), *shape);
            let (degree, stride) = (*degree, *stride);
            Self { field, shape, degree, points, stride, rounds, cells, rows, stages }
        };
        let keeps_up = |solver: &Self| solver.interval() <= shape.beats();
        (1..length).map(with).find(keeps_up).unwrap_or_else(|| with(length))
    }

    fn row_bits(&self) -> usize {
        self.cells * self.field.bits()
    }

    fn syndrome_rows(&self) -> usize {
        (self.rounds - 1).div_ceil(self.cells)
    }

    /// The bit of `delta_q` in whose last row the locator starts as 1.
    fn locator_bit(&self) -> usize {
        (self.rounds - 1 + self.degree) % self.cells * self.field.bits()
    }

    /// The rows that hold the results.
    fn result_rows(&self) -> usize {
        (2 * self.degree + 1).div_ceil(self.cells)
    }

    fn schedule(&self, m: &mut Builder, enable: Net, start: Net) -> Entering {
        m.comment("Counts the rows of a round, and the rounds. The last round ends early.");
        let idle = m.net("idle_q", 1);
        let mut rows = Counter::binary(m, "row", self.rows, enable, idle);
        let turns = m.wire("turns", enable & rows.restarts);
        let rounds = Counter::new(m, "round", self.rounds, turns, idle);
        let finishes = !idle & rounds.last & rows.at(m, self.result_rows() - 1);
        let finishes = m.wire("finishes", finishes);
        m.clocked([when(m.in_reset(), [idle.set(1)])
            .or_when(enable, [idle.set(!start & (idle | finishes))])]);
        let [first_round, first_row] = [&rounds, &rows].map(|counter| counter.at(m, 0));
        let is_past_syndromes = rows.since(m, self.syndrome_rows());
        let (last_row, row) = (rows.last, rows.state);
        Entering { first_round, first_row, last_row, row, is_past_syndromes, finishes }
    }

    /// `next` is the first element of the new `delta`.
    fn scalars(
        &self,
        m: &mut Builder,
        [begins, first, next]: [Net; 3],
        erasure: Option<&Erasure>,
    ) -> Scalars {
        m.comment("What holds for a round. The locator grows if the discrepancy is not zero and there is slack.");
        let [gamma, discrepancy] = m.nets(["gamma_q", "discrepancy_q"], self.field.bits());
        let slack = m.net("slack_q", index_bits(self.shape.checks + 1) + 1);
        let is_forced = erasure.map_or(first.into(), |erasure| first | erasure.is_there);
        let is_forced = m.register_if("is_forced_q", begins, is_forced);
        // With one row, `next` comes straight from the cells.
        let differs = match self.rows {
            1 => discrepancy.any(),
            _ => m.register_if("differs_q", begins, next.any()).into(),
        };
        let grows = differs & !slack.bit(slack.width - 1);
        let swaps = m.wire("swaps", if erasure.is_some() { is_forced | grows } else { grows });
        let after = mux(swaps, !slack, slack + 1);
        let after =
            m.wire("slack_d", if erasure.is_some() { mux(is_forced, 0, after) } else { after });
        let mut round = when(begins & first, [gamma.set(1), discrepancy.set(next)]);
        if let Some(&Erasure { is_there, point, scale }) = erasure {
            round = round.or_when(begins & is_there, [gamma.set(point), discrepancy.set(scale)]);
        }
        let usual = [when(swaps, [gamma.set(discrepancy)]), discrepancy.set(next)];
        m.clocked([
            when(begins & first, [slack.set(0)]).or_when(begins, [slack.set(after)]),
            round.or_when(begins, usual),
        ]);
        Scalars { gamma, discrepancy, swaps, is_forced, slack: after }
    }

    /// Brings `theta` round again, or `delta` in its place. `returned` is the new `delta`.
    fn keep_theta(
        &self,
        m: &mut Builder,
        (entering, scalars): (&Entering, &Scalars),
        [enable, begins, delta, theta, returned]: [Net; 5],
        target: Target,
    ) {
        // A memory needs no multiplexer, and devices with LUTs of six inputs make small ones of them.
        if target == Target::Lut6 && self.rows > 2 && !self.shape.erasures {
            let memory = m.memory("theta_rows", theta.width, self.rows);
            let row = m.register_if("cells_row_q", enable, entering.row);
            m.clocked([when(scalars.swaps | scalars.is_forced, [memory.write(row, delta)])]);
            let clears = when(enable & entering.first_round, [theta.set(0)]);
            return m.clocked([clears.or_when(enable, [memory.read(entering.row, theta)])]);
        }
        let kept = ("theta_line", mux(scalars.swaps, delta, theta));
        let mut next = m.delayed(kept, self.rows - 1, (enable, false));
        if self.shape.erasures {
            // An erasure's round leaves theta equal to the new delta.
            let was_forced = m.register_if("was_forced_q", begins, scalars.is_forced);
            next = mux(mux(entering.first_row, scalars.is_forced, was_forced), returned, next);
        }
        let blank = (entering.first_round.into(), Expr::number(theta.width, 0));
        m.clocked([load(target, (enable, theta, next), blank)]);
    }

    fn select_part(&self, workshop: &Workshop) -> Result<Arc<Module>> {
        let (goal, field) = (workshop.combinational(), &self.field);
        let row = |name| Port::symbols(name, field, self.cells);
        let inputs = [
            Port::symbols("syndromes_i", field, self.rounds - 1),
            Port::bits("row_i", index_bits(self.rows).max(1)),
            Port::bits("first_i", 1),
            row("returned_i"),
        ];
        let netlist = goal.build(&inputs, &[row("delta_o")], |b, x| {
            let mut all = x[0].clone();
            all.resize(self.rows * self.row_bits(), Signal::ZERO);
            all[(self.rows - 1) * self.row_bits() + self.locator_bit()] = Signal::ONE;
            let rows = all.chunks(self.row_bits()).take(self.syndrome_rows());
            let rows = rows.map(<[_]>::to_vec).collect();
            let fresh = logic::select(b, &x[1], rows);
            vec![logic::mux(b, x[2][0], &fresh, &x[3])]
        });
        let summary = "The next row of delta, which the first round takes from the syndromes.";
        workshop.part(("solver_select", summary), &goal, vec![netlist])
    }

    fn cells_part(&self, workshop: &Workshop) -> Result<Arc<Module>> {
        let (goal, field) = (Goal { stages: self.stages, ..workshop.combinational() }, &self.field);
        let symbol = |name| Port::symbols(name, field, 1);
        let row = |name| symbol(name).with_lanes(self.cells);
        let inputs = [symbol("gamma_i"), row("delta_i"), symbol("discrepancy_i"), row("theta_i")];
        let modulus = field.modulus().expect("the field is binary");
        let build = |multiplier: Multiplier| {
            goal.build(&inputs, &[row("delta_o")], |b, x| {
                let [one, other] =
                    [0, 2].map(|at| multiplier.product(b, modulus, &x[at], &x[at + 1]));
                vec![field::add(b, field, &one, &other)]
            })
        };
        let summary = "The cells of the key-equation solver: gamma * delta + discrepancy * theta.";
        let candidates = [Multiplier::SCHOOLBOOK, Multiplier::Mastrovito].map(build);
        workshop.part(("solver_cells", summary), &goal, candidates.into())
    }
}

impl Solver for Folded {
    fn interval(&self) -> usize {
        (self.rounds - 1) * self.rows + self.rows.min(self.result_rows() + 1)
    }

    fn latency(&self) -> usize {
        let rounds = (self.rounds - 1) * self.rows + self.result_rows();
        usize::from(self.shape.erasures) + rounds + self.stages + 2
    }

    fn module(&self, workshop: &Workshop) -> Result<Arc<Module>> {
        let (bits, checks, rows) = (self.field.bits(), self.shape.checks, self.rows);
        let summary = format!(
            "Solves the key equation by the inversionless Berlekamp-Massey algorithm (RiBM): {} rounds \
             of {rows} x {} elements.",
            self.rounds, self.cells
        );
        let mut builder = Builder::new("solver", &summary);
        let m = &mut builder;
        m.clock_and_reset();
        let enable = m.input("en_i", 1, "1 advances the solver, 0 holds it");
        let start = m.input("start_i", 1, "");
        let syndromes =
            m.input("syndromes_i", checks * bits, "with `start_i`; the last is at bit 0");
        let list = m.pin(Pin::input(
            "erasures_i",
            erasures::list_bits(self),
            "in the cycle after `start_i`",
        ));
        let done = m.output("done_o", 1, "the other outputs hold in the next cycle");
        let terms =
            m.output("terms_o", (2 * self.degree + 1) * bits, "the locator, then the evaluator");
        let length =
            m.output("length_o", index_bits(self.degree + 1), "how many roots there must be");
        let failed = m.output("failed_o", 1, "there are too many errors or erasures");

        let takes = m.wire("takes", enable & start);
        let held = m.register_if("syndromes_q", takes, syndromes);
        // The erasures come a cycle after the syndromes.
        let wait = usize::from(self.shape.erasures);
        let start = m.taps(("started", start), wait, (enable, true))[wait];
        let entering = self.schedule(m, enable, start);
        let (first, begins) = (entering.first_round, m.wire("begins", enable & entering.first_row));
        let erasure =
            self.shape.erasures.then(|| erasures::take(m, self, [enable, start, begins, list]));

        m.comment("The cells, and the shift register that brings their results back.");
        let [delta, theta, sums] = m.nets(["delta_q", "theta_q", "sums"], self.row_bits());
        let back = rows - 1 - self.stages;
        let line = m.taps(("delta_line", sums), back.max(self.result_rows()), (enable, false));
        let (head, tail) = match self.shape.erasures {
            true => (Expr::number(bits, 1), held),
            false => (held.slice(0, bits).into(), held.from(bits)),
        };
        let head = m.wire("head", mux(first, head, line[back].slice(0, bits)));
        let scalars = self.scalars(m, [begins, first, head], erasure.as_ref());
        let mut connections = ports! {
            gamma_i: scalars.gamma, delta_i: delta, discrepancy_i: scalars.discrepancy, theta_i: theta, delta_o: sums,
        };
        connections.extend((self.stages > 0).then(|| ("en_i", enable.into())));
        m.instance("cells", &self.cells_part(workshop)?, connections);
        m.comment("delta_q starts at element 1, so its last cell takes the first of the next row.");
        let top = match rows {
            1 => Expr::number(bits, 0),
            _ => mux(entering.last_row, 0, line[back - 1].slice(0, bits)),
        };
        let returned = cat![line[back].from(bits), top];
        let connections =
            ports! { syndromes_i: tail, row_i: entering.row, first_i: first, returned_i: returned };
        let next = m.instance("select", &self.select_part(workshop)?, connections)["delta_o"];
        let blank = cat![Bits::zeros(self.locator_bit()), entering.last_row].padded(delta.width);
        let (is_blank, target) = (first & entering.is_past_syndromes.clone(), workshop.goal.target);
        m.clocked([load(target, (enable, delta, next.into()), (is_blank, blank))]);
        let nets = [enable, begins, delta, theta, line[back]];
        self.keep_theta(m, (&entering, &scalars), nets, target);

        m.comment("The results are taken from the shift register as they pass.");
        let finishing = m.taps(("finishing", entering.finishes), self.stages + 1, (enable, true));
        m.assign(done, finishing[self.stages + 1]);
        let element =
            |at: usize| line[self.result_rows() - at / self.cells].part(at % self.cells, bits);
        m.assign(terms, concat((self.degree..=2 * self.degree).chain(0..self.degree).map(element)));
        let ends = m.wire("ends", enable & finishing[1]);
        // The inverse of a slack is one less than its negative.
        let slack = m.register_if("final_slack_n_q", ends, !scalars.slack);
        let mut total = Expr::number(slack.width, checks + 1);
        let mut fails = !slack.bit(slack.width - 1);
        if let Some(Erasure { is_there, .. }) = erasure {
            let count = m.net("rounds_and_erasures_q", slack.width);
            let more = count + is_there.padded(slack.width);
            m.clocked([when(begins, [count.set(mux(first, total, more))])]);
            total = m.register_if("final_count_q", ends, count).into();
            fails = fails | m.register_if("overflows_q", ends, is_there);
        }
        let twice = m.wire("twice_length", total + slack);
        m.assign(length, twice.slice(1, length.width));
        m.assign(failed, fails);
        Ok(builder.finish())
    }

    fn gather_erasures(&self, m: &mut Builder, beat: Marked) -> Option<Net> {
        Some(erasures::gather(m, self, beat))
    }
}
