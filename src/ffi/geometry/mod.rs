//! Curves, surfaces and the queries on them.

mod operands;

mod hits;

mod batch;
mod queries;
