//! Inputs for modules, shared by `verify` and a bundle's own testbenches.

mod words;

pub use words::suites;
