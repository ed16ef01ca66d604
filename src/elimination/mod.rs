//! From equations to polynomials in one variable: projections, separating forms, triangular sets and the RUR.

mod chain;
mod consequences;
mod equations;
mod height;
mod lucky_prime;
mod membership;
mod no_solution_at_infinity;
mod parametrisation;
mod parts;
mod projection;
mod rur;
mod screen;
mod separating_form;
mod solution_set;
mod split;
mod sturm;
mod triangular;
mod union;
mod vanishing;

pub(crate) use equations::{Equations, eliminant_of};
pub(crate) use height::Height;
pub(crate) use lucky_prime::LuckyPrime;
pub(crate) use no_solution_at_infinity::{is_quickly_finite, proves_no_solution_at_infinity};
pub(crate) use parametrisation::{Branch, Parametrisation};
pub(crate) use parts::Part;
pub(crate) use projection::{Eliminant, eliminant, project_once};
pub(crate) use rur::RurPolynomials;
pub(crate) use separating_form::parametrise;
pub(crate) use solution_set::SolutionSet;
pub(crate) use sturm::{Position, Sturm};
pub(crate) use triangular::triangular_decomposition;
pub(crate) use vanishing::Vanishing;
