//! One matrix of F4: multiples of polynomials, and a reducer for every monomial that has one.

use super::monomials::{Monomial, Monomials};
use super::pairs::Member;
use super::trace::Row;
use crate::context::{Context, Limit};
use crate::error::Result;

pub(super) const NONE: u32 = u32::MAX;

/// A member of the ideal modulo one prime, with falling monomials. All but the equations themselves are monic.
#[derive(Default)]
pub(super) struct Poly {
    pub monomials: Vec<Monomial>,
    pub values: Vec<f64>,
    /// It is a sum of multiples of the equations whose degrees pass its own by at most this.
    pub excess: u32,
}

pub(super) struct Matrix {
    pub rows: Vec<Row>,
    /// The monomial of each column; falling, once the matrix is closed.
    pub monomials: Vec<Monomial>,
    /// For each column, the row that starts there and reduces the others, or `NONE`.
    pub pivots: Vec<u32>,
    /// By monomial.
    column_of: Vec<u32>,
    /// Estimated, with all that the computation holds besides.
    pub bytes: f64,
}

impl Matrix {
    pub fn new(bytes: f64) -> Self {
        Self { rows: Vec::new(), monomials: Vec::new(), pivots: Vec::new(), column_of: Vec::new(), bytes }
    }

    /// Adds `multiplier` times a polynomial, and returns the row.
    pub fn add_row(
        &mut self,
        context: &Context,
        table: &mut Monomials,
        polys: &[Poly],
        poly: u32,
        multiplier: Monomial,
    ) -> Result<u32> {
        context.check()?;
        context.require(Limit::MemoryBytes, self.bytes + table.bytes() as f64)?;
        let terms = &polys[poly as usize].monomials;
        self.column_of.resize(self.column_of.len().max(table.len() + terms.len()), NONE);
        let mut columns = Vec::with_capacity(terms.len());
        for &term in terms {
            let monomial = table.product(term, multiplier);
            let column = &mut self.column_of[monomial as usize];
            if *column == NONE {
                *column = self.monomials.len() as u32;
                self.monomials.push(monomial);
                self.pivots.push(NONE);
            }
            columns.push(*column);
        }
        self.bytes += (size_of::<Row>() + size_of_val(&columns[..])) as f64;
        self.rows.push(Row { poly, columns });
        Ok(self.rows.len() as u32 - 1)
    }

    /// Makes a monic row the pivot of its first column, unless there is one.
    pub fn offer_pivot(&mut self, row: u32) -> bool {
        let pivot = &mut self.pivots[self.rows[row as usize].columns[0] as usize];
        let vacant = *pivot == NONE;
        if vacant {
            *pivot = row;
        }
        vacant
    }

    /// Gives a pivot to each column that a member's lead divides, then sorts the columns.
    pub fn close(
        &mut self,
        context: &Context,
        table: &mut Monomials,
        polys: &[Poly],
        members: &[Member],
    ) -> Result<()> {
        let mut reducers = members.to_vec();
        reducers.sort_by_key(|member| polys[member.poly as usize].monomials.len());
        let mut column = 0;
        while let Some(&monomial) = self.monomials.get(column) {
            if self.pivots[column] == NONE
                && let Some(member) = reducers.iter().find(|member| table.divides(member.lead, monomial))
            {
                let multiplier = table.quotient(monomial, member.lead);
                self.pivots[column] = self.add_row(context, table, polys, member.poly, multiplier)?;
            }
            column += 1;
        }

        let mut order: Vec<usize> = (0..self.monomials.len()).collect();
        order.sort_unstable_by(|&a, &b| table.compare(self.monomials[b], self.monomials[a]));
        let mut places = vec![0; order.len()];
        for (place, &column) in order.iter().enumerate() {
            places[column] = place as u32;
        }
        for row in &mut self.rows {
            context.check()?;
            row.columns.iter_mut().for_each(|column| *column = places[*column as usize]);
        }
        self.pivots = order.iter().map(|&column| self.pivots[column]).collect();
        self.monomials = order.iter().map(|&column| self.monomials[column]).collect();
        Ok(())
    }
}
