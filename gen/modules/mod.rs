//! Every Verilog module of a design.

pub mod block;
pub mod logic;
pub mod packing;
pub mod solver;

use rayon::prelude::*;

use crate::design::Design;
use crate::emit::Module;
use crate::error::Result;

pub fn all(design: &Design) -> Result<Vec<Module>> {
    let roles: Vec<_> = design.roles().collect();
    let built: Vec<_> = roles.par_iter().map(|role| logic::module(design, role)).collect();
    built.into_iter().collect()
}
