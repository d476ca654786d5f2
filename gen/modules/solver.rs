//! The run-time erasure solver, and the `rec` stream that it gives a code without one of its own.

use itertools::Itertools;

use super::engine::Engine;
use super::packing::{MASK, UNCORRECTABLE};
use super::shell;
use super::stream::Stream;
use crate::algebra::Matrix;
use crate::circuits::solver::{Steering, Table, any_slot, data_path, shortcuts};
use crate::codes::linear::LinearCode;
use crate::design::Design;
use crate::emit::{Interface, Module};
use crate::error::{Error, Result};
use crate::netlist::Port;

/// The data path grows with the square of the parity bits in a lane. Past the first limit it is
/// written only when `--roles` names it.
const LARGEST_UNASKED_PARITY_BITS: usize = 256;
const MAX_PARITY_BITS: usize = 512;
/// Within both of these a table is about as small as the engine, and it costs no cycles.
const MOST_TABLE_MASKS: usize = 128;
const MOST_TABLE_BITS: usize = 1 << 15;

pub fn erasure_code(design: &Design) -> Option<&LinearCode> {
    design.blueprint.erasures.and(design.blueprint.linear.as_ref())
}

fn ports(design: &Design, code: &LinearCode) -> (Vec<Port>, Vec<Port>) {
    let lanes = design.role("enc").map_or(1, |encoder| encoder.inputs[0].lanes);
    let word = |name| Port::symbols(name, &code.field, code.length()).with_lanes(lanes);
    (
        vec![word("code_i"), Port::bits(MASK, code.shard_count())],
        vec![word("code_o"), Port::bits(UNCORRECTABLE, 1)],
    )
}

/// The size of the solver that `design` needs, if it needs one.
fn needed(design: &Design) -> Option<Engine<'_>> {
    let needs = design.role("rec").is_none() || design.options.block_bytes.is_some();
    erasure_code(design).filter(|_| needs && design.wants("rec")).map(|code| Engine { code })
}

/// Why `rec` is left out, if it is.
pub fn note(design: &Design) -> Option<String> {
    let bits = needed(design)?.column_bits();
    let remedy = match bits {
        ..=MAX_PARITY_BITS => "--roles rec writes it anyway".to_string(),
        _ => format!("the limit is {MAX_PARITY_BITS}"),
    };
    (design.options.roles.is_empty() && bits > LARGEST_UNASKED_PARITY_BITS).then(|| {
        format!(
            "`rec` is left out: its solver grows with the square of the {bits} parity bits of a \
             lane; {remedy}"
        )
    })
}

pub struct Solver<'a> {
    pub sizes: Engine<'a>,
    /// Without one, the engine works out each mask.
    table: Option<Table>,
    /// The inputs and outputs of `rec`.
    pub ports: (Vec<Port>, Vec<Port>),
}

impl<'a> Solver<'a> {
    pub fn of(design: &'a Design) -> Result<Option<Self>> {
        let Some(sizes) = needed(design).filter(|_| note(design).is_none()) else {
            return Ok(None);
        };
        if sizes.column_bits() > MAX_PARITY_BITS {
            let what = "for the solver of `rec`, the number of parity bits in a lane";
            return Err(Error::limit(what, sizes.column_bits(), MAX_PARITY_BITS));
        }
        let most = MOST_TABLE_MASKS.min(MOST_TABLE_BITS / sizes.coefficient_bits());
        Ok(Some(Self {
            sizes,
            table: Table::new(sizes.code, most),
            ports: ports(design, sizes.code),
        }))
    }

    pub fn engine(&self) -> Option<Engine<'a>> {
        self.table.is_none().then_some(self.sizes)
    }

    /// Where a table has them: for each column of the coefficients, a row of its values.
    pub fn coefficient_values(&self) -> Option<Matrix> {
        self.table.as_ref().map(|table| table.rows_in_use(self.sizes.code).transposed())
    }

    fn stream(&self) -> Stream<'_> {
        let (inputs, outputs) = &self.ports;
        Stream { role: "rec", core: "rec_path", inputs, outputs, engine: self.engine() }
    }

    pub fn stream_interface(&self, design: &Design) -> Interface {
        self.stream().interface(design)
    }

    /// `NAME_rec_axis` and its data path.
    pub fn stream_modules(&self, design: &Design) -> Result<Vec<Module>> {
        let cost = match &self.table {
            Some(table) => format!(
                "The {} masks that can be recovered are in a table, so a new mask costs 0 cycles: \
                 the core takes a beat a cycle whatever the masks.",
                table.mask_count()
            ),
            None => format!(
                "The core takes a beat a cycle while the mask stays; reset counts as a mask of \
                 zeros. After a beat with a new mask, `s_axis_tready` is low and that beat waits \
                 for {}.",
                self.sizes.describe_cycles()
            ),
        };
        let about = format!(
            "Rebuilds the shards that `erased_i` marks, whatever they hold, if the others determine \
             them. Any other mask raises `uncorrectable_o`. The other shards pass unchanged, and \
             are trusted. {cost}"
        );
        Ok(vec![self.data_path(design)?, self.stream().module(design, &about)])
    }

    /// What the engine and the table give, under these names.
    fn solution_ports(&self, [coefficients, slots, unsolvable]: [&'static str; 3]) -> [Port; 3] {
        [
            Port::bits(coefficients, self.sizes.coefficient_bits()),
            Port::bits(slots, self.sizes.all_slot_bits()),
            Port::bits(unsolvable, 1),
        ]
    }

    fn data_path(&self, design: &Design) -> Result<Module> {
        let (code, (mut inputs, outputs)) = (self.sizes.code, self.ports.clone());
        let lanes = inputs[0].lanes;
        if self.table.is_none() {
            inputs.extend(self.solution_ports(["coefficients_i", "slots_i", "unsolvable_i"]));
        }
        let summary = "The data path of the `rec` stream. The syndrome of the surviving shards, times \
            the mask's coefficients, gives the erased symbols.";
        let goal = design.goal();
        let steered = goal.build(&inputs, &outputs, |b, inputs| {
            let choices =
                self.table.as_ref().map_or_else(|| any_slot(code), |table| table.choices(code));
            let (steering, unsolvable) = match &self.table {
                Some(table) => table.look_up(b, code, &choices, &inputs[1]),
                None => {
                    let picks =
                        inputs[3].chunks(self.sizes.slot_bits()).map(<[_]>::to_vec).collect_vec();
                    (Steering { coefficients: inputs[2].clone(), picks }, inputs[4][0])
                }
            };
            let word = data_path(b, (code, lanes), (&inputs[0], &inputs[1]), &choices, &steering);
            vec![word, vec![unsolvable]]
        });
        let mut candidates = vec![steered];
        if let Some(table) = self.table.as_ref().filter(|_| goal.effort > 0) {
            candidates.extend(shortcuts(code).into_iter().map(|path| {
                goal.build(&inputs, &outputs, |b, inputs| {
                    vec![path(b, code, &inputs[0], &inputs[1]), vec![table.lacks(b, &inputs[1])]]
                })
            }));
        }
        shell::best_part(design, ("rec_path", summary), &goal, &candidates)
    }

    /// `NAME_solver`, unless its only use is as a table within the stream's data path.
    pub fn modules(&self, design: &Design) -> Result<Vec<Module>> {
        let Some(table) = &self.table else { return self.sizes.modules(design) };
        if design.options.block_bytes.is_none() {
            return Ok(Vec::new());
        }
        let code = self.sizes.code;
        let summary = "Looks up the matrix that turns the syndrome of the surviving shards into the \
            erased symbols. Row i gives parity symbol i, and `slots_o` has each data symbol's row.";
        let outputs = self.solution_ports(["coefficients_o", "slots_o", "unsolvable_o"]);
        let ports = (&self.ports.0[1..], &outputs[..]);
        let module = shell::logic_part(
            design,
            ("solver", summary),
            &shell::combinational(design),
            ports,
            |b, inputs| {
                let (steering, unsolvable) = table.look_up(b, code, &any_slot(code), &inputs[0]);
                vec![steering.coefficients, steering.picks.concat(), vec![unsolvable]]
            },
        );
        Ok(vec![module?])
    }
}
