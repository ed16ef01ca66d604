//! The events of one curve, and its arcs between them.
//!
//! Where neither the leading coefficient nor the discriminant in y vanishes, the real roots in y are simple and stay
//! bounded. Between two events they are therefore the graphs of a fixed number of continuous functions that never meet.

use std::sync::Arc;

use super::abscissa::Abscissa;
use super::equation::Equation;
use super::fibre::{Fibre, Kind};
use super::landing::{Landing, count_arcs, landings};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::poly::{BiPoly, GcdDomain, Pair, UniPoly};

pub(super) struct Analysis {
    /// The curve without its vertical lines.
    pub equation: Arc<Equation>,
    /// Rising.
    pub events: Vec<CurveEvent>,
    /// How many arcs lie before each event, and after the last.
    pub arcs: Vec<usize>,
}

pub(super) struct CurveEvent {
    pub fibre: Arc<Fibre>,
    pub is_vertical_line: bool,
    /// Of the arcs on the left and on the right.
    pub landings: [Vec<Landing>; 2],
}

/// An event whose fibre is yet to be found.
struct Candidate {
    x: Abscissa,
    /// `None` for a regular fibre.
    kind: Option<Kind>,
    is_vertical_line: bool,
}

impl Analysis {
    /// The polynomial is nonzero.
    pub fn new(context: &Context, poly: &BiPoly) -> Result<Self> {
        let content = poly.content(context)?;
        let primitive = match content.degree() {
            0 => poly.clone().without_integer_content(context)?,
            _ => exact(poly.div_exact(context, &BiPoly::new(vec![content.clone()]))?)?,
        };
        let (equation, discriminant) = square_free(context, primitive)?;
        let mut candidates = Vec::new();
        for (x, order) in Abscissa::roots(context, discriminant)? {
            candidates.push(Candidate { x, kind: Some(Kind::Critical(order)), is_vertical_line: false });
        }
        for (x, _) in Abscissa::roots(context, equation.poly.leading())? {
            candidate_at(context, &mut candidates, x)?.kind = Some(Kind::Asymptotic);
        }
        for (x, _) in Abscissa::roots(context, content)? {
            candidate_at(context, &mut candidates, x)?.is_vertical_line = true;
        }

        let (mut samples, mut arcs) = (Vec::new(), Vec::new());
        for i in 0..=candidates.len() {
            context.report("counting arcs", i, candidates.len() + 1)?;
            let (before, after) = (candidates[..i].last(), candidates.get(i));
            samples.push(Abscissa::between(context, before.map(|c| &c.x), after.map(|c| &c.x))?);
            arcs.push(count_arcs(context, &equation, &samples[i])?);
        }
        let nanoseconds = 20.0 * (equation.poly.degree() as f64).powi(3);
        let events = context.map("lifting fibres", candidates.len(), nanoseconds, |context, i| {
            let Candidate { x, kind, is_vertical_line } = &candidates[i];
            let fibre = Fibre::new(context, &equation, x, kind.unwrap_or(Kind::Regular(arcs[i])))?;
            let landings = landings(context, &fibre, [&samples[i], &samples[i + 1]], [arcs[i], arcs[i + 1]])?;
            Ok(CurveEvent { fibre: Arc::new(fibre), is_vertical_line: *is_vertical_line, landings })
        })?;
        Ok(Self { equation, events, arcs })
    }

    /// The number of events left of `x`, and whether the next is at `x`.
    pub fn locate(&self, context: &Context, x: &Abscissa) -> Result<(usize, bool)> {
        x.search(context, &self.events, |event| &event.fibre.x)
    }

    pub fn fibre(&self, context: &Context, x: &Abscissa) -> Result<Arc<Fibre>> {
        match self.locate(context, x)? {
            (index, true) => Ok(Arc::clone(&self.events[index].fibre)),
            (index, false) => Fibre::new(context, &self.equation, x, Kind::Regular(self.arcs[index])).map(Arc::new),
        }
    }
}

impl CurveEvent {
    /// Whether the arc with this number goes on through a simple point with the same number, and nothing else is there.
    pub fn is_passed_by(&self, arc: usize) -> bool {
        let arrives = |side: &Vec<Landing>| side.get(arc) == Some(&Landing::Point(arc));
        !self.is_vertical_line && self.landings.iter().all(arrives) && self.fibre.ordinates[arc].is_simple()
    }
}

fn exact<T>(quotient: Option<T>) -> Result<T> {
    quotient.ok_or_else(|| Error::internal("a factor of a curve does not divide it"))
}

/// The square-free part of a primitive polynomial, and its discriminant, which is zero only if a factor is repeated.
fn square_free(context: &Context, mut poly: BiPoly) -> Result<(Arc<Equation>, UniPoly)> {
    loop {
        let derivative = poly.derivative();
        if poly.degree() <= 1 {
            return Ok((Arc::new(Equation::new(poly, derivative)), UniPoly::constant(1)));
        }
        let pair = Pair { p: poly, q: derivative };
        let resultant = pair.resultant(context)?;
        if !resultant.is_zero() {
            let discriminant = exact(resultant.div_exact(context, &pair.p.leading())?)?;
            return Ok((Arc::new(Equation::new(pair.p, pair.q)), discriminant));
        }
        poly = pair.p.square_free_part(context)?;
    }
}

fn candidate_at<'a>(context: &Context, candidates: &'a mut Vec<Candidate>, x: Abscissa) -> Result<&'a mut Candidate> {
    let (index, found) = x.search(context, candidates, |candidate| &candidate.x)?;
    if !found {
        candidates.insert(index, Candidate { x, kind: None, is_vertical_line: false });
    }
    Ok(&mut candidates[index])
}
