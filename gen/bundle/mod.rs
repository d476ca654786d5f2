//! A bundle: every file of a design, in memory and on disk.

mod compare;
mod manifest;
mod stored;
mod write;

use std::collections::BTreeMap;

pub use compare::Difference;
pub use manifest::{MANIFEST, Manifest};
pub use stored::Stored;

use crate::design::Design;
use crate::emit::{self, Module};
use crate::error::Result;

pub struct Bundle {
    pub modules: Vec<Module>,
    /// The text of each file, by its path within the bundle.
    pub files: BTreeMap<String, String>,
}

impl Bundle {
    pub fn build(design: &Design) -> Result<Self> {
        let modules = crate::modules::all(design)?;

        let own =
            modules.iter().map(|module| (module.interface.name.clone(), module.verilog.clone()));
        let sources = emit::helpers(design, &modules).into_iter().chain(own);
        let sources: Vec<_> = sources.map(|(name, text)| (format!("rtl/{name}.v"), text)).collect();
        let list = sources.iter().map(|(path, _)| format!("{path}\n")).collect();

        let mut files = BTreeMap::from_iter(sources);
        files.insert(format!("{}.f", design.name), list);
        files.insert("README.md".to_string(), emit::datasheet::datasheet(design, &modules));
        files.insert(MANIFEST.to_string(), Manifest::new(design, &modules, &files).to_text());
        Ok(Self { modules, files })
    }
}
