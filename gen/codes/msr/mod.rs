//! Minimum-storage regenerating codes.
