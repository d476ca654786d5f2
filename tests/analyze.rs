//! `eccsmith analyze`, from the command line.

use crate::common::Sandbox;
use serde_json::{Value, json};

fn analyze(sandbox: &Sandbox, arguments: &str) -> Value {
    sandbox.json(&format!("eccsmith analyze {arguments} --json"))
}

#[test]
fn every_family_has_its_length_dimension_and_distance_in_its_own_unit() {
    let sandbox = Sandbox::new();
    for (arguments, unit, [length, dimension, distance]) in [
        ("xcode --n 5", "column", [5, 3, 3]),
        ("xcode --n 61", "column", [61, 59, 3]),
        ("msr --n 5 --k 3 --field 3", "node", [5, 3, 3]),
        ("rs --k 200 --m 56", "shard", [256, 200, 57]),
        ("rs --k 21 --m 4 --matrix vandermonde", "shard", [25, 21, 5]),
        ("chipkill --data-bits 128 --symbol 4", "chip", [36, 32, 4]),
        ("secded --data-bits 32", "bit", [39, 32, 4]),
        ("spotty --sector 7:1:1", "bit", [7, 3, 4]),
        ("lrc --field 16 --r 2 --tn 4 --tk 2", "symbol", [16, 4, 9]),
    ] {
        let found = analyze(&sandbox, arguments);
        let stated = ["unit", "length", "dimension", "distance"].map(|key| &found[key]);
        assert_eq!(json!(stated), json!([unit, length, dimension, distance]), "{arguments}");
        assert_eq!(found["witness_positions"].as_array().unwrap().len(), distance);
        assert_eq!(found["weight_hierarchy"].as_array().unwrap().len(), dimension);
    }
}

#[test]
fn costs_are_those_that_the_papers_promise() {
    let sandbox = Sandbox::new();
    assert_eq!(
        analyze(&sandbox, "xcode --n 7")["update_cost"],
        json!({"min": 2, "max": 2, "mean": 2.0})
    );
    assert_eq!(analyze(&sandbox, "msr --n 5 --k 3 --field 3")["repair_traffic"], 4);
    assert_eq!(analyze(&sandbox, "rs --k 10 --m 4")["repair_traffic"], 10);
    let lrc = analyze(&sandbox, "lrc --field 256 --r 2 --tn 5 --tk 4 --construction additive");
    let stated = ["locality", "distance", "recursive_bound", "explicit_bound"].map(|key| &lrc[key]);
    assert_eq!(stated, [2, 7, 7, 7]);
    assert_eq!(lrc["repair_plans"].as_array().unwrap().len(), 6);
}

#[test]
fn a_matrix_is_read_as_checks_or_as_a_generator() {
    let sandbox = Sandbox::new();
    sandbox.write("h.txt", "1 0 1 0 1 0 1\n0 1 1 0 0 1 1\n0 0 0 1 1 1 1\n");
    let hamming = analyze(&sandbox, "matrix --parity-check h.txt");
    assert_eq!(hamming["weight_hierarchy"], json!([3, 5, 6, 7]));
    assert_eq!(hamming["gaps"], json!([1, 2, 4]));
    let places = hamming["witness_positions"].as_array().unwrap();
    assert_eq!(places.iter().fold(0, |sum, at| sum ^ (at.as_u64().unwrap() + 1)), 0);
    let simplex = analyze(&sandbox, "matrix --generator h.txt");
    assert_eq!(simplex["weight_hierarchy"], json!([4, 6, 7]));
    assert_eq!(simplex["difference_sequence"], json!([1, 2, 4]));
}

#[test]
fn a_bound_is_never_given_as_the_value() {
    let found = analyze(&Sandbox::new(), "secded --data-bits 2048");
    assert_eq!(found["distance"], 4);
    for key in ["weight_hierarchy", "gaps", "difference_sequence", "chain_condition"] {
        assert_eq!(found.get(key), Some(&Value::Null), "{key}");
    }
    assert_eq!(found["weight_hierarchy_bounds"][0], json!({"at_least": 4, "at_most": 4}));
    assert_eq!(found.get("distance_bounds"), None);
}

#[test]
fn the_table_of_example_1() {
    insta::assert_snapshot!(
        Sandbox::new().run("eccsmith analyze lrc --field 13 --r 2 --tn 4 --tk 3")
    );
}

#[test]
fn what_is_no_code_is_refused() {
    let sandbox = Sandbox::new();
    sandbox.write("map.txt", "1 1\n0 1\n");
    for arguments in ["gf --field 16", "matrix --linear map.txt"] {
        let outcome = sandbox.shell(&format!("eccsmith analyze {arguments}")).with_status(2);
        assert!(outcome.stderr.contains("not a code"), "{}", outcome.stderr);
    }
}
