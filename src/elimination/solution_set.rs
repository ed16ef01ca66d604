//! Finitely many solutions in any number of variables, with the exact facts about them that points ask for later.

use std::sync::{Arc, OnceLock};

use super::vanishing::{Recent, Vanishing};
use crate::context::Context;
use crate::error::Result;
use crate::groebner::Zeros;
use crate::number::get_or_try_init;
use crate::poly::{SparsePoly, UniPoly, Variables};
use crate::roots::{RealRoot, roots_of_square_free};

/// The zeros may have more coordinates than there are variables; those come last, and follow from the others.
pub(crate) struct SolutionSet {
    pub variables: Variables,
    pub zeros: Zeros,
    roots: OnceLock<Vec<RealRoot>>,
    projections: Vec<OnceLock<Vec<RealRoot>>>,
    recent: Recent,
}

impl SolutionSet {
    pub fn new(variables: &Variables, zeros: Zeros) -> Arc<Self> {
        let projections = (0..variables.count()).map(|_| OnceLock::new()).collect();
        Arc::new(Self {
            variables: variables.clone(),
            zeros,
            roots: OnceLock::new(),
            projections,
            recent: Recent::default(),
        })
    }

    /// The form's value at each real solution, and its multiplicity. A real root is a real solution, since the
    /// conjugate solution has the same root.
    pub fn real_roots(&self, context: &Context) -> Result<&[RealRoot]> {
        let isolate = || {
            let mut roots = Vec::new();
            for factor in &self.zeros.representation.factors {
                let own = roots_of_square_free(context, Arc::clone(&factor.poly))?;
                roots.extend(own.into_iter().map(|root| (root, factor.multiplicity)));
            }
            Ok(roots)
        };
        get_or_try_init(&self.roots, isolate).map(Vec::as_slice)
    }

    /// Distinct real numbers, rising: among them is this coordinate of every real solution.
    pub fn projection(&self, context: &Context, variable: usize) -> Result<&[RealRoot]> {
        let isolate = || {
            let roots = roots_of_square_free(context, Arc::new(self.zeros.eliminant(context, variable)?.clone()))?;
            Ok(roots.into_iter().map(|root| (root, 1)).collect())
        };
        get_or_try_init(&self.projections[variable], isolate).map(Vec::as_slice)
    }

    /// Where what is learnt about the zeros of `poly` is kept.
    pub fn vanishing(&self, poly: &SparsePoly) -> Arc<Vanishing> {
        self.recent.entry(poly)
    }

    /// The equations, unless they are in more variables than the points have.
    pub fn equations(&self) -> impl Iterator<Item = &SparsePoly> + Clone {
        self.zeros.equations.iter().filter(|poly| poly.variables() == self.variables.count())
    }

    /// The square-free polynomial whose roots are the form's values at the solutions where this one vanishes.
    pub fn roots_of<'a>(&self, context: &Context, vanishing: &'a Vanishing) -> Result<&'a UniPoly> {
        vanishing.roots(|| self.zeros.representation.roots_of(context, &vanishing.poly))
    }
}
