//! Scaling x and y by powers of two, where that shortens the coefficients. Curves given in doubles, or in units far from
//! their size, then need fewer primes.

use rug::Integer;

use super::{BiPoly, Pair, UniPoly};
use crate::context::Context;
use crate::error::Result;
use crate::number::bit_length;

/// Saving fewer bits of a resultant would not save a prime.
const LEAST_SAVING: i64 = 40;

/// A descent can zigzag for as many steps as a coefficient has bits.
const MOST_STEPS: usize = 48;

/// Replaces x by `2^x` times x, and y likewise.
#[derive(Clone, Copy, Default)]
pub(super) struct Units {
    pub x: i64,
    pub y: i64,
}

/// A nonzero term's powers of x and y, and the places of its lowest and past its highest bit.
struct Term {
    powers: [i64; 2],
    bits: [i64; 2],
}

fn terms(curve: &BiPoly) -> Vec<Term> {
    let term = |((i, j), c): ((usize, usize), &Integer)| Term {
        powers: [i as i64, j as i64],
        bits: [c.find_one(0).map_or(0, i64::from), bit_length(c)],
    };
    curve.places().map(term).collect()
}

impl Units {
    /// The best that a descent finds for the pair's resultant, if it is worth the change.
    pub fn that_shorten(context: &Context, pair: &Pair) -> Result<Option<Self>> {
        let weighted =
            [(terms(&pair.p), pair.q.degree().max(1) as i64), (terms(&pair.q), pair.p.degree().max(1) as i64)];
        let cost = |units: Self| {
            weighted
                .iter()
                .map(|(terms, rows)| (units.bits(terms), rows))
                .map(|([low, high], rows)| rows * (high - low))
                .sum()
        };
        let plain: i64 = cost(Self::default());
        let (mut best, mut least, mut stride) = (Self::default(), plain, 1);
        for _ in 0..MOST_STEPS {
            if stride == 0 || plain <= LEAST_SAVING {
                break;
            }
            context.check()?;
            let steps = [(1, 1), (-1, -1), (1, 0), (-1, 0), (0, 1), (0, -1)].into_iter();
            let moved = steps.map(|(x, y)| Self { x: best.x + stride * x, y: best.y + stride * y });
            match moved.map(|units| (units, cost(units))).find(|&(_, bits)| bits < least) {
                Some(better) => ((best, least), stride) = (better, 2 * stride),
                None => stride /= 2,
            }
        }
        Ok((plain - least >= LEAST_SAVING).then_some(best))
    }

    /// The lowest bit of any scaled term, and the place past the highest.
    fn bits(self, terms: &[Term]) -> [i64; 2] {
        terms.iter().fold([i64::MAX, i64::MIN], |[lowest, highest], Term { powers: [i, j], bits: [low, high] }| {
            let shift = self.x * i + self.y * j;
            [lowest.min(low + shift), highest.max(high + shift)]
        })
    }

    /// The scaled curve times `2^gain`, which makes it integral and not even; and that gain.
    pub fn applied(self, context: &Context, curve: &BiPoly) -> Result<(BiPoly, i64)> {
        let terms = terms(curve);
        let [low, high] = self.bits(&terms);
        context.reserve_integers(terms.len() as f64, (high - low) as f64)?;
        let row = |(j, row): (usize, &UniPoly)| shifted(context, row.clone(), self.y * j as i64 - low, self.x);
        Ok((BiPoly::new(curve.rows().iter().enumerate().map(row).collect::<Result<_>>()?), -low))
    }
}

/// With the coefficient of `x^i` times `2^(base + step i)`, which must leave an integer.
pub(super) fn shifted(context: &Context, poly: UniPoly, base: i64, step: i64) -> Result<UniPoly> {
    let moved = |(i, c): (usize, Integer)| context.check().map(|()| c << (base + step * i as i64) as isize);
    Ok(UniPoly::new(poly.into_coefficients().into_iter().enumerate().map(moved).collect::<Result<_>>()?))
}
