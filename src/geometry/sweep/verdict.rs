//! Sorting the curve's parameters along a track into near, far and still open.
//!
//! Let R be the offset from the path, P the projection on the chart's plane, k the distortion, and e the tolerance.
//! A *foot* is a point of the region, at most e from the curve's point, whose offset F is normal to the operand. Then
//! `|P F| <= k e`, and `R - F = y + z` with `|z| <= k |y|`, so `|y| <= (|P R| + k e) / (1 - k)`. There is no foot if
//! `|R| > e + (1 + k) |y|`, or if the path is farther outside the region than y can reach. With e = 0 a foot is a
//! solution. The curve is near if `|R| <= 2 e` still holds after the path is moved into the operand's domain.

use std::array::from_fn;

use super::chart::Chart;
use super::track::{Series, Track};
use crate::geometry::arithmetic::vector::{Vector, dot, inner, length, length_of_balls};
use crate::geometry::arithmetic::{ROUND_UP, Real, Rough, TINY};
use crate::number::power_of_two;

/// The offset in space, the offset along the two axes, the path, and the weight.
type Lanes = [f64; 8];
const IN_PLANE: usize = 3;
const PATH: usize = 5;
const WEIGHT: usize = 7;

/// A track that needs more intervals than this is better done again on less.
const MOST_INTERVALS: usize = 600;

pub(super) struct Near {
    /// Of the curve's side.
    pub shares: [f64; 2],
    /// The place of the least distance seen, and that distance as a share of the tolerance.
    pub closest: [f64; 2],
}

/// Shares of the region's sides that hold the feet of a stretch.
pub(super) type Open = [[f64; 2]; 3];

#[derive(Default)]
pub(super) struct Verdict {
    pub near: Vec<Near>,
    pub open: Vec<Open>,
    /// Whether rounding errors alone hide the answer.
    pub is_noise: bool,
}

/// A track in doubles. Offsets and the tolerance are scaled to about 1.
struct Profile {
    terms: Vec<Lanes>,
    errors: Lanes,
    tolerance: [f64; 2],
    /// The length, in those units, of a step of 1 along each axis; and the most that a unit step in space moves along
    /// it.
    lengths: [f64; 2],
    strides: [f64; 2],
    /// The lengths of the axes in the chart.
    axes: [f64; 2],
    distortion: f64,
    count: usize,
    /// Inner bounds on the operand's domain, in the chart's coordinates.
    domain: [[f64; 2]; 2],
}

enum Finding {
    Near(f64),
    Far,
    /// Where the feet may be, and whether a shorter interval could tell more.
    Open([[f64; 2]; 2], bool),
}

impl Profile {
    /// The values at the middle of an interval within [-1, 1], and how far they vary across it.
    fn evaluate(&self, middle: f64, radius: f64) -> [Lanes; 2] {
        let reach = middle.abs() + radius;
        let [mut value, mut slope, mut size, mut first, mut second] = [[0.0; 8]; 5];
        for term in self.terms.iter().rev() {
            slope = from_fn(|k| slope[k] * middle + value[k]);
            value = from_fn(|k| value[k] * middle + term[k]);
            second = from_fn(|k| second[k] * reach + first[k]);
            first = from_fn(|k| first[k] * reach + size[k]);
            size = from_fn(|k| size[k] * reach + term[k].abs());
        }
        [value, from_fn(|k| (slope[k].abs() + second[k] * radius) * radius * ROUND_UP * ROUND_UP)]
    }

    fn examine(&self, middle: f64, radius: f64) -> Finding {
        let [value, variation] = self.evaluate(middle, radius);
        let spread: Lanes = from_fn(|k| variation[k] + self.errors[k]);
        let (most, least) = (|k: usize| value[k].abs() + spread[k], |k: usize| (value[k].abs() - spread[k]).max(0.0));
        let (k, [least_tolerance, tolerance]) = (self.distortion, self.tolerance);
        let lightest = (value[WEIGHT] - spread[WEIGHT]).max(0.0) / ROUND_UP;
        let mut farthest = length(from_fn(most)) / lightest;
        let nearest: Vector = from_fn(least);
        let nearest = (dot(nearest, nearest).sqrt() - TINY) / most(WEIGHT) / ROUND_UP;

        let in_plane = (0..self.count).map(|i| most(IN_PLANE + i) * self.axes[i]).sum::<f64>() / lightest;
        let slide = if k < 1.0 { (in_plane + k * tolerance) / (1.0 - k) * ROUND_UP } else { f64::INFINITY };
        if nearest > (tolerance + (1.0 + k) * slide) * ROUND_UP {
            return Finding::Far;
        }
        let noise = length(from_fn(|k| self.errors[k])) + tolerance / 16.0;
        let (mut feet, mut can_improve) = ([[0.0, 1.0]; 2], length(from_fn(|k| variation[k])) > noise);
        for i in 0..self.count {
            let (at, own) = (value[PATH + i], spread[PATH + i]);
            let reach = (own + slide * self.strides[i]) * ROUND_UP;
            if at.abs() - reach > ROUND_UP {
                return Finding::Far;
            }
            // NaN leaves the whole side.
            feet[i] = [
                ((1.0 + at - reach) / 2.0 - f64::EPSILON).max(0.0),
                ((1.0 + at + reach) / 2.0 + f64::EPSILON).min(1.0),
            ];
            let outside = (self.domain[i][0] - (at - own)).max(at + own - self.domain[i][1]);
            if outside > 0.0 {
                farthest += (1.0 + k) * outside * self.lengths[i];
            }
            let fixed = self.errors[PATH + i] + (slide / 4.0 + noise) * self.strides[i];
            can_improve |= at.abs() + own > 1.0 && variation[PATH + i] > fixed;
        }
        if farthest * ROUND_UP <= 2.0 * least_tolerance {
            return Finding::Near(length(from_fn(|k| value[k])) / value[WEIGHT] / least_tolerance);
        }
        Finding::Open(feet, can_improve)
    }
}

impl Verdict {
    /// `tolerance` is in the chart's units. An interval is halved at most `depth` times.
    pub fn of<T: Real>(chart: &Chart<T>, track: &Track<T>, tolerance: &T, domain: [[f64; 2]; 2], depth: i64) -> Self {
        let sizes = track.offset.iter().flat_map(|series| series.terms.iter().chain([&series.rest])).map(T::exponent);
        let shift = (-sizes.fold(tolerance.exponent(), i64::max)).max(0);
        let balls = |term: &dyn Fn(&Series<T>) -> &T| -> [Rough; 8] {
            let [x, y, z] = track.offset.each_ref().map(|series| Rough::scaled(term(series), shift));
            let [a, b] = chart.duals.map(|dual| inner(&dual, &[x, y, z]));
            let [u, v, w] =
                [&track.path[0], &track.path[1], &track.weight].map(|series| Rough::scaled(term(series), 0));
            [x, y, z, a, b, u, v, w]
        };
        let (mut terms, mut rounding, mut totals) = (Vec::new(), [0.0; 8], [0.0; 8]);
        for order in 0..track.weight.terms.len() {
            let term = balls(&|series| &series.terms[order]);
            // Horner's rule errs by less than this in the value and the slope together.
            let evaluation = ((order + 2) * (order + 2)) as f64 * f64::EPSILON;
            rounding = from_fn(|k| (rounding[k] + term[k].radius + evaluation * term[k].middle.abs()) * ROUND_UP);
            totals = from_fn(|k| (totals[k] + term[k].magnitude()) * ROUND_UP);
            terms.push(term.map(|ball| ball.middle));
        }
        let rests = balls(&|series| &series.rest).map(Rough::magnitude);
        let (axes, scaled_tolerance) = (chart.lengths(), Rough::scaled(tolerance, shift));
        let profile = Profile {
            terms,
            errors: from_fn(|k| (rounding[k] + rests[k]) * ROUND_UP),
            tolerance: scaled_tolerance.bounds(),
            lengths: axes.map(|length| length * power_of_two(shift)),
            strides: chart
                .duals
                .map(|dual| length_of_balls(&dual) * power_of_two(-shift.min(1000)) + f64::MIN_POSITIVE),
            axes,
            distortion: chart.distortion([totals[PATH].max(1.0), totals[PATH + 1].max(1.0)]),
            count: chart.count,
            domain,
        };
        if !(0..8).all(|k| (totals[k] + profile.errors[k]).is_finite()) {
            return Self { open: vec![[[0.0, 1.0]; 3]], ..Self::default() };
        }
        let spatial = |lanes: &Lanes| lanes[0] + lanes[1] + lanes[2];
        let signal = spatial(&totals).max(spatial(&rests)).max(scaled_tolerance.middle);
        let mut verdict = Self { is_noise: signal < 16.0 * spatial(&rounding), ..Self::default() };
        verdict.sort(&profile, power_of_two(-depth));
        verdict
    }

    /// Takes the intervals from left to right, and joins neighbours of one kind.
    fn sort(&mut self, profile: &Profile, least_width: f64) {
        let (mut waiting, mut spent) = (vec![[0.0, 1.0]], 0);
        while let Some([from, to]) = waiting.pop() {
            spent += 1;
            let middle = (from + to) / 2.0;
            match profile.examine(from + to - 1.0, to - from) {
                Finding::Far => {}
                Finding::Near(distance) => match self.near.last_mut() {
                    Some(last) if last.shares[1] == from => {
                        last.shares[1] = to;
                        if distance < last.closest[1] {
                            last.closest = [middle, distance];
                        }
                    }
                    _ => self.near.push(Near { shares: [from, to], closest: [middle, distance] }),
                },
                Finding::Open(_, true) if to - from > least_width && spent < MOST_INTERVALS => {
                    waiting.extend([[middle, to], [from, middle]]);
                }
                Finding::Open([u, v], _) => match self.open.last_mut() {
                    Some(last) if last[0][1] == from => {
                        let hull = |a: [f64; 2], b: [f64; 2]| [a[0].min(b[0]), a[1].max(b[1])];
                        *last = [[last[0][0], to], hull(last[1], u), hull(last[2], v)];
                    }
                    _ => self.open.push([[from, to], u, v]),
                },
            }
        }
    }
}
