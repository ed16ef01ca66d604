//! The fast paths against exact arithmetic.

use std::sync::Arc;

use rug::Rational;

use super::abscissa::Abscissa;
use super::cover::cover;
use super::equation::Equation;
use super::fibre::{Fibre, Kind};
use super::rough::{Rough, value_over};
use crate::context::Context;
use crate::number::Random;
use crate::poly::{BiPoly, UniPoly};
use crate::roots::{Algebraic, real_roots};
use crate::testing::{plain_product, random_poly};

/// A product of short factors, some repeated, some nearly so, and some with roots at zero.
fn awkward_poly(random: &mut Random) -> UniPoly {
    let mut poly = UniPoly::constant(1);
    for _ in 0..1 + random.word() % 3 {
        let (length, bits) = (2 + random.word() % 3, [2, 6, 70][random.word() as usize % 3]);
        let factor = random_poly(random, length as usize, bits, 80).plus(&UniPoly::new(vec![0.into(), 99.into()]));
        poly = plain_product(&poly, &factor);
        if random.word().is_multiple_of(4) {
            poly = plain_product(&poly, &factor.plus(&UniPoly::constant(random.within(1))));
        }
    }
    poly
}

fn rough(poly: &UniPoly) -> Vec<Rough> {
    poly.coefficients().iter().map(|c| Rough::of_integer(c, poly.max_bits())).collect()
}

fn holds(context: &Context, bounds: [f64; 2], number: &Algebraic) -> bool {
    let [lower, upper] = bounds.map(|end| number.compare_to_rational(context, &Rational::from_f64(end).unwrap()));
    lower.unwrap().is_ge() && upper.unwrap().is_le()
}

#[test]
fn values_over_an_interval_hold_the_exact_ones() {
    let mut random = Random::new(1);
    for _ in 0..300 {
        let (poly, lower) = (awkward_poly(&mut random), random.within(3000) as f64 / 1000.0);
        let bounds = [lower, lower + [0.0, 1e-15, 1e-6][random.word() as usize % 3]];
        let Rough { value, error } = value_over(&rough(&poly), bounds);
        for x in bounds.map(|end| Rational::from_f64(end).unwrap()) {
            let exact = poly.coefficients().iter().rev().fold(Rational::new(), |sum, c| sum * &x + c);
            assert!(((exact >> poly.max_bits() as u32) - Rational::from_f64(value).unwrap()).abs() <= error);
        }
    }
}

#[test]
fn cells_hold_every_root_and_no_more_than_they_claim() {
    let (context, mut random, mut covered) = (Context::new(), Random::new(2), 0);
    for _ in 0..300 {
        let poly = awkward_poly(&mut random);
        let Some(cells) = cover(&rough(&poly)) else { continue };
        let (roots, mut found) = (real_roots(&context, &poly).unwrap(), 0);
        for cell in &cells {
            let inside = roots.iter().filter(|(root, _)| holds(&context, cell.bounds, root));
            let count: u32 = inside.map(|(_, order)| order).sum();
            assert!(count as usize <= cell.most && (count == 1 || cell.most > 1), "{poly:?}");
            found += count;
        }
        assert_eq!(found, roots.iter().map(|(_, order)| order).sum::<u32>(), "{poly:?}");
        assert!(cells.windows(2).all(|pair| pair[0].bounds[1] < pair[1].bounds[0]));
        covered += 1;
    }
    assert!(covered > 200, "{covered}");
}

#[test]
fn abscissas_are_the_exact_roots() {
    let (context, mut random) = (Context::new(), Random::new(3));
    for _ in 0..200 {
        let poly = awkward_poly(&mut random);
        let (found, exact) = (Abscissa::roots(&context, poly.clone()).unwrap(), real_roots(&context, &poly).unwrap());
        assert_eq!(found.len(), exact.len(), "{poly:?}");
        for ((x, order), (root, expected)) in found.iter().zip(&exact) {
            assert!(order == expected && holds(&context, x.bounds(), root), "{poly:?}");
            assert!(x.number(&context).unwrap().compare(&context, root).unwrap().is_eq(), "{poly:?}");
        }
    }
}

/// `p(y) + (x^2 - 2) q(y)` is `p` over the root of 2, where only balls and subresultants can find that out.
#[test]
fn a_critical_fibre_has_the_roots_and_multiplicities_of_its_polynomial() {
    let (context, mut random) = (Context::new(), Random::new(4));
    let lines = UniPoly::new(vec![(-2).into(), 0.into(), 1.into()]);
    let x = Abscissa::roots(&context, lines.clone()).unwrap().remove(1).0;
    for _ in 0..40 {
        let repeated = random_poly(&mut random, 3, 3, 100).plus(&UniPoly::new(vec![0.into(), 9.into()]));
        let p = plain_product(&awkward_poly(&mut random), &plain_product(&repeated, &repeated));
        let row = |c: &rug::Integer| UniPoly::constant(c).plus(&lines.scaled(&random.within(9).into()));
        let poly = BiPoly::new(p.coefficients().iter().map(row).collect());
        let equation = Arc::new(Equation::new(poly.clone(), poly.derivative()));
        let (fibre, exact) =
            (Fibre::new(&context, &equation, &x, Kind::Critical(2)).unwrap(), real_roots(&context, &p).unwrap());
        assert_eq!(fibre.len(), exact.len(), "{p:?}");
        for (index, (ordinate, (root, order))) in fibre.ordinates.iter().zip(&exact).enumerate() {
            assert!(ordinate.multiplicity == *order as usize && holds(&context, ordinate.bounds, root), "{p:?}");
            assert!(fibre.within(&context, index, 100).unwrap().meets(&root.within(&context, 120).unwrap()));
        }
    }
}
