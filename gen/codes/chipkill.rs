//! Codes that correct one bad chip and detect two.
