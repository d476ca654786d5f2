//! Beats for AXI4-Stream cores, and the beats that must come out.

use itertools::Itertools;

use super::erasures;
use crate::algebra::{Bits, Rng};
use crate::design::Design;
use crate::emit::{Interface, Kind};
use crate::families::{Expected, Role};
use crate::modules::packing::{CORRECTED, MASK, Packing, UNCORRECTABLE, total_width};
use crate::netlist::Port;
use crate::sim::Beat;

/// `tlast` is set about once in this many beats.
const PACKET_BEATS: usize = 5;

#[derive(Default)]
pub struct Traffic {
    pub sent: Vec<Beat>,
    pub expected: Vec<Beat>,
    /// For each expected beat, the bits of `tdata` that are promised.
    pub care: Vec<Bits>,
    /// For each expected beat, the outputs outside the AXI interface.
    pub others: Vec<Vec<Expected>>,
    /// For each expected beat, the sent beat that it answers, or the first of its stripe.
    pub sources: Vec<usize>,
    /// For each expected beat, the idle cycles before it when a core that was just reset runs at
    /// full speed. Those of the first beat count from the end of the core's latency.
    pub pauses: Vec<usize>,
    /// The erased shards of each mask that a solver is given.
    pub masks: Vec<Vec<usize>>,
}

/// About `beats` beats for a Stream or Block interface of `design`; whole stripes for the latter.
pub fn traffic(design: &Design, interface: &Interface, beats: usize, rng: &mut Rng) -> Traffic {
    match design.role(&interface.role) {
        _ if interface.kind == Kind::Block => erasures::stripes(design, interface, beats, rng),
        Some(role) => words(role, beats, rng),
        None => erasures::words(design, beats, rng),
    }
}

/// Draws from each of the role's suites in turn, and from random inputs.
fn words(role: &Role, beats: usize, rng: &mut Rng) -> Traffic {
    let mut suites = (role.suites)(rng);
    let mut traffic = Traffic::default();
    for turn in (0..=suites.len()).cycle().take(beats) {
        // Skipping some cases gets further into a suite that lists them in order.
        let case = suites.get_mut(turn).and_then(|suite| suite.cases.nth(rng.below(8)));
        let random = || role.inputs.iter().map(|port| port.random(rng)).collect();
        let inputs = case.map_or_else(random, |case| case.inputs);
        traffic.push_word((&role.inputs, &role.outputs), &inputs, &(role.model)(&inputs), rng);
    }
    traffic
}

fn promised(expected: &Expected) -> Bits {
    expected.care.clone().unwrap_or_else(|| Bits::ones(expected.value.len()))
}

fn value_of<'a, T>(name: &str, ports: &[Port], values: &'a [T]) -> Option<&'a T> {
    ports.iter().position(|port| port.name == name).map(|at| &values[at])
}

fn values_of<'a, T>(part: &[&Port], ports: &[Port], values: &'a [T]) -> Vec<&'a T> {
    part.iter().filter_map(|port| value_of(port.name, ports, values)).collect()
}

/// `m_axis_tuser`.
pub fn flags(corrected: bool, uncorrectable: bool) -> Bits {
    [corrected && !uncorrectable, uncorrectable].into_iter().collect()
}

impl Traffic {
    /// Adds a beat for one value of a role's ports, unless the model leaves its flags open.
    pub(super) fn push_word(
        &mut self,
        (input_ports, output_ports): (&[Port], &[Port]),
        inputs: &[Bits],
        outputs: &[Expected],
        rng: &mut Rng,
    ) {
        let [corrected, uncorrectable] =
            [CORRECTED, UNCORRECTABLE].map(|name| value_of(name, output_ports, outputs));
        if corrected.iter().chain(&uncorrectable).any(|flag| promised(flag).is_zero()) {
            return;
        }
        let packing = Packing::new(input_ports, output_ports);
        let ports = packing.ports();
        let last = rng.below(PACKET_BEATS) == 0;
        let mut data = Bits::random(ports.data_in, rng);
        data.set_slice(0, &Bits::concat(values_of(&packing.data_in, input_ports, inputs)));
        let user = Bits::concat(values_of(&packing.user_in, input_ports, inputs));
        self.sources.push(self.sent.len());
        self.pauses.push(0);
        self.sent.push(Beat { data, user, last });

        let erased = value_of(MASK, input_ports, inputs).is_some_and(|mask| !mask.is_zero());
        let corrected = corrected.map_or(erased, |flag| flag.value.get(0));
        let user = uncorrectable.map(|flag| flags(corrected, flag.value.get(0)));
        let parts = values_of(&packing.data_out, output_ports, outputs);
        let padding = ports.data_out - total_width(&packing.data_out);
        let data =
            Bits::concat(parts.iter().map(|part| &part.value).chain([&Bits::zeros(padding)]));
        let care = parts.into_iter().map(promised).chain([Bits::ones(padding)]).collect_vec();
        self.expected.push(Beat { data, user: user.unwrap_or_default(), last });
        self.care.push(Bits::concat(&care));
        let others = values_of(&packing.others, output_ports, outputs);
        self.others.push(others.into_iter().cloned().collect());
    }
}
