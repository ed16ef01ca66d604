// Models of CGAL's concepts AlgebraicKernel_d_1 and AlgebraicKernel_d_2, with the work done by birur.
// SPDX-License-Identifier: LGPL-3.0-or-later
//
//   using Kernel = birur::Algebraic_kernel_d_2<CGAL::Gmpz>;  // was CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>
//
// Only this header needs CGAL. Kernels, functors and algebraic reals may be shared among threads. A polynomial is
// only read, never copied, so threads may pass the same one although CGAL counts its references without atomics.
// Calls run in birur::Context::current(), and a broken precondition throws a birur::Error in every build.

#ifndef BIRUR_CGAL_HPP
#define BIRUR_CGAL_HPP

#include <birur/birur.hpp>

#include <birur/detail/hide_macros.hpp>

#include <birur/detail/cgal/kernel_1.hpp>
#include <birur/detail/cgal/kernel_2.hpp>

#include <birur/detail/restore_macros.hpp>

#endif  // BIRUR_CGAL_HPP
