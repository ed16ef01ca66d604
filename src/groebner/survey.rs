//! What the first prime says about the solutions, and the choice of a separating form.

use super::algebra::{Algebra, variable_as_form};
use super::staircase::Staircase;
use crate::error::Result;
use crate::number::Random;

pub(super) struct Survey {
    /// Separates the solutions modulo that prime.
    pub form: Vec<i64>,
    pub distinct: usize,
    /// The number of values that each of the first few coordinates takes: all coordinates if a solution is multiple,
    /// and otherwise those before the first that separates, which are the ones that can tie in a sort.
    pub values: Vec<usize>,
}

impl Survey {
    /// Prefers the last variable, whose matrix is the sparsest, then another, then ever larger weights.
    pub fn new(algebra: &Algebra, staircase: &Staircase) -> Result<Self> {
        let (n, size) = (staircase.products.len(), staircase.len());
        let last = algebra.distinct_values(n - 1)?;
        let (mut tried, mut values) = (vec![(variable_as_form(n, n - 1), last)], Vec::new());
        for j in 0..n {
            let count = if j == n - 1 { last } else { algebra.distinct_values(j)? };
            tried.push((variable_as_form(n, j), count));
            if count == size {
                break;
            }
            values.push(count);
        }
        let (mut random, mut range) = (Random::new(0), 1u32);
        let mut try_more = |tried: &mut Vec<(Vec<i64>, usize)>| {
            let forms = std::array::from_fn(|_| {
                range = range.saturating_add(range.div_ceil(2));
                (0..n).map(|_| random.within(range)).collect()
            });
            algebra.distinct_values_of_forms(&forms).map(|counts| tried.extend(forms.into_iter().zip(counts)))
        };
        // A form with a value for each standard monomial spares counting the solutions.
        let is_radical = |tried: &[(Vec<i64>, usize)]| tried.iter().any(|&(_, count)| count == size);
        if !is_radical(&tried) {
            try_more(&mut tried)?;
        }
        let distinct = if is_radical(&tried) { size } else { algebra.distinct_solutions()? };
        loop {
            match tried.iter().position(|&(_, count)| count == distinct) {
                Some(first) => return Ok(Self { form: tried.swap_remove(first).0, distinct, values }),
                None => try_more(&mut tried)?,
            }
        }
    }
}
