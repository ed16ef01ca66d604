//! Subresultants of two polynomials over a prime field, a different pair in each lane.

use pulp::Simd;

use super::abreast::{Abreast, Wide};
use super::ring::PolyRing;
use super::sylvester::Coefficient;
use crate::error::Result;

/// A tight numerator and a tight, nonzero denominator.
#[derive(Clone, Copy)]
pub(super) struct Ratio<V>(pub V, pub V);

/// The wanted values at one block of points, as fractions.
pub(super) struct Block<'a, S: Simd> {
    pub lanes: Abreast<S>,
    pub wanted: &'a [(Coefficient, usize)],
    pub highest_index: usize,
    pub values: &'a mut [Ratio<Wide<S>>],
}

impl<S: Simd> Block<'_, S> {
    /// The subresultant algorithm without division. With `s` the principal coefficient of `S_d`, `e = deg S_(d-1)` and
    /// `gap = d - e`, `S_e = (lc S_(d-1) / s)^(gap-1) S_(d-1)` and `S_(e-1) = prem(a, -S_(d-1)) / (s^gap lc a)`; those
    /// between are zero. Invariant: `S_(d-1) = b / excess` and `s = growth / excess`. `None` if the lanes disagree on
    /// a degree.
    #[inline(always)]
    pub fn run<'v>(mut self, ring: PolyRing, mut a: &'v mut [Wide<S>], mut b: &'v mut [Wide<S>]) -> Result<Option<()>> {
        let (lanes, one) = (self.lanes, self.lanes.splat(1.0));
        let (a_length, b_length) = (a.len(), b.len());
        if self.trim(a) != Some(a_length) || self.trim(b) != Some(b_length) {
            return Ok(None);
        }
        let gap = a_length - b_length;
        let principal = lanes.times_power(one, b[b_length - 1], gap);
        if b_length == 1 {
            self.record(0, Ratio(principal, one), &[one]);
            return Ok(Some(()));
        }
        let (mut excess, mut growth) = (signed(lanes, one, gap), signed(lanes, principal, gap));
        loop {
            if b.len() > 64 {
                ring.context.check()?;
            }
            pseudo_remainder(ring, lanes, a, b)?;
            let Some(length) = self.trim(&mut a[..b.len() - 1]) else { return Ok(None) };
            (a, b) = (b, &mut a[..length]);
            let Some(&leading) = b.last() else { return Ok(Some(())) };
            let gap = a.len() - b.len();
            self.record(a.len() - 2, Ratio(one, excess), b);
            if gap > 1 {
                excess = lanes.times_power(excess, growth, gap - 1);
                self.record(b.len() - 1, Ratio(lanes.times_power(one, leading, gap - 1), excess), b);
            }
            if b.len() == 1 {
                return Ok(Some(()));
            }
            let factor = signed(lanes, lanes.mul_tight(growth, a[a.len() - 1]), gap);
            (excess, growth) = (lanes.mul_tight(excess, factor), lanes.times_power(factor, leading, gap));
        }
    }

    /// The length without leading zeros, with the leading coefficient made tight; `None` if it is zero in some lanes only.
    #[inline(always)]
    fn trim(&self, poly: &mut [Wide<S>]) -> Option<usize> {
        for (power, leading) in poly.iter_mut().enumerate().rev() {
            *leading = self.lanes.reduce(*leading);
            if !self.lanes.are_zero(*leading)? {
                return Some(power + 1);
            }
        }
        Some(0)
    }

    #[inline(always)]
    fn record(&mut self, index: usize, scale: Ratio<Wide<S>>, poly: &[Wide<S>]) {
        if index > self.highest_index {
            return;
        }
        for (value, (coefficient, _)) in self.values.iter_mut().zip(self.wanted) {
            if coefficient.index == index && coefficient.power < poly.len() {
                *value = Ratio(self.lanes.mul_tight(scale.0, poly[coefficient.power]), scale.1);
            }
        }
    }
}

/// `(-1)^(gap + 1) value`.
#[inline(always)]
fn signed<S: Simd>(lanes: Abreast<S>, value: Wide<S>, gap: usize) -> Wide<S> {
    if gap % 2 == 1 { value } else { lanes.negated(value) }
}

/// Leaves `lc(b)^(deg a - deg b + 1) a mod b` at the start of `a`, for `deg a >= deg b > 0` and tight leading coefficients.
/// The others are at most `p`, before and after.
#[inline(always)]
fn pseudo_remainder<S: Simd>(ring: PolyRing, lanes: Abreast<S>, a: &mut [Wide<S>], b: &[Wide<S>]) -> Result<()> {
    let degree = b.len() - 1;
    let leading = b[degree];
    if a.len() == degree + 2 {
        let square = lanes.mul_tight(leading, leading);
        let (minus_leading, top) = (lanes.negated(leading), a[degree + 1]);
        let high = lanes.mul_tight(minus_leading, top);
        let low = lanes.reduce(lanes.dot2([&minus_leading, &a[degree]], [&top, &b[degree - 1]]));
        // From the top down, because the next step waits for the leading terms.
        for (value, pair) in a[1..degree].iter_mut().zip(b[..degree].windows(2)).rev() {
            *value = lanes.dot3([&square, value], [&high, &pair[0]], [&low, &pair[1]]);
        }
        a[0] = lanes.dot2([&square, &a[0]], [&low, &b[0]]);
    } else {
        // A coefficient catches up on the scaling when the window reaches it.
        let mut owed = lanes.splat(1.0);
        for start in (0..a.len() - degree).rev() {
            if degree > 64 {
                ring.context.check()?;
            }
            let minus_top = lanes.negated(lanes.reduce(a[start + degree]));
            a[start] = lanes.mul_tight(owed, a[start]);
            owed = lanes.mul_tight(owed, leading);
            for (value, current) in a[start..start + degree].iter_mut().zip(b) {
                *value = lanes.dot2([&leading, value], [&minus_top, current]);
            }
        }
    }
    Ok(())
}
