//! Tells the user that a long optimisation is moving.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use crate::passes::search_progress;

const PERIOD: Duration = Duration::from_secs(3);

/// Runs `work`, with a line on standard error for each period that it takes.
pub fn while_optimising<T>(work: impl FnOnce() -> T) -> T {
    let (running, finished) = channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            while finished.recv_timeout(PERIOD) == Err(RecvTimeoutError::Timeout) {
                let (done, planned) = search_progress();
                eprintln!("optimising: {done} of {planned} searches so far are done");
            }
        });
        let _running = running;
        work()
    })
}
