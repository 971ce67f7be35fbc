// The Euler term of the dimension formula, in which a vertex takes the least order in each
// direction.
#include <tmesh/fast.hpp>

#include <algorithm>

#include "mesh/topology.hpp"

namespace tmesh::fast {

std::int64_t euler(const Mesh& mesh) {
  const Topology& topology = mesh.topology();
  const Degree degree = mesh.degree();
  const auto conditions = [&](Direction d, int order) -> std::int64_t {
    return std::min(order, degree.across(d)) + 1;
  };
  std::int64_t chi = std::ssize(mesh.cells()) * (degree.m + 1) * (degree.m_prime + 1);
  for (const Direction d : directions) {
    for (const Node& node : topology.nodes(d)) {
      if (node.next == Edge::interior) chi -= (degree.along(d) + 1) * conditions(d, node.order);
    }
  }
  const std::vector<Node>& nodes = topology.nodes(Direction::horizontal);
  for (Index k = 0; k < nodes.size(); ++k) {
    if (!nodes[k].interior) continue;
    chi +=
        conditions(Direction::horizontal, topology.least_order(Direction::horizontal, k)) *
        conditions(Direction::vertical, topology.least_order(Direction::vertical, nodes[k].twin));
  }
  return chi;
}

}  // namespace tmesh::fast
