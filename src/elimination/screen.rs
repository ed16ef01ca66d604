//! The test of a separating form modulo one prime, which spares most bad forms the exact one.

use super::chain::{Chain, OverField};
use crate::error::Result;
use crate::modular::{Coefficient, ModPoly, PolyRing};
use crate::poly::Pair;

pub(super) struct Screen<'a> {
    chain: Chain<OverField<'a>>,
    /// The gcd of the resultant and its derivative.
    repeated: ModPoly,
    /// A lower bound on the resultant's distinct roots, since reduction can only merge or lose them.
    pub distinct: usize,
}

impl<'a> Screen<'a> {
    /// `None` if the prime tells nothing. The subresultants for multiple roots cost little in the resultant's own run.
    pub fn new(ring: PolyRing<'a>, pair: &Pair, expects_multiple_roots: bool) -> Result<Option<Self>> {
        let Some(operands) = OverField::new(ring, pair)? else { return Ok(None) };
        let mut chain = Chain::new(operands);
        chain.fetch((0..=if expects_multiple_roots { 2 } else { 0 }).flat_map(Coefficient::all_of))?;
        let resultant = chain.resultant()?;
        if resultant.is_empty() {
            return Ok(None);
        }
        let repeated = ring.gcd(resultant.clone(), ring.derivative(resultant))?;
        let distinct = resultant.len() - repeated.len();
        Ok(Some(Self { chain, repeated, distinct }))
    }

    /// A guess.
    pub fn has_repeated_roots(&self) -> bool {
        self.repeated.len() > 1
    }

    /// Whether the form looks good.
    pub fn passes(mut self) -> Result<bool> {
        let roots = self.chain.operands.ring.square_free_part(&self.repeated)?;
        Ok(self.chain.fibres_while(roots, Chain::are_single)?.is_some())
    }
}
