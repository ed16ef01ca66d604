//! Subresultants of two polynomials in y over `F_p[x]`: one evaluation point in each lane, then interpolation.

use pulp::{Simd, WithSimd};

use super::lanes::{Lanes, MOST_LANES, load, store};
use super::padded::Padded;
use super::ring::{ModPoly, PolyRing};
use super::subresultant_euclid::{Block, Coefficient, Ratio};
use super::transform::Transform;
use crate::context::Limit;
use crate::error::Result;
use crate::number::Random;

/// The operands are evaluated at this many points at a time, or at as many as their longest row has terms.
const LEAST_BATCH: usize = 64;

/// Each wanted coefficient, given a bound on its degree in x. `p` and `q` list their coefficients in y, end in a
/// nonzero one, and have `deg p >= deg q`; an index is below `deg q`, or is 0.
pub(crate) fn subresultant_images(
    ring: PolyRing,
    p: &[ModPoly],
    q: &[ModPoly],
    wanted: &[(Coefficient, usize)],
) -> Result<Vec<ModPoly>> {
    let points = wanted.iter().map(|&(_, degree)| degree + 1).max().unwrap_or(1);
    ring.context.require(Limit::MemoryBytes, 48.0 * points as f64 * wanted.len() as f64)?;
    let longest = p.iter().chain(q).map(Vec::len).max().unwrap_or(0);
    let transform = Transform::new(ring, points.max(longest))?;
    let count = points.next_multiple_of(transform.grain);
    let batch = longest.max(count.min(LEAST_BATCH)).next_power_of_two();
    let varying = p.iter().chain(q).filter(|row| row.len() > 1).count();
    ring.context.require(Limit::MemoryBytes, 8.0 * batch as f64 * varying as f64)?;
    let mut random = Random::new(ring.field.modulus());
    loop {
        // A point where only some lanes drop in degree is a root of a nonzero polynomial. Rather than let lanes
        // diverge, stretch x by another factor: the values are exact whichever points are used.
        let stretch = ring.field.of_word(1 + random.word() % (ring.field.modulus() - 1));
        let powers = ring.powers(stretch, longest);
        let operands = [p, q].map(|rows| Operand::new(ring, rows, &powers, batch));
        let evaluate = Evaluate { transform: &transform, operands, wanted, count, batch };
        let Some(columns) = ring.context.kernel().run(evaluate)? else { continue };
        let (powers, mut images) = (ring.powers(ring.field.inverse(stretch), count), Vec::new());
        for (mut values, (_, degree)) in columns.into_iter().zip(wanted) {
            values.truncate((degree + 1).next_multiple_of(transform.grain));
            images.push(ring.pointwise([[&transform.interpolate(values)?, &powers]]));
        }
        return Ok(images);
    }
}

/// The coefficients in y of an operand, with the values of the nonconstant ones at the current batch of points.
struct Operand {
    rows: Vec<ModPoly>,
    values: Vec<Vec<f64>>,
}

impl Operand {
    /// With x stretched by the factor that has these powers.
    fn new(ring: PolyRing, rows: &[ModPoly], powers: &[f64], batch: usize) -> Self {
        Self {
            rows: rows.iter().map(|row| ring.pointwise([[row, powers]])).collect(),
            values: rows.iter().map(|row| vec![0.0; if row.len() > 1 { batch } else { 0 }]).collect(),
        }
    }

    fn evaluate(&mut self, transform: &Transform, start: usize) -> Result<()> {
        for (row, values) in self.rows.iter().zip(&mut self.values).filter(|(row, _)| row.len() > 1) {
            transform.ring.context.check()?;
            transform.evaluate_node(row, start, values);
        }
        Ok(())
    }

    /// The loose coefficients in y at one vector of the batch's points.
    #[inline(always)]
    fn fibre<S: Simd>(&self, lanes: Lanes<S>, offset: usize, fibre: &mut [S::f64s]) {
        for ((coefficient, row), values) in fibre.iter_mut().zip(&self.rows).zip(&self.values) {
            *coefficient = match row[..] {
                [] => lanes.splat(0.0),
                [constant] => lanes.splat(constant),
                _ => load::<S>(values, offset),
            };
        }
    }
}

/// The wanted values at the first `count` points.
struct Evaluate<'a> {
    transform: &'a Transform<'a>,
    operands: [Operand; 2],
    wanted: &'a [(Coefficient, usize)],
    count: usize,
    batch: usize,
}

impl WithSimd for Evaluate<'_> {
    type Output = Result<Option<Vec<Vec<f64>>>>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self { transform, operands: [mut p, mut q], wanted, count, batch } = self;
        let (ring, lanes, blocks) = (transform.ring, Lanes::new(simd, transform.ring.field), count / S::F64_LANES);
        let highest_index = wanted.iter().map(|(coefficient, _)| coefficient.index).max().unwrap_or(0);
        let mut ratios = vec![Ratio(lanes.splat(0.0), lanes.splat(1.0)); blocks * wanted.len()];
        let [a_length, b_length] = [&p, &q].map(|operand| operand.rows.len() * S::F64_LANES);
        let mut fibres = Padded::new(&[], a_length + b_length);
        let (a, b) = fibres.window::<S>(0, a_length + b_length).split_at_mut(p.rows.len());
        for (block, values) in ratios.chunks_exact_mut(wanted.len().max(1)).enumerate() {
            ring.context.check()?;
            let offset = (block * S::F64_LANES) & (batch - 1);
            if offset == 0 {
                p.evaluate(transform, block * S::F64_LANES)?;
                q.evaluate(transform, block * S::F64_LANES)?;
            }
            p.fibre(lanes, offset, a);
            q.fibre(lanes, offset, b);
            if (Block { lanes, wanted, highest_index, values }).run(ring, a, b)?.is_none() {
                return Ok(None);
            }
        }

        divide_all(lanes, &mut ratios);
        let mut columns = Vec::with_capacity(wanted.len());
        for column in 0..wanted.len() {
            let mut values = vec![0.0; count];
            for (block, vector) in S::as_mut_simd_f64s(&mut values).0.iter_mut().enumerate() {
                *vector = ratios[block * wanted.len() + column].0;
            }
            columns.push(values);
        }
        Ok(Some(columns))
    }
}

/// Replaces each numerator by the quotient, with one inversion in all.
#[inline(always)]
fn divide_all<S: Simd>(lanes: Lanes<S>, ratios: &mut [Ratio<S::f64s>]) {
    let mut product = lanes.splat(1.0);
    for Ratio(numerator, denominator) in ratios.iter_mut() {
        *numerator = lanes.mul_tight(*numerator, product);
        product = lanes.mul(*denominator, product);
    }
    let mut scalars = [0.0; MOST_LANES];
    store::<S>(&mut scalars, 0, lanes.reduce(product));
    lanes.field.invert_all(&mut scalars[..S::F64_LANES]);
    let mut inverse = load::<S>(&scalars, 0);
    for Ratio(numerator, denominator) in ratios.iter_mut().rev() {
        *numerator = lanes.mul_tight(*numerator, inverse);
        inverse = lanes.mul(*denominator, inverse);
    }
}
