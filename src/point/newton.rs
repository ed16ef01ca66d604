//! Refining a simple solution by Krawczyk's operator in ball arithmetic.
//!
//! For any matrix `A` and centre `c` of a box `X`, every solution in `X` lies in `c - A f(c) + (I - A J(X)) (X - c)`.

use super::rung::{Rung, accuracy, evaluate_over};
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::{Error, Result};
use crate::number::{Ball, Dyadic, Interval, Magnitude};
use crate::poly::Powers;

type Sides = Vec<Interval>;

/// Newton steps that a leap takes at first; each gains half as many bits again.
const LEAP_STEPS: i64 = 8;

/// `outer` holds the solution strictly, and no other. One step doubles the accuracy as a rule. Where cancellation keeps
/// it from even halving the box, a leap goes straight to a far smaller one. Failing that, the box is bisected and the
/// precision raised, so that in the end some centre is near enough to leap from.
pub(super) fn narrow(context: &Context, equations: &Equations, below: &Rung, outer: &[Interval]) -> Result<Rung> {
    let lost = || Error::internal("a proven solution was lost");
    let (mut live, mut loss) = (vec![below.sides.clone()], below.loss);
    for round in 0.. {
        let mut next: Vec<Sides> = Vec::new();
        for cell in live {
            let bits = accuracy(&cell).min(accuracy(&below.sides) + loss);
            let image = krawczyk(context, equations, &balls(&cell), bits + loss)?;
            let Some(inner) = image.map_or(Some(cell.clone()), |image| intersection(&image, &cell)) else { continue };
            if accuracy(&inner) > accuracy(&cell).min(bits + 64) {
                next.push(inner);
            } else if let Some(tiny) = leap(context, equations, &inner, outer, bits, LEAP_STEPS + round / 4)? {
                return Ok(Rung { sides: intersection(&tiny, &below.sides).ok_or_else(lost)?, loss: loss + 32 });
            } else if !is_empty(context, equations, &inner, bits + loss)? {
                next.extend(bisect(inner));
            }
        }
        let hull = next.iter().cloned().reduce(|a, b| a.iter().zip(&b).map(|(a, b)| a.hull(b)).collect());
        let sides = hull.ok_or_else(lost)?;
        if accuracy(&sides) > accuracy(&below.sides) + 1 {
            return Ok(Rung { sides, loss });
        }
        (live, loss) = (next, loss + 32);
        context
            .reserve_integers((4 * live.len() * outer.len()) as f64, (accuracy(&below.sides).max(0) + loss) as f64)?;
    }
    Err(lost())
}

/// A box more accurate than `bits` around the solution in `outer`, by Newton's method from the centre of the cell. A box
/// that Krawczyk's operator maps strictly into itself holds a solution.
fn leap(
    context: &Context,
    equations: &Equations,
    cell: &[Interval],
    outer: &[Interval],
    bits: i64,
    steps: i64,
) -> Result<Option<Sides>> {
    let is_inside = |inner: &[Interval], outer: &[Interval]| {
        inner.iter().zip(outer).all(|(inner, outer)| outer.lower < inner.lower && inner.upper < outer.upper)
    };
    let (mut centre, mut bits): (Vec<Dyadic>, _) = (cell.iter().map(Interval::midpoint).collect(), bits);
    for _ in 0..steps {
        bits += bits.max(32) / 2;
        let around =
            |centre: &[Dyadic], radius| centre.iter().map(|middle| Ball { middle: middle.clone(), radius }).collect();
        let exact: Vec<Ball> = around(&centre, Magnitude::ZERO);
        let step = krawczyk(context, equations, &exact, bits)?;
        let Some(step) = step.filter(|step| is_inside(step, outer)) else { continue };
        centre = step.iter().map(|side| side.midpoint().floor(-2 * bits.abs() - 32)).collect();
        let radius = Magnitude::power_of_two(-bits);
        let reach = Dyadic::power_of_two(-bits);
        let tiny: Sides =
            centre.iter().map(|middle| Interval { lower: middle - &reach, upper: middle + &reach }).collect();
        let image = krawczyk(context, equations, &around(&centre, radius), bits)?;
        if let Some(image) = image.filter(|image| is_inside(image, &tiny) && is_inside(image, outer)) {
            return Ok(Some(image));
        }
    }
    Ok(None)
}

fn balls(cell: &[Interval]) -> Vec<Ball> {
    cell.iter().map(Interval::to_ball).collect()
}

fn intersection(one: &[Interval], other: &[Interval]) -> Option<Sides> {
    one.iter().zip(other).map(|(a, b)| a.intersection(b)).collect()
}

/// One step, for a solution that need not be simple; `None` unless it gains half as many bits again. It costs far
/// less than refining a root of the resultant.
pub(super) fn try_narrow(context: &Context, equations: &Equations, below: &Rung) -> Result<Option<Rung>> {
    let bits = accuracy(&below.sides).max(2);
    let image = krawczyk(context, equations, &balls(&below.sides), bits)?;
    let sides =
        image.and_then(|image| intersection(&image, &below.sides)).filter(|sides| accuracy(sides) >= bits + bits / 2);
    Ok(sides.map(|sides| Rung { sides, loss: below.loss }))
}

fn is_empty(context: &Context, equations: &Equations, cell: &[Interval], bits: i64) -> Result<bool> {
    let mut powers = evaluate_over(context, cell, bits);
    for poly in equations.polys() {
        if powers.evaluate(poly)?.excludes_zero() {
            return Ok(true);
        }
    }
    Ok(false)
}

fn bisect(cell: Sides) -> [Sides; 2] {
    let widest = (0..cell.len()).min_by_key(|&j| cell[j].accuracy()).unwrap_or(0);
    let (middle, mut halves) = (cell[widest].midpoint(), [cell.clone(), cell]);
    halves[0][widest].upper = middle.clone();
    halves[1][widest].lower = middle;
    halves
}

/// The image of a box about `2^-bits` wide, which holds every solution in the box; `None` if the Jacobian looks singular.
fn krawczyk(context: &Context, equations: &Equations, balls: &[Ball], bits: i64) -> Result<Option<Sides>> {
    let n = balls.len();
    let bits = (bits + balls.iter().map(|ball| ball.middle.top()).fold(0, i64::max)).max(0);
    let (coarse, fine) = (bits + 48, 2 * bits + 48);
    let mut at_centre = Powers::new(context, balls.iter().map(|ball| Ball::exact(ball.middle.clone())), fine);
    let values = equations.polys().map(|poly| at_centre.evaluate(poly)).collect::<Result<Vec<_>>>()?;
    let mut over_cell = Powers::new(context, balls.iter().cloned(), coarse);
    let jacobian = equations.jacobian().iter().map(|poly| over_cell.evaluate(poly)).collect::<Result<Vec<_>>>()?;
    let Some(inverse) = approximate_inverse(context, &jacobian, n, coarse)? else { return Ok(None) };

    let mut sides = Vec::with_capacity(n);
    for (i, row) in inverse.iter().enumerate() {
        let mut image = Ball::exact(balls[i].middle.clone());
        for (j, ball) in balls.iter().enumerate() {
            context.check()?;
            image.subtract(row[j].times(&values[j], fine), fine);
            let mut defect = Ball::integer(u8::from(i == j));
            for (k, entry) in row.iter().enumerate() {
                defect.subtract(entry.times(&jacobian[k * n + j], coarse), coarse);
            }
            image.radius = image.radius.plus(defect.magnitude().times(ball.radius));
        }
        sides.push(image.to_interval());
    }
    Ok(Some(sides))
}

/// Gauss-Jordan elimination on the midpoints. The result is exact data, whatever its quality.
fn approximate_inverse(context: &Context, matrix: &[Ball], n: usize, precision: i64) -> Result<Option<Vec<Vec<Ball>>>> {
    let centre = |ball: Ball| Ball { radius: Magnitude::ZERO, ..ball };
    let augmented = |(i, row): (usize, &[Ball])| {
        row.iter().cloned().map(centre).chain((0..n).map(|j| Ball::integer(u8::from(i == j)))).collect()
    };
    let mut rows: Vec<Vec<Ball>> = matrix.chunks(n).enumerate().map(augmented).collect();
    for column in 0..n {
        let pivot = (column..n).max_by_key(|&i| rows[i][column].middle.top()).unwrap_or(column);
        rows.swap(column, pivot);
        let Some(scale) = Ball::integer(1).over(&rows[column][column], precision).map(centre) else { return Ok(None) };
        let source: Vec<Ball> =
            rows[column][column + 1..].iter().map(|entry| centre(entry.times(&scale, precision))).collect();
        for (_, row) in rows.iter_mut().enumerate().filter(|&(i, _)| i != column) {
            context.check()?;
            let (head, tail) = row.split_at_mut(column + 1);
            for (entry, source) in tail.iter_mut().zip(&source) {
                entry.subtract(head[column].times(source, precision), precision);
                entry.radius = Magnitude::ZERO;
            }
        }
        rows[column].splice(column + 1.., source);
    }
    Ok(Some(rows.into_iter().map(|mut row| row.split_off(n)).collect()))
}
