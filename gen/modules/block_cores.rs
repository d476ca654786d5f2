//! The block encoder and the block recoverer. Both add each incoming block, times a column of the
//! parity-check matrix, to a RAM for each parity symbol.

use askama::Template;
use itertools::Itertools;

use super::block::Shape;
use super::engine::{Engine, packed_columns};
use super::shell;
use super::solver::Solver;
use crate::algebra::{Bits, Matrix, index_bits};
use crate::circuits::block::Multipliers;
use crate::design::Design;
use crate::emit::{Interface, Kind, Module};
use crate::error::Result;
use crate::netlist::Port;
use crate::passes::Goal;
use crate::sim::StreamPorts;

/// From a stripe's last beat to the first one out: the input register, the step to the next
/// beat, the sequencer's register, the RAM and the output register.
const FIXED_LATENCY: usize = 5;

/// The sizes that both templates use.
struct Sizes {
    bus: usize,
    beats: usize,
    beat_bits: usize,
    stages: usize,
    attributes: bool,
}

#[derive(Template)]
#[template(path = "axis/block_encoder.v", escape = "none")]
struct Encoder<'a> {
    prefix: &'a str,
    /// The suffix of the multipliers' module.
    terms: &'a str,
    sizes: Sizes,
    engine: Engine<'a>,
    block_bits: usize,
    /// For each data block.
    columns: Vec<Bits>,
}

#[derive(Template)]
#[template(path = "axis/block_recoverer.v", escape = "none")]
struct Recoverer<'a> {
    prefix: &'a str,
    /// The suffix of the multipliers' module.
    terms: &'a str,
    sizes: Sizes,
    engine: Engine<'a>,
    has_engine: bool,
    shard_bits: usize,
    /// Of a block's number within its shard; 0 where a shard is one block.
    symbol_bits: usize,
    blocks: Vec<Block>,
}

/// One place of the codeword, in Verilog.
struct Block {
    key: String,
    column: Bits,
    slot: String,
}

impl Shape<'_> {
    fn sizes(&self, design: &Design) -> Sizes {
        Sizes {
            bus: self.bus,
            beats: self.beats,
            beat_bits: index_bits(self.beats),
            stages: design.options.stages,
            attributes: shell::has_attributes(design),
        }
    }

    fn lanes(&self) -> usize {
        self.bus / self.code.field.bits()
    }

    /// `role` is `enc` or `rec`.
    pub fn interface(&self, design: &Design, role: &str) -> Interface {
        let (user_in, user_out, multiplications) =
            if role == "enc" { (0, 0, 1) } else { (self.code.shard_count(), 2, 2) };
        let ports = StreamPorts {
            data_in: self.bus,
            user_in,
            data_out: self.bus,
            user_out,
            others: Vec::new(),
        };
        let latency = FIXED_LATENCY + multiplications * design.options.stages;
        shell::interface(design, role, Kind::Block, latency, &ports)
    }

    fn describe(&self, interface: &Interface) -> String {
        let rows = self.code.parity_places.len();
        format!(
            "A block is {} bytes in {} beats, its first byte at bit 0. The core counts beats: it \
             ignores `s_axis_tlast`, and sets `m_axis_tlast` on the last beat of each block. The \
             first beat comes out {} cycles after the stripe's last went in. Each beat in or out \
             takes one cycle, and there is no other gap between stripes. The buffers are {rows} \
             RAMs of {} x {} bits.",
            self.beats * self.bus / 8,
            self.beats,
            interface.latency,
            self.beats,
            self.bus
        )
    }

    /// A symbol for each RAM.
    fn per_row(&self, name: &'static str) -> Port {
        Port::symbols(name, &self.code.field, self.code.parity_places.len())
    }

    fn beat(&self, name: &'static str) -> Port {
        Port::symbols(name, &self.code.field, 1).with_lanes(self.lanes())
    }

    /// The multipliers in front of the RAMs. Their last stage lies beside the RAMs' read.
    fn terms(&self, design: &Design, suffix: &str, matrix: &Matrix) -> Result<Module> {
        let (field, lanes) = (&self.code.field, self.lanes());
        // In GF(2) a product is one AND gate, which synthesis should be free to merge into the sum.
        let effort = if field.bits() == 1 { 0 } else { design.options.effort };
        let goal = Goal { stages: design.options.stages + 1, effort, ..design.goal() };
        let inputs = [self.beat("data_i"), self.per_row("column_i")];
        let outputs = [self.per_row("terms_o").with_lanes(lanes)];
        let build = |form: Multipliers| {
            goal.build(&inputs, &outputs, |b, x| vec![form.terms(b, lanes, &x[0], &x[1])])
        };
        let forms = Multipliers::candidates(field, (effort > 0).then_some(matrix));
        let summary = "Multiplies a beat by each symbol of `column_i`, which must be one of the \
            columns that its core uses.";
        shell::best_part(
            design,
            (suffix, summary),
            &goal,
            &forms.into_iter().map(build).collect_vec(),
        )
    }

    /// The multipliers behind the recoverer's RAMs.
    fn mix(&self, design: &Design, solver: &Solver) -> Result<Module> {
        let goal = design.goal();
        let inputs = [self.per_row("sums_i").with_lanes(self.lanes()), self.per_row("row_i")];
        let build = |form: Multipliers| {
            goal.build(&inputs, &[self.beat("data_o")], |b, x| {
                vec![form.combination(b, &x[0], &x[1])]
            })
        };
        let values = solver.coefficient_values().filter(|_| goal.effort > 0);
        let forms = Multipliers::candidates(&self.code.field, values.as_ref());
        let summary = "Adds up each beat of `sums_i` times its symbol of `row_i`, which must be zero \
            or a row that the solver gives.";
        shell::best_part(
            design,
            ("block_mix", summary),
            &goal,
            &forms.into_iter().map(build).collect_vec(),
        )
    }

    /// `NAME_enc_block` and its multipliers.
    pub fn encoder(&self, design: &Design) -> Result<Vec<Module>> {
        let (code, interface) = (self.code, self.interface(design, "enc"));
        let (data, parity) = (code.dimension(), code.parity_places.len());
        let summary = format!(
            "Takes the {data} data blocks of a stripe and then sends its {parity} parity blocks, \
             both in the order of their places in the codeword. {}",
            self.describe(&interface)
        );
        let body = Encoder {
            prefix: &design.name,
            terms: "block_terms",
            sizes: self.sizes(design),
            engine: Engine { code },
            block_bits: index_bits(data.max(parity)),
            columns: packed_columns(code, &code.parity),
        };
        let terms = self.terms(design, body.terms, &code.parity)?;
        Ok(vec![terms, shell::core(design, interface, summary, &body)])
    }

    /// `NAME_rec_block` and its multipliers.
    pub fn recoverer(&self, design: &Design, solver: &Solver) -> Result<Vec<Module>> {
        let (code, interface) = (self.code, self.interface(design, "rec"));
        let cost = solver.engine().map_or("A new mask costs 0 cycles.".to_string(), |engine| {
            format!(
                "A mask that differs from the one before is worked out from the stripe's second beat \
                 on, in {}; the output waits if the input ends sooner.",
                engine.describe_cycles()
            )
        });
        let summary = format!(
            "Takes all surviving blocks of a stripe and then sends the lost ones, both in the order \
             of their places in the codeword. `s_axis_tuser` of the stripe's first beat is the \
             erasure mask, a bit a shard. `m_axis_tuser` is `{{uncorrectable, corrected}}`; blocks \
             that cannot be recovered come out as zeros. A mask of all ones comes with one shard of \
             anything.\n\n{} {cost}",
            self.describe(&interface)
        );
        let size = code.shard_symbols;
        let (shard_bits, slot_bits) = (index_bits(code.shard_count()), solver.sizes.slot_bits());
        let symbol_bits = if size > 1 { index_bits(size) } else { 0 };
        let block = |(place, column): (usize, Bits)| Block {
            key: match size {
                1 => format!("{shard_bits}'d{place}"),
                _ => format!("{{{shard_bits}'d{}, {symbol_bits}'d{}}}", place / size, place % size),
            },
            column,
            slot: match code.data_places.binary_search(&place) {
                Ok(data) => format!("slots[{} +: {slot_bits}]", data * slot_bits),
                Err(data_before) => format!("{slot_bits}'d{}", place - data_before),
            },
        };
        let body = Recoverer {
            prefix: &design.name,
            terms: "block_checks",
            sizes: self.sizes(design),
            engine: solver.sizes,
            has_engine: solver.engine().is_some(),
            shard_bits,
            symbol_bits,
            blocks: packed_columns(code, &code.parity_check())
                .into_iter()
                .enumerate()
                .map(block)
                .collect_vec(),
        };
        let terms = self.terms(design, body.terms, &code.parity_check())?;
        Ok(vec![terms, self.mix(design, solver)?, shell::core(design, interface, summary, &body)])
    }
}
