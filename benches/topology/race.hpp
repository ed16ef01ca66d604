// What the two sides of the races share.
//
// Usage: PROGRAM topology|arrangement FAMILY SIZE   prints processor seconds, and an answer that both sides share
//        PROGRAM shape SEED                         prints the shape of a small arrangement

#pragma once

#include <CGAL/Arrangement_2.h>
#include <CGAL/CORE_BigInt.h>

#include <birur/cgal.hpp>
#include <ctime>
#include <iostream>

#include "families.hpp"

using Poly = CGAL::Polynomial<CGAL::Polynomial<CORE::BigInt>>;

inline Poly converted(const birur::Polynomial &curve) {
  birur::Polynomial primitive = plane("1");
  for (const auto &[factor, exponent] : square_free_factors(curve)) primitive = primitive * pow(factor, exponent);
  return birur::detail::cgal::to_cgal<Poly>(primitive, birur::detail::cgal::Scale::exact);
}

inline void print_seconds_since(std::clock_t start) {
  std::cout << double(std::clock() - start) / CLOCKS_PER_SEC << ' ';
}

template <class Traits>
std::string arrange(const Curves &curves, bool is_timed) {
  std::vector<Poly> polys;
  for (const birur::Polynomial &curve : curves) polys.push_back(converted(curve));
  const std::clock_t start = std::clock();
  const Traits traits;
  std::vector<typename Traits::Curve_2> analysed;
  for (const Poly &poly : polys) analysed.push_back(traits.construct_curve_2_object()(poly));
  CGAL::Arrangement_2<Traits> arrangement(&traits);
  CGAL::insert(arrangement, analysed.begin(), analysed.end());
  if (is_timed) print_seconds_since(start);
  return shape(arrangement);
}

/// `analyse` prints its time, and gives the number of arcs over each gap between events.
template <class Traits, class Analyse>
int race(const std::vector<std::string> &arguments, Analyse analyse) {
  if (arguments.size() == 2 && arguments[0] == "shape") {
    Curves curves;
    for (const std::string &text : small_curves(std::uint32_t(std::stoi(arguments[1])))) curves.push_back(plane(text));
    std::cout << arrange<Traits>(curves, false) << '\n';
    return 0;
  }
  if (arguments.size() != 3) return 2;
  const Curves curves = curves_of(arguments[1], std::stoi(arguments[2]));
  if (arguments[0] == "arrangement") {
    const std::string found = arrange<Traits>(curves, true);
    std::cout << found << '\n';
    return 0;
  }
  // The two sides may differ in events at which nothing happens.
  std::vector<std::size_t> arcs = analyse(curves);
  arcs.erase(std::unique(arcs.begin(), arcs.end()), arcs.end());
  for (const std::size_t count : arcs) std::cout << count << ',';
  std::cout << '\n';
  return 0;
}
