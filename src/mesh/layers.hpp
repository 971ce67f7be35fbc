// Where a spline may break. An edge of order r has the layers r+1, ..., m: the derivatives of those
// orders may jump across it. The sides of the box have every layer.
#pragma once

#include <tmesh/mesh.hpp>

#include <optional>
#include <span>
#include <vector>

#include "mesh/topology.hpp"

namespace tmesh {

/// Calls visit(first node, last node, layer) for each maximal run of edges that have a layer, as it
/// ends. A boundary edge has every layer if `has_all` says so of its first node, and otherwise
/// none.
template <class HasAll, class Visit>
void for_each_run(const Mesh& mesh, Direction d, HasAll has_all, Visit visit) {
  const std::vector<Node>& nodes = mesh.topology().nodes(d);
  const int layers = mesh.degree().across(d) + 1;
  std::vector<Index> opened(layers);
  int lowest = layers;  // the runs from this layer up are open
  for (Index k = 0; k < nodes.size(); ++k) {
    int next = layers;
    if (nodes[k].next == Edge::interior) next = std::min(nodes[k].order + 1, layers);
    if (nodes[k].next == Edge::boundary && has_all(nodes[k])) next = 0;
    for (int layer = next; layer < lowest; ++layer) opened[layer] = k;
    for (int layer = lowest; layer < next; ++layer) visit(opened[layer], k, layer);
    lowest = next;
  }
}

/// The rank of each of some increasing lines among increasing values that hold them all.
ByDirection<std::vector<Index>> ranks_among(const Coordinates& lines, const Coordinates& values);

class Layers {
 public:
  /// A maximal stretch of a line that has one layer.
  struct Run {
    Index line, from, to;
  };

  /// `box` is a mesh on a rectangle, and `ranks` renumbers its lines.
  Layers(const Mesh& box, const ByDirection<std::vector<Index>>& ranks);

  Degree degree() const { return degree_; }

  /// Sorted.
  const std::vector<Run>& runs(Direction d, int layer) const { return runs_[d][layer]; }

  /// The position among those of the run through a point, ends included.
  std::optional<std::size_t> find(Direction d, int layer, Index line, Index at) const;

  /// How far up from a point the line has the layer; the point itself, if not at all.
  Index reach(Direction d, int layer, Index line, Index at) const;

  /// Whether each knot line of a B-spline is there, across its whole support and with the knot's
  /// multiplicity. It then lies in the space, and on a rectangle only then.
  bool fit(Degree degree, ByDirection<std::span<const Index>> knots) const;

 private:
  Degree degree_;
  Cell box_{};
  ByDirection<std::vector<std::vector<Run>>> runs_;
};

}  // namespace tmesh
