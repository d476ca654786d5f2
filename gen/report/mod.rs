//! Synthesis, and the figures that it gives.

mod cells;
mod device;
mod synthesis;

use std::path::PathBuf;

use rayon::prelude::*;
use serde::Serialize;

pub use self::device::Device;
pub use self::synthesis::Figures;
use crate::bundle::{Bundle, Stored};
use crate::design::Design;
use crate::emit::{Interface, Kind};
use crate::error::Result;
use crate::spec::Spec;
use crate::tools;

pub struct Method {
    pub device: Device,
    pub yosys: String,
    /// Whether to place and route.
    pub timing: bool,
    /// Whether to measure the `--effort 0` form too.
    pub textbook: bool,
}

#[derive(Debug, Serialize)]
pub struct Row {
    pub module: String,
    pub role: String,
    #[serde(flatten)]
    pub figures: Figures,
    /// The same core at `--effort 0`.
    pub textbook: Option<Figures>,
}

/// Measures the Verilog on disk. `on_progress` is called after each synthesis.
pub fn report(bundle: &Stored, method: &Method, on_progress: impl Fn() + Sync) -> Result<Vec<Row>> {
    let mut spec = Spec::from_keys(&bundle.manifest.spec)?;
    (spec.options.effort, spec.options.max_levels) = (0, None);
    let folder = tools::scratch_folder()?;
    Bundle::build(&Design::new(&spec)?)?.write(folder.path())?;
    let (own, textbook) = (bundle.sources()?, Stored::open(folder.path())?.sources()?);

    let row = |interface: &Interface| {
        let measure = |sources: &[PathBuf]| {
            synthesis::measure(method, sources, interface, payload(&bundle.design, interface))
                .inspect(|_| on_progress())
        };
        let (figures, textbook) =
            rayon::join(|| measure(&own), || method.textbook.then(|| measure(&textbook)));
        Ok(Row {
            module: interface.name.clone(),
            role: interface.role.clone(),
            figures: figures?,
            textbook: textbook.transpose()?,
        })
    };
    bundle.manifest.modules.par_iter().map(row).collect()
}

/// The bits that a module handles in a cycle: the data of a codeword, or else its first input.
fn payload(design: &Design, interface: &Interface) -> usize {
    let takes_codewords = ["enc", "syn", "dec", "rec"].contains(&interface.role.as_str());
    match design.options.bus {
        Some(bus) if interface.kind == Kind::Block => bus,
        _ => design
            .role(if takes_codewords { "enc" } else { &interface.role })
            .map_or(0, |role| role.inputs[0].width()),
    }
}
