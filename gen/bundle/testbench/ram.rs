//! The testbench of the protected RAM: a vector gives all its ports for one cycle, or for several.

use askama::Template;
use itertools::Itertools;

use super::Bench;
use super::vectors::{BUDGET_BITS, Check, Column, END_MARK, Unknowns, VectorFile};
use crate::algebra::{Bits, Rng, index_bits};
use crate::bundle::datasheet::Tested;
use crate::contract::{Interface, Ram, Script};
use crate::hdl::text::render;
use crate::hdl::vhdl;
use crate::netlist::Purpose;
use crate::rtl::{Direction, Pin};

const ERRORS_OF_A_KIND: usize = 4;
const CROWD_CYCLES: usize = 24;
/// The fewest and the most spells of crowded traffic.
const CROWDS: (usize, usize) = (2, 12);

#[derive(Template)]
#[template(path = "testbench/ram.v", escape = "none")]
struct Frame<'a> {
    interface: &'a Interface,
    inputs: Vec<&'a str>,
    count: usize,
    file: &'a VectorFile,
    end_mark: &'a str,
    checks: Vec<Check>,
    unknowns: Option<Unknowns>,
}

vhdl_frame!("testbench/ram.vhd");

pub fn bench(ram: &Ram, interface: &Interface, prefix: &str, rng: &mut Rng) -> Bench {
    let bits: usize = interface.ports.iter().map(|pin| pin.width).sum();
    let mut script = Script::new(ram, ERRORS_OF_A_KIND, false, rng);
    script.excerpt();
    for _ in 0..(BUDGET_BITS / bits / CROWD_CYCLES).clamp(CROWDS.0, CROWDS.1) {
        script.crowd(CROWD_CYCLES);
    }
    script.settle();
    let steps = script.take();

    let cycle_bits = index_bits(ram.plan.fill_cycles() + 1);
    let cycles = steps.iter().map(|step| Bits::from_value(cycle_bits, step.cycles as u128));
    let mut columns = vec![Column::new("cycles", cycles)];
    let inputs = interface.pins(Direction::Input).filter(|pin| pin.purpose != Purpose::Clock);
    let inputs = inputs.map(|pin| pin.name.as_str()).collect_vec();
    let driven = steps.iter().map(|step| step.drive.inputs(&ram.plan)).collect_vec();
    for (at, name) in inputs.iter().enumerate() {
        columns.push(Column::new(name, driven.iter().map(|values| values[at].clone())));
    }
    let check = |(at, pin): (usize, &Pin)| {
        let expected = steps.iter().map(|step| step.outputs[at].clone()).collect();
        Check::new(&pin.name, expected, &mut columns)
    };
    let checks = interface.pins(Direction::Output).enumerate().map(check).collect();

    let (file, count) = (VectorFile::new(&[("A vector a line", columns)]), steps.len());
    let (end_mark, unknowns) = (END_MARK, None);
    let frame = &Frame { interface, inputs, count, file: &file, end_mark, checks, unknowns };
    let (verilog, vhdl) = (render(frame), render(&VhdlFrame { prefix, frame }));
    Bench {
        verilog,
        vhdl,
        vectors: file.text,
        tested: Tested { vectors: count, example: Vec::new() },
    }
}
