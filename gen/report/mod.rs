//! Synthesis, and the figures that it gives.
