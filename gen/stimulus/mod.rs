//! Inputs for modules, shared by `verify` and a bundle's own testbenches.

mod erasures;
mod traffic;
mod words;

pub use traffic::{Traffic, traffic};
pub use words::suites;
