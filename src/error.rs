//! The ways a call can fail.

use std::fmt;

/// The result of a fallible call.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call gave no answer. Every value stays usable after any of these.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An argument breaks the function's stated precondition.
    #[error("{0}")]
    InvalidArgument(String),
    /// Text that is not a polynomial, a number or a system.
    #[error("{0}")]
    Parse(Box<ParseError>),
    /// The system has infinitely many complex solutions.
    #[error("the system has infinitely many complex solutions; solve_real needs only finitely many real ones")]
    InfiniteSolutions,
    /// Infinitely many real solutions lie in the region given to [`solve_real`](crate::System::solve_real).
    #[error("the system has infinitely many real solutions in the region")]
    InfiniteRealSolutions,
    /// The caller's linear form does not separate the solutions, or is constant along a common asymptote of the curves.
    #[error("{0}")]
    NotSeparating(String),
    /// The work would pass a [`Limit`](crate::Limit), which the message names.
    #[error("{0}")]
    LimitExceeded(String),
    /// A [`Canceller`](crate::Canceller) or the progress callback stopped the call.
    #[error("the call was cancelled")]
    Cancelled,
    /// The context's time limit stopped the call.
    #[error("the time limit was reached")]
    TimedOut,
    /// A fault in birur.
    #[error("internal error: {0}")]
    Internal(String),
}

impl Error {
    pub(crate) fn invalid(message: impl Into<String>) -> Self {
        Self::InvalidArgument(message.into())
    }

    pub(crate) fn internal(message: impl Into<String>) -> Self {
        Self::Internal(message.into())
    }
}

/// Where and why text was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseError {
    /// The line, counted from 1.
    pub line: usize,
    /// The column in characters, counted from 1.
    pub column: usize,
    /// The cause, in words.
    pub cause: String,
    /// The offending line with a caret below it.
    pub excerpt: String,
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { line, column, cause, excerpt } = self;
        write!(f, "line {line}, column {column}: {cause}\n{excerpt}")
    }
}
