//! Bounded pieces of space to subdivide.
//!
//! A domain's ends are multiples of a power of two, an odd number of them apart. Halving therefore never cuts at
//! such a multiple, and solutions at round numbers, or on the caller's box, fall inside cells.

use super::matrix::Sides;
use super::model::{Homogeneous, Model};
use crate::number::power_of_two;

/// `[-1045, 1048] / 1024` holds the ratios of the weights below.
const SPACE_SIDE: [f64; 2] = [-1045.0 / 1024.0, 2093.0 / 1024.0];

/// A point belongs to the chart whose fixed coordinate is largest after weighting. Uneven weights keep ties away
/// from round numbers.
fn weight(coordinate: usize) -> f64 {
    1.0 + 0.001_370_913 * coordinate as f64
}

/// Cell coordinate j is homogeneous coordinate `axes[j]` over `fixed[j]`.
pub(super) struct Chart<const N: usize> {
    pub axes: [usize; N],
    fixed: [usize; N],
    pub lower: [f64; N],
    pub width: [f64; N],
    /// Charts of the whole space overlap.
    is_shared: bool,
}

impl<const N: usize> Chart<N> {
    /// A little more than the box.
    pub fn around(model: &Model<N>, sides: &[[f64; 2]]) -> Self {
        let side = |j: usize| {
            let [lower, upper] = sides[j];
            let size = (upper - lower).max(lower.abs().max(upper.abs()) / 4096.0).max(power_of_two(-40));
            let unit = f64::from_bits(size.to_bits() >> 52 << 52) / 1024.0;
            let (first, last) = ((lower / unit) as i64 - 4, (upper / unit) as i64 + 3);
            [first as f64 * unit, ((last - first) | 1) as f64 * unit]
        };
        let sides: [_; N] = std::array::from_fn(side);
        Self {
            axes: std::array::from_fn(|j| j),
            fixed: std::array::from_fn(|j| model.divisor(j)),
            lower: sides.map(|side| side[0]),
            width: sides.map(|side| side[1]),
            is_shared: false,
        }
    }

    /// One of the `model.chart_count()` charts that cover the closure of the space.
    pub fn of_space(model: &Model<N>, index: usize) -> Self {
        let is_inverted = |j: usize| if model.is_product { index >> j & 1 == 1 } else { index == j + 1 };
        let fixed = |j: usize| match index {
            _ if is_inverted(j) => j,
            1.. if !model.is_product => index - 1,
            _ => model.divisor(j),
        };
        Self {
            axes: std::array::from_fn(|j| if is_inverted(j) { model.divisor(j) } else { j }),
            fixed: std::array::from_fn(fixed),
            lower: [SPACE_SIDE[0]; N],
            width: [SPACE_SIDE[1]; N],
            is_shared: true,
        }
    }

    /// The affine point with these cell coordinates, approximately.
    pub fn to_affine(&self, model: &Model<N>, at: [f64; N]) -> [f64; N] {
        let mut point: Homogeneous<f64, N> = [[1.0; N]; 2];
        for (axis, value) in self.axes.into_iter().zip(at) {
            point.as_flattened_mut()[axis] = value;
        }
        std::array::from_fn(|j| point[0][j] / point.as_flattened()[model.divisor(j)])
    }

    /// An enclosure of the cell coordinates of an affine box; `None` if it meets this chart's infinity.
    pub fn coordinates_of(&self, sides: &Sides<N>) -> Option<Sides<N>> {
        let side = |coordinate: usize| sides.get(coordinate).copied().unwrap_or([1.0; 2]);
        let mut result = *sides;
        for (j, enclosure) in result.iter_mut().enumerate() {
            let ([a, b], [c, d]) = (side(self.axes[j]), side(self.fixed[j]));
            if c <= 0.0 && d >= 0.0 {
                return None;
            }
            let ratios = [a / c, a / d, b / c, b / d];
            *enclosure = [
                ratios.into_iter().fold(f64::INFINITY, f64::min).next_down(),
                ratios.into_iter().fold(f64::NEG_INFINITY, f64::max).next_up(),
            ];
        }
        Some(result)
    }

    /// Whether the point in this enclosure of cell coordinates is this chart's to report; `None` near a tie.
    pub fn owns(&self, coordinates: &Sides<N>) -> Option<bool> {
        if !self.is_shared {
            return Some(true);
        }
        let mut verdict = Some(true);
        for (j, &[lower, upper]) in coordinates.iter().enumerate() {
            let border = weight(self.fixed[j]) / weight(self.axes[j]);
            if lower.max(-upper) > border * (1.0 + 1e-15) {
                return Some(false);
            }
            if upper.max(-lower) >= border * (1.0 - 1e-15) {
                verdict = None;
            }
        }
        verdict
    }
}
