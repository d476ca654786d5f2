//! The true parameters of a linear code.
