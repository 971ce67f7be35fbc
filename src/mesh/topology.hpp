// The vertices and edges of a mesh in flat arrays, built in linear time.
#pragma once

#include <tmesh/mesh.hpp>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <vector>

namespace tmesh {

enum class Edge : std::uint8_t { none, boundary, interior };

/// A vertex as met when walking along the lines of one direction.
struct Node {
  Index line, at;
  Index twin;          // the same vertex among the nodes of the other direction
  std::int16_t order;  // of the edge to the next node; on the boundary, of its join with zero
  Edge next;           // the edge to the next node
  bool interior;
};

class Topology {
 public:
  /// Empty if two cells overlap along a common side. `may_overlap` covers the other cases.
  static std::optional<Topology> of(const std::vector<Cell>& cells, std::size_t s_count,
                                    std::size_t t_count, Smoothness smoothness);

  /// Every vertex, sorted by line and then along the line.
  const std::vector<Node>& nodes(Direction d) const { return nodes_[d]; }

  /// The edge that arrives at a node.
  Edge previous(Direction d, Index node) const {
    return node == 0 ? Edge::none : nodes_[d][node - 1].next;
  }

  Span span(Direction d, Index first, Index last) const {
    return {d, nodes_[d][first].line, nodes_[d][first].at, nodes_[d][last].at};
  }

  /// The least order among the edges of direction d at an interior vertex.
  int least_order(Direction d, Index node) const {
    const Node& here = nodes_[d][node];
    const Node& before = nodes_[d][node - (node > 0 ? 1 : 0)];
    constexpr int absent = 1 << 16;
    return std::min(here.order + (here.next == Edge::interior ? 0 : absent),
                    before.order + (before.next == Edge::interior ? 0 : absent));
  }

  /// The last node at or before a point of a line, if it is the point or starts an edge over it.
  std::optional<Index> locate(Direction d, Index line, Index at) const;

  /// The first node at or after a point of a line; it may be on a later line, or past the last.
  Index first_at_or_after(Direction d, Index line, Index at) const;

  /// For the edges of one kind that start within the span. On the boundary an order only rises.
  void set_order(const OrderRun& run, Edge kind);

  /// The ranks of the outermost lines.
  Cell bounds() const {
    return {nodes_.vertical.front().line, nodes_.horizontal.front().line,
            nodes_.vertical.back().line, nodes_.horizontal.back().line};
  }

  bool is_disc() const { return is_disc_; }
  bool is_rectangle() const { return is_disc_ && !may_overlap_; }

  /// False if the sides alone prove that no two cells overlap.
  bool may_overlap() const { return may_overlap_; }

 private:
  void classify_domain();
  std::size_t outer_boundary_length() const;

  ByDirection<std::vector<Node>> nodes_;
  bool is_disc_ = false;
  bool may_overlap_ = false;
};

}  // namespace tmesh
