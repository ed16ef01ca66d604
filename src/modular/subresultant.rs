//! Subresultants of two polynomials in y over `F_p[x]`: one evaluation point in each lane, then interpolation.

use pulp::{Simd, WithSimd};

use super::abreast::{ABREAST, Abreast, Wide};
use super::lanes::{Lanes, MOST_LANES, load, zeroed};
use super::padded::Padded;
use super::ring::{ModPoly, PolyRing};
use super::subresultant_euclid::{Block, Ratio};
use super::sylvester::{Coefficient, parities};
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
    let fibres = (ABREAST * MOST_LANES * (p.len() + q.len())) as f64;
    ring.context.require(Limit::MemoryBytes, 8.0 * (batch as f64 * varying as f64 + fibres))?;
    let parities = parities(p, q, wanted.iter().map(|&(coefficient, _)| coefficient));
    let mut random = Random::new(ring.field.modulus());
    loop {
        // A point where only some lanes drop in degree is a root of a nonzero polynomial. Rather than let lanes
        // diverge, stretch x by another factor: the values are exact whichever points are used.
        let stretch = ring.field.of_word(1 + random.word() % (ring.field.modulus() - 1));
        let powers = ring.powers(stretch, longest);
        let operands = [p, q].map(|rows| Operand::new(ring, rows, &powers, batch));
        let evaluate =
            Evaluate { transform: &transform, operands, wanted, parities: parities.as_deref(), count, batch };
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
struct Operand<'a> {
    rows: &'a [ModPoly],
    /// The rows end to end, with x stretched.
    stretched: Vec<f64>,
    values: Vec<f64>,
    batch: usize,
}

impl<'a> Operand<'a> {
    /// With x stretched by the factor that has these powers.
    fn new(ring: PolyRing, rows: &'a [ModPoly], powers: &[f64], batch: usize) -> Self {
        let factors: Vec<&[f64]> = rows.iter().map(|row| &powers[..row.len()]).collect();
        let values = zeroed(batch * rows.iter().filter(|row| row.len() > 1).count());
        Self { rows, stretched: ring.pointwise([[&rows.concat(), &factors.concat()]]), values, batch }
    }

    fn evaluate(&mut self, transform: &Transform, start: usize) -> Result<()> {
        let (mut rest, mut batches) = (&self.stretched[..], self.values.chunks_exact_mut(self.batch));
        for length in self.rows.iter().map(Vec::len) {
            let row;
            (row, rest) = rest.split_at(length);
            if length > 1
                && let Some(values) = batches.next()
            {
                transform.ring.context.check()?;
                transform.evaluate_node(row, start, values);
            }
        }
        Ok(())
    }

    /// The tight coefficients in y at every `step`-th vector of points from `offset` on. A short batch is read again.
    #[inline(always)]
    fn fibre<S: Simd>(&self, lanes: Abreast<S>, offset: usize, step: usize, fibre: &mut [Wide<S>]) {
        let mut start = 0;
        for (coefficient, row) in fibre.iter_mut().zip(self.rows) {
            if row.len() <= 1 {
                *coefficient = lanes.splat(row.first().copied().unwrap_or(0.0));
                continue;
            }
            for (i, vector) in coefficient.iter_mut().enumerate() {
                let point = (offset + i * step * S::F64_LANES) & (self.batch - 1);
                *vector = lanes.0.reduce(load::<S>(&self.values, start + point));
            }
            start += self.batch;
        }
    }
}

/// The wanted values at the first `count` points.
struct Evaluate<'a> {
    transform: &'a Transform<'a>,
    operands: [Operand<'a>; 2],
    wanted: &'a [(Coefficient, usize)],
    /// With these, every other vector of points is spared: it holds the negatives of the one before.
    parities: Option<&'a [bool]>,
    count: usize,
    batch: usize,
}

impl WithSimd for Evaluate<'_> {
    type Output = Result<Option<Vec<Vec<f64>>>>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self { transform, operands: [mut p, mut q], wanted, parities, count, batch } = self;
        let (ring, lanes) = (transform.ring, Abreast(Lanes::new(simd, transform.ring.field)));
        let step = if parities.is_some() { 2 } else { 1 };
        let span = step * ABREAST * S::F64_LANES;
        let highest_index = wanted.iter().map(|(coefficient, _)| coefficient.index).max().unwrap_or(0);
        let mut ratios = vec![Ratio(lanes.splat(0.0), lanes.splat(1.0)); count.div_ceil(span) * wanted.len()];
        let length = (p.rows.len() + q.rows.len()) * ABREAST * S::F64_LANES;
        let mut fibres = Padded::new(&[], length);
        let (a, b) = fibres.window::<S>(0, length).as_chunks_mut().0.split_at_mut(p.rows.len());
        for (block, values) in ratios.chunks_exact_mut(wanted.len().max(1)).enumerate() {
            ring.context.check()?;
            let offset = (block * span) & (batch - 1);
            if offset == 0 {
                p.evaluate(transform, block * span)?;
                q.evaluate(transform, block * span)?;
            }
            p.fibre(lanes, offset, step, a);
            q.fibre(lanes, offset, step, b);
            if (Block { lanes, wanted, highest_index, values }).run(ring, a, b)?.is_none() {
                return Ok(None);
            }
        }

        divide_all(lanes, &mut ratios);
        let mut columns = Vec::with_capacity(wanted.len());
        for column in 0..wanted.len() {
            let mut values = zeroed(count);
            for (i, vector) in S::as_mut_simd_f64s(&mut values).0.iter_mut().enumerate() {
                let own = i >> (step - 1);
                let value = ratios[own / ABREAST * wanted.len() + column].0[own % ABREAST];
                let is_negated = i % 2 == 1 && parities.is_some_and(|are_odd| are_odd[column]);
                *vector = if is_negated { simd.sub_f64s(simd.splat_f64s(0.0), value) } else { value };
            }
            columns.push(values);
        }
        Ok(Some(columns))
    }
}

/// Replaces each numerator by the quotient, with one inversion in all.
#[inline(always)]
fn divide_all<S: Simd>(lanes: Abreast<S>, ratios: &mut [Ratio<Wide<S>>]) {
    let mut product = lanes.splat(1.0);
    for Ratio(numerator, denominator) in ratios.iter_mut() {
        *numerator = lanes.mul_tight(*numerator, product);
        product = lanes.mul_tight(*denominator, product);
    }
    let mut inverse = lanes.inverse(product);
    for Ratio(numerator, denominator) in ratios.iter_mut().rev() {
        *numerator = lanes.mul_tight(*numerator, inverse);
        inverse = lanes.mul_tight(*denominator, inverse);
    }
}
