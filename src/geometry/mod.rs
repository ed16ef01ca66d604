//! Queries on NURBS curves and surfaces.
