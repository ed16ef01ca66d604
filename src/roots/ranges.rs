//! The parts of the line in which roots are wanted.

use crate::number::{Dyadic, Interval};

/// Bits kept in the reciprocal of an end.
const RECIPROCAL_BITS: i64 = 64;

/// A union of closed intervals.
pub(super) enum Ranges {
    Everywhere,
    /// Rising and disjoint.
    Within(Vec<Interval>),
}

impl Ranges {
    pub fn union(intervals: Vec<Interval>) -> Self {
        Self::Within(Interval::union(intervals))
    }

    pub fn is_empty(&self) -> bool {
        matches!(self, Self::Within(intervals) if intervals.is_empty())
    }

    pub fn meets(&self, other: &Interval) -> bool {
        let Self::Within(intervals) = self else { return true };
        intervals.get(intervals.partition_point(|own| own.upper < other.lower)).is_some_and(|own| own.meets(other))
    }

    /// At least the `u` in [0, 1] at which `u`, or `1 / u` if `outer`, times `2^scale` and perhaps negated, is in here.
    pub fn on_unit_interval(&self, scale: i64, negative: bool, outer: bool) -> Self {
        let Self::Within(intervals) = self else { return Self::Everywhere };
        let (one, mut parts) = (Dyadic::power_of_two(0), Vec::new());
        let scaled = |end: &Dyadic| if negative { -end.clone() } else { end.clone() }.shifted(-scale);
        for interval in intervals {
            let Interval { lower, upper } = Interval::between(scaled(&interval.lower), scaled(&interval.upper));
            if !outer && lower <= one && upper >= Dyadic::default() {
                parts.push(Interval { lower, upper });
            } else if outer && upper >= one {
                parts.push(Interval { lower: lower.max(one.clone()), upper }.reciprocal(RECIPROCAL_BITS));
            }
        }
        Self::union(parts)
    }
}
