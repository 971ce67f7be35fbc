// Finds the vertices and edges of a list of cells in linear time. The vertices are the cells'
// corners, which a radix sort puts in order along each line. A walk along a line knows from those
// corners whether a cell lies on either side. With cells on both sides the next edge is interior,
// with a cell on one it is on the boundary, and with none there is no edge.
//
// The domain is a disc if its boundary never touches itself, and one walk around it passes every
// edge of the boundary.
#include "mesh/topology.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>

namespace tmesh {
namespace {

// The quadrants around a vertex in which a cell has that vertex as a corner.
enum Quadrant : Index { north_east, north_west, south_east, south_west };
using Quadrants = std::uint8_t;

struct Corners {
  std::vector<Index> end;     // of each vertical line in `packed`
  std::vector<Index> packed;  // 4 t + quadrant
};

void counts_to_offsets(std::vector<Index>& counts) {
  std::exclusive_scan(counts.begin(), counts.end(), counts.begin(), Index{0});
}

// A radix sort with the two ranks as its digits: the horizontal sides by t, then their ends by s.
Corners sorted_corners(const std::vector<Cell>& cells, std::size_t s_count, std::size_t t_count) {
  std::vector<Index> row(2 * t_count);  // bottom sides, then top sides, for each t
  Corners corners{std::vector<Index>(s_count), std::vector<Index>(4 * cells.size())};
  for (const Cell& cell : cells) {
    ++row[2 * std::size_t{cell.t0}];
    ++row[2 * std::size_t{cell.t1} + 1];
    corners.end[cell.s0] += 2;
    corners.end[cell.s1] += 2;
  }
  counts_to_offsets(row);
  counts_to_offsets(corners.end);
  std::vector<std::pair<Index, Index>> sides(2 * cells.size());
  for (const Cell& cell : cells) {
    sides[row[2 * std::size_t{cell.t0}]++] = {cell.s0, cell.s1};
    sides[row[2 * std::size_t{cell.t1} + 1]++] = {cell.s0, cell.s1};
  }
  Index k = 0;
  for (Index r = 0; r < row.size(); ++r) {
    for (; k < row[r]; ++k) {
      corners.packed[corners.end[sides[k].first]++] = 2 * r;
      corners.packed[corners.end[sides[k].second]++] = 2 * r + 1;
    }
  }
  return corners;
}

// Calls visit(s, t, quadrants) for each vertex. False if two cells share a corner and its quadrant.
template <class Visit>
bool for_each_vertex(const Corners& corners, Visit visit) {
  Index k = 0;
  for (Index s = 0; s < corners.end.size(); ++s) {
    while (k < corners.end[s]) {
      const Index t = corners.packed[k] / 4;
      Quadrants quadrants = 0;
      for (; k < corners.end[s] && corners.packed[k] / 4 == t; ++k) {
        const Quadrants bit = 1U << (corners.packed[k] % 4);
        if ((quadrants & bit) != 0) return false;
        quadrants |= bit;
      }
      visit(s, t, quadrants);
    }
  }
  return true;
}

// Tracks whether a cell lies along one side of a line.
struct Side {
  Quadrant begins, ends;
  bool covered = false;

  bool pass(Quadrants quadrants) {
    const bool continues = covered && (quadrants >> ends & 1U) == 0;
    const bool starts = (quadrants >> begins & 1U) != 0;
    covered = continues || starts;
    return !(continues && starts);
  }
};

// Sets `next`, and clears `interior` at the ends of boundary edges. False if two sides overlap.
bool find_edges(std::vector<Node>& nodes, const std::vector<Quadrants>& quadrants, Side a, Side b) {
  bool valid = true;
  Edge previous = Edge::none;
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    valid &= a.pass(quadrants[k]);
    valid &= b.pass(quadrants[k]);
    const auto next = static_cast<Edge>(static_cast<int>(a.covered) + static_cast<int>(b.covered));
    nodes[k].next = next;
    nodes[k].interior = next != Edge::boundary && previous != Edge::boundary;
    previous = next;
  }
  return valid;
}

}  // namespace

std::optional<Topology> Topology::of(const std::vector<Cell>& cells, std::size_t s_count,
                                     std::size_t t_count, Smoothness smoothness) {
  Topology topology;
  ByDirection<std::vector<Quadrants>> quadrants;
  {
    const Corners corners = sorted_corners(cells, s_count, t_count);
    std::vector<Index> row(t_count);
    if (!for_each_vertex(corners, [&](Index, Index t, Quadrants) { ++row[t]; })) return {};
    const Index count = std::reduce(row.begin(), row.end());
    counts_to_offsets(row);
    for (const Direction d : directions) {
      topology.nodes_[d].resize(count);
      quadrants[d].resize(count);
    }
    const auto vertical_order = static_cast<std::int16_t>(smoothness.vertical);
    const auto horizontal_order = static_cast<std::int16_t>(smoothness.horizontal);
    Index v = 0;
    for_each_vertex(corners, [&](Index s, Index t, Quadrants around) {
      const Index h = row[t]++;
      topology.nodes_.vertical[v] = {s, t, h, vertical_order, Edge::none, true};
      topology.nodes_.horizontal[h] = {t, s, v, horizontal_order, Edge::none, true};
      quadrants.vertical[v++] = quadrants.horizontal[h] = around;
    });
  }
  if (!find_edges(topology.nodes_.vertical, quadrants.vertical, {north_east, south_east},
                  {north_west, south_west}) ||
      !find_edges(topology.nodes_.horizontal, quadrants.horizontal, {north_east, north_west},
                  {south_east, south_west})) {
    return {};
  }
  topology.classify_domain();
  return topology;
}

// The number of cells over a point changes only across boundary edges. If the vertical ones all
// lie on the first and the last line, that number never exceeds one.
void Topology::classify_domain() {
  const Index leftmost = nodes_.vertical.front().line;
  const Index rightmost = nodes_.vertical.back().line;
  std::size_t boundary_edges = 0;
  bool pinched = false;
  for (const Direction d : directions) {
    const Direction across = perpendicular(d);
    for (Index k = 0; k < nodes_[d].size(); ++k) {
      Node& node = nodes_[d][k];
      if (node.interior) continue;
      Node& twin = nodes_[across][node.twin];
      twin.interior = false;
      if (node.next != Edge::boundary) continue;
      node.order = -1;
      ++boundary_edges;
      may_overlap_ |= d == Direction::vertical && node.line != leftmost && node.line != rightmost;
      pinched |= previous(d, k) == Edge::boundary && twin.next == Edge::boundary;
    }
  }
  is_disc_ = !pinched && outer_boundary_length() == boundary_edges;
}

// Walks from the lowest of the leftmost vertices until it is back.
std::size_t Topology::outer_boundary_length() const {
  Direction d = Direction::vertical;
  Index k = 0;
  bool forward = true;
  for (std::size_t length = 1; length <= 2 * nodes_.vertical.size(); ++length) {
    k = forward ? k + 1 : k - 1;
    if ((forward ? nodes_[d][k].next : previous(d, k)) == Edge::boundary) continue;
    k = nodes_[d][k].twin;
    d = perpendicular(d);
    if (d == Direction::vertical && k == 0) return length;
    forward = nodes_[d][k].next == Edge::boundary;
    if (!forward && previous(d, k) != Edge::boundary) break;
  }
  return 0;
}

Index Topology::first_at_or_after(Direction d, Index line, Index at) const {
  const auto found = std::partition_point(nodes_[d].begin(), nodes_[d].end(), [&](const Node& n) {
    return std::tie(n.line, n.at) < std::tie(line, at);
  });
  return static_cast<Index>(found - nodes_[d].begin());
}

std::optional<Index> Topology::locate(Direction d, Index line, Index at) const {
  const Index after = first_at_or_after(d, line, at + 1);
  if (after == 0) return std::nullopt;
  const Node& node = nodes_[d][after - 1];
  if (node.line != line || (node.at != at && node.next == Edge::none)) return std::nullopt;
  return after - 1;
}

void Topology::set_order(const OrderRun& run, Edge kind) {
  const auto [d, line, from, to] = run.span;
  const Index end = first_at_or_after(d, line, to);
  for (Index k = first_at_or_after(d, line, from); k < end; ++k) {
    Node& node = nodes_[d][k];
    if (node.next == kind && (kind == Edge::interior || node.order < run.order))
      node.order = static_cast<std::int16_t>(run.order);
  }
}

}  // namespace tmesh
