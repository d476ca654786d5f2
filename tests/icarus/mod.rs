//! Tries the modules of the bundle `out` in Icarus, with no model of eccsmith's involved.

use itertools::Itertools;
use serde_json::Value;

use crate::common::Sandbox;

/// The named outputs of `role` in hex, for each case: a Verilog expression for each input.
pub fn evaluate(
    sandbox: &Sandbox,
    role: &str,
    cases: &[Vec<String>],
    shown: &[&str],
) -> Vec<Vec<String>> {
    let manifest: Value = serde_json::from_str(&sandbox.read("out/manifest.json")).unwrap();
    let name = format!("{}_{role}", manifest["spec"]["name"].as_str().unwrap());
    let module =
        manifest["modules"].as_array().unwrap().iter().find(|m| m["name"] == name).unwrap();
    let ports = module["ports"].as_array().unwrap().iter();
    let ports = ports.map(|port| (port["name"].as_str().unwrap(), &port["width"])).collect_vec();
    let mut bench = "module bench;\n".to_string();
    for (port, width) in &ports {
        bench += &format!(
            "{} [{width}-1:0] {port};\n",
            if port.ends_with("_i") { "reg" } else { "wire" }
        );
    }
    let connections = ports.iter().map(|(port, _)| format!(".{port}({port})")).join(", ");
    bench += &format!("{name} core ({connections});\ninitial begin\n");
    for case in cases {
        for ((port, _), value) in ports.iter().filter(|(port, _)| port.ends_with("_i")).zip_eq(case)
        {
            bench += &format!("{port} = {value};\n");
        }
        bench +=
            &format!("#1 $display(\"{}\", {});\n", "%h ".repeat(shown.len()), shown.join(", "));
    }
    sandbox.write("bench.v", bench + "end\nendmodule\n");
    let printed = sandbox.run("iverilog -s bench -o bench bench.v out/rtl/*.v && vvp -n bench");
    printed.lines().map(|line| line.split_whitespace().map(str::to_string).collect()).collect()
}

/// The same for one case.
pub fn evaluate_one(sandbox: &Sandbox, role: &str, inputs: &[&str], shown: &[&str]) -> Vec<String> {
    let case = inputs.iter().map(ToString::to_string).collect();
    evaluate(sandbox, role, &[case], shown).remove(0)
}
