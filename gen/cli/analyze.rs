//! `eccsmith analyze`.

use crate::error::{Result, refuse};

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<()> {
    refuse!("analyze is not built yet")
}
