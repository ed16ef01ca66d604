//! Choosing the part of the plane to show.

use birur::{Context, Error, Point, Polynomial, Rational, Result, Solutions, System};

use super::{Pixel, SIZE, rough_log2};

/// Curves of a higher degree are not searched for extreme points.
const MOST_SEARCHED_DEGREE: usize = 10;

/// Landmarks count up to this many times the solutions' extent away from them.
const REACH: u32 = 3;

/// The axes share a scale unless that would flatten the contents by more than this.
const MOST_FLATTENING: u32 = 12;

/// Places are known to this many bits of the distances that matter.
const ACCURACY_BITS: i64 = 24;

type Place = [Rational; 2];

/// One direction of the plot.
pub struct Axis {
    /// The coordinate at the left or lower edge.
    pub start: Rational,
    /// The length of a pixel; positive.
    pub unit: Rational,
    pub pixels: u32,
}

impl Axis {
    /// Rounds the unit up to a few bits and the start to a whole pixel, which keeps the tracer's numbers short.
    fn new(middle: &Rational, unit: Rational, pixels: u32) -> Self {
        let shift = 8 - rough_log2(&unit) as i32;
        let unit = (unit << shift).ceil() >> shift;
        Self { start: (Rational::from(middle / &unit).round() - pixels / 2) * &unit, unit, pixels }
    }

    pub fn pixel(&self, coordinate: &Rational) -> f64 {
        (Rational::from(coordinate - &self.start) / &self.unit).to_f64()
    }

    pub fn coordinate(&self, pixel: Rational) -> Rational {
        pixel * &self.unit + &self.start
    }

    /// The precision at which a coordinate's error is negligible beside a pixel.
    pub fn bits(&self) -> i64 {
        (ACCURACY_BITS - rough_log2(&self.unit)).max(0)
    }
}

pub struct Frame(pub [Axis; 2]);

impl Frame {
    /// The searched box; or else every solution, and as much of the curves' shape as leaves the solutions apart.
    pub fn choose(
        context: &Context,
        curves: &[Polynomial],
        solutions: &Solutions,
        bounds: Option<&[[Rational; 2]]>,
    ) -> Result<Self> {
        if let Some([x, y]) = bounds.filter(|sides| sides.iter().all(|[lower, upper]| lower < upper)) {
            let corners = [0, 1].map(|end| [x[end].clone(), y[end].clone()]);
            return Ok(Self::showing(&Extent::of(&corners), Rational::from((11, 10))));
        }
        let heights = curves.iter().flat_map(Polynomial::terms).map(|(c, _)| rough_log2(&c).abs());
        let mut bits = 2 * ACCURACY_BITS + heights.max().unwrap_or(0).min(1 << 12);
        let locate = |bits| solutions.iter().map(|s| place(context, &s.point, bits)).collect::<Result<Vec<_>>>();
        let mut places = locate(bits)?;
        while places.len() > 1 && is_negligible(&Extent::of(&places).longest(), bits) {
            bits *= 2;
            places = locate(bits)?;
        }

        let core = (places.len() > 1).then(|| Extent::of(&places));
        for curve in curves.iter().filter(|curve| curve.total_degree() > 0) {
            for point in landmarks(context, curve, core.is_none())? {
                let landmark = place(context, &point, bits)?;
                places.extend(core.as_ref().is_none_or(|core| core.reaches(&landmark)).then_some(landmark));
            }
        }
        let mut extent = Extent::of(&places);
        extent.sizes = extent.sizes.map(|size| if is_negligible(&size, bits) { Rational::new() } else { size });
        Ok(Self::showing(&extent, Rational::from((13, 10))))
    }

    /// `room` is the frame's size over the extent's.
    fn showing(extent: &Extent, room: Rational) -> Self {
        let units = [0, 1].map(|i| Rational::from(&extent.sizes[i] * &room) / SIZE[i]);
        let (finest, coarsest) = ((&units[0]).min(&units[1]), (&units[0]).max(&units[1]));
        let is_flat = finest.is_positive() && Rational::from(finest * MOST_FLATTENING) < *coarsest;
        let shared = if coarsest.is_zero() { Rational::from((1, 100)) } else { coarsest.clone() };
        Self([0, 1].map(|i| Axis::new(&extent.middle[i], if is_flat { &units[i] } else { &shared }.clone(), SIZE[i])))
    }

    pub fn pixel(&self, context: &Context, point: &Point) -> Result<Pixel> {
        let place = place(context, point, self.0[0].bits().max(self.0[1].bits()))?;
        Ok([0, 1].map(|i| self.0[i].pixel(&place[i])))
    }
}

/// The smallest box around some places; the origin when there are none.
struct Extent {
    middle: Place,
    sizes: [Rational; 2],
}

impl Extent {
    fn of(places: &[Place]) -> Self {
        let ends = [0, 1].map(|i| {
            let along = places.iter().map(|place| &place[i]);
            [along.clone().min(), along.max()].map(|end| end.cloned().unwrap_or_default())
        });
        Self {
            middle: ends.each_ref().map(|[lower, upper]| Rational::from(lower + upper) / 2),
            sizes: ends.map(|[lower, upper]| upper - lower),
        }
    }

    fn longest(&self) -> Rational {
        (&self.sizes[0]).max(&self.sizes[1]).clone()
    }

    fn reaches(&self, place: &Place) -> bool {
        let reach = self.longest() * REACH;
        (0..2).all(|i| Rational::from(&place[i] - &self.middle[i]).abs() <= reach)
    }
}

fn is_negligible(length: &Rational, bits: i64) -> bool {
    length.is_zero() || rough_log2(length) < ACCURACY_BITS - bits
}

fn place(context: &Context, point: &Point, bits: i64) -> Result<Place> {
    let sides = point.enclosure(context, bits)?;
    Ok([0, 1].map(|i| sides[i][0].clone()))
}

/// A curve's extreme and singular points. If it has too few to give a scale and one is needed, also its crossings
/// with the axes and the diagonals.
fn landmarks(context: &Context, curve: &Polynomial, needs_scale: bool) -> Result<Vec<Point>> {
    let mut points = Vec::new();
    if curve.total_degree() <= MOST_SEARCHED_DEGREE {
        for variable in 0..2 {
            points.extend(crossings(context, curve, curve.derivative(variable)?)?);
        }
    }
    if needs_scale && points.len() <= 2 {
        for [a, b] in [[1, 0], [0, 1], [1, 1], [1, -1]] {
            let line = Polynomial::from_terms(context, curve.variables(), [(a.into(), [1, 0]), (b.into(), [0, 1])])?;
            points.extend(crossings(context, curve, line)?);
        }
    }
    Ok(points)
}

/// None where the two curves overlap.
fn crossings(context: &Context, curve: &Polynomial, other: Polynomial) -> Result<Vec<Point>> {
    match System::new(context, &[curve.clone(), other])?.solve(context) {
        Ok(solutions) => Ok(solutions.iter().map(|solution| solution.point.clone()).collect()),
        Err(Error::InfiniteSolutions) => Ok(Vec::new()),
        Err(error) => Err(error),
    }
}
