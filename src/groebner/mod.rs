//! Groebner bases, and the rational univariate representation in any number of variables.
