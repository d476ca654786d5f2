//! From a role to its module.

use crate::design::Design;
use crate::emit::{self, Kind, Module};
use crate::error::Result;
use crate::families::{Circuit, Role};
use crate::netlist::Netlist;
use crate::passes::{self, Goal};

pub fn netlist(role: &Role, goal: &Goal) -> Result<Netlist> {
    let plain = goal.effort == 0 || role.candidates.is_empty();
    let circuits = if plain { std::slice::from_ref(&role.textbook) } else { &role.candidates };
    let build = |circuit: &Circuit| goal.build(&role.inputs, &role.outputs, circuit);
    let candidates: Vec<Netlist> = circuits.iter().map(build).collect();
    passes::compile(&candidates, goal)
        .map_err(|error| error.within(format!("role `{}`", role.name)))
}

pub fn module(design: &Design, role: &Role) -> Result<Module> {
    let goal = design.goal();
    Ok(emit::logic_module(
        design,
        (role.name, &role.summary),
        Kind::Logic,
        &netlist(role, &goal)?,
        &goal,
    ))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::spec::Spec;

    #[test]
    fn netlists_of_small_cores() {
        let cores = [
            "xcode --n 3 --width 2 --roles enc,rec",
            "spotty --sector 2:1:3 --mu 1 --roles syn",
            "gf --field 8 --roles mul --stages 1",
            "lrc --field 4 --r 2 --tn 1 --tk 1 --roles enc",
            "msr --n 4 --k 2 --field 2 --roles enc,rep",
            "secded --data-bits 4 --roles enc,dec",
            "chipkill --data-bits 8 --symbol 4 --roles enc",
            "rs --k 2 --m 1 --roles enc",
            "matrix --inline linear --row 1110 --row 0111",
        ];
        for core in cores {
            let arguments = format!("{core} --target lut4 --effort 1");
            let design =
                Design::new(&Spec::from_arguments(arguments.split(' ').map(String::from)).unwrap())
                    .unwrap();
            let printed = |role: &Role| {
                format!("{}:\n{:?}", role.name, netlist(role, &design.goal()).unwrap())
            };
            insta::assert_snapshot!(design.family, design.roles().map(printed).collect::<String>());
        }
    }
}
