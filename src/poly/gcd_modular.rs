//! The gcd of integer polynomials in one variable, by Chinese remaindering and trial division.

use rug::Integer;

use super::{GcdDomain, UniPoly};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{Field, ModPoly, PolyRing, Primes, Reducible, Remainders};
use crate::number::bit_length;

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
                    return coprime();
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
            if let Some(candidate) = candidate {
                let gcd = candidate.primitive(context)?;
                if let Some(mine) = self.div_exact(context, &gcd)?
                    && let Some(theirs) = other.div_exact(context, &gcd)?
                {
                    return Ok([gcd, mine, theirs]);
                }
            }
        }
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
