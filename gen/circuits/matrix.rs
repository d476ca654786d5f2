//! Circuits of the `matrix` family.
