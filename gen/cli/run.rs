//! `eccsmith run`.

use crate::error::{Result, refuse};

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<()> {
    refuse!("run is not built yet")
}
