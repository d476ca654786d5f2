//! From a role to its module.

use crate::design::Design;
use crate::emit::{self, Module};
use crate::error::Result;
use crate::families::{Circuit, Role};
use crate::netlist::{Builder, Netlist};
use crate::passes::{self, Goal};

pub fn netlist(role: &Role, goal: &Goal) -> Result<Netlist> {
    let plain = goal.effort == 0 || role.candidates.is_empty();
    let circuits = if plain { std::slice::from_ref(&role.textbook) } else { &role.candidates };
    let build = |circuit: &Circuit| {
        Builder::build(goal.target.lut_inputs(), &role.inputs, &role.outputs, circuit)
    };
    let candidates: Vec<Netlist> = circuits.iter().map(build).collect();
    passes::compile(&candidates, goal)
        .map_err(|error| error.within(format!("role `{}`", role.name)))
}

pub fn module(design: &Design, role: &Role) -> Result<Module> {
    let goal = design.goal();
    Ok(emit::logic_module(design, role.name, &role.summary, &netlist(role, &goal)?, &goal))
}
