//! The worst-case separating form (Bouzidi, Lazard, Pouget and Rouillier, Algorithms 1 to 4).
//!
//! Modulo a prime above `2 d^4` that keeps the total degrees, coprime curves have at most as many distinct
//! solutions as over the complex numbers (their Proposition 12). The prime is lucky if it has as many.

use super::chain::{Chain, Fibres, OverField};
use crate::context::Context;
use crate::error::{Error, Result};
use crate::modular::{Field, ModPoly, PRIME_BITS, PolyRing, Primes};
use crate::poly::{BiPoly, Pair};

/// The number of distinct complex solutions of two curves, and a prime that has as many.
pub(crate) struct LuckyPrime<'a> {
    curves: &'a [BiPoly; 2],
    field: Field,
    pub distinct: usize,
}

/// The sheared curves, if both have a constant leading coefficient in y.
fn monic_shear(context: &Context, curves: &[BiPoly; 2], form: i64) -> Result<Option<Pair>> {
    let pair = Pair::new(curves[0].sheared(context, form)?, curves[1].sheared(context, form)?);
    Ok([&pair.p, &pair.q].iter().all(|curve| curve.degree() == curve.total_degree()).then_some(pair))
}

impl<'a> LuckyPrime<'a> {
    /// Algorithm 3, for coprime nonzero curves. It stops early at the degree of the resultant, which counts the
    /// solutions with their multiplicities.
    pub fn find(context: &Context, curves: &'a [BiPoly; 2]) -> Result<Self> {
        let degree = curves[0].total_degree().max(curves[1].total_degree()).max(2) as f64;
        let forms = 2.0 * degree.powi(4);
        if forms.log2() >= PRIME_BITS {
            return Err(Error::invalid("the lucky-prime method needs primes above 2 d^4, so a degree below 4096"));
        }
        let mut shears = (0..).map(|form| monic_shear(context, curves, form));
        let pair = shears.find_map(Result::transpose).ok_or_else(|| Error::internal("no shear"))??;
        let most = pair.resultant(context)?.degree();

        let (candidates, mut tried) = (unlucky_prime_bound(curves, forms) + 1, 0);
        let (mut primes, mut best) = (Primes::default(), None::<Self>);
        while tried < candidates && best.as_ref().is_none_or(|best| best.distinct < most) {
            context.report("counting modulo primes", tried, candidates)?;
            let batch = primes.take(context, (candidates - tried).min(tried.clamp(1, 256)))?;
            let counts = context.map("counting modulo primes", batch.len(), 10.0 * degree.powi(4), |context, i| {
                count_distinct(PolyRing::new(context, batch[i]), &pair)
            })?;
            tried += batch.len();
            for (field, count) in batch.into_iter().zip(counts) {
                if let Some(distinct) = count.filter(|&count| best.as_ref().is_none_or(|best| count > best.distinct)) {
                    best = Some(Self { curves, field, distinct });
                }
            }
        }
        best.ok_or_else(|| Error::internal("more unlucky primes than the bound allows"))
    }

    /// Algorithm 4: the first form whose resultant keeps all the solutions apart modulo the lucky prime, and so over
    /// the complex numbers (their Proposition 9). Returns it with the sheared curves.
    pub fn separating_form(&self, context: &Context) -> Result<(i64, Pair)> {
        let (ring, mut form) = (PolyRing::new(context, self.field), 0);
        loop {
            if let Some(pair) = monic_shear(context, self.curves, form)?
                && let Some(operands) = OverField::new(ring, &pair)?
                && ring.square_free_part(Chain::new(operands).resultant()?)?.len() == self.distinct + 1
            {
                return Ok((form, pair));
            }
            form += 1;
        }
    }
}

/// Their Proposition 13, with explicit constants. Take a separating form below `forms`, with resultant `R` of
/// degree `n`. A prime is lucky unless it divides a leading coefficient of the curves under that shear or under
/// the one used for counting, or that of `R`, or the first nonzero principal subresultant coefficient of `R` and
/// `R'`. Hadamard's inequality bounds all of these, and each prime takes `PRIME_BITS` bits of their product.
fn unlucky_prime_bound(curves: &[BiPoly; 2], forms: f64) -> usize {
    let [dp, dq] = [0, 1].map(|i| curves[i].total_degree() as f64);
    let [hp, hq] =
        [0, 1].map(|i| curves[i].norm().log2_above() + curves[i].total_degree() as f64 * (1.0 + forms).log2());
    let (n, resultant) = (dp * dq, dq * hp + dp * hq);
    ((2.0 * (hp + hq) + resultant + n * (2.0 * resultant + (n + 1.0).log2())) / PRIME_BITS) as usize + 1
}

/// Algorithm 2: `None` if the prime lowers a degree or gives the curves a common factor.
fn count_distinct(ring: PolyRing, pair: &Pair) -> Result<Option<usize>> {
    let Some(operands) = OverField::new(ring, pair)? else { return Ok(None) };
    let mut chain = Chain::new(operands);
    let resultant = chain.resultant_with_first()?;
    if resultant.is_empty() {
        return Ok(None);
    }
    let (roots, mut count) = (ring.square_free_part(resultant)?, 0);
    let size = |fibres: &Fibres<ModPoly>| (fibres.base.len() - 1) * (fibres.gcd.len() - 1);
    for fibres in chain.fibres(roots)? {
        count += size(&fibres);
        if fibres.gcd.len() > 2 {
            count -= repeated_part(ring, &fibres)?.iter().map(size).sum::<usize>();
        }
    }
    Ok(Some(count))
}

/// The decomposition of the gcd, made monic, and its derivative: the points that `fibres` counts more than once.
fn repeated_part(ring: PolyRing, Fibres { base, gcd }: &Fibres<ModPoly>) -> Result<Vec<Fibres<ModPoly>>> {
    let inverse = ring.inverse_mod(gcd[gcd.len() - 1].clone(), base)?;
    let inverse = inverse.ok_or_else(|| Error::internal("a component is not regular"))?;
    let monic = gcd.iter().map(|row| ring.mul_mod(row, &inverse, base)).collect::<Result<Vec<_>>>()?;
    let derivative = monic.iter().enumerate().skip(1).map(|(j, row)| ring.scale(row.clone(), j as f64)).collect();
    let mut chain = Chain::new(OverField { ring, rows: [monic, derivative] });
    let roots = ring.gcd(base.clone(), chain.resultant()?.clone())?;
    chain.fibres(roots)
}
