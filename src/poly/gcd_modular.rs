//! The gcd of integer polynomials in one variable, by Chinese remaindering and trial division.

use rug::Integer;

use super::square_free::by_yun;
use super::{GcdDomain, UniPoly};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::modular::{Field, ModPoly, PolyRing, Primes, Reducible, Remainders};
use crate::number::bit_length;

/// Each of Musser's steps divides all that is still repeated. Yun's are short, and win when more than this remain.
const MOST_MUSSER_STEPS: usize = 6;

impl GcdDomain for UniPoly {
    /// Modulo a prime that keeps both degrees, the gcd has at least the true degree. So a constant image proves
    /// the two coprime, and a common divisor over the integers with the degree of an image is the gcd.
    fn gcd_and_cofactors(&self, context: &Context, other: &Self) -> Result<[Self; 3]> {
        let coprime = || Ok([Self::constant(1), self.clone(), other.clone()]);
        if self.is_zero() || other.is_zero() {
            let gcd = if self.is_zero() { other } else { self }.clone().primitive(context)?;
            let content = |poly: &Self| {
                Self::new(poly.coefficients().last().map(|c| Integer::from(c / gcd.leading())).into_iter().collect())
            };
            let cofactors = [content(self), content(other)];
            let [mine, theirs] = cofactors;
            return Ok([gcd, mine, theirs]);
        }
        if self.degree() == 0 || other.degree() == 0 {
            return coprime();
        }

        self.first_accepted_gcd(context, other, |gcd| {
            if gcd.degree() == 0 {
                return coprime().map(Some);
            }
            let Some(mine) = self.div_exact(context, &gcd)? else { return Ok(None) };
            Ok(other.div_exact(context, &gcd)?.map(|theirs| [gcd, mine, theirs]))
        })
    }

    /// Musser's steps from a candidate for the gcd with the derivative, which need no division of the derivative. The
    /// powers multiply to the polynomial, and the degrees sum to the number of distinct roots modulo a prime, which is
    /// at most the true number. So the factors are square-free and coprime.
    fn square_free_factors(&self, context: &Context) -> Result<Vec<(Self, u32)>> {
        let whole = self.clone().primitive(context)?;
        if whole.degree() < 2 {
            return Ok((whole.degree() == 1).then_some((whole, 1)).into_iter().collect());
        }
        if let Some(factors) = whole.factors_by_parity(context)? {
            return Ok(factors);
        }
        whole.first_accepted_gcd(context, &whole.derivative(), |mut repeated| {
            if repeated.degree() == 0 {
                return Ok(Some(vec![(whole.clone(), 1)]));
            }
            let Some(mut distinct) = whole.div_exact(context, &repeated)? else { return Ok(None) };
            let (mut factors, mut exponent) = (Vec::new(), 1);
            while repeated.degree() > 0 {
                if repeated.degree() > MOST_MUSSER_STEPS * distinct.degree() {
                    return by_yun(context, &whole).map(Some);
                }
                let factor;
                [distinct, factor, repeated] = distinct.gcd_and_cofactors(context, &repeated)?;
                if distinct.degree() == 0 {
                    return Ok(None);
                }
                factors.extend((factor.degree() > 0).then_some((factor, exponent)));
                exponent += 1;
            }
            factors.push((distinct, exponent));
            Ok(Some(factors))
        })
    }

    fn main_derivative(&self) -> Self {
        self.derivative()
    }

    fn difference(self, other: &Self) -> Self {
        self.minus(other)
    }

    fn main_degree(&self) -> usize {
        self.degree()
    }
}

impl UniPoly {
    /// The square-free factors of a primitive `x^k g(x^2)` with `g(0) != 0`; `None` if it has no such form. A nonzero
    /// root of `g` has two square roots, so the factors of `g` stay square-free and coprime.
    fn factors_by_parity(&self, context: &Context) -> Result<Option<Vec<(Self, u32)>>> {
        let order = self.coefficients().iter().take_while(|c| c.is_zero()).count();
        let rest = &self.coefficients()[order..];
        if rest.iter().skip(1).step_by(2).any(|c| !c.is_zero()) {
            return Ok(None);
        }
        let mut halved = Self::new(rest.iter().step_by(2).cloned().collect()).square_free_factors(context)?;
        if order > 0 && halved.iter().all(|&(_, exponent)| exponent as usize != order) {
            halved.push((Self::constant(1), order as u32));
            halved.sort_by_key(|&(_, exponent)| exponent);
        }
        let spread = |(factor, exponent): (Self, u32)| {
            let spaced = factor.into_coefficients().into_iter().flat_map(|c| [Integer::new(), c]);
            (Self::new(spaced.skip(usize::from(exponent as usize != order)).collect()), exponent)
        };
        Ok(Some(halved.into_iter().map(spread).collect()))
    }

    /// For nonconstant operands. Each candidate is primitive, and has the degree of their gcd modulo a prime that keeps
    /// both degrees. In the end one is the gcd.
    fn first_accepted_gcd<T>(
        &self,
        context: &Context,
        other: &Self,
        accept: impl Fn(Self) -> Result<Option<T>>,
    ) -> Result<T> {
        let smaller = if self.len() <= other.len() { self } else { other };
        let nanoseconds = (self.len() * other.len()) as f64;
        let (mut primes, mut images) = (Primes::default(), Vec::<(Field, ModPoly)>::new());
        let (mut length, mut leading) = (usize::MAX, None);
        let (operands, mut reducible) = ([self.coefficients(), other.coefficients()], None);
        loop {
            // Coprime operands take one prime, and would not repay the layout.
            if !images.is_empty() && reducible.is_none() {
                reducible = Some(Reducible::new(context, operands)?);
            }
            let batch = primes.take(context, 1 + images.len() / 4)?;
            let results = context.map("gcd", batch.len(), nanoseconds, |context, i| {
                let ring = PolyRing::new(context, batch[i]);
                let mut both = match &reducible {
                    Some(reducible) => reducible.images(ring)?,
                    None => ring.reduce_all(operands.into_iter())?,
                };
                if (both[0].len(), both[1].len()) != (self.len(), other.len()) {
                    return Ok(None);
                }
                ring.gcd(both.swap_remove(0), both.swap_remove(0)).map(Some)
            })?;
            let length_before = length;
            for (field, image) in batch.into_iter().zip(results).filter_map(|(field, image)| Some((field, image?))) {
                if image.len() == 1 {
                    return accept(Self::constant(1))?.ok_or_else(|| Error::internal("a gcd of 1 was refused"));
                }
                if image.len() < length {
                    length = image.len();
                    images.clear();
                }
                if image.len() == length {
                    let ring = PolyRing::new(context, field);
                    let leading = leading.get_or_insert_with(|| Integer::from(self.leading().gcd_ref(other.leading())));
                    let factor = field.mul(ring.element(leading), field.inverse(image[length - 1]));
                    images.push((field, ring.scale(image, factor)));
                }
            }
            let candidate = if length == smaller.len() {
                (length < length_before).then(|| smaller.clone())
            } else {
                lift_if_small(context, &images)?
            };
            if let Some(candidate) = candidate
                && let Some(accepted) = accept(candidate.primitive(context)?)?
            {
                return Ok(accepted);
            }
        }
    }
}

/// The lift, once a sum of its coefficients is well below the modulus. This decides only when to try a division.
fn lift_if_small(context: &Context, images: &[(Field, ModPoly)]) -> Result<Option<UniPoly>> {
    if images.is_empty() {
        return Ok(None);
    }
    let fields: Vec<Field> = images.iter().map(|&(field, _)| field).collect();
    let probe = Remainders::new(context, &fields)?.lift(|i| {
        let weighted = |sum: f64, (k, &c): (usize, &f64)| fields[i].reduce(sum + if k % 3 == 0 { -c } else { c });
        images[i].1.iter().enumerate().fold(0.0, weighted)
    });
    if bit_length(&probe) as f64 + 12.0 > fields.iter().map(|field| field.bits()).sum::<f64>() {
        return Ok(None);
    }
    let remainders = Remainders::for_many(context, &fields, images[0].1.len())?;
    Ok(remainders.lift_polys(context, 1, |i, _| &images[i].1)?.pop().map(UniPoly::new))
}
