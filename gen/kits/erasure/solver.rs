//! The run-time erasure solver, and the `rec` stream that it gives a code without one of its own.

use std::sync::Arc;

use itertools::Itertools;

use super::data_path::{Form, Steering, any_slot, data_path, shortcuts};
use super::engine::Engine;
use super::hankel::Hankel;
use super::table::Table;
use super::traffic;
use crate::algebra::Matrix;
use crate::base::error::Result;
use crate::code::linear::LinearCode;
use crate::contract::{
    Contract, Core, Interface, Kind, Recovery, Request, STREAM_BEATS, Steerer, Streaming, Words,
    describe_stream, sample_size,
};
use crate::netlist::Port;
use crate::parts::Workshop;
use crate::parts::axis::Axis;
use crate::parts::packing::Packing;
use crate::parts::stream::{Entry, shell};
use crate::passes::Goal;
use crate::rtl::{Builder, Module, Value, ports, when};

/// Within both of these a table is about as small as the engine, and it costs no cycles.
const MOST_TABLE_MASKS: usize = 128;
const MOST_TABLE_BITS: usize = 1 << 15;
/// The engine's cycles times the AND gates of its data path, which bounds the time spent on masks.
const VERIFIED_WORK: usize = 1 << 28;
const FEWEST_VERIFIED_MASKS: usize = 8;
const SOLUTION_IN: [&str; 3] = ["coefficients_i", "slots_i", "unsolvable_i"];
const SOLUTION_OUT: [&str; 3] = ["coefficients_o", "slots_o", "unsolvable_o"];

pub struct Solver {
    pub code: Arc<LinearCode>,
    /// Without one, the engine works out each mask.
    table: Option<Table>,
}

impl Solver {
    pub fn new(code: &Arc<LinearCode>) -> Arc<Self> {
        let most = MOST_TABLE_MASKS.min(MOST_TABLE_BITS / Engine { code }.coefficient_bits());
        Arc::new(Self { code: code.clone(), table: Table::new(code, most) })
    }

    pub fn sizes(&self) -> Engine<'_> {
        Engine { code: &self.code }
    }

    pub fn engine(&self) -> Option<Engine<'_>> {
        self.table.is_none().then(|| self.sizes())
    }

    /// How many masks `verify` has time for.
    pub fn affordable_masks(&self) -> usize {
        let work =
            self.engine().map_or(1, |engine| engine.most_cycles() * engine.column_bits().pow(2));
        (VERIFIED_WORK / work).max(FEWEST_VERIFIED_MASKS)
    }

    /// Where a table has them: for each column of the coefficients, a row of its values.
    pub fn coefficient_values(&self) -> Option<Matrix> {
        self.table.as_ref().map(|table| table.rows_in_use(&self.code).transposed())
    }

    /// `NAME_rec_axis`, for words of so many lanes.
    pub fn stream(self: &Arc<Self>, lanes: usize, request: &Request) -> Core {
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
                self.sizes().describe_cycles()
            ),
        };
        let about = format!(
            "Rebuilds the shards that `erased_i` marks, whatever they hold, if the others determine \
             them. Any other mask raises `uncorrectable_o`. The other shards pass unchanged, and \
             are trusted. {cost}"
        );
        let word = Port::symbols("", &self.code.field, self.code.length()).with_lanes(lanes);
        let packing = Packing::new(
            &[word.named("code_i", "the stored word"), Port::mask(self.code.shard_count())],
            &[word.named("code_o", "the codeword"), Port::uncorrectable()],
            request.side_band(),
        );
        let (layout, stages) = (packing.layout(), request.goal.stages);
        let latency = stages + 1 + usize::from(self.table.is_none());
        let beats = sample_size(STREAM_BEATS, layout.data_in).min(2 * self.affordable_masks());
        let engine = self.engine().map(|_| Steerer {
            module: format!("{}_solver", request.prefix),
            outputs: self.solution_ports(SOLUTION_OUT),
            inputs: self.solution_ports(SOLUTION_IN),
        });
        let (solver, own, words) = (self.clone(), self.clone(), packing.clone());
        let shown = (self.clone(), packing.clone());
        Core {
            interface: Interface::new(&request.prefix, "rec", Kind::Stream, latency, layout.pins()),
            summary: describe_stream(&about, latency, &packing),
            contract: Contract::Stream(Box::new(Streaming {
                traffic: Box::new(move |beats, rng| traffic::words(&solver, &words, beats, rng)),
                excerpt: Some(Box::new(move |rng| traffic::few_words(&shown.0, &shown.1, rng))),
                beats,
                cases: beats / 2,
                misframed: None,
                unit: None,
                words: Some(Words {
                    function: format!("{}_rec_path", request.prefix),
                    stages,
                    packing: packing.clone(),
                    recovery: Some(Recovery { code: self.code.clone(), engine }),
                }),
            })),
            payload_bits: None,
            wraps_cores: false,
            build: Box::new(move |workshop, m| {
                let path = own.data_path(workshop, &packing)?;
                let engine = own.engine().map(|engine| engine.module(workshop)).transpose()?;
                Ok(shell(m, &packing, (&path, stages), |m, axis| match &engine {
                    Some(engine) => wait_for_engine(m, axis, engine, packing.bits_in()),
                    None => Entry::direct(m, axis),
                }))
            }),
        }
    }

    /// What the engine and the table give, under these names.
    fn solution_ports(&self, [coefficients, slots, unsolvable]: [&'static str; 3]) -> [Port; 3] {
        [
            Port::bits(coefficients, self.sizes().coefficient_bits()),
            Port::bits(slots, self.sizes().all_slot_bits()),
            Port::bits(unsolvable, 1),
        ]
    }

    fn data_path(&self, workshop: &Workshop, packing: &Packing) -> Result<Arc<Module>> {
        let (code, (mut inputs, outputs)) =
            (&*self.code, (packing.inputs.clone(), &packing.outputs));
        let lanes = inputs[0].lanes;
        if self.table.is_none() {
            inputs.extend(self.solution_ports(SOLUTION_IN));
        }
        let summary = "The data path of the `rec` stream. The syndrome of the surviving shards, times \
            the mask's coefficients, gives the erased symbols.";
        let goal = workshop.goal;
        let steered = |form: Form| {
            goal.build(&inputs, outputs, |b, inputs| {
                let choices =
                    self.table.as_ref().map_or_else(|| any_slot(code), |table| table.choices(code));
                let (steering, unsolvable) = match &self.table {
                    Some(table) => table.look_up(b, code, &choices, &inputs[1]),
                    None => {
                        let picks = inputs[3]
                            .chunks(self.sizes().slot_bits())
                            .map(<[_]>::to_vec)
                            .collect_vec();
                        (Steering { coefficients: inputs[2].clone(), picks }, inputs[4][0])
                    }
                };
                let word =
                    data_path(b, (code, form), (&inputs[0], &inputs[1]), &choices, &steering);
                vec![word, vec![unsolvable]]
            })
        };
        let hankel = Hankel::new(&code.field);
        let forms = Form::candidates((code, lanes), (&goal, self.table.is_some()), hankel.as_ref());
        let mut candidates = forms.into_iter().map(steered).collect_vec();
        if let Some(table) = self.table.as_ref().filter(|_| goal.effort > 0) {
            candidates.extend(shortcuts(code).into_iter().map(|path| {
                goal.build(&inputs, outputs, |b, inputs| {
                    vec![path(b, code, &inputs[0], &inputs[1]), vec![table.lacks(b, &inputs[1])]]
                })
            }));
        }
        workshop.for_speed().sealed_part(("rec_path", summary), &goal, candidates)
    }

    /// `NAME_solver` of a block core, where there is a table.
    pub fn list(&self, workshop: &Workshop, stages: usize) -> Result<Arc<Module>> {
        let table = self.table.as_ref().expect("there is no engine");
        let (code, goal) = (&*self.code, Goal { stages, ..workshop.goal });
        let summary = "Looks up the matrix that turns the syndrome of the surviving shards into the \
            erased symbols. It has a row for each, in the order of their places.";
        let outputs =
            [Port::bits("rows_o", self.sizes().coefficient_bits()), Port::bits("unsolvable_o", 1)];
        let netlist = goal.build(&[Port::mask(code.shard_count())], &outputs, |b, inputs| {
            vec![table.list(b, code, &inputs[0]), vec![table.lacks(b, &inputs[0])]]
        });
        workshop.part(("solver", summary), &goal, vec![netlist])
    }
}

/// The front of a stream whose words have `bits` bits and whose masks `engine` works out.
fn wait_for_engine(m: &mut Builder, axis: &Axis, engine: &Arc<Module>, bits: usize) -> Entry {
    let input = axis.input;
    m.comment("A beat waits here while the solver works out its mask, if that differs from the one before.");
    m.comment("closed_q is the inverse of ready_q, so that the wide enable drives no logic.");
    let [ready, closed, held, last, solving] =
        m.nets(["ready_q", "closed_q", "held_q", "last_q", "solving"], 1);
    let mask = m.net("mask_q", input.user.width);
    let word = m.net("word_q", bits);
    let tag = m.register_if("tag_q", ready, input.id);
    let taken = m.wire("taken", input.valid & !closed);
    m.assign(input.ready, ready);
    m.clocked([
        ready.set(axis.room & !solving),
        closed.set(!axis.room | solving),
        when(ready, [last.set(input.last), word.set(input.data.slice(0, bits))]),
        when(m.in_reset(), [held.set(0), mask.set(0)])
            .otherwise([held.set(taken | held & closed), when(taken, [mask.set(input.user)])]),
    ]);

    m.comment("");
    let connections =
        ports! { start_i: taken & input.user.differs(mask), erased_i: mask, solving_o: solving };
    let solution = m.instance("solver", engine, connections);
    let more = ports! {
        coefficients_i: solution["coefficients_o"],
        slots_i: solution["slots_o"],
        unsolvable_i: solution["unsolvable_o"],
    };
    Entry { valid: held & !closed, data: word, user: mask, last, tag, more }
}
