//! From short links to a few long polylines.

use super::{Pixel, distance};

/// How far a polyline may stray from the points it leaves out, in pixels.
const STRAYING: f64 = 0.08;

/// Strings the links together, and drops the points that make no visible difference.
pub fn chains(points: &[Pixel], links: &[[usize; 2]]) -> Vec<Vec<Pixel>> {
    let mut neighbours = vec![Vec::new(); points.len()];
    for &[a, b] in links {
        neighbours[a].push(b);
        neighbours[b].push(a);
    }
    let ends: Vec<usize> = (0..points.len()).filter(|&i| neighbours[i].len() == 1).collect();
    let mut chains = Vec::new();
    // Open chains are walked from an end; what is left after them is loops.
    for mut current in ends.into_iter().chain(0..points.len()) {
        let mut chain = vec![points[current]];
        while let Some(next) = neighbours[current].pop() {
            if let Some(back) = neighbours[next].iter().position(|&i| i == current) {
                neighbours[next].swap_remove(back);
            }
            chain.push(points[next]);
            current = next;
        }
        if chain.len() > 1 {
            chains.push(simplified(&chain));
        }
    }
    chains
}

/// The method of Ramer, Douglas and Peucker.
fn simplified(chain: &[Pixel]) -> Vec<Pixel> {
    let mut kept = vec![chain[0]];
    let mut pending = vec![(0, chain.len() - 1)];
    while let Some((first, last)) = pending.pop() {
        let strays = (first + 1..last).map(|i| (i, distance_to_segment(chain[i], chain[first], chain[last])));
        match strays.max_by(|a, b| a.1.total_cmp(&b.1)) {
            Some((farthest, gap)) if gap > STRAYING => pending.extend([(farthest, last), (first, farthest)]),
            _ => kept.push(chain[last]),
        }
    }
    kept
}

pub fn distance_to_segment(point: Pixel, from: Pixel, to: Pixel) -> f64 {
    let along = [to[0] - from[0], to[1] - from[1]];
    let squared = (along[0] * along[0] + along[1] * along[1]).max(f64::MIN_POSITIVE);
    let share = (((point[0] - from[0]) * along[0] + (point[1] - from[1]) * along[1]) / squared).clamp(0.0, 1.0);
    distance(point, [from[0] + share * along[0], from[1] + share * along[1]])
}
