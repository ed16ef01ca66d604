//! Many products modulo one short polynomial, by a table of the powers of x.

use pulp::{Simd, WithSimd};

use super::field::Field;
use super::lanes::{Lanes, MOST_LANES, load, zeroed};
use super::ring::{ModPoly, PolyRing, trim};
use crate::error::Result;

/// The polynomials modulo a monic one of positive degree. Operands are remainders.
pub(super) struct Residues<'a> {
    ring: PolyRing<'a>,
    degree: usize,
    /// The remainders of `x^degree` and the next powers.
    overflow: Table,
}

/// Remainders, each padded to whole vectors.
pub(super) struct Table {
    entries: Vec<f64>,
    width: usize,
}

impl<'a> Residues<'a> {
    pub fn new(ring: PolyRing<'a>, modulus: &[f64]) -> Self {
        let degree = modulus.len() - 1;
        let width = degree.next_multiple_of(MOST_LANES);
        let (mut entries, mut power) = (zeroed(degree * width), zeroed::<f64>(degree + 1));
        power[degree] = 1.0;
        for row in entries.chunks_exact_mut(width) {
            let top = power[degree];
            ring.accumulate(&mut power, 1.0, [(-top, modulus)]);
            row[..degree].copy_from_slice(&power[..degree]);
            power.rotate_right(1);
        }
        Self { ring, degree, overflow: Table { entries, width } }
    }

    pub fn mul(&self, a: &[f64], b: &[f64]) -> ModPoly {
        let (degree, width) = (self.degree, self.overflow.width);
        let mut work = zeroed(5 * width);
        let (padded, product) = work.split_at_mut(3 * width);
        padded[width..][..b.len()].copy_from_slice(b);
        self.add_rows(product, a, padded, |i| width - i);
        let mut low = zeroed(width);
        low[..degree].copy_from_slice(&product[..degree]);
        self.add_rows(&mut low, &product[degree..2 * degree - 1], &self.overflow.entries, |i| i * width);
        trim(&mut low);
        low
    }

    /// For a positive exponent.
    pub fn pow(&self, base: &[f64], exponent: u64) -> Result<ModPoly> {
        let mut power = base.to_vec();
        for bit in (0..exponent.ilog2()).rev() {
            self.ring.context.check()?;
            power = self.mul(&power, &power);
            if exponent >> bit & 1 == 1 {
                power = self.mul(base, &power);
            }
        }
        Ok(power)
    }

    /// What `compose` needs to substitute `inner` for x.
    pub fn powers(&self, inner: &[f64]) -> Table {
        let (width, mut power) = (self.overflow.width, vec![1.0]);
        let mut entries = zeroed(self.degree * width);
        for row in entries.chunks_exact_mut(width) {
            row[..power.len()].copy_from_slice(&power);
            power = self.mul(&power, inner);
        }
        Table { entries, width }
    }

    pub fn compose(&self, outer: &[f64], powers: &Table) -> ModPoly {
        let mut sum = zeroed(powers.width);
        self.add_rows(&mut sum, outer, &powers.entries, |i| i * powers.width);
        trim(&mut sum);
        sum
    }

    fn add_rows(&self, sums: &mut [f64], weights: &[f64], rows: &[f64], start: impl Fn(usize) -> usize) {
        self.ring.context.kernel().run(AddRows { field: self.ring.field, sums, weights, rows, start });
    }
}

/// `sums += weights[i] * rows[start(i)..]` for each i, on whole vectors, all tight.
struct AddRows<'a, F> {
    field: Field,
    sums: &'a mut [f64],
    weights: &'a [f64],
    rows: &'a [f64],
    start: F,
}

impl<F: Fn(usize) -> usize> WithSimd for AddRows<'_, F> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let lanes = Lanes::new(simd, self.field);
        let sums = S::as_mut_simd_f64s(self.sums).0;
        // A tight sum and three products stay below 4p.
        for (chunk, weights) in self.weights.chunks(3).enumerate() {
            for (block, sum) in sums.iter_mut().enumerate() {
                let mut total = *sum;
                for (i, &weight) in weights.iter().enumerate() {
                    let row = load::<S>(self.rows, (self.start)(3 * chunk + i) + block * S::F64_LANES);
                    total = lanes.add(total, lanes.mul(lanes.splat(weight), row));
                }
                *sum = lanes.reduce(total);
            }
        }
    }
}
