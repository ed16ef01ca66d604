//! One direction of a B-spline, and its validation.

use crate::error::{Error, Result};

/// The highest degree of a curve, and of a surface in each direction. Open CASCADE stops at 25.
pub const MAX_DEGREE: usize = 32;

/// Invariant: `count + degree + 1` finite values that do not decrease, around a domain of positive length.
#[derive(Debug)]
pub(crate) struct Knots {
    pub degree: usize,
    /// Of control points.
    pub count: usize,
    pub values: Vec<f64>,
}

pub(crate) fn require_finite(values: &[f64], name: &str) -> Result<()> {
    match values.iter().position(|value| !value.is_finite()) {
        Some(index) => Err(Error::invalid(format!("`{name}[{index}]` is {}, not a finite number", values[index]))),
        None => Ok(()),
    }
}

impl Knots {
    /// The second direction of a curve.
    pub fn absent() -> Self {
        Self { degree: 0, count: 1, values: vec![0.0, 1.0] }
    }

    /// `prefix` completes the names of the arguments in messages.
    pub fn require_sizes(prefix: &str, degree: usize, count: usize) -> Result<()> {
        if !(1..=MAX_DEGREE).contains(&degree) {
            return Err(Error::invalid(format!("`{prefix}degree` is {degree}, not from 1 to {MAX_DEGREE}")));
        }
        if count <= degree {
            let least = degree + 1;
            return Err(Error::invalid(format!(
                "`{prefix}count` is {count}, and degree {degree} needs {least} points"
            )));
        }
        Ok(())
    }

    /// The sizes have passed `require_sizes`, and `name` is `prefix` followed by "knots".
    pub fn new(name: &str, degree: usize, count: usize, values: Option<&[f64]>) -> Result<Self> {
        let Some(values) = values else {
            if count != degree + 1 {
                return Err(Error::invalid(format!("`{name}` is needed for {count} points of degree {degree}")));
            }
            return Ok(Self { degree, count, values: (0..2 * count).map(|i| f64::from(i >= count)).collect() });
        };
        let expected = count + degree + 1;
        if values.len() != expected {
            return Err(Error::invalid(format!("`{name}` has {} values, not {expected}", values.len())));
        }
        require_finite(values, name)?;
        if let Some(index) = (1..expected).find(|&i| values[i] < values[i - 1]) {
            return Err(Error::invalid(format!("`{name}[{index}]` is less than the knot before it")));
        }
        let [start, end] = [values[degree], values[count]];
        if start == end {
            return Err(Error::invalid(format!("the domain from `{name}[{degree}]` to `{name}[{count}]` is empty")));
        }
        let breaks = |i: usize| values[i] == values[i - degree] && start < values[i] && values[i] < end;
        if let Some(index) = (degree..expected).find(|&i| breaks(i)) {
            return Err(Error::invalid(format!("`{name}[{index}]` repeats an inner knot more than {degree} times")));
        }
        Ok(Self { degree, count, values: values.to_vec() })
    }

    pub fn domain(&self) -> [f64; 2] {
        [self.values[self.degree], self.values[self.count]]
    }

    /// The ends of the span whose first control point is `first`.
    #[inline]
    pub fn ends(&self, first: usize) -> [f64; 2] {
        [self.values[first + self.degree], self.values[first + self.degree + 1]]
    }

    /// The first control points of the spans that are not empty.
    pub fn spans(&self) -> Vec<usize> {
        (0..self.count - self.degree).filter(|&first| self.ends(first)[0] < self.ends(first)[1]).collect()
    }

    /// A span that holds a value of the domain.
    pub fn span_of(&self, value: f64) -> usize {
        let end = self.values[self.count];
        self.values[self.degree + 1..].partition_point(|&knot| knot <= value && knot < end)
    }

    /// The control point, counted within the span, through which one end of the span passes, if there is one.
    pub fn interpolated(&self, first: usize, end: usize) -> Option<usize> {
        let from = first + 1 + end * self.degree;
        (self.degree == 0 || self.values[from] == self.values[from + self.degree - 1]).then_some(end * self.degree)
    }
}
