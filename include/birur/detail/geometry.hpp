// Curves, surfaces and the queries on them, in the namespace birur::geometry.

#ifndef BIRUR_DETAIL_GEOMETRY_HPP
#define BIRUR_DETAIL_GEOMETRY_HPP

#include <birur/detail/geometry/batch.hpp>
#include <birur/detail/geometry/hits.hpp>
#include <birur/detail/geometry/operands.hpp>
#include <birur/detail/geometry/queries.hpp>

#endif  // BIRUR_DETAIL_GEOMETRY_HPP
