//! Guessing that a narrow box surrounds a rational point. A guess is always checked exactly.

use rug::Rational;

use super::sides::{Side, Sides, size};

/// Keeps numerators exact in doubles, with denominators up to `MOST_DENOMINATOR`.
const LARGEST: f64 = (1u64 << 28) as f64;
const MOST_DENOMINATOR: f64 = (1u64 << 24) as f64;

/// Two integers in lowest terms, the second positive.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Fraction {
    pub numerator: f64,
    pub denominator: f64,
}

impl Fraction {
    /// A fraction in the side that is too simple to be there by chance, with `denominator^2 * width <= 1`. Such a one
    /// is a convergent of the middle's continued fraction. Zero always counts.
    fn within(side: Side) -> Option<Self> {
        let [lower, upper] = side;
        if lower <= 0.0 && 0.0 <= upper {
            return Some(Self { numerator: 0.0, denominator: 1.0 });
        }
        let mut rest = (size(side) < LARGEST).then_some((lower + upper).abs() / 2.0)?;
        let (mut older, mut newer) = ([0.0, 1.0], [1.0, 0.0]);
        loop {
            let digit = rest as i64 as f64;
            (older, newer) = (newer, [older[0] + digit * newer[0], older[1] + digit * newer[1]]);
            let (numerator, denominator) = (newer[0].copysign(lower), newer[1]);
            if denominator > MOST_DENOMINATOR || denominator * denominator * (upper - lower) > 1.0 {
                return None;
            }
            if lower * denominator <= numerator && numerator <= upper * denominator {
                return Some(Self { numerator, denominator });
            }
            rest = 1.0 / (rest - digit);
        }
    }

    pub fn exact(self) -> Rational {
        Rational::from((self.numerator as i64, self.denominator as i64))
    }

    pub fn bounds(self) -> Side {
        let nearest = self.numerator / self.denominator;
        if self.denominator == 1.0 { [nearest; 2] } else { [nearest.next_down(), nearest.next_up()] }
    }
}

pub(super) fn simple_point_in<const N: usize>(sides: &Sides<N>) -> Option<[Fraction; N]> {
    let mut point = [Fraction::default(); N];
    for (coordinate, &side) in point.iter_mut().zip(sides) {
        *coordinate = Fraction::within(side)?;
    }
    Some(point)
}
