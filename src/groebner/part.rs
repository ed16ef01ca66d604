//! The RUR of some of the solutions.

use std::sync::Arc;

use super::images::{Image, Images};
use super::lanes::{Lanes, Pack, WIDTH};
use super::representation::{Factor, Representation};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{PRIME_BITS, PolyRing};
use crate::poly::UniPoly;

impl Representation {
    /// That of the radical of the solutions at the roots of `factor`, a primitive divisor of the square-free product.
    /// Its denominator is the factor's derivative, so its numerators are found modulo the factor; the proof is that
    /// old and new quotients agree at the roots.
    pub fn part(&self, context: &Context, factor: UniPoly) -> Result<Self> {
        let degree = factor.degree();
        if degree == 0 {
            return Ok(Self::empty(self.form.clone()));
        }
        let (factor, mut margin) = (Arc::new(factor), 0.0);
        let nanoseconds = (WIDTH * self.form.len() * self.denominator.len().pow(2)) as f64;
        loop {
            margin += PRIME_BITS;
            let source = |context: &Context, lanes: &Lanes| self.part_image(context, lanes, &factor).map(Some);
            let lists = Images::new(context, nanoseconds, source).lift(|_| margin, f64::INFINITY)?;
            let Some([scale, numerators @ ..]) = lists.iter().flatten().next().map(Vec::as_slice) else { continue };
            let part = Self {
                form: self.form.clone(),
                factors: vec![Factor { poly: Arc::clone(&factor), multiplicity: 1 }],
                denominator: factor.derivative().scaled(scale),
                numerators: numerators.chunks(degree).map(|coefficients| UniPoly::new(coefficients.to_vec())).collect(),
            };
            if self.agrees_with(context, &part, &factor)? {
                return Ok(part);
            }
        }
    }

    /// 1, then the rising coefficients of each coordinate times the factor's derivative.
    fn part_image(&self, context: &Context, lanes: &Lanes, factor: &UniPoly) -> Result<Image> {
        let degree = factor.degree();
        let (mut list, mut valid) = (vec![Pack::ZERO; 1 + self.numerators.len() * degree], [false; WIDTH]);
        list[0] = Pack::ONE;
        for (lane, &field) in lanes.fields.iter().enumerate() {
            let ring = PolyRing::new(context, field);
            let polys = [factor, &self.denominator].into_iter().chain(&self.numerators);
            let images = ring.reduce_all(polys.map(UniPoly::coefficients))?;
            let modulus = &images[0];
            if modulus.len() != factor.len() {
                continue;
            }
            let Some(inverse) = ring.inverse_mod(images[1].clone(), modulus)? else { continue };
            let scale = ring.mul_mod(&inverse, &ring.derivative(modulus), modulus)?;
            for (packs, numerator) in list[1..].chunks_mut(degree).zip(&images[2..]) {
                let values = ring.mul_mod(numerator, &scale, modulus)?;
                packs.iter_mut().zip(values).for_each(|(pack, value)| pack.0[lane] = value);
            }
            valid[lane] = true;
        }
        Ok(Image { lists: vec![list], valid })
    }

    fn agrees_with(&self, context: &Context, other: &Self, factor: &UniPoly) -> Result<bool> {
        for (mine, theirs) in self.numerators.iter().zip(&other.numerators) {
            let difference = mine.mul(context, &other.denominator)?.minus(&theirs.mul(context, &self.denominator)?);
            if difference.div_exact(context, factor)?.is_none() {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
