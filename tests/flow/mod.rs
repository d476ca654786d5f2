//! What the tests of a bundle's other files share.

use std::collections::HashMap;
use std::fs;

use crate::common::Sandbox;

/// A small core of every family, with lanes, prime fields, inverted check bits and pipelines.
pub const CORES: [&str; 12] = [
    "xcode --n 5 --width 3",
    "xcode --n 3 --width 2 --stages 2 --target lut4",
    "spotty --sector 4:2:3 --sector 2:1:2 --target generic",
    "secded --data-bits 32 --invert --scrub --inject",
    "chipkill --data-bits 16 --symbol 4 --stages 1",
    "rs --k 3 --m 2 --lanes 3",
    "lrc --field 5 --r 3 --tn 1 --tk 1 --lanes 2",
    "msr --n 4 --k 2 --field 3 --lanes 2",
    "matrix --inline parity-check --row 0x1b --row 0x2d --row 0x4e --invert 0x50",
    "matrix --inline linear --row 0x1b --row 0x2 --row 0x0",
    "gf --field 2^5 --constant 7 --stages 3",
    "gf --field 7",
];

impl Sandbox {
    /// Writes the bundle `name` into the folder `name`, and returns its modules.
    #[track_caller]
    pub fn generate(&self, name: &str, flags: &str) -> Vec<serde_json::Value> {
        self.run(&format!("eccsmith gen {flags} --effort 1 --name {name} -o {name}"));
        self.json(&format!("cat {name}/manifest.json"))["modules"].as_array().unwrap().clone()
    }

    /// The vectors that a role's Verilog is tested with: for each, the digits by the port.
    pub fn vectors(&self, name: &str, role: &str) -> Vec<HashMap<String, String>> {
        let text = self.read(&format!("{name}/tb/{name}_{role}.hex"));
        let ports = text.lines().nth(1).unwrap().split_once(": ").unwrap().1.split(' ');
        let lines = text.lines().skip(2).take_while(|line| !line.starts_with("//"));
        let vector = |line: &str| {
            ports.clone().map(String::from).zip(line.split(' ').map(String::from)).collect()
        };
        let vectors: Vec<_> = lines.map(vector).collect();
        assert!(vectors.len() >= 4, "{text}");
        vectors
    }

    /// Compiles `main.rs` to `main`, against a library that Cargo has built for these tests.
    #[track_caller]
    pub fn compile_rust(&self, library: &str) {
        let built = std::env::current_exe().unwrap().with_file_name("");
        let files = fs::read_dir(&built).unwrap().map(Result::unwrap).filter(|file| {
            let name = file.file_name().into_string().unwrap();
            name.starts_with(&format!("lib{library}-")) && name.ends_with(".rlib")
        });
        let newest = files.max_by_key(|file| file.metadata().unwrap().modified().unwrap()).unwrap();
        self.run(&format!(
            "'{}' --edition 2024 -D warnings -L '{}' --extern {library}='{}' main.rs",
            std::path::Path::new(env!("CARGO")).with_file_name("rustc").display(),
            built.display(),
            newest.path().display()
        ));
    }
}
