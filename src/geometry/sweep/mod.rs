//! Following a curve along another curve or a patch, in numbers of rising precision.
//!
//! The search subdivides both until a plane separates two pieces, or until they are nearly flat. It then describes the
//! gap between them to high order, so that a long stretch of near contact costs a few steps and not one for each
//! tolerance of its length.

mod chart;
mod contacts;
mod crossings;
mod hull;
mod krawczyk;
mod pole;
mod region;
mod search;
mod trace;
mod track;
mod verdict;

pub(super) use contacts::Contacts;
pub(super) use crossings::{Crossings, Known};
pub(super) use pole::Pole;
pub(super) use trace::Trace;
