//! The Gauss-Jordan engine, which works out the coefficients for a mask on the chip.

use askama::Template;
use itertools::Itertools;

use super::shell;
use crate::algebra::{Bits, Matrix, index_bits};
use crate::circuits;
use crate::codes::linear::LinearCode;
use crate::design::Design;
use crate::emit::Module;
use crate::error::Result;
use crate::netlist::Port;

/// The states START, and FIND when it finds nothing.
const CYCLES_OF_ANY_MASK: usize = 2;

/// The sizes of a code's solution. A table has the same outputs as the engine.
#[derive(Clone, Copy)]
pub struct Engine<'a> {
    pub code: &'a LinearCode,
}

#[derive(Template)]
#[template(path = "axis/engine.v", escape = "none")]
struct Text<'a> {
    prefix: &'a str,
    engine: Engine<'a>,
    symbol_bits: usize,
    step_bits: usize,
    exponent: Bits,
    minus_one: Bits,
    /// In a prime field.
    prime: Option<Bits>,
    /// For each data symbol, its column of the parity-check matrix.
    columns: Vec<Bits>,
    erased_data: String,
    erased_parity: String,
}

/// Each column of `matrix` as a vector of symbols.
pub fn packed_columns(code: &LinearCode, matrix: &Matrix) -> Vec<Bits> {
    matrix.transposed().rows().map(|column| Bits::from_symbols(code.field.bits(), column)).collect()
}

impl Engine<'_> {
    pub fn rows(&self) -> usize {
        self.code.parity_places.len()
    }

    pub fn bits(&self) -> usize {
        self.code.field.bits()
    }

    pub fn column_bits(&self) -> usize {
        self.rows() * self.bits()
    }

    pub fn coefficient_bits(&self) -> usize {
        self.rows() * self.column_bits()
    }

    pub fn slot_bits(&self) -> usize {
        index_bits(self.rows())
    }

    pub fn all_slot_bits(&self) -> usize {
        self.code.dimension() * self.slot_bits()
    }

    /// DOT and UPDATE take a cycle a row, SCALE one a bit, and four more states one each.
    fn cycles_of_a_symbol(&self) -> usize {
        2 * self.rows() + self.bits() + 4
    }

    fn cycles_for(&self, data_symbols: usize) -> usize {
        CYCLES_OF_ANY_MASK + self.cycles_of_a_symbol() * data_symbols
    }

    /// How long a new mask takes: exactly this if it can be recovered, and otherwise no longer.
    pub fn cycles(&self, erased: &[usize]) -> usize {
        let places = self.code.places_of(erased);
        let data = places.iter().filter(|place| self.code.data_places.binary_search(place).is_ok());
        self.cycles_for(data.count()).min(self.most_cycles())
    }

    /// One symbol more than there are rows is sure to fail, which the state SEARCH finds out.
    pub fn most_cycles(&self) -> usize {
        let failing = self.cycles_for(self.rows()) + self.rows() + 2;
        failing.min(self.cycles_for(self.code.dimension()))
    }

    pub fn describe_cycles(&self) -> String {
        format!(
            "{CYCLES_OF_ANY_MASK} + {} x (erased data symbols) cycles, and never more than {}",
            self.cycles_of_a_symbol(),
            self.most_cycles()
        )
    }

    /// The mask's bit for each of `places`, as the inside of a concatenation.
    fn erased(&self, places: &[usize]) -> String {
        let shards =
            places.iter().rev().map(|place| place / self.code.shard_symbols).dedup_with_count();
        let runs = shards.map(|(count, shard)| (count, shard, shard)).coalesce(|high, low| {
            let adjacent = high.0 == 1 && low.0 == 1 && low.1 + 1 == high.2;
            if adjacent { Ok((1, high.1, low.2)) } else { Err((high, low)) }
        });
        let text = |(count, top, bottom)| match count {
            1 if top == bottom => format!("erased_i[{top}]"),
            1 => format!("erased_i[{top}:{bottom}]"),
            _ => format!("{{{count}{{erased_i[{top}]}}}}"),
        };
        runs.map(text).chunks(4).into_iter().map(|mut line| line.join(", ")).join(",\n    ")
    }

    /// `NAME_solver` and its arithmetic.
    pub fn modules(self, design: &Design) -> Result<Vec<Module>> {
        let (code, field) = (self.code, &self.code.field);
        let symbol = |name| Port::symbols(name, field, 1);
        let column = |name| symbol(name).with_lanes(self.rows());
        let step = shell::logic_part(
            design,
            (
                "solver_step",
                "`result_o` is `base_i` plus `scalar_i` times `vector_i`, and `square_o` is `scalar_i` squared.",
            ),
            &shell::combinational(design),
            (
                &[symbol("scalar_i"), column("vector_i"), column("base_i")],
                &[column("result_o"), symbol("square_o")],
            ),
            |b, inputs| {
                circuits::solver::engine_step(b, field, [&inputs[0], &inputs[1], &inputs[2]])
            },
        )?;
        let step_bits = index_bits(self.rows().max(self.bits()));
        let text = Text {
            prefix: &design.name,
            engine: self,
            symbol_bits: index_bits(code.dimension()),
            step_bits,
            exponent: Bits::from_value(1 << step_bits, field.largest() - 1),
            minus_one: Bits::from_value(self.bits(), field.neg(1)),
            prime: (!field.is_binary()).then(|| Bits::from_value(self.bits(), field.largest() + 1)),
            columns: packed_columns(code, &code.parity_check().select_columns(&code.data_places)),
            erased_data: self.erased(&code.data_places),
            erased_parity: self.erased(&code.parity_places),
        };
        let summary = format!(
            "Finds the matrix that turns the syndrome of a word, with its erased shards zeroed, into \
             the erased symbols. Row i gives parity symbol i if that is erased. Each erased data \
             symbol takes a free row, its slot, by one step of Gauss-Jordan elimination. A mask \
             takes {}.",
            self.describe_cycles()
        );
        Ok(vec![step, shell::part(design, "solver", &summary, &text)])
    }
}
