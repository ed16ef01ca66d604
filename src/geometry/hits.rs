//! The answer to a query.

use std::array::from_fn;
use std::sync::Arc;

use rug::Rational;

use super::answer::{Hit, HitKind};
use super::arithmetic::vector::Vector;
use super::arithmetic::{Field, Fine};
use super::exact::{Equations, parameters_of};
use super::operands::{accurate, point_at, position};
use super::shape::{Span, Spline};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::point::Point;

#[derive(Clone, Debug)]
pub(super) enum Second {
    Shape(Arc<Spline>),
    Point(Vector),
}

/// The hits of a query, sorted by their parameters, each once. It keeps the operands alive.
#[derive(Clone, Debug)]
pub struct Hits {
    pub(super) first: Arc<Spline>,
    pub(super) second: Second,
    pub(super) list: Vec<Hit>,
}

impl Hits {
    /// The number of hits.
    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// Whether there is no hit.
    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// The hits, in order.
    pub fn iter(&self) -> std::slice::Iter<'_, Hit> {
        self.list.iter()
    }

    /// The hit at `index`.
    pub fn get(&self, index: usize) -> Result<&Hit> {
        let missing = || Error::invalid(format!("hit index {index} is out of range: there are {}", self.len()));
        self.list.get(index).ok_or_else(missing)
    }

    /// The number of coordinates of a position: 2 or 3.
    pub fn dimension(&self) -> usize {
        self.first.dimension
    }

    /// The number of parameters of each hit: 1, 2 or 3.
    pub fn parameter_count(&self) -> usize {
        self.first.parameters() + if let Second::Shape(second) = &self.second { second.parameters() } else { 0 }
    }

    /// The first operand's point at a hit's parameters, with `z = 0` in the plane.
    pub fn position(&self, context: &Context, index: usize) -> Result<[f64; 3]> {
        position(context, &self.first, &self.get(index)?.at[..self.first.parameters()])
    }

    /// The distance between the operands at the parameters of a near or a closest hit, as they are reported; else 0.
    pub fn distance(&self, context: &Context, index: usize) -> Result<f64> {
        let hit = self.get(index)?;
        if !matches!(hit.kind, HitKind::Near | HitKind::Closest) {
            return Ok(0.0);
        }
        let [x, y, z] = context.call(|| match accurate(&self.offset(context, hit, &Fine::ONE)?) {
            Some(offset) => Ok(offset),
            None => Ok(self.offset(context, hit, &Rational::from(1))?.map(|x| x.to_f64())),
        })?;
        Ok(x.hypot(y).hypot(z))
    }

    fn offset<T: Field>(&self, context: &Context, hit: &Hit, one: &T) -> Result<[T; 3]> {
        let (mine, theirs) = hit.parameters().split_at(self.first.parameters());
        let other = match &self.second {
            Second::Shape(second) => point_at(context, second, theirs, one)?,
            Second::Point(point) => point.map(|x| one.lift(x)),
        };
        let own = point_at(context, &self.first, mine, one)?;
        Ok(from_fn(|k| own[k].minus(&other[k])))
    }

    /// The exact parameters of a hit that is one point in parameter space and is not near. The variables are `s, t` for
    /// two curves, `t, u, v` against a surface, and `t` or `u, v` for a closest point.
    pub fn point(&self, context: &Context, index: usize) -> Result<Point> {
        context.call(|| {
            let Some(node) = &self.get(index)?.isolated else {
                return Err(Error::invalid(format!("hit {index} has no exact point: it is near, or has an extent")));
            };
            let starts = node.frame.ends.map(|[start, _]| start);
            let (mine, theirs) = starts[..node.frame.count].split_at(self.first.parameters());
            let first = Span::holding(&self.first, mine);
            let equations = match &self.second {
                Second::Shape(second) => Equations::Meeting([first, Span::holding(second, theirs)]),
                Second::Point(point) => Equations::Closest(first, *point),
            };
            parameters_of(context, &equations, node)
        })
    }
}

impl<'a> IntoIterator for &'a Hits {
    type Item = &'a Hit;
    type IntoIter = std::slice::Iter<'a, Hit>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
