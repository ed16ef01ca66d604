// birur's side of the races; race.hpp has the usage.

#include <birur/cgal_arrangement.hpp>

#include "race.hpp"

static std::vector<std::size_t> analyse(const Curves &curves) {
  const std::clock_t start = std::clock();
  const birur::Topology topology(curves);
  print_seconds_since(start);
  return topology.arc_counts();
}

int main(int argc, char **argv) {
  return race<birur::Arr_algebraic_segment_traits_2<CORE::BigInt>>({argv + 1, argv + argc}, analyse);
}
