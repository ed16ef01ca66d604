//! Gaussian elimination on a matrix of F4 modulo one prime, with a row in each lane, keeping a record of it.

use super::lanes::{Lanes, Pack, WIDTH};
use super::matrix::{Matrix, NONE, Poly};
use super::monomials::Monomials;
use super::trace::{Reduction, Row, Step};
use crate::context::Limit;
use crate::error::Result;
use crate::modular::{ModPoly, PolyRing};

pub(super) struct Echelon<'a> {
    ring: PolyRing<'a>,
    lanes: Lanes,
    table: &'a Monomials,
    polys: &'a mut Vec<Poly>,
    matrix: Matrix,
    /// Zero between reductions.
    dense: Vec<Pack>,
    reductions: Vec<Reduction>,
}

/// A row after reduction, on the columns that its batch has left.
struct Remainder {
    source: u32,
    reducers: Vec<u32>,
    values: ModPoly,
}

impl<'a> Echelon<'a> {
    pub fn new(ring: PolyRing<'a>, table: &'a Monomials, polys: &'a mut Vec<Poly>, matrix: Matrix) -> Self {
        let lanes = Lanes::new(ring.context.kernel(), [ring.field; WIDTH]);
        let dense = vec![Pack::ZERO; matrix.monomials.len()];
        Self { ring, lanes, table, polys, matrix, dense, reductions: Vec::new() }
    }

    /// Reduces up to `WIDTH` rows by the pivots, leaving the first `spared` terms of each as they are.
    fn reduce_batch(&mut self, sources: &[u32], spared: usize) -> Result<(Vec<u32>, Vec<Remainder>)> {
        let (rows, context) = (&self.matrix.rows, self.ring.context);
        let (mut remainders, mut first) = (Vec::new(), u32::MAX);
        for (lane, &source) in sources.iter().enumerate() {
            let Row { poly, columns } = &rows[source as usize];
            for (&column, &value) in columns.iter().zip(&self.polys[*poly as usize].values).skip(spared) {
                self.dense[column as usize].0[lane] = value;
            }
            first = first.min(columns[0]);
            remainders.push(Remainder { source, reducers: Vec::new(), values: Vec::new() });
        }
        let mut left = Vec::new();
        for column in first as usize..self.dense.len() {
            let (entry, pivot) = (&self.dense[column], self.matrix.pivots[column]);
            if entry.is_zero() {
                continue;
            }
            if pivot == NONE {
                left.push(column as u32);
                continue;
            }
            context.check()?;
            for (remainder, &value) in remainders.iter_mut().zip(&entry.0) {
                if value != 0.0 {
                    remainder.reducers.push(pivot);
                }
            }
            let Row { poly, columns } = &rows[pivot as usize];
            self.lanes.eliminate(&mut self.dense, columns, &self.polys[*poly as usize].values);
        }
        for &column in &left {
            let entry = std::mem::take(&mut self.dense[column as usize]);
            for (remainder, value) in remainders.iter_mut().zip(entry.0) {
                remainder.values.push(self.ring.field.reduce(value));
            }
        }
        Ok((left, remainders))
    }

    /// Records a reduction whose result has these terms, if any are nonzero, and makes the result a pivot.
    fn record(&mut self, source: u32, reducers: Vec<u32>, terms: impl Iterator<Item = (u32, f64)>) -> Result<u32> {
        let (columns, values): (Vec<u32>, Vec<f64>) = terms.filter(|&(_, value)| value != 0.0).unzip();
        let (matrix, mut result) = (&mut self.matrix, NONE);
        // A replay holds a pack for each term.
        matrix.bytes += (size_of_val(&reducers[..]) + columns.len() * (size_of::<Pack>() + 16)) as f64;
        self.ring.context.require(Limit::MemoryBytes, matrix.bytes)?;
        if let Some(&lead) = columns.first() {
            let degree = |column: u32| self.table.degree(matrix.monomials[column as usize]);
            let mut reach = 0;
            for &row in reducers.iter().chain([&source]) {
                let Row { poly, columns } = &matrix.rows[row as usize];
                reach = reach.max(degree(columns[0]).saturating_add(self.polys[*poly as usize].excess));
            }
            let monomials = columns.iter().map(|&column| matrix.monomials[column as usize]).collect();
            self.polys.push(Poly { monomials, values, excess: reach - degree(lead) });
            result = matrix.rows.len() as u32;
            matrix.pivots[lead as usize] = result;
            matrix.rows.push(Row { poly: self.polys.len() as u32 - 1, columns });
        }
        self.reductions.push(Reduction::new(source, reducers, (result != NONE).then_some(result)));
        Ok(result)
    }

    /// The new pivots that the rows give. With `record_zeros`, the rows that give none are recorded too.
    pub fn find_pivots(&mut self, mut sources: Vec<u32>, record_zeros: bool) -> Result<Vec<u32>> {
        let (ring, mut pivots) = (self.ring, Vec::new());
        // The new rows are dense as a rule, and refusing now spares the long wait for them.
        let free = self.matrix.pivots.iter().filter(|&&pivot| pivot == NONE).count() as f64;
        let entries = free * free.min(sources.len() as f64);
        ring.context.require(Limit::MemoryBytes, self.matrix.bytes + entries * size_of::<Pack>() as f64)?;
        sources.sort_by_key(|&row| {
            let columns = &self.matrix.rows[row as usize].columns;
            (std::cmp::Reverse(columns[0]), columns.len())
        });
        for batch in sources.chunks(WIDTH) {
            let (left, remainders) = self.reduce_batch(batch, 0)?;
            // The batch's own pivots: the row, the place of its lead, and its values.
            let mut found: Vec<(u32, usize, ModPoly)> = Vec::new();
            for Remainder { source, mut reducers, mut values } in remainders {
                for (row, lead, pivot) in &found {
                    if let Some(&entry) = values.get(*lead).filter(|&&entry| entry != 0.0) {
                        values = ring.add_multiple(values, -entry, pivot);
                        reducers.push(*row);
                    }
                }
                if let Some(lead) = values.iter().position(|&value| value != 0.0) {
                    let inverse = ring.field.inverse(values[lead]);
                    let monic = ring.scale(values, inverse);
                    let row = self.record(source, reducers, left.iter().copied().zip(monic.iter().copied()))?;
                    pivots.push(row);
                    found.push((row, lead, monic));
                } else if record_zeros {
                    self.record(source, reducers, std::iter::empty())?;
                }
            }
        }
        Ok(pivots)
    }

    /// Clears the columns of other pivots from these pivots, and returns their polynomials by falling leads.
    pub fn reduce_tails(&mut self, mut pivots: Vec<u32>) -> Result<Vec<u32>> {
        pivots.sort_by_key(|&row| std::cmp::Reverse(self.matrix.rows[row as usize].columns[0]));
        let mut polys = Vec::new();
        for batch in pivots.chunks(WIDTH) {
            let (left, remainders) = self.reduce_batch(batch, 1)?;
            for Remainder { mut source, reducers, values } in remainders {
                if !reducers.is_empty() {
                    let lead = (self.matrix.rows[source as usize].columns[0], 1.0);
                    source =
                        self.record(source, reducers, [lead].into_iter().chain(left.iter().copied().zip(values)))?;
                }
                polys.push(self.matrix.rows[source as usize].poly);
            }
        }
        polys.reverse();
        Ok(polys)
    }

    pub fn into_step(self) -> Step {
        Step::new(self.dense.len(), self.matrix.rows, self.reductions)
    }
}
