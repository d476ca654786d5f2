//! The run-time erasure solver, and the `rec` stream that it gives a code without one of its own.

use super::packing::{MASK, UNCORRECTABLE};
use crate::codes::linear::LinearCode;
use crate::design::Design;
use crate::netlist::Port;

pub fn erasure_code(design: &Design) -> Option<&LinearCode> {
    design.blueprint.erasures.and(design.blueprint.linear.as_ref())
}

/// The inputs and outputs of `rec`.
pub fn ports(design: &Design, code: &LinearCode) -> (Vec<Port>, Vec<Port>) {
    let lanes = design.role("enc").map_or(1, |encoder| encoder.inputs[0].lanes);
    let word = |name| Port::symbols(name, &code.field, code.length()).with_lanes(lanes);
    (
        vec![word("code_i"), Port::bits(MASK, code.shard_count())],
        vec![word("code_o"), Port::bits(UNCORRECTABLE, 1)],
    )
}
