//! Chinese remaindering.

use rug::Integer;

use super::{Field, ModPoly, PRIME_BITS, PolyRing, Primes};
use crate::context::Context;
use crate::error::Result;

/// Primes combined by a flat sum; above this a product tree is faster.
const LEAF_PRIMES: usize = 48;

/// Integer polynomials with coefficients of at most `2^bits`, from their images. `coefficients` bounds
/// their number, `nanoseconds` guesses the time for one prime, and `image` returns `None` for a prime it cannot use.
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
    let needed = ((bits + 2.0) / PRIME_BITS) as usize + 1;
    let (mut primes, mut fields, mut images) = (Primes::default(), Vec::new(), Vec::new());
    while fields.len() < needed {
        let batch = primes.take(context, needed - fields.len())?;
        let results =
            context.map(stage, batch.len(), nanoseconds, |context, i| image(PolyRing::new(context, batch[i])))?;
        for (field, result) in batch.into_iter().zip(results) {
            if let Some(polys) = result {
                fields.push(field);
                images.push(polys);
            }
        }
    }
    Remainders::new(context, &fields)?.lift_polys(context, images[0].len(), |prime, poly| &images[prime][poly])
}

/// Recovers an integer from its residues modulo fixed primes.
pub(crate) struct Remainders {
    root: Node,
    half: Integer,
    primes: usize,
}

struct Node {
    modulus: Integer,
    parts: Parts,
}

enum Parts {
    Halves(Box<[Node; 2]>),
    Primes(Vec<Leaf>),
}

struct Leaf {
    index: usize,
    field: Field,
    /// The product of the node's other primes.
    cofactor: Integer,
    /// The inverse of the product of all other primes.
    weight: f64,
}

impl Node {
    fn new(context: &Context, fields: &[Field], start: usize) -> Result<Self> {
        context.check()?;
        if fields.len() > LEAF_PRIMES {
            let (left, right) = fields.split_at(fields.len() / 2);
            let halves = [Self::new(context, left, start)?, Self::new(context, right, start + left.len())?];
            let modulus = Integer::from(&halves[0].modulus * &halves[1].modulus);
            return Ok(Self { modulus, parts: Parts::Halves(Box::new(halves)) });
        }
        let modulus: Integer = fields.iter().map(|field| field.modulus()).product();
        let leaf = |(i, &field): (usize, &Field)| Leaf {
            index: start + i,
            field,
            cofactor: Integer::from(&modulus / field.modulus()),
            weight: 0.0,
        };
        Ok(Self { parts: Parts::Primes(fields.iter().enumerate().map(leaf).collect()), modulus })
    }

    /// `outside` is the product of the primes outside this node, modulo the node's modulus.
    fn set_weights(&mut self, context: &Context, outside: &Integer) -> Result<()> {
        context.check()?;
        match &mut self.parts {
            Parts::Halves(halves) => {
                for side in 0..2 {
                    let inner = Integer::from(outside * &halves[1 - side].modulus) % &halves[side].modulus;
                    halves[side].set_weights(context, &inner)?;
                }
            }
            Parts::Primes(leaves) => {
                for leaf in leaves {
                    let others = Integer::from(outside * &leaf.cofactor) % leaf.field.modulus();
                    leaf.weight = leaf.field.inverse(leaf.field.of_word(others.to_u64_wrapping()));
                }
            }
        }
        Ok(())
    }

    fn combine(&self, residue: &impl Fn(usize) -> f64) -> Integer {
        match &self.parts {
            Parts::Halves(halves) => {
                let [left, right] = &**halves;
                left.combine(residue) * &right.modulus + right.combine(residue) * &left.modulus
            }
            Parts::Primes(leaves) => {
                let mut sum = Integer::with_capacity(50 * leaves.len() + 128);
                for leaf in leaves {
                    sum += &leaf.cofactor * leaf.field.to_word(leaf.field.mul(leaf.weight, residue(leaf.index)));
                }
                sum
            }
        }
    }
}

impl Remainders {
    pub fn new(context: &Context, fields: &[Field]) -> Result<Self> {
        let mut root = Node::new(context, fields, 0)?;
        root.set_weights(context, &Integer::from(1))?;
        Ok(Self { half: Integer::from(&root.modulus >> 1), root, primes: fields.len() })
    }

    /// The integer of least absolute value with `residue(i)` modulo the i-th prime.
    pub fn lift(&self, residue: impl Fn(usize) -> f64) -> Integer {
        let value = self.root.combine(&residue) % &self.root.modulus;
        if value > self.half { value - &self.root.modulus } else { value }
    }

    /// Lifts each coefficient of `count` polynomials; `image(prime, poly)` gives their images.
    pub fn lift_polys<'a>(
        &self,
        context: &Context,
        count: usize,
        image: impl Fn(usize, usize) -> &'a ModPoly + Sync,
    ) -> Result<Vec<Vec<Integer>>> {
        let chunk = (2048 / self.primes).max(1);
        let length = |poly: usize| (0..self.primes).map(|prime| image(prime, poly).len()).max().unwrap_or(0);
        let used: Vec<usize> = (0..count).map(length).collect();
        let starts = |(poly, &length): (usize, &usize)| (0..length).step_by(chunk).map(move |start| (poly, start));
        let jobs: Vec<(usize, usize)> = used.iter().enumerate().flat_map(starts).collect();
        let nanoseconds = (chunk * self.primes * (30 + self.primes.min(500))) as f64;
        let pieces = context.map("Chinese remaindering", jobs.len(), nanoseconds, |_, job| {
            let (poly, start) = jobs[job];
            let coefficient = |i: usize| self.lift(|prime| image(prime, poly).get(i).copied().unwrap_or(0.0));
            Ok((start..used[poly].min(start + chunk)).map(coefficient).collect::<Vec<_>>())
        })?;
        let mut polys = vec![Vec::new(); count];
        for ((poly, _), piece) in jobs.into_iter().zip(pieces) {
            polys[poly].extend(piece);
        }
        Ok(polys)
    }
}
