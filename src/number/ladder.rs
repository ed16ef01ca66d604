//! Caches that threads share without waiting for each other's work.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use crate::error::Result;

/// Ever finer approximations, each a function of the one before. Keeping every rung makes the answer to a
/// request independent of earlier requests, and so of the timing of other threads.
pub(crate) struct Ladder<T>(Mutex<Vec<Arc<T>>>);

impl<T> Ladder<T> {
    pub fn new() -> Self {
        Self(Mutex::new(Vec::new()))
    }

    pub fn starting_at(first: T) -> Self {
        Self(Mutex::new(vec![Arc::new(first)]))
    }

    /// A rung that has been made.
    pub fn peek(&self, level: usize) -> Option<Arc<T>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).get(level).cloned()
    }

    /// `climb` makes a rung from the one below. It runs unlocked, so a cancelled thread never waits.
    pub fn rung(&self, level: usize, climb: impl Fn(Option<&T>) -> Result<T>) -> Result<Arc<T>> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        loop {
            let (height, top) = {
                let rungs = lock();
                if let Some(rung) = rungs.get(level) {
                    return Ok(Arc::clone(rung));
                }
                (rungs.len(), rungs.last().cloned())
            };
            let next = Arc::new(climb(top.as_deref())?);
            let mut rungs = lock();
            if rungs.len() == height {
                rungs.push(next);
            }
        }
    }
}

/// Threads that race may each run `make`; a failure leaves the cell empty.
pub(crate) fn get_or_try_init<T>(cell: &OnceLock<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    if let Some(value) = cell.get() {
        return Ok(value);
    }
    let value = make()?;
    Ok(cell.get_or_init(|| value))
}
