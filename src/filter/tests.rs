//! The filter's error bounds against exact arithmetic, and the cases that it must decide or decline.

use proptest::prelude::*;
use rug::{Integer, Rational};

use super::cell::Workshop;
use super::*;
use crate::number::Random;
use crate::poly::{Polynomial, Variables};
use crate::testing::{every_kernel, random_poly, seeded};

/// The Bernstein coefficient `i` of `t^power` in this degree on `[lower, upper]`: the mean, over all ways to choose
/// `power` of `i` upper and `degree - i` lower ends, of their product.
fn blossom(power: u32, degree: u32, i: u32, lower: f64, width: f64) -> Rational {
    let choose = |n: u32, k: u32| Integer::from(Integer::binomial_u(n, k));
    let raise = |base: f64, exponent: u32| rug::ops::Pow::pow(Rational::from_f64(base).unwrap(), exponent);
    let term = |k| raise(lower + width, k) * raise(lower, power - k) * choose(i, k) * choose(degree - i, power - k);
    (0..=power).map(term).sum::<Rational>() / choose(degree, power)
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn coefficients_stay_within_their_error_bound(seed: u64, path: u32, corner in -40.0..40.0f64) {
        let (mut random, degrees) = (Random::new(seed), [[4, 9], [3, 2]][seed as usize / 8 % 2]);
        let side = degrees[1] + 1;
        let polys = [0, 1].map(|_| {
            let values = random_poly(&mut random, (degrees[0] as usize + 1) * side as usize, 120, 100).into_coefficients();
            SparsePoly::from_terms(2, (0..).zip(values).map(|(k, c)| ([k / side, k % side], c)))
        });
        let model = Model::<2>::new(polys.iter()).unwrap();
        let chart = Chart::around(&model, &[[corner, corner + 3.0], [-1.0, 0.5]]);
        for context in every_kernel() {
            let mut workshop = Workshop::new(&model, &chart, context.kernel(), 1e6).unwrap();
            let mut cell = workshop.cell(chart.lower, chart.width, 0).unwrap();
            for step in 0..2 * (seed % 6) {
                let sizes = [0, 1].map(|i| workshop.entries(&cell, i).0.iter().fold(0.0, |size, entry| entry.abs().max(size)));
                let [left, right] = workshop.halves(&cell, sizes).unwrap();
                cell = if path >> step & 1 == 0 { left } else { right };
            }
            let (entries, error) = workshop.entries(&cell, 1);
            for (k, &entry) in (0..).zip(entries).step_by(side as usize - 1) {
                let weight = |row: &[u32], j: usize| blossom(row[j], degrees[j], [k / side, k % side][j], cell.lower[j], cell.width[j]);
                let exact: Rational = polys[1].terms().map(|(row, c)| weight(row, 0) * weight(row, 1) * c).sum();
                prop_assert!(((exact >> polys[1].max_bits() as u32) - Rational::from_f64(entry).unwrap()).abs() <= error);
            }
        }
    }
}

fn filtered(equations: &[&str], within: Option<&[[f64; 2]]>) -> Option<usize> {
    let context = Context::new();
    let variables = Variables::new(&context, &["x", "y", "z"][..equations.len()]).unwrap();
    let polys: Vec<_> = equations.iter().map(|text| Polynomial::parse(&context, text, &variables).unwrap()).collect();
    let findings = solve(&context, polys.iter().map(Polynomial::numerator), within).unwrap();
    findings.undecided.is_empty().then_some(findings.simple.len())
}

#[test]
fn simple_solutions_are_decided_even_at_round_numbers() {
    assert_eq!(filtered(&["x^2+y^2-2", "x^2-y^2"], None), Some(4));
    assert_eq!(filtered(&["x^2+y^2-1", "x*y"], Some(&[[0.0, 1.0], [0.0, 1.0]])), Some(2));
    assert_eq!(filtered(&["x*y-1000", "x*y+x-y-1000"], None), Some(2));
    assert_eq!(filtered(&["x^2+y^2+z^2-3", "x-y", "y-z"], None), Some(2));
    assert_eq!(filtered(&["x^2+y^2+1", "x-y"], None), Some(0));
}

#[test]
fn what_doubles_cannot_prove_is_declined() {
    assert_eq!(filtered(&["y-x^2", "y"], None), None);
    assert_eq!(filtered(&["y-x^2", "y-1/2^200"], None), None);
    assert_eq!(filtered(&["y-x^2", "y+1/2^2000"], None), None);
    assert_eq!(filtered(&["x+y", "x+y-1"], None), None);
    assert_eq!(filtered(&["x-2^2000", "y-x"], None), None);
}
