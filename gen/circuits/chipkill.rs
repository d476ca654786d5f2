//! Circuits of the `chipkill` family.
