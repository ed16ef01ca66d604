//! What is known about the zeros of a polynomial among a system's solutions, kept for the next point that asks.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use super::membership::is_short_combination;
use super::parametrisation::Parametrisation;
use crate::context::Context;
use crate::error::Result;
use crate::number::get_or_try_init;
use crate::poly::{BiPoly, GcdDomain, SparsePoly, UniPoly};

/// Callers ask a few polynomials of each point in turn; a longer memory would only hold on to large numbers.
const MOST_REMEMBERED: usize = 16;

/// One polynomial, on one system. Each fact is found when first needed.
pub(crate) struct Vanishing {
    pub poly: SparsePoly,
    is_combination: OnceLock<bool>,
    cofactors: OnceLock<Vec<SparsePoly>>,
    parts: OnceLock<Box<[Parametrisation; 2]>>,
    roots: OnceLock<UniPoly>,
}

/// The polynomials that were asked about last.
#[derive(Default)]
pub(super) struct Recent(Mutex<VecDeque<Arc<Vanishing>>>);

impl Recent {
    pub fn entry(&self, poly: &SparsePoly) -> Arc<Vanishing> {
        let mut entries = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let known = entries.iter().position(|entry| entry.poly == *poly).and_then(|index| entries.remove(index));
        let entry = known.unwrap_or_else(|| {
            let (is_combination, cofactors, parts, roots) = Default::default();
            Arc::new(Vanishing { poly: poly.clone(), is_combination, cofactors, parts, roots })
        });
        entries.truncate(MOST_REMEMBERED - 1);
        entries.push_front(Arc::clone(&entry));
        entry
    }
}

impl Vanishing {
    /// Whether the polynomial is proven to be a combination of the equations; `false` proves nothing.
    pub fn is_combination<'a>(
        &self,
        context: &Context,
        equations: impl Iterator<Item = &'a SparsePoly>,
    ) -> Result<bool> {
        let prove = || is_short_combination(context, &equations.collect::<Vec<_>>(), &self.poly);
        get_or_try_init(&self.is_combination, prove).copied()
    }

    /// In the plane, what is left of each equation that shares a factor with the polynomial. At a solution where that
    /// is nonzero, the shared factor vanishes.
    pub fn cofactors(&self, context: &Context, curves: &[BiPoly; 2]) -> Result<&[SparsePoly]> {
        let divide = || {
            let (dense, mut cofactors) = (BiPoly::from_sparse(context, &self.poly, 1)?, Vec::new());
            for curve in curves {
                if !curve.to_sparse(2).is_coprime_to(context, &self.poly)? {
                    cofactors.push(curve.gcd_and_cofactors(context, &dense)?[1].to_sparse(2));
                }
            }
            Ok(cofactors)
        };
        get_or_try_init(&self.cofactors, divide).map(Vec::as_slice)
    }

    pub fn is_split(&self) -> bool {
        self.parts.get().is_some() || self.roots.get().is_some()
    }

    /// Beyond the plane, the polynomial that the separating form satisfies just where this one vanishes.
    pub(super) fn roots(&self, find: impl FnOnce() -> Result<UniPoly>) -> Result<&UniPoly> {
        get_or_try_init(&self.roots, find)
    }

    /// The solutions where the polynomial vanishes, and the others.
    pub(super) fn parts(&self, split: impl FnOnce() -> Result<[Parametrisation; 2]>) -> Result<&[Parametrisation; 2]> {
        Ok(get_or_try_init(&self.parts, || split().map(Box::new))?)
    }
}
