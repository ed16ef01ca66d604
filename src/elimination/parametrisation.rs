//! The solutions as roots of polynomials in `T = x + a y`, and the RUR that follows from them.

use std::sync::Arc;

use rug::Integer;

use crate::context::Context;
use crate::error::Result;
use crate::modular::{ModPoly, PolyRing, Reducible, lift};
use crate::number::log2_above;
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
    /// The resultant of the sheared curves; `None` for a radical, whose multiplicities are all 1.
    pub(super) resultant: Option<Arc<UniPoly>>,
}

/// `f`, `f1`, `fx` and `fy` over their least positive common denominator.
pub(crate) struct RurPolynomials {
    pub denominator: Integer,
    pub numerators: [UniPoly; 4],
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
        let (mut distinct, mut f1) = (UniPoly::constant(1), UniPoly::default());
        for Branch { factor, multiplicity, .. } in &self.branches {
            let own = factor.derivative().mul(context, &distinct)?;
            f1 = f1.mul(context, factor)?.plus_multiple(&Integer::from(*multiplicity), 0, &own);
            distinct = distinct.mul(context, factor)?;
        }
        let f = self.resultant.as_deref().unwrap_or(&distinct);
        let (clearing, log_ordinate) = self.ordinate_bounds(context, &distinct)?;
        let denominator = clearing.lcm(f.leading());

        // A quotient of `distinct` by one of its linear factors has no coefficient above the norm of `distinct`.
        let scale = Integer::from(&denominator / distinct.leading());
        let count = Integer::from(self.count_with_multiplicity());
        let bits = log2_above(&scale) + log2_above(&count) + log_ordinate + distinct.norm().log2_above();
        let mut polys = vec![std::slice::from_ref(&scale)];
        for Branch { factor, ordinate, .. } in &self.branches {
            polys.extend([factor.coefficients(), ordinate[0].coefficients(), ordinate[1].coefficients()]);
        }
        let (polys, length) = (Reducible::new(context, polys)?, distinct.len() as f64);
        let image = |ring: PolyRing| self.ordinate_image(ring, polys.images(ring)?);
        let fy = UniPoly::new(lift(context, "the RUR", 4.0 * length, bits, 200.0 * length, image)?.swap_remove(0));

        let f1 = f1.scaled(&scale);
        let fx = distinct.scaled(&-(count * &scale)).plus_multiple(Integer::ONE, 1, &f1);
        let fx = fx.plus_multiple(&-Integer::from(self.form), 0, &fy);
        let numerators = [f.scaled(&Integer::from(&denominator / f.leading())), f1, fx, fy];
        let common =
            numerators.iter().try_fold(denominator.clone(), |common, poly| poly.content_with(context, common))?;
        Ok(RurPolynomials {
            denominator: denominator / &common,
            numerators: numerators.map(|poly| poly.divided_by(&common)),
        })
    }

    /// A multiple of the leading coefficient of `distinct` that clears the denominators of `fy`, and a bound on
    /// `log2 |y|` at the solutions.
    fn ordinate_bounds(&self, context: &Context, distinct: &UniPoly) -> Result<(Integer, f64)> {
        let Pair { p, q } = &*self.sheared;
        if let Some(resultant) = &self.resultant
            && p.degree() == p.total_degree()
            && q.degree() == q.total_degree()
        {
            // The resultant is then the value at S = a of R(T, S), an integer multiple of the primitive
            // c * product of (T - x - S y), and c clears every term of fy at every prime. Since p has a constant
            // leading coefficient and full degree in y, |y| <= max(1, |t|) * norm / |leading coefficient|.
            let spread = p.norm().log2_above() - (crate::number::bit_length(p.leading().leading()) - 1) as f64;
            return Ok((resultant.leading().clone(), distinct.root_bound() as f64 + spread));
        }
        // Any y, times the leading coefficient of a polynomial that it is a root of, is an algebraic integer.
        let ordinates =
            super::eliminant_of(context, self.curves.each_ref().map(|curve| curve.to_sparse(2)).iter(), 1)?.poly;
        Ok(((distinct.leading() * ordinates.leading()).into(), ordinates.root_bound() as f64))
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
