//! Subresultants of two polynomials in y over `F_p[x]`: one evaluation point in each lane, then interpolation.

use pulp::{Simd, WithSimd};

use super::interpolation::Interpolator;
use super::lanes::Lanes;
use super::ring::{ModPoly, PolyRing};
use crate::context::Limit;
use crate::error::Result;
use crate::number::Random;

/// The coefficient of `y^power` in the subresultant of index `index`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Coefficient {
    pub index: usize,
    pub power: usize,
}

impl Coefficient {
    pub const RESULTANT: Self = Self::principal(0);

    pub const fn principal(index: usize) -> Self {
        Self { index, power: index }
    }

    pub fn all_of(index: usize) -> impl Iterator<Item = Self> {
        (0..=index).map(move |power| Self { index, power })
    }
}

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
    let (p, q) = (Columns::new(p), Columns::new(q));
    let mut random = Random::new(ring.field.modulus());
    loop {
        // A point where only some lanes drop in degree is a root of a nonzero polynomial. Rather than let lanes
        // diverge, start from another point: the values are exact whichever points are used.
        let first = ring.field.of_word(random.word());
        if let Some(values) = ring.context.kernel().run(Evaluate { ring, p: &p, q: &q, wanted, first, points })? {
            let interpolator = Interpolator::new(ring, first, points);
            return values.into_iter().map(|values| interpolator.interpolate(values)).collect();
        }
    }
}

/// A polynomial by falling powers of x.
struct Columns {
    rows: usize,
    /// Each column is at least as long as those before it, so that Horner's rule carries every started row along.
    columns: Vec<Vec<f64>>,
}

impl Columns {
    fn new(rows: &[ModPoly]) -> Self {
        let width = rows.iter().map(Vec::len).max().unwrap_or(0);
        let column = |i: usize| {
            let height = rows.iter().rposition(|row| row.len() > i).map_or(0, |last| last + 1);
            rows[..height].iter().map(|row| row.get(i).copied().unwrap_or(0.0)).collect()
        };
        Self { rows: rows.len(), columns: (0..width).rev().map(column).collect() }
    }

    /// The loose coefficients in y at the tight points `x`.
    #[inline(always)]
    fn evaluate<S: Simd>(&self, lanes: Lanes<S>, x: S::f64s, values: &mut Vec<S::f64s>) {
        values.clear();
        values.resize(self.rows, lanes.splat(0.0));
        for column in &self.columns {
            for (value, &coefficient) in values.iter_mut().zip(column) {
                *value = lanes.add(lanes.mul(x, *value), lanes.splat(coefficient));
            }
        }
    }
}

struct Evaluate<'a> {
    ring: PolyRing<'a>,
    p: &'a Columns,
    q: &'a Columns,
    wanted: &'a [(Coefficient, usize)],
    first: f64,
    points: usize,
}

/// A tight numerator and a tight, nonzero denominator.
#[derive(Clone, Copy)]
struct Ratio<V>(V, V);

/// The wanted values at one block of points, as fractions.
struct Block<'a, S: Simd> {
    lanes: Lanes<S>,
    wanted: &'a [(Coefficient, usize)],
    highest_index: usize,
    values: &'a mut [Ratio<S::f64s>],
}

impl WithSimd for Evaluate<'_> {
    type Output = Result<Option<Vec<Vec<f64>>>>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self { ring, p, q, wanted, first, points } = self;
        let (lanes, blocks) = (Lanes::new(simd, ring.field), points.div_ceil(S::F64_LANES));
        let highest_index = wanted.iter().map(|(coefficient, _)| coefficient.index).max().unwrap_or(0);
        let mut ratios = vec![Ratio(lanes.splat(0.0), lanes.splat(1.0)); blocks * wanted.len()];
        let offsets = super::load::<S>(&[0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0], 0);
        let (mut a, mut b) = (Vec::new(), Vec::new());
        for (block, values) in ratios.chunks_exact_mut(wanted.len().max(1)).enumerate() {
            ring.context.check()?;
            let x = lanes.reduce(lanes.add(offsets, lanes.splat(first + (block * S::F64_LANES) as f64)));
            p.evaluate(lanes, x, &mut a);
            q.evaluate(lanes, x, &mut b);
            if (Block { lanes, wanted, highest_index, values }).run(ring, &mut a, &mut b)?.is_none() {
                return Ok(None);
            }
        }

        divide_all(lanes, &mut ratios);
        let mut columns = Vec::with_capacity(wanted.len());
        for (column, &(_, degree)) in wanted.iter().enumerate() {
            let mut values = vec![0.0; blocks * S::F64_LANES];
            for (block, vector) in S::as_mut_simd_f64s(&mut values).0.iter_mut().enumerate() {
                *vector = ratios[block * wanted.len() + column].0;
            }
            values.truncate(degree + 1);
            columns.push(values);
        }
        Ok(Some(columns))
    }
}

/// Replaces each numerator by the quotient, with one inversion for each lane.
#[inline(always)]
fn divide_all<S: Simd>(lanes: Lanes<S>, ratios: &mut [Ratio<S::f64s>]) {
    let mut product = lanes.splat(1.0);
    for Ratio(numerator, denominator) in ratios.iter_mut() {
        *numerator = lanes.mul_tight(*numerator, product);
        product = lanes.mul(*denominator, product);
    }
    let mut scalars = [0.0; 8];
    super::store::<S>(&mut scalars, 0, lanes.reduce(product));
    for scalar in &mut scalars[..S::F64_LANES] {
        *scalar = lanes.field.inverse(*scalar);
    }
    let mut inverse = super::load::<S>(&scalars, 0);
    for Ratio(numerator, denominator) in ratios.iter_mut().rev() {
        *numerator = lanes.mul_tight(*numerator, inverse);
        inverse = lanes.mul(*denominator, inverse);
    }
}

impl<S: Simd> Block<'_, S> {
    /// The subresultant algorithm, with the true subresultant `S_(d-1) = scale * b` and the principal coefficient
    /// `s` of `S_d` kept as fractions so that the polynomials need no division. With `e = deg b` and `gap = d - e`,
    /// `S_e = (lc S_(d-1) / s)^(gap-1) S_(d-1)` and `S_(e-1) = prem(a, -S_(d-1)) / (s^gap lc a)`; those between
    /// are zero. `None` if the lanes disagree on a degree.
    #[inline(always)]
    fn run<'v>(
        mut self,
        ring: PolyRing,
        mut a: &'v mut Vec<S::f64s>,
        mut b: &'v mut Vec<S::f64s>,
    ) -> Result<Option<()>> {
        let (lanes, one) = (self.lanes, self.lanes.splat(1.0));
        let (a_length, b_length) = (a.len(), b.len());
        if self.trim(a).is_none() || self.trim(b).is_none() || (a.len(), b.len()) != (a_length, b_length) {
            return Ok(None);
        }
        let gap = a_length - b_length;
        let mut principal = Ratio(lanes.times_power(one, b[b_length - 1], gap), one);
        if b_length == 1 {
            self.record(0, principal, &[one]);
            return Ok(Some(()));
        }
        let mut scale = Ratio(lanes.splat(if gap % 2 == 1 { 1.0 } else { -1.0 }), one);
        loop {
            if b.len() > 64 {
                ring.context.check()?;
            }
            pseudo_remainder(lanes, a, b);
            std::mem::swap(&mut a, &mut b);
            if self.trim(b).is_none() {
                return Ok(None);
            }
            let Some(&leading) = b.last() else { return Ok(Some(())) };
            let gap = a.len() - b.len();
            self.record(a.len() - 2, scale, b);
            let mut regular = scale;
            if gap > 1 {
                let top = lanes.mul_tight(scale.0, lanes.mul(leading, principal.1));
                regular.0 = lanes.times_power(scale.0, top, gap - 1);
                regular.1 = lanes.times_power(scale.1, lanes.mul_tight(scale.1, principal.0), gap - 1);
                self.record(b.len() - 1, regular, b);
            }
            if b.len() == 1 {
                return Ok(Some(()));
            }
            let signed = if gap % 2 == 1 { scale.0 } else { lanes.sub(lanes.splat(0.0), scale.0) };
            scale = Ratio(
                lanes.times_power(signed, lanes.mul_tight(scale.0, principal.1), gap),
                lanes.times_power(lanes.mul_tight(scale.1, a[a.len() - 1]), lanes.mul_tight(scale.1, principal.0), gap),
            );
            principal = Ratio(lanes.mul_tight(regular.0, leading), regular.1);
        }
    }

    /// Drops leading zeros and makes the leading coefficient tight; `None` if it is zero in some lanes only.
    #[inline(always)]
    fn trim(&self, poly: &mut Vec<S::f64s>) -> Option<()> {
        let simd = self.lanes.simd;
        while let Some(leading) = poly.last_mut() {
            *leading = self.lanes.reduce(*leading);
            let size = simd.abs_f64s(*leading);
            if simd.reduce_min_f64s(size) != 0.0 {
                break;
            }
            if simd.reduce_max_f64s(size) != 0.0 {
                return None;
            }
            poly.pop();
        }
        Some(())
    }

    #[inline(always)]
    fn record(&mut self, index: usize, scale: Ratio<S::f64s>, poly: &[S::f64s]) {
        if index > self.highest_index {
            return;
        }
        for (value, (coefficient, _)) in self.values.iter_mut().zip(self.wanted) {
            if coefficient.index == index && coefficient.power < poly.len() {
                *value = Ratio(self.lanes.mul_tight(scale.0, poly[coefficient.power]), scale.1);
            }
        }
    }
}

/// `a = lc(b)^(deg a - deg b + 1) a mod b`, for `deg a >= deg b > 0` and tight leading coefficients.
#[inline(always)]
fn pseudo_remainder<S: Simd>(lanes: Lanes<S>, a: &mut Vec<S::f64s>, b: &[S::f64s]) {
    let degree = b.len() - 1;
    let leading = b[degree];
    if a.len() == degree + 2 {
        let square = lanes.mul_tight(leading, leading);
        let high = lanes.mul_tight(leading, a[degree + 1]);
        let low = lanes.reduce(lanes.sub(lanes.mul(leading, a[degree]), lanes.mul(a[degree + 1], b[degree - 1])));
        let mut previous = lanes.splat(0.0);
        for (value, &current) in a[..degree].iter_mut().zip(b) {
            *value =
                lanes.sub(lanes.mul(square, *value), lanes.add(lanes.mul(low, current), lanes.mul(high, previous)));
            previous = current;
        }
    } else {
        // A coefficient catches up on the scaling when the window reaches it.
        let mut owed = lanes.splat(1.0);
        for start in (0..a.len() - degree).rev() {
            let top = lanes.reduce(a[start + degree]);
            a[start] = lanes.mul(owed, a[start]);
            owed = lanes.mul_tight(owed, leading);
            for (value, &current) in a[start..start + degree].iter_mut().zip(b) {
                *value = lanes.sub(lanes.mul(leading, *value), lanes.mul(top, current));
            }
        }
    }
    a.truncate(degree);
}
