//! Exact algebra on one cell, for whatever numbers of finite precision leave open.

mod curve_pair;
mod curve_patch;
mod distance;
mod fibre;
mod forms;
mod graph;
mod implicit;
mod parameters;
mod sides;
mod unit_roots;
mod value;
mod zeros;

pub(super) use curve_pair::{Pairing, curve_pair};
pub(super) use curve_patch::curve_patch;
pub(super) use distance::Distance;
pub(super) use parameters::{Equations, parameters_of};
pub(super) use sides::{is_on_patch, on_side};
