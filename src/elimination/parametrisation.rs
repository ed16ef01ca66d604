//! The solutions as roots of polynomials in `T = x + a y`, and the RUR that follows from them.

use std::sync::Arc;

use rug::{Integer, Rational};

use crate::context::Context;
use crate::error::Result;
use crate::modular::{PolyRing, Reducible, lift};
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
    /// Times the leading coefficient of a branch's factor, this clears the denominators of its part of `fy`.
    scale: Integer,
    /// At least `log2(|y| / max(1, |t|))`.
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
        let bounds = self.ordinate_bounds(context)?;
        let Sums { distinct, f1, fy } = Sums::over(context, &self.branches, &bounds)?;
        let (scale, count) = (bounds.scale, Integer::from(self.count_with_multiplicity()));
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

    fn ordinate_bounds(&self, context: &Context) -> Result<OrdinateBounds> {
        // On a curve of full degree in y, with the leading coefficient c, |y| <= max(1, |t|) * norm / |c|, and in a
        // p-adic absolute value the same holds without the norm. By Gauss's lemma the leading coefficient of a factor
        // cancels the product of all the max(1, |t|) there, so c clears what is left of each term of fy.
        let mut bounds = OrdinateBounds { scale: Integer::new(), log_size: f64::INFINITY };
        for curve in [&self.sheared.p, &self.sheared.q].into_iter().filter(|c| c.degree() == c.total_degree()) {
            let top = curve.leading();
            bounds.scale.gcd_mut(top.leading());
            bounds.log_size = bounds.log_size.min(curve.norm().log2_above() - (bit_length(top.leading()) - 1) as f64);
        }
        if !bounds.scale.is_zero() {
            return Ok(bounds);
        }
        // Any y, times the leading coefficient of a polynomial that it is a root of, is an algebraic integer.
        let ordinates =
            super::eliminant_of(context, self.curves.each_ref().map(|curve| curve.to_sparse(2)).iter(), 1)?.poly;
        Ok(OrdinateBounds { scale: ordinates.leading().clone().abs(), log_size: ordinates.root_bound() as f64 })
    }
}

/// Over some solutions, `f1 / distinct` is the sum of `multiplicity / (T - t)`, and `fy / distinct` that of
/// `scale * multiplicity * y / (T - t)`.
struct Sums {
    distinct: UniPoly,
    f1: UniPoly,
    fy: UniPoly,
}

impl Sums {
    fn over(context: &Context, branches: &[Branch], bounds: &OrdinateBounds) -> Result<Self> {
        match branches {
            [] => Ok(Self { distinct: UniPoly::constant(1), f1: UniPoly::default(), fy: UniPoly::default() }),
            [branch] => Self::on(context, branch, bounds),
            _ => {
                let (left, right) = branches.split_at(branches.len() / 2);
                let (a, b) = (Self::over(context, left, bounds)?, Self::over(context, right, bounds)?);
                let added = |mine: &UniPoly, theirs: &UniPoly| {
                    Ok(mine.mul(context, &b.distinct)?.plus(&theirs.mul(context, &a.distinct)?))
                };
                let distinct = a.distinct.mul(context, &b.distinct)?;
                Ok(Self { distinct, f1: added(&a.f1, &b.f1)?, fy: added(&a.fy, &b.fy)? })
            }
        }
    }

    /// For the factor `F`, the sum of `y / (T - t)` is `(y F' mod F) / F`. A prime serves if `F` keeps its degree and the
    /// denominator stays invertible.
    fn on(context: &Context, branch: &Branch, OrdinateBounds { scale, log_size }: &OrdinateBounds) -> Result<Self> {
        let Branch { factor, multiplicity, ordinate } = branch;
        // `max(1, |t|) F / (T - t)` has no coefficient above the norm of F: sum its terms from the top, or the bottom.
        let length = factor.len() as f64;
        let bits = log2_above(scale) + log2_above(&factor.degree().into()) + log_size + factor.norm().log2_above();
        let polys = [&**factor, &ordinate[0], &ordinate[1]].map(UniPoly::coefficients);
        let polys = Reducible::new(context, polys)?;
        let image = |ring: PolyRing| {
            let [modulus, numerator, denominator] = &polys.images(ring)?[..] else { return Ok(None) };
            if modulus.len() != factor.len() {
                return Ok(None);
            }
            let Some(inverse) = ring.inverse_mod(denominator.clone(), modulus)? else { return Ok(None) };
            let y = ring.mul(&ring.remainder(numerator.clone(), modulus)?, &inverse)?;
            let sum = ring.mul_mod(&y, &ring.derivative(modulus), modulus)?;
            Ok(Some(vec![ring.add_multiple(Vec::new(), ring.element(scale), &sum)]))
        };
        let fy = UniPoly::new(lift(context, "the RUR", 4.0 * length, bits, 200.0 * length, image)?.swap_remove(0));
        let weight = Integer::from(*multiplicity);
        Ok(Self { distinct: UniPoly::clone(factor), f1: factor.derivative().times(&weight), fy: fy.times(&weight) })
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
