//! Closed boxes of doubles, and arithmetic on their sides that rounds outwards. An end may be infinite.

use std::array::from_fn;

pub(super) type Side = [f64; 2];
pub(super) type Sides<const N: usize> = [Side; N];

pub(super) const WHOLE_LINE: Side = [f64::NEG_INFINITY, f64::INFINITY];

pub(crate) fn meet(one: &[Side], other: &[Side]) -> bool {
    one.iter().zip(other).all(|(a, b)| a[0] <= b[1] && b[0] <= a[1])
}

pub(crate) fn contains(outer: &[Side], inner: &[Side]) -> bool {
    outer.iter().zip(inner).all(|(outer, inner)| outer[0] <= inner[0] && inner[1] <= outer[1])
}

pub(super) fn is_bounded(sides: &[Side]) -> bool {
    sides.iter().flatten().all(|end| end.is_finite())
}

pub(super) fn hull<const N: usize>(one: &Sides<N>, other: &Sides<N>) -> Sides<N> {
    from_fn(|j| [one[j][0].min(other[j][0]), one[j][1].max(other[j][1])])
}

/// The boxes meet.
pub(super) fn intersection<const N: usize>(one: &Sides<N>, other: &Sides<N>) -> Sides<N> {
    from_fn(|j| [one[j][0].max(other[j][0]), one[j][1].min(other[j][1])])
}

/// The largest absolute value.
pub(super) fn size([lower, upper]: Side) -> f64 {
    upper.max(-lower)
}

pub(super) fn plus([lower, upper]: Side, shift: f64) -> Side {
    if shift == 0.0 { [lower, upper] } else { [(lower + shift).next_down(), (upper + shift).next_up()] }
}

/// The products of the real members. An end that is zero in exact arithmetic stays zero.
pub(super) fn times([a, b]: Side, [c, d]: Side) -> Side {
    let mut range = [f64::INFINITY, f64::NEG_INFINITY];
    for (x, y) in [(a, c), (a, d), (b, c), (b, d)] {
        let [lower, upper] = if x == 0.0 || y == 0.0 { [0.0; 2] } else { [(x * y).next_down(), (x * y).next_up()] };
        range = [range[0].min(lower), range[1].max(upper)];
    }
    range
}

/// The reciprocals of the nonzero members.
fn reciprocal([lower, upper]: Side) -> Side {
    if lower < 0.0 && 0.0 < upper {
        return WHOLE_LINE;
    }
    [
        if upper == 0.0 { f64::NEG_INFINITY } else { (1.0 / upper).next_down() },
        if lower == 0.0 { f64::INFINITY } else { (1.0 / lower).next_up() },
    ]
}

/// The values of a monomial, wherever in the box it has one.
pub(super) fn monomial<const N: usize>(sides: &Sides<N>, exponents: [i32; N]) -> Side {
    let mut product = None;
    for (&side, exponent) in sides.iter().zip(exponents) {
        let factor = if exponent < 0 { reciprocal(side) } else { side };
        for _ in 0..exponent.abs() {
            product = Some(product.map_or(factor, |product| times(product, factor)));
        }
    }
    product.unwrap_or([1.0; 2])
}

/// Adds a box to a list of boxes that do not meet, replacing those that come to meet by their hull.
pub(super) fn absorb<const N: usize>(boxes: &mut Vec<Sides<N>>, mut new: Sides<N>) {
    while let Some(index) = boxes.iter().position(|old| meet(old, &new)) {
        new = hull(&boxes.swap_remove(index), &new);
    }
    boxes.push(new);
}
