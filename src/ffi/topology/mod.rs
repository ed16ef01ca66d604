//! Plane curves: their topology, and the curves, points and segments of arrangements.

// The header follows the order of these groups.
mod ends;

mod graph;

mod plane_curve;

mod plane_point;

mod plane_segment;

mod pieces;

mod optional;
