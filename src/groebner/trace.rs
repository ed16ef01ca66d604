//! The row operations of one run of F4, and their replay modulo eight other primes at once.
//!
//! A replay checks every entry that it treats as zero and every pivot that it divides by. So wherever it succeeds,
//! its results lie in the ideal of the equations modulo that prime, however unlucky the first prime was.

use super::digits::Digits;
use super::images::{Image, Images};
use super::lanes::{Lanes, Pack, WIDTH};
use crate::context::Context;
use crate::error::Result;

/// What a replay of the trace shows about its prime.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Record {
    /// That the basis lies in the ideal. Rows that reduced to zero are left out.
    Members,
    /// That it is the Groebner basis.
    Everything,
}

/// A multiple of a polynomial, with the rising columns of its terms.
#[derive(Default)]
pub(super) struct Row {
    pub poly: u32,
    pub columns: Vec<u32>,
}

/// One row of a step less multiples of others, in order, and then made monic.
pub(super) struct Reduction {
    source: u32,
    reducers: Vec<u32>,
    /// `None` for zero.
    result: Option<u32>,
    /// The columns that cancel by themselves.
    vanishing: Vec<u32>,
}

impl Reduction {
    pub fn new(source: u32, reducers: Vec<u32>, result: Option<u32>) -> Self {
        Self { source, reducers, result, vanishing: Vec::new() }
    }

    fn operands(&self) -> impl Iterator<Item = usize> {
        [self.source].into_iter().chain(self.reducers.iter().copied()).map(|row| row as usize)
    }
}

/// One matrix.
pub(super) struct Step {
    width: usize,
    rows: Vec<Row>,
    reductions: Vec<Reduction>,
}

impl Step {
    pub fn new(width: usize, rows: Vec<Row>, reductions: Vec<Reduction>) -> Self {
        let mut step = Self { width, rows, reductions };
        step.drop_unused_rows();
        step
    }

    fn drop_unused_rows(&mut self) {
        let mut used = vec![false; self.rows.len()];
        for reduction in &self.reductions {
            reduction.operands().chain(reduction.result.map(|row| row as usize)).for_each(|row| used[row] = true);
        }
        for (row, _) in self.rows.iter_mut().zip(used).filter(|(_, used)| !used) {
            *row = Row::default();
        }
    }

    /// With the results of a replay.
    pub fn bytes(&self) -> usize {
        let rows = self.rows.iter().map(|row| size_of::<Row>() + size_of_val(&row.columns[..]));
        let terms = |row: u32| self.rows[row as usize].columns.len();
        let reduction =
            |each: &Reduction| size_of_val(&each.reducers[..]) + size_of::<Pack>() * each.result.map_or(0, terms);
        rows.chain(self.reductions.iter().map(reduction)).sum()
    }

    /// Finds the columns that each reduction touches, and neither clears nor keeps. Returns the count of products.
    fn find_vanishing(&mut self, context: &Context) -> Result<usize> {
        let (mut touched, mut products) = (vec![false; self.width], 0);
        for reduction in &mut self.reductions {
            context.check()?;
            for (i, row) in reduction.operands().enumerate() {
                let columns = &self.rows[row].columns;
                columns.iter().for_each(|&column| touched[column as usize] = true);
                touched[columns[0] as usize] = i == 0;
                products += columns.len();
            }
            if let Some(row) = reduction.result {
                self.rows[row as usize].columns.iter().for_each(|&column| touched[column as usize] = false);
            }
            let first = self.rows[reduction.source as usize].columns[0] as usize;
            reduction.vanishing = (first..self.width).filter(|&column| touched[column]).map(|c| c as u32).collect();
            touched[first..].fill(false);
        }
        Ok(products)
    }
}

pub(super) struct Trace {
    /// Those of the equations.
    coefficients: Digits,
    steps: Vec<Step>,
    /// Where the values of each polynomial start in a replay's store.
    starts: Vec<usize>,
    store_length: usize,
    outputs: Vec<std::ops::Range<usize>>,
    /// In one replay.
    pub products: usize,
}

impl Trace {
    /// The part of the steps that `record` asks for, and which polynomials it involves.
    /// Polynomial i has `lengths[i]` terms, and the first are the equations.
    pub fn new(
        context: &Context,
        coefficients: Digits,
        equations: usize,
        lengths: &[usize],
        mut steps: Vec<Step>,
        outputs: &[u32],
        record: Record,
    ) -> Result<(Self, Vec<bool>)> {
        let mut last_step: Vec<Option<usize>> = vec![None; lengths.len()];
        outputs.iter().for_each(|&poly| last_step[poly as usize] = Some(steps.len()));
        let mut products = 0;
        for (index, step) in steps.iter_mut().enumerate().rev() {
            for reduction in std::mem::take(&mut step.reductions).into_iter().rev() {
                let result = reduction.result.map(|row| step.rows[row as usize].poly as usize);
                if record == Record::Everything || result.is_some_and(|poly| last_step[poly].is_some()) {
                    for row in reduction.operands() {
                        last_step[step.rows[row].poly as usize].get_or_insert(index);
                    }
                    step.reductions.push(reduction);
                }
            }
            step.reductions.reverse();
            step.drop_unused_rows();
            products += step.find_vanishing(context)?;
        }

        let (mut starts, mut lasting, mut store_length) = (vec![0; lengths.len()], 0, 0);
        let mut place = |poly: usize, end: &mut usize| {
            (starts[poly], *end) = (*end, *end + lengths[poly]);
            store_length = store_length.max(*end);
        };
        (0..equations).for_each(|poly| place(poly, &mut lasting));
        for (index, step) in steps.iter().enumerate() {
            let made = step.reductions.iter().filter_map(|reduction| reduction.result);
            let (passing, kept): (Vec<_>, Vec<_>) =
                made.map(|row| step.rows[row as usize].poly as usize).partition(|&poly| last_step[poly] == Some(index));
            kept.into_iter().for_each(|poly| place(poly, &mut lasting));
            // Later steps write over what only this one reads.
            let mut end = lasting;
            passing.into_iter().for_each(|poly| place(poly, &mut end));
        }
        let range = |&poly: &u32| starts[poly as usize]..starts[poly as usize] + lengths[poly as usize];
        let outputs = outputs.iter().map(range).collect();
        let trace = Self { coefficients, steps, starts, store_length, outputs, products };
        Ok((trace, last_step.iter().map(Option::is_some).collect()))
    }

    /// Whether primes whose product passes `2^bits` follow the trace. If not, its own prime was unlucky.
    pub fn confirm(&self, context: &Context, bits: f64) -> Result<bool> {
        Images::new(context, self.products as f64, |context: &Context, lanes: &Lanes| self.replay(context, lanes))
            .confirm(bits)
    }

    /// The basis. `None` if an entry that vanished for the first prime does not for one of these: the first was unlucky.
    pub fn replay(&self, context: &Context, lanes: &Lanes) -> Result<Option<Image>> {
        let mut store = self.coefficients.residues(lanes);
        store.resize(self.store_length, Pack::ZERO);
        let mut dense = vec![Pack::ZERO; self.steps.iter().map(|step| step.width).max().unwrap_or(0)];
        let (mut valid, mut gathered) = ([true; WIDTH], Vec::new());
        for Step { rows, reductions, .. } in &self.steps {
            let range = |row: &Row| self.starts[row.poly as usize]..self.starts[row.poly as usize] + row.columns.len();
            for reduction in reductions {
                context.check()?;
                let source = &rows[reduction.source as usize];
                for (&column, value) in source.columns.iter().zip(&store[range(source)]) {
                    dense[column as usize] = *value;
                }
                for &reducer in &reduction.reducers {
                    let row = &rows[reducer as usize];
                    lanes.eliminate(&mut dense, &row.columns, &store[range(row)]);
                }
                for &column in &reduction.vanishing {
                    let entry = std::mem::take(&mut dense[column as usize]);
                    if !entry.is_zero() && entry.0.iter().zip(valid).any(|(&value, valid)| valid && value != 0.0) {
                        return Ok(None);
                    }
                }
                let Some(result) = reduction.result.map(|row| &rows[row as usize]) else { continue };
                gathered.clear();
                gathered.extend(result.columns.iter().map(|&column| std::mem::take(&mut dense[column as usize])));
                let values = &mut store[range(result)];
                if gathered[0] == Pack::ONE {
                    values.copy_from_slice(&gathered);
                } else {
                    valid.iter_mut().zip(gathered[0].0).for_each(|(valid, pivot)| *valid &= pivot != 0.0);
                    values.fill(Pack::ZERO);
                    lanes.add_multiple(values, lanes.inverse(gathered[0]), &gathered);
                }
            }
        }
        Ok(Some(Image { lists: self.outputs.iter().map(|range| store[range.clone()].to_vec()).collect(), valid }))
    }
}
