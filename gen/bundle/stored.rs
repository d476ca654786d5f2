//! A bundle as it lies on disk, perhaps edited since it was written.

use std::path::{Path, PathBuf};

use super::{MANIFEST, Manifest};
use crate::design::Design;
use crate::error::{Error, Result};
use crate::spec::Spec;

pub struct Stored {
    pub directory: PathBuf,
    pub manifest: Manifest,
    /// Made anew from the manifest's spec, and with it the golden models.
    pub design: Design,
}

impl Stored {
    pub fn open(directory: &Path) -> Result<Self> {
        let manifest = Manifest::read(directory)?;
        let place = directory.join(MANIFEST);
        let design = Spec::from_keys(&manifest.spec).and_then(|spec| Design::new(&spec));
        let design = design.map_err(|error| error.within(place.display()))?;
        // Later releases may state more about a code, but never anything else.
        let code = Manifest::code_of(&design);
        let stated = manifest.code.as_object().into_iter().flatten();
        if let Some((key, _)) =
            stated.into_iter().find(|&(key, value)| code.get(key) != Some(value))
        {
            let message = format!("the code's {key:?} is not what the spec gives");
            return Err(Error::check(message).within(place.display()));
        }
        Ok(Self { directory: directory.to_path_buf(), manifest, design })
    }

    /// The Verilog files that the bundle's file list names, as absolute paths.
    pub fn sources(&self) -> Result<Vec<PathBuf>> {
        let missing = |path: &Path, cause| {
            Error::check(format!("the bundle's {} cannot be read: {cause}", path.display()))
        };
        let list = self.directory.join(format!("{}.f", self.design.name));
        let text = std::fs::read_to_string(&list).map_err(|cause| missing(&list, cause))?;
        let paths = text
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty())
            .map(|line| self.directory.join(line));
        paths.map(|path| path.canonicalize().map_err(|cause| missing(&path, cause))).collect()
    }
}
