//! Measuring birur in this process, and writing times down.

use std::hint::black_box;
use std::time::Instant;

use birur::{Context, Region, System};

use crate::inputs::Row;

/// The least time of a run, over as many runs as fit in `budget` seconds.
pub fn least_seconds(budget: f64, mut run: impl FnMut()) -> f64 {
    let (begun, mut least) = (Instant::now(), f64::INFINITY);
    loop {
        let start = Instant::now();
        run();
        least = least.min(start.elapsed().as_secs_f64());
        if begun.elapsed().as_secs_f64() + least > budget {
            return least;
        }
    }
}

pub fn unit_square() -> Region {
    Region::from_doubles(&[0.0; 2], &[1.0; 2]).unwrap()
}

/// The mean seconds to solve a fresh system and bound every coordinate to 50 bits, and each system's number of
/// solutions. `None` if the context's time limit is reached.
pub fn solve(context: &Context, row: &Row) -> Option<(f64, Vec<usize>)> {
    let (square, mut counts) = (unit_square(), None);
    let count = |polys: &Vec<_>| {
        let system = System::new(context, polys).ok()?;
        let solutions =
            if row.in_unit_square { system.solve_in(context, &square) } else { system.solve(context) }.ok()?;
        for point in solutions.iter().map(|solution| &solution.point) {
            (0..point.dimension()).for_each(|i| drop(black_box(point.bounds(context, i))));
        }
        if let Some(probe) = &row.probe {
            black_box(solutions.signs(context, probe).ok()?);
        }
        Some(solutions.len())
    };
    let seconds = least_seconds(0.2, || counts = row.systems.iter().map(count).collect());
    Some((seconds / row.systems.len() as f64, counts?))
}

/// Milliseconds, or a ratio, to about three digits.
pub fn digits(value: f64) -> String {
    format!("{value:.*}", (2.0 - value.log10().floor()).max(0.0) as usize)
}

pub fn milliseconds(seconds: Option<f64>) -> String {
    seconds.map_or("-".to_owned(), |seconds| digits(seconds * 1e3))
}

pub fn heading(title: &str, columns: &[&str]) {
    println!("\n### {title}\n\n| {} |\n| --- |{}", columns.join(" | "), " ---: |".repeat(columns.len() - 1));
}
