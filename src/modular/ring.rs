//! Polynomials in one variable over a prime field.

use rug::Integer;

use super::field::{Field, Reducer};
use super::lanes::Accumulate;
use crate::context::Context;
use crate::error::Result;

/// Tight coefficients from degree 0 up; the last is nonzero.
pub(crate) type ModPoly = Vec<f64>;

pub(super) fn trim(poly: &mut ModPoly) {
    while poly.last() == Some(&0.0) {
        poly.pop();
    }
}

/// A field, with the context whose kernel and cancellation its operations use.
#[derive(Clone, Copy)]
pub(crate) struct PolyRing<'a> {
    pub context: &'a Context,
    pub field: Field,
}

impl<'a> PolyRing<'a> {
    pub fn new(context: &'a Context, field: Field) -> Self {
        Self { context, field }
    }

    /// The images of integer polynomials.
    pub fn reduce_all<'p>(self, polys: impl Iterator<Item = &'p [Integer]> + Clone) -> Result<Vec<ModPoly>> {
        let limbs = polys.clone().flatten().map(|c| c.as_limbs().len()).max().unwrap_or(0);
        let reducer = Reducer::new(self.field, limbs);
        let reduce = |poly: &[Integer]| {
            self.context.check()?;
            let mut image: ModPoly = poly.iter().map(|c| reducer.reduce(c)).collect();
            trim(&mut image);
            Ok(image)
        };
        polys.map(reduce).collect()
    }

    pub fn element(self, value: &Integer) -> f64 {
        Reducer::new(self.field, value.as_limbs().len()).reduce(value)
    }

    /// `target = scale * target + sum of factor * source`.
    #[inline]
    pub(super) fn accumulate<const N: usize>(self, target: &mut [f64], scale: f64, terms: [(f64, &[f64]); N]) {
        self.context.kernel().run(Accumulate { field: self.field, target, scale, terms });
    }

    /// By a nonzero factor.
    pub fn scale(self, mut poly: ModPoly, factor: f64) -> ModPoly {
        self.accumulate(&mut poly, factor, []);
        poly
    }

    /// `a + factor * b`.
    pub fn add_multiple(self, mut a: ModPoly, factor: f64, b: &[f64]) -> ModPoly {
        a.resize(a.len().max(b.len()), 0.0);
        self.accumulate(&mut a[..b.len()], 1.0, [(factor, b)]);
        trim(&mut a);
        a
    }

    pub fn derivative(self, poly: &[f64]) -> ModPoly {
        poly.iter().enumerate().skip(1).map(|(i, &c)| self.field.mul(c, i as f64)).collect()
    }

    /// `target += (low + high * x) * source`, after scaling all of `target`, which is one longer than `source`
    /// or is cut short.
    fn add_linear_multiple(self, target: &mut [f64], scale: f64, [low, high]: [f64; 2], source: &[f64]) {
        let field = self.field;
        let inner = target.len().min(source.len());
        let Some(first) = target.first_mut() else { return };
        *first = field.reduce(field.mul(scale, *first) + field.mul(low, source[0]));
        self.accumulate(&mut target[1..inner], scale, [(low, &source[1..]), (high, source)]);
        if let Some(last) = target.get_mut(inner) {
            *last = field.reduce(field.mul(scale, *last) + field.mul(high, source[inner - 1]));
        }
    }

    pub fn mul(self, a: &[f64], b: &[f64]) -> Result<ModPoly> {
        let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
        if short.is_empty() {
            return Ok(Vec::new());
        }
        let mut product = vec![0.0; short.len() + long.len()];
        for (i, pair) in short.chunks(2).enumerate() {
            self.context.check()?;
            let pair = [pair[0], pair.get(1).copied().unwrap_or(0.0)];
            self.add_linear_multiple(&mut product[2 * i..][..=long.len()], 1.0, pair, long);
        }
        trim(&mut product);
        Ok(product)
    }

    /// Leaves the remainder in `a` and returns the quotient. The divisor is nonzero.
    pub fn divide(self, a: &mut ModPoly, divisor: &[f64]) -> Result<ModPoly> {
        let degree = divisor.len() - 1;
        if a.len() <= degree {
            return Ok(Vec::new());
        }
        let inverse = if divisor[degree] == 1.0 { 1.0 } else { self.field.inverse(divisor[degree]) };
        let mut quotient = vec![0.0; a.len() - degree];
        for (i, digit) in quotient.iter_mut().enumerate().rev() {
            if a[i + degree] != 0.0 {
                self.context.check()?;
                *digit = self.field.mul(inverse, a[i + degree]);
                self.accumulate(&mut a[i..i + degree], 1.0, [(-*digit, divisor)]);
            }
        }
        a.truncate(degree);
        trim(a);
        Ok(quotient)
    }

    pub fn remainder(self, mut a: ModPoly, divisor: &[f64]) -> Result<ModPoly> {
        self.divide(&mut a, divisor)?;
        Ok(a)
    }

    pub fn mul_mod(self, a: &[f64], b: &[f64], modulus: &[f64]) -> Result<ModPoly> {
        self.remainder(self.mul(a, b)?, modulus)
    }

    /// The last nonzero remainder of `a` and `b`. If the cofactors start as `[0, 1]`, the first ends as the
    /// remainder's cofactor of `b`.
    fn euclid(self, mut a: ModPoly, mut b: ModPoly, mut cofactors: Option<&mut [ModPoly; 2]>) -> Result<ModPoly> {
        let field = self.field;
        while let Some(&leading) = b.last() {
            self.context.check()?;
            let degree = b.len() - 1;
            if degree > 0 && a.len() == degree + 2 {
                // The usual step needs no inverse: leading^2 * a - (linear quotient) * b.
                let (scale, top) = (field.mul(leading, leading), a[degree + 1]);
                let low = field.reduce(field.mul(top, b[degree - 1]) - field.mul(leading, a[degree]));
                let quotient = [low, -field.mul(leading, top)];
                a.truncate(degree);
                self.add_linear_multiple(&mut a, scale, quotient, &b);
                trim(&mut a);
                if let Some([older, newer]) = cofactors.as_deref_mut() {
                    older.resize(newer.len() + 1, 0.0);
                    self.add_linear_multiple(older, scale, quotient, newer);
                }
            } else if degree == 0 && cofactors.is_none() {
                return Ok(b);
            } else if a.len() == b.len() && cofactors.is_none() {
                let top = a.pop().unwrap_or(0.0);
                self.accumulate(&mut a, leading, [(-top, &b)]);
                trim(&mut a);
            } else {
                let quotient = self.divide(&mut a, &b)?;
                if let Some([older, newer]) = cofactors.as_deref_mut() {
                    *older = self.add_multiple(std::mem::take(older), -1.0, &self.mul(&quotient, newer)?);
                }
            }
            std::mem::swap(&mut a, &mut b);
            if let Some(pair) = cofactors.as_deref_mut() {
                pair.swap(0, 1);
            }
        }
        Ok(a)
    }

    /// A greatest common divisor, with any leading coefficient.
    pub fn gcd(self, a: ModPoly, b: ModPoly) -> Result<ModPoly> {
        self.euclid(a, b, None)
    }

    /// `None` if `value` and the nonconstant `modulus` share a factor.
    pub fn inverse_mod(self, value: ModPoly, modulus: &[f64]) -> Result<Option<ModPoly>> {
        let mut cofactors = [Vec::new(), vec![1.0]];
        let gcd = self.euclid(modulus.to_vec(), self.remainder(value, modulus)?, Some(&mut cofactors))?;
        let [cofactor, _] = cofactors;
        Ok((gcd.len() == 1).then(|| self.scale(cofactor, self.field.inverse(gcd[0]))))
    }

    /// The gcd, and `a` divided by it. `a` is nonzero.
    pub fn split(self, a: &[f64], b: &[f64]) -> Result<(ModPoly, ModPoly)> {
        let gcd = self.gcd(a.to_vec(), b.to_vec())?;
        let rest = if gcd.len() == 1 { a.to_vec() } else { self.divide(&mut a.to_vec(), &gcd)? };
        Ok((gcd, rest))
    }

    /// The product of the distinct factors of a nonzero polynomial; its degree is far below the characteristic.
    pub fn square_free_part(self, poly: &[f64]) -> Result<ModPoly> {
        Ok(self.split(poly, &self.derivative(poly))?.1)
    }
}
