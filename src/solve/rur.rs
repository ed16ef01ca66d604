//! Separating forms and rational univariate representations.

use std::sync::Arc;

use rug::Integer;

use super::method::rur::solutions;
use super::solutions::{Solutions, separate};
use super::system::{System, require_method};
use crate::context::{Context, Method};
use crate::elimination::{Equations, LuckyPrime, Parametrisation, RurPolynomials, parametrise};
use crate::error::Result;
use crate::poly::{Polynomial, UniPoly, Variables};

/// One of the four polynomials of a [`Rur`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RurPart {
    /// The monic product of `(T - x - a y)^multiplicity` over the complex solutions.
    F,
    /// The common denominator of the coordinates.
    F1,
    /// `x = Fx / F1` at each root of `F`.
    Fx,
    /// `y = Fy / F1` at each root of `F`.
    Fy,
}

/// The rational univariate representation of Bouzidi, Lazard, Pouget and Rouillier (Definition 20). For more than
/// two equations, and after a split, it is that of the radical. Cloning shares it.
#[derive(Clone)]
pub struct Rur(Arc<Inner>);

struct Inner {
    form: i64,
    variables: Variables,
    polynomials: RurPolynomials,
    /// `None` when an equation is a nonzero constant.
    solutions: Option<(Arc<Equations>, Parametrisation)>,
    /// The system's solutions that splits have taken away.
    others: Vec<Parametrisation>,
}

impl std::fmt::Debug for Rur {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "RUR of degree {} for the form {}", self.coefficients(RurPart::F).len() - 1, self.form())
    }
}

/// The solutions in the plane under the given form, or under the one that the context's method finds.
pub(super) fn parametrisation(context: &Context, equations: &Equations, form: Option<i64>) -> Result<Parametrisation> {
    let curves = equations.curves(context)?;
    match (form, context.method()) {
        (Some(form), _) if equations.has_surplus() => {
            parametrisation(context, equations, None)?.under_form(context, form)
        }
        (Some(form), _) => parametrise(context, curves, form),
        (None, Method::LuckyPrime) => {
            let form = LuckyPrime::find(context, curves)?.separating_form(context)?.0;
            equations.select(context, &parametrise(context, curves, form)?, false)
        }
        (None, _) => equations.selected(context, false).cloned(),
    }
}

impl System {
    /// An `a` with `0 <= a < 2 d^4` such that `x + a y` takes distinct values at the complex solutions, and the
    /// curves share no vertical asymptote after the shear. Two variables.
    pub fn separating_form(&self, context: &Context) -> Result<i64> {
        context.call(|| {
            require_method(context, "find a separating form", &[Method::Rur, Method::LuckyPrime])?;
            let Some(equations) = self.plane(context, "a separating form")? else { return Ok(0) };
            match context.method() {
                Method::LuckyPrime => {
                    Ok(LuckyPrime::find(context, equations.curves(context)?)?.separating_form(context)?.0)
                }
                _ => Ok(equations.parametrisation(context)?.form),
            }
        })
    }

    /// The RUR for the form that [`separating_form`](Self::separating_form) gives.
    pub fn rur(&self, context: &Context) -> Result<Rur> {
        context.call(|| self.rur_for(context, None))
    }

    /// The RUR for `x + a y`; fails with [`Error::NotSeparating`](crate::Error::NotSeparating) if that does not separate.
    pub fn rur_with_form(&self, context: &Context, a: i64) -> Result<Rur> {
        context.call(|| self.rur_for(context, Some(a)))
    }

    fn rur_for(&self, context: &Context, form: Option<i64>) -> Result<Rur> {
        require_method(context, "compute a RUR", &[Method::Rur, Method::LuckyPrime])?;
        if let Some(equations) = self.plane(context, "a RUR")? {
            return Rur::new(context, equations, parametrisation(context, equations, form)?, Vec::new());
        }
        let numerators = [UniPoly::constant(1), UniPoly::default(), UniPoly::default(), UniPoly::default()];
        let polynomials = RurPolynomials { denominator: Integer::from(1), numerators };
        Ok(Rur(Arc::new(Inner {
            form: form.unwrap_or(0),
            variables: self.variables().clone(),
            polynomials,
            solutions: None,
            others: Vec::new(),
        })))
    }
}

impl Rur {
    fn new(
        context: &Context,
        equations: &Arc<Equations>,
        parametrisation: Parametrisation,
        others: Vec<Parametrisation>,
    ) -> Result<Self> {
        Ok(Self(Arc::new(Inner {
            form: parametrisation.form,
            variables: equations.variables().clone(),
            polynomials: parametrisation.rur(context)?,
            solutions: Some((Arc::clone(equations), parametrisation)),
            others,
        })))
    }

    /// The `a` of `T = x + a y`.
    pub fn form(&self) -> i64 {
        self.0.form
    }

    /// The system's variables.
    pub fn variables(&self) -> &Variables {
        &self.0.variables
    }

    /// The least positive common denominator of the four polynomials.
    pub fn denominator(&self) -> &Integer {
        &self.0.polynomials.denominator
    }

    /// The coefficients times the [`denominator`](Self::denominator), from degree 0 up; none for zero.
    pub fn coefficients(&self, part: RurPart) -> &[Integer] {
        self.0.polynomials.numerators[part as usize].coefficients()
    }

    /// One of the polynomials, in the variable `T`.
    pub fn polynomial(&self, part: RurPart) -> Polynomial {
        let numerator = self.0.polynomials.numerators[part as usize].to_sparse();
        Polynomial::from_fraction(&Variables::single("T"), numerator, self.denominator().clone())
    }

    /// The RURs of the radicals of the complex solutions where `poly` is zero, and of those where it is not.
    pub fn split(&self, context: &Context, poly: &Polynomial) -> Result<(Self, Self)> {
        context.call(|| {
            self.variables().require_same(poly.variables())?;
            let Some((equations, whole)) = &self.0.solutions else { return Ok((self.clone(), self.clone())) };
            let [vanishing, rest] = whole.split(context, poly.numerator())?;
            let part = |own: &Parametrisation, other: &Parametrisation| {
                Self::new(context, equations, own.clone(), self.0.others.iter().chain([other]).cloned().collect())
            };
            Ok((part(&vanishing, &rest)?, part(&rest, &vanishing)?))
        })
    }

    /// The real solutions that this represents. Those of a radical have no multiplicity.
    pub fn solve(&self, context: &Context) -> Result<Solutions> {
        context.call(|| {
            let (mut found, mut own) = (Vec::new(), 0);
            if let Some((equations, part)) = &self.0.solutions {
                found = solutions(context, equations, part)?;
                own = found.len();
                // The boxes must be clear of the other parts' solutions too.
                for other in &self.0.others {
                    found.extend(solutions(context, equations, other)?);
                }
            }
            separate(context, &mut found)?;
            found.truncate(own);
            Solutions::sorted(context, self.variables(), found)
        })
    }
}
