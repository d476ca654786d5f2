//! Runs Yosys and nextpnr on one module.

use std::path::{Path, PathBuf};
use std::process::Command;

use askama::Template;
use itertools::Itertools;
use rayon::prelude::*;
use serde::Serialize;
use serde_json::Value;

use super::Method;
use super::cells::{self, Cells};
use crate::emit::{Direction, Interface, Pin, render};
use crate::error::{Error, Result};
use crate::tools;

const SEEDS: [u32; 3] = [1, 2, 3];
const CLOCKS: [&str; 2] = ["clk_i", "aclk"];

#[derive(Debug, Serialize)]
pub struct Figures {
    #[serde(flatten)]
    pub cells: Cells,
    pub fits: bool,
    pub mhz: Option<f64>,
    pub gbit_per_s: Option<f64>,
    /// Why there is no clock rate.
    pub note: Option<String>,
}

/// The core between an input and an output register.
#[derive(Template)]
#[template(path = "timing_frame.v", escape = "none")]
struct TimingFrame<'a> {
    module: &'a str,
    connections: Vec<String>,
    inputs: usize,
    outputs: usize,
}

impl<'a> TimingFrame<'a> {
    fn of(interface: &'a Interface) -> Self {
        let (mut inputs, mut outputs) = (0, 0);
        let connection = |pin: &Pin| {
            let (vector, used) = match pin.direction {
                _ if CLOCKS.contains(&pin.name.as_str()) => return format!(".{}(clk)", pin.name),
                _ if pin.name == "en_i" => return ".en_i(1'b1)".to_string(),
                Direction::Input => ("inputs_q", &mut inputs),
                Direction::Output => ("outputs", &mut outputs),
            };
            *used += pin.width;
            format!(".{}({vector}[{}:{}])", pin.name, *used - 1, *used - pin.width)
        };
        let connections = interface.ports.iter().map(connection).collect();
        Self { module: &interface.name, connections, inputs, outputs }
    }
}

/// `payload` is the data bits that the module handles in a cycle.
pub fn measure(
    method: &Method,
    sources: &[PathBuf],
    interface: &Interface,
    payload: usize,
) -> Result<Figures> {
    let (flow, scratch) = (method.device.flow(), tools::scratch_folder()?);
    let (folder, top) = (scratch.path(), &interface.name);
    let frame = TimingFrame::of(interface);
    let mut script = format!(
        "read_verilog {}\n{} -top {top}\nsetattr -mod -unset keep_hierarchy\nflatten\nopt_clean\njson -o cells.json {top}\n",
        tools::copy_sources(sources, folder)?.join(" "),
        flow.synthesis,
    );
    if method.timing && flow.router.is_some() {
        tools::write_file(&folder.join("frame.v"), render(&frame))?;
        script +=
            &format!("read_verilog frame.v\n{} -top frame -json frame.json\n", flow.synthesis);
    }
    tools::write_file(&folder.join("flow.ys"), script)?;
    tools::run(Command::new(&method.yosys).args(["-q", "flow.ys"]).current_dir(folder))
        .map_err(|error| error.within(top))?;
    let cells = cells::count(&read_json(&folder.join("cells.json"))?["modules"][top]);

    let needs = [
        ("LUTs", cells.luts, flow.luts),
        ("flip-flops", cells.flip_flops, flow.flip_flops),
        ("block RAMs", cells.block_rams, flow.block_rams),
    ];
    let excess = needs.into_iter().find(|(_, needed, present)| needed > present);
    let rate = match (excess, flow.router) {
        (Some((what, needed, present)), _) => {
            Err(format!("does not fit the {}: {needed} {what} of {present}", flow.part))
        }
        (_, None) => Err(format!("a clock rate for the {} needs Vivado", flow.part)),
        _ if !method.timing => Err("no clock rate was asked for".to_string()),
        _ if cells.flip_flops + frame.inputs + frame.outputs > flow.flip_flops => {
            Err(too_large_to_time(flow.part))
        }
        (_, Some(router)) => clock_rate(router, folder, flow.part),
    };
    let mhz = rate.as_ref().ok().map(|mhz| (mhz * 10.0).round() / 10.0);
    let gbit_per_s = mhz.map(|mhz| (mhz * payload as f64 / 10.0).round() / 100.0);
    Ok(Figures { cells, fits: excess.is_none(), mhz, gbit_per_s, note: rate.err() })
}

fn too_large_to_time(part: &str) -> String {
    format!("no clock rate: with a register on every port it does not fit the {part}")
}

/// The median over the placement seeds, or why there is none.
fn clock_rate(router: &[&str], folder: &Path, part: &str) -> Result<f64, String> {
    let route = |seed: &u32| {
        let report = format!("timing{seed}.json");
        let mut command = Command::new(router[0]);
        command.args(&router[1..]).args([
            "-q",
            "--timing-allow-fail",
            "--json",
            "frame.json",
            "--report",
            &report,
        ]);
        tools::run(command.args(["--seed", &seed.to_string()]).current_dir(folder))?;
        let report = read_json(&folder.join(report))?;
        let clocks = report["fmax"].as_object().into_iter().flat_map(|clocks| clocks.values());
        let slowest = clocks.filter_map(|clock| clock["achieved"].as_f64()).min_by(f64::total_cmp);
        slowest
            .ok_or_else(|| Error::check(format!("{} found no path between registers", router[0])))
    };
    match SEEDS.par_iter().map(route).collect::<Result<Vec<f64>>>() {
        Ok(rates) => {
            Ok(rates.into_iter().sorted_by(f64::total_cmp).nth(SEEDS.len() / 2).unwrap_or_default())
        }
        Err(error)
            if ["Unable to place", "Failed to expand region"]
                .iter()
                .any(|text| error.to_string().contains(text)) =>
        {
            Err(too_large_to_time(part))
        }
        Err(error) => Err(format!("no clock rate: {error}")),
    }
}

fn read_json(path: &Path) -> Result<Value> {
    let bytes = std::fs::read(path).map_err(|cause| Error::io("read", path, cause))?;
    serde_json::from_slice(&bytes).map_err(|cause| Error::io("read", path, cause))
}
