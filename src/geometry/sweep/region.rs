//! Boxes of local parameters whose ends are exact in the numbers at hand.

use crate::geometry::arithmetic::Real;

/// The bits of the precision that a side leaves unused, so that sums of its ends and shares are exact.
const SPARE_BITS: i64 = 12;

/// A side starts at a multiple of this share of its width.
const GRID: f64 = 1.0 / 16.0;

/// From `start` to `start + 2^-level`. Invariant: `start` has no radius.
#[derive(Clone, Debug)]
pub(super) struct Side<T> {
    pub start: T,
    pub level: i64,
}

/// The curve's parameter, then the two of the other operand.
pub(super) type Region<T> = [Side<T>; 3];

impl<T: Real> Side<T> {
    pub fn whole(one: &T) -> Self {
        Self { start: one.lift(0.0), level: 0 }
    }

    pub fn converted(one: &T, other: &Side<impl Real>) -> Self {
        Self { start: one.converted(&other.start).middle(), level: other.level }
    }

    /// How many more times this can be halved.
    pub fn room(&self) -> i64 {
        self.start.precision() - SPARE_BITS - self.level
    }

    pub fn half_width(&self) -> T {
        self.start.power_of_two(-self.level - 1)
    }

    /// For a multiple of `GRID / 2^room`, which makes the sum exact.
    pub fn at(&self, share: f64) -> T {
        self.start.plus_product(&self.start.lift(share), &self.start.power_of_two(-self.level)).middle()
    }

    /// Whether this holds one end of the unit interval.
    pub fn reaches(&self, end: usize) -> bool {
        !self.at(end as f64).minus(&self.start.lift(end as f64)).middle().is_nonzero()
    }

    pub fn half(&self, which: usize) -> Self {
        Self { start: self.at(which as f64 / 2.0), level: self.level + 1 }
    }

    /// A part that holds these shares of the side, and the shares that it spans.
    pub fn around(&self, [from, to]: [f64; 2]) -> (Self, [f64; 2]) {
        let (mut width, mut levels) = (1.0, 0);
        // Beyond the bits of a double, the shares would be inexact.
        while levels < self.room().min(44) && (to - from) <= width / 2.0 * (1.0 - 2.0 * GRID) {
            (width, levels) = (width / 2.0, levels + 1);
        }
        let start = ((from / (width * GRID)).floor() * width * GRID).clamp(0.0, 1.0 - width);
        (Self { start: self.at(start), level: self.level + levels }, [start, start + width])
    }
}
