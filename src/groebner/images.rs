//! Computing modulo more and more primes, and finding the fractions behind the results.

use std::collections::VecDeque;

use rug::{Assign, Integer};

use super::digits::Digits;
use super::lanes::{Lanes, Pack, WIDTH};
use crate::context::Context;
use crate::error::Result;
use crate::modular::{PRIME_BITS, Primes, Remainders};
use crate::number::bit_length;

/// A reconstructed fraction is taken up when it is this much shorter than chance would make it. One that is wrong
/// costs only time.
const SPARE_BITS: u32 = 16;

/// The least that the primes of one batch hold.
pub(super) const BATCH_BITS: f64 = PRIME_BITS * WIDTH as f64;

/// Batches that each thread is given at once.
const BATCHES_PER_THREAD: usize = 4;

/// What is computed modulo the primes of some lanes.
pub(super) struct Image {
    /// Each starts with 1.
    pub lists: Vec<Vec<Pack>>,
    /// False for a prime that could not be used.
    pub valid: [bool; WIDTH],
}

struct Batch {
    lanes: Lanes,
    image: Image,
}

impl Batch {
    fn valid_lanes(&self) -> impl Iterator<Item = usize> {
        (0..WIDTH).filter(|&lane| self.image.valid[lane])
    }

    /// At most log2 of the product of the valid primes.
    fn bits(&self) -> f64 {
        let bits: f64 = self.valid_lanes().map(|lane| (self.lanes.fields[lane].modulus() as f64).log2()).sum();
        bits * (1.0 - 1e-9)
    }

    fn agrees_with(&self, candidate: &[Digits]) -> bool {
        candidate.iter().zip(&self.image.lists).all(|(integers, list)| {
            let mut differences = integers.residues(&self.lanes);
            let denominator = differences[0].negated();
            self.lanes.add_multiple(&mut differences, denominator, list);
            differences.iter().all(|pack| pack.is_zero() || self.valid_lanes().all(|lane| pack.0[lane] == 0.0))
        })
    }
}

/// The same batches in the same order, on any number of threads.
pub(super) struct Images<'a, F> {
    context: &'a Context,
    /// A guess at the time for one batch.
    nanoseconds: f64,
    /// Gives `None` if the primes refute what it was made from.
    source: F,
    primes: Primes,
    ready: VecDeque<Option<Batch>>,
}

impl<'a, F: Fn(&Context, &Lanes) -> Result<Option<Image>> + Sync> Images<'a, F> {
    pub fn new(context: &'a Context, nanoseconds: f64, source: F) -> Self {
        Self { context, nanoseconds, source, primes: Primes::default(), ready: VecDeque::new() }
    }

    /// `done` and `wanted` are bits of primes.
    fn next(&mut self, done: f64, wanted: f64) -> Result<Option<Batch>> {
        const STAGE: &str = "solving modulo primes";
        let Self { context, nanoseconds, source, primes, ready } = self;
        let in_batches = |bits: f64| (bits / BATCH_BITS).ceil() as usize;
        context.report(STAGE, in_batches(done), in_batches(wanted.max(done)))?;
        if ready.is_empty() {
            let mut take = || {
                let fields = primes.take(context, WIDTH)?;
                Ok(Lanes::new(context.kernel(), std::array::from_fn(|lane| fields[lane])))
            };
            let run = |context: &Context, lanes| Ok(source(context, &lanes)?.map(|image| Batch { lanes, image }));
            let count = in_batches(wanted - done).min(BATCHES_PER_THREAD * context.threads());
            if context.threads() == 1 || count <= 1 {
                return run(context, take()?);
            }
            let lanes = (0..count).map(|_| take()).collect::<Result<Vec<_>>>()?;
            ready.extend(context.map(STAGE, count, *nanoseconds, |context, i| run(context, lanes[i]))?);
        }
        Ok(ready.pop_front().flatten())
    }

    /// Whether the source holds for primes whose product passes `2^bits`.
    pub fn confirm(mut self, bits: f64) -> Result<bool> {
        let mut done = 0.0;
        while done < bits {
            let Some(batch) = self.next(done, bits)? else { return Ok(false) };
            done += batch.bits();
        }
        Ok(true)
    }

    /// For each list, integers that are proportional to it, the first of them positive. They are so modulo primes whose
    /// product passes `2^(bits + margin(bits))`, where `bits` is the length of the longest. `None` if the source is
    /// refuted, or if no such integers of up to `most_bits` bits exist.
    pub fn lift(mut self, margin: impl Fn(f64) -> f64, most_bits: f64) -> Result<Option<Vec<Vec<Integer>>>> {
        let context = self.context;
        // The batches that the candidate was made from; the later ones are only compared with it.
        let (mut stored, mut stored_bits, mut next_try) = (Vec::<Batch>::new(), 0.0, 0.0);
        loop {
            let Some(batch) = self.next(stored_bits, next_try)? else { return Ok(None) };
            stored_bits += batch.bits();
            let count: usize = batch.image.lists.iter().map(Vec::len).sum();
            context.reserve_integers(count as f64, 3.0 * stored_bits)?;
            stored.push(batch);
            if stored_bits <= next_try {
                continue;
            }
            // Trying at every step would cost more than the primes that it saves.
            next_try = 1.2 * stored_bits;
            let Some(candidate) = reconstruct(context, &stored)? else {
                if stored_bits > 2.0 * (most_bits + f64::from(SPARE_BITS) + 2.0) {
                    return Ok(None);
                }
                continue;
            };
            let bits = longest(&candidate);
            let wanted = bits + margin(bits);
            let (digits, mut agreed) = (candidate.iter().map(Digits::new).collect::<Vec<_>>(), stored_bits);
            loop {
                if agreed > wanted {
                    return Ok(Some(candidate));
                }
                let Some(batch) = self.next(agreed, wanted)? else { return Ok(None) };
                if !batch.agrees_with(&digits) {
                    stored_bits += batch.bits();
                    stored.push(batch);
                    break;
                }
                agreed += batch.bits();
            }
        }
    }
}

pub(super) fn longest(lists: &[Vec<Integer>]) -> f64 {
    lists.iter().flatten().map(bit_length).max().unwrap_or(0) as f64
}

/// For each list, short integers that are proportional to it modulo every valid prime.
fn reconstruct(context: &Context, batches: &[Batch]) -> Result<Option<Vec<Vec<Integer>>>> {
    let sources: Vec<(&Batch, usize)> =
        batches.iter().flat_map(|batch| batch.valid_lanes().map(move |lane| (batch, lane))).collect();
    let fields: Vec<_> = sources.iter().map(|(batch, lane)| batch.lanes.fields[*lane]).collect();
    let count = batches[0].image.lists.iter().map(Vec::len).sum();
    let remainders = Remainders::for_many(context, &fields, count)?;
    let modulus: Integer = fields.iter().map(|field| field.modulus()).product();
    let limit = Integer::from(&modulus >> SPARE_BITS).sqrt();
    let mut result = Vec::new();
    // The last list is the longest, so the likeliest to fail.
    for list in (0..batches[0].image.lists.len()).rev() {
        let residues = |k: usize| {
            sources[k].0.image.lists[list].iter().map(|pack| fields[k].reduce(pack.0[sources[k].1])).collect::<Vec<_>>()
        };
        let residues: Vec<_> = (0..fields.len()).map(residues).collect();
        // The sum has nearly the whole denominator, and tells early that the primes are too few.
        let sum = remainders.lift(|k| residues[k].iter().fold(0.0, |sum, value| fields[k].reduce(sum + value)));
        let [_, mut denominator] = short_fraction(context, &modulus, sum, &limit)?;
        if denominator > limit {
            return Ok(None);
        }
        let mut integers: Vec<Integer> = Vec::new();
        for value in remainders.lift_polys(context, 1, |k, _| &residues[k])?.swap_remove(0) {
            context.check()?;
            let mut value = (value * &denominator).div_rem_round(modulus.clone()).1;
            if *value.as_abs() > limit {
                let factor;
                [value, factor] = short_fraction(context, &modulus, value, &limit)?;
                denominator *= &factor;
                if denominator > limit {
                    return Ok(None);
                }
                integers.iter_mut().for_each(|integer| *integer *= &factor);
            }
            integers.push(value);
        }
        result.push(integers);
    }
    result.reverse();
    Ok(Some(result))
}

/// Euclid's first remainder of at most `limit`, and the positive multiple of `value` that it is congruent to.
fn short_fraction(context: &Context, modulus: &Integer, value: Integer, limit: &Integer) -> Result<[Integer; 2]> {
    let (mut older, mut newer) = ([modulus.clone(), Integer::new()], [value, Integer::from(1)]);
    let (mut quotient, mut remainder) = (Integer::new(), Integer::new());
    while *newer[0].as_abs() > *limit {
        context.check()?;
        (&mut quotient, &mut remainder).assign(older[0].div_rem_ref(&newer[0]));
        std::mem::swap(&mut older[0], &mut remainder);
        older[1] -= &quotient * &newer[1];
        std::mem::swap(&mut older, &mut newer);
    }
    Ok(if newer[1].is_negative() { newer.map(|integer| -integer) } else { newer })
}
