//! The RUR of a parametrisation.

use std::sync::Arc;

use rug::{Integer, Rational};

use super::equations::eliminant_of;
use super::parametrisation::{Branch, Parametrisation};
use super::separating_form::parametrise;
use crate::context::Context;
use crate::error::Result;
use crate::modular::{PolyRing, Reducible, lift};
use crate::number::{bit_length, log2_above};
use crate::poly::{BiPoly, Pair, UniPoly};

/// Up to this many terms, a numerator over a constant is reduced over the integers sooner than modulo primes.
const SHORT_NUMERATOR: usize = 3;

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

/// Over some solutions, the sum of `scale * y / (T - t)` is `numerator / distinct`.
struct Ordinates {
    distinct: Arc<UniPoly>,
    numerator: UniPoly,
}

impl Parametrisation {
    /// The RUR of Definition 20 in Bouzidi et al. With `g` the monic product of the distinct `T - t`,
    /// `f_v / g` is the sum of `multiplicity * v / (T - t)` over the solutions, for `v` in 1, x and y.
    pub fn rur(&self, context: &Context) -> Result<RurPolynomials> {
        let (bounds, mut branches) = (self.ordinate_bounds(context)?, self.branches.iter().collect::<Vec<_>>());
        branches.sort_by_key(|branch| branch.multiplicity);
        let one = || UniPoly::constant(1);
        let (mut distinct, mut repeated, mut f1, mut fy) =
            (Arc::new(one()), one(), UniPoly::default(), UniPoly::default());
        for equal in branches.chunk_by(|a, b| a.multiplicity == b.multiplicity) {
            let Ordinates { distinct: own, numerator } = Ordinates::over(context, equal, &bounds)?;
            let weight = Integer::from(equal[0].multiplicity);
            if self.resultant.is_none() {
                repeated = (1..equal[0].multiplicity).try_fold(repeated, |power, _| power.mul(context, &own))?;
            }
            if distinct.degree() == 0 {
                (f1, fy, distinct) = (own.derivative().times(&weight), numerator.times(&weight), own);
                continue;
            }
            // The derivative of the product counts every root `weight` times, and the earlier ones are set right.
            let excess = f1.plus_multiple(&-weight.clone(), 0, &distinct.derivative()).mul(context, &own)?;
            fy = fy.mul(context, &own)?.plus_multiple(&weight, 0, &numerator.mul(context, &distinct)?);
            distinct = Arc::new(distinct.mul(context, &own)?);
            f1 = excess.plus_multiple(&weight, 0, &distinct.derivative());
        }
        let f = self.resultant.clone().map_or_else(|| distinct.mul(context, &repeated).map(Arc::new), Ok)?;
        let (scale, count) = (bounds.scale, Integer::from(self.count_with_multiplicity()));
        let f1 = f1.times(&scale);
        let fx = distinct.scaled(&-(count * &scale)).plus_multiple(Integer::ONE, 1, &f1);
        let fx = fx.plus_multiple(&-Integer::from(self.form), 0, &fy);

        // The three are over `own`. `f` is primitive, so its least denominator is its leading coefficient.
        let own = scale * distinct.leading();
        let common = [&fy, &fx, &f1].iter().try_fold(own.clone(), |common, poly| poly.content_with(context, common))?;
        let denominator = Integer::from(&own / &common).lcm(f.leading());
        let (up, down) = Rational::from((&denominator, own)).into_numer_denom();
        let [f1, fx, fy] = [f1, fx, fy].map(|poly| poly.divided_by(&down).times(&up));
        let widening = Integer::from(&denominator / f.leading());
        Ok(RurPolynomials { denominator, numerators: [f.scaled(&widening), f1, fx, fy] })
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
        Ok(Self { resultant: None, is_radical: true, ..parametrise(context, &curves, form)? })
    }

    fn ordinate_bounds(&self, context: &Context) -> Result<OrdinateBounds> {
        // On a curve of full degree in y, with the leading coefficient c, |y| <= max(1, |t|) * norm / |c|, and in a
        // p-adic absolute value the same holds without the norm. By Gauss's lemma the leading coefficient of a factor
        // cancels the product of all the max(1, |t|) there, so c clears what is left of each term of fy.
        let (Pair { p, q }, mut bounds) =
            (&*self.sheared, OrdinateBounds { scale: Integer::new(), log_size: f64::INFINITY });
        for curve in [p, q].into_iter().filter(|c| c.degree() == c.total_degree()) {
            let top = curve.leading();
            bounds.scale.gcd_mut(top.leading());
            bounds.log_size = bounds.log_size.min(curve.norm().log2_above() - (bit_length(top.leading()) - 1) as f64);
        }
        if !bounds.scale.is_zero() {
            return Ok(bounds);
        }
        // Any y, times the leading coefficient of a polynomial that it is a root of, is an algebraic integer. If the
        // leading rows are the longest, their resultant leads that of the curves in T, and Cauchy's bound serves.
        let is_led_by_longest =
            |curve: &BiPoly| curve.rows().iter().map(UniPoly::len).max() == Some(curve.leading().len());
        if [p, q].into_iter().all(|curve| is_led_by_longest(curve) && curve.leading().degree() > 0) {
            let top =
                |curve: &BiPoly| BiPoly::new(curve.leading().coefficients().iter().map(UniPoly::constant).collect());
            // The leading rows are coprime, so this is not zero.
            let scale = Pair::new(top(p), top(q)).resultant(context)?.leading().clone().abs();
            let across = |curve: &BiPoly| BiPoly::from_sparse(context, &curve.to_sparse(2), 0);
            let excess = Pair::new(across(p)?, across(q)?).log_bound(0) - (bit_length(&scale) - 1) as f64;
            return Ok(OrdinateBounds { scale, log_size: excess.max(0.0) + 1.0 });
        }
        let ordinates = eliminant_of(context, self.curves.each_ref().map(|curve| curve.to_sparse(2)).iter(), 1)?.poly;
        Ok(OrdinateBounds { scale: ordinates.leading().clone().abs(), log_size: ordinates.root_bound() as f64 })
    }
}

impl Ordinates {
    /// For at least one branch. Over one factor `F`, the sum of `y / (T - t)` is `(y F' mod F) / F`.
    fn over(context: &Context, branches: &[&Branch], bounds: &OrdinateBounds) -> Result<Self> {
        if let [branch] = branches {
            let is_short = branch.ordinate[0].len() <= SHORT_NUMERATOR && branch.ordinate[1].degree() == 0;
            let numerator =
                if is_short { by_division(context, branch, bounds) } else { by_primes(context, branch, bounds) }?;
            return Ok(Self { distinct: Arc::clone(&branch.factor), numerator });
        }
        let (left, right) = branches.split_at(branches.len() / 2);
        let (a, b) = (Self::over(context, left, bounds)?, Self::over(context, right, bounds)?);
        let numerator = a.numerator.mul(context, &b.distinct)?.plus(&b.numerator.mul(context, &a.distinct)?);
        Ok(Self { distinct: Arc::new(a.distinct.mul(context, &b.distinct)?), numerator })
    }
}

/// `scale * y F' mod F`, for an ordinate whose denominator is constant.
fn by_division(
    context: &Context,
    Branch { factor, ordinate, .. }: &Branch,
    bounds: &OrdinateBounds,
) -> Result<UniPoly> {
    let (mut rest, mut divisor) = (ordinate[0].mul(context, &factor.derivative())?, ordinate[1].leading().clone());
    while rest.len() >= factor.len() {
        let (digit, shift) = (-rest.leading().clone(), rest.len() - factor.len());
        rest = rest.times(factor.leading()).plus_multiple(&digit, shift, factor);
        divisor *= factor.leading();
    }
    Ok(rest.times(&bounds.scale).divided_by(&divisor))
}

/// The same for any ordinate. A prime serves if `F` keeps its degree and the denominator stays invertible.
fn by_primes(context: &Context, Branch { factor, ordinate, .. }: &Branch, bounds: &OrdinateBounds) -> Result<UniPoly> {
    // `max(1, |t|) F / (T - t)` has no coefficient above the norm of F: sum its terms from the top, or from the bottom.
    let (OrdinateBounds { scale, log_size }, length) = (bounds, factor.len() as f64);
    let bits = log2_above(scale) + log2_above(&factor.degree().into()) + log_size + factor.norm().log2_above();
    let polys = Reducible::new(context, [&**factor, &ordinate[0], &ordinate[1]].map(UniPoly::coefficients))?;
    let image = |ring: PolyRing| {
        let images = polys.images(ring)?;
        let (modulus, numerator, denominator) = (&images[0], &images[1], &images[2]);
        if modulus.len() != factor.len() {
            return Ok(None);
        }
        let Some(inverse) = ring.inverse_mod(denominator.clone(), modulus)? else { return Ok(None) };
        let y = ring.mul(&ring.remainder(numerator.clone(), modulus)?, &inverse)?;
        let sum = ring.mul_mod(&y, &ring.derivative(modulus), modulus)?;
        Ok(Some(vec![ring.add_multiple(Vec::new(), ring.element(scale), &sum)]))
    };
    Ok(UniPoly::new(lift(context, "the RUR", 4.0 * length, bits, 200.0 * length, image)?.swap_remove(0)))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::elimination::separating_form::find_separating_form;
    use crate::number::Random;
    use crate::poly::{GcdDomain, SparsePoly};
    use crate::testing::{plain_product, seeded};

    /// Of total degree at most `degree`. Terms are often missing, the top one in y among them.
    fn random_curve(random: &mut Random, degree: u32) -> SparsePoly {
        let places = (0..=degree).flat_map(|i| (0..=degree - i).map(move |j| [i, j]));
        SparsePoly::from_terms(2, places.map(|place| (place, (random.within(1) * random.within(1 << 28)).into())))
    }

    /// Of degree 2 in each variable, so that its leading row is not constant.
    fn random_tensor(random: &mut Random) -> SparsePoly {
        SparsePoly::from_terms(
            2,
            (0..9).map(|i| ([i / 3, i % 3], (random.within(1 << 28) >> (random.word() % 28)).into())),
        )
    }

    proptest! {
        #![proptest_config(seeded(90))]

        #[test]
        fn fy_agrees_with_each_branch_over_the_least_denominator(seed: u64) {
            let (mut random, context) = (Random::new(seed), Context::new());
            let [p, q, doubled] = [3, 2, 1].map(|degree| random_curve(&mut random, degree));
            let q = q.product(&context, &doubled.power(&context, 2).unwrap()).unwrap();
            let [p, q] = if seed.is_multiple_of(3) { [0, 1].map(|_| random_tensor(&mut random)) } else { [p, q] };
            prop_assume!(!p.is_constant() && !q.is_constant() && p.is_coprime_to(&context, &q).unwrap());
            let curves = [&p, &q].map(|poly| BiPoly::from_sparse(&context, poly, 1).unwrap());
            let whole = find_separating_form(&context, &Arc::new(curves), || Ok(Vec::new())).unwrap();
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
