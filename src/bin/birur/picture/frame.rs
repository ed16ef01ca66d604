//! Choosing the part of the plane to show.

use birur::topology::PlanePoint;
use birur::{Context, Error, Point, Polynomial, Rational, Result, System};

use super::{Pixel, SIZE, rough_log2};

/// Landmarks count up to this many times the marks' extent away from them.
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
    /// Rounds the unit up to a few bits and the start to a whole pixel, which keeps the samples' abscissas short.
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
    fn bits(&self) -> i64 {
        (ACCURACY_BITS - rough_log2(&self.unit)).max(0)
    }
}

/// What gives a curve its size and place.
pub enum Landmark {
    Point(PlanePoint),
    /// The vertical line through a point.
    Vertical(PlanePoint),
}

/// What the frame must hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Focus {
    /// Every mark, and as much of the curves' shape as leaves the marks apart.
    Marks,
    /// Every mark and every landmark.
    Curves,
}

pub struct Frame(pub [Axis; 2]);

impl Frame {
    /// `None` if the box is flat.
    pub fn of_bounds(bounds: &[[Rational; 2]]) -> Option<Self> {
        let corners = [0, 1].map(|end| [bounds[0][end].clone(), bounds[1][end].clone()]);
        let has_area = bounds.iter().all(|[lower, upper]| lower < upper);
        has_area.then(|| Self::showing(&Extent::of(&corners), Rational::from((11, 10))))
    }

    pub fn choose(
        context: &Context,
        curves: &[(&Polynomial, Vec<Landmark>)],
        marks: &[&Point],
        focus: Focus,
    ) -> Result<Self> {
        let heights = curves.iter().flat_map(|(curve, _)| curve.terms()).map(|(c, _)| rough_log2(&c).abs());
        let mut bits = 2 * ACCURACY_BITS + heights.max().unwrap_or(0).min(1 << 12);
        let locate = |bits| marks.iter().map(|point| place(context, point, bits)).collect::<Result<Vec<_>>>();
        let mut places = locate(bits)?;
        while places.len() > 1 && is_negligible(&Extent::of(&places).longest(), bits) {
            bits *= 2;
            places = locate(bits)?;
        }

        let core = (focus == Focus::Marks && places.len() > 1).then(|| Extent::of(&places));
        let (mut others, mut verticals) = (Vec::new(), Vec::new());
        for (curve, landmarks) in curves {
            let start = others.len();
            for landmark in landmarks {
                let (Landmark::Point(point) | Landmark::Vertical(point)) = landmark;
                let list = if matches!(landmark, Landmark::Point(_)) { &mut others } else { &mut verticals };
                list.push(point.enclosure(context, bits)?.map(|[lower, _]| lower));
            }
            if core.is_none() && is_negligible(&Extent::of(&others[start..]).longest(), bits) {
                others.extend(crossings_with_axes(context, curve, bits)?);
            }
        }
        let level = places.iter().chain(&others).next().map_or_else(Rational::new, |place| place[1].clone());
        others.extend(verticals.into_iter().map(|[x, _]| [x, level.clone()]));
        places.extend(others.into_iter().filter(|place| core.as_ref().is_none_or(|core| core.reaches(place))));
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

    /// The precision at which the errors of both coordinates are negligible beside a pixel.
    pub fn bits(&self) -> i64 {
        self.0[0].bits().max(self.0[1].bits())
    }

    pub fn pixel(&self, context: &Context, point: &Point) -> Result<Pixel> {
        let place = place(context, point, self.bits())?;
        Ok([0, 1].map(|i| self.0[i].pixel(&place[i])))
    }

    pub fn shows(pixel: Pixel) -> bool {
        (0..2).all(|i| (0.0..=f64::from(SIZE[i])).contains(&pixel[i]))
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

/// Where a curve crosses the axes and the diagonals, which gives a scale to one that has no landmarks apart.
fn crossings_with_axes(context: &Context, curve: &Polynomial, bits: i64) -> Result<Vec<Place>> {
    let mut places = Vec::new();
    for [a, b] in [[1, 0], [0, 1], [1, 1], [1, -1]] {
        let line = Polynomial::from_terms(context, curve.variables(), [(a.into(), [1, 0]), (b.into(), [0, 1])])?;
        match System::new(context, &[curve.clone(), line])?.solve(context) {
            Ok(solutions) => {
                for solution in solutions.iter() {
                    places.push(place(context, &solution.point, bits)?);
                }
            }
            Err(Error::InfiniteSolutions) => {}
            Err(error) => return Err(error),
        }
    }
    Ok(places)
}
