//! Single-error-correcting, double-error-detecting codes.
