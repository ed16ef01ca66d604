//! Irreducible factors over a prime field (Cantor and Zassenhaus).

use std::iter::successors;

use super::primes::{NON_SQUARE, TWO_ADICITY};
use super::residues::Residues;
use super::ring::{ModPoly, PolyRing, trim};
use crate::error::Result;
use crate::number::Random;

impl PolyRing<'_> {
    /// Of a nonzero polynomial.
    pub fn monic(self, poly: ModPoly) -> ModPoly {
        let inverse = self.field.inverse(poly[poly.len() - 1]);
        self.scale(poly, inverse)
    }

    /// The monic factors of a monic square-free polynomial of positive degree, by rising degree. The work is cubic.
    ///
    /// `x^(p^k) - x` is the product of the irreducible polynomials whose degree divides k.
    pub fn irreducible_factors(self, poly: ModPoly) -> Result<Vec<ModPoly>> {
        if poly.len() == 2 {
            return Ok(vec![poly]);
        }
        let (residues, x) = (Residues::new(self, &poly), [0.0, 1.0]);
        let x_to_p = residues.pow(&x, self.field.modulus())?;
        let frobenius = residues.powers(&x_to_p);
        let (mut rest, mut power, mut factors, mut degree) = (poly, x_to_p.clone(), Vec::new(), 1);
        while 2 * degree < rest.len() {
            let common = self.gcd(rest.clone(), self.add_multiple(power.clone(), -1.0, &x))?;
            if common.len() > 1 {
                let common = self.monic(common);
                rest = self.divide(&mut rest, &common)?;
                factors.extend(self.factors_of_degree(common, degree, &x_to_p)?);
            }
            (power, degree) = (residues.compose(&power, &frobenius), degree + 1);
        }
        factors.extend((rest.len() > 1).then_some(rest));
        Ok(factors)
    }

    /// For a product of factors of this one degree. Modulo each, the trace of a random element is a random number.
    fn factors_of_degree(self, product: ModPoly, degree: usize, x_to_p: &[f64]) -> Result<Vec<ModPoly>> {
        let count = (product.len() - 1) / degree;
        if count == 1 {
            return Ok(vec![product]);
        }
        let residues = Residues::new(self, &product);
        let frobenius = residues.powers(&self.remainder(x_to_p.to_vec(), &product)?);
        let (mut random, length, mut pieces) = (Random::new(0), product.len() - 1, vec![product]);
        while pieces.len() < count {
            let mut element: ModPoly = (0..length).map(|_| self.field.of_word(random.word())).collect();
            trim(&mut element);
            let conjugates_added =
                |sum: ModPoly, _| self.add_multiple(residues.compose(&sum, &frobenius), 1.0, &element);
            let trace = (1..degree).fold(element.clone(), conjugates_added);
            pieces = self.split_by_roots_of_unity(&residues, &trace, pieces, degree)?;
        }
        Ok(pieces)
    }

    /// `value` is a number modulo each factor, so a power of it is a root of unity whose order divides `2^TWO_ADICITY`.
    /// Its repeated squares give that root's logarithm bit by bit, and each bit parts the factors.
    fn split_by_roots_of_unity(
        self,
        residues: &Residues,
        value: &[f64],
        pieces: Vec<ModPoly>,
        degree: usize,
    ) -> Result<Vec<ModPoly>> {
        let (field, odd) = (self.field, self.field.modulus() >> TWO_ADICITY);
        let root = field.pow(NON_SQUARE.into(), odd);
        let squares = successors(Some(residues.pow(value, odd)?), |power| Some(residues.mul(power, power)));
        let squares: Vec<ModPoly> = squares.take(TWO_ADICITY as usize).collect();
        let mut known: Vec<(ModPoly, u64)> = pieces.into_iter().map(|piece| (piece, 0)).collect();
        for square in squares.iter().rev() {
            for i in 0..known.len() {
                let (piece, logarithm) = &mut known[i];
                if piece.len() == degree + 1 {
                    continue;
                }
                *logarithm /= 2;
                let difference = self.add_multiple(square.clone(), -field.pow(root, *logarithm), &[1.0]);
                let (common, same) = (self.gcd(piece.clone(), difference)?, *logarithm);
                if common.len() < piece.len() {
                    *logarithm += 1 << (TWO_ADICITY - 1);
                    if common.len() > 1 {
                        let common = self.monic(common);
                        *piece = self.divide(piece, &common)?;
                        known.push((common, same));
                    }
                }
            }
        }
        Ok(known.into_iter().map(|(piece, _)| piece).collect())
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;

    use super::*;
    use crate::modular::Primes;
    use crate::testing::{every_kernel, seeded};

    proptest! {
        #![proptest_config(seeded(20))]

        #[test]
        fn residues_multiply_as_remainders_do(seed: u64, degree in 1..40usize) {
            let (mut random, field) = (Random::new(seed), Primes::default().take_one());
            let mut poly = |length| (0..length).map(|_| field.of_word(random.word())).collect::<ModPoly>();
            let (a, b, modulus) = (poly(degree), poly(1 + degree / 2), [poly(degree), vec![1.0]].concat());
            for context in every_kernel() {
                let ring = PolyRing::new(&context, field);
                let difference = ring.add_multiple(Residues::new(ring, &modulus).mul(&a, &b), -1.0, &ring.mul_mod(&a, &b, &modulus).unwrap());
                prop_assert!(difference.is_empty());
            }
        }

        /// `(x + a)^k - 3` is irreducible for k a power of two, since 3 is no square and -1 is one.
        #[test]
        fn planted_factors_are_found(seed: u64, counts: [u8; 3]) {
            let (mut random, field) = (Random::new(seed), Primes::default().take_one());
            let words = |poly: &ModPoly| poly.iter().map(|&c| field.to_word(c)).collect::<Vec<_>>();
            for context in every_kernel() {
                let (ring, mut planted) = (PolyRing::new(&context, field), Vec::new());
                for (squarings, count) in counts.into_iter().enumerate() {
                    for _ in 0..=count % 5 {
                        let linear = vec![field.of_word(random.word()), 1.0];
                        let power = (0..squarings).fold(linear, |own, _| ring.mul(&own, &own).unwrap());
                        planted.push(ring.add_multiple(power, -f64::from(NON_SQUARE), &[1.0]));
                    }
                }
                let product = planted.iter().fold(vec![1.0], |product, own| ring.mul(&product, own).unwrap());
                let [found, expected] = [ring.irreducible_factors(product).unwrap(), planted].map(|all| all.iter().map(words).collect::<BTreeSet<_>>());
                prop_assert_eq!(found, expected);
            }
        }
    }
}
