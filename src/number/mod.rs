//! Numbers with known error: dyadic rationals, intervals and balls.

mod magnitude;

pub(crate) use magnitude::*;
