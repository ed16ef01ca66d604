//! Splitting a curve into components over the rationals. The product is proven; that a component has no factor is not,
//! and no answer depends on it.
//!
//! Setting `x = 2^bits` packs the curve into a polynomial in y. Products of its factors modulo a prime power are tried
//! as divisors (Zassenhaus), and their digits are the components.

use rug::Integer;

use super::hensel::Hensel;
use super::{BiPoly, GcdDomain, UniPoly};
use crate::context::Context;
use crate::error::Result;
use crate::number::bit_length;

/// Beyond these, a search that finds nothing would not be small beside solving.
const MOST_DEGREE: usize = 64;
const MOST_PACKED_BITS: i64 = 1 << 15;

/// A false product looks small by chance once in `2^SPARE_BITS` times.
const SPARE_BITS: i64 = 24;

/// The sets of modular factors that are tried, for each cube of the degree.
const SETS_PER_CUBE: usize = 4;

impl BiPoly {
    /// Nonconstant polynomials whose powers multiply to this nonzero one, up to a constant.
    pub fn components(self, context: &Context) -> Result<Vec<(Self, u32)>> {
        let content = self.content(context)?;
        let vertical = content.square_free_factors(context)?.into_iter();
        let mut found: Vec<_> = vertical.map(|(factor, power)| (Self::new(vec![factor]), power)).collect();
        if self.degree() == 0 {
            return Ok(found);
        }
        let rest = self.primitive(context)?;
        match split(context, &rest)? {
            Some(factors) => found.extend(factors.into_iter().map(|factor| (factor, 1))),
            None => {
                for (part, power) in rest.square_free_factors(context)? {
                    found.extend(split(context, &part)?.unwrap_or(vec![part]).into_iter().map(|own| (own, power)));
                }
            }
        }
        Ok(found)
    }

    fn packed(&self, bits: u32) -> UniPoly {
        let value = |row: &UniPoly| row.coefficients().iter().rev().fold(Integer::new(), |sum, c| (sum << bits) + c);
        UniPoly::new(self.rows().iter().map(value).collect())
    }

    fn unpacked(poly: UniPoly, bits: u32) -> Self {
        let row = |mut value: Integer| {
            let mut digits = Vec::new();
            while !value.is_zero() {
                let digit = Integer::from(value.keep_signed_bits_ref(bits));
                value -= &digit;
                value >>= bits;
                digits.push(digit);
            }
            UniPoly::new(digits)
        };
        Self::new(poly.into_coefficients().into_iter().map(row).collect())
    }
}

/// Factors of a primitive curve in which y occurs; `None` if it seems to have a repeated one.
fn split(context: &Context, curve: &BiPoly) -> Result<Option<Vec<BiPoly>>> {
    let (degree, width) = (curve.degree(), curve.rows().iter().map(UniPoly::len).max().unwrap_or(0) as i64);
    // The product of the norms of any factors is at most `2^(both degrees)` times the curve's (Mahler).
    let bits = curve.norm().log2_above() as i64 + degree as i64 + width + 2;
    if degree == 1 || degree > MOST_DEGREE || bits * width > MOST_PACKED_BITS {
        return Ok(Some(vec![curve.clone()]));
    }
    let packed = curve.packed(bits as u32);
    let Some(hensel) = Hensel::new(context, &packed)? else { return Ok(None) };
    let mut search = Search {
        context,
        bits: bits as u32,
        whole: &packed,
        rest: (curve.clone(), packed.clone()),
        unused: (0..hensel.factors.len()).collect(),
        hensel,
        power_sums: Vec::new(),
        has_squares: false,
        sets_left: SETS_PER_CUBE * degree.pow(3),
    };
    search.run().map(Some)
}

struct Search<'a> {
    context: &'a Context,
    bits: u32,
    whole: &'a UniPoly,
    /// What is left of the curve, plain and packed. Its coefficients are at most `2^(bits - 1)`.
    rest: (BiPoly, UniPoly),
    hensel: Hensel<'a>,
    /// The modular factors of the rest, by rising degree.
    unused: Vec<usize>,
    /// For each modular factor, the sum of its roots and that of their squares, cleared by the leading coefficient, as
    /// fractions of the modulus in units of `2^-64`. Over a true factor they add up to nearly 0.
    power_sums: Vec<[i64; 2]>,
    /// The squares need twice the lifting, so they are 0 until a set passes without them, as symmetry lets false ones do.
    has_squares: bool,
    sets_left: usize,
}

impl Search<'_> {
    fn run(&mut self) -> Result<Vec<BiPoly>> {
        let mut found = Vec::new();
        if self.unused.len() > 1 {
            self.find_power_sums()?;
        }
        let mut size = 1;
        while size < self.unused.len() {
            let mut set = Vec::new();
            match self.completed(&mut set, size, 0, self.rest.0.degree() / 2)? {
                Some(factor) => {
                    self.unused.retain(|i| !set.contains(i));
                    found.push(factor);
                }
                None => size += 1,
            }
        }
        found.push(std::mem::take(&mut self.rest.0));
        Ok(found)
    }

    fn find_power_sums(&mut self) -> Result<()> {
        self.hensel.lift_to(self.bits_at(1) * if self.has_squares { 2 } else { 1 } + SPARE_BITS)?;
        let (leading, modulus) = (self.whole.leading(), &self.hensel.modulus);
        let fraction = |sum: Integer| ((sum << 64u32) / modulus).to_i64_wrapping();
        let sums = |factor: &UniPoly| {
            let mut cleared = factor.coefficients().iter().rev().skip(1).map(|c| Integer::from(c * leading));
            let first = cleared.next().unwrap_or_default();
            let squares =
                self.has_squares.then(|| first.clone().square() - cleared.next().unwrap_or_default() * leading * 2u32);
            [fraction(first), squares.map_or(0, fraction)]
        };
        self.power_sums = self.hensel.factors.iter().map(sums).collect();
        Ok(())
    }

    /// Bounds a true product's coefficient this far below the leading one.
    fn bits_at(&self, depth: usize) -> i64 {
        let by_roots = depth as i64 * (self.whole.root_bound() + bit_length(&self.whole.degree().into()));
        (bit_length(self.whole.leading()) + by_roots).min(self.whole.max_bits() + 2 * self.whole.len() as i64)
    }

    /// Fills the set up to `size`, with unused factors from `first` on and of degrees that sum to at most `room`, until
    /// it gives a component.
    fn completed(&mut self, set: &mut Vec<usize>, size: usize, first: usize, room: usize) -> Result<Option<BiPoly>> {
        if set.len() == size {
            return self.tried(set);
        }
        self.context.check()?;
        for place in first..self.unused.len() {
            let degree = self.hensel.factors[self.unused[place]].degree();
            if degree * (size - set.len()) > room || self.sets_left == 0 {
                break;
            }
            self.sets_left -= 1;
            set.push(self.unused[place]);
            if let Some(factor) = self.completed(set, size, place + 1, room - degree)? {
                return Ok(Some(factor));
            }
            set.pop();
        }
        Ok(None)
    }

    fn tried(&mut self, set: &[usize]) -> Result<Option<BiPoly>> {
        let sum = |k: usize| set.iter().fold(0i64, |sum, &i| sum.wrapping_add(self.power_sums[i][k]));
        if (0..2).any(|k| sum(k).unsigned_abs() > 1 << (65 - SPARE_BITS)) {
            return Ok(None);
        }
        let degree = set.iter().map(|&i| self.hensel.factors[i].degree()).sum();
        let factor = if degree <= 2 || self.has_squares { self.taken_off(set, degree)? } else { None };
        if factor.is_some() || self.has_squares {
            return Ok(factor);
        }
        self.has_squares = true;
        self.find_power_sums()?;
        self.tried(set)
    }

    /// Divides the rest by the set's component, if it has one. Two polynomials with the same packing are equal when the
    /// coefficients of one are below half the radix, and those of the other at most that.
    fn taken_off(&mut self, set: &[usize], degree: usize) -> Result<Option<BiPoly>> {
        let (context, bound) = (self.context, self.bits_at(degree));
        self.sets_left = self.sets_left.saturating_sub(self.whole.len().pow(2));
        self.hensel.lift_to(bound + SPARE_BITS)?;
        let product = self.hensel.product(set.iter().copied(), &self.hensel.modulus)?;
        if product.max_bits() > bound {
            return Ok(None);
        }
        let factor = BiPoly::unpacked(product, self.bits).primitive(context)?;
        let Some(packed) = self.rest.1.div_exact(context, &factor.packed(self.bits))? else { return Ok(None) };
        let cofactor = BiPoly::unpacked(packed.clone(), self.bits);
        if factor.norm().times(cofactor.norm()).log2_above() >= f64::from(self.bits - 1) {
            return Ok(None);
        }
        self.rest = (cofactor, packed);
        Ok(Some(factor))
    }
}
