//! Where two curves meet, apart from their vertical lines.

use std::sync::Arc;

use super::abscissa::Abscissa;
use super::analysis::Analysis;
use super::fibre::{BITS_PER_REMAINDER, FIRST_PRECISION, Fibre};
use super::remainders::{Operands, Remainders, Split};
use crate::context::Context;
use crate::error::Result;
use crate::point::order_of_doubles;
use crate::poly::{GcdDomain, Pair, UniPoly};

/// Every common point of the two curves is a meeting, or lies on the shared factor.
#[derive(Default)]
pub(super) struct CurvePair {
    /// In lexicographic order.
    pub meetings: Vec<Meeting>,
    shared: Option<Analysis>,
}

/// One point, as an ordinate of a fibre of each curve.
pub(super) struct Meeting {
    pub fibres: [Arc<Fibre>; 2],
    pub indices: [usize; 2],
    /// Whether the curves, without their shared factor, are proven to cross with distinct tangents.
    pub is_transversal: bool,
}

impl CurvePair {
    pub fn new(context: &Context, curves: [&Analysis; 2]) -> Result<Self> {
        let [f, g] = curves.map(|curve| &curve.equation.poly);
        if curves.iter().any(|curve| curve.equation.poly.degree() == 0) {
            return Ok(Self::default());
        }
        let resultant = Pair::new(f.clone(), g.clone()).resultant(context)?;
        if !resultant.is_zero() {
            return Ok(Self { meetings: meetings(context, curves, resultant)?, shared: None });
        }
        // The curves are square-free, so the cofactors are coprime.
        let [shared, f_rest, g_rest] = f.gcd_and_cofactors(context, g)?;
        let rests = [Analysis::new(context, &f_rest)?, Analysis::new(context, &g_rest)?];
        let mut meetings = Self::new(context, rests.each_ref())?.meetings;
        for Meeting { fibres, indices, .. } in &mut meetings {
            for side in 0..2 {
                let whole = curves[side].fibre(context, &fibres[side].x)?;
                indices[side] = whole.index_of(context, &fibres[side], indices[side])?;
                fibres[side] = whole;
            }
        }
        Ok(Self { meetings, shared: Some(Analysis::new(context, &shared)?) })
    }

    pub fn shares_a_factor(&self) -> bool {
        self.shared.is_some()
    }

    /// The meetings at `x` and right of it.
    pub fn meetings_from(&self, context: &Context, x: &Abscissa) -> Result<&[Meeting]> {
        Ok(&self.meetings[x.search(context, &self.meetings, Meeting::x)?.0..])
    }

    /// Whether ordinates of the two curves over one abscissa are equal.
    pub fn coincide(&self, context: &Context, fibres: [&Fibre; 2], indices: [usize; 2]) -> Result<bool> {
        let x = &fibres[0].x;
        if let Some(shared) = &self.shared {
            let factor = shared.fibre(context, x)?;
            for index in 0..factor.len() {
                if fibres[0].index_of(context, &factor, index)? == indices[0] {
                    return Ok(fibres[1].index_of(context, &factor, index)? == indices[1]);
                }
            }
        }
        for meeting in self.meetings_from(context, x)? {
            if meeting.x().compare(context, x)?.is_gt() {
                break;
            }
            if meeting.indices == indices {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

impl Meeting {
    pub fn x(&self) -> &Abscissa {
        &self.fibres[0].x
    }
}

fn meetings(context: &Context, curves: [&Analysis; 2], resultant: UniPoly) -> Result<Vec<Meeting>> {
    let (remainders, mut meetings) = (Remainders::default(), Vec::new());
    for (x, order) in Abscissa::roots(context, resultant)? {
        context.check()?;
        let fibres = [curves[0].fibre(context, &x)?, curves[1].fibre(context, &x)?];
        let mut candidates = Vec::new();
        for (i, mine) in fibres[0].ordinates.iter().enumerate() {
            for (j, theirs) in fibres[1].ordinates.iter().enumerate() {
                if order_of_doubles(mine.bounds, theirs.bounds).is_none() {
                    candidates.push([i, j]);
                }
            }
        }
        // If a curve keeps its degree, the order is the sum of the intersection multiplicities over x, to which
        // conjugate points add equally. So an odd order, or a fibre with one complex point, proves a real meeting.
        let order = if fibres.iter().any(|fibre| fibre.keeps_degree()) { order as usize } else { 0 };
        let one_is_real = order % 2 == 1 || (order > 0 && fibres.iter().any(|fibre| fibre.length == 2));
        if candidates.len() > usize::from(one_is_real) {
            let polys = curves.map(|curve| &curve.equation.poly);
            let operands = Operands { polys, lengths: [fibres[0].length, fibres[1].length], x: &x, order };
            keep_common(context, &remainders, &operands, &fibres, &mut candidates)?;
        }
        let is_transversal = order == candidates.len();
        meetings.extend(candidates.into_iter().map(|indices| Meeting {
            fibres: fibres.clone(),
            indices,
            is_transversal,
        }));
    }
    Ok(meetings)
}

/// Keeps the pairs of ordinates that are equal.
///
/// An ordinate at which its own cofactor is nonzero is a root of the gcd, and so equals its partner if it has only one
/// left. The cofactors are coprime, so every equal pair is proven from one side in the end, and the others drift apart.
fn keep_common(
    context: &Context,
    remainders: &Remainders,
    operands: &Operands,
    fibres: &[Arc<Fibre>; 2],
    candidates: &mut Vec<[usize; 2]>,
) -> Result<()> {
    let mut precision = FIRST_PRECISION / 2 + BITS_PER_REMAINDER * operands.lengths[0].min(operands.lengths[1]) as i64;
    let mut level = 0;
    loop {
        let rungs = [fibres[0].rung(context, level)?, fibres[1].rung(context, level)?];
        candidates.retain(|&[i, j]| rungs[0].intervals[i].meets(&rungs[1].intervals[j]));
        if candidates.is_empty() {
            return Ok(());
        }
        let cofactors = loop {
            match remainders.split(context, operands, precision)? {
                Some(Split { cofactors, .. }) => break cofactors,
                None => precision *= 2,
            }
        };
        let is_proven_from = |pair: &[usize; 2], side: usize| {
            candidates.iter().filter(|other| other[side] == pair[side]).count() == 1
                && cofactors[side].value(&rungs[side].intervals[pair[side]].to_ball()).excludes_zero()
        };
        if candidates.iter().all(|pair| is_proven_from(pair, 0) || is_proven_from(pair, 1)) {
            return Ok(());
        }
        (level, precision) = (level + 1, 2 * precision);
    }
}
