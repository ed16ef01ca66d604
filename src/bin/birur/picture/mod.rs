//! A picture of plane curves and their solutions.
//!
//! Positions stay exact until they are pixels, so the picture is as good at a scale of 10^-100 as at 1.

mod frame;
mod labels;
mod polyline;
mod svg;
mod ticks;
mod trace;

use birur::{Context, Polynomial, Rational, Result, Solutions, System};

use self::frame::Frame;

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
    // A curve does not change sign across a repeated factor, and the tracer follows changes of sign.
    let simplify = |p: &Polynomial| if p.total_degree() == 0 { Ok(p.clone()) } else { p.square_free_part(context) };
    let curves = system.polynomials().iter().map(simplify).collect::<Result<Vec<_>>>()?;
    let frame = Frame::choose(context, &curves, solutions, bounds)?;
    let paths = curves.iter().map(|curve| trace::paths(context, curve, &frame)).collect::<Result<Vec<_>>>()?;
    svg::document(context, system, solutions, &frame, &paths)
}

fn distance(a: Pixel, b: Pixel) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

/// Within 1 of `log2 |value|`, for a nonzero value.
fn rough_log2(value: &Rational) -> i64 {
    i64::from(value.numer().significant_bits()) - i64::from(value.denom().significant_bits())
}
