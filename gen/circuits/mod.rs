//! From codes to netlists: shared building blocks, and a module for each family.
//!
//! A circuit says what is computed, with wide XORs and ANDs. Sharing, trees, LUTs and registers
//! are left to the passes.

pub mod binary_field;
mod bit_heap;
pub mod block;
mod few_factors;
pub mod field;
pub mod integer;
pub mod linear;
pub mod logic;
mod prime_field;
pub mod solver;

pub mod binary;
mod binary_flags;
pub mod chipkill;
pub mod lrc;
pub mod msr;
pub mod spotty;
pub mod xcode;
