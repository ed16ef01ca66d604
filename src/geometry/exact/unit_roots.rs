//! Algebraic numbers in the unit interval.

use std::sync::Arc;

use rug::{Integer, Rational};

use crate::context::Context;
use crate::error::Result;
use crate::number::{Dyadic, Interval, bit_length};
use crate::poly::{GcdDomain, UniPoly};
use crate::roots::{Algebraic, roots_of_square_free};

pub(super) fn end_of_unit(end: usize) -> Algebraic {
    Algebraic::from_rational(&end.into())
}

/// Whether the Bernstein coefficients prove that there is no root between 0 and 1.
fn has_one_sign(poly: &UniPoly) -> bool {
    let mut scaled = poly.coefficients().to_vec();
    for length in (1..=scaled.len()).rev() {
        for i in 1..length {
            let (before, rest) = scaled.split_at_mut(i);
            rest[0] += &before[i - 1];
        }
    }
    !scaled.iter().any(Integer::is_negative) || !scaled.iter().any(Integer::is_positive)
}

/// The distinct roots of a nonzero polynomial strictly between 0 and 1, rising.
pub(super) fn inner_roots(context: &Context, poly: &UniPoly) -> Result<Vec<Algebraic>> {
    let zeros = poly.coefficients().iter().take_while(|c| c.is_zero()).count();
    let (mut poly, at_one) = (UniPoly::new(poly.coefficients()[zeros..].to_vec()), [-1, 1].map(Integer::from));
    while poly.degree() > 0 && poly.coefficients().iter().sum::<Integer>().is_zero() {
        poly = poly.div_exact(context, &UniPoly::new(at_one.to_vec()))?.unwrap_or_default();
    }
    if has_one_sign(&poly) {
        return Ok(Vec::new());
    }
    if poly.degree() > 1 {
        poly = poly.square_free_part(context)?.primitive(context)?;
    }
    match poly.coefficients() {
        [] | [_] => return Ok(Vec::new()),
        [constant, leading] => {
            let root = -Rational::from((constant, leading));
            return Ok(if root > 0 && root < 1 { vec![Algebraic::from_rational(&root)] } else { Vec::new() });
        }
        [c, b, a] => {
            let discriminant = Integer::from(b * b) - Integer::from(a * c) * 4_u32;
            if discriminant.is_perfect_square() {
                let root = discriminant.sqrt();
                let roots = [-root.clone(), root].map(|root| Rational::from((root - b, Integer::from(a * 2))));
                return Ok(roots.iter().filter(|&root| *root > 0 && *root < 1).map(Algebraic::from_rational).collect());
            }
        }
        _ => {}
    }
    let (ends, mut inner) = ([0, 1].map(|end| Interval::point(Dyadic::new(end, 0))), Vec::new());
    for root in roots_of_square_free(context, Arc::new(poly))? {
        // Neither end is a root, so the intervals leave them behind.
        for level in 0.. {
            let interval = root.at_level(context, level)?;
            if let (Some(start), Some(end)) = (interval.order(&ends[0]), interval.order(&ends[1])) {
                inner.extend((start != end).then_some(root));
                break;
            }
        }
    }
    Ok(inner)
}

/// The distinct roots of a nonzero polynomial from 0 to 1, rising.
pub(super) fn closed_roots(context: &Context, poly: &UniPoly) -> Result<Vec<Algebraic>> {
    let mut roots = inner_roots(context, poly)?;
    if poly.coefficients()[0].is_zero() {
        roots.insert(0, end_of_unit(0));
    }
    if poly.coefficients().iter().sum::<Integer>().is_zero() {
        roots.push(end_of_unit(1));
    }
    Ok(roots)
}

/// 0, the distinct roots between 0 and 1 of all these nonzero polynomials, and 1.
pub(super) fn breakpoints(context: &Context, polys: &[UniPoly]) -> Result<Vec<Algebraic>> {
    let mut all: Vec<Algebraic> = Vec::new();
    for poly in polys {
        'roots: for root in inner_roots(context, poly)? {
            let mut place = all.len();
            for (i, known) in all.iter_mut().enumerate() {
                let order = root.compare(context, known)?;
                if order.is_eq() {
                    if root.poly().degree() < known.poly().degree() {
                        *known = root;
                    }
                    continue 'roots;
                }
                if order.is_lt() {
                    place = i;
                    break;
                }
            }
            all.insert(place, root);
        }
    }
    all.insert(0, end_of_unit(0));
    all.push(end_of_unit(1));
    Ok(all)
}

/// A short dyadic number strictly between two numbers, of which the first is less.
pub(super) fn between(context: &Context, below: &Algebraic, above: &Algebraic) -> Result<Dyadic> {
    let mut level = 0;
    loop {
        let (lower, upper) = (below.at_level(context, level)?.upper, above.at_level(context, level)?.lower);
        if lower < upper {
            let gap = Interval { lower, upper };
            return Ok(gap.midpoint().floor(-gap.accuracy() - 3).reduced());
        }
        level += 1;
    }
}

/// The number as a fraction, if it is one. Its product with the leading coefficient is then whole.
pub(super) fn as_rational(context: &Context, number: &Algebraic) -> Result<Option<Rational>> {
    if let [constant, leading] = number.poly().coefficients() {
        return Ok(Some(-Rational::from((constant, leading))));
    }
    let leading = number.poly().leading();
    let [lower, upper] = number.within(context, bit_length(leading) + 1)?.to_rationals();
    let guess = (Rational::from(&lower * leading)).round() / leading;
    Ok((lower <= guess && guess <= upper && number.compare_to_rational(context, &guess)?.is_eq()).then_some(guess))
}

/// The same number, with a linear polynomial if it is a fraction and that is cheap to see.
pub(super) fn simplified(context: &Context, number: Algebraic) -> Result<Algebraic> {
    const CHEAP_BITS: i64 = 500;
    if number.poly().degree() == 1 || bit_length(number.poly().leading()) > CHEAP_BITS {
        return Ok(number);
    }
    Ok(as_rational(context, &number)?.map_or(number, |fraction| Algebraic::from_rational(&fraction)))
}
