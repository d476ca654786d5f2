//! The testbench of a combinational or pipelined role.

use askama::Template;
use itertools::Itertools;

use super::Bench;
use super::vectors::{BUDGET_BITS, Check, Column, END_MARK, Unknowns, VectorFile, vector_count};
use crate::algebra::{Bits, Rng};
use crate::bundle::datasheet::Tested;
use crate::contract::{Expected, Interface, Role, Suite, Verdict};
use crate::hdl::text::render;
use crate::hdl::vhdl;
use crate::netlist::{Port, Purpose};
use crate::rtl::Direction;

/// Suites list their cases in order, so vectors are drawn from up to this many of them.
const CASES_SCANNED: usize = 128;

#[derive(Template)]
#[template(path = "testbench/logic.v", escape = "none")]
struct Frame<'a> {
    interface: &'a Interface,
    inputs: Vec<String>,
    count: usize,
    file: &'a VectorFile,
    end_mark: &'a str,
    checks: Vec<Check>,
    unknowns: Option<Unknowns>,
}

vhdl_frame!("testbench/logic.vhd");

pub fn bench(role: &Role, interface: &Interface, prefix: &str, rng: &mut Rng) -> Bench {
    let mut inputs = sample(role, rng);
    let mut outputs = inputs.iter().map(|inputs| (role.model)(inputs)).collect_vec();
    // The first vector goes into the datasheet.
    if let Some(at) = (0..inputs.len()).find(|&at| is_telling(role, &inputs[at], &outputs[at])) {
        inputs.swap(0, at);
        outputs.swap(0, at);
    }

    let column = |(at, port): (usize, &Port)| {
        Column::new(port.net_name(), inputs.iter().map(|vector| vector[at].clone()))
    };
    let mut columns = role.inputs.iter().enumerate().map(column).collect_vec();
    let side = interface.side_band();
    let beside = [("valid", usize::from(side.valid)), ("tag", side.tag_bits)];
    let beside = beside
        .into_iter()
        .filter(|&(_, width)| width > 0)
        .map(|(stem, width)| (stem, inputs.iter().map(|_| Bits::random(width, rng)).collect_vec()));
    let beside = beside.collect_vec();
    columns.extend(
        beside.iter().map(|(stem, values)| Column::new(&format!("{stem}_i"), values.clone())),
    );
    let driven = columns.iter().map(|column| column.name.clone()).collect();
    let unknowns = Purpose::Mask.place_in(&role.inputs).map(|mask| {
        let masks = inputs.iter().map(|vector| &vector[mask]);
        let rebuilt = outputs.iter().map(|outputs| is_rebuilt(role, outputs));
        let word = &role.inputs[0];
        Unknowns::new((word.name, word), masks.zip(rebuilt), &mut columns)
    });
    let check = |(at, port): (usize, &Port)| {
        let expected = outputs.iter().map(|vector| vector[at].clone()).collect();
        Check::new(port.net_name(), expected, &mut columns)
    };
    let mut checks = role.outputs.iter().enumerate().map(check).collect_vec();
    for (stem, values) in beside {
        let expected = values.into_iter().map(Expected::from).collect();
        checks.push(Check::new(&format!("{stem}_o"), expected, &mut columns));
    }

    let (file, count) = (VectorFile::new(&[("A vector a line", columns)]), inputs.len());
    let promised = outputs[0].iter().map(|output| output.care.is_none().then_some(&output.value));
    let values = inputs[0].iter().map(Some).chain(promised);
    let example = role.inputs.iter().chain(&role.outputs).zip(values);
    let example = example.filter_map(|(port, value)| Some((port.name, value?.clone()))).collect();
    let (inputs, end_mark) = (driven, END_MARK);
    let frame = &Frame { interface, inputs, count, file: &file, end_mark, checks, unknowns };
    let (verilog, vhdl) = (render(frame), render(&VhdlFrame { prefix, frame }));
    Bench { verilog, vhdl, vectors: file.text, tested: Tested { vectors: count, example } }
}

/// Whether the vector shows the role at its ordinary work.
fn is_telling(role: &Role, inputs: &[Bits], outputs: &[Expected]) -> bool {
    let is_ordinary =
        |(port, value): (&Port, &Bits)| value.is_zero() == (port.purpose == Purpose::Injection);
    role.inputs.iter().zip(inputs).all(is_ordinary)
        && is_rebuilt(role, outputs)
        && !outputs[0].value.is_zero()
}

fn is_rebuilt(role: &Role, outputs: &[Expected]) -> bool {
    role.outputs.iter().zip(outputs).all(|(port, Expected { value, care })| {
        care.as_ref().is_none_or(|care| care.weight() == value.len())
            && (port.purpose != Purpose::Uncorrectable || value.is_zero())
    })
}

/// Some cases of each suite, random inputs, all zeros and all ones. Repairs come first.
fn sample(role: &Role, rng: &mut Rng) -> Vec<Vec<Bits>> {
    let bits: usize = role.inputs.iter().chain(&role.outputs).map(Port::width).sum();
    let count = vector_count(bits);
    let mut suites = (role.suites)(rng);
    if let Some(telling) = suites.iter().rposition(|suite| suite.verdict == Verdict::Restored) {
        suites.swap(0, telling);
    }
    let share = (count / (suites.len() + 1)).max(1);
    let mut vectors = Vec::new();
    for Suite { cases, .. } in suites {
        let scanned = (BUDGET_BITS / bits).min(CASES_SCANNED).max(share + 1);
        let mut cases = cases.take(scanned).map(|case| case.inputs).collect_vec();
        let picks = rng.distinct(share.min(cases.len()), cases.len()).into_iter().sorted().rev();
        vectors.extend(picks.map(|at| std::mem::take(&mut cases[at])));
    }
    let ends = [Bits::zeros, Bits::ones]
        .map(|fill| role.inputs.iter().map(|port| fill(port.width())).collect_vec());
    let wanted = count.saturating_sub(vectors.len() + ends.len()).max(1);
    vectors.extend((0..wanted).map(|_| role.inputs.iter().map(|port| port.random(rng)).collect()));
    vectors.into_iter().chain(ends).unique().collect()
}
