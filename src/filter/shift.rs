//! The exact Taylor shift to a rational point.

use rug::{Assign, Integer, Rational};

use crate::context::Context;
use crate::error::Result;
use crate::number::{bit_length, zeros};
use crate::poly::SparsePoly;

/// The cost of one multiply-add in GMP: for the call, and for each word.
const NANOSECONDS_PER_CALL: f64 = 12.0;
const NANOSECONDS_PER_WORD: f64 = 1.0;

/// GMP asks for room beyond a result, and would otherwise reallocate.
const SPARE_BITS: usize = 192;

/// About the bits of the shifted coefficients.
fn bits(poly: &SparsePoly, point: &[Rational]) -> f64 {
    let growth = |j: usize| (bit_length(point[j].numer()).max(bit_length(point[j].denom())) + 1) as f64;
    poly.max_bits() as f64 + (0..point.len()).map(|j| growth(j) * poly.degree(j) as f64).sum::<f64>()
}

fn entries(poly: &SparsePoly) -> f64 {
    (0..poly.variables()).map(|j| (poly.degree(j) + 1) as f64).product()
}

/// A guess at the time that [`shifted`] takes.
pub(super) fn nanoseconds(poly: &SparsePoly, point: &[Rational]) -> f64 {
    let moved = (0..point.len()).filter(|&j| !point[j].is_zero());
    let steps: f64 = moved.map(|j| 1.0 + poly.degree(j) as f64 / 4.0).sum();
    entries(poly) * (1.0 + steps * (NANOSECONDS_PER_CALL + NANOSECONDS_PER_WORD * bits(poly, point) / 128.0))
}

/// A positive multiple of the polynomial, in the variables `z_j = b_j x_j - a_j`, where `point[j] = a_j / b_j`.
pub(super) fn shifted(context: &Context, poly: &SparsePoly, point: &[Rational]) -> Result<SparsePoly> {
    let (n, bits) = (point.len(), bits(poly, point));
    context.reserve_integers(entries(poly), bits)?;
    let lengths: Vec<usize> = (0..n).map(|j| poly.degree(j) + 1).collect();
    let mut dense = zeros(lengths.iter().product());
    for (row, coefficient) in poly.terms() {
        let place = row.iter().zip(&lengths).fold(0, |place, (&exponent, length)| place * length + exponent as usize);
        dense[place] = Integer::with_capacity(bits as usize + SPARE_BITS);
        dense[place].assign(coefficient);
    }
    let mut step = dense.len();
    for (coordinate, &length) in point.iter().zip(&lengths) {
        step /= length;
        if !coordinate.is_zero() {
            clear_denominator(&mut dense, length, step, coordinate.denom());
            for block in dense.chunks_exact_mut(length * step) {
                shift_rows(context, block, step, coordinate.numer())?;
            }
        }
    }
    let (mut exponents, mut coefficients) = (Vec::with_capacity(n * dense.len()), Vec::with_capacity(dense.len()));
    for (mut place, coefficient) in dense.into_iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
        let start = exponents.len();
        for length in lengths.iter().rev() {
            exponents.push((place % length) as u32);
            place /= length;
        }
        exponents[start..].reverse();
        coefficients.push(coefficient);
    }
    Ok(SparsePoly::from_rows(n, exponents, coefficients))
}

/// The array is made of blocks of `length` rows, and row e holds `width` coefficients of `x^e`. Replaces x by `x /
/// denominator`, and multiplies by the highest power of that.
fn clear_denominator(dense: &mut [Integer], length: usize, width: usize, denominator: &Integer) {
    if *denominator == 1 {
        return;
    }
    let mut power = Integer::from(1);
    for exponent in (0..length - 1).rev() {
        power *= denominator;
        for row in dense.chunks_exact_mut(width).skip(exponent).step_by(length) {
            row.iter_mut().filter(|c| !c.is_zero()).for_each(|c| *c *= &power);
        }
    }
}

/// Replaces x by `x + by` in one such block, by Horner's rule.
fn shift_rows(context: &Context, block: &mut [Integer], width: usize, by: &Integer) -> Result<()> {
    for done in (0..block.len() - width).step_by(width) {
        context.check()?;
        for place in (done..block.len() - width).rev() {
            let (below, above) = block.split_at_mut(place + width);
            if !above[0].is_zero() {
                below[place] += &above[0] * by;
            }
        }
    }
    Ok(())
}
