//! Circuits of the `secded` family.
