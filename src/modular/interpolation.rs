//! Evaluation and interpolation at any whole number of grains of the transform's points.

use super::lanes::zeroed;
use super::ring::{ModPoly, trim};
use super::transform::Transform;
use crate::error::Result;

/// A run of points that is one node.
#[derive(Clone, Copy)]
struct Node {
    start: usize,
    size: usize,
}

impl Node {
    fn index(self) -> usize {
        self.start >> self.size.ilog2()
    }
}

/// The nodes that cover the first `count` points: one for each bit, largest first.
fn nodes(count: usize) -> Vec<Node> {
    let (mut nodes, mut start) = (Vec::new(), 0);
    while start < count {
        let size = 1 << (count - start).ilog2();
        nodes.push(Node { start, size });
        start += size;
    }
    nodes
}

impl Transform<'_> {
    /// At least `length` points, in at most three nodes: smaller ones cost more in folding than they save.
    pub fn points_for(&self, length: usize) -> usize {
        length.next_multiple_of((length.next_power_of_two() / 8).max(self.grain))
    }

    /// The values, below `1.4 p`, at the node of `values.len()` points from `start` on.
    pub fn evaluate_node(&self, poly: &[f64], start: usize, values: &mut [f64]) {
        // Down to its own length, a polynomial is its own residue.
        let size = poly.len().next_power_of_two().max(self.grain).min(values.len());
        let (low, high) = poly.split_at(poly.len().min(size));
        for residue in values.chunks_exact_mut(size) {
            residue[..low.len()].copy_from_slice(low);
            residue[low.len()..].fill(0.0);
        }
        if !high.is_empty() {
            let constant = self.constant(Node { start, size }.index());
            self.add_folded(values, constant, high, constant);
        }
        self.forward(values, start, size);
    }

    /// `residue += factor * poly` modulo `x^residue.len() - constant`.
    fn add_folded(&self, residue: &mut [f64], mut factor: f64, poly: &[f64], constant: f64) {
        for chunk in poly.chunks(residue.len()) {
            self.ring.accumulate(&mut residue[..chunk.len()], 1.0, [(factor, chunk)]);
            factor = self.ring.field.mul(factor, constant);
        }
    }

    /// The values, below `1.4 p`, at the first `count` points.
    pub fn evaluate(&self, poly: &[f64], count: usize) -> Result<Vec<f64>> {
        self.ring.context.check()?;
        let mut values = zeroed(count);
        for Node { start, size } in nodes(count) {
            self.evaluate_node(poly, start, &mut values[start..start + size]);
        }
        Ok(values)
    }

    /// The polynomial of degree below `values.len()` that takes these tight values at the first points.
    ///
    /// With `r` its residue at the first node, it is `r + (x^m - c) g`. At all later points `x^m = -c`, so `g` has the
    /// residues of `(poly - r) / -2c` there, and is found in the same way.
    pub fn interpolate(&self, mut values: Vec<f64>) -> Result<ModPoly> {
        self.ring.context.check()?;
        let (field, nodes) = (self.ring.field, nodes(values.len()));
        for &Node { start, size } in &nodes {
            self.inverse(&mut values[start..start + size], start);
        }
        let minus_half = (field.modulus() / 2) as i64 as f64;
        for (i, node) in nodes.iter().enumerate() {
            let (done, rest) = values.split_at_mut(node.start + node.size);
            for later in &nodes[i + 1..] {
                let residue = &mut rest[later.start - done.len()..][..later.size];
                self.add_folded(residue, -1.0, &done[node.start..], self.constant(later.index()));
            }
            self.ring.accumulate(rest, field.mul(minus_half, self.inverse_constant(node.index())), []);
        }
        for node in nodes.iter().rev() {
            let (residue, rest) = values[node.start..].split_at_mut(node.size);
            self.ring.accumulate(&mut residue[..rest.len()], 1.0, [(-self.constant(node.index()), rest)]);
        }
        trim(&mut values);
        Ok(values)
    }
}
