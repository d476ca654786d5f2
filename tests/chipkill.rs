//! The `chipkill` family, from the command line.

use crate::common::Sandbox;
use crate::icarus::{evaluate, evaluate_one};
use itertools::Itertools;

#[test]
fn cores_for_both_chips_verify() {
    for arguments in [
        "67 --symbol 4 --scrub --inject --effort 1 --target lut4",
        "20 --symbol 8 --scrub --roles dec --effort 1",
        "1 --symbol 4 --roles dec --target generic",
    ] {
        Sandbox::new().generate_and_verify(&format!("chipkill --data-bits {arguments}"));
    }
}

#[test]
fn a_broken_gate_is_caught() {
    let sandbox = Sandbox::new();
    let report =
        sandbox.generate_and_verify("chipkill --data-bits 128 --symbol 4 --roles dec --effort 0");
    assert!(report.contains("540 correctable errors (all of them)"), "{report}");
    sandbox.assert_broken_gate_is_caught("chipkill_144_128_x4_dec");
}

#[test]
fn a_chip_is_adjacent_bits_also_when_the_last_is_narrow() {
    let sandbox = Sandbox::new();
    sandbox.run("eccsmith gen chipkill --data-bits 10 --symbol 4 --scrub --effort 1 -o out");
    let word = evaluate_one(&sandbox, "enc", &["10'h2a7"], &["code_o"]).remove(0);
    assert_eq!((&word[..1], &word[4..]), ("2", "a7"));

    let values =
        |&chip: &usize| (1..if chip == 5 { 4 } else { 16 }).map(move |value| value << (4 * chip));
    let chips = (1..=2).flat_map(|count| (0..6).combinations(count));
    let errors = chips.flat_map(|chips| {
        let all = chips.iter().map(values).multi_cartesian_product().collect_vec();
        all.into_iter().map(move |parts| (chips.clone(), parts.iter().sum::<u32>()))
    });
    let errors = errors.collect_vec();
    let cases = errors.iter().map(|(_, error)| vec![format!("22'h{word} ^ {error}")]).collect_vec();
    let shown = ["corrected_o", "uncorrectable_o", "place_o", "code_o", "data_o"];
    for ((chips, error), got) in errors.iter().zip_eq(evaluate(&sandbox, "dec", &cases, &shown)) {
        match chips[..] {
            [chip] => assert_eq!(got, ["1", "0", &chip.to_string(), &word, "2a7"], "{error:x}"),
            _ => assert_eq!(got[..3], ["0", "1", "0"], "{error:x}"),
        }
    }
}

#[test]
fn bad_input_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.assert_refused("chipkill --data-bits 64 --symbol 5", &["--symbol is 5", "4 or 8"]);
    sandbox.assert_refused("chipkill --data-bits 0 --symbol 4", &["--data-bits is 0"]);
    sandbox.assert_refused("chipkill --data-bits 2049 --symbol 8", &["limit of 2048"]);
}

#[test]
fn the_verilog_of_a_small_core() {
    let sandbox = Sandbox::new();
    sandbox.run("eccsmith gen chipkill --data-bits 8 --symbol 4 --effort 0 -o out");
    insta::assert_snapshot!(sandbox.run("cat out/rtl/*_{enc,dec}.v"));
}
