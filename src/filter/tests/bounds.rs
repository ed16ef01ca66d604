//! Each error bound against exact arithmetic.

use std::array::from_fn;

use rug::ops::Pow;
use rug::{Integer, Rational};

use super::{exact, random_double, random_terms, value_at};
use crate::context::Context;
use crate::filter::bernstein::Bernstein;
use crate::filter::cell::{Cell, Examiner};
use crate::filter::chart::{Chart, UNIT_SIDE, around};
use crate::filter::cone::{cover, resolved};
use crate::filter::fraction::{Fraction, simple_point_in};
use crate::filter::frame::Frame;
use crate::filter::model::{Model, REACH};
use crate::filter::shift::shifted;
use crate::filter::sides::{Side, contains, size};
use crate::filter::tangency::{Contact, contact};
use crate::filter::termwise::Termwise;
use crate::number::{DoubleBall, Random};
use crate::poly::SparsePoly;
use crate::testing::{every_kernel, random_poly};

fn holds([lower, upper]: Side, value: &Rational) -> bool {
    lower <= *value && *value <= upper
}

/// A random descendant of the unit domain.
fn descend(random: &mut Random, examiner: &mut dyn Examiner<2>, halvings: u64) -> Cell<2> {
    let mut cell = examiner.root(&[UNIT_SIDE; 2]);
    for _ in 0..halvings {
        let [left, right] = examiner.halves(&cell);
        cell = if random.word() & 1 == 0 { left } else { right };
    }
    cell
}

/// The Bernstein coefficient `i` of `t^power` in this degree on a side: the mean, over all ways to choose `power` of `i`
/// upper and `degree - i` lower ends, of their product.
fn blossom(power: u32, degree: u32, i: u32, [lower, upper]: Side) -> Rational {
    let choose = |n: u32, k: u32| Integer::from(Integer::binomial_u(n, k));
    let term = |k| exact(upper).pow(k) * exact(lower).pow(power - k) * choose(i, k) * choose(degree - i, power - k);
    (0..=power).map(term).sum::<Rational>() / choose(degree, power)
}

#[test]
fn bernstein_coefficients_stay_within_their_error() {
    let mut random = Random::new(1);
    for case in 0..12 {
        let degrees = [[4, 9], [3, 2]][case % 2];
        let side = degrees[1] + 1;
        let polys = [0, 1].map(|_| {
            let values = random_poly(&mut random, ((degrees[0] + 1) * side) as usize, 120, 100).into_coefficients();
            SparsePoly::from_terms(2, (0..).zip(values).map(|(k, c)| ([k / side, k % side], c)))
        });
        let model = Model::new(polys.each_ref(), [0; 2]);
        for context in every_kernel() {
            let mut examiner = Bernstein::new(&model, context.kernel(), 1e6).unwrap();
            let mut cell = descend(&mut random, &mut examiner, 0);
            for _ in 0..case / 2 * 2 {
                cell.tensors.sizes = from_fn(|i| examiner.entries(&cell, i).0.iter().fold(0.0, |a, b| b.abs().max(a)));
                let [left, right] = examiner.halves(&cell);
                cell = if random.word() & 1 == 0 { left } else { right };
            }
            let (entries, error) = examiner.entries(&cell, 1);
            for (k, &entry) in (0..).zip(entries).step_by(side as usize - 1) {
                let weight =
                    |row: &[u32], j: usize| blossom(row[j], degrees[j], [k / side, k % side][j], cell.sides()[j]);
                let sum: Rational = polys[1].terms().map(|(row, c)| weight(row, 0) * weight(row, 1) * c).sum();
                assert!(((sum >> polys[1].max_bits() as u32) - exact(entry)).abs() <= error);
            }
        }
    }
}

#[test]
fn termwise_values_and_slopes_stay_within_their_bounds() {
    let mut random = Random::new(2);
    for case in 0..80 {
        let polys = [0, 1].map(|_| random_terms(&mut random, 2, [0, 5 + case as u32], 6));
        let model = Model::new(polys.each_ref(), [0; 2]);
        let mut examiner = Termwise::new(&model);
        let cell = descend(&mut random, &mut examiner, case);
        examiner.tabulate(&cell);
        let row = examiner.linearise(0, &cell.width);
        let at = |poly: &SparsePoly, shares: [f64; 2]| {
            let point: [_; 2] = from_fn(|j| exact(cell.lower[j]) + exact(cell.width[j]) * exact(shares[j]));
            value_at(poly, &point) >> polys[0].max_bits() as u32
        };
        assert!((at(&polys[0], [0.5; 2]) - exact(row.value)).abs() <= row.error);
        for shares in [[0.0, 0.0], [0.0, 1.0], [1.0, 0.5], [1.0, 1.0]] {
            for j in 0..2 {
                let slope = at(&polys[0].derivative(j), shares) * exact(cell.width[j] / 2.0);
                assert!((slope - exact(row.slopes[j])).abs() <= row.spreads[j]);
            }
        }
    }
}

#[test]
fn balls_hold_the_exact_result_even_after_cancellation() {
    let mut random = Random::new(3);
    for case in 0..300 {
        let (high, low) = (random_double(&mut random), random_double(&mut random) * 1e-17);
        let radius = [0.0, 1e-25, 1e-12][case % 3];
        let (ball, value) = (DoubleBall::around_sum(high, low, radius), exact(high) + exact(low) - exact(radius));
        let (ball, value) = (ball.times(ball).times(ball).reciprocal().unwrap(), value.pow(3u32).recip());
        let nearest = value.to_f64();
        let side = ball.plus(-nearest).bounds().unwrap();
        assert!(holds(side, &(value - exact(nearest))));
        assert!(radius > 0.0 || side[1] - side[0] < 1e-28 * nearest.abs());
    }
    assert!(DoubleBall::around_sum(1e-20, 0.0, 1e-20).reciprocal().is_none());
    assert!(DoubleBall::exact(0.0).reciprocal().is_none());
    assert!(DoubleBall::exact(1e200).times(DoubleBall::exact(1e200)).bounds().is_none());
}

#[test]
fn a_shift_keeps_the_values_up_to_its_denominators() {
    let mut random = Random::new(4);
    for case in 0..60 {
        let (n, degree) = (2 + case % 2, 1 + case as u32 % 6);
        let poly = random_terms(&mut random, n, [0, degree], 9);
        let mut fraction = |_| Rational::from((random.within(4), random.within(4) + 5));
        let (centre, x): (Vec<_>, Vec<_>) = ((0..n).map(&mut fraction).collect(), (0..n).map(&mut fraction).collect());
        let z: Vec<_> = (0..n).map(|j| Rational::from(&x[j] - &centre[j]) * centre[j].denom()).collect();
        let factor: Integer = (0..n).map(|j| centre[j].denom().clone().pow(poly.degree(j) as u32)).product();
        assert_eq!(value_at(&shifted(&Context::new(), &poly, &centre).unwrap(), &z), value_at(&poly, &x) * factor);
    }
}

#[test]
fn every_point_is_in_a_chart_whose_images_hold_it() {
    let (mut random, mut blown_up) = (Random::new(5), 0);
    for _ in 0..40 {
        let polys = [0, 1, 2].map(|_| random_terms(&mut random, 3, [0, 4], 8));
        let model = Model::new(polys.each_ref(), [0; 3]);
        let Some(cones) = resolved(&model, cover(&model)) else { continue };
        blown_up += usize::from(cones.len() > 8);
        let frame = Frame { centre: [0.0, 3.0, 0.0], scales: [2, 0, -1] };
        for _ in 0..20 {
            let x: [f64; 3] = from_fn(|_| random.within(9) as f64 * 3f64.powi(random.within(4) as i32));
            let point = x.map(|x| [x; 2]);
            let mut charts = cones.iter().map(|&cone| Chart { frame, cone });
            let chart = charts.find(|chart| chart.holds(&[UNIT_SIDE; 3], &point)).unwrap();
            assert!(chart.images([UNIT_SIDE; 3]).any(|image| contains(&image, &point)));
        }
    }
    assert!(blown_up > 10);
}

#[test]
fn a_domain_holds_its_box_and_stays_in_reach() {
    let mut random = Random::new(6);
    for case in 0..500 {
        let mut number = || random_double(&mut random) * 10f64.powi(random.within(20) as i32);
        let lower = number();
        let side = [lower, lower + number().abs()];
        let (frame, [domain]) = around(&[side], [1.0, 32.0][case % 2]).unwrap();
        let [first, last] = domain.map(|end| exact(frame.centre[0]) + (exact(end) << frame.scales[0] as i32));
        assert!(first < side[0] && side[1] < last && size(domain) <= REACH);
    }
}

#[test]
fn the_box_of_a_double_solution_leaves_out_a_near_neighbour() {
    for (bits, tilt) in (0..16).flat_map(|bits| [(bits, 0), (bits, 3)]) {
        let poly = |terms: &[([u32; 2], i64)]| SparsePoly::from_terms(2, terms.iter().map(|&(e, c)| (e, c.into())));
        // On the line `y = tilt x`, the second reads `x^2 (1 + 2^bits x)`.
        let line = poly(&[([0, 1], 1), ([1, 0], -tilt)]);
        let cubic = poly(&[([0, 1], 5), ([1, 0], -5 * tilt), ([2, 0], 1), ([3, 0], 1 << bits)]);
        let origin = simple_point_in(&[[0.0; 2]; 2]).unwrap();
        let found = contact(&Context::new(), [&line, &cubic], &origin, &origin.map(Fraction::exact), [0.01; 2]);
        let Ok(Contact::Double(sides)) = found else { panic!("no box for a gap of 2^-{bits}") };
        let gap = -1.0 / f64::from(1 << bits);
        assert!(!contains(&sides, &[[gap; 2], [tilt as f64 * gap; 2]]) && sides[0][0] < gap / 1000.0);
    }
}
