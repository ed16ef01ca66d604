//! Chinese remaindering: a product tree over groups of primes that are combined flat.

use rug::Integer;

use super::digit_matrix::{MOST_COLUMNS, Tile};
use super::field::Field;
use super::lanes::{MOST_LANES, zeroed};
use super::remainders_flat::FlatRemainders;
use super::ring::ModPoly;
use crate::context::{Context, Kernel, Limit};
use crate::error::Result;
use crate::number::zeros;

/// A group's matrix grows with the square of its primes, so it may have this many for each integer that repays it.
const GROUP_PRIMES_PER_INTEGER: usize = 4;

/// A group this small is never split.
const SMALL_GROUP: usize = 48;

/// Beyond this the tree wins, however many integers there are.
const LARGE_GROUP: usize = MOST_COLUMNS / 2;

/// Recovers integers from their residues modulo fixed primes.
pub(crate) struct Remainders {
    kernel: Kernel,
    products: Products,
    groups: Vec<FlatRemainders>,
    half: Integer,
}

/// The product of a run of primes, and of its halves unless it is a group.
struct Products {
    modulus: Integer,
    primes: usize,
    halves: Option<Box<[Products; 2]>>,
}

impl Products {
    fn new(context: &Context, fields: &[Field], group: usize) -> Result<Self> {
        context.check()?;
        let primes = fields.len();
        if primes <= group {
            return Ok(Self { modulus: fields.iter().map(|field| field.modulus()).product(), primes, halves: None });
        }
        let (left, right) = fields.split_at(primes / 2);
        let halves = [Self::new(context, left, group)?, Self::new(context, right, group)?];
        Ok(Self {
            modulus: Integer::from(&halves[0].modulus * &halves[1].modulus),
            primes,
            halves: Some(halves.into()),
        })
    }

    /// `outside` is the product of all other primes, modulo this modulus.
    fn groups(&self, context: &Context, fields: &[Field], outside: &Integer) -> Result<Vec<FlatRemainders>> {
        let Some([left, right]) = self.halves.as_deref() else {
            return Ok(vec![FlatRemainders::new(context, fields, &self.modulus, outside)?]);
        };
        let beyond = |own: &Self, other: &Self| Integer::from(outside * &other.modulus) % &own.modulus;
        let mut groups = left.groups(context, &fields[..left.primes], &beyond(left, right))?;
        groups.extend(right.groups(context, &fields[left.primes..], &beyond(right, left))?);
        Ok(groups)
    }
}

impl Remainders {
    /// For a few integers.
    pub fn new(context: &Context, fields: &[Field]) -> Result<Self> {
        Self::for_many(context, fields, 1)
    }

    /// For about this many integers.
    pub fn for_many(context: &Context, fields: &[Field], integers: usize) -> Result<Self> {
        let kernel = context.kernel();
        let largest = if kernel == Kernel::Portable { SMALL_GROUP } else { LARGE_GROUP };
        let group = (GROUP_PRIMES_PER_INTEGER * integers).clamp(SMALL_GROUP, largest);
        context.require(Limit::MemoryBytes, 9.0 * fields.len() as f64 * group.min(fields.len()) as f64)?;
        let products = Products::new(context, fields, group)?;
        let groups = products.groups(context, fields, Integer::ONE)?;
        Ok(Self { kernel, half: Integer::from(&products.modulus >> 1), products, groups })
    }

    /// The integer of least absolute value with the tight `residue(i)` modulo the i-th prime.
    pub fn lift(&self, residue: impl Fn(usize) -> f64) -> Integer {
        self.lift_run(1, |prime, tile| tile[0] = residue(prime)).swap_remove(0)
    }

    /// Lifts the first `count` lanes of the tiles that `fill` sets, prime by prime.
    fn lift_run(&self, count: usize, fill: impl Fn(usize, &mut Tile)) -> Vec<Integer> {
        let mut residues = zeroed(self.products.primes);
        residues.iter_mut().enumerate().for_each(|(prime, tile)| fill(prime, tile));
        let mut values = self.combine(&self.products, &mut 0, &residues, count);
        for value in values.iter_mut().filter(|value| value.cmp_abs(&self.half).is_gt()) {
            *value = std::mem::take(value).div_rem_round(self.products.modulus.clone()).1;
        }
        values
    }

    /// The sums of `weight * residue * cofactor` over a run of primes, up to multiples of its modulus.
    fn combine(&self, run: &Products, next_group: &mut usize, residues: &[Tile], count: usize) -> Vec<Integer> {
        let Some([left, right]) = run.halves.as_deref() else {
            *next_group += 1;
            return self.groups[*next_group - 1].combine(self.kernel, residues, count);
        };
        let mut values = self.combine(left, next_group, &residues[..left.primes], count);
        let others = self.combine(right, next_group, &residues[left.primes..], count);
        for (value, other) in values.iter_mut().zip(others) {
            *value *= &right.modulus;
            *value += &other * &left.modulus;
        }
        values
    }

    /// Lifts each coefficient of `count` polynomials; `image(prime, poly)` gives their images.
    pub fn lift_polys<'a>(
        &self,
        context: &Context,
        count: usize,
        image: impl Fn(usize, usize) -> &'a ModPoly + Sync,
    ) -> Result<Vec<Vec<Integer>>> {
        let primes = self.products.primes;
        let length = |poly: usize| (0..primes).map(|prime| image(prime, poly).len()).max().unwrap_or(0);
        // Symmetric and sparse polynomials have many zeros, which would take up lanes.
        let nonzero_powers = |poly: usize| -> Vec<usize> {
            let is_nonzero =
                |power: &usize| (0..primes).any(|prime| image(prime, poly).get(*power).is_some_and(|&c| c != 0.0));
            (0..length(poly)).filter(is_nonzero).collect()
        };
        let supports: Vec<Vec<usize>> = (0..count).map(nonzero_powers).collect();
        let runs: Vec<(usize, &[usize])> =
            (0..count).flat_map(|poly| supports[poly].chunks(MOST_LANES).map(move |powers| (poly, powers))).collect();
        let nanoseconds = (500 + primes * (20 + primes.min(2 * LARGE_GROUP) / 2)) as f64;
        let pieces = context.map("Chinese remaindering", runs.len(), nanoseconds, |_, run| {
            let (poly, powers) = runs[run];
            let is_unbroken = powers.get(MOST_LANES - 1) == Some(&(powers[0] + MOST_LANES - 1));
            Ok(self.lift_run(powers.len(), |prime, tile| {
                let residues = image(prime, poly);
                match residues.get(powers[0]..).and_then(<[f64]>::first_chunk) {
                    Some(whole) if is_unbroken => *tile = *whole,
                    _ => tile
                        .iter_mut()
                        .zip(powers)
                        .for_each(|(lane, &k)| *lane = residues.get(k).copied().unwrap_or(0.0)),
                }
            }))
        })?;
        let mut polys: Vec<_> = (0..count).map(|poly| zeros(length(poly))).collect();
        for ((poly, powers), piece) in runs.into_iter().zip(pieces) {
            powers.iter().zip(piece).for_each(|(&power, value)| polys[poly][power] = value);
        }
        Ok(polys)
    }
}
