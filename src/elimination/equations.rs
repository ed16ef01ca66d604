//! A square system that is proven finite, with the exact facts about it that points ask for later.

use std::sync::{Arc, OnceLock};

use super::consequences::Consequences;
use super::no_solution_at_infinity::is_plainly_finite;
use super::parts::{Part, curve_and_direction, parts_of};
use super::separating_form::find_separating_form;
use super::solution_set::SolutionSet;
use super::vanishing::{Recent, Vanishing};
use super::{Eliminant, Height, Parametrisation, eliminant};
use crate::context::{Context, Method};
use crate::error::{Error, Result};
use crate::groebner::{Zeros, look_infinite, regular_zeros};
use crate::number::get_or_try_init;
use crate::poly::{BiPoly, Pair, Polynomial, SparsePoly, UniPoly, Variables};
use crate::roots::{RealRoot, real_roots};

/// n nonzero polynomials in n >= 2 variables with finitely many complex solutions, and any surplus equations that
/// select among those. Nothing is computed until it is asked for, and then only once.
pub(crate) struct Equations {
    polys: Vec<Polynomial>,
    surplus: Vec<Polynomial>,
    /// For a part of a larger system, what that system makes vanish here.
    consequences: Option<Arc<Consequences>>,
    facts: OnceLock<Box<Facts>>,
}

/// Most systems are done with before any of these is asked for.
#[derive(Default)]
struct Facts {
    jacobian: OnceLock<Vec<SparsePoly>>,
    height: OnceLock<Height>,
    curves: OnceLock<Arc<[BiPoly; 2]>>,
    /// In the caller's coordinates, and in exchanged ones.
    frames: [Frame; 2],
    parts: OnceLock<Vec<Part>>,
    projections: Vec<Projection>,
    recent: Recent,
    solution_set: OnceLock<Arc<SolutionSet>>,
    looks_finite: OnceLock<bool>,
}

#[derive(Default)]
struct Frame {
    whole: OnceLock<Parametrisation>,
    selected: OnceLock<Parametrisation>,
}

#[derive(Default)]
struct Projection {
    eliminant: OnceLock<Eliminant>,
    roots: OnceLock<Vec<RealRoot>>,
}

impl Equations {
    /// Fails with `InfiniteSolutions` unless the system is finite. No polynomial is zero.
    pub fn new(context: &Context, polys: Vec<Polynomial>) -> Result<Arc<Self>> {
        Self::with_surplus(context, polys, Vec::new())
    }

    /// Like `new`: `polys` must be finite without the help of the surplus.
    pub fn with_surplus(context: &Context, polys: Vec<Polynomial>, surplus: Vec<Polynomial>) -> Result<Arc<Self>> {
        let equations = Self::unproven(polys, surplus);
        if let [p, q] = &equations.polys[..] {
            return if p.numerator().is_coprime_to(context, q.numerator())? {
                Ok(equations)
            } else {
                Err(Error::InfiniteSolutions)
            };
        }
        let polys: Vec<_> = equations.polys().cloned().collect();
        if !is_plainly_finite(context, &polys)? {
            (0..equations.dimension()).try_for_each(|variable| equations.eliminant(context, variable).map(|_| ()))?;
        }
        Ok(equations)
    }

    /// Beyond the plane, for a caller that proves the system finite itself, or asks only about simple solutions.
    pub fn unproven(polys: Vec<Polynomial>, surplus: Vec<Polynomial>) -> Arc<Self> {
        Arc::new(Self { polys, surplus, consequences: None, facts: OnceLock::new() })
    }

    /// One of the parts as a system of its own.
    pub fn of_part(&self, part: &Part) -> Arc<Self> {
        let polys =
            part.curves.iter().map(|curve| Polynomial::from_integers(self.variables(), curve.clone())).collect();
        let consequences = Some(Arc::clone(&part.consequences));
        Arc::new(Self { polys, surplus: Vec::new(), consequences, facts: OnceLock::new() })
    }

    fn pair(&self) -> [&SparsePoly; 2] {
        [0, 1].map(|i| self.polys[i].numerator())
    }

    /// In the plane, the equation whose derivative the other one is.
    pub fn differentiated(&self) -> Option<&SparsePoly> {
        curve_and_direction(self.pair()).map(|(curve, _)| curve)
    }

    /// In the plane, the small systems that the curves' components make; none if they have no such components.
    pub fn parts(&self, context: &Context) -> Result<&[Part]> {
        get_or_try_init(&self.facts().parts, || parts_of(context, self.pair(), self.surplus())).map(Vec::as_slice)
    }

    /// Whether `poly` is proven to vanish at every solution by the system that this is a part of.
    pub fn has_consequence(&self, context: &Context, poly: &SparsePoly) -> Result<bool> {
        self.consequences.as_ref().map_or(Ok(false), |known| known.include(context, poly))
    }

    fn facts(&self) -> &Facts {
        let projections = || self.polys.iter().map(|_| Projection::default()).collect();
        self.facts.get_or_init(|| Box::new(Facts { projections: projections(), ..Facts::default() }))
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

    pub fn surplus(&self) -> impl ExactSizeIterator<Item = &SparsePoly> + Clone {
        self.surplus.iter().map(Polynomial::numerator)
    }

    pub fn has_surplus(&self) -> bool {
        !self.surplus.is_empty()
    }

    /// The partial derivatives, equation by equation.
    pub fn jacobian(&self) -> &[SparsePoly] {
        self.facts()
            .jacobian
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
        get_or_try_init(&self.facts().curves, || self.dense(context, 1).map(Arc::new))
    }

    /// The solutions of two equations in two variables, under the default separating form, surplus or not.
    pub fn parametrisation(&self, context: &Context) -> Result<&Parametrisation> {
        self.whole(context, false)
    }

    /// Whether exchanging x and y makes elimination much cheaper: the resultant's bits grow with the degrees in the
    /// variable eliminated.
    pub fn is_cheaper_exchanged(&self) -> bool {
        let degrees = |variable| self.polys().map(|poly| poly.degree(variable)).sum::<usize>();
        2 * degrees(0) <= degrees(1)
    }

    fn whole<'a>(&'a self, context: &Context, exchanged: bool) -> Result<&'a Parametrisation> {
        get_or_try_init(&self.facts().frames[usize::from(exchanged)].whole, || {
            let curves = if exchanged { &Arc::new(self.dense(context, 0)?) } else { self.curves(context)? };
            let parts = || {
                let is_promising = context.method() == Method::Auto && self.differentiated().is_some();
                let dense = |curve| BiPoly::from_sparse(context, curve, usize::from(!exchanged));
                let weighted =
                    |Part { curves: [p, q], weight, .. }: &'a Part| Ok((Arc::new([dense(p)?, dense(q)?]), *weight));
                if is_promising { self.parts(context)?.iter().map(weighted).collect() } else { Ok(Vec::new()) }
            };
            find_separating_form(context, curves, parts)
        })
    }

    /// In the plane, the solutions that the surplus allows, perhaps with x and y exchanged.
    pub fn selected(&self, context: &Context, exchanged: bool) -> Result<&Parametrisation> {
        let whole = self.whole(context, exchanged)?;
        if !self.has_surplus() {
            return Ok(whole);
        }
        get_or_try_init(&self.facts().frames[usize::from(exchanged)].selected, || {
            self.select(context, whole, exchanged)
        })
    }

    /// The part of a parametrisation of these equations where the surplus vanishes.
    pub fn select(&self, context: &Context, whole: &Parametrisation, exchanged: bool) -> Result<Parametrisation> {
        let mut part = whole.clone();
        for poly in self.surplus() {
            [part, _] = part.split(context, &in_frame(poly, exchanged))?;
        }
        Ok(part)
    }

    /// Whether this very polynomial is a factor of `selected`, so that the surplus vanishes at its roots.
    pub fn has_selected(&self, factor: &UniPoly) -> bool {
        let parts = self.facts().frames.iter().filter_map(|frame| frame.selected.get());
        parts.flat_map(|part| &part.branches).any(|branch| std::ptr::eq(&*branch.factor, factor))
    }

    /// Where what is learnt about the zeros of `poly` is kept.
    pub fn vanishing(&self, poly: &SparsePoly) -> Arc<Vanishing> {
        self.facts().recent.entry(poly)
    }

    /// In the plane, the solutions where the polynomial is zero and the others, in the cheaper coordinates.
    pub fn split<'a>(&self, context: &Context, vanishing: &'a Vanishing) -> Result<&'a [Parametrisation; 2]> {
        let exchanged = self.is_cheaper_exchanged();
        vanishing.parts(|| self.whole(context, exchanged)?.split(context, &in_frame(&vanishing.poly, exchanged)))
    }

    /// Beyond the plane: all solutions of the square system, or its simple ones if it has infinitely many.
    pub fn solution_set(&self, context: &Context) -> Result<&Arc<SolutionSet>> {
        get_or_try_init(&self.facts().solution_set, || {
            let polys: Vec<_> = self.polys().cloned().collect();
            let zeros = Zeros::if_finite(context, polys.len(), &polys)?;
            Ok(SolutionSet::new(self.variables(), zeros.map_or_else(|| regular_zeros(context, &polys), Ok)?))
        })
    }

    /// A guess from one prime, which tells whether `solution_set` is within reach.
    pub fn looks_finite(&self, context: &Context) -> Result<bool> {
        let guess = || Ok(!look_infinite(context, self.dimension(), &self.polys().cloned().collect::<Vec<_>>())?);
        get_or_try_init(&self.facts().looks_finite, guess).copied()
    }

    /// Bounds that hold for every isolated solution.
    pub fn height(&self) -> &Height {
        self.facts().height.get_or_init(|| Height::of_isolated_solutions(&self.polys().cloned().collect::<Vec<_>>()))
    }

    /// A nonzero member of the ideal in this variable alone.
    pub fn eliminant(&self, context: &Context, variable: usize) -> Result<&Eliminant> {
        get_or_try_init(&self.facts().projections[variable].eliminant, || eliminant_of(context, self.polys(), variable))
    }

    /// The real roots of the eliminant, rising: among them is this coordinate of every real solution.
    pub fn projection(&self, context: &Context, variable: usize) -> Result<&[RealRoot]> {
        let roots = || match self.unsheared_resultant(variable) {
            Some(resultant) => real_roots(context, resultant),
            None => real_roots(context, &self.eliminant(context, variable)?.poly),
        };
        get_or_try_init(&self.facts().projections[variable].roots, roots).map(Vec::as_slice)
    }

    pub fn has_projection(&self, variable: usize) -> bool {
        self.facts().projections[variable].roots.get().is_some() || self.facts().solution_set.get().is_some()
    }

    /// The resultant in this variable, if a parametrisation has it at hand. It is then the eliminant up to a constant,
    /// unless an equation is in this variable alone.
    fn unsheared_resultant(&self, variable: usize) -> Option<&UniPoly> {
        let whole = self.facts().frames.get(variable)?.whole.get()?;
        let Pair { q, .. } = &*whole.sheared;
        whole.resultant.as_deref().filter(|_| whole.form == 0 && q.degree() > 0)
    }
}

fn in_frame(poly: &SparsePoly, exchanged: bool) -> SparsePoly {
    if exchanged { poly.reordered(&[1, 0]) } else { poly.clone() }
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
