//! What Yosys makes of the cores, through `report`.

use crate::common::{Sandbox, figures_of};
use serde_json::Value;

const ICE40: (u64, &str) = (4, "ice40");
const XC7: (u64, &str) = (6, "xc7");

fn report(arguments: &str, (lut_inputs, device): (u64, &str)) -> Value {
    Sandbox::new().json(&format!(
        "eccsmith gen {arguments} --target lut{lut_inputs} -o out >&2; eccsmith report out --device {device} --no-timing --json"
    ))
}

fn count(figures: &Value, what: &str) -> u64 {
    figures[what].as_u64().unwrap()
}

#[track_caller]
fn assert_xcode_encoder_is_at_its_floor(device: (u64, &str)) {
    let (n, width): (u64, u64) = (11, 2);
    let report = report(&format!("xcode --n {n} --width {width} --roles enc"), device);
    assert_eq!(
        count(figures_of(&report, "enc"), "luts"),
        2 * n * width * (n - 3).div_ceil(device.0 - 1)
    );
}

#[track_caller]
fn assert_sharing_survives(device: (u64, &str)) {
    let report = report("spotty --sector 8:3:9 --mu 1 --roles syn", device);
    let syn = figures_of(&report, "syn");
    assert!(4 * count(syn, "luts") <= 3 * count(&syn["textbook"], "luts"), "{syn}");
}

#[test]
fn the_xcode_encoder_is_at_its_floor() {
    assert_xcode_encoder_is_at_its_floor(ICE40);
}

#[test]
fn sharing_survives_synthesis() {
    assert_sharing_survives(ICE40);
}

#[test]
fn sweep_the_floor_and_the_sharing_hold_in_six_input_luts() {
    assert_xcode_encoder_is_at_its_floor(XC7);
    assert_sharing_survives(XC7);
}

#[test]
fn the_smallest_recoverer_is_below_its_textbook_form() {
    let report = report("xcode --n 3 --roles rec", ICE40);
    let rec = figures_of(&report, "rec");
    assert!(count(rec, "luts") < count(&rec["textbook"], "luts"), "{rec}");
}

/// Yosys does best on small cores, where there is little to share.
#[test]
fn sweep_small_cores_are_no_larger_than_their_textbook_forms() {
    for (code, role, device) in [
        ("xcode --n 3 --width 2", "dec", ICE40),
        ("xcode --n 5 --width 3", "dec", ICE40),
        ("msr --n 4 --k 2 --field 16", "rep", ICE40),
        ("lrc --field 19 --r 2 --tn 3 --tk 2", "rep", ICE40),
        ("lrc --field 19 --r 2 --tn 3 --tk 2", "rep", XC7),
        ("rs --k 2 --m 1", "rec", XC7),
        ("rs --k 3 --m 1", "rec", XC7),
        ("rs --k 1 --m 4", "rec", ICE40),
        ("xcode --n 3 --width 4 --stream", "syn", ICE40),
        ("rs --k 2 --m 1 --block-bytes 64 --bus 16", "enc,rec", ICE40),
        ("rs --k 4 --m 2 --block-bytes 512 --bus 32", "enc", ICE40),
    ] {
        let report = report(&format!("{code} --roles {role}"), device);
        for core in report["modules"].as_array().unwrap() {
            assert!(count(core, "luts") <= count(&core["textbook"], "luts"), "{core}");
        }
    }
}

#[test]
fn synthesis_gives_the_figures_that_gen_states() {
    let sandbox = Sandbox::new();
    let stated = sandbox
        .run("eccsmith gen xcode --n 5 --width 2 --roles rec --target lut4 --stages 2 -o out");
    let report = sandbox.json("eccsmith report out --device ice40 --json --no-textbook");
    let rec = figures_of(&report, "rec");
    let measured =
        format!("{} LUTs, {} flip-flops, {} levels", rec["luts"], rec["flip_flops"], rec["levels"]);
    assert!(stated.contains(&measured), "{stated} against {measured}");
    let (mhz, rate) = (rec["mhz"].as_f64().unwrap(), rec["gbit_per_s"].as_f64().unwrap());
    assert!(rec["textbook"].is_null(), "{rec}");
    assert!(mhz > 0.0 && (rate - mhz * 30.0 / 1000.0).abs() < 0.01, "{rec}");
}

/// Any deeper logic in a design tempts Yosys to build one of our LUTs upon another.
#[test]
fn a_core_keeps_its_levels_beside_other_logic() {
    let sandbox = Sandbox::new();
    let stated =
        sandbox.run("eccsmith gen xcode --n 5 --width 1 --roles rec --target lut4 --name c -o out");
    sandbox.write(
        "top.v",
        "module top(input [29:0] x, output [26:0] y);
           c_rec core(.code_i(x[24:0]), .erased_i(x[29:25]), .code_o(y[24:0]), .uncorrectable_o(y[25]));
           assign y[26] = ^x;
         endmodule",
    );
    let log = sandbox.run(
        "yosys -p 'synth_ice40 -top top; setattr -mod -unset keep_hierarchy; flatten; ltp' top.v out/rtl/*.v",
    );
    let levels = stated.split_whitespace().rev().nth(1).unwrap();
    assert!(log.contains(&format!("path in top (length={levels})")), "{stated}");
}

#[test]
fn sweep_report_names_the_router_that_a_device_needs() {
    let sandbox = Sandbox::new();
    sandbox.run("eccsmith gen gf --field 4 --roles add -o out");
    assert!(sandbox.run("eccsmith report out --device xc7").contains("needs Vivado"));
    let table = sandbox.run(
        "mkdir bin; ln -s $(command -v eccsmith yosys yosys-abc berkeley-abc) bin; PATH=$PWD/bin eccsmith report out --device ecp5",
    );
    assert!(table.contains("nextpnr-ecp5 is needed for this and is not installed"), "{table}");
}

#[test]
fn report_says_what_it_cannot_measure() {
    let sandbox = Sandbox::new();
    sandbox.run("eccsmith gen gf --field 4 --roles add -o out");
    let message = sandbox.shell("mkdir bin; ln -s $(command -v eccsmith) bin; PATH=$PWD/bin eccsmith report out --device ice40")
        .with_status(2)
        .stderr;
    assert!(message.contains("apt-get install yosys"), "{message}");

    let table = sandbox.run(
        "eccsmith gen xcode --n 3 --roles enc --block-bytes 8192 --bus 8 --target lut4 -o out; eccsmith report out --device ice40 --no-timing",
    );
    assert!(
        table.contains("does not fit the iCE40 HX8K") && table.contains("block RAMs of 32"),
        "{table}"
    );
}
