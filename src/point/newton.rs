//! Refining a simple solution by Krawczyk's operator in ball arithmetic.
//!
//! For any matrix `A` and centre `c` of a box `X`, every solution in `X` lies in `c - A f(c) + (I - A J(X)) (X - c)`.

use super::rung::{Rung, accuracy, evaluate_over};
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::{Error, Result};
use crate::number::{Ball, Interval, Magnitude};
use crate::poly::Powers;

type Sides = Vec<Interval>;

/// One step doubles the accuracy as a rule. Where it does not even halve the box, the box is bisected and the
/// precision raised; the box holds no other solution, so parts without this one are dropped in the end.
pub(super) fn narrow(context: &Context, equations: &Equations, below: &Rung) -> Result<Rung> {
    let (mut live, mut loss) = (vec![below.sides.clone()], below.loss);
    loop {
        let mut next: Vec<Sides> = Vec::new();
        for cell in live {
            match contract(context, equations, &cell, loss)? {
                Some(inner) if accuracy(&inner) > accuracy(&cell) || inner.iter().all(Interval::is_point) => {
                    next.push(inner)
                }
                Some(inner) if is_empty(context, equations, &inner, loss)? => {}
                Some(inner) => next.extend(bisect(inner)),
                None => {}
            }
        }
        let hull = next.iter().cloned().reduce(|a, b| a.iter().zip(&b).map(|(a, b)| a.hull(b)).collect());
        let sides = hull.ok_or_else(|| Error::internal("a proven solution was lost"))?;
        if accuracy(&sides) > accuracy(&below.sides) + 1 {
            return Ok(Rung { sides, loss });
        }
        (live, loss) = (next, loss + 32);
    }
}

/// One step, for a solution that need not be simple; `None` unless it gains half as many bits again. It costs far
/// less than refining a root of the resultant.
pub(super) fn try_narrow(context: &Context, equations: &Equations, below: &Rung) -> Result<Option<Rung>> {
    let bits = accuracy(&below.sides).max(2);
    let sides = contract(context, equations, &below.sides, 0)?.filter(|sides| accuracy(sides) >= bits + bits / 2);
    Ok(sides.map(|sides| Rung { sides, loss: below.loss }))
}

fn is_empty(context: &Context, equations: &Equations, cell: &[Interval], loss: i64) -> Result<bool> {
    let mut powers = evaluate_over(context, cell, accuracy(cell).min(1 << 40) + loss);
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

/// The part of the cell that can hold a solution.
fn contract(context: &Context, equations: &Equations, cell: &[Interval], loss: i64) -> Result<Option<Sides>> {
    let n = cell.len();
    let bits = (accuracy(cell) + cell.iter().map(Interval::top).max().unwrap_or(0).max(0)).clamp(0, 1 << 40);
    let (coarse, fine) = (bits + loss + 48, 2 * bits + loss + 48);
    let balls: Vec<Ball> = cell.iter().map(Interval::to_ball).collect();
    let mut at_centre = Powers::new(context, balls.iter().map(|ball| Ball::exact(ball.middle.clone())), fine);
    let values = equations.polys().map(|poly| at_centre.evaluate(poly)).collect::<Result<Vec<_>>>()?;
    let mut over_cell = Powers::new(context, balls.iter().cloned(), coarse);
    let jacobian = equations.jacobian().iter().map(|poly| over_cell.evaluate(poly)).collect::<Result<Vec<_>>>()?;
    let Some(inverse) = approximate_inverse(context, &jacobian, n, coarse)? else { return Ok(Some(cell.to_vec())) };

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
        let Some(side) = image.to_interval().intersection(&cell[i]) else { return Ok(None) };
        sides.push(side);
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
