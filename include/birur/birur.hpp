// birur for C++17: values, exceptions, ranges and operators over the whole of birur.h.
// SPDX-License-Identifier: LGPL-3.0-or-later
//
// Values. Every class but Context and ContextScope is an immutable value: a copy is cheap, and any number of threads
// may use one at once. `value.get()` lends its C handle, and `Type(birur::adopt, handle)` takes one over.
//
// Contexts. Calls run in Context::current(), which is the thread's own unless a ContextScope has replaced it.
//
// Failures. Each is thrown as a birur::Error, and leaves every value usable.
//
// The files in detail/ document each class. Their names, and the namespace birur::detail, are not stable.

#ifndef BIRUR_BIRUR_HPP
#define BIRUR_BIRUR_HPP

#include <birur/detail/hide_macros.hpp>

#include <birur/detail/algebraic.hpp>
#include <birur/detail/batch.hpp>
#include <birur/detail/bezier.hpp>
#include <birur/detail/context.hpp>
#include <birur/detail/error.hpp>
#include <birur/detail/factors.hpp>
#include <birur/detail/geometry.hpp>
#include <birur/detail/number.hpp>
#include <birur/detail/point.hpp>
#include <birur/detail/polynomial.hpp>
#include <birur/detail/region.hpp>
#include <birur/detail/representations.hpp>
#include <birur/detail/settings.hpp>
#include <birur/detail/solutions.hpp>
#include <birur/detail/system.hpp>
#include <birur/detail/topology.hpp>

#include <birur/detail/restore_macros.hpp>

#endif  // BIRUR_BIRUR_HPP
