//! Generates error- and erasure-coding hardware.

mod algebra;
mod analysis;
mod codes;
mod error;
mod matrix_file;
mod search;

pub use error::Error;
