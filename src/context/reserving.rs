//! Refusing a job before it allocates: GMP aborts when memory runs out.

use super::Context;
use super::limits::Limit;
use crate::error::{Error, Result};

impl Context {
    /// Changes a limit. A value above [`Limit::ceiling`] is lowered to it.
    pub fn set_limit(&mut self, limit: Limit, value: u64) {
        self.settings.limits[limit as usize] = value.min(limit.ceiling());
    }

    /// The current value of a limit.
    pub fn limit(&self, limit: Limit) -> u64 {
        self.settings.limits[limit as usize]
    }

    /// Fails if `needed` passes the limit. A double, so that estimates cannot overflow.
    #[inline]
    pub(crate) fn require(&self, limit: Limit, needed: f64) -> Result<()> {
        if needed <= self.limit(limit) as f64 { Ok(()) } else { self.refuse(limit, needed) }
    }

    #[cold]
    fn refuse(&self, limit: Limit, needed: f64) -> Result<()> {
        let needed = if needed < 1e18 { format!("{:.0}", needed.ceil()) } else { "more than 10^18".to_owned() };
        Err(Error::LimitExceeded(format!(
            "the {} limit is {}, and this needs {needed}",
            limit.name(),
            self.limit(limit)
        )))
    }

    /// Fails if `count` integers of `bits` bits would pass the memory limit.
    pub(crate) fn reserve_integers(&self, count: f64, bits: f64) -> Result<()> {
        const OVERHEAD_BYTES: f64 = 40.0;
        self.require(Limit::MemoryBytes, count * (bits / 8.0 + OVERHEAD_BYTES))
    }
}
