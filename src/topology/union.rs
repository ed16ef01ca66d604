//! Several curves on one vertical line, and where something happens to their union.

use super::abscissa::Abscissa;
use super::curve::PlaneCurve;
use super::point::PlanePoint;
use crate::context::Context;
use crate::error::Result;
use crate::roots::sort_by_fallible;

/// The point of the curve with index `curve` that has the arc number `arc`.
#[derive(Clone, Copy)]
pub(super) struct Member {
    pub curve: usize,
    pub arc: usize,
}

/// One point of the union, and the curves through it, by rising index.
pub(super) struct Group {
    pub point: PlanePoint,
    pub members: Vec<Member>,
}

/// The rising abscissas of the vertical lines, the asymptotes, the multiple roots in y, and the meetings. Between
/// them each curve keeps its arcs, and two arcs either agree or never meet.
pub(super) fn event_abscissas(context: &Context, curves: &[PlaneCurve]) -> Result<Vec<Abscissa>> {
    let mut abscissas = Vec::new();
    for curve in curves {
        for event in &curve.analysis().events {
            let arcs = event.fibre.len().max(event.landings[0].len()).max(event.landings[1].len());
            if event.is_vertical_line || !(0..arcs).all(|arc| event.is_passed_by(arc)) {
                abscissas.push(event.fibre.x.clone());
            }
        }
    }
    let nanoseconds = 10_000.0 * curves.len() as f64;
    let meetings = context.map("intersecting curves", curves.len(), nanoseconds, |context, i| {
        let mut found = Vec::new();
        for older in &curves[..i] {
            found.extend(curves[i].pair(context, older)?.pair.meetings.iter().map(|meeting| meeting.x().clone()));
            context.reserve_integers(curves.len() as f64 * (i + found.len()) as f64, 1024.0)?;
        }
        Ok(found)
    })?;
    abscissas.extend(meetings.into_iter().flatten());
    let mut distinct: Vec<Abscissa> = Vec::new();
    for x in sort_by_fallible(abscissas, |a, b| context.check().and_then(|()| a.compare(context, b)))? {
        if distinct.last().map_or(Ok(true), |last| last.compare(context, &x).map(|order| order.is_lt()))? {
            distinct.push(x);
        }
    }
    Ok(distinct)
}

/// The distinct points of the curves over `x`, upwards.
pub(super) fn groups_over(context: &Context, curves: &[PlaneCurve], x: &Abscissa) -> Result<Vec<Group>> {
    let mut points = Vec::new();
    for (index, curve) in curves.iter().enumerate() {
        let fibre = curve.analysis().fibre(context, x)?;
        points.extend((0..fibre.len()).map(|arc| (PlanePoint::new(curve, &fibre, arc), Member { curve: index, arc })));
    }
    let mut groups: Vec<Group> = Vec::new();
    for (point, member) in sort_by_fallible(points, |(a, _), (b, _)| a.compare_y(context, b))? {
        match groups.last_mut() {
            Some(group) if group.point.compare_y(context, &point)?.is_eq() => {
                group.members.push(member);
                let incidence = point.incidence();
                group.point = group.point.clone().also_on(&incidence.fibre, incidence.index);
            }
            _ => groups.push(Group { point, members: vec![member] }),
        }
    }
    Ok(groups)
}

/// The distinct arcs over a gap between events, upwards, each as the curves that it lies on.
pub(super) fn arcs_over(context: &Context, curves: &[PlaneCurve], sample: &Abscissa) -> Result<Vec<Vec<Member>>> {
    if let [curve] = curves {
        let count = curve.analysis().arcs[curve.analysis().locate(context, sample)?.0];
        return Ok((0..count).map(|arc| vec![Member { curve: 0, arc }]).collect());
    }
    Ok(groups_over(context, curves, sample)?.into_iter().map(|group| group.members).collect())
}
