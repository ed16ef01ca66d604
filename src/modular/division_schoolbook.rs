//! Long division, two digits a pass.

use pulp::{Simd, WithSimd};

use super::lanes::{Lanes, first_lane, zeroed};
use super::padded::Padded;
use super::ring::{ModPoly, PolyRing};
use crate::error::Result;

impl PolyRing<'_> {
    /// As `divide`, for a dividend no shorter than the divisor.
    pub(super) fn divide_schoolbook(self, a: &mut ModPoly, divisor: &[f64]) -> Result<ModPoly> {
        self.context.kernel().run(LongDivision { ring: self, a, divisor })
    }
}

struct LongDivision<'a> {
    ring: PolyRing<'a>,
    a: &'a mut ModPoly,
    divisor: &'a [f64],
}

impl WithSimd for LongDivision<'_> {
    type Output = Result<ModPoly>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self { ring, a, divisor } = self;
        let (field, lanes, degree) = (ring.field, Lanes::new(simd, ring.field), divisor.len() - 1);
        let inverse = if divisor[degree] == 1.0 { 1.0 } else { field.inverse(divisor[degree]) };
        let (mut rest, divisor) = (Padded::new(a, a.len() + 2), Padded::new(divisor, degree + 2));
        let second = lanes.splat(field.mul(inverse, field.mul(inverse, divisor.below(degree))));
        let inverse = lanes.splat(inverse);
        let length = a.len() - degree;
        let mut quotient = zeroed(length.next_multiple_of(2));
        for (pair, digits) in quotient.as_chunks_mut::<2>().0.iter_mut().enumerate().rev() {
            let (next, top) = (rest.at(2 * pair + degree), rest.at(2 * pair + degree + 1));
            if top == 0.0 && next == 0.0 {
                continue;
            }
            ring.context.check()?;
            let (next, top) = (lanes.splat(next), lanes.splat(top));
            let low = lanes.reduce(lanes.sub(lanes.mul(inverse, next), lanes.mul(second, top)));
            let high = lanes.mul_tight(inverse, top);
            *digits = [first_lane::<S>(low), first_lane::<S>(high)];
            let (low, high) = (lanes.sub(lanes.splat(0.0), low), lanes.sub(lanes.splat(0.0), high));
            // Every pass writes the same whole vectors, so that the next can read them before they reach the cache.
            let (raise, count) = (2 * pair % S::F64_LANES, 2 * pair % S::F64_LANES + degree);
            let [level, raised] = [divisor.raised::<S>(raise, count), divisor.raised::<S>(raise + 1, count)];
            for ((value, &b), &c) in rest.window::<S>(2 * pair - raise, count).iter_mut().zip(level).zip(raised).rev() {
                *value = lanes.dot([[high, c], [low, b]], Some(*value));
            }
        }
        rest.length = degree;
        *a = rest.to_poly(lanes);
        quotient.truncate(length);
        Ok(quotient)
    }
}
