//! The solutions as roots of polynomials in `T = x + a y`, and the RUR that follows from them.

use std::sync::Arc;

use rug::{Integer, Rational};

use crate::context::Context;
use crate::error::Result;
use crate::modular::{ModPoly, PolyRing, Reducible, lift};
use crate::number::{bit_length, log2_above};
use crate::poly::{BiPoly, Pair, UniPoly};
use crate::roots::{RealRoot, roots_of_square_free};

/// Each root `t` of the square-free, primitive `factor` is one solution of this multiplicity, with
/// `y = ordinate[0](t) / ordinate[1](t)`. The denominator is coprime to the factor.
#[derive(Clone)]
pub(crate) struct Branch {
    pub factor: Arc<UniPoly>,
    pub multiplicity: u32,
    pub ordinate: Arc<[UniPoly; 2]>,
}

/// Some or all solutions of two curves, under a separating form. The branches' factors are coprime.
#[derive(Clone)]
pub(crate) struct Parametrisation {
    pub form: i64,
    pub branches: Vec<Branch>,
    pub(super) curves: Arc<[BiPoly; 2]>,
    pub(super) sheared: Arc<Pair>,
    /// The primitive part of the resultant of the sheared curves; `None` for a radical, whose multiplicities are all 1.
    pub(super) resultant: Option<Arc<UniPoly>>,
}

/// `f`, `f1`, `fx` and `fy` over their least positive common denominator.
pub(crate) struct RurPolynomials {
    pub denominator: Integer,
    pub numerators: [UniPoly; 4],
}

/// What lifting `fy` needs to know of the values of y.
struct OrdinateBounds {
    /// Times the leading coefficient of the product of the factors, this clears the denominators of `fy`.
    scale: Integer,
    /// At least `log2 |y|`.
    log_size: f64,
}

impl Parametrisation {
    pub fn is_radical_part(&self) -> bool {
        self.resultant.is_none()
    }

    pub fn distinct_count(&self) -> usize {
        self.branches.iter().map(|branch| branch.factor.degree()).sum()
    }

    pub fn count_with_multiplicity(&self) -> usize {
        self.branches.iter().map(|branch| branch.factor.degree() * branch.multiplicity as usize).sum()
    }

    /// The value of the form at each real solution, with its multiplicity, branch by branch.
    pub fn real_roots(&self, context: &Context) -> Result<Vec<RealRoot>> {
        let mut roots = Vec::new();
        for Branch { factor, multiplicity, .. } in &self.branches {
            roots.extend(roots_of_square_free(context, Arc::clone(factor))?.into_iter().map(|t| (t, *multiplicity)));
        }
        Ok(roots)
    }

    /// The same radical under another form, which need only separate these solutions. The RUR provides two curves
    /// that meet in them and nowhere else.
    pub fn under_form(self, context: &Context, form: i64) -> Result<Self> {
        if self.branches.is_empty() {
            return Ok(Self { form, ..self });
        }
        let [f, f1, _, fy] = self.rur(context)?.numerators;
        let unsheared = |rows| BiPoly::new(rows).sheared(context, -self.form)?.without_integer_content(context);
        let curves = Arc::new([unsheared(vec![f])?, unsheared(vec![fy.scaled(Integer::NEG_ONE), f1])?]);
        Ok(Self { resultant: None, ..super::parametrise(context, &curves, form)? })
    }

    /// The RUR of Definition 20 in Bouzidi et al. With `g` the monic product of the distinct `T - t`,
    /// `f_v / g` is the sum of `multiplicity * v / (T - t)` over the solutions, for `v` in 1, x and y.
    pub fn rur(&self, context: &Context) -> Result<RurPolynomials> {
        let (distinct, f1) = self.distinct_and_f1(context)?;
        let OrdinateBounds { scale, log_size } = self.ordinate_bounds(context, &distinct)?;
        // A quotient of `distinct` by one of its linear factors has no coefficient above the norm of `distinct`.
        let count = Integer::from(self.count_with_multiplicity());
        let bits = log2_above(&scale) + log2_above(&count) + log_size + distinct.norm().log2_above();
        let mut polys = vec![std::slice::from_ref(&scale)];
        for Branch { factor, ordinate, .. } in &self.branches {
            polys.extend([factor.coefficients(), ordinate[0].coefficients(), ordinate[1].coefficients()]);
        }
        let (polys, length) = (Reducible::new(context, polys)?, distinct.len() as f64);
        let image = |ring: PolyRing| self.ordinate_image(ring, polys.images(ring)?);
        let fy = UniPoly::new(lift(context, "the RUR", 4.0 * length, bits, 200.0 * length, image)?.swap_remove(0));

        let f1 = f1.times(&scale);
        let fx = distinct.scaled(&-(count * &scale)).plus_multiple(Integer::ONE, 1, &f1);
        let fx = fx.plus_multiple(&-Integer::from(self.form), 0, &fy);

        // The three are over `own`. `f` is primitive, so its least denominator is its leading coefficient.
        let (own, f) = (scale * distinct.leading(), self.resultant.as_deref().cloned().unwrap_or(distinct));
        let common = [&fy, &fx, &f1].iter().try_fold(own.clone(), |common, poly| poly.content_with(context, common))?;
        let denominator = Integer::from(&own / &common).lcm(f.leading());
        let (up, down) = Rational::from((&denominator, own)).into_numer_denom();
        let [f1, fx, fy] = [f1, fx, fy].map(|poly| poly.divided_by(&down).times(&up));
        let widening = Integer::from(&denominator / f.leading());
        Ok(RurPolynomials { denominator, numerators: [f.times(&widening), f1, fx, fy] })
    }

    /// The product of the factors, and `f1` times its leading coefficient.
    fn distinct_and_f1(&self, context: &Context) -> Result<(UniPoly, UniPoly)> {
        let slope = |branch: &Branch| branch.factor.derivative().times(&branch.multiplicity.into());
        let Some((first, others)) = self.branches.split_first() else {
            return Ok((UniPoly::constant(1), UniPoly::default()));
        };
        let (mut distinct, mut f1) = (UniPoly::clone(&first.factor), slope(first));
        for branch in others {
            f1 = f1.mul(context, &branch.factor)?.plus(&slope(branch).mul(context, &distinct)?);
            distinct = distinct.mul(context, &branch.factor)?;
        }
        Ok((distinct, f1))
    }

    fn ordinate_bounds(&self, context: &Context, distinct: &UniPoly) -> Result<OrdinateBounds> {
        // On a curve of full degree in y, with the leading coefficient c, |y| <= max(1, |t|) * norm / |c|, and in a
        // p-adic absolute value the same holds without the norm. By Gauss's lemma the leading coefficient of `distinct`
        // cancels the product of all the max(1, |t|) there, so c clears what is left of each term of fy.
        let mut bounds = OrdinateBounds { scale: Integer::new(), log_size: f64::INFINITY };
        for curve in [&self.sheared.p, &self.sheared.q].into_iter().filter(|c| c.degree() == c.total_degree()) {
            let top = curve.leading();
            let spread = curve.norm().log2_above() - (bit_length(top.leading()) - 1) as f64;
            bounds.scale.gcd_mut(top.leading());
            bounds.log_size = bounds.log_size.min(distinct.root_bound() as f64 + spread);
        }
        if !bounds.scale.is_zero() {
            return Ok(bounds);
        }
        // Any y, times the leading coefficient of a polynomial that it is a root of, is an algebraic integer.
        let ordinates =
            super::eliminant_of(context, self.curves.each_ref().map(|curve| curve.to_sparse(2)).iter(), 1)?.poly;
        Ok(OrdinateBounds { scale: ordinates.leading().clone().abs(), log_size: ordinates.root_bound() as f64 })
    }

    /// `scale * lc(distinct) * fy` modulo a prime at which the factors keep their degrees and the denominators stay
    /// invertible. For one factor `F`, the sum of `y / (T - t)` is `(y F' mod F) / F`.
    /// The images are those of `scale`, and then of each branch's factor and ordinate.
    fn ordinate_image(&self, ring: PolyRing, images: Vec<ModPoly>) -> Result<Option<Vec<ModPoly>>> {
        let (mut distinct, mut fy) = (images[0].clone(), Vec::new());
        for (branch, [modulus, numerator, denominator]) in self.branches.iter().zip(images[1..].as_chunks().0) {
            if modulus.len() != branch.factor.len() {
                return Ok(None);
            }
            let Some(inverse) = ring.inverse_mod(denominator.clone(), modulus)? else { return Ok(None) };
            let y = ring.mul(&ring.remainder(numerator.clone(), modulus)?, &inverse)?;
            let own = ring.mul(&ring.mul_mod(&y, &ring.derivative(modulus), modulus)?, &distinct)?;
            fy = ring.add_multiple(ring.mul(&fy, modulus)?, f64::from(branch.multiplicity), &own);
            distinct = ring.mul(&distinct, modulus)?;
        }
        Ok(Some(vec![fy]))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::elimination::find_separating_form;
    use crate::number::Random;
    use crate::poly::{GcdDomain, SparsePoly};
    use crate::testing::{plain_product, seeded};

    /// Of total degree at most `degree`. Terms are often missing, the top one in y among them.
    fn random_curve(random: &mut Random, degree: u32) -> SparsePoly {
        let places = (0..=degree).flat_map(|i| (0..=degree - i).map(move |j| [i, j]));
        SparsePoly::from_terms(2, places.map(|place| (place, (random.within(1) * random.within(1 << 28)).into())))
    }

    proptest! {
        #![proptest_config(seeded(60))]

        #[test]
        fn fy_agrees_with_each_branch_over_the_least_denominator(seed: u64) {
            let (mut random, context) = (Random::new(seed), Context::new());
            let [p, q, doubled] = [3, 2, 1].map(|degree| random_curve(&mut random, degree));
            let q = q.product(&context, &doubled.power(&context, 2).unwrap()).unwrap();
            prop_assume!(!p.is_constant() && !q.is_constant() && p.is_coprime_to(&context, &q).unwrap());
            let curves = [&p, &q].map(|poly| BiPoly::from_sparse(&context, poly, 1).unwrap());
            let whole = find_separating_form(&context, &Arc::new(curves)).unwrap();
            let [zero, nonzero] = whole.split(&context, &doubled).unwrap();
            for part in [whole, zero, nonzero] {
                let RurPolynomials { denominator, numerators } = part.rur(&context).unwrap();
                let [f, f1, _, fy] = &numerators;
                prop_assert_eq!((f.leading(), f.degree()), (&denominator, part.count_with_multiplicity()));
                prop_assert!(fy.len() <= part.distinct_count());
                for Branch { factor, ordinate, .. } in &part.branches {
                    let difference = plain_product(fy, &ordinate[1]).minus(&plain_product(f1, &ordinate[0]));
                    prop_assert!(difference.div_exact(&context, factor).unwrap().is_some());
                    prop_assert_eq!(factor.gcd(&context, f1).unwrap().degree(), 0);
                }
                let content = numerators.iter().try_fold(denominator, |common, poly| poly.content_with(&context, common));
                prop_assert_eq!(content.unwrap(), 1);
            }
        }
    }
}
