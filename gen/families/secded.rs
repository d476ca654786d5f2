//! The `secded` family.

use super::Blueprint;
use crate::error::{Result, refuse};

#[derive(Clone, Debug, clap::Args)]
pub struct Params {}

impl Params {
    pub fn blueprint(&self) -> Result<Blueprint> {
        refuse!("the secded family is not built yet")
    }
}
