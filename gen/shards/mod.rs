//! Files split into shards, and put together again.
