//! Measures the cores through the command line and rewrites the figures of the docs.
//!
//! Arguments choose among the tables; without any, all are measured. Any other argument is a word
//! that chooses among the rows of the tables in `BY_ROW`. It fails if a target is missed.

mod chart;
mod contests;
mod cores;
mod tables;
mod targets;

use std::fs;
use std::path::Path;
use std::process::{Command, ExitCode};

use serde_json::Value;

use crate::cores::{GATE_COUNTS, TIMED};
use crate::tables::{header, publish, standing_rows};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const PROGRAM: &str = env!("CARGO_BIN_EXE_eccsmith");
const DEVICES: [(&str, &str); 2] = [("lut4", "ice40"), ("lut6", "xc7")];

type Measurement = fn(&mut Bench);
/// Each with the names of the tables that it writes.
const MEASUREMENTS: [(&[&str], Measurement); 6] = [
    (&["peers", "baselines", "current-yosys"], contests::measure),
    (&["targets"], targets::on_ice40),
    (&["ecp5"], targets::on_ecp5),
    (&["typical"], typical),
    (&["gates"], gates),
    (&["generator"], |bench| publish("generator", &generator(bench))),
];
const BY_ROW: [&str; 4] = ["targets", "ecp5", "typical", "gates"];

struct Bench {
    folder: tempfile::TempDir,
    /// A row is measured if its label holds one of these, or if there are none.
    words: Vec<String>,
    measured_rows: usize,
    misses: Vec<String>,
}

impl Bench {
    /// Standard output of a line of shell, in which `$E` is the program.
    fn run(&self, line: &str) -> String {
        eprintln!("{line}");
        let mut shell = Command::new("sh");
        shell.args(["-ec", line]).env("E", PROGRAM).current_dir(&self.folder);
        let output = shell.output().unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    }

    /// The figures of each module, on each device.
    fn report(&self, arguments: &str, flags: &str) -> [Vec<Value>; 2] {
        DEVICES.map(|device| self.report_on(device, arguments, flags))
    }

    fn report_on(
        &self,
        (target, device): (&str, &str),
        arguments: &str,
        flags: &str,
    ) -> Vec<Value> {
        let report = self.run(&format!(
            "\"$E\" gen {arguments} --target {target} -o out >&2; \"$E\" report out --device {device} --json {flags}"
        ));
        serde_json::from_str::<Value>(&report).unwrap()["modules"].as_array().unwrap().clone()
    }

    /// Rewrites the rows of the chosen `cores`, and keeps those of the others. `measure` gives a
    /// core's rows without their first cell.
    fn table<T>(
        &mut self,
        (name, titles): (&str, &str),
        cores: impl IntoIterator<Item = (String, T)>,
        measure: impl Fn(&mut Self, T) -> Vec<String>,
    ) {
        let mut rows = header(titles);
        for (label, core) in cores {
            if self.words.is_empty() || self.words.iter().any(|word| label.contains(word)) {
                self.measured_rows += 1;
                let labels = [label].into_iter().chain(std::iter::repeat(String::new()));
                rows.extend(
                    labels.zip(measure(self, core)).map(|(label, row)| format!("{label} | {row}")),
                );
            } else {
                rows.extend(standing_rows(name, &label));
            }
        }
        publish(name, &rows);
    }

    fn expect(&mut self, holds: bool, what: String) {
        self.misses.extend((!holds).then_some(what));
    }
}

fn number(figures: &Value, key: &str) -> u64 {
    figures[key].as_u64().unwrap()
}

fn size(figures: &Value) -> String {
    format!("{} ({})", figures["luts"], figures["levels"])
}

fn rate(figures: &Value, key: &str, digits: usize) -> String {
    figures[key].as_f64().map_or(String::new(), |rate| format!("{rate:.digits$}"))
}

/// The arguments of the cores that each family names.
fn typical_cores(bench: &Bench) -> Vec<String> {
    let families: Vec<Value> = serde_json::from_str(&bench.run("\"$E\" families --json")).unwrap();
    let mut cores = Vec::new();
    for family in families {
        let (name, rows) =
            (family["name"].as_str().unwrap(), family["benchmarks"].as_array().unwrap());
        cores.extend(rows.iter().map(|flags| format!("{name} {}", flags.as_str().unwrap())));
    }
    cores
}

fn typical(bench: &mut Bench) {
    let titles =
        "core | role | LUT4 | effort 0 | LUT6 | effort 0 | flip-flops | MHz | effort 0 | Gbit/s";
    let cores =
        typical_cores(bench).into_iter().map(|arguments| (format!("`{arguments}`"), arguments));
    bench.table(("typical", titles), cores, |bench, arguments| {
        let mut rows = Vec::new();
        let [lut4, lut6] = bench.report(&arguments, "");
        for (four, six) in lut4.iter().zip(&lut6) {
            let role = four["role"].as_str().unwrap();
            let must_shrink = ["spotty", "lrc"].iter().any(|family| arguments.starts_with(family))
                && ["enc", "syn"].contains(&role);
            for figures in [four, six] {
                let most =
                    number(&figures["textbook"], "luts") * if must_shrink { 3 } else { 4 } / 4;
                bench.expect(
                    number(figures, "luts") <= most,
                    format!("{arguments}, {role}: {} LUTs, not {most}", figures["luts"]),
                );
                let most = number(&figures["textbook"], "levels");
                bench.expect(
                    number(figures, "levels") <= most,
                    format!("{arguments}, {role}: {} levels, not {most}", figures["levels"]),
                );
            }
            let sizes = [four, &four["textbook"], six, &six["textbook"]].map(size).join(" | ");
            let rates = [
                rate(four, "mhz", 0),
                rate(&four["textbook"], "mhz", 0),
                rate(four, "gbit_per_s", 1),
            ]
            .join(" | ");
            rows.push(format!("{role} | {sizes} | {} | {rates}", four["flip_flops"]));
        }
        rows
    });
}

fn gates(bench: &mut Bench) {
    let cores = GATE_COUNTS.map(|core| (core.0.to_string(), core));
    bench.table(
        ("gates", "core | gates | NIST's best"),
        cores,
        |bench, (label, arguments, most, best)| {
            let summary = bench.run(&format!(
                "\"$E\" gen {arguments} --target generic --effort 3 -o out; \"$E\" verify out >&2"
            ));
            let figures: Vec<u64> =
                summary.lines().last().unwrap().split(' ').flat_map(str::parse).collect();
            bench.expect(figures[0] <= most, format!("{label}: {} gates", figures[0]));
            vec![format!("{} ({}) | {best}", figures[0], figures[2])]
        },
    );
}

fn generator(bench: &mut Bench) -> Vec<String> {
    assert!(!PROGRAM.contains("/debug/"), "the generator is timed only by `cargo bench`");
    let mut rows = header("command | seconds | MB");
    let mut time = |bench: &mut Bench, label: String, arguments: &str, most: f64| {
        let usage =
            bench.run(&format!("env time -o usage -f '%e %M' \"$E\" {arguments} >&2; cat usage"));
        let figures: Vec<f64> = usage.split_whitespace().flat_map(str::parse).collect();
        bench.expect(figures[0] < most && figures[1] < 1e6, format!("{label}: {usage}"));
        rows.push(format!("{label} | {:.2} | {:.0}", figures[0], figures[1] / 1024.0));
    };
    for (arguments, most) in TIMED {
        time(bench, format!("`gen {arguments}`"), &format!("gen {arguments} -o out"), most);
    }
    let catalogue = fs::read_to_string(Path::new(ROOT).join("rtl-out/eccsmith.toml")).unwrap();
    fs::copy(Path::new(ROOT).join("rtl-out/hamming.txt"), bench.folder.path().join("hamming.txt"))
        .unwrap();
    for core in catalogue.split("[[core]]").skip(1) {
        fs::write(
            bench.folder.path().join("eccsmith.toml"),
            format!("format-version = 1\n[[core]]{core}"),
        )
        .unwrap();
        let folder = core.split("output = ").nth(1).and_then(|rest| rest.split('"').nth(1));
        time(bench, format!("`build` of the catalogue's {}", folder.unwrap()), "build", 1.0);
    }
    bench.run("\"$E\" verify spotty");
    time(bench, "`verify` of the catalogue's spotty".to_string(), "verify spotty", 5.0);
    time(
        bench,
        "`search msr --n 5 --k 3 --field 5 --exhaustive`".to_string(),
        "search msr --n 5 --k 3 --field 5 --exhaustive",
        10.0,
    );
    rows
}

fn main() -> ExitCode {
    let arguments = std::env::args().skip(1).filter(|argument| !argument.starts_with('-'));
    let is_table =
        |word: &String| MEASUREMENTS.iter().any(|(names, _)| names.contains(&word.as_str()));
    let (mut chosen, words): (Vec<String>, Vec<String>) = arguments.partition(is_table);
    if chosen.is_empty() && !words.is_empty() {
        chosen = BY_ROW.map(String::from).to_vec();
    }
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in cores::input_files() {
        fs::write(folder.path().join(name), text).unwrap();
    }
    let mut bench = Bench { folder, words, measured_rows: 0, misses: Vec::new() };
    for (names, measure) in MEASUREMENTS {
        if chosen.is_empty() || chosen.iter().any(|name| names.contains(&name.as_str())) {
            measure(&mut bench);
        }
    }
    if !bench.words.is_empty() && bench.measured_rows == 0 {
        eprintln!("error: no table and no row of the chosen tables matches {:?}", bench.words);
        return ExitCode::from(2);
    }
    bench.misses.iter().for_each(|miss| println!("missed: {miss}"));
    ExitCode::from(u8::from(!bench.misses.is_empty()))
}
