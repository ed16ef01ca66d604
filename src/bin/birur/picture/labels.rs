//! Numbering the dots where the numbers can be read.

use std::f64::consts::TAU;

use super::frame::Frame;
use super::polyline::distance_to_segment;
use super::{Pixel, distance};

/// Dots closer than this many pixels share a label.
const CROWDED: f64 = 7.0;

const DIRECTIONS: u32 = 16;
const GAP: f64 = 10.0;
const HALF_CHARACTER: [f64; 2] = [3.8, 5.0];

pub struct Label {
    pub text: String,
    pub middle: Pixel,
}

/// Labels for the dots, numbered from 1, each on the side that is clearest of curves, dots and earlier labels.
pub fn place(dots: &[Pixel], paths: &[&Vec<Pixel>]) -> Vec<Label> {
    let mut groups: Vec<(Pixel, Vec<usize>)> = Vec::new();
    for (index, &dot) in dots.iter().enumerate().filter(|&(_, &dot)| Frame::shows(dot)) {
        match groups.iter_mut().find(|(first, _)| distance(*first, dot) < CROWDED) {
            Some((_, numbers)) => numbers.push(index + 1),
            None => groups.push((dot, vec![index + 1])),
        }
    }
    let mut labels: Vec<Label> = Vec::new();
    for (dot, numbers) in groups {
        let text = listed(&numbers);
        let radii = [GAP + HALF_CHARACTER[0] * text.chars().count() as f64, GAP + HALF_CHARACTER[1]];
        let segments = paths.iter().flat_map(|path| path.windows(2)).map(|ends| [ends[0], ends[1]]);
        let spots = dots.iter().copied().filter(|&other| other != dot).chain(labels.iter().map(|label| label.middle));
        let is_near = |&[from, to]: &[Pixel; 2]| distance_to_segment(dot, from, to) < 3.0 * radii[0];
        let obstacles: Vec<[Pixel; 2]> = segments.chain(spots.map(|spot| [spot, spot])).filter(is_near).collect();
        let candidates = (0..DIRECTIONS).rev().map(|step| {
            let (sine, cosine) = (TAU * f64::from(step + 2) / f64::from(DIRECTIONS)).sin_cos();
            let middle = [dot[0] + radii[0] * cosine, dot[1] + radii[1] * sine];
            (middle, obstacles.iter().map(|&[from, to]| distance_to_segment(middle, from, to)).fold(f64::MAX, f64::min))
        });
        let middle = candidates.max_by(|a, b| a.1.total_cmp(&b.1)).map_or(dot, |(middle, _)| middle);
        labels.push(Label { text, middle });
    }
    labels
}

/// Rising numbers, as in `1, 2, 5–9`.
fn listed(numbers: &[usize]) -> String {
    let run = |run: &[usize]| match run {
        [first, _, .., last] => format!("{first}–{last}"),
        _ => run.iter().map(usize::to_string).collect::<Vec<_>>().join(", "),
    };
    numbers.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join(", ")
}
