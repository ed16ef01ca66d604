//! Points given by an abscissa, a curve and an arc number.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use rug::Rational;

use super::abscissa::Abscissa;
use super::curve::PlaneCurve;
use super::fibre::Fibre;
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::{Error, Result};
use crate::point::{Exact, Generator, Point, order_of_doubles};
use crate::poly::{BiPoly, Polynomial, UniPoly, Variables};
use crate::roots::{Algebraic, real_roots, require_precision};

/// A point of the plane, held as the n-th point from below of a curve over an abscissa. It is far cheaper to make and
/// to compare than a [`Point`], to which it converts.
#[derive(Clone)]
pub struct PlanePoint {
    curve: PlaneCurve,
    own: Incidence,
    /// A second curve that is known to pass through it.
    other: Option<Incidence>,
}

/// An ordinate of a fibre.
#[derive(Clone)]
pub(super) struct Incidence {
    pub fibre: Arc<Fibre>,
    pub index: usize,
}

impl PlanePoint {
    pub(super) fn new(curve: &PlaneCurve, fibre: &Arc<Fibre>, index: usize) -> Self {
        Self { curve: curve.clone(), own: Incidence { fibre: Arc::clone(fibre), index }, other: None }
    }

    pub(super) fn also_on(self, fibre: &Arc<Fibre>, index: usize) -> Self {
        Self { other: Some(Incidence { fibre: Arc::clone(fibre), index }), ..self }
    }

    pub(super) fn over(context: &Context, curve: &PlaneCurve, x: &Abscissa, arc: usize) -> Result<Self> {
        let fibre = curve.analysis().fibre(context, x)?;
        if arc >= fibre.len() {
            let count = fibre.len();
            return Err(Error::invalid(format!("arc {arc} is out of range: the curve has {count} points there")));
        }
        Ok(Self::new(curve, &fibre, arc))
    }

    /// The point of a curve over `x` that has `arc` others below it. Vertical lines do not count.
    pub fn on_curve(context: &Context, curve: &PlaneCurve, x: &Algebraic, arc: usize) -> Result<Self> {
        context.call(|| Self::over(context, curve, &Abscissa::of_number(context, x.clone())?, arc))
    }

    /// The point with these coordinates. Its curve is made of horizontal lines.
    pub fn from_coordinates(context: &Context, x: &Algebraic, y: &Algebraic) -> Result<Self> {
        context.call(|| Self::at_height(context, &Abscissa::of_number(context, x.clone())?, y))
    }

    pub(super) fn at_height(context: &Context, x: &Abscissa, y: &Algebraic) -> Result<Self> {
        let rows = y.poly().coefficients().iter().map(UniPoly::constant).collect();
        let variables = Variables::from_list(context, "x,y")?;
        let lines = PlaneCurve::new(context, &Polynomial::from_integers(&variables, BiPoly::new(rows).to_sparse(2)))?;
        let mut below = 0;
        if y.poly().degree() > 1 {
            for (root, _) in real_roots(context, y.poly())? {
                below += usize::from(root.compare(context, y)?.is_lt());
            }
        }
        Self::over(context, &lines, x, below)
    }

    /// A curve through the point.
    pub fn curve(&self) -> &PlaneCurve {
        &self.curve
    }

    /// How many points of [`curve`](Self::curve) lie below it.
    pub fn arc_number(&self) -> usize {
        self.own.index
    }

    /// Doubles around x and around y, at no cost. They are close as a rule, but nothing is promised.
    pub fn rough_box(&self) -> [[f64; 2]; 2] {
        [self.abscissa().bounds(), self.own.fibre.ordinates[self.own.index].bounds]
    }

    /// Closed intervals around x and around y, at most `2^-bits` wide.
    pub fn enclosure(&self, context: &Context, bits: i64) -> Result<[[Rational; 2]; 2]> {
        context.call(|| {
            let bits = require_precision(context, bits)?;
            let (x, y) =
                (self.abscissa().within(context, bits)?, self.own.fibre.within(context, self.own.index, bits)?);
            Ok([x.to_rationals(), y.to_rationals()])
        })
    }

    /// The first coordinate.
    pub fn x(&self, context: &Context) -> Result<Algebraic> {
        context.call(|| self.abscissa().number(context).cloned())
    }

    pub(super) fn abscissa(&self) -> &Abscissa {
        &self.own.fibre.x
    }

    pub(super) fn incidence(&self) -> &Incidence {
        &self.own
    }

    /// Its arc number on a curve that it is known to lie on.
    pub(super) fn arc_number_on(&self, curve: &PlaneCurve) -> Option<usize> {
        let is_on = |incidence: &&Incidence| Arc::ptr_eq(&incidence.fibre.equation, &curve.analysis().equation);
        std::iter::once(&self.own).chain(&self.other).find(is_on).map(|incidence| incidence.index)
    }

    /// The exact order of the first coordinates.
    pub fn compare_x(&self, context: &Context, other: &Self) -> Result<Ordering> {
        context.call(|| self.abscissa().compare(context, other.abscissa()))
    }

    /// The exact lexicographic order.
    pub fn compare(&self, context: &Context, other: &Self) -> Result<Ordering> {
        context.call(|| match self.abscissa().compare(context, other.abscissa())? {
            Ordering::Equal => self.compare_y(context, other),
            order => Ok(order),
        })
    }

    /// For two points with the same abscissa.
    pub(super) fn compare_y(&self, context: &Context, other: &Self) -> Result<Ordering> {
        if let Some(order) = order_of_doubles(self.rough_box()[1], other.rough_box()[1]) {
            return Ok(order);
        }
        if let Some(index) = self.arc_number_on(&other.curve) {
            return Ok(index.cmp(&other.own.index));
        }
        if let Some(index) = other.arc_number_on(&self.curve) {
            return Ok(self.own.index.cmp(&index));
        }
        let (mine, theirs, oriented) = (&self.own, &other.own, self.curve.pair(context, &other.curve)?);
        let (fibres, indices) = ([&*mine.fibre, &*theirs.fibre], [mine.index, theirs.index]);
        if oriented.pair.coincide(context, oriented.reorder(fibres), oriented.reorder(indices))? {
            return Ok(Ordering::Equal);
        }
        mine.fibre.order_when_distinct(context, mine.index, &theirs.fibre, theirs.index)
    }

    /// The same point as a [`Point`], for approximations, coordinates and signs.
    pub fn to_point(&self, context: &Context) -> Result<Point> {
        context.call(|| {
            let (Incidence { fibre, index }, x) = (self.own.clone(), self.x(context)?);
            if fibre.equation.poly.rows().iter().all(|row| row.degree() == 0) {
                let heights = real_roots(context, &fibre.equation.exact_at(context, &0.into())?)?;
                return Point::from_coordinates(context, &[x, heights[index].0.clone()]);
            }
            let equations = self.equations(context, &x)?;
            let y = Generator::Enclosed(Arc::new(move |context, bits| fibre.within(context, index, bits)));
            Point::solution(context, &equations, Exact::sheared(x, 0, y))
        })
    }

    /// A finite system that the point solves: its curve, and the coprime partner of least degree.
    fn equations(&self, context: &Context, x: &Algebraic) -> Result<Arc<Equations>> {
        let (fibre, lines) = (&self.own.fibre, BiPoly::new(vec![x.poly().clone()]));
        let mut partners = vec![&lines];
        partners.extend(self.other.as_ref().map(|other| &other.fibre.equation.poly));
        partners.extend((!fibre.ordinates[self.own.index].is_simple()).then_some(&fibre.equation.derivative));
        partners.sort_by_key(|partner| partner.total_degree());
        let public = |poly: &BiPoly| Polynomial::from_integers(self.curve.polynomial().variables(), poly.to_sparse(2));
        for partner in partners {
            match Equations::new(context, vec![public(&fibre.equation.poly), public(partner)]) {
                Err(Error::InfiniteSolutions) => {}
                outcome => return outcome,
            }
        }
        Err(Error::internal("a primitive curve holds a vertical line"))
    }
}

impl fmt::Debug for PlanePoint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "point in {:?}", self.rough_box())
    }
}
