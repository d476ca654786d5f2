//! Generates error- and erasure-coding hardware.

mod algebra;
mod analysis;
mod bundle;
mod circuits;
mod cli;
mod codes;
mod design;
mod emit;
mod error;
mod families;
mod matrix_file;
mod modules;
mod netlist;
mod passes;
mod prove;
mod report;
mod search;
mod shards;
#[path = "../sim/mod.rs"]
mod sim;
mod spec;
mod stimulus;
mod tools;
mod verify;

pub use error::Error;

#[doc(hidden)]
pub use cli::main as run_command_line;
