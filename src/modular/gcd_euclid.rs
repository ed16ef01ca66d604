//! Euclid's algorithm. Remainders are known up to constant factors, so the usual step needs no inverse.

use pulp::{Simd, WithSimd};

use super::lanes::Lanes;
use super::padded::{MOST_RAISE, Padded};
use super::ring::{ModPoly, PolyRing};
use crate::error::Result;

/// Two consecutive remainders, or their cofactors of one operand: the older first.
pub(super) type Column = [ModPoly; 2];

/// One step, for any degrees. The second remainder is nonzero.
pub(super) fn division_step(ring: PolyRing, pair: &mut Column, cofactors: &mut [Column]) -> Result<()> {
    let [a, b] = pair;
    let quotient = ring.divide(a, b)?;
    std::mem::swap(a, b);
    for [older, newer] in cofactors {
        *older = ring.add_multiple(std::mem::take(older), -1.0, &ring.mul(&quotient, newer)?);
        std::mem::swap(older, newer);
    }
    Ok(())
}

/// Steps until the second remainder has at most `length` terms.
pub(super) fn euclid(ring: PolyRing, pair: &mut Column, cofactors: &mut [Column], length: usize) -> Result<()> {
    while pair[1].len() > length {
        if is_short_step(pair[0].len(), pair[1].len()) {
            ring.context.kernel().run(ShortSteps { ring, pair, cofactors, length })?;
        } else {
            division_step(ring, pair, cofactors)?;
        }
    }
    Ok(())
}

fn is_short_step(dividend: usize, divisor: usize) -> bool {
    (divisor..=divisor + MOST_RAISE).contains(&dividend)
}

/// `euclid`, for as long as the quotients are short.
struct ShortSteps<'a> {
    ring: PolyRing<'a>,
    pair: &'a mut Column,
    cofactors: &'a mut [Column],
    length: usize,
}

/// `a = scale * a + (low + high * x) * x^shift * b`, with tight factors.
struct Elimination<S: Simd> {
    scale: S::f64s,
    low: S::f64s,
    high: S::f64s,
    shift: usize,
}

impl WithSimd for ShortSteps<'_> {
    type Output = Result<()>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Self::Output {
        let Self { ring, pair, cofactors, length } = self;
        let (lanes, longest) = (Lanes::new(simd, ring.field), pair[0].len());
        // The degrees of the quotients add up to less than the first length.
        let padded = |column: &Column| {
            let capacity = longest + column[0].len().max(column[1].len());
            [Padded::new(&column[0], capacity), Padded::new(&column[1], capacity)]
        };
        let [mut first, mut second] = pair.each_ref().map(|poly| Padded::new(poly, longest + 1));
        let (mut a, mut b) = (&mut first, &mut second);
        let mut columns: Vec<[Padded; 2]> = cofactors.iter().map(padded).collect();
        let mut older = 0;
        while b.length > length && is_short_step(a.length, b.length) {
            ring.context.check()?;
            while a.length >= b.length {
                let elimination = Elimination::of_top_terms(lanes, a, b);
                for [even, odd] in &mut columns {
                    let (older, newer) = if older == 0 { (even, odd) } else { (odd, even) };
                    older.length = older.length.max(newer.length + a.length - b.length);
                    elimination.apply(lanes, older, newer);
                }
                a.length = b.length + elimination.shift - 1;
                elimination.apply(lanes, a, b);
                while a.length > 0 && ring.field.reduce(a.below(a.length)) == 0.0 {
                    a.length -= 1;
                }
            }
            std::mem::swap(&mut a, &mut b);
            older = 1 - older;
        }
        *pair = [a.to_poly(lanes), b.to_poly(lanes)];
        for (column, padded) in cofactors.iter_mut().zip(&columns) {
            *column = [padded[older].to_poly(lanes), padded[1 - older].to_poly(lanes)];
        }
        Ok(())
    }
}

impl<S: Simd> Elimination<S> {
    /// The one that cancels the two leading terms of `a`, or just one if `b` is as long.
    #[inline(always)]
    fn of_top_terms(lanes: Lanes<S>, a: &Padded, b: &Padded) -> Self {
        let power = (a.length - 1).max(b.length);
        let top = lanes.reduce(lanes.splat(if power < a.length { a.at(power) } else { 0.0 }));
        let leading = lanes.reduce(lanes.splat(b.below(b.length)));
        let (next, second) = (lanes.splat(a.below(power)), lanes.splat(b.below(b.length - 1)));
        Self {
            scale: lanes.mul_tight(leading, leading),
            low: lanes.reduce(lanes.sub(lanes.mul(top, second), lanes.mul(leading, next))),
            high: lanes.mul_tight(leading, lanes.sub(lanes.splat(0.0), top)),
            shift: power - b.length,
        }
    }

    /// From the top down, because the next step waits for the leading terms. Entries stay below `p`.
    #[inline(always)]
    fn apply(&self, lanes: Lanes<S>, a: &mut Padded, b: &Padded) {
        let (level, raised) = (b.raised::<S>(self.shift, a.length), b.raised::<S>(self.shift + 1, a.length));
        for ((value, &b), &c) in a.window::<S>(0, a.length).iter_mut().zip(level).zip(raised).rev() {
            *value = lanes.dot([[self.scale, *value], [self.high, c], [self.low, b]], None);
        }
    }
}
