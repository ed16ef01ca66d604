//! The quantities that a context bounds.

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
