//! Rational univariate representations.

use std::sync::Arc;

use rug::Integer;

use super::method::rur::solutions_within;
use super::solutions::{Relation, Solutions, separate};
use crate::context::Context;
use crate::elimination::{Equations, Parametrisation, RurPolynomials, SolutionSet};
use crate::error::Result;
use crate::groebner::Representation;
use crate::point::Solution;
use crate::poly::{GcdDomain, Polynomial, SparsePoly, UniPoly, Variables};

/// One of the polynomials of a [`Rur`]. [`Rur::numerator`] gives those of further coordinates.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RurPart {
    /// The monic product of `(T - form)^multiplicity` over the complex solutions.
    F,
    /// The common denominator of the coordinates.
    F1,
    /// The first coordinate is `Fx / F1` at each root of `F`.
    Fx,
    /// The second coordinate is `Fy / F1` at each root of `F`. In one variable it is zero.
    Fy,
}

/// The rational univariate representation of Bouzidi, Lazard, Pouget and Rouillier (Definition 20), in any number of
/// variables. After a split, and for more than two equations in the plane, it is that of the radical. Cloning shares
/// it.
#[derive(Clone)]
pub struct Rur(Arc<Inner>);

struct Inner {
    weights: Vec<i64>,
    variables: Variables,
    denominator: Integer,
    /// `F`, `F1`, and a numerator for each variable.
    polynomials: Vec<UniPoly>,
    origin: Origin,
}

enum Origin {
    /// An equation is a nonzero constant.
    Nothing,
    /// `others` are the system's solutions that splits have taken away.
    Plane { equations: Arc<Equations>, own: Parametrisation, others: Vec<Parametrisation> },
    /// Those of the set's solutions that meet the conditions of the splits.
    Set { set: Arc<SolutionSet>, own: Representation, conditions: Vec<(Polynomial, Relation)> },
}

impl std::fmt::Debug for Rur {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "RUR of degree {} for the form ", self.coefficients(RurPart::F).len() - 1)?;
        match self.weights() {
            [_, a] => write!(f, "{a}"),
            weights => write!(f, "{weights:?}"),
        }
    }
}

impl Rur {
    pub(super) fn of_nothing(variables: &Variables, form: i64) -> Self {
        let polynomials = vec![UniPoly::constant(1), UniPoly::default(), UniPoly::default(), UniPoly::default()];
        let (weights, variables, denominator) = (vec![1, form], variables.clone(), Integer::from(1));
        Self(Arc::new(Inner { weights, variables, denominator, polynomials, origin: Origin::Nothing }))
    }

    pub(super) fn of_plane(
        context: &Context,
        equations: &Arc<Equations>,
        own: Parametrisation,
        others: Vec<Parametrisation>,
    ) -> Result<Self> {
        let RurPolynomials { denominator, numerators } = own.rur(context)?;
        let (weights, variables) = (vec![1, own.form], equations.variables().clone());
        let origin = Origin::Plane { equations: Arc::clone(equations), own, others };
        Ok(Self(Arc::new(Inner { weights, variables, denominator, polynomials: numerators.into(), origin })))
    }

    pub(super) fn of_set(
        context: &Context,
        set: &Arc<SolutionSet>,
        own: Representation,
        conditions: Vec<(Polynomial, Relation)>,
    ) -> Result<Self> {
        let (polynomials, denominator) = own.normalised(context)?;
        let (weights, variables) = (own.form.clone(), set.variables.clone());
        let origin = Origin::Set { set: Arc::clone(set), own, conditions };
        Ok(Self(Arc::new(Inner { weights, variables, denominator, polynomials, origin })))
    }

    /// In the plane, the `a` of `T = x + a y`. It is the second weight, and 0 in one variable.
    pub fn form(&self) -> i64 {
        self.0.weights.get(1).copied().unwrap_or(0)
    }

    /// One for each variable: `T` is the sum of weight times coordinate.
    pub fn weights(&self) -> &[i64] {
        &self.0.weights
    }

    /// The system's variables.
    pub fn variables(&self) -> &Variables {
        &self.0.variables
    }

    /// The least positive common denominator of all the polynomials.
    pub fn denominator(&self) -> &Integer {
        &self.0.denominator
    }

    /// The coefficients times the [`denominator`](Self::denominator), from degree 0 up; none for zero.
    pub fn coefficients(&self, part: RurPart) -> &[Integer] {
        self.0.polynomials.get(part as usize).map_or(&[], UniPoly::coefficients)
    }

    /// Like [`coefficients`](Self::coefficients), for the [`numerator`](Self::numerator) of a coordinate.
    pub fn numerator_coefficients(&self, coordinate: usize) -> Option<&[Integer]> {
        self.0.polynomials[RurPart::Fx as usize..].get(coordinate).map(UniPoly::coefficients)
    }

    /// One of the polynomials, in the variable `T`.
    pub fn polynomial(&self, part: RurPart) -> Polynomial {
        self.over_denominator(self.coefficients(part))
    }

    /// The polynomial in `T` that, over `F1`, gives this coordinate; `None` past the last variable.
    pub fn numerator(&self, coordinate: usize) -> Option<Polynomial> {
        self.numerator_coefficients(coordinate).map(|coefficients| self.over_denominator(coefficients))
    }

    fn over_denominator(&self, coefficients: &[Integer]) -> Polynomial {
        let terms = (0..coefficients.len() as u32).zip(coefficients).rev().map(|(i, value)| ([i], value.clone()));
        Polynomial::from_fraction(&Variables::single("T"), SparsePoly::from_terms(1, terms), self.denominator().clone())
    }

    /// The RURs of the radicals of the complex solutions where `poly` is zero, and of those where it is not.
    pub fn split(&self, context: &Context, poly: &Polynomial) -> Result<(Self, Self)> {
        context.call(|| {
            self.variables().require_same(poly.variables())?;
            match &self.0.origin {
                Origin::Nothing => Ok((self.clone(), self.clone())),
                Origin::Plane { equations, own, others } => {
                    let [vanishing, rest] = own.split(context, poly.numerator())?;
                    let part = |own: &Parametrisation, other: &Parametrisation| {
                        Self::of_plane(context, equations, own.clone(), others.iter().chain([other]).cloned().collect())
                    };
                    Ok((part(&vanishing, &rest)?, part(&rest, &vanishing)?))
                }
                Origin::Set { set, own, conditions } => {
                    let (all, roots) = (own.square_free_product(context)?, own.roots_of(context, poly.numerator())?);
                    let [vanishing, rest, _] = all.gcd_and_cofactors(context, &roots)?;
                    let part = |factor: UniPoly, relation: Relation| {
                        let conditions = [&conditions[..], &[(poly.clone(), relation)]].concat();
                        Self::of_set(context, set, own.part(context, factor)?, conditions)
                    };
                    Ok((part(vanishing, Relation::Equal)?, part(rest, Relation::NotEqual)?))
                }
            }
        })
    }

    /// The real solutions that this represents. Those of a radical have no multiplicity.
    pub fn solve(&self, context: &Context) -> Result<Solutions> {
        // The boxes must be clear of the other parts' solutions too.
        context.call(|| match &self.0.origin {
            Origin::Nothing => Solutions::new(context, self.variables(), Vec::new()),
            Origin::Plane { equations, own, others } => {
                let everywhere = [[f64::NEG_INFINITY, f64::INFINITY]; 2];
                let solutions = |part| solutions_within(context, equations, part, [everywhere], false);
                let mut found = solutions(own)?;
                let count = found.len();
                for other in others {
                    found.extend(solutions(other)?);
                }
                separate(context, &mut found)?;
                found.truncate(count);
                Solutions::sorted(context, self.variables(), found)
            }
            Origin::Set { set, conditions, .. } => {
                let mut found = Solution::all_of(context, set)?;
                if !conditions.is_empty() {
                    found.iter_mut().for_each(|solution| solution.multiplicity = None);
                }
                Solutions::new(context, self.variables(), found)?.satisfying(context, conditions)
            }
        })
    }
}
