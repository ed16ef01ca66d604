//! Solutions in any number of variables as quotients of polynomials at the roots of others.

use std::sync::Arc;

use rug::Integer;

use super::quotient::Characteristic;
use crate::context::Context;
use crate::error::Result;
use crate::poly::{GcdDomain, SparsePoly, UniPoly};

/// Each root of this square-free, primitive polynomial stands for one solution of this multiplicity.
#[derive(Clone)]
pub(crate) struct Factor {
    pub poly: Arc<UniPoly>,
    pub multiplicity: u32,
}

/// The solution with `form . x = t` has `x_j = numerators[j](t) / denominator(t)`, for each root `t` of the factors.
/// These are coprime to one another and to the denominator.
#[derive(Clone)]
pub(crate) struct Representation {
    pub form: Vec<i64>,
    pub factors: Vec<Factor>,
    pub denominator: UniPoly,
    pub numerators: Vec<UniPoly>,
}

impl Representation {
    pub fn empty(form: Vec<i64>) -> Self {
        let numerators = vec![UniPoly::default(); form.len()];
        Self { form, factors: Vec::new(), denominator: UniPoly::default(), numerators }
    }

    /// Right if the form separates. Dividing by the repeated part of the product leaves sums of `m g / (T - t)` and
    /// `m x g / (T - t)`, for the square-free part `g` and the multiplicities `m`.
    pub(super) fn new(context: &Context, form: Vec<i64>, characteristic: Characteristic) -> Result<Option<Self>> {
        let Characteristic { product, numerators: sums } = characteristic;
        let [repeated, _, denominator] = product.gcd_and_cofactors(context, &product.derivative())?;
        let mut numerators = Vec::new();
        for sum in sums {
            let quotient = if repeated.degree() == 0 { Some(sum) } else { sum.div_exact(context, &repeated)? };
            let Some(numerator) = quotient else { return Ok(None) };
            numerators.push(numerator);
        }
        let factors = match repeated.degree() {
            0 => vec![(product.primitive(context)?, 1)],
            _ => product.square_free_factors(context)?,
        };
        let factors = factors.into_iter().map(|(poly, multiplicity)| Factor { poly: Arc::new(poly), multiplicity });
        Ok(Some(Self { form, factors: factors.collect(), denominator, numerators }))
    }

    pub fn distinct_count(&self) -> usize {
        self.factors.iter().map(|factor| factor.poly.degree()).sum()
    }

    pub fn count_with_multiplicity(&self) -> usize {
        self.factors.iter().map(|factor| factor.poly.degree() * factor.multiplicity as usize).sum()
    }

    /// The product of the factors.
    pub fn square_free_product(&self, context: &Context) -> Result<UniPoly> {
        self.factors.iter().try_fold(UniPoly::constant(1), |product, factor| product.mul(context, &factor.poly))
    }

    /// The polynomials `f` and `f1`, then one for each coordinate, over their least positive common denominator.
    /// `f` is monic, and `f1` has the number of solutions for its leading coefficient.
    pub fn normalised(&self, context: &Context) -> Result<(Vec<UniPoly>, Integer)> {
        let mut f = UniPoly::constant(1);
        for Factor { poly, multiplicity } in &self.factors {
            for _ in 0..*multiplicity {
                f = f.mul(context, poly)?;
            }
        }
        let (count, mut polys) = (Integer::from(f.degree()), Vec::new());
        let leading = if count == 0 { Integer::ONE } else { self.denominator.leading() };
        let denominator = Integer::from(leading.lcm_ref(f.leading()));
        polys.push(f.scaled(&Integer::from(&denominator / f.leading())));
        let scale = Integer::from(&denominator / leading) * count;
        polys.extend([&self.denominator].into_iter().chain(&self.numerators).map(|poly| poly.scaled(&scale)));
        let common = polys.iter().try_fold(denominator.clone(), |common, poly| poly.content_with(context, common))?;
        Ok((polys.into_iter().map(|poly| poly.divided_by(&common)).collect(), denominator / common))
    }

    /// The primitive divisor of the square-free product whose roots are the solutions at which `poly` is zero.
    pub fn roots_of(&self, context: &Context, poly: &SparsePoly) -> Result<UniPoly> {
        self.square_free_product(context)?.gcd(context, &self.substituted_in(context, poly)?)
    }

    /// `poly` at the quotients, times the denominator to its total degree. It may lack the last variables.
    fn substituted_in(&self, context: &Context, poly: &SparsePoly) -> Result<UniPoly> {
        let mut powers = vec![UniPoly::constant(1)];
        for k in 0..poly.total_degree() {
            powers.push(powers[k].mul(context, &self.denominator)?);
        }
        self.horner(context, poly, 0, &powers)
    }

    /// For a polynomial without the variables before `variable`, made homogeneous of the degree of the last power.
    fn horner(&self, context: &Context, poly: &SparsePoly, variable: usize, powers: &[UniPoly]) -> Result<UniPoly> {
        let Some(variable) = (variable..poly.variables()).find(|&j| poly.degree(j) > 0) else {
            return Ok(powers[powers.len() - 1].scaled(poly.coefficients().first().unwrap_or(&Integer::ZERO)));
        };
        let mut sum = UniPoly::default();
        for (k, slice) in poly.slices(variable).iter().enumerate().rev() {
            let own = self.horner(context, slice, variable + 1, &powers[..powers.len() - k])?;
            sum = sum.mul(context, &self.numerators[variable])?.plus(&own);
        }
        Ok(sum)
    }

    /// Whether the roots give distinct points, as the form's values tell, at which every equation holds.
    pub(super) fn solves(&self, context: &Context, equations: &[SparsePoly]) -> Result<bool> {
        let weights: Vec<Integer> = self.form.iter().map(|&weight| weight.into()).collect();
        let form = self.substituted_in(context, &SparsePoly::linear(&weights))?;
        let mut values = vec![form.plus_multiple(Integer::NEG_ONE, 1, &self.denominator)];
        for (i, equation) in equations.iter().enumerate() {
            context.report("substituting the solutions", i, equations.len())?;
            values.push(self.substituted_in(context, equation)?);
        }
        for factor in &self.factors {
            for value in &values {
                if value.div_exact(context, &factor.poly)?.is_none() {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}
