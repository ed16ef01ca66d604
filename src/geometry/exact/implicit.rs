//! Eliminating the parameter of a curve from its meeting with a patch.

use rug::Integer;

use super::forms::{Forms, combined, dense, distinct_factors, embedded, slope};
use super::unit_roots::breakpoints;
use crate::context::Context;
use crate::error::Result;
use crate::poly::{GcdDomain, SparsePoly, UniPoly};
use crate::roots::Algebraic;

/// A linear form in the homogeneous coordinates, on the curve and on the patch.
#[derive(Clone)]
pub(super) struct Form {
    pub on_curve: UniPoly,
    pub on_patch: SparsePoly,
}

impl Form {
    /// With the term of the curve's polynomial that leads `other`'s removed.
    fn reduced_by(self, other: &Self) -> Self {
        let (pivot, own) = (other.on_curve.leading(), self.on_curve.coefficients().get(other.on_curve.degree()));
        let Some(factor) = own.filter(|own| !own.is_zero()).map(|own| Integer::from(-own)) else { return self };
        Self {
            on_patch: combined(pivot, &self.on_patch, &factor, &other.on_patch),
            on_curve: self.on_curve.scaled(pivot).plus_multiple(&factor, 0, &other.on_curve),
        }
    }
}

/// A curve that is not a point, described by one coordinate that leads and the others that follow.
pub(super) struct Implicit {
    pub weight: Form,
    pub leading: Form,
    /// The coordinates that no linear equation ties to the earlier ones.
    pub others: Vec<Form>,
    /// From 0 to 1. Between two of them the leading coordinate's derivative does not vanish.
    pub breakpoints: Vec<Algebraic>,
    /// Polynomials in the patch's parameters that vanish where it meets the curve, and perhaps elsewhere.
    pub equations: Vec<SparsePoly>,
}

impl Implicit {
    /// `None` if the curve is a point.
    pub fn new(context: &Context, curve: &Forms, patch: &Forms) -> Result<Option<Self>> {
        let form = |k: usize| Form { on_curve: UniPoly::from_sparse(&curve[k], 0), on_patch: patch[k].clone() };
        let mut best: Option<(usize, Vec<Algebraic>)> = None;
        for k in 0..3 {
            let speed = UniPoly::from_sparse(&slope(context, &curve[k], &curve[3], 0)?, 0);
            if !speed.is_zero() && best.as_ref().is_none_or(|best| best.1.len() > 2) {
                let breakpoints = breakpoints(context, &[speed])?;
                if best.as_ref().is_none_or(|best| breakpoints.len() < best.1.len()) {
                    best = Some((k, breakpoints));
                }
            }
        }
        let Some((lead, breakpoints)) = best else { return Ok(None) };
        let (weight, leading) = (form(3), form(lead));
        let mut echelon = vec![weight.clone(), leading.clone().reduced_by(&weight)];
        let (mut others, mut equations) = (Vec::new(), Vec::new());
        for other in (0..3).filter(|&k| k != lead).map(form) {
            echelon.sort_by_key(|row| std::cmp::Reverse(row.on_curve.degree()));
            let reduced = echelon.iter().fold(other.clone(), Form::reduced_by);
            if reduced.on_curve.is_zero() {
                equations.push(reduced.on_patch.primitive());
            } else {
                equations.push(projection(context, [&leading, &other, &weight])?);
                echelon.push(reduced);
                others.push(other);
            }
        }
        Ok(Some(Self { weight, leading, others, breakpoints, equations }))
    }
}

/// The equation of the curve's image in the plane of two coordinates, at the patch's point.
fn projection(context: &Context, forms: [&Form; 3]) -> Result<SparsePoly> {
    let common = forms.iter().try_fold(UniPoly::default(), |common, form| common.gcd(context, &form.on_curve))?;
    let lifted = |k: usize| {
        let reduced = forms[k].on_curve.div_exact(context, &common)?.unwrap_or_default();
        Ok(embedded(&reduced.to_sparse(), 3, &[2]))
    };
    let level = |k: usize| -> Result<SparsePoly> {
        Ok(combined(1, &lifted(k)?, -1, &SparsePoly::variable(3, k).product(context, &lifted(2)?)?))
    };
    let image = level(0)?.resultant(context, &level(1)?, 2)?.reordered(&[0, 1]);
    // The first coordinate is not constant, so the image is in the factors that hold the second.
    let [_, image] = distinct_factors(context, &dense(context, &image)?)?;
    let (image, [x, y, w]) = (image.to_sparse(2), forms.map(|form| &form.on_patch));
    let mut weights = vec![SparsePoly::constant(2, 1.into())];
    let mut columns = weights.clone();
    for i in 0..image.total_degree() {
        weights.push(weights[i].product(context, w)?);
        columns.push(columns[i].product(context, y)?);
    }
    let mut sum = SparsePoly::zero(2);
    for (i, slice) in image.slices(0).iter().enumerate().rev() {
        sum = sum.product(context, x)?;
        for (row, coefficient) in slice.terms() {
            let j = row[1] as usize;
            sum = combined(1, &sum, coefficient, &columns[j].product(context, &weights[weights.len() - 1 - i - j])?);
        }
    }
    Ok(sum.primitive())
}
