//! `verify --prove`: what is proved of each family, and faults that only a proof finds.

use std::collections::BTreeMap;

use crate::common::Sandbox;
use serde_json::Value;

const KEY: &str = "64'h9e3779b97f4a7c15";

/// A bundle `out` whose modules are named `core_ROLE`.
fn generated(arguments: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.run(&format!("eccsmith gen {arguments} --name core --effort 1 -o out"));
    sandbox
}

/// By role.
#[track_caller]
fn proofs(sandbox: &Sandbox) -> BTreeMap<String, Value> {
    let report = sandbox.json("eccsmith verify out --prove --json");
    let proof = |entry: &Value| {
        let role = entry["module"].as_str()?.strip_prefix("core_")?;
        Some((role.to_string(), entry.get("proof")?.clone()))
    };
    report["modules"].as_array().unwrap().iter().filter_map(proof).collect()
}

#[track_caller]
fn assert_proved(proof: &Value, scope: &str, method: &str) {
    assert_eq!((&proof["status"], &proof["scope"]), (&"proved".into(), &scope.into()), "{proof}");
    assert_eq!(proof["all_inputs"], scope == "all inputs");
    assert!(proof["method"].as_str().unwrap().contains(method), "{proof}");
}

/// Wraps the module so that bit 0 of `port` is flipped wherever `condition` holds.
fn plant(sandbox: &Sandbox, role: &str, port: &str, condition: &str) {
    let manifest: Value = serde_json::from_str(&sandbox.read("out/manifest.json")).unwrap();
    let name = format!("core_{role}");
    let module =
        manifest["modules"].as_array().unwrap().iter().find(|m| m["name"] == name.as_str());
    let (mut pins, mut connections, mut fault) = (Vec::new(), Vec::new(), String::new());
    for pin in module.unwrap()["ports"].as_array().unwrap() {
        let [pin_name, direction] = ["name", "direction"].map(|key| pin[key].as_str().unwrap());
        let range = format!("[{}:0]", pin["width"].as_u64().unwrap() - 1);
        pins.push(format!("{direction} wire {range} {pin_name}"));
        connections
            .push(format!(".{pin_name}({})", if pin_name == port { "inner" } else { pin_name }));
        if pin_name == port {
            let (to, from) = if direction == "input" { ("inner", port) } else { (port, "inner") };
            fault = format!("wire {range} inner;\nassign {to} = {from} ^ ({condition});");
        }
    }
    let path = format!("out/rtl/{name}.v");
    let sound = sandbox.read(&path).replace(&format!("module {name} "), "module sound ");
    let (pins, connections) = (pins.join(", "), connections.join(", "));
    sandbox.write(
        &path,
        format!("{sound}module {name} ({pins});\n{fault}\nsound u ({connections});\nendmodule\n"),
    );
}

/// The tests pass, the proof fails, and its counterexample has each of `words`.
#[track_caller]
fn assert_only_the_proof_fails(sandbox: &Sandbox, words: &[&str]) {
    sandbox.run("eccsmith verify out");
    let report = sandbox.shell("eccsmith verify out --prove").with_status(1).stdout;
    let value = |label: &str| {
        report.lines().find_map(|line| line.trim().strip_prefix(label)).unwrap().trim()
    };
    assert_ne!(value("expected ").split(" in the bits").next(), Some(value("actual ")));
    for word in [&["FAILED", "disproved", "input "], words].concat() {
        assert!(report.contains(word), "no {word:?} in: {report}");
    }
}

#[test]
fn every_role_of_a_pipelined_x_code_is_proved() {
    let proofs = proofs(&generated("xcode --n 5 --width 9 --stages 2"));
    assert_proved(&proofs["enc"], "all inputs", "GF(2) propagation");
    assert_proved(&proofs["syn"], "all inputs", "GF(2) propagation");
    assert_proved(&proofs["upd"], "all inputs", "15 values of row_i and column_i");
    let erased = "every codeword with anything in its erased shards, under every mask";
    assert_proved(&proofs["rec"], erased, "32 values of erased_i");
    let damaged = "every codeword, clean or with any error within one shard";
    assert_proved(&proofs["dec"], damaged, "symbolic error");
}

#[test]
fn field_arithmetic_is_proved_by_its_form_or_by_exhaustion_or_not_at_all() {
    let binary = proofs(&generated("gf --field 2^12 --roles mul,inv --target lut4"));
    assert_proved(&binary["mul"], "all inputs", "bilinearity and 169 pairs");
    assert_proved(&binary["inv"], "all inputs", "exhaustion of 2^12");
    let report = generated("gf --field 2053 --roles add").run("eccsmith verify out --prove");
    assert!(
        report.contains("only tested: its 2^24 inputs") && !report.contains("proved"),
        "{report}"
    );
}

#[test]
fn decoders_are_proved_on_every_syndrome_or_else_on_every_correctable_error() {
    let secded = proofs(&generated("secded --data-bits 64 --invert --scrub --roles dec"));
    assert_proved(&secded["dec"], "all inputs", "each of 2^8 syndromes");
    let spotty =
        proofs(&generated("spotty --data-bits 32 --byte 8:2 --roles dec --target generic"));
    assert_proved(&spotty["dec"], "all inputs", "syndromes");
    // Five chips, each with 255 errors.
    let chipkill = proofs(&generated("chipkill --data-bits 16 --symbol 8 --roles dec"));
    let scope = "every codeword, clean or with any correctable error";
    assert_proved(&chipkill["dec"], scope, "each of 1275 errors");
}

#[test]
fn repair_is_proved_for_each_control_value() {
    let msr = proofs(&generated("msr --n 4 --k 2 --field 4 --lanes 5 --roles help,rep"));
    assert_proved(&msr["help"], "all inputs", "16 values of self_i and lost_i");
    assert_proved(&msr["rep"], "all inputs", "4 values of lost_i");
    let lrc = proofs(&generated("lrc --field 16 --r 4 --tn 3 --tk 2 --lanes 2 --roles rep"));
    assert_eq!(lrc["rep"]["status"], "proved");
}

#[test]
fn one_bad_input_in_2_to_the_64_is_found_in_a_pipelined_encoder() {
    let sandbox = generated("secded --data-bits 64 --roles enc --stages 1");
    plant(&sandbox, "enc", "data_i", &format!("data_i == {KEY}"));
    assert_only_the_proof_fails(&sandbox, &[&format!("input data_i = {KEY}")]);
    let report = sandbox.shell("eccsmith verify out --prove --json").with_status(1).stdout;
    let report: Value = serde_json::from_str(&report).unwrap();
    let entry = &report["modules"][0];
    assert_eq!([&report["passed"], &entry["passed"]], [false, false]);
    assert_eq!(entry["proof"]["status"], "disproved");
    assert!(entry["proof"]["counterexample"].as_str().unwrap().contains(KEY));
}

#[test]
fn one_bad_pair_is_found_in_a_multiplier() {
    let sandbox = generated("gf --field 2^16 --roles mul");
    plant(&sandbox, "mul", "y_o", "{a_i, b_i} == 32'h9e3779b9");
    assert_only_the_proof_fails(&sandbox, &["a_i = 16'h9e37", "b_i = 16'h79b9"]);
}

#[test]
fn one_bad_data_word_is_found_in_a_decoder() {
    let sandbox = generated("secded --data-bits 64 --roles dec");
    plant(&sandbox, "dec", "data_o", &format!("inner == {KEY} && corrected_o"));
    assert_only_the_proof_fails(&sandbox, &[&format!("expected data_o = {KEY}")]);
}

#[test]
fn one_bad_error_pattern_is_found_in_a_decoder_with_too_many_syndromes() {
    let sandbox = generated("xcode --n 3 --width 32 --roles dec");
    // With n = 3 a data cell and its two parities are equal, so this is an error in column 0.
    let error = "{code_i[31:0] ^ code_i[159:128], code_i[63:32] ^ code_i[223:192]}";
    plant(&sandbox, "dec", "data_o", &format!("{error} == {KEY}"));
    assert_only_the_proof_fails(&sandbox, &["expected data_o"]);
}

#[test]
fn one_bad_content_of_an_erased_shard_is_found_in_a_recoverer() {
    let sandbox = generated("xcode --n 5 --width 13 --roles rec");
    plant(&sandbox, "rec", "code_o", &format!("code_i[63:0] == {KEY} && erased_i == 5'h05"));
    assert_only_the_proof_fails(&sandbox, &["erased_i = 5'h05", &KEY[4..]]);
}

#[test]
fn an_xor_spelled_with_and_and_or_is_still_affine() {
    let sandbox = generated("gf --field 2^16 --roles add");
    let adder = "module core_add(input wire [15:0] a_i, b_i, output wire [15:0] y_o);\n\
        assign y_o = (a_i | b_i) & ~(a_i & b_i);\nendmodule\n";
    sandbox.write("out/rtl/core_add.v", adder);
    assert_proved(&proofs(&sandbox)["add"], "all inputs", "GF(2) propagation");
}

#[test]
fn what_simulates_well_but_is_no_plain_pipeline_is_not_called_proved() {
    let sandbox = generated("gf --field 2^32 --roles add --stages 1");
    let rare = format!("{{a_i, b_i}} == {KEY}");
    for (body, reason) in [
        (format!("if (en_i || {rare}) q <= a_i ^ b_i; assign y_o = q;"), "not a plain register"),
        (format!("if (en_i) q <= a_i ^ b_i; assign y_o = q ^ ({rare});"), "crosses 0 registers"),
        (format!("if (en_i) q <= {rare} ? 32'bx : a_i ^ b_i; assign y_o = q;"), "an x"),
    ] {
        let head = "module core_add(input wire clk_i, en_i, input wire [31:0] a_i, b_i, output wire [31:0] y_o);";
        sandbox.write(
            "out/rtl/core_add.v",
            format!("{head}\nreg [31:0] q;\nalways @(posedge clk_i) {body}\nendmodule\n"),
        );
        let proof = &proofs(&sandbox)["add"];
        assert_eq!(proof["status"], "tested", "{body}");
        assert!(proof["reason"].as_str().unwrap().contains(reason), "{proof}");
    }
}
