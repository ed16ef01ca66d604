//! Truncated Bernstein coefficients of a polynomial on a dyadic part of [0, 1], with an error bound.

use std::cmp::Ordering;

use rug::Integer;

use super::limbs::Limbs;
use crate::context::Context;
use crate::error::Result;
use crate::number::Dyadic;
use crate::poly::UniPoly;

/// `[start, start + 2^-depth]`, within [0, 1].
#[derive(Clone)]
pub(super) struct Span {
    pub start: Dyadic,
    pub depth: i64,
}

impl Span {
    /// The point at this fraction of the span.
    pub fn at(&self, fraction: Dyadic) -> Dyadic {
        &self.start + &fraction.shifted(-self.depth)
    }

    pub fn end(&self) -> Dyadic {
        self.at(Dyadic::power_of_two(0))
    }

    pub fn halves(&self) -> [Self; 2] {
        [self.start.clone(), self.at(Dyadic::power_of_two(-1))].map(|start| Self { start, depth: self.depth + 1 })
    }
}

/// Invariant: for some positive unit, each true coefficient is within `error` of its value here.
pub(super) struct Bernstein {
    limbs: Limbs,
    values: Vec<f64>,
    error: f64,
}

impl Bernstein {
    fn from_limbs(limbs: Limbs, error: f64) -> Self {
        Self { values: limbs.to_doubles(), limbs, error }
    }

    /// With an error `precision` bits below the polynomial's values at the ends and the middle of the span.
    pub fn new(context: &Context, poly: &UniPoly, span: &Span, precision: i64) -> Result<Self> {
        let (unit, n) = (typical_size(context, poly, span)? - precision, poly.degree());
        let taylor = taylor_coefficients(context, poly, span, unit)?;

        // b_i is the sum of C(i, j) t_j / C(n, j), which is 2^i times the i-th left coefficient of de Casteljau's
        // scheme on the t_j / C(n, j). The guard bits absorb that factor on the rounding errors.
        let guard = n + 32;
        let mut binomial = Integer::from(1);
        let divide = |(j, term): (usize, Integer)| {
            let quotient = (term << guard) / &binomial;
            binomial *= n - j;
            binomial.div_exact_u_mut(j as u32 + 1);
            context.check().map(|()| quotient)
        };
        let table = taylor.into_iter().enumerate().map(divide).collect::<Result<Vec<_>>>()?;
        let [left, _] = Limbs::new(context, &table)?.halves(context)?;
        let values: Vec<_> = left.to_integers().into_iter().enumerate().map(|(i, b)| b >> (guard - i)).collect();
        // The weights C(i, j) / C(n, j) are at most 1, so the Taylor errors add up; two units cover the rest.
        Ok(Self::from_limbs(Limbs::new(context, &values)?, (n + 6) as f64))
    }

    /// Averaging never enlarges an error.
    pub fn halves(self, context: &Context) -> Result<[Self; 2]> {
        let error = self.error + self.limbs.rounding_error();
        Ok(self.limbs.halves(context)?.map(|limbs| Self::from_limbs(limbs, error)))
    }

    fn sign(&self, value: f64) -> Option<Ordering> {
        (value.abs() > self.error).then(|| value.total_cmp(&0.0))
    }

    /// The sign of the polynomial at the end of the span, if the error allows.
    pub fn last_sign(&self) -> Option<Ordering> {
        self.sign(self.values[self.values.len() - 1])
    }

    /// The least and the most sign changes that the true coefficients can have, given the polynomial's nonzero
    /// signs just inside the two ends.
    pub fn sign_changes(&self, [first, last]: [Ordering; 2]) -> [usize; 2] {
        let inner = self.values[1..self.values.len() - 1].iter().map(|&value| self.sign(value));
        let (mut changes, mut previous, mut unknown) = ([0, 0], first, 0);
        for sign in inner.chain([Some(last)]) {
            let Some(sign) = sign else {
                unknown += 1;
                continue;
            };
            // Across `unknown + 1` gaps, the number of changes has the parity of the two known signs.
            let differs = usize::from(sign != previous);
            changes = [changes[0] + differs, changes[1] + differs + (unknown + 1 - differs) / 2 * 2];
            (previous, unknown) = (sign, 0);
        }
        changes
    }

    /// Whether so much is lost in the error that halving would teach little.
    pub fn is_exhausted(&self) -> bool {
        let unknown = self.values.iter().filter(|&&value| self.sign(value).is_none()).count();
        unknown > self.values.len() / 8 + 2 || self.values.iter().all(|value| value.abs() < 1e6 * self.error)
    }

    /// An unproven estimate of a lone root, as a fraction of the span.
    pub fn estimate_root(&self, first_sign: Ordering) -> f64 {
        let values = self.limbs.to_scaled_doubles();
        let (mut lower, mut upper, mut guess, mut stride) = (0.0, 1.0, 0.5, 1.0);
        for _ in 0..50 {
            let (value, slope) = value_and_slope(&values, guess);
            if value == 0.0 {
                break;
            }
            *(if value.total_cmp(&0.0) == first_sign { &mut lower } else { &mut upper }) = guess;
            let step = value / slope;
            if step.abs() < 1e-9 && (lower..=upper).contains(&(guess - step)) {
                return guess - step;
            }
            // Newton's step is taken only while it converges faster than bisection.
            let fast = lower < guess - step && guess - step < upper && step.abs() < stride / 2.0;
            let next = if fast { guess - step } else { (lower + upper) / 2.0 };
            (stride, guess) = ((next - guess).abs(), next);
        }
        guess
    }
}

/// The value and the derivative at `t` in (0, 1), up to a common positive factor. The weights start from the
/// largest, so none overflows.
fn value_and_slope(coefficients: &[f64], t: f64) -> (f64, f64) {
    let n = coefficients.len() - 1;
    let (peak, odds, mean) = ((t * n as f64).round() as usize, t / (1.0 - t), t * n as f64);
    let (mut value, mut moment) = (0.0, 0.0);
    let mut include = |i: usize, weight: f64| {
        value += weight * coefficients[i];
        moment += weight * coefficients[i] * (i as f64 - mean);
    };
    let mut weight = 1.0;
    for i in peak..=n {
        include(i, weight);
        weight *= odds * (n - i) as f64 / (i + 1) as f64;
        if weight < 1e-200 {
            break;
        }
    }
    weight = 1.0;
    for i in (0..peak).rev() {
        weight *= (i + 1) as f64 / (odds * (n - i) as f64);
        if weight < 1e-200 {
            break;
        }
        include(i, weight);
    }
    (value, moment / (t * (1.0 - t)))
}

/// log2 of the least nonzero value at a few points of the span.
fn typical_size(context: &Context, poly: &UniPoly, span: &Span) -> Result<i64> {
    let mut precision = 128 + 2 * span.depth;
    let (mut size, mut points) = (None, vec![span.start.clone(), span.end()]);
    for halvings in 1.. {
        points.push(span.at(Dyadic::power_of_two(-halvings)));
        for point in points.drain(..) {
            let value = poly.value_at(context, &point, 1, &mut precision)?.middle;
            if !value.is_zero() {
                size = Some(value.top().min(size.unwrap_or(i64::MAX)));
            }
        }
        if size.is_some() {
            break;
        }
    }
    Ok(size.unwrap_or(0))
}

/// The coefficients of `poly(start + width * t)` in multiples of `2^unit`, with errors that sum to at most `n + 3`.
///
/// Horner's scheme runs in a finer unit, rounding down. As `0 <= start < 1`, the error of the j-th coefficient
/// obeys Pascal's rule and stays below `2 C(n + 1, j + 1)`; weighted by `width^j` these sum to at most
/// `2 (n + 1) (1 + width)^n`, which the guard bits bring below one unit.
fn taylor_coefficients(context: &Context, poly: &UniPoly, span: &Span, unit: i64) -> Result<Vec<Integer>> {
    let n = poly.degree() as i64;
    let length_bits = i64::from(n.ilog2()) + 1;
    let guard = ((2 * n) >> span.depth.min(62)) + length_bits + 3;
    context.reserve_integers(4.0 * n as f64, (poly.max_bits() - unit + guard + 2 * n) as f64)?;
    let mut table: Vec<Integer> =
        poly.coefficients().iter().map(|c| Integer::from(c << (guard - unit) as isize)).collect();

    // The j-th coefficient is at most (n + 1) max|c| (n width)^j, so on a narrow span a tail sums to under one unit.
    let decay = span.depth - length_bits;
    let kept =
        if decay < 1 { n + 1 } else { ((poly.max_bits() + length_bits + 1 - unit).max(0) / decay + 1).min(n + 1) }
            as usize;
    let start = span.start.clone().reduced();
    if !start.is_zero() {
        let mut product = Integer::new();
        for j in 0..kept {
            for i in (j..n as usize).rev() {
                context.check()?;
                rug::Assign::assign(&mut product, &table[i + 1] * &start.mantissa);
                product <<= start.exponent as isize;
                table[i] += &product;
            }
        }
    }
    let scale = |(j, term): (usize, Integer)| {
        if j < kept { term >> (guard + span.depth * j as i64) as usize } else { Integer::new() }
    };
    Ok(table.into_iter().enumerate().map(scale).collect())
}
