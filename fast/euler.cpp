// The Euler term of the dimension formula (Theorem 2.9). It is the alternating sum of the
// dimensions of the quotient complex Q: the coefficients on the cells, less the conditions on the
// edges, plus those that the edges at a vertex have in common. It depends on no coordinate.
//
// Where the orders at a vertex differ, its ideal is that of the least order in each direction. A
// free edge of the boundary has the order -1, so neither it nor its ends add anything.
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
  const auto on_boundary = [&](Direction d, Index k) {
    const auto order = [&](const Node& n) {
      return n.next == Edge::none ? degree.across(d) : n.order;
    };
    const std::vector<Node>& nodes = topology.nodes(d);
    return conditions(d, std::min(order(nodes[k]), order(nodes[k > 0 ? k - 1 : k])));
  };
  std::int64_t chi = std::ssize(mesh.cells()) * (degree.m + 1) * (degree.m_prime + 1);
  for (const Direction d : directions) {
    std::int64_t sum = 0;
    for (const Node& node : topology.nodes(d)) {
      sum += conditions(d, node.order) * static_cast<int>(node.next != Edge::none);
    }
    chi -= (degree.along(d) + 1) * sum;
  }
  const std::vector<Node>& nodes = topology.nodes(Direction::horizontal);
  const std::vector<std::uint8_t> mu = perpendicular_layers(mesh, Direction::horizontal);
  for (Index k = 0; k < nodes.size(); ++k) {
    chi += nodes[k].interior
               ? (degree.m + 1 - mu[k]) * conditions(Direction::horizontal,
                                                     topology.least_order(Direction::horizontal, k))
               : on_boundary(Direction::horizontal, k) *
                     on_boundary(Direction::vertical, nodes[k].twin);
  }
  return chi;
}

}  // namespace tmesh::fast
