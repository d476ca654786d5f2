//! Uniform i-spotty-byte codes.
