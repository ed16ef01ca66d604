//! Vectors in space: plain doubles for guesses, and balls for bounds.

use std::array::from_fn;

use super::real::Field;
use super::rough::{ROUND_UP, Rough, TINY};

pub(crate) type Vector = [f64; 3];

#[inline]
pub(crate) fn difference(a: Vector, b: Vector) -> Vector {
    from_fn(|k| a[k] - b[k])
}

#[inline]
pub(crate) fn dot(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

#[inline]
pub(crate) fn cross(a: Vector, b: Vector) -> Vector {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/// At least the length, whatever underflows.
#[inline]
pub(crate) fn length(a: Vector) -> f64 {
    dot(a, a).sqrt() * ROUND_UP + TINY
}

/// `sum` plus about the unit vector along `a`.
#[inline]
pub(crate) fn plus_unit(sum: Vector, a: Vector) -> Vector {
    let scale = 1.0 / length(a);
    from_fn(|k| sum[k] + a[k] * scale)
}

/// At least the length of every member.
#[inline]
pub(crate) fn length_of_balls(a: &[Rough; 3]) -> f64 {
    length(a.map(Rough::magnitude))
}

/// Of the first three entries.
#[inline]
pub(crate) fn inner<T: Field>(a: &[T], b: &[T]) -> T {
    a[0].times(&b[0]).plus_product(&a[1], &b[1]).plus_product(&a[2], &b[2])
}

/// The cross product.
#[inline]
pub(crate) fn outer<T: Field>(a: &[T; 3], b: &[T; 3]) -> [T; 3] {
    from_fn(|k| T::cross(&a[(k + 1) % 3], &b[(k + 2) % 3], &a[(k + 2) % 3], &b[(k + 1) % 3]))
}

/// A direction that is likely to make an acute angle with all of these, if any does: halfway between two far apart.
pub(crate) fn bisector(vectors: &[Vector]) -> Vector {
    let opposite = |to: Vector| {
        let units = vectors.iter().map(|&vector| plus_unit([0.0; 3], vector));
        units.fold(to, |worst, unit| if dot(unit, to) < dot(worst, to) { unit } else { worst })
    };
    let one = opposite(plus_unit([0.0; 3], vectors[0]));
    plus_unit(one, opposite(one))
}
