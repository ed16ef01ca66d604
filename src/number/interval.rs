//! Closed intervals with dyadic ends.

use std::cmp::Ordering;

use rug::Rational;

use super::{Ball, Dyadic};

/// Invariant: `lower <= upper`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Interval {
    pub lower: Dyadic,
    pub upper: Dyadic,
}

impl Interval {
    pub fn point(value: Dyadic) -> Self {
        Self { lower: value.clone(), upper: value }
    }

    /// The interval with these ends, in either order.
    pub fn between(one: Dyadic, other: Dyadic) -> Self {
        if one <= other { Self { lower: one, upper: other } } else { Self { lower: other, upper: one } }
    }

    /// From finite, ordered doubles.
    pub fn of_doubles([lower, upper]: [f64; 2]) -> Self {
        Self { lower: Dyadic::from_f64(lower), upper: Dyadic::from_f64(upper) }
    }

    /// The same set as rising, disjoint intervals.
    pub fn union(mut intervals: Vec<Self>) -> Vec<Self> {
        intervals.sort_by(|a, b| a.lower.cmp(&b.lower));
        intervals.dedup_by(|next, kept| {
            let joins = next.meets(kept);
            if joins {
                *kept = kept.hull(next);
            }
            joins
        });
        intervals
    }

    pub fn is_point(&self) -> bool {
        self.lower == self.upper
    }

    pub fn width(&self) -> Dyadic {
        &self.upper - &self.lower
    }

    pub fn midpoint(&self) -> Dyadic {
        (&self.lower + &self.upper).shifted(-1)
    }

    /// The largest `k` with a width below `2^-k`; huge for a point.
    pub fn accuracy(&self) -> i64 {
        -self.width().top()
    }

    /// The least `k` with every member below `2^k` in absolute value.
    pub fn top(&self) -> i64 {
        self.lower.top().max(self.upper.top())
    }

    /// The order of any member of `self` and any of `other`, if the intervals are disjoint.
    pub fn order(&self, other: &Self) -> Option<Ordering> {
        if self.upper < other.lower {
            Some(Ordering::Less)
        } else {
            (other.upper < self.lower).then_some(Ordering::Greater)
        }
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.order(other).is_none()
    }

    pub fn intersection(&self, other: &Self) -> Option<Self> {
        let (lower, upper) = ((&self.lower).max(&other.lower), (&self.upper).min(&other.upper));
        (lower <= upper).then(|| Self { lower: lower.clone(), upper: upper.clone() })
    }

    pub fn hull(&self, other: &Self) -> Self {
        Self { lower: (&self.lower).min(&other.lower).clone(), upper: (&self.upper).max(&other.upper).clone() }
    }

    /// A sub-interval of `outer` that holds `self`, with ends no longer than a width of `2^-bits` calls for.
    /// `self` lies in `outer` and has an accuracy above `bits`.
    pub fn shortened(&self, bits: i64, outer: &Self) -> Self {
        if self.is_point() {
            return self.clone();
        }
        let (lower, upper) = (self.lower.floor(-bits - 2), self.upper.ceil(-bits - 2));
        Self { lower: lower.max(outer.lower.clone()), upper: upper.min(outer.upper.clone()) }
    }

    /// Holds the reciprocals of a positive interval, with ends of about `bits` bits.
    pub fn reciprocal(&self, bits: i64) -> Self {
        let one = Dyadic::power_of_two(0);
        let lower = Dyadic::floor_quotient(&one, &self.upper, -bits - self.upper.top());
        Self { lower, upper: -Dyadic::floor_quotient(&-one, &self.lower, -bits - self.lower.top()) }
    }

    pub fn to_ball(&self) -> Ball {
        Ball { middle: self.midpoint(), radius: self.width().magnitude().shifted(-1) }
    }

    pub fn to_rationals(&self) -> [Rational; 2] {
        [self.lower.to_rational(), self.upper.to_rational()]
    }

    pub fn to_f64_bounds(&self) -> [f64; 2] {
        [self.lower.to_f64_bounds()[0], self.upper.to_f64_bounds()[1]]
    }
}

impl Ball {
    /// Rounded outwards to ends a few bits longer than the width calls for.
    pub fn to_interval(&self) -> Interval {
        if self.radius.is_zero() {
            return Interval::point(self.middle.clone());
        }
        let unit = self.radius.exponent() - 3;
        let (base, reach) = (self.middle.floor_in_units(unit), (self.radius.mantissa() * 8.0) as i32 + 1);
        Interval { lower: Dyadic::new(&base - reach, unit), upper: Dyadic::new(base + (reach + 1), unit) }
    }
}
