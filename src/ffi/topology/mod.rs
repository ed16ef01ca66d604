//! The topology of plane curves.
