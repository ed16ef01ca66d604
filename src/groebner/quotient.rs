//! From a basis modulo one prime to polynomials over the integers that are proven to describe the solutions.

use rug::Integer;

use super::algebra::Algebra;
use super::f4::Learned;
use super::images::{BATCH_BITS, Image, Images, longest};
use super::lanes::{Lanes, Pack, WIDTH};
use super::staircase::Staircase;
use super::survey::Survey;
use super::trace::Trace;
use crate::context::Context;
use crate::error::Result;
use crate::number::log2_above;
use crate::poly::UniPoly;

/// The quotient by the equations, as a recipe for any prime.
pub(super) struct Quotient {
    trace: Trace,
    staircase: Staircase,
    /// That of the system's `Bounds`.
    pub height: f64,
    avoids_infinity: bool,
}

/// For a linear form `t`, one integer times: the product `c` of `T - t` over the solutions, with their
/// multiplicities, and the sums of `x c / (T - t)` for the coordinates `x` that were asked for.
pub(super) struct Characteristic {
    pub product: UniPoly,
    pub numerators: Vec<UniPoly>,
}

/// A linear form, and the number of coordinates to give numerators for.
pub(super) type Request = (Vec<i64>, usize);

/// One answer for each request.
pub(super) struct Lifted {
    pub answers: Vec<Characteristic>,
    /// False if it is left to the caller's own proof.
    pub is_proven: bool,
}

/// A check that the caller can make instead of waiting for more primes.
#[derive(Clone, Copy)]
pub(super) struct OtherProof {
    /// A guess at its time, for each bit of the answer's longest integer.
    pub nanoseconds_per_bit: f64,
    /// The bits of primes to spare that make an answer worth checking.
    pub margin: f64,
}

impl Quotient {
    /// For a basis of dimension 0.
    pub fn new(context: &Context, learned: Learned, height: f64) -> Result<(Self, Survey)> {
        let staircase = Staircase::new(context, &learned)?;
        let lanes = Lanes::new(context.kernel(), [learned.field; WIDTH]);
        let basis: Vec<Vec<Pack>> =
            learned.basis.iter().map(|poly| poly.values.iter().map(|&value| Pack::small(value)).collect()).collect();
        let survey = Survey::new(&Algebra::new(context, &lanes, &staircase, &basis)?, &staircase)?;
        Ok((Self { trace: learned.trace, staircase, height, avoids_infinity: learned.avoids_infinity }, survey))
    }

    /// The number D of standard monomials.
    pub fn len(&self) -> usize {
        self.staircase.len()
    }

    /// A guess.
    fn batch_nanoseconds(&self, requests: usize) -> f64 {
        self.trace.products as f64 + (self.len() as f64).powi(3) * (requests + 1) as f64 / 2.0
    }

    /// A guess at the time of a proven lift of one request.
    pub fn lift_nanoseconds(&self) -> f64 {
        self.batch_nanoseconds(1) * 2.0 * self.height / BATCH_BITS
    }

    /// Whether the system is proven to have at most D solutions; if not, the first prime was unlucky.
    pub fn bounds_solutions(&self, context: &Context) -> Result<bool> {
        Ok(self.avoids_infinity || self.trace.confirm(context, self.height)?)
    }

    /// `None` if the first prime was unlucky. A proven result used primes that pass the height bound, so the system has
    /// at most D solutions; and if it has D, the result is right.
    ///
    /// For let `c` and `N` be the true denominator and numerators, and `c'` and `N'` those found. Modulo a prime that
    /// keeps all D solutions finite the standard monomials are a basis, so the images are those of `N / c`, and the
    /// prime divides `c N' - c' N`. The other primes divide `c`. So that difference is zero once the product of all
    /// passes `c` times its bound.
    pub fn lift(&self, context: &Context, requests: &[Request], other: Option<OtherProof>) -> Result<Option<Lifted>> {
        let size = self.len();
        let spread =
            |(form, _): &Request| log2_above(&(form.iter().map(|&a| Integer::from(a).abs()).sum::<Integer>() + 1));
        // Each factor T - t has a 1-norm of at most (1 + |form|) max(1, |x|), and a numerator sums D products.
        let most_bits =
            self.height + size as f64 * requests.iter().map(spread).fold(0.0, f64::max) + (size as f64).log2() + 1.0;
        let margin = most_bits + 1.0 + if self.avoids_infinity { 0.0 } else { self.height };
        let nanoseconds = self.batch_nanoseconds(requests.len());
        // Finding the integers takes twice their bits in any case.
        let cheaper = |bits: f64| {
            other.filter(|other| other.nanoseconds_per_bit * bits < nanoseconds * (margin - bits) / BATCH_BITS)
        };
        let image = |context: &Context, lanes: &Lanes| {
            let Some(basis) = self.trace.replay(context, lanes)? else { return Ok(None) };
            let algebra = Algebra::new(context, lanes, &self.staircase, &basis.lists)?;
            let lists = requests.iter().map(|(form, variables)| algebra.characteristic(form, *variables));
            Ok(Some(Image { lists: lists.collect::<Result<_>>()?, ..basis }))
        };
        let split = |mut list: Vec<Integer>| {
            let rising = |falling: &[Integer]| UniPoly::new(falling.iter().rev().cloned().collect());
            let numerators = list.split_off(size + 1).chunks(size).map(rising).collect();
            Characteristic { product: rising(&list), numerators }
        };
        let images = Images::new(context, nanoseconds, image);
        let lists = images.lift(|bits| cheaper(bits).map_or(margin, |other| other.margin), most_bits)?;
        Ok(lists.map(|lists| Lifted {
            is_proven: cheaper(longest(&lists)).is_none(),
            answers: lists.into_iter().map(split).collect(),
        }))
    }
}
