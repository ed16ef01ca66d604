//! Ties and zeros that follow from a symmetry of the system.
//!
//! A map that exchanges and negates coordinates, and turns each equation into a multiple of one of them, takes solutions
//! to solutions. If the image of one lies in a box with a single solution, it is that solution. The boxes suggest the map.

use rug::Integer;

use super::Point;
use super::zero::SHORTCUT_BITS;
use crate::context::Context;
use crate::error::Result;
use crate::number::Interval;
use crate::poly::SparsePoly;

/// One coordinate of an image: `sign` times the coordinate `source`.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Signed {
    source: usize,
    sign: i32,
}

impl Signed {
    fn same(source: usize) -> Self {
        Self { source, sign: 1 }
    }

    fn negated(source: usize) -> Self {
        Self { source, sign: -1 }
    }

    fn may_equal(self, from: &[[f64; 2]], [lower, upper]: [f64; 2]) -> bool {
        let [a, b] = from[self.source].map(|end| f64::from(self.sign) * end);
        a.min(b) <= upper && lower <= a.max(b)
    }
}

/// The polynomial of the image, in the original's coordinates.
fn composed(poly: &SparsePoly, map: &[Signed]) -> SparsePoly {
    let term = |(row, coefficient): (&[u32], &Integer)| {
        let (mut exponents, mut sign) = (vec![0; map.len()], 1);
        for (&exponent, image) in row.iter().zip(map) {
            exponents[image.source] += exponent;
            sign *= image.sign.pow(exponent);
        }
        (exponents, Integer::from(coefficient * sign))
    };
    SparsePoly::from_terms(map.len(), poly.terms().map(term))
}

impl Point {
    /// Whether a symmetry that keeps this coordinate takes one solution of a system to the other.
    pub(super) fn is_tied_by_symmetry(&self, context: &Context, other: &Self, index: usize) -> Result<bool> {
        if self.dimension() != other.dimension() {
            return Ok(false);
        }
        let mut map: Vec<Signed> = Vec::new();
        for (j, &side) in other.doubles().iter().enumerate() {
            let sources = std::iter::once(j).chain(0..self.dimension());
            let mut choices = sources.flat_map(|source| [Signed::same(source), Signed::negated(source)]);
            let is_free =
                |source: usize| (source == index) == (j == index) && map.iter().all(|used| used.source != source);
            match choices.find(|choice| is_free(choice.source) && choice.may_equal(self.doubles(), side)) {
                Some(choice) => map.push(choice),
                None => return Ok(false),
            }
        }
        Ok(map[index] == Signed::same(index) && self.is_mapped_to(context, other, &map)?)
    }

    /// Whether a mirror of the system holds this point, and `poly` is zero on that whole mirror.
    pub(super) fn is_zero_by_symmetry(&self, context: &Context, poly: &SparsePoly) -> Result<bool> {
        let n = self.dimension();
        let identity: Vec<Signed> = (0..n).map(Signed::same).collect();
        for j in 0..n {
            for image in (0..=j).flat_map(|source| [Signed::same(source), Signed::negated(source)]) {
                if image == identity[j] || !image.may_equal(self.doubles(), self.doubles()[j]) {
                    continue;
                }
                let (mut mirror, mut onto_mirror) = (identity.clone(), identity.clone());
                mirror[image.source] = Signed { source: j, ..image };
                mirror[j] = image;
                onto_mirror[j] = if image.source == j { Signed { sign: 0, ..image } } else { image };
                if composed(poly, &onto_mirror).is_zero() && self.is_mapped_to(context, self, &mirror)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn is_mapped_to(&self, context: &Context, other: &Self, map: &[Signed]) -> Result<bool> {
        let (Some(mine), Some(theirs)) = (self.equations(), other.equations()) else { return Ok(false) };
        if !other.is_only_solution_around(&other.rung_of_doubles().sides) {
            return Ok(false);
        }
        for equation in theirs.polys() {
            context.check()?;
            let image = composed(equation, map);
            if !mine.polys().any(|own| own.is_proportional_to(&image)) {
                return Ok(false);
            }
        }
        let lands = |sides: &[Interval]| {
            let side = |image: &Signed| match sides[image.source].clone() {
                Interval { lower, upper } if image.sign < 0 => Interval { lower: -upper, upper: -lower },
                side => side,
            };
            other.is_only_solution_around(&map.iter().map(side).collect::<Vec<_>>())
        };
        Ok(lands(&self.rung(context, 0)?.sides) || lands(&self.within(context, SHORTCUT_BITS)?.sides))
    }
}
