// The orders that occur in a mesh, and a gap in its domain, for describing its space. The usual
// order of a direction is the mesh's default, unless edges have only other orders: then it is the
// highest.
#include <tmesh/answers.hpp>

#include <algorithm>

#include "mesh/gaps.hpp"
#include "mesh/topology.hpp"

namespace tmesh::answers {
namespace {

std::vector<int> orders_of(const std::vector<Node>& nodes) {
  std::vector<int> orders;
  int last = -2;
  for (const Node& node : nodes) {
    if (node.order == last || node.next != Edge::interior) continue;
    last = node.order;
    const auto place = std::ranges::lower_bound(orders, last);
    if (place == orders.end() || *place != last) orders.insert(place, last);
  }
  return orders;
}

// The first gap with at most twice the area of some cell. It only chooses words, so doubles do.
std::optional<Cell> like_a_cell(const std::vector<Cell>& gaps, const Mesh& mesh) {
  ByDirection<std::vector<double>> x;
  for (const Direction d : directions) {
    for (const Rational& value : mesh.coordinates()[d]) x[d].push_back(value.get_d());
  }
  const auto area = [&](const Cell& c) {
    return (x.horizontal[c.s1] - x.horizontal[c.s0]) * (x.vertical[c.t1] - x.vertical[c.t0]);
  };
  double largest = 0;
  for (const Cell& cell : mesh.cells()) largest = std::max(largest, area(cell));
  const auto found =
      std::ranges::find_if(gaps, [&](const Cell& c) { return area(c) <= 2 * largest; });
  return found == gaps.end() ? std::nullopt : std::optional(*found);
}

}  // namespace

Space space_of(const Mesh& mesh) {
  Space space;
  const auto usual = [&](Direction d) {
    const std::vector<int>& orders = space.orders[d] = orders_of(mesh.topology().nodes(d));
    const int by_default = mesh.smoothness().across(d);
    return orders.empty() || std::ranges::count(orders, by_default) > 0 ? by_default
                                                                        : orders.back();
  };
  space.smoothness = {usual(Direction::vertical), usual(Direction::horizontal)};
  if (const std::vector<Cell> gaps = gaps_of(mesh); !gaps.empty()) {
    const std::optional<Cell> small = like_a_cell(gaps, mesh);
    space.gap_is_large = !small;
    const auto [s0, t0, s1, t1] = small.value_or(gaps.front());
    space.gap = {mesh.s()[s0], mesh.t()[t0], mesh.s()[s1], mesh.t()[t1]};
  }
  return space;
}

}  // namespace tmesh::answers
