//! Ties and zeros that follow from a symmetry of the system.
//!
//! A map that exchanges and negates coordinates, and turns each equation into a multiple of one of them, takes solutions
//! to solutions. If the image of one lies in a box with a single solution, it is that solution. The boxes suggest the map.

use rug::Integer;

use super::represented::index_in;
use super::zero::SHORTCUT_BITS;
use super::{Point, Source};
use crate::context::Context;
use crate::error::Result;
use crate::number::Interval;
use crate::poly::SparsePoly;

/// Each costs a pass over the equations; a few choices seldom leave more.
const MOST_MAPS: usize = 16;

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
        let has_eliminant =
            matches!(&self.shared.source, Source::Represented(own) if own.set.zeros.has_eliminant(index));
        if has_eliminant || self.dimension() != other.dimension() {
            return Ok(false);
        }
        // A coordinate that is zero, or equal to another, leaves a choice.
        let (mut partial, mut tries) = (vec![Vec::<Signed>::new()], 0);
        while let Some(map) = partial.pop()
            && tries < MOST_MAPS
        {
            let j = map.len();
            if j == self.dimension() {
                if self.is_mapped_to(context, other, &map)? {
                    return Ok(true);
                }
                tries += 1;
                continue;
            }
            let sources = (0..self.dimension()).rev().filter(|&source| source != j).chain([j]);
            let is_free =
                |&source: &usize| (source == index) == (j == index) && map.iter().all(|used| used.source != source);
            let before = partial.len();
            for choice in sources.filter(is_free).flat_map(|source| [Signed::negated(source), Signed::same(source)]) {
                if (j != index || choice.sign > 0) && choice.may_equal(self.doubles(), other.doubles()[j]) {
                    partial.push([&map[..], &[choice]].concat());
                }
            }
            tries += usize::from(partial.len() == before);
        }
        Ok(false)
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
        if let (Source::Represented(mine), Source::Represented(theirs)) = (&self.shared.source, &other.shared.source) {
            let (set, equations) = (&theirs.set, &theirs.set.zeros.equations);
            let boxes = |level| Ok(image_of(&self.rung(context, level)?.sides, map));
            return Ok(set.zeros.variables() == self.dimension()
                && maps_solutions(context, map, mine.set.equations(), equations.iter())?
                && index_in(context, set, boxes)? == theirs.index);
        }
        let (Some(mine), Some(theirs)) = (self.equations(), other.equations()) else { return Ok(false) };
        if !other.is_only_solution_around(&other.rung_of_doubles().sides)
            || !maps_solutions(context, map, mine.polys(), theirs.polys())?
        {
            return Ok(false);
        }
        let lands = |sides: &[Interval]| other.is_only_solution_around(&image_of(sides, map));
        Ok(lands(&self.rung(context, 0)?.sides)
            || lands(&self.rung(context, 1)?.sides)
            || lands(&self.within(context, SHORTCUT_BITS)?.sides))
    }
}

/// Whether each equation of the target is, at the image, a multiple of one of the source.
fn maps_solutions<'a>(
    context: &Context,
    map: &[Signed],
    source: impl Iterator<Item = &'a SparsePoly> + Clone,
    target: impl Iterator<Item = &'a SparsePoly>,
) -> Result<bool> {
    for equation in target {
        context.check()?;
        let image = composed(equation, map);
        if !source.clone().any(|own| own.is_proportional_to(&image)) {
            return Ok(false);
        }
    }
    Ok(true)
}

fn image_of(sides: &[Interval], map: &[Signed]) -> Vec<Interval> {
    let side = |image: &Signed| match sides[image.source].clone() {
        Interval { lower, upper } if image.sign < 0 => Interval { lower: -upper, upper: -lower },
        side => side,
    };
    map.iter().map(side).collect()
}
