//! Curves, surfaces and the queries on them.
