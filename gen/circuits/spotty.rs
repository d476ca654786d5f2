//! Circuits of the `spotty` family.
