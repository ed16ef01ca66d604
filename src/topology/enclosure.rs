//! Disjoint rational intervals around the events and their vertices.

use rug::Rational;

use super::graph::Topology;
use crate::context::Context;
use crate::error::Result;
use crate::number::Interval;
use crate::roots::require_precision;

/// Closed intervals around an event and its vertices.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct EventBox {
    /// Around the abscissa, and disjoint from those of the other events.
    pub x: [Rational; 2],
    /// Around the ordinates, upwards and disjoint.
    pub y: Vec<[Rational; 2]>,
}

impl Topology {
    /// A box for each event. With `bits`, no interval is wider than `2^-bits`.
    pub fn enclosures(&self, context: &Context, bits: Option<i64>) -> Result<Vec<EventBox>> {
        context.call(|| {
            let bits = bits.map(|bits| require_precision(context, bits)).transpose()?;
            let events = self.events();
            let rough = events.iter().map(|event| event.rough_x());
            let xs = separate(rough, bits, |i, bits| events[i].x.within(context, bits))?;
            let mut boxes = Vec::with_capacity(events.len());
            for (event, x) in events.iter().zip(xs) {
                context.report("refining points", boxes.len(), events.len())?;
                let vertices = &self.vertices()[event.vertices.clone()];
                let y = separate(vertices.iter().map(|vertex| vertex.point.rough_box()[1]), bits, |i, bits| {
                    let incidence = vertices[i].point.incidence();
                    incidence.fibre.within(context, incidence.index, bits)
                })?;
                boxes.push(EventBox { x, y });
            }
            Ok(boxes)
        })
    }
}

/// Disjoint intervals around rising, distinct numbers. `within(i, bits)` gives one narrower than `2^-bits`.
fn separate(
    rough: impl Iterator<Item = [f64; 2]>,
    bits: Option<i64>,
    within: impl Fn(usize, i64) -> Result<Interval>,
) -> Result<Vec<[Rational; 2]>> {
    let short = |i: usize, bits: i64| {
        let Interval { lower, upper } = within(i, bits + 1)?;
        Ok(Interval { lower: lower.floor(-bits - 2), upper: upper.ceil(-bits - 2) })
    };
    let mut intervals: Vec<Interval> = Vec::new();
    for (i, bounds) in rough.enumerate() {
        let interval = bounds.iter().all(|end| end.is_finite()).then(|| Interval::of_doubles(bounds));
        intervals.push(match interval {
            Some(interval) if bits.is_none_or(|bits| interval.accuracy() >= bits) => interval,
            _ => short(i, bits.unwrap_or(0))?,
        });
        while i > 0 && intervals[i - 1].upper >= intervals[i].lower {
            let wider = if intervals[i - 1].accuracy() <= intervals[i].accuracy() { i - 1 } else { i };
            let accuracy = intervals[wider].accuracy();
            let finer = short(wider, accuracy + accuracy.abs().max(64) / 2)?;
            intervals[wider] = finer.intersection(&intervals[wider]).unwrap_or(finer);
        }
    }
    Ok(intervals.iter().map(Interval::to_rationals).collect())
}
