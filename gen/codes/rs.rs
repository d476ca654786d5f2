//! Reed-Solomon erasure codes.
