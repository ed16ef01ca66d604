//! A caller's curve, with what is known of its meetings with others.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use super::analysis::Analysis;
use super::pair::CurvePair;
use crate::context::Context;
use crate::error::{Error, Result};
use crate::poly::{BiPoly, Polynomial};

/// The real zero set of a polynomial in two variables, analysed. Cloning shares it, and threads may use it at once.
#[derive(Clone)]
pub struct PlaneCurve(Arc<Shared>);

struct Shared {
    polynomial: Polynomial,
    analysis: Analysis,
    /// Larger for a younger curve.
    serial: u64,
    /// The pairs with older curves, by their serial numbers. A passing curve thus takes its pairs with it.
    pairs: Mutex<BTreeMap<u64, Arc<CurvePair>>>,
}

/// A pair, seen from one of its curves.
pub(super) struct Oriented {
    pub pair: Arc<CurvePair>,
    /// That curve's place in the pair.
    own: usize,
}

impl Oriented {
    /// From the order "own, other" to that of the pair, or back.
    pub fn reorder<T>(&self, [one, other]: [T; 2]) -> [T; 2] {
        if self.own == 0 { [one, other] } else { [other, one] }
    }
}

impl PlaneCurve {
    /// Analyses a curve. The first variable is x. The polynomial need not be square-free; zero, whose zero set is the
    /// whole plane, fails with [`Error::InfiniteSolutions`].
    pub fn new(context: &Context, polynomial: &Polynomial) -> Result<Self> {
        static SERIALS: AtomicU64 = AtomicU64::new(0);
        context.call(|| {
            match polynomial.variables().count() {
                2 if polynomial.is_zero() => return Err(Error::InfiniteSolutions),
                2 => {}
                count => return Err(Error::invalid(format!("a plane curve needs two variables, not {count}"))),
            }
            let analysis = Analysis::new(context, &BiPoly::from_sparse(context, polynomial.numerator(), 1)?)?;
            let serial = SERIALS.fetch_add(1, Ordering::Relaxed);
            Ok(Self(Arc::new(Shared { polynomial: polynomial.clone(), analysis, serial, pairs: Mutex::default() })))
        })
    }

    /// The polynomial that the curve was made from.
    pub fn polynomial(&self) -> &Polynomial {
        &self.0.polynomial
    }

    pub(super) fn analysis(&self) -> &Analysis {
        &self.0.analysis
    }

    pub(super) fn is(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }

    /// The pair with another curve. It is found outside the lock, so that a cancelled thread never waits.
    pub(super) fn pair(&self, context: &Context, other: &Self) -> Result<Oriented> {
        let own = usize::from(self.0.serial > other.0.serial);
        let (older, younger) = if own == 0 { (&self.0, &other.0) } else { (&other.0, &self.0) };
        let lock = || younger.pairs.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(pair) = lock().get(&older.serial) {
            return Ok(Oriented { pair: Arc::clone(pair), own });
        }
        let pair = Arc::new(CurvePair::new(context, [&older.analysis, &younger.analysis])?);
        Ok(Oriented { pair: Arc::clone(lock().entry(older.serial).or_insert(pair)), own })
    }
}

impl fmt::Debug for PlaneCurve {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "curve of degree {} with arcs {:?}", self.polynomial().total_degree(), self.analysis().arcs)
    }
}
