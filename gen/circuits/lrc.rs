//! Circuits of the `lrc` family.
