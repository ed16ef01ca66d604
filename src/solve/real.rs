//! Solving when only the real solutions in a region need be finitely many.

use super::method::auto;
use super::real_curve::points_of_curve;
use super::real_set::real_points;
use super::region::Region;
use super::solutions::{Solutions, inside, retain, select};
use super::solving::solutions_of;
use super::square::{common_factor, square_up};
use super::system::System;
use crate::context::{Context, Method};
use crate::elimination::Equations;
use crate::error::{Error, Result};
use crate::filter;
use crate::point::{Point, Solution};
use crate::roots::Algebraic;

impl System {
    /// The real solutions in a closed region, or everywhere. Fails with [`Error::InfiniteRealSolutions`] only if
    /// infinitely many lie there: `x^2 + y^2 = 0` has one solution. One on a complex curve has no multiplicity.
    pub fn solve_real(&self, context: &Context, region: Option<&Region>) -> Result<Solutions> {
        context.call(|| {
            self.require_solvable(context, region)?;
            if region.is_some_and(Region::is_empty) {
                return Solutions::new(context, self.variables(), Vec::new());
            }
            if let Some(found) = self.by_filter_alone(context, region)? {
                return Solutions::sorted(context, self.variables(), found);
            }
            let found = match (self.solve_within(context, region), self.variables().count()) {
                (Err(Error::InfiniteSolutions), 1) => self.whole_line(context, region)?,
                (Err(Error::InfiniteSolutions), 2) => self.beside_a_curve(context, region)?,
                (Err(Error::InfiniteSolutions), _) => {
                    real_points(context, self.variables(), &self.numerators(), region)?
                }
                (outcome, _) => return outcome,
            };
            Solutions::new(context, self.variables(), found)
        })
    }

    /// Beyond the plane, where proving finiteness is dear: a subdivision that finishes needs no such proof.
    fn by_filter_alone(&self, context: &Context, region: Option<&Region>) -> Result<Option<Vec<Solution>>> {
        let (n, mut square) = (self.variables().count(), self.nonzero());
        if n <= 2 || square.len() < n || context.method() != Method::Auto {
            return Ok(None);
        }
        let surplus = square.split_off(n);
        let equations = Equations::unproven(square, surplus);
        let findings = filter::solve(context, equations.polys(), region.map(Region::outer))?;
        if !findings.undecided.is_empty() {
            return Ok(None);
        }
        let found = auto::complete(context, &equations, findings)?;
        select(context, &equations, inside(context, found, region)?).map(Some)
    }

    /// Every equation is zero, so the solutions are the region itself.
    fn whole_line(&self, context: &Context, region: Option<&Region>) -> Result<Vec<Solution>> {
        match region.map(|region| region.side(0)) {
            Some([Some(lower), Some(upper)]) if lower == upper => {
                let point = Point::free(context, &[Algebraic::from_rational(&lower)], Some(self.variables()))?;
                Ok(vec![Solution { point, multiplicity: None }])
            }
            _ => Err(Error::InfiniteRealSolutions),
        }
    }

    /// The solutions are those of the common factor and those of the quotients, which are finitely many. Off the
    /// factor's curve it is a unit, so the quotients give the multiplicity too.
    fn beside_a_curve(&self, context: &Context, region: Option<&Region>) -> Result<Vec<Solution>> {
        let factor = common_factor(context, self.polynomials())?;
        let curve = factor.square_free_part(context)?;
        let mut found = points_of_curve(context, &curve, region)?;
        let quotients =
            self.nonzero().iter().map(|poly| poly.divide_exactly(context, &factor)).collect::<Result<Vec<_>>>()?;
        if !quotients.is_empty()
            && let Some(equations) = square_up(context, 2, &quotients)?
        {
            let is_off_curve = |point: &Point| Ok(point.sign(context, curve.numerator())?.is_ne());
            found.extend(retain(solutions_of(context, &equations, region)?, is_off_curve)?);
        }
        Ok(found)
    }
}
