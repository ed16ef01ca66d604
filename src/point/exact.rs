//! Points given by algebraic numbers.

use std::sync::Arc;

use rug::Integer;

use super::rung::Rung;
use crate::context::Context;
use crate::elimination::Branch;
use crate::error::Result;
use crate::number::{Ball, Interval};
use crate::poly::UniPoly;
use crate::roots::Algebraic;

/// A number that can be enclosed as tightly as asked.
#[derive(Clone)]
pub(crate) enum Generator {
    Root(Algebraic),
    /// A numerator over a denominator that does not vanish at the root.
    Quotient(Algebraic, Arc<[UniPoly; 2]>),
    Enclosed(Arc<Encloser>),
}

/// Gives an interval narrower than `2^-bits`, the same on every call.
type Encloser = dyn Fn(&Context, i64) -> Result<Interval> + Send + Sync;

/// `(generator[own] - factor * generator[other]) / divisor`.
#[derive(Clone)]
struct Coordinate {
    own: usize,
    less: Option<(Integer, usize)>,
    divisor: Option<Integer>,
}

impl Coordinate {
    fn plain(own: usize) -> Self {
        Self { own, less: None, divisor: None }
    }
}

/// Coordinates as linear functions of generators.
#[derive(Clone)]
pub(crate) struct Exact {
    generators: Vec<Generator>,
    coordinates: Vec<Coordinate>,
}

impl Exact {
    pub fn of_coordinates(numbers: &[Algebraic]) -> Self {
        let generators = numbers.iter().cloned().map(Generator::Root).collect();
        Self { generators, coordinates: (0..numbers.len()).map(Coordinate::plain).collect() }
    }

    /// The point with `x + form * y = t`.
    pub fn sheared(t: Algebraic, form: i64, y: Generator) -> Self {
        let x = Coordinate { less: (form != 0).then(|| (form.into(), 1)), ..Coordinate::plain(0) };
        Self { generators: vec![Generator::Root(t), y], coordinates: vec![x, Coordinate::plain(1)] }
    }

    pub fn on_branch(branch: &Branch, form: i64, t: Algebraic) -> Self {
        Self::sheared(t.clone(), form, Generator::Quotient(t, Arc::clone(&branch.ordinate)))
    }

    /// The point whose coordinates are these numerators over denominators at `t`, where no denominator vanishes.
    pub fn of_quotients(t: &Algebraic, fractions: &[Arc<[UniPoly; 2]>]) -> Self {
        let generators =
            fractions.iter().map(|fraction| Generator::Quotient(t.clone(), Arc::clone(fraction))).collect();
        Self { generators, coordinates: (0..fractions.len()).map(Coordinate::plain).collect() }
    }

    /// With one more coordinate `z`, given `t = (the last generator) + weight * z`.
    pub fn extended(&self, t: Algebraic, weight: &Integer) -> Self {
        let (mut next, own) = (self.clone(), self.generators.len());
        next.generators.push(Generator::Root(t));
        next.coordinates.push(Coordinate { own, less: Some((1.into(), own - 1)), divisor: Some(weight.clone()) });
        next
    }

    pub fn reversed(mut self) -> Self {
        self.coordinates.reverse();
        self
    }

    /// The coordinate, if it is a generator with its own polynomial.
    pub(super) fn root(&self, coordinate: usize) -> Option<&Algebraic> {
        match (&self.coordinates[coordinate], &self.generators[self.coordinates[coordinate].own]) {
            (Coordinate { less: None, divisor: None, .. }, Generator::Root(root)) => Some(root),
            _ => None,
        }
    }

    /// The root and the fraction that give y, for a point on a branch.
    pub(super) fn branch(&self) -> Option<(&Algebraic, &Arc<[UniPoly; 2]>)> {
        match &self.generators[..] {
            [Generator::Root(_), Generator::Quotient(t, ordinate)] => Some((t, ordinate)),
            _ => None,
        }
    }

    /// Sides narrower than `2^-bits`.
    pub fn sides(&self, context: &Context, bits: i64) -> Result<Vec<Interval>> {
        Ok(self.enclose(context, bits, 0)?.sides)
    }

    /// The generators converge and no denominator vanishes, so enough extra bits always suffice.
    pub(super) fn enclose(&self, context: &Context, bits: i64, loss: i64) -> Result<Rung> {
        Rung::with_extra_bits(bits, loss, |bits| self.attempt(context, bits))
    }

    pub(super) fn narrow(&self, context: &Context, below: &Rung) -> Result<Rung> {
        below.next(|bits, loss| self.enclose(context, bits, loss))
    }

    fn attempt(&self, context: &Context, bits: i64) -> Result<Option<Vec<Interval>>> {
        let (mut balls, mut precision) = (Vec::new(), 0);
        for generator in &self.generators {
            let interval = match generator {
                Generator::Root(root) | Generator::Quotient(root, _) => root.within(context, bits + 1)?,
                Generator::Enclosed(enclose) => enclose(context, bits + 1)?,
            };
            precision = precision.max(interval.accuracy().min(2 * bits) + interval.top().max(0) + 32);
            let mut ball = interval.to_ball();
            if let Generator::Quotient(_, fraction) = generator {
                let denominator = fraction[1].evaluate(context, &ball, precision)?;
                if !denominator.excludes_zero() {
                    return Ok(None);
                }
                let Some(quotient) = fraction[0].evaluate(context, &ball, precision)?.over(&denominator, precision)
                else {
                    return Ok(None);
                };
                ball = quotient;
            }
            balls.push(ball);
        }
        let side = |Coordinate { own, less, divisor }: &Coordinate| {
            let mut ball = balls[*own].clone();
            if let Some((factor, other)) = less {
                ball.subtract(balls[*other].times_integer(factor), precision);
            }
            divisor
                .iter()
                .try_fold(ball, |ball, divisor| ball.over(&Ball::integer(divisor), precision))
                .map(|ball| ball.to_interval())
        };
        Ok(self.coordinates.iter().map(side).collect())
    }
}
