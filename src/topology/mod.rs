//! The topology of real plane curves.
