//! Limits that refuse a job before it allocates: GMP aborts when memory runs out.

use super::Context;
use crate::error::{Error, Result};

/// A quantity that a context bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// Bytes of text given to the parser.
    InputBytes,
    /// Total degree of a polynomial that the caller builds.
    Degree,
    /// Bits of a coefficient that the caller builds, and of a requested precision.
    CoefficientBits,
    /// Variables of a polynomial.
    Variables,
    /// Depth of parentheses in text.
    Nesting,
    /// Estimated bytes that one step of a call holds at once.
    MemoryBytes,
}

impl Limit {
    /// Every limit.
    pub const ALL: [Self; 6] =
        [Self::InputBytes, Self::Degree, Self::CoefficientBits, Self::Variables, Self::Nesting, Self::MemoryBytes];

    /// The value in a new context.
    pub fn default_value(self) -> u64 {
        match self {
            Self::InputBytes => 1 << 26,
            Self::Degree => 100_000,
            Self::CoefficientBits => 1 << 22,
            Self::Variables => 32,
            Self::Nesting => 1000,
            Self::MemoryBytes => 1 << 31,
        }
    }

    /// The largest value that the number formats leave room for.
    pub fn ceiling(self) -> u64 {
        match self {
            Self::Degree | Self::CoefficientBits => 1 << 30,
            Self::Variables => 1 << 16,
            Self::InputBytes | Self::Nesting | Self::MemoryBytes => u64::MAX,
        }
    }

    /// The name used in messages and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::InputBytes => "input-bytes",
            Self::Degree => "degree",
            Self::CoefficientBits => "coefficient-bits",
            Self::Variables => "variables",
            Self::Nesting => "nesting",
            Self::MemoryBytes => "memory-bytes",
        }
    }
}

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
    pub(crate) fn require(&self, limit: Limit, needed: f64) -> Result<()> {
        let allowed = self.limit(limit);
        if needed <= allowed as f64 {
            return Ok(());
        }
        let needed = if needed < 1e18 { format!("{:.0}", needed.ceil()) } else { "more than 10^18".to_owned() };
        Err(Error::LimitExceeded(format!("the {} limit is {allowed}, and this needs {needed}", limit.name())))
    }

    /// Fails if `count` integers of `bits` bits would pass the memory limit.
    pub(crate) fn reserve_integers(&self, count: f64, bits: f64) -> Result<()> {
        const OVERHEAD_BYTES: f64 = 40.0;
        self.require(Limit::MemoryBytes, count * (bits / 8.0 + OVERHEAD_BYTES))
    }
}
