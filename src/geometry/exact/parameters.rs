//! The parameters of an isolated hit as a point, about which any question is decided exactly.

use rug::Rational;

use super::distance::Distance;
use super::forms::{at_rational, embedded, forms_of_span, offsets};
use crate::context::{Context, Limit};
use crate::error::{Error, Result};
use crate::geometry::answer::{Coordinate, Node};
use crate::geometry::arithmetic::vector::Vector;
use crate::geometry::shape::Span;
use crate::point::Point;
use crate::poly::{Polynomial, SparsePoly, Variables};
use crate::roots::Algebraic;
use crate::solve::{Region, System};

/// What a node solves, in its cell.
pub(crate) enum Equations<'a> {
    Meeting([Span<'a>; 2]),
    Closest(Span<'a>, Vector),
}

impl Equations<'_> {
    fn names(&self, count: usize) -> &'static [&'static str] {
        match (self, count) {
            (Self::Meeting(_), 2) => &["s", "t"],
            (Self::Meeting(_), _) => &["t", "u", "v"],
            (Self::Closest(..), 1) => &["t"],
            (Self::Closest(..), _) => &["u", "v"],
        }
    }

    /// In the local parameters.
    fn polynomials(&self, context: &Context, node: &Node) -> Result<Vec<SparsePoly>> {
        let count = node.frame.count;
        match *self {
            Self::Meeting([first, second]) => {
                let a = forms_of_span(context, first, [0.0; 3])?.map(|form| embedded(&form, count, &[0]));
                let b =
                    forms_of_span(context, second, [0.0; 3])?.map(|form| embedded(&form, count, &[1, 2][..count - 1]));
                offsets(context, &a, &b)
            }
            Self::Closest(span, point) => {
                let distance = Distance::new(context, span, point)?;
                let free = (0..count).filter(|&axis| !matches!(node.local[axis], Coordinate::End(_)));
                free.map(|axis| Ok(embedded(&distance.slope(context, axis)?, count, &[0, 1][..count]))).collect()
            }
        }
    }
}

/// `poly` with the local parameter of one axis written in the global one.
fn in_global(context: &Context, poly: &Polynomial, axis: usize, [start, end]: [Rational; 2]) -> Result<Polynomial> {
    let variables = poly.variables();
    let shifted = Polynomial::variable(variables, axis)?
        .sub(context, &Polynomial::constant(context, variables, start.clone())?)?;
    let local = shifted.scale(context, (end - start).recip())?;
    let mut sum = Polynomial::constant(context, variables, Rational::new())?;
    for slice in poly.numerator().slices(axis).into_iter().rev() {
        sum = sum.mul(context, &local)?.add(context, &Polynomial::from_integers(variables, slice))?;
    }
    Ok(sum)
}

/// The point in these of the node's parameters. It is an isolated solution, so a narrow enough box holds no other.
fn isolate(context: &Context, system: &System, node: &Node, axes: &[usize]) -> Result<Point> {
    let mut bits = 64;
    loop {
        let side =
            |&axis: &usize| Ok(node.frame.exactly(axis, &node.local[axis].interval(context, bits)?).to_rationals());
        let region = Region::from_rationals(axes.iter().map(side).collect::<Result<_>>()?)?;
        match context.with_default_method(|context| system.solve_real(context, Some(&region))) {
            Ok(solutions) if solutions.len() == 1 => return Ok(solutions.iter().as_slice()[0].point.clone()),
            Ok(solutions) if solutions.is_empty() => return Err(Error::internal("a hit does not solve its equations")),
            Ok(_) | Err(Error::InfiniteRealSolutions) => bits *= 2,
            Err(error) => return Err(error),
        }
        context.require(Limit::CoefficientBits, bits as f64)?;
    }
}

/// Parameters at knots are put into the equations, which leaves fewer unknowns.
pub(crate) fn parameters_of(context: &Context, equations: &Equations, node: &Node) -> Result<Point> {
    let (frame, names) = (&node.frame, equations.names(node.frame.count));
    let ends = |axis: usize| frame.ends[axis].map(|end| Rational::from_f64(end).unwrap_or_default());
    let (mut polys, mut free, mut coordinates) = (equations.polynomials(context, node)?, Vec::new(), Vec::new());
    for axis in 0..frame.count {
        if let Coordinate::End(end) = node.local[axis] {
            polys.iter_mut().for_each(|poly| *poly = at_rational(poly, axis, &end.into(), poly.degree(axis)));
            coordinates.push(Algebraic::from_rational(&ends(axis)[end]));
        } else {
            free.push(axis);
        }
    }
    if !free.is_empty() {
        let variables = Variables::new(context, free.iter().map(|&axis| names[axis]))?;
        let global = |poly: &SparsePoly| {
            let poly = Polynomial::from_integers(&variables, poly.reordered(&free));
            free.iter().enumerate().try_fold(poly, |poly, (i, &axis)| in_global(context, &poly, i, ends(axis)))
        };
        let system = System::new(context, &polys.iter().map(global).collect::<Result<Vec<_>>>()?)?;
        let point = isolate(context, &system, node, &free)?;
        if coordinates.is_empty() {
            return Ok(point);
        }
        for (i, &axis) in free.iter().enumerate() {
            coordinates.insert(axis, point.coordinate(context, i)?);
        }
    }
    Point::free(context, &coordinates, Some(&Variables::new(context, names)?))
}
