//! `eccsmith report`.

use crate::error::{Result, refuse};

#[derive(clap::Args)]
pub struct Args {}

pub fn run(_args: Args) -> Result<()> {
    refuse!("report is not built yet")
}
