// The topology of a nodal cubic and a hyperbola: which points the arcs join, and which curve each lies on.

#include <birur/birur.hpp>
#include <iostream>

static void print_end(const birur::Topology &topology, birur::Topology::ArcEnd end) {
  switch (end.kind) {
    case birur::EndKind::point: std::cout << topology.vertex_point(end.index); break;
    case birur::EndKind::left: std::cout << "far left"; break;
    case birur::EndKind::right: std::cout << "far right"; break;
    case birur::EndKind::down: std::cout << "far down at x = " << topology.event_x(end.index); break;
    case birur::EndKind::up: std::cout << "far up at x = " << topology.event_x(end.index); break;
  }
}

int main() {
  const auto [x, y] = birur::variables("x", "y");
  const birur::Topology topology{y * y - x * x * (x + 1), x * y - 1};
  const char *const names[] = {"cubic", "hyperbola"};

  std::cout.precision(3);
  std::cout << topology.component_count() << " components, " << topology.face_count() << " faces\n";
  for (const birur::Topology::Arc &arc : topology.arcs()) {
    std::cout << "component " << arc.component << ", " << names[arc.curves.front()] << ": ";
    print_end(topology, arc.from);
    std::cout << " to ";
    print_end(topology, arc.to);
    std::cout << '\n';
  }
  const std::size_t last = topology.arcs().size() - 1;
  std::cout << "the last arc passes " << topology.arc_point(last, birur::Algebraic(3)) << '\n';
}
