// Curves, surfaces and the queries on them.

#ifndef BIRUR_DETAIL_GEOMETRY_HPP
#define BIRUR_DETAIL_GEOMETRY_HPP

#endif  // BIRUR_DETAIL_GEOMETRY_HPP
