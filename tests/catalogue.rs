//! The committed bundles of `rtl-out/`.

pub mod common;

use common::Sandbox;

const CATALOGUE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/rtl-out");

#[test]
fn it_is_what_the_spec_file_gives_today() {
    Sandbox::new().run(&format!("eccsmith build '{CATALOGUE}/eccsmith.toml' --check"));
}

/// Replaces each module of a copy of `bundle` by its iCE40 netlist, with Yosys's own models of
/// the cells, and verifies that. Its testbenches run in Icarus first.
fn check(bundle: &str) {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("cp -r '{CATALOGUE}/{bundle}' out; sh out/tb/run.sh icarus"));
    let manifest: serde_json::Value =
        serde_json::from_str(&sandbox.read("out/manifest.json")).unwrap();
    let mut script = "read_verilog rtl/*.v; setattr -mod -set top 0".to_string();
    let modules: Vec<&str> = manifest["modules"]
        .as_array()
        .unwrap()
        .iter()
        .map(|module| module["name"].as_str().unwrap())
        .collect();
    let instances: String = modules
        .iter()
        .map(|name| format!("(* keep, keep_hierarchy *) {name} u_{name} ();\n"))
        .collect();
    sandbox.write("out/all.v", format!("module all;\n{instances}endmodule\n"));
    script += "; read_verilog all.v; synth_ice40 -top all; delete all; splitnets; write_verilog -noattr netlist.v";
    sandbox.run(&format!(
        "cd out; yosys -q -p '{script}'; grep -q SB_LUT4 netlist.v
         {{ echo '`define NO_ICE40_DEFAULT_ASSIGNMENTS'; echo '`undef VERILATOR'; yosys -q -p 'write_file /dev/stdout +/ice40/cells_sim.v'; cat netlist.v; }} > synthesised.v
         echo synthesised.v > $(ls *.f); rm -r rtl; eccsmith verify ."
    ));
}

macro_rules! synthesised_netlists_match_the_model {
    ($($bundle:ident)*) => {$(
        #[test]
        fn $bundle() {
            check(stringify!($bundle));
        }
    )*};
}

synthesised_netlists_match_the_model!(xcode spotty gf lrc msr secded chipkill rs matrix);
