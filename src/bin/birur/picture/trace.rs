//! Following a curve through a grid.
//!
//! The library finds every crossing of the curve with each grid line, so no branch is lost to rounding however
//! close it runs to another. Crossings on the border of one cell are then joined.

use std::collections::BTreeMap;

use birur::{Algebraic, Context, Error, Limit, Polynomial, Rational, Result, Variables};
use rug::ops::Pow;

use super::frame::{Axis, Frame};
use super::{Pixel, distance, polyline};

/// Pixels between grid lines.
const CELL: i32 = 2;

/// Where line 0 lies in each direction, in 4096ths of a pixel. Curves that people write miss such corners.
const OFFSETS: [i32; 2] = [-3131, -2221];

/// The polylines of a square-free curve.
pub fn paths(context: &Context, curve: &Polynomial, frame: &Frame) -> Result<Vec<Vec<Pixel>>> {
    if curve.total_degree() == 0 {
        return Ok(Vec::new());
    }
    let mut crossings: Vec<Pixel> = Vec::new();
    let mut cells: BTreeMap<[i32; 2], Vec<usize>> = BTreeMap::new();
    let counts = frame.0.each_ref().map(|axis| axis.pixels as i32 / CELL + 1);
    let mut grid_lines = Vec::new();
    for (fixed, free) in [(0, 1), (1, 0)] {
        let ordered = |on_fixed, on_free| if fixed == 0 { [on_fixed, on_free] } else { [on_free, on_fixed] };
        let slices = Slices::new(context, curve, fixed)?;
        for line in 0..=counts[fixed] {
            let position = Rational::from((OFFSETS[fixed], 4096)) + line * CELL;
            let at = position.to_f64();
            let section = slices.at(context, &frame.0[fixed].coordinate(position))?;
            if section.is_zero() {
                grid_lines.push(vec![ordered(at, 0.0), ordered(at, f64::from(frame.0[free].pixels))]);
                continue;
            }
            for along in sign_changes(context, &section, &frame.0[free])? {
                let row = ((along - f64::from(OFFSETS[free]) / 4096.0) / f64::from(CELL)).floor() as i32;
                for column in [line - 1, line] {
                    let cell = if fixed == 0 { [column, row] } else { [row, column] };
                    cells.entry(cell).or_default().push(crossings.len());
                }
                crossings.push(ordered(at, along));
            }
        }
    }
    cells.retain(|cell, _| (0..2).all(|i| (0..counts[i]).contains(&cell[i])));
    let links: Vec<[usize; 2]> = cells.into_iter().flat_map(|(cell, border)| join(cell, border, &crossings)).collect();
    Ok(polyline::chains(&crossings, &links).into_iter().chain(grid_lines).collect())
}

/// A curve by the powers of one variable, whose coefficients are polynomials in the other.
struct Slices {
    variables: Variables,
    by_exponent: Vec<(u32, Polynomial)>,
}

impl Slices {
    fn new(context: &Context, curve: &Polynomial, fixed: usize) -> Result<Self> {
        let variables = Variables::new(context, ["t"])?;
        let mut terms: BTreeMap<u32, Vec<_>> = BTreeMap::new();
        for (coefficient, row) in curve.terms() {
            terms.entry(row[fixed]).or_default().push((coefficient, [row[1 - fixed]]));
        }
        let slice = |(exponent, terms)| Ok((exponent, Polynomial::from_terms(context, &variables, terms)?));
        let by_exponent = terms.into_iter().map(slice).collect::<Result<_>>()?;
        Ok(Self { variables, by_exponent })
    }

    fn at(&self, context: &Context, value: &Rational) -> Result<Polynomial> {
        let degree = self.by_exponent.last().map_or(0, |&(exponent, _)| u64::from(exponent));
        let bits = degree * u64::from(value.numer().significant_bits().max(value.denom().significant_bits()));
        let bytes = (bits / 4).saturating_mul(self.by_exponent.len() as u64);
        for (limit, needed) in [(Limit::CoefficientBits, bits), (Limit::MemoryBytes, bytes)] {
            let (name, allowed) = (limit.name(), context.limit(limit));
            if needed > allowed {
                return Err(Error::LimitExceeded(format!("the {name} limit is {allowed}, and drawing needs {needed}")));
            }
        }
        let parts = self.by_exponent.iter().map(|(exponent, slice)| (Rational::from(value.pow(*exponent)), slice));
        Polynomial::combination(context, &self.variables, parts)
    }
}

/// The pixels at which a polynomial changes sign, in the frame and just outside it.
fn sign_changes(context: &Context, section: &Polynomial, axis: &Axis) -> Result<Vec<f64>> {
    let (first, last) = (f64::from(-CELL), f64::from(axis.pixels as i32 + CELL));
    let mut pixels = Vec::new();
    for (root, multiplicity) in Algebraic::roots(context, section)? {
        let [lower, upper] = root.isolating_interval().map(|end| axis.pixel(&end));
        if multiplicity % 2 == 1 && lower <= last && upper >= first {
            let pixel = axis.pixel(&root.approximate_absolute(context, axis.bits())?[0]);
            pixels.extend((first..=last).contains(&pixel).then_some(pixel));
        }
    }
    Ok(pixels)
}

/// Pairs the crossings on a cell's border like parallel strands. The longest such pairing follows branches that
/// run side by side, where a shorter one would cut them into dashes.
fn join(cell: [i32; 2], mut border: Vec<usize>, crossings: &[Pixel]) -> Vec<[usize; 2]> {
    let middle = [0, 1].map(|i| (f64::from(cell[i]) + 0.5) * f64::from(CELL) + f64::from(OFFSETS[i]) / 4096.0);
    let angle = |index: usize| (crossings[index][1] - middle[1]).atan2(crossings[index][0] - middle[0]);
    border.sort_by(|&a, &b| angle(a).total_cmp(&angle(b)));
    let count = border.len();
    let pairing = |turn: usize| -> Vec<[usize; 2]> {
        (0..count / 2).map(|k| [border[(turn + k) % count], border[(turn + count - 1 - k) % count]]).collect()
    };
    let length =
        |links: &Vec<[usize; 2]>| links.iter().map(|&[a, b]| distance(crossings[a], crossings[b])).sum::<f64>();
    (0..count.div_ceil(2)).map(pairing).max_by(|a, b| length(a).total_cmp(&length(b))).unwrap_or_default()
}
