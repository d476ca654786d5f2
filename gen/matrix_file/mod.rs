//! Reads matrices as people save them.
