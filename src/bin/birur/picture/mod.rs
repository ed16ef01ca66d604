//! A picture of plane curves and some marked points.
//!
//! Positions stay exact until they are pixels, so the picture is as good at a scale of 10^-100 as at 1.

mod frame;
mod labels;
mod outline;
mod polyline;
mod svg;
mod ticks;

use birur::{Context, Point, Polynomial, Rational, Result, Solutions, System};

use self::frame::{Focus, Frame};
use self::outline::Outline;
pub use self::svg::Mark;
use crate::printing::counted;

/// Across and up from the lower left corner of the plot.
type Pixel = [f64; 2];

/// The width and height of the plot.
const SIZE: [u32; 2] = [560, 440];

/// The system has two variables. `bounds` is the box that was searched, if any.
pub fn draw(
    context: &Context,
    system: &System,
    solutions: &Solutions,
    bounds: Option<&[[Rational; 2]]>,
) -> Result<String> {
    let mut marks = Vec::new();
    for solution in solutions.iter() {
        let note = solution.multiplicity.filter(|&m| m > 1).map_or(String::new(), |m| format!(" ×{m}"));
        marks.push(Mark { point: solution.point.clone(), note });
    }
    let heading = counted(solutions.len(), "real solution");
    scene(context, system.polynomials(), &marks, &heading, bounds, Focus::Marks)
}

/// The whole of at least one curve in two variables, or their part within `bounds`.
pub fn draw_curves(
    context: &Context,
    polynomials: &[Polynomial],
    marks: &[Mark],
    heading: &str,
    bounds: Option<&[[Rational; 2]]>,
) -> Result<String> {
    scene(context, polynomials, marks, heading, bounds, Focus::Curves)
}

fn scene(
    context: &Context,
    polynomials: &[Polynomial],
    marks: &[Mark],
    heading: &str,
    bounds: Option<&[[Rational; 2]]>,
    focus: Focus,
) -> Result<String> {
    let (mut outlines, mut curves) = (Vec::new(), Vec::new());
    for polynomial in polynomials {
        let outline = Outline::new(context, polynomial)?;
        curves.push((polynomial, outline.landmarks(context)?));
        outlines.push(outline);
    }
    let points: Vec<&Point> = marks.iter().map(|mark| &mark.point).collect();
    let frame = match bounds.and_then(Frame::of_bounds) {
        Some(frame) => frame,
        None => Frame::choose(context, &curves, &points, focus)?,
    };
    let drawings = outlines.iter().map(|outline| outline.draw(context, &frame)).collect::<Result<Vec<_>>>()?;
    svg::document(context, polynomials, marks, heading, &frame, &drawings)
}

fn distance(a: Pixel, b: Pixel) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Within 1 of `log2 |value|`, for a nonzero value.
fn rough_log2(value: &Rational) -> i64 {
    i64::from(value.numer().significant_bits()) - i64::from(value.denom().significant_bits())
}
