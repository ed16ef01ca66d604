//! The solutions as roots of polynomials in `T = x + a y`.

use std::sync::Arc;

use crate::context::Context;
use crate::error::Result;
use crate::poly::{BiPoly, Pair, UniPoly};
use crate::roots::{RealRoot, roots_of_square_free};

/// Each root `t` of the square-free, primitive `factor` is one solution of this multiplicity, with
/// `y = ordinate[0](t) / ordinate[1](t)`. The denominator is coprime to the factor.
#[derive(Clone)]
pub(crate) struct Branch {
    pub factor: Arc<UniPoly>,
    pub multiplicity: u32,
    pub ordinate: Arc<[UniPoly; 2]>,
}

/// Some or all solutions of two curves, under a separating form. The branches' factors are coprime.
#[derive(Clone)]
pub(crate) struct Parametrisation {
    pub form: i64,
    pub branches: Vec<Branch>,
    pub curves: Arc<[BiPoly; 2]>,
    pub(super) sheared: Arc<Pair>,
    /// The primitive part of the resultant of the sheared curves, if that is at hand and these are all their solutions.
    pub(super) resultant: Option<Arc<UniPoly>>,
    /// Whether the multiplicities have all been set to 1.
    pub is_radical: bool,
}

impl Parametrisation {
    pub fn distinct_count(&self) -> usize {
        self.branches.iter().map(|branch| branch.factor.degree()).sum()
    }

    pub fn count_with_multiplicity(&self) -> usize {
        self.branches.iter().map(|branch| branch.factor.degree() * branch.multiplicity as usize).sum()
    }

    /// The value of the form at each real solution, with its multiplicity, branch by branch.
    pub fn real_roots(&self, context: &Context) -> Result<Vec<RealRoot>> {
        let mut roots = Vec::new();
        for Branch { factor, multiplicity, .. } in &self.branches {
            roots.extend(roots_of_square_free(context, Arc::clone(factor))?.into_iter().map(|t| (t, *multiplicity)));
        }
        Ok(roots)
    }
}
