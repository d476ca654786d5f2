//! Sequential-recovery locally repairable codes.
