//! A real point that can be refined without end, and about which every question is decided exactly.

mod compare;
mod exact;
mod in_set;
mod nearest;
mod newton;
mod pair_signs;
mod rational;
mod regular;
mod represented;
mod rung;
mod sign;
mod solution;
mod symmetry;
mod zero;

use std::fmt;
use std::sync::{Arc, OnceLock};

use rug::Rational;

pub(crate) use compare::{make_disjoint, order_of_doubles};
pub(crate) use exact::{Exact, Generator};
pub(crate) use nearest::nearest_double;
pub(crate) use pair_signs::PairSigns;
pub(crate) use rational::simple_fraction;
use represented::Represented;
pub(crate) use rung::evaluate_over;
pub use solution::Solution;

use crate::context::{Context, Limit};
use crate::elimination::{Equations, Height};
use crate::error::{Error, Result};
use crate::number::{DoubleBall, Interval, Ladder, are_tight};
use crate::poly::Variables;
use crate::roots::{Algebraic, require_precision};
use rung::{Rung, accuracy};

/// Sides this narrow round outwards to doubles that meet the promise of [`Point::bounds`].
pub(crate) const DOUBLE_BITS: i64 = 54;

/// A point with real algebraic coordinates. Cloning shares it, and threads may refine it at once.
#[derive(Clone)]
pub struct Point {
    shared: Arc<Shared>,
    /// The level of the isolating box.
    level: usize,
}

struct Shared {
    source: Source,
    /// An enclosure of level 0.
    doubles: Vec<[f64; 2]>,
    /// From the filter, a narrower one; otherwise empty.
    balls: Vec<DoubleBall>,
    rungs: Ladder<Rung>,
    coordinates: OnceLock<Vec<OnceLock<Algebraic>>>,
    rational: OnceLock<Option<Vec<Rational>>>,
}

enum Source {
    /// The only solution in the box of doubles, and one at which the Jacobian is regular.
    Simple(Arc<Equations>),
    /// A solution at known fractions.
    Rational(Arc<Equations>),
    Solution(Exact, Arc<Equations>),
    Represented(Represented),
    /// Given by its coordinates alone, with the names of its variables if it has them.
    Free(Exact, Height, Option<Variables>),
}

impl Point {
    fn new(source: Source, doubles: Vec<[f64; 2]>, balls: Vec<DoubleBall>, rungs: Ladder<Rung>) -> Self {
        Self {
            shared: Arc::new(Shared {
                source,
                doubles,
                balls,
                rungs,
                coordinates: OnceLock::new(),
                rational: OnceLock::new(),
            }),
            level: 0,
        }
    }

    /// From the filter.
    pub(crate) fn simple(equations: &Arc<Equations>, proven: Vec<[f64; 2]>, balls: Vec<DoubleBall>) -> Self {
        Self::new(Source::Simple(Arc::clone(equations)), proven, balls, Ladder::new())
    }

    fn starting_at(source: Source, first: Rung) -> Self {
        let doubles = first.sides.iter().map(Interval::to_f64_bounds).collect();
        Self::new(source, doubles, Vec::new(), Ladder::starting_at(first))
    }

    /// A proven solution of the equations.
    pub(crate) fn solution(context: &Context, equations: &Arc<Equations>, exact: Exact) -> Result<Self> {
        let first = exact.enclose(context, DOUBLE_BITS, 0)?;
        Ok(Self::starting_at(Source::Solution(exact, Arc::clone(equations)), first))
    }

    /// Like `solution`, for one that lies in these sides, which are narrower than `2^-DOUBLE_BITS`.
    pub(crate) fn solution_in(equations: &Arc<Equations>, exact: Exact, sides: Vec<Interval>) -> Self {
        Self::starting_at(Source::Solution(exact, Arc::clone(equations)), Rung { sides, loss: 0 })
    }

    /// The point with these coordinates. It has no variable names, so it takes any polynomial in that many variables.
    pub fn from_coordinates(context: &Context, coordinates: &[Algebraic]) -> Result<Self> {
        context.call(|| {
            if coordinates.is_empty() {
                return Err(Error::invalid("a point needs at least one coordinate"));
            }
            context.require(Limit::Variables, coordinates.len() as f64)?;
            Self::free(context, coordinates, None)
        })
    }

    pub(crate) fn free(context: &Context, coordinates: &[Algebraic], variables: Option<&Variables>) -> Result<Self> {
        let height = Height::of_roots(coordinates.iter().map(Algebraic::poly));
        let exact = Exact::of_coordinates(coordinates);
        let first = exact.enclose(context, DOUBLE_BITS, 0)?;
        Ok(Self::starting_at(Source::Free(exact, height, variables.cloned()), first))
    }

    /// The number of coordinates.
    pub fn dimension(&self) -> usize {
        self.shared.doubles.len()
    }

    pub(crate) fn doubles(&self) -> &[[f64; 2]] {
        &self.shared.doubles
    }

    fn equations(&self) -> Option<&Arc<Equations>> {
        match &self.shared.source {
            Source::Simple(equations) | Source::Rational(equations) | Source::Solution(_, equations) => Some(equations),
            Source::Represented(_) | Source::Free(..) => None,
        }
    }

    fn require_coordinate(&self, index: usize) -> Result<()> {
        if index < self.dimension() {
            return Ok(());
        }
        Err(Error::invalid(format!("coordinate {index} is out of range: the point has {}", self.dimension())))
    }

    fn rung_of_doubles(&self) -> Rung {
        Rung { sides: self.doubles().iter().copied().map(Interval::of_doubles).collect(), loss: 0 }
    }

    /// The filter's balls as the next rung, if they are narrow enough for that.
    fn rung_of_balls(&self, below: &Rung) -> Option<Rung> {
        let sides =
            self.shared.balls.iter().zip(&below.sides).map(|(ball, side)| ball.to_interval().intersection(side));
        let sides = sides.collect::<Option<Vec<_>>>()?;
        (accuracy(&sides) > accuracy(&below.sides) + 1).then_some(Rung { sides, loss: 0 })
    }

    fn rung(&self, context: &Context, level: usize) -> Result<Arc<Rung>> {
        context.check()?;
        self.shared.rungs.rung(level, |below| match (below, &self.shared.source) {
            (None, _) => Ok(self.rung_of_doubles()),
            (Some(below), _) if below.sides.iter().all(Interval::is_point) => Ok(below.clone()),
            (Some(below), Source::Simple(equations)) => match self.rung_of_balls(below) {
                Some(rung) => Ok(rung),
                None => newton::narrow(context, equations, below, &self.rung_of_doubles().sides),
            },
            (Some(below), Source::Rational(_)) => {
                Ok(below.narrowed_to(self.shared.rational.get().into_iter().flatten().flatten()))
            }
            (Some(below), Source::Solution(exact, equations)) => {
                newton::try_narrow(context, equations, below)?.map_or_else(|| exact.narrow(context, below), Ok)
            }
            (Some(below), Source::Represented(own)) => below.next(|bits, loss| own.enclose(context, bits, loss)),
            (Some(below), Source::Free(exact, ..)) => exact.narrow(context, below),
        })
    }

    pub(crate) fn side(&self, context: &Context, level: usize, coordinate: usize) -> Result<Interval> {
        Ok(self.rung(context, level)?.sides[coordinate].clone())
    }

    /// The first rung, from the isolating one up, whose sides are narrower than `2^-bits`.
    fn within(&self, context: &Context, bits: i64) -> Result<Arc<Rung>> {
        let mut level = self.level;
        loop {
            let rung = self.rung(context, level)?;
            if accuracy(&rung.sides) >= bits {
                return Ok(rung);
            }
            level += 1;
        }
    }

    /// Narrows the isolating box, if it is wider than [`bounds`](Self::bounds) promises. An ill-conditioned solution's
    /// box from the filter can be, and it isolates only among the solutions of its own equations.
    pub(crate) fn tighten(&mut self, context: &Context) -> Result<()> {
        if !self.doubles().iter().copied().all(are_tight) {
            while accuracy(&self.rung(context, self.level)?.sides) < DOUBLE_BITS {
                self.level += 1;
            }
        }
        Ok(())
    }

    fn isolating_rung(&self) -> Arc<Rung> {
        self.shared.rungs.peek(self.level).unwrap_or_else(|| Arc::new(self.rung_of_doubles()))
    }

    /// A closed box around the point, as `[lower, upper]` for each coordinate. The boxes of one list of solutions
    /// are pairwise disjoint.
    pub fn isolating_box(&self) -> Vec<[Rational; 2]> {
        self.isolating_rung().sides.iter().map(Interval::to_rationals).collect()
    }

    /// A box inside the isolating one with no side wider than `2^-bits`. It does not depend on earlier calls.
    pub fn enclosure(&self, context: &Context, bits: i64) -> Result<Vec<[Rational; 2]>> {
        context.call(|| {
            let bits = require_precision(context, bits)?;
            let (fine, outer) = (self.within(context, bits + 1)?, self.isolating_rung());
            Ok(fine
                .sides
                .iter()
                .zip(&outer.sides)
                .map(|(side, outer)| side.shortened(bits, outer).to_rationals())
                .collect())
        })
    }

    /// Doubles around a coordinate, at most `2^-50 * max(1, |coordinate|)` apart within the range of doubles.
    pub fn bounds(&self, context: &Context, coordinate: usize) -> Result<[f64; 2]> {
        context.call(|| {
            self.require_coordinate(coordinate)?;
            if are_tight(self.doubles()[coordinate]) {
                return Ok(self.doubles()[coordinate]);
            }
            Ok(self.within(context, DOUBLE_BITS)?.sides[coordinate].to_f64_bounds())
        })
    }
}

impl fmt::Debug for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "point in {:?}", self.doubles())
    }
}
