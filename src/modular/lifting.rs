//! Integer polynomials from their images, up to a proven bound.

use rug::Integer;

use super::primes::Primes;
use super::remainders::Remainders;
use super::ring::{ModPoly, PolyRing};
use crate::context::Context;
use crate::error::Result;

/// No prime has more bits, so a batch that counts on this many is never too large.
const MOST_PRIME_BITS: f64 = 50.0;

/// Integer polynomials with coefficients of at most `2^bits`, from their images modulo primes whose product exceeds
/// `2^(bits + 2)`. `coefficients` bounds their number, `nanoseconds` guesses the time for one prime, and `image` returns
/// `None` for a prime it cannot use.
pub(crate) fn lift(
    context: &Context,
    stage: &'static str,
    coefficients: f64,
    bits: f64,
    nanoseconds: f64,
    image: impl Fn(PolyRing) -> Result<Option<Vec<ModPoly>>> + Sync,
) -> Result<Vec<Vec<Integer>>> {
    // The images, the results, and room for what the caller does with them.
    context.reserve_integers(coefficients + 64.0, 3.0 * bits + 512.0)?;
    let (mut primes, mut fields, mut images) = (Primes::default(), Vec::new(), Vec::new());
    let mut missing = bits.max(0.0) + 2.0;
    while missing >= 0.0 {
        let batch = primes.take(context, (missing / MOST_PRIME_BITS) as usize + 1)?;
        let results =
            context.map(stage, batch.len(), nanoseconds, |context, i| image(PolyRing::new(context, batch[i])))?;
        for (field, result) in batch.into_iter().zip(results) {
            if let Some(polys) = result {
                missing -= field.bits();
                fields.push(field);
                images.push(polys);
            }
        }
    }
    let remainders = Remainders::for_many(context, &fields, images[0].iter().map(Vec::len).sum())?;
    remainders.lift_polys(context, images[0].len(), |prime, poly| &images[prime][poly])
}
