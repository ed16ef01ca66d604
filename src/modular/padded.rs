//! A polynomial with zeros before it and room after it, so that loops over it run on whole vectors.

use pulp::Simd;

use super::lanes::{Lanes, MOST_LANES, zeroed};
use super::ring::{ModPoly, trim};

/// The highest power of x by which a polynomial can be read raised.
pub(super) const MOST_RAISE: usize = 8;

/// Invariant: every entry is loose.
pub(super) struct Padded {
    entries: Vec<f64>,
    /// Where the constant term is: at the start of a cache line.
    origin: usize,
    pub length: usize,
}

impl Padded {
    /// With zeros from the end of the polynomial up to `capacity`.
    pub fn new(poly: &[f64], capacity: usize) -> Self {
        let mut entries = zeroed::<f64>(MOST_RAISE + capacity + 2 * MOST_LANES);
        let origin = MOST_RAISE + entries[MOST_RAISE..].as_ptr().align_offset(8 * MOST_LANES) % MOST_LANES;
        entries[origin..][..poly.len()].copy_from_slice(poly);
        Self { entries, origin, length: poly.len() }
    }

    #[inline(always)]
    pub fn at(&self, power: usize) -> f64 {
        self.entries[self.origin + power]
    }

    /// The coefficient of `x^(power - 1)`.
    #[inline(always)]
    pub fn below(&self, power: usize) -> f64 {
        self.entries[self.origin + power - 1]
    }

    /// Vectors that cover the first `count` coefficients of the polynomial times `x^raise`.
    #[inline(always)]
    pub fn raised<S: Simd>(&self, raise: usize, count: usize) -> &[S::f64s] {
        S::as_simd_f64s(&self.entries[self.origin - raise..][..count.next_multiple_of(S::F64_LANES)]).0
    }

    /// Vectors that cover `count` coefficients from `x^start` on.
    #[inline(always)]
    pub fn window<S: Simd>(&mut self, start: usize, count: usize) -> &mut [S::f64s] {
        S::as_mut_simd_f64s(&mut self.entries[self.origin + start..][..count.next_multiple_of(S::F64_LANES)]).0
    }

    #[inline(always)]
    pub fn to_poly<S: Simd>(&self, lanes: Lanes<S>) -> ModPoly {
        let mut poly = self.entries[self.origin..][..self.length.next_multiple_of(S::F64_LANES)].to_vec();
        for vector in S::as_mut_simd_f64s(&mut poly).0 {
            *vector = lanes.reduce(*vector);
        }
        poly.truncate(self.length);
        trim(&mut poly);
        poly
    }
}
