//! A square system that is proven finite, with the exact facts about it that points ask for later.

use std::sync::{Arc, OnceLock};

use super::no_solution_at_infinity::{proves_no_solution_at_infinity, proves_no_solution_on_the_faces};
use super::{Eliminant, Height, Parametrisation, eliminant, find_separating_form};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::number::get_or_try_init;
use crate::poly::{BiPoly, Pair, Polynomial, SparsePoly, Variables};
use crate::roots::{RealRoot, real_roots};

/// n nonzero polynomials in n >= 2 variables with finitely many complex solutions. Nothing is computed until it is
/// asked for, and then only once.
pub(crate) struct Equations {
    polys: Vec<Polynomial>,
    jacobian: OnceLock<Vec<SparsePoly>>,
    height: OnceLock<Height>,
    curves: OnceLock<Arc<[BiPoly; 2]>>,
    parametrisation: OnceLock<Box<Parametrisation>>,
    projections: Vec<Projection>,
}

#[derive(Default)]
struct Projection {
    eliminant: OnceLock<Eliminant>,
    roots: OnceLock<Vec<RealRoot>>,
}

impl Equations {
    /// Fails with `InfiniteSolutions` unless the system is finite. No polynomial is zero.
    pub fn new(context: &Context, polys: Vec<Polynomial>) -> Result<Arc<Self>> {
        let equations = Arc::new(Self {
            projections: polys.iter().map(|_| Projection::default()).collect(),
            polys,
            jacobian: OnceLock::new(),
            height: OnceLock::new(),
            curves: OnceLock::new(),
            parametrisation: OnceLock::new(),
        });
        if let [p, q] = &equations.polys[..] {
            return if p.numerator().is_coprime_to(context, q.numerator())? {
                Ok(equations)
            } else {
                Err(Error::InfiniteSolutions)
            };
        }
        let polys: Vec<_> = equations.polys().cloned().collect();
        if !proves_no_solution_on_the_faces(context, &polys)? && !proves_no_solution_at_infinity(context, &polys)? {
            (0..equations.dimension()).try_for_each(|variable| equations.eliminant(context, variable).map(|_| ()))?;
        }
        Ok(equations)
    }

    pub fn dimension(&self) -> usize {
        self.polys.len()
    }

    pub fn variables(&self) -> &Variables {
        self.polys[0].variables()
    }

    pub fn polys(&self) -> impl ExactSizeIterator<Item = &SparsePoly> + Clone {
        self.polys.iter().map(Polynomial::numerator)
    }

    /// The partial derivatives, equation by equation.
    pub fn jacobian(&self) -> &[SparsePoly] {
        self.jacobian
            .get_or_init(|| self.polys().flat_map(|poly| (0..self.dimension()).map(|j| poly.derivative(j))).collect())
    }

    /// The two equations in two variables, as polynomials in `main` over the other variable.
    pub fn dense(&self, context: &Context, main: usize) -> Result<[BiPoly; 2]> {
        let dense =
            |i: usize| BiPoly::from_sparse(context, self.polys[i].numerator(), main)?.without_integer_content(context);
        Ok([dense(0)?, dense(1)?])
    }

    /// The two equations in two variables, as polynomials in y.
    pub fn curves(&self, context: &Context) -> Result<&Arc<[BiPoly; 2]>> {
        get_or_try_init(&self.curves, || self.dense(context, 1).map(Arc::new))
    }

    /// The solutions of two equations in two variables, under the default separating form.
    pub fn parametrisation(&self, context: &Context) -> Result<&Parametrisation> {
        Ok(get_or_try_init(&self.parametrisation, || {
            find_separating_form(context, self.curves(context)?).map(Box::new)
        })?)
    }

    /// Bounds that hold for every solution.
    pub fn height(&self, context: &Context) -> Result<&Height> {
        get_or_try_init(&self.height, || {
            if self.dimension() > 2 {
                return Ok(Height::of_isolated_solutions(&self.polys().cloned().collect::<Vec<_>>()));
            }
            // Each solution over a root of a resultant adds one to the corank of Sylvester's matrix, and so to the
            // root's order: the coordinates of any set of solutions are the roots of one of its factors.
            let measure = |main| self.dense(context, main).map(|[p, q]| Pair::new(p, q).log_bound(0));
            let (p, q) = (self.polys[0].numerator(), self.polys[1].numerator());
            let conjugates =
                (p.total_degree() * q.total_degree()).min(p.degree(0) * q.degree(1) + p.degree(1) * q.degree(0));
            Ok(Height::Coordinates { conjugates: conjugates as f64, measures: vec![measure(1)?, measure(0)?] })
        })
    }

    /// A nonzero member of the ideal in this variable alone.
    pub fn eliminant(&self, context: &Context, variable: usize) -> Result<&Eliminant> {
        get_or_try_init(&self.projections[variable].eliminant, || eliminant_of(context, self.polys(), variable))
    }

    /// The real roots of the eliminant, rising: among them is this coordinate of every real solution.
    pub fn projection(&self, context: &Context, variable: usize) -> Result<&[RealRoot]> {
        let roots = || real_roots(context, &self.eliminant(context, variable)?.poly);
        get_or_try_init(&self.projections[variable].roots, roots).map(Vec::as_slice)
    }
}

/// The eliminant in `variable` of any number of polynomials; fails with `InfiniteSolutions` if there is none.
pub(crate) fn eliminant_of<'a>(
    context: &Context,
    polys: impl Iterator<Item = &'a SparsePoly>,
    variable: usize,
) -> Result<Eliminant> {
    let first = |poly: &SparsePoly| {
        let others = (0..poly.variables()).filter(|&i| i != variable);
        poly.reordered(&std::iter::once(variable).chain(others).collect::<Vec<_>>())
    };
    eliminant(context, &polys.map(first).collect::<Vec<_>>())?.ok_or(Error::InfiniteSolutions)
}
