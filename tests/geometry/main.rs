//! Queries on curves and surfaces. `BIRUR_GEOMETRY_CASES` raises the number of random cases.

mod shapes;

mod exact_points;
mod invariance;
mod known;
mod refusals;
mod tolerance;
