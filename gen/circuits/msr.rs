//! Circuits of the `msr` family.
