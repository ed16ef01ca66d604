//! Proving that a solution is simple.

use super::Point;
use super::rung::evaluate_over;
use crate::context::Context;
use crate::elimination::Equations;
use crate::error::Result;
use crate::number::Ball;

impl Point {
    /// Whether Gaussian elimination in balls shows the Jacobian to be regular here, so that the multiplicity is 1.
    pub(crate) fn is_proven_simple(&self, context: &Context, equations: &Equations) -> Result<bool> {
        const BITS: i64 = 128;
        let mut powers = evaluate_over(context, &self.within(context, BITS)?.sides, BITS);
        let entries = equations.jacobian().iter().map(|poly| powers.evaluate(poly)).collect::<Result<Vec<_>>>()?;
        let mut rows: Vec<Vec<Ball>> = entries.chunks(self.dimension()).map(<[Ball]>::to_vec).collect();
        for column in 0..self.dimension() {
            context.check()?;
            let usable = (0..rows.len()).filter(|&i| rows[i][column].excludes_zero());
            let Some(largest) = usable.max_by_key(|&i| rows[i][column].middle.top()) else { return Ok(false) };
            let pivot = rows.swap_remove(largest);
            for row in &mut rows {
                let Some(factor) = row[column].over(&pivot[column], 2 * BITS) else { return Ok(false) };
                row.iter_mut()
                    .zip(&pivot)
                    .for_each(|(entry, source)| entry.subtract(source.times(&factor, 2 * BITS), 2 * BITS));
            }
        }
        Ok(true)
    }
}
