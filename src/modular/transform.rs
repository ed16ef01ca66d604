//! The number-theoretic transform.
//!
//! Node `i` of size `m` is the residue modulo `x^m - w_i^2`. Its halves are nodes `2i` and `2i + 1`, modulo
//! `x^(m/2) - w_i` and `x^(m/2) + w_i`. The leaves are one endless sequence of distinct points, and node `i` covers
//! those from `i m` on. The order within a grain depends on the kernel, but its second vector of points is the
//! negative of its first.

use pulp::{Simd, WithSimd};

use super::field::Field;
use super::lanes::{Lanes, MOST_LANES, load};
use super::primes::{NON_SQUARE, TWO_ADICITY};
use super::ring::PolyRing;
use crate::error::{Error, Result};

/// The tables for the first points of the sequence.
pub(super) struct Transform<'a> {
    pub ring: PolyRing<'a>,
    /// The least size of a node: two vectors.
    pub grain: usize,
    roots: Vec<f64>,
    inverse_roots: Vec<f64>,
}

impl<'a> Transform<'a> {
    /// For as many points as the next power of two.
    pub fn new(ring: PolyRing<'a>, points: usize) -> Result<Self> {
        if points > 1 << TWO_ADICITY {
            return Err(Error::LimitExceeded(format!("this needs a polynomial of degree above 2^{TWO_ADICITY}")));
        }
        let (field, grain) = (ring.field, 2 * ring.context.kernel().run(LaneCount));
        let length = points.max(grain).max(4).next_power_of_two();
        let mut roots = vec![1.0; length / 2];
        let mut root = field.pow(NON_SQUARE.into(), field.modulus() / length as u64);
        for level in (0..roots.len().ilog2()).rev() {
            roots[1 << level] = root;
            root = field.mul(root, root);
        }
        let mut inverse_roots = roots.clone();
        for level in 0..roots.len().ilog2() {
            let (known, next) = roots[..2 << level].split_at_mut(1 << level);
            ring.copy_scaled(next, next[0], known);
            for (inverse, mirrored) in inverse_roots[1 << level..].iter_mut().zip(next.iter().rev()) {
                *inverse = -mirrored;
            }
        }
        Ok(Self { ring, grain, roots, inverse_roots })
    }

    /// The `c` of the node's modulus `x^m - c`.
    pub fn constant(&self, node: usize) -> f64 {
        if node.is_multiple_of(2) { self.roots[node / 2] } else { -self.roots[node / 2] }
    }

    /// `1 / c` for an even node.
    pub fn inverse_constant(&self, node: usize) -> f64 {
        self.inverse_roots[node / 2]
    }

    /// Turns the tight residues of adjacent nodes of this size, the first of which starts at point `start`, into values
    /// below `1.4 p`.
    pub fn forward(&self, data: &mut [f64], start: usize, size: usize) {
        let pass = Pass { field: self.ring.field, roots: &self.roots, data, start };
        self.ring.context.kernel().run(Forward(pass, size));
    }

    /// Turns the values, below `1.5 p`, of the one node that starts at point `start` into its tight residue.
    pub fn inverse(&self, data: &mut [f64], start: usize) {
        let field = self.ring.field;
        self.ring.context.kernel().run(Inverse(Pass { field, roots: &self.inverse_roots, data, start }));
        // The size divides p - 1.
        self.ring.accumulate(data, -((field.modulus() >> data.len().ilog2()) as i64 as f64), []);
    }
}

struct LaneCount;

impl WithSimd for LaneCount {
    type Output = usize;

    #[inline(always)]
    fn with_simd<S: Simd>(self, _: S) -> usize {
        S::F64_LANES
    }
}

struct Pass<'a> {
    field: Field,
    roots: &'a [f64],
    data: &'a mut [f64],
    start: usize,
}

struct Forward<'a>(Pass<'a>, usize);
struct Inverse<'a>(Pass<'a>);

impl WithSimd for Forward<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self(Pass { field, roots, data, start }, size) = self;
        let (lanes, vectors) = (Lanes::new(simd, field), S::as_mut_simd_f64s(data).0);
        let mut width = size / S::F64_LANES;
        while width > 2 {
            let roots = &roots[(start / S::F64_LANES) >> width.ilog2()..];
            for (node, &root) in vectors.chunks_exact_mut(width).zip(roots) {
                let ((low, high), root) = (node.split_at_mut(width / 2), lanes.splat(root));
                for (a, b) in low.iter_mut().zip(high) {
                    [*a, *b] = split(lanes, [*a, *b], root);
                }
            }
            width /= 2;
        }
        for (pair, node) in vectors.as_chunks_mut::<2>().0.iter_mut().zip(start / (2 * S::F64_LANES)..) {
            let mut halves = split(lanes, *pair, lanes.splat(roots[node]));
            if S::F64_LANES > 4 {
                halves = split(lanes, exchange::<S, 4>(halves), roots_by_lane::<S, 4>(roots, node));
            }
            if S::F64_LANES > 2 {
                halves = split(lanes, exchange::<S, 2>(halves), roots_by_lane::<S, 2>(roots, node));
            }
            if S::F64_LANES > 1 {
                halves = split(lanes, exchange::<S, 1>(halves), roots_by_lane::<S, 1>(roots, node));
            }
            *pair = halves;
        }
    }
}

impl WithSimd for Inverse<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Self(Pass { field, roots, data, start }) = self;
        let (lanes, vectors) = (Lanes::new(simd, field), S::as_mut_simd_f64s(data).0);
        for (pair, node) in vectors.as_chunks_mut::<2>().0.iter_mut().zip(start / (2 * S::F64_LANES)..) {
            let mut halves = *pair;
            if S::F64_LANES > 1 {
                halves = exchange::<S, 1>(join(lanes, halves, roots_by_lane::<S, 1>(roots, node)));
            }
            if S::F64_LANES > 2 {
                halves = exchange::<S, 2>(join(lanes, halves, roots_by_lane::<S, 2>(roots, node)));
            }
            if S::F64_LANES > 4 {
                halves = exchange::<S, 4>(join(lanes, halves, roots_by_lane::<S, 4>(roots, node)));
            }
            *pair = join(lanes, halves, lanes.splat(roots[node]));
        }
        let mut width = 4;
        while width <= vectors.len() {
            let roots = &roots[(start / S::F64_LANES) >> width.ilog2()..];
            for (node, &root) in vectors.chunks_exact_mut(width).zip(roots) {
                let ((low, high), root) = (node.split_at_mut(width / 2), lanes.splat(root));
                for (a, b) in low.iter_mut().zip(high) {
                    [*a, *b] = join(lanes, [*a, *b], root);
                }
            }
            width *= 2;
        }
    }
}

/// From loose elements to a tight one plus or minus a product: below `1.4 p`.
#[inline(always)]
fn split<S: Simd>(lanes: Lanes<S>, [low, high]: [S::f64s; 2], root: S::f64s) -> [S::f64s; 2] {
    let (low, high) = (lanes.reduce(low), lanes.mul(root, high));
    [lanes.add(low, high), lanes.sub(low, high)]
}

/// Twice the inverse of `split`, from elements below `1.5 p` to ones below `0.88 p`.
#[inline(always)]
fn join<S: Simd>(lanes: Lanes<S>, [a, b]: [S::f64s; 2], inverse_root: S::f64s) -> [S::f64s; 2] {
    [lanes.reduce(lanes.add(a, b)), lanes.mul(inverse_root, lanes.sub(a, b))]
}

/// Swaps the odd runs of `RUN` lanes in the first vector with the even runs in the second, so that the two halves of
/// each node of size `2 RUN` face each other. It is its own inverse, and compiles to two shuffles.
#[inline(always)]
fn exchange<S: Simd, const RUN: usize>(pair: [S::f64s; 2]) -> [S::f64s; 2] {
    let (old, mut swapped): (&[f64], _) = (pulp::bytemuck::cast_slice(&pair), pair);
    let new: &mut [f64] = pulp::bytemuck::cast_slice_mut(&mut swapped);
    for lane in 0..S::F64_LANES {
        if lane & RUN != 0 {
            new[lane] = old[S::F64_LANES + lane - RUN];
            new[S::F64_LANES + lane - RUN] = old[lane];
        }
    }
    swapped
}

/// The roots of the nodes of size `2 RUN` within a grain, each in the `RUN` lanes that it occupies.
#[inline(always)]
fn roots_by_lane<S: Simd, const RUN: usize>(roots: &[f64], grain: usize) -> S::f64s {
    let (own, mut spread) = (&roots[grain * (S::F64_LANES / RUN)..][..S::F64_LANES / RUN], [0.0; MOST_LANES]);
    for lane in 0..S::F64_LANES {
        spread[lane] = own[lane / RUN];
    }
    load::<S>(&spread, 0)
}
