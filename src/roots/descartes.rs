//! Descartes' rule of signs on (0, 1), with precision raised on demand and Newton steps against clusters
//! (after Kobel, Rouillier and Sagraloff).
//!
//! The roots in an open span number at most the sign changes of the Bernstein coefficients, with the same parity.

use std::cmp::Ordering;

use rug::Integer;

use super::bernstein::{Bernstein, Span};
use super::ranges::Ranges;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::number::{Dyadic, Interval};
use crate::poly::UniPoly;

/// Halvings that leave all sign changes on one side before a Newton step is tried.
const PATIENCE: u32 = 20;
const FIRST_LEAP: i64 = 16;

/// Above this, the Bernstein form costs more than its estimate of a root saves.
const SPARSE_DEGREE: usize = 100;

struct Node {
    span: Span,
    /// The nonzero signs of the polynomial just inside the two ends.
    signs: [Ordering; 2],
    coefficients: Bernstein,
    precision: i64,
    stalled: u32,
}

struct Search<'a> {
    context: &'a Context,
    poly: &'a UniPoly,
    slope: UniPoly,
}

/// What a search of (0, 1) found.
pub(super) struct Found {
    /// Each is a root, or holds one root and has none for an end. They are disjoint, and inside (0, 1).
    pub roots: Vec<Interval>,
    /// Closed intervals that hold all other roots, and meet none of `roots`.
    pub skipped: Vec<Interval>,
}

/// The roots in (0, 1) of a square-free polynomial that does not vanish at 0: all in `wanted`, and perhaps others.
pub(super) fn roots_in_unit_interval(context: &Context, poly: &UniPoly, wanted: &Ranges) -> Result<Found> {
    let mut found = Found { roots: Vec::new(), skipped: Vec::new() };
    let search = Search { context, poly, slope: poly.derivative() };
    let (span, precision) = (Span { start: Dyadic::default(), depth: 0 }, 88 + poly.degree() as i64 / 4);
    let signs = [poly.coefficients()[0].cmp0(), search.signs_around(&span.end())?[0]];
    // The monomial coefficients bound all positive roots, which settles many sparse polynomials in linear time.
    let monomial_signs: Vec<_> = poly.coefficients().iter().map(Integer::cmp0).filter(|sign| sign.is_ne()).collect();
    match monomial_signs.windows(2).filter(|pair| pair[0] != pair[1]).count() {
        0 | 1 if signs[0] == signs[1] => return Ok(found),
        1 if poly.degree() > SPARSE_DEGREE => {
            return Ok(Found { roots: vec![search.enclose(&span, signs, f64::NAN)?], ..found });
        }
        _ => {}
    }
    let coefficients = Bernstein::new(context, poly, &span, precision)?;
    let mut pending = vec![Node { span, signs, coefficients, precision, stalled: 0 }];
    let Found { roots, skipped } = &mut found;
    while let Some(mut node) = pending.pop() {
        context.report("isolating real roots", roots.len(), 0)?;
        let closed = Interval { lower: node.span.start.clone(), upper: node.span.end() };
        if !wanted.meets(&closed) {
            skipped.push(closed);
            continue;
        }
        if node.changes()[1] > 1 && node.coefficients.is_exhausted() {
            node.precision *= 2;
            node.coefficients = Bernstein::new(context, poly, &node.span, node.precision)?;
        }
        match node.changes()[1] {
            0 => {}
            1 => roots.push(search.enclose(&node.span, node.signs, node.coefficients.estimate_root(node.signs[0]))?),
            _ if node.stalled >= PATIENCE => pending.push(search.leap(node)?),
            _ => pending.extend(search.halve(node, roots)?),
        }
    }
    // Only a root at the end of a span can touch a skipped one, and then it is not wanted either.
    skipped.extend(roots.extract_if(.., |root| root.is_point() && !wanted.meets(root)));
    Ok(found)
}

impl Node {
    fn changes(&self) -> [usize; 2] {
        self.coefficients.sign_changes(self.signs)
    }
}

impl Search<'_> {
    /// The signs just left and just right of a point; they differ exactly at a root, which is simple.
    fn signs_around(&self, point: &Dyadic) -> Result<[Ordering; 2]> {
        Ok(match self.poly.sign_at(self.context, point)? {
            Ordering::Equal => self.slope.sign_at(self.context, point).map(|rise| [rise.reverse(), rise])?,
            sign => [sign, sign],
        })
    }

    fn halve(&self, node: Node, roots: &mut Vec<Interval>) -> Result<[Node; 2]> {
        let (before, [left_span, right_span]) = (node.changes()[1], node.span.halves());
        let [left, right] = node.coefficients.halves(self.context)?;
        let middle = match left.last_sign() {
            Some(sign) => [sign, sign],
            None => self.signs_around(&right_span.start)?,
        };
        if middle[0] != middle[1] {
            roots.push(Interval::point(right_span.start.clone()));
        }
        let child = |span, signs, coefficients: Bernstein| {
            let stalled = if coefficients.sign_changes(signs)[0] == before { node.stalled + 1 } else { 0 };
            Node { span, signs, coefficients, precision: node.precision, stalled }
        };
        Ok([child(left_span, [node.signs[0], middle[0]], left), child(right_span, [middle[1], node.signs[1]], right)])
    }

    /// Narrows a cluster for as long as Newton steps succeed, doubling the bits gained each time.
    fn leap(&self, mut node: Node) -> Result<Node> {
        let mut bits = FIRST_LEAP;
        while bits >= FIRST_LEAP {
            match self.newton_step(&node, bits)? {
                Some(narrower) => (node, bits) = (narrower, 2 * bits),
                None => bits /= 2,
            }
        }
        Ok(Node { stalled: 0, ..node })
    }

    /// A span `2^bits` times narrower, if it keeps all the sign changes. Those of adjoining spans and the roots
    /// between them add up to no more than those of their union, so nothing lies outside it.
    fn newton_step(&self, node: &Node, bits: i64) -> Result<Option<Node>> {
        let (context, cluster, depth) = (self.context, node.changes()[1], node.span.depth + bits);
        let mut precision = node.precision + cluster as i64 * node.span.depth + bits;
        let mut value =
            |poly: &UniPoly, at: &Dyadic| Ok::<_, Error>(poly.value_at(context, at, bits + 8, &mut precision)?.middle);
        let (start, end) = (&node.span.start, &node.span.end());
        let (at_start, at_end) = (value(self.poly, start)?, value(self.poly, end)?);
        // From the end farther from the cluster, it looks most like one multiple root.
        let (from, height) = if at_start.top() >= at_end.top() { (start, at_start) } else { (end, at_end) };
        let rise = value(&self.slope, from)?;
        if rise.is_zero() {
            return Ok(None);
        }
        let step = Dyadic::floor_quotient(&(&height * &Dyadic::new(cluster, 0)), &rise, -depth - 2);
        let first = (&(from - &step) - &Dyadic::power_of_two(-depth - 1)).floor(-depth - 2);
        let span = Span { start: first.clamp(start.clone(), end - &Dyadic::power_of_two(-depth)), depth };
        let signs = [self.signs_around(&span.start)?[1], self.signs_around(&span.end())?[0]];
        if signs != node.signs {
            return Ok(None);
        }
        let coefficients = Bernstein::new(context, self.poly, &span, node.precision)?;
        let narrower = Node { span, signs, coefficients, ..*node };
        Ok((narrower.changes()[0] == cluster).then_some(narrower))
    }

    /// Turns the estimate of a lone root, or NaN, into an interval strictly inside the span, by finding a point of each sign.
    fn enclose(&self, span: &Span, signs: [Ordering; 2], estimate: f64) -> Result<Interval> {
        let mut ends = [span.start.clone(), span.end()];
        for (side, direction) in [-1.0, 1.0].into_iter().enumerate() {
            let near = [44, 28, 12].map(|bits| estimate + direction * crate::number::power_of_two(-bits));
            let near = near.into_iter().filter(|t| (1e-14..1.0).contains(t)).map(|t| Dyadic::from_f64(t).floor(-48));
            // Closing in on the end must cross the root, however near the end it lies.
            let far = (1..).map(|k| &Dyadic::new(side, 0) - &Dyadic::new(direction as i32, -(1 << k)));
            for fraction in near.chain(far) {
                let point = span.at(fraction);
                let sign = self.poly.sign_at(self.context, &point)?;
                if sign.is_eq() {
                    return Ok(Interval::point(point));
                }
                if sign == signs[side] {
                    ends[side] = point;
                    break;
                }
            }
        }
        let [lower, upper] = ends;
        Ok(Interval { lower, upper })
    }
}
