// The Euler term of the dimension formula, in which a vertex takes the least order in each
// direction.
#include <tmesh/fast.hpp>

#include <algorithm>

#include "fast/bundles.hpp"

namespace tmesh::fast {

std::int64_t euler(const Mesh& mesh) {
  const Topology& topology = mesh.topology();
  const Degree degree = mesh.degree();
  const auto conditions = [&](Direction d, int order) -> std::int64_t {
    return std::min(order, degree.across(d)) + 1;
  };
  std::int64_t chi = std::ssize(mesh.cells()) * (degree.m + 1) * (degree.m_prime + 1);
  for (const Direction d : directions) {
    std::int64_t sum = 0;
    for (const Node& node : topology.nodes(d)) {
      sum += conditions(d, node.order) * static_cast<int>(node.next == Edge::interior);
    }
    chi -= (degree.along(d) + 1) * sum;
  }
  const std::vector<Node>& nodes = topology.nodes(Direction::horizontal);
  const std::vector<std::uint8_t> mu = perpendicular_layers(mesh, Direction::horizontal);
  for (Index k = 0; k < nodes.size(); ++k) {
    if (!nodes[k].interior) continue;
    chi += (degree.m + 1 - mu[k]) *
           conditions(Direction::horizontal, topology.least_order(Direction::horizontal, k));
  }
  return chi;
}

}  // namespace tmesh::fast
