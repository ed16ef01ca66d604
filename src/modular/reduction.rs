//! The images of the same integer polynomials modulo many primes.

use pulp::{Simd, WithSimd};
use rug::Integer;

use super::digit_matrix::{DIGIT_BITS, places, set_digits};
use super::field::Field;
use super::lanes::{Lanes, MOST_LANES};
use super::ring::{ModPoly, PolyRing, trim};
use crate::context::{Context, Kernel, Limit};
use crate::error::Result;

/// With fewer coefficients, the vectors wait on each other and dot products of limbs are faster.
const LEAST_COEFFICIENTS: usize = 32;

/// The same holds when the coefficients are so uneven that padding them multiplies their size by more than this.
const MOST_PADDING: usize = 3;

/// Polynomials laid out for reduction. Doing so costs about as much as two calls of [`PolyRing::reduce_all`].
pub(crate) struct Reducible<'a> {
    polys: Vec<&'a [Integer]>,
    /// The signed digits of all coefficients, place by place from the lowest; empty if that would not pay.
    planes: Vec<f64>,
    width: usize,
}

impl<'a> Reducible<'a> {
    pub fn new(context: &Context, polys: impl IntoIterator<Item = &'a [Integer]>) -> Result<Self> {
        let polys: Vec<&[Integer]> = polys.into_iter().collect();
        let coefficients = polys.iter().copied().flatten();
        let (mut count, mut height, mut used) = (0usize, 1, 0);
        for size in coefficients.clone().map(places) {
            (count, height, used) = (count + 1, height.max(size), used + size.max(1));
        }
        let (width, mut digits) = (count.next_multiple_of(MOST_LANES), Vec::new());
        let mut planes = Vec::new();
        if count >= LEAST_COEFFICIENTS && count * height <= MOST_PADDING * used && context.kernel() != Kernel::Portable
        {
            context.require(Limit::MemoryBytes, 8.0 * width as f64 * height as f64)?;
            planes.resize(width * height, 0.0);
            for (i, coefficient) in coefficients.enumerate() {
                context.check()?;
                let sign = if coefficient.is_negative() { -1.0 } else { 1.0 };
                set_digits(&mut digits, coefficient);
                for (place, digit) in digits.iter().enumerate() {
                    planes[place * width + i] = sign * digit;
                }
            }
        }
        Ok(Self { polys, planes, width })
    }

    pub fn images(&self, ring: PolyRing) -> Result<Vec<ModPoly>> {
        if self.planes.is_empty() {
            return ring.reduce_all(self.polys.iter().copied());
        }
        ring.context.check()?;
        let residues = ring.context.kernel().run(Horner(self, ring.field));
        let (mut rest, mut images) = (&residues[..], Vec::with_capacity(self.polys.len()));
        for poly in &self.polys {
            let mut image = rest[..poly.len()].to_vec();
            trim(&mut image);
            images.push(image);
            rest = &rest[poly.len()..];
        }
        Ok(images)
    }
}

/// Horner's rule in the radix, on all coefficients at once. A product plus a digit is loose.
struct Horner<'a>(&'a Reducible<'a>, Field);

impl WithSimd for Horner<'_> {
    type Output = Vec<f64>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self(Reducible { planes, width, .. }, field) = self;
        let (lanes, (lower, top)) = (Lanes::new(simd, field), planes.split_at(planes.len() - width));
        // Both the radix and a digit are below p / 2, so tight.
        let (radix, mut residues) = (lanes.splat((1u64 << DIGIT_BITS) as f64), top.to_vec());
        let sums = S::as_mut_simd_f64s(&mut residues).0;
        for plane in lower.chunks_exact(*width).rev() {
            for (sum, &digit) in sums.iter_mut().zip(S::as_simd_f64s(plane).0) {
                *sum = lanes.add(lanes.mul(radix, *sum), digit);
            }
        }
        for sum in sums {
            *sum = lanes.reduce(*sum);
        }
        residues
    }
}
