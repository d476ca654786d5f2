//! X-code.
