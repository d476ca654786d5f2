//! The `matrix` family.

use super::Blueprint;
use crate::error::{Result, refuse};

#[derive(Clone, Debug, clap::Args)]
pub struct Params {}

impl Params {
    pub fn blueprint(&self) -> Result<Blueprint> {
        refuse!("the matrix family is not built yet")
    }
}
