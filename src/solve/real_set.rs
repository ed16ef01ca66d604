//! The real points of a set of any dimension in a region, if they are finitely many.
//!
//! On each connected piece of the real solutions in the region, the distance from a centre has a least value, and a
//! greatest if the piece is bounded. Each is a local extremum on the face of the region that it lies in, so it is among
//! finitely many samples. A piece that is not one point is therefore unbounded or holds two samples; either way it
//! crosses one of some planes that pass between and around the samples. So the samples are all the real solutions
//! exactly if those planes hold none.

use std::cmp::Ordering;

use rug::{Integer, Rational};

use super::region::Region;
use super::solutions::retain;
use crate::context::Context;
use crate::elimination::SolutionSet;
use crate::error::{Error, Result};
use crate::groebner::Extrema;
use crate::number::Random;
use crate::point::Solution;
use crate::poly::{SparsePoly, Variables};
use crate::roots::sort_by_fallible;

/// A coordinate and its value.
#[derive(Clone)]
struct Plane {
    variable: usize,
    value: Rational,
}

struct Search<'a> {
    context: &'a Context,
    variables: &'a Variables,
    region: Option<&'a Region>,
}

/// The distinct real solutions in a nonempty region, or `InfiniteRealSolutions`.
pub(super) fn real_points(
    context: &Context,
    variables: &Variables,
    equations: &[SparsePoly],
    region: Option<&Region>,
) -> Result<Vec<Solution>> {
    let (search, mut equations) = (Search { context, variables, region }, equations.to_vec());
    for variable in 0..variables.count() {
        if let [Some(value), Some(upper)] = search.side(variable)
            && value == upper
        {
            equations = Plane { variable, value }.cut(context, &equations, variables)?;
        }
    }
    let mut samples = sort_by_fallible(search.samples(&equations)?, |a, b| a.point.compare(context, &b.point))?;
    for i in (1..samples.len()).rev() {
        if samples[i].point.compare(context, &samples[i - 1].point)?.is_eq() {
            samples.remove(i);
        }
    }
    for plane in search.planes(&samples)? {
        if !search.samples(&plane.cut(context, &equations, variables)?)?.is_empty() {
            return Err(Error::InfiniteRealSolutions);
        }
    }
    Ok(samples)
}

impl Plane {
    /// The nonzero equations with the value put in, and that of the plane.
    fn cut(&self, context: &Context, equations: &[SparsePoly], variables: &Variables) -> Result<Vec<SparsePoly>> {
        let (n, Self { variable, value }) = (variables.count(), self);
        let mut result = Vec::new();
        for equation in equations {
            let (mut sum, mut scale) = (SparsePoly::zero(n), Integer::from(1));
            for slice in equation.slices(*variable).iter().rev() {
                context.check()?;
                context.reserve_integers(equation.len() as f64, sum.max_bits() as f64)?;
                sum = SparsePoly::combination(n, [(value.numer().clone(), &sum), (scale.clone(), slice)]);
                scale *= value.denom();
            }
            result.extend((!sum.is_zero()).then(|| sum.primitive()));
        }
        let (own, one) = (SparsePoly::variable(n, *variable), SparsePoly::constant(n, Integer::from(1)));
        result.push(SparsePoly::combination(n, [(value.denom().clone(), &own), (-value.numer().clone(), &one)]));
        Ok(result)
    }
}

impl Search<'_> {
    fn side(&self, variable: usize) -> [Option<Rational>; 2] {
        self.region.map_or([None, None], |region| region.side(variable))
    }

    /// Real solutions in the region, perhaps repeated, among which are the extrema of one distance on every piece.
    fn samples(&self, equations: &[SparsePoly]) -> Result<Vec<Solution>> {
        let (n, mut random, mut range) = (self.variables.count(), Random::new(0), 8u32);
        loop {
            // The squared distance from a point of half-integers, less a constant.
            let square = |j: usize| ((0..n).map(|k| 2 * u32::from(k == j)).collect::<Vec<_>>(), Integer::from(1));
            let weights: Vec<Integer> = (0..n).map(|_| random.within(range).into()).collect();
            let parts = [SparsePoly::from_terms(n, (0..n).map(square)), SparsePoly::linear(&weights)];
            let distance = SparsePoly::combination(n, parts.iter().map(|part| (Integer::from(1), part)));
            let mut found = Vec::new();
            if self.sample_faces(equations, &distance, 0, &mut found)? {
                return Ok(found);
            }
            range = range.saturating_mul(4);
        }
    }

    /// Samples these equations, and those on the faces that fix variables from `first` on. `false` for a centre that
    /// is too special.
    fn sample_faces(
        &self,
        equations: &[SparsePoly],
        distance: &SparsePoly,
        first: usize,
        found: &mut Vec<Solution>,
    ) -> Result<bool> {
        let context = self.context;
        let Some(Extrema { sets, are_all }) = Extrema::new(context, equations, distance)? else { return Ok(false) };
        for zeros in sets {
            let solutions = Solution::all_of(context, &SolutionSet::new(self.variables, zeros))?;
            let inside = retain(solutions, |point| self.region.map_or(Ok(true), |own| own.contains(context, point)))?;
            found.extend(inside.into_iter().map(|solution| Solution { multiplicity: None, ..solution }));
        }
        for variable in (first..self.variables.count()).filter(|_| !are_all) {
            let ends = self.side(variable);
            for value in ends.iter().flatten().filter(|_| ends[0] != ends[1]).cloned() {
                let face = Plane { variable, value }.cut(context, equations, self.variables)?;
                if !self.sample_faces(&face, distance, variable + 1, found)? {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    /// Planes through none of the distinct samples, with one between any two and one beyond them all in each
    /// direction in which the region is open.
    fn planes(&self, samples: &[Solution]) -> Result<Vec<Plane>> {
        let mut bits = 4;
        loop {
            let boxes = samples.iter().map(|sample| sample.point.enclosure(self.context, bits));
            let boxes = boxes.collect::<Result<Vec<_>>>()?;
            if let Some(mut planes) = planes_between(self.context, &boxes)? {
                for variable in 0..self.variables.count() {
                    let ends = || boxes.iter().flat_map(|sides| &sides[variable]);
                    let beyond = [
                        ends().min().map(|end| end.clone().ceil() - 1),
                        ends().max().map(|end| end.clone().floor() + 1),
                    ];
                    for (value, _) in beyond.into_iter().zip(self.side(variable)).filter(|(_, end)| end.is_none()) {
                        planes.extend(value.map(|value| Plane { variable, value }));
                    }
                }
                return Ok(planes);
            }
            bits *= 2;
        }
    }
}

/// Planes that meet no box and part every two; `None` if the boxes are too wide for that.
fn planes_between(context: &Context, boxes: &[Vec<[Rational; 2]>]) -> Result<Option<Vec<Plane>>> {
    let mut gaps = Vec::new();
    for variable in 0..boxes.first().map_or(0, Vec::len) {
        let mut sides: Vec<&[Rational; 2]> = boxes.iter().map(|sides| &sides[variable]).collect();
        sides.sort();
        let mut reach = &sides[0][1];
        for [lower, upper] in sides {
            if reach < lower {
                gaps.push(Plane { variable, value: short_between(reach, lower) });
            }
            reach = reach.max(upper);
        }
    }
    let mut planes: Vec<Plane> = Vec::new();
    for (i, one) in boxes.iter().enumerate() {
        context.check()?;
        for other in &boxes[..i] {
            let side =
                |sides: &[[Rational; 2]], plane: &Plane| -> Ordering { sides[plane.variable][0].cmp(&plane.value) };
            let parts = |plane: &&Plane| side(one, plane) != side(other, plane);
            if !planes.iter().any(|plane| parts(&plane)) {
                let Some(plane) = gaps.iter().find(parts) else { return Ok(None) };
                planes.push(plane.clone());
            }
        }
    }
    Ok(Some(planes))
}

/// A fraction strictly between the two, over the least power of two.
fn short_between(lower: &Rational, upper: &Rational) -> Rational {
    let mut bits = 0u32;
    loop {
        let value = (Rational::from(lower << bits).floor() + 1u32) >> bits;
        if value < *upper {
            return value;
        }
        bits += 1;
    }
}
