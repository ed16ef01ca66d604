//! Shapes as plain data, random ones that are often degenerate, and changes that keep their points.

use birur::Context;
use birur::geometry::{Curve, Hits, Line, Surface};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

/// The same cases on every run.
pub fn seeded(cases: u32) -> Config {
    let asked = std::env::var("BIRUR_GEOMETRY_CASES").ok().and_then(|text| text.parse().ok());
    let cases = asked.unwrap_or(cases);
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, max_shrink_iters: 200, ..Config::default() }
}

/// A curve has one degree and one list of knots, and a surface two.
#[derive(Clone, Debug)]
pub struct Shape {
    pub dimension: usize,
    pub degrees: Vec<usize>,
    pub knots: Vec<Vec<f64>>,
    /// `x, y, z` and the weight.
    pub points: Vec<[f64; 4]>,
}

/// Coordinates are multiples of this, so that the changes below divide them exactly.
pub const UNIT: f64 = 144.0;

impl Shape {
    pub fn bezier(dimension: usize, degrees: &[usize], points: &[[f64; 3]]) -> Self {
        let knots = degrees.iter().map(|&n| (0..2 * n + 2).map(|i| f64::from(i > n)).collect()).collect();
        Self {
            dimension,
            degrees: degrees.to_vec(),
            knots,
            points: points.iter().map(|&[x, y, z]| [x, y, z, 1.0]).collect(),
        }
    }

    fn count(&self, axis: usize) -> usize {
        self.knots.get(axis).map_or(1, |knots| knots.len() - self.degrees[axis] - 1)
    }

    fn arrays(&self) -> [Vec<f64>; 2] {
        let points = self.points.iter().flat_map(|point| &point[..self.dimension]);
        [points.copied().collect(), self.points.iter().map(|point| point[3]).collect()]
    }

    pub fn curve(&self) -> Curve {
        let [points, weights] = self.arrays();
        Curve::new(&Context::new(), self.dimension, self.degrees[0], &points, Some(&weights), Some(&self.knots[0]))
            .unwrap()
    }

    pub fn surface(&self) -> Surface {
        let ([points, weights], knots) = (self.arrays(), [0, 1].map(|axis| Some(&self.knots[axis][..])));
        let (degrees, counts) = ([self.degrees[0], self.degrees[1]], [self.count(0), self.count(1)]);
        Surface::new(&Context::new(), degrees, counts, &points, Some(&weights), knots).unwrap()
    }

    /// Through the first two control points.
    pub fn line(&self) -> Line {
        let [a, b] = [self.points[0], self.points[1]];
        let direction = [0, 1, 2].map(|k| b[k] - a[k]);
        Line { origin: [a[0], a[1], a[2]], direction: if direction == [0.0; 3] { [UNIT, 0.0, 0.0] } else { direction } }
    }

    pub fn evaluate(&self, at: &[f64]) -> [f64; 3] {
        if self.degrees.len() == 1 {
            self.curve().evaluate(&Context::new(), at[0])
        } else {
            self.surface().evaluate(&Context::new(), at[0], at[1])
        }
        .unwrap()
    }

    pub fn meet(&self, other: &Self, tolerance: f64) -> Hits {
        let (context, curve) = (Context::new(), self.curve());
        match other.degrees.len() {
            1 => curve.intersect_curve(&context, &other.curve(), tolerance).unwrap(),
            _ => curve.intersect_surface(&context, &other.surface(), tolerance).unwrap(),
        }
    }

    pub fn closest(&self, point: [f64; 3]) -> Hits {
        match self.degrees.len() {
            1 => self.curve().closest(&Context::new(), &point[..self.dimension]).unwrap(),
            _ => self.surface().closest(&Context::new(), point).unwrap(),
        }
    }

    fn is_polynomial(&self) -> bool {
        self.points.iter().all(|point| point[3] == 1.0)
    }

    /// Row `i` becomes `(a * row(from) + b * row(from + 1)) / (a + b)`, for each `(from, a, b)` in turn.
    fn with_rows(&self, rows: impl Iterator<Item = (usize, f64, f64)>) -> Vec<[f64; 4]> {
        let (width, mut points) = (self.count(1), Vec::new());
        for (from, a, b) in rows {
            for at in from * width..(from + 1) * width {
                let (own, next) = (self.points[at], self.points[if b == 0.0 { at } else { at + width }]);
                points.push([0, 1, 2, 3].map(|k| (a * own[k] + b * next[k]) / (a + b)));
            }
        }
        points
    }

    /// With a knot in the middle of the first span, unless the new points would be rounded.
    pub fn refined(&self) -> Self {
        let (n, knots, mut result) = (self.degrees[0], &self.knots[0], self.clone());
        if self.is_polynomial() {
            let new = (knots[n] + knots[n + 1]) / 2.0;
            result.points = self.with_rows((0..=self.count(0)).map(|i| match i {
                0 => (0, 1.0, 0.0),
                _ if i <= n => (i - 1, knots[i + n] - new, new - knots[i]),
                _ => (i - 1, 1.0, 0.0),
            }));
            result.knots[0].insert(n + 1, new);
        }
        result
    }

    /// With a higher first degree, if this is a chain of polynomial Bezier pieces.
    pub fn elevated(&self) -> Self {
        let (n, mut result, mut distinct) = (self.degrees[0], self.clone(), self.knots[0].clone());
        distinct.dedup();
        if self.is_polynomial() && self.knots[0].len() == distinct.len() * n + 2 {
            let piece = |first: usize| (1..=n + 1).map(move |i| (first + i - 1, i as f64, (n + 1 - i) as f64));
            result.points =
                self.with_rows([(0, 1.0, 0.0)].into_iter().chain((0..self.count(0) - 1).step_by(n).flat_map(piece)));
            result.knots[0].extend(distinct);
            result.knots[0].sort_by(f64::total_cmp);
            result.degrees[0] += 1;
        }
        result
    }

    /// With the first parameter negated.
    pub fn reversed(&self) -> Self {
        let mut result = self.clone();
        result.points = self.with_rows((0..self.count(0)).rev().map(|i| (i, 1.0, 0.0)));
        result.knots[0] = self.knots[0].iter().rev().map(|knot| -knot).collect();
        result
    }

    pub fn moved(&self) -> Self {
        let point = |&[x, y, z, w]: &[f64; 4]| {
            let [x, y, z] = moved([x, y, z], self.dimension);
            [x, y, z, w]
        };
        Self { points: self.points.iter().map(point).collect(), ..self.clone() }
    }
}

/// A rigid motion by angles with rational cosines, then a scaling that keeps coordinates whole.
pub fn moved([x, y, z]: [f64; 3], dimension: usize) -> [f64; 3] {
    match dimension {
        2 => [3.0 * x - 4.0 * y + 1000.0, 4.0 * x + 3.0 * y - 7.0, 0.0],
        _ => [2.0 * x - y + 2.0 * z + 1000.0, 2.0 * x + 2.0 * y - z - 7.0, 2.0 * y + 2.0 * z - x],
    }
}

/// Up to `spans` spans: uniform and unclamped, smooth and clamped, or a chain of Bezier pieces.
fn knots(degree: usize, spans: usize) -> impl Strategy<Value = Vec<f64>> {
    (1..=spans, 0..4).prop_map(move |(spans, style)| {
        let knot = |i: usize| match style {
            0 => i as f64,
            1 => i.saturating_sub(degree).min(spans) as f64,
            _ => (i.saturating_sub(1) / degree).min(spans) as f64,
        };
        (0..if style < 2 { spans + 2 * degree + 1 } else { (spans + 1) * degree + 2 }).map(knot).collect()
    })
}

/// Points on a coarse grid, which may be flat or a line, so that contacts, ties and collapsed pieces are common.
fn with_points(dimension: usize, degrees: Vec<usize>, knots: Vec<Vec<f64>>) -> impl Strategy<Value = Shape> {
    let empty = Shape { dimension, degrees, knots, points: Vec::new() };
    let grid = prop::collection::vec([0..3_i32, 0..3, 0..3, 1..3], empty.count(0) * empty.count(1));
    (grid, prop::sample::select(vec![1, 2, 2, 3, 3, 3]), prop::bool::weighted(0.3)).prop_map(
        move |(grid, axes, is_rational)| {
            let value = |point: [i32; 4], k: usize| match k {
                3 => {
                    if is_rational {
                        f64::from(point[3])
                    } else {
                        1.0
                    }
                }
                _ => {
                    if k < dimension.min(axes) {
                        f64::from(point[k]) * UNIT
                    } else {
                        0.0
                    }
                }
            };
            Shape { points: grid.iter().map(|&point| [0, 1, 2, 3].map(|k| value(point, k))).collect(), ..empty.clone() }
        },
    )
}

pub fn curve(dimension: usize, most_degree: usize) -> impl Strategy<Value = Shape> {
    let sized =
        move |degree| knots(degree, 3).prop_flat_map(move |knots| with_points(dimension, vec![degree], vec![knots]));
    (1..=most_degree).prop_flat_map(sized)
}

pub fn surface() -> impl Strategy<Value = Shape> {
    (1..=2_usize).prop_flat_map(|p| {
        (knots(p, 2), knots(1, 1)).prop_flat_map(move |(u, v)| with_points(3, vec![p, 1], vec![u, v]))
    })
}

pub fn curve_pair() -> impl Strategy<Value = (Shape, Shape)> {
    (2..=3_usize).prop_flat_map(|dimension| (curve(dimension, 3), curve(dimension, 3)))
}

pub fn point() -> impl Strategy<Value = [f64; 3]> {
    [0..5_i32, 0..5, 0..3].prop_map(|point| point.map(|x| f64::from(x) * UNIT / 2.0))
}

pub fn distance(a: [f64; 3], b: [f64; 3]) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1]).hypot(a[2] - b[2])
}

/// Whether two parameters can both be within the promised error of one number.
pub fn agree(a: f64, b: f64) -> bool {
    (a - b).abs() <= 2.0_f64.powi(-49) * a.abs().max(1.0)
}
