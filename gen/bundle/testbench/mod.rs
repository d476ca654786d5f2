//! A bundle's own testbenches, which need a simulator and nothing else.

/// `VhdlFrame`: the VHDL template at `$path`, filled from the `Frame` of the Verilog one.
macro_rules! vhdl_frame {
    ($path:tt) => {
        #[derive(Template)]
        #[template(path = $path, escape = "none")]
        struct VhdlFrame<'a> {
            prefix: &'a str,
            frame: &'a Frame<'a>,
        }

        impl<'a> std::ops::Deref for VhdlFrame<'a> {
            type Target = Frame<'a>;

            fn deref(&self) -> &Frame<'a> {
                self.frame
            }
        }
    };
}

mod logic;
mod ram;
mod stream;
mod vectors;

use std::collections::BTreeMap;

use askama::Template;
use rayon::prelude::*;

use self::vectors::END_MARK;
use super::datasheet::Tested;
use super::design::Design;
use super::spec::Language;
use crate::algebra::Rng;
use crate::contract::{Contract, Core};
use crate::hdl::text::render;
use crate::hdl::{verilog, vhdl};

/// Vectors are committed with the bundle, so they never vary.
const SEED: u64 = 1;

#[derive(Default)]
pub struct Testbenches {
    /// By their paths within the bundle.
    pub files: BTreeMap<String, String>,
    /// By the name of the module.
    pub tested: BTreeMap<String, Tested>,
}

/// The testbench of one module.
struct Bench {
    /// From `module` to `endmodule`.
    verilog: String,
    vhdl: String,
    vectors: String,
    tested: Tested,
}

#[derive(Template)]
#[template(path = "testbench/top.v", escape = "none")]
struct Top<'a> {
    name: &'a str,
    modules: Vec<&'a String>,
}

#[derive(Template)]
#[template(path = "testbench/run.sh", escape = "none")]
struct Runner<'a> {
    top: &'a Top<'a>,
    has_vhdl: bool,
}

#[derive(Template)]
#[template(path = "testbench/top.vhd", escape = "none")]
struct VhdlTop<'a> {
    top: &'a Top<'a>,
}

#[derive(Template)]
#[template(path = "testbench/package.vhd", escape = "none")]
struct VhdlPackage<'a> {
    top: &'a Top<'a>,
    end_mark: &'a str,
}

impl Testbenches {
    pub fn new(design: &Design) -> Self {
        let benches: Vec<_> =
            design.cores.par_iter().map(|core| bench(core, &design.name)).collect();
        let has_vhdl = design.options.emit.contains(&Language::Vhdl);
        let settings = design.settings();
        let Self { mut files, mut tested } = Self::default();
        let in_vhdl = |name: &str, summary: &str, text: &str| {
            has_vhdl
                .then(|| (format!("tb/{name}.vhd"), vhdl::framed(&settings, name, summary, text)))
        };
        let sources = |name: &str, summary: &str, verilog: &str, vhdl: &str| {
            let name = format!("{name}_tb");
            let file =
                (format!("tb/{name}.v"), verilog::framed(&settings, &name, summary, verilog));
            [file].into_iter().chain(in_vhdl(&name, summary, vhdl))
        };
        for (core, bench) in design.cores.iter().zip(benches) {
            let (name, Some(bench)) = (&core.interface.name, bench) else { continue };
            let summary = format!("Checks {name} against the vectors of tb/{name}.hex.");
            files.extend(sources(name, &summary, &bench.verilog, &bench.vhdl));
            files.insert(format!("tb/{name}.hex"), bench.vectors);
            tested.insert(name.clone(), bench.tested);
        }
        if !tested.is_empty() {
            let top = &Top { name: &design.name, modules: tested.keys().collect() };
            let summary = "Runs every testbench. Start the simulator in the bundle's folder.";
            files.extend(sources(&design.name, summary, &render(top), &render(&VhdlTop { top })));
            let package = render(&VhdlPackage { top, end_mark: END_MARK });
            let summary = "What the testbenches share.";
            files.extend(in_vhdl(&format!("{}_tb_pkg", design.name), summary, &package));
            files.insert("tb/run.sh".to_string(), render(&Runner { top, has_vhdl }));
        }
        Self { files, tested }
    }
}

fn bench(core: &Core, prefix: &str) -> Option<Bench> {
    let rng = &mut Rng::new(SEED);
    match &core.contract {
        Contract::Function(role) => Some(logic::bench(role, &core.interface, prefix, rng)),
        Contract::Memory(memory) => Some(ram::bench(memory, &core.interface, prefix, rng)),
        Contract::Stream(contract) => stream::bench(contract, &core.interface, prefix, rng),
    }
}
