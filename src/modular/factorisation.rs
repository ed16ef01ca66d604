//! Irreducible factors over a prime field (Cantor and Zassenhaus).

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

    /// For a product of factors of this one degree. Modulo each, the trace of a random element is a random number, and
    /// whether that is a square tells them apart.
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
            let squares = self.add_multiple(residues.pow(&trace, self.field.modulus() / 2)?, -1.0, &[1.0]);
            for i in 0..pieces.len() {
                if pieces[i].len() > degree + 1 {
                    let common = self.gcd(pieces[i].clone(), squares.clone())?;
                    if (2..pieces[i].len()).contains(&common.len()) {
                        let common = self.monic(common);
                        pieces[i] = self.divide(&mut pieces[i], &common)?;
                        pieces.push(common);
                    }
                }
            }
        }
        Ok(pieces)
    }
}
