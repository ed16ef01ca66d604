//! Guessing the scale and the centre of a system from its coefficients. A poor guess costs only time.

use std::array::from_fn;

use super::frame::{Frame, Framed};
use super::matrix::{Matrix, apply, exponent, inverse, norm};
use super::model::{Model, Term, scaled_bits};
use crate::context::Context;
use crate::error::Result;
use crate::number::power_of_two;
use crate::poly::SparsePoly;

/// A term this many bits below the trend is an accident, such as a rounded zero, and says nothing of the scale.
const OUTLIER_BITS: f64 = 10.0;

/// The fit is rough, so units that it finds within this many bits of right are left alone.
const LEAST_GAIN: f64 = 1.5;

/// Makes normal equations regular: a direction that the data leave open gets no change.
const RIDGE: f64 = 1e-13;

/// Random coefficients seldom let a shift cancel all but this share of the squares of the second-highest terms.
const MOST_UNEXPLAINED: f64 = 0.1;

/// A shift below this, in units of the scale, is not worth making.
const LEAST_SHIFT: f64 = 0.25;

/// One round finds about 25 bits of the centre, which has 53.
const CENTRING_ROUNDS: usize = 2;

/// The system in the frame that best balances its terms. Moving it may take up to `nanoseconds`.
pub(super) fn in_natural_frame<'a, const N: usize>(
    context: &Context,
    polys: [&'a SparsePoly; N],
    nanoseconds: f64,
) -> Result<Framed<'a, N>> {
    let mut best = Framed::new(context, polys, Frame::IDENTITY)?;
    balance(&mut best);
    for _ in 0..CENTRING_ROUNDS {
        let Some(shift) = shift_to_centre(&best.model) else { break };
        let Frame { centre, scales } = best.frame;
        let frame = Frame { centre: from_fn(|j| centre[j] + shift[j] * power_of_two(scales[j])), scales };
        if !norm(&frame.centre).is_finite() || frame.nanoseconds(polys) > nanoseconds {
            break;
        }
        let mut moved = Framed::new(context, polys, frame)?;
        balance(&mut moved);
        // Seen from its true centre, a system is smaller.
        if moved.frame.scales.iter().sum::<i64>() >= scales.iter().sum::<i64>() {
            break;
        }
        best = moved;
    }
    Ok(best)
}

fn balance<const N: usize>(system: &mut Framed<N>) {
    let (polys, scales) = system.exact();
    system.rescale(balancing_scales(polys, scales));
}

/// What to add to `scales` so that the terms of each polynomial are as equal in size as can be: the least-squares
/// slope of their bits against their exponents, fitted once more if there are outliers.
pub(super) fn balancing_scales<const N: usize>(polys: [&SparsePoly; N], scales: [i64; N]) -> [i64; N] {
    let (mut gains, mut floors) = ([0.0; N], [f64::NEG_INFINITY; N]);
    for _ in 0..2 {
        let (mut normal, mut right, mut means) = ([[0.0; N]; N], [0.0; N], [Sample::ZERO; N]);
        for (i, poly) in polys.iter().enumerate() {
            let (mut count, mut sum) = (0.0, Sample::<N>::ZERO);
            for sample in samples::<N>(poly, scales).filter(|sample| sample.level(&gains) >= floors[i]) {
                count += 1.0;
                sum = Sample {
                    exponents: from_fn(|j| sum.exponents[j] + sample.exponents[j]),
                    bits: sum.bits + sample.bits,
                };
                sample.add_products(1.0, &mut normal, &mut right);
            }
            if count > 0.0 {
                means[i] = Sample { exponents: sum.exponents.map(|sum| sum / count), bits: sum.bits / count };
                means[i].add_products(-count, &mut normal, &mut right);
            }
        }
        gains = solve_normal(normal, &right).map(|slope| -slope);
        floors = means.map(|mean| mean.level(&gains) - OUTLIER_BITS);
        if (0..N).all(|i| samples::<N>(polys[i], scales).all(|sample| sample.level(&gains) >= floors[i])) {
            break;
        }
    }
    gains.map(|gain| if gain.abs() < LEAST_GAIN { 0 } else { i64::from(gain.round() as i32) })
}

#[derive(Clone, Copy)]
struct Sample<const N: usize> {
    exponents: [f64; N],
    bits: f64,
}

impl<const N: usize> Sample<N> {
    const ZERO: Self = Self { exponents: [0.0; N], bits: 0.0 };

    /// The bits after scaling.
    fn level(&self, gains: &[f64; N]) -> f64 {
        self.bits + (0..N).map(|j| self.exponents[j] * gains[j]).sum::<f64>()
    }

    fn add_products(&self, weight: f64, normal: &mut Matrix<N>, right: &mut [f64; N]) {
        for j in 0..N {
            let factor = weight * self.exponents[j];
            normal[j] = from_fn(|k| normal[j][k] + factor * self.exponents[k]);
            right[j] += factor * self.bits;
        }
    }
}

fn samples<const N: usize>(poly: &SparsePoly, scales: [i64; N]) -> impl Iterator<Item = Sample<N>> {
    poly.terms().map(move |(row, coefficient)| Sample {
        exponents: from_fn(|j| f64::from(row[j])),
        bits: scaled_bits(&row[..N], coefficient, &scales) as f64,
    })
}

fn solve_normal<const N: usize>(mut normal: Matrix<N>, right: &[f64; N]) -> [f64; N] {
    let trace: f64 = (0..N).map(|j| normal[j][j]).sum();
    (0..N).for_each(|j| normal[j][j] += RIDGE * trace);
    inverse(normal).map_or([0.0; N], |inverse| apply(&inverse, right))
}

/// A shift by `c` adds `c . grad(highest terms)` to the second-highest terms. This is the `c` that best cancels them,
/// if it is large and cancels most, with no more bits than it deserves.
fn shift_to_centre<const N: usize>(model: &Model<N>) -> Option<[f64; N]> {
    let (mut normal, mut right, mut total) = ([[0.0; N]; N], [0.0; N], 0.0);
    for i in 0..N {
        let (terms, degree) = (model.terms_of(i), model.degrees[i]);
        let coefficient = |exponents: [u16; N]| {
            terms.binary_search_by(|term| exponents.cmp(&term.exponents)).map_or(0.0, |k| terms[k].coefficient.high)
        };
        let of_degree = |degree: usize| terms.iter().filter(move |term| term.degree() == degree);
        let squares = |degree| of_degree(degree).map(|term: &Term<N>| term.coefficient.high.powi(2)).sum::<f64>();
        let weight = 1.0 / (squares(degree) * (degree * degree) as f64);
        total += weight * squares(degree.checked_sub(1)?);
        for term in of_degree(degree) {
            for j in (0..N).filter(|&j| term.exponents[j] > 0) {
                let slope = weight * f64::from(term.exponents[j]) * term.coefficient.high;
                let below: [u16; N] = from_fn(|k| term.exponents[k] - u16::from(k == j));
                right[j] -= slope * coefficient(below);
                for (k, entry) in normal[j].iter_mut().enumerate() {
                    *entry += slope * f64::from(below[k] + 1) * coefficient(from_fn(|l| below[l] + u16::from(l == k)));
                }
            }
        }
    }
    let shift = solve_normal(normal, &right);
    let unexplained = 1.0 - (0..N).map(|j| shift[j] * right[j]).sum::<f64>() / total;
    let doubt = norm(&shift) * unexplained.max(f64::EPSILON).sqrt();
    let unit = power_of_two(exponent(doubt) - 3);
    (unexplained <= MOST_UNEXPLAINED && norm(&shift) >= LEAST_SHIFT).then(|| shift.map(|c| (c / unit).round() * unit))
}
