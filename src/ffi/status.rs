//! The outcome of a call.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::argument::{Choice, choice};
use crate::error::Error;

/// The outcome of a call. After any failure every handle stays usable, and birur_context_error gives the cause.
#[repr(i32)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum birur_status {
    /// The results are written.
    BIRUR_OK = 0,
    /// An argument breaks the function's precondition.
    BIRUR_INVALID_ARGUMENT = 1,
    /// The text is not a polynomial, a number or a system.
    BIRUR_PARSE_ERROR = 2,
    /// The system has infinitely many complex solutions, or for birur_system_solve_real, real ones in the region.
    BIRUR_INFINITE_SOLUTIONS = 3,
    /// The caller's linear form does not separate the solutions, or is constant along a common asymptote of the curves.
    BIRUR_NOT_SEPARATING = 4,
    /// The work would pass a birur_limit, which the message names.
    BIRUR_LIMIT_EXCEEDED = 5,
    /// A canceller, the progress callback or the time limit stopped the call.
    BIRUR_CANCELLED = 6,
    /// A fault in birur.
    BIRUR_INTERNAL = 7,
}

choice!(birur_status, (), {
    BIRUR_OK => (), c"BIRUR_OK";
    BIRUR_INVALID_ARGUMENT => (), c"BIRUR_INVALID_ARGUMENT";
    BIRUR_PARSE_ERROR => (), c"BIRUR_PARSE_ERROR";
    BIRUR_INFINITE_SOLUTIONS => (), c"BIRUR_INFINITE_SOLUTIONS";
    BIRUR_NOT_SEPARATING => (), c"BIRUR_NOT_SEPARATING";
    BIRUR_LIMIT_EXCEEDED => (), c"BIRUR_LIMIT_EXCEEDED";
    BIRUR_CANCELLED => (), c"BIRUR_CANCELLED";
    BIRUR_INTERNAL => (), c"BIRUR_INTERNAL";
});

impl birur_status {
    pub(super) fn of(error: &Error) -> Self {
        match error {
            Error::InvalidArgument(_) => Self::BIRUR_INVALID_ARGUMENT,
            Error::Parse(_) => Self::BIRUR_PARSE_ERROR,
            Error::InfiniteSolutions | Error::InfiniteRealSolutions => Self::BIRUR_INFINITE_SOLUTIONS,
            Error::NotSeparating(_) => Self::BIRUR_NOT_SEPARATING,
            Error::LimitExceeded(_) => Self::BIRUR_LIMIT_EXCEEDED,
            Error::Cancelled | Error::TimedOut => Self::BIRUR_CANCELLED,
            Error::Internal(_) => Self::BIRUR_INTERNAL,
        }
    }
}

/// The name of a status, such as "BIRUR_PARSE_ERROR", or "unknown".
/// The string is static; nothing is left to free.
#[unsafe(no_mangle)]
pub extern "C" fn birur_status_name(status: MaybeUninit<birur_status>) -> *const c_char {
    birur_status::name(status)
}
