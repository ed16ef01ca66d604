//! Monomial changes of variables whose unit cubes together cover the whole space.
//!
//! They start as the charts of projective space, or of a product of lines. Where the system vanishes on a corner or
//! an edge at infinity only because it lacks the terms that would count there, that part is blown up.

use std::array::from_fn;

use super::model::Model;

/// Random sparse curves of degree 100 need about 25. A system that needs more is left to exact algebra.
const MOST_CONES: usize = 96;

/// Keeps the products of rays and exponents within 32 bits; a longer ray makes the degree too high anyway.
const LONGEST_RAY: i32 = 1000;

/// `y_i` is the product of the `t_j^rays[j][i]`, and `t_j` that of the `y_i^duals[j][i]`.
///
/// Invariant: a ray is a unit vector, or has a negative entry, and then `t_j = 0` is at infinity. Away from infinity
/// the map is one-to-one and regular both ways.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Cone<const N: usize> {
    pub rays: [[i32; N]; N],
    pub duals: [[i32; N]; N],
}

impl<const N: usize> Cone<N> {
    #[inline]
    pub fn identity() -> Self {
        Self::of_lines(0)
    }

    /// The variables in the set `inverted`, one bit each, are replaced by their reciprocals.
    #[inline]
    fn of_lines(inverted: usize) -> Self {
        let rays = from_fn(|j| from_fn(|i| i32::from(i == j) * if inverted >> j & 1 == 1 { -1 } else { 1 }));
        Self { rays, duals: rays }
    }

    /// `t_k = 1 / y_k`, and `t_j = y_j / y_k` otherwise.
    fn projective(k: usize) -> Self {
        let mut cone = Self::identity();
        cone.rays[k] = [-1; N];
        cone.duals.iter_mut().for_each(|dual| dual[k] = -1);
        cone
    }

    /// Whether `t_axis = 0` is at infinity.
    pub fn is_infinite(&self, axis: usize) -> bool {
        self.rays[axis].iter().any(|&entry| entry < 0)
    }

    /// The part of the unit cube where `t_largest` is the largest of the `axes`, which include one at infinity: the
    /// others are divided by it. That covers every affine point, since there the largest is not zero.
    fn blown_up(mut self, axes: usize, largest: usize) -> Self {
        for other in members::<N>(axes).filter(|&j| j != largest) {
            self.rays[largest] = from_fn(|i| self.rays[largest][i] + self.rays[other][i]);
            self.duals[other] = from_fn(|i| self.duals[other][i] - self.duals[largest][i]);
        }
        self
    }

    /// The system in t. Each polynomial is divided by as high a power of each coordinate at infinity as it allows,
    /// which changes no affine solution.
    pub fn substituted(&self, model: &Model<N>) -> Option<Model<N>> {
        let least = self.least_exponents(model);
        model.with_exponents(|i, exponents| from_fn(|j| self.exponent(j, exponents) - least[i][j]))
    }

    fn exponent(&self, axis: usize, exponents: [u16; N]) -> i32 {
        (0..N).map(|i| self.rays[axis][i] * i32::from(exponents[i])).sum()
    }

    /// For each polynomial, the monomial by which it is divided.
    fn least_exponents(&self, model: &Model<N>) -> [[i32; N]; N] {
        let least = |i: usize, j: usize| model.terms_of(i).iter().map(|term| self.exponent(j, term.exponents)).min();
        from_fn(|i| from_fn(|j| if self.is_infinite(j) { least(i, j).unwrap_or(0) } else { 0 }))
    }

    /// A smallest set of axes, with one at infinity, where so few polynomials keep a term when those coordinates are
    /// zero that they are bound to have common zeros there. It depends only on which terms occur.
    fn degenerate_face(&self, model: &Model<N>) -> Option<usize> {
        let least = self.least_exponents(model);
        // Bit s of `supports[i]` says that some term of polynomial i has exactly the variables in the set s.
        let mut supports = [0u64; N];
        for (i, support) in supports.iter_mut().enumerate() {
            for term in model.terms_of(i) {
                let occurs = |j: usize| usize::from(self.exponent(j, term.exponents) > least[i][j]) << j;
                *support |= 1 << (0..N).map(occurs).sum::<usize>();
            }
        }
        let is_degenerate = |&axes: &usize| {
            let sparing: u64 = (0..1 << N).filter(|set| set & axes == 0).map(|set| 1 << set).sum();
            let kept = supports.iter().filter(|&support| support & sparing != 0).count();
            // A single term has no zero inside the face.
            let is_monomial = |i: usize| {
                let spared = |exponents| members::<N>(axes).all(|j| self.exponent(j, exponents) == least[i][j]);
                let mut terms = model.terms_of(i).iter().filter(|term| spared(term.exponents));
                terms.next().is_some() && terms.next().is_none()
            };
            kept + axes.count_ones() as usize <= N && !(0..N).any(is_monomial)
        };
        let faces = (0..1usize << N).filter(|&axes| axes.count_ones() > 1);
        let at_infinity = faces.filter(|&axes| members::<N>(axes).any(|j| self.is_infinite(j)));
        at_infinity.filter(is_degenerate).min_by_key(|axes| axes.count_ones())
    }
}

fn members<const N: usize>(set: usize) -> impl Iterator<Item = usize> {
    (0..N).filter(move |j| set >> j & 1 == 1)
}

/// Cones whose cubes `|t_j| <= 1` cover the space, with the identity first.
pub(super) fn cover<const N: usize>(model: &Model<N>) -> Vec<Cone<N>> {
    // With the corner monomial in every polynomial, a product of lines meets infinity as a general system does.
    let has_corner = |i: usize| {
        let highest = |j: usize| model.terms_of(i).iter().map(|term| usize::from(term.exponents[j])).max();
        (0..N).filter_map(highest).sum::<usize>() == model.degrees[i]
    };
    if (0..N).all(has_corner) {
        (0..1 << N).map(Cone::of_lines).collect()
    } else {
        std::iter::once(Cone::identity()).chain((0..N).map(Cone::projective)).collect()
    }
}

/// The cover with its degenerate faces blown up; `None` if that takes too many cones.
pub(super) fn resolved<const N: usize>(model: &Model<N>, mut cones: Vec<Cone<N>>) -> Option<Vec<Cone<N>>> {
    let mut done = 1;
    while let Some(&cone) = cones.get(done) {
        let Some(axes) = cone.degenerate_face(model) else {
            done += 1;
            continue;
        };
        cones.splice(done..=done, members::<N>(axes).map(|largest| cone.blown_up(axes, largest)));
        if cones.len() > MOST_CONES || cones[done].rays.as_flattened().iter().any(|entry| entry.abs() > LONGEST_RAY) {
            return None;
        }
    }
    Some(cones)
}
