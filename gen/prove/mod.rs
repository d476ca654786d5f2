//! Proves the Verilog on disk for all inputs.
