//! Round numbers along an axis.

use std::f64::consts::LOG10_2;

use birur::text::parse_rational;
use birur::{Algebraic, Context, Point, Rational, Result};
use rug::ops::Pow;

use super::frame::Axis;
use super::rough_log2;
use crate::printing::shortened;

const LEAST_SPACING_PIXELS: u32 = 56;

/// Ticks that would need more digits are measured from an offset, which the title names.
const MOST_DIGITS: usize = 5;

pub struct Scale {
    pub title: String,
    /// Each tick's pixel and text.
    pub ticks: Vec<(f64, String)>,
}

pub fn scale(context: &Context, axis: &Axis, name: &str) -> Result<Scale> {
    let step = round_step(&Rational::from(&axis.unit * LEAST_SPACING_PIXELS));
    let steps = |pixel: u32| axis.coordinate(pixel.into()) / &step;
    let middle = steps(axis.pixels / 2).round();
    let is_far = *middle.as_abs() >= 10_u32.pow(MOST_DIGITS as u32 - 1);
    let offset = if is_far { (middle / 10_u32).round() * 10_u32 * &step } else { Rational::new() };

    let mut title = shortened(name, 20);
    if is_far {
        let digits = (rough_log2(&Rational::from(&offset / &step)) as f64 * LOG10_2) as usize + 3;
        let mut size = decimal(context, &offset.as_abs(), MOST_DIGITS)?;
        if parse_rational(context, &size)? != *offset.as_abs() {
            size = decimal(context, &offset.as_abs(), digits)?;
        }
        let (significand, exponent) = size.split_at(size.find('e').unwrap_or(size.len()));
        title += &format!(" {} {}{exponent}", if offset.is_negative() { '+' } else { '−' }, shortened(significand, 40));
    }
    let mut ticks = Vec::new();
    let mut value = steps(0).ceil() * &step;
    while axis.pixel(&value) <= f64::from(axis.pixels) {
        ticks.push((axis.pixel(&value), decimal(context, &Rational::from(&value - &offset), MOST_DIGITS + 1)?));
        value += &step;
    }
    Ok(Scale { title, ticks })
}

/// The least of 1, 2 or 5 times a power of ten that is at least `least`.
fn round_step(least: &Rational) -> Rational {
    let mut power = Rational::from(10).pow((rough_log2(least) as f64 * LOG10_2).floor() as i32 - 1);
    loop {
        if let Some(step) = [1, 2, 5].map(|factor| Rational::from(&power * factor)).into_iter().find(|s| s >= least) {
            return step;
        }
        power *= 10;
    }
}

fn decimal(context: &Context, value: &Rational, digits: usize) -> Result<String> {
    Point::from_coordinates(context, &[Algebraic::from_rational(value)])?.to_decimal(context, 0, digits)
}
