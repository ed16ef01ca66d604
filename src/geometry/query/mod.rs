//! The queries: which spans to look at, and the routes that a cell can take.

mod boundary;
mod cell;
mod closest;
mod coplanar;
mod curves;
mod distance_tensor;
mod intersection;
mod monotone;
mod self_intersection;
mod stationary;
mod straight;

pub(super) use closest::closest;
pub(super) use intersection::intersect;
pub(super) use self_intersection::intersect_self;

#[cfg(test)]
mod tests;
