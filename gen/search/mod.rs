//! The search for regenerating codes.
