//! Separating forms and rational univariate representations.

use std::sync::Arc;

use rug::Integer;

use super::method::rur::solutions;
use super::solutions::Solutions;
use super::square::Piece;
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
}

impl std::fmt::Debug for Rur {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "RUR of degree {} for the form {}", self.coefficients(RurPart::F).len() - 1, self.form())
    }
}

impl Piece {
    /// The piece's solutions under the given form, or under the one that the context's method finds.
    pub(super) fn parametrisation(&self, context: &Context, form: Option<i64>) -> Result<Parametrisation> {
        let curves = self.equations.curves(context)?;
        let whole = match (form, context.method()) {
            (Some(form), _) if !self.surplus.is_empty() => {
                return self.parametrisation(context, None)?.under_form(context, form);
            }
            (Some(form), _) => parametrise(context, curves, form)?,
            (None, Method::LuckyPrime) => {
                parametrise(context, curves, LuckyPrime::find(context, curves)?.separating_form(context)?.0)?
            }
            (None, _) => self.equations.parametrisation(context)?.clone(),
        };
        self.surplus
            .iter()
            .try_fold(whole, |part, poly| part.split(context, poly.numerator()).map(|[vanishing, _]| vanishing))
    }
}

impl System {
    /// An `a` with `0 <= a < 2 d^4` such that `x + a y` takes distinct values at the complex solutions, and the
    /// curves share no vertical asymptote after the shear. Two variables.
    pub fn separating_form(&self, context: &Context) -> Result<i64> {
        context.call(|| {
            require_method(context, "find a separating form", &[Method::Rur, Method::LuckyPrime])?;
            let Some(Piece { equations, .. }) = self.plane(context, "a separating form")? else { return Ok(0) };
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
        if let Some(piece) = self.plane(context, "a RUR")? {
            return Rur::new(context, &piece.equations, piece.parametrisation(context, form)?);
        }
        let numerators = [UniPoly::constant(1), UniPoly::default(), UniPoly::default(), UniPoly::default()];
        let polynomials = RurPolynomials { denominator: Integer::from(1), numerators };
        Ok(Rur(Arc::new(Inner {
            form: form.unwrap_or(0),
            variables: self.variables().clone(),
            polynomials,
            solutions: None,
        })))
    }
}

impl Rur {
    fn new(context: &Context, equations: &Arc<Equations>, parametrisation: Parametrisation) -> Result<Self> {
        Ok(Self(Arc::new(Inner {
            form: parametrisation.form,
            variables: equations.variables().clone(),
            polynomials: parametrisation.rur(context)?,
            solutions: Some((Arc::clone(equations), parametrisation)),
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
            Ok((Self::new(context, equations, vanishing)?, Self::new(context, equations, rest)?))
        })
    }

    /// The real solutions that this represents. Those of a radical have no multiplicity.
    pub fn solve(&self, context: &Context) -> Result<Solutions> {
        context.call(|| {
            let found = self.0.solutions.as_ref().map(|(equations, part)| solutions(context, equations, part));
            Solutions::new(context, self.variables(), found.transpose()?.unwrap_or_default(), false)
        })
    }
}
